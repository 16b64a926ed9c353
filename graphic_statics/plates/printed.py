"""Writing a laid-out plate as PDF or PNG, through matplotlib."""

import io
import warnings
from collections.abc import Sequence
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.patches import Circle, PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from graphic_statics.plates.ink import Dot, Drawing, Stroke, Text
from graphic_statics.plates.style import Pen
from graphic_statics.plates.typesetting import printable
from graphic_statics.progress import tracked

_POINTS_PER_MM = 72 / 25.4
_DOTS_PER_INCH = 200
_FACES: dict[str, dict[str, Any]] = {"regular": {}, "italic": {"style": "italic"}, "bold": {"weight": "bold"}}


@cache
def _family() -> str:
    """STIX comes with matplotlib, and has nearly the same widths."""
    installed = {font.name for font in font_manager.fontManager.ttflist}
    return next(
        (name for name in ("Liberation Serif", "Times New Roman") if name in installed), "STIXGeneral"
    )


@cache
def _letters_of(file: str) -> frozenset[int]:
    try:
        return frozenset(font_manager.get_font(file).get_charmap())
    except (OSError, RuntimeError):
        return frozenset()


@cache
def _family_with(letter: str) -> str | None:
    """Ours if it has the letter, and else any that the system has."""
    if ord(letter) in _letters_of(font_manager.findfont(font_manager.FontProperties(family=[_family()]))):
        return _family()
    upright = (font for font in font_manager.fontManager.ttflist if font.style == "normal")
    fonts = sorted(upright, key=lambda font: (font.weight != 400, font.name, font.fname))
    having = (font.name for font in fonts if ord(letter) in _letters_of(font.fname))
    return next((name for name in having if not name.startswith("Last Resort")), None)


def letters_without_a_font(drawings: Sequence[Drawing]) -> str:
    texts = (item for drawing in drawings for item in drawing.items if isinstance(item, Text))
    letters = {letter for text in texts for run in text.lettering.runs for letter in run.text}
    return "".join(sorted(letter for letter in letters if _family_with(letter) is None))


def _families_for(text: str) -> list[str]:
    return list(dict.fromkeys(filter(None, (_family(), *map(_family_with, text)))))


def _figure(drawing: Drawing) -> Figure:
    figure = Figure(figsize=(drawing.width / 25.4, drawing.height / 25.4))
    scale = drawing.magnification
    sheet = (
        Affine2D().scale(scale / drawing.width, -scale / drawing.height).translate(0, 1) + figure.transFigure
    )
    for order, item in enumerate(drawing.items):
        if isinstance(item, Text):
            for run in item.lettering.runs:
                font = {
                    "family": _families_for(run.text),
                    "size": run.size * scale * _POINTS_PER_MM,
                    **_FACES[run.face],
                }
                place: dict[str, Any] = {
                    "transform": sheet,
                    "zorder": order,
                    "color": item.colour,
                    "parse_math": False,
                }
                figure.text(item.x + run.x, item.y - run.rise, run.text, **font, **place)
        else:
            look = {"transform": sheet, "zorder": order, **_look(item.pen, scale)}
            figure.add_artist(
                Circle(item.centre, item.radius, **look)
                if isinstance(item, Dot)
                else PathPatch(_path(item), **look)
            )
    return figure


def to_bytes(
    drawings: Sequence[Drawing], file_format: str, title: str, is_transparent: bool = False
) -> bytes:
    """A PDF has a page for each drawing, and a PNG takes one."""
    output, title = io.BytesIO(), printable(title)
    # Without a date, so that the same problem gives the same bytes.
    metadata = {"Title": title, "CreationDate": None} if file_format == "pdf" else {"Title": title}
    with (
        matplotlib.rc_context({"pdf.fonttype": 42, "path.snap": False, "text.hinting": "none"}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        if file_format == "png":
            _figure(drawings[0]).savefig(
                output, format="png", dpi=_DOTS_PER_INCH, metadata=metadata, facecolor="white"
            )
        else:
            pages: Any = PdfPages
            with pages(output, metadata=metadata) as document:
                for drawing in tracked(drawings, "pages", len(drawings)):
                    document.savefig(_figure(drawing), facecolor="none" if is_transparent else "white")
    return output.getvalue()


def _look(pen: Pen, scale: float) -> dict[str, Any]:
    return {
        "facecolor": pen.fill,
        "edgecolor": pen.colour if pen.width else "none",
        "linewidth": pen.width * scale * _POINTS_PER_MM,
        "linestyle": (0, [dash / pen.width for dash in pen.dashes]) if pen.dashes else "solid",
        "joinstyle": "round",
        "capstyle": "butt" if pen.dashes else "round",
    }


def _path(stroke: Stroke) -> Path:
    vertices, codes = [], []
    for path in stroke.paths:
        vertices += [*path, *path[: stroke.closed]]
        codes += [Path.MOVETO, *[Path.CURVE4 if stroke.curved else Path.LINETO] * (len(path) - 1)]
        codes += [Path.CLOSEPOLY] * stroke.closed
    return Path(vertices, codes)
