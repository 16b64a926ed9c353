"""The thrust line through both springings and the hinge, and the shift from its pole (Abb. 15 and 17)."""

from itertools import pairwise

from msgspec import Struct

from constructions.arches.clamped import wording
from constructions.arches.clamped.thrust_line import ClampedLoadCase
from constructions.arches.clamped.x_and_y_lines import Redundant
from constructions.arches.shared.loaded import Side, path_of
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives.elastic_weights import Strain
from graphic_statics.primitives.funicular import Closing, close, pole_locus
from graphic_statics.primitives.parallel_forces import Chain, Direction, Weights, hang_beyond

_SHIFT = Formula("H * S / unit", _("Δ$X$ and Δ$Y$ are $H$·$S$ over their units"))


class ThreeHinged(Struct):
    trial: Chain
    cuts: list[Point]
    closings: list[Closing]
    pole: Point
    sides: list[Side]


def three_hinged(loaded: ClampedLoadCase) -> ThreeHinged | None:
    """If the loads are vertical, and have such a thrust line."""
    c, arch = loaded.c, loaded.arch
    if not arch.has_only_vertical_loads:
        return None
    through = [arch.joints[n] for n in (0, arch.cut, -1)]
    (x0, y0), (x1, y1), (x2, y2) = map(c.position, through)
    largest_load = max(abs(c.value(load)) for load in arch.downward[1:-1])
    if not largest_load or abs(y1 - y0 - (y2 - y0) * (x1 - x0) / (x2 - x0)) < 0.01 * arch.span:
        return None
    with c.stage(wording.THREE_HINGED):
        loads = Weights(arch.downward, arch.joints, corners=loaded.corners)
        trial = hang_beyond(Direction(c, c.down), "trial funicular", loads, None, (0.0, 0.25 * arch.span))
        cuts = [trial.vertices[n] for n in (0, arch.cut, -1)]
        closings = [close(c, *ends, trial.pole, c.y_axis) for ends in pairwise(cuts)]
        if abs(c.value(c.rise(closings[0].cut, closings[1].cut))) < 0.01 * largest_load:
            return None
        pole = c.meet(*(pole_locus(c, closings[n], *through[n : n + 2]) for n in (0, 1)))
        return ThreeHinged(trial, cuts, closings, pole, loaded.draw_through(pole, c.zero))


def shift_by_lines(loaded: ClampedLoadCase, first: ThreeHinged) -> list[Number]:
    """The loads' X and Y, less those of the three-hinged arch."""
    c, axes = loaded.c, loaded.lines.axes
    thrust, lift = loaded.causes["loads"]
    horizontal = c.run(first.pole, loaded.crown_corner)
    vertical = c.rise(loaded.crown_corner, first.pole)
    return [
        c.calculate("X - H / k", X=thrust, H=horizontal, k=axes.cosine),
        c.calculate("Y - V - H * slope", Y=lift, V=vertical, H=horizontal, slope=axes.slope),
    ]


class Shift(Struct):
    redundant: Redundant
    chain: Chain
    cuts: list[Point]
    value: Number


class ShiftByOffsets:
    """The same shift, from how far the thrust line through three points is off the axis (eq. 22)."""

    def __init__(self, loaded: ClampedLoadCase, first: ThreeHinged) -> None:
        self.c = c = loaded.c
        self._lines = lines = loaded.lines
        arch = loaded.arch
        self.thrust = c.run(first.pole, c.origin)
        with c.stage(wording.OFFSETS):
            self.path = path_of(first.sides)
            self.offsets = [c.rise(*ends) for ends in zip(arch.joints, self.path, strict=True)]
            bending = Strain(c, arch.bars, arch.cut, list(pairwise(self.offsets)), None)
            weights = Weights(bending.whole_weights(), arch.joints)
        with c.stage(wording.OFFSET_MOMENTS):
            self.shifts = [
                self._hang(weights, Direction(c, lines.axes.direction), lines.x),
                self._hang(weights, Direction(c, c.down), lines.y),
            ]
        with c.stage(wording.SHORTENING):
            forces = [loaded.force_from(first.pole, corner) for corner in loaded.corners[1:-1]]
            axial = Strain(c, arch.bars, arch.cut, [(c.zero, c.zero)] * arch.count, forces)
            self.from_shortening = [
                each.from_strain(axial) if arch.areas else c.zero for each in lines.redundants
            ]

    def _hang(self, weights: Weights, direction: Direction, redundant: Redundant) -> Shift:
        arch, origin = self._lines.arch, self._lines.axes.origin
        edge = max(direction.coordinates(joint)[0] for joint in arch.joints)
        room = edge + 0.08 * arch.span, edge + 0.33 * arch.span
        chain = hang_beyond(direction, f"offset funicular {redundant.kind.letter}", weights, origin, room)
        cuts = chain.outer_cuts(origin)
        # Both levers are measured against the sense of the unit moments, so the signs cancel.
        value = self.c.calculate(_SHIFT, H=self.thrust, S=chain.moment(*cuts), unit=redundant.unit)
        return Shift(redundant, chain, cuts, value)
