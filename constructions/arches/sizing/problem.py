"""An arch to be sized, as a problem file gives it, and what makes one unusable."""

from typing import Annotated, Literal

from msgspec import Meta, field

from constructions.arches.shared.problem import NotNegative
from constructions.arches.sizing.formulas import Data
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Positive, Problem

STARTER = """\
# First sizing of a one-hinged concrete arch, for one metre of its width.
recipe = "arch-sizing"
title = "Road bridge"
units = { force = "kN", length = "m" }   # or force = "t"

span = 60
rise = 10
deck_load = 14.5           # the deck's weight at the crown, per m²
w = 4.5                    # the live load, per m²
allowable_stress = 4000
temperature_range = 15     # degrees either way
# springing_load = 100     # the whole dead load there, per m²; without it, m = 3.5
# plates = "all"           # with the span charts and the comparison of costs
"""

PER_TONNE = {"t": 1.0, "tf": 1.0, "Mp": 1.0, "kN": 9.80665}
Length = Annotated[float, Meta(ge=0.5, le=1000)]
SizingPlate = Literal["design", "region", "spans", "costs", "cost regions"]


class SizingProblem(Problem, kw_only=True):
    span: Length
    rise: Length
    deck_load: NotNegative
    live: NotNegative = field(name="w")
    allowable_stress: Positive
    stress_per_span: NotNegative = 0.0
    unit_weight: Positive | None = None
    temperature_range: NotNegative = 15.0
    springing_load: Positive | None = None
    fill: Positive | None = None
    crown_depth: Positive | None = None
    price_ratio: Positive = 0.02
    rises: Annotated[list[Length], Meta(min_length=1, max_length=12)] = field(
        default_factory=lambda: [6, 8, 10, 12, 15, 20, 25]
    )
    plates: Literal["all"] | Annotated[list[SizingPlate], Meta(min_length=1)] = field(
        default_factory=lambda: ["design", "region"]
    )

    measures = {
        "m": "span rise crown_depth rises",
        "kN/m2": "deck_load w allowable_stress springing_load",
        "kN/m3": "stress_per_span unit_weight fill",
        "K": "temperature_range",
    }


def checked_data(problem: SizingProblem) -> Data:
    """In tonnes and metres."""
    if problem.units.length != "m" or problem.units.force not in PER_TONNE:
        raise ProblemError("units", 'the formulas are empirical; write length = "m", and force = "kN" or "t"')
    if problem.fill and problem.springing_load:
        raise ProblemError("fill", "stands beside `springing_load`, which it would give; keep one")
    if not problem.span / 40 <= problem.rise <= problem.span / 2:
        raise ProblemError("rise", "must be between a fortieth and a half of the span")
    per_tonne = PER_TONNE[problem.units.force]
    return Data(
        deck=problem.deck_load / per_tonne,
        unit_weight=problem.unit_weight / per_tonne if problem.unit_weight else 2.4,
        live=problem.live / per_tonne,
        temperature=problem.temperature_range,
        stress=problem.allowable_stress / per_tonne,
        stress_per_span=problem.stress_per_span / per_tonne,
        springing_load=problem.springing_load and problem.springing_load / per_tonne,
        fill=problem.fill and problem.fill / per_tonne,
    )


def overstressed(problem: SizingProblem) -> ProblemError:
    if problem.crown_depth:
        return ProblemError(
            "crown_depth", "is so deep that restraint alone exceeds the allowable stress; try less"
        )
    return ProblemError("span", "no depth keeps this arch within the allowable stress; give it more rise")
