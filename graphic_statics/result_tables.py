"""Results as tables for a terminal, in the words that the recipe has for them."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import Any, TypeAlias

from graphic_statics.drafting.quantities import verbatim
from graphic_statics.drafting.results import Caption, Outcome
from graphic_statics.drafting.terms import plain_text
from graphic_statics.exports import flat_results
from graphic_statics.locale import _

_Name: TypeAlias = tuple[str, int]  # two sections may stand at one place, and keep a row each


class _Table:
    def __init__(self, head: str) -> None:
        self._head = head
        self._cells: dict[tuple[_Name, _Name], tuple[str, str]] = {}  # by row and column: value, unit

    def add(self, caption: Caption, entries: Iterable[tuple[str, str]]) -> None:
        rows, columns = _counted(caption.rows), _counted(caption.columns)
        if caption.runs_across:
            places = list(product(rows, columns))
        else:
            places = [(row, column) for column, row in product(columns, rows)]
        self._cells.update(zip(places, entries, strict=True))

    def text(self, words: Callable[[str], str]) -> str:
        """A unit goes in its column's heading, or beside each value where a column has several."""
        rows = dict.fromkeys(row for row, column in self._cells)
        units: dict[_Name, set[str]] = {}
        for (_row, column), (_value, unit) in self._cells.items():
            units.setdefault(column, set()).add(words(unit))
        lines = [[words(self._head)], *([words(name)] for name, count in rows)]
        for column, own in units.items():
            cells = [self._cells.get((row, column), ("", "")) for row in rows]
            heading = words(column[0])
            is_shared = len(own) == 1 and heading
            lines[0] += [", ".join(filter(None, [heading, *own]))] if is_shared else [heading, ""]
            for line, (value, unit) in zip(lines[1:], cells, strict=True):
                width = max(map(len, own))
                line += [words(value)] if is_shared else [words(value), words(unit).ljust(width)]
        return "\n".join(map(str.rstrip, aligned(lines if any(lines[0]) else lines[1:]).split("\n")))


def result_tables(outcomes: Iterable[Outcome], warnings: Sequence[str], fill_in: Callable[[str], str]) -> str:
    def words(text: str) -> str:
        return "".join(each if each.isprintable() else " " for each in plain_text(fill_in(text)))

    tables: dict[str, _Table] = {}
    for outcome in outcomes:
        for caption, entries in _captioned(outcome):
            if entries:
                tables.setdefault(caption.table, _Table(caption.head)).add(caption, entries)
    blocks = [f"{words(title)}\n{table.text(words)}".lstrip("\n") for title, table in tables.items()]
    return "\n\n".join([*blocks, *(_("Note: {warning}").format(warning=each) for each in warnings)])


def _captioned(outcome: Outcome) -> Iterator[tuple[Caption, list[tuple[str, str]]]]:
    """A result that its recipe has no words for goes by its key."""
    flat = [(name, _cell(value), unit) for name, value, unit in flat_results([outcome])]
    entries = [(value, unit) for name, value, unit in flat]
    if isinstance(outcome.caption, Caption):
        yield outcome.caption, entries
    elif outcome.caption and len(flat) == 1:
        yield Caption("", "", [outcome.caption], [""]), entries
    else:
        yield Caption("", "", [verbatim(name) for name, value, unit in flat], [""]), entries


def _counted(names: Sequence[str]) -> list[_Name]:
    seen: Counter[str] = Counter()
    counted = []
    for name in names:
        counted.append((name, seen[name]))
        seen[name] += 1
    return counted


def _cell(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float) else "" if value is None else verbatim(str(value))


def aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            [row[0].ljust(widths[0]), *(cell.rjust(w) for cell, w in zip(row[1:], widths[1:], strict=True))]
        )
        for row in rows
    )
