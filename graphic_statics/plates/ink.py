"""A laid-out plate, from which every format is written. y runs down the sheet."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TypeAlias, TypeVar

from msgspec import Struct

from graphic_statics.drafting.marks import Mark
from graphic_statics.geometry import bezier
from graphic_statics.plates.style import Pen
from graphic_statics.plates.typesetting import Lettering

XY: TypeAlias = tuple[float, float]


class Box(Struct, frozen=True):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def corners(self) -> list[XY]:
        return [
            (self.left, self.top),
            (self.right, self.top),
            (self.right, self.bottom),
            (self.left, self.bottom),
        ]

    def holds(self, point: XY) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)


class Origin(Struct, gc=False):
    """What some ink belongs to."""

    view: int
    mark: Mark | None = None  # none for a caption


class Stroke(Struct, gc=False, tag=True, omit_defaults=True):
    """Polylines, or else cubic Bézier curves: a start, then three points for each piece."""

    pen: Pen
    paths: list[list[XY]]
    closed: bool = False
    curved: bool = False
    origin: Origin | None = None

    def flattened(self) -> list[list[XY]]:
        if self.curved:
            return [_flatten(path) for path in self.paths]
        return [[*path, path[0]] for path in self.paths] if self.closed else self.paths


class Dot(Struct, gc=False, tag=True, omit_defaults=True):
    pen: Pen
    centre: XY
    radius: float
    name: str = ""
    origin: Origin | None = None


class Text(Struct, gc=False, tag=True, omit_defaults=True):
    lettering: Lettering
    x: float  # of its left end
    y: float  # of its base line
    colour: str
    origin: Origin | None = None

    @property
    def box(self) -> Box:
        lettering = self.lettering
        return Box(self.x, self.y - lettering.ascent, self.x + lettering.width, self.y + lettering.descent)


Item: TypeAlias = Stroke | Dot | Text
Inked = TypeVar("Inked", bound=Item)


class Drawing(Struct):
    title: str
    width: float  # of the paper, in mm
    height: float
    magnification: float  # from the items' coordinates to mm
    items: list[Item]  # in the order of painting


def line(pen: Pen, *points: XY) -> Stroke:
    return Stroke(pen, [list(points)])


def outline(pen: Pen, points: Iterable[XY]) -> Stroke:
    return Stroke(pen, [list(points)], closed=True)


def curve(pen: Pen, controls: Sequence[XY]) -> Stroke:
    """A Bézier curve, exact up to the third degree and in six cubic pieces beyond it."""
    degree = len(controls) - 1
    if degree == 1:
        return line(pen, *controls)
    count, reach = 1 if degree <= 3 else 6, degree / 3
    coordinates: list[list[float]] = []
    for values in zip(*controls, strict=True):
        coordinates.append([values[0]])
        for piece in range(count):
            part = bezier.between(values, piece / count, (piece + 1) / count)
            coordinates[-1] += [
                part[0] + reach * (part[1] - part[0]),
                part[-1] + reach * (part[-2] - part[-1]),
                part[-1],
            ]
    return Stroke(pen, [list(zip(coordinates[0], coordinates[1], strict=True))], curved=True)


def _flatten(path: list[XY]) -> list[XY]:
    points = [path[0]]
    for index in range(0, len(path) - 1, 3):
        controls = path[index : index + 4]
        (x0, y0), (x1, y1), (x2, y2), (x3, y3) = controls
        count = min(24, 1 + int(sum(math.dist(*pair) for pair in pairwise(controls)) / 3))
        for step in range(1, count + 1):
            t = step / count
            a, b, c, d = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3
            points.append((a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3))
    return points


def merged(items: Iterable[Item]) -> list[Item]:
    """One stroke for all that a pen draws, in the place of its first. That keeps the files small."""
    strokes: dict[tuple[Pen, bool, bool], Stroke] = {}
    kept: list[Item] = []
    for item in items:
        if not isinstance(item, Stroke):
            kept.append(item)
        elif (kind := (item.pen, item.closed, item.curved)) in strokes:
            strokes[kind].paths += item.paths
        else:
            strokes[kind] = Stroke(item.pen, list(item.paths), item.closed, item.curved)
            kept.append(strokes[kind])
    return kept


def traced(items: Iterable[Inked], origin: Origin | None) -> list[Inked]:
    items = list(items)
    for item in items:
        item.origin = origin
    return items


def clipped(stroke: Stroke, box: Box) -> Stroke | None:
    left, top, right, bottom = box.left, box.top, box.right, box.bottom
    if all(left <= x <= right and top <= y <= bottom for path in stroke.paths for x, y in path):
        return stroke
    paths = stroke.flattened()
    if all(box.holds(point) for path in paths for point in path):
        return stroke
    if stroke.closed:
        return None
    import shapely

    inside = shapely.clip_by_rect(shapely.MultiLineString(paths), left, top, right, bottom)
    pieces = [
        [(x, y) for x, y in shapely.get_coordinates(part).tolist()] for part in shapely.get_parts(inside)
    ]
    return Stroke(stroke.pen, pieces) if pieces and pieces[0] else None


def towards(start: XY, end: XY) -> XY:
    """The unit vector, or straight down between two points that coincide."""
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (0.0, 1.0)


def moved(point: XY, direction: XY, length: float) -> XY:
    return point[0] + direction[0] * length, point[1] + direction[1] * length


def reach_within(box: Box, start: XY, direction: XY) -> tuple[float, float]:
    """Between which distances from `start` a line is inside the box. They are reversed if it misses."""
    near, far = -math.inf, math.inf
    for origin, step, low, high in zip(
        start, direction, (box.left, box.top), (box.right, box.bottom), strict=True
    ):
        if step:
            first, second = sorted(((low - origin) / step, (high - origin) / step))
            near, far = max(near, first), min(far, second)
        elif not low <= origin <= high:
            return 1.0, 0.0
    return near, far
