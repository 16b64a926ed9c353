"""Where a student's ink may have a point that is not where it belongs, and how likely each place is."""

from collections.abc import Iterator

import numpy

from graphic_statics.checking.interpreting.evidence import ASIDE, Evidence
from graphic_statics.checking.interpreting.methods import Freedom
from graphic_statics.checking.interpreting.needs import Need, Stretch
from graphic_statics.checking.interpreting.search import (
    WRONG,
    Reading,
)
from graphic_statics.checking.reading.pieces import ways_of
from graphic_statics.teaching.assignment import Assignment, Task

FARTHEST_SLIP, _SAME = 8.0, 0.9  # mm
_MOST_TRIED = 40
_SAME_MISTAKE, _OTHER_LENGTH, _FROM_ANOTHER = -1.2, -1.0, -1.0  # taken off the cost of a slip


class Slips:
    def __init__(self, assignment: Assignment, ink: Evidence, freedoms: dict[str, Freedom]) -> None:
        self.assignment, self.ink, self.freedoms = assignment, ink, freedoms

    def of(
        self, reading: Reading, task: Task, need: Need, before: list[Stretch]
    ) -> Iterator[tuple[complex, list[Stretch], float, bool]]:
        expected, kind = reading.at(task.figure, task.step), self.assignment.steps[task.step][0]
        found = (
            self._wrong_cuts(reading, task, need) if need.lines else self._wrong_lengths(reading, task, need)
        )
        for place, cost in found:
            if abs(place - expected) > _SAME and (
                kind == "lay_off" or not self._is_taken(reading, task, place)
            ):
                unlikely = 0.002 * abs(place - expected) + min(1.5, 0.1 * self._beyond_its_room(task, place))
                yield place, before, WRONG + cost + unlikely, True

    def _beyond_its_room(self, task: Task, place: complex) -> float:
        """In mm. What lies there is more likely a part of the figure above or below."""
        view = self.assignment.views[task.figure]
        return 0.0 if view.stands_alone else max(0.0, view.top - place.imag, place.imag - view.bottom)

    def _is_taken(self, reading: Reading, task: Task, place: complex) -> bool:
        anchor = self.freedoms[task.figure].anchor
        taken = [*reading.places.values(), *([] if anchor is None else [reading.at(task.figure, anchor)])]
        return any(abs(place - each) < 2.5 * _SAME for each in taken)

    def _wrong_cuts(self, reading: Reading, task: Task, need: Need) -> Iterator[tuple[complex, float]]:
        """On one of its lines, and on another that was ruled in place of the second."""
        expected = reading.at(task.figure, task.step)
        anchors = {each.line: reading.at(each.figure, each.start) for each in need.ruled}
        ways = {line: reading.assignment.way(task.figure, line, reading.values) for line in need.lines}
        for place in self.ink.near(expected, FARTHEST_SLIP).tolist() if len(anchors) == 2 else ():
            if all(self.ink.is_ruled(each, place, False) for each in anchors.values()):
                yield place, 0.1  # both were ruled to a point beside their cut
        for kept, other in (need.lines, need.lines[::-1]):
            for place in self.ink.on_line(expected, ways[kept], 1.3)[:_MOST_TRIED].tolist():
                if kept in anchors and not self.ink.is_ruled(anchors[kept], place):
                    continue
                if (
                    other in anchors
                    and abs(place - anchors[other]) > 2.5
                    and self.ink.is_ruled(anchors[other], place, False)
                ):
                    is_in_line = abs(((place - anchors[other]) / ways[kept]).imag) < 1.3
                    yield place, 1.2 if is_in_line else 0.0
                elif self._has_own_line(place, ways[other], ways[kept]):
                    is_from_another = self._is_ruled_from_another(reading, task, place, ways[other])
                    yield place, _FROM_ANOTHER if is_from_another else 0.3
                elif self.ink.is_marked(place):
                    yield place, 0.9

    def _is_ruled_from_another(self, reading: Reading, task: Task, place: complex, way: complex) -> bool:
        """As when one space of a reciprocal figure is taken for another."""
        others = (each for each in reading.places.values() if abs(each - place) > FARTHEST_SLIP)
        in_line = (each for each in others if abs(((each - place) / way).imag) < 1.3)
        stands_alone = self.assignment.views[task.figure].stands_alone
        return stands_alone and any(self.ink.is_ruled(each, place, False) for each in in_line)

    def _has_own_line(self, place: complex, way: complex, kept: complex) -> bool:
        ways = ways_of(self.ink.lines_from(place))
        return bool(((abs((ways / way).imag) < 0.04) & (abs((ways / kept).imag) > 0.06)).any())

    def _wrong_lengths(self, reading: Reading, task: Task, need: Need) -> Iterator[tuple[complex, float]]:
        """Along the line that it is laid off on, or at the end of a line in another direction."""
        expected, step = reading.at(task.figure, task.step), self.assignment.steps[task.step]
        start = reading.at(task.figure, step[1]) if step[0] in ("lay_off", "divide") else expected - 1j
        if abs(expected - start) < 1e-6:
            return
        ratios = self._earlier_ratios(reading, task)
        others = self._other_lengths(reading, task)
        for place in self.ink.on_line(expected, expected - start)[:_MOST_TRIED].tolist():
            has_more = self.ink.is_marked(place) or len(self.ink.ways_at(place)) > 1
            if has_more and (step[0] == "lay_off" or self._crosses(place, expected - start)):
                if any(
                    abs(place - start - ratio * (expected - start)) < 1.0 for ratio in ratios
                ) or self._is_to_one_scale(start, place, expected, others):
                    yield place, _SAME_MISTAKE
                else:
                    yield place, 0.2 if self._is_taken(reading, task, place) else 0.0
        for other in others.values():
            places = self.ink.near(start + other, 1.1)[:1].tolist()
            yield from ((each, _OTHER_LENGTH) for each in places if not self._is_taken(reading, task, each))
        for line in self.ink.lines_from(start) if step[0] == "lay_off" else ():
            way = complex(line[1] - line[0])
            if abs((way / abs(way) * abs(expected - start) / (expected - start)).imag) > 0.02:
                reached = [
                    each for each in self.ink.on_line(start, way, ASIDE).tolist() if abs(each - start) > 2.5
                ]
                alike = sorted(reached, key=lambda each: abs(abs(each - start) - abs(expected - start)))
                yield from ((each, 0.5) for each in alike[:3] if self.ink.is_ruled(start, each, False))

    def _other_lengths(self, reading: Reading, task: Task) -> dict[int, complex]:
        """The other forces of a polygon, by how many steps later each is laid off."""
        placed, steps, lengths = reading.assignment, self.assignment.steps, {}
        for other in self.freedoms[task.figure].rigid if placed.views[task.figure].stands_alone else ():
            if steps[other.step][0] == "lay_off" == steps[task.step][0] and other.step != task.step:
                start, end = (
                    placed.place(task.figure, each, self.assignment.values)
                    for each in (steps[other.step][1], other.step)
                )
                lengths[other.step - task.step] = complex(end - start)
        return lengths

    def _is_to_one_scale(
        self, start: complex, place: complex, expected: complex, others: dict[int, complex]
    ) -> bool:
        """Whether the later forces have been laid off as much too long or short as this one."""
        ratio, later = ((place - start) / (expected - start)).real, [others[n] for n in others if n > 0]
        corners = place + ratio * numpy.cumsum(later)
        return len(later) > 1 and ratio > 0.3 and bool(self.ink.has_node_near(corners, 1.3).all())

    def _crosses(self, place: complex, way: complex) -> bool:
        ways = ways_of(self.ink.lines_from(place))
        return self.ink.is_marked(place) or bool((abs((ways * abs(way) / way).imag) > 0.2).any())

    def _earlier_ratios(self, reading: Reading, task: Task) -> list[float]:
        """By which the figure's other lengths were wrong, since a wrong scale is one mistake."""
        ratios = []
        for other in self.assignment.to_find:
            step = self.assignment.steps[other.step]
            if other.figure == task.figure and step[0] == "lay_off" and other.name in reading.places:
                own = reading.places[other.name] - reading.at(other.figure, step[1])
                right = reading.assignment.place(
                    other.figure, other.step, self.assignment.values
                ) - reading.assignment.place(other.figure, step[1], self.assignment.values)
                if abs(own - right) > _SAME and abs(right) > 3 and (own / right).real > 0.1:
                    ratios.append((own / right).real)
        return ratios
