"""Points and lines in homogeneous coordinates.

A point is (x, y, w) and a line (a, b, c), with a·x + b·y + c·w = 0 where they meet. A point with
w = 0 is at infinity. Nothing here branches on a value, so coordinates may be floats or arrays.
"""

from typing import Any, TypeAlias

Scalar: TypeAlias = Any  # a float or a numpy array
Triple: TypeAlias = tuple[Scalar, Scalar, Scalar]


def point(x: Scalar, y: Scalar) -> Triple:
    return x, y, 1.0


def vertical(x: Scalar) -> Triple:
    return 1.0, 0.0, -x


def join(first: Triple, second: Triple) -> Triple:
    x1, y1, w1 = first
    x2, y2, w2 = second
    return y1 * w2 - w1 * y2, w1 * x2 - x1 * w2, x1 * y2 - y1 * x2


def meet(first: Triple, second: Triple) -> Triple:
    a1, b1, c1 = first
    a2, b2, c2 = second
    x, y, w = b1 * c2 - c1 * b2, c1 * a2 - a1 * c2, a1 * b2 - b1 * a2
    # Gives w = 1 for any ordinary point, and keeps one at infinity from overflowing.
    size = w + 1e-60 * (abs(x) + abs(y)) + 1e-300
    return x / size, y / size, w / size


def parallel(line: Triple, through: Triple) -> Triple:
    a, b, _ = line
    x, y, w = through
    return a * w, b * w, -a * x - b * y


def perpendicular(line: Triple, through: Triple) -> Triple:
    a, b, _ = line
    x, y, w = through
    return b * w, -a * w, a * y - b * x


def lay_off(start: Triple, length: Scalar, along: Triple) -> Triple:
    """Go from `start` by `length` times the vector from the origin to `along`."""
    x, y, w = start
    dx, dy, dw = along
    factor = length * w / dw
    return x + factor * dx, y + factor * dy, w


def divide(start: Triple, end: Triple, ratio: Scalar) -> Triple:
    x1, y1, w1 = start
    x2, y2, w2 = end
    near, far = (1.0 - ratio) / w1, ratio / w2
    return x1 * near + x2 * far, y1 * near + y2 * far, 1.0


def run(start: Triple, end: Triple) -> Scalar:
    return end[0] / end[2] - start[0] / start[2]


def rise(start: Triple, end: Triple) -> Scalar:
    return end[1] / end[2] - start[1] / start[2]


def distance(start: Triple, end: Triple) -> Scalar:
    return (run(start, end) ** 2 + rise(start, end) ** 2) ** 0.5


def cartesian(position: Triple) -> tuple[Scalar, Scalar]:
    """The x and y of a point. One at infinity comes out very far away in its direction."""
    x, y, w = position
    w = w + (w == 0) * 1e-30
    return x / w, y / w
