"""The sheet with the forces in the cable, hangers and pylons."""

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_KEY = {
    Role.LOAD: _("hangers of the main span"),
    Role.RAY: _("its links"),
    Role.RESULT: _("on its saddles"),
    Role.CHECK: _("end tangents"),
}


def cable_sheet(sheets: GirderSheets) -> Sheet:
    c, cable, force = sheets.c, sheets.analysis.cable, sheets.force
    structure = sheets.bridge_figure("cable", tied=False, dimensioned=True)
    polygon = sheets.polygon("cable forces", _("Forces in the cable"), size=force.size)
    polygon.share = 1.5
    with c.stage(wording.CABLE_POLE):
        _draw_pole(sheets, polygon)
    with c.stage(wording.CABLE):
        _draw_rays(sheets, polygon)
        rows = _read_forces(sheets, polygon)
    with c.stage(wording.TANGENTS):
        _draw_tangents(sheets, structure)
    supports = [sheets.place.plain(sheets.bridge.xs[post]) for post in sheets.layout.supports]
    on_supports = {_("pylon"): cable.pylons, _("bearing"): sheets.girder.reactions}
    title = _("Downward forces, {unit}").format(unit=force.unit)
    sheet = sheets.sheet(
        "cable",
        _("Forces in the cable, hangers and pylons"),
        "5",
        [structure],
        [polygon],
        tables=[
            sheets.readings_table(_("Forces"), force.unit, rows),
            sheets.columns_table(
                title, supports, on_supports, head=f"$x$, {sheets.units.length}", alike=True
            ),
            _hangers_table(sheets),
        ],
        checks=[_hangers_check(sheets)],
        notes=list(c.warnings),
        key=dict(_KEY),
    )
    find = sheets.readings_in(polygon)[1:]
    c.exercise(
        "cable", sheet, wording.CABLE_TASK, given=[wording.CABLE_POLE], draw=[wording.CABLE], find=find
    )
    return sheet


def _draw_pole(sheets: GirderSheets, polygon: Figure) -> None:
    c, pole, pull = sheets.c, sheets.analysis.cable.pole, sheets.girder.total_pull
    label = f"$H$ = {sheets.force.with_unit(pull)}"
    c.mark(polygon, Shape.MEASURE, Role.AXIS, pole, c.origin, label=label, phrase=wording.PULL.phrase)
    c.mark(polygon, Shape.VERTICAL, Role.PROJECTION, c.origin, phrase=_("the vertical"))
    c.mark_point(polygon, Role.RAY, pole, "pole", "$Ω$", phrase=_("the pole $Ω$"))
    c.mark_point(
        polygon, Role.AXIS, c.origin, "foot", "", phrase=_("the point of the vertical level with $Ω$")
    )
    c.read(polygon, "H", ("pole", "foot"), pull, sheets.force, wording.PULL)


def _draw_rays(sheets: GirderSheets, polygon: Figure) -> None:
    """Those of the main span. A link has the number of the post at its right end."""
    c, cable, (first, last) = sheets.c, sheets.analysis.cable, sheets.layout.main_span
    for link in range(first + 1, last + 1):
        role = Role.FUNICULAR if link in (first + 1, last) else Role.RAY
        phrase = _("the ray of link {number}").format(number=link)
        c.mark(polygon, Shape.RAY, role, cable.pole, cable.cuts[link], phrase=phrase)
    for end, phrase in ((0, _("the ray of the left backstay")), (-1, _("the ray of the right backstay"))):
        if cable.backstays:
            ends = cable.pole, cable.cuts[end]
            c.mark(
                polygon, Shape.RAY, Role.FUNICULAR, *ends, label=_("backstay"), optional=True, phrase=phrase
            )
    for post in range(first + 1, last):
        phrase = _("the force in the hanger after link {number}").format(number=post)
        c.mark(polygon, Shape.ARROW, Role.LOAD, cable.cuts[post + 1], cable.cuts[post], phrase=phrase)
    for letter, cut in (("A", cable.cuts[first + 1]), ("B", cable.cuts[last])):
        label = f"${letter}_o$ = {sheets.force.magnitude(c.rise(c.origin, cut))}"
        phrase = _("the main span's vertical force on the saddle ${letter}$").format(letter=letter)
        c.mark(polygon, Shape.ARROW, Role.RESULT, c.origin, cut, label=label, phrase=phrase)


