"""A chart of calculated curves."""

import math
from collections.abc import Sequence

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import round_up, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale
from graphic_statics.drafting.steps import Point

XY = tuple[float, float]


class Chart:
    def __init__(self, c: Construction, name: str, title: str, share: float = 5.0, *, formula: str) -> None:
        """`formula` is how the plate writes what gives its curves."""
        self.c, self._places = c, list[XY]()
        self.worked_out = c.working_out(formula)
        self.figure = c.figure(Figure(name, title, Scale("abscissa"), Scale(f"{name} ordinate"), share))

    def _points(self, places: Sequence[XY]) -> list[Point]:
        self._places += places
        return [self.c.point(self.c.constant(x), self.worked_out(y)) for x, y in places]

    def curve(self, role: Role, places: Sequence[XY], label: str = "", phrase: str = "") -> list[Point]:
        points = self._points(places) if len(places) > 1 else []
        if points:
            self.c.draw(self.figure, role, *points, label=label, phrase=phrase)
        return points

    def region(self, role: Role, places: Sequence[XY]) -> None:
        if len(places) > 2:
            self.c.mark(self.figure, Shape.REGION, role, *self._points(places))

    def point(self, role: Role, place: XY, name: str, label: str | None = None, phrase: str = "") -> Point:
        (point,) = self._points([place])
        self.c.mark_point(self.figure, role, point, name, label, phrase=phrase)
        return point

    def words(self, place: XY, text: str) -> None:
        (point,) = self._points([place])
        self.c.mark(self.figure, Shape.VALUE, Role.AXIS, point, point, label=text)

    def frame(self, abscissa: str, ordinate: str, from_zero: bool = True) -> Figure:
        """Frame what has been drawn, between round numbers."""
        corners = []
        for values in zip(*(self._places or [(1.0, 1.0)]), strict=True):
            low, high = (
                min(*values, 0.0 if from_zero else values[0]),
                max(*values, 0.0 if from_zero else values[0]),
            )
            step = round_up((high - low or abs(high)) / 12, (1, 2, 5))
            corners.append(
                (
                    step * math.floor(low / step + 1e-9),
                    step * max(math.ceil(high / step - 1e-9), math.floor(low / step) + 1),
                )
            )
        ends = self._points([(corners[0][end], corners[1][end]) for end in (0, 1)])
        self.c.mark(self.figure, Shape.CHART, Role.AXIS, *ends, label=f"{abscissa}|{ordinate}")
        return self.figure


def spaced(start: float, end: float, steps: int) -> list[float]:
    return [start + (end - start) * step / steps for step in range(steps + 1)]


def number_row(head: str, values: Sequence[float], size: float) -> Row:
    return Row([head, *(spell(value, size) for value in values)])
