"""The conjugate axes, and the influence lines of the redundants that act along them (chapter I, §1 and 2).

The arch is cut at its crown into two cantilevers. The thrust X, the vertical force Y and, without
a hinge, the couple act on the left one at the origin: the hinge, or the elastic centre. Along
conjugate axes none of them opens a gap for another, so each has an equation to itself.
"""

from functools import cached_property
from itertools import pairwise

from constructions.arches.clamped.problem import ArchProblem
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.elastic_weights import DisplacementLine, Halves, Strain, Vector, as_element
from graphic_statics.primitives.inertia_circle import conjugate_to_vertical, unit_vector
from graphic_statics.primitives.mass_moments import MassMoments
from graphic_statics.primitives.parallel_forces import Direction

BARS = Stage(
    "Each bar of length $s$ has the elastic weight $w$ = $s$/$I$ at its middle.",
)
AXIS = Stage(
    "The axis conjugate to the vertical has the slope $Z$/$J_y$. The thrust $X$ acts along it, "
    "and then does not move the cut up or down."
)
JOINT_WEIGHTS = Stage(
    (
        "For a redundant of 1, share out each bar's weight times its moment to the bar's two joints: the "
        "weights $W$."
    ),
)
HANG = Stage(
    "From each springing, starting on the base line, draw the funicular of the weights as far as the cut. "
    "Its ordinates, times $H$, are $E$ times the displacements."
)
DIVIDE = Stage(
    "The gap between the two branches, in the redundant's own direction, is the unit of its lines."
)


class Redundant:
    def __init__(self, axes: "ConjugateAxes", name: str, force: Vector | None) -> None:
        """A unit force, or without one a unit couple."""
        c, arch = axes.c, axes.arch
        self.c, self.axes, self.name, self.force = c, axes, name, force
        with c.stage(JOINT_WEIGHTS):
            self.moments = [self.moment_about(joint) for joint in arch.joints]
            forces = [force] * arch.count if force and axes.with_axial_strain else None
            self.strain = Strain(c, arch.bars, arch.cut, list(pairwise(self.moments)), forces)
        with c.stage(HANG):
            self.vertical = DisplacementLine(
                self.strain, axes.down, f"{axes.prefix}{name} line", 0.15 * arch.span
            )
            edge = arch.form.extent.end + (0.1 + 0.3 * "XYM".index(name)) * arch.span
            room = edge, edge + 0.22 * arch.span
            self.horizontal = DisplacementLine(
                self.strain, axes.right, f"{axes.prefix}{name} line, horizontal", room
            )
            self.turns = self.vertical.rotations()
        with c.stage(DIVIDE):
            self.flexibility = self._flexibility()

    def moment_about(self, point: Point) -> Number:
        c, origin = self.c, self.axes.origin
        if self.force is None:
            return c.one
        return c.calculate(
            "y * fx - x * fy",
            x=c.run(origin, point),
            y=c.rise(origin, point),
            fx=self.force[0],
            fy=self.force[1],
        )

    def _flexibility(self) -> Number:
        c, origin = self.c, self.axes.origin
        if self.force is None:
            return c.calculate("a - b", a=self.turns.left[-1], b=self.turns.right[0])
        if self.name == "Y":
            return c.calculate("-gap", gap=self.vertical.gap(origin))
        return c.calculate(
            "gap * fx + extra",
            gap=self.horizontal.gap(origin),
            fx=self.force[0],
            extra=self.axes.shortcut_term,
        )

    def _line(self, displacements: Halves) -> Halves:
        """By Maxwell's law, the displacement under a load is the gap that the load opens."""
        halves = displacements.left, displacements.right
        return Halves(
            *([self.c.calculate("-d / unit", d=d, unit=self.flexibility) for d in half] for half in halves)
        )

    @cached_property
    def under_load(self) -> Halves:
        return self._line(self.vertical.ordinates)

    @cached_property
    def under_thrust(self) -> Halves:
        return self._line(self.horizontal.ordinates)

    @cached_property
    def under_couple(self) -> Halves:
        return self._line(self.turns)

    def under_braking(self, deck: Number) -> Halves:
        """A horizontal force at the deck's level is one at the joint, and a couple."""
        c, arch = self.c, self.axes.arch
        halves = (
            zip(self.under_thrust.left, self.under_couple.left, arch.ys, strict=False),
            zip(self.under_thrust.right, self.under_couple.right, arch.ys[arch.cut :], strict=True),
        )
        return Halves(
            *(
                [c.calculate("T - (deck - y) * C", T=t, C=m, deck=deck, y=y) for t, m, y in half]
                for half in halves
            )
        )

    def from_loads(self) -> Number:
        c, arch, total = self.c, self.axes.arch, self.c.zero
        for sizes, line in (
            (arch.downward, "under_load"),
            (arch.thrusts, "under_thrust"),
            (arch.couples, "under_couple"),
        ):
            if any(size not in (None, c.zero) for size in sizes):
                for size, ordinate in zip(sizes, getattr(self, line).at_joints, strict=True):
                    if size is not None and size != c.zero:
                        total = c.calculate("sum + P * ordinate", sum=total, P=size, ordinate=ordinate)
        return total

    def from_gap(self, gap: tuple[Number, Number, Number]) -> Number:
        """What closes a gap in x, y and rotation that was opened without any force."""
        c, modulus = self.c, self.axes.arch.modulus
        assert modulus is not None
        if self.force is None:
            return c.calculate("-E * turn / unit", E=modulus, turn=gap[2], unit=self.flexibility)
        along = {"dx": gap[0], "dy": gap[1], "fx": self.force[0], "fy": self.force[1]}
        return c.calculate("-E * (dx * fx + dy * fy) / unit", E=modulus, unit=self.flexibility, **along)


