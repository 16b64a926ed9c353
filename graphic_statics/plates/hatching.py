"""Hatching and signing the areas between a curve and its base line."""

import math
from collections.abc import Sequence
from itertools import pairwise

from graphic_statics.geometry import bezier
from graphic_statics.plates import style, symbols
from graphic_statics.plates.ink import XY, Box, Origin, Stroke, outline, traced
from graphic_statics.plates.lettering import Letterer

_PITCH = 1.5


class Hatching:
    """The areas of one figure, from left to right. The ordinates stand at one pitch across the sheet."""

    def __init__(self, positive_down: bool, window: Box) -> None:
        self._positive_down, self._window = positive_down, window
        self.origin: Origin | None = None
        # Each region of one sign: whether it is positive, and its ordinates as (x, base, curve).
        self._regions: list[tuple[bool, list[tuple[float, float, float]]]] = []

    def add(self, base: Sequence[XY], controls: Sequence[XY]) -> None:
        (x0, y0), (x1, y1) = base
        left, right = controls[0][0], controls[-1][0]
        if right - left < 1e-6:
            return
        depths = [y - y0 - (y1 - y0) * (x - x0) / (x1 - x0) for x, y in controls]
        if max(map(abs, depths)) < 0.01:
            return
        crossings = [left + t * (right - left) for t in bezier.sign_changes(depths)]
        for start, end in pairwise([left, *crossings, right]):
            start, end = max(start, self._window.left), min(end, self._window.right)
            if end - start < 1e-3:
                continue
            steps = range(math.floor(start / _PITCH + 1e-9) + 1, math.ceil(end / _PITCH - 1e-9))
            ordinates = []
            for x in (start, *(step * _PITCH for step in steps), end):
                on_base = y0 + (y1 - y0) * (x - x0) / (x1 - x0)
                ordinates.append((x, on_base, on_base + bezier.value_at(depths, (x - left) / (right - left))))
            is_down = bezier.value_at(depths, ((start + end) / 2 - left) / (right - left)) > 0
            self._join(is_down == self._positive_down, ordinates)

    def _join(self, positive: bool, ordinates: list[tuple[float, float, float]]) -> None:
        if (
            self._regions
            and self._regions[-1][0] == positive
            and ordinates[0][0] - self._regions[-1][1][-1][0] < 0.01
        ):
            self._regions[-1][1].extend(ordinates)
        else:
            self._regions.append((positive, ordinates))

    def paint(self, letterer: Letterer) -> None:
        tints, hatches = [], []
        for positive, ordinates in self._regions:
            on_pitch = [(x, a, b) for x, a, b in ordinates if abs(x / _PITCH - round(x / _PITCH)) < 1e-9]
            corners = [each for each, after in pairwise(ordinates) if after[0] - each[0] < 0.01]
            base = [(x, y) for x, y, _ in (ordinates[-1], *corners[::-1], ordinates[0])]
            tints.append(outline(style.TINTS[not positive], [*((x, y) for x, _, y in ordinates), *base]))
            if on_pitch:
                hatches.append(
                    Stroke(style.HATCHES[not positive], [[(x, a), (x, b)] for x, a, b in on_pitch])
                )
            for first in range(0, len(on_pitch), 3):
                xs, bases, tips = zip(*on_pitch[first : first + 3], strict=True)
                top, bottom = min(bases + tips), max(bases + tips)
                letterer.room.hatched.take_box(xs[0] - _PITCH / 2, top, xs[-1] + _PITCH / 2, bottom)
        letterer.add_background(traced([*tints, *hatches], self.origin))

    def sign(self, letterer: Letterer) -> None:
        """Sign each region that has room, as near its centre as can be."""
        room = letterer.room
        for positive, ordinates in self._regions:
            area = sum(abs(a - b) for _, a, b in ordinates)
            centre = sum(x * abs(a - b) for x, a, b in ordinates) / (area or 1.0)
            deep = sorted(
                (abs(x - centre), x, (a + b) / 2) for x, a, b in ordinates[1:-1] if abs(a - b) > 4.4
            )
            boxes = [Box(x - 1.75, y - 1.75, x + 1.75, y + 1.75) for _, x, y in deep[:14]]
            free = [box for box in boxes if not room.barred.touches(box)]
            if free:
                box = next((box for box in free[:5] if not room.fine.touches(box)), free[0])
                letterer.add(traced(symbols.sign((box.left + 1.75, box.top + 1.75), positive), self.origin))
                room.barred.take_box(box.left, box.top, box.right, box.bottom)
