"""The formats that hold named sequences, and how each is known. Anything else is a table."""

import os
import re
from collections.abc import Callable, Iterator

from . import fasta, genbank
from .headers import Record
from .letters import to_codes
from .streams import Input
from .workbooks import WORKBOOKS

Reader = Callable[[Input], Iterator[Record]]


def _read_snapgene(file: Input) -> Iterator[Record]:
    """Each packet has a byte for its kind and four for its size. Kind 0 has flags, then bases."""
    while start := file.read(5):
        kind, size = start[0], int.from_bytes(start[1:])
        packet = file.read(size)
        if len(start + packet) < 5 + size:
            raise ValueError("the SnapGene data is truncated or damaged")
        if kind == 0 and packet:
            yield Record("", to_codes(packet[1:].decode("latin-1")), circular=bool(packet[0] & 1))


def _read_two_bit(file: Input) -> Iterator[Record]:
    from Bio import SeqIO

    if any(file.head[4:8]):  # The version.
        raise ValueError("64-bit 2bit is not supported; convert it with twoBitToFa")
    try:
        with file.on_disk() as handle:
            records, end = SeqIO.parse(handle, "twobit"), handle.tell()
            for record in records:
                codes = bytearray()
                for start in range(0, len(record), fasta.CHUNK):
                    codes += to_codes(str(record.seq[start : start + fasta.CHUNK]))
                end = max(end, handle.tell())
                yield Record(record.id, codes)
            if handle.seek(0, os.SEEK_END) > end + 3:  # Some programs pad the end.
                raise ValueError("something is joined to its end")
    except (ValueError, RuntimeError, OverflowError) as error:
        raise ValueError(f"the 2bit data is truncated or damaged ({error})") from None


_BY_FIRST_BYTES: dict[bytes, Reader] = {
    b"\x1aA'C": _read_two_bit,
    b"C'A\x1a": _read_two_bit,  # In the other byte order.
    b"\t\0\0\0\x0eSnapGene\0\1": _read_snapgene,
}
_BY_LINE: dict[str, Reader] = {
    r"[ \t]*>": fasta.read_fasta,
    r"\A@.*\n[A-Za-z.]+$": fasta.read_fastq,
    "##gff-version": fasta.read_gff,
    genbank.LOCUS: genbank.read_genbank,
    genbank.EMBL_ID: genbank.read_genbank,
    genbank.ORIGIN: genbank.read_genbank,
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")


def reader_for(file: Input, anywhere: bool = True) -> Reader | None:
    """Return the reader of the format whose mark comes first; None for a table."""
    for first_bytes, reader in _BY_FIRST_BYTES.items():
        if file.head.startswith(first_bytes):
            return reader
    if file.head.startswith(WORKBOOKS):
        return None
    if control := _CONTROL.search(file.head_text):
        line = file.head_text.count("\n", 0, control.start()) + 1
        hint = ": a binary file of an unsupported kind, or mixed encodings"
        problem = f"line {line} holds the control character {control[0]!r}"
        raise ValueError(problem + hint if 0 in file.head else problem)
    find = re.search if anywhere else re.match
    marks = {line: find(f"(?m)^{line}", file.head_text.lstrip("\n")) for line in _BY_LINE}
    reader_at = {mark.start(): _BY_LINE[line] for line, mark in marks.items() if mark}
    return reader_at[min(reader_at)] if reader_at else None
