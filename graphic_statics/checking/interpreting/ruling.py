"""How far a cut strays because a ruler never lies exactly on the printed points that it is laid against."""

import numpy

from graphic_statics.geometry.projective import cartesian
from graphic_statics.teaching.assignment import Array, Assignment, Task, Values

RULER = 0.5  # its error at a point, over the pencil's
_ARROW, _SQUARE = 22.0, 100.0  # mm that guide a set square: along a given force, and along the sheet's edge
_FLATTEST = 0.03  # a sine


class Ruling:
    """The errors of the student's own points are not among these: `Assignment.spreads` has them."""

    def __init__(self, assignment: Assignment, values: Values) -> None:
        self.assignment, self.values = assignment, values
        self._found = {task.step for task in assignment.to_find}
        self._shown = {
            name: {point for points in view.printed for point in points}
            for name, view in assignment.views.items()
        }
        for each in assignment.segments:
            self._shown[each.figure].update((each.start, each.end))

    def spread(self, task: Task) -> Array:
        """A covariance, for a pencil's error of 1 mm."""
        kind, *lines = self.assignment.steps[task.step]
        spread = numpy.zeros((2, 2))
        if kind == "meet":
            at = complex(self.assignment.right_place(task, self.values))
            first, second = (self.assignment.way(task.figure, line, self.values) for line in lines)
            sine = max(abs((first / second).imag), _FLATTEST)
            for line, along in zip(lines, (second, first), strict=True):
                way = numpy.array([along.real, along.imag]) / sine
                spread += RULER**2 * self._aside(task.figure, line, at) * numpy.outer(way, way)
        return spread

    def _place(self, figure: str, point: int) -> complex:
        return complex(self.assignment.place(figure, point, self.values))

    def _aside(self, figure: str, line: int, at: complex) -> float:
        """The variance across a line at a place."""
        kind, *inputs = self.assignment.steps[line]
        if kind == "join":
            start, end = (self._place(figure, each) for each in inputs)
            if not self._shown[figure].issuperset(inputs) or abs(end - start) < 1:
                return 0.0
            ratio = ((at - start) / (end - start)).real
            shares = zip(inputs, (1 - ratio, ratio), strict=True)
            return sum(share**2 for point, share in shares if point not in self._found)
        if kind not in ("parallel", "perpendicular"):
            return 0.0
        base, anchor = inputs
        is_upright = abs(self.assignment.way(figure, line, self.values).real) < 1e-9
        if is_upright and line not in self.assignment.moving and not self._is_given(base):  # it is printed
            return 0.0
        return (anchor not in self._found) + abs(at - self._place(figure, anchor)) ** 2 * self._turn(base)

    def _turn(self, line: int) -> float:
        """The variance of a line's direction."""
        kind, *inputs = self.assignment.steps[line]
        if kind in ("parallel", "perpendicular"):
            return self._turn(inputs[0])
        if kind != "join":
            return 2 / _SQUARE**2
        printed = sum(point not in self._found for point in inputs)
        for figure, shown in self._shown.items():
            if shown.issuperset(inputs):
                start, end = (self._place(figure, each) for each in inputs)
                return printed / max(abs(end - start), _ARROW) ** 2
        return printed / (_ARROW if self._is_given(line) else _SQUARE) ** 2

    def _is_given(self, line: int) -> bool:
        """Whether it has its direction from the problem, and not from the sheet's edges."""
        kind, *ends = self.assignment.steps[line]
        if kind != "join":
            return False
        start, end = (complex(*cartesian(self.values[each])) for each in ends)
        return end - start not in (1, -1, 1j, -1j)
