"""Where a girder's flange plates may end, and its rivet pitch (Brabandt 1910, §25, Abb. 71)."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.arches.pinned.areas import Section
from constructions.arches.pinned.girder import WIDEST_PITCH, Girder
from constructions.arches.pinned.traffic import LiveLoads
from constructions.arches.pinned.wording import Kind
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point

_CAPACITY = "$W$·$σ$ = 2$σ$·$I$/$d$"
_PITCH = Formula("n / max(Q, n / e)", "$e$ = $N$·$I$/($Q$·$S$)")
_CORES: tuple[Kind, Kind] = ("upper_core", "lower_core")


class PlateEnds:
    def __init__(self, girder: Girder, live: LiveLoads, sections: Sequence[Section]) -> None:
        self.c = live.c
        self.girder = girder
        self._xs = live.arch.xs
        self.largest = {kind: self._largest(live, sections, kind) for kind in _CORES}
        self._shears = self._largest(live, sections[:-1], "V")

    def _largest(self, live: LiveLoads, sections: Sequence[Section], kind: Kind) -> list[Number]:
        return [self.c.largest_size(live.limits(each, kind).both) for each in sections]

    def lay_off_capacities(self) -> None:
        girder = self.girder
        of_girder = self.c.working_out(_CAPACITY, [])
        self.capacities = [of_girder(girder.capacity(count)) for count in range(girder.count + 1)]
        self.levels = [self._level(capacity) for capacity in self.capacities]
        self.of_flanges = self._level(of_girder(girder.flange_capacity(girder.count)))

    def _level(self, moment: Number) -> tuple[Point, Point]:
        return self.c.point(self._xs[0], moment), self.c.point(self._xs[-1], moment)

    def cut_capacities(self) -> None:
        c = self.c
        self.needed = [c.largest_size(pair) for pair in zip(*self.largest.values(), strict=True)]
        self.corners = [c.point(x, moment) for x, moment in zip(self._xs, self.needed, strict=True)]
        self.crossings: list[tuple[Point, int, Number]] = []  # each with its panel and its capacity
        self.ends = [self._ends_of_plate(under) for under in range(self.girder.count)]

    def _ends_of_plate(self, under: int) -> list[Point]:
        """Where it begins and ends, perhaps several times. So many plates lie `under` it."""
        c = self.c
        capacity = self.capacities[under]
        first, last = self.levels[under]
        is_needed = [c.value(moment) > c.value(capacity) for moment in self.needed]
        ends = [first] if is_needed[0] else []
        for panel, (before, after) in enumerate(pairwise(is_needed)):
            if before != after:
                ends.append(c.meet(c.join(first, last), c.join(*self.corners[panel : panel + 2])))
                self.crossings.append((ends[-1], panel, capacity))
        return [*ends, last] if is_needed[-1] else ends

    def find_pitches(self) -> None:
        c = self.c
        flow = c.working_out(_PITCH.written, [])(self.girder.pitch_times_shear)
        widest = c.constant(WIDEST_PITCH * self.girder.keys.rivet)
        self.pitches = [c.calculate(_PITCH, n=flow, Q=shear, e=widest) for shear in self._shears]
        self.utilisation = c.scaled(c.largest_size(self.needed), over=self.capacities[-1])
