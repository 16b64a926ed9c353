"""The results of an arch on hinges."""

from functools import cached_property

from msgspec.structs import replace

from constructions.arches.pinned.areas import Kind, Section
from constructions.arches.pinned.bracing import Bracing
from constructions.arches.pinned.girder import Girder
from constructions.arches.pinned.h_line import ByElasticWeights, ByStatics, Chord, HLine
from constructions.arches.pinned.parabola import Parabola
from constructions.arches.pinned.plate_ends import PlateEnds
from constructions.arches.pinned.problem import PinnedProblem, TwoHingedProblem
from constructions.arches.pinned.thrust_line import PinnedLoadCase
from constructions.arches.pinned.traffic import LiveLoads
from constructions.arches.shared.arch import Arch
from constructions.arches.shared.form import Form, Profile
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.influence_area import BeamLine, set_up
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.problems.errors import ProblemError


def _form_of(problem: PinnedProblem, girder: Girder | None) -> Form:
    if girder is None:
        return Form(problem)
    for key, value in (("I", problem.inertia), ("A", problem.area), ("depth", problem.depth)):
        if value is not None:
            raise ProblemError(key, "stands beside `girder`, which gives it; keep one of the two")
    inertia, depth = girder.inertia(girder.count), girder.depth(girder.count)
    form = Form(replace(problem, inertia=inertia, area=girder.area))
    form.profiles = [Profile(depth, girder.area, 2 * inertia / depth)] * (form.count + 1)
    return form


