"""The cable through three points, and the pull in its links (Bohny 1905, Fig. 1)."""

from constructions.cables import wording
from constructions.cables.cable import Cable
from constructions.cables.problem import STARTER, CableProblem
from constructions.cables.sheets import CableSheets
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.results import Listing
from graphic_statics.drafting.terms import indexed
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: CableProblem) -> None:
    cable = Cable(c, problem)
    c.plan(cable.loading.stage)
    with c.stage(wording.TRIAL):
        cable.hang_trial_funicular()
    with c.stage(wording.CLOSINGS):
        cable.close_trial_funicular()
    with c.stage(wording.TRUE_POLE):
        cable.find_true_pole()
    with c.stage(wording.LINKS):
        cable.hang_links()
    with c.stage(wording.PYLONS):
        cable.resolve_at_pylons()
    _report(c, cable)
    c.defer(lambda: _draw(c, cable))


def _report(c: Construction, cable: Cable) -> None:
    force, length, size = cable.problem.units.force, cable.problem.units.length, cable.load_size
    points = Listing(
        _("Under the loads"), _("point"), [indexed("K", n + 1) for n in range(len(cable.heights))]
    )
    links = Listing(_("Links"), _("link"), [str(n + 1) for n in range(len(cable.link_forces))])
    components = Listing(_("Supports"), _("end"), [_("reaction $F_x$"), _("reaction $F_y$")])
    ends = Listing(_("Supports"), _("end"), ["$A$", "$B$"])
    c.report("H", cable.pull, force, caption=_("horizontal pull $H$"))
    c.report("heights", cable.heights, length, cable.span, points.column(_("height")))
    c.report("link_forces", cable.link_forces, force, caption=links.column(_("force")))
    left = [c.run(cable.pole, c.origin), c.rise(cable.pole, c.origin)]
    right = [cable.pull, c.rise(cable.loading.end, cable.pole)]
    c.report("reactions.left", left, force, size, components.row("$A$"))
    c.report("reactions.right", right, force, size, components.row("$B$"))
    if cable.pylons:
        stays = [each.backstay_force for each in cable.pylons]
        c.report("backstay_forces", stays, force, caption=ends.column(_("backstay")))
        c.report("pylon_forces", [each.force for each in cable.pylons], force, size, ends.column(_("pylon")))
    if c.value(cable.pull) < 0:
        c.warnings.append(wording.IN_COMPRESSION)


def _draw(c: Construction, cable: Cable) -> None:
    sheet = CableSheets(cable).cable_sheet()
    c.sheets.append(sheet)
    c.exercise(
        "cable",
        sheet,
        wording.TASK,
        draw=[cable.loading.stage, wording.TRIAL, wording.CLOSINGS, wording.TRUE_POLE, wording.LINKS],
        find=["H", *(f"link_forces[{index}]" for index in range(len(cable.link_forces)))],
        free=[Freedom.POLE, Freedom.START, Freedom.ORDER],
    )


RECIPE = Recipe(
    summary=_("The cable through three points, with the forces in its links (Bohny 1905)"),
    schema=CableProblem,
    construct=construct,
    starter=STARTER,
)
