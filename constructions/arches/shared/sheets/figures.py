"""The figures and tables that the sheets of every arch share."""

from collections.abc import Mapping, Sequence

from constructions.arches.shared.axis import dead_load_at
from constructions.arches.shared.loaded import LoadedArch
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Scale, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.sheets.load_marks import LoadMarks, dimension_chain
from graphic_statics.sheets.sheet_making import SheetMaker, unit_to_the

MOST_TIED = 30  # joints; more would grey the sheet


def joint_term(index: int) -> Term:
    return Term(str(index), _("joint {number}").format(number=index))


class ArchFigures(SheetMaker):
    bearings = Shape.CLAMP, Shape.CLAMP

    def __init__(self, loaded: LoadedArch) -> None:
        super().__init__(loaded.c, loaded.arch.units)
        self.state = loaded
        self.arch = loaded.arch
        self.form = loaded.arch.form
        self.length = self.lengths
        extent = self.form.extent
        self.abscissa = Quantity(self.units.length, max(abs(extent.start), abs(extent.end)))
        self.force = Quantity(self.units.force, loaded.force_size)

    def power(self, exponent: int) -> str:
        return unit_to_the(self.units.length, exponent)

    def arch_figure(
        self, name: str, title: str = _("Arch"), tied: bool = True, dimensioned: bool = False
    ) -> Figure:
        """If it is `tied`, its joints are numbered and projected on the figures below."""
        c, arch = self.c, self.arch
        figure = self.site(name, title)
        figure.is_rigid_body = True
        if self.form.profiles:
            self._draw_body(figure)
        role = Role.FUNICULAR if self.form.profiles else Role.STRUCTURE
        c.draw(figure, role, *arch.joints, phrase=_("the arch's axis"))
        for end, inner, letter in ((0, 1, "$A$"), (-1, -2, "$B$")):
            places = [arch.joints[n] for n in ((end, inner) if self.form.is_fixed else (end,))]
            phrase = _("the springing {letter}").format(letter=letter)
            c.mark(figure, self.bearings[end], Role.STRUCTURE, *places, label=letter, phrase=phrase)
        if self.form.is_hinged:
            c.mark(figure, Shape.HINGE, Role.STRUCTURE, arch.joints[arch.cut], phrase=_("the hinge"))
        if tied:
            self._tie_joints(figure)
        if dimensioned:
            dimension_chain(
                c, figure, Shape.SPAN, [arch.joints[n] for n in (0, arch.cut, -1)], self.units.length
            )
        return figure

    def _tie_joints(self, figure: Figure) -> None:
        c, arch = self.c, self.arch
        for index, joint in enumerate(arch.joints):
            if arch.count <= MOST_TIED or index in (0, arch.cut, arch.count):
                c.mark(figure, Shape.TIE, Role.PROJECTION, joint)
        for index in self.spread_joints(12)[1:-1]:
            if index != arch.cut:
                term = joint_term(index)
                c.mark_point(
                    figure, Role.AXIS, arch.joints[index], f"joint {index}", term.label, True, term.phrase
                )

    def _draw_body(self, figure: Figure) -> None:
        top, bottom = (
            [self._on_edge(index, side) for index in range(self.arch.count + 1)] for side in (1, -1)
        )
        self.c.mark(figure, Shape.REGION, Role.STRUCTURE, *top, *bottom[::-1])
        self.c.draw(figure, Role.PROJECTION, *top, phrase=_("the arch's top edge"))
        self.c.draw(figure, Role.PROJECTION, *bottom, phrase=_("the arch's bottom edge"))

    def _on_edge(self, index: int, side: int) -> Point:
        c, form = self.c, self.form
        assert form.profiles
        before, after = form.bars_at(index)
        way = complex(*form.points[after + 1]) - complex(*form.points[before])
        offset = side * 0.5j * form.profiles[index].depth * way / abs(way)
        return c.lay_off(
            self.arch.joints[index], c.one, c.point(c.constant(offset.real), c.constant(offset.imag))
        )

    def draw_loads(self, figure: Figure) -> None:
        c, arch = self.c, self.arch
        places = []
        for station in arch.loading.stations:
            bar = arch.bars[arch.bar_at(station.at)]
            places.append(c.meet(c.join(bar.start, bar.end), station.vertical))
        LoadMarks(c, arch.loading, self.units).on_structure(figure, places)
        for index, (joint, thrust) in enumerate(zip(arch.joints, arch.thrusts, strict=True)):
            if thrust is not None:
                label = f"$T$ = {Quantity(self.units.force).magnitude(thrust)}"
                phrase = _("the horizontal load $T$ at joint {number}").format(number=index)
                c.mark(
                    figure, Shape.PUSH, Role.LOAD, joint, label=label, numbers=(thrust, c.zero), phrase=phrase
                )
        if arch.dead_load is not None:
            self._draw_dead_load(figure, arch.dead_load)

    def _draw_dead_load(self, figure: Figure, at_crown: Number) -> None:
        c, arch = self.c, self.arch
        ratios = (dead_load_at(arch.problem.axis, c.value(x)) for x in arch.xs)
        sizes = [c.scaled(at_crown, c.constant(ratio)) for ratio in ratios]
        shown = ", ".join(Quantity(size=10 * c.value(at_crown)).plain(sizes[n]) for n in (0, arch.cut, -1))
        for index, bar in enumerate(arch.bars):
            c.mark(
                figure,
                Shape.SPREAD,
                Role.LOAD,
                bar.start,
                bar.end,
                label="" if index else f"$g$ = {shown} {self.units.intensity}",
                numbers=(sizes[index], sizes[index + 1]),
                phrase=_("the dead load $g$"),
            )

    def diagram(
        self, name: str, title: str, scale: Scale, size: float = 0.0, down: bool = True, share: float = 1.0
    ) -> Figure:
        """An arch's ordinates are positive downward, unless it says otherwise."""
        return super().diagram(name, title, scale, size, down, share)

    def joint_table(self, title: str, columns: Mapping[str, Sequence[Number]]) -> Table:
        """A row for each joint, or for some evenly spread if there are many."""
        names = [str(index) for index in range(self.arch.count + 1)]
        columns = {f"$x$, {self.units.length}": self.arch.xs, **columns}
        return self.columns_table(title, names, columns, self.spread_joints(48))

    def spread_joints(self, most: int) -> list[int]:
        count = self.arch.count
        steps = min(count, most)
        return sorted({round(step * count / steps) for step in range(steps + 1)} | {self.arch.cut})
