"""An arch under its loads: redundants, force polygon, thrust line and moments (chapter I, §3 to 5)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.arches.redundants import ConjugateAxes
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.sheets import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.elastic_weights import Vector

LOADS = Stage("Share the loads out to the joints by the lever rule, and lay them off in order.")
THREE_HINGED = Stage(
    "A trial funicular's closing lines cut the load line in $D$ and $E$. Parallels through these to $AG$ "
    "and $GB$ "
    "meet in the pole $Ω_3$ of the thrust line through the three points."
)
REDUNDANTS = Stage(
    "Sum each load times its ordinate of the $X$ and $Y$ lines, and add what imposed movements cause. "
    "Laid off from the corner of the crown, they give the pole $Ω$.",
    calculated=True,
)
THRUST_LINE = Stage(
    "From the crown outward draw each side of the thrust line parallel to its ray. "
    "Its height above the axis, times the horizontal thrust, is the moment."
)
STATICS = Stage(
    (
        "The rays are the forces in the bars. They are too steep for a thrust line, so the moments are "
        "summed from them."
    ),
    calculated=True,
)

_LEAST_THRUST = 0.02  # of the forces' size; with less, the thrust line leaves the sheet


class Movement(Struct):
    """A springing's, to the right, upward and counter-clockwise."""

    x: Number
    y: Number
    turn: Number


class Imposed:
    """Temperature, shrinkage and the abutments' movements, and the gaps that they open at the origin."""

    def __init__(self, axes: ConjugateAxes) -> None:
        c, arch, problem = axes.c, axes.arch, axes.arch.problem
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


