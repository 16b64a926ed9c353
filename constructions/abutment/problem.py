"""An abutment as a problem file gives it. The hinge is the origin, and the arch lies to its right."""

from typing import Annotated, Any

from msgspec import Meta, field

from constructions.arches.shared.problem import NotNegative
from graphic_statics.problems.schema import Keys, Pair, Positive, Problem


class GivenForce(Keys, kw_only=True):
    vertical: Positive = field(name="A")
    thrust: NotNegative = field(name="H")
    surcharge: bool = False


class UnitWeights(Keys, kw_only=True):
    masonry: Positive  # the mean of the masonry and the earth over it
    earth: Positive


class Allowable(Keys, kw_only=True):
    soil: Positive
    masonry: Positive
    stone: Positive | None = None


class BearingKeys(Keys, kw_only=True):
    width: Positive
    height: Positive


class JointKeys(Keys, kw_only=True):
    outer: Pair
    inner: Pair


class AbutmentProblem(Problem, kw_only=True):
    arch: dict[str, Any] | None = None
    forces: Annotated[list[GivenForce], Meta(min_length=1, max_length=200)] | None = None
    lateral: NotNegative | None = None
    rail: NotNegative
    depth: Positive
    breadth: Positive
    length: Positive | None = None
    unit_weights: UnitWeights
    surcharge: NotNegative = 0.0
    allowable: Allowable
    bearing: BearingKeys | None = None
    joints: Annotated[list[JointKeys], Meta(max_length=12)] = []

    measures = {
        "m": "rail depth breadth length bearing joints",
        "kN": "forces lateral",
        "kN/m2": "surcharge allowable",
        "kN/m3": "unit_weights",
    }
