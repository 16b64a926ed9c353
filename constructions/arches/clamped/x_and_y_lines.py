"""The influence lines of the redundants X and Y, and of a fixed arch's couple (chapter I, §2; Abb. 9).

Each redundant in turn is 1. Its moments give weights at the joints, whose funicular is the bent shape
of the two cantilevers. By Maxwell's law that is the influence line, with the gap at the cut as its unit.
"""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from constructions.arches.clamped import wording
from constructions.arches.clamped.conjugate_axes import ConjugateAxes
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.elastic_weights import DisplacementLine, Halves, Strain, Vector
from graphic_statics.primitives.parallel_forces import Direction

_BRAKING = Formula("T - (deck - y) * C", "$X_B$ = $X_T$ − $d$·$X_C$")
_FROM_LOAD = Formula("sum + P * ordinate", _("the sum of each load times its ordinate"))
_FROM_STRAIN = Formula("-work / unit", _("the gap that this opens, over the unit"))
_SHORTCUT = Formula("(run * k + rise * s) / F", "$l$/$F$")
_WITH_MOMENTS = Formula("sum + X * lever", _("the redundants' moment at a point, from their levers"))


class Kind(Struct, frozen=True):
    letter: str  # in the names of points and figures
    key: str  # in the results
    term: Term
    weight_power: int  # of the unit of length
    place: float  # of its horizontal funicular: how many spans beyond the arch


THRUST = Kind("X", "X", wording.THRUST, -2, 0.1)
LIFT = Kind("Y", "Y", wording.LIFT, -2, 0.4)
COUPLE = Kind("M", "couple", wording.COUPLE, -3, 0.7)


class Redundant:
    """The methods up to `read_for_couples` are its steps, and `recipe.py` takes them in order."""

    def __init__(self, lines: "XAndYLines", kind: Kind, force: Vector | None) -> None:
        """Share out the weights of a unit force, or without one of a unit couple."""
        self.c, self.arch, self.axes = lines.c, lines.arch, lines.axes
        self.kind, self.force = kind, force
        self._name = f"{'l/F ' if lines.is_shortcut else ''}{kind.letter} line"
        self.moments = [self.lever_about(joint) for joint in self.arch.joints]
        forces = [force] * self.arch.count if force and not lines.is_shortcut else None
        self.strain = Strain(self.c, self.arch.bars, self.arch.cut, list(pairwise(self.moments)), forces)

    def hang_vertically(self) -> None:
        down = Direction(self.c, self.c.down)
        self.vertical = DisplacementLine(self.strain, down, self._name, 0.15 * self.arch.span)
        self.turns = self.vertical.rotations()

    def hang_horizontally(self) -> None:
        right = Direction(self.c, self.c.right)
        edge = self.arch.form.extent.end + self.kind.place * self.arch.span
        room = edge, edge + 0.22 * self.arch.span
        self.horizontal = DisplacementLine(self.strain, right, f"{self._name}, horizontal", room)

    def read_for_vertical_loads(self, unit: Number) -> None:
        """The `unit` is E times the gap that this redundant opens along itself."""
        self.unit = unit
        self.under_load = self._in_units(self.vertical.ordinates)

    def read_for_horizontal_loads(self) -> None:
        self.under_thrust = self._in_units(self.horizontal.ordinates)

    def read_for_couples(self) -> None:
        self.under_couple = self._in_units(self.turns)

    def _in_units(self, displacements: Halves) -> Halves:
        c = self.c
        closing = c.calculate("-unit", unit=self.unit)
        halves = displacements.left, displacements.right
        return Halves(*([c.scaled(each, over=closing) for each in half] for half in halves))

    def lever_about(self, point: Point) -> Number:
        """Its moment there, when it is 1."""
        if self.kind is THRUST:
            return self.axes.drop(self.axes.origin, point)
        return self.c.run(point, self.axes.origin) if self.kind is LIFT else self.c.one

    def under_braking(self, deck: Number) -> Halves:
        c, ys = self.c, self.arch.ys
        halves = (
            zip(self.under_thrust.left, self.under_couple.left, ys, strict=False),
            zip(self.under_thrust.right, self.under_couple.right, ys[self.arch.cut :], strict=True),
        )
        with c.stage(wording.BRAKING):
            return Halves(
                *([c.calculate(_BRAKING, T=t, C=m, deck=deck, y=y) for t, m, y in half] for half in halves)
            )

    def from_loads(self) -> Number:
        arch = self.arch
        parts = (
            self.from_joints(arch.downward, self.under_load),
            self.from_joints(arch.thrusts, self.under_thrust),
            self.from_joints(arch.couples, self.under_couple),
        )
        return self.c.total(parts)

    def from_joints(self, loads: Sequence[Number | None], line: Halves) -> Number:
        total = self.c.zero
        for load, ordinate in zip(loads, line.at_joints, strict=True):
            if load is not None and load != self.c.zero:
                total = self.c.calculate(_FROM_LOAD, sum=total, P=load, ordinate=ordinate)
        return total

    def from_strain(self, strain: Strain) -> Number:
        """What closes the gap that the strains of another state open, by virtual work."""
        assert self.force
        c, terms = self.c, []
        for index, (near, far) in enumerate(pairwise(self.moments)):
            terms.append(
                c.calculate("p * a + q * b", p=strain.at_start[index], q=strain.at_end[index], a=near, b=far)
            )
            for axis, component in enumerate(self.force):
                if (stretch := strain.stretch(index, axis)) is not None:
                    terms.append(c.calculate("f * d", f=component, d=stretch))
        return c.calculate(_FROM_STRAIN, work=c.total(terms), unit=self.unit)


