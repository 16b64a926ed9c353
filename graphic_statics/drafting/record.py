"""A finished construction as plain data, and replaying it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import msgspec
from msgspec import Struct

from graphic_statics.drafting.quantities import restored
from graphic_statics.drafting.sheets import Figure, Reading, Result, Sheet, Stage
from graphic_statics.drafting.steps import Step, perform
from graphic_statics.geometry import projective

FORMAT = 1


class Contents(Struct, kw_only=True):
    format: int = FORMAT
    steps: list[Step]
    names: dict[str, int]
    orders: list[tuple[int, int, float]]
    stages: list[Stage]
    figures: dict[str, Figure]
    sheets: list[Sheet]
    readings: list[Reading]
    results: list[Result]


def gather_results(results: Iterable[Result], value_of: Callable[[int, Result], Any]) -> dict[str, Any]:
    """The results as nested tables."""
    tree: dict[str, Any] = {}
    for result in results:
        *parents, leaf = map(restored, result.key.split("."))
        table = tree
        for parent in parents:
            table = table.setdefault(parent, {})
        if result.lines:
            table[leaf] = [[value_of(step, result) for step in line] for line in result.lines]
        elif isinstance(result.steps, list):
            table[leaf] = [value_of(step, result) for step in result.steps]
        else:
            table[leaf] = result.steps if isinstance(result.steps, str) else value_of(result.steps, result)
    return tree


def replay_values(contents: Contents, replaced: Mapping[int, Any]) -> list[Any]:
    values: list[Any] = []
    for index, step in enumerate(contents.steps):
        values.append(replaced[index] if index in replaced else perform(step, values))
    return values


class Replay:
    """The outcome of a replay. `replay[name]` is a named number, or a named point as (x, y)."""

    def __init__(self, contents: Contents, values: Sequence[Any]) -> None:
        self._names, self._values = contents.names, values
        self.results: dict[str, Any] = gather_results(contents.results, lambda step, _: values[step])

    def __getitem__(self, name: str) -> Any:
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

        Any number may be a numpy array; what depends on it is then an array too.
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
        return Replay(self._contents, values)

    def _replacement(self, name: str, value: Any) -> tuple[int, Any]:
        if name not in self._contents.names:
            raise KeyError(f"no given, choice or point is named {name!r}")
        index = self._contents.names[name]
        if self._contents.steps[index][0] in ("given", "choice"):
            return index, _scalar(value)
        x, y = value
        return index, projective.point(_scalar(x), _scalar(y))

    def to_json(self) -> str:
        return msgspec.json.encode(self._contents).decode()

    @classmethod
    def from_json(cls, text: str | bytes) -> "Record":
        try:
            contents = msgspec.json.decode(text, type=Contents)
            if contents.format != FORMAT:
                raise ValueError(f"it has format {contents.format}, and this release reads {FORMAT}")
            record = cls(contents)
            record.replay()
        except (msgspec.MsgspecError, ValueError, LookupError, TypeError, RecursionError) as error:
            raise ValueError(f"not a usable record: {error}") from None
        return record


def _scalar(value: Any) -> Any:
    if isinstance(value, int | float):
        return float(value)
    import numpy

    return numpy.asarray(value, dtype=float)
