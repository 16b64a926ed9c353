"""The numbered stages of a plate, and finding from the steps which of them calculate."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import IntEnum

from msgspec import Struct

from graphic_statics.drafting.formula import needs_calculating, typeset
from graphic_statics.drafting.marks import Mark
from graphic_statics.drafting.quantities import quoted_steps
from graphic_statics.drafting.sheets import Figure, Sheet, Table
from graphic_statics.drafting.steps import Step, inputs_of
from graphic_statics.locale import _, sentences

NO_STAGE = -1
_NEVER = 1 << 30
_MOST_TYPESET = 3


class Stage(Struct, frozen=True):
    """What to do, and why it works, each in whole sentences."""

    do: str
    why: str = ""


class RecordedStage(Struct, frozen=True):
    do: str
    why: str = ""
    calculated: bool = False
    formulas: list[str] = []

    @property
    def instruction(self) -> str:
        """What to do, and what of it is calculated."""
        if self.formulas:
            return sentences(
                self.do, _("(Calculated: {formulas}.)").format(formulas="; ".join(self.formulas))
            )
        return sentences(self.do, _("(Calculated.)") if self.calculated else None)


class _Source(IntEnum):
    GIVEN = 0
    CALCULATED = 1
    MEASURED = 2


class Calculations:
    """A calculation belongs to the stage that it was made in, or else to the first that uses it.

    One that only sets out what is given belongs to none.
    """

    def __init__(
        self,
        steps: Sequence[Step],
        entered: Sequence[tuple[int, int]],
        formulas: Mapping[str, Sequence[int]],
        figures: Mapping[str, Figure],
        sheets: Sequence[Sheet],
    ) -> None:
        """`entered` has each step at which the stage changed, with the new stage."""
        self._steps, self._figures, self._sheets = steps, figures, sheets
        self._written = {step: text for text, own in formulas.items() for step in own}
        self._sources = self._find_sources()
        self._by_stage: dict[int, list[int]] = {}
        self._first_sheet: dict[int, int] = {}
        self._trace_back(entered)

    def _is_calculation(self, index: int) -> bool:
        step = self._steps[index]
        if step[0] == "calculate":
            return index in self._written or needs_calculating(step[1])
        return step[0] in ("pick", "worked_out")

    def _find_sources(self) -> list[_Source]:
        sources: list[_Source] = []
        for index, step in enumerate(self._steps):
            if step[0] in ("run", "rise", "distance"):
                sources.append(_Source.MEASURED)
            elif self._is_calculation(index):
                sources.append(_Source.CALCULATED)
            elif step[0] in ("calculate", "scaled"):
                sources.append(max((sources[each] for each in inputs_of(step)), default=_Source.GIVEN))
            else:
                sources.append(_Source.GIVEN)
        return sources

    def _marks_on(self, sheet: Sheet) -> Iterator[Mark]:
        for name in (*sheet.stacked, *sheet.beside):
            yield from self._figures[name].marks

    def _trace_back(self, entered: Sequence[tuple[int, int]]) -> None:
        count = len(self._steps)
        first_stage, first_sheet = [_NEVER] * count, [_NEVER] * count
        for number, sheet in reversed(list(enumerate(self._sheets))):
            for mark in self._marks_on(sheet):
                for step in (*mark.points, *mark.numbers, *quoted_steps(mark.label)):
                    first_stage[step] = min(first_stage[step], mark.stage)
                    first_sheet[step] = number
            for table in sheet.tables:
                for step in _quoted_in(table):
                    first_sheet[step] = number
        end = count
        for start, made_in in reversed([(0, NO_STAGE), *entered]):
            for index in range(end - 1, start - 1, -1):
                sheet_number = first_sheet[index]
                if sheet_number == _NEVER:
                    continue
                stage = first_stage[index] if made_in == NO_STAGE else made_in
                for earlier in inputs_of(self._steps[index]):
                    if stage < first_stage[earlier]:
                        first_stage[earlier] = stage
                    if sheet_number < first_sheet[earlier]:
                        first_sheet[earlier] = sheet_number
                if self._sources[index] is _Source.CALCULATED and self._is_calculation(index):
                    self._by_stage.setdefault(stage, []).append(index)
                    self._first_sheet[stage] = min(self._first_sheet.get(stage, _NEVER), sheet_number)
            end = start

    def recorded(self, number: int, stage: Stage) -> RecordedStage:
        """Its formulas are those that the recipe wrote out, or else the steps' own arithmetic."""
        own = self._by_stage.get(number, [])[::-1]
        written = _once(self._written[index] for index in own if self._written.get(index))
        arithmetic = _once(self._steps[index][1] for index in own if self._steps[index][0] == "calculate")
        formulas = written or [typeset(each) for each in arithmetic[-_MOST_TYPESET:]]
        return RecordedStage(stage.do, stage.why, bool(own), formulas)

    def declare(self, stage_count: int) -> None:
        """Flag the calculated tables. A stage that draws nothing goes to the first sheet that needs it."""
        drawn = {mark.stage for sheet in self._sheets for mark in self._marks_on(sheet)}
        undrawn = [stage for stage in range(stage_count) if stage in self._by_stage and stage not in drawn]
        for number, sheet in enumerate(self._sheets):
            sheet.calculations = [stage for stage in undrawn if self._first_sheet[stage] == number]
            for table in sheet.tables:
                sources = (self._sources[step] for step in _quoted_in(table))
                table.calculated = max(sources, default=_Source.GIVEN) is _Source.CALCULATED


def _quoted_in(table: Table) -> list[int]:
    return quoted_steps("".join(cell for row in table.rows for cell in row.cells))


def _once(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))
