"""FASTA, and the two formats that share its headers: FASTQ, and the end of a GFF file."""

import re
from collections.abc import Iterator

from .clues import has_long_run
from .headers import Record, note_slice, pass_over
from .letters import to_codes
from .streams import Input

CHUNK = 2**22  # Letters read at a time, so that a chromosome is in memory only once, as codes.
_COMMENT = re.compile(r"(?m)^[;#].*")
_RING = re.compile(r"(?i)topology=circular|circular=true")


def read_fasta(file: Input) -> Iterator[Record]:
    header, codes, place = None, bytearray(), ""
    for chunk in _chunks(file):
        pieces = re.split(r">(.*)", chunk) if ">" in chunk else [chunk]
        for index, piece in enumerate(pieces):
            if index % 2:  # A header.
                if header is not None:
                    yield _record(file, header, codes)
                header, codes = piece, bytearray()
                place = f"record {(header.split() or [''])[0]!r}, "
            elif header is None:
                pass_over(file, piece, 1, "before the first line that begins with >")
            else:
                codes += to_codes(piece, place, len(codes), file.warn)
    yield _record(file, header or "", codes)


def read_fastq(file: Input) -> Iterator[Record]:
    from Bio.SeqIO.QualityIO import FastqGeneralIterator

    place = "at the start"
    try:
        for header, letters, _ in FastqGeneralIterator(file.text):
            yield _record(file, header, to_codes(letters))
            place = f"after {header[:60]!r}"
    except ValueError as error:
        raise ValueError(f"the FASTQ record {place} is damaged or not DNA: {error}") from None


def read_gff(file: Input) -> Iterator[Record]:
    rings = set()
    while not (line := file.text.readline()).startswith("##FASTA"):
        is_feature = line.count("\t") >= 7
        if not (is_feature or line.startswith("#") or line.isspace()):
            raise ValueError("no ##FASTA part follows the features of this GFF file")
        if "is_circular=true" in line.lower():
            rings.add(line.split("\t")[0])
    for name, codes, circular in read_fasta(file):
        yield Record(name, codes, circular or name in rings)


def _chunks(file: Input) -> Iterator[str]:
    """Yield the text without its comments, cut between lines or else within a very long one."""
    while chunk := file.read_text(CHUNK) + file.text.readline(1000):
        last_line = chunk[chunk.rfind("\n") + 1 :]
        if any(mark in last_line for mark in ">;#"):
            chunk += file.text.readline()  # Never cut a header or a comment in two.
        if ";" in chunk or "#" in chunk:
            for comment in filter(has_long_run, _COMMENT.findall(chunk)):
                file.warn("passed over the bases in {count} comment(s): {first}…", comment[:40])
            chunk = _COMMENT.sub("", chunk)
        yield chunk


def _record(file: Input, header: str, codes: bytes | bytearray) -> Record:
    name, *description = header.split(maxsplit=1) or [""]
    note_slice(file, name, len(codes), header)
    if description and has_long_run(description[0]):
        file.warn("passed over the bases in {count} header(s), first in record {first!r}", name)
    return Record(name, codes, bool(description and _RING.search(header)))
