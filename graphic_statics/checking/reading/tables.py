"""Reading a table of measured points or results, as people fill it in."""

import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import TypeVar

from graphic_statics.checking.reading.drawn import Drawn
from graphic_statics.checking.reading.table_files import Tab
from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.typed_numbers import MILLIMETRES, parse_unit
from graphic_statics.teaching.assignment import Answer
from graphic_statics.teaching.worksheet import Worksheet

Measured = TypeVar("Measured", float, complex)

_LENGTH_UNIT = re.compile(r"(?<![a-z])(mm|cm|dm|m|inch|in)\W*$")
_NUMBER = re.compile(r"([+-]?\s?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d{1,3})?)\s*([^\d\s.,][^,]{0,24})?")
_SIGNS = str.maketrans("′’‘`´°−–—", "'''''o---") | str.maketrans(dict.fromkeys('"”“', "''"))
_SENSES = {
    1: re.compile(r"\s*(\(?\b(tension|tensile|zug)\b\)?|\(T\)|(?<=\w) T)$", re.IGNORECASE),
    -1: re.compile(r"\s*\(?\b(compression|compressive|druck|C)\b\)?$", re.IGNORECASE),
}


def plain_name(name: str) -> str:
    """S′₁, S'_1 and "S' 1" are all S'1."""
    text = unicodedata.normalize("NFKC", name.translate(_SIGNS)).translate(_SIGNS).replace("Ω", "pole")
    return re.sub(r"(\d+)('+)$", r"\2\1", re.sub(r"[^\w']|_", "", text))


def read_tabs(tabs: Sequence[Tab], sheet: Worksheet) -> Drawn:
    drawn = Drawn()
    for tab in tabs:
        _TabReader(tab, sheet, drawn).read()
    return drawn


class _TabReader:
    def __init__(self, tab: Tab, sheet: Worksheet, drawn: Drawn) -> None:
        assignment = sheet.assignment
        self.tab, self.drawn = tab, drawn
        self.answers = {each.name: each for each in (*assignment.readings, *assignment.unmeasured)}
        self.results = _Names("result", {key: each.label for key, each in self.answers.items()})
        labels = {key: key for key in assignment.named} | {task.name: task.label for task in assignment.tasks}
        self.points = _Names("point", labels)
        headings = {head: _text(tab.rows[tab.head][index]) for head, index in tab.columns.items()}
        self.millimetres = {head: _millimetres_per_unit(headings.get(head, "")) or 1.0 for head in "xy"}
        self.usual_unit = re.sub(r"^\w+\W*(in\s)?|[\])]$", "", headings.get("value", ""))

    def read(self) -> None:
        tab, headings = self.tab, self.tab.rows[self.tab.head]
        for number, row in enumerate(tab.rows[tab.head + 1 :], tab.head + 2):
            key = f'tab "{shortened(tab.name)}", row {number}' if tab.name else f"row {number}"
            texts = {head: _text(row[index]) for head, index in tab.columns.items() if index < len(row)}
            cells = {head: text for head, text in texts.items() if text.strip("-")}
            if cells.keys() <= {"name", "unit"} or row == headings or str(row[0]).lstrip().startswith("#"):
                continue
            if number == tab.head + 2 and _is_row_of_units(cells):
                self._take_units(cells, key)
            elif any(str(cell).strip() for cell in row[len(headings) :]):
                raise ProblemError(
                    key, "has more cells than headings; put numbers with a decimal comma in quotes"
                )
            elif "name" not in cells:
                raise ProblemError(key, "has numbers but no name")
            elif "x" in cells or "y" in cells:
                self._read_point(cells, key)
            else:
                self._read_result(cells, key)

    def _take_units(self, cells: Mapping[str, str], key: str) -> None:
        """From a row such as ",[cm],[cm]"."""
        self.usual_unit = cells.get("value", self.usual_unit).strip("[]()")
        for head in cells.keys() & {"x", "y"}:
            if unit := _millimetres_per_unit(cells[head]):
                self.millimetres[head] = unit
            elif any(map(str.isalpha, cells[head])):
                cause = f'"{shortened(cells[head])}" is not a unit for points; write mm, cm, m or in'
                raise ProblemError(key, cause)

    def _read_point(self, cells: Mapping[str, str], key: str) -> None:
        name = self.points.key_of(cells["name"], key)
        of_the_row = _millimetres_per_unit(cells.get("unit", ""))
        x, y = (
            _length(cells.get(head, ""), f"{key}, {head}", of_the_row or self.millimetres[head])
            for head in "xy"
        )
        _enter(self.drawn.places, name, complex(x, y), key, cells["name"])

    def _read_result(self, cells: Mapping[str, str], key: str) -> None:
        answer = self.answers[self.results.key_of(cells["name"], key)]
        text, sense = _without_sense(cells["value"])
        value, unit = _number(text, f"{key}, value", "number", 1e30)
        if unit := unit or cells.get("unit", ""):
            size = _size_of(unit, answer)
            if size is None:
                cause = f'"{shortened(unit)}" is no unit for {answer.label}; write {answer.unit or "none"}'
                raise ProblemError(f"{key}, value", cause)
        else:
            # By its key a result is in the problem's units, and by its label in those beside its box.
            is_by_key = plain_name(cells["name"]).casefold() == plain_name(answer.name).casefold()
            size = _size_of(self.usual_unit, answer) or (answer.factor if is_by_key else 1.0)
        value = (sense * abs(value) if sense else value) * size / answer.factor
        _enter(self.drawn.results, answer.name, value, key, cells["name"])


