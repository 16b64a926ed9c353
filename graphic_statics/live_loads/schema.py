"""A train of axles as a problem file gives it."""

from itertools import accumulate
from typing import Annotated

from msgspec import Meta, field

from graphic_statics.problems.schema import Keys, Positive, one_or_each


class Train(Keys, kw_only=True):
    axles: Annotated[list[Positive], Meta(min_length=1, max_length=100)]
    spacings: Positive | list[Positive] = []

    def distances(self, key: str) -> list[float]:
        """Of each axle behind the first. `key` is the train's own, for a refusal."""
        gaps = one_or_each(f"{key}.spacings", self.spacings, len(self.axles) - 1, "gap between axles")
        return list(accumulate(gaps, initial=0.0))


class LiveLoad(Keys, kw_only=True):
    intensity: Annotated[float, Meta(ge=0)] = field(name="w", default=0.0)
    train: Train | None = None
