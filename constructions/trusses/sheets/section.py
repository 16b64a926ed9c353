"""The sheet with Ritter's section."""

import math

from constructions.trusses import wording
from constructions.trusses.ritter import Section
from constructions.trusses.sheets.figures import TrussSheets
from graphic_statics.drafting.exercises import WorkedOut
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_KEY = {
    Role.LOAD: _("external forces"),
    Role.CHECK: _("the section"),
    Role.RAY: _("bars extended"),
    Role.RESULT: _("the bar, as if in tension"),
}


def section_sheet(sheets: TrussSheets, section: Section) -> Sheet:
    c, frame, cut = sheets.c, sheets.frame, section.cut
    roles = [Role.DIAGRAM if {bar.start, bar.end} <= cut.part else Role.IDLE for bar in frame.bars]
    figure = sheets.structure(f"section {cut.bar}", _("The part cut off"), roles)
    sizes = [c.distance(c.origin, force) for joint, force in section.forces]
    terms = [
        Term(sheets.force.magnitude(size), _("a force at {joint}").format(joint=frame.joint_label(joint)))
        for (joint, force), size in zip(section.forces, sizes, strict=True)
    ]
    sheets.draw_forces(figure, section.forces, terms)
    with c.stage(wording.PARALLEL if section.centre is None else wording.CUT):
        _draw_cut(sheets, section, figure)
    if section.centre is not None:
        with c.stage(wording.CENTRE):
            _draw_centre(sheets, section, section.centre, figure)
        with c.stage(wording.LEVER):
            _read_lever(sheets, section, section.centre, figure)
        with c.stage(wording.MOMENTS):
            _letter_force(sheets, section, figure)
    both_ways = section.force, sheets.truss.loaded.forces[section.bar]
    return sheets.sheet(
        "sections",
        _("Ritter's section for the bar {name}").format(name=frame.bar_label(section.bar)),
        _("After Ritter (1863)"),
        [figure],
        tables=[_table(sheets, section, sizes)],
        checks=[checks.agree(c, wording.SECTION_AGREES, [both_ways], sheets.force)],
        key=dict(_KEY),
    )


def _draw_cut(sheets: TrussSheets, section: Section, figure: Figure) -> None:
    c, middles = sheets.c, []
    for bar in (section.bar, *section.others):
        ends = section.set_out.ends[bar]
        near, far = ends if sheets.frame.bars[bar].start in section.cut.part else ends[::-1]
        middles.append(c.divide(near, far, c.constant(0.5)))
        force = wording.bar_force(sheets.frame.bar_label(bar))
        if bar == section.bar:
            c.mark(figure, Shape.ARROW, Role.RESULT, near, middles[-1], label="$S$", phrase=force.phrase)
            continue
        c.mark(figure, Shape.ARROW, Role.DIAGRAM, near, middles[-1], phrase=force.phrase)
    middles.sort(key=lambda point: c.position(point)[::-1])
    if len(middles) > 1:
        beyond = c.constant(-0.25)
        first, last = c.divide(middles[0], middles[1], beyond), c.divide(middles[-1], middles[-2], beyond)
        c.draw(figure, Role.CHECK, first, *middles, last, phrase=_("the section"))


def _draw_centre(sheets: TrussSheets, section: Section, centre: Point, figure: Figure) -> None:
    c = sheets.c
    for bar in section.others:
        middle = c.divide(*section.set_out.ends[bar], c.constant(0.5))
        c.draw(figure, Role.RAY, middle, centre, phrase=_extended(sheets.frame.bar_label(bar)))
    figure.remote.append(centre)
    c.mark_point(figure, Role.RESULT, centre, "R", phrase=_("the moment centre $R$"))


def _extended(bar: str) -> str:
    return _("the extension of the bar {name}").format(name=bar)


def _read_lever(sheets: TrussSheets, section: Section, centre: Point, figure: Figure) -> None:
    c, name = sheets.c, sheets.frame.bar_label(section.bar)
    length = Quantity(sheets.units.length)
    term = Term("$r$", _("the lever of the bar {name}").format(name=name))
    figure.remote.append(section.foot)
    c.draw(figure, Role.RAY, section.set_out.ends[section.bar][0], section.foot, phrase=_extended(name))
    label = f"$r$ = {length.magnitude(section.lever)}"
    c.mark(figure, Shape.MEASURE, Role.RESULT_GUIDE, centre, section.foot, label=label, phrase=term.phrase)
    c.mark_point(figure, Role.RAY, section.foot, "F", "$R_0$", phrase=_("the foot $R_0$ of the lever"))
    # The lever has the sign of the bar's moment, but people measure only its length.
    unsigned = Quantity(length.unit, factor=math.copysign(1.0, c.value(section.lever)))
    c.read(figure, _key_of(section), ("R", "F"), section.lever, unsigned, term)


def _letter_force(sheets: TrussSheets, section: Section, figure: Figure) -> None:
    c = sheets.c
    place = c.divide(*section.set_out.ends[section.bar], c.constant(0.75))
    c.mark(
        figure,
        Shape.VALUE,
        Role.RESULT,
        place,
        place,
        label=sheets.force.signed(section.force),
        optional=True,
    )


def _key_of(section: Section) -> str:
    return f"the lever of bar {section.cut.bar}"


def _table(sheets: TrussSheets, section: Section, sizes: list[Number]) -> Table:
    units = sheets.units
    head, effect = f"$Q$, {units.force}", sheets.force
    if section.centre is not None:
        head, effect = f"$M$, {units.moment}", Quantity(size=sheets.force.size * sheets.frame.size)
    places = [
        _("at {joint}").format(joint=sheets.frame.joint_label(joint)) for joint, force in section.forces
    ]
    rows = [
        Row([place, sheets.force.plain(size), effect.signed(term)])
        for place, size, term in zip(places, sizes, section.terms, strict=True)
    ]
    rows.append(Row([_("in all"), "", effect.signed(section.total)]))
    rows.append(Row([_("the bar's $S$"), sheets.force.signed(section.force), ""]))
    return Table(_("Forces on the part"), ["", f"$P$, {units.force}", head], rows)


def set_exercise(sheets: TrussSheets, sheet: Sheet, section: Section) -> None:
    """Between parallel chords there is nothing to construct."""
    if section.centre is not None:
        bar = sheets.frame.bar_label(section.bar)
        task, force = wording.RITTER_TASK.format(bar=bar), Term("$S$", wording.bar_force(bar).phrase)
        sheets.c.exercise(
            "ritter",
            sheet,
            task,
            given=[wording.CUT],
            draw=[wording.CENTRE, wording.LEVER, wording.MOMENTS],
            find=[_key_of(section)],
            work_out=[WorkedOut(f"bar_forces[{section.bar}]", force, section.force, sheets.units.force)],
        )
