"""The sheets with the influence lines of the redundants (Abb. 9, 20 and 22)."""

from collections.abc import Mapping
from itertools import pairwise

from constructions.arches.clamped import wording
from constructions.arches.clamped.clamped_arch import Shortcut
from constructions.arches.clamped.sheets.figures import ClampedSheets
from constructions.arches.clamped.x_and_y_lines import Redundant
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.elastic_weights import Halves
from graphic_statics.primitives.influence_line import InfluenceLine

_KEY = {
    Role.CALCULATED: _("weights $W$"),
    Role.RAY: _("rays"),
    Role.FUNICULAR: _("funiculars"),
    Role.RESULT: _("what is read off"),
    Role.TRANSFER: _("conjugate axis"),
}
_UNIT_OF_X = Term(_("unit of $X$"), _("the unit of $X$"))
_UNIT_OF_Y = Term("$E$·$δ$", _("the unit of $Y$"))
# By the letter in their names: what the lines are for, as a title and as a phrase.
_OTHER_ACTIONS = {
    "T": (
        "for a horizontal load",
        _("{symbol} line for a horizontal load"),
        _("{effect} from a horizontal unit load"),
    ),
    "C": ("for a couple", _("{symbol} line for a couple"), _("{effect} from a unit couple")),
    "B": ("for braking", _("{symbol} line for braking"), _("{effect} from a unit braking force")),
}


def _weight_symbol(redundant: Redundant) -> str:
    return f"$W_{redundant.kind.letter}$"


def _polygon(sheets: ClampedSheets, name: str, redundant: Redundant) -> Figure:
    kind = redundant.kind
    title = _("Weights of the {symbol} line").format(symbol=kind.term.label)
    return sheets.weights_polygon(name, title, f"{kind.letter} line weight", kind.weight_power)


def _quantity_of_unit(sheets: ClampedSheets, redundant: Redundant) -> Quantity:
    return sheets.quantity([redundant.unit], sheets.power(-1 if redundant.force else -3))


def lines_sheet(sheets: ClampedSheets) -> Sheet:
    c, lines = sheets.c, sheets.lines
    figure = sheets.arch_figure("arch of lines", dimensioned=True)
    if not sheets.form.is_hinged:  # without a dot, which would look like a hinge at the crown
        crown = sheets.arch.joints[sheets.arch.cut]
        c.mark(figure, Shape.REMARK, Role.AXIS, crown, sheets.axes.origin, label=str(sheets.arch.cut))
    with c.stage(wording.JOINT_WEIGHTS):
        sheets.draw_conjugate_axis(figure)
    drawn = [
        _draw_line(sheets, lines.y, wording.Y_FUNICULAR, wording.Y_LINE),
        _draw_line(sheets, lines.x, wording.X_FUNICULAR, wording.X_LINE),
    ]
    if lines.couple:
        drawn.append(_draw_line(sheets, lines.couple, wording.COUPLE_LINE, wording.COUPLE_LINE))
    funiculars, polygons = zip(*drawn, strict=True)
    with c.stage(wording.Y_LINE):
        _read_unit_of_y(sheets, funiculars[0])
    return sheets.sheet(
        "lines",
        _("Influence lines of the redundants, for a vertical load"),
        "9",
        [figure, *funiculars],
        polygons,
        tables=_lines_tables(sheets),
        checks=_lines_checks(sheets),
        remarks=[wording.AXIAL_SHIFTS] if sheets.arch.areas else [],
        key=dict(_KEY),
    )


def _draw_line(
    sheets: ClampedSheets, redundant: Redundant, hanging: Stage, reading: Stage
) -> tuple[Figure, Figure]:
    c, kind = sheets.c, redundant.kind
    name = f"{kind.letter} line"
    title = _("{symbol} line").format(symbol=kind.term.label)
    figure = sheets.funicular_figure(name, title, redundant.vertical, kind.weight_power)
    figure.positive_down = False
    polygon = _polygon(sheets, f"{name} polygon", redundant)
    with c.stage(hanging):
        sheets.draw_funicular(figure, polygon, redundant.vertical, _weight_symbol(redundant))
    with c.stage(reading):
        _read_line(sheets, figure, redundant)
    return figure, polygon


