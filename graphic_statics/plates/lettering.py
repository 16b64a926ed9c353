"""Placing labels clear of one another, of points and of heavy lines."""

import math
from bisect import bisect_left, insort
from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum

from msgspec import Struct
from msgspec.structs import replace

from graphic_statics.plates import style
from graphic_statics.plates.ink import (
    XY,
    Box,
    Dot,
    Item,
    Origin,
    Stroke,
    Text,
    line,
    merged,
    moved,
    towards,
    traced,
)
from graphic_statics.plates.room import Room
from graphic_statics.plates.typesetting import Lettering

UP, DOWN, LEFT, RIGHT, CENTRED = (0.0, -1.0), (0.0, 1.0), (-1.0, 0.0), (1.0, 0.0), (0.0, 0.0)
_COMPASS = [
    (math.cos(math.radians(angle)), -math.sin(math.radians(angle)))
    for angle in (45, 135, 315, 225, 0, 180, 90, 270)
]
_FINE_COMPASS = [
    (math.cos((step + 0.5) * math.pi / 8), -math.sin((step + 0.5) * math.pi / 8)) for step in range(16)
]
_LEADERS = (4.5, 7.0, 10.0, 14.0, 19.0)
_LONG_LEADERS = (24.0, 30.0, 38.0, 48.0, 60.0, 75.0)
_MARGIN = 0.3


class Urgency(IntEnum):
    CHOSEN = 0  # placed by the problem file
    VALUE = 1
    NAME = 2
    OPTIONAL = 3


class Spot(Struct, gc=False):
    anchor: XY
    direction: XY  # from the anchor to the label
    gap: float
    cost: float
    beside_line: bool = False


class Label(Struct):
    lettering: Lettering
    colour: str
    spots: list[Spot]
    within: Box
    urgency: Urgency
    leader_from: XY | None = None  # where a leader may start, if no spot is free
    elbow_room: float = 0.0  # kept from other lettering, beyond the least
    origin: Origin | None = None
    may_cross: bool = False  # its leader, other lettering
    names_a_point: bool = False  # the one at `leader_from`, so it must be nearer to that than to any other


def around(anchor: XY, gap: float, preferred: XY | None = None) -> list[Spot]:
    spots = [] if preferred is None else [Spot(anchor, preferred, gap, 0.0)]
    for rank, direction in enumerate(_COMPASS):
        turn = (
            0.05 * rank
            if preferred is None
            else 0.2 + 1.3 * (1 - direction[0] * preferred[0] - direction[1] * preferred[1])
        )
        spots += [Spot(anchor, direction, gap, turn), Spot(anchor, direction, gap + 1.2, turn + 1.3)]
    return spots


def along(
    start: XY, end: XY, ratios: Sequence[float], gap: float, side: XY = UP, on_line: bool = False
) -> list[Spot]:
    """Spots beside a line, or in a break of it. Those towards `side` come first."""
    dx, dy = towards(start, end)
    normal = (dy, -dx) if dy * side[0] - dx * side[1] >= 0 else (-dy, dx)
    spots = []
    for rank, ratio in enumerate(ratios):
        anchor = start[0] + (end[0] - start[0]) * ratio, start[1] + (end[1] - start[1]) * ratio
        if on_line:
            spots.append(Spot(anchor, CENTRED, 0.0, 0.2 * rank - 1.2))
        for direction, cost in ((normal, 0.2 * rank), ((-normal[0], -normal[1]), 0.2 * rank + 0.45)):
            spots += [Spot(anchor, direction, gap + more, cost + more + on_line, True) for more in (0.0, 0.6)]
    return spots


