"""A cable as a problem file gives it, and what makes one unusable."""

import math
from typing import Annotated

from msgspec import Meta

from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.loads import Extent, Loads, check_loads
from graphic_statics.problems.schema import Keys, Pair, Problem

STARTER = """\
# A cable under vertical loads, through three points. x runs right and y up.
recipe = "cable"
title = "Cable through three points"
units = { force = "kN", length = "m" }

through = [[0, 0], [14, -5], [24, 2]]   # the left end, any point between, the right end
# backstays = [{ angle = 35 }, { angle = 40 }]   # degrees below the horizontal, left and right

loads = [
  { x = 4, P = 15 },                    # a force, downward
  { x = 10, P = 25 },
  { x = 19, P = 20 },
  # { from = 0, to = 24, w = 2 },       # per horizontal length; w = [w1, w2] varies linearly
]
"""


class Backstay(Keys, kw_only=True):
    angle: Annotated[float, Meta(ge=0, le=80)]


class CableProblem(Problem, kw_only=True):
    through: tuple[Pair, Pair, Pair]
    loads: Loads = []
    backstays: tuple[Backstay, Backstay] | None = None

    measures = {"m": "through", "=deg": "angle"}


def check_cable(problem: CableProblem) -> tuple[list[int], Extent]:
    """The order of the three points from left to right, and the stretch that they cover."""
    order = sorted(range(3), key=lambda index: problem.through[index])
    (x0, y0), (x1, y1), (x2, y2) = (problem.through[index] for index in order)
    if min(x1 - x0, x2 - x1) <= 1e-6 * (x2 - x0):
        raise ProblemError("through", "two of the points have the same x; a cable needs three different ones")
    if abs(y1 - y0 - (y2 - y0) * (x1 - x0) / (x2 - x0)) <= 1e-9 * math.hypot(x2 - x0, y2 - y0):
        raise ProblemError(
            "through", "the three points are in line, which takes an infinite pull; give the cable a sag"
        )
    extent = Extent("cable", x0, x2)
    check_loads(problem.loads, extent)
    for index, load in enumerate(problem.loads):
        if load.couple is not None:
            raise ProblemError(
                f"loads[{index}].M", "a cable cannot carry a couple; write {x, P} or {from, to, w}"
            )
    return order, extent
