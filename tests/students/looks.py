"""How the work looks in ink: dots or none, overshoot, hatching, notes and squared paper."""

import cmath
from dataclasses import dataclass, field
from random import Random

import shapely

from tests.students.attempts import Attempt
from tests.students.kinds import LOOKS
from tests.students.plane import Box, Line
from tests.students.sheet import Dot, Sheet, Text

NOTES = ("check!", "sum M = 0", "1 cm = ...", "parallel", "see p. 42", "H = ?", "R = 47.5", "tension", "ok")
SQUARE = 5  # mm


@dataclass
class Ink:
    lines: list[Line] = field(default_factory=list)
    dots: list[complex] = field(default_factory=list)
    light_lines: list[Line] = field(default_factory=list)
    writing: list[Text] = field(default_factory=list)
    grid: list[Line] = field(default_factory=list)


def looks_of(kind: str, random: Random) -> set[str]:
    """The look that the kind names, and now and then others. A slipped point always has its dot."""
    looks = {look for look in LOOKS if look == kind or (kind != "as-printed" and random.random() < 0.12)}
    return looks - {"no-dots"} if kind == "slip" else looks


def traced(work: list[Line | Dot], looks: set[str], random: Random) -> Ink:
    least, most = (2, 8) if "overshoot" in looks else (0, 0.8)
    ink = Ink()
    for step in work:
        if isinstance(step, Dot):
            ink.dots += [] if "no-dots" in looks else [step.at]
        elif step.length > 0.5:
            before, after = (step.direction * random.uniform(least, most) for _ in range(2))
            ink.lines.append(Line(step.start - before, step.end + after))
    return ink


def inked(attempt: Attempt, looks: set[str], random: Random) -> Ink:
    student = attempt.student
    ink = traced(attempt.work, looks, random)
    if "hatching" in looks and len(attempt.work) >= len(student.work):
        ink.light_lines += hatching(student.area, random)
    if "notes" in looks:
        add_notes(ink, attempt, random)
    if "squared-paper" in looks:
        ink.grid = grid(student.sheet, random)
    return ink


def hatching(area: list[complex], random: Random) -> list[Line]:
    if len(area) < 3:
        return []
    shape = shapely.make_valid(shapely.Polygon([(at.real, at.imag) for at in area]))
    along, pitch = cmath.rect(1, random.choice((0.8, cmath.pi / 2, 2.3))), random.uniform(2, 4)
    strokes = []
    for number in range(-100, 100):
        middle = area[0] + along * 1j * pitch * (number + random.uniform(0.4, 0.6))
        ends = [middle - 400 * along, middle + 400 * along]
        pieces = shapely.get_parts(
            shape.intersection(shapely.LineString([(at.real, at.imag) for at in ends]))
        )
        strokes += [Line(complex(*p.coords[0]), complex(*p.coords[-1])) for p in pieces if p.length > 1]
    return strokes


def add_notes(ink: Ink, attempt: Attempt, random: Random) -> None:
    """Letters at the points, and a few remarks, some of them underlined."""
    sheet = attempt.student.sheet
    for step in attempt.work:
        if isinstance(step, Dot) and step.name in sheet.labels:
            letter = sheet.labels[step.name].replace("′", "'").encode("ascii", "ignore").decode() or "O"
            ink.writing.append(
                Text(letter, step.at + complex(random.uniform(1.5, 3), random.choice((-2, 4.5))))
            )
    for words in random.sample(NOTES, 4):
        at = somewhere(sheet.field, random)
        ink.writing.append(Text(words, at))
        if random.random() < 0.5:
            ink.light_lines.append(Line(at + 1j, at + complex(2 * len(words), random.uniform(0.5, 1.8))))


def somewhere(box: Box, random: Random) -> complex:
    return complex(random.uniform(box.left, box.right - 25), random.uniform(box.top + 5, box.bottom - 3))


def grid(sheet: Sheet, random: Random) -> list[Line]:
    left, top = random.uniform(0, SQUARE), random.uniform(0, SQUARE)
    xs = [left + SQUARE * k for k in range(int(sheet.width / SQUARE))]
    ys = [top + SQUARE * k for k in range(int(sheet.height / SQUARE))]
    upright = [Line(complex(x, 0), complex(x, sheet.height)) for x in xs]
    return upright + [Line(complex(0, y), complex(sheet.width, y)) for y in ys]
