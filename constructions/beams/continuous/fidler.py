"""The closing line of a beam whose supports do not sink, drawn from span to span.

Ostenfeld 1905: section I for rigid supports (Abb. 2 and 3), and section III for those that turn
elastically (Abb. 13 to 15), where the line has a step.
"""

from collections.abc import Sequence
from functools import cached_property

from msgspec import Struct

from constructions.beams.continuous.spans import CARRY_OVER, CHARACTERISTIC, End, Joint, Spans, is_fixed
from constructions.beams.shared.moment_funicular import ClosingSide, Closure, MomentFunicular
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Point
from graphic_statics.primitives.homology import Homology, LineImage

J_VERTICALS = Stage(
    "Any line from $J°$ cuts $U'$ in $T'$, and the support's vertical in $t$. $T'O°$ cuts $U''$ in $T''$, "
    "and $tT''$ cuts the axis in the next $J°$."
)
STEPPED_VERTICALS = Stage(
    "At a support that turns, $t$ is instead where the line from the foot of $U'$, through the trial line's "
    "point on $Z$, meets the support's vertical."
)
J_POINTS = Stage(
    "Start from the known moment at the left end, or from $S''$ beside a fixed support. "
    "Project each point $J$ through $O$ onto the next $J$ vertical."
)
STEPPED_POINTS = Stage(
    "At a support that turns, go from $J$ through $S'$ to the support's vertical, and on through $S''$. "
    "At such an end, $J$ is where the line from the support to $S''$ cuts the $Y$ vertical."
)
CLOSING = Stage(
    "From the right end, draw the closing line back through the points $J$. It cuts off the support "
    "moments at $a$."
)
STEPS = Stage(
    "At a support that turns, it steps from $a''$ to $a'$, on the ray from $S''$ through its point on $Y$."
)
K_POINTS = Stage("As a check, find the $K$ verticals and the points $K$ likewise from the right.")

_STIFFEST = 1e-3  # τ over w; for a stiffer support the ray from S'' is too short to draw from


class FixedPoint(Struct, gc=False):
    """The point of a span that its side of the closing line passes through."""

    foot: Point
    point: Point
    path: Sequence[Point] = ()  # by which it was reached
    trial: LineImage | None = None  # none where the run of points begins
    apex: Point | None = None


class Fidler(Closure):
    def __init__(self, funicular: MomentFunicular, spans: Spans | None = None) -> None:
        c = self.c = funicular.c
        self.spans = spans or Spans(funicular)
        joints = self.spans.joints
        with c.stage(J_VERTICALS), c.stage(STEPPED_VERTICALS), c.stage(CHARACTERISTIC):
            self.centres = [
                c.meet(c.join(j.before.characteristic, j.after.characteristic), j.o_vertical) for j in joints
            ]
        with c.stage(J_POINTS), c.stage(STEPPED_POINTS):
            self.j_points = self._carry("J")
        with c.stage(CLOSING), c.stage(STEPS):
            self.closing = self._closing_line()
        super().__init__(funicular, self.spans.on_funicular(self.closing), CARRY_OVER)

    @cached_property
    def k_points(self) -> list[FixedPoint]:
        with self.c.stage(K_POINTS):
            return self._carry("K")[::-1]

    def fixed_points(self) -> list[tuple[str, Point]]:
        named = (("J", self.j_points), ("K", self.k_points))
        return [
            (f"{letter}{span.number}", each.point)
            for letter, points in named
            for span, each in zip(self.spans, points, strict=True)
        ]

    def _known_point(self, end: End) -> FixedPoint:
        """A side passes through a known moment, or through the point S beside a fixed support."""
        if is_fixed(end):
            return FixedPoint(end.u_foot, end.characteristic)
        c, corner = self.c, self.spans.outer_corner(end)
        if end.step_foot is None:
            return FixedPoint(end.foot, corner)
        point = c.meet(c.join(corner, end.characteristic), c.parallel(c.y_axis, end.step_foot))
        return FixedPoint(end.step_foot, point, (corner, end.characteristic))

    def _carry(self, letter: str) -> list[FixedPoint]:
        """Carry the known point of the first span through the homology at each support."""
        c, way = self.c, 1 if letter == "J" else -1
        points = [self._known_point(self.spans[0].left if way > 0 else self.spans[-1].right)]
        for joint, centre in list(zip(self.spans.joints, self.centres, strict=True))[::way]:
            before, after = (joint.before, joint.after)[::way]
            if is_fixed(before):
                points.append(self._known_point(after))
                continue
            node, last = before.node, points[-1]
            feet = Homology(joint.o_foot, node.station.vertical, before.u_vertical, after.u_vertical)
            apex = c.point(
                node.station.x, c.choose(f"{letter} trial[{node.number}]", self._trial_height(before, after))
            )
            line, on_axis, path = c.join(last.foot, apex), apex, [last.point, centre]
            if before.step_foot is not None:
                on_step = c.meet(line, c.parallel(c.y_axis, before.step_foot))
                on_axis = c.meet(c.join(before.u_foot, on_step), feet.axis)
                path = [
                    last.point,
                    c.meet(c.join(last.point, before.characteristic), feet.axis),
                    after.characteristic,
                ]
            trial = feet.image_of_line(c, line, on_axis)
            foot = c.meet(trial.line, c.x_axis)
            points.append(
                FixedPoint(foot, c.meet(c.join(*path[-2:]), c.parallel(c.y_axis, foot)), path, trial, apex)
            )
        return points

    def _trial_height(self, before: End, after: End) -> float:
        """Lower where the lines that follow would be steep."""
        c, turning = self.c, before.node.turning
        height = 1.5 * c.value(after.weight) / c.value(before.weight)
        if turning is not None:
            height = min(height, 1.2 * c.value(turning) / (c.value(turning) + c.value(before.weight)))
        return min(1.0, max(0.3, round(height, 1)))

    def _closing_line(self) -> list[ClosingSide]:
        c, sides = self.c, list[ClosingSide]()
        joints = [*zip(self.spans.joints, self.centres, strict=True), None]
        for span, joint, j in zip(self.spans[::-1], joints[::-1], self.j_points[::-1], strict=True):
            if joint is None or is_fixed(span.right):
                through = self._known_point(span.right).point
            else:
                through = (
                    sides[-1].left if span.right.step_foot is None else self._across_step(*joint, sides[-1])
                )
            line = c.join(j.point, through)
            right = (
                through if span.right.node.turning is None else c.meet(line, span.right.node.station.vertical)
            )
            sides.append(ClosingSide(line, c.meet(line, span.left.node.station.vertical), right))
        return sides[::-1]

    def _across_step(self, joint: Joint, centre: Point, following: ClosingSide) -> Point:
        """A point of the side before a support that turns, from the side after it."""
        c, after, turning = self.c, joint.after, joint.after.node.turning
        assert after.step_foot is not None and turning is not None
        if c.value(turning) < _STIFFEST * c.value(after.weight):
            return c.meet(c.join(c.meet(following.line, after.u_vertical), centre), joint.before.u_vertical)
        on_step = c.meet(following.line, c.parallel(c.y_axis, after.step_foot))
        return c.meet(c.join(after.characteristic, on_step), after.node.station.vertical)
