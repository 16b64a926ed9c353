"""The sheet with three kinds of end bracing (Abb. 72 to 74)."""

from constructions.arches.pinned.bracing import FORCE, RESOLVE
from constructions.arches.pinned.sheets.figures import BrabandtSheets, PinnedSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number, Point

_TITLES = {"diagonal": "One diagonal", "struts": "Two struts", "crossed": "Crossed diagonals"}


def bracing_sheet(sheets: PinnedSheets) -> Sheet:
    c, bracing, units = sheets.c, sheets.solved.bracing, sheets.units
    assert bracing
    force = Quantity(
        units.force, size_of((c.value(each) for t in bracing.triangles for each in t.forces), 0.0)
    )
    figure = c.figure(
        Figure("bracings", "One diagonal, two struts, and crossed diagonals", sheets.length, sheets.length)
    )
    scale, polygons, rows = Scale("force", "forces", units.force), [], []
    for number, triangle in enumerate(bracing.triangles):
        shift = c.calculate(f"{number} * (1.3 * b + 0.4 * h)", b=bracing.width, h=bracing.height)

        def placed(*points: Point, shift: Number = shift) -> list[Point]:
            return [c.lay_off(point, shift, c.right) for point in points]

        feet, heads = placed(*bracing.feet), placed(*bracing.heads)
        c.draw(figure, Role.FUNICULAR, feet[0], *heads, feet[1])
        for foot in feet:
            c.mark(figure, Shape.PIN, Role.STRUCTURE, foot)
        c.mark(
            figure,
            Shape.SPAN,
            Role.AXIS,
            *feet,
            label=f"$b$ = {Quantity(units.length).with_unit(bracing.width)}",
        )
        with c.stage(FORCE):
            c.mark(figure, Shape.PUSH, Role.LOAD, heads[0], label="$M$", numbers=(bracing.force, c.zero))
        polygon = c.figure(
            Figure(f"forces in {triangle.name}", _TITLES[triangle.name], scale, scale, size=force.size / 2)
        )
        polygons.append(polygon)
        with c.stage(RESOLVE):
            corners, is_crossed = triangle.corners, triangle.name == "crossed"
            names = [
                c.mark_point(polygon, Role.RESULT, corner, f"{triangle.name} {n}", "")
                for n, corner in enumerate(corners)
            ]
            c.mark(polygon, Shape.ARROW, Role.LOAD, *corners[:2], label="$M$/2" if is_crossed else "$M$")
            for index, (bar, size) in enumerate(zip(triangle.bars, triangle.forces, strict=True)):
                c.draw(figure, Role.RESULT, *placed(*bar), label=force.signed(size))
                c.mark(
                    polygon,
                    Shape.ARROW,
                    Role.RESULT,
                    corners[index + 1],
                    corners[index - 1],
                    label=force.signed(size),
                )
                c.readings.append(
                    Reading(
                        f"bracing.{triangle.name}[{index}]",
                        polygon.name,
                        names[index + 1],
                        names[index - 1],
                        size,
                        size=force.size,
                    )
                )
                if is_crossed:
                    c.draw(
                        figure,
                        Role.RESULT,
                        heads[0],
                        feet[1 - index],
                        label=force.signed(c.calculate("-S", S=size)),
                    )
        rows.append(Row([_TITLES[triangle.name].lower(), *map(force.plain, triangle.forces)]))
    parts = [*bracing.parts.items(), ("$M$", bracing.force), ("lift at a hinge", bracing.lift)]
    lift = c.calculate("M * h / b", M=bracing.force, h=bracing.height, b=bracing.width)
    return BrabandtSheets(sheets.c, sheets.units).sheet(
        "bracing",
        "End bracing",
        "72 73 74",
        [figure],
        polygons,
        tables=[
            Table(
                "Transverse force",
                ["", units.force],
                [Row([name, force.plain(value)]) for name, value in parts],
            ),
            Table(f"Bars, {units.force}", ["", "tension", "pressure"], rows),
        ],
        checks=[
            f"The lift is {force.with_unit(bracing.lift)} as drawn, and $M$·$h$/$b$ is "
            f"{force.with_unit(lift)}."
        ],
        key={Role.LOAD: "transverse force", Role.RESULT: "bars that it strains"},
        signs="Tension is positive. With $M$ from the other side, the signs change.",
    )
