"""GenBank, EMBL and pasted ORIGIN blocks. Biopython refuses much that plasmid editors write."""

import re
from collections.abc import Iterator

from .clues import keeps_count
from .headers import Record, note_slice, pass_over
from .letters import to_codes
from .streams import Input

LOCUS = r" *LOCUS\s.*(?:\d ?(?:bp|aa)\b|linear|circular)"  # LOCUS  pUC19  2686 bp  DNA  circular
EMBL_ID = r"ID   .*\d BP\."  # ID   X1; SV 1; linear; DNA; STD; SYN; 60 BP.
ORIGIN = r" *ORIGIN *$"
_FIRST_LINE = re.compile(f"{LOCUS}|{EMBL_ID}")
_BETWEEN_ENTRIES = re.compile(f"(?m)^//|^(?={LOCUS}|{EMBL_ID})")  # Some leave out the //.
_BEFORE_BASES = re.compile(f"(?m)^(?:{ORIGIN}|ORIGIN .*|SQ   .*)")
_ASSEMBLY = re.compile(r"(?m)^(CONTIG|CO|WGS)\b")  # Such an entry points to its bases elsewhere.


def read_genbank(file: Input) -> Iterator[Record]:
    line = 1
    for entry in _BETWEEN_ENTRIES.split(file.read_text()):
        header, *block = _BEFORE_BASES.split(entry, maxsplit=1)
        bases, place = "".join(block).strip(), f"the record from line {line}, "
        codes = to_codes(bases.translate(dict.fromkeys(b"0123456789")), place)
        if _FIRST_LINE.match(header):
            yield _record(file, header, codes, place)
        else:
            pass_over(file, header, line, "outside any GenBank or EMBL record")
            if codes and not keeps_count(bases.split("\n")):  # No length is stated to check.
                raise ValueError(f"{place}after ORIGIN, has numbers that do not match its bases")
            if block:
                yield Record("", codes)
        line += entry.count("\n")


def _record(file: Input, header: str, codes: bytes, place: str) -> Record:
    """Check that a record has as many bases as its first line says, and name it."""
    first_line, size = header.partition("\n")[0].strip(), str(len(codes))
    up_to_bp = re.match(r"(?i)\w+(.*\d) ?bp\b", first_line)  # The name's words, then the length.
    *words, stated = up_to_bp[1].split() if up_to_bp else [*first_line.split()[1:2], size]
    if stated.endswith(size) and not stated.isdecimal():  # They touch, as in "pUC192686 bp".
        words.append(stated.removesuffix(size))
    elif stated != size and (codes or not _ASSEMBLY.search(header)):
        raise ValueError(f"damaged GenBank or EMBL file: {place}has {size} bases, not {stated}")
    locus = "_".join(words).replace(";_SV_", ".").partition(";")[0]  # EMBL's "X1; SV 1;" is X1.1.
    accessions = re.findall(r"(?m)^(?:ACCESSION|VERSION) +(\S*[^\s.])", header)
    name = accessions[-1] if accessions else locus  # VERSION follows ACCESSION, and says more.
    note_slice(file, name, len(codes), " ".join(re.findall(r"(?m)^AC.*", header)))
    is_ring = re.search(r"(?i)(bp\s.*|; |NA\s+)circular", first_line)  # And not in the name.
    return Record(name, codes, bool(is_ring))
