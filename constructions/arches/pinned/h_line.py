"""The H line of an arch on hinges, and the thrust from any other cause.

The primary system has a roller at B. The thrust acts along the chord, and H is its level part.
"""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from constructions.arches.pinned.problem import TwoHingedProblem
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.elastic_weights import Strain, Vector
from graphic_statics.primitives.inertia_circle import unit_vector
from graphic_statics.primitives.influence_area import BeamLine, set_up
from graphic_statics.primitives.parallel_forces import Direction, Weights, hang_beyond
from graphic_statics.problems.errors import ProblemError

WEIGHTS = Stage(
    (
        "Take the heights $y$ above the chord as moments. Share each bar's area of $y$/$I$ out to its two "
        "joints: the elastic weights $W$."
    ),
)
DEFLECTIONS = Stage(
    "Hang the weights, shift each vertex by what its bar's axial strain adds, and close the funicular. "
    "Its ordinates times the pole distance are $E$·$δ$."
)
SPREAD = Stage(
    "Let the weights act along the chord. The outer sides of that funicular cut off Σ$W$·$y$. With the "
    "calculated stretch of the bars and any tie, that is $E$·$δ_{aa}$."
)
DIVIDE = Stage("Divide each $δ$ by $δ_{aa}$: the $H$ line.")
TRIANGLE = Stage(
    "The moment at the hinge $G$ must vanish. So draw the simple beam's influence line for it, over "
    "the hinge's height $f$: the $H$ line."
)


class Forces(Struct):
    """A state of the arch."""

    thrust: Number
    left: Vector  # the reaction at A
    forces: list[Vector]  # in each bar, from its right side on its left
    moments: list[Vector]  # at both ends of each bar


class Chord:
    def __init__(self, arch: Arch) -> None:
        c = arch.c
        self.c, self.arch, self.ends = c, arch, (arch.joints[0], arch.joints[-1])
        self.line, self.span = c.join(*self.ends), c.run(*self.ends)
        self.slope = c.calculate("h / l", h=c.rise(*self.ends), l=self.span)
        self.verticals = [c.vertical(x) for x in arch.xs]
        self.feet = [c.point(x, c.zero) for x in arch.xs]
        self.heights = [c.zero, *(self.height(joint) for joint in arch.joints[1:-1]), c.zero]

    def height(self, point: Point) -> Number:
        return self.c.rise(self.c.meet(self.line, self.c.parallel(self.c.y_axis, point)), point)


class HLine:
    """The influence line of H."""

    ordinates: list[Number]

    def __init__(self, chord: Chord) -> None:
        self.c, self.chord, self.arch = chord.c, chord, chord.arch

    def _closing_thrust(self, primary: Forces) -> Number:
        raise NotImplementedError

    def from_gap(self, gap: Number) -> Number:
        """The thrust when the free arch would be too long by `gap`."""
        return self.c.zero

    def sideways(self, thrusts: Sequence[Number | None], couples: Sequence[Number | None]) -> Forces:
        """The state under horizontal forces and couples at the joints, by statics."""
        c, arch, chord = self.c, self.arch, self.chord
        thrusts_at, couples_at = (
            [c.zero if each is None else each for each in loads] for loads in (thrusts, couples)
        )
        turning = [
            c.calculate("C - T * y", C=couple, T=thrust, y=y)
            for couple, thrust, y in zip(couples_at, thrusts_at, arch.ys, strict=True)
        ]
        pushed, turned = c.total(thrusts_at), c.total(turning)
        lift = c.calculate("M / l", M=turned, l=chord.span)
        primary = Forces(c.zero, (c.calculate("-T", T=pushed), lift), [], [])
        fx, fy, moment = pushed, c.calculate("-A", A=lift), c.zero
        for bar, thrust, couple in zip(arch.bars, thrusts_at, couples_at, strict=False):
            fx, start = c.calculate("fx - T", fx=fx, T=thrust), c.calculate("M - C", M=moment, C=couple)
            moment = c.calculate("M + dy * fx - dx * fy", M=start, dx=bar.dx, dy=bar.dy, fx=fx, fy=fy)
            primary.forces.append((fx, fy))
            primary.moments.append((start, moment))
        return self._with_thrust(primary, self._closing_thrust(primary))

    def _with_thrust(self, primary: Forces, thrust: Number) -> Forces:
        c, chord = self.c, self.chord

        def added(force: Vector, sign: str) -> Vector:
            return c.calculate(f"f {sign} H", f=force[0], H=thrust), c.calculate(
                f"f {sign} H * t", f=force[1], H=thrust, t=chord.slope
            )

        moments = [
            (
                c.calculate("M - H * y", M=start, H=thrust, y=low),
                c.calculate("M - H * y", M=end, H=thrust, y=high),
            )
            for (start, end), (low, high) in zip(primary.moments, pairwise(chord.heights), strict=True)
        ]
        return Forces(
            thrust, added(primary.left, "+"), [added(force, "-") for force in primary.forces], moments
        )


