"""Guesses at what a piece of text is: a sequence, a number, a comment, a counter."""

import re
from itertools import accumulate

from .letters import MEANING, letters_in, unlabelled


def looks_like_dna(text: str) -> bool:
    """Tell a sequence from a name, a number or a heading, which may use some of its letters.

    A long one may hold a few wrong letters, so that they are reported and not passed over.
    """
    sample = unlabelled(text)[:300].upper()
    letters = letters_in(sample)
    plain, legal = (sum(map(letters.count, kinds)) for kinds in ("ACGTUN", MEANING))
    if plain < 4 or re.search(r"\d\.\d|[,;_]", sample):
        return False
    if len(letters) < 12:  # "Mutant" and "GATA1" must not pass.
        return plain == len(letters) and not re.search(r"[A-Z]\d|\d[A-Z]", sample)
    return plain >= 0.8 * len(letters) or (legal == len(letters) and plain >= legal / 2)


def dna_in(cell: str) -> int:
    """Weigh a cell by the sequence in it, so that a long one outvotes a name such as TATA."""
    return len(cell) if looks_like_dna(cell) else 0


def has_long_run(text: str, length: int = 20) -> bool:
    return len(text) >= length and bool(re.search(f"(?i)[ACGTU]{{{length}}}", text))


def looks_like_protein(text: str) -> bool:
    """Tell whether any word is a long run of letters, among them some that only proteins use."""
    return any(re.search("[EFILPQ]", word) for word in re.findall("[A-Z]{20,}", text.upper()))


def is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+−–]?(\d[\d.,]*|[.,]\d+)([eE][-+−–]?\d+)?", cell))


def is_comment(start: str) -> bool:
    """A row that starts with #, unless that is a name such as #12 or a spreadsheet's #N/A."""
    return start.startswith("#") and not re.match(r"#(\d+\w?|N/A)([\t,;]|$)", start)


def counts_up(cells: list[str]) -> bool:
    return any(cells == [str(start + row) for row in range(len(cells))] for start in (0, 1))


def keeps_count(lines: list[str]) -> bool:
    """Tell whether numbers at the start, or at the end, of the lines keep count of the bases."""
    for side in (0, -1):
        if all((line.split() or [""])[side].isdecimal() for line in lines):
            totals = list(accumulate((len(letters_in(line)) for line in lines), initial=0))
            counted = zip(lines, totals[:-1] if side == 0 else totals[1:], strict=True)
            if len({int(line.split()[side]) - total for line, total in counted}) == 1:
                return True
    return False


def plain(heading: str) -> str:
    """Reduce a column's name to what matters: no case, padding or leading comment mark."""
    return " ".join(heading.casefold().lstrip("#").split())
