"""Forces in a plane as a problem file gives them."""

from typing import Annotated

from msgspec import Meta

from graphic_statics.problems.schema import Keys, Pair, Problem

STARTER = """\
# The resultant of forces in a plane. x runs right and y up.
recipe = "resultant"
title = "Resultant of three forces"
units = { force = "kN", length = "m" }

forces = [
  { at = [1, 2], force = [6, -12] },   # a point of its line of action, and [Fx, Fy]
  { at = [4, 3], force = [0, -15] },
  { at = [8, 2], force = [-10, -8] },
]
"""


class Force(Keys, kw_only=True):
    at: Pair
    force: Pair


class ResultantProblem(Problem, kw_only=True):
    forces: Annotated[list[Force], Meta(min_length=1, max_length=200)]

    measures = {"m": "at", "kN": "force"}
