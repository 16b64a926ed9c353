"""All that is constructed for an arch on hinges."""

from functools import cached_property

from constructions.arches.pinned.areas import Section
from constructions.arches.pinned.bracing import Bracing
from constructions.arches.pinned.parabola import Parabola
from constructions.arches.pinned.plate_ends import PlateEnds
from constructions.arches.pinned.problem import PinnedProblem, TwoHingedProblem
from constructions.arches.pinned.thrust_line import PinnedLoadCase
from constructions.arches.pinned.traffic import LiveLoads, SimilarArch
from constructions.arches.pinned.wording import Kind


class PinnedArch:
    live: LiveLoads | None = None
    bracing: Bracing | None = None
    similar: SimilarArch | None = None
    plate_ends: PlateEnds | None = None

    def __init__(self, problem: PinnedProblem, loaded: PinnedLoadCase) -> None:
        self.c = loaded.c
        self.problem = problem
        self.loaded = loaded
        self.arch = loaded.arch
        self.chord = loaded.chord
        self.h_line = loaded.h_line
        self.kinds: list[Kind] = (
            ["M", "upper_core", "lower_core", "V"] if self.arch.form.profiles else ["M", "V"]
        )
        wanted = [int(index) for index in problem.section_points]
        near_quarter = [max(1, round(self.arch.count / 4))] if problem.plates else []
        drawn = dict.fromkeys(wanted or near_quarter)
        on_plates = [kind for kind in self.kinds if self._has_plate_for(kind)]
        self.sections = [
            Section(self.h_line, index, on_plates if index in drawn else ())
            for index in range(self.arch.count + 1)
        ]
        self.wanted = [self.sections[index] for index in wanted]
        self.drawn = [self.sections[index] for index in drawn]
        self.shows_parabola = isinstance(problem, TwoHingedProblem) and problem.method == "parabola"

    def _has_plate_for(self, kind: Kind) -> bool:
        plates = self.problem.plates
        return not isinstance(plates, list) or ("shear areas" if kind == "V" else "moment areas") in plates

    @cached_property
    def parabola(self) -> Parabola:
        return Parabola(self.loaded)

    def unit_of(self, kind: Kind) -> str:
        return self.arch.units.force if kind == "V" else self.arch.units.moment
