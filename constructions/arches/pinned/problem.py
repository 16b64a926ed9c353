"""An arch on hinges as a problem file gives it."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, field

from constructions.arches.shared.problem import AnyArch, Index, NotNegative
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Keys, Pair, Positive

MOST_POSTS = 100  # segments of an arch with live loads

_STARTER = """\
# x runs right and y up.
recipe = "{count}-hinged-arch"
title = "Arch with {count} hinges"
units = {{ force = "kN", length = "m" }}

axis = {{ shape = "circle", span = 24, rise = 3, segments = 12 }}   # or {{ points = [[x, y], ...] }}
{own}
loads = [{{ from = 0, to = 24, w = 30 }}, {{ x = 6, P = 150 }}]

# section_points = [3]              # axis points whose influence areas are wanted
# live = {{ train = "prussian", share = 0.5 }}   # or w, P, or train = {{ axles = [...], spacings = [...] }}
# plates = "all"                    # or a list, such as ["H line", "thrust line"]
"""
THREE_HINGED_STARTER = _STARTER.format(
    count="three", own="hinge = 6                           # the index of an axis point, from 0"
)
TWO_HINGED_STARTER = _STARTER.format(count="two", own="E = 2.1e8\nI = 0.002\nA = 0.03\n# tie = { EA = 2e6 }")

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


def check_girder(problem: PinnedProblem, keys: GirderKeys) -> None:
    for name, (size, thickness) in (("web", keys.web), ("angles", keys.angles), ("plate", keys.plate)):
        if not 0 < thickness < size:
            raise ProblemError(f"girder.{name}", "write the larger size, and then a thickness greater than 0")
    if 2 * keys.angles[0] > keys.web[0]:
        raise ProblemError("girder.angles", "are too long: two legs are more than the web's depth")
    if keys.rivet >= min(keys.angles[0] - keys.angles[1], keys.plate[0] / 2):
        raise ProblemError("girder.rivet", "is too thick for the angles or the plates")
    for key, value in (("I", problem.inertia), ("A", problem.area), ("depth", problem.depth)):
        if value is not None:
            raise ProblemError(key, "stands beside `girder`, which gives it; keep one of the two")


def check_needs(problem: PinnedProblem, segments: int) -> None:
    if isinstance(problem, TwoHingedProblem) and problem.tie and problem.modulus is None:
        raise ProblemError("E", "is missing; `tie` needs it")
    if problem.live and segments > MOST_POSTS:
        raise ProblemError(
            "live", f"the axis has more than the limit of {MOST_POSTS} segments for live loads"
        )
    if problem.similar_span and not problem.live:
        raise ProblemError("live", "is missing; `similar_span` needs it")
    if problem.bracing and problem.bracing.curve and not problem.live:
        raise ProblemError("live", "is missing; `bracing.curve` needs it")
