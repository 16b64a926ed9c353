"""The sheets with the influence lines of the redundants (Abb. 9, 20 and 22)."""

from constructions.arches.clamped.sheets.figures import ArchSheets
from constructions.arches.clamped.x_and_y_lines import DIVIDE, HANG, JOINT_WEIGHTS, Redundant
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.primitives.elastic_weights import Halves

_KEY = {
    Role.CALCULATED: "weights $W$",
    Role.RAY: "rays",
    Role.FUNICULAR: "funiculars",
    Role.RESULT: "what is read off",
    Role.TRANSFER: "conjugate axis",
}
_AXIAL = "Axial strain shifts each vertex by its bar's change of length, which is calculated."
_REPLOT = Stage(
    "Divide the horizontal ordinates by the unit, and lay them off under their joints: the lines for a "
    "load $T$."
)
_SLOPES = Stage(
    "A couple's line is the slope of the line for a vertical load: read it at each joint from the "
    "polygon of weights."
)
_BRAKING = Stage(
    (
        "A braking force at the deck is a load $T$ at the joint below, and a clockwise couple of $T$ times "
        "the height. Add the two lines."
    ),
)


def _symbol(redundant: Redundant) -> str:
    return "$M_O$" if redundant.force is None else f"${redundant.name}$"


def _power(redundant: Redundant) -> int:
    """Of the length, in its weights."""
    return -3 if redundant.force is None else -2


def lines_sheet(sheets: ArchSheets) -> Sheet:
    c, axes, arch = sheets.c, sheets.axes, sheets.arch
    figure = sheets.arch_figure("arch of lines", dimensioned=True)
    with c.stage(JOINT_WEIGHTS):
        sheets.draw_conjugate_axis(figure)
    stacked, beside = [figure], []
    for redundant in (axes.lift, axes.thrust, *axes.redundants[2:]):
        line, name = redundant.vertical, f"{redundant.name} line"
        funicular, polygon = sheets.funicular_figures(
            name, f"{_symbol(redundant)} line", line, _power(redundant)
        )
        with c.stage(HANG):
            sheets.draw_displacement_line(funicular, polygon, line)
        with c.stage(DIVIDE):
            _read_line(sheets, funicular, redundant)
        stacked.append(funicular)
        beside.append(polygon)
    columns = {f"{_symbol(each)}": each.under_load.at_joints for each in axes.redundants}
    weights = {f"$W_{each.name}$": each.strain.whole_weights() for each in axes.redundants[:2]}
    units = [
        Row(
            [
                _symbol(each),
                Quantity(sheets.power(_power(each) + (1 if each.force else 0))).with_unit(each.flexibility),
            ]
        )
        for each in axes.redundants
    ]
    tables = [
        sheets.joint_table("Weights and ordinates (weights calculated)", weights | columns),
        Table("Units", ["", "$E$·$δ$"], units),
    ]
    gap = c.calculate("gap / unit", gap=axes.thrust.vertical.gap(axes.origin), unit=axes.thrust.flexibility)
    where = "hinge" if sheets.form.is_hinged else "elastic centre"
    checks = [
        f"The two branches of the $X$ line must meet under the {where}. They miss by "
        f"{Quantity(size=1.0).plain(gap)}."
    ]
    if sheets.solved.shortcut:
        tables.append(_shortcut_table(sheets))
    return sheets.sheet(
        "lines",
        "Influence lines of the redundants, for a vertical load",
        "9",
        stacked,
        beside,
        tables=tables,
        checks=checks + [_AXIAL] * bool(arch.areas),
        key=dict(_KEY),
    )


