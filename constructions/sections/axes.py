"""The directions of a section's axes. The circle itself is graphic_statics/primitives/inertia_circle.py."""

import math

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import NEGLIGIBLE
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.inertia_circle import InertiaCircle, unit_vector


class SectionCircle(InertiaCircle):
    """A replay may turn its axes right round, as when it widens an upright rectangle into a flat one."""

    def _axis_through(self, point: Point) -> Point:
        c = self.c
        place = {"x": c.run(c.origin, point), "y": c.rise(c.origin, point), "R": self.radius}
        run = c.calculate("x * (y > R) + (2 * R - y) * (y <= R)", **place)
        rise = c.calculate("y * (y > R) + x * (y <= R)", **place)
        return unit_vector(c, c.origin, c.point(run, rise))


def direction_at(c: Construction, degrees: float) -> Point:
    angle = math.radians(degrees)
    return c.point(c.constant(math.cos(angle)), c.constant(math.sin(angle)))


def angle_of(c: Construction, direction: Point) -> Number:
    """Of the axis along a unit vector, from -90° up to and with 90°."""
    x, y = (
        c.calculate(f"0 + d * (abs(d) > {NEGLIGIBLE})", d=measure(c.origin, direction))
        for measure in (c.run, c.rise)
    )
    return c.calculate("angle(x * x - y * y, 0 + 2 * x * y) / 2", x=x, y=y)
