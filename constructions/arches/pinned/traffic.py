"""Live loads on an arch's deck: the worst of each effect, and the envelopes (Brabandt 1910, §20 to 24)."""

from functools import cached_property

import numpy
from msgspec import Struct

from constructions.arches.pinned.areas import Kind, Section
from constructions.arches.pinned.h_line import Forces
from constructions.arches.pinned.problem import MOST_POSTS
from constructions.arches.pinned.thrust_line import PinnedLoadCase
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.lines import StraightDeck
from graphic_statics.live_loads.loading import LiveLoading, Worst
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.problems.errors import ProblemError

LOADING = Stage(
    (
        "Try each axle over each post, both ways, and keep the greatest and the least sum of loads times "
        "ordinates."
    ),
)
ENVELOPES = Stage(
    (
        "To the permanent effect add the worst of the live loads, of the temperature's range and of "
        "braking. Lay off both limits."
    ),
)


class Limits(Struct):
    permanent: Number
    live: list[Worst]  # the greatest and the least
    temperature: Number  # either way, as is braking
    braking: Number
    both: list[Number]


class LiveLoads:
    def __init__(self, state: PinnedLoadCase, keys: LiveLoad, scale: float = 1.0) -> None:
        """With a `scale`, they stand on a similar arch that is so many times as large."""
        c, arch = state.c, state.arch
        self.c, self.state, self.arch, self.keys, self.scale = c, state, arch, keys, scale
        if arch.count > MOST_POSTS:
            raise ProblemError(
                "live", f"the axis has more than the limit of {MOST_POSTS} segments for live loads"
            )
        xs = [x for x, y in arch.form.points]
        posts = [scale * x for x in xs]
        self.traffic = Traffic(
            keys, arch.units, [posts[0], posts[-1]], posts, can_brake=True, headings=(-1, 1)
        )
        self.shares, self.groups, self.is_prussian = (
            self.traffic.shares,
            self.traffic.groups,
            self.traffic.is_prussian,
        )
        if scale == 1:
            self.loading = LiveLoading.given(c, self.traffic)
        else:
            self.loading = LiveLoading(c, self.traffic, c.constant(keys.intensity), c.constant(keys.force))
        self.deck = StraightDeck(posts)
        self._limits: dict[tuple[int, Kind], Limits] = {}

    def reduced(self, line: InfluenceLine) -> InfluenceLine:
        if self.scale != 1:
            line = InfluenceLine(self.c, self._scaled_xs, line.ordinates)
        return self.loading.reduced(line)

    @cached_property
    def _scaled_xs(self) -> list[Number]:
        return [self.c.constant(x) for x in self.traffic.posts]

    def worst(self, line: InfluenceLine, sign: int) -> Worst:
        """The greatest (1) or least (-1) effect on a reduced line."""
        with self.c.stage(LOADING):
            return self.loading.worst(line, sign)

    @cached_property
    def braking_force(self) -> Number:
        """From the heaviest train that the span can hold."""
        (heaviest,) = self.traffic.search_on(self.deck).greatest(numpy.array([self.shares]))
        return self.c.constant(self.keys.braking * (heaviest.effect if heaviest else 0.0))

    @cached_property
    def unit_braking(self) -> Forces:
        """A force of 1 to the right at the crown."""
        at_crown = [self.c.one if index == self.arch.cut else None for index in range(self.arch.count + 1)]
        return self.state.line.sideways(at_crown, [None] * len(at_crown))

    def limits(self, section: Section, kind: Kind) -> Limits:
        if (section.index, kind) not in self._limits:
            c, state, area = self.c, self.state, section.area(kind)
            line = self.reduced(area.line)
            live = [self.worst(line, sign) for sign in (1, -1)]
            with c.stage(ENVELOPES):
                permanent, braking = section.effect(kind, state.forces, state.bar_moments), c.zero
                swing = c.calculate("abs(H * k)", H=state.range_thrust, k=area.lever)
                if self.keys.braking:
                    unit = section.effect(kind, self.unit_braking.forces, self.unit_braking.moments)
                    braking = c.calculate("abs(B * unit)", B=self.braking_force, unit=unit)
                both = [
                    c.calculate(f"g + p {sign} (t + b)", g=permanent, p=each.effect, t=swing, b=braking)
                    for each, sign in zip(live, "+-", strict=True)
                ]
            self._limits[section.index, kind] = Limits(permanent, live, swing, braking, both)
        return self._limits[section.index, kind]
