"""A cable over a plate girder, as a problem file gives it."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, field

from constructions.suspension_bridges.shared.layout import AnyBridge
from graphic_statics.problems.schema import Keys, Positive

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
