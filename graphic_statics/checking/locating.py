"""Finding a student's points in unnamed ink.

Each point is sought where the earlier ones put it. Every line that should pass through it is shifted
and turned until it runs along ink, and the point is where those lines agree.
"""

import cmath

import numpy
from msgspec import Struct

from graphic_statics.checking.line_search import NEAR, PITCH, profile_of
from graphic_statics.checking.reading.ink_map import InkMap, Picture, Places, straight_pieces
from graphic_statics.checking.scribbles import refuse_scribbles
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.steps import needed_for
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.assignment import Task, Values
from graphic_statics.teaching.worksheet import Worksheet

_OPTIONAL = (Role.PROJECTION, Role.ACTION, Role.GUIDE, Role.AXIS, Role.RESULT_GUIDE)
_FAR = 90.0  # mm within which a point is sought that is not near its place
_BENEFIT = 0.5  # of the doubt, for lying where it belongs. A fully drawn line scores 1
_DOT, _VERTICAL = 0.8, 0.5  # what a dot scores, and each half of a vertical in another figure
_TAKEN = 1.0  # what a place loses for being another point's
_HOPELESS, _MOST_READINGS = 0.8, 3  # how far behind the best a reading is dropped, and how many are kept
_SHORTEST, _FOUND = 3.0, 0.42


class Arm(Struct):
    """A line that should run from the point."""

    end: int
    is_anchored: bool  # its far end has been found already, or is printed
    weight: float


class Candidate(Struct):
    place: complex
    score: float
    quality: float | None  # none if print hides its lines


class Reading(Struct):
    """One way to read the points so far."""

    score: float
    places: dict[str, complex]
    assumed: dict[str, complex]  # those that leave no trace of their own


