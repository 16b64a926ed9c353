"""A student at the drawing board: a ruler, a set square and a pencil, each a little inexact."""

import cmath
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from random import Random

from tests.students.plane import Line
from tests.students.sheet import Dot, Sheet

PENCIL = 0.2  # mm, the standard deviation of a marked point in x and in y
RULER = 0.1  # mm, that of a ruler laid against a point
SMALL_PRINT = 0.94


@dataclass(frozen=True)
class Plan:
    """How a student means to work. The same plan always gives the same drawing."""

    seed: str
    variation: str | None = None
    mistake: str | None = None
    slipped: str | None = None
    in_table: bool = False
    beside: bool = False  # a second attempt, clear of the printed starts


class Student:
    """Does the steps that an exercise dictates, and keeps them in `work`, in their order."""

    def __init__(self, sheet: Sheet, plan: Plan, steady: bool = False) -> None:
        self.sheet, self.plan = sheet, plan
        # Three streams, so that the same free choices are made with and without the mistake or the tremor.
        self.choice, self.fault, self.tremor = (Random(f"{plan.seed} {use}") for use in "cft")
        self.unsteadiness = 0 if steady else 1
        self.work: list[Line | Dot] = []
        self.own: dict[str, complex] = {}  # printed points that were taken elsewhere
        self.free: set[str] = set()  # points asked for, whose place is the student's choice
        self.firsts: set[str] = set()  # points whose slip a table cannot tell from another start
        self.area: list[complex] = []  # what one would hatch
        self.flattest = 1.0  # the sine of the flattest crossing that was used

    def does(self, *kinds: str) -> bool:
        return self.plan.variation in kinds or self.plan.mistake in kinds

    @contextmanager
    def erring(self, here: bool) -> Iterator[None]:
        """Keep the mistake to one of several like parts. A slip knows its own place."""
        plan = self.plan
        if not (here or self.does("slip")):
            self.plan = replace(plan, mistake=None)
        yield
        self.plan = plan

    @property
    def points(self) -> dict[str, complex]:
        return {step.name: step.at for step in self.work if isinstance(step, Dot) and step.name}

    @property
    def true_mm(self) -> float:
        """A millimetre of the student's ruler, in the sheet's millimetres."""
        return 1 / SMALL_PRINT if self.does("printed-at-94") else 1

    def error(self, deviation: float) -> complex:
        return complex(self.tremor.gauss(0, deviation), self.tremor.gauss(0, deviation)) * self.unsteadiness

    def aside(self, least: float, most: float) -> float:
        return self.choice.uniform(least, most) * self.choice.choice((-1, 1))

    def ruler(self, start: complex, end: complex) -> Line:
        return Line(start + self.error(RULER), end + self.error(RULER))

    def parallel(self, to: Line, through: complex) -> Line:
        start = through + self.error(RULER)
        return Line(start, start + self.ruler(*to).direction)

    def join(self, start: complex, end: complex) -> Line:
        line = self.ruler(start, end)
        self.work.append(line)
        return line

    def draw(self, line: Line, up_to: complex) -> None:
        """Draw along the ruler as far as a point, or straight to it if it has slipped off the line."""
        foot = line.foot(up_to)
        self.work.append(Line(line.start, foot if abs(foot - up_to) < 1 else up_to))

    def place(self, name: str | None, at: complex, along: complex) -> complex:
        """Where the pencil comes down. A slip runs along the guiding line; in a table it may go any way."""
        if name and self.does("slip") and name == self.plan.slipped:
            anywhere = self.plan.in_table and self.fault.random() < 0.5
            way = cmath.rect(1, self.fault.uniform(0, cmath.tau)) if anywhere else along
            at += way * self.fault.choice((-1, 1)) * self.fault.uniform(3, 6)
        return at + self.error(PENCIL)

    def dot(self, name: str | None, at: complex) -> complex:
        self.work.append(Dot(name, at))
        return at

    def mark(self, name: str | None, at: complex, along: complex) -> complex:
        return self.dot(name, self.place(name, at, along))

    def take(self, name: str | None, at: complex) -> complex:
        """Take a point of one's own instead of a printed one."""
        if name:
            self.own[name] = at
        return self.dot(None, at)

    def cut(self, name: str | None, line: Line, guide: Line) -> complex:
        """Draw a line from its start until it cuts one that is already there, and mark the point."""
        point = self._crossing(name, line, guide)
        self.draw(line, point)
        return self.dot(name, point)

    def meet(self, name: str | None, line: Line, other: Line) -> complex:
        """Draw two lines from their starts until they meet, and mark the point."""
        point = self._crossing(name, line, other)
        self.draw(line, point)
        self.draw(other, point)
        return self.dot(name, point)

    def lay_off(self, name: str | None, start: complex, length: complex, on: Line | None = None) -> complex:
        """Measure a length from a point, draw it and mark its end. The ruler may lie on a line already."""
        end = self.place(name, on.foot(start + length) if on else start + length, Line(0j, length).direction)
        self.work.append(Line(on.foot(start), on.foot(end)) if on else self.ruler(start, end))
        return self.dot(name, end)

    def _crossing(self, name: str | None, line: Line, guide: Line) -> complex:
        self.flattest = min(self.flattest, line.sine(guide))
        return self.place(name, line.crossing(guide), guide.direction)
