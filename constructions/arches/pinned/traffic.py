"""Live loads on an arch's deck: the worst of each effect, and the envelopes (Brabandt 1910, §20 to 24)."""

from functools import cached_property
from itertools import groupby, pairwise

import numpy
from msgspec import Struct

from constructions.arches.pinned.areas import Kind, Section
from constructions.arches.pinned.h_line import Forces
from constructions.arches.pinned.load_case import PinnedLoadCase
from constructions.arches.pinned.problem import MOST_POSTS, Traffic
from graphic_statics.drafting.sheets import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads import prussian
from graphic_statics.live_loads.lines import Array
from graphic_statics.live_loads.placings import AxleGroup, Placings, Stand, first_greatest
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import one_or_each

SHARES = Stage(
    "From $O$ draw a ray for each post, with its share of the axle loads as slope. Lay off the post's "
    "ordinate from $O$: the height up to its ray is the reduced one."
)
LOADING = Stage(
    (
        "Try each axle over each post, both ways, and keep the greatest and the least sum of loads times "
        "ordinates."
    ),
    True,
)
ENVELOPES = Stage(
    (
        "To the permanent effect add the worst of the live loads, of the temperature's range and of "
        "braking. Lay off both limits."
    ),
    True,
)


class Worst(Struct):
    effect: Number
    stands: list[Stand]


class Limits(Struct):
    permanent: Number
    live: list[Worst]  # the greatest and the least
    temperature: Number  # either way, as is braking
    braking: Number
    both: list[Number]


class LiveLoads:
    def __init__(self, state: PinnedLoadCase, keys: Traffic, scale: float = 1.0) -> None:
        """With a `scale`, they stand on a similar arch that is so many times as large."""
        c, arch = state.c, state.arch
        self.c, self.state, self.arch, self.keys, self.scale = c, state, arch, keys, scale
        if arch.count > MOST_POSTS:
            raise ProblemError(
                "live", f"the axis has more than the limit of {MOST_POSTS} segments for live loads"
            )
        if not (keys.intensity or keys.train):
            raise ProblemError("live", "has no load; write `w`, a `train`, or both")
        if keys.braking and not keys.train:
            raise ProblemError("live.braking", "is a fraction of a train's weight, and needs `train`")
        self.shares = one_or_each("live.share", keys.share, arch.count + 1, "axis point")
        self.is_prussian, self.groups = keys.train == "prussian", self._groups()
        self.placings = (
            Placings([scale * x for x, _ in arch.form.points], self.groups) if self.groups else None
        )
        self.intensity = (
            c.given("live.w", keys.intensity) if scale == 1 else c.constant(keys.intensity * scale)
        )
        with c.stage(SHARES):
            self.rays = [c.join(c.origin, c.point(c.one, c.constant(share))) for share in self.shares]
        self._limits: dict[tuple[int, Kind], Limits] = {}

    def _groups(self) -> list[AxleGroup]:
        train, units, span = self.keys.train, self.arch.units, self.arch.span * self.scale
        if train is None:
            return []
        if not isinstance(train, str):
            return [AxleGroup("", train.axles, train.distances("live.train"))]
        if span > prussian.LONGEST * units.metre:
            raise ProblemError(
                "live.train", f"the Prussian train is for spans up to the limit of {prussian.LONGEST:g} m"
            )
        return prussian.groups(span, units.tonne, units.metre)

    def reduced(self, line: InfluenceLine) -> InfluenceLine:
        c = self.c
        if set(self.shares) == {1.0}:
            return line
        with c.stage(SHARES):
            tips = (
                c.meet(ray, c.vertical(ordinate))
                for ray, ordinate in zip(self.rays, line.ordinates, strict=True)
            )
            return InfluenceLine(c, line.xs, [c.rise(c.origin, tip) for tip in tips])

    def worst(self, line: InfluenceLine, sign: int) -> Worst:
        """The greatest (1) or least (-1) effect on a reduced line."""
        c = self.c
        with c.stage(LOADING):
            worst = Worst(
                c.calculate("w * A", w=self.intensity, A=line.area(sign)) if self.keys.intensity else c.zero,
                [],
            )
            values = sign * numpy.array([c.value(each) for each in line.ordinates])
            for posts in self._stretches(values, line.size) if self.placings else ():
                assert self.placings
                row = first_greatest(self.placings.loads[:, posts] @ values[posts])
                worst.stands.append(self.placings.stand(row))
                for load, ordinate in zip(
                    self.placings.loads[row, posts].tolist(), line.ordinates[posts], strict=True
                ):
                    if load > 1e-9 * worst.stands[-1].group.weight:
                        worst.effect = c.calculate(
                            "sum + P * y", sum=worst.effect, P=c.constant(load), y=ordinate
                        )
        return worst

    def _stretches(self, values: Array, size: float) -> list[slice]:
        """The Prussian rules load each positive stretch on its own. They part at the deepest post between."""
        is_positive = (values > 1e-9 * size).tolist()
        runs = [
            list(run) for is_on, run in groupby(range(len(values)), key=lambda n: is_positive[n]) if is_on
        ]
        if not runs or not self.is_prussian:
            return [slice(None)] * bool(runs)
        gaps = [values[before[-1] : after[0]].round(9) for before, after in pairwise(runs)]
        cuts = [run[-1] + int(gap.argmin()) for run, gap in zip(runs, gaps, strict=False)]
        return [slice(a, b + 1) for a, b in zip([0, *cuts], [*cuts, len(values)], strict=True)]

    @cached_property
    def braking_force(self) -> Number:
        """From the heaviest train that the span can hold."""
        weight = float((self.placings.loads @ self.shares).max()) if self.placings else 0.0
        return self.c.constant(self.keys.braking * weight)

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