class Locator:
    def __init__(self, sheet: Worksheet, ink: InkMap) -> None:
        self.assignment, self.ink = sheet.assignment, ink
        self.printed = straight_pieces(sheet.without_panel, sheet.paper.magnification)
        self.printed = self.printed[abs(self.printed[:, 1] - self.printed[:, 0]) > 6]
        self.places: dict[str, complex] = {}
        self._arms = {task.name: self._arms_of(task) for task in self.assignment.tasks}
        self._verticals = {task.name: self._verticals_through(task) for task in self.assignment.tasks}
        self._right: Values = self.assignment.values

    def _arms_of(self, task: Task) -> list[Arm]:
        assignment, at, found = (
            self.assignment,
            self.assignment.right_place(task),
            dict[int, tuple[tuple[float, float], Arm]](),
        )
        tasks = {each.step for each in assignment.tasks if not each.choices}
        for segment in assignment.segments:
            ways = [assignment.place(task.figure, end) - at for end in (segment.start, segment.end)]
            if segment.figure == task.figure and abs(ways[0]) + abs(ways[1]) < abs(ways[0] - ways[1]) + 1e-5:
                for end, way in zip((segment.start, segment.end), ways, strict=True):
                    if _SHORTEST < abs(way) < 1e4:
                        needs = needed_for(assignment.steps, [end])
                        is_anchored = task.step not in needs and not any(
                            each > task.step for each in tasks.intersection(needs)
                        )
                        arm = Arm(
                            end,
                            is_anchored,
                            (1.0 if is_anchored else 0.75) * (0.5 if segment.role in _OPTIONAL else 1.0),
                        )
                        rank, key = (-arm.weight, abs(abs(way) - 40)), round(cmath.phase(way) * 150) % 942
                        if key not in found or rank < found[key][0]:
                            found[key] = rank, arm
        return [arm for _, arm in found.values()]

    def _verticals_through(self, task: Task) -> list[float]:
        """How far below the point each figure shows a vertical that is ruled through it."""
        assignment, at, drops = self.assignment, self.assignment.right_place(task), []
        for name, view in assignment.views.items():
            feet = [
                foot
                for figure, foot in assignment.verticals
                if figure == name and abs(assignment.place(name, foot).real - at.real) < 1e-4
            ]
            if feet and name == task.figure:
                drops.append(0.0)
            elif feet and task.step in needed_for(assignment.steps, feet):
                drops.append((view.top + view.bottom) / 2 - at.imag)
        return drops

    def locate(self) -> dict[str, complex]:
        """Where two places fit a point, both are followed up until the later points decide."""
        assignment = self.assignment
        for task in assignment.tasks:
            if task.choices and (place := self._own_choice(task)) is not None:
                self.places[task.name] = place
                self._right = assignment.with_choices(self.places)
        readings = [Reading(0.0, {}, {})]
        for task in assignment.to_find:
            further = sorted(
                (each for reading in readings for each in self._continued(reading, task)),
                key=lambda each: -each.score,
            )
            readings = [
                each for each in further[:_MOST_READINGS] if each.score > further[0].score - _HOPELESS
            ]
        return self.places | readings[0].places | readings[0].assumed if readings[0].places else {}

    def _continued(self, reading: Reading, task: Task) -> list[Reading]:
        values = self.assignment.replay(lambda each, _: reading.places.get(each.name), self._right)
        expected = complex(self.assignment.right_place(task, values))
        found = self._near(task, expected, values)
        if found[0].quality is None:
            return [
                Reading(
                    reading.score + found[0].score, reading.places, reading.assumed | {task.name: expected}
                )
            ]
        if found[0].quality < 0.55 and (other := self._far(task, expected, values)) is not None:
            far = self._near(task, other, values, 1.5)[0]
            if far.quality and far.quality > max(0.7, found[0].quality + 0.3):
                found = [Candidate(far.place, far.score - _BENEFIT, far.quality)]
        for each in found:
            each.score -= _TAKEN * any(
                self._is_another(task, name, abs(each.place - place))
                for name, place in reading.places.items()
            )
        continued = [
            Reading(reading.score + each.score, reading.places | {task.name: each.place}, reading.assumed)
            for each in found
            if (each.quality or 0) > _FOUND
        ]
        return continued or [
            Reading(reading.score + found[0].score - _BENEFIT, reading.places, reading.assumed)
        ]

    def _is_another(self, task: Task, name: str, apart: float) -> bool:
        """Whether a place so near a point that is already found is that point, and not this one."""
        assignment = self.assignment
        return (
            apart < 0.5
            and abs(
                assignment.right_place(task, self._right)
                - assignment.place(*assignment.named[name], self._right)
            )
            > 1.2
        )

    def _own_choice(self, task: Task) -> complex | None:
        """A pole or trial point other than the printed one."""
        expected = complex(self.assignment.right_place(task, self._right))
        # The far ends of its rays may be off by a slip.
        ends = [
            complex(self.assignment.place(task.figure, arm.end, self._right)) for arm in self._arms[task.name]
        ]
        profiles = [
            each
            for end in ends[:16]
            if abs(end - expected) > 2
            and (each := profile_of(self.ink, expected, end, False, 0.4)) is not None
        ]
        quality = float(numpy.mean([each.max() for each in profiles] or [1.0]))
        if quality > 0.75 or (other := self._far(task, expected, self._right)) is None:
            return None
        values = self.assignment.with_choices(self.places | {task.name: other})
        found = self._near(task, other, values, 1.5)[0]
        return (
            found.place
            if (found.quality or 0) > max(0.55, quality + 0.15) and abs(found.place - expected) > 0.7
            else None
        )

    def _on_print(self, task: Task, places: Places) -> Picture:
        """How well places lie on the printed lines that the point belongs on."""
        at, score, ways = self.assignment.right_place(task), numpy.zeros(places.shape), list[complex]()
        ends = self.printed - at
        for first, second in ends[abs(ends).sum(axis=1) < abs(ends[:, 1] - ends[:, 0]) + 1e-4]:
            way = (second - first) / abs(second - first)
            if all(abs((way / each).imag) > 0.01 for each in ways):
                ways.append(way)
                score += 0.5 * numpy.exp(-0.5 * (((places - at) / way).imag / 0.3) ** 2)
        return score

    def _near(self, task: Task, expected: complex, values: Values, reach: float = NEAR) -> list[Candidate]:
        """The best place within reach, and any other that comes near to it."""
        places, score, _ = self._scored(task, expected, expected, values, reach)
        found, least = list[Candidate](), score.max() - _HOPELESS
        for _ in range(2):
            if score.max() < least:
                break
            centre = complex(places[score.argmax()])
            around, finer, qualities = self._scored(task, expected, centre, values, 0.6)
            best = int(finer.argmax())
            if all(abs(around[best] - each.place) > 0.9 for each in found):
                found.append(
                    Candidate(
                        complex(around[best]),
                        float(finer[best]),
                        None if qualities is None else float(qualities[best]),
                    )
                )
            score[abs(places - centre) < 1.3] = -10
        return sorted(found, key=lambda each: -each.score)

    def _scored(
        self, task: Task, expected: complex, centre: complex, values: Values, reach: float
    ) -> tuple[Places, Picture, Picture | None]:
        """Places round a centre, each with its score, and the support of its lines if any can be seen."""
        assignment, offsets = (
            self.assignment,
            PITCH * numpy.arange(-round(reach / PITCH), round(reach / PITCH) + 1),
        )
        shifts = (offsets + 1j * offsets[:, None]).ravel()
        ends = [
            (arm, centre, complex(assignment.place(task.figure, arm.end, values)))
            for arm in self._arms[task.name]
        ]
        ends += [
            (Arm(task.step, False, _VERTICAL if drop else 0.3), centre + 1j * drop, centre + 1j * drop + way)
            for drop in self._verticals[task.name]
            for way in (12j, -12j)
        ]
        lines = [
            (
                arm,
                numpy.interp(
                    (shifts * abs(end - start) / (end - start)).imag, offsets, profile, left=0, right=0
                ),
            )
            for arm, start, end in ends
            if 2.0 < abs(end - start) < 1e5
            and (profile := profile_of(self.ink, start, end, arm.is_anchored, reach)) is not None
        ]
        places = centre + shifts
        dots, apart = self.ink.at(self.ink.dots, places), abs(places - expected)
        # A dot where another point belongs is that one's.
        for other in (
            assignment.right_place(each, values) for each in assignment.tasks if each.figure == task.figure
        ):
            if abs(other - expected) > 0.9 and abs(other - centre) < 2 * reach + 1:
                dots *= (abs(places - other) > 0.8) | (apart < abs(places - other))
        score = _DOT * dots + self._on_print(task, places) + _BENEFIT / (1 + apart**4) - 0.01 * apart
        score += sum(arm.weight * line for arm, line in lines)
        telling = [(arm, line) for arm, line in lines if arm.is_anchored and arm.weight == 1] or lines
        support = sum(arm.weight * line for arm, line in telling) / (
            sum(arm.weight for arm, _ in telling) or 1
        )
        return (
            places,
            score,
            numpy.maximum(support, 0.6 * (dots > 0.7)) if telling or dots.max() > 0.7 else None,
        )

    def _far(self, task: Task, expected: complex, values: Values) -> complex | None:
        """Where the lines that leave its anchors meet, anywhere in its figure."""
        offsets = numpy.arange(-_FAR, _FAR, 0.5)
        places, turns = (
            (expected + offsets + 1j * offsets[:, None]).ravel(),
            numpy.linspace(-numpy.pi, numpy.pi, 1441),
        )
        score, count = self._on_print(task, places) - 0.002 * abs(places - expected), 0
        for arm in [arm for arm in self._arms[task.name] if arm.is_anchored][:8]:
            anchor, ways = self.assignment.place(task.figure, arm.end, values), numpy.exp(1j * turns)[:, None]
            supports = self.ink.support(
                anchor + ways * numpy.linspace(1.5, min(30.0, max(4.0, 0.7 * abs(expected - anchor))), 24),
                1j * ways,
            )
            score, count = (
                score
                + arm.weight
                * numpy.interp(numpy.angle(places - anchor), turns, supports)
                * (abs(places - anchor) > _SHORTEST),
                count + 1,
            )
        if task.choices and count > 1:
            # On the load line, that one line would pass for all the rays.
            ways = [
                places - self.assignment.place(task.figure, arm.end, values)
                for arm in self._arms[task.name]
                if arm.is_anchored
            ]
            score *= (
                numpy.max(
                    [abs(numpy.sin(numpy.angle(each) - numpy.angle(ways[0]))) for each in ways[:8]], axis=0
                )
                > 0.15
            )
            # The true pole has the same rays as a trial pole.
            for other in (each for each in self.assignment.to_find if each.figure == task.figure):
                score *= abs(places - self.assignment.right_place(other, values)) > 7
        best = numpy.argsort(-score, kind="stable")[:400]
        if not count:
            return None
        # Of the best, the one whose lines are drawn all the way.
        for arm in [arm for arm in self._arms[task.name] if arm.is_anchored][:8]:
            anchor = self.assignment.place(task.figure, arm.end, values)
            ways = places[best, None] - anchor + 1e-9
            score[best] += arm.weight * self.ink.support(
                anchor + ways * numpy.linspace(0.5, 0.98, 16), 1j * ways / abs(ways)
            )
        return complex(places[best[score[best].argmax()]])


def locate(sheet: Worksheet, ink: InkMap) -> dict[str, complex]:
    refuse_scribbles(sheet, ink)
    try:
        with numpy.errstate(all="ignore"):
            return Locator(sheet, ink).locate()
    except (ArithmeticError, ValueError, IndexError, numpy.linalg.LinAlgError):
        raise ProblemError("", "its lines could not be followed") from None
