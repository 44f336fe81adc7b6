"""Named sequences, from any kind of input that can be scored."""

import os
import re
from collections.abc import Iterator
from itertools import chain

from ..saving import PathLike
from .cells import Choice
from .clues import counts_up, dna_in, has_long_run, is_number, keeps_count, looks_like_protein
from .formats import reader_for
from .headers import Record
from .layout import SEQUENCE_NAMES
from .letters import to_codes, unlabelled
from .streams import opened
from .tables import Table, Trim, parse_table, trimmed

_NAME_COLUMNS = ("name", "id", "sequence name", "sequence #", "label")


def read_records(
    source: PathLike,
    sequence_column: Choice = None,
    trim: Trim = None,
    name_column: Choice = None,
    sheet: Choice = None,
) -> Iterator[Record]:
    """Yield the records of a file of sequences, a table, a list or a typed sequence."""
    if is_typed(source):
        yield Record("", trimmed(to_codes(str(source), "the sequence given, "), trim))
        return
    with opened(source) as file:
        if 0 not in file.head and "\ufffd" in file.head.decode(file.text.encoding, "replace")[:-1]:
            file.warn("not UTF-8, so names are read as Windows-1252")
        if (read := reader_for(file)) is None:
            needs = "" if name_column is None else "names"
            table = parse_table(file, sequence_column, sheet, needs)
            yield from _table_records(table, name_column, trim)
        elif name_column is None and sheet is None:
            for name, codes, circular in read(file):
                yield Record(name, trimmed(codes, trim), circular)
        else:
            raise ValueError("this is no table, so --name-column and --sheet do not apply")


def is_typed(source: PathLike) -> bool:
    """Tell a sequence given in place of a file's name. A file of that name wins."""
    if not isinstance(source, str) or source == "-" or os.path.exists(source):  # noqa: PTH110
        return False  # Unlike Path.exists, that call accepts a name of any length.
    source = unlabelled(source)
    like_a_path = re.search(r"[/\\_]|\.[A-Za-z0-9]{1,8}$", source)
    if like_a_path and not re.fullmatch("[ACGTUN.]+", source):
        return False
    tests = dna_in, looks_like_protein, has_long_run
    return any(test(source) for test in tests) or not source.strip("ACGTUacgtu")


def name_of(source: PathLike) -> str:
    """Return what messages call an input."""
    if is_typed(source):
        return "the sequence given"
    return "standard input" if source == "-" else str(source)


def _table_records(table: Table, name_column: Choice, trim: Trim) -> Iterator[Record]:
    is_list = len(table.columns) == 1 and len(table.lines) > 1
    if is_list and keeps_count(table.columns[0]):
        yield Record("", trimmed(b"".join(table.sequences(trim=(0, 0))), trim))
        return
    sequences = table.sequences(trim)
    *widths, last = map(len, sequences)
    if is_list and len(set(widths)) == 1 and last <= widths[0] and not table.named(SEQUENCE_NAMES):
        table.file.warn("read each line as a sequence; if all are one, put a line >name above")
    for name, codes in zip(_names(table, name_column), sequences, strict=True):
        yield Record(" ".join(name.split()), codes)


def _names(table: Table, wanted: Choice) -> list[str]:
    """Prefer a heading that says so; then words, a BED region or numbers, left of the sequence."""
    at = table.sequence_column
    named = [column for name in _NAME_COLUMNS for column in table.named({name}) if column != at]
    if named or wanted is not None:
        return table.columns[table.choose("name", wanted, preferred=named[:1], possible=[])]
    left, sequences, right = table.columns[:at], table.columns[at], table.columns[at + 1 :]
    if len(left) >= 3 and all(map(_is_region, *left[:3], sequences)):  # BED: chr1:100-160.
        left = [*left[3:], list(map("{}:{}-{}".format, *left[:3]))]
    # A number and a space, as in "601 ACGT…", stay in the sequence's cell.
    prefixes = [unlabelled(cell).partition(" ")[0] if " " in cell else "" for cell in sequences]
    numbers = [c for c in [*left, prefixes] if all(map(str.isdecimal, c)) and not counts_up(c)]
    choices = chain(filter(_is_worded, left), numbers, filter(_is_worded, right))
    distinct = (cells for cells in choices if len(set(cells)) > len(cells) / 2)
    return next(distinct, [""] * len(sequences))


def _is_worded(cells: list[str]) -> bool:
    return sum(is_number(cell) or cell in ("+", "-") for cell in cells) < len(cells) / 2


def _is_region(chromosome: str, start: str, end: str, sequence: str) -> bool:
    span = int(end) - int(start) if start.isdecimal() and end.isdecimal() else 0
    return span > 0 and (chromosome.startswith("chr") or len(sequence) - span in (0, 1))
