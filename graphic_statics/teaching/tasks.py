"""Dividing a sheet into what is printed for a student and what is left to draw."""

import math
from collections.abc import Container, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

from msgspec.structs import replace

from graphic_statics.drafting.exercises import Exercise
from graphic_statics.drafting.marks import BAR_FORCES, STRAIGHT, Mark, Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, quotes_in
from graphic_statics.drafting.record import Contents
from graphic_statics.drafting.sheets import Figure, Reading, Row, Sheet, Table
from graphic_statics.drafting.stages import NO_STAGE
from graphic_statics.drafting.steps import inputs_of, needed_for, perform
from graphic_statics.geometry.projective import cartesian
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.assignment import Task
from graphic_statics.teaching.guides import Guides
from graphic_statics.teaching.naming import name_tasks

MOST_POINTS = 1000
_MOST_LAID_OFF = 9  # loads on one line
_NUDGE = 0.0137  # not round, so that it brings no point onto another
_LEFT_OUT = (Role.CHECK, Role.CHECK_GUIDE)
_SETTING_OUT = (Role.STRUCTURE, Role.AXIS, Role.PROJECTION, Role.GUIDE, Role.CENTRE_LINE, Role.ACTION)
_LOADS = (Role.LOAD, Role.CALCULATED)
_WORK = (Role.RAY, Role.TRIAL, Role.RESULT, Role.TRANSFER, Role.TRIAL_TRANSFER, Role.RESULT_GUIDE)
_DRAWN = (*STRAIGHT, Shape.POINT, Shape.CURVE, Shape.VERTICAL, Shape.ENDLESS, Shape.TIE, Shape.OVAL)


