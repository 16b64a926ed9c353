"""A section's moments, its axes, and the poles and polars of its central ellipse."""

import math
from itertools import pairwise

import shapely
from msgspec import Struct
from msgspec.structs import asdict

from constructions.sections.problem import SectionProblem, checked_shape, cut_strip, strip_edges
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import NEGLIGIBLE
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.inertia_circle import InertiaCircle, unit_vector
from graphic_statics.primitives.mass_moments import Element, MassMoments

STRIPS = Stage(
    "Cut the section into upright strips for the levers $x$, and into level ones for the levers $y$. "
    "Each strip's area is a weight $w$.",
)
ELLIPSE = Stage(
    "Lay off each radius of gyration, the root of $J$/$A$, square to its axis: the central ellipse.",
)
KERN = Stage(
    "Join the point where a tangent $t$ cuts a principal axis to that axis's radius, laid off square to it. "
    "The perpendicular there meets the axis at the foot of a corner $k$ of the kern."
)
NEUTRAL = Stage(
    "Join the foot of the force $N$ on each principal axis to that axis's radius, laid off square to it. The "
    "perpendicular there meets the axis on the neutral axis. From that the stress grows evenly, through "
    "$N$/$A$ at the centroid."
)


class RightAngle(Struct):
    """From a point of a principal axis, by way of the radius square to that, to the other side."""

    start: Point
    corner: Point
    end: Point


