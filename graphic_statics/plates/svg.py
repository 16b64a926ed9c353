"""Writing a laid-out plate as SVG, with 1 mm as its unit.

The few kinds of element are written directly: an SVG library took a third of a whole `draw`.
"""

from collections.abc import Iterable
from html import escape
from itertools import groupby

from graphic_statics.plates.ink import Dot, Drawing, Item, Stroke, Text
from graphic_statics.plates.style import WHITE, Pen
from graphic_statics.plates.typesetting import printable

FONTS = "Liberation Serif, Times New Roman, Times, serif"
_FACES = {"regular": "", "italic": ' font-style="italic"', "bold": ' font-weight="bold"'}


LOOK = f'font-family="{FONTS}" stroke-linejoin="round" style="font-kerning:none;font-variant-ligatures:none"'


def to_svg(drawing: Drawing, title: str, under: str = "", over: str = "") -> str:
    """`under` and `over` are further elements."""
    width, height = _number(drawing.width), _number(drawing.height)
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm"'
        f' viewBox="0 0 {width} {height}" {LOOK}>',
        f"<title>{escape(printable(title))}</title>",
        f'<rect width="{width}" height="{height}" fill="{WHITE}"/>',
    ]
    return "\n".join(
        filter(None, [*lines, under, elements(drawing.items, drawing.magnification), over, "</svg>\n"])
    )


def elements(items: Iterable[Item], scale: float) -> str:
    lines = []
    for pen, alike in groupby(items, key=lambda item: None if isinstance(item, Text) else item.pen):
        lines.append(f"<g {_attributes(pen, scale)}>" if pen else '<g class="lettering">')
        lines += [_element(item, scale) for item in alike]
        lines.append("</g>")
    return "\n".join(lines)


def _finite(digits: str) -> str:
    if "n" in digits:  # as in nan and inf
        raise FloatingPointError("a plate may hold only finite numbers")
    return digits


def _number(value: float, decimals: int = 2) -> str:
    return _finite(f"{value:.{decimals}f}".rstrip("0").rstrip("."))


def _attributes(pen: Pen, scale: float) -> str:
    attributes = f'class="{pen.name}" fill="{pen.fill}"'
    if pen.width:
        dashes = " ".join(_number(dash * scale) for dash in pen.dashes)
        attributes += f' stroke="{pen.colour}" stroke-width="{_number(pen.width * scale, 3)}"'
        attributes += f' stroke-dasharray="{dashes}"' if dashes else ' stroke-linecap="round"'
    return attributes


def _element(item: Item, scale: float) -> str:
    if isinstance(item, Stroke):
        return _path(item, scale)
    if isinstance(item, Dot):
        x, y = (_number(coordinate * scale, 6 if item.name else 2) for coordinate in item.centre)
        name = escape(item.name).replace("&#x27;", "'")  # primes stay legible
        attribute = f' data-point="{name}"' if name else ""
        return f'<circle{attribute} cx="{x}" cy="{y}" r="{_number(item.radius * scale)}"/>'
    return _text(item, scale)


def _path(stroke: Stroke, scale: float) -> str:
    onward, end = "C" if stroke.curved else "L", "Z" if stroke.closed else ""
    commands = []
    for path in stroke.paths:
        start, *rest = [f"{x * scale:.2f} {y * scale:.2f}" for x, y in path]
        commands.append(f"M{start}{onward}{' '.join(rest)}{end}")
    return f'<path d="{_finite("".join(commands))}"/>'


def _text(text: Text, scale: float) -> str:
    lettering, spans = text.lettering, []
    x = rise = 0.0
    for run in lettering.runs:
        attributes = _FACES[run.face]
        if run.size != lettering.size:
            attributes += f' font-size="{_number(run.size * scale)}"'
        if abs(run.x - x) > 0.005:
            attributes += f' dx="{_number((run.x - x) * scale)}"'
        if run.rise != rise:
            attributes += f' dy="{_number((rise - run.rise) * scale)}"'
        words = escape(run.text, quote=False)
        spans.append(f"<tspan{attributes}>{words}</tspan>" if attributes else words)
        x, rise = run.x + run.width, run.rise
    place = f'x="{_number(text.x * scale)}" y="{_number(text.y * scale)}"'
    look = f'font-size="{_number(lettering.size * scale)}" fill="{text.colour}"'
    return f"<text {place} {look}>{''.join(spans)}</text>"
