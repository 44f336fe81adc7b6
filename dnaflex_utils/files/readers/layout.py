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
    sizes = {k: row[column] for k, row in enumerate(weights) if column < len(row) and row[column]}
    typical = rows[list(sizes)[len(sizes) // 2]]
    width = max(k + 1 for k, cell in enumerate(typical) if cell)

    # R leaves out the heading over its row names.
    padded = [["", *cells] if column and 2 <= len(cells) == width - 1 else cells for cells in rows]
    for index in range(max(sizes)):  # A heading such as "sequence" settles it.
        for cells in (rows[index], padded[index]):
            if column < len(cells) and plain(cells[column]) in SEQUENCE_NAMES:
                # Rows above it, if like those below, come from a joined file that had no header.
                below = {size for k, size in sizes.items() if k > index}
                alike = [k for k in sizes if sizes[k] in below and _form(rows[k]) == _form(typical)]
                return cells, min([index + 1, *alike])

    first = min(sizes)  # Otherwise go up from the first sequence, to a row that is no data.
    while first and _is_like(rows[first - 1], typical[:width], column):
        first -= 1
    above = padded[first - 1] if first else []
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