class Letterer:
    """Takes note of all the ink, and then finds room for the labels."""

    def __init__(self, height: float, magnification: float, field: Box) -> None:
        self.room, self._field = Room(height), field
        self._centres: list[XY] = []  # of the dots, in order
        self._heavy = style.HEAVY / magnification
        self.left_out = 0
        self._backgrounds: list[list[Stroke]] = []
        self._under: list[Item] = []
        self._over: list[Item] = []
        self._dots: list[Item] = []
        self._texts: list[Text] = []

    def add(self, items: Iterable[Item]) -> None:
        room = self.room
        for item in items:
            if isinstance(item, Text):
                self._write(item)
            elif isinstance(item, Dot):
                (x, y), radius = item.centre, item.radius + 0.1
                room.barred.take_box(x - radius, y - radius, x + radius, y + radius)
                self._dots.append(item)
                insort(self._centres, item.centre)
            else:
                is_heavy = item.pen.width >= self._heavy or item.pen.fill != "none"
                for path in item.flattened():
                    (room.barred if is_heavy else room.fine).take_path(
                        path, item.pen.width / 2 if is_heavy else 0.0
                    )
                (self._over if is_heavy else self._under).append(item)

    def add_background(self, strokes: Iterable[Stroke]) -> None:
        self._backgrounds.insert(0, list(strokes))

    def _write(self, text: Text) -> None:
        box = text.box
        for layer in (self.room.barred, self.room.lettering):
            layer.take_box(box.left - 0.2, box.top, box.right + 0.2, box.bottom)
        self._texts.append(text)

    def place(self, labels: Sequence[Label]) -> None:
        for label in sorted(labels, key=lambda each: each.urgency):
            lengths = _LEADERS[:2] if label.urgency is Urgency.OPTIONAL else _LEADERS
            is_placed = self._place_near(label) or self._place_with_leader(label, lengths)
            if not is_placed and label.urgency < Urgency.OPTIONAL:
                self.left_out += not self._place_anyhow(label)

    def _place_anyhow(self, label: Label) -> bool:
        """A name is better far away, or with a leader across other lettering, than lost."""
        anywhere = replace(label, within=self._field, leader_from=label.leader_from or label.spots[0].anchor)
        tries = anywhere, replace(anywhere, may_cross=True)
        return any(self._place_with_leader(each, (*_LEADERS, *_LONG_LEADERS)) for each in tries)

    def _best(self, label: Label, spots: Iterable[Spot]) -> Iterator[tuple[float, Box, Spot]]:
        """Each free spot that is better than those before it."""
        room, least = self.room, math.inf
        for spot in sorted(spots, key=lambda each: each.cost):
            if spot.cost >= least:
                return
            box = _box_at(label.lettering, spot)
            clear = box.grown(_MARGIN)
            if (
                label.within.holds((box.left, box.top))
                and label.within.holds((box.right, box.bottom))
                and not room.barred.touches(clear)
                and not (label.elbow_room and room.lettering.touches(box.grown(label.elbow_room)))
            ):
                cost = spot.cost + min(3.0, 0.9 * room.fine.cover(box)) + 0.5 * room.hatched.touches(box)
                if cost < least and self._is_understood(label, spot, box):
                    least = cost
                    yield cost, box, spot

    def _is_understood(self, label: Label, spot: Spot, box: Box) -> bool:
        if spot.gap >= _LEADERS[0]:
            return label.may_cross or self._leader_is_clear(spot)
        if not label.names_a_point or label.urgency is Urgency.CHOSEN:
            return True
        own = _distance(box, spot.anchor)
        first, last = (bisect_left(self._centres, (x, 0.0)) for x in (box.left - own, box.right + own))
        others = (each for each in self._centres[first:last] if math.dist(each, spot.anchor) > 0.3)
        return all(_distance(box, each) > own for each in others)

    def _place_near(self, label: Label) -> bool:
        found = list(self._best(label, label.spots))
        if found:
            self._write_in(label, found[-1][1])
        return bool(found)

    def _place_with_leader(self, label: Label, lengths: Sequence[float]) -> bool:
        if label.leader_from is None:
            return False
        spots = [
            Spot(label.leader_from, way, length, 0.5 * length) for length in lengths for way in _FINE_COMPASS
        ]
        found = list(self._best(label, spots))
        if found:
            _, box, spot = found[-1]
            ends = [moved(spot.anchor, spot.direction, length) for length in (0.6, spot.gap - 0.3)]
            self._over += traced([line(style.Pen("leader", label.colour, 0.12), *ends)], label.origin)
            for layer in (self.room.barred, self.room.lettering):
                layer.take_path([moved(ends[0], spot.direction, 1.0), ends[1]], 0.0)
            self._write_in(label, box)
        return bool(found)

    def _leader_is_clear(self, spot: Spot) -> bool:
        points = (moved(spot.anchor, spot.direction, step / 2) for step in range(2, int(2 * spot.gap)))
        return not any(
            self.room.lettering.touches(Box(x - 0.2, y - 0.2, x + 0.2, y + 0.2)) for x, y in points
        )

    def _write_in(self, label: Label, box: Box) -> None:
        self._write(
            Text(label.lettering, box.left, box.top + label.lettering.ascent, label.colour, label.origin)
        )

    def items(self, apart: bool = False) -> list[Item]:
        """Fine lines go underneath, where they can be broken for the lettering.

        Unless they are wanted `apart`, with their origins, strokes of one pen are merged.
        """
        boxes = [(text.box.grown(0.25), text.origin) for text in self._texts]
        masks = [
            Stroke(style.MASK, [box.corners], closed=True, origin=origin)
            for box, origin in boxes
            if self.room.fine.touches(box) or self.room.hatched.touches(box)
        ]
        layers: list[Sequence[Item]] = [
            *self._backgrounds,
            self._under,
            masks,
            self._over,
            self._dots,
            self._texts,
        ]
        return [item for layer in layers for item in (layer if apart else merged(layer))]


def _distance(box: Box, point: XY) -> float:
    x, y = point
    return math.hypot(max(box.left - x, 0.0, x - box.right), max(box.top - y, 0.0, y - box.bottom))


def _box_at(lettering: Lettering, spot: Spot) -> Box:
    half_width, half_height = lettering.width / 2, (lettering.ascent + lettering.descent) / 2
    dx, dy = spot.direction
    if spot.beside_line:
        x, y = moved(
            spot.anchor,
            spot.direction,
            spot.gap + (half_width + _MARGIN) * abs(dx) + (half_height + _MARGIN) * abs(dy),
        )
    else:
        x, y = moved(spot.anchor, spot.direction, spot.gap)
        x, y = x + half_width * max(-1.0, min(1.0, 2 * dx)), y + half_height * max(-1.0, min(1.0, 2 * dy))
    return Box(x - half_width, y - half_height, x + half_width, y + half_height)
