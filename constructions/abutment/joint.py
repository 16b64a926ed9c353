"""A joint of the abutment: its limiting resultants and edge pressures (Brabandt 1910, §28)."""

from msgspec import Struct

from constructions.abutment.hinge_forces import Case, HingeForces
from constructions.abutment.problem import AbutmentProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.inertia_circle import unit_vector

EARTH = Stage(
    (
        "For an outer edge $m$ behind the hinge and $k$ under the rails, the weight $G$ = "
        "$γ_m$·$m$·$k$·$t$ acts at $m$/2, and the earth pressure $E$ = $γ_e$·$k$²·$t$/8 at $k$/3. A "
        "surcharge $p$ adds $p$·$m$·$t$, and $p$·$k$·$t$/4 at $k$/2."
    ),
)
COMPOSE = Stage(
    "Chain each edge's worst hinge force $D$ with $G$ and $E$. Their resultant $R$ passes where the "
    "line of $D$ meets that of $G$ and $E$ together."
)
PRESSURES = Stage(
    "Measure $e$ from the resultant to the third point that is remote from the edge. The pressure is "
    "6$N$·$e$/$t$·$d$², with 3$M$·$h'$/$d$·$t$² for a transverse force."
)


class Earth(Struct):
    """What rests on a joint and presses on it from behind."""

    weight: Number
    pressure: Number
    crossing: Point  # of their lines of action


class Resultant(Struct):
    case: Case
    earth: Earth | None
    corners: list[Point]  # of the force polygon: the origin, then the heads of D, G and E
    knot: Point  # a point of its line
    line: Line


class Site:
    def __init__(self, problem: AbutmentProblem, forces: HingeForces) -> None:
        self.problem, self.forces = problem, forces

    def earth(self, c: Construction, outer: Point, breadth: Number, is_surcharged: bool) -> Earth:
        problem = self.problem
        with c.stage(EARTH):
            behind = c.calculate("max(m, 0)", m=c.run(outer, c.origin))
            depth = c.calculate("rail - y", rail=c.constant(problem.rail), y=c.rise(c.origin, outer))
            common = {"k": depth, "p": c.constant(problem.surcharge * is_surcharged)}
            masonry, earth = (
                c.constant(each) for each in (problem.unit_weights.masonry, problem.unit_weights.earth)
            )
            height = c.calculate("k * (g * k / 3 + p) / (g * k + 2 * p + 1e-300)", g=earth, **common)
            return Earth(
                c.calculate("m * t * (g * k + p)", m=behind, t=breadth, g=masonry, **common),
                c.calculate("k * t * (g * k / 8 + p / 4)", t=breadth, g=earth, **common),
                c.point(c.calculate("-m / 2", m=behind), c.total((c.rise(c.origin, outer), height))),
            )

    def resultant(self, c: Construction, case: Case, earth: Earth | None) -> Resultant:
        with c.stage(COMPOSE):
            corners = [c.origin, c.point(c.constant(-case.force.real), c.constant(-case.force.imag))]
            knot = c.origin
            if earth and c.value(earth.pressure) > 0:
                corners.append(c.lay_off(corners[-1], earth.weight, c.down))
                corners.append(c.lay_off(corners[-1], earth.pressure, c.right))
                knot = c.meet(
                    c.join(*corners[:2]), c.parallel(c.join(corners[1], corners[3]), earth.crossing)
                )
            return Resultant(case, earth, corners, knot, c.parallel(c.join(c.origin, corners[-1]), knot))

    def worst_about(self, point: complex, sign: int, outer: complex | None, breadth: float) -> Case:
        """The case that turns most about a point, anticlockwise (1) or not. `outer` bears the earth."""
        moment = 0.0
        if outer is not None:
            behind, depth = max(-outer.real, 0.0), self.problem.rail - outer.imag
            moment = behind * (point.real + behind / 2) - depth / 4 * (outer.imag + depth / 2 - point.imag)
        return self.forces.worst(sign * 1j * point, sign * moment * self.problem.surcharge * breadth)


class Loaded(Struct):
    """A joint under one resultant."""

    resultant: Resultant
    cut: Point
    normal: Number
    shear: Number  # towards the inner edge
    distance: Number  # of the cut from the outer edge
    pressures: list[Number]  # at the outer and the inner edge, without the transverse force


