"""A joint of the abutment: where its limiting resultants cut it, and its pressures (Brabandt 1910, §28)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.abutment import wording
from constructions.abutment.resultants import Resultant, compose, earth_over, worst_about
from constructions.abutment.site import Site
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.inertia_circle import unit_vector

_PRESSURE = Formula("6 * N * e / (t * d**2)", "$σ$ = 6$N$·$e$/($t$·$d$²)")
_FROM_LATERAL = Formula("3 * M * h / (d * t**2)", "Δ$σ$ = 3$M$·$h'$/($d$·$t$²)")


def length_along(c: Construction, start: Point, end: Point, way: Point) -> Number:
    """The distance between two points, negative if it runs against the vector `way`."""
    return c.calculate(
        "d * (1 - 2 * (x * u + y * v < 0))",
        d=c.distance(start, end),
        x=c.run(start, end),
        y=c.rise(start, end),
        u=c.run(c.origin, way),
        v=c.rise(c.origin, way),
    )


class MeanRay:
    """From the origin to the midpoint of two forces' tips. Across it, their shears are equal and opposite."""

    def __init__(self, c: Construction, resultants: Sequence[Resultant]) -> None:
        self.tips = [each.corners[-1] for each in resultants]
        self.middle = c.divide(self.tips[0], self.tips[1], c.constant(0.5))
        self.line = c.join(c.origin, self.middle)
        self.way = unit_vector(c, c.origin, self.middle)
        self.across = c.point(c.rise(self.way, c.origin), c.run(c.origin, self.way))


class Cut(Struct):
    """A resultant where it meets the line of a joint."""

    resultant: Resultant
    point: Point
    distance: Number  # from the outer edge
    foot: Point  # in the force polygon, between the normal force and the shear
    normal: Number
    shear: Number  # towards the inner edge


class JointLine:
    def __init__(self, c: Construction, outer: Point, line: Line, along: Point) -> None:
        """`along` is the unit vector from the outer edge to the inner one."""
        self.c, self.outer, self.line, self.along = c, outer, line, along
        self.away = c.point(c.rise(c.origin, along), c.run(along, c.origin))  # from the hinge
        self.normal = c.perpendicular(line, c.origin)

    @classmethod
    def through(cls, c: Construction, outer: Point, inner: Point) -> "JointLine":
        return cls(c, outer, c.join(outer, inner), unit_vector(c, outer, inner))

    def cut_by(self, resultant: Resultant) -> Cut:
        c, tip = self.c, resultant.corners[-1]
        with c.stage(wording.CUT):
            point = c.meet(resultant.line, self.line)
            foot = c.meet(self.normal, c.parallel(self.line, tip))
            return Cut(
                resultant,
                point,
                distance=length_along(c, self.outer, point, self.along),
                foot=foot,
                normal=length_along(c, c.origin, foot, self.away),
                shear=length_along(c, foot, tip, self.along),
            )

    def from_hinge(self) -> Number:
        return length_along(self.c, self.c.origin, self.c.meet(self.line, self.normal), self.away)


class Loaded(Struct):
    """A joint under one resultant. Each list is for the outer and the inner edge."""

    cut: Cut
    levers: list[Number]  # about the third point that is remote from the edge
    pressures: list[Number]  # without the transverse force


class Joint:
    def __init__(
        self,
        site: Site,
        line: JointLine,
        inner: Point,
        breadth: Number,
        set_out_for: Sequence[Cut] = (),
        is_buried: bool = True,
    ) -> None:
        """It finds its own limiting cases, which may be the two that it was `set_out_for`."""
        c = site.c
        self.c, self.site, self.line, self.breadth, self.is_buried = c, site, line, breadth, is_buried
        self.edges = line.outer, inner
        self.width = c.distance(*self.edges)
        self._set_out_for = list(set_out_for)
        with c.stage(wording.PRESSURES):
            self.thirds = [c.divide(*self.edges, c.constant(n / 3)) for n in (1, 2)]
            self.from_lateral = c.zero
            if site.lateral is not None:
                lever = c.calculate("abs(h)", h=line.from_hinge())
                self.from_lateral = c.calculate(
                    _FROM_LATERAL, M=site.lateral, h=lever, d=self.width, t=breadth
                )
        self.limits = [self._limit(0, self.thirds[1], 1), self._limit(1, self.thirds[0], -1)]
        self.pressures = [
            c.total((each.pressures[edge], self.from_lateral)) for edge, each in enumerate(self.limits)
        ]

    @property
    def cuts(self) -> list[Cut]:
        return [each.cut for each in self.limits]

    @property
    def is_as_set_out(self) -> bool:
        return self.cuts == self._set_out_for

    @property
    def greatest_pressure(self) -> float:
        return max(map(self.c.value, self.pressures))

    def turned_most(self, point: Point, sign: int, drawn: Cut | None = None) -> Loaded:
        """Under the case that turns most about a point, anticlockwise (1) or not."""
        site, outer = self.site, self.edges[0] if self.is_buried else None
        case = worst_about(site, point, sign, outer, self.breadth)
        if drawn and drawn.resultant.case.acts_like(case):
            return self._under(drawn)
        earth = None if outer is None else earth_over(site, outer, self.breadth, case.is_surcharged)
        return self._under(self.line.cut_by(compose(site, case, earth, (point, *self.edges))))

    def _limit(self, edge: int, third: Point, sign: int) -> Loaded:
        return self.turned_most(third, sign, self._set_out_for[edge] if self._set_out_for else None)

    def _under(self, cut: Cut) -> Loaded:
        c, along = self.c, self.line.along
        with c.stage(wording.PRESSURES):
            levers = [
                length_along(c, cut.point, self.thirds[1], along),
                length_along(c, self.thirds[0], cut.point, along),
            ]
            pressures = [
                c.calculate(_PRESSURE, N=cut.normal, e=e, t=self.breadth, d=self.width) for e in levers
            ]
        return Loaded(cut, levers, pressures)

    def tilt(self) -> Number:
        """In degrees, by which it falls towards the arch."""
        c = self.c
        return c.calculate("-angle(x, y)", x=c.run(*self.edges), y=c.rise(*self.edges))
