"""Any arch under its loads, once its pole is known: force polygon, thrust line, moments and reactions."""

from collections.abc import Sequence

from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.elastic_weights import Vector

LOADS = Stage("Share the loads out to the joints by the lever rule, and lay them off in order.")
THRUST_LINE = Stage(
    "From the crown outward draw each side of the thrust line parallel to its ray. "
    "Its height above the axis, times the horizontal thrust, is the moment."
)
STATICS = Stage(
    (
        "The rays are the forces in the bars. They are too steep for a thrust line, so the moments are "
        "summed from them."
    ),
)

_LEAST_THRUST = 0.02  # of the forces' size; with less, the thrust line leaves the sheet


class LoadedArch:
    def __init__(self, arch: Arch) -> None:
        c = arch.c
        self.c, self.arch = c, arch
        with c.stage(LOADS):
            self.corners = [c.origin]
            for downward, thrust in zip(arch.downward, arch.thrusts, strict=True):
                corner = c.lay_off(self.corners[-1], downward, c.down)
                self.corners.append(corner if thrust is None else c.lay_off(corner, thrust, c.right))

    def hang_from(self, pole: Point, at_cut: Number, other_couples: Sequence[Number] = ()) -> None:
        """`at_cut` is the moment just right of the crown."""
        c, arch, self.pole = self.c, self.arch, pole
        self.forces = [self.force_from(self.pole, corner) for corner in self.corners[1:-1]]
        sizes = [abs(complex(*c.position(point))) for point in (self.pole, *self.corners)]
        couples = [
            abs(c.value(each)) / arch.span for each in (*arch.couples, *other_couples) if each is not None
        ]
        self.force_size = max(sizes + couples) or 1.0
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

    def force_from(self, head: Point, tail: Point) -> Vector:
        return self.c.run(tail, head), self.c.rise(tail, head)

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
