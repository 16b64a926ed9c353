"""Closing the force polygon, and finding the moment from the funicular's outer sides."""

from constructions.forces.problem import ResultantProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.sheets import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.force_polygon import (
    flattest_cut,
    force_polygon,
    good_start,
    rays,
    wanted_pole,
)
from graphic_statics.primitives.funicular import funicular
from graphic_statics.problems.errors import ProblemError

POLYGON = Stage("Lay the forces head to tail, in order.")
RAYS = Stage("Take any pole $Ω$, and draw a ray to each corner.")
SIDES = Stage("From any point of the first force, draw each side parallel to its ray, up to the next force.")
CLOSE = Stage("Close the force polygon: from its start to its end is the resultant $R$.")
CROSS = Stage("Produce the first and the last side to meet in $K$. The resultant passes through it.")
MOMENT = Stage(
    "Through the origin $O$ draw the parallel to $R$. The first and the last side cut off $y$ on it, "
    "and the moment about $O$ is $H$·$y$, where $H$ is the pole's distance from $R$."
)
COUPLE = Stage(
    "The force polygon closes. The first and the last side are parallel at a distance $y$, so the forces "
    "are a couple $H$·$y$, where $H$ is the length of ray 0. If the two sides coincide, it is equilibrium."
)

_CLOSES = 1e-11  # of the size of the forces or of their moments: less than this is rounding


class Resultant:
    """The figure is drawn about the first force's point, which keeps large coordinates exact."""

    def __init__(self, c: Construction, problem: ResultantProblem) -> None:
        self.c, self.problem = c, problem
        self.givens = [
            [
                c.given(f"forces[{i}].{key}[{n}]", getattr(force, key)[n])
                for key in ("at", "force")
                for n in (0, 1)
            ]
            for i, force in enumerate(problem.forces)
        ]
        self.places = [self._local(x, y) for x, y, _, _ in self.givens]
        self.force_size = size_of((abs(complex(*each.force)) for each in problem.forces), 0.0)
        self.reach = size_of((abs(complex(*c.position(place))) for place in self.places), 0.0)
        self.moment_size = self.force_size * self.reach

        with c.stage(POLYGON):
            self.corners = force_polygon(c, [c.point(fx, fy) for _, _, fx, fy in self.givens])
            start, end = self.corners[0], self.corners[-1]
            self.components, self.magnitude = [c.run(start, end), c.rise(start, end)], c.distance(start, end)
        self.kind = "force" if c.value(self.magnitude) > _CLOSES * self.force_size else "couple"
        self._draw_funicular()
        sides, vertices = self.funicular.sides, self.funicular.vertices
        if self.kind == "force":
            with c.stage(CLOSE):
                closing = c.join(start, end)
            with c.stage(CROSS):
                self.crossing = c.meet(sides[0], sides[-1])
            with c.stage(MOMENT):
                self._intercept(
                    self._local(c.zero, c.zero), c.meet(closing, c.perpendicular(closing, self.pole))
                )
        else:
            c.keep_order(self.magnitude, c.zero, _CLOSES * self.force_size)
            with c.stage(COUPLE):
                self._intercept(c.divide(vertices[0], vertices[-1], c.constant(0.5)), start)
            if abs(c.value(self.moment)) <= _CLOSES * self.moment_size:
                self.kind = "equilibrium"
                c.keep_order(c.calculate("abs(M)", M=self.moment), c.zero, _CLOSES * self.moment_size)

        c.report("kind", self.kind)
        c.report("force", self.components, problem.units.force, 10 * self.force_size)
        c.report("magnitude", self.magnitude, problem.units.force, 10 * self.force_size)
        c.report("moment", self.moment, problem.units.moment, 10 * self.moment_size)

    def _local(self, x: Number, y: Number) -> Point:
        c, (first_x, first_y, _, _) = self.c, self.givens[0]
        return c.point(c.calculate("a - b", a=x, b=first_x), c.calculate("a - b", a=y, b=first_y))

    def _choose_start(self) -> tuple[complex, float]:
        corners, places = (
            [complex(*self.c.position(p)) for p in each] for each in (self.corners, self.places)
        )
        (x, y), origin = (
            wanted_pole(self.problem.plate, self.force_size),
            -complex(*self.problem.forces[0].at),
        )
        if x is None:
            return good_start(corners, places, origin)
        if y is None:
            raise ProblemError("plate.pole", "write [x, y], as forces from the tail of the first force")
        closed = [*corners, corners[0]] if self.kind == "force" else corners
        if flattest_cut(complex(x, y), closed) < 1e-3:
            raise ProblemError(
                "plate.pole", "lies on the line of a force or of their resultant; move it aside"
            )
        return good_start(corners, places, origin, complex(x, y))

    def _draw_funicular(self) -> None:
        c, (pole, start) = self.c, self._choose_start()
        with c.stage(RAYS):
            self.pole = c.point(c.choose("pole.x", pole.real), c.choose("pole.y", pole.imag))
            parallels = rays(c, self.pole, self.corners)
        with c.stage(SIDES):
            # A force of no size has no line of action, and any line will serve it.
            tips = [
                c.point(x, c.calculate("y + (x == 0) * (y == 0)", x=x, y=y)) for _, _, x, y in self.givens
            ]
            actions = [
                c.parallel(c.join(c.origin, tip), at) for tip, at in zip(tips, self.places, strict=True)
            ]
            offset = c.calculate("s / size", s=c.choose("start", start), size=c.distance(c.origin, tips[0]))
            self.funicular = funicular(c, parallels, actions, c.lay_off(self.places[0], offset, tips[0]))

    def _intercept(self, centre: Point, foot: Point) -> None:
        """Culmann's moment: the pole's distance from `foot`, times what the outer sides cut off."""
        c, sides = self.c, self.funicular.sides
        line = c.perpendicular(c.join(foot, self.pole), centre)
        first, last = self.cuts = c.meet(sides[0], line), c.meet(sides[-1], line)
        self.centre, self.foot, self.pole_distance = centre, foot, c.distance(foot, self.pole)
        self.moment = c.calculate(
            "dx * hy - dy * hx",
            dx=c.run(last, first),
            dy=c.rise(last, first),
            hx=c.run(foot, self.pole),
            hy=c.rise(foot, self.pole),
        )
