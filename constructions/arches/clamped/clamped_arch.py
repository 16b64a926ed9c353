"""All that is constructed for one arch. What not every problem needs is drawn when it is first asked for."""

from functools import cached_property

from constructions.arches.clamped import wording
from constructions.arches.clamped.conjugate_axes import ConjugateAxes
from constructions.arches.clamped.deflection_lines import (
    DeflectionLine,
    crown_deflection_line,
    hinge_rotation_line,
)
from constructions.arches.clamped.displacement_plan import DisplacementPlan
from constructions.arches.clamped.elastic_weights import read_second_moments
from constructions.arches.clamped.envelopes import SectionLimits
from constructions.arches.clamped.live_load import live_loading
from constructions.arches.clamped.moment_lines import MomentLines
from constructions.arches.clamped.problem import ArchProblem, wants_shortcut
from constructions.arches.clamped.sections import Section
from constructions.arches.clamped.three_hinged import ThreeHinged, three_hinged
from constructions.arches.clamped.thrust_line import ClampedLoadCase
from constructions.arches.clamped.x_and_y_lines import XAndYLines, by_the_shortcut
from graphic_statics.primitives.mass_moments import MassMoments


class Shortcut:
    """Burgdorfer's approximation, beside the exact lines."""

    def __init__(self, weights: MassMoments, loaded: ClampedLoadCase) -> None:
        c = loaded.c
        with c.stage(wording.SHORTCUT):
            axes = ConjugateAxes(c, weights.origin, read_second_moments(weights))
            self.lines = by_the_shortcut(loaded.arch, axes)
            self.h_line = self.lines.h_line()
            imposed = [values[0] for values in loaded.imposed.redundants_on(self.lines).values()]
            self.thrust = axes.horizontal(c.total([self.lines.x.from_loads(), *imposed]))


class ClampedArch:
    def __init__(self, problem: ArchProblem, weights: MassMoments, loaded: ClampedLoadCase) -> None:
        self.c = c = loaded.c
        self.problem, self.weights, self.loaded = problem, weights, loaded
        self.arch = arch = loaded.arch
        self.lines: XAndYLines = loaded.lines
        self.h_line = self.lines.h_line()
        self.shortcut = Shortcut(weights, loaded) if wants_shortcut(problem) else None
        level = max(y for _, y in arch.form.points) if problem.deck is None else problem.deck
        self.deck = c.calculate("y - y0", y=c.given("deck", level), y0=arch.datum)
        self.live = live_loading(arch, problem.live) if problem.live else None
        self._sections: dict[int, Section] = {}
        self._limits: dict[int, SectionLimits] = {}

    @cached_property
    def three_hinged(self) -> ThreeHinged | None:
        return three_hinged(self.loaded) if self.arch.form.is_hinged else None

    @cached_property
    def plan(self) -> DisplacementPlan:
        assert self.arch.modulus is not None
        return DisplacementPlan(self.loaded, self.arch.modulus)

    @cached_property
    def crown_line(self) -> DeflectionLine:
        return crown_deflection_line(self.loaded)

    @cached_property
    def rotation_line(self) -> DeflectionLine:
        return hinge_rotation_line(self.loaded)

    @cached_property
    def moment_lines(self) -> MomentLines:
        return MomentLines(self.lines)

    def section(self, index: int) -> Section:
        if index not in self._sections:
            self._sections[index] = Section(self.lines, self.moment_lines, index)
        return self._sections[index]

    def limits(self, index: int) -> SectionLimits:
        assert self.live
        if index not in self._limits:
            self._limits[index] = SectionLimits(self.section(index), self.loaded, self.live)
        return self._limits[index]
