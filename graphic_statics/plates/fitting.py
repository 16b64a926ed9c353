"""Choosing a sheet's scales and pole distances, and giving each figure its place."""

from collections.abc import Sequence
from itertools import islice
from typing import Any

from graphic_statics.drafting.record import Contents, replay_values
from graphic_statics.drafting.sheets import Figure, PoleDistance
from graphic_statics.plates.extents import CAPTION_ROOM
from graphic_statics.plates.ink import Box
from graphic_statics.plates.pages import Page, PageFinder
from graphic_statics.plates.scales import Scales, round_pole_distance
from graphic_statics.plates.side_column import SideColumn, SideRow
from graphic_statics.plates.views import Slot, View
from graphic_statics.problems.errors import ProblemError

SIDE_ROOM = 12.0
WIDEST_COLUMN = 0.3  # of the field, for force polygons beside a stack of diagrams
_NARROWEST_COLUMN = 52.0
_STEEPEST_RAY = 2.1
_SETS_A_SCALE = 2.2
_OFF_THE_RULE = 0.8  # a scale that no rule has is worth so much of its size
_LOWEST_FIGURE = 6.0
_DIAGRAM_HEIGHT = 0.13  # of the field, kept for each diagram under a figure that is true in both directions
# Of the field's height, for a force polygon beside such a figure.
_LEGIBLE_POLYGON, _LARGEST_POLYGON = 0.3, 0.55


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
        self.stack = [Slot(figure, pages, finder, values, True) for figure in figures[0]]
        self.column = SideColumn(
            [Slot(figure, pages, finder, values, False) for figure in figures[1]], len(pages), scales
        )
        self.side: SideColumn | SideRow = self.column
        self.field = self.stack_area = self.column_area = Box(
            field.left, field.top + 2, field.right, field.bottom - 1
        )
        self._side_room = SIDE_ROOM + max(c.aside for slot in self.stack for c in slot.clearances.values())
        self._pads = sum(CAPTION_ROOM + slot.above + slot.below for slot in self.stack)
        self._length = max(right - left for left, right in map(self._reach, range(len(pages))))
        self._poles: dict[int, float] = {}
        self.length_scale = 1.0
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

    def _split(self, column_width: float) -> tuple[Box, Box]:
        field = self.field
        edge = field.right - column_width
        return Box(field.left, field.top, edge, field.bottom), Box(edge, field.top, field.right, field.bottom)

    def _merit(self, scale: float, drawn: float) -> float:
        """A force polygon must be legible; beyond that the paper serves the figures better."""
        count = max(1, len(self.column.groups))
        legible = _LEGIBLE_POLYGON * self.column.share * self.field.height / count**0.7
        if not self.scales.is_on_a_rule(self.stack[0].figure.x, scale):
            scale *= _OFF_THE_RULE
        return float(scale**1.6 * min(drawn, legible) ** 1.4 * drawn**0.2)

    def _fit_rigid(self) -> None:
        """Try the force polygons beside and below each size of the figures, and take the fullest sheet."""
        field, length, column = self.field, self.stack[0].figure.x, self.column
        row = SideRow(column, len(self.pages), self.scales)
        best, largest = -1.0, _LARGEST_POLYGON * field.height
        for scale in islice(self.scales.descending(length, self._largest_length_scale(field)), 12):
            width = max(self._length * scale + 2 * self._side_room, 0.4 * field.width)
            edge = field.top + self._pads + scale * sum(slot.height for slot in self.stack)
            below = (
                Box(field.left, field.top, field.right, edge),
                Box(field.left, edge, field.right, field.bottom),
            )
            beside = self._split(field.width - width) if column.slots else (field, field)
            ways: list[tuple[SideColumn | SideRow, tuple[Box, Box]]] = [(column, beside), (row, below)]
            for side, areas in ways[: 1 + row.is_possible]:
                if side.fit(areas[1], largest) and (merit := self._merit(scale, column.least_size())) > best:
                    best, self.length_scale, self.side = merit, scale, side
                    self.stack_area, self.column_area = areas
        if best < 0:
            raise self.scales.too_large(column.wanted_scale() or length)
        self.side.fit(self.column_area, largest)
        for slot in self.stack:
            slot.y_scale = self.length_scale
        if column.slots:
            self._share_spare_paper()

    def _share_spare_paper(self) -> None:
        stack, area, field = self.stack_area, self.column_area, self.field
        if area.top == field.top:
            width = max((area.width + self.column.width(0)) / 2, min(area.width, _NARROWEST_COLUMN))
            self.stack_area, self.column_area = self._split(width)
        else:
            edge = stack.bottom + max(0.0, area.height - self.side.height(0)) * 0.6
            self.stack_area = Box(field.left, field.top, field.right, edge)
            self.column_area = Box(field.left, edge, field.right, field.bottom)

    def _fit_flexible(self) -> None:
        flexible, length = [slot for slot in self.stack if not slot.is_rigid], self.stack[0].figure.x
        reserved = _LOWEST_FIGURE * len(flexible)
        if any(slot.is_rigid and slot.height for slot in self.stack) and not self.scales.wanted(length):
            wanted = _DIAGRAM_HEIGHT * self.field.height * sum(slot.figure.share for slot in flexible)
            reserved = min(wanted, 0.7 * (self.field.height - self._pads))
        width = max(0.9 * self._column_width(), _NARROWEST_COLUMN) if self.column.slots else 0.0
        self.length_scale = self.scales.fitting(
            length, self._largest_length_scale(self._split(width)[0], reserved)
        )
        if self.column.slots:
            if not self._adjustable_poles():
                self._trade_width(reserved)
            left_over = self._left_over(self.length_scale)
            self.stack_area, self.column_area = self._split(
                0.25 * width + 0.75 * left_over if self._adjustable_poles() else left_over
            )
        self._share_height(flexible)
        if not self.column.fit(self.column_area):
            if wanted_scale := self.column.wanted_scale():
                raise self.scales.too_large(wanted_scale)
            raise ProblemError(
                "plate.spans_per_plate", "the force polygons do not fit; write a smaller number"
            )
        self._share_scales_with_the_column(flexible)
        if self.column.slots and len(self.pages) == 1 and not self._adjustable_poles():
            self._share_spare_paper()

    def _carried_from_the_column(self, slot: Slot) -> list[Slot]:
        """The figures beside a diagram that it takes its lengths from, and all that have their scale."""
        alike = [
            each
            for each in self.column.slots
            if each.figure.y == each.figure.x and each.figure.y.unit == slot.figure.y.unit
        ]
        sources = {each.figure.y for each in alike if each.figure.name in slot.figure.lengths_from}
        return [each for each in alike if each.figure.y in sources]

    def _share_scales_with_the_column(self, flexible: list[Slot]) -> None:
        """Lengths go across with the dividers, unless the problem gives one of the two a scale of its own."""
        for slot in flexible:
            linked = [slot, *self._carried_from_the_column(slot)]
            if len(linked) > 1 and not any(self.scales.wanted(each.figure.y) for each in linked):
                scale = min(each.y_scale for each in linked)
                for each in linked:
                    each.x_scale = each.y_scale = scale

    def _left_over(self, scale: float) -> float:
        return self.field.width - self._length * scale - 2 * self._side_room

    def _trade_width(self, reserved: float) -> None:
        """Polygons of a fixed shape take width from the figures if they are wide, and give it if slender."""
        largest = self._largest_length_scale(self._split(_NARROWEST_COLUMN)[0], reserved)
        best = 0.0
        for scale in islice(self.scales.descending(self.stack[0].figure.x, largest), 4):
            width = self._left_over(scale)
            if self.column.fit(self._split(width)[1]):
                merit = self._merit(scale, self.column.least_size())
                if merit > best and (not best or width < 0.5 * self.field.width):
                    best, self.length_scale = merit, scale

    def _adjustable_poles(self) -> list[PoleDistance]:
        return [slot.figure.pole for slot in self.stack if slot.figure.pole and slot.figure.pole.adjustable]

    def _share_height(self, flexible: list[Slot]) -> None:
        spare = self.field.height - self._pads
        for slot in self.stack:
            if slot.is_rigid:
                slot.y_scale = self.length_scale
                spare -= slot.height * slot.y_scale
        groups: dict[str, list[Slot]] = {}
        for slot in sorted(flexible, key=lambda each: (each.figure.pole is None, each.figure.share)):
            groups.setdefault(self._group_of(slot), []).append(slot)
        shares = sum(map(self._share_of, flexible))
        wanted_first = sorted(
            groups.values(), key=lambda group: self.scales.wanted(group[0].figure.y) is None
        )
        for count, group in enumerate(wanted_first, 1):
            share = sum(map(self._share_of, group))
            allowed = min(spare * share / shares, share * (0.2 * self._length * self.length_scale + 22))
            if self.scales.wanted(group[0].figure.y) and not group[0].figure.pole:
                allowed = spare - _LOWEST_FIGURE * (len(groups) - count)
            self._fit_group(group, allowed)
            spare -= sum(slot.height * slot.y_scale for slot in group)
            shares -= share

    def _group_of(self, slot: Slot) -> str:
        """Figures of a group have one scale. A diagram that is carried from a funicular has that one's."""
        figure = slot.figure
        for source in (each.figure for each in self.stack if each.figure.name in figure.lengths_from):
            pole = source.pole
            if pole and pole.adjustable and pole.gives == figure.y and not self.scales.wanted(figure.y):
                return source.name
        return figure.name if figure.pole else figure.y.name

    def _share_of(self, slot: Slot) -> float:
        """A diagram that sets the scale of a load line needs more height."""
        return slot.figure.share * (_SETS_A_SCALE if self._carried_from_the_column(slot) else 1.0)

    def _column_width(self) -> float:
        """A long load line with many poles needs only a narrow column."""
        widest, column = WIDEST_COLUMN * self.field.width, self.column
        poles = self._adjustable_poles()
        if column.wanted_scale() or len(column.groups) > 1 or not poles:
            return widest
        narrowing = column.steepest_ray(poles[0].polygons, self.values) / _STEEPEST_RAY
        return (
            min(max(column.width_to_fill(self.field.height, 1.1 * narrowing), _NARROWEST_COLUMN), widest)
            if narrowing
            else widest
        )

    def _fit_group(self, group: list[Slot], allowed: float) -> None:
        first, pole = group[0], group[0].figure.pole
        if pole is None:
            height = sum(max(slot.height, slot.least) for slot in group)
            scale = self.scales.fitting(first.figure.y, allowed / height if height else 1.0)
            for slot in group:
                slot.y_scale = scale
            return
        carried = sum(max(slot.height, slot.least) for slot in group[1:]) / abs(self.values[pole.step])
        height = max(first.height, first.least) + carried
        # Moving the pole away flattens the funicular in proportion, and changes no result.
        steepness = self.column.steepest_ray(pole.polygons, self.values) / _STEEPEST_RAY
        least = self.values[pole.step] * max(height * self.length_scale / allowed, steepness)
        self._poles[pole.step] = round_pole_distance(
            least, self.scales.per_centimetre(pole.gives, self.length_scale)
        )
        self.values = replay_values(self.contents, self._poles)
        first.y_scale = self.length_scale
        for slot in group[1:]:
            slot.y_scale = self.length_scale / abs(self.values[pole.step])
        for slot in (first, *self.column.slots):
            slot.measure(self.values)

    def views(self, page: int) -> list[View]:
        stacked = self._stacked_views(page)
        funicular = next((view.content for view in stacked if view.figure.pole), self.column_area)
        return [*stacked, *self.side.views(page, self.column_area, (funicular.top + funicular.bottom) / 2)]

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
