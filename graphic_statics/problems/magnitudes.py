"""The refusal of a problem whose numbers are each allowed, but too unlike to be drawn together."""

import math
from collections.abc import Iterator
from statistics import median
from typing import Any

from msgspec import to_builtins

from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Problem


def _magnitudes(value: Any, key: str) -> Iterator[tuple[float, str]]:
    if isinstance(value, dict):
        for name, each in value.items():
            yield from _magnitudes(each, f"{key}.{name}" if key else name)
    elif isinstance(value, list | tuple):
        for index, each in enumerate(value):
            yield from _magnitudes(each, f"{key}[{index}]")
    elif isinstance(value, float) and value:
        yield math.log(abs(value)), key


def too_unlike(problem: Problem) -> ProblemError:
    found = list(_magnitudes(to_builtins(problem), ""))
    middle = median(size for size, _ in found)
    _, key = max(found, key=lambda each: abs(each[0] - middle))
    cause = (
        "the problem's numbers differ too much in size to be drawn, and this is the farthest from the rest"
    )
    return ProblemError(key, f"{cause}; check their units")
