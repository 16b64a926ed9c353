"""What the sheets of a truss share."""

import cmath
from collections.abc import Sequence

from constructions.trusses.setting_out import Forces
from constructions.trusses.truss import Truss
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, verbatim
from graphic_statics.drafting.sheets import Figure, Scale
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import lettered
from graphic_statics.problems.schema import Units
from graphic_statics.sheets.sheet_making import SheetMaker

SIGNS = "$x$ runs right and $y$ up. A bar's force is positive in tension."
FORCE_KEY = {Role.TENSION: "tension", Role.COMPRESSION: "compression", Role.IDLE: "no force"}
MOST_LETTERED = 30  # joints


class TrussSheets(SheetMaker):
    signs = SIGNS

    def __init__(self, truss: Truss, units: Units) -> None:
        super().__init__(truss.c, units)
        self.c, self.truss, self.frame, self.units = truss.c, truss, truss.frame, units
        self.lengths, self.forces = (
            Scale("length", "lengths", units.length),
            Scale("force", "forces", units.force),
        )
        self.force = Quantity(units.force, truss.force_size)
        self.noun, self.letters_joints = "Truss", True

    def role_of(self, force: Number, size: float) -> Role:
        value = self.c.value(force)
        return (
            Role.IDLE if abs(value) <= NEGLIGIBLE * size else Role.TENSION if value > 0 else Role.COMPRESSION
        )

    def structure(self, name: str, title: str = "", roles: Sequence[Role] = ()) -> Figure:
        c, frame, joints = self.c, self.frame, self.truss.joints
        figure = c.figure(Figure(name, title or self.noun, self.lengths, self.lengths))
        for index, bar in enumerate(frame.bars):
            plain = (
                Role.AXIS
                if bar.kind == "hanger"
                else Role.FUNICULAR
                if len(frame.bars) > 40
                else Role.DIAGRAM
            )
            c.draw(figure, roles[index] if roles else plain, joints[bar.start], joints[bar.end])
        for support in frame.supports:
            at, way = frame.places[support.joint], support.direction
            if way is None:
                way = 1j if self._is_free(support.joint, -1j) else -self.outward(support.joint)
            above = self.truss.set_out.vector(at + 1e-6 * frame.size * way)
            c.mark(
                figure,
                Shape.PIN if support.direction is None else Shape.ROLLER,
                Role.STRUCTURE,
                joints[support.joint],
                above,
            )
        self.decorate(figure)
        return figure

    def decorate(self, figure: Figure) -> None:
        if not self.letters_joints:
            return
        for index, (name, joint) in enumerate(zip(self.frame.names, self.truss.joints, strict=True)):
            self.c.mark_point(
                figure,
                Role.AXIS,
                joint,
                f"joint {index}",
                verbatim(name[:12]),
                optional=len(self.frame.names) > MOST_LETTERED,
            )

    def _ways(self, joint: int) -> list[complex]:
        places = self.frame.places
        return [
            (places[other] - places[joint]) / abs(places[other] - places[joint])
            for _, other in self.frame.bars_at[joint]
        ]

    def _is_free(self, joint: int, way: complex) -> bool:
        return all(abs(cmath.phase(each / way)) > 0.5 for each in self._ways(joint))

    def outward(self, joint: int) -> complex:
        """Of right, left, up and down, the way that is most opposed to the joint's bars."""
        total = sum(self._ways(joint))
        return min((-1j, -1, 1, 1j), key=lambda way: (total * way.conjugate()).real)

    def draw_forces(self, figure: Figure, forces: Forces, labels: Sequence[str], role: Role) -> None:
        """Each on the side of its joint that has fewer bars."""
        c = self.c
        for (joint, force), label in zip(forces, labels, strict=True):
            vector = complex(*c.position(force))
            clearances = [
                min(abs(cmath.phase(each / way)) for each in self._ways(joint))
                for way in (-vector or 1, vector or 1)
            ]
            shape = Shape.PUSH if clearances[0] >= clearances[1] - 1e-6 else Shape.PULL
            numbers = c.run(c.origin, force), c.rise(c.origin, force)
            c.mark(
                figure,
                shape,
                role,
                self.truss.joints[joint],
                label=label,
                numbers=numbers,
                optional=len(forces) > 8,
            )

    def draw_loads(self, figure: Figure) -> None:
        c, loads = self.c, self.truss.loads
        lengths = [c.distance(c.origin, force) for _, force in loads]
        sizes = [
            Quantity(
                self.units.force, 0.0 if c.value(each) == round(c.value(each), 2) else c.value(each)
            ).magnitude(each)
            for each in lengths
        ]
        labels = [
            f"{lettered(f'P{n}')} = {size}" if len(loads) <= 8 else size.split()[0]
            for n, size in enumerate(sizes, 1)
        ]
        self.draw_forces(figure, loads, labels, Role.LOAD)
