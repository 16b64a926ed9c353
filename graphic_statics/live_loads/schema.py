"""The key `live`, as a problem file gives it for any structure."""

from itertools import accumulate
from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, field

from graphic_statics.problems.schema import Keys, Positive, one_or_each

_NotNegative: TypeAlias = Annotated[float, Meta(ge=0)]


class Train(Keys, kw_only=True):
    axles: Annotated[list[Positive], Meta(min_length=1, max_length=100)]
    spacings: Positive | list[Positive] = []

    def distances(self) -> list[float]:
        """Of each axle behind the first."""
        gaps = one_or_each("live.train.spacings", self.spacings, len(self.axles) - 1, "gap between axles")
        return list(accumulate(gaps, initial=0.0))


class LiveLoad(Keys, kw_only=True):
    intensity: _NotNegative = field(name="w", default=0.0)
    pattern: Literal["spans", "divides"] | None = None
    force: _NotNegative = field(name="P", default=0.0)
    train: Literal["prussian"] | Train | None = None
    share: _NotNegative | list[_NotNegative] = 1.0
    braking: Annotated[float, Meta(ge=0, le=1)] = 0.0

    @property
    def has_load(self) -> bool:
        return bool(self.intensity or self.force or self.train)
