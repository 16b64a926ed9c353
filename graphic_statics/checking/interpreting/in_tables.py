"""Interpreting a table of named points, which may leave out its pole and where its figures begin."""

from collections.abc import Iterable
from itertools import combinations, islice

import numpy
from msgspec.structs import replace

from graphic_statics.checking.interpreting.methods import Freedom
from graphic_statics.checking.interpreting.search import MISSING, OTHER_METHOD, WRONG, Option, Reading, Search
from graphic_statics.drafting.steps import needed_for
from graphic_statics.teaching.assignment import Assignment, Place, Task

# Nobody means to begin so near to the printed point, and taking it so would hide a slip.
_LEAST_MOVE = 6.0  # mm
_MOST_SIDES = 8


class TableSearch(Search):
    def __init__(self, assignment: Assignment, places: dict[str, complex], infers_poles: bool = True) -> None:
        super().__init__(assignment)
        self.places, self._infers_poles = places, infers_poles
        self._named = {at: places[name] for name, at in assignment.named.items() if name in places}

    def starts(
        self, reading: Reading, task: Task, freedom: Freedom, may_slip: bool
    ) -> Iterable[tuple[complex, float]]:
        assert freedom.anchor is not None
        usual = reading.at(task.figure, freedom.anchor)
        senses = (1.0, -1.0) if freedom.goes_anywhere or freedom.turns_over else (1.0,)
        if (listed := self._named.get((task.figure, freedom.anchor))) is not None:
            starts = [(listed, sense) for sense in senses if abs(listed - usual) > 0.9]
        else:
            firsts = [
                each
                for each in (freedom.rigid[:2] or [task])
                if each.name in self.places and not each.choices
            ]
            offsets = [
                (self.places[each.name], reading.at(each.figure, each.step) - usual) for each in firsts
            ]
            starts = [(place - sense * offset, sense) for place, offset in offsets for sense in senses]
            if may_slip:  # one point alone would not tell another start from a wrong first length
                starts = [
                    (start, sense)
                    for start, sense in starts
                    if all(abs(start + sense * offset - place) < 2 for place, offset in offsets)
                ]
        if freedom.goes_up_and_down:
            starts = [(complex(usual.real, start.imag), sense) for start, sense in starts]
        return [each for each in starts if listed is not None or abs(each[0] - usual) > _LEAST_MOVE]

    def options(self, reading: Reading, task: Task, may_slip: bool) -> Iterable[Option]:
        place = self.places.get(task.name)
        if task.choices and place is None:
            usual = self.usual_places(reading, task)
            others = [
                each
                for each in self._inferred(reading, task)
                if all(abs(each - p) > _LEAST_MOVE / 2 for p in usual)
            ]
            return [*map(Option, usual), *(Option(each, 3 * OTHER_METHOD) for each in others)]
        if place is None:
            return [Option(None, MISSING, True)]
        miss = (
            0.0 if task.choices else abs(place - reading.at(task.figure, task.step)) / self.reach[task.name]
        )
        return [Option(place, 0.3 * miss**2) if miss <= 1 else Option(place, WRONG, True)]

    def finish(self, reading: Reading) -> Reading:
        """A pole that was only inferred from some sides is fitted to all that rests on it."""
        if self._hides_the_first_force(reading):
            return replace(reading, cost=reading.cost + 3 * WRONG, slips=reading.slips + 1)
        for task in self.assignment.tasks:
            is_own = abs(reading.places.get(task.name, 0) - self.assignment.right_place(task)) > 1
            if len(task.choices) > 1 and task.name not in self.places and is_own and not reading.slips:
                reading = self._with_pole_fitted(reading, task)
        return reading

    def _hides_the_first_force(self, reading: Reading) -> bool:
        """Nothing would test it, if neither its polygon's start nor the funicular's were known."""
        starts = [(name, each.anchor) for name, each in self.freedoms.items() if each.anchor is not None]
        starts += [(task.figure, task.step) for task in self.assignment.tasks if len(task.choices) == 1]
        unknown = [name for name, step in starts if self._is_unlisted(reading.at(name, step), name, step)]
        return len({self.freedoms[name].goes_anywhere for name in unknown}) == 2

    def _is_unlisted(self, place: complex, figure: str, step: int) -> bool:
        known = [self.assignment.place(figure, step), *self.places.values()]
        return all(abs(place - each) > 1 for each in known)

    def _with_pole_fitted(self, reading: Reading, pole: Task) -> Reading:
        assignment, values, misses = reading.assignment, list(reading.values), list[Place]()
        for choice, nudges in zip(pole.choices, numpy.eye(3)[1:], strict=False):
            values[choice] = values[choice] + assignment.nudges[choice] * nudges

        def as_listed(task: Task, expected: Place) -> Place | None:
            if task.choices or task.name not in reading.places:
                return None
            misses.append((reading.places[task.name] - expected) / self.reach[task.name] + numpy.zeros(3))
            return reading.places[task.name]

        places = assignment.right_place(pole, assignment.replay(as_listed, values))
        rows = numpy.concatenate([numpy.real(misses), numpy.imag(misses)])
        changes = numpy.linalg.lstsq(rows[:, 1:] - rows[:, :1], -rows[:, 0], rcond=1e-6)[0]
        shift = complex((places[1:] - places[0]) @ changes)
        if abs(shift) > _LEAST_MOVE / 2:
            return reading
        return replace(reading, places=reading.places | {pole.name: complex(places[0]) + shift})

    def _inferred(self, reading: Reading, task: Task) -> list[complex]:
        """A pole is where the parallels to the listed sides meet. Any other free point suits the next one."""
        if len(task.choices) > 1 and not self._infers_poles:
            return []
        rays = list(islice(self._rays(reading, task), _MOST_SIDES)) if len(task.choices) > 1 else []
        cuts = [cut for pair in combinations(rays, 2) if (cut := _nearest_to(pair)) is not None]
        if cuts:
            agreeing = {tuple(ray for ray in rays if _passes(ray, cut)): cut for cut in cuts}
            likeliest = sorted(agreeing, key=len, reverse=True)[:3]
            return [_nearest_to(each) or agreeing[each] for each in likeliest]
        return self._suiting_the_next(reading, task)

    def _rays(self, reading: Reading, task: Task) -> Iterable[tuple[complex, complex]]:
        """Each by its corner, and the side that it is parallel to."""
        steps = self.assignment.steps
        for other in (each for each in self.assignment.to_find if each.name in self.places):
            for line in steps[other.step][1:] if steps[other.step][0] == "meet" else ():
                base = steps[steps[line][1]] if steps[line][0] == "parallel" else ("",)
                if base[0] == "join" and task.step in base[1:] and max(base[1:]) == task.step:
                    start = self._listed_or_printed(other.figure, steps[line][2])
                    if start is not None and abs(self.places[other.name] - start) > 3:
                        yield reading.at(task.figure, min(base[1:])), self.places[other.name] - start

    def _listed_or_printed(self, figure: str, step: int) -> complex | None:
        usual = self.assignment.place(figure, step)
        same = (
            each
            for each in self.assignment.tasks
            if each.figure == figure and abs(self.assignment.right_place(each) - usual) < 0.02
        )
        if task := next(same, None):
            return self.places.get(task.name)
        return None if step in self.assignment.moving else self._named.get((figure, step), complex(usual))

    def _suiting_the_next(self, reading: Reading, task: Task) -> list[complex]:
        steps = self.assignment.steps
        later = (each for each in self.assignment.to_find if each.step > task.step)
        following = next((each for each in later if task.step in needed_for(steps, [each.step])), None)
        if following is None or following.name not in self.places:
            return []
        trial, choice = replace(reading, values=list(reading.values)), task.choices[0]
        for _ in range(4):
            change, places = self.assignment.nudges[choice], []
            for nudge in (0.0, change):
                trial.values[choice] += nudge
                if not (
                    self._advance(trial.values, choice, task.step)
                    and self._advance(trial.values, task.step, following.step)
                ):
                    return []
                places.append(trial.at(following.figure, following.step))
            if abs(places[1] - places[0]) < 1e-12:
                return []
            trial.values[choice] += (
                change * ((self.places[following.name] - places[1]) / (places[1] - places[0])).real
            )
        return [trial.at(task.figure, task.step)] if self._advance(trial.values, choice, task.step) else []


