"""A construction as a student has it on paper: its tasks in millimetres, and replaying it from their points.

A place on the sheet is x + iy, in mm from its top left corner.
"""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeAlias

import numpy
from msgspec import Struct
from msgspec.structs import replace
from numpy.typing import NDArray

from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import NEGLIGIBLE, verbatim
from graphic_statics.drafting.record import Contents
from graphic_statics.drafting.sheets import Reading, Sheet
from graphic_statics.drafting.stages import RecordedStage
from graphic_statics.drafting.steps import inputs_of, needed_for, perform
from graphic_statics.plates.composing import SheetLayout
from graphic_statics.plates.extents import CAPTION_ROOM
from graphic_statics.plates.paper import Paper
from graphic_statics.plates.scales import Scales
from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.schema import Problem
from graphic_statics.teaching.tasks import STRAIGHT, Division, Task

MOST_TASKS, _MOST_TRIED = 150, 5
MARGIN = 18.0  # mm, for the corner marks
Array: TypeAlias = NDArray[numpy.float64]
Place: TypeAlias = Any  # a complex number, or an array of them
Values: TypeAlias = list[Any]


class Segment(Struct):
    """A line for the student to rule between two points of a figure."""

    figure: str
    start: int
    end: int
    role: Role


class Assignment:
    def __init__(self, contents: Contents, values: Sequence[Any], problem: Problem, sheet: Sheet) -> None:
        self.problem, self.steps, self.division = problem, contents.steps, Division(contents, values, sheet)
        division = self.division
        if len(division.tasks) > MOST_TASKS:
            raise ProblemError(
                "worksheet.plate",
                (
                    f"has more points to draw than the limit of {MOST_TASKS}; choose another, or a smaller "
                    "problem"
                ),
            )
        self.paper = Paper(problem.plate, MARGIN)
        self.readings = [
            each
            for each in contents.readings
            if each.figure in division.figures
            and each.value in division.unknown
            and abs(values[each.value]) > NEGLIGIBLE * each.size
        ]
        self.readings = list({each.name: each for each in self.readings}.values())
        self._first_names = {
            (name, mark.name): mark.points[0]
            for name in division.figures
            for mark in contents.figures[name].marks
        }
        self.contents = replace(
            contents, figures=division.figures, readings=[], stages=self._stages(contents.stages)
        )
        options = replace(problem.plate, omit=[], labels={}, spans_per_plate=1e6)
        titled = replace(division.sheet, remarks=self._instructions())
        self.layout = SheetLayout(
            self.contents,
            values,
            titled,
            replace(problem, plate=options, note=problem.worksheet.task or problem.note),
            Scales(self.paper, options),
        )
        if self.layout.count > 1 and division.tasks:
            raise ProblemError(
                "plate.paper", f"the worksheet does not fit on {self.paper.name}; take larger paper"
            )
        self.values = list(self.layout.fit.values)
        self.views = {view.figure.name: view for view in self.layout.fit.views(0)}
        self.tasks = [task for task in division.tasks if self._is_on_the_sheet(task)]
        self.to_find = [task for task in self.tasks if not task.choices]
        self._task_at = {task.step: task for task in self.tasks}
        self.segments = [
            Segment(name, start, end, mark.role)
            for name, figure in division.figures.items()
            for mark in figure.marks
            if mark.shape in STRAIGHT and id(mark) in division.to_draw
            for start, end in pairwise(mark.points)
        ]
        shown = [
            point for figure in division.figures.values() for mark in figure.marks for point in mark.points
        ]
        moving = {choice for task in self.tasks for choice in task.choices} | self._task_at.keys()
        self._replayed = []
        for index in needed_for(self.steps, [*shown, *(each.value for each in self.readings)]):
            if index in self._task_at or not moving.isdisjoint(inputs_of(self.steps[index])):
                moving.add(index)
                self._replayed.append(index)

    def _stages(self, stages: list[RecordedStage]) -> list[RecordedStage]:
        names: dict[int, list[str]] = {}
        for task in self.division.tasks:
            if not task.choices:
                names.setdefault(task.stage, []).append(task.name.replace("'", "′"))
        return [
            replace(stage, do=f"{stage.do} Points: {', '.join(names[n])}.") if n in names else stage
            for n, stage in enumerate(stages)
        ]

    def _instructions(self) -> list[str]:
        results = ", ".join(each.name for each in self.readings[:14]) + ", …" * (len(self.readings) > 14)
        return [
            "Draw in sharp pencil, and put a dot on each point. A printed pole is only a suggestion.",
            *[f"Read off: {verbatim(results)}."] * bool(results),
        ]

    def _is_on_the_sheet(self, task: Task) -> bool:
        view = self.views[task.figure]
        return replace(view.room, top=view.room.top + CAPTION_ROOM * view.captioned).holds(
            view.place(self.values[task.step])
        )

    def place(self, figure: str, step: int, values: Values | None = None) -> Place:
        x, y = self.views[figure].place((values or self.values)[step])
        return self.paper.magnification * (x + 1j * y)

    def right_place(self, task: Task, values: Values | None = None) -> Place:
        return self.place(task.figure, task.step, values)

    @cached_property
    def named(self) -> dict[str, tuple[str, int]]:
        """The figure and step of every point that has a name."""
        figures = self.division.figures.items()
        return {
            mark.name: (name, mark.points[0])
            for name, figure in figures
            for mark in figure.marks
            if mark.name
        }

    def length_of(self, reading: Reading) -> float:
        ends = (
            self.place(reading.figure, self._first_names[reading.figure, name])
            for name in (reading.start, reading.end)
        )
        return float(abs(next(ends) - next(ends)))

    def value_at(self, figure: str, place: Place) -> tuple[Any, Any, float]:
        view, place = self.views[figure], place / self.paper.magnification
        return (place.real - view.origin[0]) / view.x_scale, (view.origin[1] - place.imag) / view.y_scale, 1.0

    def replay(self, drawn: Callable[[Task, Place], Place | None], values: Values | None = None) -> Values:
        """`drawn` is told where each task belongs after the points so far, and may put it elsewhere."""
        values, steps = list(values or self.values), self.steps
        for index in self._replayed:
            values[index] = perform(steps[index], values)
            if (task := self._task_at.get(index)) and (
                place := drawn(task, self.right_place(task, values))
            ) is not None:
                values[index] = self.value_at(task.figure, place)
        return values

    def with_choices(self, places: dict[str, complex]) -> Values:
        """The right drawing for the poles and trial points that come nearest to a student's."""
        values = self.values
        for task in self.tasks:
            for _ in range(3 if task.choices and task.name in places else 0):
                miss = places[task.name] - self.right_place(task, values)
                if abs(miss) < 1e-9:
                    break
                trial, sizes = (
                    list(values),
                    numpy.array([1e-5 * (abs(values[each]) or 1.0) for each in task.choices]),
                )
                for choice, change in zip(task.choices, numpy.diag(sizes), strict=True):
                    trial[choice] = values[choice] + change
                moves = self.right_place(task, self.replay(lambda *_: None, trial)) - self.right_place(
                    task, values
                )
                changes = numpy.linalg.lstsq(
                    numpy.array([moves.real, moves.imag]), numpy.array([miss.real, miss.imag]), rcond=1e-6
                )[0]
                values = list(values)
                for choice, change in zip(task.choices, (changes * sizes).tolist(), strict=True):
                    values[choice] += change
                values = self.replay(lambda *_: None, values)
        return values

    def spreads(self, values: Values, is_carried: bool = False) -> tuple[dict[str, Array], Values]:
        """For each task, the covariance that errors of 1 mm in the earlier points cause.

        An error acts on the next steps only, unless it `is_carried`. Also gives the values, with an
        entry for each error, at a thousandth of its size.
        """
        count, found = len(self.to_find), {}
        errors = dict(
            zip(
                (task.name for task in self.to_find),
                1e-3 * numpy.hstack([numpy.eye(count), 1j * numpy.eye(count)]),
                strict=True,
            )
        )

        def nudged(task: Task, expected: Place) -> Place | None:
            moves = 1e3 * (expected - self.right_place(task, values)) + numpy.zeros(2 * count)
            rows = numpy.array([moves.real, moves.imag])
            found[task.name] = rows @ rows.T
            return (
                None
                if task.choices
                else (expected if is_carried else self.right_place(task, values)) + errors[task.name]
            )

        return found, self.replay(nudged, values)

    @cached_property
    def awkwardness(self) -> float:
        """From flat cuts, crowding, and points off the sheet. Up to 1, it draws well."""
        worst = max(float(numpy.trace(each)) ** 0.5 for each in self.spreads(self.values)[0].values())
        places = numpy.array([self.right_place(task) for task in self.tasks])
        gaps = abs(places[:, None] - places)[numpy.triu_indices(len(places), 1)]
        return max(
            worst / 8,
            1.5 / float(gaps.min(initial=9.0) + 0.3),
            2.0 * (len(self.tasks) < len(self.division.tasks)),
        )


