"""Decoding the pages of a photograph, a scan or a copier's PDF."""

import io
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import cv2
import numpy
from PIL import Image, ImageOps

from graphic_statics.checking.reading.pieces import Picture
from graphic_statics.problems.errors import ProblemError, needing

MOST_PIXELS, MOST_PAGES = 64_000_000, 1000
_PDF_PIXELS = 3600  # along a page
_MOST_INK_ON_A_BLANK = 1.5e-4  # of the page


@contextmanager
def _decoding() -> Iterator[None]:
    try:
        yield
    except Image.DecompressionBombError:
        raise ProblemError("", f"has more pixels than the limit of {MOST_PIXELS:,}") from None
    except ProblemError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything
        is_locked = "password" in str(error).lower()
        raise ProblemError("", "is locked by a password" if is_locked else "is a damaged picture") from None


class Pictures:
    def __init__(self, content: bytes) -> None:
        self._is_pdf = b"%PDF" in content[:1024] and not content.startswith(b"\xff\xd8")
        with needing("check"):
            if self._is_pdf:
                import pypdfium2
            elif content[4:8] == b"ftyp":
                import pillow_heif

                pillow_heif.register_heif_opener()
        self._file: Any
        self.count = 1  # a phone's further frames are previews and depth maps
        with _decoding():
            if self._is_pdf:
                self._file = pypdfium2.PdfDocument(content)
                weakref.finalize(self, self._file.close)
                self.count = len(self._file)
            else:
                self._file = Image.open(io.BytesIO(content))
                self.count = getattr(self._file, "n_frames", 1) if self._file.format == "TIFF" else 1
        if self.count > MOST_PAGES:
            raise ProblemError("", f"has more pages than the limit of {MOST_PAGES:,}")

    def grey(self, index: int) -> Picture:
        with _decoding():
            image = self._rendered(index) if self._is_pdf else self._frame(index)
            if image.has_transparency_data:
                image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
            if image.mode.startswith("I"):
                return numpy.asarray(numpy.asarray(image) // 256, dtype=numpy.uint8)
            return numpy.asarray(image.convert("L"))

    def _rendered(self, index: int) -> Any:
        page = self._file[index]
        return page.render(scale=_PDF_PIXELS / max(page.get_size()), grayscale=True).to_pil()

    def _frame(self, index: int) -> Any:
        image = self._file
        if self.count > 1:
            image.seek(index)
        if image.width * image.height > MOST_PIXELS:
            raise Image.DecompressionBombError
        image.draft("L", image.size)
        across, down = image.info.get("dpi", (1, 1))
        upright = ImageOps.exif_transpose(image)
        if across and down and 1.2 < max(across / down, down / across) < 4 and upright.size == image.size:
            finer = max(across, down)  # a fax's pixels are not square
            return upright.resize((round(image.width * finer / across), round(image.height * finer / down)))
        return upright


def _reduced(grey: Picture, longest: int) -> Picture:
    scale = min(1.0, longest / max(grey.shape))
    size = [max(1, round(each * scale)) for each in grey.shape[::-1]]
    return cv2.resize(grey, size, interpolation=cv2.INTER_AREA)


def is_blank(grey: Picture) -> bool:
    """Dust, punched holes and a front that shows through do not count."""
    small = _reduced(grey, 1600)
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, numpy.ones((21, 21), numpy.uint8))
    rows, columns = (round(0.07 * each) + 1 for each in small.shape)
    is_ink = (small < 0.8 * paper)[rows:-rows, columns:-columns].astype(numpy.uint8)
    if not is_ink.size or numpy.median(small) < 128:
        return False
    blots = cv2.connectedComponentsWithStats(is_ink)[2][1:]
    is_stroke = blots[:, [cv2.CC_STAT_WIDTH, cv2.CC_STAT_HEIGHT]].max(axis=1, initial=0) > 9
    return bool(blots[is_stroke, cv2.CC_STAT_AREA].sum() < _MOST_INK_ON_A_BLANK * is_ink.size)


def as_jpeg(grey: Picture) -> bytes:
    """On a page with the shape of A4, under room for a notice."""
    page = numpy.full((1414, 2000), 255, numpy.uint8)
    lying = numpy.rot90(grey) if grey.shape[0] > grey.shape[1] else grey
    small = _reduced(lying, min(2000, 1200 * lying.shape[1] // lying.shape[0]))[:1200]
    left = (2000 - small.shape[1]) // 2
    page[-small.shape[0] :, left : left + small.shape[1]] = small
    return bytes(cv2.imencode(".jpg", page, [cv2.IMWRITE_JPEG_QUALITY, 70])[1])
