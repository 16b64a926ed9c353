"""The laws of axis and section that a problem file wants the tables for."""

from typing import Annotated, Literal

from msgspec import Meta, field

from constructions.arches.shared.problem import LoadRatio, Power
from graphic_statics.problems.schema import Problem

STARTER = """\
# Burgdorfer's tables for a symmetric one-hinged arch, at the twelfth points of a half.
recipe = "arch-tables"
m = 3.5                 # the dead load at the springing over that at the crown
n = [1, 0.5, 0.3, 0.2]  # I at the crown over I·cos φ at the springing; one or several
r = 1                   # how I grows between them: 1 after Straßner, 2 after Ritter
# plates = "all"        # with the charts for other m and r
"""

Ratio = Annotated[float, Meta(ge=0.001, le=10)]
TablePlate = Literal[
    "axis", "lines", "moments", "thrust unit", "lift unit", "crown lift", "axis shapes", "improvement"
]


class TablesProblem(Problem, kw_only=True):
    load_ratio: LoadRatio = field(name="m", default=1.0)
    ratios: Ratio | Annotated[list[Ratio], Meta(min_length=1, max_length=10)] = field(name="n", default=1.0)
    power: Power = field(name="r", default=1.0)
    plates: Literal["all"] | Annotated[list[TablePlate], Meta(min_length=1)] = field(
        default_factory=lambda: ["axis", "lines", "moments"]
    )
