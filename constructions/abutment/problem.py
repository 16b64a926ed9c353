"""An abutment as a problem file gives it. The hinge is the origin, and the arch lies to its right."""

from typing import Annotated, Any

from msgspec import Meta, field

from constructions.arches.shared.problem import NotNegative
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Keys, Pair, Positive, Problem

STARTER = """\
# The hinge is the origin. x runs right, towards the arch, and y up.
recipe = "abutment"
title = "Abutment"
units = { force = "kN", length = "m" }

# The forces on the hinge, a case each. Or in their place: arch = "my-arch.toml"
forces = [{ A = 520, H = 1300 }, { A = 800, H = 900, surcharge = true }]

rail = 3.5                          # the rails' height above the hinge
depth = 6                           # of the base's outer edge under the rails
breadth = 3                         # across the bridge
unit_weights = { masonry = 19, earth = 16 }
surcharge = 17
allowable = { soil = 350, masonry = 1300 }
# joints = [{ outer = [-2.5, -0.5], inner = [-1, -2.5] }]   # further joints to examine
"""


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


def check_joint(key: str, keys: JointKeys, rail: float) -> None:
    outer, inner = complex(*keys.outer), complex(*keys.inner)
    if outer.imag > rail:
        raise ProblemError(f"{key}.outer", "is above the rails")
    if (outer.conjugate() * inner).imag <= 1e-9 * abs(outer * inner):
        raise ProblemError(
            key, "does not face the hinge at [0, 0]; `outer` is the edge on the earth's side, to the left"
        )
