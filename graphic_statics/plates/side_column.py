"""The column of force polygons and other small figures beside a sheet's stacked ones."""

import math
from collections.abc import Sequence
from typing import Any

from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Scale
from graphic_statics.geometry.projective import cartesian
from graphic_statics.plates.ink import Box
from graphic_statics.plates.scales import Scales
from graphic_statics.plates.views import Slot, View

_RIGHT, _CAPTION = 9.0, 10.5


class _Group:
    """Figures that share their scales. Its size is that on the page where it is largest."""

    def __init__(self, slots: list[Slot]) -> None:
        self.slots, self.x, self.y = slots, slots[0].figure.x, slots[0].figure.y

    def size(self) -> tuple[float, float]:
        heights: dict[int, float] = {}
        for slot in self.slots:
            for page, extent in slot.extents.items():
                heights[page] = heights.get(page, 0.0) + extent.height
        width = max(extent.width for slot in self.slots for extent in slot.extents.values())
        height = max(*heights.values(), self.slots[0].least)
        return width or height or 1.0, height or 0.01 * width or 1.0


class SideColumn:
    def __init__(self, slots: list[Slot], pages: int, scales: Scales) -> None:
        self.slots, self._scales = slots, scales
        self._on_page: list[list[Slot]] = [[] for _ in range(pages)]
        by_scales: dict[tuple[Scale, Scale], list[Slot]] = {}
        for slot in slots:
            by_scales.setdefault((slot.figure.x, slot.figure.y), []).append(slot)
            for page in slot.shown:
                self._on_page[page].append(slot)
        # Reactions stand to the left of a load line, beyond the loads' labels.
        marks = (mark for slot in slots for mark in slot.figure.marks)
        self._left = (
            21.0 if any(m.shape is Shape.ARROW and m.role is Role.RESULT and m.reach for m in marks) else 13.0
        )
        self.share = max((slot.figure.share for slot in slots), default=1.0)
        self.groups = [_Group(each) for each in by_scales.values()]

    def wanted_scale(self) -> Scale | None:
        return next((group.y for group in self.groups if self._scales.wanted(group.y)), None)

    def _captioned(self, page: int) -> list[bool]:
        titles = [slot.figure.title for slot in self._on_page[page]]
        return [title != before for title, before in zip(titles, ["", *titles], strict=False)]

    def _pads(self, page: int) -> float:
        return _CAPTION * sum(self._captioned(page)) + sum(s.above + s.below for s in self._on_page[page])

    def width_to_fill(self, height: float, narrowing: float) -> float:
        across, up = self.groups[0].size()
        return (
            self._left
            + _RIGHT
            + narrowing * across * (height - max(map(self._pads, range(len(self._on_page))))) / up
        )

    def fit(self, area: Box, largest_size: float = math.inf) -> bool:
        """Choose the scales, giving the height that a low group leaves to the taller ones."""
        width = area.width - self._left - _RIGHT
        spare = area.height - max(map(self._pads, range(len(self._on_page))))
        sized = sorted(((group, *group.size()) for group in self.groups), key=lambda each: each[2] / each[1])
        for count, (group, across, up) in enumerate(sized):
            allowed = spare / (len(sized) - count)
            if min(width, allowed) <= 0:
                return False
            if group.x != group.y:
                limits = min(width, 90.0) / across, min(allowed, 0.9 * min(width, 90.0)) / up
            else:
                cap = (
                    math.inf
                    if self._scales.wanted(group.y)
                    else largest_size * self.share / max(0.6 * across, up)
                )
                limits = (min(width / across, allowed / up, cap),) * 2
            chosen = [
                self._scales.largest(scale, limit)
                for scale, limit in zip((group.x, group.y), limits, strict=True)
            ]
            if chosen[0] is None or chosen[1] is None:
                return False
            for slot in group.slots:
                slot.x_scale, slot.y_scale = chosen[0], chosen[1]
            spare -= up * chosen[1]
        return True

    def least_size(self) -> float:
        """How large the smallest group is drawn."""
        sizes = ((group.slots[0], *group.size()) for group in self.groups)
        return min(
            (max(0.6 * across * slot.x_scale, up * slot.y_scale) for slot, across, up in sizes), default=1.0
        )

    def steepest_ray(self, scale: str, values: Sequence[Any]) -> float:
        slopes = [0.0]
        for slot in self.slots:
            for mark in slot.figure.marks if slot.figure.y.name == scale else ():
                if mark.shape is Shape.RAY:
                    (x0, y0), (x1, y1) = (cartesian(values[point]) for point in mark.points)
                    slopes.append(abs((y1 - y0) / (x1 - x0)))
        return max(slopes)

    def width(self, page: int) -> float:
        return (
            self._left + _RIGHT + max(slot.extents[page].width * slot.x_scale for slot in self._on_page[page])
        )

    def height(self, page: int) -> float:
        return self._pads(page) + sum(
            slot.extents[page].height * slot.y_scale for slot in self._on_page[page]
        )

    def views(self, page: int, area: Box, level: float) -> list[View]:
        """The figures in their places, centred on `level` as far as the area allows."""
        slots = self._on_page[page]
        if not slots:
            return []
        gap = min(8.0 if len(self.groups) == 1 else 22.0, (area.height - self.height(page)) / len(slots))
        total = self.height(page) + gap * len(slots)
        top = max(area.top, min(level - total / 2, area.bottom - total))
        left = (area.left + area.right - self.width(page)) / 2 + self._left
        views = []
        for slot, captioned in zip(slots, self._captioned(page), strict=True):
            extent, x_scale, y_scale = slot.extents[page], slot.x_scale, slot.y_scale
            high = top + _CAPTION * captioned + slot.above + min(gap / 2, 4.0)
            content = Box(left, high, left + extent.width * x_scale, high + extent.height * y_scale)
            room = Box(
                max(area.left, left - self._left - 8),
                top,
                area.right - 1,
                content.bottom + slot.below + gap - min(gap / 2, 4.0),
            )
            origin = left - extent.left * x_scale, high + extent.high * y_scale
            views.append(
                View(
                    slot.figure,
                    slot.marks[page],
                    slot.clearances[page],
                    x_scale,
                    y_scale,
                    origin,
                    content,
                    room,
                    captioned,
                )
            )
            top = room.bottom
        return views


class SideRow:
    """The same figures abreast, under the stacked ones."""

    def __init__(self, column: SideColumn, pages: int, scales: Scales) -> None:
        self._cells = [SideColumn(group.slots, pages, scales) for group in column.groups]
        self.is_possible = len(self._cells) == len(column.slots) > 0

    def _areas(self, area: Box) -> list[Box]:
        pitch = area.width / len(self._cells)
        return [
            Box(area.left + n * pitch, area.top, area.left + (n + 1) * pitch, area.bottom)
            for n in range(len(self._cells))
        ]

    def fit(self, area: Box, largest_size: float) -> bool:
        return all(
            cell.fit(own, largest_size) for cell, own in zip(self._cells, self._areas(area), strict=True)
        )

    def height(self, page: int) -> float:
        return max(cell.height(page) for cell in self._cells)

    def views(self, page: int, area: Box, level: float) -> list[View]:
        """Their captions are level."""
        return [
            view
            for cell, own in zip(self._cells, self._areas(area), strict=True)
            for view in cell.views(page, own, level - (self.height(page) - cell.height(page)) / 2)
        ]
