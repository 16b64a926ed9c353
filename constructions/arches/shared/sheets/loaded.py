"""Drawing any loaded arch: its force polygon, thrust line, reactions and moments."""

from itertools import pairwise

from constructions.arches.clamped.three_hinged import path_of
from constructions.arches.shared.loaded import LOADS
from constructions.arches.shared.sheets.figures import ArchFigures
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Table
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.primitives.parallel_forces import MOST_NUMBERED


def loaded_figures(sheets: ArchFigures) -> tuple[Figure, Figure]:
    """The arch with its loads, and their force polygon."""
    c, state = sheets.c, sheets.state
    figure = sheets.arch_figure("arch of thrust line", "Arch, loads and thrust line", dimensioned=True)
    sheets.draw_loads(figure)
    forces = Scale("force", "forces", sheets.units.force)
    polygon = c.figure(Figure("force polygon", "Force polygon", forces, forces, size=state.force_size))
    with c.stage(LOADS):
        for ends in pairwise(state.corners):
            c.mark(polygon, Shape.ARROW, Role.LOAD, *ends)
    return figure, polygon


def draw_thrust_line(sheets: ArchFigures, figure: Figure, polygon: Figure) -> None:
    c, state = sheets.c, sheets.state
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


def draw_reactions(sheets: ArchFigures, polygon: Figure, are_readings: bool = True) -> None:
    """A tied arch's end forces are not its reactions."""
    c, state = sheets.c, sheets.state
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
            if are_readings
        ]
    c.mark(
        polygon,
        Shape.SPAN,
        Role.RESULT,
        state.pole,
        c.origin,
        label=f"$H$ = {sheets.force.with_unit(state.reactions[0][0])}",
    )


def draw_moments(sheets: ArchFigures) -> Figure:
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


def reactions_table(sheets: ArchFigures) -> Table:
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
