"""The sheet with a girder's flange plates and rivet pitch (Abb. 71)."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.plate_ends import PlateEnds
from constructions.arches.pinned.sheets.figures import PinnedSheets
from constructions.arches.pinned.wording import EFFECTS, with_unit
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, first_largest
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _, ngettext
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.sheets.envelopes import pieces_of

_KEY = {
    Role.RAY: _("largest $M_o$"),
    Role.TRIAL: _("largest $M_u$"),
    Role.CALCULATED: _("capacities"),
    Role.CHECK: _("flanges alone: splice below this"),
    Role.RESULT: _("plates"),
}


def flange_plates_sheet(sheets: PinnedSheets, plates: PlateEnds) -> Sheet:
    c = sheets.c
    moment = sheets.quantity([*plates.needed, *plates.capacities], sheets.units.moment)
    title = _("Core moments and flange plates")
    figure = sheets.diagram("plates", title, sheets.moments, moment.size, down=False, share=3)
    with c.stage(wording.CAPACITIES):
        for count, level in enumerate(plates.levels):
            label = ngettext("{count} plate", "{count} plates", count).format(count=count)
            phrase = _("the capacity with {plates}").format(plates=label)
            c.draw(figure, Role.CALCULATED, *level, label=label, phrase=phrase)
        c.draw(figure, Role.CHECK, *plates.of_flanges, phrase=_("the capacity of the flanges alone"))
    with c.stage(wording.CROSSINGS):
        _draw_largest_moments(sheets, figure, plates)
        lengths = _draw_plates(sheets, figure, plates)
    with c.stage(wording.PITCH):
        pitch = _draw_pitch(sheets, plates)
    counts = [str(count) for count in range(len(plates.capacities))]
    capacities = {with_unit("$W$·$σ$", moment.unit): plates.capacities}
    verdict = _("The largest core moment is {ratio} of the capacity with all plates.")
    return sheets.sheet(
        "flange plates",
        _("Flange plates and rivet pitch"),
        "71",
        [sheets.arch_figure("arch of plates", dimensioned=True), figure, pitch],
        tables=[sheets.columns_table(_("Capacities"), counts, capacities, head=_("plates")), lengths],
        checks=[_check_ends(sheets, plates, moment)] if plates.crossings else [],
        remarks=[verdict.format(ratio=Quantity(size=1.0).plain(plates.utilisation))],
        notes=list(c.warnings),
        key=dict(_KEY),
    )


def _draw_largest_moments(sheets: PinnedSheets, figure: Figure, plates: PlateEnds) -> None:
    c, xs = sheets.c, sheets.arch.xs
    for (kind, largest), role in zip(plates.largest.items(), (Role.RAY, Role.TRIAL), strict=True):
        phrase = _("the line of the largest {effect}").format(effect=EFFECTS[kind].label)
        c.draw(figure, role, *(c.point(x, y) for x, y in zip(xs, largest, strict=True)), phrase=phrase)
    c.draw(figure, Role.AXIS, sheets.chord.feet[0], sheets.chord.feet[-1], phrase=_("the base line"))
    c.draw(figure, Role.DIAGRAM, *plates.corners, phrase=_("the line of the largest core moments"))
    worst = first_largest(map(c.value, plates.needed))
    diagram = Diagram(c, figure, "m", Term("max |$M$|", _("the largest core moment")))
    diagram.read("largest core moment", xs[worst], plates.needed[worst])


def _draw_plates(sheets: PinnedSheets, figure: Figure, plates: PlateEnds) -> Table:
    c, rows = sheets.c, []
    for number, ends in enumerate(plates.ends, 1):
        gain = c.calculate("b - a", a=plates.capacities[number - 1], b=plates.capacities[number])
        for start, end in zip(ends[::2], ends[1::2], strict=True):
            outline = start, c.lay_off(start, gain, c.up), c.lay_off(end, gain, c.up), end
            c.mark(figure, Shape.REGION, Role.STRUCTURE, *outline)
            c.draw(figure, Role.RESULT, *outline, phrase=_("plate {number}").format(number=number))
            rows.append(
                Row([str(number), *(sheets.abscissa.plain(c.run(c.origin, p)) for p in (start, end))])
            )
    title = _("Plates needed, $x$ in {unit}").format(unit=sheets.units.length)
    return Table(title, [_("plate"), _("from"), _("to")], rows)


def _draw_pitch(sheets: PinnedSheets, plates: PlateEnds) -> Figure:
    scale = Scale("pitch", _("pitches"), *sheets.units.fine_length)
    size = sheets.quantity(plates.pitches).size
    figure = sheets.diagram("pitch", _("Rivet pitch"), scale, size, down=False, share=0.6)
    diagram = Diagram(sheets.c, figure, "e", Term("$e$", _("the rivet pitch")))
    pieces = pieces_of(sheets.arch.xs, plates.pitches, by_panel=True)
    diagram.plot(pieces)
    diagram.letter_corners(pieces)
    return figure


def _check_ends(sheets: PinnedSheets, plates: PlateEnds, moment: Quantity) -> Check:
    c, pairs = sheets.c, []
    for crossing, panel, capacity in plates.crossings:
        bar = sheets.arch.bars[panel]
        before, after = plates.needed[panel : panel + 2]
        between = c.calculate(
            "a + (b - a) * x / dx", a=before, b=after, x=c.run(bar.start, crossing), dx=bar.dx
        )
        pairs.append((between, capacity))
    return checks.agree(c, wording.ENDS_AGREE, pairs, moment)
