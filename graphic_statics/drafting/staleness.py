"""Which steps a replay cannot follow, because they rest on values worked out for other premises."""

from collections.abc import Sequence
from typing import Any

from graphic_statics.drafting.steps import Step, inputs_of
from graphic_statics.geometry.projective import cartesian

_ROUNDING = 1e-9


def stale_steps(steps: Sequence[Step], recorded: Sequence[Any], replayed: Sequence[Any]) -> set[int]:
    stale: set[int] = set()
    for index, step in enumerate(steps):
        if step[0] == "premises" and _have_changed(steps, step[1], recorded, replayed):
            stale.add(index)
        if stale and not stale.isdisjoint(inputs_of(step)):
            stale.add(index)
    return stale


def _have_changed(
    steps: Sequence[Step], premises: Sequence[int], recorded: Sequence[Any], replayed: Sequence[Any]
) -> bool:
    """Another pole changes the last digits of what is measured, and that does not count."""
    measured = [index for index in premises if steps[index][0] != "given"]
    size = max((abs(each) for index in measured for each in _coordinates(recorded[index])), default=0.0)
    for index in premises:
        slack = 0.0 if steps[index][0] == "given" else _ROUNDING * size
        for old, new in zip(_coordinates(recorded[index]), _coordinates(replayed[index]), strict=True):
            differs = abs(new - old) > slack
            if differs if isinstance(differs, bool) else differs.any():
                return True
    return False


def _coordinates(value: Any) -> tuple[Any, ...]:
    return cartesian(value) if isinstance(value, tuple) else (value,)
