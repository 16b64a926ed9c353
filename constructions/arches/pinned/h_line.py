"""The H line of an arch on hinges: the influence line of its thrust.

The primary system has a roller at B. The thrust acts along the chord, and H is its level part.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import pairwise

from constructions.arches.pinned.problem import Tie
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives.elastic_weights import Strain, Vector
from graphic_statics.primitives.inertia_circle import unit_vector
from graphic_statics.primitives.influence_area import BeamLine, set_up
from graphic_statics.primitives.parallel_forces import Direction, Weights, hang_beyond
from graphic_statics.problems.errors import ProblemError

_OVER_RISE = Formula("x / f", "$a$/$f$, $b$/$f$")
_AT_HINGE = Formula("M / f", _("$H$ = $M_0$/$f$ at the hinge"))
_SHORTENING = Formula("x + y * t", "Σ$N$·Δ$s$")
_OF_TIE = Formula("E * l * k**3 / EA", _("for the tie, $N$²·$AB$·$E$/$EA$"))
_ORDINATE = Formula("d / unit", "$H$ = $δ$/$δ_{aa}$")
_CLOSING = Formula("work / unit", "$H$ = (Σ$W$·$M_0$ + Σ$N$·Δ$s$)/$E$$δ_{aa}$")
_FROM_GAP = Formula("E * gap / unit", "$H$ = Δ$l$/$δ_{aa}$")


class Chord:
    def __init__(self, arch: Arch) -> None:
        self.c = c = arch.c
        self.arch = arch
        self.ends = arch.joints[0], arch.joints[-1]
        self.line = c.join(*self.ends)
        self.span = c.run(*self.ends)
        self.slope = c.scaled(c.rise(*self.ends), over=self.span)
        self.secant = c.scaled(c.distance(*self.ends), over=self.span)
        self.verticals = [c.vertical(x) for x in arch.xs]
        self.feet = [c.point(x, c.zero) for x in arch.xs]
        self.heights = [c.zero, *map(self.height, arch.joints[1:-1]), c.zero]

    def under(self, point: Point) -> Point:
        return self.c.meet(self.line, self.c.parallel(self.c.y_axis, point))

    def height(self, point: Point) -> Number:
        return self.c.rise(self.under(point), point)

    def distances(self, point: Point) -> Vector:
        """Its runs from A and to B."""
        return self.c.run(self.ends[0], point), self.c.run(point, self.ends[1])

    def with_thrust(self, force: Sequence[Number], thrust: Number, sign: int) -> Vector:
        """A force, and a thrust along the chord towards B (1) or A (-1)."""
        c = self.c
        parts = zip(force, (thrust, c.scaled(thrust, self.slope)), strict=False)
        fx, fy = (c.calculate(f"f + {sign} * H", f=own, H=added) for own, added in parts)
        return fx, fy

    def subdivided(self, corners: Sequence[Point], about: int) -> list[Point]:
        """A line with a corner at each post, cut into about so many pieces."""
        c = self.c
        steps = max(1, about // self.arch.count)
        ratios = [c.constant(step / steps) for step in range(steps)]
        return [*(c.divide(*ends, ratio) for ends in pairwise(corners) for ratio in ratios), corners[-1]]


class HLine(ABC):
    ordinates: list[Number]

    def __init__(self, chord: Chord) -> None:
        self.c = chord.c
        self.chord = chord
        self.arch = chord.arch

    @abstractmethod
    def closing_thrust(self, forces: Sequence[Vector], moments: Sequence[Vector]) -> Number:
        """What must be added to these forces and moments of the bars, so that the arch fits its hinges."""


class ByStatics(HLine):
    """Of an arch with a third hinge."""

    def set_up_triangle(self) -> None:
        c, arch = self.c, self.arch
        self.rise = self.chord.heights[arch.cut]
        if abs(c.value(self.rise)) < 1e-5 * arch.span:
            raise ProblemError("hinge", "is in line with the springings, so the arch is a mechanism")
        distances = self.chord.distances(arch.joints[arch.cut])
        left, right = (c.calculate(_OVER_RISE, x=each, f=self.rise) for each in distances)
        self.tips, corners = set_up(c, self.chord.feet, BeamLine((left, right), arch.cut))
        self.ordinates = [c.rise(c.origin, corner) for corner in corners]

    def closing_thrust(self, forces: Sequence[Vector], moments: Sequence[Vector]) -> Number:
        return self.c.calculate(_AT_HINGE, M=moments[self.arch.cut][0], f=self.rise)


class ByElasticWeights(HLine):
    """Of an arch on two hinges. All movements are E times the true ones."""

    def __init__(self, chord: Chord, tie: Tie | None) -> None:
        super().__init__(chord)
        self.tie_stiffness = self.c.given("tie.EA", tie.stiffness) if tie else None

    def share_out_weights(self) -> None:
        c, arch, chord = self.c, self.arch, self.chord
        forces = [(c.one, chord.slope)] * arch.count
        self._strain = Strain(c, arch.bars, arch.cut, list(pairwise(chord.heights)), forces)
        self.weights = self._strain.whole_weights()

    def find_stretches(self) -> None:
        c, arch, chord = self.c, self.arch, self.chord
        parts = ((self._strain.stretch(bar, 0), self._strain.stretch(bar, 1)) for bar in range(arch.count))
        self._stretches = [(x, y) for x, y in parts if x is not None and y is not None]
        self.shifts = [c.calculate("-y", y=y) for x, y in self._stretches]
        self.of_bars = c.total(
            [c.calculate(_SHORTENING, x=x, y=y, t=chord.slope) for x, y in self._stretches]
        )
        self.of_tie = c.zero
        if self.tie_stiffness is not None and arch.modulus is not None:
            self.of_tie = c.calculate(
                _OF_TIE, E=arch.modulus, l=chord.span, k=chord.secant, EA=self.tie_stiffness
            )

    def hang_weights(self) -> None:
        c, arch = self.c, self.arch
        weights = Weights(self.weights, arch.joints, [None, *self.shifts] if self.shifts else None)
        self.hung = hang_beyond(Direction(c, c.down), "H line", weights, None, (0.0, 0.2 * arch.span))
        vertices = self.hung.vertices
        self.closing_ends = vertices[0], vertices[-1]
        closing = c.join(*self.closing_ends)
        self._deflections = [
            self.hung.moment(c.meet(closing, vertical), vertex)
            for vertical, vertex in zip(self.chord.verticals, vertices, strict=True)
        ]

    def turn_weights_along_chord(self) -> None:
        c, arch, chord = self.c, self.arch, self.chord
        along = Direction(c, unit_vector(c, *chord.ends))
        edge = along.coordinates(chord.ends[1])[0] + 0.1 * arch.span
        room = edge, edge + 0.25 * arch.span
        self.turned = hang_beyond(along, "spread", Weights(self.weights, arch.joints), chord.ends[0], room)
        self.cuts = self.turned.outer_cuts(chord.ends[0])
        self.of_bending = c.scaled(self.turned.moment(*self.cuts), chord.secant)
        self.spread = c.total((self.of_bending, self.of_bars, self.of_tie))

    def divide_by_spread(self) -> None:
        self.ordinates = [self.c.calculate(_ORDINATE, d=each, unit=self.spread) for each in self._deflections]

    def closing_thrust(self, forces: Sequence[Vector], moments: Sequence[Vector]) -> Number:
        c = self.c
        turns = zip(self._strain.at_start, self._strain.at_end, strict=True)
        pairs = [*zip(moments, turns, strict=True), *zip(forces, self._stretches, strict=False)]
        works = [c.calculate("a * u + b * v", a=a, b=b, u=u, v=v) for (a, b), (u, v) in pairs]
        return c.calculate(_CLOSING, work=c.total(works), unit=self.spread)

    def from_gap(self, gap: Number) -> Number:
        """The thrust when the free arch would be too long by `gap`."""
        assert self.arch.modulus is not None
        return self.c.calculate(_FROM_GAP, E=self.arch.modulus, gap=gap, unit=self.spread)
