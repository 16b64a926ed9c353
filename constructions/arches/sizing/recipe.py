"""First sizing. It is calculated, as in the book."""

from constructions.arches.sizing.design import Design
from constructions.arches.sizing.problem import STARTER, SizingProblem
from constructions.arches.sizing.sheets import SizingSheets
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: SizingProblem) -> None:
    design = Design(problem)
    for key, _, value, unit in design.results():
        c.report(key, c.constant(value), unit)
    if not design.is_free_of_tension:
        c.warnings.append("At these depths the sixth point has tension at one edge.")
    c.defer(lambda: SizingSheets(c, design).draw())


RECIPE = Recipe(
    summary="First depths of a one-hinged arch, with Burgdorfer's span charts and comparison of costs",
    schema=SizingProblem,
    construct=construct,
    starter=STARTER,
)
