"""From an Excel workbook to rows of cells."""

import io
import re
from zipfile import ZipFile

from .streams import ZIP

WORKBOOKS = (ZIP, b"\xd0\xcf\x11\xe0")  # How .xlsx and .xls begin.
UNSAVED = "formulas with no saved values"  # Stands in each cell that holds one.
MAX_BYTES, MAX_CELLS = 500_000_000, 20_000_000
TOO_BIG = f"the table expands beyond the limit of {MAX_BYTES:,} bytes or {MAX_CELLS:,} cells"

# In an .xlsx, a cell is <c r="B2" t="type"><f>formula</f><v>saved value</v></c>.
_FILLED_CELL = re.compile(rb' r="(?P<column>[A-Z]+)(?P<row>\d+)"[^>/]*>')
_FORMULA = rb'<c (r="\w+")(?![^>]*"str")[^>]*><f\b[^<]*(</f>)?'  # A saved text may be empty.
_NO_VALUE = re.compile(_FORMULA + rb"(<v ?/>|<v></v>)?</c>")
_ZERO_VALUE = re.compile(_FORMULA + rb"<v>0</v></c>")
# In an .xls, xlwt signs as "None" and leaves formulas blank. We put the smallest float there.
_BY_XLWT, _BLANK, _SMALLEST = b"\\\0p\0None", b"\3\0\0\0\0\0\xff\xff", b"\1\0\0\0\0\0\0\0"


def read_sheets(content: bytes) -> dict[str, list[list[str]]]:
    """Return the rows of each sheet, by its name."""
    from python_calamine import CalamineWorkbook

    content = content.replace(_BLANK, _SMALLEST) if _BY_XLWT in content[:1024] else content
    stream = _with_faults_as_text(content) if content.startswith(ZIP) else io.BytesIO(content)
    try:
        book = CalamineWorkbook.from_filelike(stream)
        sheets = {name: book.get_sheet_by_name(name).to_python(False) for name in book.sheet_names}
    except (KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # A panic in calamine is no Exception.
        raise ValueError(f"no readable .xlsx or .xls workbook ({error})") from None
    return {name: [list(map(_text, row)) for row in rows] for name, rows in sheets.items()}


def _text(value: object) -> str:
    text = str(value).removesuffix(".0") if isinstance(value, float) else str(value)
    return UNSAVED if value == 5e-324 else text  # That is _SMALLEST.


def _with_faults_as_text(content: bytes) -> io.BytesIO:
    """Copy an .xlsx with its errors and unsaved formulas as text, as calamine would blank them."""
    copy, cells, unsaved = io.BytesIO(), 0, rb'<c \1 t="str"><v>%b</v></c>' % UNSAVED.encode()
    with ZipFile(io.BytesIO(content)) as old, ZipFile(copy, "w") as new:
        if sum(part.file_size for part in old.filelist) > MAX_BYTES:
            raise ValueError(TOO_BIG)
        # Programs that cannot compute a formula save 0 for it, and ask Excel to do so on loading.
        never_computed = b'fullCalcOnLoad="1"' in old.read("xl/workbook.xml")
        for name in old.namelist():
            xml = old.read(name)
            if "worksheets/" in name:
                xml = _NO_VALUE.sub(unsaved, xml).replace(b' t="e"', b' t="str"')
                xml = _ZERO_VALUE.sub(unsaved, xml) if never_computed else xml
                cells += _area(xml, room=MAX_CELLS - cells)
            new.writestr(name, xml)
    return io.BytesIO(copy.getvalue())


def _area(sheet: bytes, room: int) -> int:
    """Count cells as calamine will: it fills out to the furthest, and aborts if memory runs out."""
    columns, rows = zip(*_FILLED_CELL.findall(sheet) or [(b"A", b"0")], strict=True)
    last = max(set(columns), key=lambda letters: (len(letters), letters))
    width = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(last[::-1]))
    if (area := width * max(map(int, rows))) > room:
        raise ValueError(f"{TOO_BIG}; it reaches column {last.decode()}")
    return area
