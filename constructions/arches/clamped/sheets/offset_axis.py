"""The sheet for an axis that is not the thrust line of its loads (Abb. 17)."""

from itertools import pairwise

from constructions.arches.clamped.sheets.figures import ArchSheets
from constructions.arches.clamped.three_hinged import ThreeHinged, pole_shift
from constructions.arches.clamped.thrust_line import THREE_HINGED
from constructions.arches.shared.loaded import path_of
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.elastic_weights import Strain
from graphic_statics.primitives.parallel_forces import (
    Direction,
    Weights,
    draw_chain,
    draw_outer_sides,
    hang_beyond,
)

_OFFSETS = Stage(
    "Measure how far that thrust line lies above the axis: $η$. Share out $η$·$w$ to the joints as weights.",
)
_MOMENTS = Stage(
    "Hang the weights vertically, and parallel to the conjugate axis. The outer sides cut their static "
    "moments "
    "from the axes. Times the horizontal thrust, and over the units of $Y$ and $X$, these shift the pole."
)


def offset_sheet(sheets: ArchSheets) -> Sheet:
    c, arch, axes = sheets.c, sheets.arch, sheets.axes
    first = sheets.three_hinged
    assert first
    figure = sheets.arch_figure(
        "arch of offsets", "Thrust line through three points, and the funiculars of its offsets", tied=False
    )
    with c.stage(THREE_HINGED):
        c.draw(figure, Role.TRIAL, *path_of(first.sides))
        sheets.draw_conjugate_axis(figure)
    with c.stage(_OFFSETS):
        offsets = [
            c.rise(joint, point)
            for joint, point in zip(
                arch.joints, [*(a for a, _ in first.sides), first.sides[-1][1]], strict=True
            )
        ]
        thrust = c.run(first.pole, c.origin)
        strain = Strain(c, arch.bars, arch.cut, list(pairwise(offsets)), None)
        weights = Weights(strain.whole_weights(), arch.joints)
        for joint, point in zip(arch.joints[1:], (end for _, end in first.sides), strict=True):
            c.draw(figure, Role.RESULT_GUIDE, joint, point)
    beside, shifts = [], []
    for redundant, direction, way in (
        (axes.thrust, Direction(c, axes.direction), "along the axis"),
        (axes.lift, axes.down, "vertical"),
    ):
        scale = Scale("offset weight", "weights", sheets.power(-2))
        beside.append(
            c.figure(Figure(f"offset polygon {redundant.name}", f"Weights $η$·$w$, {way}", scale, scale))
        )
        with c.stage(_MOMENTS):
            edge = max(direction.coordinates(joint)[0] for joint in arch.joints)
            chain = hang_beyond(
                direction,
                f"offset funicular {redundant.name}",
                weights,
                axes.origin,
                (edge + 0.08 * arch.span, edge + 0.33 * arch.span),
            )
            cuts = chain.outer_cuts(axes.origin)
            draw_chain(c, figure, beside[-1], chain, "$η$·$w$")
            draw_outer_sides(c, figure, chain, cuts)
            c.draw(figure, Role.RESULT, *cuts, label=f"Δ${redundant.name}$")
            # Both levers are measured against the sense of the unit moments, so the signs cancel.
            shifts.append(
                c.calculate("H * S / unit", H=thrust, S=chain.moment(*cuts), unit=redundant.flexibility)
            )
            names = [
                c.mark_point(figure, Role.RESULT, cut, f"d{redundant.name}{n}", "")
                for n, cut in enumerate(cuts)
            ]
            times = c.calculate("H * pole / unit", H=thrust, pole=chain.distance, unit=redundant.flexibility)
            c.readings.append(
                Reading(
                    f"shift of {redundant.name}",
                    figure.name,
                    names[0],
                    names[1],
                    shifts[-1],
                    times,
                    sheets.force.size,
                )
            )
    return _offset_summary(sheets, first, shifts, [figure], beside, offsets)


def _offset_summary(
    sheets: ArchSheets,
    first: ThreeHinged,
    shifts: list[Number],
    stacked: list[Figure],
    beside: list[Figure],
    offsets: list[Number],
) -> Sheet:
    c, arch, state = sheets.c, sheets.arch, sheets.state
    forces = [state.force_from(first.pole, corner) for corner in state.corners[1:-1]]
    strain, shortening = Strain(c, arch.bars, arch.cut, [(c.zero, c.zero)] * arch.count, forces), []
    for redundant in sheets.axes.redundants:
        assert redundant.force
        stretches = (
            (f, strain.stretch(index, axis))
            for index in range(arch.count)
            for axis, f in enumerate(redundant.force)
        )
        work = c.total([c.calculate("f * d", f=f, d=d) for f, d in stretches if d is not None])
        shortening.append(c.calculate("-work / unit", work=work, unit=redundant.flexibility))
    force, expected = Quantity(sheets.units.force, state.force_size / 10), pole_shift(sheets.state, first)
    together = [c.total(pair) for pair in zip(shifts, shortening, strict=True)]
    rows = [
        Row([name, *map(force.plain, values)])
        for name, values in (
            ("offset, drawn", shifts),
            ("shortening, calculated", shortening),
            ("together", together),
        )
    ]
    check = (
        f"The influence lines give Δ$X$ = {force.with_unit(expected[0])} and Δ$Y$ = "
        f"{force.with_unit(expected[1])}."
    )
    tables = [
        Table("Shift of the pole", ["", f"Δ$X$, {force.unit}", f"Δ$Y$, {force.unit}"], rows),
        sheets.joint_table("Offsets", {f"$η$, {sheets.units.length}": offsets}),
    ]
    key = {
        Role.TRIAL: "thrust line through three points",
        Role.CALCULATED: "weights",
        Role.FUNICULAR: "funiculars",
        Role.RESULT: "what is read off",
        Role.TRANSFER: "conjugate axis",
    }
    return sheets.sheet(
        "offset",
        "An axis that is not the thrust line",
        "17",
        stacked,
        beside,
        tables=tables,
        checks=[check],
        key=key,
    )
