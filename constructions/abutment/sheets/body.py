"""The sheets on the whole abutment: its length, and the limiting thrust lines through its body."""

import math
from itertools import pairwise

from constructions.abutment import wording
from constructions.abutment.base import BY_TRIALS
from constructions.abutment.body import Body
from constructions.abutment.joint import Joint
from constructions.abutment.results import why_no_base
from constructions.abutment.sheets.figures import AbutmentSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.locale import _
from graphic_statics.sheets.chart import Chart, spaced

_TRIALS = 45
_MOST_ROWS = 14


def length_sheet(sheets: AbutmentSheets) -> Sheet:
    c, abutment, base = sheets.c, sheets.abutment, sheets.abutment.base
    allowable = sheets.problem.allowable.soil
    longest = 1.8 * c.value(base.length) if base else abutment.search.longest
    trials = _trials_worth_showing(sheets, longest)
    length, pressure = Quantity(size=longest), Quantity(size=allowable)
    with c.stage(wording.LENGTH):
        title = _("Edge pressure of the base against its distance behind the hinge")
        chart = Chart(c, "pressure against length", title, formula=BY_TRIALS)
        curve = [(m, joint.greatest_pressure) for m, joint in trials]
        chart.curve(Role.DIAGRAM, curve, _("edge pressure"), _("the curve of the edge pressure"))
        limit = [(0.0, allowable), (longest, allowable)]
        chart.curve(Role.TRANSFER, limit, _("allowable"), _("the pressure that the soil allows"))
        if base:
            taken, phrase = (
                (c.value(base.length), base.joint.greatest_pressure),
                _("the length that is taken"),
            )
            chart.curve(Role.RESULT_GUIDE, [(taken[0], 0.0), taken], phrase=phrase)
            chart.point(Role.RESULT, taken, "m", f"$m$ = {sheets.length.with_unit(base.length)}", phrase)
        rows = []
        for m, joint in trials[:: max(1, math.ceil(len(trials) / _MOST_ROWS))]:
            width = length.plain(chart.worked_out(joint.c.value(joint.width)))
            rows.append(
                Row([spell(m, longest), width, pressure.plain(chart.worked_out(joint.greatest_pressure))])
            )
    unit = sheets.units.length
    heads = [f"$m$, {unit}", _("width $d$, {unit}").format(unit=unit), f"$σ$, {sheets.pressure_unit}"]
    return sheets.sheet(
        "length",
        _("The abutment's length"),
        "82",
        [chart.frame(_("length $m$, in {unit}").format(unit=unit), heads[2])],
        tables=[Table(_("Trials"), heads, rows)],
        notes=[] if base else [why_no_base(abutment)],
    )


def _trials_worth_showing(sheets: AbutmentSheets, longest: float) -> list[tuple[float, Joint]]:
    lengths = spaced(0.0, longest, _TRIALS)[1:]
    trials = [(m, found.joint) for m in lengths if (found := sheets.abutment.search.trial(m))]
    least = min((joint.greatest_pressure for m, joint in trials), default=0.0)
    ceiling = 3 * max(sheets.problem.allowable.soil, least)
    return [(m, joint) for m, joint in trials if joint.greatest_pressure < ceiling]


def body_sheet(sheets: AbutmentSheets, body: Body) -> Sheet:
    c, figure = sheets.c, sheets.site("body", _("Body of the abutment"))
    joints = [each.joint for each in sheets.abutment.joints.own]
    sheets.draw_stone(figure)
    with c.stage(wording.RADIATE):
        _draw_rays(sheets, figure, body)
    with c.stage(wording.CENTRE):
        _draw_masonry(sheets, figure, joints)
    with c.stage(wording.THRUST_LINES):
        _draw_thrust_lines(sheets, figure, joints)
    zones = _(
        "The darker zone has more than half the allowable {pressure} {unit}. The rest can be of a leaner mix."
    )
    remarks = [zones.format(pressure=spell(sheets.problem.allowable.masonry), unit=sheets.pressure_unit)]
    if any(each.opening.verdict == "open" for each in sheets.abutment.joints.own):
        remarks.append(
            _("A lighter case than the two that are drawn may pass farther out, and open a joint.")
        )
    return sheets.sheet(
        "body",
        _("The limiting thrust lines through the body"),
        "83",
        [figure],
        tables=[_joints_table(sheets)],
        checks=[sheets.moments_check(joints)],
        remarks=remarks,
        notes=list(c.warnings),
        key={
            Role.RESULT: _("limiting thrust lines"),
            Role.GUIDE: _("middle third"),
            Role.RAY: _("joints extended"),
        },
    )


