"""Named sequences, from any kind of input that can be scored."""

import os
import re
import warnings
from collections.abc import Iterator
from itertools import accumulate
from typing import TextIO, TypeAlias

from ..output import PathLike
from .cells import SAMPLE
from .letters import looks_like_dna, looks_like_protein, to_codes
from .streams import Input, opened
from .tables import Table, is_number, parse_table, trimmed

Record: TypeAlias = tuple[str, bytes | bytearray]  # A name, perhaps empty, and codes.

_CHUNK = 2**22  # Letters read at a time, so that a chromosome is in memory only once, as codes.
_TWO_BIT = (bytes.fromhex("1a412743"), bytes.fromhex("4327411a"))
_NAME_COLUMNS = ("name", "id", "sequence name", "sequence #", "label")


def is_typed(source: PathLike) -> bool:
    """Tell a sequence given in place of a file's name. A file of that name wins."""
    if not isinstance(source, str) or source == "-" or os.path.exists(source):  # noqa: PTH110
        return False  # Unlike Path.exists, that call accepts a name of any length.
    if re.search(r"[/\\_]|\.[A-Za-z0-9]{1,8}$", source) and not re.fullmatch("[ACGTUN.]+", source):
        return False
    return looks_like_dna(source) or looks_like_protein(source) or not source.strip("ACGTUacgtu")


def read_records(
    source: PathLike, sequence_column: str | int | None = None, trim: tuple[int, int] | None = None
) -> Iterator[Record]:
    """Yield the records of a FASTA, GenBank or 2bit file, a table, a list or a typed sequence."""
    if is_typed(source):
        yield from _cut(iter([("", _coded("the sequence given", str(source)))]), trim)
        return
    with opened(source) as file:
        if file.head.startswith(_TWO_BIT):
            yield from _cut(_two_bit(file), trim)
            return
        start = "" if file.head.startswith(b"PK\x03\x04") else file.start()
        if start and file.is_legacy():
            file.warn("not UTF-8, so names are read as Windows-1252")
        if re.search(r"^[ \t]*>", start, re.MULTILINE):
            yield from _cut(_fasta(file.text(), file), trim)
        elif re.search(r"^LOCUS\s+\S+\s+\d", start, re.MULTILINE):
            yield from _cut(_genbank(file.text()), trim)
        elif re.match(r"@.*\n.*\n\+", start):
            raise ValueError("FASTQ is not supported; convert it to FASTA")
        else:
            yield from _table_records(parse_table(file, sequence_column), file, trim)


def _cut(records: Iterator[Record], trim: tuple[int, int] | None) -> Iterator[Record]:
    return ((name, trimmed(bytes(codes), trim) if trim else codes) for name, codes in records)


def _coded(place: str, text: str | bytes, before: int = 0) -> bytes:
    try:
        return to_codes(text, before)
    except ValueError as error:
        raise ValueError(f"{place}, {error}") from None


def _fasta(text: TextIO, file: Input) -> Iterator[Record]:
    name: str | None = None
    codes = bytearray()
    while chunk := text.read(_CHUNK):
        last_line = chunk[chunk.rfind("\n") + 1 :]
        if any(mark in last_line for mark in ">;#"):
            chunk += text.readline()  # Never cut a header or a comment in two.
        if ";" in chunk or "#" in chunk:
            chunk = re.sub(r"(?m)^[;#].*", "", chunk)
        for index, piece in enumerate(re.split(r">(.*)", chunk) if ">" in chunk else [chunk]):
            if index % 2:
                if name is not None:
                    yield name, codes
                name, codes = next(iter(piece.split()), ""), bytearray()
            elif name is not None:
                codes += _coded(f"record {name!r}", piece, len(codes))
            elif any(map(looks_like_dna, piece.splitlines())):
                raise ValueError("there is sequence before the first line that begins with >")
            elif piece.strip():
                file.warn("passed over the text before the first line that begins with >")
    yield name or "", codes


def _genbank(text: TextIO) -> Iterator[Record]:
    from Bio import BiopythonParserWarning, SeqIO

    records = SeqIO.parse(text, "genbank")
    while True:
        with warnings.catch_warnings():  # Faults in annotations do not matter; lost bases do.
            warnings.simplefilter("ignore", BiopythonParserWarning)
            warnings.filterwarnings("error", "Premature end|Expected sequence length")
            try:
                record = next(records, None)
            except (BiopythonParserWarning, ValueError, AssertionError) as error:
                raise ValueError(
                    f"damaged GenBank record: {' '.join(str(error).split())}"
                ) from None
        if record is None:
            return
        letters = bytes(record.seq) if record.seq.defined else b""
        yield record.id, _coded(f"record {record.id!r}", letters)


def _two_bit(file: Input) -> Iterator[Record]:
    from Bio import SeqIO

    try:
        with file.as_file() as handle:
            for record in SeqIO.parse(handle, "twobit"):
                codes = bytearray()
                for start in range(0, len(record), _CHUNK):
                    codes += to_codes(bytes(record.seq[start : start + _CHUNK]))
                yield record.id, codes
    except (ValueError, RuntimeError, OverflowError, MemoryError) as error:
        raise ValueError(f"the 2bit data is truncated or damaged ({error})") from None


def _table_records(table: Table, file: Input, trim: tuple[int, int] | None) -> Iterator[Record]:
    codes = table.sequences(file, trim)
    if len(table.columns) == 1 and len(codes) > 1:
        starts = accumulate(map(len, codes), initial=1)
        if all(
            cell.split()[0] == str(n) for cell, n in zip(table.columns[0], starts, strict=False)
        ):
            yield "", b"".join(codes)  # Running position numbers show that it is one sequence.
            return
        if {len(line) for line in codes[:-1]} in ({60}, {70}, {80}) and len(codes[-1]) < len(
            codes[0]
        ):
            file.warn("read each line as a sequence; if they are one, put a line >name above them")
    named = [column for name in _NAME_COLUMNS for column in table.named({name})]
    worded = [
        column
        for column, cells in enumerate(table.columns)
        if not any(map(is_number, cells[:SAMPLE])) and len(set(cells)) > len(cells) / 2
    ]
    column = next((k for k in named + worded if k != table.sequence_column), None)
    for row, sequence in enumerate(codes):
        yield "" if column is None else " ".join(table.columns[column][row].split()), sequence
