"""A section's corners as givens, its convex hull, and how far a replay may move them."""

import math
from collections.abc import Sequence
from itertools import pairwise

import shapely
from msgspec import Struct

from constructions.sections.problem import SectionProblem, checked_shape
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import NEGLIGIBLE
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.problems.schema import Pair


class Corner(Struct, frozen=True):
    at: tuple[Number, Number]
    point: Point


Side = tuple[Corner, Corner]


def sides_of(ring: Sequence[Corner]) -> list[Side]:
    return list(pairwise([*ring, ring[0]]))


def least_and_greatest(c: Construction, numbers: Sequence[Number]) -> list[Number]:
    """Compared in the record, since a replay may make others the outermost."""
    least = greatest = numbers[0]
    for number in numbers[1:]:
        least = c.calculate("-max(-a, -b)", a=least, b=number)
        greatest = c.calculate("max(a, b)", a=greatest, b=number)
    return [least, greatest]


class Outline:
    """It is drawn from its first corner, which keeps large coordinates exact."""

    def __init__(self, c: Construction, problem: SectionProblem) -> None:
        self.c = c
        self.shape = checked_shape(problem)
        self.size = math.dist(self.shape.bounds[:2], self.shape.bounds[2:])
        rings = {"outline": problem.outline} | {f"holes[{n}]": hole for n, hole in enumerate(problem.holes)}
        givens = [[self._given(f"{key}[{n}]", at) for n, at in enumerate(rings[key])] for key in rings]
        self._datum = givens[0][0]
        self.rings = [[self._corner(at) for at in ring] for ring in givens]
        self._corner_at = {c.position(corner.point): corner for ring in self.rings for corner in ring}
        self.sides = self._sides_with_section_on_left()
        hull = shapely.LinearRing(shapely.get_coordinates(self.shape.convex_hull.simplify(1e-9 * self.size)))
        self.hull = self._counter_clockwise(hull)
        c.defer(self._keep_hull)
        c.defer(self._keep_sides_from_crossing)

    def points(self, ring: int) -> list[Point]:
        return [corner.point for corner in self.rings[ring]]

    def place(self, key: str, at: Pair) -> Point:
        """A further point that the problem gives."""
        return self._corner(self._given(key, at)).point

    def coordinates(self, point: Point) -> list[Number]:
        """In the problem's own system."""
        c, (x0, y0) = self.c, self._datum
        return [c.total((x0, c.run(c.origin, point))), c.total((y0, c.rise(c.origin, point)))]

    def _given(self, key: str, at: Pair) -> list[Number]:
        return [self.c.given(f"{key}[{axis}]", at[axis]) for axis in (0, 1)]

    def _corner(self, given: Sequence[Number]) -> Corner:
        x, y = (self.c.calculate("a - b", a=given[axis], b=self._datum[axis]) for axis in (0, 1))
        return Corner((x, y), self.c.point(x, y))

    def _sides_with_section_on_left(self) -> list[Side]:
        sides = []
        for ring, drawn in zip(self.rings, shapely.get_rings(self.shape), strict=True):
            is_hole = ring is not self.rings[0]
            sides += sides_of(ring[::-1] if drawn.is_ccw == is_hole else ring)
        return sides

    def _counter_clockwise(self, ring: shapely.LinearRing) -> list[Corner]:
        places = (ring if ring.is_ccw else ring.reverse()).coords[:-1]
        return [self._corner_at[x, y] for x, y in places]

    def _keep_hull(self) -> None:
        """The kern has a corner for each side of the hull, and they are counted from its lowest corner."""
        hull = self.hull
        self._keep_below(hull[0].at[1], hull[1].at[1], 0.0)
        self._keep_below(hull[0].at[1], hull[-1].at[1], -NEGLIGIBLE * self.size)
        for index, corner in enumerate(hull):
            self._keep_on_left(hull[index - 2], hull[index - 1], corner)
        ring = self.rings[0] if self.shape.exterior.is_ccw else self.rings[0][::-1]
        tangents, first = dict(sides_of(hull)), ring.index(hull[0])
        start = hull[0]
        for corner in ring[first:] + ring[:first]:
            if corner in tangents:
                start = corner
            else:
                self._keep_on_left(start, tangents[start], corner, may_touch=True)

    def _keep_sides_from_crossing(self) -> None:
        """None can cross while no triangle of the section, its holes and its notches turns over."""
        c = self.c
        for corner in (corner for ring in self.rings for corner in ring):
            twin = self._corner_at[c.position(corner.point)]
            if twin is not corner:
                c.keep_order(c.distance(corner.point, twin.point), c.zero, 0.0)
        pieces = [self.shape, self.shape.convex_hull.difference(self.shape)]
        for triangle in shapely.get_parts(shapely.constrained_delaunay_triangles(pieces)):
            if self._corner_at.keys() >= set(triangle.exterior.coords):
                self._keep_on_left(*self._counter_clockwise(triangle.exterior))

    def _keep_on_left(self, start: Corner, end: Corner, corner: Corner, *, may_touch: bool = False) -> None:
        (a, b), (p, q), (x, y) = start.at, end.at, corner.at
        turn = self.c.calculate("(p - a) * (y - b) - (q - b) * (x - a)", a=a, b=b, p=p, q=q, x=x, y=y)
        nil = NEGLIGIBLE * self.size * math.dist(self.c.position(start.point), self.c.position(end.point))
        self._keep_below(self.c.zero, turn, nil if may_touch else -nil)

    def _keep_below(self, low: Number, high: Number, slack: float) -> None:
        """Unless it is not so now, as among corners that are all but in line."""
        if self.c.value(low) <= self.c.value(high) + slack:
            self.c.keep_order(low, high, slack)
