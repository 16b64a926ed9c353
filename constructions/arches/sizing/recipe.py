"""First sizing. It is calculated, as in the book."""

from constructions.arches.sizing.design import Design, SizingProblem
from constructions.arches.sizing.sheets import SizingSheets
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe

STARTER = """\
# First sizing of a one-hinged concrete arch, for one metre of its width.
recipe = "arch-sizing"
title = "Road bridge"
units = { force = "kN", length = "m" }   # or force = "t"

span = 60
rise = 10
deck_load = 14.5           # the deck's weight at the crown, per m²
w = 4.5                    # the live load, per m²
allowable_stress = 4000
temperature_range = 15     # degrees either way
# springing_load = 100     # the whole dead load there, per m²; without it, m = 3.5
# plates = "all"           # with the span charts and the comparison of costs
"""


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
