"""A determinate beam has the keys of any beam, and no restraint to spare."""

from constructions.beams.shared.problem import BeamProblem, Scheme, check_beam
from graphic_statics.problems.errors import ProblemError

STARTER = """\
# A statically determinate beam. x runs from the left end.
recipe = "beam"
title = "Beam with an overhang"
units = { force = "kN", length = "m" }

spans = [7, 2]
supports = ["pin", "pin", "free"]  # one more than spans: "pin", "fixed" or "free"
hinges = []                        # the x of each hinge of a Gerber beam
EI = 2e4                           # one number, or one per span; without it, no elastic line
sections = [3.5]                   # where to read M, V and the deflection

loads = [
  { x = 2, P = 25 },               # a force, downward
  { from = 4, to = 9, w = 6 },     # per length; w = [w1, w2] varies linearly
  # { x = 5, M = 10 },             # a couple, counter-clockwise
]
"""


def check_determinate(problem: BeamProblem) -> Scheme:
    scheme = check_beam(problem)
    if scheme.redundancy:
        cause = f"the beam is statically indeterminate to degree {scheme.redundancy}"
        raise ProblemError("supports", f'{cause}; write recipe = "continuous-beam", or add hinges')
    return scheme