class Section:
    def __init__(self, c: Construction, problem: SectionProblem) -> None:
        self.c, self.problem, self.shape = c, problem, checked_shape(problem)
        self.datum = [c.constant(each) for each in problem.outline[0]]
        self.rings = [self._points(ring) for ring in (self.shape.exterior, *self.shape.interiors)]
        self.size = math.dist(self.shape.bounds[:2], self.shape.bounds[2:])
        self.edges = [strip_edges(self.shape, axis) for axis in (0, 1)]
        with c.stage(STRIPS):
            self.mass = mass = MassMoments(c, (self._elements(0), self._elements(1)), self.rings[0])
        self.centroid, self.area = mass.origin, mass.total
        self.moments = [mass.second(*levers).value for levers in ((1, 1), (0, 0), (0, 1))]
        self.circle = InertiaCircle(c, *self.moments)
        self.conjugate = None
        if problem.conjugate_to is not None:
            angle = math.radians(problem.conjugate_to)
            self.given_axis = c.point(c.constant(math.cos(angle)), c.constant(math.sin(angle)))
            self.conjugate = self.circle.conjugate(self.given_axis)
        with c.stage(ELLIPSE):
            self.radii = [
                c.calculate("(J / A)**0.5", J=moment, A=self.area) for moment in self.circle.principal
            ]
            self.axes = [c.parallel(c.join(c.origin, axis), self.centroid) for axis in self.circle.axes]
            # The end of the ellipse on axis 1 is at the radius about axis 2.
            self.vertices = [
                c.lay_off(self.centroid, r, axis)
                for r, axis in zip(self.radii[::-1], self.circle.axes, strict=True)
            ]
        with c.stage(KERN):
            hull = shapely.LinearRing(
                shapely.get_coordinates(self.shape.convex_hull.simplify(1e-9 * self.size))
            )
            self.hull = self._points(hull if hull.is_ccw else hull.reverse())
            self.tangents = [c.join(*ends) for ends in pairwise([*self.hull, self.hull[0]])]
            self.kern = [self._antipole(tangent) for tangent in self.tangents]
        self._report()
        if problem.force:
            with c.stage(NEUTRAL):
                self._load(problem.force.at, problem.force.size)

    def _points(self, ring: shapely.LinearRing) -> list[Point]:
        return [self.c.point(self.c.constant(x), self.c.constant(y)) for x, y in ring.coords[:-1]]

    def _elements(self, axis: int) -> list[Element]:
        c, elements = self.c, []
        for index, ends in enumerate(pairwise(self.edges[axis])):
            strip = asdict(cut_strip(self.shape, axis, *ends))
            area, x, y, *spreads = (
                c.given(f"strips.{'xy'[axis]}[{index}].{key}", value) for key, value in strip.items()
            )
            elements.append(Element(area, c.point(x, y), *spreads))
        return elements

    def _right_angle(self, axis: int, start: Point) -> RightAngle:
        c = self.c
        corner = c.lay_off(self.centroid, self.radii[1 - axis], self.circle.axes[1 - axis])
        return RightAngle(
            start, corner, c.meet(c.perpendicular(c.join(start, corner), corner), self.axes[axis])
        )

    def _antipole(self, line: Line) -> tuple[Point, list[RightAngle]]:
        c = self.c
        angles = [self._right_angle(axis, c.meet(line, self.axes[axis])) for axis in (0, 1)]
        return c.meet(*(c.parallel(self.axes[1 - axis], angles[axis].end) for axis in (0, 1))), angles

    def coordinates(self, point: Point) -> list[Number]:
        """In the problem's own system."""
        c = self.c
        return [
            c.total((self.datum[0], c.run(c.origin, point))),
            c.total((self.datum[1], c.rise(c.origin, point))),
        ]

    def axis_angle(self, direction: Point) -> Number:
        """From -90° up to and with 90°."""
        c = self.c
        x, y = (
            c.calculate(f"0 + d * (abs(d) > {NEGLIGIBLE})", d=measure(c.origin, direction))
            for measure in (c.run, c.rise)
        )
        return c.calculate("angle(x * x - y * y, 0 + 2 * x * y) / 2", x=x, y=y)

    def _report(self) -> None:
        c, length, size = self.c, self.problem.units.length, self.c.value(self.circle.radius)
        c.report("area", self.area, f"{length}²")
        c.report("centroid", self.coordinates(self.centroid), length, self.size)
        c.report("second_moments", self.moments, f"{length}⁴", 10 * size)
        c.report("principal_moments", self.circle.principal, f"{length}⁴")
        c.report("principal_angle", self.circle.angle, "degrees")
        c.report("radii_of_gyration", self.radii, length)
        if self.conjugate:
            c.report("conjugate_angle", self.axis_angle(self.conjugate.direction), "degrees")
        c.report_lines("kern", [self.coordinates(point) for point, _ in self.kern], length, self.size)

    def _load(self, at: tuple[float, float], size: float) -> None:
        c, units = self.c, self.problem.units
        x, y = (c.calculate("a - b", a=c.given(f"force.at[{n}]", at[n]), b=self.datum[n]) for n in (0, 1))
        self.place, self.force = c.point(x, y), c.given("force.N", size)
        self.mean_stress = c.calculate("N / A", N=self.force, A=self.area)
        self.neutral_axis: Line | None = None
        self.stresses = [self.mean_stress] * len(self.hull)
        eccentricity = c.distance(self.centroid, self.place)
        if c.value(eccentricity) > NEGLIGIBLE * self.size:
            feet = [c.meet(self.axes[axis], c.parallel(self.axes[1 - axis], self.place)) for axis in (0, 1)]
            self.angles = [self._right_angle(axis, foot) for axis, foot in enumerate(feet)]
            self.neutral_axis = c.join(self.angles[0].end, self.angles[1].end)
            self.foot = c.meet(self.neutral_axis, c.perpendicular(self.neutral_axis, self.centroid))
            across = {
                "a": c.run(self.foot, self.centroid),
                "b": c.rise(self.foot, self.centroid),
                "s": self.mean_stress,
            }
            self.stresses = [
                c.calculate(
                    "s * (1 + (a * x + b * y) / (a * a + b * b))",
                    x=c.run(self.centroid, p),
                    y=c.rise(self.centroid, p),
                    **across,
                )
                for p in self.hull
            ]
            c.report("neutral_axis.point", self.coordinates(self.foot), units.length, self.size)
            direction = c.point(c.rise(self.centroid, self.foot), across["a"])
            c.report("neutral_axis.angle", self.axis_angle(unit_vector(c, c.origin, direction)), "degrees")
        else:
            c.keep_order(eccentricity, c.zero, NEGLIGIBLE * self.size)
        order = sorted(range(len(self.hull)), key=lambda index: c.value(self.stresses[index]))
        self.extremes = order[0], order[-1]
        c.report(
            "extreme_stresses",
            [self.stresses[index] for index in self.extremes],
            f"{units.force}/{units.length}²",
            abs(c.value(self.mean_stress)),
        )
