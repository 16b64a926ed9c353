"""The linear solve of a calculated step: sparse equations whose unknowns lie near their diagonal."""

from collections.abc import Sequence
from typing import Any, TypeAlias

# The steps that hold its right-hand sides, and each unknown's number with the step of its factor.
Equation: TypeAlias = tuple[Sequence[int], Sequence[tuple[int, int]]]


def _size(value: Any) -> float:
    return abs(value) if isinstance(value, float) else float(abs(value).min())


def solve_banded(equations: Sequence[Equation], values: Sequence[Any]) -> list[list[Any]]:
    """Gauss's elimination with row exchanges. Gives each unknown for each right-hand side."""
    rows = [{unknown: values[step] for unknown, step in terms} for _, terms in equations]
    sides = [[values[step] for step in steps] for steps, _ in equations]
    reach = max(number - min(row) for number, row in enumerate(rows))
    for column in range(len(rows)):
        below = [
            number for number in range(column, min(column + reach + 1, len(rows))) if column in rows[number]
        ]
        if not below:
            raise ZeroDivisionError("the equations have no single solution")
        best = max(below, key=lambda number: _size(rows[number][column]))
        leading, known = rows[best], sides[best]
        pivot = leading.pop(column)
        leading = {unknown: factor / pivot for unknown, factor in leading.items()}
        known = [each / pivot for each in known]
        for number in below:
            if number != best:
                row = rows[number]
                times = row.pop(column)
                for unknown, factor in leading.items():
                    row[unknown] = row.get(unknown, 0.0) - times * factor
                sides[number] = [own - times * each for own, each in zip(sides[number], known, strict=True)]
        rows[best], sides[best] = rows[column], sides[column]
        rows[column], sides[column] = leading, known
    for column in reversed(range(len(rows))):
        for unknown, factor in rows[column].items():
            sides[column] = [
                own - factor * each for own, each in zip(sides[column], sides[unknown], strict=True)
            ]
    return sides
