"""Decoding a photograph or a scan."""

import io

import numpy
from PIL import Image

from graphic_statics.checking.reading.pieces import Picture
from graphic_statics.problems.errors import ProblemError, needing

MOST_PIXELS = 64_000_000


def grey_picture(content: bytes) -> Picture:
    if content.startswith(b"%PDF"):
        with needing("check"):
            import pypdfium2
    try:
        if content.startswith(b"%PDF"):
            document = pypdfium2.PdfDocument(content)
            if len(document) != 1:
                raise ProblemError("", f"has {len(document)} pages; save each sheet as a file of its own")
            image = document[0].render(scale=3600 / max(document[0].get_size()), grayscale=True).to_pil()
        else:
            image = Image.open(io.BytesIO(content))
        if image.width * image.height > MOST_PIXELS:
            raise Image.DecompressionBombError
        image.draft("L", image.size)
        if image.has_transparency_data:
            image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
        return (
            (numpy.asarray(image) // 256).astype(numpy.uint8)
            if image.mode.startswith("I")
            else numpy.asarray(image.convert("L"))
        )
    except Image.DecompressionBombError:
        raise ProblemError("", f"has more pixels than the limit of {MOST_PIXELS:,}") from None
    except ProblemError:
        raise
    except (OSError, ValueError, RuntimeError, SyntaxError):
        raise ProblemError("", "is a damaged picture") from None
