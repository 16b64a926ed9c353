"""Influence lines as arrays, for loading many at once.

A deck says how lines run between its edges. A line on it is a row of `values`, and any load's effect
is a weighted sum of those.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TypeAlias

import numpy
from numpy.typing import NDArray

from graphic_statics.geometry import bezier
from graphic_statics.live_loads.areas import loaded_area

Array: TypeAlias = NDArray[numpy.float64]
Indices: TypeAlias = NDArray[numpy.intp]

# Inside a cell, since a line may jump at the edges.
SAMPLES = numpy.array([0.04, 0.31, 0.69, 0.96])


def bernstein(t: Array) -> Array:
    return numpy.stack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3], axis=-1)


CONTROLS_FROM_SAMPLES = numpy.linalg.inv(bernstein(SAMPLES)).T


class Deck(ABC):
    is_plain = False  # its lines are straight between the edges, and do not jump

    def __init__(self, edges: Sequence[float] | Array) -> None:
        self.edges = numpy.array(edges, dtype=float)
        self.widths = numpy.diff(self.edges)
        self.tolerance = 1e-9 * (self.edges[-1] - self.edges[0])

    def _cells(self, places: Array) -> Indices:
        return (numpy.searchsorted(self.edges, places) - 1).clip(0, len(self.widths) - 1)

    def carries(self, places: Array) -> NDArray[numpy.bool_]:
        """A load on the very end is on the deck."""
        return numpy.asarray(
            (places > self.edges[0] - self.tolerance) & (places < self.edges[-1] + self.tolerance)
        )

    @abstractmethod
    def weights(self, places: Array, nearby: Array | None = None) -> tuple[Indices, Array]:
        """For a unit load at each place, some of a line's values and their weights, along a last axis.

        It is read on the piece of the line that lies over `nearby`, or else just where it stands.
        """

    @abstractmethod
    def areas(self, values: Array, sign: int) -> Array:
        """Under each line in each cell, where it is positive (1) or negative (-1)."""

    @abstractmethod
    def profile(self, line: Array) -> tuple[Array, list[slice]]:
        """Some ordinates that show a line's course, and which of its values belong to each."""


class StraightDeck(Deck):
    """A deck on posts. A line's values are its ordinates there, and a post that stands twice is a jump."""

    def __init__(self, posts: Sequence[float] | Array) -> None:
        super().__init__(posts)
        self.is_plain = bool(self.widths.all())

    def weights(self, places: Array, nearby: Array | None = None) -> tuple[Indices, Array]:
        cells = self._cells(places if nearby is None else nearby)
        ratios = ((places - self.edges[cells]) / (self.widths[cells] + 1e-300)).clip(0, 1)
        return numpy.stack([cells, cells + 1], axis=-1), numpy.stack([1 - ratios, ratios], axis=-1)

    def areas(self, values: Array, sign: int) -> Array:
        ends = self.edges[:-1], self.edges[1:]
        return numpy.asarray(loaded_area(ends, (values[..., :-1], values[..., 1:]), sign))

    def profile(self, line: Array) -> tuple[Array, list[slice]]:
        return line, [slice(post, post + 1) for post in range(len(line))]


class CurvedDeck(Deck):
    """A line's values are, for each cell, its ordinate on the edge before it and four Bézier ordinates."""

    _STRIDE = 5

    def sampled(self, ordinates_at: Callable[[Array], Array], sizes: Sequence[float]) -> Array:
        """The values of lines whose ordinates a function gives. Beside its size, one may be only rounding."""
        inside = self.edges[:-1, None] + self.widths[:, None] * SAMPLES
        ordinates = ordinates_at(numpy.concatenate([self.edges, inside.ravel()]))
        values = numpy.empty((len(sizes), self._STRIDE * len(self.widths) + 1))
        values[:, :: self._STRIDE] = ordinates[:, : len(self.edges)]
        controls = ordinates[:, len(self.edges) :].reshape(-1, *inside.shape) @ CONTROLS_FROM_SAMPLES
        for index in range(4):
            values[:, index + 1 :: self._STRIDE] = controls[..., index]
        return numpy.asarray(values * (abs(values) > 1e-11 * numpy.array(sizes)[:, None]))

    def controls(self, values: Array) -> Array:
        """The Bézier ordinates of each line in each cell."""
        return values[..., :-1].reshape(*values.shape[:-1], -1, self._STRIDE)[..., 1:]

    def weights(self, places: Array, nearby: Array | None = None) -> tuple[Indices, Array]:
        cells = self._cells(places if nearby is None else nearby)
        ratios = ((places - self.edges[cells]) / self.widths[cells]).clip(0, 1)
        columns, weights = self._STRIDE * cells[..., None] + numpy.arange(1, 5), bernstein(ratios)
        if nearby is None:
            nearest = cells + (ratios > 0.5)
            is_on_edge = abs(places - self.edges[nearest]) <= self.tolerance
            columns[is_on_edge] = self._STRIDE * nearest[is_on_edge, None]
        return columns, weights

    def areas(self, values: Array, sign: int) -> Array:
        controls = self.controls(values)
        means = controls.mean(axis=-1)
        areas = numpy.asarray(loaded_area((0.0, self.widths), (means, means), sign))
        for cell in map(tuple, numpy.argwhere((controls.max(axis=-1) > 0) & (controls.min(axis=-1) < 0))):
            parts = _parts_of_one_sign(controls[cell].tolist())
            fractions = (loaded_area((start, end), (mean, mean), sign) for start, end, mean in parts)
            areas[cell] = self.widths[cell[-1]] * sum(fractions)
        return areas

    def profile(self, line: Array) -> tuple[Array, list[slice]]:
        starts = range(0, len(line) - 1, self._STRIDE)
        return self.controls(line).mean(axis=-1), [slice(each, each + self._STRIDE + 1) for each in starts]

    def divides(self, line: Array) -> list[float]:
        """Where a line changes its sign."""
        found, sign = [], 0.0
        for left, width, controls in zip(self.edges, self.widths, self.controls(line).tolist(), strict=False):
            for start, _, mean in _parts_of_one_sign(controls):
                if mean * sign < 0:
                    found.append(float(left + start * width))
                sign = mean or sign
        return found


def _parts_of_one_sign(controls: list[float]) -> list[tuple[float, float, float]]:
    """Each one's start and end, as fractions of the cell, and its mean ordinate."""
    cuts = [0.0, *(t for t in bezier.sign_changes(controls) if 1e-7 < t < 1 - 1e-7), 1.0]
    return [(start, end, sum(bezier.between(controls, start, end)) / 4) for start, end in pairwise(cuts)]
