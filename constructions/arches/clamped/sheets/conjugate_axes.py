"""The sheet with the conjugate axis, found from two moments and again from the inertia circle (Abb. 5)."""

from constructions.arches.clamped import wording
from constructions.arches.clamped.elastic_weights import read_second_moments
from constructions.arches.clamped.sheets.figures import ClampedSheets
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.inertia_circle import PRINCIPAL, InertiaCircle

_KEY = {
    Role.LOAD: _("moments laid off"),
    Role.RESULT: _("principal moments"),
    Role.TRANSFER: _("principal axes"),
    Role.RAY: _("conjugate axes"),
}
_SLOPE = Quantity(size=0.5)
_ANGLE = Quantity("°", 90)


def circle_sheet(sheets: ClampedSheets) -> Sheet:
    c, axes, unit = sheets.c, sheets.axes, sheets.power(-1)
    circle = InertiaCircle(c, axes.moments.about_x, axes.moments.about_y, axes.moments.product)
    chord = circle.conjugate(c.up)
    quantity = Quantity(unit, c.value(circle.principal[0]))
    beside = sheets.polygon(
        "inertia circle", _("Inertia circle"), Scale("elastic moment", _("moments"), unit)
    )
    rows = circle.draw(beside, quantity)
    circle.draw_chord(beside, chord, ("Y", "X"))
    figure = sheets.arch_figure("axes", _("Conjugate and principal axes"), tied=False, dimensioned=True)
    with c.stage(PRINCIPAL):
        for number, axis in enumerate(circle.axes, 1):
            phrase = _("principal axis {number}").format(number=number)
            sheets.draw_axis(figure, Role.TRANSFER, axis, str(number), phrase)
    with c.stage(wording.AXIS):
        _draw_conjugate_axes(sheets, figure, beside)
    tables = [sheets.readings_table(_("Elastic moments"), unit, rows), _axes_table(sheets, circle)]
    if sheets.arch.areas:
        tables.append(_axial_strain_table(sheets, quantity))
    by_chord = c.scaled(c.rise(c.origin, chord.direction), over=c.run(c.origin, chord.direction))
    return sheets.sheet(
        "circle",
        _("Conjugate axes"),
        "5",
        [figure],
        [beside],
        tables=tables,
        checks=[checks.agree(c, wording.CHORD_GIVES_AXIS, [(by_chord, axes.slope)], _SLOPE)],
        remarks=[wording.AXES_ARE_PARALLEL],
        key=dict(_KEY),
        signs=wording.SIGNS_OF_MOMENTS,
    )


def _draw_conjugate_axes(sheets: ClampedSheets, figure: Figure, beside: Figure) -> None:
    c, axes = sheets.c, sheets.axes
    c.draw(beside, Role.LOAD, c.origin, axes.elbow, label="$J_y$", phrase=_("$J_y$, laid off to the right"))
    c.draw(beside, Role.LOAD, axes.elbow, axes.tip, label="$Z$", phrase=_("$Z$, laid off upward"))
    c.draw(beside, Role.RAY, c.origin, axes.tip, phrase=_("the direction of the conjugate axis"))
    sheets.draw_axis(figure, Role.RAY, axes.direction, "$X$", wording.CONJUGATE_AXIS)
    sheets.draw_axis(figure, Role.RAY, c.up, "$Y$", _("the vertical axis"))
    sheets.name_origin(figure)


def _axes_table(sheets: ClampedSheets, circle: InertiaCircle) -> Table:
    axes = sheets.axes
    angle = sheets.c.calculate("angle(k, s)", k=axes.cosine, s=axes.sine)
    rows = [
        Row(["tan $ψ$", _SLOPE.plain(axes.slope)]),
        Row(["$ψ$", f"{_ANGLE.plain(angle)}°"]),
        Row([_("axis 1, from $x$"), f"{_ANGLE.plain(circle.angle)}°"]),
    ]
    return Table(_("Axes"), ["", _("value")], rows)


def _axial_strain_table(sheets: ClampedSheets, quantity: Quantity) -> Table:
    drawn, whole = read_second_moments(sheets.clamped.weights), sheets.axes.moments
    rows = [
        Row([symbol, quantity.plain(part), quantity.plain(sheets.c.calculate("a - b", a=total, b=part))])
        for symbol, part, total in (
            ("$J_x$", drawn.about_x, whole.about_x),
            ("$J_y$", drawn.about_y, whole.about_y),
            ("$Z$", drawn.product, whole.product),
        )
    ]
    return Table(_("What axial strain adds"), ["", _("from the funiculars"), _("added")], rows)
