"""Which lines each point needs, so that it has been constructed and not only guessed."""

import numpy
from msgspec import Struct

from graphic_statics.checking.interpreting.evidence import Evidence
from graphic_statics.checking.reading.drawn import Ink
from graphic_statics.checking.reading.pieces import Places, covered, joined, lengths_of, passing, pieces_of
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.steps import needed_for
from graphic_statics.teaching.assignment import Assignment, Task, Values

# A draughtsman may carry these with the set square or the dividers, and leave no line.
_UNRULED = (Role.PROJECTION, Role.ACTION, Role.GUIDE, Role.AXIS, Role.RESULT_GUIDE, Role.CENTRE_LINE)
_EXACT = 0.02  # mm


class Stretch(Struct, frozen=True):
    figure: str
    start: int
    end: int
    line: int | None = None  # the step that it is part of
    phrase: str = ""


class Need(Struct):
    lines: list[int]  # that cut in the point
    ruled: list[Stretch]  # each from an earlier point to this one
    before: list[Stretch]  # between earlier points: the lines that those are parallel to, or are part of
    arms: list[Stretch]  # further lines that end in it, from earlier points
    onward: list[Stretch]  # and from later ones
    leaves_a_trace: bool = True  # in a drawing without dots
    counts: bool = True  # a result or a later point rests on it


def endless_lines(assignment: Assignment, values: Values) -> list[list[complex]]:
    lines = []
    for figure, points in assignment.endless:
        start, end = (complex(assignment.place(figure, each, values)) for each in points)
        if abs(end - start) > 1e-6:
            lines.append([start + reach * (end - start) / abs(end - start) for reach in (-200, 200)])
    return lines


