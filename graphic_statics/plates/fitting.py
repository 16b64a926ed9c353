"""Choosing a sheet's scales and pole distance, and giving each figure its place."""

from collections.abc import Sequence
from itertools import islice
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.marks import Mark, Shape
from graphic_statics.drafting.record import Contents, replay_values
from graphic_statics.drafting.sheets import Figure
from graphic_statics.geometry.projective import cartesian
from graphic_statics.plates.extents import CAPTION_ROOM, Clearance, Extent, extent_of
from graphic_statics.plates.ink import XY, Box
from graphic_statics.plates.pages import WHOLE, Page, PageFinder
from graphic_statics.plates.scales import Scales, round_pole_distance
from graphic_statics.problems.errors import ProblemError

SIDE_ROOM = 12.0
WIDEST_COLUMN = 0.3  # of the field, for force polygons beside a stack of diagrams
_COLUMN_LEFT, _COLUMN_RIGHT, _COLUMN_CAPTION = 21.0, 11.0, 10.5
_NARROWEST_COLUMN = 52.0
_STEEPEST_RAY = 2.1
_LOWEST_FIGURE = 6.0
_LEGIBLE_POLYGON = 0.3
_LARGEST_POLYGON = 0.55  # of the field's height, beside a figure that is true in both directions


class View(Struct):
    """A figure in its place on one plate."""

    figure: Figure
    marks: list[Mark]
    clearance: Clearance
    x_scale: float
    y_scale: float
    origin: XY
    content: Box  # its extent
    room: Box  # what its caption and lettering may use too
    captioned: bool = True

    def place(self, position: Any) -> XY:
        x, y = cartesian(position)
        return self.origin[0] + x * self.x_scale, self.origin[1] - y * self.y_scale


class _Slot:
    """A figure, measured on each page."""

    def __init__(
        self, figure: Figure, pages: Sequence[Page], finder: PageFinder, values: Sequence[Any], stacked: bool
    ):
        self.figure, self._pages, self._stacked = figure, pages, stacked
        self.marks = finder.share_out(figure.marks, values, stacked)
        self.shown = [number for number, marks in enumerate(self.marks) if marks]
        self.measure(values)
        self.clearances = {
            n: Clearance(self.marks[n], values, self.extents[n].height == 0) for n in self.shown
        }
        self.above = max(clearance.above for clearance in self.clearances.values())
        self.below = max(clearance.below for clearance in self.clearances.values())
        self.is_rigid = figure.x == figure.y and not (figure.pole and figure.pole.adjustable)
        self.y_scale = 1.0

    def measure(self, values: Sequence[Any]) -> None:
        figure = self.figure
        self.extents: dict[int, Extent] = {
            n: extent_of(figure, self.marks[n], values, self._pages[n] if self._stacked else WHOLE)
            for n in self.shown
        }
        self.least = 0.5 * figure.size / (abs(values[figure.pole.step]) if figure.pole else 1.0)
        self.height = max(extent.height for extent in self.extents.values())