def _read_line(sheets: ClampedSheets, figure: Figure, redundant: Redundant) -> None:
    c, arch, kind, line = sheets.c, sheets.arch, redundant.kind, redundant.under_load
    per_length = c.scaled(redundant.vertical.distance, over=redundant.unit)
    quantity = sheets.quantity(line.at_joints, "" if redundant.force else sheets.units.length)
    nil = NEGLIGIBLE * quantity.size
    shown = sheets.spread_joints(24)
    jumps = abs(c.value(line.right[0]) - c.value(line.left[-1])) > nil
    left, right = redundant.vertical.chains
    for first, vertices, values in (
        (0, left.vertices, line.left),
        (arch.cut, right.vertices[::-1], line.right),
    ):
        feet = [c.point(x, c.zero) for x in arch.xs[first : first + len(values)]]
        for base, side in zip(pairwise(feet), pairwise(vertices), strict=True):
            c.mark(figure, Shape.AREA, Role.DIAGRAM, *base, *side)
        for joint, (foot, vertex, value) in enumerate(zip(feet, vertices, values, strict=True), first):
            is_beyond_cut = joint == first == arch.cut
            if joint not in shown or abs(c.value(value)) <= nil or (is_beyond_cut and not jumps):
                continue
            name = f"{kind.letter}{joint}'" if is_beyond_cut else f"{kind.letter}{joint}"
            term = wording.ordinate(kind.term, joint)
            ends = sheets.name_ordinate(figure, (foot, vertex), (f"{name}o", name), term)
            label = quantity.signed(value)
            c.mark(figure, Shape.VALUE, Role.RESULT, vertex, foot, label=label, optional=joint != arch.cut)
            if not is_beyond_cut:
                c.read(figure, f"influence.{kind.key}[{joint}]", ends, value, quantity, term, per_length)
            if not is_beyond_cut and redundant is sheets.lines.x:
                term = wording.ordinate(wording.HORIZONTAL_THRUST, joint)
                times = sheets.axes.horizontal(per_length)
                c.read(
                    figure, f"influence.H[{joint}]", ends, sheets.clamped.h_line[joint], quantity, term, times
                )


def _read_unit_of_y(sheets: ClampedSheets, figure: Figure) -> None:
    c, lift = sheets.c, sheets.lines.y
    gap = lift.vertical.gap_ends(sheets.axes.origin)
    if not sheets.form.is_hinged:
        c.mark(figure, Shape.VERTICAL, Role.GUIDE, sheets.axes.origin, phrase=_("the vertical through $O$"))
        for chain, end in zip(lift.vertical.chains[::-1], gap, strict=True):
            c.draw(figure, Role.RAY, chain.vertices[-1], end, phrase=_("the last side of a branch"))
    c.mark(figure, Shape.MEASURE, Role.RESULT_GUIDE, *gap, label=_("unit"), phrase=_UNIT_OF_Y.phrase)
    ends = sheets.name_ends(figure, gap, "unit of Y ", _UNIT_OF_Y)
    quantity = _quantity_of_unit(sheets, lift)
    c.read(figure, "unit of Y", ends, lift.unit, quantity, _UNIT_OF_Y, lift.vertical.distance)


def _weights_table(sheets: ClampedSheets) -> Table:
    """Each half has a weight and an ordinate of its own at the cut."""
    arch, lines = sheets.arch, sheets.lines
    halves = {_weight_symbol(each): each.strain.weights for each in lines.redundants}
    halves |= {each.kind.term.label: each.under_load for each in lines.redundants}
    columns = {heading: [*each.left, *each.right] for heading, each in halves.items()}
    joints = [*range(arch.cut + 1), *range(arch.cut, arch.count + 1)]
    names = [str(joint) for joint in joints]
    names[arch.cut] = _("{number}, left").format(number=arch.cut)
    names[arch.cut + 1] = _("{number}, right").format(number=arch.cut)
    shown = sheets.spread_joints(48)
    rows = [row for row, joint in enumerate(joints) if joint in shown]
    return sheets.columns_table(_("Weights and ordinates"), names, columns, rows)


