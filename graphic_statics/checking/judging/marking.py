"""Judging each of a student's points from their own earlier ones."""

from typing import Literal, TypeAlias

import numpy
from msgspec import Struct

from graphic_statics.checking.interpreting.ruling import RULER, Ruling
from graphic_statics.checking.judging.mistakes import Remark
from graphic_statics.checking.reading.drawn import Drawn
from graphic_statics.drafting.steps import inputs_of
from graphic_statics.teaching.assignment import Array, Assignment, Place, Task, Values

Status: TypeAlias = Literal["ok", "wrong", "follows", "missing"]

# Standard deviations. A careful point lies further off once in about 10,000 times.
ALLOWED = 4.3
_OWN = 1 + 2 * RULER**2  # the variance of any point: the pencil's, its guide's, and that of measuring it


class Marked(Struct):
    name: str
    status: Status
    error_mm: float | None = None
    remark: Remark | None = None
    task: Task | None = None
    expected: complex = 0j
    label: str = ""


class Marking:
    """A point is right if it follows from the earlier points as they were drawn.

    It is also right if it follows from where they belonged: then those were only measured a little
    off, or a slip was not carried on. So the record is replayed four ways at once.
    """

    def __init__(self, assignment: Assignment, drawn: Drawn, pencil: float) -> None:
        self.assignment, self.drawn, self.pencil = assignment, drawn, pencil
        self.points: list[Marked] = []
        self._after_slip: set[int] = set()
        try:
            # A pole within a pencil's error of the printed one is that one.
            printed = {
                task.name: assignment.right_place(task)
                for task in assignment.tasks
                if task.choices and not drawn.magnified
            }
            own = {
                name: each
                for name, each in drawn.places.items()
                if abs(each - printed.get(name, 1e9)) > ALLOWED * pencil
            }
            self.right = assignment.with_choices(own)
            self._spreads = assignment.spreads(self.right)[0]
            if not all(numpy.isfinite(each).all() for each in self._spreads.values()):
                raise ArithmeticError
        except (ArithmeticError, numpy.linalg.LinAlgError):
            self.right = assignment.values
            self._spreads = assignment.spreads(self.right)[0]
        self._ruling = Ruling(assignment, self.right)
        with numpy.errstate(all="ignore"):
            ways = assignment.replay(self._judge, self.right)
        self.own: Values = [_first(value) for value in ways]

    def _rests_on_slip(self, step: int) -> bool:
        steps = self.assignment.steps
        for index in range(min(self._after_slip, default=step), step + 1):
            if not self._after_slip.isdisjoint(inputs_of(steps[index])):
                self._after_slip.add(index)
        return step in self._after_slip

    def _judge(self, task: Task, expected: Place) -> Place | None:
        """The ways are: all as drawn; only slips as drawn; all but slips as drawn; nothing as drawn."""
        place, expected = (
            self.drawn.places.get(task.name),
            numpy.nan_to_num(expected + numpy.zeros(4), nan=1e9, posinf=1e9, neginf=1e9),
        )
        if place is None:
            self.points += (
                []
                if task.choices
                else [
                    Marked(task.name, "missing", task=task, expected=complex(expected[0]), label=task.label)
                ]
            )
            return None
        magnified, is_after_slip = self.drawn.magnified.get(task.figure, 1.0), self._rests_on_slip(task.step)
        spread, misses = self._spreads[task.name], place - expected
        shares = (1.0, 1.0, 1.0, 0.0) if is_after_slip else (RULER, 0.0, RULER, 0.0)
        own = _OWN * numpy.eye(2) + self._ruling.spread(task)
        fits = [
            _deviations(miss, own + share**2 * spread) <= ALLOWED * self.pencil * magnified
            for miss, share in zip(misses, shares, strict=True)
        ]
        status: Status = "ok" if any(fits[2:]) else "follows" if any(fits) else "wrong"
        way = 0 if status == "wrong" else min((n for n in range(4) if fits[n]), key=lambda n: abs(misses[n]))
        if not task.choices or status == "wrong":
            self.points.append(
                Marked(
                    task.name,
                    status,
                    round(float(abs(misses[way])) / magnified, 2),
                    None,
                    task,
                    complex(expected[way]),
                    task.label,
                )
            )
        if status == "wrong":
            self._after_slip.add(task.step)
        taken = {"ok": (1, 0, 1, 0), "follows": (1, 0, 0, 0), "wrong": (1, 1, 0, 0)}[status]
        return None if task.choices and status == "ok" else numpy.where(taken, place, expected)


def _deviations(miss: complex, covariance: Array) -> float:
    (a, b), (_, d) = covariance.tolist()
    return float(
        max(
            0.0,
            (d * miss.real**2 - 2 * b * miss.real * miss.imag + a * miss.imag**2) / max(a * d - b * b, 1.0),
        )
        ** 0.5
    )


def _first(value: object) -> object:
    if isinstance(value, tuple):
        return tuple(map(_first, value))
    return float(value[0]) if isinstance(value, numpy.ndarray) else value
