"""A trussed suspension bridge as a problem file gives it."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, field

from constructions.suspension_bridges.shared.layout import AnyBridge
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Keys, Pair, Positive

MOST_PANELS = 120
System: TypeAlias = Literal[
    "stiffened", "hanging", "garland", "fish-belly", "arch-stiffened", "lauter", "rieppel", "koechlin"
]
TrussedPlate: TypeAlias = Literal[
    "unit states", "redundant lines", "bar lines", "reaction lines", "cremona", "erection", "moments"
]

STARTER = """\
# x runs from the left end. Loads are positive downward, and bar forces in tension.
recipe = "suspension-truss"
title = "Cable over a stiffening truss"
units = { force = "kN", length = "m" }

# Or hanging, garland, fish-belly, arch-stiffened, lauter, rieppel, koechlin.
system = "stiffened"
spans = [80]
panels = 8
sag = 9
saddles = 11
depth = 3.5
backstays = [{ length = 20, angle = 30 }, { length = 20, angle = 30 }]
EA = { chord = 2e6, web = 1e6, cable = 3e6 }
loads = [{ from = 0, to = 40, w = 20 }]

# hinges = [40]
# sections = [20]                  # the lines of the bars in the panel to its right
# live = { w = 20 }
# plates = "all"
"""

_HANGING = ("hanging", "garland", "fish-belly")
# The keys that only some systems take.
_TAKEN_BY = {
    "hinges": ("stiffened", *_HANGING, "koechlin"),
    "backstays": ("stiffened", *_HANGING, "arch-stiffened", "lauter"),
    "depth": ("stiffened", "garland", "arch-stiffened", "lauter", "rieppel", "koechlin"),
    "rise": ("arch-stiffened",),
    "chain_sag": ("lauter",),
    "dead_load": ("rieppel",),
    "chord_inertias": ("koechlin",),
}


class Stiffnesses(Keys, kw_only=True):
    """EA. What has none does not stretch."""

    chord: Positive
    web: Positive | None = None
    cable: Positive | None = None
    hanger: Positive | None = None
    tie: Positive | None = None


class TrussedProblem(AnyBridge, kw_only=True):
    system: System
    depth: Positive | None = None
    stiffness: Stiffnesses | None = field(name="EA", default=None)
    rise: Positive | None = None
    chain_sag: Positive | None = None
    dead_load: Positive | None = None
    chord_inertias: Pair | None = None
    plates: Literal["all"] | Annotated[list[TrussedPlate], Meta(min_length=1)] | None = None


def check_keys(problem: TrussedProblem) -> None:
    for key, systems in _TAKEN_BY.items():
        if getattr(problem, key) and problem.system not in systems:
            raise ProblemError(key, f'does not belong to the system "{problem.system}"; leave it out')
    if problem.girder != "simple" and problem.system != "stiffened":
        raise ProblemError("girder", 'only the system "stiffened" has a choice of girder; leave it out')
    if problem.chord_inertias and min(problem.chord_inertias) <= 0:
        raise ProblemError("chord_inertias", "must both be greater than 0")
