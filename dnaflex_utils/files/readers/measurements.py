"""A table of sequences and values, as a library to fit."""

import math
import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...method import UNKNOWN, Array, Library
from ..saving import PathLike
from .cells import SAMPLE
from .clues import counts_up, is_number
from .formats import reader_for
from .streams import opened
from .tables import MISSING, Table, parse_table

_VALUE_NAMES = {"c0", "c_0", "c₀", "value"}
_COUNTER_NAMES = {"sequence #", "id", "index", "name", "no", "no.", "number", "row"}


@dataclass(frozen=True, eq=False)
class TableLibrary(Library):
    """A library with `choices`: its ``sequence_column``, ``value_column`` and any ``sheet``."""

    choices: dict[str, str]


def read_table(
    source: PathLike,
    *,
    sequence_column: str | int | None = None,
    value_column: str | int | None = None,
    trim: tuple[int, int] | None = None,
    sheet: str | int | None = None,
) -> TableLibrary:
    """Read equal-length sequences and their values. Whatever is left out or trimmed is warned of.

    Parameters
    ----------
    source
        A text table or Excel workbook, compressed or not; or "-" for standard input.
    sequence_column, value_column, sheet
        A name, or a number from 1. Needed only when several would do.
    trim
        Bases to remove from the left and the right. By default, only the loop-seq adapters.

    Returns
    -------
    Library
        With ``sequences`` of shape (M, N), ``values``, ``source`` and the ``choices`` made.
    """
    with opened(source) as file:
        if reader_for(file, anywhere=False):
            raise ValueError("this holds sequences without values; a table is needed")
        table = parse_table(file, sequence_column, sheet, needs="values")
        column = _value_column(table, value_column)
        kept = []
        rows = zip(table.lines, _numbers(table, column), table.sequences(trim), strict=True)
        for line, value, codes in rows:
            if math.isnan(value) or not codes or UNKNOWN in codes:
                fault = "N, another IUPAC code or a gap" if codes else "no sequence"
                fault = "a missing value" if math.isnan(value) else fault
                file.warn(f"left out {{count}} row(s) with {fault}, first on line {{first}}", line)
            else:
                kept.append((line, value, codes))
        if not kept:
            raise ValueError("no row has both a sequence and a value")
        lines, values, sequences = zip(*kept, strict=True)
        usual = Counter(map(len, sequences)).most_common(1)[0][0]
        for line, size in zip(lines, map(len, sequences), strict=True):
            if size != usual:
                sizes = f"line {line} has {size} bases, most have {usual}"
                raise ValueError(f"unequal lengths: {sizes}")
    chosen = {"sequence_column": table.sequence_column, "value_column": column}
    choices = {key: " ".join(table.header[k].split()) or str(k + 1) for key, k in chosen.items()}
    choices |= {"sheet": table.sheet} if table.sheet else {}
    array = np.frombuffer(bytearray().join(sequences), np.uint8).reshape(-1, usual)
    origin = "standard input" if source == "-" else Path(source).name
    return TableLibrary(array, np.array(values), origin, choices)


def _value_column(table: Table, wanted: str | int | None) -> int:
    numeric, skipped = [], [table.sequence_column, *table.named(_COUNTER_NAMES)]
    for column, cells in enumerate(table.columns):
        # A number with a unit or an error after it counts: better refused than passed over.
        present = [cell for cell in cells if cell.lower() not in MISSING][:SAMPLE]
        numbers = sum(is_number(re.split(r"[\s%±]", cell)[0]) for cell in present)
        if column not in skipped and numbers > len(present) / 2:
            numeric.append(column)
    others = [k for k in numeric if not counts_up(table.columns[k])]
    others = others or [k for k in numeric if k > table.sequence_column]  # An index is on the left.
    return table.choose("value", wanted, table.named(_VALUE_NAMES), others)


def _numbers(table: Table, column: int) -> Array:
    """Parse a column, with NaN for what is missing."""
    cells, label = table.columns[column], table.label(column)
    commas = [cell for cell in cells if "," in cell]
    if commas and all(re.fullmatch(r"[-+−]?[1-9]\d{0,2},\d{3}", cell) for cell in commas):
        if any(cell.isdigit() for cell in cells):
            place = f"line {table.lines[cells.index(commas[0])]}: is the comma in {commas[0]!r}"
            raise ValueError(f"{place} a decimal or a thousands separator? Save numbers without it")
        table.file.warn(f"read the commas in {label}, as in {commas[0]}, as decimal commas")
    numbers = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        if cell.lower() in MISSING:
            continue
        place = f"line {table.lines[row]}: {cell[:60]!r}"
        if commas and "." in cell:
            advice = "use one decimal mark, and no thousands separator"
            raise ValueError(f"{place}: this column has both points and commas; {advice}")
        with suppress(ValueError):
            numbers[row] = float(cell.replace(",", ".").replace("−", "-").replace("–", "-"))
        if not math.isfinite(numbers[row]):
            raise ValueError(f"{place} in {label} is not a finite number")
    return numbers
