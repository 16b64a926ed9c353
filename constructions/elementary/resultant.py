"""The resultant of any plane forces, by the force polygon and a funicular polygon."""

from itertools import accumulate, pairwise
from typing import Annotated

from msgspec import Meta

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.force_polygon import flattest_cut, force_polygon, good_start, rays
from graphic_statics.primitives.funicular import funicular
from graphic_statics.primitives.load_marks import indexed
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Keys, Pair, Problem
from graphic_statics.recipes import Recipe

STARTER = """\
# The resultant of forces in a plane. x runs right and y up.
recipe = "resultant"
title = "Resultant of three forces"
units = { force = "kN", length = "m" }

forces = [
  { at = [1, 2], force = [6, -12] },   # a point of its line of action, and [Fx, Fy]
  { at = [4, 3], force = [0, -15] },
  { at = [8, 2], force = [-10, -8] },
]
"""

_CLOSES = 1e-11  # of the size of the forces or of their moments: less than this is rounding


class Force(Keys, kw_only=True):
    at: Pair
    force: Pair


class ResultantProblem(Problem, kw_only=True):
    forces: Annotated[list[Force], Meta(min_length=1, max_length=200)]


class Resultant:
    """The figure is drawn about the first force's point, which keeps large coordinates exact."""

    def __init__(self, c: Construction, problem: ResultantProblem) -> None:
        self.c, self.problem, units = c, problem, problem.units
        self.givens = [
            [
                c.given(f"forces[{i}].{key}[{axis}]", getattr(force, key)[axis])
                for key in ("at", "force")
                for axis in (0, 1)
            ]
            for i, force in enumerate(problem.forces)
        ]
        self.places = [self._local(x, y) for x, y, _, _ in self.givens]
        self.force = Quantity(units.force, size_of((abs(complex(*f.force)) for f in problem.forces), 0.0))
        self.reach = size_of((abs(complex(*c.position(place))) for place in self.places), 0.0)
        self.moment = Quantity(units.moment, self.force.size * self.reach)
        lengths, forces = Scale("length", "lengths", units.length), Scale("force", "forces", units.force)
        self.site = c.figure(
            Figure("forces", "Forces and funicular polygon", lengths, lengths, size=self.reach)
        )
        self.polygon = c.figure(
            Figure("force polygon", "Force polygon", forces, forces, size=self.force.size)
        )

        self._lay_off_forces()
        self._draw_funicular()
        start, end = self.corners[0], self.corners[-1]
        self.components, self.magnitude = [c.run(start, end), c.rise(start, end)], c.distance(start, end)
        if c.value(self.magnitude) > _CLOSES * self.force.size:
            kind, moment = "force", self._find_force()
        else:
            c.keep_order(self.magnitude, c.zero, _CLOSES * self.force.size)
            kind, moment = self._find_couple()
        c.report("kind", kind)
        c.report("force", self.components, units.force, 10 * self.force.size)
        c.report("magnitude", self.magnitude, units.force, 10 * self.force.size)
        c.report("moment", moment, units.moment, 10 * self.moment.size)
        c.sheets.append(self._sheet(kind, moment))

    def _local(self, x: Number, y: Number) -> Point:
        c, (first_x, first_y, _, _) = self.c, self.givens[0]
        return c.point(c.calculate("a - b", a=x, b=first_x), c.calculate("a - b", a=y, b=first_y))

    def _lay_off_forces(self) -> None:
        c = self.c
        with c.stage("Lay the forces head to tail, in order."):
            self.corners = force_polygon(c, [c.point(fx, fy) for _, _, fx, fy in self.givens])
            for number, (place, (_, _, fx, fy)) in enumerate(zip(self.places, self.givens, strict=True), 1):
                label = indexed("F", number)
                c.mark(self.site, Shape.PUSH, Role.LOAD, place, label=label, numbers=(fx, fy))
                c.mark_point(self.site, Role.LOAD, place, f"F{number}", label="")
                c.mark(
                    self.polygon, Shape.ARROW, Role.LOAD, *self.corners[number - 1 : number + 1], label=label
                )
            for number, corner in enumerate(self.corners):
                c.mark_point(self.polygon, Role.LOAD, corner, f"f{number}", label="")

    def _choose_start(self) -> tuple[complex, float]:
        corners = list(accumulate((complex(*force.force) for force in self.problem.forces), initial=0j))
        wanted = self.problem.plate.pole
        if isinstance(wanted, float):
            raise ProblemError("plate.pole", "write [x, y], as forces from the tail of the first force")
        pole = None if wanted is None else complex(*wanted)
        on_closing_side = abs(corners[-1]) > _CLOSES * self.force.size and pole is not None
        if (
            pole is not None
            and min(
                flattest_cut(pole, corners), flattest_cut(pole, [0j, corners[-1]]) if on_closing_side else 1
            )
            < 1e-3
        ):
            raise ProblemError(
                "plate.pole", "lies on the line of a force or of their resultant; move it aside"
            )
        return good_start(corners, [complex(*self.c.position(place)) for place in self.places], pole)

    def _draw_funicular(self) -> None:
        c, (pole, start) = self.c, self._choose_start()
        with c.stage("Take any pole $Ω$, and draw a ray to each corner."):
            self.pole = c.point(c.choose("pole.x", pole.real), c.choose("pole.y", pole.imag))
            self.rays = rays(c, self.pole, self.corners)
            c.mark_point(self.polygon, Role.RAY, self.pole, "pole", "$Ω$")
            for number, corner in enumerate(self.corners):
                c.mark(self.polygon, Shape.RAY, Role.RAY, self.pole, corner, label=str(number), optional=True)
        with c.stage(
            "From any point of the first force, draw each side parallel to its ray, as far as the next force."
        ):
            # A force of no size has no line of action, and any line will serve it.
            directions = [
                (fx, c.calculate("y + (x == 0) * (y == 0)", x=fx, y=fy)) for _, _, fx, fy in self.givens
            ]
            along = [c.point(x, y) for x, y in directions]
            actions = [
                c.parallel(c.join(c.origin, tip), at) for tip, at in zip(along, self.places, strict=True)
            ]
            offset = c.calculate("s / size", s=c.choose("start", start), size=c.distance(c.origin, along[0]))
            self.funicular = funicular(c, self.rays, actions, c.lay_off(self.places[0], offset, along[0]))
            vertices = self.funicular.vertices
            for number, (place, vertex) in enumerate(zip(self.places, vertices, strict=True), 1):
                c.draw(self.site, Role.GUIDE, place, vertex)
                c.mark(self.site, Shape.STUB, Role.GUIDE, vertex, place)
                c.mark_point(self.site, Role.RAY, vertex, f"k{number}", optional=True)
            for number, ends in enumerate(pairwise(vertices), 1):
                c.mark(self.site, Shape.LINE, Role.FUNICULAR, *ends, label=str(number), optional=True)

    def _outer_sides(self, *cuts: tuple[Point, Point]) -> None:
        """Produce the first and the last side through the points on them."""
        c, vertices = self.c, self.funicular.vertices
        for end, (number, vertex) in enumerate(((0, vertices[0]), (len(vertices), vertices[-1]))):
            points = sorted(
                (vertex, *(cut[end] for cut in cuts)),
                key=lambda p: sum(w * v for w, v in zip((1, 0.618), c.position(p), strict=True)),
            )
            c.draw(self.site, Role.RAY, *points, label=str(number))
            c.mark(self.site, Shape.STUB, Role.RAY, points[0], points[-1])
            c.mark(self.site, Shape.STUB, Role.RAY, points[-1], points[0])

    def _intercept(self, through: Point, foot: Point) -> tuple[tuple[Point, Point], Number]:
        """Culmann's moment: the pole distance to `foot`, times what the outer sides cut off square to it."""
        c, sides = self.c, self.funicular.sides
        line = c.perpendicular(c.join(foot, self.pole), through)
        first, last = c.meet(sides[0], line), c.meet(sides[-1], line)
        measured = {"dx": c.run(last, first), "dy": c.rise(last, first)}
        moment = c.calculate(
            "dx * hy - dy * hx", hx=c.run(foot, self.pole), hy=c.rise(foot, self.pole), **measured
        )
        self.pole_distance = c.distance(foot, self.pole)
        return (first, last), moment

    def _show_intercept(self, ends: tuple[Point, Point], moment: Number) -> None:
        c, site = self.c, self.site
        site.remote += ends
        c.mark(site, Shape.MEASURE, Role.TRANSFER, *ends, label="$y$")
        names = [
            c.mark_point(site, Role.RESULT, end, name, label="")
            for end, name in zip(ends, ("y0", "yn"), strict=True)
        ]
        c.readings.append(
            Reading("moment", site.name, names[0], names[1], moment, self.pole_distance, self.moment.size)
        )

    def _find_force(self) -> Number:
        c, start, end = self.c, self.corners[0], self.corners[-1]
        last = f"f{len(self.places)}"
        with c.stage("Close the force polygon: from its start to its end is the resultant $R$."):
            closing = c.join(start, end)
            c.mark(self.polygon, Shape.ARROW, Role.RESULT, start, end, label="$R$")
            elbow = c.meet(c.x_axis, c.parallel(c.y_axis, end))
            c.draw(self.polygon, Role.PROJECTION, start, elbow, end)
            c.mark_point(self.polygon, Role.PROJECTION, elbow, "fx", label="")
            lengths = (("force[0]", "f0", "fx"), ("force[1]", "fx", last), ("magnitude", "f0", last))
            for (name, *ends), value in zip(lengths, (*self.components, self.magnitude), strict=True):
                c.readings.append(
                    Reading(name, self.polygon.name, ends[0], ends[1], value, size=self.force.size)
                )
        with c.stage("Produce the first and the last side to meet in $K$. The resultant passes through it."):
            crossing = c.meet(self.funicular.sides[0], self.funicular.sides[-1])
            self.site.remote.append(crossing)
            c.mark_point(self.site, Role.RESULT, crossing, "K")
            c.mark(
                self.site,
                Shape.ENDLESS,
                Role.RESULT_GUIDE,
                crossing,
                c.lay_off(crossing, c.constant(self.reach / c.value(self.magnitude)), end),
            )
            label = f"$R$ = {self.force.with_unit(self.magnitude)}"
            c.mark(self.site, Shape.PULL, Role.RESULT, crossing, label=label, numbers=tuple(self.components))
        with c.stage(
            "Through the origin $O$ draw the parallel to $R$. The first and the last side cut off $y$ on it, "
            "and the moment about $O$ is $H$·$y$, where $H$ is the pole's distance from $R$."
        ):
            origin, foot = self._local(c.zero, c.zero), c.meet(closing, c.perpendicular(closing, self.pole))
            cuts, moment = self._intercept(origin, foot)
            self.site.remote.append(origin)
            c.mark_point(self.site, Role.AXIS, origin, "O")
            c.draw(self.site, Role.PROJECTION, cuts[0], origin, cuts[1])
            c.draw(self.polygon, Role.PROJECTION, start, foot)
            c.mark(self.polygon, Shape.MEASURE, Role.TRANSFER, foot, self.pole, label="$H$")
            self._outer_sides((crossing, crossing), cuts)
            self._show_intercept(cuts, moment)
        return moment

    def _find_couple(self) -> tuple[str, Number]:
        c, vertices = self.c, self.funicular.vertices
        cuts, moment = self._intercept(c.divide(vertices[0], vertices[-1], c.constant(0.5)), self.corners[0])
        if abs(c.value(moment)) <= _CLOSES * self.moment.size:
            c.keep_order(c.calculate("abs(M)", M=moment), c.zero, _CLOSES * self.moment.size)
            with c.stage(
                "The force polygon closes, and the last side falls on the first: the forces are in equilibrium."
            ):
                c.draw(self.site, Role.RESULT, vertices[0], vertices[-1], label=f"0 = {len(vertices)}")
                self._show_intercept(cuts, moment)
            return "equilibrium", moment
        with c.stage(
            "The force polygon closes, but the first and the last side are parallel at a distance $y$: "
            "the forces are a couple $H$·$y$, where $H$ is the length of ray 0."
        ):
            self._outer_sides(cuts)
            self._show_intercept(cuts, moment)
            middle, label = c.divide(*cuts, c.constant(0.5)), f"$M$ = {self.moment.magnitude(moment)}"
            c.mark(self.site, Shape.COUPLE, Role.RESULT, middle, label=label, numbers=(moment,))
        return "couple", moment

    def _sheet(self, kind: str, moment: Number) -> Sheet:
        c, units, force = self.c, self.problem.units, self.force
        quoted = Quantity(units.moment, size_of([c.value(moment)], self.moment.size))
        rows = [Row([indexed("F", n), *map(Quantity().plain, each)]) for n, each in enumerate(self.givens, 1)]
        heads = [
            "",
            f"$x$, {units.length}",
            f"$y$, {units.length}",
            f"$F_x$, {units.force}",
            f"$F_y$, {units.force}",
        ]
        read = [
            Row(["$R_x$", drawn_length("force[0]"), force.with_unit(self.components[0])]),
            Row(["$R_y$", drawn_length("force[1]"), force.with_unit(self.components[1])]),
            Row(["$R$", drawn_length("magnitude"), force.with_unit(self.magnitude)]),
            Row(["$H$", "", force.with_unit(self.pole_distance)]),
            Row(["$M$ = $H$·$y$", drawn_length("moment"), quoted.with_unit(moment)]),
        ]
        summed = c.total(
            [c.calculate("x * Fy - y * Fx", x=x, y=y, Fx=fx, Fy=fy) for x, y, fx, fy in self.givens]
        )
        outcome = {"force": "A single force", "couple": "A couple", "equilibrium": "Equilibrium"}[kind]
        return Sheet(
            name="resultant",
            title="Resultant of forces in a plane",
            source="The funicular polygon, after Culmann (1866)",
            stacked=[self.site.name],
            beside=[self.polygon.name],
            tables=[
                Table(f"Result: {outcome.lower()}", ["", "drawn, mm", "value"], read),
                Table("Forces", heads, rows),
            ],
            checks=[
                f"Calculated, Σ($x$·$F_y$ − $y$·$F_x$) = {quoted.with_unit(summed)}; drawn, {quoted.with_unit(moment)}."
            ],
            key={
                Role.LOAD: "forces",
                Role.GUIDE: "their lines of action",
                Role.RAY: "rays, outer sides",
                Role.FUNICULAR: "funicular polygon",
                Role.RESULT: "result",
                Role.TRANSFER: "measured for the moment",
            },
            signs="$x$ runs right and $y$ up. Moments are positive counter-clockwise.",
        )


def construct(c: Construction, problem: ResultantProblem) -> None:
    Resultant(c, problem)


RECIPE = Recipe(
    summary="The resultant of any plane forces: a force, a couple or equilibrium",
    schema=ResultantProblem,
    construct=construct,
    starter=STARTER,
)
