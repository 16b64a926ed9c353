"""Telling what kind of file a student handed in, and opening its pages."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from graphic_statics.checking.reading import tables
from graphic_statics.checking.reading.drawn import Drawn, Page
from graphic_statics.problems.errors import ProblemError, needing
from graphic_statics.problems.reading import read_bytes
from graphic_statics.teaching.corner_marks import Identity
from graphic_statics.teaching.worksheet import Worksheet

MOST_BYTES = 60_000_000
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"%PDF", b"II*\0", b"MM\0*", b"RIFF")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def pages_of(path: Path, paper: tuple[float, float]) -> Iterator[Page]:
    """`paper` is the width and height of the worksheets. Raises ProblemError for a file that is of no use."""
    content, suffix = read_bytes(path, MOST_BYTES), path.suffix.lower()
    start = content[:2000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if content.startswith(_PICTURES):
        with needing("check"):
            from graphic_statics.checking.reading.photograph import Photograph
            from graphic_statics.checking.reading.pictures import grey_picture
        photograph = Photograph(grey_picture(content), *paper)
        yield Page(photograph.identity, photograph.read_on)
    elif start.startswith(b"<") or suffix in (".svg", ".dxf") or b"SECTION" in start[:200].split():
        yield _vector_page(content, start.startswith(b"<") or suffix == ".svg", paper[1])
    elif suffix in (".jpg", ".jpeg", ".png", ".pdf", ".heic"):
        raise ProblemError("", "is not a JPEG, PNG or PDF; save it as one")
    else:
        rows = (
            tables.rows_of_workbook(content)
            if content.startswith(_WORKBOOKS)
            else tables.rows_of_text(content)
        )
        tables.refuse_without_headings(rows)
        identity = Identity.named_in(" ".join(str(cell) for row in rows for cell in row))
        yield Page(identity, partial(_read_table, rows))


def _read_table(rows: tables.Rows, sheet: Worksheet) -> Drawn:
    assignment = sheet.assignment
    points = {key: key for key in assignment.named} | {task.name: task.label for task in assignment.tasks}
    places, results = tables.read_rows(rows, points, {each.name: each.label for each in assignment.readings})
    written = {tables.plain_name(str(cell)).casefold() for row in rows for cell in row}
    for each in assignment.readings:
        # By its key a result is in the problem's units, and by its label in those beside its box.
        if each.name in results and tables.plain_name(each.name).casefold() not in written:
            results[each.name] /= each.factor
    return Drawn(places, results)


def _vector_page(content: bytes, is_svg: bool, height: float) -> Page:
    from graphic_statics.checking.reading import vectors

    if len(content) > vectors.MOST_BYTES:
        raise ProblemError("", f"larger than the limit of {vectors.MOST_BYTES:,} bytes for SVG and DXF")
    shapes = vectors.read_svg(content) if is_svg else vectors.read_dxf(content, height)
    return Page(
        Identity.named_in(" ".join(shapes.texts)), lambda sheet: Drawn(ink=vectors.ink_of(shapes, sheet))
    )
