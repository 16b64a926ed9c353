"""A table of measured points or results, as spreadsheets save it."""

import csv
import io
import math
import re
import unicodedata
import zipfile
from collections.abc import Mapping

from graphic_statics.problems.errors import ProblemError, needing, shortened, suggestion
from graphic_statics.problems.reading import decoded
from graphic_statics.problems.typed_numbers import MILLIMETRES

MOST_BYTES, MOST_UNPACKED, MOST_ROWS = 1_000_000, 20_000_000, 2000
_HEADS = {
    "name": ("name", "names", "point", "points", "label", "punkt", "result", "quantity"),
    "x": ("x",),
    "y": ("y",),
    "value": ("value", "values", "wert", "measured"),
}
_UNIT = re.compile(r"(?<![a-z])(mm|cm|dm|m|inch|in)\W*$")
_SIGNS = str.maketrans(
    {
        "′": "'",
        "’": "'",
        "‘": "'",
        "`": "'",
        "´": "'",
        '"': "''",
        "”": "''",
        "“": "''",
        "°": "o",
        "−": "-",
        "–": "-",
    }
)
Rows = list[list[object]]


def plain_name(name: str) -> str:
    """S′₁, S'_1 and "S' 1" are all S'1."""
    text = unicodedata.normalize("NFKC", name.translate(_SIGNS)).translate(_SIGNS).replace("Ω", "pole")
    return re.sub(r"(\d+)('+)$", r"\2\1", re.sub(r"[^\w']|_", "", text))


def rows_of_text(content: bytes) -> Rows:
    if len(content) > MOST_BYTES:
        raise ProblemError("", f"larger than the limit of {MOST_BYTES:,} bytes for a table")
    lines = decoded(content).splitlines()
    _refuse_long(len(lines))
    for delimiter in ("\t", ";", ",", "|"):
        try:
            rows: Rows = [[*row] for row in csv.reader(lines, delimiter=delimiter, skipinitialspace=True)]
        except csv.Error:
            continue
        if _find_head(rows):
            return rows
    return [[*line.split()] for line in lines]


def rows_of_workbook(content: bytes) -> Rows:
    with needing("check"):
        from python_calamine import CalamineWorkbook
    try:
        if content.startswith(b"PK"):
            _refuse_large_workbook(zipfile.ZipFile(io.BytesIO(content)))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets: list[Rows] = [
            [[*row] for row in book.get_sheet_by_name(name).to_python()] for name in book.sheet_names
        ]
    except ProblemError:
        raise
    except Exception:  # a damaged workbook can raise nearly anything
        raise ProblemError("", "is not a workbook that can be read; save it as xlsx or CSV") from None
    return next((rows for rows in sheets if _find_head(rows)), [])


def _refuse_large_workbook(archive: zipfile.ZipFile) -> None:
    if sum(each.file_size for each in archive.infolist()) > MOST_UNPACKED:
        raise ProblemError("", f"unpacks to more than the limit of {MOST_UNPACKED:,} bytes")
    # One cell in a far corner would be read as a table of that size.
    for name in archive.namelist():
        for column, row in (
            re.findall(rb'<c r="([A-Z]+)(\d+)"', archive.read(name)) if "sheets/" in name else ()
        ):
            _refuse_long(int(row) if len(column) < 3 else MOST_ROWS + 1)


def _refuse_long(count: int) -> None:
    if count > MOST_ROWS:
        raise ProblemError("", f"has cells beyond the limit of {MOST_ROWS:,} rows or column ZZ")


def _millimetres_per_unit(heading: str) -> float | None:
    unit = _UNIT.search(heading)
    return MILLIMETRES[unit[1].removesuffix("ch")] if unit else None


def _find_head(rows: Rows) -> tuple[int, dict[str, tuple[int, float]]] | None:
    """The row of headings, and each column's place and millimetres per unit."""
    for number, row in enumerate(rows[:30]):
        columns: dict[str, tuple[int, float]] = {}
        for index, cell in enumerate(row):
            text = unicodedata.normalize("NFKC", str(cell)).strip().lower()
            words, unit = re.findall(r"[a-z]+", text), _millimetres_per_unit(text)
            for head, spellings in _HEADS.items():
                if (
                    words
                    and words[0] in spellings
                    and len(words) <= 3
                    and not re.search(r"[;,\t|].*\b[xy]\b", text)
                ):
                    if head in columns and head != "name":
                        raise ProblemError(f"row {number + 1}", f"has two columns {head}; keep one")
                    columns.setdefault(head, (index, unit if unit and head != "value" else 1.0))
        if "name" in columns and ("value" in columns or {"x", "y"} <= columns.keys()):
            return number, columns
    return None


