"""Following a drawing point by point, and keeping the readings of it that explain most."""

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Iterable, Iterator

import numpy
from msgspec import Struct
from msgspec.structs import replace

from graphic_statics.checking.interpreting.methods import Freedom, freedoms_of, moved
from graphic_statics.checking.interpreting.needs import Stretch
from graphic_statics.checking.interpreting.ruling import Ruling
from graphic_statics.drafting.steps import perform
from graphic_statics.geometry.projective import cartesian
from graphic_statics.teaching.assignment import Assignment, Placing, Task, Values

# What it costs to explain a drawing so.
OTHER_METHOD, WRONG, UNRULED, MISSING, ALSO_MISSING = 0.25, 1.5, 2.0, 2.6, 1.0
_ALIKE = 1.5  # mm
_BEAM, _BEAM_WITH_SLIPS, _HOPELESS = 12, 16, 6.5


class Option(Struct):
    """Where a point may have been put. Without a place it was not drawn."""

    place: complex | None
    cost: float = 0.0
    is_slip: bool = False
    unruled: list[Stretch] = []


class Reading(Struct):
    """One way to read the drawing so far."""

    assignment: Assignment  # with its figures where the student has them
    values: Values
    cost: float = 0.0
    slips: int = 0
    has_stopped: bool = False  # the last point was missing, and unfinished work is one mistake
    places: dict[str, complex] = {}
    unruled: dict[str, list[Stretch]] = {}  # by the point that needs them
    ruler: float = 1.0  # how much longer the student's millimetre is than the sheet's

    def at(self, figure: str, step: int) -> complex:
        return complex(self.assignment.place(figure, step, self.values))


def _distinct(readings: list[Reading]) -> list[Reading]:
    """Of those that have come to the same point by all but the same ones, only the first is followed on."""
    kept: list[Reading] = []
    for reading in readings:
        last = list(reading.places.items())[-1:]
        alike = (
            other
            for other in kept
            if other.slips == reading.slips
            and list(other.places.items())[-1:] == last
            and other.places.keys() == reading.places.keys()
            and other.assignment.views == reading.assignment.views
        )
        if not any(
            all(abs(other.places[n] - at) < _ALIKE for n, at in reading.places.items()) for other in alike
        ):
            kept.append(reading)
    return kept


