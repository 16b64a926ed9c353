"""A trussed suspension bridge as a problem file gives it."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, field

from constructions.suspension_bridges.shared.layout import AnyBridge
from graphic_statics.problems.schema import Keys, Pair, Positive

MOST_PANELS = 120
System: TypeAlias = Literal[
    "stiffened", "hanging", "garland", "fish-belly", "arch-stiffened", "lauter", "rieppel", "koechlin"
]
TrussedPlate: TypeAlias = Literal[
    "unit states", "redundant lines", "bar lines", "reaction lines", "cremona", "erection", "moments"
]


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
