"""The sheet on the largest hinge force."""

from itertools import pairwise

from constructions.abutment import wording
from constructions.abutment.sheets.figures import AbutmentSheets
from constructions.abutment.site import Force, sum_of
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_DIRECTIONS = 180
_KEY = {
    Role.LOAD: _("forces"),
    Role.CALCULATED: _("envelope of the live load"),
    Role.RESULT: _("largest force"),
}


def hinge_force_sheet(sheets: AbutmentSheets) -> Sheet:
    c, largest, force = sheets.c, sheets.abutment.largest, sheets.force
    figure = sheets.polygon("hinge force", _("Forces on the hinge"))
    if largest.given_tips:
        with c.stage(wording.LONGEST):
            for number, tip in enumerate(largest.given_tips, 1):
                phrase = wording.given_force(number).phrase
                c.mark(
                    figure,
                    Shape.LINE,
                    Role.LOAD,
                    c.origin,
                    tip,
                    label=str(number),
                    optional=True,
                    phrase=phrase,
                )
            _read_largest(sheets, figure)
    else:
        with c.stage(wording.ENVELOPE):
            _draw_envelope(sheets, figure)
        with c.stage(wording.CHAIN):
            for part, ends in zip(largest.parts, pairwise(largest.chain), strict=True):
                c.mark(figure, Shape.ARROW, Role.LOAD, *ends, label=part.label, phrase=part.phrase)
            _read_largest(sheets, figure)
    rows = [
        Row([part.label, force.plain(each.vertical), force.plain(each.thrust)])
        for part, each in largest.parts.items()
    ]
    total = sum_of(c, largest.parts)
    by_pythagoras = c.calculate("(A**2 + H**2) ** 0.5", A=total.vertical, H=total.thrust)
    return sheets.sheet(
        "hinge force",
        _("The largest hinge force"),
        "75",
        [figure],
        tables=[Table(_("Its parts, {unit}").format(unit=force.unit), ["", "$A$", "$H$"], rows)],
        checks=[checks.agree(c, wording.BY_PYTHAGORAS, [(largest.size, by_pythagoras)], force)],
        key=dict(_KEY),
    )


def _read_largest(sheets: AbutmentSheets, figure: Figure) -> None:
    c, largest, force = sheets.c, sheets.abutment.largest, sheets.force
    tip, term = largest.chain[-1], wording.LARGEST
    label = f"{term.label} = {force.with_unit(largest.size)}"
    c.mark(figure, Shape.ARROW, Role.RESULT, c.origin, tip, label=label, phrase=term.phrase)
    corner = c.point(c.run(c.origin, tip), c.zero)
    for symbol, ends, phrase in (
        ("$H$", (c.origin, corner), _("the thrust of the largest force")),
        ("$A$", (corner, tip), _("the vertical part of the largest force")),
    ):
        label = f"{symbol} = {force.plain(c.distance(*ends))}"
        c.mark(figure, Shape.MEASURE, Role.AXIS, *ends, label=label, phrase=phrase)
    start = sheets.mark_start(figure)
    end = c.mark_point(figure, Role.RESULT, tip, "D", "", phrase=_("the tip of the largest force"))
    c.read(figure, "hinge_force.D", (start, end), largest.size, force, term)


def _draw_envelope(sheets: AbutmentSheets, figure: Figure) -> None:
    c, largest = sheets.c, sheets.abutment.largest
    cases = sheets.abutment.site.forces.extremes(_DIRECTIONS)
    forces = dict.fromkeys(sum(case.parts.get(part, 0j) for part in wording.LIVE_PARTS) for case in cases)
    if len(forces) > 2:
        start = largest.chain[sum(part not in wording.LIVE_PARTS for part in largest.parts)]
        summed = c.working_out(_("$A$, $H$ = Σ$P$·$η$, from the arch's influence lines"))
        corners = [Force(summed(each.imag), summed(each.real)).laid_off(c, start) for each in forces]
        c.mark(figure, Shape.REGION, Role.DIAGRAM, *corners)
        c.draw(figure, Role.CALCULATED, *corners, corners[0], phrase=_("the envelope of the live load"))