class RenamingSearch(TableSearch):
    """Whoever takes the forces in another order letters the points in the order of their own work.

    So any point of a figure may be any other. That is an excuse only for a drawing without a slip.
    """

    def __init__(self, assignment: Assignment, places: dict[str, complex], printed: Assignment) -> None:
        super().__init__(assignment, places)
        self._points: dict[str, list[complex]] = {figure: [] for figure in assignment.views}
        for name, (figure, _step) in printed.named.items():
            if name in places:
                self._points[figure].append(places[name])
        for name, (figure, step) in printed.named.items():
            is_free = step in printed.task_at and bool(printed.task_at[step].choices)
            if name not in places and (is_free or step not in printed.moving):
                self._points[figure].append(complex(printed.place(figure, step)))
        for figure, freedom in self.freedoms.items():
            if freedom.anchor is not None and (figure, freedom.anchor) not in self._named:
                self._points[figure].append(complex(printed.place(figure, freedom.anchor)))

    def starts(
        self, reading: Reading, task: Task, freedom: Freedom, may_slip: bool
    ) -> Iterable[tuple[complex, float]]:
        if not freedom.goes_anywhere:
            return super().starts(reading, task, freedom, may_slip)
        assert freedom.anchor is not None
        anchor = reading.at(task.figure, freedom.anchor)
        offsets = [reading.at(each.figure, each.step) - anchor for each in freedom.rigid]
        places = numpy.array(self._points[task.figure])
        return [
            (start, sense)
            for start in places.tolist()
            for sense in (1.0, -1.0)
            if all(abs(places - start - sense * offset).min() < _LEAST_MOVE / 2 for offset in offsets)
        ]

    def options(self, reading: Reading, task: Task, may_slip: bool) -> Iterable[Option]:
        places = self._points[task.figure]
        if task.choices:
            at, way = reading.at(task.figure, task.step), self.moves(reading, task)[0]
            on_its_line = [
                each for each in places if abs(((each - at) * way.conjugate()).imag) < 2 * abs(way)
            ]
            others = [Option(each, OTHER_METHOD) for each in on_its_line if len(task.choices) == 1]
            return [*super().options(reading, task, may_slip), *others]
        expected = reading.at(task.figure, task.step)
        misses = ((place, abs(place - expected) / self.reach[task.name]) for place in places)
        return [Option(place, 0.3 * miss**2) for place, miss in misses if miss <= 1]

    def finish(self, reading: Reading) -> Reading:
        """Each point that was asked for must have been used."""
        anchors = [(name, each.anchor) for name, each in self.freedoms.items() if each.anchor is not None]
        used = [*reading.places.values(), *(reading.at(*each) for each in anchors)]
        asked = (self.places.get(task.name) for task in self.assignment.to_find)
        reading.slips += any(at is not None and all(abs(at - each) > 1.0 for each in used) for at in asked)
        return reading


def _passes(ray: tuple[complex, complex], place: complex) -> bool:
    corner, way = ray
    return abs(((place - corner) * abs(way) / way).imag) < 0.6 + 0.9 * abs(place - corner) / abs(way)


def _nearest_to(rays: Iterable[tuple[complex, complex]]) -> complex | None:
    """By least squares, in which a long side counts for more."""
    xx = xy = yy = x = y = 0.0
    for corner, way in rays:
        normal = 1j * way
        offset = normal.real * corner.real + normal.imag * corner.imag
        xx, xy, yy = xx + normal.real**2, xy + normal.real * normal.imag, yy + normal.imag**2
        x, y = x + normal.real * offset, y + normal.imag * offset
    determinant = xx * yy - xy * xy
    return (
        complex(yy * x - xy * y, xx * y - xy * x) / determinant
        if determinant > 1e-4 * (xx + yy) ** 2
        else None
    )
