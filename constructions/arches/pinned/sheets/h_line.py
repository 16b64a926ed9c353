"""The sheets with the H line (Abb. 56) and with the thrust line."""

from constructions.arches.pinned import thrust_line as stages
from constructions.arches.pinned.h_line import (
    DEFLECTIONS,
    DIVIDE,
    SPREAD,
    TRIANGLE,
    WEIGHTS,
    ByElasticWeights,
    ByStatics,
)
from constructions.arches.pinned.parabola import PARABOLA
from constructions.arches.pinned.sheets.figures import PinnedSheets
from constructions.arches.shared.loaded import STATICS, THRUST_LINE
from constructions.arches.shared.sheets.loaded import (
    draw_moments,
    draw_reactions,
    draw_thrust_line,
    loaded_figures,
)
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.primitives.parallel_forces import draw_chain, draw_outer_sides


def _line_figure(sheets: PinnedSheets) -> Figure:
    figure = sheets.diagram("H line", "Influence line of $H$", Scale("thrust line", "ordinates"), down=False)
    InfluenceLine(sheets.c, sheets.arch.xs, sheets.thrust.ordinates).plot(figure, "H", "influence.H")
    return figure


def h_line_sheets(sheets: PinnedSheets) -> list[Sheet]:
    if isinstance(sheets.thrust, ByStatics):
        return [_triangle_sheet(sheets, sheets.thrust)]
    assert isinstance(sheets.thrust, ByElasticWeights)
    return [
        _weights_sheet(sheets, sheets.thrust),
        *([_parabola_sheet(sheets)] if sheets.solved.shows_parabola else []),
    ]


def _triangle_sheet(sheets: PinnedSheets, thrust: ByStatics) -> Sheet:
    c, feet, arch = sheets.c, sheets.chord.feet, sheets.arch_figure("arch of H line", dimensioned=True)
    with c.stage(TRIANGLE):
        line = _line_figure(sheets)
        for tip, near, far, label in zip(
            thrust.tips, (feet[0], feet[-1]), (feet[-1], feet[0]), "ab", strict=True
        ):
            c.draw(line, Role.CALCULATED, near, tip, label=f"${label}$/$f$")
            c.draw(line, Role.RAY, tip, far)
    sheets.draw_intersection_line(arch)
    key = {Role.TRANSFER: "reaction intersection line", Role.CALCULATED: "the hinge's distances, over $f$"}
    return sheets.sheet(
        "H line",
        "The H line",
        "",
        [arch, line],
        tables=[sheets.joint_table("Ordinates", {"$H$": thrust.ordinates})],
        key=key,
    )


