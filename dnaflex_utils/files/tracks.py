"""Writing scores as they are computed: tables and genome tracks."""

import math
import pickle
import re
import sys
import tempfile
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from importlib.util import find_spec
from itertools import chain, repeat
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np

from ..method import Array
from .number_lines import lines
from .saving import PathLike, whole_file

MOST_IN_BIG_WIG = 2**16 - 1  # Records. Our library lists them in one node, with a 16-bit count.


class Track(NamedTuple):
    """One record's scores. Window k is placed on base ``first + k * step``, counted from 1.

    `blocks` holds `windows` of them. On a ring, `wrapped` holds the rest, placed past the origin.
    """

    name: str
    bases: int
    windows: int
    first: int
    step: int
    blocks: Iterable[Array]
    wrapped: Sequence[Array] = ()

    def scored(self) -> Iterator[tuple[Array, Array]]:
        """Yield the positions, in order, and values of the windows that have a score."""
        past = self.first + self.step * self.windows - self.bases
        for start, blocks in (past, self.wrapped), (self.first, self.blocks):
            for block in blocks:
                (kept,) = (~np.isnan(block)).nonzero()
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
    if _WRITERS[suffix].write is _big_wig and not find_spec("pybigtools"):
        cause = "bigWig needs pybigtools, which has no wheel for Python 3.14"
        advice = "write .bedGraph instead, or `pip install pybigtools` on Python 3.11 to 3.13"
        raise ValueError(f"{output}: {cause}; {advice}")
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
    try:
        with whole_file(output) as scratch, scratch.open("wb") as file:
            writer.write(tracks, file, decimals)
    except OverflowError as error:
        raise ValueError(f"{output}: {error}") from None


def _table(tracks: Iterable[Track], file: BinaryIO, decimals: int, gap: str) -> None:
    header = f"name{gap}position{gap}c0\n".encode()  # Held back until it has a row under it.
    for track in tracks:
        name = _csv_cell(track.name) if gap == "," else track.name
        for positions, values in track.scored():
            file.write(header + lines(name, [positions], values, decimals, gap))
            header = b""


def _csv_cell(name: str) -> str:
    """Keep a spreadsheet from running a name as a formula, or cutting it in two."""
    name = "'" + name if name.startswith(("=", "+", "-", "@")) else name
    return '"' + name.replace('"', '""') + '"' if re.search('[",;]', name) else name


def _bed_graph(tracks: Iterable[Track], file: BinaryIO, decimals: int) -> None:
    for track in tracks:
        for positions, values in track.scored():
            file.write(lines(track.name, [positions - 1, positions], values, decimals, "\t"))


def _big_wig(tracks: Iterable[Track], file: BinaryIO, decimals: int) -> None:
    """A bigWig begins with every record's size, so the scores wait on disk until all are known."""
    import pybigtools

    with tempfile.TemporaryFile(dir=Path(file.name).parent) as spool:
        bases, places, expected = {}, defaultdict[str, list[int]](list), 0
        for track in tracks:
            for positions, values in track.scored():
                places[track.name].append(spool.tell())
                pickle.dump((positions.astype("u4"), values.astype("f4")), spool)
                bases[track.name], expected = track.bases, expected + len(values)
            if len(bases) > MOST_IN_BIG_WIG:
                raise OverflowError(f"the limit is {MOST_IN_BIG_WIG:,} records; write .bedGraph")

        # The library prints an error and returns, even on Ctrl-C or a full disk. So exceptions
        # are carried round it, and the file is checked afterwards.
        stopped: list[BaseException] = []

        def intervals() -> Iterator[Iterable[tuple[str, int, int, float]]]:
            try:
                for name in sorted(places):
                    for place in places[name]:
                        spool.seek(place)
                        ends, values = pickle.load(spool)
                        yield zip(repeat(name), (ends - 1).tolist(), ends.tolist(), values.tolist())
            except (KeyboardInterrupt, OSError) as error:
                stopped.append(error)

        pybigtools.open(file.name, "w").write(bases, chain.from_iterable(intervals()))
    if stopped:
        raise stopped[0]
    try:
        result = pybigtools.open(file.name)
        written, listed = result.info()["summary"]["basesCovered"], result.chroms()
    except pybigtools.BBIReadError:
        written, listed = 0, {}
    if written != expected or listed != bases:
        held = f"{written} of {expected} scores and {len(listed)} of {len(bases)} records"
        raise OSError(f"the bigWig holds {held}; is the disk full?")


def _npz(tracks: Iterable[Track], file: BinaryIO, decimals: int) -> None:
    with zipfile.ZipFile(file, "w") as archive:
        for track in tracks:
            with archive.open(f"{track.name}.npy", "w", force_zip64=True) as member:
                count = track.windows + sum(map(len, track.wrapped))
                header = {"descr": "<f4", "fortran_order": False, "shape": (count,)}
                np.lib.format.write_array_header_1_0(member, header)
                for block in chain(track.blocks, track.wrapped):
                    member.write(block.astype("<f4", copy=False).tobytes())


def _without_spaces(name: str) -> str:
    return re.sub(r"\s|^#", "_", name)  # A line that begins with # would be a comment.


def _within_archive(name: str) -> str:
    """Replace the slashes of a name that would lead out of the folder if it were unzipped."""
    escapes = re.search(r"^/|^\w:|\\|(^|/)\.\./", name)
    return re.sub(r"[/\\:]", "_", name) if escapes else name


_WRITERS = {
    **dict.fromkeys([".tsv", ".txt"], Writer(partial(_table, gap="\t"))),
    ".csv": Writer(partial(_table, gap=",")),
    ".bedgraph": Writer(_bed_graph, _without_spaces),
    **dict.fromkeys([".bw", ".bigwig"], Writer(_big_wig, _without_spaces)),
    ".npz": Writer(_npz, _within_archive),
}
