"""Loading a drawn influence line, step by step in the record."""

from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number
from graphic_statics.live_loads.areas import signed_area
from graphic_statics.live_loads.axles import Stand
from graphic_statics.locale import _
from graphic_statics.primitives.influence_line import InfluenceLine

if TYPE_CHECKING:
    from graphic_statics.live_loads.lines import StraightDeck
    from graphic_statics.live_loads.traffic import Traffic

SHARES = Stage(
    do=_(
        "From $O$ draw a ray for each post, with its share of the live loads as slope. Lay off the post's "
        "ordinate from $O$: the height up to its ray is the reduced one."
    ),
    why=_("A ray's heights are its abscissae times its slope, so it multiplies an ordinate by the share."),
)
UNIFORM = Formula("w * F", "$w$·$F$")
SINGLE = Formula("P * y", "$P$·$η$")
AXLES = Formula("sum + P * y", "Σ$P$·$η$")


class Worst(Struct):
    effect: Number
    stands: list[Stand]


class LiveLoading:
    def __init__(self, c: Construction, traffic: "Traffic", intensity: Number, force: Number) -> None:
        self.c, self.traffic, self.intensity, self.force = c, traffic, intensity, force
        self._decks: dict[tuple[float, ...], StraightDeck] = {}

    @classmethod
    def given(cls, c: Construction, traffic: "Traffic") -> "LiveLoading":
        keys = traffic.keys
        force = c.given("live.P", keys.force) if keys.force else c.zero
        return cls(c, traffic, c.given("live.w", keys.intensity), force)

    @cached_property
    def rays(self) -> dict[float, Line]:
        """By their slopes, which are the shares."""
        c = self.c
        with c.stage(SHARES):
            slopes = dict.fromkeys(self.traffic.shares)
            return {slope: c.join(c.origin, c.point(c.one, c.constant(slope))) for slope in slopes}

    def reduced(self, line: InfluenceLine) -> InfluenceLine:
        """With each ordinate cut down to its post's share of the live loads."""
        c, shares = self.c, self.traffic.shares
        if set(shares) == {1.0}:
            return line
        own = self.traffic.shares_at([c.value(x) for x in line.xs]).tolist()
        rays = [self.rays[min(shares, key=lambda each: abs(each - share))] for share in own]
        with c.stage(SHARES):
            tips = (c.meet(ray, c.vertical(each)) for ray, each in zip(rays, line.ordinates, strict=True))
            return InfluenceLine(c, line.xs, [c.rise(c.origin, tip) for tip in tips])

    def worst(self, line: InfluenceLine, sign: int) -> Worst:
        """The greatest (1) or least (-1) effect on a line that is already `reduced`."""
        c = self.c
        effects = [c.calculate(UNIFORM, w=self.intensity, F=self._loaded_area(line, sign))]
        if self.force != c.zero:
            effects.append(c.calculate(SINGLE, P=self.force, y=self._peak(line, sign)))
        trains = self._trains(line, sign) if self.traffic.groups else Worst(c.zero, [])
        return Worst(c.total([*effects, trains.effect]), trains.stands)

    def _loaded_area(self, line: InfluenceLine, sign: int) -> Number:
        if not self.traffic.loads_whole_spans:
            return signed_area(line, sign)
        c, areas = self.c, []
        for start, end in pairwise(self.traffic.supports):
            slack = 1e-9 * (end - start)
            posts = [n for n, x in enumerate(line.xs) if start - slack <= c.value(x) <= end + slack]
            span = InfluenceLine(c, [line.xs[n] for n in posts], [line.ordinates[n] for n in posts])
            whole = c.total([signed_area(span, 1), signed_area(span, -1)])
            areas.append(c.calculate(f"{sign} * max({sign} * F, 0)", F=whole))
        return c.total(areas)

    def _peak(self, line: InfluenceLine, sign: int) -> Number:
        peak = self.c.zero
        for ordinate in line.ordinates:
            peak = self.c.calculate(f"{sign} * max({sign} * a, {sign} * b)", a=peak, b=ordinate)
        return peak

    def _trains(self, line: InfluenceLine, sign: int) -> Worst:
        import numpy

        from graphic_statics.live_loads.lines import StraightDeck

        c, posts = self.c, tuple(self.c.value(x) for x in line.xs)
        if posts not in self._decks:
            self._decks[posts] = StraightDeck(posts)
        deck = self._decks[posts]
        (stands,) = self.traffic.stands(deck, numpy.array([[c.value(each) for each in line.ordinates]]), sign)
        # Under another line the train would stand elsewhere.
        on_post = c.working_out(AXLES.written, [*line.xs, *line.ordinates])
        effect = on_post(0.0)
        for stand in stands:
            counts = stand.counts or slice(None)
            loads = self.traffic.search_on(deck).loads_of(stand, len(posts))[counts].tolist()
            for load, ordinate in zip(loads, line.ordinates[counts], strict=True):
                if load > 1e-9 * stand.group.weight:
                    effect = c.calculate(AXLES, sum=effect, P=on_post(load), y=ordinate)
        return Worst(effect, stands)
