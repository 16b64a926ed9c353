"""Loads as a problem file gives them."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Annotated, TypeAlias

from msgspec import Meta, field

from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Keys, Pair

MOST_OVERLAPPING = 20
SAME_PLACE = 1e-10  # of the structure's length


class Load(Keys, kw_only=True):
    x: float | None = None
    force: float | None = field(name="P", default=None)
    couple: float | None = field(name="M", default=None)
    thrust: float | None = field(name="T", default=None)
    start: float | None = field(name="from", default=None)
    end: float | None = field(name="to", default=None)
    intensity: float | Pair | None = field(name="w", default=None)


Loads: TypeAlias = Annotated[list[Load], Meta(max_length=5000)]


class Extent:
    """The stretch of x that a structure covers."""

    def __init__(self, structure: str, start: float, end: float) -> None:
        self.structure, self.start, self.end = structure, start, end
        self.tolerance = SAME_PLACE * (end - start)

    def check(self, key: str, x: float) -> None:
        if not self.start - self.tolerance <= x <= self.end + self.tolerance:
            reach = f"{self.start:.12g} to {self.end:.12g}"
            raise ProblemError(key, f"{x:.12g} is off the {self.structure}, which runs from x = {reach}")


def check_loads(loads: Sequence[Load], extent: Extent, horizontal: bool = False) -> None:
    ends: list[tuple[float, int]] = []
    for index, load in enumerate(loads):
        key = f"loads[{index}]"
        if load.thrust is not None and not horizontal:
            raise ProblemError(f"{key}.T", f"a {extent.structure} takes no horizontal load; leave it out")
        has_size = load.force is not None or load.couple is not None or load.thrust is not None
        has_point = has_size or load.x is not None
        has_spread = load.start is not None or load.end is not None or load.intensity is not None
        if not has_spread and load.x is not None and has_size:
            extent.check(f"{key}.x", load.x)
        elif not has_point and load.start is not None and load.end is not None and load.intensity is not None:
            extent.check(f"{key}.from", load.start)
            extent.check(f"{key}.to", load.end)
            if load.end - load.start <= 4 * extent.tolerance:
                raise ProblemError(f"{key}.to", f"must be greater than `from`, which is {load.start:.12g}")
            ends += [(load.start, 1), (load.end, -1)]
        else:
            raise ProblemError(key, f"{_what_is_amiss(load)}; write {{x, P}}, {{x, M}} or {{from, to, w}}")
    if max(accumulate(change for _, change in sorted(ends)), default=0) > MOST_OVERLAPPING:
        cause = f"more distributed loads overlap than the limit of {MOST_OVERLAPPING}; add some together"
        raise ProblemError("loads", cause)


def _what_is_amiss(load: Load) -> str:
    keys = zip(load.__struct_fields__, load.__struct_encode_fields__, strict=True)
    written = [key for attribute, key in keys if getattr(load, attribute) is not None]
    return f"{{{', '.join(written)}}} is not a load"
