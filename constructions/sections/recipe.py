"""The properties of a cross-section, by Culmann's chained funiculars and Mohr's inertia circle.

The steps of those two are in graphic_statics/primitives: mass_moments.py and inertia_circle.py.
"""

from constructions.sections import wording
from constructions.sections.axes import SectionCircle, angle_of, direction_at
from constructions.sections.ellipse import CentralEllipse, kern_of
from constructions.sections.outline import Outline
from constructions.sections.problem import STARTER, SectionProblem
from constructions.sections.section import Section
from constructions.sections.sheets import SectionSheets
from constructions.sections.stresses import Stresses
from constructions.sections.strips import Strips
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.results import Listing
from graphic_statics.drafting.terms import indexed
from graphic_statics.locale import _
from graphic_statics.primitives import inertia_circle, mass_moments
from graphic_statics.primitives.mass_moments import MassMoments
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: SectionProblem) -> None:
    outline = Outline(c, problem)
    with c.stage(wording.CUTTING):
        upright = Strips(outline, axis=0)
        level = Strips(outline, axis=1)
    with c.stage(wording.STRIPS):
        weights = upright.weigh(), level.weigh()
    funiculars = MassMoments(c, weights, outline.points(0))
    centroid = funiculars.origin
    moments = [funiculars.second(*levers).value for levers in ((1, 1), (0, 0), (0, 1))]
    circle = SectionCircle(c, *moments)
    conjugate = None
    if problem.conjugate_to is not None:
        given_axis = direction_at(c, problem.conjugate_to)
        conjugate = given_axis, circle.conjugate(given_axis)
    c.plan(wording.AXES)
    with c.stage(wording.ELLIPSE):
        ellipse = CentralEllipse(circle, centroid, funiculars.total)
    with c.stage(wording.KERN):
        kern = kern_of(outline, ellipse)
    section = Section(problem, outline, [upright, level], funiculars, circle, conjugate, ellipse, kern)
    _report(c, section)
    if problem.force:
        section.stresses = stresses = Stresses(outline, ellipse, problem.force)
        with c.stage(wording.NEUTRAL_AXIS):
            stresses.find_neutral_axis()
        with c.stage(wording.STRESSES if stresses.neutral_axis else wording.EVEN_STRESS):
            stresses.draw_diagram()
        _report_stresses(c, section, stresses)
    c.defer(lambda: _draw(c, section))


def _report(c: Construction, section: Section) -> None:
    length, outline, circle = section.problem.units.length, section.outline, section.circle
    moments = Listing(_("Moments about the centroid"), "", ["$J_x$", "$J_y$", "$Z$"]).column(_("value"))
    axes = Listing(_("Principal axes"), _("axis"), ["1", "2"])
    kern = Listing(_("Kern"), _("corner"), ["$x$", "$y$"])
    c.report("area", section.ellipse.area, f"{length}²", caption=_("area $A$"))
    centroid = outline.coordinates(section.ellipse.centroid)
    c.report("centroid", centroid, length, outline.size, _points().row(_("centroid $S$")))
    c.report("second_moments", circle.moments, f"{length}⁴", 10 * c.value(circle.radius), moments)
    c.report("principal_moments", circle.principal, f"{length}⁴", caption=axes.column(_("moment $J$")))
    c.report("principal_angle", circle.angle, "°", caption=_("principal axis 1, from $x$"))
    c.report("radii_of_gyration", section.ellipse.radii, length, caption=axes.column(_("radius $i$")))
    if section.conjugate:
        angle = angle_of(c, section.conjugate[1].direction)
        c.report("conjugate_angle", angle, "°", caption=_("conjugate axis $v$, from $x$"))
    corners = [outline.coordinates(corner.point) for corner in section.kern]
    names = [indexed("k", number) for number in range(1, len(corners) + 1)]
    c.report_lines("kern", corners, length, outline.size, kern.rows(names))


def _report_stresses(c: Construction, section: Section, stresses: Stresses) -> None:
    units, outline = section.problem.units, section.outline
    if axis := stresses.neutral_axis:
        nearest = _points().row(_("neutral axis, nearest to $S$"))
        c.report("neutral_axis.point", outline.coordinates(axis.foot), units.length, outline.size, nearest)
        c.report("neutral_axis.angle", angle_of(c, axis.along), "°", caption=_("neutral axis, from $x$"))
    extremes = Listing(_("Stresses, positive in tension"), "", [_("least"), _("greatest")]).column("$σ$")
    unit = f"{units.force}/{units.length}²"
    c.report("extreme_stresses", stresses.extremes, unit, stresses.size, extremes)


def _points() -> Listing:
    return Listing(_("Points"), "", ["$x$", "$y$"])


def _draw(c: Construction, section: Section) -> None:
    sheets = SectionSheets(section)
    sheets.draw()
    drawn = {sheet.name: sheet for sheet in c.sheets}
    if "weights" in drawn:
        c.exercise(
            "centroid",
            drawn["weights"],
            wording.CENTROID_TASK,
            given=[wording.STRIPS],  # but not the cuts, since two of them cross in the centroid
            draw=[mass_moments.FIRST, mass_moments.CENTROID],
            find=["centroid from the first corner"],
            free=[Freedom.POLE, Freedom.START, Freedom.ORDER, Freedom.SENSE],
        )
    if "circle" in drawn:
        conjugate = [inertia_circle.CONJUGATE] if section.conjugate else []
        c.exercise(
            "mohr-circle",
            drawn["circle"],
            sheets.circle_task(),
            draw=[inertia_circle.CIRCLE, inertia_circle.PRINCIPAL, *conjugate, wording.AXES],
            find=["principal_moments[0]", "principal_moments[1]"],
            free=[Freedom.START],
        )


RECIPE = Recipe(
    summary=_("A cross-section's centroid, second moments, principal axes, central ellipse and kern"),
    schema=SectionProblem,
    construct=construct,
    starter=STARTER,
)