def _weights_sheet(sheets: PinnedSheets, thrust: ByElasticWeights) -> Sheet:
    c, weights = sheets.c, Scale("weight", "weights", sheets.power(-2))
    arch = sheets.arch_figure(
        "arch of H line", "Arch, and the weights' funicular along its chord", dimensioned=True
    )
    funicular = c.figure(Figure("deflections", "Funicular of the weights", sheets.length, sheets.length))
    polygons = [
        c.figure(Figure(f"weights {way}", f"Weights, {way}", weights, weights))
        for way in ("downward", "along the chord")
    ]
    with c.stage(WEIGHTS):
        for joint in sheets.arch.joints[1:-1] if sheets.arch.count <= 30 else ():
            c.draw(arch, Role.CALCULATED, joint, c.meet(sheets.chord.line, c.parallel(c.y_axis, joint)))
    with c.stage(DEFLECTIONS):
        draw_chain(c, funicular, polygons[0], thrust.hung, "$W$", actions=False)
        c.draw(funicular, Role.RESULT, thrust.on_closing[0], thrust.on_closing[-1])
    with c.stage(SPREAD):
        draw_chain(c, arch, polygons[1], thrust.turned, "$W$")
        draw_outer_sides(c, arch, thrust.turned, thrust.cuts)
        c.draw(arch, Role.RESULT, *thrust.cuts)
    with c.stage(DIVIDE):
        line = _line_figure(sheets)
    size = Quantity(size=c.value(thrust.flexibility))
    parts = {
        "bending, drawn": thrust.bending,
        "axial strain": thrust.stretch,
        "tie": thrust.tie,
        "in all": thrust.flexibility,
    }
    summed = c.total(
        [c.calculate("W * y", W=w, y=y) for w, y in zip(thrust.weights, sheets.chord.heights, strict=True)]
    )
    return sheets.sheet(
        "H line",
        "The H line, from elastic weights",
        "",
        [arch, funicular, line],
        polygons,
        tables=[
            Table(
                "The spread for a thrust of 1",
                ["", f"$E$·$δ_{{aa}}$, {sheets.power(-1)}"],
                [Row([k, size.plain(v)]) for k, v in parts.items() if v != c.zero],
            ),
            sheets.joint_table(
                "Weights (calculated) and ordinates", {"$W$": thrust.weights, "$H$": thrust.ordinates}
            ),
        ],
        checks=[f"Σ$W$·$y$ is {size.plain(thrust.bending)} as drawn, and {size.plain(summed)} as summed."],
        key={
            Role.CALCULATED: "heights $y$, weights",
            Role.RAY: "rays",
            Role.FUNICULAR: "funiculars",
            Role.RESULT: "closing line, intercept",
        },
    )


def _parabola_sheet(sheets: PinnedSheets) -> Sheet:
    c, parabola, feet, exact = sheets.c, sheets.solved.parabola, sheets.chord.feet, sheets.thrust.ordinates
    arch = sheets.arch_figure("arch of parabola", dimensioned=True)
    figure = sheets.diagram(
        "parabola", "Brabandt's parabola", Scale("thrust line", "ordinates"), down=False, share=3
    )
    differences = [c.calculate("a - b", a=a, b=b) for a, b in zip(parabola.ordinates, exact, strict=True)]
    with c.stage(PARABOLA):
        c.draw(figure, Role.CALCULATED, feet[-1], parabola.tip, label="4$z$")
        c.draw(figure, Role.RAY, feet[0], parabola.tip)
        for index in sheets.spread_joints(12)[1:-1]:
            c.draw(figure, Role.PROJECTION, parabola.on_join[index], parabola.carried[index])
            c.draw(figure, Role.RAY, parabola.carried[index], feet[-1])
        InfluenceLine(c, sheets.arch.xs, parabola.ordinates).plot(figure, "p", "approximate.influence.H")
        c.draw(figure, Role.CHECK, *(c.point(x, y) for x, y in zip(sheets.arch.xs, exact, strict=True)))
    with c.stage(
        "Take the ordinates of the elastic weights' line from the parabola's, and lay off the difference."
    ):
        difference = sheets.diagram(
            "difference", "Parabola less the exact line", Scale("difference", "ordinates"), down=False
        )
        InfluenceLine(c, sheets.arch.xs, differences).plot(difference, "d")
    state, force = sheets.state, sheets.force
    constants = [
        ("$ν$", parabola.reduction),
        ("$z$", parabola.top),
        (f"$η$, {sheets.units.length}", parabola.level),
    ]
    thrusts = [
        ("loads", parabola.from_loads, state.causes["loads"]),
        ("temperature's range", parabola.from_range, state.range_thrust),
    ]
    largest = c.calculate(
        "100 * d / H", d=c.largest_size(differences), H=c.constant(size_of(map(c.value, exact), 0.0))
    )
    return sheets.sheet(
        "parabola",
        "The H line as a parabola",
        "56",
        [arch, figure, difference],
        tables=[
            Table(
                "Constants (calculated)",
                ["", "value"],
                [Row([name, Quantity().plain(value)]) for name, value in constants],
            ),
            Table(
                f"Thrust, {force.unit}",
                ["from", "parabola", "exact"],
                [Row([name, *map(force.plain, values)]) for name, *values in thrusts],
            ),
            sheets.joint_table("Ordinates", {"parabola": parabola.ordinates, "exact": exact}),
        ],
        checks=[
            f"The two lines differ by up to {Quantity('%', 100).with_unit(largest)} of the largest ordinate."
        ],
        key={Role.RAY: "rays", Role.DIAGRAM: "parabola", Role.CHECK: "from elastic weights"},
    )


