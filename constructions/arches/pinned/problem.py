"""An arch on hinges as a problem file gives it."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, field

from constructions.arches.shared.problem import AnyArch, Index, NotNegative
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.problems.schema import Keys, Pair, Positive

MOST_POSTS = 100  # segments of an arch with live loads

PinnedPlate: TypeAlias = Literal[
    "H line",
    "thrust line",
    "moment areas",
    "shear areas",
    "skew",
    "trains",
    "positions",
    "envelopes",
    "forms",
    "bracing",
]


class GirderKeys(Keys, kw_only=True):
    web: Pair  # depth, thickness
    angles: Pair  # leg, thickness
    plate: Pair  # width, thickness
    plates: Annotated[float, Meta(ge=0, le=8, multiple_of=1)]
    rivet: Positive
    allowable_stress: Positive


class Curve(Keys, kw_only=True):
    speed: Positive  # in m/s
    radius: Positive


class BracingKeys(Keys, kw_only=True):
    height: Positive
    width: Positive
    wind: NotNegative = 0.0
    lurch: NotNegative = 0.0
    curve: Curve | None = None


class Tie(Keys, kw_only=True):
    stiffness: Positive = field(name="EA")


class PinnedProblem(AnyArch, kw_only=True):
    live: LiveLoad | None = None
    girder: GirderKeys | None = None
    bracing: BracingKeys | None = None
    similar_span: Positive | None = None
    plates: Literal["all"] | Annotated[list[PinnedPlate], Meta(min_length=1)] | None = None


class ThreeHingedProblem(PinnedProblem, kw_only=True):
    hinge: Index | None = None


class TwoHingedProblem(PinnedProblem, kw_only=True):
    tie: Tie | None = None
    method: Literal["exact", "parabola"] = "exact"
