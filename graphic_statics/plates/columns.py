"""Text and tables, set as bands that flow down columns."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import TypeAlias

from msgspec import Struct

from graphic_statics.drafting.sheets import Table
from graphic_statics.locale import _
from graphic_statics.plates import style
from graphic_statics.plates.ink import Box, Item, Text, line, outline
from graphic_statics.plates.typesetting import Lettering, Typesetter

FillIn: TypeAlias = Callable[[str], str]
Painter: TypeAlias = Callable[[float, float, FillIn], list[Item]]

WIDTH = 84.0
LEADING = 3.75
_HEADING = 8.0
_TWO_UP_GAP = 5.0
_BOX_WIDTH, _ROOMY_ROWS = 17.0, 10


class Band(Struct):
    """Its height is known at once, while its numbers wait until the figures have their scales."""

    height: float
    paint: Painter  # from its top left corner
    width: float = WIDTH


def height_of(bands: Sequence[Band]) -> float:
    return sum(band.height for band in bands)


def paint_bands(bands: Sequence[Band], x: float, y: float, fill_in: FillIn) -> list[Item]:
    items: list[Item] = []
    for band in bands:
        items += band.paint(x, y, fill_in)
        y += band.height
    return items


def heading(typesetter: Typesetter, title: str, remark: str = "") -> Band:
    bold = typesetter.set(str(title), style.TEXT + 0.1, "bold")

    def paint(x: float, y: float, fill_in: FillIn) -> list[Item]:
        items: list[Item] = [Text(bold, x, y + 6.2, style.BLACK)]
        if remark:
            italic = typesetter.set(f"({remark})", style.SMALL, "italic")
            items.append(Text(italic, x + bold.width + 1.2, y + 6.2, style.BLUE))
        return items

    return Band(_HEADING, paint)


def paragraph(
    lines: Sequence[Lettering],
    number: Lettering | None = None,
    indent: float = 0.0,
    colour: str = style.BLACK,
) -> Band:
    def paint(x: float, y: float, _: FillIn) -> list[Item]:
        items: list[Item] = [Text(number, x, y + 2.8, style.BLACK)] if number else []
        return items + [
            Text(each, x + indent, y + 2.8 + row * LEADING, colour) for row, each in enumerate(lines)
        ]

    return Band(len(lines) * LEADING + 0.9, paint)


class TableSetter:
    """Sets a table, or a long one in parts. A narrow table with many rows is set two abreast."""

    def __init__(
        self, typesetter: Typesetter, table: Table, rows: Sequence[list[str]], fill_in: FillIn
    ) -> None:
        self._type, self._table, self.rows = typesetter, table, rows
        needed = sum(self._widths(rows, fill_in)) + 2.5 * (len(table.heads) - 1)
        needed += _BOX_WIDTH + 1.0 if table.has_boxes else 0.0
        self.width, is_narrow = max(WIDTH, needed), needed <= (WIDTH - _TWO_UP_GAP) / 2
        self._abreast = 2 if len(rows) > 4 and is_narrow and "{drawn" not in "".join(rows[0]) else 1
        is_roomy = len(rows) <= _ROOMY_ROWS * self._abreast
        self._pitch = LEADING if not table.has_boxes else 7.5 if is_roomy else 5.6

    def _widths(self, rows: Sequence[list[str]], fill_in: FillIn) -> list[float]:
        columns = zip(self._table.heads, *rows, strict=True)
        return [
            max(self._type.set(fill_in(cell), style.SMALL).width for cell in column) for column in columns
        ]

    def height(self, count: int) -> float:
        heads = 0.0 if self._table.has_boxes else LEADING
        return _HEADING + heads + self._pitch * math.ceil(count / self._abreast) + 1.6

    def rows_within(self, height: float) -> int:
        return max(0, int((height - self.height(0)) / self._pitch + 1e-9)) * self._abreast

    def band(self, first: int, count: int) -> Band:
        rows = self.rows[first : first + count]
        remark = _("continued") if first else _("calculated") if self._table.calculated else ""
        width = (self.width - _TWO_UP_GAP * (self._abreast - 1)) / self._abreast
        each = math.ceil(len(rows) / self._abreast)

        def paint(x: float, y: float, fill_in: FillIn) -> list[Item]:
            items = heading(self._type, fill_in(self._table.title), remark).paint(x, y, fill_in)
            widths = self._widths(rows, fill_in)
            for part in range(math.ceil(len(rows) / each)):
                left = x + part * (width + _TWO_UP_GAP)
                items += (self._paint_boxes if self._table.has_boxes else self._paint_rows)(
                    rows[part * each : (part + 1) * each], widths, width, (left, y + _HEADING), fill_in
                )
            return items

        return Band(self.height(len(rows)), paint, self.width)

    def _paint_boxes(
        self,
        rows: Sequence[list[str]],
        widths: list[float],
        width: float,
        corner: tuple[float, float],
        fill_in: FillIn,
    ) -> list[Item]:
        items: list[Item] = []
        x, right = corner[0], corner[0] + width - widths[1] - 1.2
        left = max(x + widths[0] + 2.0, right - 1.5 * _BOX_WIDTH)
        for number, cells in enumerate(rows):
            top = corner[1] + 0.8 + number * self._pitch
            box = Box(left, top, right, top + self._pitch - 1.0)
            name, unit = (self._type.set(fill_in(cell), style.SMALL) for cell in cells)
            base = top + box.height / 2 + 1.0
            items += [Text(name, x, base, style.BLACK), outline(style.FINE_RULE, box.corners)]
            items += [Text(unit, right + 1.2, base, style.BLACK)] if cells[1] else []
        return items

    def _paint_rows(
        self,
        rows: Sequence[list[str]],
        widths: list[float],
        width: float,
        corner: tuple[float, float],
        fill_in: FillIn,
    ) -> list[Item]:
        x, y = corner
        is_labelled = "$" not in self._table.heads[0] and "," not in self._table.heads[0]
        gap = min((width - sum(widths)) / (len(widths) - is_labelled), 22.0)
        edges = [x + sum(widths[: n + 1]) + gap * (n + 1 - is_labelled) for n in range(len(widths))]
        items: list[Item] = [line(style.FINE_RULE, (x, y + LEADING + 0.35), (x + width, y + LEADING + 0.35))]
        for number, cells in enumerate((self._table.heads, *rows)):
            base = y + 2.7 + number * LEADING + (1.2 if number else 0.0)
            for column, (cell, edge) in enumerate(zip(cells, edges, strict=True)):
                if cell:
                    lettering = self._type.set(fill_in(cell), style.SMALL)
                    items.append(
                        Text(
                            lettering,
                            x if is_labelled and column == 0 else edge - lettering.width,
                            base,
                            style.BLACK,
                        )
                    )
        return items


def abreast(width: float, things: Iterable[Band | TableSetter]) -> int:
    """How many columns a width has room for."""
    return max(1, int(width // (max(thing.width for thing in things) + 6.0)))


def flow(tables: Sequence[TableSetter], height: float) -> list[list[Band]]:
    """Fill columns of one height, breaking a table only where some of its rows fit."""
    columns: list[list[Band]] = [[]]
    for table in tables:
        done = 0
        while done < len(table.rows):
            count = min(table.rows_within(height - height_of(columns[-1])), len(table.rows) - done)
            if count >= min(3, len(table.rows) - done) or not columns[-1]:
                columns[-1].append(table.band(done, max(count, 1)))
                done += max(count, 1)
            else:
                columns.append([])
    return columns
