"""The sheets on a continuous girder: its unit states, its redundants' lines, and four girders compared."""

from msgspec.structs import replace

from constructions.suspension_bridges.girder import unit_states, wording
from constructions.suspension_bridges.girder.bridge import Bridge
from constructions.suspension_bridges.girder.h_line import HLine
from constructions.suspension_bridges.girder.problem import GirderProblem
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.influence_line import InfluenceLine

_MOST_STATES = 3  # that are shown


def unit_states_sheet(sheets: GirderSheets) -> Sheet:
    c, bridge = sheets.c, sheets.bridge
    figures = [sheets.bridge_figure("bridge for unit states")]
    causes = ["$H$", *(indexed("B", number + 1) for number in range(len(bridge.piers)))]
    with c.stage(wording.LONG_BEAM):
        states = unit_states.hang_on_long_beam(bridge)
        for number, (cause, moments) in enumerate(zip(causes[:_MOST_STATES], states, strict=False)):
            title = _("The long beam under {cause} = 1").format(cause=cause)
            phrase = _("the long beam's moment under {cause} = 1").format(cause=cause)
            effect = Term("$M_B$" if number else "$M_H$", phrase)
            figures.append(_state(sheets, f"unit state {number}", f"u{number} ", title, effect, moments))
    with c.stage(wording.COMBINED):
        forces = unit_states.pier_forces(bridge)
        moments = unit_states.combine(bridge, states, forces)
        title = _("The girder on all its supports under $H$ = 1")
        effect = Term("$M$", _("the girder's moment under $H$ = 1"))
        figures.append(_state(sheets, "combined state", "u ", title, effect, moments))
    rows = [
        Row([name, Quantity(size=1.0).plain(each)]) for name, each in zip(causes[1:], forces, strict=True)
    ]
    misses = [c.total(pair) for pair in zip(moments, sheets.line.levers, strict=True)]
    return sheets.sheet(
        "unit states",
        _("Unit states of the continuous girder"),
        "37",
        figures,
        tables=[Table(_("Pier forces for $H$ = 1"), ["", _("upward")], rows)],
        checks=[
            checks.vanish(
                c, wording.SAME_MOMENT_AREA, misses, Quantity(sheets.units.length, sheets.layout.sag)
            )
        ],
    )


def _state(
    sheets: GirderSheets, name: str, letter: str, title: str, effect: Term, moments: list[Number]
) -> Figure:
    figure = sheets.diagram(name, title, Scale("unit moment", _("moments"), sheets.units.length), down=True)
    InfluenceLine(sheets.c, sheets.bridge.xs, moments).plot(figure, letter, name, effect=effect)
    return figure


def support_lines_sheet(sheets: GirderSheets) -> Sheet:
    c, areas, piers = sheets.c, sheets.analysis.areas, sheets.bridge.piers
    figures, columns = [sheets.bridge_figure("bridge for redundants")], {}

    def draw(letter: str, title: str, effect: Term, ordinates: list[Number], unit: str = "") -> None:
        figures.append(sheets.influence_figure(f"line of {letter}", title, effect, ordinates, unit=unit))
        columns[effect.label] = ordinates

    if len(piers) == 1:
        with c.stage(wording.PIER_LINE):
            draw("H", _("$H$, the cable's pull"), wording.PULL, sheets.line.ordinates)
            effect = Term("$B$", _("the girder's force on the pier"))
            draw("B", _("$B$, the girder's force on the pier"), effect, _line_of_pier(sheets, piers[0]))
    else:
        middle = sum(sheets.layout.main_span) // 2
        shears, moments = areas.area("V", middle).line, areas.area("M", middle).line
        with c.stage(wording.REDUNDANT_LINES):
            draw("H", _("$H$, the cable's pull"), wording.PULL, sheets.line.ordinates)
            draw("Q", _("$Q$, the shear at the centre"), wording.SHEAR, list(shears.ordinates))
            title = _("$M$, the moment there: the chord force $L$ times the depth")
            draw("M", title, wording.MOMENT, list(moments.ordinates), sheets.units.length)
    return sheets.sheet(
        "support lines",
        _("Influence lines of the redundants"),
        "38" if len(piers) == 1 else "39",
        figures,
        tables=[sheets.table(_("Ordinates"), columns)],
        checks=[sheets.h_line_check(sheets.line)],
    )


def _line_of_pier(sheets: GirderSheets, pier: int) -> list[Number]:
    c = sheets.c
    before, after = (sheets.analysis.areas.area("V", post).line.ordinates for post in (pier - 1, pier))
    jumps = [c.calculate("b - a", a=a, b=b) for a, b in zip(before, after, strict=True)]
    jumps[pier] = c.total((jumps[pier], c.one))
    return jumps


def _four_girders(sheets: GirderSheets) -> list[tuple[str, str, GirderProblem]]:
    """Each with the prefix of its choices' names, and its title."""
    start, left, right, end = sheets.layout.supports
    inward = max(1, (right - left) // 5)
    in_middle = [left + inward, right - inward]
    in_sides = [left - max(1, (left - start) // 4), right + max(1, (end - right) // 4)]
    whole = replace(sheets.problem, girder="continuous", hinges=[], stiffness=sheets.problem.stiffness or 1.0)

    def hinged(posts: list[int]) -> GirderProblem:
        return replace(whole, hinges=[sheets.layout.xs[post] for post in posts])

    return [
        ("Simple spans, ", _("Simple spans"), replace(whole, girder="simple")),
        ("Two hinges in the middle span, ", _("Two hinges in the middle span"), hinged(in_middle)),
        ("A hinge in each side span, ", _("A hinge in each side span"), hinged(in_sides)),
        ("Continuous, ", _("Continuous"), whole),
    ]


def girder_types_sheet(sheets: GirderSheets) -> Sheet:
    c, figures, lines = sheets.c, [sheets.bridge_figure("bridge for types")], {}
    for letter, (prefix, title, problem) in zip("bcde", _four_girders(sheets), strict=True):
        with c.again(prefix), c.stage(wording.TYPES):
            lines[f"{letter})"] = line = HLine(Bridge(c, problem))
            line.hang_ordinates()
            line.close_moment_area()
            line.weigh()
            line.hang_weights()
            line.divide()
            effect = Term("$H$", _("the cable's pull in figure {letter})").format(letter=letter))
            figures.append(
                sheets.influence_figure(f"type {letter}", title, effect, line.ordinates, "H ordinate")
            )
            for post in line.bridge.layout.hinges:
                c.mark(figures[-1], Shape.HINGE, Role.STRUCTURE, sheets.bridge.feet[post])
    return sheets.sheet(
        "girder types",
        _("The H lines of four girders"),
        "42",
        figures,
        tables=[sheets.table(_("Ordinates of $H$"), {name: line.ordinates for name, line in lines.items()})],
        checks=[sheets.h_line_check(*lines.values())],
    )
