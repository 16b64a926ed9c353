"""A bridge that is still to be sized, as a problem file gives it."""

from typing import Annotated, Literal

from msgspec import Meta, field

from graphic_statics.problems.schema import Positive, Problem

STARTER = """\
recipe = "suspension-sizing"
title = "First dimensions"
units = { force = "kN", length = "m" }

span = 200
dead_load = 90                 # per length, on one cable
w = 30                         # the live load
E = 2.1e8
allowable_stress = 1.2e5       # of the chords, and of a chain
# cable = "cable"              # a wire cable in place of a chain
# cable_stress = 4e5
# sag = 22                     # by default a ninth of the span
# depth = 4.5                  # by default a 45th
"""


class SizingProblem(Problem, kw_only=True):
    span: Positive
    dead_load: Positive
    live_load: Positive = field(name="w")
    modulus: Positive = field(name="E")
    allowable_stress: Positive
    cable: Literal["chain", "cable"] = "chain"
    cable_stress: Positive | None = None
    sag: Positive | None = None
    depth: Positive | None = None
    backstay_angle: Annotated[float, Meta(ge=0, le=85)] = 22.0

    measures = {
        "m": "span sag depth",
        "kN/m": "dead_load",
        "kN/m2": "E allowable_stress cable_stress",
        "=deg": "backstay_angle",
    }
