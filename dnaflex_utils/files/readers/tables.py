"""From rows of cells to a table: its columns, its sequences and their flanks."""

import os
import re
from collections import Counter
from dataclasses import dataclass
from itertools import chain, islice

from .cells import SAMPLE, Choice, find, read_rows
from .clues import dna_in, has_long_run, is_comment, is_number, looks_like_dna, plain
from .layout import SEQUENCE_NAMES, find_layout
from .letters import to_codes
from .streams import Input
from .workbooks import UNSAVED

Trim = tuple[int, int] | None  # Bases to cut from the left and the right, or the default.
MISSING = {"", "na", "n/a", "#n/a", "nan", "<na>", "null", "none", "-", "--", "–", "—", ".", "?"}
_REMARK = re.compile(r"(?i)^#|([:=]\W?|(\b[a-z]+ ){3})[ACGTU]{20}")  # Flank: …; the flank is …
_ADAPTERS = to_codes("TTTCTTCACTTATCTCCCACCGTCC"), to_codes("GGCAGAAGACAAGGGAACGAAATAG")


@dataclass
class Table:
    """Columns of text. A heading is empty if the file has none, as is a lone sheet's name."""

    file: Input
    sheet: str
    header: list[str]
    lines: list[int]
    columns: list[list[str]]
    sequence_column: int = 0

    def label(self, column: int) -> str:
        return repr(self.header[column]) if self.header[column] else f"column {column + 1}"

    def named(self, names: set[str]) -> list[int]:
        return [column for column, heading in enumerate(self.header) if plain(heading) in names]

    def unsaved(self) -> list[int]:
        return [column for column, cells in enumerate(self.columns) if UNSAVED in cells]

    def choose(self, what: str, wanted: Choice, preferred: list[int], possible: list[int]) -> int:
        """Return the column wanted; else the one preferred; else the only possible one."""
        found = preferred or self.unsaved() or possible  # Unsaved formulas might be the right one.
        if wanted is not None:
            found, possible = [find(wanted, self.header, "column")], []
        labels, option = ", ".join(map(self.label, found)), f"choose with --{what}-column"
        if set(found) & set(self.unsaved()):
            raise ValueError(f"{UNSAVED} in {labels}; save it from a spreadsheet, or {option}")
        if len(found) != 1:
            problem = f"the {what} could be any of {labels}" if found else f"no {what} column found"
            raise ValueError(f"{problem}; {option}")
        if rest := ", ".join(self.label(k) for k in possible if k not in found):
            self.file.warn(f"took {labels} as the {what}, not {rest}; {option}")
        return found[0]

    def sequences(self, trim: Trim) -> list[bytes | bytearray]:
        """Code the sequence column, and trim it as asked or of the loop-seq adapters."""
        codes: list = []
        for row, cell in enumerate(self.columns[self.sequence_column]):
            text = "" if cell.lower() in MISSING else cell
            if len(cell) < 20 and not looks_like_dna(cell):  # As where unlike tables are joined.
                filled = [cells[row] for cells in self.columns if cells[row]]
                if (text or len(filled) == 1) and any(map(has_long_run, filled)):
                    raise ValueError(f"line {self.lines[row]} holds sequence in another column")
            codes.append(to_codes(text, f"line {self.lines[row]}, ", warn=self.file.warn))
        trim = _flanks(list(filter(None, codes)), self.file) if trim is None else trim
        if any(trim) and sum(trim) >= max(map(len, codes)):
            raise ValueError(f"trimming {trim[0]} and {trim[1]} bases leaves no sequence")
        return [trimmed(sequence, trim) for sequence in codes] if any(trim) else codes


