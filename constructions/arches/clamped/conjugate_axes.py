"""The axis conjugate to the vertical (chapter I, §1; eq. 3a).

The arch is cut at its crown into two cantilevers. The redundants act on the left one at the origin,
which is the hinge or the elastic centre: Y along the vertical, and X along this axis. Then neither
opens a gap for the other, so each has an equation to itself.
"""

from constructions.arches.clamped.elastic_weights import SecondMoments
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.inertia_circle import unit_vector
from graphic_statics.primitives.parallel_forces import Direction


class ConjugateAxes:
    def __init__(self, c: Construction, origin: Point, moments: SecondMoments) -> None:
        self.c, self.origin, self.moments = c, origin, moments
        self.elbow = c.lay_off(c.origin, moments.about_y, c.right)
        self.tip = c.lay_off(self.elbow, moments.product, c.up)
        self.direction = unit_vector(c, c.origin, self.tip)
        self.cosine = c.run(c.origin, self.direction)
        self.sine = c.rise(c.origin, self.direction)
        self.slope = c.scaled(self.sine, over=self.cosine)
        self._across = Direction(c, c.point(self.sine, c.run(self.direction, c.origin)))

    def drop(self, start: Point, end: Point) -> Number:
        """Measure how far `end` is below `start`, square to the axis."""
        return self._across.offset(start, end)

    def horizontal(self, along_axis: Number) -> Number:
        return self.c.scaled(along_axis, self.cosine)
