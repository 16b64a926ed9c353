"""The spans as simple beams: their elastic weights, U and O verticals, and characteristic points.

Ostenfeld lays off the hogging moments X upward. Here they go downward, with the simple-beam
moments, so that a point's height is the bending moment, on the tension side.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from msgspec import Struct

from constructions.beams.continuous.characteristic_points import characteristic_height
from constructions.beams.shared.beam import Bay, Node
from constructions.beams.shared.moment_funicular import ClosingSide, MomentFunicular, straight_between_loads
from graphic_statics.drafting.quantities import round_up
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.diagram import Piece
from graphic_statics.primitives.moment_area import Strip, weigh
from graphic_statics.primitives.parallel_forces import Chain, Direction, Weights, hang_beyond

UNIT_MOMENTS = Stage(
    "For a moment of 1 at each end of a span, divide the triangle of moments by $EI$. Each strip of that "
    "area is "
    "an elastic weight, at its centroid.",
)
U_FROM_WEIGHTS = Stage("Draw the weights' funicular. Its outer sides meet on the $U$ vertical of that end.")
U_AND_O = Stage(
    "Draw the $U$ verticals, at the third points if $EI$ is uniform. On the two beside an inner support "
    "lay off "
    "their elastic weights $w$ crosswise; the join cuts the axis on the $O$ vertical."
)
Z_AND_Y = Stage(
    "Beside a support of flexibility $τ$, divide its distance from each $U$ vertical as $w$ to $τ$: "
    "the $Z$ vertical on its left, the $Y$ vertical on its right."
)
CHARACTERISTIC = Stage(
    "Lay off the simple-beam moments, and the characteristic points $S'$, $S''$: each end rotation over its "
    "elastic weight. $S'S''$ cuts the $O$ vertical in $O$.",
)
CARRY_OVER = Stage(
    "Lay off the support moments from the first plate, divided by $H$, and join them: the closing line $s$."
)


class End(Struct, gc=False):
    """A span's end, with the verticals and the characteristic point beside it."""

    node: Node
    foot: Point
    weight: Number
    u_foot: Point
    u_vertical: Line
    height: Number
    characteristic: Point
    # The foot of the Z or Y vertical, if the support turns elastically.
    step_foot: Point | None = None
    strips: Sequence[Strip] = ()  # the weights and their funicular, where EI varies
    chain: Chain | None = None


class Span(Struct, gc=False):
    bay: Bay
    length: Number
    left: End
    right: End

    @property
    def number(self) -> int:
        return self.right.node.number


class Joint(Struct, gc=False):
    """An inner support, with the ends of its two spans and its O vertical."""

    before: End
    after: End
    weight_tips: tuple[Point, Point]
    o_foot: Point
    o_vertical: Line


