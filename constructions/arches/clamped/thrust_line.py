"""The redundants under the loads, and the pole of the thrust line that they give (chapter I, §3; Abb. 15)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.arches.clamped.imposed_movements import Imposed
from constructions.arches.clamped.x_and_y_lines import XAndYLines
from constructions.arches.shared.loaded import LoadedArch
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.elastic_weights import Vector


class Stresses(Struct):
    """Each bar's force, and its moments at both ends."""

    forces: Sequence[Vector]
    moments: Sequence[Vector]


class ClampedLoadCase(LoadedArch):
    def __init__(self, lines: XAndYLines) -> None:
        super().__init__(lines.arch)
        self.lines = lines

    def close_gaps(self, imposed: Imposed) -> None:
        self.imposed = imposed
        self._imposed_causes = imposed.redundants_on(self.lines)

    def find_pole(self) -> None:
        c, lines = self.c, self.lines
        self.causes = {"loads": [each.from_loads() for each in lines.redundants], **self._imposed_causes}
        self.redundants = [c.total(each) for each in zip(*self.causes.values(), strict=True)]
        thrust, lift = self.redundants[:2]
        self.crown_corner = self.corners[self.arch.cut + 1]
        self.elbow = c.lay_off(self.crown_corner, c.calculate("-X", X=thrust), lines.axes.direction)
        self.pole = c.lay_off(self.elbow, lift, c.up)
        self._at_cut = lines.moment_at_cut(self.redundants)

    def draw_thrust_line(self) -> None:
        self.hang_from(self.pole, self._at_cut, self.redundants[2:])
        self.stresses = Stresses(self.forces, self.bar_moments)

    def by_statics(self, redundants: Sequence[Number], loads: Sequence[Number], at_cut: Number) -> Stresses:
        """Another state of the same arch, with a downward load at each joint."""
        c, arch, axes = self.c, self.arch, self.lines.axes
        thrust, lift = redundants[:2]
        horizontal = c.calculate("-X * k", X=thrust, k=axes.cosine)
        at_crown = c.calculate("Y - X * s", X=thrust, Y=lift, s=axes.sine)
        verticals = [c.calculate("V - P", V=at_crown, P=c.total(loads[1 : arch.cut + 1]))]
        for load in loads[1:-1]:
            verticals.append(c.total([verticals[-1], load]))
        forces = [(horizontal, vertical) for vertical in verticals]
        return Stresses(forces, self.moments_by_statics(forces, at_cut, [None] * len(loads)))

    def under(self, loads: Sequence[Number]) -> Stresses:
        """Under other downward loads at the joints."""
        redundants = [each.from_joints(loads, each.under_load) for each in self.lines.redundants]
        return self.by_statics(redundants, loads, self.lines.moment_at_cut(redundants))