def _draw_rays(sheets: AbutmentSheets, figure: Figure, body: Body) -> None:
    c = sheets.c
    figure.remote.append(body.centre)
    c.mark_point(figure, Role.RAY, body.centre, "C", phrase=_("the point $C$ where bed and base meet"))
    middles = [body.stone.centre, *body.stations, body.foot]
    c.draw(figure, Role.CENTRE_LINE, *middles, phrase=_("the line between the middles of bed and base"))
    for middle, examined in zip(middles, sheets.abutment.joints.own, strict=True):
        phrase = _("the line of {joint}").format(joint=examined.term.phrase)
        c.draw(figure, Role.RAY, middle, body.centre, phrase=phrase)


def _draw_masonry(sheets: AbutmentSheets, figure: Figure, joints: list[Joint]) -> None:
    c = sheets.c
    for number, examined in enumerate(sheets.abutment.joints.own):
        c.draw(figure, Role.AXIS, *examined.joint.edges, phrase=examined.term.phrase)
        phrase = _("the outer edge of {joint}").format(joint=examined.term.phrase)
        c.mark_point(figure, Role.AXIS, examined.joint.edges[0], f"a{number}", phrase=phrase)
    for upper, lower in pairwise(joints):
        is_rich = max(upper.greatest_pressure, lower.greatest_pressure) > sheets.problem.allowable.masonry / 2
        c.mark(
            figure, Shape.REGION, Role.RESULT if is_rich else Role.DIAGRAM, *upper.edges, *lower.edges[::-1]
        )
    outer, inner = zip(*(joint.edges for joint in joints), strict=True)
    c.draw(figure, Role.STRUCTURE, *outer, *inner[::-1], phrase=_("the outline of the body"))


def _draw_thrust_lines(sheets: AbutmentSheets, figure: Figure, joints: list[Joint]) -> None:
    c = sheets.c
    for edge, letter in enumerate(wording.EDGES):
        cuts = [joint.cuts[edge].point for joint in joints]
        phrase = _("the limiting thrust line for ${edge}$").format(edge=letter)
        c.draw(
            figure, Role.RESULT, c.origin, *cuts, label=_("for ${edge}$").format(edge=letter), phrase=phrase
        )
        phrase = _("the line of the third points near ${edge}$").format(edge=letter)
        c.draw(figure, Role.GUIDE, *(joint.thirds[edge] for joint in joints), phrase=phrase)
        for number, (cut, examined) in enumerate(zip(cuts, sheets.abutment.joints.own, strict=True)):
            phrase = wording.cut_by(wording.resultant(letter), examined.term)
            c.mark_point(figure, Role.RESULT, cut, f"R{letter}{number}", "", phrase=phrase)


def _joints_table(sheets: AbutmentSheets) -> Table:
    pressure = Quantity(size=sheets.problem.allowable.masonry)
    rows = [
        Row(
            [
                str(number),
                *map(sheets.length.plain, (each.joint.width, each.joint.breadth)),
                *map(pressure.plain, each.joint.pressures),
                wording.STATES[each.opening.verdict],
            ]
        )
        for number, each in enumerate(sheets.abutment.joints.own)
    ]
    title = _("Joints from bed to base, in {length} and {pressure}")
    heads = ["$n$", "$d$", "$t$", "$σ_a$", "$σ_i$", _("state")]
    return Table(title.format(length=sheets.units.length, pressure=sheets.pressure_unit), heads, rows)
