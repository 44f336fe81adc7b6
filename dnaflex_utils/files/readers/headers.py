"""A record, and what the text around its bases says about it."""

import re
from typing import NamedTuple

from .clues import has_long_run, looks_like_dna
from .streams import Input

_RANGE = re.compile(
    r": ?(?P<minus>c|complement\()?"  # NCBI's minus strand
    r"(\d+)(?:-|:|\.\.)(\d+)"  # 501-560, 501:560 or 501..560
    r"(?=(?P<minus_after>:-1|\(-\)|.*strand=-)|:1\b|[^:\d]|$)"  # Ensembl's, bedtools', UCSC's
)
_SLICES = "positions count from the start of {count} slice(s), not of the chromosome; {first}"


class Record(NamedTuple):
    """A name, perhaps empty; codes; and whether the file says that the molecule is a ring."""

    name: str
    codes: bytes | bytearray
    circular: bool = False


def note_slice(file: Input, name: str, size: int, header: str) -> None:
    """Warn if a header gives a range of this size, which is then a slice of a chromosome."""
    for minus, start, end, minus_after in _RANGE.findall(header):
        low, high = sorted((int(start), int(end)))
        if high - low in (size, size - 1):  # It may count from 0 or from 1.
            if minus or minus_after:
                return file.warn(_SLICES, f"for {name!r}, subtract them from {high + 1}")
            if high > size:
                return file.warn(_SLICES, f"for {name!r}, add {high - size}")


def pass_over(file: Input, text: str, first_line: int, where: str) -> None:
    """Account for text that belongs to no record."""
    for number, line in enumerate(text.split("\n"), first_line):
        if looks_like_dna(line) or has_long_run(line):
            raise ValueError(f"line {number}: there is sequence {where}")
        if line.strip():
            file.warn("passed over {count} line(s) " + where + ", first on line {first}", number)