class ByStatics(HLine):
    def __init__(self, chord: Chord) -> None:
        super().__init__(chord)
        c, arch = self.c, self.arch
        self.rise, hinge = chord.heights[arch.cut], arch.joints[arch.cut]
        if abs(c.value(self.rise)) < 1e-5 * arch.span:
            raise ProblemError("hinge", "is in line with the springings, so the arch is a mechanism")
        with c.stage(TRIANGLE):
            left, right = (
                c.calculate("x / f", x=x, f=self.rise)
                for x in (c.run(chord.ends[0], hinge), c.run(hinge, chord.ends[1]))
            )
            self.tips, corners = set_up(c, chord.feet, BeamLine((left, right), arch.cut))
            self.ordinates = [c.rise(c.origin, corner) for corner in corners]

    def _closing_thrust(self, primary: Forces) -> Number:
        return self.c.calculate("M / f", M=primary.moments[self.arch.cut][0], f=self.rise)


class ByElasticWeights(HLine):
    def __init__(self, chord: Chord, problem: TwoHingedProblem) -> None:
        super().__init__(chord)
        c, arch = self.c, self.arch
        with c.stage(WEIGHTS):
            strain = Strain(
                c, arch.bars, arch.cut, list(pairwise(chord.heights)), [(c.one, chord.slope)] * arch.count
            )
            self.weights = strain.whole_weights()
        with c.stage(DEFLECTIONS):
            shifts = [None, *(strain.stretch(index, 1, "-") for index in range(arch.count))]
            hung = Weights(self.weights, arch.joints, shifts)
            self.hung = hang_beyond(Direction(c, c.down), "H line", hung, None, (0.0, 0.2 * arch.span))
            vertices = self.hung.vertices
            closing = c.join(vertices[0], vertices[-1])
            self.on_closing = [c.meet(closing, vertical) for vertical in chord.verticals]
            deflections = [self.hung.moment(*ends) for ends in zip(self.on_closing, vertices, strict=True)]
        with c.stage(SPREAD):
            along = Direction(c, unit_vector(c, *chord.ends))
            edge = along.coordinates(chord.ends[1])[0] + 0.1 * arch.span
            room = edge, edge + 0.25 * arch.span
            self.turned = hang_beyond(
                along, "spread", Weights(self.weights, arch.joints), chord.ends[0], room
            )
            self.cuts = self.turned.outer_cuts(chord.ends[0])
            secant = c.calculate("s / l", s=c.distance(*chord.ends), l=chord.span)
            self.bending = c.calculate("M * k", M=self.turned.moment(*self.cuts), k=secant)
            self.stretch, self.tie = self._stretch(strain), c.zero
            if problem.tie:
                if arch.modulus is None:
                    raise ProblemError("E", "is missing; `tie` needs it")
                stiffness = c.given("tie.EA", problem.tie.stiffness)
                self.tie = c.calculate(
                    "E * l * k**3 / EA", E=arch.modulus, l=chord.span, k=secant, EA=stiffness
                )
            self.flexibility = c.total((self.bending, self.stretch, self.tie))
        with c.stage(DIVIDE):
            self.ordinates = [c.calculate("d / unit", d=each, unit=self.flexibility) for each in deflections]

    def _stretch(self, strain: Strain) -> Number:
        """How far axial strain moves B along the thrust."""
        c, total = self.c, self.c.zero
        for index in range(self.arch.count):
            x, y = strain.stretch(index, 0), strain.stretch(index, 1)
            if x is not None and y is not None:
                total = c.calculate("total + x + y * t", total=total, x=x, y=y, t=self.chord.slope)
        return total

    def _closing_thrust(self, primary: Forces) -> Number:
        c, arch = self.c, self.arch
        strain = Strain(c, arch.bars, arch.cut, primary.moments, primary.forces)
        work = [
            c.calculate("W * y", W=w, y=y)
            for w, y in zip(strain.whole_weights(), self.chord.heights, strict=True)
        ]
        return c.calculate("work / unit", work=c.total([*work, self._stretch(strain)]), unit=self.flexibility)

    def from_gap(self, gap: Number) -> Number:
        assert self.arch.modulus is not None
        return self.c.calculate("E * gap / unit", E=self.arch.modulus, gap=gap, unit=self.flexibility)
