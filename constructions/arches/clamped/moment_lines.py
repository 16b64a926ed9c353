"""The influence line of the moment about any point of a section (chapter I, §2d; Abb. 11 to 13)."""

from msgspec import Struct

from constructions.arches.clamped import wording
from constructions.arches.clamped.x_and_y_lines import XAndYLines
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.primitives.influence_line import InfluenceLine, Products, RayMultiplier


class SectionPoint(Struct):
    point: Point
    name: str
    term: Term


class MomentLine(Struct):
    about: SectionPoint
    intercepts: list[tuple[Point, Point]]  # for each place of the load: the moment without the thrust
    products: Products
    line: InfluenceLine


def carries(arch: Arch, bar: int, load: int) -> bool:
    """Whether a joint's load stands between a bar and the cut. One at the cut counts to the left."""
    return bar < load <= arch.cut if bar < arch.cut else arch.cut < load <= bar


class MomentLines:
    """What the lines of all sections have in common is laid out once."""

    def __init__(self, lines: XAndYLines) -> None:
        self.c = c = lines.c
        self._lines = lines
        arch = lines.arch
        with c.stage(wording.BEAM_MOMENTS):
            self.feet = [c.point(x, c.zero) for x in arch.xs]
            rising, falling = (c.join(c.origin, c.point(c.one, c.constant(slope))) for slope in (1, -1))
            self.cantilevers = [
                c.parallel(falling if load > arch.cut else rising, foot)
                for load, foot in enumerate(self.feet)
            ]
            self.closings = self._closing_lines()
        with c.stage(wording.ARCH_MOMENTS):
            self.multiplier = RayMultiplier(c, lines.x.under_load.at_joints)

    def _closing_lines(self) -> list[Line]:
        """Each has the slope Y. Under the origin it is on the base line, or off it by the couple."""
        c, lines = self.c, self._lines
        centre = c.point(c.run(c.origin, lines.axes.origin), c.zero)
        starts = [centre] * len(self.feet)
        if lines.couple:
            starts = [c.lay_off(centre, couple, c.down) for couple in lines.couple.under_load.at_joints]
        slopes = (c.join(c.origin, c.point(c.one, lift)) for lift in lines.y.under_load.at_joints)
        return [c.parallel(slope, start) for slope, start in zip(slopes, starts, strict=True)]

    def about(self, about: SectionPoint, bars: tuple[int, int]) -> MomentLine:
        """The section is between two `bars`, and takes half of a load that stands on it."""
        c, lines = self.c, self._lines
        with c.stage(wording.BEAM_MOMENTS):
            vertical = c.parallel(c.y_axis, about.point)
            foot = c.meet(vertical, c.x_axis)
            intercepts = []
            for load, (closing, cantilever) in enumerate(zip(self.closings, self.cantilevers, strict=True)):
                share = sum(carries(lines.arch, bar, load) for bar in bars) / 2
                end = c.meet(cantilever, vertical) if share else foot
                if 0 < share < 1:
                    end = c.divide(foot, end, c.constant(share))
                intercepts.append((c.meet(closing, vertical), end))
        with c.stage(wording.ARCH_MOMENTS):
            products = self.multiplier.times(lines.x.lever_about(about.point))
            ordinates: list[Number] = [
                c.total((c.rise(*ends), product))
                for ends, product in zip(intercepts, products.values, strict=True)
            ]
        return MomentLine(about, intercepts, products, InfluenceLine(c, lines.arch.xs, ordinates))
