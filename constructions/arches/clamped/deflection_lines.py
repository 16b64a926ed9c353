"""The influence lines of the crown's deflection and the hinge's rotation (chapter I, §10, 11; Abb. 27-29)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.arches.clamped import wording
from constructions.arches.clamped.thrust_line import ClampedLoadCase, Stresses
from constructions.arches.clamped.x_and_y_lines import Redundant, XAndYLines
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.elastic_weights import DisplacementLine, Strain
from graphic_statics.primitives.influence_line import Products, RayMultiplier
from graphic_statics.primitives.parallel_forces import Direction


class DeflectionLine:
    """The whole arch's deflections under a unit action, which by Maxwell's law are an influence line."""

    def __init__(
        self,
        lines: XAndYLines,
        name: str,
        letter: str,
        stage: Stage,
        redundants: Sequence[Number],
        stresses: Stresses,
    ) -> None:
        c, arch = lines.c, lines.arch
        self.name, self.letter, self.stage = name, letter, stage
        self.redundants, self.stresses = redundants, stresses
        with c.stage(stage):
            strain = Strain(c, arch.bars, arch.cut, stresses.moments, stresses.forces)
        with c.stage(wording.DEFLECTION_LINE):
            self.funicular = DisplacementLine(strain, Direction(c, c.down), name, 0.15 * arch.span)
            self.times_modulus = self.funicular.ordinates.at_joints
            self.ordinates = [c.scaled(each, over=arch.modulus) for each in self.times_modulus]


def crown_deflection_line(loaded: ClampedLoadCase) -> DeflectionLine:
    c, arch, lines = loaded.c, loaded.arch, loaded.lines
    with c.stage(wording.UNIT_LOAD):
        redundants = [each.under_load.left[-1] for each in lines.redundants]
        loads = [c.one if joint == arch.cut else c.zero for joint in range(arch.count + 1)]
        stresses = loaded.by_statics(redundants, loads, lines.moment_at_cut(redundants))
    return DeflectionLine(lines, "crown deflection line", "c", wording.UNIT_LOAD, redundants, stresses)


def hinge_rotation_line(loaded: ClampedLoadCase) -> DeflectionLine:
    c, lines = loaded.c, loaded.lines
    with c.stage(wording.UNIT_COUPLES):
        redundants = [
            c.calculate("right - left", left=each.under_couple.left[-1], right=each.under_couple.right[0])
            for each in lines.redundants
        ]
        stresses = loaded.by_statics(redundants, [c.zero] * len(loaded.arch.joints), c.constant(-1))
    return DeflectionLine(lines, "hinge rotation line", "h", wording.UNIT_COUPLES, redundants, stresses)


class Ray(Struct):
    redundant: Redundant
    multiplier: RayMultiplier
    products: Products


class CrownLineByRays:
    """Eq. 35: the crown is the tip of the half that has no load."""

    def __init__(self, lines: XAndYLines) -> None:
        self.c = c = lines.c
        with c.stage(wording.BY_RAYS):
            self.for_left = [
                self._ray(each, each.under_load.left, each.vertical.ordinates.right[0])
                for each in lines.redundants
            ]
            self.for_right = [
                self._ray(each, each.under_load.right, each.vertical.ordinates.left[-1])
                for each in lines.redundants
            ]
            self.times_modulus = self._added(self.for_left) + self._added(self.for_right)[1:]

    def _ray(self, redundant: Redundant, ordinates: Sequence[Number], tip_deflection: Number) -> Ray:
        multiplier = RayMultiplier(self.c, ordinates)
        return Ray(redundant, multiplier, multiplier.times(tip_deflection))

    def _added(self, rays: Sequence[Ray]) -> list[Number]:
        return [self.c.total(pair) for pair in zip(*(ray.products.values for ray in rays), strict=True)]
