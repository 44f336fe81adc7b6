"""Where a table begins: which of its first rows are titles, which the header, and which data."""

import re
from itertools import chain, zip_longest

from .clues import dna_in, is_comment, is_number, looks_like_protein, plain
from .workbooks import UNSAVED

SEQUENCE_NAMES = {"sequence", "sequences", "seq", "dna", "dna sequence", "dna_sequence"}
_POOR_SEQUENCE = re.compile(r"(?i)\S*[ACGT]{8}\S*|[ACGTUN-]+|[A-Z*]{20,}")  # Faulty, short, protein


def find_layout(rows: list[list[str]]) -> tuple[list[str], int]:
    """Return the header, if any, and the index of the first row of data."""
    weights = [[] if is_comment(cells[0]) else list(map(dna_in, cells)) for cells in rows]
    totals = [sum(column) for column in zip_longest(*weights, fillvalue=0)]
    if not any(totals):
        raise ValueError("no DNA sequences found" + _why_none(rows))
    column = totals.index(max(totals))
    lengths = {k: row[column] for k, row in enumerate(weights) if any(row[column : column + 1])}
    typical = rows[list(lengths)[len(lengths) // 2]]  # The middle one of the rows that hold DNA.
    width = max(k + 1 for k, cell in enumerate(typical) if cell)

    # R leaves out the heading over its row names, so each row is also tried one column along.
    moved = [["", *cells] if column and 2 <= len(cells) == width - 1 else cells for cells in rows]
    tried = [(k, cells) for k in range(max(lengths)) for cells in (moved[k], rows[k])]
    named = {k: c for k, c in tried if column < len(c) and plain(c[column]) in SEQUENCE_NAMES}
    if named:
        header = named[max(named)]  # An earlier one may be a title, or the same header again.
        at = min(k for k in named if named[k] == header)
        # Rows above it, if like those below, are data from a joined file that had no header.
        usual = {length for k, length in lengths.items() if k > at}
        data = [k for k in lengths if lengths[k] in usual and _form(rows[k]) == _form(typical)]
        return header, min([at + 1, *data])

    first = min(lengths)  # With no such heading, go up from the first sequence while there is data.
    while first and _is_like(rows[first - 1], typical[:width], column):
        first -= 1
    above = moved[first - 1] if first else []
    is_header = len(above) >= width and sum(map(bool, above)) >= min(2, width)
    return (above if is_header else []), first


def _form(cells: list[str]) -> list[tuple[bool, bool]]:
    return [(is_number(cell), cell.endswith(":")) for cell in cells if cell]  # "Template:"


def _is_like(cells: list[str], typical: list[str], column: int) -> bool:
    """A row whose sequence is missing, short or wrong must not pass for a heading."""
    lettered = column < len(cells) and _POOR_SEQUENCE.fullmatch(cells[column])
    numbers = any(is_number(a) and is_number(b) for a, b in zip(cells, typical, strict=False))
    return not is_comment(cells[0]) and bool(lettered or (numbers and len(cells) >= len(typical)))


def _why_none(rows: list[list[str]]) -> str:
    if UNSAVED in chain(*rows):
        return f"; there are {UNSAVED}"
    if rows and is_comment(rows[-1][0]):
        return "; lines that begin with # are comments"
    return "; this looks like protein" if any(map(looks_like_protein, chain(*rows))) else ""
