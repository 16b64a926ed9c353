"""The sheets of the displacement plan, crown deflection and hinge rotation (Abb. 25, 27 to 29)."""

from constructions.arches.clamped.displacement_plan import CHANGES, MAXWELL, PLAN, UNIT_STATE, ReciprocalLine
from constructions.arches.clamped.sheets.figures import ArchSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, round_up, size_of, spell
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.primitives.influence_line import InfluenceLine, RayMultiplier

_PROJECT = Stage(
    "Project the plan's points on the vertical, and lay these deflections off under their joints."
)
_BY_RAYS = Stage(
    "Again, by rays: the unloaded half is a cantilever under $X$ and $Y$ alone. Multiply their ordinates "
    "by its "
    "tip's deflections under each, and add."
)


def displacements_sheet(sheets: ArchSheets) -> Sheet:
    c, arch, plan, size = sheets.c, sheets.arch, sheets.solved.plan, sheets.solved.displacement_size
    fine = Scale("deflection", "displacements", *sheets.units.fine_length)
    quantity, enlarged = (
        Quantity(fine.unit, size, fine.factor),
        1 / round_up(size / (0.05 * arch.span), (1, 2, 5)),
    )
    figure = sheets.arch_figure(
        "arch of displacements", f"Arch, and its displacements {spell(enlarged)} times enlarged"
    )
    sheets.draw_loads(figure)
    beside = c.figure(Figure("displacement plan", "Displacement plan", fine, fine, size=size))
    with c.stage(CHANGES):
        c.mark_point(beside, Role.AXIS, c.origin, "plan O", "$O$")
    with c.stage(PLAN):
        for chain, joints, role in (
            (plan.left, range(arch.cut + 1), Role.RAY),
            (plan.right, range(arch.count, arch.cut - 1, -1), Role.TRIAL),
        ):
            for start, elbow, end, joint in zip(
                chain.points, chain.elbows, chain.points[1:], joints[1:], strict=False
            ):
                c.draw(beside, Role.LOAD, start, elbow)
                c.draw(beside, role, elbow, end)
                if joint != arch.cut and joint in sheets.spread_joints(12):
                    c.mark_point(beside, Role.RESULT, end, f"{joint}'", f"{joint}′", optional=True)
        tip = plan.left.points[-1]
        c.mark_point(beside, Role.RESULT, tip, "G'")
        c.mark(beside, Shape.ARROW, Role.RESULT, c.origin, tip)
        c.readings.append(
            Reading(
                "displacement of the crown", beside.name, "plan O", "G'", c.distance(c.origin, tip), size=size
            )
        )
        factor = c.constant(enlarged)
        c.draw(
            figure,
            Role.TRANSFER,
            *(c.lay_off(joint, factor, point) for joint, point in zip(arch.joints, plan.points, strict=True)),
        )
    with c.stage(_PROJECT):
        deflections = sheets.diagram(
            "deflections", "Deflections", Scale("vertical", "deflections", fine.unit, fine.factor), size
        )
        diagram, pieces = Diagram(c, deflections, "d"), InfluenceLine(c, arch.xs, plan.deflections).pieces
        diagram.plot(pieces, Role.RESULT, hatched=False)
        diagram.letter_extremes(pieces)
        for index in sheets.spread_joints(24):
            diagram.read(f"deflections[{index}]", arch.xs[index], plan.deflections[index], optional=True)
    rows = [
        Row([str(n), quantity.plain(c.run(c.origin, plan.points[n])), quantity.plain(plan.deflections[n])])
        for n in sheets.spread_joints(24)
    ]
    tables = [Table("Displacements", ["", f"right, {fine.unit}", f"down, {fine.unit}"], rows)]
    if sheets.form.is_hinged:
        turn = Quantity(size=size / arch.span).plain(plan.hinge_rotation)
        tables.append(Table("Hinge", ["", "rad"], [Row(["right face against left", turn])]))
    miss = quantity.with_unit(c.distance(tip, plan.right.points[-1]))
    key = {
        Role.LOAD: "changes of length",
        Role.RAY: "turning, from $A$",
        Role.TRIAL: "turning, from $B$",
        Role.TRANSFER: "displaced axis",
        Role.RESULT: "displacements",
    }
    return sheets.sheet(
        "displacements",
        "Displacement plan",
        "25",
        [figure, deflections],
        [beside],
        tables=tables,
        checks=[f"Both chains must end in one point $G'$. They miss by {miss}."],
        key=key,
    )


