"""Closing the force polygon, and finding the moment from the funicular's outer sides."""

from constructions.forces.problem import ResultantProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import size_of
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

    def lay_off_forces(self) -> None:
        c = self.c
        self.corners = force_polygon(c, [c.point(*each[2:]) for each in self.givens])
        start, end = self.corners[0], self.corners[-1]
        self.components = [c.run(start, end), c.rise(start, end)]
        self.magnitude = c.distance(start, end)
        self.kind = "force" if c.value(self.magnitude) > _CLOSES * self.force_size else "couple"

    def draw_rays(self) -> None:
        c = self.c
        pole, self._start = self._choose_start()
        self.pole = c.point(c.choose("pole.x", pole.real), c.choose("pole.y", pole.imag))
        self._rays = rays(c, self.pole, self.corners)

    def draw_sides(self) -> None:
        c = self.c
        # A force of no size has no line of action, and any line will serve it.
        tips = [c.point(x, c.calculate("y + (x == 0) * (y == 0)", x=x, y=y)) for *_place, x, y in self.givens]
        actions = [c.parallel(c.join(c.origin, tip), at) for tip, at in zip(tips, self.places, strict=True)]
        offset = c.scaled(c.choose("start", self._start), over=c.distance(c.origin, tips[0]))
        self.funicular = funicular(c, self._rays, actions, c.lay_off(self.places[0], offset, tips[0]))

    def close_force_polygon(self) -> None:
        self.closing = self.c.join(self.corners[0], self.corners[-1])

    def cross_outer_sides(self) -> None:
        self.crossing = self.c.meet(self.funicular.sides[0], self.funicular.sides[-1])

    def read_moment_about_origin(self) -> None:
        c = self.c
        foot = c.meet(self.closing, c.perpendicular(self.closing, self.pole))
        self._intercept(self._local(c.zero, c.zero), foot)

    def read_couple(self) -> None:
        c, vertices = self.c, self.funicular.vertices
        c.keep_order(self.magnitude, c.zero, _CLOSES * self.force_size)
        self._intercept(c.divide(vertices[0], vertices[-1], c.constant(0.5)), self.corners[0])
        if abs(c.value(self.moment)) <= _CLOSES * self.moment_size:
            self.kind = "equilibrium"
            c.keep_order(c.calculate("abs(M)", M=self.moment), c.zero, _CLOSES * self.moment_size)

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

    def _intercept(self, centre: Point, foot: Point) -> None:
        """Culmann's moment: the pole's distance from `foot`, times what the outer sides cut off."""
        c, sides = self.c, self.funicular.sides
        line = c.perpendicular(c.join(foot, self.pole), centre)
        first, last = self.cuts = c.meet(sides[0], line), c.meet(sides[-1], line)
        self.centre, self.foot, self.pole_distance = centre, foot, c.distance(foot, self.pole)
        # The two lengths are at right angles, so this is their product, with the moment's sign.
        turning = c.scaled(c.run(last, first), c.rise(foot, self.pole))
        opposing = c.scaled(c.rise(last, first), c.run(foot, self.pole))
        self.moment = c.calculate("a - b", a=turning, b=opposing)
