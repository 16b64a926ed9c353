"""Elastic weights of a chain of straight bars, and its displacements as their funicular.

The chain is cut at one joint, and each half is held at its outer end. All displacements here are
E times the true ones.
"""

from collections.abc import Sequence

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import round_up
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.mass_moments import Element
from graphic_statics.primitives.parallel_forces import Direction, Weights, hang_weights, profile

Vector = tuple[Number, Number]

_WEIGHT = Formula("s / I", "$w$ = $s$/$I$")
_AT_JOINT = Formula("w * (2 * a + b) / 6", "$W$ = Σ$w$·(2$M$ + $M'$)/6")
_STRETCH = "Δ$s$ = $N$·$s$/$A$"


class Bar(Struct, gc=False):
    start: Point
    end: Point
    dx: Number
    dy: Number
    length: Number
    weight: Number  # s/I
    # Its end's displacement from axial and shear strain under a unit force: xx, yy and xy.
    give: tuple[Number, Number, Number] | None


def make_bar(
    c: Construction, start: Point, end: Point, inertia: Number, area: Number | None, shear_ratio: Number
) -> Bar:
    """`shear_ratio` is the shear strain over the axial strain under the same force."""
    dx, dy, length = c.run(start, end), c.rise(start, end), c.distance(start, end)
    give = None
    if area is not None:
        inputs = {"x": dx, "y": dy, "s": length, "A": area, "k": shear_ratio}
        xx, yy, xy = (
            c.calculate(f"({top}) / (s * A)", **inputs)
            for top in ("x*x + k*y*y", "y*y + k*x*x", "(1 - k)*x*y")
        )
        give = xx, yy, xy
    return Bar(start, end, dx, dy, length, c.calculate(_WEIGHT, s=length, I=inertia), give)


def as_element(c: Construction, bar: Bar, half: Number) -> Element:
    spreads = (
        c.calculate("a * b / 12", a=a, b=b) for a, b in ((bar.dx, bar.dx), (bar.dy, bar.dy), (bar.dx, bar.dy))
    )
    return Element(bar.weight, c.divide(bar.start, bar.end, half), *spreads)


class Halves(Struct):
    """A value at each joint. The cut has one on each side."""

    left: list[Number]
    right: list[Number]

    @property
    def at_joints(self) -> list[Number]:
        """With the cut counted to the left half."""
        return self.left + self.right[1:]


class Strain:
    """The elastic weights of a state of stress, shared out to the joints (Burgdorfer 1924, eq. 14)."""

    def __init__(
        self,
        c: Construction,
        bars: Sequence[Bar],
        cut: int,
        moments: Sequence[Vector],
        forces: Sequence[Vector] | None,
    ) -> None:
        """Each bar has its moments at both ends, and the force that its right side exerts on its left."""
        self.c, self.bars, self.cut, self._forces = c, bars, cut, forces
        self.at_start = [
            c.calculate(_AT_JOINT, w=bar.weight, a=a, b=b) for bar, (a, b) in zip(bars, moments, strict=True)
        ]
        self.at_end = [
            c.calculate(_AT_JOINT, w=bar.weight, a=b, b=a) for bar, (a, b) in zip(bars, moments, strict=True)
        ]
        self.weights = Halves(self._at_joints(0, cut), self._at_joints(cut, len(bars)))

    def _at_joints(self, first: int, stop: int) -> list[Number]:
        pairs = zip(self.at_end[first : stop - 1], self.at_start[first + 1 : stop], strict=True)
        return [
            self.at_start[first],
            *(self.c.calculate("a + b", a=a, b=b) for a, b in pairs),
            self.at_end[stop - 1],
        ]

    def whole_weights(self) -> list[Number]:
        """With the two at the cut as one."""
        left, right = self.weights.left, self.weights.right
        return [*left[:-1], self.c.total((left[-1], right[0])), *right[1:]]

    def stretch(self, index: int, axis: int, sign: str = "") -> Number | None:
        """How far axial and shear strain move a bar's right end from its left, in x (0) or y (1)."""
        give = self.bars[index].give
        if give is None or self._forces is None:
            return None
        along, other = self._forces[index][axis], self._forces[index][1 - axis]
        return self.c.calculate(
            Formula(f"{sign}(f * along + g * other)", _STRETCH),
            f=give[axis],
            g=give[2],
            along=along,
            other=other,
        )


class DisplacementLine:
    """The funicular of the joints' weights, drawn from each end with its first side on the base line."""

    def __init__(
        self, strain: Strain, direction: Direction, name: str, room: tuple[float, float] | float
    ) -> None:
        """`room` is the depth that it may have about the origin, or two places that it must lie between."""
        c, bars, cut = strain.c, strain.bars, strain.cut
        self.c, self.strain, self.direction = c, strain, direction
        joints = [*(bar.start for bar in bars), bars[-1].end]
        axis, signs = (1, ("-", "")) if direction.along == c.down else (0, ("", "-"))
        backward = [c.calculate("-W", W=weight) for weight in strain.weights.right[::-1]]
        halves = (
            Weights(
                strain.weights.left,
                joints[: cut + 1],
                [None, *(strain.stretch(i, axis, signs[0]) for i in range(cut))],
            ),
            Weights(
                backward,
                joints[cut:][::-1],
                [None, *(strain.stretch(i, axis, signs[1]) for i in range(len(bars) - 1, cut - 1, -1))],
            ),
        )
        offsets = [offset for half in halves for offset in profile(direction, half, 0.0)]
        depth = room[1] - room[0] if isinstance(room, tuple) else room
        self.distance = c.choose(f"{name}.distance", round_up((max(offsets) - min(offsets)) / depth))
        self.base = c.origin
        if isinstance(room, tuple):
            start = c.choose(f"{name}.start", room[0] - min(offsets) / c.value(self.distance))
            self.base = c.lay_off(c.origin, start, direction.along)
        pole = direction.pole(self.distance, c.zero)
        self.chains = [hang_weights(direction, half, pole, self.distance, self.base) for half in halves]
        left, right = (
            [chain.moment(self.base, vertex) for vertex in chain.vertices] for chain in self.chains
        )
        self.ordinates = Halves(left, right[::-1])

    def gap_ends(self, point: Point) -> list[Point]:
        return [chain.cuts(point, chain.sides[-1:])[0] for chain in self.chains[::-1]]

    def gap(self, point: Point) -> Number:
        """How much further a point moves when it is held by the left half than by the right."""
        return self.chains[0].moment(*self.gap_ends(point))

    def rotations(self) -> Halves:
        """The counter-clockwise turn at each joint: the slope of the true curve's tangent there."""
        c, strain, offset = self.c, self.strain, self.direction.offset
        left = [
            c.calculate("a + b", a=offset(c.origin, corner), b=share)
            for corner, share in zip(self.chains[0].corners[1:], strain.at_end[: strain.cut], strict=False)
        ]
        right = [
            c.calculate("a - b", a=offset(c.origin, corner), b=share)
            for corner, share in zip(
                self.chains[1].corners[1:], strain.at_start[strain.cut :][::-1], strict=False
            )
        ]
        return Halves([c.zero, *left], [*right[::-1], c.zero])