class _Names:
    """By label and by key. Case counts only where two differ by nothing else."""

    def __init__(self, kind: str, labels: Mapping[str, str]) -> None:
        self._kind, self._labels = kind, labels
        turned = {plain_name("–".join(label.split("–")[::-1])): key for key, label in labels.items()}
        exact = turned | {plain_name(label): key for key, label in labels.items()}
        exact |= {plain_name(key): key for key in labels}
        folded = [each.casefold() for each in exact]
        self._keys = {
            each.casefold(): key for each, key in exact.items() if folded.count(each.casefold()) == 1
        }
        self._keys |= exact

    def key_of(self, written: str, row: str) -> str:
        if key := self._keys.get(plain_name(written)) or self._keys.get(plain_name(written).casefold()):
            return key
        advice = suggestion(written, self._labels.values())
        raise ProblemError(row, f'the worksheet has no {self._kind} "{shortened(written)}"; {advice}')


def _text(cell: object) -> str:
    text = f"{cell:.12g}" if isinstance(cell, float) else str(cell)
    return unicodedata.normalize("NFKC", text.translate(_SIGNS | {ord("°"): "°"})).strip()


def _enter(found: dict[str, Measured], name: str, measured: Measured, key: str, written: str) -> None:
    if found.setdefault(name, measured) != measured:
        raise ProblemError(key, f"{shortened(written)} stands twice, with different numbers; keep one")


def _is_row_of_units(cells: Mapping[str, str]) -> bool:
    is_unnamed = plain_name(cells.get("name", "")).lower() in ("", "unit", "units")
    return is_unnamed and not re.search(r"\d", "".join(cells.values()))


def _millimetres_per_unit(heading: str) -> float | None:
    unit = _LENGTH_UNIT.search(heading.lower())
    return MILLIMETRES[unit[1].removesuffix("ch")] if unit else None


def _number(text: str, key: str, kind: str, largest: float) -> tuple[float, str]:
    """With the unit that follows it."""
    found = _NUMBER.fullmatch(text.lstrip("'"))
    if not found:
        raise ProblemError(key, f'"{shortened(text)}" is not a {kind}')
    value = float(found[1].replace(",", ".").replace(" ", ""))
    if not math.isfinite(value) or abs(value) > largest:
        raise ProblemError(key, "is far too large")
    return value, found[2] or ""


def _length(text: str, key: str, millimetres: float) -> float:
    value, unit = _number(text, key, "length", 1e5)
    if unit and unit.lower().removesuffix("ch") not in MILLIMETRES:
        raise ProblemError(key, f'"{shortened(text)}" is not a length')
    return value * (MILLIMETRES[unit.lower().removesuffix("ch")] if unit else millimetres)


def _without_sense(text: str) -> tuple[str, int]:
    """A bar's force may have a word in place of its sign."""
    for sense, pattern in _SENSES.items():
        found = pattern.search(text)
        is_tonnes = found and found[0] in (" T", " t") and text[found.start() - 1].isdigit()
        if found and not is_tonnes and "°" not in text:
            return text[: found.start()], sense
    return text, 0


def _size_of(unit: str, answer: Answer) -> float | None:
    """In the units of the answer's box, if it is of their kind."""
    if not unit:
        return None
    if unit == answer.unit:
        return 1.0
    try:
        (size, powers), (wanted_size, wanted) = (parse_unit(_text(each)) for each in (unit, answer.unit))
    except ValueError:
        return None
    return size / wanted_size if powers == wanted else None
