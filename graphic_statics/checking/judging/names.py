"""What a remark calls the points and lines of an assignment."""

import numpy

from graphic_statics.checking.interpreting.needs import Stretch
from graphic_statics.checking.reading.pieces import covered
from graphic_statics.locale import _
from graphic_statics.teaching.assignment import Assignment, Task

_SAME = 0.02  # mm


class Names:
    def __init__(self, assignment: Assignment) -> None:
        self.assignment, self.steps = assignment, assignment.steps
        self._cutting = {
            line: task
            for task in assignment.tasks[::-1]
            if self.steps[task.step][0] == "meet"
            for line in self.steps[task.step][1:]
        }
        parallels = [line for line in self._cutting if self.steps[line][0] == "parallel"]
        self.bases = {
            self.steps[line][1] for line in parallels if self.steps[self.steps[line][1]][0] != "vertical"
        }
        self.of_funiculars = {line for line in parallels if self.steps[line][1] in assignment.moving}

    def points_in(self, figure: str) -> list[int]:
        named = [
            step
            for own, step in self.assignment.named.values()
            if own == figure and step in self.assignment.called
        ]
        return sorted({*named, *(task.step for task in self.assignment.tasks if task.figure == figure)})

    def point(self, figure: str, step: int) -> str:
        """Or another that the solution has in the same place."""
        assignment, at = self.assignment, self.assignment.place(figure, step)
        for other in self.points_in(figure):
            if abs(assignment.place(figure, other) - at) < _SAME and other in assignment.called:
                return assignment.called[other]
        return _("the point before") if step in assignment.moving else _("the starting point")

    def stretch(self, stretch: Stretch) -> str:
        if stretch.phrase:
            return stretch.phrase
        start, end = (self.point(stretch.figure, each) for each in (stretch.start, stretch.end))
        return _("the line from {start} to {end}").format(start=start, end=end)

    def between(self, figure: str, start: int, end: int) -> str:
        return self.stretch(Stretch(figure, start, end, None, self._phrase_along(figure, start, end)))

    def _phrase_along(self, figure: str, start: int, end: int) -> str:
        assignment = self.assignment
        ends = [complex(assignment.place(figure, each)) for each in (start, end)]
        for segment in (each for each in assignment.segments if each.figure == figure and each.phrase):
            piece = numpy.array([[assignment.place(figure, each) for each in (segment.start, segment.end)]])
            if abs(ends[1] - ends[0]) > _SAME and covered(piece, ends[0], ends[1], _SAME) > 0.98:
                return segment.phrase
        return ""

    def _own_name(self, figure: str | None, line: int) -> str:
        if line in self.assignment.called:
            return self.assignment.called[line]
        kind, *inputs = self.steps[line]
        if kind == "join":
            figures = [figure] if figure else self.assignment.views
            return next(
                filter(None, (self._phrase_along(each, inputs[0], inputs[1]) for each in figures)), ""
            )
        if kind in ("parallel", "perpendicular") and line in self._cutting:
            return self._phrase_along(self._cutting[line].figure, inputs[1], self._cutting[line].step)
        return ""

    def line(self, figure: str | None, line: int) -> str:
        return self._own_name(figure, line) or self._by_construction(figure, line)

    def _by_construction(self, figure: str | None, line: int) -> str:
        kind, *inputs = self.steps[line]
        if kind == "join":
            ends = [self._label_anywhere(figure, each) for each in inputs]
            return (
                _("the line through {first} and {second}").format(first=ends[0], second=ends[1])
                if all(ends)
                else _("its given direction")
            )
        if kind == "vertical" or self.steps[inputs[0]][0] == "vertical":
            return _("its vertical")
        base, anchor = (
            self.line(None, inputs[0]),
            self._label_anywhere(figure, inputs[1]),
        )
        if kind == "perpendicular":
            return _("the perpendicular to {line}").format(line=base)
        if anchor:
            return _("the parallel through {point} to {line}").format(point=anchor, line=base)
        return _("the parallel to {line}").format(line=base)

    def _label_anywhere(self, figure: str | None, step: int) -> str:
        if step in self.assignment.called or figure is None:
            return self.assignment.called.get(step, "")
        at = self.assignment.place(figure, step)
        same = (
            each for each in self.points_in(figure) if abs(self.assignment.place(figure, each) - at) < _SAME
        )
        return next((self.assignment.called[each] for each in same if each in self.assignment.called), "")

    def reading_at(self, task: Task) -> str:
        """The one result that is measured from a point, if there is just one."""
        own = [
            each
            for each in self.assignment.readings
            if each.figure == task.figure and task.step in (each.start, each.end)
        ]
        return own[0].phrase or own[0].label if len(own) == 1 else ""