class Needs:
    def __init__(self, assignment: Assignment, printed: Places) -> None:
        self.assignment = assignment
        self._pieces = numpy.array(
            [
                [assignment.place(each.figure, end) for end in (each.start, each.end)]
                for each in assignment.segments
            ],
            dtype=complex,
        ).reshape(-1, 2)
        self._is_drawable = (lengths_of(self._pieces) > 1e-6) & (
            abs(self._pieces).max(axis=1, initial=0) < 5e3
        )
        self._is_ruled = numpy.array([each.role not in _UNRULED for each in assignment.segments], dtype=bool)
        self._figures = numpy.array([each.figure for each in assignment.segments], dtype=object)
        self._printed = printed
        self.of = {task.step: self._need(task) for task in assignment.tasks}
        self._find_traces()

    def _need(self, task: Task) -> Need:
        steps = self.assignment.steps
        lines = list(steps[task.step][1:]) if steps[task.step][0] == "meet" else []
        need = Need(lines, [], [], [], [])
        for line in lines:
            need.ruled += self._up_to(task, line)
            if not self._begins_in(task, line):
                need.before += self._guiding(line, task.figure)
        at, taken = self.assignment.right_place(task), {each.start for each in need.ruled}
        for index in numpy.flatnonzero(self._is_drawable & (self._figures == task.figure)).tolist():
            segment, ends = self.assignment.segments[index], self._pieces[index]
            for near, far in ((ends[0], segment.end), (ends[1], segment.start)):
                if abs(near - at) < _EXACT and far not in taken and abs(ends[1] - ends[0]) > 2.5:
                    taken.add(far)
                    arm = Stretch(task.figure, far, task.step, None, segment.phrase)
                    (need.arms if far < task.step else need.onward).append(arm)
        return need

    def _begins_in(self, task: Task, line: int) -> bool:
        """A parallel of no length needs no line to guide it."""
        kind, *inputs = self.assignment.steps[line]
        at = self.assignment.right_place(task)
        return bool(kind == "parallel" and abs(self.assignment.place(task.figure, inputs[1]) - at) < 1.0)

    def anchors(self, line: int) -> list[int]:
        kind, *inputs = self.assignment.steps[line]
        return inputs if kind == "join" else inputs[1:] if kind in ("parallel", "perpendicular") else []

    def _up_to(self, task: Task, line: int) -> list[Stretch]:
        at = self.assignment.right_place(task)
        anchors = sorted(
            self.anchors(line), key=lambda each: abs(self.assignment.place(task.figure, each) - at)
        )
        stretches = (self._if_ruled(task.figure, anchor, task.step, line) for anchor in anchors)
        return [each for each in stretches if each][:1]

    def _guiding(self, line: int, figure: str) -> list[Stretch]:
        """The join that a line is, or that it is parallel to, wherever the solution rules that."""
        steps, is_own = self.assignment.steps, True
        while steps[line][0] in ("parallel", "perpendicular"):
            line, is_own = steps[line][1], False
        if steps[line][0] != "join":
            return []
        figures = [figure] if is_own else self.assignment.views
        stretches = (self._if_ruled(each, steps[line][1], steps[line][2], line) for each in figures)
        return [each for each in stretches if each][:1]

    def _if_ruled(self, figure: str, start: int, end: int, line: int) -> Stretch | None:
        first, last = (complex(self.assignment.place(figure, each)) for each in (start, end))
        own = numpy.flatnonzero(self._is_drawable & self._is_ruled & (self._figures == figure))
        if not 2.5 < abs(last - first) < 2e3 or covered(self._pieces[own], first, last, _EXACT) < 0.98:
            return None
        on_it = [
            self.assignment.segments[index].phrase
            for index in own[passing(self._pieces[own], (first + 3 * last) / 4, _EXACT, 0.0)].tolist()
            if covered(self._pieces[index : index + 1], first, last, _EXACT)
        ]
        return Stretch(
            figure, start, end, line, self.assignment.called.get(line) or next(filter(None, on_it), "")
        )

    def _find_traces(self) -> None:
        """By trying the solution itself, without its dots."""
        assignment = self.assignment
        verticals = [
            [complex(assignment.place(figure, point).real, y) for y in (view.top, view.bottom)]
            for figure, point in assignment.verticals
            for view in [assignment.views[figure]]
        ]
        others = pieces_of([*verticals, *endless_lines(assignment, assignment.values)])
        lines = joined(numpy.concatenate([self._pieces[self._is_drawable], others]))
        solution = Evidence(Ink(lines, numpy.zeros(0, dtype=complex)), self._printed)
        wanted = [*(each.value for each in assignment.readings)]
        for task in assignment.tasks:
            at, need = complex(assignment.right_place(task)), self.of[task.step]
            need.leaves_a_trace = bool(len(solution.near(at, 0.6))) and self.is_evidenced(
                task, at, solution, assignment, assignment.values
            )
            wanted += [task.step] if need.leaves_a_trace else []
        rested_on = set(needed_for(assignment.steps, wanted))
        for task in assignment.tasks:
            self.of[task.step].counts = task.step in rested_on

    def is_evidenced(
        self, task: Task, at: complex, ink: Evidence, placed: Assignment, values: Values
    ) -> bool:
        """A point stands only on evidence of its own: a dot, a tick, or its lines crossing there."""
        need = self.of[task.step]
        if ink.is_marked(at):
            return True
        ruled = {each.line: complex(placed.place(each.figure, each.start, values)) for each in need.ruled}
        if need.lines:
            # A corner shows where it is, though it lies beyond the printed part of its vertical.
            is_corner = bool(ruled and (need.arms or need.onward)) and ink.is_corner(at)
            ways = {line: placed.way(task.figure, line, values) for line in need.lines}
            return all(
                ink.is_ruled_along(ruled[line], at, way)
                if line in ruled
                else is_corner or ink.runs_through(at, way)
                for line, way in ways.items()
            )
        ends = (complex(placed.place(each.figure, each.start, values)) for each in (*need.arms, *need.onward))
        return any(ink.is_ruled(end, at, False) for end in ends)
