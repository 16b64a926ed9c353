"""The neutral axis of an eccentric force, and the diagram of its stresses."""

from constructions.sections import wording
from constructions.sections.ellipse import CentralEllipse
from constructions.sections.outline import Outline, least_and_greatest
from constructions.sections.problem import EccentricForce
from graphic_statics.drafting.quantities import NEGLIGIBLE, round_up
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.inertia_circle import unit_vector
from graphic_statics.primitives.parallel_forces import Direction


class NeutralAxis:
    def __init__(self, ellipse: CentralEllipse, place: Point) -> None:
        c, centroid = ellipse.c, ellipse.centroid
        self.antipolar = ellipse.antipolar_of(place)
        self.line = self.antipolar.line
        self.foot = c.meet(self.line, c.perpendicular(self.line, centroid))
        self.inward = unit_vector(c, self.foot, centroid)
        low, high = sorted((self.foot, centroid), key=lambda point: c.position(point)[1])
        self.along = unit_vector(c, c.origin, c.point(c.rise(low, high), c.run(high, low)))


class StressDiagram:
    """Its ordinates run along the neutral axis, from a base beside the section."""

    def __init__(self, outline: Outline, centroid: Point, axis: NeutralAxis, mean_stress: Number) -> None:
        self.c = c = outline.c
        ordinates = Direction(c, axis.along)
        reach = max(ordinates.coordinates(corner.point)[0] for corner in outline.hull)
        clear = reach - ordinates.coordinates(centroid)[0] + 0.28 * outline.size
        self.mean_foot = c.lay_off(centroid, c.constant(clear), axis.along)
        self.zero = c.meet(c.perpendicular(axis.line, self.mean_foot), axis.line)

        rising = Direction(c, c.lay_off(c.origin, c.calculate("1 - 2 * (s < 0)", s=mean_stress), axis.inward))
        levers = {corner.point: rising.offset(centroid, corner.point) for corner in outline.hull}
        self.corners = [pick(levers, key=lambda corner: c.value(levers[corner])) for pick in (min, max)]
        outermost = least_and_greatest(c, list(levers.values()))
        self.feet = [c.lay_off(self.mean_foot, lever, rising.along) for lever in outermost]

        self.scale = self._round_scale(mean_stress, outline.size)
        self.mean_tip = c.lay_off(self.mean_foot, c.scaled(mean_stress, over=self.scale), axis.along)
        stress_line = c.join(self.zero, self.mean_tip)
        self.tips = [c.meet(stress_line, c.parallel(axis.line, foot)) for foot in self.feet]
        self.extremes = [
            c.scaled(ordinates.offset(foot, tip), self.scale)
            for foot, tip in zip(self.feet, self.tips, strict=True)
        ]

    def _round_scale(self, mean_stress: Number, size: float) -> Number:
        """The stress that a unit of length stands for."""
        c = self.c
        zero, mean, *feet = (complex(*c.position(point)) for point in (self.zero, self.mean_foot, *self.feet))
        largest = max(abs(c.value(mean_stress) * (foot - zero) / (mean - zero)) for foot in feet)
        return c.constant(round_up((largest or 1.0) / (0.2 * size)))


class Stresses:
    """A force at the centroid has no neutral axis, and needs no diagram."""

    def __init__(self, outline: Outline, ellipse: CentralEllipse, force: EccentricForce) -> None:
        self.outline = outline
        self.ellipse = ellipse
        self.place = outline.place("force.at", force.at)
        self.force = outline.c.given("force.N", force.size)
        self.neutral_axis: NeutralAxis | None = None
        self.diagram: StressDiagram | None = None

    def find_neutral_axis(self) -> None:
        c, nil = self.outline.c, NEGLIGIBLE * self.outline.size
        eccentricity = c.distance(self.ellipse.centroid, self.place)
        if c.value(eccentricity) > nil:
            self.neutral_axis = NeutralAxis(self.ellipse, self.place)
        else:
            c.keep_order(eccentricity, c.zero, nil)

    def draw_diagram(self) -> None:
        self.mean = self.outline.c.calculate(wording.MEAN_STRESS, N=self.force, A=self.ellipse.area)
        self.size = abs(self.outline.c.value(self.mean)) or 1.0  # to tell a stress from rounding
        if self.neutral_axis:
            self.diagram = StressDiagram(self.outline, self.ellipse.centroid, self.neutral_axis, self.mean)
        self.extremes = self.diagram.extremes if self.diagram else [self.mean, self.mean]


def stress_ratio(ellipse: CentralEllipse, force_at: Point, point: Point) -> Number:
    """For checks: the stress at a point over the mean one, by the bending formula for the axes x and y."""
    c, centroid = ellipse.c, ellipse.centroid
    return c.calculate(
        "1 + A * ((a * Jx - b * Z) * x + (b * Jy - a * Z) * y) / (Jx * Jy - Z * Z)",
        A=ellipse.area,
        a=c.run(centroid, force_at),
        b=c.rise(centroid, force_at),
        x=c.run(centroid, point),
        y=c.rise(centroid, point),
        **dict(zip(("Jx", "Jy", "Z"), ellipse.circle.moments, strict=True)),
    )
