"""From typed letters to codes, for every kind of file."""

import re

from ..sequences import BASES, UNKNOWN

_AMBIGUOUS = "NRYSWKMBDHVX-."  # IUPAC codes, the mask X, and gaps.
_IGNORED = b" \t\n\r\f\v\x1a0123456789"
_ILLEGAL = 255
_MEANING = {**{b: BASES.index(b) for b in BASES}, "U": 1, **dict.fromkeys(_AMBIGUOUS, UNKNOWN)}
_CODES = bytes(_MEANING.get(chr(b).upper(), _ILLEGAL) if b < 128 else _ILLEGAL for b in range(256))
_SPACING = re.compile(r"[\s\ufeff\u200b]+")


def to_codes(text: str | bytes, before: int = 0) -> bytes:
    """Code letters, dropping spaces and position numbers. `before` bases came earlier."""
    if isinstance(text, str):
        text = (text if text.isascii() else _SPACING.sub("", text)).encode()
    codes = text.translate(_CODES, _IGNORED)
    if (place := codes.find(_ILLEGAL)) >= 0:
        letter = text.translate(None, _IGNORED)[place : place + 4].decode(errors="replace")[0]
        hint = "; is this protein?" if letter.upper() in "EFILPQ*" else ""
        raise ValueError(f"position {before + place + 1}: {letter!r} is not a DNA letter{hint}")
    return codes


def looks_like_dna(text: str) -> bool:
    """Tell a sequence from a name, a number or a heading, which may use some of its letters."""
    sample = text[:300].upper()
    letters = re.sub(r"[\s\d]", "", sample)
    if len(letters) < 4 or re.search(r"\d\.\d|[^\w\s.-]|_", sample):
        return False
    plain, legal = (sum(map(letters.count, kinds)) for kinds in ("ACGTUN", _MEANING))
    return plain >= 0.8 * len(letters) or (legal == len(letters) >= 12 and plain >= legal / 2)


def looks_like_protein(text: str) -> bool:
    """Tell whether any word is a long run of letters, among them some that only proteins use."""
    return any(re.search("[EFILPQ]", word) for word in re.findall("[A-Z]{20,}", text.upper()))
