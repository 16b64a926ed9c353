"""The resultant of any plane forces, by the force polygon and a funicular polygon."""

from constructions.forces.problem import STARTER, ResultantProblem
from constructions.forces.resultant import Resultant
from constructions.forces.sheets import ResultantSheet
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: ResultantProblem) -> None:
    resultant = Resultant(c, problem)
    c.defer(lambda: c.sheets.append(ResultantSheet(resultant).draw()))


RECIPE = Recipe(
    summary="The resultant of any plane forces: a force, a couple or equilibrium",
    schema=ResultantProblem,
    construct=construct,
    starter=STARTER,
)
