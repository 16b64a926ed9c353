"""Rieppel's bridge under its dead load, which acts while the middle panel is still open."""

from itertools import pairwise

from msgspec.structs import replace

from constructions.suspension_bridges.trussed import wording
from constructions.suspension_bridges.trussed.parts import Parts
from constructions.trusses.frame import Frame, Support
from constructions.trusses.setting_out import Forces
from constructions.trusses.truss import Truss
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point

_JOINT_LOAD = Formula("g * a", "$P$ = $g$·Δ$x$")


class Half:
    """A side span with its cantilever, held by the strut. `bars` has their numbers in the whole bridge."""

    def __init__(self, c: Construction, parts: Parts, whole: Frame, side: int, intensity: Number) -> None:
        self.c, self.parts = c, parts
        opened = frozenset(parts.shown[sum(parts.layout.supports[1:3]) // 2].values())
        saddle = parts.saddles()[1 + side]
        self._own = {joint: index for index, joint in enumerate(sorted(whole.reached_from(saddle, opened)))}
        self.bars = [n for n, bar in enumerate(whole.bars) if bar.start in self._own and bar.end in self._own]
        self.saddle = self._own[saddle]
        self.strut = self.bars.index(parts.gauges[side].bar)
        with c.stage(wording.DEAD_LOAD):
            loads = self._dead_loads(intensity)
        self.truss = Truss(c, self._frame(whole), loads)
        with c.again(f"half {side + 1}, "):
            self.truss.find_reactions()
        self.truss.draw_cremona_diagram()

    def _frame(self, whole: Frame) -> Frame:
        own = self._own
        bars = [whole.bars[n] for n in self.bars]
        supports = [own[each.joint] for each in whole.supports if each.joint in own]
        return Frame(
            [whole.names[joint] for joint in own],
            [whole.places[joint] for joint in own],
            [replace(bar, start=own[bar.start], end=own[bar.end]) for bar in bars],
            [Support(joint, None if joint == self.saddle else 1j) for joint in supports],
        )

    def _dead_loads(self, intensity: Number) -> Forces:
        c, xs, loads = self.c, self.parts.layout.xs, []
        for post, joint in enumerate(self.parts.deck):
            if joint in self._own:
                width = (xs[min(post + 1, len(xs) - 1)] - xs[max(post - 1, 0)]) / 2
                size = c.calculate(_JOINT_LOAD, g=intensity, a=c.constant(width))
                loads.append((self._own[joint], c.lay_off(c.origin, size, c.down)))
        return loads

    def tension_line(self, way: int) -> list[Point]:
        """From the saddle to the left (-1) or the right, as far as the strut reaches."""
        c, frame = self.c, self.truss.frame
        strut = frame.bars[self.strut]
        start = way * frame.places[self.saddle].real
        end = max(way * frame.places[joint].real for joint in (strut.start, strut.end))
        xs = [x for x in self.parts.layout.xs[::way] if start <= way * x <= end]
        points = [self.truss.joints[self.saddle]]
        for near, far in pairwise(xs):
            side = c.parallel(c.join(c.origin, self._resultant_between({near, far})), points[-1])
            points.append(c.meet(side, c.vertical(c.constant(far))))
        return points

    def _resultant_between(self, posts: set[float]) -> Point:
        c, truss, frame = self.c, self.truss, self.truss.frame
        resultant = c.origin
        for index, bar in enumerate(frame.bars):
            if index != self.strut and {frame.places[bar.start].real, frame.places[bar.end].real} == posts:
                rightward = truss.set_out.along(index, frame.units[index].real > 0)
                resultant = c.lay_off(resultant, truss.loaded.forces[index], rightward)
        return resultant
