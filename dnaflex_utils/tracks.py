"""Writing scores as they are computed: tables and genome tracks."""

import math
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np

from .output import PathLike, whole_file
from .sequences import Array


class Track(NamedTuple):
    """One record's scores. Window k is placed on base ``first + k * step``, counted from 1."""

    name: str
    bases: int
    windows: int
    first: int
    step: int
    blocks: Iterable[Array]

    def scored(self) -> Iterator[tuple[Array, Array]]:
        """Yield the positions and values of the windows that have a score, a block at a time."""
        start = self.first
        for block in self.blocks:
            kept = np.flatnonzero(~np.isnan(block))
            if kept.size:
                yield start + self.step * kept, block[kept]
            start += self.step * len(block)


class Writer(NamedTuple):
    """A format: how it writes tracks with so many decimals, and what it does to a name."""

    write: Callable[[Iterable[Track], BinaryIO, int], None]
    safe_name: Callable[[str], str] = str


def writer_for(output: PathLike) -> Writer:
    """Choose the format by the extension, in either case."""
    suffix = ".tsv" if output == "-" else Path(output).suffix.lower()
    if suffix not in _WRITERS:
        raise ValueError(f"{output}: unknown format; end the name in one of {', '.join(_WRITERS)}")
    return _WRITERS[suffix]


def write(
    writer: Writer, tracks: Iterable[Track], output: PathLike, value_range: tuple[float, float]
) -> None:
    """Write to a path or "-", with 5 decimals, or more if the values are all small."""
    span = value_range[1] - value_range[0]
    decimals = 5 - math.floor(math.log10(span)) if 0 < span < 1 else 5
    if output == "-":
        writer.write(tracks, sys.stdout.buffer, decimals)
        return
    with whole_file(output) as scratch, scratch.open("wb") as file:
        writer.write(tracks, file, decimals)


def _table(tracks: Iterable[Track], file: BinaryIO, decimals: int, gap: str) -> None:
    header = (
        f"name{gap}position{gap}c0\n".encode()
    )  # Held back until there is a row to go under it.
    for track in tracks:
        name = _csv_cell(track.name) if gap == "," else track.name
        for positions, values in track.scored():
            file.write(header + _lines(name, [positions], values, decimals, gap))
            header = b""


def _csv_cell(name: str) -> str:
    """Keep a spreadsheet from running a name as a formula, or cutting it in two."""
    name = "'" + name if name.startswith(("=", "+", "-", "@")) else name
    return '"' + name.replace('"', '""') + '"' if re.search('[",;]', name) else name


def _lines(name: str, integers: list[Array], values: Array, decimals: int, gap: str) -> bytes:
    """Format one line a value: the name, the whole numbers, and the value."""
    line = gap.join([name.replace("%", "%%"), *["%d"] * len(integers), f"%.{decimals}f\n"])
    rows = zip(*(column.tolist() for column in [*integers, values]), strict=True)
    return "".join(line % row for row in rows).encode()


_WRITERS = {
    ".tsv": Writer(partial(_table, gap="\t")),
    ".txt": Writer(partial(_table, gap="\t")),
    ".csv": Writer(partial(_table, gap=",")),
}
