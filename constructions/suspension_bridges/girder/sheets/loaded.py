"""The sheets on the loaded girder: its moments and shear, and its deflections."""

from itertools import pairwise

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, first_largest
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.sheets.load_marks import LoadMarks

_FORCES_KEY = {
    Role.LOAD: _("loads"),
    Role.RAY: _("rays"),
    Role.RESULT: _("funicular of the loads"),
    Role.FUNICULAR: _("what the cable takes"),
}
_DEFLECTIONS_KEY = {
    Role.CALCULATED: _("weights"),
    Role.RAY: _("rays"),
    Role.FUNICULAR: _("funicular"),
    Role.RESULT: _("closing line"),
}


def forces_sheet(sheets: GirderSheets) -> Sheet:
    c, girder, units, xs = sheets.c, sheets.girder, sheets.units, sheets.bridge.xs
    structure = sheets.bridge_figure("loaded bridge")
    places = [c.point(station.x, c.zero) for station in girder.loading.stations]
    LoadMarks(c, girder.loading, units).on_structure(structure, places)
    polygon = sheets.polygon("load line", _("Loads at the panel points"))
    hung = _funicular_less_cable(sheets, polygon)
    moments = sheets.diagram(
        "moments", _("Moments in the girder"), sheets.moments, girder.moment_size, down=True
    )
    shear_size = sheets.quantity(girder.shears, otherwise=girder.force_size).size
    shears = sheets.diagram("shears", _("Shear"), sheets.shears, shear_size)
    with c.stage(wording.SUBTRACT):
        diagram = InfluenceLine(c, xs, girder.moments).plot(moments, "M", effect=wording.MOMENT)
        largest = first_largest(map(c.value, girder.moments))
        diagram.read(f"moments[{largest}]", xs[largest], girder.moments[largest])
    with c.stage(wording.SHEARS):
        ends = [x for panel in pairwise(xs) for x in panel]
        ordinates = [each for shear in girder.shears for each in (shear, shear)]
        InfluenceLine(c, ends, ordinates).plot(shears, "Q", effect=wording.SHEAR)
    columns = {f"$M$, {units.moment}": girder.moments, f"$Q$, {units.force}": girder.shears}
    return sheets.sheet(
        "forces",
        _("Moments and shear in the girder"),
        sheets.by_system("", "15", "29"),
        [structure, hung, moments, shears],
        [polygon],
        tables=[_pull_table(sheets), sheets.table(_("Panel points"), columns)],
        checks=_forces_checks(sheets),
        notes=list(c.warnings),
        spare=[shears.name],
        key=dict(_FORCES_KEY),
    )


def _funicular_less_cable(sheets: GirderSheets, polygon: Figure) -> Figure:
    c, girder, funicular = sheets.c, sheets.girder, sheets.girder.funicular
    figure = sheets.diagram("simple moments", _("$M_0$ less $H$·$y$"), sheets.lengths, down=True)
    with c.stage(wording.loads(sheets.bridge)):
        funicular.draw_weights(polygon, "$P$")
        c.draw(figure, Role.RESULT, *funicular.chain.vertices, phrase=_("the funicular of the loads"))
        c.draw(figure, Role.AXIS, *funicular.ends, phrase=_("the closing line"))
    with c.stage(wording.pull(sheets.bridge)):
        deepest = first_largest(sheets.layout.drops)
        ends = girder.relief[deepest], funicular.on_closing[deepest]
        c.mark(figure, Shape.VALUE, Role.FUNICULAR, *ends, label="$H$·$y$")
    with c.stage(wording.SUBTRACT):
        for base, side in zip(pairwise(girder.relief), pairwise(funicular.chain.vertices), strict=True):
            c.mark(figure, Shape.AREA, Role.DIAGRAM, *base, *side)
        c.draw(figure, Role.FUNICULAR, *girder.relief, phrase=_("the line of $H$·$y$"))
    return figure


def _pull_table(sheets: GirderSheets) -> Table:
    girder = sheets.girder
    causes = {"Σ$P$·$η$": girder.from_loads, "$H_t$": girder.from_heat, "$H_g$": girder.from_cable_load}
    rows = [Row([name, sheets.force.plain(pull)]) for name, pull in causes.items() if sheets.c.value(pull)]
    rows.append(Row([_("in all"), sheets.force.plain(girder.total_pull)]))
    return Table(_("The cable's pull"), ["", sheets.units.force], rows)


def _forces_checks(sheets: GirderSheets) -> list[Check]:
    """Equilibrium holds for any H. Only the hinges, or the fit of girder and cable, tell a wrong one."""
    c, girder, line = sheets.c, sheets.girder, sheets.line
    force_size = sheets.quantity([girder.pull, *girder.loads]).size
    made = []
    if not sheets.bridge.is_determinate:
        pairs = zip(line.weights, girder.moments, strict=True)
        bending = c.total([c.calculate("w * M", w=weight, M=moment) for weight, moment in pairs])
        unit = sheets.units.length if sheets.problem.stiffness else ""
        gap = Quantity(unit, force_size * c.value(line.divisor))
        made.append(checks.agree(c, wording.BENDS_WITH_CABLE, [(bending, girder.cable_lengthening())], gap))
    if hinges := sheets.layout.hinges:
        moment = Quantity(sheets.units.moment, force_size * sheets.layout.sag)
        made.append(checks.vanish(c, wording.HINGES_ARE_FREE, [girder.moments[n] for n in hinges], moment))
    return made


def _sag_size(sheets: GirderSheets, deflections: list[Number]) -> float:
    """A cable that does not stretch takes all of a full load, and the deflections are then only rounding."""
    girder, layout = sheets.girder, sheets.layout
    force = sheets.quantity([girder.pull, *girder.loads]).size
    free = force * float(max(sheets.bridge.equations.bendings)) * layout.length * layout.sag
    return sheets.quantity(deflections, otherwise=free).size


def deflections_sheet(sheets: GirderSheets) -> Sheet:
    c, bridge, funicular = sheets.c, sheets.bridge, sheets.analysis.deflections
    assert funicular
    structure = sheets.bridge_figure("bridge for deflections")
    hung = sheets.diagram("second funicular", _("Funicular of the weights"), sheets.lengths)
    polygon = sheets.polygon("bending weights", _("Weights"), Scale("angle", _("weights"), "rad"))
    scale = Scale("deflection", _("deflections"), *sheets.units.fine_length)
    figure = sheets.diagram(
        "deflections",
        _("Deflections of the girder"),
        scale,
        _sag_size(sheets, funicular.ordinates),
        down=True,
    )
    with c.stage(wording.bending(bridge)):
        funicular.draw_weights(polygon)
    with c.stage(wording.sagging(bridge)):
        funicular.draw(hung)
        InfluenceLine(c, bridge.xs, funicular.ordinates).plot(
            figure, "d", "deflection", effect=wording.DEFLECTION
        )
    gap = Quantity(scale.unit, figure.size * sheets.layout.length / c.value(bridge.radius), scale.factor)
    pair = sheets.line.pull_of_area(funicular.ordinates), sheets.girder.cable_lengthening()
    return sheets.sheet(
        "deflections",
        _("Deflections"),
        "",
        [structure, hung, figure],
        [polygon],
        tables=[sheets.table(_("Panel points"), {f"$δ$, {sheets.units.length}": funicular.ordinates})],
        checks=[checks.agree(c, wording.SAGS_WITH_CABLE, [pair], gap)],
        key=dict(_DEFLECTIONS_KEY),
    )
