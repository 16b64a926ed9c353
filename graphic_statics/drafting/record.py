"""A finished construction as plain data, and replaying it."""

from collections.abc import Mapping, Sequence, Set
from functools import cached_property
from typing import Any

import msgspec
from msgspec import Struct

from graphic_statics.drafting.exercises import Exercise
from graphic_statics.drafting.results import Outcome, Result, gather_results
from graphic_statics.drafting.sheets import Figure, Reading, Sheet
from graphic_statics.drafting.stages import RecordedStage
from graphic_statics.drafting.staleness import stale_steps
from graphic_statics.drafting.steps import Step, perform
from graphic_statics.geometry import projective

FORMAT = 2


class Contents(Struct, kw_only=True):
    format: int = FORMAT
    steps: list[Step]
    names: dict[str, int]
    orders: list[tuple[int, int, float]]
    formulas: dict[str, list[int]] = {}
    stages: list[RecordedStage]
    figures: dict[str, Figure]
    sheets: list[Sheet]
    readings: list[Reading]
    results: list[Result]
    exercises: list[Exercise] = []


def migrated(stored: Any) -> Any:
    """A record's plain data, from format 1 or the present one, in the present one."""
    if stored["format"] == 1:
        stored["format"] = FORMAT
        for stage in stored["stages"]:
            stage["do"] = stage.pop("text")
        for sheet in stored["sheets"]:
            sheet["remarks"] = sheet.pop("checks") + sheet["remarks"]  # they were only words
    if stored["format"] != FORMAT:
        raise ValueError(f"it has format {stored['format']}, and this release reads up to {FORMAT}")
    return stored


def replay_values(contents: Contents, replaced: Mapping[int, Any]) -> list[Any]:
    values: list[Any] = []
    for index, step in enumerate(contents.steps):
        values.append(replaced[index] if index in replaced else perform(step, values))
    return values


class Replay:
    """The outcome of a replay. `replay[name]` is a named number, or a named point as (x, y)."""

    def __init__(self, contents: Contents, values: Sequence[Any], stale: Set[int]) -> None:
        self._names, self._values, self._stale = contents.names, values, stale
        self.results: dict[str, Any] = gather_results(
            Outcome(result.key, result.read(values.__getitem__))
            for result in contents.results
            if stale.isdisjoint(result.numbers())
        )

    def __getitem__(self, name: str) -> Any:
        if self._names[name] in self._stale:
            raise ValueError(f"a replay cannot follow these changes to {name!r}; solve the changed problem")
        value = self._values[self._names[name]]
        return projective.cartesian(value) if isinstance(value, tuple) else value


class Record:
    """Every step of a construction, to be stored or replayed."""

    def __init__(self, contents: Contents) -> None:
        self._contents = contents

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and self._contents == other._contents

    @property
    def givens(self) -> dict[str, float]:
        """The problem's numbers, by their keys."""
        return self._named("given")

    @property
    def choices(self) -> dict[str, float]:
        """The free choices, such as poles, which no result depends on."""
        return self._named("choice")

    @property
    def points(self) -> list[str]:
        """The names of the points, in the order of construction."""
        names = self._contents.names
        return sorted(names.keys() - self.givens.keys() - self.choices.keys(), key=lambda n: (names[n], n))

    def _named(self, kind: str) -> dict[str, float]:
        steps = self._contents.steps
        return {name: steps[i][1] for name, i in self._contents.names.items() if steps[i][0] == kind}

    def replay(self, changes: Mapping[str, Any] | None = None) -> Replay:
        """Perform the steps again, with other givens or choices, or with points moved to (x, y).

        Any number may be a numpy array; what depends on it is then an array too. A result that
        was worked out outside the record, from numbers that have now changed, is left out.
        """
        replaced = dict(self._replacement(name, value) for name, value in (changes or {}).items())
        try:
            values = replay_values(self._contents, replaced)
        except ArithmeticError:
            raise ValueError("with these changes the construction cannot be drawn") from None
        for low, high, slack in self._contents.orders:
            broken = values[low] > values[high] + slack
            if broken if isinstance(broken, bool) else broken.any():
                named = [name for name, step in self._contents.names.items() if step in (low, high)]
                raise ValueError(
                    f"these changes alter the arrangement that was drawn ({', '.join(named) or 'its kind'});"
                    " solve the changed problem instead"
                )
        recorded = self._recorded_values if replaced else None
        stale = stale_steps(self._contents.steps, recorded, values) if recorded else set()
        return Replay(self._contents, values, stale)

    @cached_property
    def _recorded_values(self) -> list[Any] | None:
        """Needed only if something can go stale."""
        can_go_stale = any(step[0] == "premises" for step in self._contents.steps)
        return replay_values(self._contents, {}) if can_go_stale else None

    def _replacement(self, name: str, value: Any) -> tuple[int, Any]:
        if name not in self._contents.names:
            raise KeyError(f"no given, choice or point is named {name!r}")
        index = self._contents.names[name]
        if self._contents.steps[index][0] in ("given", "choice"):
            return index, _scalar(value)
        x, y = value
        return index, projective.point(_scalar(x), _scalar(y))

    def to_json(self) -> str:
        return msgspec.json.encode(self._contents, enc_hook=str).decode()

    @classmethod
    def from_json(cls, text: str | bytes) -> "Record":
        try:
            record = cls(msgspec.convert(migrated(msgspec.json.decode(text)), Contents, str_keys=True))
            record.replay()
        except (
            msgspec.MsgspecError,
            ValueError,
            LookupError,
            TypeError,
            AttributeError,
            RecursionError,
        ) as error:
            raise ValueError(f"not a usable record: {error}") from None
        return record


def _scalar(value: Any) -> Any:
    if isinstance(value, int | float):
        return float(value)
    import numpy

    return numpy.asarray(value, dtype=float)