class Fit:
    def __init__(
        self,
        contents: Contents,
        values: Sequence[Any],
        figures: tuple[Sequence[Figure], Sequence[Figure]],
        pages: Sequence[Page],
        field: Box,
        scales: Scales,
    ) -> None:
        """`figures` are the stacked ones, and the force polygons beside them."""
        self.contents, self.values, self.pages, self.scales = contents, values, pages, scales
        finder = PageFinder(pages)
        self.stack = [_Slot(figure, pages, finder, values, True) for figure in figures[0]]
        self.column = [_Slot(figure, pages, finder, values, False) for figure in figures[1]]
        self._column_on: list[list[_Slot]] = [[] for _ in pages]
        for slot in self.column:
            for number in slot.shown:
                self._column_on[number].append(slot)
        self.field = self.stack_area = self.column_area = Box(
            field.left, field.top + 2, field.right, field.bottom - 1
        )
        self._side_room = SIDE_ROOM + max(c.aside for slot in self.stack for c in slot.clearances.values())
        self._pads = sum(CAPTION_ROOM + slot.above + slot.below for slot in self.stack)
        reaches = [self._reach(number) for number in range(len(pages))]
        self._length = max(right - left for left, right in reaches) or 0.0
        self.length_scale = self.force_scale = 1.0
        if all(slot.is_rigid for slot in self.stack):
            self._fit_rigid()
        else:
            self._fit_flexible()

    def _reach(self, page: int) -> tuple[float, float]:
        extents = [slot.extents[page] for slot in self.stack if page in slot.extents]
        return min(extent.left for extent in extents), max(extent.right for extent in extents)

    def _largest_length_scale(self, area: Box, reserved: float = 0.0) -> float:
        rigid = sum(slot.height for slot in self.stack if slot.is_rigid)
        spare = area.height - self._pads - reserved
        if spare <= 0:
            raise ProblemError(
                "plate.paper", f"the figures do not fit on {self.scales.paper.name}; take larger paper"
            )
        length = max(self._length, 0.01 * rigid, self.stack[0].least)
        return min((area.width - 2 * self._side_room) / length, spare / rigid if rigid else float("inf"))

    def _largest_force_scale(self, area: Box) -> float:
        largest = float("inf")
        for number, slots in enumerate(self._column_on):
            if slots:
                extents = [slot.extents[number] for slot in slots]
                spare = area.height - _COLUMN_CAPTION - sum(slot.above + slot.below for slot in slots)
                height = max(sum(extent.height for extent in extents), slots[0].least)
                width = max(extent.width for extent in extents)
                across = (area.width - _COLUMN_LEFT - _COLUMN_RIGHT) / width
                largest = min(largest, across, spare / height if height else across)
        return largest

    def _split(self, column_width: float) -> tuple[Box, Box]:
        field = self.field
        edge = field.right - column_width
        return Box(field.left, field.top, edge, field.bottom), Box(edge, field.top, field.right, field.bottom)

    def _fit_rigid(self) -> None:
        """Try the force polygon beside and below each size of the figures, and take the fullest sheet."""
        field, length = self.field, self.stack[0].figure.x
        extents = [extent for slot in self.column for extent in slot.extents.values()]
        size, best = max((max(0.6 * e.width, e.height) for e in extents), default=1.0), -1.0
        for scale in islice(self.scales.descending(length, self._largest_length_scale(field)), 12):
            width = max(self._length * scale + 2 * self._side_room, 0.4 * field.width)
            edge = field.top + self._pads + scale * sum(slot.height for slot in self.stack)
            below = (
                Box(field.left, field.top, field.right, edge),
                Box(field.left, edge, field.right, field.bottom),
            )
            for areas in (self._split(field.width - width), below) if self.column else [(field, field)]:
                force_scale: float | None = 1.0
                if self.column:
                    largest = self._largest_force_scale(areas[1])
                    if self.scales.wanted(self.column[0].figure.x) is None:
                        largest = min(largest, _LARGEST_POLYGON * field.height / size)
                    force_scale = (
                        next(self.scales.descending(self.column[0].figure.x, largest), None)
                        if largest > 0
                        else None
                    )
                # A force polygon must be legible; beyond that the paper serves the figures better.
                drawn = (force_scale or 0.0) * size
                merit = scale**1.6 * min(drawn, _LEGIBLE_POLYGON * field.height) ** 1.4 * drawn**0.4
                if force_scale and merit > best:
                    best = merit
                    self.length_scale, self.force_scale = scale, force_scale
                    self.stack_area, self.column_area = areas
        if best < 0:
            is_forces = self.column and self.scales.wanted(self.column[0].figure.x)
            raise self.scales.too_large(self.column[0].figure.x if is_forces else length)
        for slot in self.stack:
            slot.y_scale = self.length_scale
        self._share_spare_paper()

    def _share_spare_paper(self) -> None:
        if not self.column:
            return
        stack, column, field = self.stack_area, self.column_area, self.field
        extents = [slot.extents[0] for slot in self.column if 0 in slot.extents]
        if column.top == field.top:
            used = max(extent.width for extent in extents) * self.force_scale + _COLUMN_LEFT + _COLUMN_RIGHT
            self.stack_area, self.column_area = self._split(
                max((column.width + used) / 2, min(column.width, _NARROWEST_COLUMN))
            )
        else:
            edge = stack.bottom + max(0.0, column.height - self._column_height(0)) * 0.6
            self.stack_area = Box(field.left, field.top, field.right, edge)
            self.column_area = Box(field.left, edge, field.right, field.bottom)

    def _fit_flexible(self) -> None:
        flexible = [slot for slot in self.stack if not slot.is_rigid]
        if self.column:
            self.stack_area, self.column_area = self._split(
                max(0.85 * self._column_width(), _NARROWEST_COLUMN)
            )
        largest = self._largest_length_scale(self.stack_area, _LOWEST_FIGURE * len(flexible))
        self.length_scale = self.scales.fitting(self.stack[0].figure.x, largest)
        if self.column:
            used = self._length * self.length_scale + 2 * self._side_room
            spare = self.stack_area.width - used
            self.stack_area, self.column_area = self._split(self.column_area.width + 0.75 * spare)
        spare = self.field.height - self._pads
        for slot in self.stack:
            if slot.is_rigid:
                slot.y_scale = self.length_scale
                spare -= slot.height * slot.y_scale
        groups: dict[str, list[_Slot]] = {}
        for slot in sorted(flexible, key=lambda each: (each.figure.pole is None, each.figure.share)):
            groups.setdefault(slot.figure.name if slot.figure.pole else slot.figure.y.name, []).append(slot)
        shares = sum(slot.figure.share for slot in flexible)
        wanted_first = sorted(
            groups.values(), key=lambda group: self.scales.wanted(group[0].figure.y) is None
        )
        for count, group in enumerate(wanted_first, 1):
            share = sum(slot.figure.share for slot in group)
            allowed = min(spare * share / shares, share * (0.2 * self._length * self.length_scale + 22))
            if self.scales.wanted(group[0].figure.y) and not group[0].figure.pole:
                allowed = spare - _LOWEST_FIGURE * (len(groups) - count)
            self._fit_group(group, allowed)
            spare -= sum(slot.height * slot.y_scale for slot in group)
            shares -= share
        if self.column:
            largest = self._largest_force_scale(self.column_area)
            if largest <= 0:
                raise ProblemError(
                    "plate.spans_per_plate", "the force polygons do not fit; write a smaller number"
                )
            self.force_scale = self.scales.fitting(self.column[0].figure.x, largest)

    def _steepest_ray(self) -> float:
        slopes = [0.0]
        for slot in self.column:
            for mark in slot.figure.marks:
                if mark.shape is Shape.RAY:
                    (x0, y0), (x1, y1) = (cartesian(self.values[point]) for point in mark.points)
                    slopes.append(abs((y1 - y0) / (x1 - x0)))
        return max(slopes)

    def _column_width(self) -> float:
        """A long load line with many poles needs only a narrow column."""
        widest = WIDEST_COLUMN * self.field.width
        by_height = self._largest_force_scale(Box(0, 0, float("inf"), self.field.height))
        width = max(extent.width for slot in self.column for extent in slot.extents.values())
        if any(slot.figure.pole and slot.figure.pole.adjustable for slot in self.stack):
            width *= self._steepest_ray() / _STEEPEST_RAY
        wanted = self.scales.wanted(self.column[0].figure.x)
        needed = _COLUMN_LEFT + _COLUMN_RIGHT + (1.1 * width * by_height if width and not wanted else widest)
        return min(max(needed, _NARROWEST_COLUMN), widest)

    def _fit_group(self, group: list[_Slot], allowed: float) -> None:
        first = group[0]
        height = sum(max(slot.height, slot.least) for slot in group)
        if first.figure.pole is None:
            scale = self.scales.fitting(first.figure.y, allowed / height if height else 1.0)
            for slot in group:
                slot.y_scale = scale
            return
        # Moving the pole away flattens the funicular in proportion, and changes no result.
        pole = first.figure.pole
        least = self.values[pole.step] * max(
            height * self.length_scale / allowed, self._steepest_ray() / _STEEPEST_RAY
        )
        per_centimetre = self.scales.per_centimetre(pole.gives, self.length_scale)
        distance = round_pole_distance(least, per_centimetre)
        self.values = replay_values(self.contents, {pole.step: distance})
        first.y_scale = self.length_scale
        for slot in (first, *self.column):
            slot.measure(self.values)

    def _column_height(self, page: int) -> float:
        slots = self._column_on[page]
        return _COLUMN_CAPTION + sum(
            s.above + s.below + s.extents[page].height * self.force_scale for s in slots
        )

    def views(self, page: int) -> list[View]:
        stacked = self._stacked_views(page)
        return [*stacked, *self._column_views(page, stacked)]

    def _stacked_views(self, page: int) -> list[View]:
        area, scale = self.stack_area, self.length_scale
        slots = [slot for slot in self.stack if page in slot.extents]
        left, right = self._reach(page)
        origin_x = (area.left + area.right - (left + right) * scale) / 2
        heights = [slot.extents[page].height * slot.y_scale for slot in slots]
        pads = sum(CAPTION_ROOM + slot.clearances[page].above + slot.clearances[page].below for slot in slots)
        gap = (area.height - pads - sum(heights)) / len(slots)
        views, top = [], area.top
        for slot, height in zip(slots, heights, strict=True):
            clearance = slot.clearances[page]
            high = top + CAPTION_ROOM + clearance.above + gap / 2
            bottom = high + height + clearance.below + gap / 2
            content = Box(origin_x + left * scale, high, origin_x + right * scale, high + height)
            origin = origin_x, high + slot.extents[page].high * slot.y_scale
            room = Box(area.left + 1, top + max(0.0, gap / 2 - 10), area.right - 1, bottom)
            views.append(
                View(slot.figure, slot.marks[page], clearance, scale, slot.y_scale, origin, content, room)
            )
            top = bottom
        return views

    def _column_views(self, page: int, stacked: Sequence[View]) -> list[View]:
        area, scale, slots = self.column_area, self.force_scale, self._column_on[page]
        if not slots:
            return []
        gap = min(8.0, (area.height - self._column_height(page)) / len(slots))
        total = self._column_height(page) + gap * len(slots)
        funicular = next((view.content for view in stacked if view.figure.pole), area)
        top = max(area.top, min((funicular.top + funicular.bottom - total) / 2, area.bottom - total))
        width = max(slot.extents[page].width for slot in slots) * scale
        left = (area.left + _COLUMN_LEFT + area.right - _COLUMN_RIGHT - width) / 2
        views: list[View] = []
        for slot in slots:
            extent = slot.extents[page]
            high = top + (0 if views else _COLUMN_CAPTION) + slot.above + gap / 2
            content = Box(left, high, left + extent.width * scale, high + extent.height * scale)
            room = Box(
                max(area.left, left - _COLUMN_LEFT - 8),
                top,
                area.right - 1,
                content.bottom + slot.below + gap / 2,
            )
            origin = left - extent.left * scale, high + extent.high * scale
            marks, clearance = slot.marks[page], slot.clearances[page]
            views.append(View(slot.figure, marks, clearance, scale, scale, origin, content, room, not views))
            top = room.bottom
        return views