def _number(cell: object, key: str, scale: float, is_length: bool) -> float:
    text = unicodedata.normalize("NFKC", str(cell)).translate(_SIGNS).strip().lstrip("'").lower()
    found = re.fullmatch(
        r"([+-]?\s?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d{1,3})?)\s*([^\d\s.,][^.,]{0,9})?", text
    )
    unit = (found[2] or "").removesuffix("ch") if found else ""
    if not found or (is_length and unit and unit not in MILLIMETRES):
        raise ProblemError(key, f'"{shortened(str(cell))}" is not a {"length" if is_length else "number"}')
    value = float(found[1].replace(",", ".").replace(" ", "")) * (
        MILLIMETRES[unit] if is_length and unit else scale
    )
    if not math.isfinite(value) or abs(value) > (1e5 if is_length else 1e30):
        raise ProblemError(key, "is far too large")
    return value


def _lookup(labels: Mapping[str, str]) -> dict[str, str]:
    """By label and by key. Case counts only where two differ by nothing else."""
    exact = {plain_name(label): key for key, label in labels.items()} | {
        plain_name(key): key for key in labels
    }
    folded = [each.casefold() for each in exact]
    return {each.casefold(): key for each, key in exact.items() if folded.count(each.casefold()) == 1} | exact


def _is_row_of_units(cells: dict[str, object]) -> bool:
    is_unnamed = plain_name(str(cells.get("name", ""))).lower() in ("", "unit", "units")
    return is_unnamed and not re.search(r"\d", "".join(map(str, cells.values())))


def _units_under_heads(cells: dict[str, object], key: str) -> dict[str, float]:
    """Millimetres per unit, from a row such as ",[cm],[cm]"."""
    units = {}
    for head in cells.keys() & {"x", "y"}:
        text = str(cells[head]).strip().lower()
        if unit := _millimetres_per_unit(text):
            units[head] = unit
        elif any(map(str.isalpha, text)):
            raise ProblemError(key, f'"{shortened(text)}" is not a unit for points; write mm, cm, m or in')
    return units


def refuse_without_headings(rows: Rows) -> tuple[int, dict[str, tuple[int, float]]]:
    head = _find_head(rows)
    if head is None:
        raise ProblemError(
            "", "has no row of headings; write name, x, y for points, or name, value for results"
        )
    return head


def read_rows(
    rows: Rows, points: Mapping[str, str], results: Mapping[str, str]
) -> tuple[dict[str, complex], dict[str, float]]:
    """`points` and `results` have the worksheet's labels by their keys. A row may give either."""
    first, columns = refuse_without_headings(rows)
    places, values = dict[str, complex](), dict[str, float]()
    known = _lookup(points), _lookup(results)
    units = {head: unit for head, (_, unit) in columns.items()}
    for number, row in enumerate(rows[first + 1 :], first + 2):
        cells = {
            head: row[index]
            for head, (index, _) in columns.items()
            if index < len(row) and str(row[index]).strip()
        }
        if cells.keys() <= {"name"} or row == rows[first] or str(row[0]).lstrip().startswith("#"):
            continue
        if number == first + 2 and _is_row_of_units(cells):
            units |= _units_under_heads(cells, f"row {number}")
            continue
        if any(str(cell).strip() for cell in row[len(rows[first]) :]):
            raise ProblemError(
                f"row {number}", "has more cells than headings; put numbers with a decimal comma in quotes"
            )
        is_point, written = "x" in cells or "y" in cells, cells.get("name", "")
        written = f"{written:g}" if isinstance(written, float) else str(written)
        names, found = known[not is_point], places if is_point else values
        name = names.get(plain_name(written)) or names.get(plain_name(written).casefold())
        if not written:
            raise ProblemError(f"row {number}", "has numbers but no name")
        if name is None:
            advice = suggestion(written, (points if is_point else results).values())
            raise ProblemError(
                f"row {number}",
                f'the worksheet has no {"point" if is_point else "result"} "{shortened(written)}"; {advice}',
            )
        numbers = [
            _number(cells.get(each, ""), f"row {number}, {each}", units.get(each, 1.0), is_point)
            for each in (("x", "y") if is_point else ("value",))
        ]
        if name in found and found[name] != complex(*numbers):
            raise ProblemError(
                f"row {number}", f"{shortened(written)} stands twice, with different numbers; keep one"
            )
        if is_point:
            places[name] = complex(*numbers)
        else:
            values[name] = numbers[0]
    return places, values
