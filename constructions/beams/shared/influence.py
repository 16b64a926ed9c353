"""Influence lines: the beam drawn once under a unit load, and replayed on arrays of its positions."""

import math
from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy

from constructions.beams.shared.beam import Beam, UnitLoad
from constructions.beams.shared.effects import Effect, read_effect
from constructions.beams.shared.elastic_line import ElasticLine
from constructions.beams.shared.moment_funicular import ClosedFunicular, Closure, MomentFunicular
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.record import Record
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.lines import Array, CurvedDeck

Method: TypeAlias = Callable[[MomentFunicular], Closure]

_VALUES_PER_REPLAY = 4_000_000
_CELLS_PER_HAUNCH = 12  # a line is not quite cubic there


class UnitLoadCase:
    """The beam set out again from `left_end`, with a load of 1 and a station for each effect."""

    def __init__(
        self,
        c: Construction,
        loaded: Beam,
        method: Method,
        effects: Sequence[Effect],
        position: float,
        left_end: Number,
    ) -> None:
        sections = sorted({effect.at for effect in effects if effect.kind != "reaction"})
        self.beam = beam = Beam(c, loaded.problem, loaded.scheme, UnitLoad(position, sections, left_end))
        self.closed = ClosedFunicular(method(MomentFunicular(c, beam)))
        span = beam.length / len(beam.bays)
        bends = any(each.kind == "deflection" for each in effects)
        elastic = ElasticLine(self.closed, span / 4) if bends else None
        self.effects = [read_effect(self.closed, elastic, effect) for effect in effects]
        sizes = {"M": span, "V": 1.0, "reaction": 1.0, "deflection": span**3 / (50 * beam.stiffness.greatest)}
        self.sizes = [sizes[effect.kind] for effect in effects]


class InfluenceLines:
    def __init__(self, loaded: Beam, method: Method, effects: Sequence[Effect]) -> None:
        c = Construction()
        case = UnitLoadCase(c, loaded, method, effects, loaded.length / 2, c.zero)
        c.report("effects", case.effects)
        self.sizes = case.sizes
        self._beam = case.beam
        self._record = Record(c.finish())
        self._batch = max(1, _VALUES_PER_REPLAY // len(c.steps))

    def at(self, positions: Array) -> Array:
        """A row for each effect. A position that is all but on a station is put there."""
        stations = numpy.array([station.at for station in self._beam.stations])
        tolerance = self._beam.loading.tolerance
        nearest = stations[numpy.searchsorted(stations, positions - tolerance).clip(max=len(stations) - 1)]
        return self._replayed(numpy.where(abs(nearest - positions) <= tolerance, nearest, positions))

    def _replayed(self, positions: Array) -> Array:
        ordinates = numpy.empty((len(self.sizes), len(positions)))
        for first in range(0, len(positions), self._batch):
            some = slice(first, first + self._batch)
            replay = self._record.replay({"position": positions[some]})
            for row, values in zip(ordinates, replay.results["effects"], strict=True):
                row[some] = values
        return ordinates

    def as_cubics(self, cells_per_bay: int = 1) -> tuple[CurvedDeck, Array]:
        beam = self._beam
        edges = [0.0]
        for field, bay in zip(beam.fields, beam.bay_of, strict=True):
            start, end = field.start.at, field.end.at
            count = max(1, math.ceil(cells_per_bay * (end - start) / beam.bays[bay].length - 1e-6))
            for haunch in beam.problem.haunches:
                if haunch.start < (start + end) / 2 < haunch.end:
                    count = max(
                        count, int(_CELLS_PER_HAUNCH * (end - start) / (haunch.end - haunch.start)) + 1
                    )
            edges += [start + (end - start) * step / count for step in range(1, count)] + [end]
        deck = CurvedDeck(edges)
        return deck, deck.sampled(self._replayed, self.sizes)
