"""An arch's abutment, designed from the hinge down to the ground (Brabandt 1910, §27 to 32)."""

from constructions.abutment import wording
from constructions.abutment.base import BaseSearch
from constructions.abutment.bearing import bearing_for
from constructions.abutment.body import Body
from constructions.abutment.design import Abutment, examine_joints
from constructions.abutment.hinge_forces import hinge_forces
from constructions.abutment.largest_force import largest_force
from constructions.abutment.problem import STARTER, AbutmentProblem
from constructions.abutment.results import report, warn
from constructions.abutment.site import Site
from constructions.abutment.stone import design_stone
from graphic_statics.drafting.construction import Construction
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: AbutmentProblem) -> None:
    c.plan(*wording.STAGES)
    site = Site(c, problem, hinge_forces(problem))
    largest = largest_force(site)
    bearing = bearing_for(site, largest.size)
    stone = design_stone(site, largest, bearing["height"])
    search = BaseSearch(site, stone)
    base = search.set_out_base()
    body = Body(site, stone, base.joint) if base else None
    abutment = Abutment(site, largest, bearing, stone, search, base, body, examine_joints(site, stone, body))
    report(abutment)
    warn(abutment)
    c.defer(lambda: _draw(abutment))


def _draw(abutment: Abutment) -> None:
    from constructions.abutment.sheets.choosing import draw_sheets

    draw_sheets(abutment)


RECIPE = Recipe(
    summary=_("An arch's abutment: bearing stone, base joint and thrust lines (Brabandt 1910)"),
    schema=AbutmentProblem,
    construct=construct,
    starter=STARTER,
    includes=("arch",),
)
