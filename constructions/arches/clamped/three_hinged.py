"""The thrust line through both springings and the crown."""

from msgspec import Struct

from constructions.arches.clamped.thrust_line import THREE_HINGED, ClampedLoadCase
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.funicular import Closing, close, pole_locus
from graphic_statics.primitives.parallel_forces import Chain, Weights, hang_beyond


class ThreeHinged(Struct):
    trial: Chain
    cuts: list[Point]
    closings: list[Closing]
    pole: Point
    sides: list[tuple[Point, Point]]


def three_hinged(state: ClampedLoadCase) -> ThreeHinged | None:
    """The thrust line through the springings and the crown, if the loads are vertical and have one."""
    c, arch = state.c, state.arch
    if not arch.has_only_vertical_loads:
        return None
    through = [arch.joints[n] for n in (0, arch.cut, -1)]
    (x0, y0), (x1, y1), (x2, y2) = map(c.position, through)
    loads = max(abs(c.value(load)) for load in arch.downward[1:-1])
    if not loads or abs(y1 - y0 - (y2 - y0) * (x1 - x0) / (x2 - x0)) < 0.01 * arch.span:
        return None
    with c.stage(THREE_HINGED):
        trial = hang_beyond(
            state.axes.down,
            "trial funicular",
            Weights(arch.downward, arch.joints, corners=state.corners),
            None,
            (0.0, 0.25 * arch.span),
        )
        cuts = [trial.vertices[n] for n in (0, arch.cut, -1)]
        closings = [close(c, cuts[n], cuts[n + 1], trial.pole, c.y_axis) for n in (0, 1)]
        if abs(c.value(c.rise(closings[0].cut, closings[1].cut))) < 0.01 * loads:
            return None
        pole = c.meet(*(pole_locus(c, closings[n], *through[n : n + 2]) for n in (0, 1)))
        return ThreeHinged(trial, cuts, closings, pole, state.draw_through(pole, c.zero))


def pole_shift(state: ClampedLoadCase, first: ThreeHinged) -> list[Number]:
    """The loads' redundants, less those of the three-hinged arch."""
    c, axes, corner = state.c, state.axes, state.corners[state.arch.cut + 1]
    thrust, lift = state.causes["loads"]
    horizontal, vertical = c.run(first.pole, corner), c.rise(corner, first.pole)
    return [
        c.calculate("X - H / k", X=thrust, H=horizontal, k=axes.cosine),
        c.calculate("Y - V - H * slope", Y=lift, V=vertical, H=horizontal, slope=axes.slope),
    ]
