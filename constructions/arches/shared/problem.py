"""The keys that all arches have."""

from typing import Annotated, ClassVar, Literal, TypeAlias

from msgspec import Meta, field

from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.loads import Loads
from graphic_statics.problems.schema import Keys, Pair, Positive, Problem

MOST_SEGMENTS = 2000

NotNegative: TypeAlias = Annotated[float, Meta(ge=0)]
Index: TypeAlias = Annotated[float, Meta(ge=0, multiple_of=1)]
LoadRatio: TypeAlias = Annotated[float, Meta(ge=1, le=50)]
Power: TypeAlias = Annotated[float, Meta(ge=0.01, le=20)]


class Axis(Keys, kw_only=True):
    points: Annotated[list[Pair], Meta(min_length=3, max_length=MOST_SEGMENTS + 1)] | None = None
    shape: Literal["parabola", "circle", "cosh", "quartic"] | None = None
    span: Positive | None = None
    rise: Positive | None = None
    segments: Annotated[float, Meta(ge=2, le=MOST_SEGMENTS, multiple_of=1)] | None = None
    load_ratio: LoadRatio | None = field(name="m", default=None)
    load_difference: float = 0.0
    right_height: float = 0.0
    improvement: float = 0.0


class Law(Keys, kw_only=True):
    """A section that grows from the crown after Burgdorfer's eq. 17."""

    crown: Positive
    springing: Positive | None = None
    ratio: Positive | None = field(name="n", default=None)
    power: Power = field(name="r", default=1.0)


class Temperature(Keys, kw_only=True):
    change: float = 0.0
    expansion: Positive
    range: NotNegative = 0.0


class AnyArch(Problem, kw_only=True):
    axis: Axis
    modulus: Positive | None = field(name="E", default=None)
    inertia: Positive | list[Positive] | Law | None = field(name="I", default=None)
    area: Positive | list[Positive] | None = field(name="A", default=None)
    depth: Positive | list[Positive] | Law | None = None
    width: Positive | list[Positive] = 1.0
    shear_ratio: NotNegative = 0.0
    loads: Loads = []
    dead_load: Positive | None = None
    temperature: Temperature | None = None
    shrinkage: float = 0.0
    spread: float = 0.0
    settlement: Pair = (0.0, 0.0)
    section_points: Annotated[list[Index], Meta(max_length=50)] = []

    has_fixed_springings: ClassVar[bool] = False
    measures = {
        "m": "axis depth width spread settlement deck other_depth similar_span girder bracing radius",
        "": "segments m load_difference n r plates",
        "m2": "A",
        "m4": "I",
        "kN": "tie wind lurch",
        "kN/m": "dead_load",
        "kN/m2": "E allowable_stress",
        "rad": "rotation",
        "=m/s": "speed",
    }


def check_needed(key: str, value: object, by: str) -> None:
    if value is None:
        raise ProblemError(key, f"is missing; `{by}` needs it")
