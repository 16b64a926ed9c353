"""Fidler's closing line for a beam on rigid supports (Ostenfeld 1905, section I, Abb. 2 and 3).

Ostenfeld lays off the hogging moments X upward. Here they go downward, with the simple-beam
moments, so that the figure agrees with a moment diagram on the tension side.
"""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from constructions.beams.beam import Bay, Node
from constructions.beams.moment_funicular import ClosingSide, MomentFunicular
from constructions.continuous_beam.characteristic_points import characteristic_height
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.sheets import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.homology import Homology, LineImage

U_AND_O = Stage(
    "Draw the $U$ verticals at the third points. On the two beside an inner support lay off the spans' "
    "elastic weights $l$/2$EI$ crosswise; their join cuts the axis on the $O$ vertical."
)
J_VERTICALS = Stage(
    "Any line from $J°$ cuts $U'$ in $T'$, and the support's vertical in $t$. $T'O°$ cuts $U''$ in $T''$, "
    "and $tT''$ cuts the axis in the next $J°$."
)
CHARACTERISTIC = Stage(
    "Lay off the simple-beam moments, and the characteristic points $S'$, $S''$: each end rotation over the "
    "span's elastic weight. $S'S''$ cuts the $O$ vertical in $O$.",
    calculated=True,
)
J_POINTS = Stage(
    "Start from the known moment at the left end, or from $S''$ beside a fixed support. "
    "Project each point $J$ through $O$ onto the next $J$ vertical."
)
CLOSING = Stage(
    "From the right end, draw the closing line back through the points $J$. "
    "It cuts off the support moments at $a$."
)
CARRY_OVER = Stage(
    "Lay off the support moments from Fidler's construction, divided by $H$, and join them: "
    "the closing line $s$."
)


class End(Struct, gc=False):
    """A span's end, with the U vertical and the characteristic point beside it."""

    node: Node
    foot: Point
    u_foot: Point
    u_vertical: Line
    height: Number
    characteristic: Point


class Span(Struct, gc=False):
    bay: Bay
    weight: Number
    left: End
    right: End


class Joint(Struct, gc=False):
    """An inner support that the beam is free to turn on."""

    weight_tips: tuple[Point, Point]
    feet: Homology  # carries the fixed verticals: its centre is O°
    sides: Homology  # carries the closing line from one span to the next: its centre is O


class FixedPoint(Struct, gc=False):
    """The point of a span that its side of the closing line passes through."""

    foot: Point
    point: Point
    trial: LineImage | None = None  # none where the run of points begins


