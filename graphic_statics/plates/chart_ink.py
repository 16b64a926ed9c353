"""Ink for the marks that are closed shapes or a chart's frame."""

import math
from collections.abc import Callable

from graphic_statics.drafting.marks import Mark, Role, Shape
from graphic_statics.drafting.quantities import round_up, spell
from graphic_statics.geometry.projective import cartesian
from graphic_statics.plates import style
from graphic_statics.plates.figure_ink import FigureInk
from graphic_statics.plates.ink import XY, Stroke, Text, outline, traced

_QUARTER_CIRCLE = 0.5523  # how far a cubic's control points stand along its end tangents


def _draw_oval(ink: FigureInk, mark: Mark) -> None:
    centre, first, second = (complex(*point) for point in ink.points(mark))
    radii, path = [first - centre, second - centre], [first]
    for _ in range(4):
        path += [
            centre + radii[0] + _QUARTER_CIRCLE * radii[1],
            centre + radii[1] + _QUARTER_CIRCLE * radii[0],
        ]
        path.append(centre + radii[1])
        radii = [radii[1], -radii[0]]
    ink.add(Stroke(style.PENS[mark.role], [[(z.real, z.imag) for z in path]], curved=True))


def _draw_region(ink: FigureInk, mark: Mark) -> None:
    fill = style.MASK if mark.shape is Shape.HOLE else style.REGIONS.get(mark.role, style.TINTS[1])
    corners = ink.points(mark)
    if all(map(ink.window.grown(0.01).holds, corners)):
        ink.background += traced([outline(fill, corners)], ink.origin)


def _ticks(low: float, high: float, drawn: float, pitch: float) -> list[float]:
    step = round_up(pitch * (high - low) / drawn, (1, 2, 5))
    return [step * index for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _draw_chart(ink: FigureInk, mark: Mark) -> None:
    (left, bottom), (right, top) = ink.points(mark)
    (x0, y0), (x1, y1) = (cartesian(ink.values[point]) for point in mark.points)
    grid: list[list[XY]] = []
    for value in _ticks(x0, x1, right - left, 15.0):
        x, text = left + (value - x0) * ink.view.x_scale, ink.typesetter.set(spell(value), style.SMALL)
        grid.append([(x, top), (x, bottom + 1.0)])
        ink.add(Text(text, x - text.width / 2, bottom + 4.4, style.BLACK))
    for value in _ticks(y0, y1, bottom - top, 9.0):
        y, text = bottom - (value - y0) * ink.view.y_scale, ink.typesetter.set(spell(value), style.SMALL)
        grid.append([(left - 1.0, y), (right, y)])
        ink.add(Text(text, left - 1.8 - text.width, y + 1.0, style.BLACK))
    ink.background.append(Stroke(style.GRID, grid, origin=ink.origin))
    ink.add(outline(style.PENS[Role.AXIS], [(left, top), (right, top), (right, bottom), (left, bottom)]))
    across, up = (ink.typesetter.set(title, style.TEXT) for title in mark.label.split("|"))
    ink.add(
        Text(across, (left + right - across.width) / 2, bottom + 9.0, style.BLACK),
        Text(up, left - 6.0, top - 2.6, style.BLACK),
    )


DRAWN_BY: dict[Shape, Callable[[FigureInk, Mark], None]] = {
    Shape.OVAL: _draw_oval,
    Shape.REGION: _draw_region,
    Shape.HOLE: _draw_region,
    Shape.CHART: _draw_chart,
}
