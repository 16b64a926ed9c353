"""Ritter's envelopes for a uniform live load: branches from his coefficients, mirrored and added."""

import math
from collections.abc import Iterable, Sequence

from constructions.suspension_bridges.girder.envelopes import Envelopes, Limits
from constructions.suspension_bridges.girder.ritter import Ritter
from graphic_statics.drafting.steps import Number
from graphic_statics.sheets.chart import spaced

_FEWEST_STEPS = 40  # along a span's curves


def coefficients(t: float) -> list[float]:
    """ζ1 to ζ5 of Bohny's Table I, for a load that reaches to t of the span. The first two end at t = 1."""
    share = t**2 * (5 - 5 * t**2 + 2 * t**3) / 2
    first = _first_coefficient(t)
    return [first, first * t**4 * (5 - 3 * t) / 4, t**2 / 2, share * (1 - 2 * t) / 2, share]


def _first_coefficient(t: float) -> float:
    return 2 / (5 * max(1 - t, 1e-12) * (1 + t - t**2))


def _second_coefficient(first: float) -> float:
    """ζ2 for the load whose ζ1 is given. Below 0.4 there is no load divide."""
    low, high = 0.0, 1.0
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if _first_coefficient(middle) < first else (low, middle)
    return coefficients(low)[1]


def moment_branch(ratio: float, share: float) -> float:
    """The least moment from a load on the left, over w·l²."""
    return -_second_coefficient(share * ratio) * (1 - ratio)


def _shear_of_load_to_the_right(ratio: float, share: float) -> float:
    """Q1, over w·l."""
    third, fourth = coefficients(1 - ratio)[2:4]
    return third + share * fourth


class SpanCurves:
    """One span's curves, at even steps that take in its panel points and the middles of its panels."""

    def __init__(self, ritter: Ritter, span: int, envelopes: Envelopes) -> None:
        self.c, self._bridge = ritter.c, ritter.bridge
        first, last = ritter.spans[span]
        self._stride = 2 * math.ceil(_FEWEST_STEPS / (2 * (last - first)))
        self._ratios = spaced(0.0, 1.0, self._stride * (last - first))
        self._length = self._bridge.problem.spans[span]
        self.xs = [self._bridge.layout.xs[first] + ratio * self._length for ratio in self._ratios]
        self._share = self.c.value(ritter.shares[span])
        self._other_shares = sum(map(self.c.value, ritter.shares)) - self._share
        self._intensity = envelopes.loading.intensity
        self._share_of_traffic = envelopes.uniform_share or 0.0

    def _curve(self, written: str, size: float, factors: Iterable[float]) -> list[Number]:
        per_load = (self._bridge.worked_out(written, self._share_of_traffic * size * k) for k in factors)
        return [self.c.calculate("w * k", w=self._intensity, k=each) for each in per_load]

    def _sum(self, *curves: Sequence[Number]) -> list[Number]:
        return [self.c.total(ordinates) for ordinates in zip(*curves, strict=True)]

    def _reversed_in_sign(self, curve: Sequence[Number]) -> list[Number]:
        return [self.c.calculate("-a", a=each) for each in curve]

    def add_moment_branches(self) -> None:
        size, share = self._length**2, self._share
        branch = self._curve(
            "−$ζ_2$·$w$·$l$·($l$ − $u$)", size, (moment_branch(t, share) for t in self._ratios)
        )
        self.moment_branches = [branch, branch[::-1]]
        least = self._sum(*self.moment_branches)
        parabola = [t * (1 - t) / 2 for t in self._ratios]
        full = self._curve("(1 − $β$)·$w$·$u$·($l$ − $u$)/2", size, ((1 - share) * each for each in parabola))
        greatest = self._sum(full, self._reversed_in_sign(least))
        if self._other_shares:
            lift = (-self._other_shares * each for each in parabola)
            least = self._sum(least, self._curve("−Σ$β'$·$w$·$u$·($l$ − $u$)/2", size, lift))
        self.moments = Limits(greatest, least)

    def add_shear_branches(self) -> None:
        size, share, ratios = self._length, self._share, self._ratios
        to_the_right = (_shear_of_load_to_the_right(t, share) for t in ratios)
        beyond_divide = (_second_coefficient(share * abs(2 * t - 1)) for t in ratios)
        self.shear_branches = [
            self._curve("$Q_1$ = $w$·$l$·($ζ_3$ + $β$·$ζ_4$)", size, to_the_right),
            self._curve("$Q_2$ = $ζ_2$·$w$·$l$", size, beyond_divide),
        ]
        if self._other_shares:
            lift = (self._other_shares * max(0.0, t - 0.5) for t in ratios)
            self.shear_branches.append(self._curve("Σ$β'$·$w$·($x$ − $l$/2)", size, lift))
        greatest = self._sum(*self.shear_branches)
        self.shears = Limits(greatest, self._reversed_in_sign(greatest[::-1]))

    def shears_under_full_load(self) -> list[Number]:
        kept = 1 - self._share - self._other_shares
        return self._curve(
            "(1 − Σ$β$)·$w$·($l$/2 − $x$)", self._length, (kept * (0.5 - t) for t in self._ratios)
        )

    @property
    def moments_at_posts(self) -> list[tuple[Number, Number]]:
        return self.moments.pairs[:: self._stride]

    @property
    def shears_in_panels(self) -> list[tuple[Number, Number]]:
        return self.shears.pairs[self._stride // 2 :: self._stride]


class RitterEnvelopes:
    def __init__(self, ritter: Ritter, envelopes: Envelopes) -> None:
        self.spans = [SpanCurves(ritter, span, envelopes) for span in range(len(ritter.spans))]

    @staticmethod
    def can_follow(envelopes: Envelopes) -> bool:
        """His curves are for a load that is the same all along, and may end anywhere."""
        traffic = envelopes.traffic
        return bool(traffic.keys.intensity and envelopes.uniform_share) and not traffic.loads_whole_spans

    def add_moment_branches(self) -> None:
        for span in self.spans:
            span.add_moment_branches()
        pairs = [pair for span in self.spans for pair in span.moments_at_posts[:-1]]
        self.moments = Limits.of_pairs([*pairs, self.spans[-1].moments_at_posts[-1]])

    def add_shear_branches(self) -> None:
        for span in self.spans:
            span.add_shear_branches()
        self.shears = Limits.of_pairs([pair for span in self.spans for pair in span.shears_in_panels])
