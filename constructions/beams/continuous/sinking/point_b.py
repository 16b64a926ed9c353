"""Ostenfeld's point b, on the side before a support that sinks and turns (1905, Abb. 18)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.beams.continuous.homology_centres import Joint
from constructions.beams.continuous.sinking.incidences import Incidences
from constructions.beams.continuous.spans import Hold, Spans
from graphic_statics.drafting.steps import Point

_NEAREST = 0.01  # of the span, to the support
_CLOSEST_TRIALS = 1e-6  # of the moments


class PointB(Struct):
    joint: Joint
    corners: list[Point]  # of the two trials
    point: Point


def find_point_b(incidences: Incidences, joints: Sequence[Joint], moment_size: float) -> PointB | None:
    """At the last support where it can be drawn. The two trials put S'' at Q'' and at T''."""
    c, directions = incidences.c, incidences.directions
    for joint in reversed(joints):
        if not _lies_in_its_span(incidences.spans, joint):
            continue
        end = joint.after
        known = incidences.known_points[end]
        trials = known, incidences.cut(end)
        on_y = incidences.on_step_vertical(end)
        corners = [c.meet(c.join(trial, on_y), end.node.station.vertical) for trial in trials]
        if abs(c.value(c.rise(*corners))) < _CLOSEST_TRIALS * moment_size:
            continue
        qs = [directions.carry_into(incidences.half(end).s, (trial, known)) for trial in trials]
        sides = [c.parallel(c.join(end.foot, q), corner) for q, corner in zip(qs, corners, strict=True)]
        return PointB(joint, corners, c.meet(*sides))
    return None


def _lies_in_its_span(spans: Spans, joint: Joint) -> bool:
    """It is k/(l·τ) to the left of the support, where l is the span on the right."""
    c, node = spans.c, joint.after.node
    if joint.after.hold is not Hold.TURNING or node.sinking is None or node.turning is None:
        return False
    before, after = (c.value(spans[end.span].length) for end in (joint.before, joint.after))
    distance = c.value(node.sinking) / (c.value(node.turning) * after)
    return _NEAREST < distance / before < 1