def parse_table(file: Input, sequence_column: Choice, sheet: Choice, needs: str = "") -> Table:
    """Read a table, but for titles, comments and repeated headers. It `needs` names or values."""
    name, delimiter, rows = read_rows(file, sheet, has_columns=bool(needs))
    top = list(islice(rows, SAMPLE))
    header, first = find_layout([cells for _, cells in top])
    widths = Counter(len(cells) for _, cells in top[first:])
    if delimiter == " " and len(header) > max(widths):  # Then a heading or a comment has spaces.
        if not is_comment(header[0]):
            counts = f"the header has {len(header)} words but the rows {max(widths)}"
            raise ValueError(f"line {top[first - 1][0]}: {counts}; use quotes, or tabs for columns")
        header = []
    for line, cells in top[:first]:
        _check_title(file, line, (delimiter or "\t").join(cells), needs)
    width = len(header) or widths.most_common(1)[0][0]
    table = Table(file, name, header or [""] * width, [], [[] for _ in range(width)])
    for line, cells in chain(top[first:], rows):
        if is_comment(cells[0]):
            if any(looks_like_dna(cell.lstrip("#")) or has_long_run(cell) for cell in cells):
                file.warn("left out {count} row(s) commented out, the first on line {first}", line)
        elif any(cells[width:]):
            raise ValueError(f"line {line} has {len(cells)} cells, where {width} are expected")
        elif header not in (cells, ["", *cells]):
            table.lines.append(line)
            for column, cell in zip(table.columns, cells + [""] * width, strict=False):
                column.append(cell)
    table.sequence_column = _sequence_column(table, sequence_column, delimiter == " ")
    return table


def _check_title(file: Input, line: int, title: str, needs: str) -> None:
    """Refuse a title that could be the row of another file, joined above this one."""
    is_whole_row = needs != "values" or any(map(is_number, re.split(r"[\s,;]", title)))
    if has_long_run(title, 50) and is_whole_row and not _REMARK.search(title):
        raise ValueError(f"line {line}: there is sequence above the table; if a title, put # first")
    if has_long_run(title):
        file.warn(f"took line {line} as a title, although it holds bases")


def _sequence_column(table: Table, wanted: Choice, is_spaced: bool) -> int:
    """Go by the heading, else by far the most DNA. With no preference, two of DNA are an error."""
    weights = dict(enumerate(list(map(dna_in, cells[:SAMPLE])) for cells in table.columns))
    most = max(map(sum, weights.values()))
    rich = [k for k in weights if sum(weights[k]) > most / 2]
    with_dna = [k for k in weights if k in rich or max(weights[k], default=0) >= 8]
    named = [k for k in table.named(SEQUENCE_NAMES) if any(weights[k]) or k in table.unsaved()]
    all_bases = all(k in with_dna or "".join(table.columns[k]).isdecimal() for k in weights)
    may_be_one = is_spaced and all_bases and not any(table.header)  # One sequence, in groups.
    preferred = named if named or may_be_one or table.unsaved() else rich
    return table.choose("sequence", wanted, preferred, with_dna)


def trimmed(codes: bytes | bytearray, trim: Trim) -> bytes | bytearray:
    if trim and min(trim) < 0:
        raise ValueError(f"cannot trim a negative number of bases: {trim}")
    return codes[trim[0] : max(len(codes) - trim[1], 0)] if trim else codes


def _flanks(codes: list[bytes], file: Input) -> tuple[int, int]:
    left, right = _ADAPTERS
    flanked = sum(c.startswith(left) and c.endswith(right) and len(c) > 50 for c in codes)
    if flanked == len(codes) > 0:
        file.warn("trimmed the 25-base loop-seq adapters from both ends (--trim 0 0 keeps them)")
        return len(left), len(right)
    if flanked:
        file.warn(f"{flanked} of {len(codes)} sequences have the loop-seq adapters; none trimmed")
    elif len(set(codes[:SAMPLE])) >= 10:
        start = len(os.path.commonprefix(codes))
        end = len(os.path.commonprefix([sequence[::-1] for sequence in codes]))
        if max(start, end) >= 3:
            shared = f"every sequence has the same first {start} and last {end} bases"
            file.warn(f"{shared}; to remove these flanks, use --trim {start} {end}")
    return 0, 0
