"""A sentence on each wrong or missing point, that says what the student did in the sheet's own names."""

import cmath
import math
from collections.abc import Iterator

from graphic_statics.checking.interpreting.interpretation import Interpretation
from graphic_statics.checking.interpreting.needs import Stretch
from graphic_statics.checking.judging.lengths import LengthRemarks
from graphic_statics.checking.judging.marking import Marked, Marking
from graphic_statics.checking.judging.names import Names, capitalised
from graphic_statics.checking.reading.pieces import ways_of
from graphic_statics.locale import _
from graphic_statics.teaching.assignment import Task

_ON_A_LINE = 1.1  # mm


class Remarks:
    def __init__(self, marking: Marking, interpretation: Interpretation) -> None:
        self.marking, self.assignment = marking, marking.assignment
        self.steps, self.names = self.assignment.steps, Names(self.assignment)
        self.ink, self.needs = interpretation.ink, interpretation.needs
        self._unruled = interpretation.reading.unruled

    def write(self) -> None:
        LengthRemarks(self.marking, self.names).write()
        for point in self.marking.points:
            assert point.task
            lacking = self._unruled.get(point.name, [])
            if lacking and point.status != "wrong":
                point.status = "missing"
            if point.status == "missing":
                point.remark = self._missing(point.task, lacking)
            elif point.status == "wrong" and not point.remark:
                earlier = [self._line_amiss(each) for each in lacking if each.end != point.task.step]
                point.remark = earlier[0] if earlier else self._wrong(point.task, point)

    def _at(self, figure: str, step: int) -> complex:
        return complex(self.assignment.place(figure, step, self.marking.own))

    def _missing(self, task: Task, lacking: list[Stretch]) -> str:
        if self.ink and self.needs and not lacking and task.name not in self.marking.drawn.places:
            ruled = self.needs.of[task.step].ruled
            lacking = [
                each
                for each in ruled
                if not self.ink.is_ruled(self._at(each.figure, each.start), self._at(each.figure, each.end))
            ]
        if lacking:
            return self._line_amiss(lacking[0])
        if value := self.names.reading_at(task):
            return _("{value} is not read off: {point} is missing.").format(
                value=capitalised(value), point=task.label
            )
        return _("Point {point} is missing.").format(point=task.label)

    def _line_amiss(self, stretch: Stretch) -> str:
        line, ends = capitalised(self.names.stretch(stretch)), (stretch.start, stretch.end)
        start, end = (self.names.point(stretch.figure, each) for each in ends)
        is_join = stretch.line is not None and set(self.steps[stretch.line][1:]) == set(ends)
        if is_join and self._has_stray_line(stretch):
            return _("{line} is wrong: it should join {start} to {end}.").format(
                line=line, start=start, end=end
            )
        return _("{line} is missing.").format(line=line)

    def _has_stray_line(self, stretch: Stretch) -> bool:
        """From one of its ends, where the solution has no such line."""
        assert self.ink
        own = [each for each in self.assignment.segments if each.figure == stretch.figure]
        ways = [self._at(each.figure, each.end) - self._at(each.figure, each.start) for each in own]
        known = [way / abs(way) for way in (*ways, 1j) if 1e-9 < abs(way) < 1e9]
        for end in (stretch.start, stretch.end):
            lines = self.ink.lines_from(self._at(stretch.figure, end))
            long = lines[abs(lines[:, 1] - lines[:, 0]) > 12]
            if any(all(abs((way / each).imag) > 0.02 for each in known) for way in ways_of(long).tolist()):
                return True
        return False

    def _wrong(self, task: Task, point: Marked) -> str:
        place = self.marking.drawn.places[task.name]
        if self.steps[task.step][0] != "meet":
            return self._misplaced(task, place - point.expected)
        misses = {line: self._aside(task.figure, line, place) for line in self.steps[task.step][1:]}
        line = max(misses, key=misses.__getitem__)
        for remark in self._causes(task, line, place):
            return remark
        remark = _("{point} should lie on {line}, and misses it by {miss:.1f} mm.")
        miss = misses[line] / self.marking.drawn.magnified.get(task.figure, 1.0)
        return remark.format(point=task.label, line=self.names.line(task.figure, line), miss=miss)

    def _misplaced(self, task: Task, miss: complex) -> str:
        value = self.names.reading_at(task)
        if value and abs(miss.real) > 0.5 * abs(miss.imag) * (self.steps[task.step][0] != "divide"):
            remark = (
                _("{value} is read at the wrong place, {miss:.1f} mm too far to the right.")
                if miss.real > 0
                else _("{value} is read at the wrong place, {miss:.1f} mm too far to the left.")
            )
            return remark.format(value=capitalised(value), miss=abs(miss.real))
        return _("{point} lies {miss:.1f} mm from where the earlier points put it.").format(
            point=task.label, miss=abs(miss)
        )

    def _aside(self, figure: str, line: int, place: complex) -> float:
        view, (a, b, c) = self.assignment.views[figure], self.marking.own[line]
        x, y = self.assignment.value_at(figure, place)[:2]
        return float(abs(a * x + b * y + c) / (math.hypot(a / view.x_scale, b / view.y_scale) or 1.0))

    def _causes(self, task: Task, line: int, place: complex) -> Iterator[str]:
        """The usual mistakes that would put a point there, the likeliest first."""
        way = self.assignment.way(task.figure, line, self.marking.own)
        is_fixed = line not in self.assignment.moving
        if (
            abs(way.real) < 1e-9
            and self.names.reading_at(task)
            and not self.assignment.views[task.figure].stands_alone
        ):
            yield self._misplaced(task, place.real - self._at_cut(task).real + 0j)
        if is_fixed and not self.assignment.views[task.figure].stands_alone:
            yield from self._on_another_force(task, line, place)
        if self.steps[line][0] == "parallel":
            anchor = self._at(task.figure, self.steps[line][2])
            is_from_anchor = self.ink is not None and self.ink.is_ruled(anchor, place)
            if self.assignment.views[task.figure].stands_alone and line not in self.names.of_funiculars:
                yield from self._in_another_space(task, place)
            elif not is_from_anchor:
                name = self.names.line(task.figure, line)
                yield from self._from_another_point(task, place, name, self.steps[line][2], way)
            if abs(place - anchor) > 4 and (is_from_anchor or self.ink is None):
                yield from self._in_another_direction(task, line, place - anchor, way)

    def _in_another_space(self, task: Task, place: complex) -> Iterator[str]:
        """In a reciprocal figure, any of the lines that meet in a point may have been used to find it."""
        assignment, at = self.assignment, self.assignment.right_place(task)
        for segment in (each for each in assignment.segments if each.figure == task.figure):
            for near, far in ((segment.start, segment.end), (segment.end, segment.start)):
                way = at - assignment.place(task.figure, far)
                if abs(assignment.place(task.figure, near) - at) < 0.02 < abs(way) and far < task.step:
                    name = segment.phrase or _("the line to {point}").format(point=task.label)
                    if abs(((place - self._at(task.figure, far)) * abs(way) / way).imag) > _ON_A_LINE:
                        yield from self._from_another_point(
                            task, place, name, far, way / abs(way), is_space=True
                        )

    def _at_cut(self, task: Task) -> complex:
        return next(each.expected for each in self.marking.points if each.task is task)

    def _on_another_force(self, task: Task, line: int, place: complex) -> Iterator[str]:
        own = next(each for each in self.steps[task.step][1:] if each != line)
        if self.steps[own][0] != "parallel":
            return
        for other in (
            each for each in self.assignment.to_find if each.figure == task.figure and each is not task
        ):
            lines = self.steps[other.step][1:] if self.steps[other.step][0] == "meet" else ()
            if any(
                each not in self.assignment.moving and self._aside(task.figure, each, place) < _ON_A_LINE
                for each in lines
            ):
                remark = _(
                    "{line} runs to the line of {other} instead of that of {point}: the funicular does not "
                    "follow the order of the load line."
                )
                yield remark.format(
                    line=capitalised(self.names.line(task.figure, own)), other=other.label, point=task.label
                )

    def _from_another_point(
        self, task: Task, place: complex, line: str, anchor: int, way: complex, is_space: bool = False
    ) -> Iterator[str]:
        others = {
            step: self._at(task.figure, step)
            for step in self.names.points_in(task.figure)
            if step < task.step
        }
        misses = {step: abs(((at - place) / way).imag) for step, at in others.items() if abs(at - place) > 2}
        for step in sorted(misses, key=misses.__getitem__):
            if misses[step] < _ON_A_LINE and (self.ink is None or self.ink.is_ruled(others[step], place)):
                remark = (
                    _("Space {other} was taken for space {anchor}: {line} should pass through {anchor}.")
                    if is_space
                    else _("{line} is drawn through {other}; it should pass through {anchor}.")
                )
                other, right = (self.names.point(task.figure, each) for each in (step, anchor))
                yield capitalised(remark.format(line=line, other=other, anchor=right))

    def _in_another_direction(self, task: Task, line: int, drawn: complex, way: complex) -> Iterator[str]:
        name = capitalised(self.names.line(task.figure, line))
        right = self.names.line(None, self.steps[line][1])
        ways = [
            (
                way.conjugate(),
                _("{line} slopes the wrong way; it should be parallel to {right}.").format(
                    line=name, right=right
                ),
            ),
            (1 + 0j, _("{line} is level; it should be parallel to {right}.").format(line=name, right=right)),
        ]
        for base in self.names.bases - {self.steps[line][1]}:
            remark = _("{line} is parallel to {other}; it should be parallel to {right}.")
            other = self.assignment.way(task.figure, base, self.marking.own)
            ways.append((other, remark.format(line=name, other=self.names.line(None, base), right=right)))
        misses = [(abs((drawn / other).imag), remark) for other, remark in ways]
        miss, remark = min(misses, key=lambda each: round(each[0] / 0.3))
        if miss < 0.8 + 0.012 * abs(drawn):
            yield remark
        angle = abs(math.degrees(cmath.phase((drawn / way) ** 2))) / 2
        remark = _(
            "{line} is not parallel to {right}: it is {angle:.1f}° off, and puts {point} {miss:.1f} mm aside."
        )
        yield remark.format(
            line=name, right=right, angle=angle, point=task.label, miss=abs((drawn / way).imag)
        )