def _lines_tables(sheets: ClampedSheets) -> list[Table]:
    lines = sheets.lines
    units = [
        Row([each.kind.term.label, _quantity_of_unit(sheets, each).with_unit(each.unit)])
        for each in lines.redundants
    ]
    tables = [
        _weights_table(sheets),
        Table(_("Units"), ["", "$E$·$δ$"], units),
    ]
    if sheets.clamped.shortcut:
        tables.append(_shortcut_table(sheets, sheets.clamped.shortcut))
    return tables


def _lines_checks(sheets: ClampedSheets) -> list[Check]:
    c, lines = sheets.c, sheets.lines
    miss = c.scaled(lines.x.vertical.gap(sheets.axes.origin), over=lines.x.unit)
    text = wording.X_BRANCHES_MEET.format(origin=sheets.origin.label)
    units = [(lines.y.unit, sheets.axes.moments.about_y)]
    return [
        checks.vanish(c, text, [miss], sheets.quantity(lines.x.under_load.at_joints)),
        checks.agree(c, wording.UNIT_OF_Y_IS_MOMENT, units, _quantity_of_unit(sheets, lines.y)),
    ]


def _shortcut_table(sheets: ClampedSheets, shortcut: Shortcut) -> Table:
    c, cut = sheets.c, sheets.arch.cut
    thrust = sheets.axes.horizontal(sheets.loaded.redundants[0])
    heads = ["", "tan $ψ$", _("$H$ for 1 at $G$"), f"$H$, {sheets.units.force}"]
    quantities = Quantity(size=0.5), Quantity(size=1.0), sheets.force
    exact = sheets.axes.slope, sheets.clamped.h_line[cut], thrust
    short = shortcut.lines.axes.slope, shortcut.h_line[cut], shortcut.thrust
    differences = [c.calculate("b - a", a=a, b=b) for a, b in zip(exact, short, strict=True)]
    named = (_("exact"), exact), (_("shortcut"), short), (_("difference"), differences)
    rows = [Row([name, *map(Quantity.plain, quantities, values)]) for name, values in named]
    return Table(_("Burgdorfer's shortcut l/F"), heads, rows)


def _plot_lines(sheets: ClampedSheets, action: str, lines: Mapping[Redundant, Halves]) -> list[Figure]:
    xs, cut = sheets.arch.xs, sheets.arch.cut
    in_key, title, phrase = _OTHER_ACTIONS[action]
    figures = []
    for redundant, halves in lines.items():
        kind = redundant.kind
        power = (0 if redundant.force else 1) - (1 if action == "C" else 0)
        scale = Scale(f"{kind.letter} {action}", _("ordinates"), sheets.power(power))
        symbol = f"${kind.letter}_{action}$" if redundant.force else kind.term.label
        figure = sheets.diagram(scale.name, title.format(symbol=symbol), scale, down=False, share=0.7)
        line = InfluenceLine(sheets.c, [*xs[: cut + 1], *xs[cut:]], [*halves.left, *halves.right])
        effect = Term(symbol, phrase.format(effect=kind.term.phrase))
        line.plot(figure, f"{kind.letter}{action}", f"{kind.letter} {in_key}", effect=effect)
        figures.append(figure)
    return figures