class Joint:
    def __init__(
        self, c: Construction, site: Site, edges: tuple[Point, Point], breadth: Number, is_buried: bool = True
    ) -> None:
        """The outer edge comes first, and lies to the left as seen from the hinge's side."""
        self.c, self.site, self.edges, self.breadth, self.is_buried = c, site, edges, breadth, is_buried
        self.line, self.width, self.along = c.join(*edges), c.distance(*edges), unit_vector(c, *edges)
        with c.stage(PRESSURES):
            self.thirds = [c.divide(*edges, c.constant(n / 3)) for n in (1, 2)]
            foot = c.meet(self.line, c.perpendicular(self.line, c.origin))
            self.from_lateral = c.calculate(
                "3 * M * h / (d * t**2)",
                M=c.constant(site.forces.lateral),
                h=c.distance(c.origin, foot),
                d=self.width,
                t=breadth,
            )
        self.limits = [self._worst_about(self.thirds[1], 1), self._worst_about(self.thirds[0], -1)]
        self.pressures = [
            c.total((each.pressures[edge], self.from_lateral)) for edge, each in enumerate(self.limits)
        ]

    def _worst_about(self, point: Point, sign: int) -> Loaded:
        c, site = self.c, self.site
        outer = complex(*c.position(self.edges[0])) if self.is_buried else None
        case = site.worst_about(complex(*c.position(point)), sign, outer, c.value(self.breadth))
        earth = site.earth(c, self.edges[0], self.breadth, case.is_surcharged) if self.is_buried else None
        return self.under(site.resultant(c, case, earth))

    def under(self, resultant: Resultant) -> Loaded:
        c = self.c
        with c.stage(PRESSURES):
            cut, tip = c.meet(resultant.line, self.line), resultant.corners[-1]
            normal = c.calculate("x * v - y * u", **self._components(c.origin, tip))
            shear = c.calculate("x * u + y * v", **self._components(c.origin, tip))
            distance, *levers = (
                c.calculate("x * u + y * v", **self._components(start, end))
                for start, end in ((self.edges[0], cut), (cut, self.thirds[1]), (self.thirds[0], cut))
            )
            pressures = [
                c.calculate("6 * N * e / (t * d**2)", N=normal, e=lever, t=self.breadth, d=self.width)
                for lever in levers
            ]
        return Loaded(resultant, cut, normal, shear, distance, pressures)

    def _components(self, start: Point, end: Point) -> dict[str, Number]:
        c = self.c
        return {
            "x": c.run(start, end),
            "y": c.rise(start, end),
            "u": c.run(c.origin, self.along),
            "v": c.rise(c.origin, self.along),
        }

    @property
    def greatest_pressure(self) -> float:
        return max(map(self.c.value, self.pressures))

    def opening(self) -> "Opening":
        """Also tries the cases that come nearest to tension and to overturning."""
        turning = zip((*self.thirds, *self.edges), (1, -1, 1, -1), strict=True)
        return Opening(self, [*self.limits, *(self._worst_about(point, sign) for point, sign in turning)])


class Opening:
    """Whether a joint stays closed. The pressure in an open one is an addition to Brabandt."""

    def __init__(self, joint: Joint, cases: list[Loaded]) -> None:
        c, width = joint.c, joint.c.value(joint.width)
        self.least = [min((each.pressures[edge] for each in cases), key=c.value) for edge in (0, 1)]
        self.cracked: Number | None = None
        if not all(c.value(each.normal) > 0 and 0 < c.value(each.distance) < width for each in cases):
            self.state = "outside"
            return
        cracked = [
            c.calculate(
                "2 * N / (3 * t * (d / 2 - abs(x - d / 2))) + s * d / (1.5 * d - abs(3 * x - 1.5 * d))",
                N=each.normal,
                t=joint.breadth,
                d=joint.width,
                x=each.distance,
                s=joint.from_lateral,
            )
            for each in cases
            if abs(c.value(each.distance) / width - 0.5) > 1 / 6 + 1e-9
        ]
        self.state = "open" if cracked else "closed"
        self.cracked = max(*cracked, *joint.pressures, key=c.value) if cracked else None
