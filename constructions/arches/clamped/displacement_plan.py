"""The displacement plan (chapter I, §8; Abb. 24 and 25)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.arches.clamped import wording
from constructions.arches.clamped.thrust_line import ClampedLoadCase
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.elastic_weights import Strain

_TURN = "$θ$ = Σ$W$/$E$"
_LENGTHENING = "Δ$s$/$E$ + $ε$·$s$"


class Chain(Struct):
    points: list[Point]  # the joints' displacements, from the springing on
    elbows: list[Point]  # where each change of length ends
    turn: Number  # at the cut


class DisplacementPlan:
    def __init__(self, loaded: ClampedLoadCase, modulus: Number) -> None:
        self.c = c = loaded.c
        self._loaded, self._modulus = loaded, modulus
        arch = loaded.arch
        with c.stage(wording.CHANGES):
            self._strain = Strain(c, arch.bars, arch.cut, loaded.bar_moments, loaded.forces)
        self.left = self._chain(1, range(arch.cut), self._strain.weights.left)
        self.right = self._chain(
            -1, range(arch.count - 1, arch.cut - 1, -1), self._strain.weights.right[::-1]
        )
        self.points = self.left.points + self.right.points[-2::-1]
        self.deflections = [c.rise(point, c.origin) for point in self.points]
        self.hinge_rotation = c.calculate("right - left", right=self.right.turn, left=self.left.turn)
        self.size = size_of((abs(complex(*c.position(point))) for point in self.points), self._usual_size())

    def _usual_size(self) -> float:
        """Beside it, displacements may be only rounding."""
        c, loaded = self.c, self._loaded
        under_unit_force = max(abs(c.value(each)) for each in loaded.lines.y.vertical.ordinates.at_joints)
        return 10 * loaded.force_size * under_unit_force / c.value(self._modulus)

    def _chain(self, way: int, bars: range, weights: Sequence[Number]) -> Chain:
        """From the left springing (1) or from the right one (-1)."""
        c = self.c
        move = self._loaded.imposed.springings[0 if way > 0 else 1]
        with c.stage(wording.CHANGES):
            turns = [move.turn]
            for weight in weights:
                turning = Formula(f"turn + {way} * W / E", _TURN)
                turns.append(c.calculate(turning, turn=turns[-1], W=weight, E=self._modulus))
            changes = [self._change_of_length(index, way) for index in bars]
        with c.stage(wording.PLAN):
            chain = Chain([c.point(move.x, move.y)], [], turns[-1])
            for index, change, turn in zip(bars, changes, turns[1:], strict=False):
                bar = self._loaded.arch.bars[index]
                near, far = (bar.start, bar.end)[::way]
                across = c.point(c.rise(far, near), c.run(near, far))
                chain.elbows.append(c.lay_off(chain.points[-1], c.one, change))
                chain.points.append(c.lay_off(chain.elbows[-1], turn, across))
        return chain

    def _change_of_length(self, index: int, way: int) -> Point:
        c, loaded = self.c, self._loaded
        bar = loaded.arch.bars[index]
        lengthening = Formula(f"0 + {way} * (e * d + s / E)", _LENGTHENING)
        x, y = (
            c.calculate(
                lengthening,
                e=loaded.imposed.strain,
                d=d,
                s=self._strain.stretch(index, axis) or c.zero,
                E=self._modulus,
            )
            for axis, d in enumerate((bar.dx, bar.dy))
        )
        return c.point(x, y)
