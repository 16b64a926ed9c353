"""The sheet with the thrust line and its pole's shift (Abb. 15 and 36)."""

from constructions.arches.clamped import wording
from constructions.arches.clamped.sheets.figures import ClampedSheets
from constructions.arches.clamped.three_hinged import ThreeHinged, shift_by_lines
from constructions.arches.shared.loaded import MOMENTS, STATICS, THRUST_LINE, path_of
from constructions.arches.shared.sheets.loaded import (
    draw_moments,
    draw_reactions,
    draw_thrust_line,
    loaded_figures,
    reactions_table,
)
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.elastic_weights import Strain

_KEY = {
    Role.LOAD: _("loads"),
    Role.TRIAL: _("trial, and three-hinged"),
    Role.TRANSFER: _("closing lines"),
    Role.RAY: _("rays"),
    Role.CALCULATED: _("redundants"),
    Role.RESULT: _("thrust line, reactions"),
}


def thrust_line_sheet(sheets: ClampedSheets) -> Sheet:
    c, loaded, units = sheets.c, sheets.loaded, sheets.units
    figure, polygon = loaded_figures(sheets)
    trials, own_checks = [], [_cut_check(sheets)]
    if first := sheets.clamped.three_hinged:
        with c.stage(wording.THREE_HINGED):
            trials.append(_draw_three_hinged(sheets, first, figure, polygon))
        ends = (first.sides[0][0], sheets.arch.joints[0]), (first.sides[-1][1], sheets.arch.joints[-1])
        own_checks.append(
            checks.coincide(c, wording.PASSES_SPRINGINGS, ends, Quantity(units.length, sheets.arch.span))
        )
    with c.stage(wording.REDUNDANTS):
        for term, path in (
            (wording.THRUST, (loaded.crown_corner, loaded.elbow)),
            (wording.LIFT, (loaded.elbow, loaded.pole)),
        ):
            c.draw(polygon, Role.CALCULATED, *path, label=term.label, phrase=term.phrase)
        draw_reactions(sheets, polygon)
    with c.stage(THRUST_LINE if loaded.thrust_line else STATICS):
        draw_thrust_line(sheets, figure, polygon)
    with c.stage(MOMENTS if loaded.thrust_line else STATICS):
        moments = draw_moments(sheets)
    columns = {f"$P$, {units.force}": sheets.arch.downward, f"$M$, {units.moment}": loaded.moments}
    return sheets.sheet(
        "thrust line",
        _("Thrust line and moments"),
        "15 36" if _is_loaded_on_half(sheets) else "15",
        [figure, *trials, moments],
        [polygon],
        tables=[reactions_table(sheets), _causes_table(sheets), sheets.joint_table(_("Joints"), columns)],
        checks=own_checks,
        key=dict(_KEY),
        spare=[each.name for each in trials],
    )


def _is_loaded_on_half(sheets: ClampedSheets) -> bool:
    loads, extent = sheets.arch.problem.loads, sheets.form.extent
    middle = extent.start + sheets.arch.span / 2
    return len(loads) == 1 and (loads[0].start, loads[0].end) in (
        (extent.start, middle),
        (middle, extent.end),
    )


def _draw_three_hinged(sheets: ClampedSheets, first: ThreeHinged, figure: Figure, polygon: Figure) -> Figure:
    c, pole = sheets.c, first.trial.pole
    trial = sheets.site("trial funicular", _("Trial funicular"))
    c.draw(trial, Role.TRIAL, *first.trial.vertices, phrase=_("the trial funicular"))
    c.draw(trial, Role.TRANSFER, *first.cuts, phrase=_("the trial closing lines"))
    for number, corner in enumerate(first.trial.corners[1:-1], 1):
        c.mark(
            polygon, Shape.RAY, Role.TRIAL, pole, corner, phrase=_("trial ray {number}").format(number=number)
        )
    for closing, name, chord in zip(first.closings, "DE", ("$AG$", "$GB$"), strict=True):
        parallel = _("the parallel to the trial closing line under {chord}").format(chord=chord)
        c.draw(polygon, Role.TRANSFER, pole, closing.cut, phrase=parallel)
        c.draw(
            polygon,
            Role.TRANSFER,
            closing.cut,
            first.pole,
            phrase=_("the parallel to {line}").format(line=chord),
        )
        phrase = _("the point where {line} cuts the load line").format(line=parallel)
        c.mark_point(polygon, Role.TRANSFER, closing.cut, name, phrase=phrase)
    c.mark_point(polygon, Role.TRIAL, pole, "pole'", "$Ω'$", phrase=_("the trial pole $Ω'$"))
    c.mark_point(
        polygon, Role.TRIAL, first.pole, "pole3", "$Ω_3$", phrase=_("the three-hinged arch's pole $Ω_3$")
    )
    c.draw(figure, Role.TRIAL, *path_of(first.sides), phrase=wording.THREE_POINT_LINE)
    sheets.name_origin(figure)
    return trial


def _causes_table(sheets: ClampedSheets) -> Table:
    loaded, units = sheets.loaded, sheets.units
    named = [(wording.CAUSES[cause], values) for cause, values in loaded.causes.items()]
    if len(named) > 1:
        named.append((_("all"), loaded.redundants))
    if first := sheets.clamped.three_hinged:
        named.append((_("loads, beyond $Ω_3$"), shift_by_lines(loaded, first)))
    force = Quantity(units.force, loaded.force_size / 10)
    quantities = [force, force, Quantity(units.moment, loaded.moment_size)]
    rows = [Row([name, *map(Quantity.plain, quantities, values)]) for name, values in named]
    heads = [
        f"{each.kind.term.label}, {q.unit}"
        for each, q in zip(sheets.lines.redundants, quantities, strict=False)
    ]
    return Table(_("Redundants"), ["", *heads], rows)


def _cut_check(sheets: ClampedSheets) -> Check:
    """By virtual work, from the moments as drawn."""
    c, loaded, arch = sheets.c, sheets.loaded, sheets.arch
    strain = Strain(c, arch.bars, arch.cut, loaded.bar_moments, loaded.forces)
    imposed = [values for cause, values in loaded.causes.items() if cause != "loads"]
    misses = [
        c.total([each.from_strain(strain), *(values[number] for values in imposed)])
        for number, each in enumerate((sheets.lines.x, sheets.lines.y))
    ]
    return checks.vanish(c, wording.CUT_STAYS_SHUT, misses, sheets.force)
