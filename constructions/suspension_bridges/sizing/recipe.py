"""First dimensions of a suspension bridge, by Bohny's rules (1905, IV.1h and VI.1)."""

from constructions.suspension_bridges.sizing import wording
from constructions.suspension_bridges.sizing.dimensions import Dimensions
from constructions.suspension_bridges.sizing.problem import STARTER, SizingProblem
from constructions.suspension_bridges.sizing.results import named_dimensions
from constructions.suspension_bridges.sizing.sheets import SizingSheets
from graphic_statics.drafting.construction import Construction
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: SizingProblem) -> None:
    found = Dimensions(c, problem)
    with c.stage(wording.GIRDER):
        found.size_girder()
    with c.stage(wording.CHAIN if problem.cable == "chain" else wording.WIRE_CABLE):
        found.size_cable()
    with c.stage(wording.SHARE):
        found.share_the_load()
    for key, dimension in named_dimensions(found).items():
        c.report(key, dimension.value, dimension.unit, caption=dimension.name)
    c.defer(lambda: c.sheets.append(SizingSheets(found).sizing_sheet()))


RECIPE = Recipe(
    summary=_("First sag, girder depth, cable and chord sections (Bohny 1905)"),
    schema=SizingProblem,
    construct=construct,
    starter=STARTER,
)
