"""Influence lines: the beam drawn once under a unit load, and replayed on arrays of its positions."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any, TypeAlias

import numpy

from constructions.beams.shared.beam import Beam, UnitLoad
from constructions.beams.shared.effects import Effect, Kind, read_effect
from constructions.beams.shared.elastic_line import ElasticLine
from constructions.beams.shared.moment_funicular import ClosedFunicular, Closure, MomentFunicular
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import tidy
from graphic_statics.drafting.record import Record
from graphic_statics.live_loads.lines import Array, CurvedDeck

Method: TypeAlias = Callable[[MomentFunicular], Closure]

_VALUES_PER_REPLAY = 4_000_000
_CELLS_PER_HAUNCH = 12  # a line is not quite cubic there


class UnitLoadCase:
    def __init__(
        self, c: Construction, loaded: Beam, method: Method, effects: Sequence[Effect], position: float
    ) -> None:
        sections = sorted({effect.at for effect in effects if effect.kind != "reaction"})
        self.beam = beam = Beam(c, loaded.problem, loaded.scheme, UnitLoad(position, sections, c.zero))
        self.closed = ClosedFunicular(method(MomentFunicular(c, beam)))
        span = beam.length / len(beam.bays)
        elastic = (
            ElasticLine(self.closed, span / 4) if any(each.kind == "deflection" for each in effects) else None
        )
        self.effects = [read_effect(self.closed, elastic, effect) for effect in effects]
        sizes = {"M": span, "V": 1.0, "reaction": 1.0, "deflection": span**3 / (50 * beam.stiffness.greatest)}
        self.sizes = [sizes[effect.kind] for effect in effects]


class InfluenceLines:
    def __init__(self, loaded: Beam, method: Method, effects: Sequence[Effect]) -> None:
        c = Construction()
        self._case = UnitLoadCase(c, loaded, method, effects, loaded.length / 2)
        self.sizes = self._case.sizes
        c.report("effects", self._case.effects)
        self._record, self._batch = Record(c.finish()), max(1, _VALUES_PER_REPLAY // len(c.steps))
        self._stations = numpy.array([station.at for station in self._case.beam.stations])

    def at(self, positions: Array) -> Array:
        """A row for each effect. A position that is all but on a station is put there."""
        stations, tolerance = self._stations, self._case.beam.loading.tolerance
        nearest = stations[numpy.searchsorted(stations, positions - tolerance).clip(max=len(stations) - 1)]
        return self._replayed(numpy.where(abs(nearest - positions) <= tolerance, nearest, positions))

    def _replayed(self, positions: Array) -> Array:
        ordinates = numpy.empty((len(self.sizes), len(positions)))
        for first in range(0, len(positions), self._batch):
            some = slice(first, first + self._batch)
            for row, values in zip(
                ordinates, self._record.replay({"position": positions[some]}).results["effects"], strict=True
            ):
                row[some] = values
        return ordinates

    def as_cubics(self) -> tuple[CurvedDeck, Array]:
        edges, haunches = [0.0], self._case.beam.problem.haunches
        for start, end in pairwise(self._stations.tolist()):
            lengths = [
                each.end - each.start for each in haunches if each.start < (start + end) / 2 < each.end
            ]
            count = int(_CELLS_PER_HAUNCH * (end - start) / lengths[0]) + 1 if lengths else 1
            edges += [start + (end - start) * step / count for step in range(1, count)] + [end]
        deck = CurvedDeck(edges)
        return deck, deck.sampled(self._replayed, self.sizes)


def at_load_positions(loaded: Beam, method: Method) -> dict[str, Any]:
    problem = loaded.problem
    kinds: list[Kind] = ["M", "V", "deflection"] if problem.stiffness else ["M", "V"]
    groups = {"reactions": [Effect("reaction", number) for number in range(len(loaded.nodes))]}
    groups |= {kind: [Effect(kind, x) for x in problem.sections] for kind in kinds}
    lines = InfluenceLines(loaded, method, [effect for group in groups.values() for effect in group])
    rows = zip(lines.at(numpy.array(problem.load_positions)).tolist(), lines.sizes, strict=True)
    tidied = ([tidy(value, size) for value in row] for row, size in rows)
    return {"x": problem.load_positions} | {
        key: [next(tidied) for _ in group] for key, group in groups.items()
    }
