"""The cable through three points, and the pull in its links (Bohny 1905, Fig. 1)."""

from constructions.cables.cable import Cable
from constructions.cables.problem import STARTER, CableProblem
from constructions.cables.sheets import CableSheet
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: CableProblem) -> None:
    cable = Cable(c, problem)
    c.defer(lambda: c.sheets.append(CableSheet(cable).draw()))


RECIPE = Recipe(
    summary="The cable through three points, with the forces in its links (Bohny 1905)",
    schema=CableProblem,
    construct=construct,
    starter=STARTER,
)