def _read_forces(sheets: GirderSheets, polygon: Figure) -> list[Row]:
    c, cable, (first, last) = sheets.c, sheets.analysis.cable, sheets.layout.main_span

    def end_of(ray: int, phrase: str) -> str:
        return c.mark_point(polygon, Role.RAY, cable.cuts[ray], f"end of ray {ray}", "", phrase=phrase)

    links = {
        link: end_of(link, _("the end of the ray of link {number}").format(number=link))
        for link in dict.fromkeys((first + 1, first + 2, last))
    }
    rows = []
    for link, letter in ((first + 1, "A"), (last, "B")):
        term = Term(
            _("link at ${end}$").format(end=letter), _("the force in the link at ${end}$").format(end=letter)
        )
        ends = "pole", links[link]
        rows.append(
            sheets.read(polygon, f"cable_forces[{link - 1}]", ends, cable.links[link - 1], sheets.force, term)
        )
    term = Term(_("hanger"), _("the force in the first hanger from $A$"))
    ends, post = (links[first + 1], links[first + 2]), first + 1
    rows.append(sheets.read(polygon, f"hanger_forces[{post}]", ends, cable.hangers[post], sheets.force, term))
    stays = (
        (0, Term(_("left backstay"), _("the force in the left backstay"))),
        (len(cable.cuts) - 1, Term(_("right backstay"), _("the force in the right backstay"))),
    )
    for number, (force, (ray, term)) in enumerate(zip(cable.backstays, stays, strict=False)):
        ends = "pole", end_of(ray, _("the end of the ray for {force}").format(force=term.phrase))
        rows.append(sheets.read(polygon, f"backstay_forces[{number}]", ends, force, sheets.force, term))
    return rows


def _draw_tangents(sheets: GirderSheets, figure: Figure) -> None:
    c = sheets.c
    left, right = (sheets.bridge.cable[post] for post in sheets.layout.main_span)
    middle = c.divide(left, right, c.constant(0.5))
    apex = c.lay_off(middle, c.constant(2 * sheets.layout.sag), c.down)
    c.draw(figure, Role.GUIDE, left, right, phrase=_("the chord $AB$"))
    c.draw(figure, Role.CHECK, left, apex, right, phrase=_("the end tangents"))
    c.mark(figure, Shape.MEASURE, Role.CHECK, middle, apex, label="2$f$", phrase=_("twice the sag"))
    for letter, end in (("A", left), ("B", right)):
        c.mark_point(figure, Role.AXIS, end, letter, phrase=_("the saddle ${letter}$").format(letter=letter))


def _hangers_table(sheets: GirderSheets) -> Table:
    cable = sheets.analysis.cable
    title = _("Hangers, and the links to their right, {unit}").format(unit=sheets.units.force)
    return sheets.table(title, {_("hanger"): cable.hangers, _("link"): cable.links})


def _hangers_check(sheets: GirderSheets) -> Check:
    c, bridge, (first, last) = sheets.c, sheets.bridge, sheets.layout.main_span
    width = c.run(bridge.feet[first], bridge.feet[first + 1])
    by_formula = c.calculate("H * w / r", H=sheets.girder.total_pull, w=width, r=bridge.radius)
    pairs = [(hanger, by_formula) for hanger in sheets.analysis.cable.hangers[first + 1 : last]]
    return checks.agree(c, wording.EQUAL_HANGERS, pairs, sheets.force)
