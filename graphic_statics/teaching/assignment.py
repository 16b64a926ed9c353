"""A construction as a student has it on paper: its tasks in millimetres, and replaying it from their points.

A place on the sheet is x + iy, in mm from its top left corner. All here is plain data, which a
worksheet's key stores.
"""

import re
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, TypeAlias

import numpy
from msgspec import Struct
from numpy.typing import NDArray

from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.steps import Step, inputs_of, needed_for, perform
from graphic_statics.geometry.projective import cartesian

Array: TypeAlias = NDArray[numpy.float64]
Place: TypeAlias = Any  # a complex number, or an array of them
Values: TypeAlias = list[Any]


class Task(Struct):
    """A point for the student to find, or with `choices` one that is printed but may be chosen otherwise."""

    step: int
    figure: str
    role: Role
    stage: int
    choices: list[int]
    name: str = ""  # its key
    label: str = ""  # as the sheet letters it, in plain text
    phrase: str = ""
    is_explained: bool = True  # its label is the recipe's own, and not one that the sheet made up


class Segment(Struct):
    """A line for the student to rule between two points of a figure."""

    figure: str
    start: int
    end: int
    role: Role
    phrase: str = ""


class Answer(Struct):
    """A value for the student to measure between two points."""

    name: str  # its key
    figure: str
    start: int
    end: int
    value: int
    label: str
    phrase: str = ""
    unit: str = ""
    factor: float = 1.0  # from the problem's units to those that the sheet asks for


class Placing(Struct):
    """Where a figure is on the sheet, in mm."""

    origin: tuple[float, float]
    x_scale: float
    y_scale: float
    top: float
    bottom: float
    is_true_to_shape: bool
    stands_alone: bool  # it shares no abscissae with the structure, as a force polygon does not
    unit: str  # of its ordinates
    printed: list[tuple[int, ...]]  # the points of each printed dot, line or curve


class Assignment(Struct, kw_only=True, dict=True):
    steps: list[Step]
    views: dict[str, Placing]
    tasks: list[Task]
    segments: list[Segment]
    verticals: list[tuple[str, int]]  # that the student rules, each by its figure and a point
    curves: list[tuple[str, tuple[int, ...]]]  # likewise, by their control points
    endless: list[tuple[str, tuple[int, ...]]] = []  # and lines without ends, each by two points
    readings: list[Answer]
    unmeasured: list[Answer] = []  # that are calculated, or are nil and so have no length
    named: dict[str, tuple[str, int]]  # the figure and step of every point that has a key
    forces: list[list[int]]  # the givens of each, where they may be taken in any order
    called: dict[int, str]  # what a remark calls a point or a line
    tasks_off_the_sheet: int = 0

    @cached_property
    def values(self) -> Values:
        values: Values = []
        for step in self.steps:
            values.append(perform(step, values))
        return values

    @cached_property
    def to_find(self) -> list[Task]:
        return [task for task in self.tasks if not task.choices]

    @cached_property
    def task_at(self) -> dict[int, Task]:
        return {task.step: task for task in self.tasks}

    @cached_property
    def replayed(self) -> list[int]:
        """The steps that move with the student's points and choices."""
        moving = {choice for task in self.tasks for choice in task.choices} | self.task_at.keys()
        replayed = []
        for index, step in enumerate(self.steps):
            if index in self.task_at or not moving.isdisjoint(inputs_of(step)):
                moving.add(index)
                replayed.append(index)
        return replayed

    @cached_property
    def moving(self) -> set[int]:
        return set(self.replayed)

    @cached_property
    def nudges(self) -> dict[int, float]:
        """For each choice, a change that moves its point by a trifle, but by more than rounding."""
        nudges = {}
        for task in self.tasks:
            for choice in task.choices:
                trial, change = list(self.values), 1e-5 * abs(self.values[choice])
                trial[choice] += change
                move = self.right_place(task, self.replay(lambda *_: None, trial)) - self.right_place(task)
                nudges[choice] = change if abs(move) > 1e-8 else 1e-5
        return nudges

    def way(self, figure: str, line: int, values: Values | None = None) -> complex:
        """A line's direction on the sheet, as a unit vector."""
        view, (a, b, _) = self.views[figure], (values or self.values)[line]
        way = complex(b * view.x_scale, a * view.y_scale)
        return way / abs(way) if 0 < abs(way) < 1e300 else 1.0

    def place(self, figure: str, step: int, values: Values | None = None) -> Place:
        view, (x, y) = self.views[figure], cartesian((values or self.values)[step])
        return view.origin[0] + x * view.x_scale + 1j * (view.origin[1] - y * view.y_scale)

    def right_place(self, task: Task, values: Values | None = None) -> Place:
        return self.place(task.figure, task.step, values)

    def length_of(self, reading: Answer) -> float:
        return float(abs(self.place(reading.figure, reading.end) - self.place(reading.figure, reading.start)))

    def value_at(self, figure: str, place: Place) -> tuple[Any, Any, float]:
        view = self.views[figure]
        return (place.real - view.origin[0]) / view.x_scale, (view.origin[1] - place.imag) / view.y_scale, 1.0

    def replay(self, drawn: Callable[[Task, Place], Place | None], values: Values | None = None) -> Values:
        """`drawn` is told where each task belongs after the points so far, and may put it elsewhere."""
        values, steps = list(values or self.values), self.steps
        for index in self.replayed:
            values[index] = perform(steps[index], values)
            if (task := self.task_at.get(index)) and (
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
                trial, sizes = list(values), numpy.array([self.nudges[each] for each in task.choices])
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
            2.0 if self.tasks_off_the_sheet else 0.0,
        )


def interchangeable_forces(names: Mapping[str, int], count: int) -> list[list[int]]:
    """The givens of each force, if all are single forces and among the first `count` steps."""
    forces: dict[str, dict[str, int]] = {}
    for name, step in names.items():
        if found := re.fullmatch(r"((?:forces|loads)\[\d+\])\.(.+)", name):
            forces.setdefault(found[1], {})[found[2]] = step
    kinds = {tuple(each) for each in forces.values()}
    is_alike = len(kinds) == 1 and "from" not in next(iter(kinds))
    givens = [list(each.values()) for each in forces.values()]
    return givens if is_alike and max(map(max, givens)) < count else []


def only_what_is_needed(steps: list[Step], values: Values, wanted: list[int]) -> list[Step]:
    """The steps that these rest on, with the free choices as the sheet made them. The rest are blanks."""
    needed = needed_for(steps, wanted)
    kept: list[Step] = [("given", 0.0)] * (needed[-1] + 1)
    for index in needed:
        kept[index] = ("choice", values[index]) if steps[index][0] == "choice" else steps[index]
    return kept
