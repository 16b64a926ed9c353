"""When a sheet goes to the teacher: where its ink holds more than one drawing, or cannot be told apart."""

from collections.abc import Iterator

import numpy

from graphic_statics.checking.interpreting.evidence import Evidence, do_cross
from graphic_statics.checking.interpreting.needs import Needs, endless_lines
from graphic_statics.checking.judging.marking import Marking
from graphic_statics.checking.reading.pieces import Places, lengths_of, passing, pieces_of, ways_of
from graphic_statics.geometry import bezier
from graphic_statics.locale import _
from graphic_statics.teaching.assignment import Task

_LEAST_SLIP = 8.5  # times the pencil's error
_LEAST_MISREAD, _SHARE_MISREAD = 3.2, 0.15  # times that, and times the length
_FARTHEST_ASIDE = 3.0  # mm, where a line of the construction has been drawn on
_SHORTEST_STRAY = 9.0  # mm; handwriting is smaller
_SECOND_ATTEMPT, _SCRIBBLED = 0.3, 3.0  # times the length of the construction's sloping lines
_WHOLE_ATTEMPT = 0.55
_SQUARE = 0.015  # the sine within which a line is level or upright


def of_flat_cuts(marking: Marking) -> Iterator[str]:
    """So much room as a flat cut needs would also hide a slip."""
    for each in marking.points:
        if (each.error_mm or 0.0) > _LEAST_SLIP * marking.pencil:
            sentence = _("{point} is {miss:.1f} mm off, but its lines cut so flatly that it may be right")
            yield sentence.format(point=each.label, miss=each.error_mm)


def _lengths(marking: Marking) -> Iterator[tuple[Task, complex, complex]]:
    """Each that was laid off: as it was drawn, and as it should be."""
    assignment, places = marking.assignment, marking.drawn.places
    for task in assignment.to_find:
        kind, start, *_rest = assignment.steps[task.step]
        if (
            kind == "lay_off"
            and task.name in places
            and assignment.steps[task.step][2] not in assignment.moving
        ):
            own = places[task.name] - assignment.place(task.figure, start, marking.own)
            yield task, own, assignment.right_place(task) - assignment.place(task.figure, start)


def of_short_lengths(marking: Marking) -> Iterator[str]:
    """What a pencil's error excuses may be a fifth of a short length."""
    for task, own, right in _lengths(marking) if marking.drawn.ink else ():
        if abs(abs(own) - abs(right)) > max(_LEAST_MISREAD * marking.pencil, _SHARE_MISREAD * abs(right)):
            sentence = _("the length to {point} is {own:.1f} mm and not {right:.1f}, which may be the pencil")
            yield sentence.format(point=task.label, own=abs(own), right=abs(right))


def of_a_small_print(marking: Marking, ruler: float) -> Iterator[str]:
    """All lengths must be too long alike. Otherwise one wrong length explains them as well."""
    views = marking.assignment.views
    lengths = [(own, right) for task, own, right in _lengths(marking) if views[task.figure].stands_alone]
    alike = sum(abs(own - right) ** 2 for own, right in lengths)
    unscaled = sorted(abs(own - right / ruler) ** 2 for own, right in lengths)
    if ruler != 1 and lengths and sum(unscaled[:-1]) < alike + (2 * marking.pencil) ** 2:
        yield _("either it was printed small and measured with a true ruler, or one length is too long")