class ConjugateAxes:
    def __init__(self, arch: Arch, exact: "ConjugateAxes | None" = None) -> None:
        """Given the `exact` axes, these are Burgdorfer's: bending only, with l/F added to the unit of X."""
        c = arch.c
        assert isinstance(arch.problem, ArchProblem)
        self.c, self.arch, self.problem, self.prefix = c, arch, arch.problem, "l/F " if exact else ""
        self.with_axial_strain = bool(arch.areas) and not exact
        self.down, self.right = Direction(c, c.down), Direction(c, c.right)
        with c.stage(BARS):
            self.mass: MassMoments = exact.mass if exact else self._mass()
        self.origin = self.mass.origin
        self.second_x, self.product = self._with_axial_term(0, 0), self._with_axial_term(0, 1)
        with c.stage(AXIS):
            self.direction = unit_vector(c, c.origin, conjugate_to_vertical(c, self.second_x, self.product))
            self.cosine, self.sine = c.run(c.origin, self.direction), c.rise(c.origin, self.direction)
            self.slope = c.calculate("s / k", s=self.sine, k=self.cosine)
        self.shortcut_term = c.zero
        if exact and arch.form.profiles:
            chord = {
                "l": c.run(arch.joints[0], arch.joints[-1]),
                "h": arch.ys[-1],
                "k": self.cosine,
                "s": self.sine,
            }
            self.shortcut_term = c.calculate(
                "(l * k + h * s) / F", F=c.constant(arch.form.profiles[arch.cut].area), **chord
            )
        self.thrust = Redundant(self, "X", (c.calculate("-k", k=self.cosine), c.calculate("-s", s=self.sine)))
        self.lift = Redundant(self, "Y", (c.zero, c.one))
        self.redundants = [self.thrust, self.lift]
        if not arch.form.is_hinged:
            self.redundants.append(Redundant(self, "M", None))

    def _mass(self) -> MassMoments:
        c, arch = self.c, self.arch
        half = c.constant(0.5)
        elements = [as_element(c, bar, half) for bar in arch.bars]
        return MassMoments(
            c, (elements, elements), arch.joints, arch.joints[arch.cut] if arch.form.is_hinged else None
        )

    def _with_axial_term(self, first: int, second: int) -> Number:
        """A moment of the weights, with what axial and shear strain add to it (eq. 3)."""
        c, drawn = self.c, self.mass.second(first, second).value
        if not self.with_axial_strain:
            return drawn
        index, sign = {(1, 1): (0, "+"), (0, 0): (1, "+"), (0, 1): (2, "-")}[first, second]
        term = c.total([bar.give[index] for bar in self.arch.bars if bar.give])
        return c.calculate(f"J {sign} term", J=drawn, term=term)

    @cached_property
    def second_y(self) -> Number:
        return self._with_axial_term(1, 1)

    def horizontal(self, thrust: Number) -> Number:
        return self.c.calculate("X * k", X=thrust, k=self.cosine)
