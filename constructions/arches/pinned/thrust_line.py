"""The pole and the thrust line of an arch on hinges, under its loads and imposed movements."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.arches.pinned.h_line import ByElasticWeights, HLine
from constructions.arches.pinned.horizontal_loads import LESS_THRUST, Response, response_to
from constructions.arches.shared.loaded import LoadedArch
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.funicular import close, pole_locus
from graphic_statics.primitives.parallel_forces import Direction, Weights, hang_beyond

_FROM_LOADS = Formula("P * H", "$H$ = Σ$P$·$H_1$")


def loads_times_ordinates(c: Construction, loads: Sequence[Number], ordinates: Sequence[Number]) -> Number:
    return c.total(
        [c.calculate(_FROM_LOADS, P=load, H=each) for load, each in zip(loads, ordinates, strict=True)]
    )


class PinnedLoadCase(LoadedArch):
    def __init__(self, h_line: HLine) -> None:
        super().__init__(h_line.arch)
        c, arch = self.c, self.arch
        self.h_line = h_line
        self.chord = h_line.chord
        self.is_tied = isinstance(h_line, ByElasticWeights) and h_line.tie_stiffness is not None
        self.hinges = (0, arch.cut, -1) if arch.form.is_hinged else (0, -1)
        self.causes: dict[str, Number] = {}  # the thrust from each
        self.imposed_thrust = c.zero
        self.range_strain = c.zero  # from the temperature's range, either way
        self.range_thrust = c.zero
        self.sideways: Response | None = None
        self._at_crown = c.zero  # the moment

    def hang_trial_funicular(self) -> None:
        c, arch = self.c, self.arch
        load_line = self.corners if arch.has_only_vertical_loads else ()
        weights = Weights(arch.downward, arch.joints, corners=load_line)
        self.trial = hang_beyond(
            Direction(c, c.down), "trial funicular", weights, None, (0.0, 0.2 * arch.span)
        )

    def close_trial_funicular(self) -> None:
        c = self.c
        self.cuts = [self.trial.vertices[index] for index in self.hinges]
        self.closings = [close(c, *ends, self.trial.pole, c.y_axis) for ends in pairwise(self.cuts)]

    def find_pole_from_three_hinges(self) -> None:
        c = self.c
        chords = pairwise(self.arch.joints[index] for index in self.hinges)
        self.pole = c.meet(
            *(pole_locus(c, each, *ends) for each, ends in zip(self.closings, chords, strict=True))
        )
        self.causes["loads"] = c.run(self.pole, c.origin)

    def sum_thrust(self, h_line: ByElasticWeights) -> None:
        c, crown = self.c, self.arch.cut
        imposed = self._imposed_thrusts(h_line)
        self.imposed_thrust = c.total(list(imposed.values()))
        self.causes = {"loads": loads_times_ordinates(c, self.arch.downward, h_line.ordinates), **imposed}
        on_closing = c.meet(self.closings[0].line, self.chord.verticals[crown])
        in_beam = self.trial.moment(on_closing, self.trial.vertices[crown])
        self._at_crown = c.calculate(LESS_THRUST, M=in_beam, H=self.thrust, y=self.chord.heights[crown])
        self.at_thrust = c.lay_off(c.origin, c.calculate("-H", H=self.thrust), c.right)

    def find_pole_at_thrust(self) -> None:
        c = self.c
        locus = pole_locus(c, self.closings[0], *self.chord.ends)
        self.pole = c.meet(locus, c.parallel(c.y_axis, self.at_thrust))

    def add_horizontal_loads(self) -> None:
        c, arch = self.c, self.arch
        self.sideways = more = response_to(self.h_line, arch.thrusts, arch.couples)
        self.pole = c.lay_off(self.pole, c.constant(-1), c.point(*more.left))
        self._at_crown = c.total((self._at_crown, more.moments[arch.cut][0]))
        self.causes["loads"] = c.total((self.causes["loads"], more.thrust))

    def draw_thrust_line(self) -> None:
        """The hinges take no moment, so what the drawing leaves there is only its miss."""
        self.hang_from(self.pole, self._at_crown)
        self.misses = [reaction[2] for reaction in self.reactions]
        self.support_reactions = [(fx, fy) for fx, fy, moment in self.reactions]
        if self.is_tied:
            ends = zip(self.support_reactions, (-1, 1), strict=True)
            self.support_reactions = [self.chord.with_thrust(force, self.thrust, way) for force, way in ends]

    @property
    def thrust(self) -> Number:
        return self.c.total(list(self.causes.values()))

    def _imposed_thrusts(self, h_line: ByElasticWeights) -> dict[str, Number]:
        """A tie is as warm as the arch, and lets it slide."""
        c, problem, chord = self.c, self.arch.problem, self.chord
        thrusts = {}

        def from_strain(strain: Number) -> Number:
            return h_line.from_gap(c.calculate("e * l * k**2", e=strain, l=chord.span, k=chord.secant))

        if (temperature := problem.temperature) and not self.is_tied:
            expansion = c.given("temperature.expansion", temperature.expansion)
            change = c.given("temperature.change", temperature.change)
            swing = c.given("temperature.range", temperature.range)
            thrusts["temperature"] = from_strain(c.calculate("a * d", a=expansion, d=change))
            self.range_strain = c.calculate("a * d", a=expansion, d=swing)
            self.range_thrust = from_strain(self.range_strain)
        if problem.shrinkage:
            thrusts["shrinkage"] = from_strain(c.calculate("-e", e=c.given("shrinkage", problem.shrinkage)))
        if (problem.spread or any(problem.settlement)) and not self.is_tied:
            left, right = (c.given(f"settlement[{end}]", problem.settlement[end]) for end in (0, 1))
            spread = c.given("spread", problem.spread)
            gap = c.calculate("t * (b - a) - s", t=chord.slope, a=left, b=right, s=spread)
            thrusts["abutments"] = h_line.from_gap(gap)
        return thrusts
