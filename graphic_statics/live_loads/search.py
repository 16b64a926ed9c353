"""Trains on a deck that stands on posts.

Any influence line is then straight between the posts, so a train's effect is extreme with an axle
over one. All those placings are listed once, with the loads that they give the posts.
"""

from collections.abc import Sequence

import numpy
from msgspec import Struct

from graphic_statics.live_loads.lines import Array
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.problems.errors import ProblemError

MOST_PLACINGS = 6000


class AxleGroup(Struct):
    name: str
    loads: list[float]
    distances: list[float]  # behind the first axle

    def first(self, count: int) -> "AxleGroup":
        return AxleGroup(self.name, self.loads[:count], self.distances[:count])

    @property
    def weight(self) -> float:
        return sum(self.loads)

    @property
    def centre(self) -> float:
        return sum(load * x for load, x in zip(self.loads, self.distances, strict=True)) / self.weight

    @property
    def inertia(self) -> float:
        """The loads' second moment about their resultant."""
        centre = self.centre
        return sum(load * (x - centre) ** 2 for load, x in zip(self.loads, self.distances, strict=True))


class Stand(Struct):
    """Where a group stands."""

    group: AxleGroup
    first_axle: float
    heading: int  # 1 to the right, -1 to the left

    @property
    def axles(self) -> list[tuple[float, float]]:
        """Each one's abscissa and load."""
        pairs = zip(self.group.distances, self.group.loads, strict=True)
        return [(self.first_axle - self.heading * behind, load) for behind, load in pairs]


class Placings:
    def __init__(self, posts: Sequence[float], groups: Sequence[AxleGroup]) -> None:
        self.posts, self.groups = numpy.array(posts, dtype=float), groups
        loads, firsts, headings, numbers = [], [], [], []
        for number, group in enumerate(groups):
            for heading in (-1, 1):
                behind = heading * numpy.array(group.distances)
                firsts.append((self.posts[:, None] + behind).ravel())
                loads.append(self._on_posts(firsts[-1][:, None] - behind, numpy.array(group.loads)))
                headings += [heading] * len(firsts[-1])
                numbers += [number] * len(firsts[-1])
        self.loads: Array = numpy.concatenate(loads)  # a row for each placing
        self.headings = numpy.array(headings)
        self._firsts, self._numbers = numpy.concatenate(firsts), numbers

    def _on_posts(self, places: Array, loads: Array) -> Array:
        posts, slack = self.posts, 1e-9 * (self.posts[-1] - self.posts[0])
        on = loads * (places > posts[0] - slack) * (places < posts[-1] + slack)
        panels = (numpy.searchsorted(posts, places) - 1).clip(0, len(posts) - 2)
        ratios = ((places - posts[panels]) / numpy.diff(posts)[panels]).clip(0, 1)
        cells, size = (
            (numpy.arange(len(places))[:, None] * len(posts) + panels).ravel(),
            len(places) * len(posts),
        )
        left = numpy.bincount(cells, (on * (1 - ratios)).ravel(), size)
        return numpy.asarray(left + numpy.bincount(cells + 1, (on * ratios).ravel(), size)).reshape(
            len(places), -1
        )

    def stand(self, row: int) -> Stand:
        return Stand(self.groups[self._numbers[row]], float(self._firsts[row]), int(self.headings[row]))


def first_greatest(effects: Array) -> int:
    """Of equal effects the first, whatever the rounding."""
    return int(numpy.argmax(effects >= effects.max() - 1e-10 * abs(effects).max()))


def live_limits(posts: Array, lines: Array, live: LiveLoad) -> Array:
    """For each row of ordinates, the greatest and the least effect."""
    if not (live.intensity or live.train):
        raise ProblemError("live", "has no load; write `w`, a `train`, or both")
    left, right, widths = lines[:, :-1], lines[:, 1:], numpy.diff(posts)
    positive = (
        (numpy.maximum(left, 0) + numpy.maximum(right, 0)) ** 2
        / (2 * (abs(left) + abs(right)) + 1e-300)
        @ widths
    )
    limits = live.intensity * numpy.stack([positive, (left + right) @ widths / 2 - positive], axis=1)
    if live.train:
        if len(posts) * len(live.train.axles) > MOST_PLACINGS:
            raise ProblemError(
                "live.train",
                f"its axles times the deck's joints are more than the limit of {MOST_PLACINGS:,}",
            )
        effects = (
            lines
            @ Placings(
                posts.tolist(), [AxleGroup("", live.train.axles, live.train.distances("live.train"))]
            ).loads.T
        )
        limits += numpy.stack([effects.max(axis=1, initial=0), effects.min(axis=1, initial=0)], axis=1)
    return numpy.asarray(limits)
