"""A problem's live loads on its structure, and the worst that they can do to some influence lines."""

from collections.abc import Sequence
from itertools import groupby, pairwise

import numpy
from msgspec import Struct

from graphic_statics.live_loads import prussian
from graphic_statics.live_loads.axles import AxleGroup, Stand
from graphic_statics.live_loads.lines import Array, Deck, StraightDeck
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.live_loads.search import Search
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Units, one_or_each

MOST_PLACINGS = 6000  # the deck's edges times the axles of a train of one's own
MOST_PRUSSIAN_EDGES = 202


class Extreme(Struct):
    """The greatest or the least effect on one line."""

    area: float  # of all the line's parts of this sign
    uniform: float
    force: float
    stands: list[Stand]

    @property
    def train(self) -> float:
        return sum((stand.effect for stand in self.stands), 0.0)

    @property
    def total(self) -> float:
        return self.uniform + self.force + self.train


class Traffic:
    def __init__(
        self,
        keys: LiveLoad,
        units: Units,
        supports: Sequence[float],
        posts: Sequence[float] = (),
        *,
        usual_pattern: str = "divides",
        can_brake: bool = False,
        may_be_empty: bool = False,
        headings: Sequence[int] = (1, -1),
    ) -> None:
        """`supports` are the abscissae between the spans, with both ends. A beam has no `posts`."""
        if not (keys.has_load or may_be_empty):
            raise ProblemError("live", "has no load; write `w`, `P`, a `train`, or several of them")
        if keys.braking and not can_brake:
            raise ProblemError(
                "live.braking", "counts only on two-hinged and three-hinged arches; leave it out"
            )
        if keys.braking and not keys.train:
            raise ProblemError("live.braking", "is a fraction of a train's weight, and needs `train`")
        if isinstance(keys.share, list) and not posts:
            raise ProblemError("live.share", "is a list, but a beam has no posts; write one number")
        self.keys, self.supports, self.posts, self.headings = keys, supports, posts, headings
        self.shares = one_or_each("live.share", keys.share, len(posts) or 1, "point that carries the deck")
        self.loads_whole_spans = (keys.pattern or usual_pattern) == "spans"
        self.is_prussian = keys.train == "prussian"
        self.groups = _groups(keys, units, supports[-1] - supports[0])
        self._searches: dict[Deck, Search] = {}

    def shares_at(self, places: Sequence[float] | Array) -> Array:
        return numpy.interp(places, self.posts or [0.0], self.shares)

    def search_on(self, deck: Deck) -> Search:
        if deck not in self._searches:
            self._searches[deck] = Search(deck, self.groups, self.headings)
        return self._searches[deck]

    def refuse_too_many_placings(self, edges: int) -> None:
        """For a recipe whose own limits do not bound the search."""
        if self.is_prussian and edges > MOST_PRUSSIAN_EDGES:
            cause = f"the Prussian train is for decks with up to the limit of {MOST_PRUSSIAN_EDGES} joints"
            raise ProblemError("live.train", cause)
        if self.groups and not self.is_prussian and edges * len(self.groups[0].loads) > MOST_PLACINGS:
            cause = f"its axles times the deck's joints are more than the limit of {MOST_PLACINGS:,}"
            raise ProblemError("live.train", cause)

    def extremes(self, deck: Deck, values: Array) -> list[tuple[Extreme, Extreme]]:
        """For each line, the greatest effect and the least."""
        values = values * (self.shares_at(deck.edges) if isinstance(deck, StraightDeck) else self.shares[0])
        areas = {sign: deck.areas(values, sign) for sign in (1, -1)}
        firsts = numpy.searchsorted(deck.edges, numpy.array(self.supports[:-1]) - deck.tolerance)
        by_span = numpy.add.reduceat(areas[1] + areas[-1], firsts, axis=1)
        found = []
        for sign, own in areas.items():
            loaded = by_span * (sign * by_span > 0) if self.loads_whole_spans else own
            uniform = self.keys.intensity * loaded.sum(axis=1)
            forces = self._single_force(deck, values, sign)
            stands = self.stands(deck, values, sign)
            found.append(map(Extreme, own.sum(axis=1).tolist(), uniform.tolist(), forces, stands))
        return list(zip(*found, strict=True))

    def _single_force(self, deck: Deck, values: Array, sign: int) -> list[float]:
        if not self.keys.force:
            return [0.0] * len(values)
        stands = Search(deck, [AxleGroup("", [self.keys.force], [0.0])], (1,)).greatest(sign * values)
        return [sign * stand.effect if stand else 0.0 for stand in stands]

    def stands(self, deck: Deck, values: Array, sign: int) -> list[list[Stand]]:
        """Where trains stand on each line for its greatest (1) or least (-1) effect."""
        found: list[list[Stand]] = [[] for _ in values]
        parts = [(line, part) for line, row in enumerate(values) for part in self.stretches(deck, sign * row)]
        masked = numpy.zeros((len(parts), values.shape[1]))
        for row, (line, part) in zip(masked, parts, strict=True):
            row[part] = sign * values[line, part]
        for (line, part), stand in zip(parts, self.search_on(deck).greatest(masked), strict=True):
            if stand:
                stand.effect *= sign
                stand.counts = part
                found[line].append(stand)
        return found

    def stretches(self, deck: Deck, line: Array) -> list[slice]:
        """The Prussian rules load each positive stretch on its own. They part where it is deepest."""
        if not self.groups:
            return []
        if not self.is_prussian:
            return [slice(None)]
        ordinates, values_of = deck.profile(line)
        size = abs(ordinates).max() or 1.0
        is_positive = (ordinates > 1e-9 * size).tolist()
        runs = [list(run) for is_on, run in groupby(range(len(ordinates)), is_positive.__getitem__) if is_on]
        cuts = [
            before[-1] + int((ordinates[before[-1] : after[0]] / size).round(9).argmin())
            for before, after in pairwise(runs)
        ]
        ends = pairwise([0, *cuts, len(ordinates) - 1])
        return [slice(values_of[first].start, values_of[last].stop) for first, last in ends]


def _groups(keys: LiveLoad, units: Units, length: float) -> list[AxleGroup]:
    if keys.train is None:
        return []
    if not isinstance(keys.train, str):
        return [AxleGroup("", keys.train.axles, keys.train.distances())]
    if length > prussian.LONGEST * units.metre * (1 + 1e-12):
        cause = f"the Prussian train is for structures up to the limit of {prussian.LONGEST:g} m long"
        raise ProblemError("live.train", cause)
    return prussian.groups(length, units.tonne, units.metre)
