"""A sentence on each wrong or missing point, that says what the student did in the sheet's own names."""

import cmath
import math
from collections.abc import Iterator

import numpy

from graphic_statics.checking.interpreting.interpretation import Interpretation
from graphic_statics.checking.interpreting.needs import Stretch
from graphic_statics.checking.judging.lengths import LengthRemarks
from graphic_statics.checking.judging.marking import Marked, Marking
from graphic_statics.checking.judging.mistakes import Mistake, Remark, wrong_place
from graphic_statics.checking.judging.names import Names
from graphic_statics.checking.reading.pieces import lengths_of, ways_of
from graphic_statics.locale import _
from graphic_statics.teaching.assignment import Task

_ON_A_LINE = 1.1  # mm


def _degrees_between(line: complex, other: complex) -> float:
    return abs(math.degrees(cmath.phase((line / other) ** 2))) / 2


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
                point.remark = point.remark or self._missing(point.task, lacking)
            elif point.status == "wrong" and not point.remark:
                earlier = [self._line_amiss(each) for each in lacking if each.end != point.task.step]
                point.remark = earlier[0] if earlier else self._wrong(point.task, point)

    def _at(self, figure: str, step: int) -> complex:
        return complex(self.assignment.place(figure, step, self.marking.own))

    def _missing(self, task: Task, lacking: list[Stretch]) -> Remark:
        if self.ink and self.needs and not lacking and task.name not in self.marking.drawn.places:
            lacking = [
                each
                for each in self.needs.of[task.step].ruled
                if not self.ink.is_ruled(self._at(each.figure, each.start), self._at(each.figure, each.end))
            ]
        if lacking:
            return self._line_amiss(lacking[0])
        if value := self.names.reading_at(task):
            if (aside := self._stray_ordinate(task)) is not None:
                return wrong_place(value, aside)
            return Mistake.UNFINISHED.told(
                _("{value} is not read off: {point} is missing."), value=value, point=task.label
            )
        return Mistake.UNFINISHED.told(_("Point {point} is missing."), point=task.label)

    def _stray_ordinate(self, task: Task) -> float | None:
        """How far to the right of a missing ordinate one has been drawn, where the sheet asks for none."""
        view = self.assignment.views[task.figure]
        if self.ink is None or view.stands_alone:
            return None
        lines = self.ink.lines[(lengths_of(self.ink.lines) > 3) & (abs(ways_of(self.ink.lines).real) < 0.06)]
        ends = [self._at(task.figure, each) for each in self.names.points_in(task.figure)]
        ends += [
            self._at(each.figure, each.start)
            for each in self.assignment.segments
            if each.figure == task.figure
        ]
        xs = numpy.real(ends)
        for middle in lines.mean(axis=1).tolist():
            is_within = view.top < middle.imag < view.bottom and xs.min() < middle.real < xs.max()
            if is_within and abs(xs - middle.real).min() > 1.5:
                return float(middle.real - self._at(task.figure, task.step).real)
        return None

    def _line_amiss(self, stretch: Stretch) -> Remark:
        line, ends = self.names.stretch(stretch), (stretch.start, stretch.end)
        start, end = (self.names.point(stretch.figure, each) for each in ends)
        is_join = stretch.line is not None and set(self.steps[stretch.line][1:]) == set(ends)
        if is_join and self._has_stray_line(stretch):
            sentence = _("{line} is wrong: it should join {start} to {end}.")
            return Mistake.WRONG_JOIN.told(sentence, line=line, start=start, end=end)
        return Mistake.LINE_MISSING.told(_("{line} is missing."), line=line)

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

    def _wrong(self, task: Task, point: Marked) -> Remark:
        place = self.marking.drawn.places[task.name]
        if self.steps[task.step][0] != "meet":
            return self._misplaced(task, place - point.expected)
        misses = {line: self._aside(task.figure, line, place) for line in self.steps[task.step][1:]}
        line = max(misses, key=misses.__getitem__)
        for remark in self._causes(point, line, place):
            return remark
        return Mistake.SLIP.told(
            _("{point} should lie on {line}, and misses it by {miss:.1f} mm."),
            point=task.label,
            line=self.names.line(task.figure, line),
            miss=misses[line] / self.marking.drawn.magnified.get(task.figure, 1.0),
        )

    def _misplaced(self, task: Task, miss: complex) -> Remark:
        value = self.names.reading_at(task)
        if value and (self.steps[task.step][0] == "divide" or abs(miss.real) > 0.5 * abs(miss.imag)):
            return wrong_place(value, miss.real)
        sentence = _("{point} lies {miss:.1f} mm from where the earlier points put it.")
        return Mistake.SLIP.told(sentence, point=task.label, miss=abs(miss))

    def _aside(self, figure: str, line: int, place: complex) -> float:
        view, (a, b, c) = self.assignment.views[figure], self.marking.own[line]
        x, y = self.assignment.value_at(figure, place)[:2]
        return float(abs(a * x + b * y + c) / (math.hypot(a / view.x_scale, b / view.y_scale) or 1.0))

    def _causes(self, point: Marked, line: int, place: complex) -> Iterator[Remark]:
        """The usual mistakes that would put a point there, the likeliest first."""
        task = point.task
        assert task
        way = self.assignment.way(task.figure, line, self.marking.own)
        stands_alone = self.assignment.views[task.figure].stands_alone
        if abs(way.real) < 1e-9 and self.names.reading_at(task) and not stands_alone:
            yield self._misplaced(task, complex((place - point.expected).real))
        if line not in self.assignment.moving and not stands_alone:
            yield from self._on_another_force(task, line, place)
        if abs(way.real) < 1e-9 and not stands_alone:
            sentence = _("{point} is taken on the wrong vertical, {miss:.1f} mm beside its own.")
            yield Mistake.WRONG_PLACE.told(
                sentence, point=task.label, miss=self._aside(task.figure, line, place)
            )
        if self.steps[line][0] == "perpendicular":
            run = place - self._at(task.figure, self.steps[line][2])
            yield Mistake.WRONG_PLACE.told(
                _("{line} is not perpendicular to {other}: it is {angle:.1f}° off."),
                line=self.names.line(task.figure, line),
                other=self.names.line(task.figure, self.steps[line][1]),
                angle=_degrees_between(run, way),
            )
        if self.steps[line][0] == "parallel":
            anchor = self._at(task.figure, self.steps[line][2])
            is_from_anchor = self.ink is not None and self.ink.is_ruled(anchor, place)
            has_turned = abs(place - anchor) > 4 and (is_from_anchor or self.ink is None)
            turned = list(self._in_another_direction(task, line, place - anchor, way)) if has_turned else []
            if line in self.names.of_funiculars:
                yield from (each for each in turned if each.mistake is Mistake.WRONG_RAY)
            if stands_alone and line not in self.names.of_funiculars:
                yield from self._in_another_space(task, place)
            elif not is_from_anchor:
                for other in self._points_in_line(task, anchor, place, way):
                    yield Mistake.WRONG_START.told(
                        _("{line} is drawn through {other}; it should pass through {anchor}."),
                        line=self.names.line(task.figure, line),
                        other=other,
                        anchor=self.names.point(task.figure, self.steps[line][2]),
                    )
            yield from turned

    def _in_another_space(self, task: Task, place: complex) -> Iterator[Remark]:
        """In a reciprocal figure, any of the lines that meet in a point may have been used to find it."""
        assignment, at = self.assignment, self.assignment.right_place(task)
        for segment in (each for each in assignment.segments if each.figure == task.figure):
            for near, far in ((segment.start, segment.end), (segment.end, segment.start)):
                way = at - assignment.place(task.figure, far)
                if not (abs(assignment.place(task.figure, near) - at) < 0.02 < abs(way) and far < task.step):
                    continue
                if abs(((place - self._at(task.figure, far)) * abs(way) / way).imag) > _ON_A_LINE:
                    for other in self._points_in_line(
                        task, self._at(task.figure, far), place, way / abs(way)
                    ):
                        yield Mistake.WRONG_SPACE.told(
                            _(
                                "Space {other} was taken for space {anchor}: "
                                "{line} should pass through {anchor}."
                            ),
                            line=segment.phrase or _("the line to {point}").format(point=task.label),
                            other=other,
                            anchor=self.names.point(task.figure, far),
                        )

    def _on_another_force(self, task: Task, line: int, place: complex) -> Iterator[Remark]:
        own = next(each for each in self.steps[task.step][1:] if each != line)
        if self.steps[own][0] != "parallel":
            return
        for other in self.assignment.to_find:
            is_cut = other.figure == task.figure and other is not task and self.steps[other.step][0] == "meet"
            fixed = set(self.steps[other.step][1:]) - self.assignment.moving if is_cut else ()
            if any(self._aside(task.figure, each, place) < _ON_A_LINE for each in fixed):
                sentence = _(
                    "{line} runs to the line of {other} instead of that of {point}: the funicular does not "
                    "follow the order of the load line."
                )
                side = self.names.line(task.figure, own)
                yield Mistake.ORDER.told(sentence, line=side, other=other.label, point=task.label)

    def _points_in_line(self, task: Task, anchor: complex, place: complex, way: complex) -> Iterator[str]:
        """The other earlier points from which a line in this direction would reach a place."""
        earlier = (step for step in self.names.points_in(task.figure) if step < task.step)
        others = {step: self._at(task.figure, step) for step in earlier}
        misses = {step: abs(((at - place) / way).imag) for step, at in others.items() if abs(at - place) > 2}
        misses = {step: miss for step, miss in misses.items() if abs(others[step] - anchor) > 2}
        for step in sorted(misses, key=misses.__getitem__):
            if misses[step] < _ON_A_LINE and (self.ink is None or self.ink.is_ruled(others[step], place)):
                yield self.names.point(task.figure, step)

    def _in_another_direction(self, task: Task, line: int, drawn: complex, way: complex) -> Iterator[Remark]:
        base = self.steps[line][1]
        names = {"line": self.names.line(task.figure, line), "right": self.names.line(None, base)}
        mirrored = _("{line} slopes the wrong way; it should be parallel to {right}.")
        level = _("{line} is level; it should be parallel to {right}.")
        ways = [
            (way.conjugate(), Mistake.NOT_PARALLEL.told(mirrored, **names)),
            (1 + 0j, Mistake.NOT_PARALLEL.told(level, **names)),
        ]
        for other in self.names.bases - {base}:
            sentence = _("{line} is parallel to {other}; it should be parallel to {right}.")
            remark = Mistake.WRONG_RAY.told(sentence, other=self.names.line(None, other), **names)
            ways.append((self.assignment.way(task.figure, other, self.marking.own), remark))
        # A direction that is all but the right one explains nothing.
        distinct = [(other, remark) for other, remark in ways if abs((way / other).imag * drawn) > _ON_A_LINE]
        misses = [(abs((drawn / other).imag), remark) for other, remark in distinct]
        miss, remark = min(misses, key=lambda each: round(each[0] / 0.3), default=(math.inf, ways[0][1]))
        if miss < 0.8 + 0.012 * abs(drawn):
            yield remark
        yield Mistake.NOT_PARALLEL.told(
            _(
                "{line} is not parallel to {right}: it is {angle:.1f}° off, "
                "and puts {point} {miss:.1f} mm aside."
            ),
            angle=_degrees_between(drawn, way),
            point=task.label,
            miss=abs((drawn / way).imag),
            **names,
        )
