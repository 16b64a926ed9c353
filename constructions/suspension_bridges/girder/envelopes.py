"""The envelopes, from loading the influence area of every section (Bohny 1905, Fig. 16)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.influence_areas import Effect, InfluenceAreas
from constructions.suspension_bridges.girder.moments import LoadedGirder
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.lines import StraightDeck
from graphic_statics.live_loads.loading import LiveLoading
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.primitives.influence_line import InfluenceLine

MOST_RECORDED_PANELS = 30  # the steps of all areas grow as its square


class Limits(Struct):
    greatest: list[Number]
    least: list[Number]

    @classmethod
    def of_pairs(cls, pairs: Sequence[Sequence[Number]]) -> "Limits":
        return cls([pair[0] for pair in pairs], [pair[1] for pair in pairs])

    @property
    def pairs(self) -> list[tuple[Number, Number]]:
        return list(zip(self.greatest, self.least, strict=True))


class Envelopes:
    def __init__(self, girder: LoadedGirder, areas: InfluenceAreas, keys: LiveLoad) -> None:
        self.c, self.bridge, self.girder, self.areas = girder.c, girder.bridge, girder, areas
        layout = self.bridge.layout
        supports = [layout.xs[post] for post in layout.supports]
        self.traffic = Traffic(keys, self.bridge.problem.units, supports, layout.xs)
        self.traffic.refuse_too_many_placings(len(layout.xs))
        self.loading = LiveLoading.given(self.c, self.traffic)
        self.is_replayed = len(layout.xs) - 1 > MOST_RECORDED_PANELS
        self.stage = wording.envelopes(self.traffic, self.is_replayed)

    def load_areas(self) -> None:
        c, bridge = self.c, self.bridge
        posts = range(len(bridge.xs))
        turning_freely = {*bridge.layout.supports} - {*bridge.piers} | {*bridge.layout.hinges}
        bent = [post for post in posts if post not in turning_freely]
        moments = dict(zip(bent, self._limits("M", bent), strict=True))
        self.live_moments = Limits.of_pairs([moments.get(post, (c.zero, c.zero)) for post in posts])
        self.live_shears = Limits.of_pairs(self._limits("V", posts[:-1]))
        self.live_pull = Limits.of_pairs(
            [self._loaded(InfluenceLine(c, bridge.xs, self.areas.line.ordinates))]
        )

    def add_permanent_effects(self) -> None:
        self.moments = self._added(self.live_moments, self.girder.moments)
        self.shears = self._added(self.live_shears, self.girder.shears)
        self.pull = self._added(self.live_pull, [self.girder.total_pull])

    def _added(self, live: Limits, permanent: Sequence[Number]) -> Limits:
        pairs = zip(permanent, live.pairs, strict=True)
        return Limits.of_pairs([[self.c.total((own, each)) for each in pair] for own, pair in pairs])

    def _loaded(self, line: InfluenceLine) -> list[Number]:
        reduced = self.loading.reduced(line)
        return [self.loading.worst(reduced, sign).effect for sign in (1, -1)]

    def _limits(self, effect: Effect, posts: Sequence[int]) -> list[list[Number]]:
        if not (self.is_replayed and posts):
            return [self._loaded(self.areas.area(effect, post).line) for post in posts]
        line, loading = self.areas.line, self.loading
        with self.c.stage(wording.AREAS[effect]):
            sections = [self.areas.section(effect, post) for post in posts]
        extremes = self.traffic.extremes(StraightDeck(self.bridge.layout.xs), self.areas.replayed(sections))
        rests_on = [*line.ordinates, *line.levers, loading.intensity, loading.force]
        worked_out = self.c.working_out("$w$·$F$ + Σ$P$·$η$", rests_on)
        return [[worked_out(each.total) for each in pair] for pair in extremes]

    @property
    def uniform_share(self) -> float | None:
        """The share of the live loads, if all posts have the same."""
        shares = self.traffic.shares
        return shares[0] if len(set(shares)) == 1 else None

    @property
    def is_uniform(self) -> bool:
        """The live load is w alone, and the same all along."""
        keys = self.traffic.keys
        return bool(self.uniform_share) and not (keys.force or keys.train)
