"""What an arch's sheets share: its own figure, and their wording."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from constructions.arches.form import dead_load_at
from constructions.arches.solved import SolvedArch
from constructions.arches.three_hinged import ThreeHinged, three_hinged
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of
from graphic_statics.drafting.sheets import Figure, PoleDistance, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.elastic_weights import DisplacementLine, Halves
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.primitives.load_marks import LoadMarks, dimension_chain
from graphic_statics.primitives.mass_sheets import unit_to_the
from graphic_statics.primitives.parallel_forces import draw_pole, draw_rays, draw_sides

SIGNS = (
    "$x$ runs right and $y$ up. $X$ is a thrust, and $Y$ lifts the left half. $M$ is positive with tension "
    "underneath. Loads and deflections are positive downward, $T$ to the right, couples counter-clockwise."
)
MOST_TIED = 30  # joints; more would grey the sheet


class ArchSheets:
    def __init__(self, solved: SolvedArch) -> None:
        self.c, self.solved, self.arch, self.axes, self.state = (
            solved.c,
            solved,
            solved.arch,
            solved.axes,
            solved.state,
        )
        self.units, self.form = solved.units, solved.arch.form
        self.length = Scale("length", "lengths", self.units.length)
        self.abscissa = Quantity(
            self.units.length, max(abs(self.form.extent.start), abs(self.form.extent.end))
        )
        self.force = Quantity(self.units.force, self.state.force_size)
        self.origin_name = "G" if self.form.is_hinged else "O"

    @cached_property
    def three_hinged(self) -> ThreeHinged | None:
        return three_hinged(self.state)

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
            c.mark(figure, Shape.CLAMP, Role.STRUCTURE, arch.joints[end], arch.joints[inner], label=letter)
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

    def name_origin(self, figure: Figure) -> None:
        self.c.mark_point(figure, Role.RESULT, self.axes.origin, self.origin_name)

    def draw_conjugate_axis(self, figure: Figure) -> None:
        c, origin = self.c, self.axes.origin
        c.mark(
            figure,
            Shape.ENDLESS,
            Role.TRANSFER,
            origin,
            c.lay_off(origin, c.constant(self.arch.span), self.axes.direction),
            label="$X$",
        )
        self.name_origin(figure)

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

    def line_of(self, halves: Halves) -> InfluenceLine:
        xs, cut = self.arch.xs, self.arch.cut
        return InfluenceLine(self.c, [*xs[: cut + 1], *xs[cut:]], [*halves.left, *halves.right])

    def funicular_figures(
        self, name: str, title: str, line: DisplacementLine, power: int
    ) -> tuple[Figure, Figure]:
        """The figure and force polygon for a line whose weights have some power of the length."""
        c, gives = self.c, Scale(f"{name} ordinate", "$E$·$δ$:", self.power(power + 1))
        weights = Scale(f"{name} weight", "weights", self.power(power))
        size = size_of(map(c.value, line.ordinates.at_joints), 0.0)
        pole = PoleDistance(line.distance, gives, weights.name)
        figure = c.figure(Figure(name, title, self.length, self.length, 1.0, size, True, pole))
        return figure, c.figure(Figure(f"{name} polygon", f"Weights of the {name}", weights, weights))

    def draw_displacement_line(self, figure: Figure, polygon: Figure, line: DisplacementLine) -> None:
        c, arch, is_vertical = self.c, self.arch, line.direction.along == self.c.down
        left, right = line.chains
        for chain, numbers in ((left, range(arch.cut + 2)), (right, range(arch.count + 3, arch.cut + 1, -1))):
            draw_rays(c, polygon, chain, "$W$" * (chain is left), numbers)
            draw_sides(c, figure, chain, numbers, actions=not is_vertical)
        draw_pole(c, polygon, left, f"pole of {polygon.name}")
        base = c.perpendicular(line.direction.line, line.base)
        feet = sorted(
            (c.meet(base, c.parallel(line.direction.line, joint)) for joint in arch.joints), key=c.position
        )
        c.draw(figure, Role.AXIS, feet[0], feet[-1])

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

    def sheet(
        self,
        name: str,
        title: str,
        figures: str,
        stacked: Sequence[Figure],
        beside: Sequence[Figure] = (),
        **rest: Any,
    ) -> Sheet:
        return self.credited(
            Sheet(
                name=name,
                title=title,
                source="",
                stacked=[f.name for f in stacked],
                beside=[f.name for f in beside],
                signs=SIGNS,
                **rest,
            ),
            figures,
        )

    def credited(self, sheet: Sheet, figures: str) -> Sheet:
        """`figures` are the numbers of Burgdorfer's that it redraws, if the arch is one-hinged as his is."""
        if self.form.is_hinged and figures:
            sheet.source = f"After Burgdorfer (1924), Abb. {', '.join(figures.split())}"
            sheet.redraws = [f"Burgdorfer {number}" for number in figures.split()]
        else:
            sheet.source = "By the method of Burgdorfer (1924)"
        return sheet
