"""What the sheets of an abutment share."""

from collections.abc import Iterable

from constructions.abutment import wording
from constructions.abutment.design import Abutment, Examined
from constructions.abutment.joint import Joint
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.sheet_making import Book, SheetMaker


class AbutmentSheets(SheetMaker):
    signs = wording.SIGNS
    book = Book("Brabandt", 1910, "Abb.")

    def __init__(self, abutment: Abutment) -> None:
        super().__init__(abutment.site.c, abutment.site.problem.units)
        self.abutment = abutment
        self.problem = abutment.site.problem
        self.force = Quantity(self.units.force, self.c.value(abutment.largest.size))
        self.length = Quantity(self.units.length, self.problem.depth)
        self.pressure_unit = f"{self.units.force}/{self.units.length}²"

    def pressure(self, examined: Examined) -> Quantity:
        return Quantity(self.pressure_unit, examined.allowable)

    def mark_start(self, polygon: Figure) -> str:
        phrase = _("the start $O$ of the forces")
        return self.c.mark_point(polygon, Role.AXIS, self.c.origin, "O", phrase=phrase)

    def draw_stone(self, figure: Figure) -> None:
        c, stone = self.c, self.abutment.stone
        corners = (*stone.face, *stone.bed.edges[::-1])
        c.mark(figure, Shape.REGION, Role.STRUCTURE, *corners)
        c.draw(figure, Role.DIAGRAM, *corners, corners[0], phrase=_("the outline of the stone"))
        foot = [c.divide(stone.top, corner, c.constant(0.55)) for corner in stone.face]
        c.draw(figure, Role.AXIS, foot[0], c.origin, foot[1], phrase=_("the bearing"))
        c.mark(figure, Shape.HINGE, Role.STRUCTURE, c.origin)

    def mark_outer_edge(self, figure: Figure, joint: Joint) -> None:
        self.c.mark_point(figure, Role.AXIS, joint.edges[0], "a", phrase=wording.EDGE_PHRASES[0])

    def draw_width(self, figure: Figure, examined: Examined) -> None:
        """The joint from its outer edge, which is marked already."""
        c, joint = self.c, examined.joint
        c.draw(figure, Role.STRUCTURE, *joint.edges, phrase=examined.term.phrase)
        c.mark_point(figure, Role.AXIS, joint.edges[1], "i", phrase=wording.EDGE_PHRASES[1])
        term = Term("$d$", _("the width of {joint}").format(joint=examined.term.phrase))
        c.read(figure, f"joints.{examined.key}.width", ("a", "i"), joint.width, self.length, term)

    def draw_joint(self, figure: Figure, examined: Examined) -> None:
        self.mark_outer_edge(figure, examined.joint)
        self.draw_width(figure, examined)

    def mark_thirds(self, figure: Figure, joint: Joint) -> None:
        for letter, third, phrase in zip(wording.EDGES, joint.thirds, wording.THIRD_PHRASES, strict=True):
            self.c.mark_point(figure, Role.AXIS, third, f"third near {letter}", "", phrase=phrase)

    def cases_table(self, joint: Joint) -> Table:
        cases = [each.resultant.parts for each in joint.cuts]
        rows = []
        for part in dict.fromkeys(part for parts in cases for part in parts):
            cells = [part.label]
            for parts in cases:
                numbers = (parts[part].vertical, parts[part].thrust) if part in parts else (self.c.zero,) * 2
                cells += map(self.force.plain, numbers)
            rows.append(Row(cells))
        title = _("Hinge forces, {unit}").format(unit=self.units.force)
        return Table(title, ["", "$A_a$", "$H_a$", "$A_i$", "$H_i$"], rows)

    def moments_check(self, joints: Iterable[Joint]) -> Check:
        """The drawn resultants, against the forces that they were composed of."""
        c, pairs = self.c, []
        for joint in joints:
            for edge, (loaded, sign) in enumerate(zip(joint.limits, ("", "-"), strict=True)):
                drawn = c.calculate(f"{sign}N * e", N=loaded.cut.normal, e=loaded.levers[edge])
                pairs.append((drawn, self._moment_of_parts(joint, edge, joint.thirds[1 - edge])))
        size = self.force.size * self.length.size
        return checks.agree(c, wording.MOMENTS_AGREE, pairs, Quantity(self.units.moment, size))

    def _moment_of_parts(self, joint: Joint, edge: int, about: Point) -> Number:
        c, resultant = self.c, joint.cuts[edge].resultant
        force, earth = resultant.hinge_force, resultant.earth
        moment = c.calculate(
            "A * x - H * y",
            A=force.vertical,
            H=force.thrust,
            x=c.run(c.origin, about),
            y=c.rise(c.origin, about),
        )
        if earth is None:
            return moment
        run, rise = c.run(earth.crossing, about), c.rise(earth.crossing, about)
        return c.calculate("M + G * x + E * y", M=moment, G=earth.weight, E=earth.pressure, x=run, y=rise)