def _reciprocal_figures(
    sheets: ArchSheets, name: str, line: ReciprocalLine, power: int
) -> tuple[list[Figure], Figure, str]:
    c, arch, funicular_line = sheets.c, sheets.arch, line.line
    figure, crown = sheets.arch_figure(f"arch of {name}", "Arch under the unit action"), arch.joints[arch.cut]
    with c.stage(UNIT_STATE):
        if power == -2:
            c.mark(figure, Shape.PUSH, Role.LOAD, crown, label="1", numbers=(c.zero, c.constant(-1)))
        else:
            for bar, sense in ((arch.bars[arch.cut - 1], -1), (arch.bars[arch.cut], 1)):
                offset = c.calculate(f"{sense * 0.035 * arch.span!r} / s", s=bar.length)
                c.mark(
                    figure,
                    Shape.COUPLE,
                    Role.LOAD,
                    c.lay_off(crown, offset, c.point(bar.dx, bar.dy)),
                    label="1",
                    numbers=(c.constant(sense),),
                )
        size = size_of((c.value(moment) for ends in line.moments for moment in ends), 0.0)
        moments = sheets.diagram(
            f"moments of {name}",
            "Its moments",
            Scale(f"{name} moment", "moments", sheets.power(power + 3)),
            size,
            share=0.6,
        )
        diagram, pieces = (
            Diagram(c, moments, name[0]),
            [Piece(arch.xs[n], arch.xs[n + 1], [*ends]) for n, ends in enumerate(line.moments)],
        )
        diagram.plot(pieces)
        diagram.letter_extremes(pieces)
        diagram.letter_corners(pieces)
    funicular, polygon = sheets.funicular_figures(name, name.capitalize(), funicular_line, power)
    with c.stage(MAXWELL):
        sheets.draw_displacement_line(funicular, polygon, funicular_line)
        vertices = [*funicular_line.chains[0].vertices, *funicular_line.chains[1].vertices[-2::-1]]
        feet, ordinates = [c.point(x, c.zero) for x in arch.xs], funicular_line.ordinates.at_joints
        quantity = Quantity(sheets.power(power + 1), funicular.size)
        for index in range(arch.count):
            c.mark(
                funicular, Shape.AREA, Role.DIAGRAM, *feet[index : index + 2], *vertices[index : index + 2]
            )
        for index in sheets.spread_joints(12)[1:-1]:
            c.mark(
                funicular,
                Shape.VALUE,
                Role.RESULT,
                vertices[index],
                feet[index],
                label=quantity.signed(ordinates[index]),
                optional=index != arch.cut,
            )
            ends = [
                c.mark_point(funicular, Role.RESULT, point, f"{name} {index}{mark}", "")
                for point, mark in ((feet[index], "o"), (vertices[index], ""))
            ]
            c.readings.append(
                Reading(
                    f"E times the {name} at point {index}",
                    funicular.name,
                    ends[0],
                    ends[1],
                    ordinates[index],
                    funicular_line.distance,
                    funicular.size,
                )
            )
    miss = quantity.with_unit(funicular_line.gap(crown))
    return (
        [figure, moments, funicular],
        polygon,
        f"The two branches must meet under the crown. They miss by {miss}.",
    )


def _ordinates_table(sheets: ArchSheets, line: ReciprocalLine, power: int, unit: str) -> Table:
    columns = {f"$E$·$δ$, {sheets.power(power + 1)}": line.line.ordinates.at_joints}
    return sheets.joint_table(
        "Ordinates",
        columns
        | ({f"$δ$, {unit}/{sheets.units.force}": line.ordinates} if sheets.arch.modulus is not None else {}),
    )


_KEY = {
    Role.LOAD: "unit action",
    Role.CALCULATED: "weights $W$",
    Role.RAY: "rays",
    Role.FUNICULAR: "funicular",
}


def crown_deflection_sheet(sheets: ArchSheets) -> Sheet:
    c, line = sheets.c, sheets.solved.crown_line
    stacked, polygon, check = _reciprocal_figures(sheets, "crown deflection line", line, -2)
    beside, checks = [polygon], [check]
    if sheets.form.is_hinged:
        beside.append(
            c.figure(
                Figure(
                    "crown rays",
                    "Multiplication by rays",
                    Scale("X ordinate", "$X$, $Y$:"),
                    Scale("crown product", "$E$·$δ$:", sheets.power(-1)),
                )
            )
        )
        with c.stage(_BY_RAYS):
            by_rays = _crown_line_by_rays(sheets, beside[-1])
        misses = [
            c.calculate("a - b", a=a, b=b)
            for a, b in zip(by_rays, line.line.ordinates.at_joints, strict=True)
        ]
        checks.append(
            "The line by rays differs from the funicular by at most "
            f"{Quantity(sheets.power(-1), stacked[-1].size).with_unit(c.largest_size(misses))}."
        )
    table = _ordinates_table(sheets, line, -2, sheets.units.length)
    return sheets.sheet(
        "crown deflection",
        "Influence line of the crown's deflection",
        "27 28",
        stacked,
        beside,
        tables=[table],
        checks=checks,
        key=dict(_KEY),
    )


def _crown_line_by_rays(sheets: ArchSheets, figure: Figure) -> list[Number]:
    """Eq. 35: the deflection of the tip of the half that has no load."""
    c, halves = sheets.c, []
    for side, far_side, tip in (("left", "right", 0), ("right", "left", -1)):
        products = []
        for redundant in sheets.axes.redundants:
            multiplier = RayMultiplier(c, getattr(redundant.under_load, side))
            products.append(multiplier.times(getattr(redundant.vertical.ordinates, far_side)[tip]))
            multiplier.draw(figure, [(products[-1], f"${redundant.name}$, load {side}")])
        halves.append([c.total(pair) for pair in zip(*(each.values for each in products), strict=True)])
    return halves[0] + halves[1][1:]


def hinge_rotation_sheet(sheets: ArchSheets) -> Sheet:
    line = sheets.solved.rotation_line
    stacked, polygon, check = _reciprocal_figures(sheets, "hinge rotation line", line, -3)
    unit = Quantity(sheets.power(-1), 10 / sheets.arch.span)
    rows = [Row([f"${name}$", unit.with_unit(value)]) for name, value in zip("XY", line.values, strict=True)]
    tables = [
        Table("Redundants of the unit couples", ["", "value"], rows),
        _ordinates_table(sheets, line, -3, "rad"),
    ]
    return sheets.sheet(
        "hinge rotation",
        "Influence line of the hinge's rotation",
        "29",
        stacked,
        [polygon],
        tables=tables,
        checks=[check],
        key=dict(_KEY),
    )
