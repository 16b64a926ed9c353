"""What the sheets of a cable over a girder share."""

from collections.abc import Mapping, Sequence

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.h_line import HLine
from constructions.suspension_bridges.girder.results import Analysis
from constructions.suspension_bridges.shared.layout import credited
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.influence_line import InfluenceLine, influence_of
from graphic_statics.sheets.load_marks import dimension_chain
from graphic_statics.sheets.sheet_making import SheetMaker

_MOST_TIED = 32
_MOST_HANGERS = 120
_MOST_ROWS = 46


class GirderSheets(SheetMaker):
    signs = wording.SIGNS

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis.bridge.c, analysis.bridge.problem.units)
        self.analysis = analysis
        self.bridge, self.line, self.girder = analysis.bridge, analysis.line, analysis.girder
        self.layout, self.problem = self.bridge.layout, self.bridge.problem
        self.force = Quantity(self.units.force, self.girder.force_size)
        self.place = Quantity(self.units.length, self.layout.length)

    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        return credited(sheet, credit)

    def by_system(self, hinged: str, one_span: str, several: str, continuous: str = "") -> str:
        """Which of Bohny's figures a sheet redraws depends on the system."""
        if self.bridge.piers:
            return continuous
        if self.layout.hinges:
            return hinged
        return one_span if len(self.problem.spans) == 1 else several

    def bridge_figure(self, name: str, tied: bool = True, dimensioned: bool = False) -> Figure:
        c, layout, feet, cable = self.c, self.layout, self.bridge.feet, self.bridge.cable
        figure = self.site(name, _("Bridge"))
        c.draw(figure, Role.STRUCTURE, feet[0], feet[-1], phrase=_("the girder"))
        c.draw(figure, Role.DIAGRAM, *cable, phrase=_("the cable"))
        for post, (foot, top) in enumerate(zip(feet, cable, strict=True)):
            if post in layout.supports:
                c.draw(figure, Role.DIAGRAM, foot, top, phrase=_("a pylon"))
                c.mark(figure, Shape.ROLLER if post else Shape.PIN, Role.STRUCTURE, foot)
            elif post % (1 + len(feet) // _MOST_HANGERS) == 0:
                c.draw(figure, Role.AXIS, foot, top, phrase=_("a hanger"))
            if tied and (len(feet) <= _MOST_TIED or post in (*layout.supports, *layout.hinges)):
                c.mark(figure, Shape.TIE, Role.PROJECTION, foot)
        for post in (*layout.hinges, *(() if self.bridge.piers else layout.supports[1:-1])):
            c.mark(figure, Shape.HINGE, Role.STRUCTURE, feet[post])
        for stay, end, side in zip(self.problem.backstays or (), (0, -1), (-1, 1), strict=False):
            # A long backstay is broken off, to leave the room to the spans.
            shown = min(1.0, 0.14 * layout.length / stay.length)
            anchor = self.bridge.point(layout.cable[end] + shown * stay.reach(side))
            c.draw(figure, Role.DIAGRAM, cable[end], anchor, phrase=_("a backstay"))
            c.mark(figure, Shape.CLAMP if shown == 1 else Shape.STUB, Role.GUIDE, anchor, cable[end])
        if dimensioned:
            supports = [feet[post] for post in layout.supports]
            dimension_chain(c, figure, Shape.SPAN, supports, self.units.length)
        return figure

    def influence_figure(
        self,
        name: str,
        title: str,
        effect: Term,
        ordinates: Sequence[Number],
        scale: str = "",
        unit: str = "",
    ) -> Figure:
        size = self.quantity(ordinates, otherwise=self.layout.length if unit else 1.0).size
        figure = self.diagram(name, title, Scale(scale or name, _("ordinates"), unit), size)
        line = InfluenceLine(self.c, self.bridge.xs, ordinates)
        line.plot(figure, f"{name} ", name, effect=influence_of(effect))
        return figure

    def table(self, title: str, columns: Mapping[str, Sequence[Number]]) -> Table:
        """A row for each panel point. A panel's value stands in that of its left end."""
        xs = self.bridge.xs
        shown = range(0, len(xs), 1 + len(xs) // _MOST_ROWS)
        names = [self.place.plain(x) for x in xs]
        return self.columns_table(title, names, columns, shown, f"$x$, {self.units.length}")

    def readings_in(self, *figures: Figure) -> list[str]:
        names = {figure.name for figure in figures}
        return [reading.name for reading in self.c.readings if reading.figure in names]

    def h_line_check(self, *lines: HLine) -> Check:
        pairs = [(line.pull_of_area(line.ordinates), line.share_of_full_load()) for line in lines]
        return checks.agree(self.c, wording.H_LINE_AREA, pairs, Quantity(size=1.0))
