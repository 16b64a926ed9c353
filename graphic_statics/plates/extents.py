"""How much room a figure needs: its extent in its own units, and clear paper around that."""

import math
from collections.abc import Sequence
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.marks import Mark, Role, Shape
from graphic_statics.drafting.sheets import Figure
from graphic_statics.geometry import bezier
from graphic_statics.geometry.projective import cartesian
from graphic_statics.plates.pages import WHOLE, Page

CAPTION_ROOM = 6.0
LABEL_ROOM = 4.5
ARROW = 13.0  # the length of a force's symbol
SHORT_ARROW = 5.5
SUPPORT = 6.0
REACTION = 7.0
CHAIN = 5.8  # from one line of dimensions to the next
_WITHOUT_EXTENT = (Shape.AREA, Shape.VERTICAL, Shape.ENDLESS, Shape.STUB)
_SUPPORTS = {Shape.PIN, Shape.ROLLER, Shape.CLAMP, Shape.SPRING}


class Extent(Struct):
    left: float
    right: float
    low: float
    high: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.high - self.low


def extent_of(figure: Figure, marks: Sequence[Mark], values: Sequence[Any], page: Page = WHOLE) -> Extent:
    remote = set(figure.remote)
    points, perhaps = [], set()
    for mark in marks:
        if mark.shape is Shape.CURVE and len(mark.points) > 2:
            xs, ys = zip(*(cartesian(values[point]) for point in mark.points), strict=True)
            points += [(xs[0], ys[0]), (xs[-1], ys[-1])]
            points += [(xs[0], bezier.value_at(ys, step / 8)) for step in range(1, 8)]
        elif mark.shape is Shape.OVAL:
            (x, y), *ends = (cartesian(values[point]) for point in mark.points)
            across, up = math.hypot(*(e[0] - x for e in ends)), math.hypot(*(e[1] - y for e in ends))
            points += [(x - across, y - up), (x + across, y + up)]
        elif mark.shape not in _WITHOUT_EXTENT:
            points += [cartesian(values[point]) for point in mark.points if point not in remote]
            perhaps |= remote.intersection(mark.points)
    extent = _around(points or [(0.0, 0.0)])
    across, up = extent.width, extent.height
    if figure.x == figure.y:
        across = up = max(across, up, figure.size)
    for x, y in (cartesian(values[point]) for point in sorted(perhaps)):
        if extent.left - across <= x <= extent.right + across and extent.low - up <= y <= extent.high + up:
            points.append((x, y))
    extent = _around(points or [(0.0, 0.0)])
    if page != WHOLE:
        extent.left, extent.right = page.shown_from, page.shown_to
    return extent


def _around(points: Sequence[tuple[float, float]]) -> Extent:
    xs, ys = zip(*points, strict=True)
    return Extent(min(xs), max(xs), min(ys), max(ys))


def lanes(intervals: Sequence[tuple[float, float]], slack: float = 0.0) -> list[int]:
    """For each interval, the first lane in which it overlaps no earlier one."""
    filled: list[list[tuple[float, float]]] = []
    chosen = []
    for low, high in intervals:
        free = (
            n for n, lane in enumerate(filled) if all(min(high, b) - max(low, a) <= slack for a, b in lane)
        )
        chosen.append(next(free, len(filled)))
        if chosen[-1] == len(filled):
            filled.append([])
        filled[chosen[-1]].append((low, high))
    return chosen


class Clearance:
    """The paper that a figure's symbols, dimensions and lettering take up beyond its extent."""

    def __init__(self, marks: Sequence[Mark], values: Sequence[Any], is_flat: bool) -> None:
        shapes = {mark.shape for mark in marks}
        spreads = [mark for mark in marks if mark.shape is Shape.SPREAD]
        reaches = [(cartesian(values[m.points[0]])[0], cartesian(values[m.points[1]])[0]) for m in spreads]
        longest_first = sorted(range(len(spreads)), key=lambda index: reaches[index][0] - reaches[index][1])
        self.tiers = [0] * len(spreads)
        for index, lane in zip(
            longest_first, lanes([reaches[index] for index in longest_first]), strict=True
        ):
            self.tiers[index] = lane
        count = max(self.tiers, default=-1) + 1
        self.tier_height = min(10.0, 26.0 / max(count, 1))
        self.spread_gap = 0.6 if is_flat else 5.0
        spread_room = self.spread_gap + count * self.tier_height if count else 0.0
        self.push = max(ARROW, spread_room + 3.0) if is_flat else 1.3 * ARROW

        self.above = max(LABEL_ROOM, spread_room, 7.5 if Shape.COUPLE in shapes else 0.0)
        self.symbols_below = SUPPORT if shapes & _SUPPORTS else 0.0
        self.symbols_below += REACTION + 0.5 if Shape.REACTION in shapes else 0.0
        self.aside = 0.0
        supported = {mark.points[0] for mark in marks if mark.shape in _SUPPORTS}
        self.under_a_support: set[int] = set()  # the forces whose arrows keep below its symbol
        for mark in marks:
            if mark.shape in (Shape.PUSH, Shape.PULL):
                across, up = (values[number] for number in mark.numbers)
                length = SHORT_ARROW + 1 if mark.role is Role.CALCULATED else ARROW + 3
                if mark.shape is Shape.PUSH:
                    length, up = self.push + 2.0, abs(up) + 1 if is_flat else -up
                if up > 0:
                    self.above = max(self.above, length)
                elif up < 0:
                    if mark.points[0] in supported and not is_flat and abs(across) < -up:
                        self.under_a_support.add(id(mark))
                        length += SUPPORT
                    self.symbols_below = max(self.symbols_below, length)
                self.aside = max(self.aside, 9.0 * (abs(across) > 0.5 * abs(up)))
        if Shape.CHART in shapes:
            self.above, self.symbols_below, self.aside = 7.0, 11.0, 5.0
        self.chains: list[Shape] = [shape for shape in (Shape.DIMENSION, Shape.SPAN) if shape in shapes]
        chain_room = self.symbols_below + CHAIN * len(self.chains) + 3.0 if self.chains else 0.0
        self.below = max(LABEL_ROOM, self.symbols_below, chain_room)
