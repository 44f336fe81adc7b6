"""From typed letters to codes, for every kind of file."""

import re
import warnings
from collections.abc import Callable

from ...method import BASES, UNKNOWN

_AMBIGUOUS = "NRYSWKMBDHVX-."  # IUPAC codes, the mask X, and gaps.
MEANING = {**{b: BASES.index(b) for b in BASES}, "U": 1, **dict.fromkeys(_AMBIGUOUS, UNKNOWN)}
_ILLEGAL = 255
_CODES = bytes(MEANING.get(chr(b).upper(), _ILLEGAL) if b < 128 else _ILLEGAL for b in range(256))
_IGNORED = dict.fromkeys(map(ord, "0123456789\ufeff\u200b\x1a"))  # Digits, and invisible marks.

_PRIME, _DASH = " ?['′’‘`´ʹ]", " ?[-–—−‐‑] ?"
_FIRST_LABEL = re.compile(
    rf"(5{_PRIME}({_DASH})?|5{_DASH})? ?"  # 5′, 5′- or 5-
    r"(/5[^/]+/-?|(P|Phos|FAM|TAMRA|Biotin)-)?"  # then /5Phos/ or FAM-
)
_LAST_LABEL = re.compile(
    r"(-?/3[^/]+/)?"  # /3Bio/
    rf"(({_DASH})?3{_PRIME}|{_DASH}3|(?<=[A-Za-z])3)?\Z"  # then 3′, -3′, -3 or 3
)
_DOUBTFUL_NUMBER = re.compile(
    r"(?im)(?=\d)((?<=N)\d+|\d++N(?!N)"  # a spacer: N20, 20N
    r"|\d++\.\d+|\A3-"  # a value; a strand written backwards
    r"|(?<=[A-Z])(?P<glued>\d+)(?=(?P<line_end> *$)|))"  # a repeat, A20, or else a position
)


def unlabelled(text: str) -> str:
    """Remove end labels, such as 5′-, -3' and /5Phos/."""
    text = _FIRST_LABEL.sub("", text.strip(), count=1)
    return text[:-40] + _LAST_LABEL.sub("", text[-40:])


def letters_in(text: str) -> str:
    """Remove spaces and numbers."""
    return "".join(text.split()).translate(_IGNORED)


def to_codes(text: str, place: str = "", before: int = 0, warn: Callable = warnings.warn) -> bytes:
    """Code letters, dropping spaces, positions and end labels. `before` bases came earlier."""
    codes = text.encode(errors="replace").translate(_CODES, b" \n")
    if _ILLEGAL not in codes:
        return codes
    bare = unlabelled(text)
    if bare != text.strip():
        warn("dropped end labels, such as 5′ or /5Phos/; they take no position")
    number = _first_bad_number(bare, before)
    letters = letters_in(bare[: number.start()] if number else bare)
    codes = letters.encode("ascii", "replace").translate(_CODES)
    if (index := codes.find(_ILLEGAL)) >= 0:
        hint = "; is this protein, or another format?" if letters[index] in "EFILPQefilpq*" else ""
        problem = f"{letters[index]!r} is not a DNA letter{hint}"
    elif number:
        index, word = max(len(codes) - 1, 0), letters[-1:] + number[0]
        problem = f"{word!r} holds a number that is no position; write out each base, 5′ to 3′"
    else:
        return codes
    raise ValueError(f"{place}position {before + index + 1}: {problem}")


def _first_bad_number(text: str, bases: int) -> re.Match[str] | None:
    """Find a number that is no position. One that touches a base must fit the count so far."""
    scanned = 0
    for number in _DOUBTFUL_NUMBER.finditer(text):
        bases += len(letters_in(text[scanned : number.start()]))
        scanned, lead = number.start(), int(number["glued"] or 0) - bases
        # A count at the end of lines may have begun further on. Near the start, "s2" is a name.
        if lead < 0 or (number["line_end"] is None and (lead > 1 or bases < 9)):
            return number
    return None
