"""The side panel: numbered steps, tables and checks, over the title block."""

from collections.abc import Sequence
from typing import Any

from graphic_statics.drafting.sheets import Sheet
from graphic_statics.drafting.stages import RecordedStage
from graphic_statics.locale import _
from graphic_statics.plates import style
from graphic_statics.plates.columns import (
    WIDTH,
    Band,
    FillIn,
    TableSetter,
    heading,
    height_of,
    paint_bands,
    paragraph,
)
from graphic_statics.plates.ink import Item, Text, line, outline
from graphic_statics.plates.paper import Paper
from graphic_statics.plates.typesetting import printable

INSET = 4.0
_POINTER = 6.0  # for the line that says where the other tables are


class TitleBlock:
    def __init__(self, paper: Paper, title: str, sheet: Sheet, units: str) -> None:
        self._paper, self._units, self._has_folio = paper, units, not sheet.task
        wrap = paper.type.wrap
        title = printable(title)
        size = 4.6 if len(title) <= 70 else 3.4
        self._lines = [(each, 1.2 * size) for each in wrap(title or sheet.title, WIDTH, size, "bold", False)]
        if title:
            self._lines += [(each, 4.8) for each in wrap(sheet.title, WIDTH, style.TEXT)]
        self._lines += [(each, 4.3) for each in wrap(sheet.source, WIDTH, style.SMALL, "italic")]
        self.height = 4.6 + sum(leading for _, leading in self._lines) + 7.5

    def paint(self, number: int, count: int) -> list[Item]:
        """The frame of the whole plate comes with it."""
        paper, panel = self._paper, self._paper.panel
        y, foot = panel.bottom - self.height, panel.bottom - 7.5
        items: list[Item] = [
            outline(style.FRAME, paper.frame.corners),
            line(style.RULE, (panel.left, panel.top), (panel.left, panel.bottom)),
            line(style.RULE, (panel.left, y), (panel.right, y)),
            line(style.FINE_RULE, (panel.left, foot), (panel.right, foot)),
        ]
        y += 1.6
        for lettering, leading in self._lines:
            y += leading
            items.append(Text(lettering, panel.left + INSET, y, style.BLACK))
        facts = paper.type.set(
            _("True to scale on {paper} · {units}").format(paper=paper.name, units=self._units), style.SMALL
        )
        folio = paper.type.set(_("Plate {number} of {count}").format(number=number, count=count), style.SMALL)
        items.append(Text(facts, panel.left + INSET, foot + 4.7, style.BLACK))
        if self._has_folio:
            items.append(Text(folio, panel.right - INSET - folio.width, foot + 4.7, style.BLACK))
        return items


class Panel:
    def __init__(
        self,
        paper: Paper,
        sheet: Sheet,
        stages: Sequence[RecordedStage],
        height: float,
        fill_in: FillIn,
        note: str,
        values: Sequence[Any],
    ) -> None:
        self._paper, self._height = paper, height
        typesetter = paper.type
        self._steps: list[Band] = []
        if sheet.task:
            self._steps.append(heading(typesetter, _("Task")))
            self._steps.append(paragraph(typesetter.wrap(fill_in(sheet.task), WIDTH, style.TEXT)))
        self._steps.append(heading(typesetter, _("Construction")))
        for number, stage in enumerate(stages, 1):
            lines = typesetter.wrap(fill_in(stage.instruction), WIDTH - 4.5, style.SMALL)
            self._steps.append(paragraph(lines, typesetter.set(str(number), style.SMALL, "bold"), 4.5))
        self._remarks: list[Band] = []
        held = [each.statement(values) for each in sheet.checks if each.holds(values)]
        failed = [each.statement(values) for each in sheet.checks if not each.holds(values)]
        for title, texts, colour in (
            (_("Check"), held, style.BLACK),
            (_("Remark"), sheet.remarks, style.BLACK),
            (_("Note"), [*failed, *sheet.notes], style.RED),
        ):
            if texts:
                self._remarks.append(heading(typesetter, title))
                self._remarks += [
                    paragraph(typesetter.wrap(fill_in(text), WIDTH, style.SMALL), colour=colour)
                    for text in texts
                ]

        if printable(note):
            self._remarks.append(Band(1.5, lambda *_: []))
            self._remarks.append(
                paragraph(typesetter.wrap(printable(note), WIDTH, style.SMALL, "italic", False))
            )

    def divide(self, tables: Sequence[TableSetter]) -> tuple[list[TableSetter], list[TableSetter]]:
        """The tables that the panel holds, and those that must go elsewhere."""
        spare = self._height - height_of([*self._steps, *self._remarks]) - 2.0
        if sum(table.height(len(table.rows)) for table in tables) > spare:
            spare -= _POINTER
        held, others = [], []
        for table in tables:
            if table.height(len(table.rows)) <= spare and table.width <= WIDTH:
                held.append(table)
                spare -= table.height(len(table.rows))
            else:
                others.append(table)
        return held, others

    def paint(self, tables: Sequence[TableSetter], pointer: str, fill_in: FillIn) -> list[Item]:
        bands = [*self._steps, *(table.band(0, len(table.rows)) for table in tables), *self._remarks]
        if pointer:
            bands += [
                Band(1.4, lambda *_: []),
                paragraph([self._paper.type.set(pointer, style.SMALL, "italic")]),
            ]
        # Spare height goes between the bands, up to a point.
        air = max(0.0, min(1.1, (self._height - height_of(bands) - 4.0) / len(bands)))
        spaced = [Band(band.height + air, band.paint) for band in bands]
        return paint_bands(spaced, self._paper.panel.left + INSET, self._paper.panel.top, fill_in)
