"""The tables, for any m, n and r. They are calculated, as in the book."""

from collections.abc import Sequence

from constructions.arches.shared import laws
from constructions.arches.tables.formulas import SmoothArch
from constructions.arches.tables.problem import STARTER, TablesProblem
from constructions.arches.tables.sheets import POINTS, SECTIONS, TableSheets
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: TablesProblem) -> None:
    load_ratio, ratios = (
        problem.load_ratio,
        problem.ratios if isinstance(problem.ratios, list) else [problem.ratios],
    )
    arches = [SmoothArch(load_ratio, ratio, problem.power) for ratio in ratios]
    both_halves = [*POINTS[::-1], *(-place for place in POINTS[1:])]

    def report(key: str, values: Sequence[float]) -> None:
        c.report(key, [c.constant(value) for value in values], size=1.0)

    def report_each(key: str, lines: Sequence[Sequence[float]]) -> None:
        c.report_lines(key, [[c.constant(value) for value in line] for line in lines], size=1.0)

    c.report("dead_load.H", c.constant(laws.thrust_factor(load_ratio)))
    c.report("dead_load.V", c.constant(laws.reaction_factor(load_ratio)))
    for key, law in (("drop", laws.cosh_drop), ("slope", laws.cosh_slope), ("skew", laws.skew_lift)):
        report(f"axis.{key}", [law(place, load_ratio) for place in POINTS])
    report("n", ratios)
    report("N", [arch.cosh_unit for arch in arches])
    report("improvement_factor", [arch.improvement_factor for arch in arches])
    report_each(
        "c", [[laws.depth_factor(place, ratio, problem.power) for place in POINTS] for ratio in ratios]
    )
    report_each("H", [[arch.thrust(place) for place in POINTS] for arch in arches])
    report_each("Y", [[arch.lift(place) for place in POINTS] for arch in arches])
    worst = {name: [arch.worst(section) for arch in arches] for name, section in SECTIONS.items()}
    for name, section in SECTIONS.items():
        for end, word in enumerate(("max", "min")):
            report(f"{name}.M_{word}", [each[end].moment for each in worst[name]])
            report(f"{name}.H_with_{word}", [each[end].thrust for each in worst[name]])
        report_each(
            f"{name}.line", [[arch.moment(section, place) for place in both_halves] for arch in arches]
        )
    c.defer(lambda: TableSheets(c, arches, worst).draw(problem.plates))


RECIPE = Recipe(
    summary="Burgdorfer's tables and charts of the symmetric one-hinged arch, for any m, n and r",
    schema=TablesProblem,
    construct=construct,
    starter=STARTER,
)
