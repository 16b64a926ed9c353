"""Working out the tables into the record, by the twelfth points of a half."""

from collections.abc import Callable

from msgspec import Struct

from constructions.arches.shared import laws
from constructions.arches.tables import wording
from constructions.arches.tables.formulas import SmoothArch
from constructions.arches.tables.problem import TablesProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number

POINTS = [point / 12 for point in range(13)]
ACROSS_THE_SPAN = [*POINTS[::-1], *(-place for place in POINTS[1:])]
SECTIONS = {"springing": 1.0, "quarter": 0.5, "sixth": 1 / 3}


class Extreme(Struct):
    """Under a uniform load, for each arch."""

    moments: list[Number]
    thrusts: list[Number]


class Tabulation:
    """There is an arch for each n."""

    def __init__(self, c: Construction, problem: TablesProblem) -> None:
        self.c = c
        self.problem = problem
        self.load_ratio = c.value(c.given("m", problem.load_ratio))
        self.power = c.value(c.given("r", problem.power))
        if isinstance(problem.ratios, list):
            self.ratios = [c.given(f"n[{index}]", ratio) for index, ratio in enumerate(problem.ratios)]
        else:
            self.ratios = [c.given("n", problem.ratios)]
        self.arches = [SmoothArch(self.load_ratio, c.value(ratio), self.power) for ratio in self.ratios]

    def find_axis(self) -> None:
        self.drops = self._by_point(wording.DROP, laws.cosh_drop)
        self.slopes = self._by_point(wording.SLOPE, laws.cosh_slope)
        worked_out = self.c.working_out(wording.DEAD_LOAD)
        self.dead_thrust = worked_out(laws.thrust_factor(self.load_ratio))
        self.dead_reaction = worked_out(laws.reaction_factor(self.load_ratio))

    def find_skew(self) -> None:
        self.skews = self._by_point(wording.SKEW, laws.skew_lift)

    def find_depths(self) -> None:
        self.depths = self._lines(
            wording.DEPTH, lambda arch, at: laws.depth_factor(at, arch.ratio, arch.power)
        )

    def find_redundants(self) -> None:
        self.thrusts = self._lines(wording.THRUST, SmoothArch.thrust)
        self.lifts = self._lines(wording.LIFT, SmoothArch.lift)
        self.units = self._by_arch(wording.COSH_UNIT, lambda arch: arch.cosh_unit)
        self.improvements = self._by_arch(wording.IMPROVEMENT, lambda arch: arch.improvement_factor)

    def find_moment_lines(self) -> None:
        worked_out = self.c.working_out(wording.MOMENT)
        self.moment_lines = {
            name: [[worked_out(arch.moment(section, at)) for at in ACROSS_THE_SPAN] for arch in self.arches]
            for name, section in SECTIONS.items()
        }

    def load_moment_lines(self) -> None:
        """For each section, the greatest moment and the least."""
        worked_out = self.c.working_out(wording.AREAS)
        self.extremes: dict[str, list[Extreme]] = {}
        for name, section in SECTIONS.items():
            by_sign = zip(*(arch.worst(section) for arch in self.arches), strict=True)
            self.extremes[name] = [
                Extreme([worked_out(each.moment) for each in own], [worked_out(each.thrust) for each in own])
                for own in by_sign
            ]

    def _by_point(self, formula: str, law: Callable[[float, float], float]) -> list[Number]:
        worked_out = self.c.working_out(formula)
        return [worked_out(law(place, self.load_ratio)) for place in POINTS]

    def _by_arch(self, formula: str, value: Callable[[SmoothArch], float]) -> list[Number]:
        worked_out = self.c.working_out(formula)
        return [worked_out(value(arch)) for arch in self.arches]

    def _lines(self, formula: str, line: Callable[[SmoothArch, float], float]) -> list[list[Number]]:
        worked_out = self.c.working_out(formula)
        return [[worked_out(line(arch, place)) for place in POINTS] for arch in self.arches]