class State:
    def __init__(self, axes: ConjugateAxes) -> None:
        c, arch = axes.c, axes.arch
        self.c, self.axes, self.arch = c, axes, arch
        with c.stage(LOADS):
            self.corners = [c.origin]
            for downward, thrust in zip(arch.downward, arch.thrusts, strict=True):
                corner = c.lay_off(self.corners[-1], downward, c.down)
                self.corners.append(corner if thrust is None else c.lay_off(corner, thrust, c.right))
        with c.stage(THREE_HINGED), c.stage(REDUNDANTS):
            self.imposed = Imposed(axes)
            self.causes = self.by_cause(axes)
            self.values = [c.total(each) for each in zip(*self.causes.values(), strict=True)]
            self.before_lift = c.lay_off(
                self.corners[arch.cut + 1], c.calculate("-X", X=self.values[0]), axes.direction
            )
            self.pole = c.lay_off(self.before_lift, self.values[1], c.up)
        self.forces = [self.force_from(self.pole, corner) for corner in self.corners[1:-1]]
        sizes = [abs(complex(*c.position(point))) for point in (self.pole, *self.corners)]
        couples = [
            abs(c.value(each)) / arch.span for each in (*arch.couples, *self.values[2:]) if each is not None
        ]
        self.force_size = max(sizes + couples) or 1.0
        at_cut = self.moment_about(arch.joints[arch.cut], self.values)
        self.thrust_line: list[tuple[Point, Point]] = []
        if min(abs(c.value(fx)) for fx, _ in self.forces) > _LEAST_THRUST * self.force_size:
            with c.stage(THRUST_LINE):
                self.thrust_line = self.draw_through(self.pole, at_cut)
                self.bar_moments = [self._read_moments(index) for index in range(arch.count)]
        else:
            with c.stage(STATICS):
                self.bar_moments = self.moments_by_statics(self.forces, at_cut, arch.couples)
        self.moments = [*(start for start, _ in self.bar_moments), self.bar_moments[-1][1]]
        self.moment_size = size_of(
            (c.value(m) for ends in self.bar_moments for m in ends), 10 * self.force_size * arch.span
        )
        first, last = (c.zero if arch.couples[end] is None else arch.couples[end] for end in (0, -1))
        assert first is not None and last is not None
        self.reactions = (
            [*self.force_from(c.origin, self.pole), c.calculate("-M - C", M=self.moments[0], C=first)],
            [*self.force_from(self.pole, self.corners[-1]), c.calculate("M - C", M=self.moments[-1], C=last)],
        )

    def by_cause(self, axes: ConjugateAxes) -> dict[str, list[Number]]:
        causes = {"loads": [each.from_loads() for each in axes.redundants]}
        return causes | {
            name: [each.from_gap(gap) for each in axes.redundants] for name, gap in self.imposed.gaps.items()
        }

    def force_from(self, head: Point, tail: Point) -> Vector:
        return self.c.run(tail, head), self.c.rise(tail, head)

    def moment_about(self, point: Point, values: Sequence[Number]) -> Number:
        """The moment that some values of the redundants have about a point."""
        terms = zip(self.axes.redundants, values, strict=True)
        return self.c.total(
            [self.c.calculate("X * arm", X=value, arm=each.moment_about(point)) for each, value in terms]
        )

    def draw_through(self, pole: Point, at_cut: Number) -> list[tuple[Point, Point]]:
        """The ends of each bar's side, over its joints. The moment is that just right of the cut."""
        c, arch = self.c, self.arch
        sides: dict[int, tuple[Point, Point]] = {}
        start = c.lay_off(
            arch.joints[arch.cut],
            c.calculate("M / H", M=at_cut, H=c.run(pole, self.corners[arch.cut + 1])),
            c.up,
        )
        for bars, way in ((range(arch.cut, arch.count), 1), (range(arch.cut - 1, -1, -1), -1)):
            point = start
            for index in bars:
                joint = index if way > 0 else index + 1
                if (joint != arch.cut or way < 0) and (
                    arch.thrusts[joint] is not None or arch.couples[joint] is not None
                ):
                    point = self._past_joint(pole, point, joint, way)
                side = c.parallel(c.join(pole, self.corners[index + 1]), point)
                end = c.meet(side, c.vertical(arch.xs[joint + way]))
                sides[index], point = (point, end) if way > 0 else (end, point), end
        return [sides[index] for index in range(arch.count)]

    def _past_joint(self, pole: Point, point: Point, joint: int, way: int) -> Point:
        """A horizontal load or a couple makes the thrust line jump."""
        c, arch, couple = self.c, self.arch, self.arch.couples[joint]
        before, after = (c.run(pole, corner) for corner in self.corners[joint : joint + 2][::way])
        height = c.rise(arch.joints[joint], point)
        moved = c.calculate(
            f"(H * y - {way} * C) / onward",
            H=before,
            y=height,
            C=c.zero if couple is None else couple,
            onward=after,
        )
        return c.lay_off(arch.joints[joint], moved, c.up)

    def _read_moments(self, index: int) -> Vector:
        c, ends = self.c, zip(self.arch.joints[index : index + 2], self.thrust_line[index], strict=True)
        start, end = (
            c.calculate("-fx * y", fx=self.forces[index][0], y=c.rise(joint, point)) for joint, point in ends
        )
        return start, end

    def moments_by_statics(
        self, forces: Sequence[Vector], at_cut: Number, couples: Sequence[Number | None]
    ) -> list[Vector]:
        c, arch = self.c, self.arch
        moments: dict[int, Vector] = {}
        for bars, way in ((range(arch.cut, arch.count), 1), (range(arch.cut - 1, -1, -1), -1)):
            moment = at_cut
            for index in bars:
                joint, bar, (fx, fy) = index if way > 0 else index + 1, arch.bars[index], forces[index]
                if (couple := couples[joint]) is not None and (joint != arch.cut or way < 0):
                    moment = c.calculate(f"M - {way} * C", M=moment, C=couple)
                onward = c.calculate(
                    f"M + {way} * (dy * fx - dx * fy)", M=moment, dx=bar.dx, dy=bar.dy, fx=fx, fy=fy
                )
                moments[index], moment = (moment, onward) if way > 0 else (onward, moment), onward
        return [moments[index] for index in range(arch.count)]
