"""The O verticals, and on them the homology centres O (Ostenfeld 1905, Abb. 2).

The two sides of the closing line at an inner support correspond in a homology. Its centre is O, its
axis is the support's vertical, and it takes the vertical U' into U''.
"""

from itertools import pairwise

from msgspec import Struct

from constructions.beams.continuous.spans import End, Spans
from graphic_statics.drafting.steps import Line, Point


class Joint(Struct, eq=False, gc=False):
    """An inner support, with the ends of its two spans and its O vertical."""

    before: End
    after: End
    weight_tips: tuple[Point, Point]
    o_foot: Point
    o_vertical: Line

    @property
    def number(self) -> int:
        return self.before.node.number


class Homologies(Struct):
    spans: Spans
    joints: list[Joint]
    characteristic_points: dict[End, Point]
    centres: dict[Joint, Point]
    # At outer and fixed supports, as they are found: a point of the side, and the line that gave it.
    known_points: dict[End, tuple[Point, list[Point]]] = {}


def find_o_verticals(spans: Spans) -> list[Joint]:
    """Each passes through the centroid of the two elastic weights beside its support."""
    c, joints = spans.c, []
    for left, right in pairwise(spans):
        before, after = left.right, right.left
        upper = c.lay_off(before.u_foot, after.weight, c.up)
        lower = c.lay_off(after.u_foot, before.weight, c.down)
        foot = c.meet(c.join(upper, lower), c.x_axis)
        joints.append(Joint(before, after, (upper, lower), foot, c.parallel(c.y_axis, foot)))
    return joints


def find_centres(spans: Spans, joints: list[Joint], characteristic_points: dict[End, Point]) -> Homologies:
    """S'S'' cuts the O vertical in O."""
    c, centres = spans.c, {}
    for joint in joints:
        across = c.join(characteristic_points[joint.before], characteristic_points[joint.after])
        centres[joint] = c.meet(across, joint.o_vertical)
    return Homologies(spans, joints, characteristic_points, centres)
