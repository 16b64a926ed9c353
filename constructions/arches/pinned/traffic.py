"""Live loads on an arch's deck: the worst of each effect, and the envelopes (Brabandt 1910, §20 to 24)."""

from collections.abc import Sequence
from functools import cached_property

import numpy
from msgspec import Struct

from constructions.arches.pinned import wording
from constructions.arches.pinned.areas import Section
from constructions.arches.pinned.horizontal_loads import Response, response_to
from constructions.arches.pinned.thrust_line import PinnedLoadCase
from constructions.arches.pinned.wording import Kind
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.lines import StraightDeck
from graphic_statics.live_loads.loading import LiveLoading, Worst
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.primitives.influence_line import InfluenceLine

SIGNS = (1, -1)  # for the greatest effect, and the least
_BRAKING = "$T$ = $r$·Σ$P$"
_LIMIT = "$g$ + $p$ ± ($t$ + $b$)"
_FURTHER = Formula("k * x", "$x'$ = $x$·$l'$/$l$")
_LARGER = Formula("k * M", "$M'$ = $M$·$l'$/$l$")


class Limits(Struct):
    permanent: Number
    live: list[Worst]  # the greatest and the least
    temperature: Number  # either way, as is braking
    braking: Number
    both: list[Number]


def _traffic_on(arch: Arch, xs: Sequence[Number], keys: LiveLoad) -> Traffic:
    posts = [arch.c.value(x) for x in xs]
    return Traffic(keys, arch.units, [posts[0], posts[-1]], posts, can_brake=True, headings=(-1, 1))


class LiveLoads:
    def __init__(self, loaded: PinnedLoadCase, keys: LiveLoad) -> None:
        self.c = loaded.c
        self.loaded = loaded
        self.arch = loaded.arch
        self.keys = keys
        self.traffic = _traffic_on(self.arch, self.arch.xs, keys)
        self.loading = LiveLoading.given(self.c, self.traffic)
        self.stage = wording.loading(keys)
        self._limits: dict[tuple[int, Kind], Limits] = {}

    def extremes(self, line: InfluenceLine) -> list[Worst]:
        """The greatest and the least effect on a line, as it is."""
        with self.c.stage(self.stage):
            return [self.loading.worst(line, sign) for sign in SIGNS]

    @cached_property
    def braking_force(self) -> Number:
        """From the heaviest train that the span can hold."""
        deck = StraightDeck(self.traffic.posts)
        (heaviest,) = self.traffic.search_on(deck).greatest(numpy.array([self.traffic.shares]))
        with self.c.stage(wording.BRAKING):
            worked_out = self.c.working_out(_BRAKING, self.arch.xs)
            return worked_out(self.keys.braking * heaviest.effect if heaviest else 0.0)

    @cached_property
    def unit_braking(self) -> Response:
        """To a force of 1 to the right at the crown."""
        c, arch = self.c, self.arch
        at_crown = [c.one if index == arch.cut else None for index in range(arch.count + 1)]
        with c.stage(wording.BRAKING):
            return response_to(self.loaded.h_line, at_crown, [None] * len(at_crown))

    def limits(self, section: Section, kind: Kind) -> Limits:
        if (section.index, kind) not in self._limits:
            self._limits[section.index, kind] = self._find_limits(section, kind)
        return self._limits[section.index, kind]

    def _find_limits(self, section: Section, kind: Kind) -> Limits:
        c, loaded = self.c, self.loaded
        area = section.area(kind)
        live = self.extremes(self.loading.reduced(area.line))
        permanent = section.effect(kind, loaded.forces, loaded.bar_moments)
        with c.stage(wording.ENVELOPES):
            swing = c.calculate("abs(H * k)", H=loaded.range_thrust, k=area.lever)
            braking = c.zero
            if self.keys.braking:
                unit = section.effect(kind, self.unit_braking.forces, self.unit_braking.moments)
                braking = c.calculate("abs(B * unit)", B=self.braking_force, unit=unit)
            both = [
                c.calculate(
                    Formula(f"g + p + {sign} * (t + b)", _LIMIT),
                    g=permanent,
                    p=each.effect,
                    t=swing,
                    b=braking,
                )
                for each, sign in zip(live, SIGNS, strict=True)
            ]
        return Limits(permanent, live, swing, braking, both)


class SimilarArch:
    """The live effects on an arch of the same shape and another span, from the same influence areas."""

    def __init__(self, live: LiveLoads, span: float) -> None:
        self.c = c = live.c
        self.span = c.given("similar_span", span)
        self._ratio = c.scaled(self.span, over=live.loaded.chord.span)
        self.xs = [c.calculate(_FURTHER, k=self._ratio, x=x) for x in live.arch.xs]
        traffic = _traffic_on(live.arch, self.xs, live.keys)
        self._loading = LiveLoading(c, traffic, live.loading.intensity, live.loading.force)
        self._stage = live.stage
        self.effects: dict[Kind, list[list[Number]]] = {}  # at each section, the greatest and the least

    def load(self, sections: Sequence[Section], kinds: Sequence[Kind]) -> None:
        self.effects = {kind: [self._extremes(each, kind) for each in sections] for kind in kinds}

    def _extremes(self, section: Section, kind: Kind) -> list[Number]:
        c = self.c
        line = self._loading.reduced(InfluenceLine(c, self.xs, section.area(kind).line.ordinates))
        with c.stage(self._stage):
            effects = [self._loading.worst(line, sign).effect for sign in SIGNS]
        return effects if kind == "V" else [c.calculate(_LARGER, k=self._ratio, M=each) for each in effects]
