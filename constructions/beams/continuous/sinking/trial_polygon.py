"""Ostenfeld's trial polygon for the J verticals (1905, Abb. 6 and 17), for a short beam on soft springs.

Each step multiplies an error by about 1/6κ, with κ = k·EI/l³.
"""

from collections.abc import Sequence

from msgspec.structs import replace

from constructions.beams.continuous import wording
from constructions.beams.continuous.homology_centres import Joint
from constructions.beams.continuous.sinking.direction_figures import DirectionFigures
from constructions.beams.continuous.sinking.incidences import Incidences
from constructions.beams.continuous.sinking.j_and_k_points import CalculatedFixedPoints
from constructions.beams.continuous.spans import Hold, Spans
from constructions.beams.shared.moment_funicular import ClosingSide
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Line, Point

MOST_SPANS = 5
SOFT = 0.01  # the least κ

_SECOND_CORNER = Formula("X * second / first", wording.SECOND_CORNER)


def softness(spans: Spans) -> list[float]:
    """κ for each spring, against each span beside it."""
    c = spans.c
    return [
        c.value(end.node.sinking) / (2 * c.value(end.weight) * c.value(spans[end.span].length) ** 2)
        for end in spans.ends
        if end.node.sinking is not None
    ]


def has_trial_polygon(fixed: CalculatedFixedPoints) -> bool:
    spans, holds = fixed.spans, fixed.spans.holds
    if not 3 <= len(spans) <= MOST_SPANS or spans.beam.hinges:
        return False
    are_alike = holds.first is Hold.PINNED and holds.inner in ({Hold.PINNED}, {Hold.TURNING})
    all_sink = all(end.node.sinking is not None for end in spans.ends[1:-1])
    first_corner = fixed.c.value(fixed.unloaded[fixed.equations.unknown[spans[0].right]])
    return are_alike and all_sink and min(softness(spans)) >= SOFT and abs(first_corner) > 1e-7


class TrialPolygon:
    """A closing line of the unloaded beam. The last inner support gives no side, and so is a check."""

    def __init__(
        self, fixed: CalculatedFixedPoints, joints: Sequence[Joint], directions: DirectionFigures
    ) -> None:
        c, spans = fixed.c, fixed.spans
        self.c, self.spans, self.directions = c, spans, directions
        self.is_stepped = Hold.TURNING in spans.holds.inner
        self.sides: list[ClosingSide] = []
        self._lines: list[Line] = []
        self.incidences = Incidences(directions, self._lines, {end: end.u_foot for end in spans.ends[1:-1]})
        with c.stage(wording.trial_start(self.is_stepped)):
            self._start(fixed)
        with c.stage(wording.trial_step(self.is_stepped)):
            for joint in joints[:-1]:
                self._add_side_beyond(self._direction_from(joint))
        with c.stage(wording.TRIAL_CROSSINGS):
            self.feet = [c.meet(line, c.x_axis) for line in self._lines[1:]]

    def _add_side(self, line: Line, start: Point) -> None:
        support = self.spans[len(self.sides)].right.node
        self._lines.append(line)
        self.sides.append(ClosingSide(line, start, self.c.meet(line, support.station.vertical)))

    def _start(self, fixed: CalculatedFixedPoints) -> None:
        """Any first side, and the next corner in its calculated ratio to the first."""
        c, first, second = self.c, self.spans[0], self.spans[1]
        height = c.choose("trial polygon.first corner", 1.0)
        self._add_side(c.join(first.left.foot, c.lay_off(first.right.foot, height, c.down)), first.left.foot)
        following = second.left if self.is_stepped else second.right
        at_first, at_second = (
            fixed.unloaded[fixed.equations.unknown[end]] for end in (first.right, following)
        )
        moment = c.calculate(_SECOND_CORNER, X=height, first=at_first, second=at_second)
        corner = c.lay_off(following.foot, moment, c.down)
        if self.is_stepped:
            self._add_side(c.parallel(self._direction_after_first_step(corner), corner), corner)
        else:
            self._add_side(c.join(self.sides[0].right, corner), self.sides[0].right)

    def _direction_after_first_step(self, corner: Point) -> Line:
        """The step's ray gives S', that gives q', and q'h is the direction."""
        c, end = self.c, self.spans[0].right
        characteristic = c.meet(c.join(corner, self.incidences.on_step_vertical(end)), end.u_vertical)
        half = self.directions.half(end, self._lines)
        q = self.directions.carry_into(half.s, (characteristic, end.u_foot))
        self.incidences.adopt(end, replace(half, q=q), characteristic)
        return c.join(q, end.foot)

    def _direction_from(self, joint: Joint) -> Line:
        """From the sides on both hands of a support: S'O gives S'', that gives s'', and so the next side."""
        c, end, incidences = self.c, joint.after, self.incidences
        through_centre = c.join(incidences.characteristic_point(joint.before), incidences.centre(joint))
        characteristic = c.meet(through_centre, end.u_vertical)
        half = self.directions.half(end, self._lines)
        s = self.directions.carry_into(half.q, (end.u_foot, characteristic))
        incidences.adopt(end, replace(half, s=s), characteristic)
        return c.join(half.corner, s)

    def _add_side_beyond(self, direction: Line) -> None:
        """It starts at the last corner, or across a step on the ray from S'."""
        c, start = self.c, self.sides[-1].right
        if self.is_stepped:
            end = self.spans[len(self.sides) - 1].right
            half = self.directions.half(end, [*self._lines, direction])
            characteristic = self.directions.carry_from(half, end.u_foot)
            self.incidences.adopt(end, half, characteristic)
            ray = c.join(characteristic, self.incidences.on_step_vertical(end))
            start = c.meet(ray, end.node.station.vertical)
        self._add_side(c.parallel(direction, start), start)
