"""The sheet with the thrust line and its pole's shift (Abb. 15 and 36)."""

from constructions.arches.clamped.sheets.figures import ArchSheets
from constructions.arches.clamped.three_hinged import ThreeHinged, pole_shift
from constructions.arches.clamped.thrust_line import REDUNDANTS, THREE_HINGED
from constructions.arches.shared.loaded import STATICS, THRUST_LINE, path_of
from constructions.arches.shared.sheets.loaded import (
    draw_moments,
    draw_reactions,
    draw_thrust_line,
    loaded_figures,
    reactions_table,
)
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.primitives.elastic_weights import Strain


def thrust_line_sheet(sheets: ArchSheets) -> Sheet:
    c, state = sheets.c, sheets.state
    figure, polygon = loaded_figures(sheets)
    stacked = [figure]
    if first := sheets.three_hinged if sheets.form.is_hinged else None:
        stacked.append(_draw_three_hinged(sheets, first, figure, polygon))
    with c.stage(REDUNDANTS):
        _draw_pole(sheets, polygon)
    with c.stage(THRUST_LINE if state.thrust_line else STATICS):
        draw_thrust_line(sheets, figure, polygon)
        stacked.append(draw_moments(sheets))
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
            reactions_table(sheets),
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
    draw_reactions(sheets, polygon)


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
