"""Interpreting lines and dots, none of which has a name."""

from collections.abc import Iterable, Iterator

import numpy

from graphic_statics.checking.interpreting.evidence import ASIDE, Evidence
from graphic_statics.checking.interpreting.methods import Freedom
from graphic_statics.checking.interpreting.needs import Need, Needs, Stretch
from graphic_statics.checking.interpreting.search import (
    ALSO_MISSING,
    MISSING,
    OTHER_METHOD,
    UNRULED,
    WRONG,
    Option,
    Reading,
    Search,
)
from graphic_statics.checking.reading.pieces import Places, lengths_of, ways_of
from graphic_statics.teaching.assignment import Assignment, Task

_MOST_NEAR, _MOST_FAR, _MOST_STARTS, _MOST_FREE = 4, 40, 5, 6
_SAME, _MISCLOSURE, _SLIP = 0.9, 2.4, 8.0  # mm
_SAME_MISTAKE, _OTHER_LENGTH = -1.2, -1.0  # taken off the cost of a slip
_LOST = 1.0  # the cost of a point that the print hides
_FOR_A_DOT, _FOR_AN_ARM = 0.12, 0.3


class InkSearch(Search):
    def __init__(self, assignment: Assignment, ink: Evidence) -> None:
        super().__init__(assignment)
        self.ink, self.needs = ink, Needs(assignment, ink.printed)
        self._has_lines = bool(len(ink.lines))  # dots alone are as good as a table
        self._parallels_through: dict[int, list[int]] = {}
        for index, step in enumerate(assignment.steps):
            if step[0] == "parallel":
                self._parallels_through.setdefault(step[2], []).append(index)

    def starts(
        self, reading: Reading, task: Task, freedom: Freedom, may_slip: bool
    ) -> Iterable[tuple[complex, float]]:
        assert freedom.anchor is not None
        usual = reading.at(task.figure, freedom.anchor)
        if freedom.goes_up_and_down:
            on_line = (each for each in self.ink.on_line(usual, 1j).tolist() if abs(each - usual) > 2)
            others = [each for each in on_line if not self._is_printed_elsewhere(task, each)]
            senses = (1.0, -1.0) if freedom.turns_over else (1.0,)
            return [
                (complex(usual.real, each.imag), sense) for each in others[:_MOST_FAR] for sense in senses
            ]
        offsets = numpy.array([reading.at(task.figure, each.step) - usual for each in freedom.rigid])
        return [each for each in self.likely_starts(offsets, may_slip) if abs(each[0] - usual) > 1.2]

    def _is_printed_elsewhere(self, task: Task, place: complex) -> bool:
        """Another figure begins there, or has one of its points there."""
        return any(
            abs(self.assignment.place(name, point) - place) < 1.5
            for name, view in self.assignment.views.items()
            if name != task.figure
            for points in view.printed
            for point in points
        )

    def _beyond_its_room(self, task: Task, place: complex) -> float:
        """In mm. What lies there is more likely a part of the figure above or below."""
        view = self.assignment.views[task.figure]
        return 0.0 if view.stands_alone else max(0.0, view.top - place.imag, place.imag - view.bottom)

    def likely_starts(self, offsets: Places, may_slip: bool) -> list[tuple[complex, float]]:
        """The nodes from which most of a figure's rigid points fall on nodes."""
        nodes, found = self.ink.nodes, []
        for sense in (1.0, -1.0) if len(offsets) and len(nodes) else ():
            hits = self.ink.has_node_near(nodes[:, None] + sense * offsets[:12]).sum(axis=1)
            least = 1 if may_slip else 0.7 * len(offsets[:12])
            for index in numpy.argsort(-hits, kind="stable")[:_MOST_FAR].tolist():
                start = complex(nodes[index])
                if hits[index] >= least:
                    is_ruled = self.ink.is_ruled(start, start + sense * complex(offsets[0]))
                    found.append(
                        (hits[index] + 1.5 * is_ruled + 0.1 * len(self.ink.ways_at(start)), start, sense)
                    )
        return [each[1:] for each in sorted(found, key=lambda each: -each[0])[:_MOST_STARTS]]

    def options(self, reading: Reading, task: Task, may_slip: bool) -> Iterable[Option]:
        if task.choices:
            return self._free_points(reading, task)
        need, expected = self.needs.of[task.step], reading.at(task.figure, task.step)
        if not abs(expected) < 1e6:
            return [Option(None, MISSING, True)]
        before = [
            each for each in need.before if self._lacks(reading, each, reading.at(each.figure, each.end))
        ]
        near = [
            self._option(
                reading, task, need, place, before, 0.6 * (abs(place - expected) / self.reach[task.name]) ** 2
            )
            for place in self.ink.near(expected, self.reach[task.name])[:_MOST_NEAR].tolist()
            if self._may_be(reading, task, place)
        ]
        if not need.lines and (overshot := self.ink.overshot(expected)) is not None:
            near.append(self._option(reading, task, need, overshot, before, -0.05))
        if all(each.is_slip for each in near):
            near += [
                Option(each, _LOST) for each in self._lost_in_the_print(reading, task, need) if not before
            ]
        if not need.leaves_a_trace:
            lacking = before + [each for each in need.ruled if self._lacks(reading, each, expected)]
            near.append(Option(None, 0.3 + UNRULED * len(lacking), bool(lacking), lacking))
        elif may_slip:
            near.append(Option(None, ALSO_MISSING if reading.has_stopped else MISSING, True, before))
        if may_slip and need.leaves_a_trace:
            near += [
                self._option(reading, task, need, *each) for each in self._slips(reading, task, need, before)
            ]
        return near

    def _lost_in_the_print(self, reading: Reading, task: Task, need: Need) -> Iterator[complex]:
        """A picture does not show pencil on black, but what it shows of a line says where that goes."""
        expected = reading.at(task.figure, task.step)
        if len(need.ruled) != 1 or any(map(self.ink.is_corner, self.ink.near(expected, _SLIP).tolist())):
            return
        start = reading.at(task.figure, need.ruled[0].start)
        other = next(line for line in need.lines if line != need.ruled[0].line)
        across = reading.assignment.way(task.figure, other, reading.values)
        for way in self.ink.run_on(start, expected) if abs(expected - start) > 6 else ():
            if sine := (way / across).imag:
                place = start + way * ((expected - start) / across).imag / sine
                if abs(place - expected) < self.reach[task.name]:
                    yield place

    def _lacks(self, reading: Reading, stretch: Stretch, end: complex) -> bool:
        start = reading.at(stretch.figure, stretch.start)
        if not self._has_lines or self.ink.is_ruled(start, end):
            return False
        if stretch.line is None or not self.assignment.views[stretch.figure].stands_alone:
            return True
        # The line that checks a reciprocal figure is drawn from either end, and may just miss the other.
        way = reading.assignment.way(stretch.figure, stretch.line, reading.values)
        run = (end - start) / way
        stretches = (start, start + run.real * way), (end, end - run.real * way)
        return not (abs(run.imag) < _MISCLOSURE and any(self.ink.is_ruled(*each) for each in stretches))

    def _may_be(self, reading: Reading, task: Task, place: complex) -> bool:
        """A point that is no cut shows by lines to later points too, which `finish` looks at."""
        if self.needs.of[task.step].lines:
            return self.needs.is_evidenced(task, place, self.ink, reading.assignment, reading.values)
        return True

    def _option(
        self,
        reading: Reading,
        task: Task,
        need: Need,
        place: complex,
        before: list[Stretch],
        cost: float,
        is_slip: bool = False,
    ) -> Option:
        unruled = before + (
            [] if is_slip else [each for each in need.ruled if self._lacks(reading, each, place)]
        )
        arms = sum(self.ink.is_ruled(reading.at(each.figure, each.start), place) for each in need.arms)
        cost += UNRULED * len(unruled) - _FOR_AN_ARM * min(arms, 2) - _FOR_A_DOT * self.ink.has_dot(place)
        cost += 0.0 if len(self.ink.ways_at(place)) > 1 or self.ink.has_dot(place) else 0.5
        return Option(place, cost, is_slip or bool(unruled), unruled)

    def _is_taken(self, reading: Reading, task: Task, place: complex) -> bool:
        anchor = self.freedoms[task.figure].anchor
        taken = [*reading.places.values(), *([] if anchor is None else [reading.at(task.figure, anchor)])]
        return any(abs(place - each) < 2.5 * _SAME for each in taken)

    def _slips(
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

    def _wrong_cuts(self, reading: Reading, task: Task, need: Need) -> Iterator[tuple[complex, float]]:
        """On one of its lines, and on another that was ruled in place of the second."""
        expected = reading.at(task.figure, task.step)
        anchors = {each.line: reading.at(each.figure, each.start) for each in need.ruled}
        ways = {line: reading.assignment.way(task.figure, line, reading.values) for line in need.lines}
        for place in self.ink.near(expected, _SLIP).tolist() if len(anchors) == 2 else ():
            if all(self.ink.is_ruled(each, place, False) for each in anchors.values()):
                yield place, 0.1  # both were ruled to a point beside their cut
        for kept, other in (need.lines, need.lines[::-1]):
            for place in self.ink.on_line(expected, ways[kept], 1.3)[:_MOST_FAR].tolist():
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
                    yield place, 0.3
                elif self.ink.is_marked(place):
                    yield place, 0.9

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
        for place in self.ink.on_line(expected, expected - start)[:_MOST_FAR].tolist():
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

    def _free_points(self, reading: Reading, task: Task) -> list[Option]:
        need, usual = self.needs.of[task.step], self.usual_places(reading, task)
        rigid = {each.step for each in self.freedoms[task.figure].rigid}
        arms = [*need.arms, *[each for each in need.onward if each.start in rigid][:3]]
        anchors = [reading.at(each.figure, each.start) for each in arms]
        moves, nodes = self.moves(reading, task), self.ink.nodes
        way = max(moves, key=abs)
        if abs(way) and all(abs((each / way).imag) <= 1e-6 * abs(each / way) for each in moves):
            nodes = self.ink.on_line(usual[0], way)
        counts = self._lines_towards(nodes, anchors)
        if not anchors:
            counts = self._lines_leaving(reading, task, nodes)
        most = _MOST_FREE if anchors else _MOST_FAR
        others = [
            complex(nodes[index])
            for index in numpy.argsort(-counts, kind="stable")[:most].tolist()
            if counts[index] >= min(len(anchors), 2) and all(abs(nodes[index] - each) > 0.6 for each in usual)
        ]

        def cost(place: complex) -> float:
            unruled = sum(
                not self.ink.is_ruled(anchor, place) or abs(anchor - place) < 2.5 for anchor in anchors
            )
            if not anchors:
                unruled += not self._lines_leaving(reading, task, numpy.array([place]))[0]
            return 0.6 * unruled if self._has_lines else 0.0

        return [
            *(Option(each, cost(each)) for each in usual),
            *(Option(each, OTHER_METHOD + cost(each)) for each in others),
        ]

    def _lines_leaving(self, reading: Reading, task: Task, nodes: Places) -> Places:
        """How many of the lines that begin in a free point run through each node, in their directions."""
        counts, values = numpy.zeros(len(nodes)), list(reading.values)
        for line in self._parallels_through.get(task.step, ())[:2]:
            if self._advance(values, task.step, line):
                way = reading.assignment.way(task.figure, line, values)
                counts += [self.ink.runs_through(each, way, 0.04) for each in nodes.tolist()]
        return counts

    def _lines_towards(self, nodes: Places, anchors: list[complex]) -> Places:
        """How many different lines from these points pass each node."""
        if not anchors:
            return numpy.zeros(len(nodes))
        lines = numpy.unique(numpy.concatenate([self.ink.lines_from(each) for each in anchors]), axis=0)
        local = (nodes[:, None] - lines[:, 0]) / ways_of(lines)
        passes = (abs(local.imag) < ASIDE) & (local.real > -3) & (local.real < lengths_of(lines) + 3)
        is_anchor = abs(nodes[:, None] - numpy.array(anchors)).min(axis=1) < 2.5
        return numpy.asarray((passes * (1.05 - 0.05 * abs(local.imag) / ASIDE)).sum(axis=1) * ~is_anchor)

    def finish(self, reading: Reading) -> Reading:
        """Only now are all the lines known that end in each point."""
        reading.places = dict(reading.places)
        for task in self.assignment.to_find:
            place, need = reading.places.get(task.name), self.needs.of[task.step]
            if place is None or need.lines:
                continue
            if not self.needs.is_evidenced(task, place, self.ink, reading.assignment, reading.values):
                del reading.places[task.name]
                reading.cost += MISSING if need.leaves_a_trace else 0.0
                reading.slips += need.leaves_a_trace
        return reading
