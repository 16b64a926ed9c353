"""What a recipe works with: the steps, and saying what each of them is on a plate."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphic_statics.drafting.conventions import Conventions
from graphic_statics.drafting.exercises import Exercise, Freedom, WorkedOut
from graphic_statics.drafting.marks import Mark, Role, Shape
from graphic_statics.drafting.quantities import Quantity, tidy
from graphic_statics.drafting.record import Contents
from graphic_statics.drafting.results import Caption, Outcome, Result, gather_results
from graphic_statics.drafting.sheets import Figure, Reading, Sheet
from graphic_statics.drafting.stages import NO_STAGE, Calculations, Stage
from graphic_statics.drafting.steps import Instruments, Number, Point
from graphic_statics.drafting.terms import Term, lettered
from graphic_statics.locale import translated


class Construction(Instruments):
    def __init__(self, chosen: Mapping[str, float] | None = None) -> None:
        super().__init__(chosen)
        self.figures: dict[str, Figure] = {}
        self.sheets: list[Sheet] = []
        self.readings: list[Reading] = []
        self.exercises: list[Exercise] = []
        self._reported: list[Result | Outcome] = []
        self.warnings: list[str] = []
        self.conventions = Conventions()
        self.reworded: dict[Stage, str] = {}  # what to do in a stage, as those conventions put it
        self._stages: dict[Stage, int] = {}
        self._stage = NO_STAGE
        self._entered: list[tuple[int, int]] = []
        self._reach: tuple[float, float] | None = None
        self._deferred: list[Callable[[], object]] = []

    @contextmanager
    def stage(self, stage: Stage | str) -> Iterator[None]:
        """One numbered step of the plate. A stage may be taken up again later."""
        outer = self._stage
        entered = Stage(stage) if isinstance(stage, str) else stage
        self._enter(self._number_of(entered))
        yield
        self._enter(outer)

    def _enter(self, stage: int) -> None:
        self._stage = stage
        self._entered.append((len(self.steps), stage))

    def _number_of(self, stage: Stage) -> int:
        return self._stages.setdefault(stage, len(self._stages))

    def plan(self, *stages: Stage) -> None:
        """Number these stages in this order, whichever is entered first."""
        for stage in stages:
            self._number_of(stage)

    @contextmanager
    def over(self, start: float, end: float) -> Iterator[None]:
        """What is marked within belongs to this stretch of the structure."""
        outer, self._reach = self._reach, (start, end)
        yield
        self._reach = outer

    @contextmanager
    def again(self, prefix: str) -> Iterator[None]:
        """The givens and choices within are those of another case of the same structure."""
        outer, self.prefix = self.prefix, prefix
        yield
        self.prefix = outer

    def figure(self, figure: Figure) -> Figure:
        if figure.pole and any(self.names.get(name) == figure.pole.step for name in self.chosen):
            figure.pole = replace(figure.pole, adjustable=False)
        self.figures[figure.name] = figure
        return figure

    def mark(
        self,
        figure: Figure,
        shape: Shape,
        role: Role,
        *points: Point,
        label: str = "",
        numbers: tuple[Number, ...] = (),
        optional: bool = False,
        phrase: str = "",
    ) -> None:
        mark = Mark(shape, role, self._stage, points, label, numbers, "", optional, self._reach, phrase)
        figure.marks.append(mark)

    def draw(self, figure: Figure, role: Role, *points: Point, label: str = "", phrase: str = "") -> None:
        self.mark(figure, Shape.LINE, role, *points, label=label, phrase=phrase)

    def mark_point(
        self,
        figure: Figure,
        role: Role,
        point: Point,
        name: str,
        label: str | None = None,
        optional: bool = False,
        phrase: str = "",
    ) -> str:
        """Name a point and show it, lettered with its name unless a label is given.

        A name need be unique only on its sheet. In the record, a later one has its figure's name added.
        """
        if self.names.setdefault(name, point) != point:
            self.name(point, f"{name} in {figure.name}")
        text = lettered(name) if label is None else label
        figure.marks.append(
            Mark(Shape.POINT, role, self._stage, (point,), text, (), name, optional, self._reach, phrase)
        )
        return name

    def call(self, figure: Figure, point: Point, term: Term) -> None:
        """Say what lessons and worksheets call a point that the plate does not letter."""
        figure.terms.setdefault(point, term)

    def carry(self, source: Figure, target: Figure) -> None:
        """Say that lengths are taken from one figure with the dividers, and laid off in another."""
        if source.name not in target.lengths_from:
            target.lengths_from.append(source.name)

    def read(
        self,
        figure: Figure,
        key: str,
        ends: tuple[str, str],
        value: Number,
        quantity: Quantity,
        term: Term,
        times: Number | None = None,
    ) -> None:
        """Say that a value is measured between two named points, and multiplied by any `times`."""
        self.readings.append(
            Reading(
                key, figure.name, *ends, value, times, quantity.size, term, quantity.unit, quantity.factor
            )
        )

    def exercise(
        self,
        name: str,
        plate: Sheet,
        task: str,
        *,
        draw: Sequence[Stage],
        find: Sequence[str] = (),
        given: Sequence[Stage] = (),
        free: Sequence[Freedom] = (),
        work_out: Sequence[WorkedOut] = (),
    ) -> None:
        """Declare what a teacher can set. The first is the problem's usual one.

        The `given` stages are printed, and the student `draw`s the others and measures the readings
        to `find`. Any further stage of the plate is left off.
        """
        self.exercises.append(
            Exercise(
                name=name,
                plate=plate.name,
                task=task,
                given=[self._number_of(stage) for stage in given],
                draw=[self._number_of(stage) for stage in draw],
                find=list(find),
                free=list(free),
                work_out=list(work_out),
            )
        )

    def report(
        self,
        key: str,
        steps: Number | Sequence[Number] | str,
        unit: str = "",
        size: float = 0.0,
        caption: Caption | str = "",
    ) -> None:
        entries = steps if isinstance(steps, int | str) else list[int](steps)
        self._reported.append(Result(key, entries, unit, size, caption=caption))

    def report_lines(
        self,
        key: str,
        lines: Sequence[Sequence[Number]],
        unit: str = "",
        size: float = 0.0,
        caption: Caption | str = "",
    ) -> None:
        self._reported.append(Result(key, [], unit, size, [list(line) for line in lines], caption))

    def report_values(self, key: str, value: Any, unit: str = "", caption: Caption | str = "") -> None:
        """Report plain values, such as those from replays of another record. A replay leaves them out."""
        self._reported.append(Outcome(key, value, unit, caption))

    def outcomes(self) -> list[Outcome]:
        return [
            each
            if isinstance(each, Outcome)
            else Outcome(each.key, each.read(partial(self._tidied, each.size)), each.unit, each.caption)
            for each in self._reported
        ]

    def _tidied(self, size: float, step: int) -> float:
        return tidy(self.values[step], size)

    def results(self) -> dict[str, Any]:
        return gather_results(self.outcomes())

    def defer(self, work: Callable[[], object]) -> None:
        """Leave steps that no result needs, such as checks and diagrams, until they are asked for."""
        self._deferred.append(work)

    def finish(self) -> Contents:
        while self._deferred:
            self._deferred.pop(0)()
        for sheet in self.sheets:
            _checks_in_words_to_remarks(sheet)
        calculations = Calculations(self.steps, self._entered, self.formulas, self.figures, self.sheets)
        calculations.declare(len(self._stages))
        contents = Contents(
            steps=self.steps,
            names=self.names,
            orders=self.orders,
            formulas=self.formulas,
            stages=[
                calculations.recorded(number, Stage(self.reworded.get(stage, stage.do), stage.why))
                for stage, number in self._stages.items()
            ],
            figures=self.figures,
            sheets=self.sheets,
            readings=self.readings,
            results=[each for each in self._reported if isinstance(each, Result)],
            exercises=self.exercises,
        )
        return translated(contents)


def _checks_in_words_to_remarks(sheet: Sheet) -> None:
    """A recipe for the first release gives a check as a sentence, with nothing to measure."""
    checks: list[Any] = sheet.checks
    sheet.remarks = [*(each for each in checks if isinstance(each, str)), *sheet.remarks]
    sheet.checks = [each for each in checks if not isinstance(each, str)]