class PinnedArch:
    def __init__(self, c: Construction, problem: PinnedProblem) -> None:
        self.c, self.problem, self.units = c, problem, problem.units
        self.girder = Girder(problem.girder) if problem.girder else None
        self.arch = arch = Arch(c, _form_of(problem, self.girder))
        self.chord = chord = Chord(arch)
        self.is_tied = isinstance(problem, TwoHingedProblem) and problem.tie is not None
        self.thrust: HLine = (
            ByElasticWeights(chord, problem) if isinstance(problem, TwoHingedProblem) else ByStatics(chord)
        )
        self.state = PinnedLoadCase(self.thrust, self.is_tied)
        self.sections = [Section(self.thrust, index) for index in range(arch.count + 1)]
        self.wanted = [self.sections[int(index)] for index in problem.section_points]
        self.live = LiveLoads(self.state, problem.live) if problem.live else None
        self.shows_parabola = isinstance(problem, TwoHingedProblem) and problem.method == "parabola"
        if problem.similar_span and not problem.live:
            raise ProblemError("live", "is missing; `similar_span` needs it")

    @cached_property
    def parabola(self) -> Parabola:
        assert isinstance(self.problem, TwoHingedProblem)
        return Parabola(self.thrust, self.problem)

    @cached_property
    def beam_reaction(self) -> InfluenceLine:
        """The line of the simple beam's reaction at A."""
        corners = set_up(self.c, self.chord.feet, BeamLine((self.c.one, self.c.zero), -1))[1]
        return InfluenceLine(self.c, self.arch.xs, [self.c.rise(self.c.origin, each) for each in corners])

    @cached_property
    def bracing(self) -> Bracing | None:
        keys, live = self.problem.bracing, self.live
        if keys is None:
            return None
        if keys.curve and live is None:
            raise ProblemError("live", "is missing; `bracing.curve` needs it")
        carried = live.worst(self.beam_reaction, 1).effect if live else self.c.zero
        return Bracing(self.c, keys, carried, self.units.metre)

    @cached_property
    def plate_ends(self) -> PlateEnds | None:
        return PlateEnds(self.girder, self.live, self.sections) if self.girder and self.live else None

    @cached_property
    def similar(self) -> dict[Kind, list[list[Number]]]:
        """The greatest and least live effects on a similar arch, from the same influence areas."""
        if not (self.problem.similar_span and self.problem.live and self.live):
            return {}
        c, scale = self.c, self.problem.similar_span / self.arch.span
        with c.again("similar arch, "):
            live = LiveLoads(self.state, self.problem.live, scale)

        def limits(section: Section, kind: Kind) -> list[Number]:
            line, factor = live.reduced(section.area(kind).line), c.one if kind == "V" else c.constant(scale)
            return [c.calculate("k * M", k=factor, M=live.worst(line, sign).effect) for sign in (1, -1)]

        return {kind: [limits(each, kind) for each in self.sections] for kind in self.sections[0].kinds}

    def report(self) -> None:
        c, state, force, moment = self.c, self.state, self.units.force, self.units.moment
        size = 10 * state.force_size
        for side, reaction in zip(("left", "right"), state.support_reactions, strict=True):
            c.report(f"reactions.{side}", reaction, f"{force}, {force}, {moment}", size)
        c.report("moments", state.moments, moment, size * self.arch.span)
        c.report(
            "shears",
            [each.effect("V", state.forces, state.bar_moments) for each in self.sections[:-1]],
            force,
            size,
        )
        along = [
            c.calculate("(fx * dx + fy * dy) / s", fx=fx, fy=fy, dx=bar.dx, dy=bar.dy, s=bar.length)
            for bar, (fx, fy) in zip(self.arch.bars, state.forces, strict=True)
        ]
        c.report("normal_forces", along, force, size)
        for cause, thrust in state.causes.items():
            c.report(f"thrust.{cause}", thrust, force, size)
        if self.is_tied:
            c.report(
                "tie_force",
                c.calculate("H * (1 + t**2) ** 0.5", H=state.thrust, t=self.chord.slope),
                force,
                size,
            )
        c.report("influence.H", self.thrust.ordinates, size=1.0)
        if self.shows_parabola:
            for key, steps in (("nu", self.parabola.reduction), ("z", self.parabola.top)):
                c.report(f"approximate.{key}", steps)
            c.report("approximate.eta", self.parabola.level, self.units.length)
            c.report("approximate.H", self.parabola.from_loads, force, size)
            c.report("approximate.H_range", self.parabola.from_range, force)
            c.report("approximate.influence.H", self.parabola.ordinates, size=1.0)
        for kind in self.sections[0].kinds if self.wanted or self.live else ():
            self._report_effect(kind, size)
        self._report_design()

    def _report_effect(self, kind: Kind, size: float) -> None:
        c, units, live = self.c, self.units, self.live
        lever, unit = (1.0, units.force) if kind == "V" else (self.arch.span, units.moment)
        if self.wanted:
            lines = [each.area(kind).line for each in self.wanted]
            c.report_lines(
                f"influence.{kind}",
                [line.ordinates for line in lines],
                "" if kind == "V" else units.length,
                lever,
            )
            divides = [
                [c.run(c.origin, point) for point in line.divides()] if line.size > 1e-9 * lever else []
                for line in lines
            ]
            c.report_lines(f"divides.{kind}", divides, units.length)
        if live and self.wanted:
            c.report_lines(
                f"live.{kind}",
                [[w.effect for w in live.limits(each, kind).live] for each in self.wanted],
                unit,
                size * lever,
            )
        if live:
            c.report_lines(
                f"envelopes.{kind}",
                [live.limits(each, kind).both for each in self.sections],
                unit,
                size * lever,
            )
        if self.similar:
            c.report_lines(f"similar.{kind}", self.similar[kind], unit, size * lever)

    def _report_design(self) -> None:
        c, units = self.c, self.units
        if ends := self.plate_ends:
            c.report("girder.capacities", ends.capacities, units.moment)
            c.report("girder.utilisation", ends.utilisation)
            c.report_lines(
                "girder.plate_ends",
                [[c.run(c.origin, end) for end in plate] for plate in ends.ends],
                units.length,
            )
            c.report("girder.rivet_pitch", ends.pitches, units.length)
        if bracing := self.bracing:
            c.report("bracing.force", bracing.force, units.force)
            c.report("bracing.lift", bracing.lift, units.force)
            for triangle in bracing.triangles:
                c.report(f"bracing.{triangle.name}", triangle.forces, units.force)