def _read_line(sheets: ArchSheets, figure: Figure, redundant: Redundant) -> None:
    c, arch, line = sheets.c, sheets.arch, redundant.vertical
    figure.positive_down = False
    per_length = c.calculate("H / unit", H=line.distance, unit=redundant.flexibility)
    quantity = Quantity(size=size_of(map(c.value, redundant.under_load.at_joints), 0.0))
    vertices = [*line.chains[0].vertices, *line.chains[1].vertices[::-1]]
    influence = sheets.line_of(redundant.under_load)
    feet = [c.point(x, c.zero) for x in influence.xs]
    shown = set(sheets.spread_joints(24))
    for index, (foot, vertex, value) in enumerate(zip(feet, vertices, influence.ordinates, strict=True)):
        joint = index - (index > arch.cut)
        if index not in (0, arch.cut + 1):
            c.mark(figure, Shape.AREA, Role.DIAGRAM, feet[index - 1], foot, vertices[index - 1], vertex)
        repeats = (
            index == arch.cut + 1
            and abs(c.value(value) - c.value(influence.ordinates[index - 1])) <= NEGLIGIBLE * quantity.size
        )
        if joint in shown and not repeats and abs(c.value(value)) > NEGLIGIBLE * quantity.size:
            name = f"{redundant.name}{joint}" + "'" * (index == arch.cut + 1)
            ends = (
                c.mark_point(figure, Role.AXIS, foot, f"{name}o", ""),
                c.mark_point(figure, Role.RESULT, vertex, name, ""),
            )
            c.mark(
                figure,
                Shape.VALUE,
                Role.RESULT,
                vertex,
                foot,
                label=quantity.signed(value),
                optional=joint != arch.cut,
            )
            if index != arch.cut + 1:
                c.readings.append(
                    Reading(
                        f"influence.{redundant.name.replace('M', 'couple')}[{joint}]",
                        figure.name,
                        *ends,
                        value,
                        per_length,
                    )
                )
            if redundant is sheets.axes.thrust:
                times = sheets.axes.horizontal(per_length)
                c.readings.append(
                    Reading(
                        f"influence.H[{joint}]", figure.name, *ends, sheets.solved.thrust_line[joint], times
                    )
                )
    if redundant is sheets.axes.lift:
        c.mark(figure, Shape.MEASURE, Role.RESULT_GUIDE, *line.gap_ends(sheets.axes.origin), label="unit")


def _shortcut_table(sheets: ArchSheets) -> Table:
    c, solved, cut = sheets.c, sheets.solved, sheets.arch.cut
    assert solved.shortcut
    pairs = (
        ("tan $ψ$", sheets.axes.slope, solved.shortcut.slope, 0.5),
        ("$H$ for 1 at $G$", solved.thrust_line[cut], solved.shortcut_line[cut], 1.0),
        (
            f"$H$, {sheets.units.force}",
            sheets.axes.horizontal(sheets.state.values[0]),
            solved.shortcut_thrust,
            sheets.force.size,
        ),
    )
    rows = [
        Row([name, *map(Quantity(size=size).plain, (exact, short, c.calculate("b - a", a=exact, b=short)))])
        for name, exact, short, size in pairs
    ]
    return Table("Burgdorfer's shortcut l/F", ["", "exact", "shortcut", "difference"], rows)


def _plot_lines(
    sheets: ArchSheets, kind: str, lines: dict[Redundant, Halves], per_length: bool, words: str
) -> list[Figure]:
    figures = []
    for redundant, halves in lines.items():
        unit = sheets.power((redundant.force is None) - per_length)
        scale = Scale(f"{redundant.name} {kind}", "ordinates", unit)
        figures.append(
            sheets.diagram(scale.name, f"{_symbol(redundant)} line {words}", scale, down=False, share=0.7)
        )
        sheets.line_of(halves).plot(figures[-1], f"{redundant.name}{kind}", f"{redundant.name} {words}")
    return figures


