"""Opening a CSV file or a workbook, and finding its tables' headings."""

import csv
import io
import re
import unicodedata
import zipfile

from msgspec import Struct

from graphic_statics.problems.errors import ProblemError, needing
from graphic_statics.problems.reading import decoded

MOST_BYTES, MOST_UNPACKED, MOST_ROWS = 1_000_000, 20_000_000, 2000
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_HEADS = {
    "name": ("name", "names", "point", "points", "label", "punkt", "result", "quantity", "bar", "stab"),
    "x": ("x",),
    "y": ("y",),
    "value": ("value", "values", "wert", "measured", "force"),
    "unit": ("unit", "units", "einheit"),
}
Rows = list[list[object]]


class Tab(Struct):
    name: str  # only in a workbook of several
    rows: Rows
    head: int  # the row of headings
    columns: dict[str, int]


def tabs_of(content: bytes) -> list[Tab]:
    """Those with a row of headings."""
    found = _workbook(content) if content.startswith(_WORKBOOKS) else {"": _text(content)}
    tabs = [
        Tab(name if len(found) > 1 else "", rows, *head)
        for name, rows in found.items()
        if (head := _head(rows))
    ]
    if not tabs:
        raise ProblemError(
            "", "has no row of headings; write name, x, y for points, or name, value for results"
        )
    return tabs


def _text(content: bytes) -> Rows:
    if len(content) > MOST_BYTES:
        raise ProblemError("", f"larger than the limit of {MOST_BYTES:,} bytes for a table")
    lines = decoded(content).splitlines()
    _refuse_long(len(lines))
    for delimiter in ("\t", ";", ",", "|"):
        try:
            rows: Rows = [[*row] for row in csv.reader(lines, delimiter=delimiter, skipinitialspace=True)]
        except csv.Error:
            continue
        if _head(rows):
            return rows
    return [[*line.split()] for line in lines]


def _workbook(content: bytes) -> dict[str, Rows]:
    with needing("check"):
        from python_calamine import CalamineWorkbook, SheetVisibleEnum
    try:
        if content.startswith(b"PK"):
            _refuse_large_workbook(zipfile.ZipFile(io.BytesIO(content)))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [each.name for each in book.sheets_metadata if each.visible == SheetVisibleEnum.Visible]
        return {
            name: [[*row] for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)]
            for name in names
        }
    except ProblemError:
        raise
    except Exception:  # a damaged workbook can raise nearly anything
        raise ProblemError("", "is not a workbook that can be read; save it as xlsx or CSV") from None


def _refuse_large_workbook(archive: zipfile.ZipFile) -> None:
    if sum(each.file_size for each in archive.infolist()) > MOST_UNPACKED:
        raise ProblemError("", f"unpacks to more than the limit of {MOST_UNPACKED:,} bytes")
    # One cell in a far corner would be read as a table of that size.
    for name in (each for each in archive.namelist() if "sheets/" in each):
        for column, row in re.findall(rb'<c r="([A-Z]+)(\d+)"', archive.read(name)):
            _refuse_long(int(row) if len(column) < 3 else MOST_ROWS + 1)


def _refuse_long(count: int) -> None:
    if count > MOST_ROWS:
        raise ProblemError("", f"has cells beyond the limit of {MOST_ROWS:,} rows or column ZZ")


def _head(rows: Rows) -> tuple[int, dict[str, int]] | None:
    for number, row in enumerate(rows[:100]):
        heads = [_head_of(cell) for cell in row]
        if "name" in heads and ("value" in heads or {"x", "y"} <= set(heads)):
            for head in ("x", "y", "value"):
                if heads.count(head) > 1:
                    raise ProblemError(f"row {number + 1}", f"has two columns {head}; keep one")
            return number, {head: heads.index(head) for head in heads if head}
    return None


def _head_of(cell: object) -> str | None:
    text = unicodedata.normalize("NFKC", str(cell)).strip().lower()
    words = re.findall(r"[a-z]+", text)
    if not 0 < len(words) <= 3 or re.search(r"[;,\t|].*\b([xy]|value)\b", text):
        return None
    return next((head for head, spellings in _HEADS.items() if words[0] in spellings), None)
