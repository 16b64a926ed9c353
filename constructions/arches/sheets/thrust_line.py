"""The sheet with the thrust line and its pole's shift (Abb. 15 and 36)."""

from itertools import pairwise

from constructions.arches.sheets.common import ArchSheets
from constructions.arches.state import LOADS, REDUNDANTS, STATICS, THREE_HINGED, THRUST_LINE
from constructions.arches.three_hinged import ThreeHinged, path_of, pole_shift
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.primitives.elastic_weights import Strain
from graphic_statics.primitives.parallel_forces import (
    MOST_NUMBERED,
)


def thrust_line_sheet(sheets: ArchSheets) -> Sheet:
    c, state = sheets.c, sheets.state
    figure = sheets.arch_figure("arch of thrust line", "Arch, loads and thrust line", dimensioned=True)
    sheets.draw_loads(figure)
    forces = Scale("force", "forces", sheets.units.force)
    polygon = c.figure(Figure("force polygon", "Force polygon", forces, forces, size=state.force_size))
    with c.stage(LOADS):
        for ends in pairwise(state.corners):
            c.mark(polygon, Shape.ARROW, Role.LOAD, *ends)
    stacked = [figure]
    if first := sheets.three_hinged if sheets.form.is_hinged else None:
        stacked.append(_draw_three_hinged(sheets, first, figure, polygon))
    with c.stage(REDUNDANTS):
        _draw_pole(sheets, polygon)
    with c.stage(THRUST_LINE if state.thrust_line else STATICS):
        is_numbered = sheets.arch.count <= MOST_NUMBERED
        for number, corner in enumerate(state.corners[1:-1], 1):
            c.mark(
                polygon,
                Shape.RAY,
                Role.RAY,
                state.pole,
                corner,
                label=str(number) * is_numbered,
                optional=True,
            )
        if state.thrust_line:
            figure.remote += path_of(state.thrust_line)
            c.draw(figure, Role.RESULT, *path_of(state.thrust_line))
            for number, side in enumerate(state.thrust_line if is_numbered else (), 1):
                c.mark(figure, Shape.LINE, Role.RAY, *side, label=str(number), optional=True)
        stacked.append(_draw_moments(sheets))
    loads, axis = sheets.arch.problem.loads, sheets.form.extent
    is_half_span = len(loads) == 1 and (loads[0].start, loads[0].end) in (
        (axis.start, axis.start + sheets.arch.span / 2),
        (axis.start + sheets.arch.span / 2, axis.end),
    )
    key = {
        Role.LOAD: "loads",
        Role.TRIAL: "trial, and three-hinged",
        Role.TRANSFER: "closing lines",
        Role.RAY: "rays",
        Role.CALCULATED: "redundants",
        Role.RESULT: "thrust line, reactions",
    }
    return sheets.sheet(
        "thrust line",
        "Thrust line and moments",
        "15 36" if is_half_span else "15",
        stacked,
        [polygon],
        tables=[
            _reactions_table(sheets),
            _causes_table(sheets, first),
            sheets.joint_table(
                "Joints (loads calculated)",
                {
                    f"$P$, {sheets.units.force}": sheets.arch.downward,
                    f"$M$, {sheets.units.moment}": state.moments,
                },
            ),
        ],
        checks=[_gap_check(sheets)],
        key=key,
        spare=[each.name for each in stacked[1:-1]],
    )


def _draw_three_hinged(sheets: ArchSheets, first: ThreeHinged, figure: Figure, polygon: Figure) -> Figure:
    c = sheets.c
    trial = c.figure(Figure("trial funicular", "Trial funicular", sheets.length, sheets.length))
    with c.stage(THREE_HINGED):
        c.draw(trial, Role.TRIAL, *first.trial.vertices)
        c.draw(trial, Role.TRANSFER, *first.cuts)
        for corner in first.trial.corners[1:-1]:
            c.mark(polygon, Shape.RAY, Role.TRIAL, first.trial.pole, corner)
        for closing, name in zip(first.closings, "DE", strict=True):
            c.draw(polygon, Role.TRANSFER, first.trial.pole, closing.cut, first.pole)
            c.mark_point(polygon, Role.TRANSFER, closing.cut, name)
        c.mark_point(polygon, Role.TRIAL, first.trial.pole, "pole'", "$Ω'$")
        c.mark_point(polygon, Role.TRIAL, first.pole, "pole3", "$Ω_3$")
        c.draw(figure, Role.TRIAL, *path_of(first.sides))
        sheets.name_origin(figure)
    return trial


