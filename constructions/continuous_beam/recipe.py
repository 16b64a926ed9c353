"""Continuous beams on rigid supports."""

from itertools import pairwise
from typing import Any

from constructions.beams.beam import Beam
from constructions.beams.moment_funicular import MomentFunicular
from constructions.beams.problem import BeamProblem, Scheme, check_beam
from constructions.beams.sheets import draw_beam_sheets
from constructions.beams.solved import SolvedBeam, influence
from constructions.continuous_beam.fidler import CARRY_OVER, Fidler
from constructions.continuous_beam.fidler_sheet import FidlerSheet
from constructions.elementary.beam import construct_determinate
from graphic_statics.drafting.construction import Construction
from graphic_statics.problems.errors import ProblemError
from graphic_statics.recipes import Recipe

STARTER = """\
# A continuous beam on rigid supports. x runs from the left end.
recipe = "continuous-beam"
title = "Continuous beam over three spans"
units = { force = "kN", length = "m" }

spans = [6, 8, 5]
# One more than spans: "pin", "fixed", "free" (an overhang's tip) or { settlement = 0.01 }.
supports = ["pin", "pin", "pin", "fixed"]
EI = [2e4, 3e4, 2e4]               # one number, or one per span; without it, no elastic line
sections = [3, 10]                 # where to read M, V and the deflection

loads = [
  { from = 0, to = 19, w = 8 },    # per length, downward; w = [w1, w2] varies linearly
  { x = 9, P = 40 },               # a force, downward
  # { x = 16, M = 10 },            # a couple, counter-clockwise
]
"""


def construct(c: Construction, problem: BeamProblem) -> dict[str, Any]:
    scheme = check_beam(problem)
    if not scheme.redundancy:
        return construct_determinate(c, problem, scheme)
    _check_for_fidler(problem, scheme)
    beam = Beam(c, problem, scheme)
    fidler = Fidler(MomentFunicular(c, beam))
    solved = SolvedBeam(fidler.funicular, fidler.sides_on_funicular())

    def draw() -> None:
        sheet = FidlerSheet(fidler)
        c.sheets.insert(0, sheet.draw(draw_beam_sheets(solved, CARRY_OVER)))

    c.defer(draw)
    return influence(beam, lambda funicular: Fidler(funicular).sides_on_funicular())


def _check_for_fidler(problem: BeamProblem, scheme: Scheme) -> None:
    if problem.hinges:
        raise ProblemError("hinges", "an indeterminate beam with hinges cannot be drawn yet")
    held = [(index, bearing) for index, bearing in enumerate(scheme.bearings) if bearing]
    for index, bearing in held:
        if bearing.spring or bearing.rotation_spring:
            cause = 'an indeterminate beam on springs cannot be drawn yet; write "pin" or "fixed"'
            raise ProblemError(f"supports[{index}]", cause)
        if bearing.settlement and not scheme.stiffnesses:
            raise ProblemError(
                "EI", f"is missing; the moments from supports[{index}].settlement depend on it"
            )
    if scheme.stiffnesses:
        for (first, _), (last, _) in pairwise(held):
            if len(set(scheme.stiffnesses[first:last])) > 1:
                cause = (
                    f"changes between supports {first} and {last}, which cannot be drawn yet; write one value"
                )
                raise ProblemError("EI", cause)


RECIPE = Recipe(
    summary="Continuous beams on rigid supports, by Fidler's characteristic points (Ostenfeld 1905)",
    schema=BeamProblem,
    construct=construct,
    starter=STARTER,
)
