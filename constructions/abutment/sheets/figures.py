"""What the sheets of an abutment share."""

from constructions.abutment.design import Abutment
from constructions.abutment.joint import COMPOSE, Joint, Resultant
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.sheets.sheet_making import Book, SheetMaker

SIGNS = (
    "The hinge is the origin. $A$ and $H$ are positive as they press on the abutment, and $σ$ as a "
    "pressure. $a$ is a joint's outer edge and $i$ its inner one."
)
EDGES = "ai"


class AbutmentSheets(SheetMaker):
    signs = SIGNS
    book = Book("Brabandt", 1910, "Abb.")

    def __init__(self, solved: Abutment) -> None:
        self.c, self.solved, self.units = solved.c, solved, solved.units
        self.lengths = Scale("length", "lengths", self.units.length)
        self.forces = Scale("force", "forces", self.units.force)
        self.force = Quantity(self.units.force, abs(solved.largest.force))
        self.length = Quantity(self.units.length, solved.problem.depth)
        self.pressure_unit = f"{self.units.force}/{self.units.length}²"

    def point(self, place: complex) -> Point:
        return self.c.point(self.c.constant(place.real), self.c.constant(place.imag))

    def figure(self, name: str, title: str, scale: Scale) -> Figure:
        return self.c.figure(Figure(name, title, scale, scale))

    def draw_stone(self, figure: Figure) -> None:
        c, stone = self.c, self.solved.stone
        corners = (*stone.face, *stone.bed.edges[::-1])
        c.mark(figure, Shape.REGION, Role.STRUCTURE, *corners)
        c.draw(figure, Role.DIAGRAM, *corners, corners[0])
        foot = [c.divide(stone.top, corner, c.constant(0.55)) for corner in stone.face]
        c.draw(figure, Role.AXIS, foot[0], c.origin, foot[1])
        c.mark(figure, Shape.HINGE, Role.STRUCTURE, c.origin)

    def draw_joint(self, figure: Figure, joint: Joint, name: str) -> None:
        c = self.c
        c.draw(figure, Role.STRUCTURE, *joint.edges)
        for letter, edge, third in zip(EDGES, joint.edges, joint.thirds, strict=True):
            c.mark_point(figure, Role.AXIS, edge, letter)
            c.mark_point(figure, Role.AXIS, third, f"third near {letter}", "")
        c.readings.append(Reading(f"joints.{name}.width", figure.name, "a", "i", joint.width))

    def draw_polygon(self, figure: Figure, resultant: Resultant, letter: str) -> None:
        c, corners = self.c, resultant.corners
        with c.stage(COMPOSE):
            for index, symbol in enumerate((f"$D_{letter}$", "$G$", "$E$")[: len(corners) - 1]):
                c.mark(figure, Shape.ARROW, Role.LOAD, *corners[index : index + 2], label=symbol)
            if len(corners) > 2:
                c.draw(figure, Role.RAY, corners[1], corners[-1])
                c.mark(figure, Shape.ARROW, Role.RESULT, c.origin, corners[-1], label=f"$R_{letter}$")

    def cases_table(self, joint: Joint) -> Table:
        c, cases = self.c, [each.resultant.case for each in joint.limits]
        names = dict.fromkeys(name for case in cases for name in case.parts)
        rows = [
            Row(
                [
                    name,
                    *(
                        self.force.plain(c.constant(value))
                        for case in cases
                        for part in [case.parts.get(name, 0j)]
                        for value in (part.imag, part.real)
                    ),
                ]
            )
            for name in names
        ]
        return Table(
            f"Hinge forces, {self.units.force} (calculated)", ["", "$A_a$", "$H_a$", "$A_i$", "$H_i$"], rows
        )

    def joint_table(self, name: str) -> Table:
        joint, opening = self.solved.joints[name], self.solved.openings[name]
        limits, pressure = joint.limits, Quantity(size=self.solved.allowable(name))
        earths = [each.resultant.earth for each in limits if each.resultant.earth]
        rows = [
            Row([f"{symbol}, {unit}", *(quantity.plain(step) for step in steps)])
            for symbol, unit, quantity, steps in (
                ("weight $G$", self.units.force, self.force, [each.weight for each in earths]),
                ("earth pressure $E$", self.units.force, self.force, [each.pressure for each in earths]),
                ("normal force $N$", self.units.force, self.force, [each.normal for each in limits]),
                ("shear", self.units.force, self.force, [each.shear for each in limits]),
                ("its distance from $a$", self.units.length, self.length, [each.distance for each in limits]),
                ("greatest $σ$", self.pressure_unit, pressure, joint.pressures),
                ("least $σ$", self.pressure_unit, pressure, opening.least),
            )
            if steps
        ]
        return Table("The joint", ["", "for $a$", "for $i$"], rows)

    def remarks(self, name: str) -> list[str]:
        opening = self.solved.openings[name]
        if opening.cracked is not None:
            pressure = Quantity(self.pressure_unit, self.solved.allowable(name)).with_unit(opening.cracked)
            return [
                f"The joint opens. Cracked, its greatest pressure is {pressure}. It bears "
                "2$N$/3$t$·$c$, with "
                "$c$ from the resultant to the edge. This is an addition to Brabandt."
            ]
        return ["A resultant passes outside this joint, so the abutment overturns."] * (
            opening.state == "outside"
        )
