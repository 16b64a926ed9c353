"""The H line of a cable over a girder, as the funicular of elastic weights (Bohny 1905, III to V)."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.bridge import Bridge
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Line, Number
from graphic_statics.live_loads.areas import signed_area
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular
from graphic_statics.primitives.funicular import close_polygon
from graphic_statics.primitives.influence_line import InfluenceLine

_WORK = Formula("w * y", "Σ$ω$·$y$")
_ORDINATE = Formula("M / N", "$H$ = $M_ω$/$N$")
_STRETCH = "$e$ = Σ$S$²·$s$/$EA$"
_SHARE = Formula("work / N", "$β$ = Σ$ω$·$y$/$N$")


class HLine:
    def __init__(self, bridge: Bridge) -> None:
        self.c, self.bridge = bridge.c, bridge

    def hang_ordinates(self) -> None:
        c, bridge = self.c, self.bridge
        self.hung = list(bridge.feet)
        for first, last in pairwise(bridge.layout.supports):
            chord = c.join(bridge.cable[first], bridge.cable[last])
            for post in range(first + 1, last):
                drop = c.rise(bridge.cable[post], c.meet(chord, bridge.verticals[post]))
                self.hung[post] = c.lay_off(bridge.feet[post], drop, c.down)

    def close_moment_area(self) -> None:
        c, bridge = self.c, self.bridge
        self.on_closing = list(bridge.feet)
        if bridge.piers and not bridge.is_determinate:
            sides = self._sides_through_hinges() if bridge.is_gerber else self._sides_over_piers()
            for side, (first, last) in zip(sides, pairwise(bridge.layout.supports), strict=True):
                for post in range(first + 1, last + 1):
                    self.on_closing[post] = c.meet(side, bridge.verticals[post])
        self.levers = [c.rise(*ends) for ends in zip(self.hung, self.on_closing, strict=True)]

    def _sides_through_hinges(self) -> list[Line]:
        layout = self.bridge.layout
        without_moment = (0, *layout.hinges, layout.supports[-1])
        known = [
            [self.hung[post] for post in without_moment if first <= post <= last]
            for first, last in pairwise(layout.supports)
        ]
        return close_polygon(self.c, known, [self.bridge.verticals[pier] for pier in self.bridge.piers], {})

    def _sides_over_piers(self) -> list[Line]:
        c, bridge = self.c, self.bridge
        corners = [
            c.lay_off(bridge.feet[pier], bridge.worked_out(wording.CLOSING_FORMULA, height), c.down)
            for pier, height in zip(bridge.piers, bridge.equations.closing, strict=True)
        ]
        return [c.join(*ends) for ends in pairwise([bridge.feet[0], *corners, bridge.feet[-1]])]

    def weigh(self) -> None:
        c, bridge = self.c, self.bridge
        if bridge.is_determinate:
            self.weights = [c.zero for x in bridge.xs]
        else:
            self.weights = elastic_weights(bridge, self.levers, "y")
        written = wording.FOLDING_FORMULA if bridge.is_determinate else wording.KINKS_FORMULA
        for hinge, kink in zip(bridge.layout.hinges, bridge.equations.kinks, strict=True):
            self.weights[hinge] = c.total((self.weights[hinge], bridge.worked_out(written, kink)))
        if not bridge.piers:
            self.weights[1:-1] = counterweighted(bridge, self.weights)

    def hang_weights(self) -> None:
        c, bridge = self.c, self.bridge
        self.funicular = DeflectionFunicular(
            c, "H line", bridge.xs, self.weights[1:-1], bridge.layout.supports
        )

    def divide(self) -> None:
        c, bridge = self.c, self.bridge
        self.work = c.total(
            [c.calculate(_WORK, w=w, y=y) for w, y in zip(self.weights, self.levers, strict=True)]
        )
        stretch = bridge.equations.stretch
        self.stretch = bridge.worked_out(_STRETCH, stretch) if stretch else c.zero
        self.divisor = self.work if bridge.is_determinate else c.total((self.work, self.stretch))
        self.ordinates = [c.calculate(_ORDINATE, M=each, N=self.divisor) for each in self.funicular.ordinates]

    def share_of_full_load(self) -> Number:
        """β: what the cable takes of a uniform load over the whole bridge."""
        return self.c.calculate(_SHARE, work=self.work, N=self.divisor)

    def pull_of_area(self, ordinates: Sequence[Number]) -> Number:
        """The work of the hangers' forces for H = 1, which are 8f/l² per length, along some ordinates."""
        area = net_area(InfluenceLine(self.c, self.bridge.xs, ordinates))
        return self.c.calculate("F / r", F=area, r=self.bridge.radius)


def elastic_weights(bridge: Bridge, moments: Sequence[Number], letter: str) -> list[Number]:
    """Each panel's area of moment over EI, shared out to its ends. The plate calls the moments `letter`."""
    c = bridge.c
    written = f"$ω_n$ = $λ$·(${letter}_{{n−1}}$ + 4${letter}_n$ + ${letter}_{{n+1}}$)/6$EI$"
    share = Formula("w + k * (2 * a + b) / 6", written)
    weights = [c.zero for moment in moments]
    for panel, bending in enumerate(map(c.constant, bridge.equations.bendings)):
        for near, far in ((panel, panel + 1), (panel + 1, panel)):
            weights[near] = c.calculate(share, w=weights[near], k=bending, a=moments[near], b=moments[far])
    return weights


def counterweighted(bridge: Bridge, weights: Sequence[Number]) -> list[Number]:
    """The inner weights. One on a pier changes no ordinate, so it is set to keep the supports in line."""
    c, xs, supports = bridge.c, bridge.xs, bridge.layout.supports
    share = Formula("sum - P * (x - far) / (pier - far)", wording.COUNTERWEIGHT_FORMULA)
    balanced = list(weights)
    for before, pier, after in zip(supports, supports[1:], supports[2:], strict=False):
        balanced[pier] = c.zero
        for post in (*range(before + 1, pier), *range(pier + 1, after)):
            places = {"x": xs[post], "pier": xs[pier], "far": xs[before if post < pier else after]}
            balanced[pier] = c.calculate(share, sum=balanced[pier], P=weights[post], **places)
    return balanced[1:-1]


def net_area(line: InfluenceLine) -> Number:
    return line.c.total([signed_area(line, 1), signed_area(line, -1)])
