"""An arch's axis points, listed or from a shape, and the dead load that a shape is the thrust line of."""

import math
from itertools import pairwise

from constructions.arches.shared import laws
from constructions.arches.shared.problem import Axis
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Pair

_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


def points_of(axis: Axis) -> list[Pair]:
    if axis.points is not None:
        _check_points(axis, axis.points)
        return axis.points
    _check_shape(axis)
    assert axis.span and axis.segments
    xs = [axis.span * index / axis.segments for index in range(1, int(axis.segments))]
    return [(0.0, 0.0), *((x, height_at(axis, x)) for x in xs), (axis.span, axis.right_height)]


def height_at(axis: Axis, x: float) -> float:
    """Of a shape."""
    assert axis.span and axis.rise
    span, rise = axis.span, axis.rise
    ratio = axis.load_ratio or 1.0
    place = 1 - 2 * x / span
    lift = laws.skew_lift(place, ratio)
    if axis.shape == "circle":
        radius = (span**2 / 4 + rise**2) / (2 * rise)
        drop = (radius - math.sqrt(max(radius**2 - (x - span / 2) ** 2, 0.0))) / rise
    elif axis.shape == "quartic":
        drop = laws.quartic_drop(place, ratio)
        lift = 8 / 3 * laws.skew_lift(0.5, ratio) * place * (1 - place**2)
    else:
        drop = laws.cosh_drop(place, ratio)
    shaped = rise * (1 - drop + axis.load_difference / 2 * lift)
    return shaped + axis.right_height * x / span - axis.improvement * laws.improvement(place)


def dead_load_at(axis: Axis, x: float) -> float:
    """Over that at the crown (eq. 2)."""
    assert axis.span
    place = 1 - 2 * x / axis.span
    ratio = axis.load_ratio or 1.0
    skew = axis.load_difference / 2 * (place - (ratio - 1) * laws.skew_lift(place, ratio))
    return 1 + (ratio - 1) * laws.cosh_drop(place, ratio) + skew


def dead_load_shares(axis: Axis, xs: list[float]) -> list[float]:
    """Each axis point's share of the dead load, if that is 1 at the crown."""
    shares = [0.0] * len(xs)
    for index, (start, end) in enumerate(pairwise(xs)):
        for ratio, weight in _GAUSS:
            load = weight * (end - start) * dead_load_at(axis, start + ratio * (end - start))
            shares[index] += (1 - ratio) * load
            shares[index + 1] += ratio * load
    return shares


def _shaping_keys(axis: Axis) -> dict[str, object]:
    return {"shape": axis.shape, "span": axis.span, "rise": axis.rise, "segments": axis.segments}


def _check_points(axis: Axis, points: list[Pair]) -> None:
    extras = {
        "m": axis.load_ratio,
        "load_difference": axis.load_difference,
        "right_height": axis.right_height,
        "improvement": axis.improvement,
    }
    for key, value in (_shaping_keys(axis) | extras).items():
        if value:
            raise ProblemError(f"axis.{key}", "stands beside `points`; give the axis one way")
    span = points[-1][0] - points[0][0]
    for index, (before, point) in enumerate(pairwise(points), 1):
        if point[0] - before[0] <= 1e-6 * abs(span):
            cause = "is not to the right of the point before; list them from left to right"
            raise ProblemError(f"axis.points[{index}]", cause)


def _check_shape(axis: Axis) -> None:
    for key, value in _shaping_keys(axis).items():
        if value is None:
            raise ProblemError(f"axis.{key}", "is missing; write {points}, or {shape, span, rise, segments}")
    assert axis.span and axis.rise
    needs_ratio = axis.shape in ("cosh", "quartic")
    if needs_ratio and axis.load_ratio is None:
        raise ProblemError(
            "axis.m", "is missing; write the dead load at the springing over that at the crown"
        )
    if not needs_ratio and axis.load_ratio is not None:
        raise ProblemError("axis.m", 'belongs to the shapes "cosh" and "quartic"')
    if axis.shape == "circle" and axis.rise > axis.span / 2:
        raise ProblemError("axis.rise", "is more than half the span, which no circular arch has")
    if axis.shape == "circle" and axis.load_difference:
        raise ProblemError("axis.load_difference", "shapes a thrust line, which a circle is not")
