"""The fixed points, which the closing line passes through: J from the left, and K from the right.

First come their verticals, which no load moves, and then the points (Fidler, after Ostenfeld 1905,
Abb. 3, 14 and 15).
"""

from collections.abc import Sequence

from msgspec import Struct

from constructions.beams.continuous.homology_centres import Homologies, Joint
from constructions.beams.continuous.spans import End, Hold, Spans
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Point
from graphic_statics.primitives.homology import Homology, LineImage


class Run(Struct, frozen=True):
    """A run of fixed points from one end of the beam to the other."""

    letter: str
    way: int


J = Run("J", 1)
K = Run("K", -1)


class Trial(Struct, gc=False):
    """Any line from one foot to the next support's vertical, and its image beyond that."""

    joint: Joint
    near: End  # the end that the run comes to first
    start: Point
    apex: Point
    image: LineImage


class FixedVertical(Struct, gc=False):
    name: str  # of its point
    foot_name: str
    end: End  # by which the run enters its span
    foot: Point
    trial: Trial | None  # none where a run begins

    @property
    def reading(self) -> str:
        return f"{self.foot_name} from its support"


class FixedPoint(Struct, gc=False):
    vertical: FixedVertical
    point: Point
    path: Sequence[Point] = ()  # by which it was reached; it lies in line with the last two


def find_fixed_verticals(spans: Spans, joints: Sequence[Joint], run: Run) -> list[FixedVertical]:
    """In the order of the run. It begins anew beyond a fixed support."""
    c = spans.c

    def vertical(end: End, foot: Point, trial: Trial | None = None) -> FixedVertical:
        number = spans[end.span].number
        return FixedVertical(f"{run.letter}{number}", f"{run.letter}o{number}", end, foot, trial)

    first = spans.ends[0] if run is J else spans.ends[-1]
    verticals = [vertical(first, first.step_foot)]
    for joint in joints[:: run.way]:
        near, beyond = (joint.before, joint.after) if run is J else (joint.after, joint.before)
        if near.hold is Hold.FIXED:
            verticals.append(vertical(beyond, beyond.u_foot))
            continue
        start = verticals[-1].foot
        height = c.choose(f"{run.letter} trial[{joint.number}]", _handy_height(c, near, beyond))
        apex = c.point(near.node.station.x, height)
        homology = Homology(joint.o_foot, near.node.station.vertical, near.u_vertical, beyond.u_vertical)
        image = _image_of_trial_line(c, homology, near, start, apex)
        foot = c.meet(image.line, c.x_axis)
        verticals.append(vertical(beyond, foot, Trial(joint, near, start, apex, image)))
    return verticals


def _image_of_trial_line(
    c: Construction, homology: Homology, near: End, start: Point, apex: Point
) -> LineImage:
    line = c.join(start, apex)
    if near.hold is Hold.PINNED:
        return homology.image_of_line(c, line, apex)
    on_step = c.meet(line, c.parallel(c.y_axis, near.step_foot))
    beyond_step = c.meet(c.join(near.u_foot, on_step), homology.axis)
    return homology.image_of_line(c, line, beyond_step)


def _handy_height(c: Construction, near: End, beyond: End) -> float:
    """Lower where the lines that follow would be steep."""
    weight = c.value(near.weight)
    height = 1.5 * c.value(beyond.weight) / weight
    if near.node.turning is not None:
        turning = c.value(near.node.turning)
        height = min(height, 1.2 * turning / (turning + weight))
    return min(1.0, max(0.3, round(height, 1)))


def find_fixed_points(homologies: Homologies, verticals: Sequence[FixedVertical]) -> list[FixedPoint]:
    """Carry the known point of the first span through the homology at each support."""
    c, characteristic = homologies.spans.c, homologies.characteristic_points
    points: list[FixedPoint] = []
    for vertical in verticals:
        trial = vertical.trial
        if trial is None:
            points.append(FixedPoint(vertical, *known_point(homologies, vertical.end)))
            continue
        last = points[-1].point
        if trial.near.hold is Hold.PINNED:
            path = [last, homologies.centres[trial.joint]]
        else:
            over_support = c.meet(c.join(last, characteristic[trial.near]), trial.near.node.station.vertical)
            path = [last, over_support, characteristic[vertical.end]]
        point = c.meet(c.join(*path[-2:]), c.parallel(c.y_axis, vertical.foot))
        points.append(FixedPoint(vertical, point, path))
    return points


def known_point(homologies: Homologies, end: End) -> tuple[Point, list[Point]]:
    """A point of the side at an outer or a fixed support, and any line that it was found on."""
    if end not in homologies.known_points:
        homologies.known_points[end] = _find_known_point(homologies, end)
    return homologies.known_points[end]


def _find_known_point(homologies: Homologies, end: End) -> tuple[Point, list[Point]]:
    c, characteristic = homologies.spans.c, homologies.characteristic_points[end]
    if end.hold is Hold.FIXED:
        return characteristic, []
    corner = homologies.spans.outer_corner(end)
    if end.hold is Hold.PINNED:
        return corner, []
    on_step = c.meet(c.join(corner, characteristic), c.parallel(c.y_axis, end.step_foot))
    return on_step, [corner, characteristic]
