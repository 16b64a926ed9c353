"""The arch's reaction intersection line, and the load divides of a joint on it (Brabandt 1910, §28)."""

import math
from bisect import bisect
from itertools import pairwise

from constructions.abutment import wording
from constructions.abutment.carried_arch import CarriedArch
from constructions.abutment.joint import Joint
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Line, Point
from graphic_statics.locale import _
from graphic_statics.primitives.influence_line import InfluenceLine

CHORD_ERROR = 0.005  # of the span: the most that a divide is off, since the line is drawn in chords
_LEAST_CHORDS = 48
_VERTICAL = Formula("1 - x / l + H * slope", "$A$ = 1 − $x$/$l$ + $H$·tan $α$")
_UNIT_PRESSURE = "6 * (A * p - H * q) / (t * d**2)"


class IntersectionLine:
    """Where a single load meets its reactions, for loads at and between the posts."""

    def __init__(self, c: Construction, arch: CarriedArch) -> None:
        self.c = c
        self.posts = [c.constant(x) for x in arch.posts]
        slope = c.constant(arch.slope)
        steps = max(2, math.ceil(_LEAST_CHORDS / (len(self.posts) - 1)))
        with c.stage(wording.INTERSECTIONS):
            from_arch = c.working_out(_("$H$ from the arch's $H$ line"))
            self.thrusts = [from_arch(each) for each in arch.thrusts]
            self.verticals = [
                c.calculate(_VERTICAL, x=x, l=self.posts[-1], H=thrust, slope=slope)
                for x, thrust in zip(self.posts, self.thrusts, strict=True)
            ]
            feet = [c.point(x, c.zero) for x in self.posts]
            tips = list(map(c.point, self.thrusts, self.verticals))
            self.points = [
                self._above(c.divide(*panel, ratio), c.divide(*reactions, ratio))
                for panel, reactions in zip(pairwise(feet), pairwise(tips), strict=True)
                for ratio in (c.constant(step / steps) for step in range(steps))
            ][1:]  # a load on the hinge lies along its reaction

    def _above(self, foot: Point, reaction: Point) -> Point:
        c = self.c
        return c.meet(c.join(c.origin, reaction), c.parallel(c.y_axis, foot))

    def chord_over(self, x: float) -> Line:
        after = bisect([self.c.position(each)[0] for each in self.points], x, 1, len(self.points) - 1)
        return self.c.join(self.points[after - 1], self.points[after])


class EdgeDivides:
    """For the outer (0) or the inner (1) edge of a joint."""

    def __init__(self, intersections: IntersectionLine, joint: Joint, edge: int) -> None:
        c = joint.c
        self.third = joint.thirds[1 - edge]
        with c.stage(wording.LINES):
            self.influence = self._influence_line(intersections, joint, edge)
            self.zeros = self.influence.divides()
        with c.stage(wording.DIVIDES):
            self.ray = c.join(self.third, c.origin)
            # A zero only tells which of the line's chords the ray crosses.
            chords = [intersections.chord_over(c.position(each)[0]) for each in self.zeros]
            self.points = [c.meet(self.ray, chord) for chord in chords]

    def _influence_line(self, intersections: IntersectionLine, joint: Joint, edge: int) -> InfluenceLine:
        c = joint.c
        ends = (self.third, c.origin) if edge else (c.origin, self.third)  # the edges turn opposite ways
        run, rise = c.run(*ends), c.rise(*ends)
        formula = Formula(_UNIT_PRESSURE, "$η$ = 6$M_k$/($t$·$d$²)")
        ordinates = [
            c.calculate(formula, A=vertical, H=thrust, p=run, q=rise, t=joint.breadth, d=joint.width)
            for vertical, thrust in zip(intersections.verticals, intersections.thrusts, strict=True)
        ]
        return InfluenceLine(c, intersections.posts, ordinates)
