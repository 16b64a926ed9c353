"""The joints of the body, between the stone's bed and the base (Brabandt 1910, §32)."""

from constructions.abutment import wording
from constructions.abutment.joint import Joint, JointLine
from constructions.abutment.site import Site
from constructions.abutment.stone import Stone
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.inertia_circle import unit_vector

_PARTS = 5
_WIDTH = Formula(f"top + (bottom - top) * n / {_PARTS}", "$d$ = $d_0$ + ($d_5$ − $d_0$)·$n$/5")


class Body:
    def __init__(self, site: Site, stone: Stone, base: Joint) -> None:
        c = site.c
        self.c, self.site, self.stone, self.base = c, site, stone, base
        with c.stage(wording.RADIATE):
            self.centre = c.meet(stone.bed.line.line, base.line.line)
            self.foot = c.divide(*base.edges, c.constant(0.5))
            self.stations = [
                c.divide(stone.centre, self.foot, c.constant(n / _PARTS)) for n in range(1, _PARTS)
            ]
            ways = [self._towards_inner_edge(each) for each in self.stations]
        with c.stage(wording.CENTRE):
            pairs = zip(self.stations, ways, strict=True)
            self.joints = [self._balanced(number, *pair) for number, pair in enumerate(pairs, 1)]

    def _towards_inner_edge(self, station: Point) -> Point:
        """The centre may lie on either side of the body."""
        c = self.c
        (x, y), (u, v) = c.position(station), c.position(self.base.line.along)
        centre_x, centre_y = c.position(self.centre)
        if (centre_x - x) * u + (centre_y - y) * v >= 0:
            return unit_vector(c, station, self.centre)
        return unit_vector(c, self.centre, station)

    def _balanced(self, number: int, station: Point, way: Point) -> Joint:
        c, side = self.c, self.stone.side
        width = c.calculate(_WIDTH, top=side, bottom=self.base.width, n=c.constant(number))
        depth = c.distance(self.stone.centre, station)
        breadth = c.calculate("clamp(d + 2 * h, 0, t)", d=side, h=depth, t=self.base.breadth)
        by_trial = c.working_out("$σ_a$ = $σ_i$", [station, way, width, breadth])
        shift = by_trial(self._balancing_shift(station, way, c.value(width), c.value(breadth)))
        return _shifted(self.site, station, way, shift, width, breadth)

    def _balancing_shift(self, station: Point, way: Point, width: float, breadth: float) -> float:
        def imbalance(shift: float) -> float:
            scrap = self.site.on_scrap()
            c = scrap.c
            points = [c.point(*map(c.constant, self.c.position(each))) for each in (station, way)]
            joint = _shifted(scrap, points[0], points[1], *map(c.constant, (shift, width, breadth)))
            return c.value(joint.pressures[0]) - c.value(joint.pressures[1])

        low, high = -width, width
        for _halving in range(20):
            middle = (low + high) / 2
            low, high = (low, middle) if imbalance(middle) > 0 else (middle, high)
        return (low + high) / 2


def _shifted(site: Site, station: Point, way: Point, shift: Number, width: Number, breadth: Number) -> Joint:
    c = site.c
    outer = c.lay_off(station, c.calculate("s - d / 2", s=shift, d=width), way)
    inner = c.lay_off(station, c.calculate("s + d / 2", s=shift, d=width), way)
    return Joint(site, JointLine.through(c, outer, inner), inner, breadth)