def thrust_line_sheet(sheets: PinnedSheets) -> Sheet:
    c, state, force, is_hinged = sheets.c, sheets.state, sheets.force, sheets.form.is_hinged
    figure, polygon = loaded_figures(sheets)
    stacked, stage = [figure], stages.SIDEWAYS
    if sheets.arch.has_only_vertical_loads:
        stacked.append(c.figure(Figure("trial funicular", "Trial funicular", sheets.length, sheets.length)))
        stage = stages.THREE_POINTS if is_hinged else stages.THRUST
        with c.stage(stages.THREE_POINTS if is_hinged else stages.TWO_POINTS):
            c.draw(stacked[1], Role.TRIAL, *state.trial.vertices)
            c.draw(stacked[1], Role.TRANSFER, *state.cuts)
            for corner in state.trial.corners[1:-1]:
                c.mark(polygon, Shape.RAY, Role.TRIAL, state.trial.pole, corner)
            for closing, name in zip(state.closings, "DE", strict=False):
                c.draw(polygon, Role.TRANSFER, state.trial.pole, closing.cut, state.pole)
                c.mark_point(polygon, Role.TRANSFER, closing.cut, name)
            c.mark_point(polygon, Role.TRIAL, state.trial.pole, "pole'", "$Ω'$")
    with c.stage(stage):
        draw_reactions(sheets, polygon, are_readings=not sheets.solved.is_tied)
    with c.stage(THRUST_LINE if state.thrust_line else STATICS):
        draw_thrust_line(sheets, figure, polygon)
        if is_hinged:
            c.mark_point(figure, Role.RESULT, sheets.arch.joints[sheets.arch.cut], "G")
        stacked.append(draw_moments(sheets))
    shears = [each.effect("V", state.forces, state.bar_moments) for each in sheets.solved.sections]
    miss = c.largest_size(
        [
            state.moments[0] if sheets.arch.couples[0] is None else c.zero,
            state.moments[-1] if sheets.arch.couples[-1] is None else c.zero,
        ]
    )
    reactions = [
        Row([f"${name}$", *map(force.plain, each[:2])])
        for name, each in zip("AB", state.support_reactions, strict=True)
    ]
    return sheets.sheet(
        "thrust line",
        "Thrust line and moments",
        "",
        stacked,
        [polygon],
        tables=[
            Table(
                "Reactions of the supports", ["", f"$F_x$, {force.unit}", f"$F_y$, {force.unit}"], reactions
            ),
            Table(
                "Thrust",
                ["from", f"$H$, {force.unit}"],
                [Row([cause, force.plain(value)]) for cause, value in state.causes.items()],
            ),
            sheets.joint_table(
                "Joints (loads and shears calculated)",
                {
                    f"$P$, {force.unit}": sheets.arch.downward,
                    f"$M$, {sheets.units.moment}": state.moments,
                    f"$Q$, {force.unit}": shears,
                },
            ),
        ],
        checks=[
            "Drawn from the crown, the thrust line must reach both springings. The moment left there "
            f"is {Quantity(sheets.units.moment, state.moment_size).with_unit(miss)}."
        ],
        key={
            Role.LOAD: "loads",
            Role.TRIAL: "trial",
            Role.TRANSFER: "closing lines",
            Role.RAY: "rays",
            Role.RESULT: "thrust line, reactions",
        },
        spare=[each.name for each in stacked[1:-1]],
    )
