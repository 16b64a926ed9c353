"""From a record to its plates."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.marks import Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, fill_in, tidy
from graphic_statics.drafting.record import Contents, Record
from graphic_statics.drafting.sheets import Reading, Sheet
from graphic_statics.drafting.stages import NO_STAGE
from graphic_statics.geometry.projective import cartesian
from graphic_statics.locale import _
from graphic_statics.plates import columns, style
from graphic_statics.plates.columns import Band, FillIn, TableSetter
from graphic_statics.plates.field import Field
from graphic_statics.plates.fitting import SIDE_ROOM, WIDEST_COLUMN, Fit
from graphic_statics.plates.footer import Footer
from graphic_statics.plates.ink import XY, Box, Drawing, Item, Text, line
from graphic_statics.plates.pages import Page, PageFinder, paginate, span_crowding
from graphic_statics.plates.panel import INSET, Panel, TitleBlock
from graphic_statics.plates.paper import Paper
from graphic_statics.plates.scales import Scales
from graphic_statics.plates.views import View
from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.schema import Problem
from graphic_statics.progress import tracked

_WIDTH_PER_SPAN = 50.0
_HEIGHT_PER_FIGURE = 48.0  # with less, a sheet does without its spare figures
_TALLEST_TABLE_STRIP = 0.22  # of the field


class Measured(Struct):
    """A reading as it stands on a plate."""

    name: str
    start: str
    end: str
    per_mm: float
    value: float


class Scene(Struct):
    """A plate's figures, for what shows them in another way."""

    layout: "SheetLayout"
    field: Field
    readings: list[Reading]
    fill_in: FillIn
    surroundings: list[Item]  # all but the figures and the side panel's text


class LaidOut(Struct):
    drawing: Drawing
    redraws: list[str]
    readings: list[Measured]
    scene: Scene | None = None  # none on a plate of tables


def compose(contents: Contents, values: Sequence[Any], problem: Problem) -> list[LaidOut]:
    check_names(contents, problem)
    scales = Scales(Paper(problem.plate), problem.plate)
    omitted = set(problem.plate.omit)
    sheets = [s for s in contents.sheets if s.name not in omitted and not omitted.issuperset(s.stacked)]
    if not sheets:
        raise ProblemError("plate.omit", "leaves nothing to draw")
    layouts = [SheetLayout(contents, values, sheet, problem, scales) for sheet in sheets]
    total = sum(layout.count for layout in layouts)
    firsts = accumulate((layout.count for layout in layouts), initial=1)
    plates = (
        plate for layout, first in zip(layouts, firsts, strict=False) for plate in layout.plates(first, total)
    )
    return list(tracked(plates, "plates", total))


def check_names(contents: Contents, problem: Problem) -> None:
    figures = contents.figures.values()
    scales = sorted({scale.name for figure in figures for scale in (figure.x, figure.y) if scale.noun})
    parts = [*(sheet.name for sheet in contents.sheets), *contents.figures]
    points = (mark.name for figure in figures for mark in figure.marks if mark.name and mark.label)
    options = problem.plate
    for key, written, kind, known in (
        ("scales", options.scales, "scale", scales),
        (
            "choices",
            options.choices,
            "free choice",
            list(Record(contents).choices) if options.choices else [],
        ),
        ("omit", options.omit, "plate or figure", parts),
        ("labels", options.labels, "lettered point", list(points) if options.labels else []),
    ):
        for name in written:
            if name not in known:
                raise ProblemError(
                    f"plate.{key}", f'there is no {kind} "{shortened(name)}"; {suggestion(name, known)}'
                )