def horizontal_load_sheet(sheets: ArchSheets) -> Sheet:
    c, axes = sheets.c, sheets.axes
    figure, beside = (
        sheets.arch_figure(
            "arch of horizontal lines", "Arch, and the weights of $X$ and $Y$ hung horizontally"
        ),
        [],
    )
    with c.stage(JOINT_WEIGHTS):
        sheets.name_origin(figure)
    for redundant in axes.redundants[:2]:
        name = f"{redundant.name} line, horizontal"
        weights = Scale(f"{redundant.name} line weight", "weights", sheets.power(-2))
        beside.append(c.figure(Figure(name, f"Weights of the {redundant.name} line", weights, weights)))
        with c.stage(HANG):
            sheets.draw_displacement_line(figure, beside[-1], redundant.horizontal)
    with c.stage(DIVIDE):
        line = axes.thrust.horizontal
        ends = line.gap_ends(axes.origin)
        c.mark(figure, Shape.MEASURE, Role.RESULT_GUIDE, *ends, label="unit of $X$")
        names = [
            c.mark_point(figure, Role.RESULT, end, f"unit {number}", "") for number, end in enumerate(ends)
        ]
        times = axes.horizontal(line.distance)
        c.readings.append(
            Reading("unit of X", figure.name, names[0], names[1], axes.thrust.flexibility, times)
        )
    with c.stage(_REPLOT):
        lines = _plot_lines(
            sheets, "T", {each: each.under_thrust for each in axes.redundants}, False, "for a horizontal load"
        )
    table = sheets.joint_table(
        "Ordinates for T = 1", {_symbol(each): each.under_thrust.at_joints for each in axes.redundants}
    )
    moments = {"Jx": axes.second_y, "Jy": axes.second_x, "Z": axes.product, "k": axes.cosine, "s": axes.sine}
    quantity = Quantity(sheets.power(-1), c.value(axes.thrust.flexibility))
    turned = quantity.with_unit(c.calculate("Jx * k * k + Jy * s * s - 2 * Z * s * k", **moments))
    check = (
        f"The unit of $X$ is the gap times $H$·cos $ψ$: {quantity.with_unit(axes.thrust.flexibility)}. "
        f"From $J_x$, $J_y$ and $Z$ it is {turned}."
    )
    return sheets.sheet(
        "horizontal load",
        "Influence lines for a horizontal load",
        "9 20",
        [figure, *lines],
        beside,
        tables=[table],
        checks=[check],
        key=dict(_KEY),
    )


def couple_sheet(sheets: ArchSheets) -> Sheet:
    c, axes, arch, deck = sheets.c, sheets.axes, sheets.arch, sheets.solved.deck
    figure, shown = sheets.arch_figure("arch of couple lines"), axes.redundants[:2]
    with c.stage(_SLOPES):
        lines = _plot_lines(sheets, "C", {each: each.under_couple for each in shown}, True, "for a couple")
    with c.stage(_BRAKING):
        c.draw(figure, Role.ACTION, c.point(arch.xs[0], deck), c.point(arch.xs[-1], deck), label="deck")
        braking = {each: each.under_braking(deck) for each in shown}
        lines += _plot_lines(sheets, "B", braking, False, "for braking")
    columns = {f"${each.name}_C$": each.under_couple.at_joints for each in shown} | {
        f"${each.name}_B$": braking[each].at_joints for each in shown
    }
    lift = axes.lift.under_couple
    total = c.calculate("(b - a) * unit", a=lift.left[-1], b=lift.right[0], unit=axes.lift.flexibility)
    static = c.calculate("-S", S=c.total(axes.mass.statics(0)))
    quantity = Quantity(sheets.power(-2), max(abs(c.value(each)) for each in axes.mass.statics(0)))
    check = (
        f"The step in the $Y$ line for a couple, times its unit, is {quantity.with_unit(total)}. It must "
        f"be −Σ$w$·$x$, which is {quantity.with_unit(static)}."
    )
    return sheets.sheet(
        "couple",
        "Influence lines for a moving couple and for braking",
        "22",
        [figure, *lines],
        tables=[sheets.joint_table("Ordinates", columns)],
        checks=[check],
        key={Role.DIAGRAM: "influence lines", Role.ACTION: "level of the braking force"},
    )
