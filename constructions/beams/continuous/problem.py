"""A continuous beam's starter, and what it needs beyond any other beam."""

from constructions.beams.shared.problem import BeamProblem, Scheme, check_beam
from graphic_statics.problems.errors import ProblemError

STARTER = """\
# A continuous beam. x runs from the left end.
recipe = "continuous-beam"
title = "Continuous beam over three spans"
units = { force = "kN", length = "m" }

spans = [6, 8, 5]
# One more than spans: "pin", "fixed", "free" (an overhang's tip), or a table such as
# { spring = 5e3, rotation_spring = 2e4, settlement = 0.01 } or { column = { height = 5, EI = 1e4 } }.
supports = ["pin", "pin", "pin", "fixed"]
EI = [2e4, 3e4, 2e4]               # one number, or one per span; without it, no elastic line
sections = [3, 10]                 # where to read M, V and the deflection

loads = [
  { from = 0, to = 19, w = 8 },    # per length, downward; w = [w1, w2] varies linearly
  { x = 9, P = 40 },               # a force, downward
  # { x = 16, M = 10 },            # a couple, counter-clockwise
]
# live = { w = 5, train = { axles = [60, 100], spacings = 3 } }   # for influence lines and envelopes
"""


def check_continuous_beam(problem: BeamProblem) -> Scheme:
    scheme = check_beam(problem)
    if scheme.redundancy and not scheme.stiffnesses:
        _refuse_yielding_supports(scheme)
    return scheme


def _refuse_yielding_supports(scheme: Scheme) -> None:
    for index, bearing in enumerate(scheme.bearings):
        for key in ("column", "spring", "rotation_spring", "settlement"):
            if bearing and getattr(bearing, key):
                raise ProblemError("EI", f"is missing; with supports[{index}].{key} the moments depend on it")
