"""The base joint, from Brabandt's three conditions (1910, §29 and 31), and the body above it (§32)."""

import math
from itertools import pairwise

from constructions.abutment.hinge_forces import Case
from constructions.abutment.joint import Joint, Site
from constructions.abutment.stone import Stone
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.inertia_circle import unit_vector
from graphic_statics.sheets.chart import spaced

LENGTH = Stage(
    (
        "Repeat the construction for several lengths $m$, plot the edge pressure, and take the shortest "
        "that is allowable."
    ),
)
TILT = Stage("From $a$ draw the joint normal to $R_a$ + $R_i$. The two shears are then equal and opposite.")
WIDTH = Stage(
    "$N_a$ acts at $x$ from $a$, and $N_i$ further on by $y$. With $d$ = 3[$N_i$($x$ + $y$) + "
    "$N_a$·$x$]/(2$N_a$ + $N_i$) the edge pressures are equal."
)
RADIATE = Stage(
    "Extend the stone's bed and the base to their intersection, and draw the other joints towards it."
)
CENTRE = Stage(
    (
        "Let their width grow evenly, and their breadth at 45° under the stone. Shift each along itself "
        "until its edge pressures are equal."
    ),
)
BODY_JOINTS = 4
_LONGEST = 8.0  # times the depth and the stone's side together


class Base:
    """Set out for two limiting cases. Its `joint` then finds its own."""

    def __init__(self, c: Construction, site: Site, length: float, cases: list[Case]) -> None:
        problem = site.problem
        self.c, self.length, self.cases, breadth = c, c.constant(length), cases, c.constant(problem.breadth)
        outer = c.point(c.calculate("-m", m=self.length), c.constant(problem.rail - problem.depth))
        self.resultants = [
            site.resultant(c, each, site.earth(c, outer, breadth, each.is_surcharged)) for each in cases
        ]
        with c.stage(TILT):
            tips = [each.corners[-1] for each in self.resultants]
            self.middle = c.divide(tips[0], tips[1], c.constant(0.5))
            ray = unit_vector(c, c.origin, self.middle)
            along = c.point(c.rise(ray, c.origin), c.run(c.origin, ray))
            line = c.perpendicular(c.join(c.origin, self.middle), outer)
            self.cuts = [c.meet(each.line, line) for each in self.resultants]
        with c.stage(WIDTH):
            near, far = (_along(c, outer, cut, along) for cut in self.cuts)
            normals = [_along(c, c.origin, tip, ray) for tip in tips]
            width = c.calculate(
                "3 * (Ni * z + Na * x) / (2 * Na + Ni)", Na=normals[0], Ni=normals[1], x=near, z=far
            )
            if c.value(width) == 0:
                width = c.constant(-problem.depth)
            self.joint = Joint(c, site, (outer, c.lay_off(outer, width, along)), breadth)
        self.is_possible = min(map(c.value, (near, far, *normals))) > 0
        self.distance = c.value(_along(c, c.origin, outer, ray))


def _along(c: Construction, start: Point, end: Point, unit: Point) -> Number:
    return c.calculate(
        "x * u + y * v",
        x=c.run(start, end),
        y=c.rise(start, end),
        u=c.run(c.origin, unit),
        v=c.rise(c.origin, unit),
    )


class BaseSearch:
    """Trial constructions, each on a sheet of its own that is then thrown away."""

    def __init__(self, site: Site, stone: Stone) -> None:
        self.site, self._cases = site, [each.resultant.case for each in stone.bed.limits]
        value = stone.bed.c.value
        self._nearest = value(stone.clearance) + 1.5 * value(stone.height)
        self.longest = _LONGEST * (site.problem.depth + value(stone.side))

    def trial(self, length: float) -> Base | None:
        cases = self._cases
        for _ in range(12):
            base = Base(Construction(), self.site, length, cases)
            found = [each.resultant.case for each in base.joint.limits]
            if not base.is_possible or found == cases:
                break
            cases = found
        return base if base.is_possible and base.distance > self._nearest else None

    def pressure(self, length: float) -> float:
        base = self.trial(length)
        return base.joint.greatest_pressure if base else math.inf

    def shortest(self) -> float | None:
        allowable = self.site.problem.allowable.soil
        lengths = [self.longest * each**2 for each in spaced(0.0, 1.0, 32)]
        for low, high in pairwise(lengths):
            if self.pressure(high) <= allowable:
                for _ in range(34):
                    middle = (low + high) / 2
                    low, high = (low, middle) if self.pressure(middle) <= allowable else (middle, high)
                return high
        return None


def body_joints(c: Construction, site: Site, stone: Stone, base: Joint) -> tuple[Point, list[Joint]]:
    """The point that they radiate from, and the joints from the top down."""
    with c.stage(RADIATE):
        centre, foot = c.meet(stone.bed.line, base.line), c.divide(*base.edges, c.constant(0.5))
    joints = []
    for ratio in spaced(0.0, 1.0, BODY_JOINTS + 1)[1:-1]:
        with c.stage(RADIATE):
            through = c.divide(stone.centre, foot, c.constant(ratio))
            along = unit_vector(c, through, centre)
            turn = math.copysign(1.0, c.value(_along(c, c.origin, along, base.along)))
            along = c.lay_off(c.origin, c.constant(turn), along)
        with c.stage(CENTRE):
            width = c.calculate("a + (d - a) * r", a=stone.side, d=base.width, r=c.constant(ratio))
            breadth = c.calculate(
                "clamp(a + 2 * h, 0, t)", a=stone.side, h=c.distance(stone.centre, through), t=base.breadth
            )
            start, way = complex(*c.position(through)), complex(*c.position(along))
            shift = c.constant(_balancing_shift(site, start, way, c.value(width), c.value(breadth)))
            outer, inner = (
                c.lay_off(through, c.calculate(f"s {sign} d / 2", s=shift, d=width), along) for sign in "-+"
            )
            joints.append(Joint(c, site, (outer, inner), breadth))
    return centre, joints


def _balancing_shift(site: Site, through: complex, along: complex, width: float, breadth: float) -> float:
    def imbalance(shift: float) -> float:
        c = Construction()
        outer, inner = (
            c.point(c.constant(z.real), c.constant(z.imag))
            for z in (through + (shift + side * width) * along for side in (-0.5, 0.5))
        )
        first, second = map(c.value, Joint(c, site, (outer, inner), c.constant(breadth)).pressures)
        return first - second

    low, high = -width, width
    for _ in range(20):
        middle = (low + high) / 2
        low, high = (low, middle) if imbalance(middle) > 0 else (middle, high)
    return (low + high) / 2
