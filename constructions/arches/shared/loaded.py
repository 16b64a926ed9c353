"""Any arch under its loads, once its pole is known: force polygon, thrust line, moments and reactions."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives.elastic_weights import Vector

Side: TypeAlias = tuple[Point, Point]  # of a thrust line: its ends, over the joints of its bar

LOADS = Stage(
    do=_("Share the loads out to the joints by the lever rule, and lay them off in order."),
    why=_(
        "The deck brings its loads to the arch only at the joints. Laid end to end, they leave a corner "
        "between them for each bar."
    ),
)
THRUST_LINE = Stage(
    do=_("From the crown outward, draw each side of the thrust line parallel to its ray."),
    why=_("Each ray is the force in one bar, and its side is the line on which that force acts."),
)
MOMENTS = Stage(
    do=_(
        "At each joint measure the height $e$ of the thrust line above the axis. Times the horizontal "
        "thrust $H$, it is the bending moment."
    ),
    why=_("Straight above a joint, only the horizontal part of a bar's force has a lever about that joint."),
)
STATICS = Stage(
    do=_(
        "Draw the rays, which are the forces $F$ in the bars. They are too steep for a thrust line, so sum "
        "the moments from the crown outward."
    ),
    why=_("From one end of a bar to the other, the moment changes by that of the bar's force about it."),
)
GIVEN_POLE_TASK = _("From the pole $Ω$, draw the arch's thrust line, and find the largest bending moment.")

_HEIGHT = Formula("M / H", _("$e$ = $M$/$H$ at the crown"))
_JUMP = _("at a load $T$ or a couple $C$, $H$·$e$ changes by $C$ alone")
_ALONG_BAR = "Δ$M$ = $F_x$·Δ$y$ − $F_y$·Δ$x$"
_LEAST_THRUST = 0.02  # of the forces' size; with less, the thrust line leaves the sheet


def path_of(sides: Sequence[Side]) -> list[Point]:
    return list(dict.fromkeys(point for side in sides for point in side))


class LoadedArch:
    def __init__(self, arch: Arch) -> None:
        self.c = c = arch.c
        self.arch = arch
        with c.stage(LOADS):
            self.corners = [c.origin]
            for downward, thrust in zip(arch.downward, arch.thrusts, strict=True):
                corner = c.lay_off(self.corners[-1], downward, c.down)
                self.corners.append(corner if thrust is None else c.lay_off(corner, thrust, c.right))

    def hang_from(self, pole: Point, at_cut: Number, other_couples: Sequence[Number] = ()) -> None:
        """`at_cut` is the moment just right of the crown."""
        c, arch = self.c, self.arch
        self.pole = pole
        self.forces = [self.force_from(pole, corner) for corner in self.corners[1:-1]]
        sizes = [abs(complex(*c.position(point))) for point in (pole, *self.corners)]
        couples = [c.value(each) for each in (*arch.couples, *other_couples) if each is not None]
        self.force_size = max(sizes + [abs(each) / arch.span for each in couples]) or 1.0
        self.thrust_line: list[Side] = []
        if min(abs(c.value(force[0])) for force in self.forces) > _LEAST_THRUST * self.force_size:
            with c.stage(THRUST_LINE):
                self.thrust_line = self.draw_through(pole, at_cut)
            with c.stage(MOMENTS):
                self.bar_moments = [self._read_moments(index) for index in range(arch.count)]
        else:
            with c.stage(STATICS):
                self.bar_moments = self.moments_by_statics(self.forces, at_cut, arch.couples)
        self.moments = [*(ends[0] for ends in self.bar_moments), self.bar_moments[-1][1]]
        all_moments = (c.value(moment) for ends in self.bar_moments for moment in ends)
        self.moment_size = size_of(all_moments, 10 * self.force_size * arch.span)
        first, last = (arch.couples[end] or c.zero for end in (0, -1))
        self.reactions = (
            [*self.force_from(c.origin, pole), c.calculate("-M - C", M=self.moments[0], C=first)],
            [*self.force_from(pole, self.corners[-1]), c.calculate("M - C", M=self.moments[-1], C=last)],
        )

    def force_from(self, head: Point, tail: Point) -> Vector:
        return self.c.run(tail, head), self.c.rise(tail, head)

    def _from_the_crown(self) -> Iterator[tuple[int, range]]:
        """For each half, the way along x, and its bars in that order."""
        yield 1, range(self.arch.cut, self.arch.count)
        yield -1, range(self.arch.cut - 1, -1, -1)

    def _is_passed(self, joint: int, way: int) -> bool:
        """Both halves start just right of the crown, so only the left one passes its loads."""
        return joint != self.arch.cut or way < 0

    def draw_through(self, pole: Point, at_cut: Number) -> list[Side]:
        """The thrust line of a pole. The moment is that just right of the cut."""
        c, arch = self.c, self.arch
        sides: dict[int, Side] = {}
        start = arch.joints[arch.cut]
        if at_cut != c.zero:
            height = c.calculate(_HEIGHT, M=at_cut, H=c.run(pole, self.corners[arch.cut + 1]))
            start = c.lay_off(start, height, c.up)
        for way, bars in self._from_the_crown():
            point = start
            for index in bars:
                joint = index if way > 0 else index + 1
                jumps = arch.thrusts[joint] is not None or arch.couples[joint] is not None
                if jumps and self._is_passed(joint, way):
                    point = self._past_joint(pole, point, joint, way)
                side = c.parallel(c.join(pole, self.corners[index + 1]), point)
                end = c.meet(side, c.vertical(arch.xs[joint + way]))
                sides[index] = (point, end) if way > 0 else (end, point)
                point = end
        return [sides[index] for index in range(arch.count)]

    def _past_joint(self, pole: Point, point: Point, joint: int, way: int) -> Point:
        """A horizontal load or a couple makes the thrust line jump."""
        c, arch = self.c, self.arch
        before, after = (c.run(pole, corner) for corner in self.corners[joint : joint + 2][::way])
        height = c.calculate(
            Formula(f"(H * e - {way} * C) / onward", _JUMP),
            H=before,
            e=c.rise(arch.joints[joint], point),
            C=arch.couples[joint] or c.zero,
            onward=after,
        )
        return c.lay_off(arch.joints[joint], height, c.up)

    def _read_moments(self, index: int) -> Vector:
        c = self.c
        thrust = c.run(self.pole, self.corners[index + 1])
        ends = zip(self.arch.joints[index : index + 2], self.thrust_line[index], strict=True)
        start, end = (c.scaled(c.rise(joint, point), thrust) for joint, point in ends)
        return start, end

    def moments_by_statics(
        self, forces: Sequence[Vector], at_cut: Number, couples: Sequence[Number | None]
    ) -> list[Vector]:
        c, arch = self.c, self.arch
        moments: dict[int, Vector] = {}
        for way, bars in self._from_the_crown():
            moment = at_cut
            along_bar = Formula(f"M + {way} * (dy * fx - dx * fy)", _ALONG_BAR)
            for index in bars:
                joint = index if way > 0 else index + 1
                if (couple := couples[joint]) is not None and self._is_passed(joint, way):
                    moment = c.calculate(f"M - {way} * C", M=moment, C=couple)
                bar = arch.bars[index]
                fx, fy = forces[index]
                onward = c.calculate(along_bar, M=moment, dx=bar.dx, dy=bar.dy, fx=fx, fy=fy)
                moments[index] = (moment, onward) if way > 0 else (onward, moment)
                moment = onward
        return [moments[index] for index in range(arch.count)]
