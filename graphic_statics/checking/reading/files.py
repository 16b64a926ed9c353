"""Telling what kind of file a student handed in, and opening its pages."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from graphic_statics.checking.reading import shapes, table_files, tables
from graphic_statics.checking.reading.drawn import Drawn, Page
from graphic_statics.problems.errors import ProblemError, needing
from graphic_statics.problems.reading import read_bytes
from graphic_statics.teaching.corner_marks import Identity

if TYPE_CHECKING:
    from graphic_statics.checking.reading.pictures import Pictures

MOST_BYTES = 400_000_000
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"%PDF", b"II*\0", b"MM\0*", b"RIFF")
_PICTURE_SUFFIXES = (".jpg", ".jpeg", ".png", ".pdf", ".heic", ".heif", ".tif", ".tiff", ".webp")


class HandedIn:
    """Raises ProblemError for a file that is of no use."""

    def __init__(self, path: Path) -> None:
        self._content, self._suffix = read_bytes(path, MOST_BYTES), path.suffix.lower()
        self._pictures: Pictures | None = None
        content = self._content
        if content.startswith(_PICTURES) or content[4:8] == b"ftyp" or b"%PDF-" in content[:1024]:
            with needing("check"):
                from graphic_statics.checking.reading import pictures
            self._pictures = pictures.Pictures(content)

    @property
    def is_picture(self) -> bool:
        return self._pictures is not None

    @property
    def count(self) -> int:
        """Of its pages."""
        return self._pictures.count if self._pictures else 1

    def page(self, index: int, paper: tuple[float, float]) -> Page | None:
        """`paper` is the width and height of the worksheets. A blank page among others gives None."""
        content, suffix = self._content, self._suffix
        start = content[:2000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
        if self._pictures:
            return _picture_page(self._pictures, index, paper)
        if start.startswith(b"<") or suffix == ".svg":
            return _vector_page(content, True, paper)
        if suffix == ".dxf" or start.startswith(b"AutoCAD Binary DXF") or b"SECTION" in start[:200].split():
            return _vector_page(content, False, paper)
        if suffix in _PICTURE_SUFFIXES:
            raise ProblemError("", "is not a JPEG, PNG, HEIC, TIFF or PDF; save it as one")
        tabs = table_files.tabs_of(content)
        identity = Identity.named_in(" ".join(str(cell) for tab in tabs for row in tab.rows for cell in row))
        return Page(identity, partial(tables.read_tabs, tabs))


def _picture_page(pictures: "Pictures", index: int, paper: tuple[float, float]) -> Page | None:
    from graphic_statics.checking.reading.photograph import Photograph
    from graphic_statics.checking.reading.pictures import as_jpeg, is_blank

    grey = pictures.grey(index)
    if pictures.count > 1 and is_blank(grey):
        return None
    try:
        photograph = Photograph(grey, *paper)
    except ProblemError as refusal:
        return Page(None, None, partial(as_jpeg, grey), refusal=refusal)
    return Page(photograph.identity, photograph.read_on, partial(as_jpeg, grey), photograph.jpeg)


def _vector_page(content: bytes, is_svg: bool, paper: tuple[float, float]) -> Page:
    from graphic_statics.checking.reading import vectors

    if len(content) > shapes.MOST_BYTES:
        raise ProblemError("", f"larger than the limit of {shapes.MOST_BYTES:,} bytes for SVG and DXF")
    with needing("check"):
        if is_svg:
            from graphic_statics.checking.reading.svg import read_svg

            shown = read_svg(content)
        else:
            from graphic_statics.checking.reading.dxf import read_dxf

            shown = read_dxf(content, paper[1])
    return Page(vectors.identity_of(shown, *paper), lambda sheet: Drawn(ink=vectors.ink_of(shown, sheet)))
