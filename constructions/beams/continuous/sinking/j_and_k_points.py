"""The fixed points on supports that sink, calculated as Ostenfeld calculates J₂ (1905, eq. 23 and 24).

Each depends on the whole beam. It can lie outside its span, or at infinity.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property

from constructions.beams.continuous import wording
from constructions.beams.continuous.sinking.equations import Equations
from constructions.beams.continuous.spans import End, Span
from graphic_statics.drafting.steps import Number, Point

_FADED = 1e-100  # the effect of one end, far along the beam
_LEVEL = 1e-7


class CalculatedFixedPoints:
    def __init__(self, equations: Equations, heights: Mapping[End, Number]) -> None:
        self.c, self.spans, self.equations = equations.c, equations.spans, equations
        # The unknowns under the loads, and those for a moment at the right end alone.
        self.loaded, self.unloaded = equations.solve(
            equations.loaded(heights), equations.unloaded(self.spans.ends[-1])
        )

    @cached_property
    def j_points(self) -> list[Point | None]:
        with self.c.stage(wording.CALCULATED_J_AND_K):
            return [self._fixed_point(span, self.unloaded) for span in self.spans]

    @cached_property
    def k_points(self) -> list[Point | None]:
        with self.c.stage(wording.CALCULATED_J_AND_K):
            (unloaded,) = self.equations.solve(self.equations.unloaded(self.spans.ends[0]))
            return [self._fixed_point(span, unloaded) for span in self.spans]

    def _fixed_point(self, span: Span, unloaded: Sequence[Number]) -> Point | None:
        """On the loaded side, where the unloaded one crosses the axis."""
        c, unknown = self.c, self.equations.unknown
        left, right = (unloaded[unknown[end]] for end in span.ends)
        if max(abs(c.value(left)), abs(c.value(right))) < _FADED:
            return None
        corners = [c.lay_off(end.foot, self.loaded[unknown[end]], c.down) for end in span.ends]
        side = c.join(*corners)
        if abs(c.value(left) - c.value(right)) <= _LEVEL * abs(c.value(right)):
            # The side can only move parallel to itself.
            return c.meet(side, c.parallel(side, c.lay_off(corners[0], c.one, c.up)))
        tips = [
            c.lay_off(end.foot, c.calculate("X / (abs(p) + abs(q))", X=moment, p=left, q=right), c.down)
            for end, moment in zip(span.ends, (left, right), strict=True)
        ]
        return c.meet(side, c.parallel(c.y_axis, c.meet(c.join(*tips), c.x_axis)))