def _rank(assignment: Assignment) -> tuple[bool, float, bool]:
    count = len(assignment.to_find)
    return count < 4, max(1.0, assignment.awkwardness, count / 50), not assignment.readings


def assignment_of(contents: Contents, values: Sequence[Any], problem: Problem) -> Assignment:
    """The plate that the problem names, or else its main one, or the first that draws well."""
    wanted, names = problem.worksheet.plate, list(dict.fromkeys(sheet.name for sheet in contents.sheets))
    if wanted and wanted not in names:
        raise ProblemError(
            "worksheet.plate", f'there is no plate "{shortened(wanted)}"; {suggestion(wanted, names)}'
        )
    usable, refusal = list[Assignment](), None
    candidates = sorted(
        (each for each in contents.sheets if wanted in ("", each.name)),
        key=lambda each: each.name not in [e.plate for e in contents.exercises[:1]],
    )[:_MOST_TRIED]
    for sheet in candidates:
        try:
            assignment = Assignment(contents, values, problem, sheet)
        except ProblemError as error:
            refusal = refusal or error
            continue
        if assignment.to_find and (
            wanted
            or _rank(assignment) == (False, 1.0, False)
            or (sheet.name in [e.plate for e in contents.exercises[:1]] and assignment.awkwardness < 2)
        ):
            return assignment
        usable += [assignment] * bool(assignment.to_find)
    if usable:
        return min(usable, key=_rank)
    if refusal:
        raise refusal
    if all(stage.calculated for stage in contents.stages):
        raise ProblemError("recipe", "is calculated outright, so it leaves a student nothing to construct")
    tried = ", ".join(dict.fromkeys(f'"{sheet.name}"' for sheet in candidates))
    raise ProblemError(
        "worksheet.plate",
        f"a student has nothing to construct on {tried}; choose another, or add loads",
    )
