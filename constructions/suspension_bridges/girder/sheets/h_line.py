"""The sheet on which the H line is constructed."""

from itertools import pairwise

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, first_largest
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.wording import ray

_KEY = {
    Role.CALCULATED: _("weights"),
    Role.RAY: _("rays"),
    Role.FUNICULAR: _("cable's depths, funicular"),
    Role.RESULT: _("closing lines"),
}


def h_line_sheet(sheets: GirderSheets) -> Sheet:
    c, bridge, line = sheets.c, sheets.bridge, sheets.line
    structure = sheets.bridge_figure("bridge", dimensioned=True)
    area = _moment_area(sheets)
    c.carry(structure, area)
    funicular = sheets.diagram("funicular of weights", _("Funicular of the weights"), sheets.lengths)
    unit = "" if bridge.is_determinate else f"1/{sheets.units.force}"
    beside = [sheets.polygon("weights", _("Elastic weights"), Scale("weight", _("weights"), unit))]
    with c.stage(wording.WEIGHT_LINE):
        line.funicular.draw_weights(beside[0])
    with c.stage(wording.FUNICULAR):
        line.funicular.draw(funicular)
    with c.stage(wording.dividing(bridge)):
        result = sheets.influence_figure(
            "influence.H", _("Influence line of $H$"), wording.PULL, line.ordinates
        )
    spans = len(sheets.problem.spans)
    if spans == 1 and not sheets.layout.hinges:
        beside.append(_similar_polygon(sheets))
    sheet = sheets.sheet(
        "H line",
        _("The H line, from elastic weights"),
        sheets.by_system("3", "13 14", "26", "38" if spans == 2 else "40"),
        [structure, area, funicular, result],
        beside,
        tables=[
            _divisor_table(sheets),
            sheets.table(_("Weights and ordinates"), {"$ω$": line.weights, "$H$": line.ordinates}),
        ],
        checks=[sheets.h_line_check(line), *([_piers_check(sheets)] if bridge.piers else [])],
        key=dict(_KEY),
        spare=[area.name],
    )
    c.exercise(
        "h-line",
        sheet,
        wording.H_LINE_TASK,
        given=[wording.ORDINATES, wording.closing(bridge), wording.weights(bridge)],
        draw=[wording.WEIGHT_LINE, wording.FUNICULAR, wording.dividing(bridge)],
        find=sheets.readings_in(result)[-1:],
        free=[Freedom.POLE, Freedom.START, Freedom.SENSE],
    )
    return sheet


def _moment_area(sheets: GirderSheets) -> Figure:
    """Its ordinates hang down as the cable does, though their moments hog and so are negative."""
    c, bridge, line, sag = sheets.c, sheets.bridge, sheets.line, sheets.layout.sag
    scale = Scale("lever", _("ordinates"), sheets.units.length)
    figure = sheets.diagram("moment area", _("Moment area for $H$ = 1"), scale, sag)
    with c.stage(wording.ORDINATES):
        c.draw(figure, Role.AXIS, bridge.feet[0], bridge.feet[-1], phrase=_("the base line"))
        c.draw(figure, Role.FUNICULAR, *line.hung, phrase=_("the line of the cable's depths"))
    with c.stage(wording.closing(bridge)):
        for base, side in zip(pairwise(line.on_closing), pairwise(line.hung), strict=True):
            c.mark(figure, Shape.AREA, Role.DIAGRAM, *base, *side)
        c.draw(figure, Role.RESULT, *line.on_closing, phrase=_("the closing line of the moment area"))
        for hinge in sheets.layout.hinges:
            name, phrase = f"G{hinge} of {figure.name}", _("the point $G$ under a hinge")
            c.mark_point(figure, Role.RESULT, line.hung[hinge], name, "$G$", phrase=phrase)
        for pier in () if bridge.is_determinate else bridge.piers:
            ends = line.on_closing[pier], bridge.feet[pier]
            c.mark(
                figure,
                Shape.VALUE,
                Role.RESULT,
                *ends,
                label=f"$c$ = {Quantity(size=sag).plain(c.rise(*ends))}",
            )
    with c.stage(wording.weights(bridge)):
        posts = [post for post in range(len(bridge.xs)) if post not in sheets.layout.supports]
        post = posts[first_largest(c.value(line.weights[each]) for each in posts)]
        downward = c.zero, c.calculate("-w", w=line.weights[post])
        phrase = _("an elastic weight")
        c.mark(
            figure,
            Shape.PUSH,
            Role.CALCULATED,
            line.on_closing[post],
            label="$ω$",
            numbers=downward,
            phrase=phrase,
        )
    return figure


def _similar_polygon(sheets: GirderSheets) -> Figure:
    c, bridge, chain = sheets.c, sheets.bridge, sheets.line.funicular.chain
    scale = Scale("ordinate weight", _("ordinates"), sheets.units.length)
    figure = sheets.polygon("ordinates as weights", _("The same with $y$"), scale)
    with c.stage(wording.SIMILAR):
        factor = bridge.worked_out("$EI$/$λ$", 1 / bridge.equations.bendings[0])
        pole = c.lay_off(c.origin, factor, chain.pole)
        corners = [c.lay_off(c.origin, factor, each) for each in chain.corners[1:-1]]
        for ends in pairwise(corners):
            c.mark(figure, Shape.ARROW, Role.CALCULATED, *ends, phrase=_("an enlarged weight"))
        for number, corner in enumerate(corners):
            c.draw(figure, Role.RAY, pole, corner, phrase=ray(f"{number}'"))
        c.mark_point(figure, Role.RAY, pole, "second pole", "$Ω'$", phrase=_("the second pole $Ω'$"))
    return figure


def _divisor_table(sheets: GirderSheets) -> Table:
    line = sheets.line
    parts = {"$N$": line.divisor}
    if sheets.bridge.equations.stretch and not sheets.bridge.is_determinate:
        parts = {"Σ$ω$·$y$": line.work, _("stretch $e$"): line.stretch} | parts
    size = sheets.quantity([line.divisor])
    rows = [Row([name, size.plain(step)]) for name, step in parts.items()]
    return Table(_("The divisor"), ["", _("value")], rows)


def _piers_check(sheets: GirderSheets) -> Check:
    c, ends = sheets.c, sheets.line.funicular.ends
    closing = c.join(ends[0], ends[-1])
    pairs = [(end, closing) for end in ends[1:-1]]
    return checks.lie_on(c, wording.PIERS_IN_LINE, pairs, sheets.place, vertically=True)
