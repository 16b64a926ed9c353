"""The displacement plan, and the lines for crown deflection and hinge rotation (chapter I, §8 to 11)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.arches.clamped.thrust_line import ClampedLoadCase
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.elastic_weights import DisplacementLine, Strain, Vector

CHANGES = Stage(
    "From the moments, find the change of angle at each joint, which is its elastic weight over $E$. "
    "From the forces and the temperature, find each bar's change of length.",
)
PLAN = Stage(
    "From each springing, for one bar after another, lay off its change of length along it, and then "
    "across it "
    "its length times the sum of the changes of angle. Each point's distance from $O$ is its joint's "
    "displacement."
)
UNIT_STATE = Stage(
    "Find the moments of the finished arch under this unit action, and share their areas over $I$ out to the "
    "joints: the weights $W$.",
)
MAXWELL = Stage(
    "From each springing, starting level, draw their funicular. By Maxwell's law this deflection line is the "
    "influence line."
)


class Chain(Struct):
    points: list[Point]  # the joints' displacements, from the springing on
    elbows: list[Point]  # where each change of length ends
    turn: Number  # at the cut


class DisplacementPlan:
    def __init__(self, state: ClampedLoadCase, modulus: Number) -> None:
        c, arch = state.c, state.arch
        self.c, self.state, self.modulus = c, state, modulus
        with c.stage(CHANGES):
            self.strain = Strain(c, arch.bars, arch.cut, state.bar_moments, state.forces)
        with c.stage(PLAN):
            self.left = self._chain(0, range(arch.cut), self.strain.weights.left)
            self.right = self._chain(
                1, range(arch.count - 1, arch.cut - 1, -1), self.strain.weights.right[::-1]
            )
            self.points = self.left.points + self.right.points[-2::-1]
            self.deflections = [c.rise(point, c.origin) for point in self.points]
            self.hinge_rotation = c.calculate("right - left", right=self.right.turn, left=self.left.turn)

    def _chain(self, end: int, bars: range, weights: Sequence[Number]) -> Chain:
        c, imposed, sign = self.c, self.state.imposed, "-" if end else "+"
        move = imposed.movements[end]
        points, elbows, turn = [c.point(move.x, move.y)], [], move.turn
        for index, weight in zip(bars, weights, strict=False):
            bar, stretches = (
                self.state.arch.bars[index],
                (self.strain.stretch(index, axis) for axis in (0, 1)),
            )
            turn = c.calculate(f"turn {sign} W / E", turn=turn, W=weight, E=self.modulus)
            x, y = (
                c.calculate(
                    f"0 {sign} (e * d + s / E)",
                    e=imposed.strain,
                    d=d,
                    s=c.zero if s is None else s,
                    E=self.modulus,
                )
                for d, s in zip((bar.dx, bar.dy), stretches, strict=True)
            )
            elbows.append(c.lay_off(points[-1], c.one, c.point(x, y)))
            start, tip = (bar.end, bar.start) if end else (bar.start, bar.end)
            points.append(c.lay_off(elbows[-1], turn, c.point(c.rise(tip, start), c.run(start, tip))))
        return Chain(
            points, elbows, c.calculate(f"turn {sign} W / E", turn=turn, W=weights[-1], E=self.modulus)
        )


class ReciprocalLine:
    """The arch's deflections under a unit load on the crown, or unit couples on the hinge's faces."""

    def __init__(self, state: ClampedLoadCase, modulus: Number, at_hinge_faces: bool) -> None:
        c, arch, axes = state.c, state.arch, state.axes
        with c.stage(UNIT_STATE):
            if at_hinge_faces:
                self.values = [
                    c.calculate("b - a", a=r.under_couple.left[-1], b=r.under_couple.right[0])
                    for r in axes.redundants
                ]
            else:
                self.values = [each.under_load.left[-1] for each in axes.redundants]
            thrust, lift = self.values[:2]
            force = (
                c.calculate("-X * k", X=thrust, k=axes.cosine),
                c.calculate("Y - X * s", X=thrust, Y=lift, s=axes.sine),
            )
            left: Vector = force if at_hinge_faces else (force[0], c.calculate("fy - 1", fy=force[1]))
            forces = [left] * arch.cut + [force] * (arch.count - arch.cut)
            at_cut = (
                c.constant(-1) if at_hinge_faces else state.moment_about(arch.joints[arch.cut], self.values)
            )
            self.moments = state.moments_by_statics(forces, at_cut, [None] * (arch.count + 1))
            strain = Strain(c, arch.bars, arch.cut, self.moments, forces)
        with c.stage(MAXWELL):
            name = "hinge rotation line" if at_hinge_faces else "crown deflection line"
            self.line = DisplacementLine(strain, axes.down, name, 0.15 * arch.span)
            self.ordinates = [c.calculate("d / E", d=d, E=modulus) for d in self.line.ordinates.at_joints]
