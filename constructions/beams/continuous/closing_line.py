"""The closing line, drawn back through the points J, and carried over to the funicular.

Ostenfeld 1905: section I for rigid supports, and section III for those that turn, where the line steps.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property

from msgspec import Struct

from constructions.beams.continuous import wording
from constructions.beams.continuous.homology_centres import Homologies, Joint
from constructions.beams.continuous.j_and_k_points import (
    FixedPoint,
    K,
    find_fixed_points,
    find_fixed_verticals,
    known_point,
)
from constructions.beams.continuous.spans import End, Hold, Spans
from constructions.beams.shared.moment_funicular import ClosingSide, Closure
from graphic_statics.drafting.steps import Line, Number, Point

_STIFFEST = 1e-3  # τ over w; for a stiffer support the ray from S'' is too short to draw from


def close_through_j(homologies: Homologies, j_points: Sequence[FixedPoint]) -> list[ClosingSide]:
    """From the right end. Each side passes through its J, and through a point that the last side gives."""
    spans, c = homologies.spans, homologies.spans.c
    sides: list[ClosingSide] = []
    for span, j in zip(reversed(spans), reversed(j_points), strict=True):
        end = span.right
        if not sides or end.hold is Hold.FIXED:
            through = known_point(homologies, end)[0]
        elif end.hold is Hold.TURNING:
            through = _across_step(homologies, homologies.joints[end.span], sides[-1].line)
        else:
            through = sides[-1].left
        line = c.join(j.point, through)
        right = through if end.hold is Hold.PINNED else c.meet(line, end.node.station.vertical)
        sides.append(ClosingSide(line, c.meet(line, span.left.node.station.vertical), right))
    return sides[::-1]


def _across_step(homologies: Homologies, joint: Joint, following: Line) -> Point:
    """A point of the side before a support that turns, from the side after it."""
    c, after = homologies.spans.c, joint.after
    assert after.node.turning is not None
    if c.value(after.node.turning) < _STIFFEST * c.value(after.weight):
        on_u = c.meet(following, after.u_vertical)
        return c.meet(c.join(on_u, homologies.centres[joint]), joint.before.u_vertical)
    on_y = c.meet(following, c.parallel(c.y_axis, after.step_foot))
    return c.meet(c.join(homologies.characteristic_points[after], on_y), after.node.station.vertical)


def carry_to_funicular(spans: Spans, closing: Sequence[ClosingSide]) -> list[ClosingSide]:
    """The same line against the funicular, with a side for each overhang too."""
    c, funicular = spans.c, spans.funicular
    carried: dict[Point, Point] = {}
    sides = []
    with c.stage(wording.CARRY_OVER):
        for span, side in zip(spans, closing, strict=True):
            for end, tip in ((span.left, side.left), (span.right, side.right)):
                if tip not in carried:
                    ordinate = c.scaled(c.rise(end.foot, tip), over=funicular.distance)
                    carried[tip] = c.lay_off(funicular.point_at(end.node.index), ordinate, c.up)
            left, right = carried[side.left], carried[side.right]
            sides.append(ClosingSide(c.join(left, right), left, right))
    for number, side in spans.overhang_sides.items():
        sides.insert(number, side)
    return sides


class Corner(Struct, gc=False):
    """Where a closing line cuts a support's vertical."""

    end: End
    point: Point
    primes: str = ""  # only where the line steps

    def name(self, letter: str) -> str:
        return f"{letter}{self.primes}{self.end.node.number}"


def support_corners(spans: Spans, closing: Sequence[ClosingSide]) -> list[Corner]:
    """An inner support that holds rotation has one on each side."""
    corners = [Corner(spans[0].left, closing[0].left)]
    for span, side in zip(spans, closing, strict=True):
        if span.right.hold is Hold.PINNED or span is spans[-1]:
            corners.append(Corner(span.right, side.right))
        else:
            following = span.right.span + 1
            corners.append(Corner(span.right, side.right, "'"))
            corners.append(Corner(spans[following].left, closing[following].left, "''"))
    return corners


class Fidler(Closure):
    """The closing line of a beam whose supports do not sink, with what it was drawn from."""

    def __init__(
        self,
        heights: Mapping[End, Number],
        homologies: Homologies,
        j_points: list[FixedPoint],
        closing: list[ClosingSide],
    ) -> None:
        self.spans = spans = homologies.spans
        self.heights, self.homologies, self.j_points, self.closing = heights, homologies, j_points, closing
        super().__init__(spans.funicular, carry_to_funicular(spans, closing), wording.CARRY_OVER)

    @cached_property
    def k_points(self) -> list[FixedPoint]:
        """From left to right. They are only a check, so no result waits for them."""
        with self.spans.c.stage(wording.K_VERTICALS):
            verticals = find_fixed_verticals(self.spans, self.homologies.joints, K)
        with self.spans.c.stage(wording.K_POINTS):
            return find_fixed_points(self.homologies, verticals)[::-1]

    def fixed_points(self) -> list[tuple[str, Point]]:
        return [(each.vertical.name, each.point) for each in (*self.j_points, *self.k_points)]
