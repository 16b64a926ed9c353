"""Homology: corresponding points line up with a centre, and corresponding lines meet on an axis."""

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Line, Point


class LineImage(Struct, gc=False):
    line: Line
    on_axis: Point
    on_source: Point
    on_target: Point


class Homology(Struct, gc=False):
    """Fixed by its centre, its axis, and a line `source` whose image is `target`."""

    centre: Point
    axis: Line
    source: Line
    target: Line

    def inverse(self) -> "Homology":
        return Homology(self.centre, self.axis, self.target, self.source)

    def project(self, c: Construction, point: Point, onto: Line) -> Point:
        """The image of a point, given the image of a line through it."""
        return c.meet(c.join(point, self.centre), onto)

    def image_of_line(self, c: Construction, line: Line, on_axis: Point | None = None) -> LineImage:
        if on_axis is None:
            on_axis = c.meet(line, self.axis)
        on_source = c.meet(line, self.source)
        on_target = self.project(c, on_source, self.target)
        return LineImage(c.join(on_axis, on_target), on_axis, on_source, on_target)

    def image_of_point(self, c: Construction, point: Point, on_axis: Point) -> tuple[Point, LineImage]:
        """The image of a point, found with a trial line from it to any point of the axis."""
        trial = self.image_of_line(c, c.join(point, on_axis), on_axis)
        return self.project(c, point, trial.line), trial