class XAndYLines:
    def __init__(self, arch: Arch, axes: ConjugateAxes, is_shortcut: bool = False) -> None:
        self.c = c = arch.c
        self.arch, self.axes, self.is_shortcut = arch, axes, is_shortcut
        self.x = Redundant(self, THRUST, (c.run(axes.direction, c.origin), c.rise(axes.direction, c.origin)))
        self.y = Redundant(self, LIFT, (c.zero, c.one))
        self.couple = None if arch.form.is_hinged else Redundant(self, COUPLE, None)
        self.redundants = [each for each in (self.x, self.y, self.couple) if each]

    def unit_of_y(self) -> Number:
        return self.c.calculate("-gap", gap=self.y.vertical.gap(self.axes.origin))

    def unit_of_x(self) -> Number:
        return self.axes.horizontal(self.c.calculate("-gap", gap=self.x.horizontal.gap(self.axes.origin)))

    def unit_of_couple(self) -> Number:
        assert self.couple
        return self.c.calculate("a - b", a=self.couple.turns.left[-1], b=self.couple.turns.right[0])

    def h_line(self) -> list[Number]:
        return [self.axes.horizontal(each) for each in self.x.under_load.at_joints]

    def moment_about(self, point: Point, values: Sequence[Number]) -> Number:
        """The moment that some values of the redundants have about a point."""
        total = self.c.zero
        for redundant, value in zip(self.redundants, values, strict=True):
            total = self.c.calculate(_WITH_MOMENTS, sum=total, X=value, lever=redundant.lever_about(point))
        return total

    def moment_at_cut(self, values: Sequence[Number]) -> Number:
        return self.moment_about(self.arch.joints[self.arch.cut], values) if self.couple else self.c.zero


def by_the_shortcut(arch: Arch, axes_of_bending: ConjugateAxes) -> XAndYLines:
    """Burgdorfer's own lines: for bending alone, with l/F added to the unit of X (eq. 19)."""
    c = arch.c
    lines = XAndYLines(arch, axes_of_bending, is_shortcut=True)
    for each in lines.redundants:
        each.hang_vertically()
        each.hang_horizontally()
    shortening = c.calculate(
        _SHORTCUT,
        run=c.run(arch.joints[0], arch.joints[-1]),
        rise=c.rise(arch.joints[0], arch.joints[-1]),
        k=lines.axes.cosine,
        s=lines.axes.sine,
        F=arch.cross_section(arch.cut).area,
    )
    lines.x.read_for_vertical_loads(c.total([lines.unit_of_x(), shortening]))
    lines.y.read_for_vertical_loads(lines.unit_of_y())
    for each in lines.redundants:
        each.read_for_horizontal_loads()
        each.read_for_couples()
    return lines