def horizontal_load_sheet(sheets: ClampedSheets) -> Sheet:
    c, lines = sheets.c, sheets.lines
    title = _("Arch, and the weights of $X$ and $Y$ hung horizontally")
    figure = sheets.arch_figure("arch of horizontal lines", title)
    with c.stage(wording.JOINT_WEIGHTS):
        sheets.draw_conjugate_axis(figure)
    polygons = []
    with c.stage(wording.HORIZONTAL_FUNICULARS):
        for each in (lines.x, lines.y):
            polygons.append(_polygon(sheets, f"{each.kind.letter} line, horizontal", each))
            sheets.draw_funicular(figure, polygons[-1], each.horizontal, _weight_symbol(each))
    quantity = _quantity_of_unit(sheets, lines.x)
    with c.stage(wording.UNIT_OF_X):
        gap = lines.x.horizontal.gap_ends(sheets.axes.origin)
        c.mark(
            figure, Shape.MEASURE, Role.RESULT_GUIDE, *gap, label=_UNIT_OF_X.label, phrase=_UNIT_OF_X.phrase
        )
        ends = sheets.name_ends(figure, gap, "unit ", _UNIT_OF_X)
        times = sheets.axes.horizontal(lines.x.horizontal.distance)
        c.read(figure, "unit of X", ends, lines.x.unit, quantity, _UNIT_OF_X, times)
    with c.stage(wording.HORIZONTAL_LINES):
        plotted = _plot_lines(sheets, "T", {each: each.under_thrust for each in lines.redundants})
    columns = {each.kind.term.label: each.under_thrust.at_joints for each in lines.redundants}
    return sheets.sheet(
        "horizontal load",
        _("Influence lines for a horizontal load"),
        "9 20",
        [figure, *plotted],
        polygons,
        tables=[sheets.joint_table(_("Ordinates for $T$ = 1"), columns)],
        checks=[_unit_of_x_check(sheets, quantity)],
        remarks=[wording.AXIAL_SHIFTS] if sheets.arch.areas else [],
        key=dict(_KEY),
    )


def _unit_of_x_check(sheets: ClampedSheets, quantity: Quantity) -> Check:
    c, axes, unit = sheets.c, sheets.axes, sheets.lines.x.unit
    about_axis = c.calculate(
        "Jx * k * k + Jy * s * s - 2 * Z * s * k",
        Jx=axes.moments.about_x,
        Jy=axes.moments.about_y,
        Z=axes.moments.product,
        k=axes.cosine,
        s=axes.sine,
    )
    text = wording.UNIT_OF_X_IS_MOMENT.format(unit=quantity.with_unit(unit))
    return checks.agree(c, text, [(unit, about_axis)], quantity)


def couple_sheet(sheets: ClampedSheets) -> Sheet:
    c, arch, deck = sheets.c, sheets.arch, sheets.clamped.deck
    figure = sheets.arch_figure("arch of couple lines")
    shown = sheets.lines.x, sheets.lines.y
    with c.stage(wording.SLOPES):
        couples = {each: each.under_couple for each in shown}
        for_couple = _plot_lines(sheets, "C", couples)
    with c.stage(wording.BRAKING):
        ends = (c.point(arch.xs[end], deck) for end in (0, -1))
        c.draw(figure, Role.ACTION, *ends, label=_("deck"), phrase=_("the level of the deck"))
        braking = {each: each.under_braking(deck) for each in shown}
        for_braking = _plot_lines(sheets, "B", braking)
    columns = {
        f"${each.kind.letter}_{action}$": halves.at_joints
        for action, lines in (("C", couples), ("B", braking))
        for each, halves in lines.items()
    }
    return sheets.sheet(
        "couple",
        _("Influence lines for a moving couple and for braking"),
        "22",
        [figure, *for_couple, *for_braking],
        tables=[sheets.joint_table(_("Ordinates"), columns)],
        checks=[_step_check(sheets, for_couple[1])],
        key={Role.DIAGRAM: _("influence lines"), Role.ACTION: _("level of the braking force")},
    )


def _step_check(sheets: ClampedSheets, y_line: Figure) -> Check:
    c, cut = sheets.c, sheets.arch.cut
    pieces = sheets.measured(y_line)
    step = c.scaled(
        c.calculate("right - left", left=pieces[cut - 1][1], right=pieces[cut][0]), sheets.lines.y.unit
    )
    statics = sheets.clamped.weights.statics(0)
    static = c.calculate("-S", S=c.total(statics))
    quantity = sheets.quantity(statics, sheets.power(-2))
    text = wording.STEP_IS_STATIC_MOMENT.format(value=quantity.with_unit(static))
    return checks.agree(c, text, [(step, static)], quantity)
