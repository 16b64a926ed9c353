"""The central ellipse, which pairs each place of a force with its neutral axis; and so the kern."""

from msgspec import Struct

from constructions.sections import wording
from constructions.sections.outline import Outline, sides_of
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.inertia_circle import InertiaCircle


class RightAngle(Struct):
    """From a point of a principal axis, by way of the radius turned square to that, to the other side."""

    start: Point
    corner: Point
    end: Point


class Antipolar(Struct):
    """A force at the point has the line for its neutral axis."""

    point: Point
    line: Line
    right_angles: list[RightAngle]


class CentralEllipse:
    def __init__(self, circle: InertiaCircle, centroid: Point, area: Number) -> None:
        self.c = c = circle.c
        self.circle = circle
        self.centroid = centroid
        self.area = area
        self.radii = [c.calculate(wording.RADIUS, J=moment, A=area) for moment in circle.principal]
        self.axes = [c.parallel(c.join(c.origin, axis), centroid) for axis in circle.axes]
        # The end of the ellipse on axis 1 is at the radius about axis 2.
        self.vertices = [c.lay_off(centroid, self.radii[1 - axis], circle.axes[axis]) for axis in (0, 1)]

    def antipole_of(self, line: Line) -> Antipolar:
        c = self.c
        angles = [self._right_angle(axis, c.meet(line, self.axes[axis])) for axis in (0, 1)]
        point = c.meet(*(c.parallel(self.axes[1 - axis], angles[axis].end) for axis in (0, 1)))
        return Antipolar(point, line, angles)

    def antipolar_of(self, point: Point) -> Antipolar:
        c = self.c
        feet = [c.meet(self.axes[axis], c.parallel(self.axes[1 - axis], point)) for axis in (0, 1)]
        angles = [self._right_angle(axis, foot) for axis, foot in enumerate(feet)]
        return Antipolar(point, c.join(angles[0].end, angles[1].end), angles)

    def _right_angle(self, axis: int, start: Point) -> RightAngle:
        c = self.c
        corner = c.lay_off(self.centroid, self.radii[1 - axis], self.circle.axes[1 - axis])
        end = c.meet(c.perpendicular(c.join(start, corner), corner), self.axes[axis])
        return RightAngle(start, corner, end)


def kern_of(outline: Outline, ellipse: CentralEllipse) -> list[Antipolar]:
    """Its corners are the antipoles of the tangents."""
    return [ellipse.antipole_of(outline.c.join(a.point, b.point)) for a, b in sides_of(outline.hull)]
