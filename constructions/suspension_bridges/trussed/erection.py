"""Rieppel's bridge under its dead load, which acts while the middle panel is still open."""

from msgspec.structs import replace

from constructions.suspension_bridges.trussed.parts import Parts
from constructions.trusses.frame import Frame, Support
from constructions.trusses.truss import Truss
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number


class Half:
    """A side span with its cantilever, held by the strut."""

    def __init__(self, c: Construction, parts: Parts, whole: Frame, side: int, intensity: Number) -> None:
        layout, xs = parts.layout, parts.layout.xs
        opened = frozenset(parts.shown[sum(layout.supports[1:3]) // 2].values())
        self.pylon = parts.saddles()[1 + side]
        self.joints = sorted(whole.reached_from(self.pylon, opened))
        number = {joint: index for index, joint in enumerate(self.joints)}
        self.bars = [
            index for index, bar in enumerate(whole.bars) if bar.start in number and bar.end in number
        ]
        self.pylon, self.strut = number[self.pylon], self.bars.index(parts.gauges[side].bar)
        frame = Frame(
            [whole.names[joint] for joint in self.joints],
            [whole.places[joint] for joint in self.joints],
            [
                replace(whole.bars[n], start=number[whole.bars[n].start], end=number[whole.bars[n].end])
                for n in self.bars
            ],
            [
                Support(number[each.joint], None if number[each.joint] == self.pylon else 1j)
                for each in whole.supports
                if each.joint in number
            ],
        )
        widths = [(xs[min(post + 1, len(xs) - 1)] - xs[max(post - 1, 0)]) / 2 for post in range(len(xs))]
        loads = [
            (
                number[joint],
                c.lay_off(c.origin, c.calculate("g * a", g=intensity, a=c.constant(width)), c.down),
            )
            for joint, width in zip(parts.deck, widths, strict=True)
            if joint in number
        ]
        with c.again(f"half {side + 1}, "):
            self.truss = Truss(c, frame, loads)
