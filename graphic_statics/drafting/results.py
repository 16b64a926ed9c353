"""The results: their keys for programs, and their places in tables for people."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.quantities import restored


class Caption(Struct):
    """Where a result's numbers stand. Results with one `table` share it."""

    table: str
    head: str  # over the names of the rows
    rows: list[str]
    columns: list[str]
    runs_across: bool = False  # its numbers fill a row before the next, and not a column


class Listing:
    """A table, and what the entries of a list of results are called: supports, bars or components."""

    def __init__(self, title: str, head: str, entries: Sequence[str]) -> None:
        self._title, self._head, self._entries = title, head, list(entries)

    def column(self, heading: str) -> Caption:
        return self.columns([heading])

    def columns(self, headings: Sequence[str]) -> Caption:
        """For a list of lists, each of which has the entries down a column."""
        return Caption(self._title, self._head, self._entries, list(headings))

    def row(self, name: str) -> Caption:
        return self.rows([name])

    def rows(self, names: Sequence[str]) -> Caption:
        """For a list of lists, each of which has the entries across a row."""
        return Caption(self._title, self._head, list(names), self._entries, runs_across=True)


class Result(Struct):
    """One entry of the results: a step, a list of steps, or a word."""

    key: str  # dotted, as in "sections.M"
    steps: int | list[int] | str
    unit: str = ""  # or one for each entry of a list, as in "kN, kN, kNm"
    size: float = 0.0  # how large such values are in this problem, to tell zero from rounding
    lines: list[list[int]] = []  # in place of `steps`, for a list of lists
    caption: Caption | str = ""  # a phrase will do for a single value

    def read(self, value_of: Callable[[int], Any]) -> Any:
        if self.lines:
            return [[value_of(step) for step in line] for line in self.lines]
        if isinstance(self.steps, list):
            return [value_of(step) for step in self.steps]
        return self.steps if isinstance(self.steps, str) else value_of(self.steps)

    def numbers(self) -> list[int]:
        if self.lines:
            return [step for line in self.lines for step in line]
        return (
            [] if isinstance(self.steps, str) else [self.steps] if isinstance(self.steps, int) else self.steps
        )


class Outcome(Struct):
    """A result with its plain values."""

    key: str
    value: Any
    unit: str = ""
    caption: Caption | str = ""


_LISTED = re.compile(r"(\w+)\[(\d+)\]")


def gather_results(outcomes: Iterable[Outcome]) -> dict[str, Any]:
    """The results as nested tables. A key such as "lines[0].areas" makes a list of tables."""
    tree: dict[str, Any] = {}
    for outcome in outcomes:
        *parents, leaf = outcome.key.split(".")
        table = tree
        for parent in parents:
            if listed := _LISTED.fullmatch(parent):
                tables, index = table.setdefault(listed[1], []), int(listed[2])
                tables += [{} for _ in range(len(tables), index + 1)]
                table = tables[index]
            else:
                table = table.setdefault(restored(parent), {})
        table[restored(leaf)] = outcome.value
    return tree
