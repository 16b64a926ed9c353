"""The influence line of the shear in a bar, by Thales's circle (chapter I, §2e; Abb. 14)."""

from constructions.arches.clamped import wording
from constructions.arches.clamped.moment_lines import carries
from constructions.arches.clamped.x_and_y_lines import XAndYLines
from graphic_statics.drafting.formula import Formula
from graphic_statics.primitives.inertia_circle import unit_vector
from graphic_statics.primitives.influence_line import InfluenceLine, RayMultiplier

_SHEAR = Formula("(V - product) * k", "$Q$ = ($V$ − $X$·$CD$/$OF$)·cos $φ$")


class ShearLine:
    def __init__(self, lines: XAndYLines, multiplier: RayMultiplier, bar: int) -> None:
        """The `multiplier` has the ordinates of X."""
        c, arch, axes = lines.c, lines.arch, lines.axes
        with c.stage(wording.THALES):
            self.tip = unit_vector(c, arch.bars[bar].start, arch.bars[bar].end)
            axis = c.join(c.origin, axes.direction)
            self.on_axis = c.meet(axis, c.perpendicular(axis, self.tip))
            self.on_horizontal = c.meet(c.x_axis, c.perpendicular(c.x_axis, self.tip))
            self.cosine = c.run(c.origin, self.on_horizontal)
            self.slope = c.scaled(axes.drop(self.tip, self.on_axis), over=self.cosine)
        with c.stage(wording.SHEAR):
            self.products = multiplier.times(self.slope)
            carried = "1 - Y" if bar < arch.cut else "-1 - Y"
            verticals = [
                c.calculate(carried if carries(arch, bar, load) else "-Y", Y=lift)
                for load, lift in enumerate(lines.y.under_load.at_joints)
            ]
            ordinates = [
                c.calculate(_SHEAR, V=vertical, product=product, k=self.cosine)
                for vertical, product in zip(verticals, self.products.values, strict=True)
            ]
        self.without_thrust = InfluenceLine(c, arch.xs, verticals)
        self.line = InfluenceLine(c, arch.xs, ordinates)
