"""From a text file or a workbook to rows of cells."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from .letters import looks_like_dna
from .streams import Input

Row: TypeAlias = tuple[int, list[str]]  # A line number, and that line's cells.
SAMPLE = 200  # Rows that are enough to see a table's layout.


def read_rows(file: Input) -> Iterator[Row]:
    """Yield each row that is not empty, with its cells stripped."""
    if file.head.startswith(b"PK\x03\x04"):
        return _tidy(_worksheet(file))
    start = file.start()
    if re.match(r"\s*(>|LOCUS +\S+ +\d)", start):
        raise ValueError("this holds sequences without values; a table is needed")
    return _tidy(_split(file.text(), _delimiter(start.split("\n"))))


def is_comment(start: str) -> bool:
    """A row that starts with #, unless that is a name such as #12 or a spreadsheet's #N/A."""
    return start.startswith("#") and not re.match(r"#(\d+|N/A)([\t,;]|$)", start)


def _tidy(rows: Iterable[Row]) -> Iterator[Row]:
    for number, raw in rows:
        cells = [cell.strip() for cell in raw]
        if any(cells):
            yield number, cells


def _split(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    if delimiter in ("", " "):
        yield from enumerate((line.split() if delimiter else [line] for line in lines), 1)
        return
    csv.field_size_limit(2**31 - 1)
    # A stray quotation mark in a comment must not open a cell.
    lines = (line.replace('"', "") if is_comment(line) else line for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if reader.line_num > number:
                folded = "".join(cell.partition("\n")[2] for cell in cells if "\n" in cell)
                if delimiter in folded and any(map(looks_like_dna, folded.split(delimiter))):
                    raise csv.Error("a quotation mark is never closed")
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        raise ValueError(f"line {number}: {error}") from None


def _delimiter(lines: list[str]) -> str:
    """Choose what cuts most lines so that a sequence is a cell; "" for one sequence a line."""
    lines = [line for line in lines if line.strip() and not is_comment(line)][:SAMPLE]

    def score(delimiter: str) -> int:
        rows = ([cell.strip(' "') for cell in line.split(delimiter)] for line in lines)
        return sum(len(cells) > 1 and any(map(looks_like_dna, cells)) for cells in rows)

    def is_bare(line: str) -> bool:
        words = line.upper().split()
        return looks_like_dna(line) and (len(words) == 1 or all(map(_is_sequence_part, words)))

    best, bare = max("\t;,", key=score), sum(map(is_bare, lines))
    if score(best) >= max(bare, 1):
        return best
    return " " if score(" ") > 2 * bare else ""


def _is_sequence_part(word: str) -> bool:
    """A position number or a group of bases, and not a name or a value beside a sequence."""
    return word.isdigit() or not word.strip("ACGTUN-") or looks_like_dna(word)


def _worksheet(file: Input) -> list[Row]:
    """Read the first sheet that holds sequences."""
    import openpyxl

    try:
        book = openpyxl.load_workbook(io.BytesIO(file.readall()), read_only=True, data_only=True)
        sheets = {}
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # Some programs store a wrong size, which would hide rows.
            rows = [["" if v is None else str(v) for v in row] for row in sheet.values]
            if any(looks_like_dna(cell) for row in rows[:SAMPLE] for cell in row):
                sheets[sheet.title] = rows
    except (zipfile.BadZipFile, KeyError, OSError, SyntaxError) as error:
        raise ValueError(f"a binary file, but no readable .xlsx workbook ({error})") from None
    if len(sheets) > 1:
        first, *others = sheets
        file.warn(f"read sheet {first!r} only; there are also sequences in {', '.join(others)}")
    rows = next(iter(sheets.values()), [])
    width = max(map(len, rows), default=0)
    return [(number, row + [""] * (width - len(row))) for number, row in enumerate(rows, 1)]