class Division:
    """It follows an exercise. A plate without one sets all that is cut or laid off on it."""

    def __init__(
        self, contents: Contents, values: Sequence[Any], sheet: Sheet, exercise: Exercise | None
    ) -> None:
        self.contents, self.values, self.exercise = contents, values, exercise
        self._plate_figures = [*sheet.stacked, *sheet.beside]
        figures = [contents.figures[name] for name in self._plate_figures]
        self._figures = [each for each in figures if each is figures[0] or self._is_needed(each, sheet)]
        self._marks = {
            each.name: [self._as_drawn(m) for m in each.marks if self._is_kept(m)] for each in self._figures
        }
        long_lines = (self._long_load_line(each) for each in self._figures if each.name in sheet.beside)
        self.laid_off = {corner for line in long_lines for corner in line}  # for the student
        self._find_tasks()
        self.readings = self._find_readings()
        self.unmeasured = {each.name for each in self.readings if self._is_nil(each)}
        self._answers = {each.value for each in self.readings if each.name not in self.unmeasured}
        for each in exercise.work_out if exercise and self.readings else ():
            # It is as exact as the length that it is worked out from.
            worked = {"name": each.key, "value": each.value, "term": each.term, "unit": each.unit}
            self.readings.append(replace(self.readings[0], factor=1.0, **worked))
            self.unmeasured.add(each.key)
        self.to_draw: set[int] = set()  # the identities of marks
        self.figures = {each.name: self._set_out(each) for each in self._figures}
        name_tasks(self.tasks, self.figures, self.to_draw, values)
        guides = Guides(self.figures, self.tasks, self.to_draw, self.unknown, contents.steps, values)
        for figure in self.figures.values():
            guides.show_starts(figure)
        guides.show_verticals()
        for figure in self.figures.values() if exercise else ():
            guides.show_lines_of_action(figure)
        self.sheet = replace(
            sheet,
            stacked=[name for name in sheet.stacked if name in self.figures],
            beside=[name for name in sheet.beside if name in self.figures and self.figures[name].marks],
            tables=[kept for table in sheet.tables if (kept := self._without_answers(table))],
            calculations=[stage for stage in sheet.calculations if self._has_stage(stage)],
            spare=[],
            checks=[],
            notes=[],
            remarks=[],
            redraws=[],
            key={},
        )

    def _as_drawn(self, mark: Mark) -> Mark:
        """A student rules a force or a lever as a plain line, and needs no point within a straight line."""
        if mark.shape is Shape.ARROW or (mark.shape, mark.role) == (Shape.MEASURE, Role.RESULT_GUIDE):
            return replace(mark, shape=Shape.LINE, optional=True)
        if mark.shape is Shape.LINE and self.exercise and len(mark.points) > 2:
            return replace(mark, points=_corners(mark.points, self.values))
        return mark

    def _long_load_line(self, figure: Figure) -> list[int]:
        """Its corners, if it is of known loads, and so long that laying it off is only laborious."""
        steps, marks = self.contents.steps, self._marks[figure.name]
        loads = [each for each in marks if each.shape is Shape.LINE and each.role in _LOADS]
        corners = sorted({point for each in loads for point in each.points})
        places = {cartesian(self.values[each]) for each in corners}
        if not self.exercise or len(places) <= _MOST_LAID_OFF + 1:
            return []
        drawn_here = {point for each in marks for point in each.points if steps[point][0] == "meet"}
        return corners if drawn_here.isdisjoint(needed_for(steps, corners)) else []

    def prints_loads_of(self, stage: int) -> bool:
        marks = (mark for marks in self._marks.values() for mark in marks if mark.stage == stage)
        return any(mark.role in _LOADS and self.laid_off.issuperset(mark.points) for mark in marks)

    def _has_stage(self, stage: int) -> bool:
        exercise = self.exercise
        return exercise is None or stage == NO_STAGE or stage in exercise.draw or stage in exercise.given

    def _is_printed(self, stage: int) -> bool:
        return stage == NO_STAGE or (self.exercise is not None and stage in self.exercise.given)

    def _is_kept(self, mark: Mark) -> bool:
        is_set = self.exercise is not None and mark.stage in (*self.exercise.draw, *self.exercise.given)
        return is_set or (self._has_stage(mark.stage) and mark.role not in _LEFT_OUT)

    def _is_needed(self, figure: Figure, sheet: Sheet) -> bool:
        if self.exercise is None:
            return self._is_constructed(figure)
        stages = {mark.stage for mark in figure.marks} - {NO_STAGE}
        return any(map(self._has_stage, stages)) if stages else figure.name in sheet.stacked

    def _find_readings(self) -> list[Reading]:
        shown = {(name, mark.name) for name, marks in self._marks.items() for mark in marks}
        readings: dict[str, Reading] = {}
        for each in self.contents.readings:
            has_ends = (each.figure, each.start) in shown and (each.figure, each.end) in shown
            if has_ends:
                readings.setdefault(each.name, each)
        if self.exercise:
            return [readings[key] for key in self.exercise.find if key in readings]
        return [each for each in readings.values() if each.value in self.unknown]

    def _is_nil(self, reading: Reading) -> bool:
        return bool(abs(self.values[reading.value]) <= NEGLIGIBLE * reading.size)

    def _is_constructed(self, figure: Figure) -> bool:
        """Diagrams only repeat what has been measured, and leaving them out gives the rest a larger scale."""
        steps = self.contents.steps
        return any(
            mark.shape in (Shape.RAY, Shape.ARROW)
            or (
                mark.shape in (*STRAIGHT, Shape.POINT)
                and (mark.shape, mark.role) != (Shape.POINT, Role.RESULT)
                and any(steps[point][0] == "meet" for point in mark.points)
            )
            for mark in figure.marks
            if mark.role not in _LEFT_OUT
        )

    def _find_tasks(self) -> None:
        steps, shown = self.contents.steps, dict[int, list[tuple[Figure, Mark]]]()
        for figure in self._figures:
            for mark in self._marks[figure.name]:
                for point in mark.points if mark.shape in (*STRAIGHT, Shape.POINT) else ():
                    shown.setdefault(point, []).append((figure, mark))
        self.tasks: list[Task] = []
        self.unknown: set[int] = set()  # the steps that rest on a task
        places: dict[str, list[tuple[float, float]]] = {figure.name: [] for figure in self._figures}
        if len(shown) > MOST_POINTS:
            raise ProblemError(
                "worksheet.plate",
                f"has more points than the limit of {MOST_POINTS:,}; choose another, or a smaller problem",
            )
        needed = needed_for(steps, shown)
        free = self._free_points(needed, shown)
        for index in [index for index in free if self.exercise and self._is_given(shown[index])]:
            del free[index]
        for index in needed:
            inputs = inputs_of(steps[index])
            if not self.unknown.isdisjoint(inputs):
                self.unknown.add(index)
            if index not in shown:
                continue
            figure, mark = min(
                shown[index],
                key=lambda each: (each[1].stage >= 0, each[1].shape is not Shape.POINT, each[1].stage),
            )
            stage = min(each.stage for _figure, each in shown[index])
            if index in free:
                self.tasks.append(Task(index, figure.name, mark.role, stage, free[index]))
            elif self._is_new(index, places[figure.name]) and self._is_to_be_found(index, shown[index]):
                self.tasks.append(
                    Task(index, figure.name, mark.role, stage if stage >= 0 else mark.stage, [])
                )
                self.unknown.add(index)
            for each, _mark in shown[index]:
                places[each.name].append(cartesian(self.values[index]))
        for index, step in enumerate(steps):
            if not self.unknown.isdisjoint(inputs_of(step)):
                self.unknown.add(index)

    def _free_points(self, needed: list[int], shown: Container[int]) -> dict[int, list[int]]:
        """Each choice belongs to the first point on the sheet that it moves."""
        steps, free = self.contents.steps, dict[int, list[int]]()
        for choice in (index for index in needed if steps[index][0] == "choice"):
            # A choice may be nil but for rounding.
            for change in (_NUDGE * self.values[choice], _NUDGE):
                if (point := self._first_moved(choice, change, needed, shown)) is not None:
                    free.setdefault(point, []).append(choice)
                    break
        return free

    def _first_moved(
        self, choice: int, change: float, needed: list[int], shown: Container[int]
    ) -> int | None:
        steps, values = self.contents.steps, list(self.values)
        values[choice] += change
        for index in (each for each in needed if each > choice and steps[each][0] != "choice"):
            values[index] = perform(steps[index], values)
            if index in shown:
                before, after = cartesian(self.values[index]), cartesian(values[index])
                if math.dist(before, after) > 1e-7 * (math.hypot(*before) + math.hypot(*after)) + 1e-11:
                    return index
        return None

    def _is_new(self, point: int, earlier: list[tuple[float, float]]) -> bool:
        x, y = cartesian(self.values[point])
        across, up = (
            max((abs(each[axis]) for each in earlier), default=0.0) * 1e-9 + 1e-20 for axis in (0, 1)
        )
        return not any(abs(x - a) <= across and abs(y - b) <= up for a, b in earlier)

    def _is_given(self, marks: list[tuple[Figure, Mark]]) -> bool:
        return any(self._is_printed(mark.stage) for _figure, mark in marks)

    def _is_to_be_found(self, point: int, marks: list[tuple[Figure, Mark]]) -> bool:
        if all(mark.role in _SETTING_OUT for _figure, mark in marks):
            return False
        if point in self.unknown:
            return True
        if self._is_given(marks) or point in self.laid_off:
            return False
        if self.exercise is None and all(self._is_only_calculated(mark) for _figure, mark in marks):
            return False
        return self.contents.steps[point][0] in ("meet", "lay_off")

    def _is_only_calculated(self, mark: Mark) -> bool:
        """A load line is still to be laid off, though some of its loads were calculated."""
        return self.contents.stages[mark.stage].calculated and mark.shape is not Shape.RAY

    def _tells(self, text: str) -> bool:
        return any(
            step < 0 or step in self.unknown or step in self._answers for step, *_rest in quotes_in(text)
        )

    def _set_out(self, figure: Figure) -> Figure:
        """A plate may point to what is far away, but a student has to reach it."""
        marks, to_reach = self._sorted_out(figure), {task.step for task in self.tasks if self.exercise}
        on_lines = {point for mark in marks if mark.shape in STRAIGHT for point in mark.points}
        dotted = {mark.points[0] for mark in marks if mark.shape is Shape.POINT}
        for corner in sorted((self.laid_off & on_lines) - dotted):
            marks.append(Mark(Shape.POINT, Role.AXIS, NO_STAGE, (corner,)))
        return replace(figure, marks=marks, remote=[each for each in figure.remote if each not in to_reach])

    def _sorted_out(self, figure: Figure) -> list[Mark]:
        marks, free = [], {task.step for task in self.tasks if task.choices}
        for original in self._marks[figure.name]:
            mark = replace(original, label="" if self._tells(original.label) else original.label)
            if not self.unknown.isdisjoint((*mark.points, *mark.numbers)) or not self._answers.isdisjoint(
                mark.numbers
            ):
                if mark.shape not in _DRAWN:
                    continue
                self.to_draw.add(id(mark))
            elif mark.role in BAR_FORCES:
                mark.role = Role.FUNICULAR
            elif mark.shape in STRAIGHT and self._is_work(mark):
                self.to_draw.add(id(mark))
            if mark.shape is Shape.POINT and mark.points[0] in free:
                mark.optional = False
            marks.append(mark)
        return marks

    def _is_work(self, line: Mark) -> bool:
        """Whether a line between known points is still for the student to rule."""
        if self.laid_off.issuperset(line.points) and line.role in _LOADS:
            return False
        if self.exercise and line.stage in self.exercise.draw and line.role in (Role.CALCULATED, Role.CHECK):
            return not self.contents.stages[line.stage].calculated
        return line.role in _WORK and not self._is_printed(line.stage)

    @cached_property
    def _beside_the_task(self) -> set[int]:
        """The steps that rest on a part of the plate that the exercise leaves off."""
        steps, contents = self.contents.steps, self.contents
        kept = [point for marks in self._marks.values() for mark in marks for point in mark.points]
        needed = set(needed_for(steps, [*kept, *self._answers]))
        on_plate = (mark for name in self._plate_figures for mark in contents.figures[name].marks)
        left_off = {point for mark in on_plate for point in mark.points if steps[point][0] == "meet"} - needed
        for index, step in enumerate(steps):
            if not left_off.isdisjoint(inputs_of(step)):
                left_off.add(index)
        return left_off if self.exercise else set()

    def _may_show(self, cells: list[str]) -> bool:
        quoted = [step for cell in cells for step, *_rest in quotes_in(cell)]
        is_idle = sum(step in self._beside_the_task for step in quoted) > len(quoted) / 2
        return not is_idle and not any(map(self._tells, cells))

    def _without_answers(self, table: Table) -> Table | None:
        columns = [n for n in range(len(table.heads)) if self._may_show([row.cells[n] for row in table.rows])]
        if len(columns) < 2 or (
            len(columns) < len(table.heads)
            and not any("{" in row.cells[n] for row in table.rows for n in columns[1:])
        ):
            return None
        rows = [Row([row.cells[n] for n in columns], row.at) for row in table.rows]
        return replace(table, heads=[table.heads[n] for n in columns], rows=rows)


def _corners(path: Sequence[int], values: Sequence[Any]) -> tuple[int, ...]:
    """Its ends, and the points where it bends."""
    kept = [path[0]]
    for point, following in pairwise(path[1:]):
        (x0, y0), (x1, y1), (x2, y2) = (cartesian(values[each]) for each in (kept[-1], point, following))
        one, other = (x1 - x0) * (y2 - y1), (y1 - y0) * (x2 - x1)
        goes_on = (x1 - x0) * (x2 - x1) > 0 and abs(one - other) <= 1e-9 * (abs(one) + abs(other))
        kept += [] if goes_on else [point]
    return (*kept, path[-1])
