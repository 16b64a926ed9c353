"""A different problem for each student, from the ranges in `worksheet.vary`."""

import math
import random
import re
from collections.abc import Callable, Iterator
from copy import deepcopy
from typing import Any

from graphic_statics.drafting.quantities import round_up, tidy
from graphic_statics.problems.errors import ProblemError, shortened
from graphic_statics.teaching.setting import Setting

_TRIES = 60  # problems in a row that are refused or awkward


def _holder(data: Any, key: str) -> tuple[Any, Any]:
    """The table or list that has the number under a key, and its place there."""
    holder, place = None, None
    for name, index in re.findall(r"([^.\[\]]+)|\[(\d+)\]", key):
        holder, place = data, name or int(index)
        try:
            data = holder[place]
        except (LookupError, TypeError):
            data = None
    if not isinstance(data, float):
        raise ProblemError(
            f"worksheet.vary.{shortened(key)}",
            'names no number of the problem; write a key such as "loads[0].P", in quotes',
        )
    return holder, place


def _grid(key: str, limits: list[float]) -> tuple[float, float, int]:
    low, high, step = (*limits, round_up((limits[1] - limits[0]) / 20, (1, 2, 5)))[:3]
    if high <= low or step <= 0:
        raise ProblemError(
            f"worksheet.vary.{shortened(key)}", "write [least, greatest] or [least, greatest, step]"
        )
    return low, step, math.floor((high - low) / step + 1e-9) + 1


def variants(
    data: dict[str, Any], first: Setting, seed: int, make: Callable[[dict[str, Any]], Setting]
) -> Iterator[tuple[dict[str, float], dict[str, Any], Setting]]:
    """Each one's varied numbers, problem and setting. None is much more awkward than the `first`."""
    ranges = first.problem.worksheet.vary
    if not ranges:
        raise ProblemError(
            "worksheet.vary", 'is missing; variants need ranges, such as vary = { "loads[0].P" = [20, 60] }'
        )
    grids = {key: _grid(key, limits) for key, limits in ranges.items()}
    rng, seen, possible = (
        random.Random(seed),
        set[tuple[float, ...]](),
        math.prod(count for _, _, count in grids.values()),
    )
    made, failures, cause = 0, 0, ""
    while len(seen) < possible and failures < _TRIES:
        numbers = {
            key: tidy(low + step * int(rng.random() * count), step)
            for key, (low, step, count) in grids.items()
        }
        if tuple(numbers.values()) in seen:
            continue
        seen.add(tuple(numbers.values()))
        varied = deepcopy(data)
        for key, number in numbers.items():
            holder, place = _holder(varied, key)
            holder[place] = number
        failures += 1
        try:
            setting = make(varied)
        except ProblemError as error:
            cause = f" (one was refused for {error.key}: {error.cause})"
            continue
        if setting.assignment.awkwardness <= max(1.0, 1.2 * first.assignment.awkwardness):
            made, failures = made + 1, 0
            yield numbers, varied, setting
    raise ProblemError(
        "worksheet.vary",
        f"gives only {made} different problems that draw well{cause}; write wider ranges or finer steps",
    )
