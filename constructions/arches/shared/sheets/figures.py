"""The figures and tables that the sheets of every arch share."""

from collections.abc import Mapping, Sequence

from constructions.arches.shared.form import dead_load_at
from constructions.arches.shared.loaded import LoadedArch
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of
from graphic_statics.drafting.sheets import Figure, Row, Scale, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.sheets.load_marks import LoadMarks, dimension_chain
from graphic_statics.sheets.sheet_making import SheetMaker, unit_to_the

MOST_TIED = 30  # joints; more would grey the sheet


class ArchFigures(SheetMaker):
    bearings = Shape.CLAMP, Shape.CLAMP

    def __init__(self, state: LoadedArch) -> None:
        super().__init__(state.c, state.arch.units)
        self.c, self.arch, self.state = state.c, state.arch, state
        self.units, self.form = state.arch.units, state.arch.form
        self.length = Scale("length", "lengths", self.units.length)
        self.abscissa = Quantity(
            self.units.length, max(abs(self.form.extent.start), abs(self.form.extent.end))
        )
        self.force = Quantity(self.units.force, self.state.force_size)

    def power(self, exponent: int) -> str:
        return unit_to_the(self.units.length, exponent)

    def arch_figure(
        self, name: str, title: str = "Arch", tied: bool = True, dimensioned: bool = False
    ) -> Figure:
        c, arch = self.c, self.arch
        figure = c.figure(Figure(name, title, self.length, self.length))
        if self.form.profiles:
            self._draw_body(figure)
        c.draw(figure, Role.FUNICULAR if self.form.profiles else Role.STRUCTURE, *arch.joints)
        for end, inner, letter in ((0, 1, "$A$"), (-1, -2, "$B$")):
            places = (end, inner) if self.form.is_fixed else (end,)
            c.mark(
                figure, self.bearings[end], Role.STRUCTURE, *(arch.joints[n] for n in places), label=letter
            )
        if self.form.is_hinged:
            c.mark(figure, Shape.HINGE, Role.STRUCTURE, arch.joints[arch.cut])
        for index, joint in enumerate(arch.joints if tied else ()):
            if arch.count <= MOST_TIED or index in (0, arch.cut, arch.count):
                c.mark(figure, Shape.TIE, Role.PROJECTION, joint)
        for index in self.spread_joints(12)[1:-1] if tied else ():
            if index != arch.cut:
                c.mark_point(
                    figure, Role.AXIS, arch.joints[index], f"joint {index}", str(index), optional=True
                )
        if dimensioned:
            dimension_chain(
                c, figure, Shape.SPAN, [arch.joints[n] for n in (0, arch.cut, -1)], self.units.length
            )
        return figure

    def _draw_body(self, figure: Figure) -> None:
        c, points, edges = self.c, self.form.points, list[list[Point]]([[], []])
        for index, profile in enumerate(self.form.profiles or ()):
            way = complex(*points[min(index + 1, self.arch.count)]) - complex(*points[max(index - 1, 0)])
            for edge, side in zip(edges, (0.5j, -0.5j), strict=True):
                offset = side * profile.depth * way / abs(way)
                edge.append(
                    c.lay_off(
                        self.arch.joints[index],
                        c.one,
                        c.point(c.constant(offset.real), c.constant(offset.imag)),
                    )
                )
        c.mark(figure, Shape.REGION, Role.STRUCTURE, *edges[0], *edges[1][::-1])
        for edge in edges:
            c.draw(figure, Role.PROJECTION, *edge)

    def draw_loads(self, figure: Figure) -> None:
        c, arch = self.c, self.arch
        bars = [arch.bars[arch.bar_at(station.at)] for station in arch.loading.stations]
        places = [
            c.meet(c.join(bar.start, bar.end), s.vertical)
            for bar, s in zip(bars, arch.loading.stations, strict=True)
        ]
        LoadMarks(c, arch.loading, self.units).on_structure(figure, places)
        for joint, thrust in zip(arch.joints, arch.thrusts, strict=True):
            if thrust is not None:
                label = f"$T$ = {Quantity(self.units.force).magnitude(thrust)}"
                c.mark(figure, Shape.PUSH, Role.LOAD, joint, label=label, numbers=(thrust, c.zero))
        if crown := arch.problem.dead_load:
            sizes = [c.constant(crown * dead_load_at(arch.problem.axis, x)) for x, _ in self.form.points]
            shown = ", ".join(Quantity(size=10 * crown).plain(sizes[n]) for n in (0, arch.cut, -1))
            for index, bar in enumerate(arch.bars):
                label = f"$g$ = {shown} {self.units.intensity}" * (index == 0)
                c.mark(
                    figure,
                    Shape.SPREAD,
                    Role.LOAD,
                    bar.start,
                    bar.end,
                    label=label,
                    numbers=(sizes[index], sizes[index + 1]),
                )

    def diagram(
        self, name: str, title: str, scale: Scale, size: float = 0.0, down: bool = True, share: float = 1.0
    ) -> Figure:
        return self.c.figure(Figure(name, title, self.length, scale, share, size, down))

    def joint_table(self, title: str, columns: Mapping[str, Sequence[Number]]) -> Table:
        """A row for each joint, or for some evenly spread if there are many."""
        c, indices = self.c, self.spread_joints(48)
        quantities = [Quantity(size=size_of(map(c.value, column), 0.0)) for column in columns.values()]
        rows = [
            Row(
                [
                    str(index),
                    self.abscissa.plain(self.arch.xs[index]),
                    *(q.plain(column[index]) for q, column in zip(quantities, columns.values(), strict=True)),
                ]
            )
            for index in indices
        ]
        return Table(title, ["", f"$x$, {self.units.length}", *columns], rows)

    def spread_joints(self, most: int) -> list[int]:
        count = self.arch.count
        steps = min(count, most)
        return sorted({round(step * count / steps) for step in range(steps + 1)} | {self.arch.cut})
