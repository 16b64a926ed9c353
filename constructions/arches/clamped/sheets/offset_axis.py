"""The sheet for an axis that is not the thrust line of its loads (Abb. 17)."""

from constructions.arches.clamped import wording
from constructions.arches.clamped.sheets.figures import ClampedSheets
from constructions.arches.clamped.three_hinged import Shift, ShiftByOffsets, shift_by_lines
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.parallel_forces import draw_chain, draw_outer_sides

_KEY = {
    Role.TRIAL: _("thrust line through three points"),
    Role.CALCULATED: _("weights"),
    Role.FUNICULAR: _("funiculars"),
    Role.RESULT: _("what is read off"),
    Role.TRANSFER: _("conjugate axis"),
}
_POLYGON_TITLES = _("Weights $η$·$w$, along the axis"), _("Weights $η$·$w$, vertical")


def offset_sheet(sheets: ClampedSheets) -> Sheet:
    c, first = sheets.c, sheets.clamped.three_hinged
    assert first
    found = ShiftByOffsets(sheets.loaded, first)
    title = _("Thrust line through three points, and the funiculars of its offsets")
    figure = sheets.arch_figure("arch of offsets", title, tied=False)
    sheets.draw_conjugate_axis(figure)
    with c.stage(wording.THROUGH_THREE_POINTS):
        label = f"$H$ = {sheets.force.with_unit(found.thrust)}"
        c.draw(figure, Role.TRIAL, *found.path, label=label, phrase=wording.THREE_POINT_LINE)
    with c.stage(wording.OFFSETS):
        for number, ends in enumerate(zip(sheets.arch.joints[1:], found.path[1:], strict=True), 1):
            c.draw(
                figure,
                Role.RESULT_GUIDE,
                *ends,
                phrase=_("the offset $η$ at joint {number}").format(number=number),
            )
    with c.stage(wording.OFFSET_MOMENTS):
        titled = zip(found.shifts, _POLYGON_TITLES, strict=True)
        polygons = [_draw_shift(sheets, figure, shift, title, found.thrust) for shift, title in titled]
    force = Quantity(sheets.units.force, sheets.loaded.force_size / 10)
    drawn = [each.value for each in found.shifts]
    together = [c.total(pair) for pair in zip(drawn, found.from_shortening, strict=True)]
    parts = (_("offsets"), drawn), (_("shortening"), found.from_shortening), (_("together"), together)
    rows = [Row([name, *map(force.plain, values)]) for name, values in parts]
    by_lines = shift_by_lines(sheets.loaded, first)
    text = wording.SAME_SHIFT.format(thrust=force.with_unit(by_lines[0]), lift=force.with_unit(by_lines[1]))
    return sheets.sheet(
        "offset",
        _("An axis that is not the thrust line"),
        "17",
        [figure],
        polygons,
        tables=[
            Table(_("Shift of the pole"), ["", f"Δ$X$, {force.unit}", f"Δ$Y$, {force.unit}"], rows),
            sheets.joint_table(_("Offsets"), {f"$η$, {sheets.units.length}": found.offsets}),
        ],
        checks=[checks.agree(c, text, zip(together, by_lines, strict=True), force)],
        key=dict(_KEY),
    )


def _draw_shift(sheets: ClampedSheets, figure: Figure, shift: Shift, title: str, thrust: Number) -> Figure:
    c, kind = sheets.c, shift.redundant.kind
    polygon = sheets.weights_polygon(f"offset polygon {kind.letter}", title, "offset weight", -2)
    term = Term(
        f"Δ{kind.term.label}", _("the shift of {symbol} from the offsets").format(symbol=kind.term.label)
    )
    draw_chain(c, figure, polygon, shift.chain, "$η$·$w$")
    draw_outer_sides(c, figure, shift.chain, shift.cuts)
    phrase = _("the intercept for {value}").format(value=term.label)
    c.draw(figure, Role.RESULT, *shift.cuts, label=term.label, phrase=phrase)
    ends = sheets.name_ends(figure, shift.cuts, f"d{kind.letter}", term)
    times = c.scaled(shift.chain.distance, thrust, shift.redundant.unit)
    c.read(figure, f"shift of {kind.letter}", ends, shift.value, sheets.force, term, times)
    return polygon