class Fidler:
    def __init__(self, funicular: MomentFunicular) -> None:
        c, beam = funicular.c, funicular.beam
        self.c, self.beam, self.funicular = c, beam, funicular
        self._thirds = c.calculate("1 / 3"), c.calculate("2 / 3")
        self._feet = {node.number: c.point(node.station.x, c.zero) for node in beam.supports}
        self.overhang_sides = {
            n: self._overhang_side(bay) for n, bay in enumerate(beam.bays) if bay.is_overhang
        }
        with c.stage(U_AND_O):
            thirds = [self._third_points(bay) for bay in beam.bays if not bay.is_overhang]
        with c.stage(J_VERTICALS), c.stage(CHARACTERISTIC):
            self.spans = [self._span(*each) for each in thirds]
            self.joints = [self._joint(left, right) for left, right in pairwise(self.spans)]
        with c.stage(J_POINTS):
            self.j_points = self.carry("J", [span.left for span in self.spans], self.joints)
        with c.stage(CLOSING):
            self.closing = self._closing_line()

    def _overhang_side(self, bay: Bay) -> ClosingSide:
        line = self.funicular.outer_side(bay.left if bay.left.bearing is None else bay.right)
        return ClosingSide(
            line, *(self.c.meet(line, node.station.vertical) for node in (bay.left, bay.right))
        )

    def _third_points(self, bay: Bay) -> tuple[Bay, Point, Point]:
        start, end = self._feet[bay.left.number], self._feet[bay.right.number]
        return bay, self.c.divide(start, end, self._thirds[0]), self.c.divide(start, end, self._thirds[1])

    def _span(self, bay: Bay, *u_feet: Point) -> Span:
        c = self.c
        length = c.run(self._feet[bay.left.number], self._feet[bay.right.number])
        weight = c.calculate("l / (2 * EI)", l=length, EI=self.beam.stiffness[bay.left.index])
        ends = []
        for node, u_foot in zip((bay.left, bay.right), u_feet, strict=True):
            height = characteristic_height(c, self.beam, bay, node, length, weight)
            u_vertical, point = c.parallel(c.y_axis, u_foot), c.lay_off(u_foot, height, c.down)
            ends.append(End(node, self._feet[node.number], u_foot, u_vertical, height, point))
        return Span(bay, weight, *ends)

    def _joint(self, left: Span, right: Span) -> Joint | None:
        c, before, after = self.c, left.right, right.left
        if is_fixed(before):
            return None
        with c.stage(U_AND_O):
            tips = c.lay_off(before.u_foot, right.weight, c.up), c.lay_off(after.u_foot, left.weight, c.down)
            o_foot = c.meet(c.join(*tips), c.x_axis)
            o_vertical = c.parallel(c.y_axis, o_foot)
        centre = c.meet(c.join(before.characteristic, after.characteristic), o_vertical)
        lines = before.node.station.vertical, before.u_vertical, after.u_vertical
        return Joint(tips, Homology(o_foot, *lines), Homology(centre, *lines))

    def known_point(self, end: End) -> FixedPoint:
        """A side passes through a known moment, or the characteristic point beside a fixed support."""
        if is_fixed(end):
            return FixedPoint(end.u_foot, end.characteristic)
        c, node = self.c, end.node
        if node.index in (0, len(self.beam.fields)):
            return FixedPoint(end.foot, end.foot)
        is_left = node is self.beam.supports[0]
        corner = (
            self.overhang_sides[0].right if is_left else self.overhang_sides[len(self.beam.bays) - 1].left
        )
        moment = self.funicular.moment(self.funicular.point_at(node.index), corner)
        return FixedPoint(end.foot, c.lay_off(end.foot, moment, c.up))

    def carry(
        self, letter: str, near_ends: Sequence[End], joints: Sequence[Joint | None]
    ) -> list[FixedPoint]:
        """Carry the known point of the first span through the homology at each support."""
        c, points = self.c, [self.known_point(near_ends[0])]
        for end, joint in zip(near_ends[1:], joints, strict=True):
            if joint is None:
                points.append(self.known_point(end))
                continue
            height = c.choose(f"{letter} trial[{end.node.number}]", _trial_height(c, joint))
            foot, trial = joint.feet.image_of_point(c, points[-1].foot, c.point(end.node.station.x, height))
            points.append(
                FixedPoint(foot, joint.sides.project(c, points[-1].point, c.parallel(c.y_axis, foot)), trial)
            )
        return points

    def _closing_line(self) -> list[ClosingSide]:
        c, sides = self.c, list[ClosingSide]()
        joints = [*self.joints, None]
        for span, joint, j in zip(self.spans[::-1], joints[::-1], self.j_points[::-1], strict=True):
            through = self.known_point(span.right).point if joint is None else sides[-1].left
            line = c.join(j.point, through)
            right = c.meet(line, span.right.node.station.vertical) if is_fixed(span.right) else through
            sides.append(ClosingSide(line, c.meet(line, span.left.node.station.vertical), right))
        return sides[::-1]

    def sides_on_funicular(self) -> list[ClosingSide]:
        c, funicular = self.c, self.funicular
        corners: dict[Point, Point] = {}
        sides = []
        with c.stage(CARRY_OVER):
            for span, side in zip(self.spans, self.closing, strict=True):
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


def _trial_height(c: Construction, joint: Joint) -> float:
    """Lower where O° is close to the first U vertical, since T'' would then be far away."""
    values = c.values
    source, target = (-values[line][2] / values[line][0] for line in (joint.feet.source, joint.feet.target))
    share = (values[joint.feet.centre][0] - source) / (target - source)
    return 1.0 if share >= 0.4 else max(0.3, round(1.5 * share / (1 - share), 1))
