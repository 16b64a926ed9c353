"""The search for a train's worst place.

A train's effect changes its law only where an axle passes an edge of the deck. So it is greatest at
such a stop, just beside one, or at the turning point of the cubic between two.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy
from msgspec import Struct

from graphic_statics.live_loads.axles import AxleGroup, Stand
from graphic_statics.live_loads.lines import CONTROLS_FROM_SAMPLES, SAMPLES, Array, Deck, bernstein

_WEIGHTS_AT_ONCE, _EFFECTS_AT_ONCE = 400_000, 2_000_000
_EQUAL = 1e-10  # of the effects' size: of two so near the first is taken, whatever the rounding


class _Run(Struct):
    """Some places of a group's first axle, or with `widths` the stretches that follow them."""

    group: AxleGroup
    heading: int
    starts: Array
    widths: Array | None
    columns: slice
    weights: Array  # a row for each place, or four for the Bézier ordinates of each stretch


class Search:
    def __init__(self, deck: Deck, groups: Sequence[AxleGroup], headings: Sequence[int] = (1, -1)) -> None:
        """Of equal effects, the earlier group and heading are taken."""
        self.deck, self.groups, self.headings = deck, groups, headings

    def greatest(self, values: Array) -> list[Stand | None]:
        """For each line, where the train does most, or None if it is best kept off."""
        stands: list[Stand | None] = [None] * len(values)
        best, sizes = numpy.zeros(len(values)), abs(values).max(axis=1, initial=0)
        for run in self._kept_runs if self.deck.is_plain else self._runs():
            batch = max(1, _EFFECTS_AT_ONCE // len(run.weights))
            for first in range(0, len(values), batch):
                some = slice(first, first + batch)
                slack = _EQUAL * run.group.weight * sizes[some]
                for line, stand in _better_stands(run, values[some], best[some], slack):
                    stands[first + line], best[first + line] = stand, stand.effect
        return stands

    def loads_of(self, stand: Stand, count: int) -> Array:
        """The weight that a stand gives each of a line's `count` values: on posts, their loads."""
        slack = numpy.array([stand.slack]) if stand.slack else None
        columns, weights = self._weights(stand.group, stand.heading, numpy.array([stand.first_axle]), slack)
        loads = numpy.zeros(count)
        loads[columns] = weights[0]
        return loads

    @cached_property
    def _kept_runs(self) -> list[_Run]:
        """Lines on posts come one by one, as they are drawn."""
        return list(self._runs())

    def _runs(self) -> Iterator[_Run]:
        for group in self.groups:
            for heading in () if self.deck.is_plain else self.headings:
                yield from self._between_stops(group, heading)
            for heading in self.headings:
                for stops in _in_batches(self._stops(group, heading), group):
                    yield _Run(group, heading, stops, None, *self._weights(group, heading, stops, None))

    def _stops(self, group: AxleGroup, heading: int) -> Array:
        stops = numpy.unique(self.deck.edges[:, None] + heading * numpy.array(group.distances))
        return numpy.asarray(stops[numpy.diff(stops, prepend=-numpy.inf) > 1e-11 * (stops[-1] - stops[0])])

    def _between_stops(self, group: AxleGroup, heading: int) -> Iterator[_Run]:
        stops = self._stops(group, heading)
        stretches = zip(_in_batches(stops[:-1], group), _in_batches(numpy.diff(stops), group), strict=True)
        for starts, widths in stretches:
            samples = (starts[:, None] + widths[:, None] * SAMPLES).ravel()
            to_middle = (widths[:, None] * (0.5 - SAMPLES)).ravel()
            columns, weights = self._weights(group, heading, samples, to_middle)
            controls = CONTROLS_FROM_SAMPLES.T @ weights.reshape(len(starts), len(SAMPLES), -1)
            yield _Run(group, heading, starts, widths, columns, controls.reshape(len(samples), -1))

    def _weights(
        self, group: AxleGroup, heading: int, firsts: Array, slack: Array | None
    ) -> tuple[slice, Array]:
        places = firsts[:, None] - heading * numpy.array(group.distances)
        nearby = None if slack is None else places + slack[:, None]
        columns, weights = self.deck.weights(places, nearby)
        loads = numpy.array(group.loads) * self.deck.carries(places if nearby is None else nearby)
        low, high = int(columns.min()), int(columns.max()) + 1
        cells = numpy.arange(len(firsts))[:, None, None] * (high - low) + columns - low
        summed = numpy.bincount(
            cells.ravel(), (weights * loads[..., None]).ravel(), len(firsts) * (high - low)
        )
        return slice(low, high), numpy.asarray(summed, dtype=float).reshape(len(firsts), -1)


def _in_batches(numbers: Array, group: AxleGroup) -> Iterable[Array]:
    """Neighbouring places touch few of a long deck's cells."""
    size = min(400, _WEIGHTS_AT_ONCE // (4 * len(group.loads)))
    return (numbers[first : first + size] for first in range(0, len(numbers), size))


def _better_stands(run: _Run, values: Array, best: Array, slack: Array) -> Iterator[tuple[int, Stand]]:
    effects = values[:, run.columns] @ run.weights.T
    # A cubic stays below its highest Bézier ordinate.
    for line in numpy.flatnonzero(effects.max(axis=1) > best + slack).tolist():
        if run.widths is None:
            candidates, firsts, slacks = effects[line], run.starts, numpy.zeros(len(run.starts))
        else:
            ratios, heights = _turning_points(effects[line].reshape(-1, 4))
            candidates = heights.ravel()
            firsts = (run.starts[:, None] + ratios * run.widths[:, None]).ravel()
            slacks = ((0.5 - ratios) * run.widths[:, None]).ravel()
        index = int(numpy.argmax(candidates >= candidates.max() - slack[line]))
        if candidates[index] > best[line] + slack[line]:
            effect = float(candidates[index])
            yield line, Stand(run.group, float(firsts[index]), run.heading, effect, float(slacks[index]))


def _turning_points(controls: Array) -> tuple[Array, Array]:
    """The ends of each cubic and its turning points, with its values there."""
    p, q, r = numpy.diff(controls).T
    a, b = p - 2 * q + r, q - p
    with numpy.errstate(all="ignore"):
        half = -(b + numpy.copysign(numpy.sqrt(b * b - a * p), b))
        roots = [numpy.clip(numpy.nan_to_num(root), 0, 1) for root in (half / a, p / half)]
    ratios = numpy.stack([numpy.zeros_like(a), *roots, numpy.ones_like(a)], axis=-1)
    return ratios, numpy.einsum("ck,csk->cs", controls, bernstein(ratios))
