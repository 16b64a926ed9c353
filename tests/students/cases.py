"""Simulated drawings, each with what marking it needs and the verdict that it should get.

room = Classroom(folder, seed=1)
case = room.case("moments", 2, "svg", "wrong-ray")
cases = room.cases(count=100, photographs=10, is_right=False)
"""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import NamedTuple

from tests.students import commands, looks
from tests.students.attempts import Attempt, attempt
from tests.students.kinds import KINDS, MEDIA, PHOTOGRAPH, SVG, TABLE
from tests.students.photographs import write_photograph
from tests.students.sheet import Sheet
from tests.students.student import SMALL_PRINT
from tests.students.syllabus import EXERCISES
from tests.students.tables import write_table
from tests.students.vectors import write_svg

SUFFIXES = {TABLE: "csv", SVG: "svg", PHOTOGRAPH: "jpg"}


class Setting(NamedTuple):
    exercise: str
    format: int
    medium: str
    kind: str

    def __str__(self) -> str:
        return f"{self.exercise}/format-{self.format}/{self.medium}/{self.kind}"


@dataclass(frozen=True)
class Case:
    problem: Path
    sheets: Path
    drawing: Path
    arguments: tuple[str, ...]  # for `check`, after the drawings
    exercise: str
    format: int
    medium: str
    kind: str
    is_right: bool
    cause: str | None  # a regular expression, which a remark that names the mistake matches
    slipped: str | None  # for a plain slip, the name of the point that is the first error
    variant: int

    @property
    def key(self) -> Path:
        """What `check` is given before the drawings."""
        return self.sheets if self.format == 2 else self.problem


class NoRoom(Exception):
    """None of the variants has room on its field for this kind of work."""


def settings(is_right: bool, only: str = "") -> list[Setting]:
    every = [
        Setting(name, sheet_format, medium, kind)
        for name, exercise in EXERCISES.items()
        for sheet_format in exercise.formats
        for kind in exercise.kinds_in(sheet_format)
        for medium in KINDS[kind].media
    ]
    return [each for each in every if KINDS[each.kind].is_right == is_right and re.search(only, str(each))]


class Classroom:
    """Prints each exercise's sheets into a folder when they are first needed, and collects the drawings."""

    def __init__(self, folder: Path, seed: int, variants: int = 4, photographs: bool = True) -> None:
        self.folder, self.seed, self.variants, self.photographs = (
            folder.resolve(),
            seed,
            variants,
            photographs,
        )
        self.printed: dict[tuple[str, int], list[Sheet]] = {}
        self.made: Counter[Setting] = Counter()
        self.without_room: set[Setting] = set()

    def home(self, exercise: str, sheet_format: int) -> Path:
        return self.folder / f"{exercise}-format-{sheet_format}"

    def sheets(self, exercise: str, sheet_format: int) -> list[Sheet]:
        if (exercise, sheet_format) not in self.printed:
            home = self.home(exercise, sheet_format)
            (home / "drawings").mkdir(parents=True, exist_ok=True)
            problem, folder = home / "problem.toml", home / "sheets"
            problem.write_text(EXERCISES[exercise].problem_file(sheet_format), encoding="utf-8")
            program = commands.ROOT if sheet_format == 2 else commands.first_release(self.folder)
            commands.print_sheets(problem, folder, self.variants, self.seed, self.photographs, program)
            self.printed[exercise, sheet_format] = [
                Sheet(folder / f"{k + 1:03}") for k in range(self.variants)
            ]
        return self.printed[exercise, sheet_format]

    def case(self, exercise: str, sheet_format: int, medium: str, kind: str) -> Case:
        """The next drawing of this sort. Its file's name says nothing of what is in it."""
        setting = Setting(exercise, sheet_format, medium, kind)
        seed = f"{self.seed} {setting} {self.made[setting]}"
        random, sheets, home = Random(seed), self.sheets(exercise, sheet_format), self.home(*setting[:2])
        for index in random.sample(range(len(sheets)), len(sheets)):
            if made := attempt(EXERCISES[exercise], sheets[index], kind, medium, seed):
                break
        else:
            raise NoRoom(str(setting))
        self.made[setting] += 1
        drawing = home / "drawings" / f"{random.getrandbits(48):012x}.{SUFFIXES[medium]}"
        hand_in(drawing, made, medium, kind, random)
        arguments = ("--seed", str(self.seed)) if sheet_format == 1 else ()
        if medium == TABLE and "sheet" not in sheets[index].rows[0]:
            arguments += ("--variant", str(index + 1))
        files = home / "problem.toml", home / "sheets", drawing
        verdict = KINDS[kind].is_right, KINDS[kind].cause, made.student.plan.slipped
        return Case(*files, arguments, *setting, *verdict, index + 1)

    def cases(self, count: int, photographs: int, is_right: bool, only: str = "") -> list[Case]:
        """So many drawings, spread evenly. Those that are not photographs are half tables and half SVG."""
        possible = settings(is_right, only)
        media = [medium for medium in MEDIA if any(each.medium == medium for each in possible)]
        others = [medium for medium in media if medium != PHOTOGRAPH]
        shares = {PHOTOGRAPH: min(count, photographs) if PHOTOGRAPH in media else 0}
        rest = count - shares[PHOTOGRAPH]
        shares |= {medium: (rest + k) // len(others) for k, medium in enumerate(others)}
        pools = {medium: [each for each in possible if each.medium == medium] for medium in media}
        return [case for medium in media for case in self._deal(pools[medium], shares[medium])]

    def _deal(self, pool: list[Setting], count: int) -> list[Case]:
        Random(self.seed).shuffle(pool)
        cases: list[Case] = []
        while pool and len(cases) < count:
            setting = pool.pop(0)
            try:
                cases.append(self.case(*setting))
                pool.append(setting)
            except NoRoom:
                self.without_room.add(setting)
        return cases


def hand_in(path: Path, made: Attempt, medium: str, kind: str, random: Random) -> None:
    if medium == TABLE:
        write_table(path, made, random)
        return
    sheet, look = made.student.sheet, looks.looks_of(kind, random)
    ink = looks.inked(made, look, random)
    if medium == SVG:
        write_svg(path, sheet, ink, looks.traced(made.hidden, look, random), random)
    else:
        write_photograph(path, sheet, ink, SMALL_PRINT if kind == "printed-at-94" else 1, random)