class Search(ABC):
    def __init__(self, assignment: Assignment) -> None:
        self.assignment, self.freedoms = assignment, freedoms_of(assignment)
        spreads, ruling = assignment.spreads(assignment.values)[0], Ruling(assignment, assignment.values)
        self.reach = {
            task.name: min(6.0, 1.35 + 0.4 * numpy.trace(spreads[task.name] + 3 * ruling.spread(task)) ** 0.5)
            for task in assignment.tasks
        }
        self._replayed = [index for index in assignment.replayed if index not in assignment.task_at]

    @abstractmethod
    def options(self, reading: Reading, task: Task, may_slip: bool) -> Iterable[Option]: ...

    @abstractmethod
    def starts(
        self, reading: Reading, task: Task, freedom: Freedom, may_slip: bool
    ) -> Iterable[tuple[complex, float]]:
        """Other places where a figure may begin, each with the sense that it has there."""

    def finish(self, reading: Reading) -> Reading:
        return reading

    def best(self, may_slip: bool, ruler: float = 1.0) -> Reading | None:
        readings = [Reading(self.assignment, list(self.assignment.values), ruler=ruler)]
        done, opened, untested = 0, set[str](), 0
        for task in self.assignment.tasks:
            readings = [each for each in readings if self._advance(each.values, done, task.step)]
            if task.figure not in opened:
                opened.add(task.figure)
                readings = [each for reading in readings for each in self._placings(reading, task, may_slip)]
            further = [
                (reading.cost + option.cost, number, reading, option)
                for number, reading in enumerate(readings)
                for option in self.options(reading, task, may_slip)
                if may_slip or not option.is_slip
            ]
            further.sort(key=lambda each: each[:2])
            untested = min(untested + 1, 2) if task.choices else 0  # free points that nothing rests on yet
            width = (_BEAM_WITH_SLIPS if may_slip else _BEAM) * 3**untested
            kept = (each for each in further[:width] if each[0] < further[0][0] + _HOPELESS)
            taken = [self._taken(reading, task, option) for cost, number, reading, option in kept]
            readings, done = _distinct(taken), task.step
        ended = (each for each in readings if self._advance(each.values, done, len(each.values)))
        finished = [each for each in map(self.finish, ended) if may_slip or not each.slips]
        return min(finished, key=lambda each: each.cost, default=None)

    def _advance(self, values: Values, done: int, until: int) -> bool:
        """Perform the steps between two points, and the second."""
        steps, replayed = self.assignment.steps, self._replayed
        try:
            for index in replayed[bisect_left(replayed, done) : bisect_left(replayed, until)]:
                values[index] = perform(steps[index], values)
            if until < len(values):
                values[until] = perform(steps[until], values)
        except ArithmeticError:
            return False
        return True

    def _placings(self, reading: Reading, task: Task, may_slip: bool) -> Iterator[Reading]:
        freedom, view = self.freedoms[task.figure], self.assignment.views[task.figure]
        anchor = cartesian(reading.values[freedom.anchor]) if freedom.anchor is not None else (0.0, 0.0)
        usual = complex(view.origin[0] + anchor[0] * view.x_scale, view.origin[1] - anchor[1] * view.y_scale)
        ruler = reading.ruler if freedom.takes_ruler else 1.0

        def placed(start: complex, sense: float, cost: float) -> Reading:
            across = sense * ruler if freedom.goes_anywhere else 1.0
            return self._with_view(reading, task, moved(view, anchor, start, across, sense * ruler), cost)

        yield (usually := placed(usual, 1.0, 0.0))
        if freedom.turns_over or freedom.goes_anywhere:
            yield placed(usual, -1.0, OTHER_METHOD)
        if freedom.goes_anywhere or freedom.goes_up_and_down:
            for start, sense in self.starts(usually, task, freedom, may_slip):
                yield placed(start, sense, 2 * OTHER_METHOD)

    def _with_view(self, reading: Reading, task: Task, view: Placing, cost: float) -> Reading:
        assignment = replace(reading.assignment, views=reading.assignment.views | {task.figure: view})
        return replace(reading, assignment=assignment, cost=reading.cost + cost)

    def _taken(self, reading: Reading, task: Task, option: Option) -> Reading:
        taken = replace(reading, values=list(reading.values), cost=reading.cost + option.cost)
        taken.slips += option.is_slip
        if not task.choices and (option.is_slip or option.place is not None):
            taken.has_stopped = option.place is None
        if option.unruled:
            taken.unruled = reading.unruled | {task.name: option.unruled}
        if option.place is not None:
            taken.places = reading.places | {task.name: option.place}
            if task.choices:
                self.choose(taken, task, option.place)
            else:
                taken.values[task.step] = reading.assignment.value_at(task.figure, option.place)
        return taken

    def moves(self, reading: Reading, task: Task) -> list[complex]:
        """How far a free point moves for a change of 1 in each of its choices."""
        at, moves = reading.at(task.figure, task.step), []
        for choice in task.choices:
            trial = replace(reading, values=list(reading.values))
            change = self.assignment.nudges[choice]
            trial.values[choice] += change
            self._advance(trial.values, choice, task.step)
            moves.append((trial.at(task.figure, task.step) - at) / change)
        return moves

    def choose(self, reading: Reading, task: Task, place: complex) -> None:
        """Make the choices that bring a free point nearest to a place."""
        for _ in range(2):
            miss, moves = place - reading.at(task.figure, task.step), numpy.array(self.moves(reading, task))
            if abs(miss) < 1e-6 or not numpy.isfinite([miss, *moves]).all():
                return
            sizes = abs(moves) + 1e-300
            rows = numpy.array([moves.real, moves.imag]) / sizes
            changes = numpy.linalg.lstsq(rows, numpy.array([miss.real, miss.imag]), rcond=1e-6)[0] / sizes
            for choice, change in zip(task.choices, changes.tolist(), strict=True):
                reading.values[choice] += change
            self._advance(reading.values, min(task.choices), task.step)

    def usual_places(self, reading: Reading, task: Task) -> list[complex]:
        """Of a free point: where it is printed, and where the student's figure would have it."""
        own, printed = reading.at(task.figure, task.step), complex(self.assignment.right_place(task))
        return [own] if abs(own - printed) < 0.3 or len(task.choices) < 2 else [own, printed]
