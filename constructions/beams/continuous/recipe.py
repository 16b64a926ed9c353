"""Continuous beams: the recipe picks the section of Ostenfeld's paper that fits the supports."""

from typing import Any

from constructions.beams.continuous.fidler import Fidler
from constructions.beams.continuous.sinking.closing_line import Calculated
from constructions.beams.determinate.closing_line import determinate_closing
from constructions.beams.shared.pipeline import construct_beam
from constructions.beams.shared.problem import BeamProblem, check_beam
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.problems.errors import ProblemError
from graphic_statics.recipes import Recipe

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


def construct(c: Construction, problem: BeamProblem) -> dict[str, Any]:
    scheme = check_beam(problem)
    if not scheme.redundancy:
        return construct_beam(c, problem, scheme, determinate_closing)
    for index, bearing in enumerate(scheme.bearings):
        for key in (
            ("column", "spring", "rotation_spring", "settlement")
            if bearing and not scheme.stiffnesses
            else ()
        ):
            if getattr(bearing, key):
                raise ProblemError("EI", f"is missing; with supports[{index}].{key} the moments depend on it")
    if problem.hinges or any(bearing and bearing.spring for bearing in scheme.bearings):
        return construct_beam(c, problem, scheme, Calculated, _calculated_sheets)
    return construct_beam(c, problem, scheme, Fidler, _fidler_sheets)


def _fidler_sheets(fidler: Fidler, forces: ForcesSheet) -> list[Sheet]:
    from constructions.beams.continuous.sheets.fidler import FidlerSheet
    from constructions.beams.continuous.sheets.weights import weights_sheets

    return [FidlerSheet(fidler, forces).draw(), *weights_sheets(fidler.spans, forces)]


def _calculated_sheets(calculated: Calculated, forces: ForcesSheet) -> list[Sheet]:
    from constructions.beams.continuous.sheets.correction import correction_sheets
    from constructions.beams.continuous.sheets.sinking import SinkingSheet
    from constructions.beams.continuous.sheets.trial import trial_sheets
    from constructions.beams.continuous.sheets.weights import weights_sheets

    main = SinkingSheet(calculated, forces)
    return [
        main.draw(),
        *trial_sheets(main),
        *correction_sheets(main),
        *weights_sheets(calculated.spans, forces),
    ]


RECIPE = Recipe(
    summary="Continuous beams on rigid, sinking and rotating supports (Fidler; Ostenfeld 1905)",
    schema=BeamProblem,
    construct=construct,
    starter=STARTER,
)
