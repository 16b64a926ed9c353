"""Results as tables for a terminal."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any


def result_tables(results: Mapping[str, Any], units: Mapping[str, str]) -> str:
    """Single values get a line each. Neighbouring lists of one length stand side by side."""
    blocks = []
    for (_, shape), group in groupby(_leaves(results), key=_kind):
        entries = [(f"{key} [{units[key]}]" if units.get(key) else key, value) for key, value in group]
        if shape is None:
            blocks.append(aligned([[name, _cell(value)] for name, value in entries]))
        elif shape == "matrix":
            for name, lines in entries:
                rows = [[str(n), *map(_cell, cells)] for n, cells in enumerate(zip(*lines, strict=True))]
                blocks.append(f"{name}\n" + aligned([["", *(f"[{n}]" for n in range(len(lines)))], *rows]))
        elif shape:
            columns = zip(*(value for _, value in entries), strict=True)
            rows = [[str(n), *map(_cell, cells)] for n, cells in enumerate(columns)]
            blocks.append(aligned([["", *(name for name, _ in entries)], *rows]))
    return "\n\n".join(blocks)


def _leaves(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _leaves(value, f"{prefix}{key}.")
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            for index, each in enumerate(value):
                yield from _leaves(each, f"{prefix}{key}[{index}].")
        else:
            yield prefix + key, value


def _kind(entry: tuple[str, Any]) -> tuple[str, int | str | None]:
    key, value = entry
    if not isinstance(value, list):
        return "", None
    return key.rpartition(".")[0], "matrix" if value and isinstance(value[0], list) else len(value)


def _cell(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            [row[0].ljust(widths[0]), *(cell.rjust(w) for cell, w in zip(row[1:], widths[1:], strict=True))]
        )
        for row in rows
    )
