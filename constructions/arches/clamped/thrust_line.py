"""An arch under its loads: redundants, force polygon, thrust line and moments (chapter I, §3 to 5)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.arches.clamped.x_and_y_lines import ConjugateAxes
from constructions.arches.shared.loaded import LoadedArch
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point

THREE_HINGED = Stage(
    "A trial funicular's closing lines cut the load line in $D$ and $E$. Parallels through these to $AG$ "
    "and $GB$ "
    "meet in the pole $Ω_3$ of the thrust line through the three points."
)
REDUNDANTS = Stage(
    "Sum each load times its ordinate of the $X$ and $Y$ lines, and add what imposed movements cause. "
    "Laid off from the corner of the crown, they give the pole $Ω$.",
)


class Movement(Struct):
    """A springing's, to the right, upward and counter-clockwise."""

    x: Number
    y: Number
    turn: Number


class Imposed:
    """Temperature, shrinkage and the abutments' movements, and the gaps that they open at the origin."""

    def __init__(self, axes: ConjugateAxes) -> None:
        c, arch, problem = axes.c, axes.arch, axes.problem
        self.c, self.axes = c, axes
        self.gaps: dict[str, tuple[Number, Number, Number]] = {}
        self.range_gap = None
        strains = []
        if problem.temperature:
            expansion = c.given("temperature.expansion", problem.temperature.expansion)
            change, spread = (
                c.given(f"temperature.{key}", getattr(problem.temperature, key))
                for key in ("change", "range")
            )
            strains.append(c.calculate("a * t", a=expansion, t=change))
            self.gaps["temperature"] = self._gap_from_strain(strains[-1])
            self.range_gap = self._gap_from_strain(c.calculate("a * t", a=expansion, t=spread))
        if problem.shrinkage:
            strains.append(c.calculate("-s", s=c.given("shrinkage", problem.shrinkage)))
            self.gaps["shrinkage"] = self._gap_from_strain(strains[-1])
        self.strain = c.total(strains)
        self.movements = [
            Movement(
                c.given("spread", problem.spread) if end else c.zero,
                c.calculate("-s", s=c.given(f"settlement[{end}]", problem.settlement[end])),
                c.given(f"rotation[{end}]", problem.rotation[end]),
            )
            for end in (0, 1)
        ]
        if problem.spread or any(problem.settlement) or any(problem.rotation):
            left, right = (
                self._carried(move, end)
                for move, end in zip(self.movements, arch.joints[:: arch.count], strict=True)
            )
            x, y, turn = (c.calculate("a - b", a=a, b=b) for a, b in zip(left, right, strict=True))
            self.gaps["abutments"] = x, y, turn
        else:
            for move in self.movements:
                c.keep_order(c.largest_size([move.x, move.y, move.turn]), c.zero, 0.0)

    def _gap_from_strain(self, strain: Number) -> tuple[Number, Number, Number]:
        c, joints = self.c, self.axes.arch.joints
        x, y = (
            c.calculate("e * d", e=strain, d=measure(joints[0], joints[-1])) for measure in (c.run, c.rise)
        )
        return x, y, c.zero

    def _carried(self, move: Movement, springing: Point) -> tuple[Number, Number, Number]:
        c, origin = self.c, self.axes.origin
        x = c.calculate("x - turn * dy", x=move.x, turn=move.turn, dy=c.rise(springing, origin))
        return (
            x,
            c.calculate("y + turn * dx", y=move.y, turn=move.turn, dx=c.run(springing, origin)),
            move.turn,
        )


class ClampedLoadCase(LoadedArch):
    def __init__(self, axes: ConjugateAxes) -> None:
        c, arch = axes.c, axes.arch
        super().__init__(arch)
        self.axes = axes
        with c.stage(THREE_HINGED), c.stage(REDUNDANTS):
            self.imposed = Imposed(axes)
            self.causes = self.by_cause(axes)
            self.values = [c.total(each) for each in zip(*self.causes.values(), strict=True)]
            self.before_lift = c.lay_off(
                self.corners[arch.cut + 1], c.calculate("-X", X=self.values[0]), axes.direction
            )
            pole = c.lay_off(self.before_lift, self.values[1], c.up)
        self.hang_from(pole, self.moment_about(arch.joints[arch.cut], self.values), self.values[2:])

    def by_cause(self, axes: ConjugateAxes) -> dict[str, list[Number]]:
        causes = {"loads": [each.from_loads() for each in axes.redundants]}
        return causes | {
            name: [each.from_gap(gap) for each in axes.redundants] for name, gap in self.imposed.gaps.items()
        }

    def moment_about(self, point: Point, values: Sequence[Number]) -> Number:
        """The moment that some values of the redundants have about a point."""
        terms = zip(self.axes.redundants, values, strict=True)
        return self.c.total(
            [self.c.calculate("X * arm", X=value, arm=each.moment_about(point)) for each, value in terms]
        )
