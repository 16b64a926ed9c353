"""Writing a laid-out plate as SVG, with 1 mm as its unit."""

import math
from itertools import groupby
from typing import Any

import svgwrite

from graphic_statics.plates.ink import XY, Dot, Drawing, Item, Stroke, Text
from graphic_statics.plates.style import WHITE, Pen
from graphic_statics.plates.typesetting import printable

FONTS = "Liberation Serif, Times New Roman, Times, serif"


def to_svg(drawing: Drawing, title: str) -> str:
    return _Writer(drawing).write(title)


def _number(value: float, decimals: int = 2) -> str:
    if not math.isfinite(value):
        raise ValueError("a plate may hold only finite numbers")
    digits = f"{value:.{decimals}f}".rstrip("0").rstrip(".")
    return "0" if digits == "-0" else digits


class _Writer:
    def __init__(self, drawing: Drawing) -> None:
        self._drawing, self._scale = drawing, drawing.magnification
        width, height = _number(drawing.width), _number(drawing.height)
        # The validator would refuse data-* attributes.
        self._svg = svgwrite.Drawing(
            size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False
        )

    def write(self, title: str) -> str:
        svg = self._svg
        svg.update(
            {
                "font-family": FONTS,
                "stroke-linejoin": "round",
                "style": "font-kerning:none;font-variant-ligatures:none",
            }
        )
        svg.set_desc(title=printable(title))
        svg.add(svg.rect(size=(_number(self._drawing.width), _number(self._drawing.height)), fill=WHITE))
        for pen, items in groupby(
            self._drawing.items, key=lambda item: None if isinstance(item, Text) else item.pen
        ):
            group = svg.add(svg.g(**(self._attributes(pen) if pen else {"class_": "lettering"})))
            for item in items:
                group.add(self._element(item))
        body: str = svg.tostring()
        return (
            '<?xml version="1.0" encoding="utf-8"?>\n'
            + body.replace("><g ", ">\n<g ").replace("><text ", ">\n<text ")
            + "\n"
        )

    def _length(self, value: float, decimals: int = 2) -> str:
        return _number(value * self._scale, decimals)

    def _attributes(self, pen: Pen) -> dict[str, str]:
        attributes = {"class_": pen.name, "fill": pen.fill}
        if pen.width:
            attributes |= {"stroke": pen.colour, "stroke_width": self._length(pen.width, 3)}
        if pen.dashes:
            attributes["stroke_dasharray"] = " ".join(map(self._length, pen.dashes))
        elif pen.width:
            attributes["stroke_linecap"] = "round"
        return attributes

    def _element(self, item: Item) -> Any:
        if isinstance(item, Stroke):
            return self._svg.path(" ".join(self._path(path, item) for path in item.paths))
        if isinstance(item, Dot):
            centre = [self._length(coordinate, 6 if item.name else 2) for coordinate in item.centre]
            return self._svg.circle(
                centre, self._length(item.radius), **({"data-point": item.name} if item.name else {})
            )
        return self._text(item)

    def _path(self, path: list[XY], stroke: Stroke) -> str:
        scale = self._scale
        start, *rest = [f"{_number(x * scale)} {_number(y * scale)}" for x, y in path]
        return f"M{start}{'C' if stroke.curved else 'L'}{' '.join(rest)}{'Z' if stroke.closed else ''}"

    def _text(self, text: Text) -> Any:
        lettering = text.lettering
        place = {"x": [self._length(text.x)], "y": [self._length(text.y)]}
        element = self._svg.text("", font_size=self._length(lettering.size), fill=text.colour, **place)
        x = rise = 0.0
        for index, run in enumerate(lettering.runs):
            attributes: dict[str, Any] = {}
            if run.face != "regular":
                attributes["font_style" if run.face == "italic" else "font_weight"] = run.face
            if run.size != lettering.size:
                attributes["font_size"] = self._length(run.size)
            if abs(run.x - x) > 0.005:
                attributes["dx"] = [self._length(run.x - x)]
            if run.rise != rise:
                attributes["dy"] = [self._length(rise - run.rise)]
            if index == 0 and not attributes:
                element.text = run.text
            else:
                element.add(self._svg.tspan(run.text, **attributes))
            x, rise = run.x + run.width, run.rise
        return element
