"""What the sheets of a cable over a girder share."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from constructions.suspension_bridges.girder.bridge import Bridge
from constructions.suspension_bridges.shared.layout import credited
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.sheets.load_marks import dimension_chain
from graphic_statics.sheets.sheet_making import SheetMaker

SIGNS = (
    "Loads are positive downward, and $H$ as a pull. $M$ is positive with tension underneath, and the "
    "shear $Q$ is d$M$/d$x$."
)
_MOST_TIED = 32


class GirderSheets(SheetMaker):
    signs = SIGNS

    def __init__(self, bridge: Bridge) -> None:
        super().__init__(bridge.c, bridge.units)
        self.c, self.bridge, self.layout, self.units, self.line = (
            bridge.c,
            bridge,
            bridge.layout,
            bridge.units,
            bridge.line,
        )
        self.lengths, self.forces = (
            Scale("length", "lengths", self.units.length),
            Scale("force", "forces", self.units.force),
        )
        self.moments = Scale("moment", "moments", self.units.moment)
        self.force = Quantity(self.units.force, bridge.force_size)
        self.cable = [self.point(each) for each in self.layout.cable]
        self.is_simple = not bridge.equations.piers

    def point(self, place: complex) -> Point:
        return self.c.point(self.c.constant(place.real), self.c.constant(place.imag))

    def by_system(self, hinged: str, one_span: str, several: str, continuous: str = "") -> str:
        """Which of Bohny's figures a sheet redraws depends on the system."""
        if not self.is_simple:
            return continuous
        return hinged if self.layout.hinges else one_span if len(self.layout.supports) == 2 else several

    def bridge_figure(self, name: str, tied: bool = True, dimensioned: bool = False) -> Figure:
        c, layout, feet, stays = self.c, self.layout, self.line.feet, self.bridge.problem.backstays
        figure = c.figure(Figure(name, "Bridge", self.lengths, self.lengths))
        c.draw(figure, Role.STRUCTURE, feet[0], feet[-1])
        c.draw(figure, Role.DIAGRAM, *self.cable)
        step = 1 + len(feet) // 120
        for post, (foot, top) in enumerate(zip(feet, self.cable, strict=True)):
            if post in layout.supports:
                c.draw(figure, Role.DIAGRAM, foot, top)
                c.mark(figure, Shape.ROLLER if post else Shape.PIN, Role.STRUCTURE, foot)
            elif post % step == 0:
                c.draw(figure, Role.AXIS, foot, top)
            if tied and (len(feet) <= _MOST_TIED or post in (*layout.supports, *layout.hinges)):
                c.mark(figure, Shape.TIE, Role.PROJECTION, foot)
        for post in (*layout.hinges, *(layout.supports[1:-1] if self.is_simple else ())):
            c.mark(figure, Shape.HINGE, Role.STRUCTURE, feet[post])
        for stay, end, side in zip(stays or (), (0, -1), (-1, 1), strict=False):
            # A long backstay is broken off, to leave the room to the spans.
            shown = min(1.0, 0.14 * layout.length / stay.length)
            anchor = self.point(layout.cable[end] + shown * stay.reach(side))
            c.draw(figure, Role.DIAGRAM, self.cable[end], anchor)
            c.mark(figure, Shape.CLAMP if shown == 1 else Shape.STUB, Role.GUIDE, anchor, self.cable[end])
        if dimensioned:
            dimension_chain(
                c, figure, Shape.SPAN, [feet[post] for post in layout.supports], self.units.length
            )
        return figure

    def influence_figure(
        self, name: str, title: str, ordinates: Sequence[Number], scale: str = "", unit: str = ""
    ) -> Figure:
        figure = self.diagram(name, title, Scale(scale or name, "ordinates", unit))
        InfluenceLine(self.c, self.bridge.xs, ordinates).plot(figure, f"{name} ", name)
        return figure

    def steps(self, values: Sequence[Number]) -> InfluenceLine:
        """A value for each panel."""
        xs = [x for ends in pairwise(self.bridge.xs) for x in ends]
        return InfluenceLine(self.c, xs, [each for value in values for each in (value, value)])

    def table(self, title: str, columns: Mapping[str, Sequence[Number]]) -> Table:
        """A column for panels is one short."""
        c, xs, place = self.c, self.bridge.xs, Quantity(size=self.layout.length)
        sizes = [Quantity(size=size_of(map(c.value, column), 0.0)) for column in columns.values()]
        rows = [
            Row(
                [
                    place.plain(xs[post]),
                    *(
                        size.plain(column[post]) if post < len(column) else ""
                        for size, column in zip(sizes, columns.values(), strict=True)
                    ),
                ]
            )
            for post in range(0, len(xs), 1 + len(xs) // 46)
        ]
        return Table(title, [f"$x$, {self.units.length}", *columns], rows)

    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        return credited(sheet, credit)
