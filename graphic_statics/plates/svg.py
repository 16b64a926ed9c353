"""Writing a laid-out plate as SVG, with 1 mm as its unit. No other module knows svgwrite."""

import base64
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any
from xml.etree import ElementTree

import svgwrite

from graphic_statics.plates.ink import Dot, Drawing, Item, Stroke, Text
from graphic_statics.plates.style import WHITE, Pen
from graphic_statics.plates.typesetting import printable

FONTS = "Liberation Serif, Times New Roman, Times, serif"
LOOK = {
    "font-family": FONTS,
    "stroke-linejoin": "round",
    "style": "font-kerning:none;font-variant-ligatures:none",
}
_FACES = {"regular": {}, "italic": {"font-style": "italic"}, "bold": {"font-weight": "bold"}}


def to_svg(
    drawing: Drawing, title: str, photograph: bytes = b"", to_draw: Sequence[Item] | None = None
) -> str:
    """A JPEG `photograph` lies under the drawing, and what a student has `to_draw` over it."""
    width, height = _number(drawing.width), _number(drawing.height)
    svg = svgwrite.Drawing(size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False)
    svg.update(LOOK | {"xml:space": "preserve"})  # or some viewers drop the spaces between runs of text
    svg.set_desc(title=printable(title))
    svg.add(svg.rect(size=(width, height), fill=WHITE))
    if photograph:
        svg.add(
            svg.image(f"data:image/jpeg;base64,{base64.b64encode(photograph).decode()}", size=(width, height))
        )
    svg.elements += _Writer(svg, drawing.magnification).groups(drawing.items)
    if to_draw is not None:
        svg.add(svg.g(id="to-draw")).elements += _Writer(svg, drawing.magnification).groups(to_draw)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{_in_lines(svg.get_xml())}'


def fragments(parts: Iterable[Sequence[Item]]) -> Iterator[str]:
    """The elements of each part, for a page to put inside an `svg` of its own."""
    writer = _Writer(svgwrite.Drawing(debug=False), 1.0, name_attribute="data-name")
    for items in parts:
        yield "".join(group.tostring() for group in writer.groups(items))


def _in_lines(root: ElementTree.Element) -> str:
    """An element to a line keeps a plate's history legible. A point's name comes first."""
    for parent in (root, *root.iter("g")):
        parent.text = "\n"
        for child in parent:
            child.tail = "\n"
    for circle in root.iter("circle"):
        if name := circle.get("data-point"):
            circle.attrib = {"data-point": name} | circle.attrib
    return ElementTree.tostring(root, encoding="unicode") + "\n"


def _finite(digits: str) -> str:
    if "n" in digits:  # as in nan and inf
        raise FloatingPointError("a plate may hold only finite numbers")
    return digits


def _number(value: float, decimals: int = 2) -> str:
    return _finite(f"{value:.{decimals}f}".rstrip("0").rstrip("."))


class _Writer:
    def __init__(self, factory: Any, scale: float, name_attribute: str = "data-point") -> None:
        self._make, self._scale, self._name_attribute = factory, scale, name_attribute

    def groups(self, items: Iterable[Item]) -> Iterator[Any]:
        for pen, alike in groupby(items, key=lambda item: None if isinstance(item, Text) else item.pen):
            group = self._make.g()
            group.attribs.update(self._look(pen) if pen else {"class": "lettering"})
            group.elements += map(self._element, alike)
            yield group

    def _length(self, value: float, decimals: int = 2) -> str:
        return _number(value * self._scale, decimals)

    def _look(self, pen: Pen) -> dict[str, str]:
        look = {"class": pen.name, "fill": pen.fill}
        if pen.width:
            look |= {"stroke": pen.colour, "stroke-width": self._length(pen.width, 3)}
            dashes = " ".join(map(self._length, pen.dashes))
            look |= {"stroke-dasharray": dashes} if dashes else {"stroke-linecap": "round"}
        return look

    def _element(self, item: Item) -> Any:
        if isinstance(item, Stroke):
            return self._path(item)
        return self._circle(item) if isinstance(item, Dot) else self._text(item)

    def _circle(self, dot: Dot) -> Any:
        centre = [self._length(coordinate, 6 if dot.name else 2) for coordinate in dot.centre]
        circle = self._make.circle(centre, self._length(dot.radius))
        if dot.name:
            circle.attribs[self._name_attribute] = dot.name
        return circle

    def _path(self, stroke: Stroke) -> Any:
        onward, end = "C" if stroke.curved else "L", "Z" if stroke.closed else ""
        scale, commands = self._scale, []
        for path in stroke.paths:
            start, *rest = [f"{x * scale:.2f} {y * scale:.2f}" for x, y in path]
            commands.append(f"M{start}{onward}{' '.join(rest)}{end}")
        return self._make.path(_finite("".join(commands)))

    def _text(self, text: Text) -> Any:
        lettering, element = text.lettering, self._make.text("")
        element.attribs.update({"x": self._length(text.x), "y": self._length(text.y), "fill": text.colour})
        element.attribs["font-size"] = self._length(lettering.size)
        x = rise = 0.0
        for number, run in enumerate(lettering.runs):
            look = dict(_FACES[run.face])
            if run.size != lettering.size:
                look["font-size"] = self._length(run.size)
            if abs(run.x - x) > 0.005:
                look["dx"] = self._length(run.x - x)
            if run.rise != rise:
                look["dy"] = self._length(rise - run.rise)
            if look or number:
                element.add(self._make.tspan(run.text)).attribs.update(look)
            else:
                element.text = run.text
            x, rise = run.x + run.width, run.rise
        return element
