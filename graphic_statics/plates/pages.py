"""Dividing a long structure among plates, and finding what belongs on each."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.marks import Mark, Shape
from graphic_statics.drafting.sheets import Figure
from graphic_statics.geometry.projective import cartesian

_OVERLAP = 0.38  # of the neighbouring span, which takes in what is drawn about the support between
_LOADS_PER_SPAN = 3.5  # a span with more than this many counts as several
_LOADS = (Shape.PUSH, Shape.SPREAD, Shape.COUPLE)


class Page(Struct, frozen=True):
    start: float
    end: float
    shown_from: float
    shown_to: float


WHOLE = Page(-float("inf"), float("inf"), -float("inf"), float("inf"))


def span_crowding(breaks: Sequence[float], structure: Figure, values: Sequence[Any]) -> list[float]:
    counts = [0] * (len(breaks) - 1)
    for mark in structure.marks:
        if mark.shape in _LOADS and counts:
            x = cartesian(values[mark.points[0]])[0]
            counts[min(max(bisect_right(breaks, x) - 1, 0), len(counts) - 1)] += 1
    return [max(1.0, count / _LOADS_PER_SPAN) for count in counts]


def paginate(breaks: Sequence[float], crowding: Sequence[float], most: float, longest: float) -> list[Page]:
    """As few pages as will hold `most` spans and the length `longest`, made as even as can be."""
    if len(breaks) < 3 or (sum(crowding) <= most and breaks[-1] - breaks[0] <= longest):
        return [WHOLE]

    def page(first: int, last: int) -> Page:
        before = _OVERLAP * (breaks[first] - breaks[first - 1]) if first else 0.0
        after = _OVERLAP * (breaks[last + 1] - breaks[last]) if last + 1 < len(breaks) else 0.0
        return Page(breaks[first], breaks[last], breaks[first] - before, breaks[last] + after)

    def divide(limit: float) -> list[Page]:
        cuts, load = [0], 0.0
        for index, weight in enumerate(crowding):
            longer = page(cuts[-1], index + 1)
            if index > cuts[-1] and (load + weight > most or longer.shown_to - longer.shown_from > limit):
                cuts.append(index)
                load = 0.0
            load += weight
        return [page(*ends) for ends in pairwise([*cuts, len(crowding)])]

    low, high = 0.0, min(longest, breaks[-1] - breaks[0])
    count = len(divide(high))
    for _ in range(14):
        middle = (low + high) / 2
        low, high = (low, middle) if len(divide(middle)) <= count else (middle, high)
    pages = divide(high)
    # The outer pages take in whatever rounding puts just beyond the ends.
    pages[0] = Page(WHOLE.start, pages[0].end, pages[0].shown_from, pages[0].shown_to)
    pages[-1] = Page(pages[-1].start, WHOLE.end, pages[-1].shown_from, pages[-1].shown_to)
    return pages


class PageFinder:
    def __init__(self, pages: Sequence[Page]) -> None:
        self.count = len(pages)
        self._own = [page.start for page in pages], [page.end for page in pages]
        self._shown = (
            [min(page.start, page.shown_from) for page in pages],
            [max(page.end, page.shown_to) for page in pages],
        )

    def touching(self, start: float, end: float, overlap: bool = False) -> range:
        starts, ends = self._shown if overlap else self._own
        return range(bisect_left(ends, start), bisect_right(starts, end))

    def share_out(self, marks: Iterable[Mark], values: Sequence[Any], stacked: bool) -> list[list[Mark]]:
        """The marks of one figure that each page shows."""
        if self.count == 1:
            return [list(marks)]
        shares: list[list[Mark]] = [[] for _ in range(self.count)]
        for mark in marks:
            if stacked:
                xs = [cartesian(values[point])[0] for point in mark.points]
                pages = self.touching(min(xs), max(xs), overlap=True)
            else:
                pages = self.touching(*mark.reach) if mark.reach else range(self.count)
            for number in pages:
                shares[number].append(mark)
        return shares