def _draw_pole(sheets: ArchSheets, polygon: Figure) -> None:
    c, state = sheets.c, sheets.state
    c.draw(polygon, Role.CALCULATED, state.corners[sheets.arch.cut + 1], state.before_lift, label="$X$")
    c.draw(polygon, Role.CALCULATED, state.before_lift, state.pole, label="$Y$")
    c.mark_point(polygon, Role.RESULT, state.pole, "pole", "$Ω$")
    ends = ((state.pole, c.origin, c.origin), (state.corners[-1], state.pole, state.corners[-1]))
    for side, letter, (tail, head, corner), reaction in zip(
        ("left", "right"), "AB", ends, state.reactions, strict=True
    ):
        c.mark(polygon, Shape.ARROW, Role.RESULT, tail, head, label=f"$R_{letter}$")
        elbow = c.meet(c.parallel(c.y_axis, corner), c.parallel(c.x_axis, state.pole))
        names = (
            "pole",
            c.mark_point(polygon, Role.PROJECTION, elbow, f"h{letter}", ""),
            c.mark_point(polygon, Role.LOAD, corner, f"f{letter}", ""),
        )
        c.readings += [
            Reading(
                f"reactions.{side}[{n}]",
                polygon.name,
                names[n],
                names[n + 1],
                reaction[n],
                size=state.force_size,
            )
            for n in (0, 1)
        ]
    c.mark(
        polygon,
        Shape.SPAN,
        Role.RESULT,
        state.pole,
        c.origin,
        label=f"$H$ = {sheets.force.with_unit(state.reactions[0][0])}",
    )


def _draw_moments(sheets: ArchSheets) -> Figure:
    c, state, xs = sheets.c, sheets.state, sheets.arch.xs
    figure = sheets.diagram(
        "moments", "Bending moments", Scale("moment", "moments", sheets.units.moment), state.moment_size
    )
    pieces = [Piece(xs[index], xs[index + 1], [*ends]) for index, ends in enumerate(state.bar_moments)]
    diagram = Diagram(c, figure, "M")
    diagram.plot(pieces)
    diagram.letter_extremes(pieces)
    for index in sheets.spread_joints(24):
        diagram.read(
            f"moments[{index}]", xs[index], state.moments[index], optional=0 < index < sheets.arch.count
        )
    diagram.letter_corners(pieces)
    return figure


def _reactions_table(sheets: ArchSheets) -> Table:
    force, moment = sheets.force, Quantity(size=sheets.state.moment_size)
    rows = [
        Row([f"${letter}$", force.plain(fx), force.plain(fy), moment.plain(m)])
        for letter, (fx, fy, m) in zip("AB", sheets.state.reactions, strict=True)
    ]
    return Table(
        "Reactions on the arch",
        ["", f"$F_x$, {force.unit}", f"$F_y$, {force.unit}", f"$M$, {sheets.units.moment}"],
        rows,
    )


def _causes_table(sheets: ArchSheets, first: ThreeHinged | None) -> Table:
    state = sheets.state
    causes = dict(state.causes) | ({"all": state.values} if len(state.causes) > 1 else {})
    causes |= {"loads, beyond $Ω_3$": pole_shift(sheets.state, first)} if first else {}
    quantities = [Quantity(size=state.force_size / 10)] * 2 + [Quantity(size=state.moment_size)]
    rows = [
        Row([cause, *(q.plain(value) for q, value in zip(quantities, values, strict=False))])
        for cause, values in causes.items()
    ]
    heads = ["", f"$X$, {sheets.units.force}", f"$Y$, {sheets.units.force}", f"$M_O$, {sheets.units.moment}"]
    return Table("Redundants (calculated)", heads[: 1 + len(state.values)], rows)


def _gap_check(sheets: ArchSheets) -> str:
    """By virtual work, from the moments as drawn."""
    c, state, arch, thrust = sheets.c, sheets.state, sheets.arch, sheets.axes.thrust
    assert thrust.force
    strain = Strain(c, arch.bars, arch.cut, state.bar_moments, state.forces)
    terms = []
    for index in range(arch.count):
        levers = {"a": thrust.moments[index], "b": thrust.moments[index + 1]}
        terms.append(c.calculate("p * a + q * b", p=strain.at_start[index], q=strain.at_end[index], **levers))
        terms += [
            c.calculate("f * d", f=f, d=d)
            for axis, f in enumerate(thrust.force)
            if (d := strain.stretch(index, axis)) is not None
        ]
    imposed = c.total([values[0] for cause, values in state.causes.items() if cause != "loads"])
    left = c.calculate("work / unit - imposed", work=c.total(terms), unit=thrust.flexibility, imposed=imposed)
    return (
        "The strains of this state must leave the cut closed. The thrust that would close what is left "
        f"is {sheets.force.with_unit(left)}."
    )
