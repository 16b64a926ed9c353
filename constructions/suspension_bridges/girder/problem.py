"""A cable over a plate girder, as a problem file gives it, and what makes one unusable."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, field

from constructions.suspension_bridges.shared.layout import AnyBridge
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Keys, Positive

STARTER = """\
# x runs from the left end. Loads are positive downward.
recipe = "suspension-bridge"
title = "Stiffened suspension bridge"
units = { force = "kN", length = "m" }

spans = [100]
panels = 10
sag = 10
saddles = [13, 13]                 # the cable's heights above the girder
backstays = [{ length = 32, angle = 25 }, { length = 32, angle = 25 }]
EI = 9e6
cable = { kind = "chain", EA = 3.2e6 }
loads = [{ from = 0, to = 50, w = 18 }, { x = 80, P = 150 }]

# hinges = [50]
# girder = "continuous"
# temperature = { change = -20, expansion = 1.2e-5 }
# live = { w = 20 }
# sections = [30]
# method = "ritter"
# plates = "all"
"""
MOST_PANELS = 1000
GirderPlate: TypeAlias = Literal[
    "H line",
    "forces",
    "cable",
    "influence areas",
    "envelopes",
    "deflections",
    "unit states",
    "support lines",
    "girder types",
    "Ritter",
]


class Cable(Keys, kw_only=True):
    kind: Literal["chain", "cable"] = "cable"
    stiffness: Positive | None = field(name="EA", default=None)


class GirderProblem(AnyBridge, kw_only=True):
    stiffness: Positive | list[Positive] | None = field(name="EI", default=None)
    cable: Cable = field(default_factory=Cable)
    hanger_stiffness: Positive | None = field(name="hanger_EA", default=None)
    cable_load: Annotated[float, Meta(ge=0)] = 0.0
    method: Literal["exact", "ritter"] = "exact"
    plates: Literal["all"] | Annotated[list[GirderPlate], Meta(min_length=1)] | None = None


def refuse_missing_stiffness(problem: GirderProblem) -> None:
    """For a bridge that is statically indeterminate."""
    for key, value in (
        ("cable.EA", problem.cable.stiffness),
        ("hanger_EA", problem.hanger_stiffness),
        ("temperature", problem.temperature),
    ):
        if value and problem.stiffness is None:
            raise ProblemError("EI", f"is missing; `{key}` needs it")


def refuse_what_ritter_cannot_do(problem: GirderProblem) -> None:
    if problem.hinges or (problem.girder == "continuous" and len(problem.spans) > 1):
        raise ProblemError("method", "Ritter's approximation is for simple girders without hinges")
