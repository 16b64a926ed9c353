"""Polynomials on 0 ≤ t ≤ 1, given by the ordinates of their Bézier control points.

The funicular polygon of a distributed load is the control polygon of its funicular curve, so
these few operations are exact for every curve that a beam or a cable has.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeVar

Ordinate = TypeVar("Ordinate", float, complex)


def value_at(ordinates: Sequence[Ordinate], t: float) -> Ordinate:
    row = list(ordinates)
    for count in range(len(row) - 1, 0, -1):
        for index in range(count):
            row[index] += (row[index + 1] - row[index]) * t
    return row[0]


def split(ordinates: Sequence[float], t: float) -> tuple[list[float], list[float]]:
    """The control ordinates of the parts before and after t."""
    before, after, row = [], [], list(ordinates)
    while row:
        before.append(row[0])
        after.append(row[-1])
        row = [a + (b - a) * t for a, b in pairwise(row)]
    return before, after[::-1]


def between(ordinates: Sequence[float], start: float, end: float) -> list[float]:
    """The control ordinates of the part from t = start to t = end, which must be above 0."""
    return split(split(ordinates, end)[0], start / end)[1]


def turning_points(ordinates: Sequence[float]) -> list[float]:
    """The t of each maximum and minimum between the ends."""
    return sign_changes([b - a for a, b in pairwise(ordinates)])


def sign_changes(ordinates: Sequence[float]) -> list[float]:
    """The t of each crossing of zero between the ends, in order."""
    if len(ordinates) < 2 or min(ordinates) >= 0 or max(ordinates) <= 0:
        return []
    if len(ordinates) == 2:
        return [ordinates[0] / (ordinates[0] - ordinates[1])]
    return [
        _bisect(ordinates, low, high)
        for low, high in pairwise([0.0, *turning_points(ordinates), 1.0])
        if (value_at(ordinates, low) < 0) != (value_at(ordinates, high) < 0)
    ]


def _bisect(ordinates: Sequence[float], low: float, high: float) -> float:
    starts_negative = value_at(ordinates, low) < 0
    for _ in range(44):
        middle = (low + high) / 2
        if (value_at(ordinates, middle) < 0) == starts_negative:
            low = middle
        else:
            high = middle
    return (low + high) / 2
