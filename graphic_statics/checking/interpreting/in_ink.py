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
    Option,
    Reading,
    Search,
)
from graphic_statics.checking.interpreting.slips import FARTHEST_SLIP, Slips
from graphic_statics.checking.reading.pieces import Places, lengths_of, ways_of
from graphic_statics.teaching.assignment import Assignment, Task

_MOST_NEAR, _MOST_FAR, _MOST_STARTS, _MOST_FREE = 4, 40, 5, 6
_LOST = 1.0  # the cost of a point that the print hides
_FOR_A_DOT, _FOR_AN_ARM = 0.12, 0.3


class InkSearch(Search):
    def __init__(self, assignment: Assignment, ink: Evidence) -> None:
        super().__init__(assignment)
        self.ink, self.needs = ink, Needs(assignment, ink.printed)
        self._slips = Slips(assignment, ink, self.freedoms)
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

    def likely_starts(self, offsets: Places, may_slip: bool) -> list[tuple[complex, float]]:
        """The nodes from which most of a figure's rigid points fall on nodes."""
        nodes, found = self.ink.nodes, []
        for sense in (1.0, -1.0) if len(offsets) and len(nodes) else ():
            hits = self.ink.has_node_near(nodes[:, None] + sense * offsets[:12], 1.4).sum(axis=1)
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
        if not before and all(each.is_slip for each in near):
            near += [Option(each, _LOST) for each in self._lost_in_the_print(reading, task, need)]
        if not need.leaves_a_trace:
            lacking = before + [each for each in need.ruled if self._lacks(reading, each, expected)]
            near.append(Option(None, 0.3 + UNRULED * len(lacking), bool(lacking), lacking))
        elif may_slip:
            near.append(Option(None, ALSO_MISSING if reading.has_stopped else MISSING, True, before))
        if may_slip and need.leaves_a_trace:
            near += [
                self._option(reading, task, need, *each)
                for each in self._slips.of(reading, task, need, before)
            ]
        return near

    def _lost_in_the_print(self, reading: Reading, task: Task, need: Need) -> Iterator[complex]:
        """A picture does not show pencil on black, but what it shows of a line says where that goes."""
        expected = reading.at(task.figure, task.step)
        if len(need.ruled) != 1 or any(
            map(self.ink.is_corner, self.ink.near(expected, FARTHEST_SLIP).tolist())
        ):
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
        if stretch.line is None or self.assignment.steps[stretch.line][0] != "parallel":
            return self._has_lines and not self.ink.is_ruled(start, end)
        way = reading.assignment.way(stretch.figure, stretch.line, reading.values)
        return self._has_lines and not self.ink.is_ruled_along(start, end, way)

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

    def _free_points(self, reading: Reading, task: Task) -> list[Option]:
        need, usual = self.needs.of[task.step], self.usual_places(reading, task)
        rigid = {each.step for each in self.freedoms[task.figure].rigid}
        arms = [*need.arms, *[each for each in need.onward if each.start in rigid][:3]]
        anchors = [reading.at(each.figure, each.start) for each in arms]
        moves, nodes = self.moves(reading, task), self.ink.nodes
        way = max(moves, key=abs)
        if abs(way) and all(abs((each / way).imag) <= 1e-6 * abs(each / way) for each in moves):
            nodes = self.ink.on_line(usual[0], way)
        counts = self._lines_towards(nodes, anchors) if anchors else self._lines_leaving(reading, task, nodes)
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