class Doubts:
    def __init__(self, marking: Marking, ink: Evidence, needs: Needs) -> None:
        self.marking, self.assignment, self.ink, self.needs = marking, marking.assignment, ink, needs
        ends = [
            [self._at(each.figure, end) for end in (each.start, each.end)]
            for each in self.assignment.segments
        ]
        own = numpy.array(ends, dtype=complex).reshape(-1, 2)
        self._own = own[(lengths_of(own) > 1.0) & (lengths_of(own) < 1e4)]
        self._unknown = self._unknown_lines()
        is_straight = [not self._is_in_a_curve(each) for each in self._unknown]
        self.strays = self._unknown[numpy.array(is_straight, dtype=bool)]
        self._sloping = self.strays[_slopes(self.strays)]
        expected = max(float(lengths_of(self._own[_slopes(self._own)]).clip(max=250).sum()), 100.0)
        self._excess = float(lengths_of(self._sloping).sum()) / expected

    def _at(self, figure: str, step: int) -> complex:
        return complex(self.assignment.place(figure, step, self.marking.own))

    def _unknown_lines(self) -> Places:
        """That are no part of the construction, or of what was printed."""
        lines = self.ink.lines[lengths_of(self.ink.lines) >= _SHORTEST_STRAY]
        printed = self.ink.printed[lengths_of(self.ink.printed) > 6]
        known = numpy.concatenate([self._own, printed, self._other_lines()])
        local = (lines[:, :, None] - known[:, 0]) / ways_of(known)
        beyond = numpy.maximum(-local.real, local.real - lengths_of(known)).clip(0)
        aside = 1.1 + (beyond * 1.2 / lengths_of(known).clip(10)).clip(max=_FARTHEST_ASIDE)
        return numpy.asarray(lines[~(abs(local.imag) < aside).all(axis=1).any(axis=1)])

    def _has_another_pole(self) -> bool:
        """Four or more unknown lines that meet in one point."""
        lines = self._unknown[_slopes(self._unknown)]
        poles = (lines[passing(lines, node, 0.6, 1.0)] for node in self.ink.nodes.tolist())
        return len(lines) > 3 and any(
            len(set(numpy.angle(ways_of(rays) ** 2).round(1))) > 3 for rays in poles
        )

    def _other_lines(self) -> Places:
        """The chords of the solution's curves, and its lines that have no ends."""
        curves = [
            [bezier.value_at([self._at(figure, each) for each in points], n / 12) for n in range(13)]
            for figure, points in self.assignment.curves
        ]
        return pieces_of([*curves, *endless_lines(self.assignment, self.marking.own)])

    def _is_in_a_curve(self, line: Places) -> bool:
        """Short, and going on at both ends in much the same direction."""
        way = complex(line[1] - line[0])
        turns = (abs((ways_of(self.ink.lines_from(complex(end))) * abs(way) / way).imag) for end in line)
        return abs(way) < 30 and all(((each > 0.01) & (each < 0.45)).any() for each in turns)

    def of_a_pass(self) -> Iterator[str]:
        if self._excess > _SCRIBBLED:
            yield _("it is scribbled over, so that lines could be found by chance")
        if (self._excess > _SECOND_ATTEMPT and len(self._sloping) >= 3) or self._has_another_pole():
            yield _("it seems to hold two attempts: beside a right one are {count} more lines").format(
                count=len(self._unknown)
            )
        yield from self._rival_lines()
        yield from self._rival_dots()

    def of_a_failure(self) -> Iterator[str]:
        missing = [each for each in self.marking.points if each.status == "missing"]
        if self._excess > _SCRIBBLED:
            yield _("it is scribbled over, so that lines could be found by chance")
        if len(missing) > 0.7 * len(self.marking.points) and self._excess > 0.6:
            yield _("its lines could not be followed: they are another construction, or another method")
        has_more = self._excess > _WHOLE_ATTEMPT and len(self._sloping) >= 5
        if not missing and has_more:
            yield _("it seems to hold two attempts, of which one is wrong")
        is_hatched = (passing(self.ink.hatching, each.expected, 3.0, 2.0).any() for each in missing)
        if missing and all(is_hatched) and not any(each.status == "wrong" for each in self.marking.points):
            yield _("{point} cannot be told from the hatching").format(point=missing[0].label)

    def _rival_dots(self) -> Iterator[str]:
        """Who dots their points means the dot, and not a crossing that lies beside it."""
        places, dots = self.marking.drawn.places, self.ink.dots
        found = {each.label: places.get(each.name, each.expected) for each in self.marking.points}
        bare = {label: at for label, at in found.items() if not (abs(dots - at) < 1.2).any()}
        if len(bare) <= 0.25 * len(found):
            ends = [self._at(*each) for each in self.assignment.named.values()]
            known = numpy.concatenate([self._own.ravel(), ends, list(places.values())])
            spare = dots[abs(dots[:, None] - known).min(axis=1) > 2.5]
            for label, at in bare.items():
                if any(
                    self._is_a_point_on(dot, self.ink.lines_from(at)) for dot in spare[abs(spare - at) < 7]
                ):
                    yield _("{point} has no dot where its lines cross, but one beside that").format(
                        point=label
                    )

    def _is_a_point_on(self, dot: complex, lines: Places) -> bool:
        """A picture also has blots where lines cross or hatching ends, and specks beside notes."""
        is_a_blot = do_cross(ways_of(self.ink.lines[passing(self.ink.lines, dot, 0.6, -3.0)]))
        is_at_hatching = passing(self.ink.hatching, dot, 1.5, 2.5).any()
        return bool(passing(lines, dot, 0.6, 1.0).any() and not is_a_blot and not is_at_hatching)

    def _rival_lines(self) -> Iterator[str]:
        """A second line from where a right one begins, that ends where that one might."""
        places = self.marking.drawn.places
        for task in (each for each in self.assignment.to_find if each.name in places):
            need, at = self.needs.of[task.step], places[task.name]
            has_own_line = all(abs(at - other) > 1.5 for name, other in places.items() if name != task.name)
            strays = self._sloping if has_own_line else self.strays
            for stretch in (
                each for each in need.ruled if self.assignment.steps[each.line or 0][0] == "parallel"
            ):
                anchor = self._at(stretch.figure, stretch.start)
                partner = self.assignment.way(
                    task.figure, next(each for each in need.lines if each != stretch.line), self.marking.own
                )
                for line in strays[passing(strays, anchor, 0.8, 1.5)]:
                    near, far = sorted(line.tolist(), key=lambda end: abs(end - anchor))
                    crosses = abs(((far - near) / partner).imag) > 0.2 * abs(far - near)
                    if (
                        crosses
                        and abs(near - anchor) < 6
                        and abs(((far - at) / partner).imag) < 4
                        and abs(far - at) > 3
                    ):
                        yield _("it has two lines for {point}, of which only one is right").format(
                            point=task.label
                        )


def _slopes(lines: Places) -> Places:
    ways = ways_of(lines)
    return numpy.asarray(numpy.minimum(abs(ways.real), abs(ways.imag)) > _SQUARE)