class SheetLayout:
    """One sheet: a plate for each page of the structure, and more for tables that do not fit."""

    def __init__(
        self, contents: Contents, values: Sequence[Any], sheet: Sheet, problem: Problem, scales: Scales
    ) -> None:
        self.contents, self.sheet, self.problem, self.scales = contents, sheet, problem, scales
        self.paper = paper = scales.paper
        left_out = set(problem.plate.omit)
        if paper.field.height < _HEIGHT_PER_FIGURE * len(sheet.stacked) and not (
            left_out | set(sheet.spare)
        ) >= set(sheet.stacked):
            left_out |= set(sheet.spare)
        self.stacked, beside = (
            [contents.figures[n] for n in names if n not in left_out]
            for names in (sheet.stacked, sheet.beside)
        )
        marks = [
            mark
            for figure in (*self.stacked, *beside)
            for mark in figure.marks
            if mark.shape is not Shape.REACTION
        ]
        self.stages = sorted({*(mark.stage for mark in marks), *sheet.calculations} - {NO_STAGE})
        stages = [contents.stages[number] for number in self.stages]
        unscaled: FillIn = partial(_fill_in, values, {})
        self.title_block = TitleBlock(
            paper, problem.title, sheet, f"{problem.units.force}, {problem.units.length}"
        )
        self.panel = Panel(
            paper, sheet, stages, paper.panel.height - self.title_block.height, unscaled, problem.note, values
        )
        self.footer = Footer(paper, sheet, {mark.role for mark in marks})
        self.pages = self._paginate(values, bool(beside))
        self._share_out_tables(unscaled)
        field = paper.field
        self.strip_top = field.bottom - self.footer.height - self.strip_height
        area = Box(field.left, field.top, field.right, self.strip_top - (4.5 if len(self.pages) > 1 else 0.0))
        self.fit = Fit(contents, values, (self.stacked, beside), self.pages, area, scales)
        self.count = len(self.pages) + len(self.table_plates)
        self._readings = self._share_out_readings({figure.name for figure in (*self.stacked, *beside)})

    def _paginate(self, values: Sequence[Any], has_column: bool) -> list[Page]:
        field, breaks, most = self.paper.field, self.sheet.breaks, self.problem.plate.spans_per_plate
        crowding = [1.0] * (len(breaks) - 1) if most else span_crowding(breaks, self.stacked[0], values)
        wanted = self.scales.wanted(self.stacked[0].x)
        width = field.width * (1 - WIDEST_COLUMN * has_column) - 2 * SIDE_ROOM
        return paginate(
            breaks, crowding, most or field.width // _WIDTH_PER_SPAN, width / wanted if wanted else math.inf
        )

    def _share_out_tables(self, unscaled: FillIn) -> None:
        """Tables go in the panel, or else in a strip under the figures, or else on plates of their own."""
        finder, field = PageFinder(self.pages), self.paper.field
        tables: list[list[TableSetter]] = [[] for _ in self.pages]
        for table in self.sheet.tables:
            rows: list[list[list[str]]] = [[] for _ in self.pages]
            for row in table.rows:
                for page in range(len(self.pages)) if row.at is None else finder.touching(row.at, row.at):
                    rows[page].append(row.cells)
            for page, some in enumerate(rows):
                if some:
                    tables[page].append(TableSetter(self.paper.type, table, some, unscaled))
        self.held: list[list[TableSetter]] = []
        self.strips: list[list[list[Band]]] = []
        self.table_plates: list[tuple[int, list[list[Band]]]] = []
        for page, each in enumerate(tables):
            held, others = self.panel.divide(each)
            abreast = columns.abreast(field.width, others) if others else 1
            # A sheet with one chart can give more of itself to tables than a construction can.
            tallest = _TALLEST_TABLE_STRIP * field.height * (1 if self.stacked[0].x.name == "length" else 2.4)
            strip = _lowest_flow(others, abreast, tallest) if others else []
            self.held.append(held)
            self.strips.append(strip or [])
            if strip is None:
                height = field.height - 4.0
                flowed = _lowest_flow(others, abreast, height) or columns.flow(others, height)
                self.table_plates += [
                    (page, flowed[first : first + abreast]) for first in range(0, len(flowed), abreast)
                ]
        self.strip_height = max(
            (columns.height_of(c) + 1.5 for strip in self.strips for c in strip), default=0.0
        )

    def _share_out_readings(self, figures: set[str]) -> list[list[Reading]]:
        finder, shares = PageFinder(self.pages), [list[Reading]() for _ in self.pages]
        pages_of: dict[str, set[int]] = {}
        for name in figures:
            for mark in self.contents.figures[name].marks:
                if mark.name:
                    x = cartesian(self.fit.values[mark.points[0]])[0]
                    reach = (x, x) if name in self.sheet.stacked else mark.reach or (-math.inf, math.inf)
                    pages_of.setdefault(mark.name, set()).update(finder.touching(*reach))
        for reading in self.contents.readings:
            if reading.figure in figures:
                for page in sorted(pages_of[reading.start] & pages_of[reading.end]):
                    shares[page].append(reading)
        return shares

    def plates(self, first: int, total: int) -> Iterator[LaidOut]:
        filled = []
        for page in range(len(self.pages)):
            plate, fill = self._figure_plate(page, first, total)
            yield plate
            filled.append(fill)
        for number, (page, flowed) in enumerate(self.table_plates, first + len(self.pages)):
            items = [
                *self.title_block.paint(number, total),
                *self._ruled_columns(flowed, self.paper.field, filled[page]),
            ]
            note = self.paper.type.set(
                _("The tables of plate {number}.").format(number=first + page), style.TEXT, "italic"
            )
            items.append(Text(note, self.paper.panel.left + INSET, self.paper.panel.top + 6.2, style.BLACK))
            yield LaidOut(self.drawing(_("{title}: tables").format(title=self.sheet.title), items), [], [])

    def _figure_plate(self, page: int, first: int, total: int) -> tuple[LaidOut, FillIn]:
        number, views, values, paper = first + page, self.fit.views(page), self.fit.values, self.paper
        neighbours = number - 1 if page else None, number + 1 if page + 1 < len(self.pages) else None
        stacked = sum(view.figure.name in self.sheet.stacked for view in views)
        lengths: dict[str, float] = {}
        fill: FillIn = partial(_fill_in, values, lengths)
        field = Field(views, stacked, values, self.scales, fill, self.problem.plate.labels, neighbours)
        readings, view_of = [], {view.figure.name: view for view in views}
        for reading in self._readings[page]:
            if reading.start in field.named and reading.end in field.named:
                lengths[reading.name] = paper.magnification * math.dist(
                    field.named[reading.start], field.named[reading.end]
                )
                if abs(values[reading.value]) > NEGLIGIBLE * reading.size:
                    readings.append(self._measured(reading, view_of[reading.figure], field.named))
        pointers = [
            _("More tables on plate {number}.").format(number=first + len(self.pages) + n)
            for n, table_plate in enumerate(self.table_plates)
            if table_plate[0] == page
        ]
        items = self.title_block.paint(number, total)
        items += self.footer.paint(self.fit.length_scale, self.stacked[0].x)
        if self.strips[page]:
            strip = Box(
                paper.field.left, self.strip_top, paper.field.right, self.strip_top + self.strip_height
            )
            items += [
                line(style.FINE_RULE, *strip.corners[:2]),
                *self._ruled_columns(self.strips[page], strip, fill),
            ]
        if field.left_out:
            remark = _("There was no room for {count} of the labels; larger paper has more.").format(
                count=field.left_out
            )
            items.append(
                Text(
                    paper.type.set(remark, style.SMALL, "italic"),
                    paper.frame.left,
                    paper.frame.bottom + 4.2,
                    style.BLACK,
                )
            )
        title = str(self.sheet.title)
        if len(self.pages) > 1:
            title = _("{title} ({page} of {pages})").format(title=title, page=page + 1, pages=len(self.pages))
        shown = {each.name for each in readings}
        scene = Scene(self, field, [each for each in self._readings[page] if each.name in shown], fill, items)
        items = [*field.items(), *items, *self.panel.paint(self.held[page], "".join(pointers[:1]), fill)]
        return LaidOut(self.drawing(title, items), self.sheet.redraws, readings, scene), fill

    def _measured(self, reading: Reading, view: View, named: dict[str, XY]) -> Measured:
        values = self.fit.values
        factor = 1.0 if reading.times is None else abs(values[reading.times])
        start, end = named[reading.start], named[reading.end]
        scale = view.x_scale if abs(start[0] - end[0]) > abs(start[1] - end[1]) else view.y_scale
        per_mm = factor / (scale * self.paper.magnification)
        return Measured(
            reading.name, reading.start, reading.end, tidy(per_mm, 0.0), tidy(values[reading.value], 0.0)
        )

    def _ruled_columns(self, flowed: Sequence[Sequence[Band]], area: Box, fill: FillIn) -> list[Item]:
        abreast = columns.abreast(area.width, (band for bands in flowed for band in bands))
        pitch = area.width / abreast
        items: list[Item] = [
            line(style.FINE_RULE, (area.left + n * pitch, area.top), (area.left + n * pitch, area.bottom))
            for n in range(1, abreast)
        ]
        for number, bands in enumerate(flowed):
            left = area.left + number * pitch + (pitch - max(band.width for band in bands)) / 2
            items += columns.paint_bands(bands, left, area.top - 1.0, fill)
        return items

    def drawing(self, title: str, items: list[Item]) -> Drawing:
        return Drawing(title, self.paper.width, self.paper.height, self.paper.magnification, items)


def _fill_in(values: Sequence[Any], lengths: dict[str, float], text: str) -> str:
    return fill_in(text, values, lengths.get)


def _lowest_flow(tables: Sequence[TableSetter], abreast: int, tallest: float) -> list[list[Band]] | None:
    """The tables spread evenly over so many columns, if they fit."""
    least = max(24.0, sum(table.height(len(table.rows)) for table in tables) / abreast)
    longest = max(table.height(len(table.rows)) for table in tables)
    least = max(least, longest) if longest <= tallest else least
    for step in range(math.floor((tallest - least) / columns.LEADING) + 1):
        flowed = columns.flow(tables, least + step * columns.LEADING)
        if len(flowed) <= abreast:
            return flowed
    return None
