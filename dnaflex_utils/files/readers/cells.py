"""From a text file or a workbook to rows of cells."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from .clues import dna_in, is_comment, keeps_count, looks_like_dna, plain
from .letters import unlabelled
from .streams import Input
from .workbooks import MAX_BYTES, TOO_BIG, UNSAVED, WORKBOOKS, read_sheets

Row = tuple[int, list[str]]  # A line number, and that line's cells.
Choice = str | int | None  # A name, a number from 1, or the default.
SAMPLE = 200  # Rows that are enough to see a table's layout.
_SPACED_DECIMAL = re.compile(r"[^,]*[A-Za-z\"]( +[-−]?\d+(,\d+)?)+ *")  # ACGT 1,5
_TAB_BETWEEN_WORDS = re.compile(r"(?<=[A-Za-z])\t(?=[A-Za-z])")


def read_rows(file: Input, sheet: Choice, has_columns: bool) -> tuple[str, str, Iterator[Row]]:
    """Return the sheet's name and the delimiter, if any, and each row that is not empty."""
    content = bytearray()
    while block := file.read(2**20):
        content += block
        if len(content) > MAX_BYTES:
            raise ValueError(TOO_BIG)
    if content.startswith(WORKBOOKS):
        sheets = read_sheets(bytes(content))
        names = list(sheets)
        name = _fullest(sheets, file) if sheet is None else names[find(sheet, names, "sheet")]
        return name if len(names) > 1 else "", "", _tidy(enumerate(sheets[name], 1))
    if sheet is not None:
        raise ValueError("this is no workbook, so --sheet does not apply")
    text = Input(io.BytesIO(content)).read_text().replace("\xa0", " ")
    delimiter = _delimiter(text[: 2**16].split("\n")) or (" " if has_columns else "")
    lines = (line[0] for line in re.finditer(".*\n?", text))
    if delimiter:
        return "", delimiter, _tidy(_split(lines, delimiter))
    rows = (_TAB_BETWEEN_WORDS.split(line) if "\t" in line else [line] for line in lines)
    return "", "", _tidy(enumerate(rows, 1))


def find(wanted: str | int, names: list[str], what: str) -> int:
    """Find a column or a sheet by its name, or by its number from 1."""
    matches = [k for k, name in enumerate(names) if plain(name) == plain(str(wanted))]
    if len(matches) > 1:
        raise ValueError(f"several {what}s are named {wanted!r}; give its number")
    if matches or (str(wanted).isdecimal() and 1 <= int(wanted) <= len(names)):
        return matches[0] if matches else int(wanted) - 1
    labels = ", ".join(repr(name) if name else f"{what} {k}" for k, name in enumerate(names, 1))
    raise ValueError(f"no {what} {wanted!r}; there are {labels}")


def _fullest(sheets: dict[str, list[list[str]]], file: Input) -> str:
    """Choose the sheet that holds the most sequence, and mention what the others hold."""
    weights = {name: sum(map(dna_in, chain(*rows))) for name, rows in sheets.items()}
    best = max(weights, key=lambda name: (weights[name], len(sheets[name])))
    if others := ", ".join(name for name in sheets if weights[name] and name != best):
        file.warn(f"read sheet {best!r} only (see --sheet); there are also sequences in {others}")
    for name in sheets:
        if name != best and UNSAVED in chain(*sheets[name]):
            file.warn(f"sheet {name!r} was not read, and has {UNSAVED}")
    return best


def _tidy(rows: Iterable[Row]) -> Iterator[Row]:
    for number, raw in rows:
        cells = [cell.strip() for cell in raw]
        if any(cells) and cells != ["//"]:  # That ends a block pasted from GenBank.
            yield number, cells


def _split(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    if delimiter == " ":
        lines = (line.strip() for line in lines)
    csv.field_size_limit(2**31 - 1)
    # A stray quotation mark in a comment must not open a cell.
    lines = (line.replace('"', "") if is_comment(line) else line for line in lines)
    reader, number = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    for cells in reader:
        if reader.line_num > number:  # A cell runs over several lines. Has it swallowed rows?
            swallowed = "".join(cell.partition("\n")[2] for cell in cells).split(delimiter)
            if len(swallowed) > 1 and any(map(looks_like_dna, swallowed)):
                raise ValueError(f"line {number}: a quotation mark is never closed")
        yield number, cells
        number = reader.line_num + 1


def _delimiter(lines: list[str]) -> str:
    """Choose what cuts most lines so that a sequence is a cell; "" for one sequence a line."""
    lines = [line for line in lines if line.strip() and not is_comment(line)][:SAMPLE]
    votes = {mark: sum(_cuts(line, mark) for line in lines) for mark in "\t;, "}
    best, bare = max("\t;,", key=votes.__getitem__), sum(map(_is_bare, lines))
    if votes[best] >= max(bare, 1):
        return best
    is_numbered_block = len(lines) > 1 and keeps_count(lines)
    return " " if votes[" "] > 2 * bare and not is_numbered_block else ""


def _cuts(line: str, delimiter: str) -> bool:
    if delimiter == "," and _SPACED_DECIMAL.fullmatch(line):
        return False
    cells = [cell.strip(' "') for cell in line.split(delimiter)]
    return len(cells) > 1 and any(map(looks_like_dna, cells))


def _is_bare(line: str) -> bool:
    """One sequence, perhaps numbered and in groups, with no name or value beside it."""
    words = [word for word in unlabelled(line).upper().split() if not word.isdigit()]
    if len(words) > 1:
        second, longest = sorted(map(len, words))[-2:]
        two_sequences = longest > 10 and second >= 8  # Groups have ten bases at most.
        named = len(words[0]) < 10 and len(words[1]) >= 20
        if two_sequences or named or any(w.strip("ACGTUN-") and not dna_in(w) for w in words):
            return False
    return looks_like_dna(line)
