"""The resultant of any plane forces, by the force polygon and a funicular polygon (Culmann 1866)."""

from constructions.forces import wording
from constructions.forces.problem import STARTER, ResultantProblem
from constructions.forces.resultant import Resultant
from constructions.forces.sheets import ResultantSheets
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.results import Listing
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: ResultantProblem) -> None:
    resultant = Resultant(c, problem)
    with c.stage(wording.POLYGON):
        resultant.lay_off_forces()
    with c.stage(wording.RAYS):
        resultant.draw_rays()
    with c.stage(wording.SIDES):
        resultant.draw_sides()
    if resultant.kind == "force":
        with c.stage(wording.CLOSE):
            resultant.close_force_polygon()
        with c.stage(wording.CROSS):
            resultant.cross_outer_sides()
        with c.stage(wording.MOMENT):
            resultant.read_moment_about_origin()
    else:
        with c.stage(wording.COUPLE):
            resultant.read_couple()
    _report(c, resultant)
    c.defer(lambda: _draw(c, resultant))


def _report(c: Construction, resultant: Resultant) -> None:
    units, size = resultant.problem.units, 10 * resultant.force_size
    components = Listing("", "", [_("horizontal component $R_x$"), _("vertical component $R_y$")])
    c.report("kind", resultant.kind, caption=_("the forces come to"))
    c.report("force", resultant.components, units.force, size, components.column(""))
    c.report("magnitude", resultant.magnitude, units.force, size, _("size $R$"))
    c.report(
        "moment", resultant.moment, units.moment, 10 * resultant.moment_size, _("moment about the origin")
    )


def _draw(c: Construction, resultant: Resultant) -> None:
    sheet = ResultantSheets(resultant).resultant_sheet()
    c.sheets.append(sheet)
    funicular = [wording.POLYGON, wording.RAYS, wording.SIDES]
    free = [Freedom.POLE, Freedom.START, Freedom.ORDER]
    if resultant.kind == "force":
        stages = [*funicular, wording.CLOSE, wording.CROSS]
        find = ["magnitude", "force[0]", "force[1]"]
        c.exercise("resultant", sheet, wording.FORCE_TASK, draw=stages, find=find, free=free)
    else:
        stages = [*funicular, wording.COUPLE]
        c.exercise("resultant", sheet, wording.COUPLE_TASK, draw=stages, find=["moment"], free=free)


RECIPE = Recipe(
    summary=_("The resultant of any plane forces: a force, a couple or equilibrium"),
    schema=ResultantProblem,
    construct=construct,
    starter=STARTER,
)