class Spans(list[Span]):
    def __init__(self, funicular: MomentFunicular) -> None:
        c, beam = funicular.c, funicular.beam
        self.c, self.beam, self.funicular = c, beam, funicular
        self._thirds = c.calculate("1 / 3"), c.calculate("2 / 3")
        self._feet = {node.number: c.point(node.station.x, c.zero) for node in beam.supports}
        self.overhang_sides = {
            n: self._overhang_side(bay) for n, bay in enumerate(beam.bays) if bay.is_overhang
        }
        with c.stage(UNIT_MOMENTS), c.stage(U_FROM_WEIGHTS), c.stage(U_AND_O), c.stage(Z_AND_Y):
            super().__init__(self._span(bay) for bay in beam.bays if not bay.is_overhang)

    def _overhang_side(self, bay: Bay) -> ClosingSide:
        line = self.funicular.outer_side(bay.left if bay.left.bearing is None else bay.right)
        return ClosingSide(
            line, *(self.c.meet(line, node.station.vertical) for node in (bay.left, bay.right))
        )

    def _span(self, bay: Bay) -> Span:
        c, beam, feet = self.c, self.beam, (self._feet[bay.left.number], self._feet[bay.right.number])
        length, ends = c.run(*feet), []
        is_uniform = beam.stiffness.is_uniform(bay.fields)
        weight = c.calculate("l / (2 * EI)", l=length, EI=beam.stiffness.of_field[bay.left.index])
        simple = [] if is_uniform else self._simple_beam_weights(bay)
        for near, far, foot, third in zip(
            (bay.left, bay.right), (bay.right, bay.left), feet, self._thirds, strict=True
        ):
            strips: list[Strip] = []
            chain = None
            if is_uniform:
                u_foot, height = (
                    c.divide(*feet, third),
                    characteristic_height(c, beam, bay, near, length, weight),
                )
            else:
                strips, chain = self._hang_unit_moments(bay, near, far)
                weight = chain.direction.offset(c.origin, chain.corners[-1])
                u_foot = c.meet(c.parallel(c.y_axis, c.meet(chain.sides[0], chain.sides[-1])), c.x_axis)
                height = c.calculate(
                    "turn / weight", turn=self._end_rotation(simple, near, far), weight=weight
                )
            if near.settlement != c.zero or far.settlement != c.zero:
                sunk = {"far": far.settlement, "near": near.settlement}
                height = c.calculate(
                    "S + (far - near) / l / weight", S=height, l=length, weight=weight, **sunk
                )
            end = End(
                near,
                foot,
                weight,
                u_foot,
                c.parallel(c.y_axis, u_foot),
                height,
                c.lay_off(u_foot, height, c.down),
                None,
                strips,
                chain,
            )
            if near.turning is not None and near.turning != c.zero:
                end.step_foot = c.divide(
                    foot, u_foot, c.calculate("w / (w + turning)", w=weight, turning=near.turning)
                )
            ends.append(end)
        return Span(bay, length, *ends)

    def _simple_beam_weights(self, bay: Bay) -> list[Strip]:
        beam, chord = self.beam, self.funicular.chord(bay)
        return [
            weigh(self.c, beam.stiffness.curvature(index, piece))
            for index in bay.fields
            for piece in straight_between_loads(beam, index, self.funicular.moments_against(chord, index))
        ]

    def _end_rotation(self, strips: Sequence[Strip], near: Node, far: Node) -> Number:
        """The reaction of the moment area, taken as a load."""
        turn, ends = self.c.zero, {"near": near.station.x, "far": far.station.x}
        for strip in strips:
            turn = self.c.calculate(
                "turn + (A * (x - far) + r) / (near - far)",
                turn=turn,
                A=strip.area,
                x=strip.centroid,
                r=strip.remainder,
                **ends,
            )
        return turn

    def _hang_unit_moments(self, bay: Bay, near: Node, far: Node) -> tuple[list[Strip], Chain]:
        c, strips = self.c, []
        for index in bay.fields:
            xs = self.beam.stations[index].x, self.beam.stations[index + 1].x
            ordinates = [
                c.calculate("(x - far) / (near - far)", x=x, near=near.station.x, far=far.station.x)
                for x in xs
            ]
            strips.append(
                weigh(c, self.beam.stiffness.curvature(index, Piece(*xs, ordinates), with_temperature=False))
            )
        weights = Weights(
            [strip.area for strip in strips], [c.point(strip.centroid, c.zero) for strip in strips]
        )
        total, name = (
            sum(c.value(strip.area) for strip in strips),
            f"weights {'after' if near is bay.left else 'before'} support {near.number}",
        )
        return strips, hang_beyond(Direction(c, c.down), name, weights, None, (0.0, 1.0), round_up(total / 3))

    @cached_property
    def joints(self) -> list[Joint]:
        c, joints = self.c, []
        with c.stage(U_AND_O):
            for before, after in ((left.right, right.left) for left, right in pairwise(self)):
                tips = (
                    c.lay_off(before.u_foot, after.weight, c.up),
                    c.lay_off(after.u_foot, before.weight, c.down),
                )
                foot = c.meet(c.join(*tips), c.x_axis)
                joints.append(Joint(before, after, tips, foot, c.parallel(c.y_axis, foot)))
        return joints

    def outer_corner(self, end: End) -> Point:
        """At an outer support, the point of the moment that an overhang has there."""
        c, node = self.c, end.node
        if node.index in (0, len(self.beam.fields)):
            return end.foot
        is_left = node is self.beam.supports[0]
        corner = (
            self.overhang_sides[0].right if is_left else self.overhang_sides[len(self.beam.bays) - 1].left
        )
        return c.lay_off(end.foot, self.funicular.moment(self.funicular.point_at(node.index), corner), c.up)

    def on_funicular(self, closing: Sequence[ClosingSide]) -> list[ClosingSide]:
        c, funicular = self.c, self.funicular
        corners: dict[Point, Point] = {}
        sides = []
        with c.stage(CARRY_OVER):
            for span, side in zip(self, closing, strict=True):
                for end, tip in ((span.left, side.left), (span.right, side.right)):
                    if tip not in corners:
                        ordinate = c.calculate("M / H", M=c.rise(end.foot, tip), H=funicular.distance)
                        corners[tip] = c.lay_off(funicular.point_at(end.node.index), ordinate, c.up)
                left, right = corners[side.left], corners[side.right]
                sides.append(ClosingSide(c.join(left, right), left, right))
        for number, side in self.overhang_sides.items():
            sides.insert(number, side)
        return sides


def is_fixed(end: End) -> bool:
    return end.node.bearing is not None and end.node.bearing.fixed
