"""The area under an influence line, where a uniform load would add to some effect."""

from functools import cache
from typing import Any

from graphic_statics.drafting.formula import Formula, evaluator
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.influence_line import InfluenceLine

_WRITTEN = "$F$ = Σ$η$·Δ$x$"
_POSITIONS = {name: index for index, name in enumerate("abpquv")}


@cache
def _arithmetic(sign: int) -> str:
    """From a to b, the area under the straight line u-v over the part where p-q has this sign."""
    part = f"((abs(p) + abs(q) + {sign} * (p + q)) / (2 * (abs(p) + abs(q)) + 1e-300))"
    towards_start = f"(2 * ({sign} * p > {sign} * q) - 1)"
    return f"(b - a) * {part} * (u + v + {towards_start} * (u - v) * (1 - {part})) / 2"


def loaded_area(
    ends: tuple[Any, Any], deciding: tuple[Any, Any], sign: int = 1, of: tuple[Any, Any] | None = None
) -> Any:
    """Of a straight piece, or of arrays of them, where the `deciding` ordinates have this sign.

    It is the area under the deciding line itself, or under another line `of` the same loads.
    """
    return evaluator(_arithmetic(sign))([*ends, *deciding, *(of or deciding)], _POSITIONS)


def signed_area(line: InfluenceLine, sign: int) -> Number:
    """Record the area of a line's positive (1) or negative (-1) parts, with its sign."""
    c, total = line.c, line.c.zero
    formula = Formula(f"A + {_arithmetic(sign)}", _WRITTEN)
    for piece in line.pieces:
        start, end = piece.ordinates
        total = c.calculate(formula, A=total, a=piece.start, b=piece.end, p=start, q=end, u=start, v=end)
    return total
