"""From a file or a dictionary to plain data, within the limits of size and nesting."""

import codecs
import math
import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from graphic_statics.problems.errors import ProblemError, shortened

MOST_BYTES = 1_000_000
MOST_VALUES = 100_000
DEEPEST = 12
LARGEST, SMALLEST = 1e24, 1e-24

_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Strings and comments, then what nests: brackets, and the dots of a key. The rest end a key.
_QUOTED = (
    r'''"""(?:\\.|[^\\])*?(?:"{3,5}|\Z)|\'\'\'.*?(?:'{3,5}|\Z)|"(?:\\.|[^"\\\n])*"?|'[^'\n]*'?|#[^\n]*'''
)
_TOKEN = re.compile(_QUOTED + r"|[\[\]{}.,=\n]", re.DOTALL)
_REPAIR = re.compile(
    _QUOTED + r"|(?P<odd>[\xa0\u200b\u202f\u2009])|(?P<key>\b[A-Za-z]\w{0,20}(?: \w{1,20}){1,3}(?= *[=\]]))",
    re.DOTALL,
)
_TOO_DEEP = f"nested deeper than the limit of {DEEPEST} levels"


def read_bytes(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size  # 0 for a pipe
            content = b"" if size > most else file.read((size or most) + 1)
    except (OSError, ValueError) as error:
        raise ProblemError("", f"cannot be read: {getattr(error, 'strerror', None) or error}") from None
    if max(size, len(content)) > most:
        raise ProblemError("", f"larger than the limit of {most:,} bytes")
    return content


def read_file(path: Path) -> dict[str, Any]:
    text = decoded(read_bytes(path, MOST_BYTES)).replace("\r\n", "\n").replace("\r", "\n")
    _refuse_deep_nesting(text)
    is_json = text.lstrip().startswith("{") or path.suffix.lower() == ".json"
    parse = _parse_json if is_json else _parse_toml
    try:
        return plain_data(parse(text))
    except ProblemError:
        if (repaired := _with_plain_spaces(text, is_json)) == text:
            raise
    return plain_data(parse(repaired))


def _with_plain_spaces(text: str, is_json: bool) -> str:
    """Outside quotes, a no-break space is a space, and a key of several words is one key."""

    def repaired(match: re.Match[str]) -> str:
        if match["odd"]:
            return "" if match["odd"] == "\N{ZERO WIDTH SPACE}" else " "
        return "_".join(match[0].split()) if match["key"] and not is_json else match[0]

    return _REPAIR.sub(repaired, text)


def read_included(data: dict[str, Any], keys: Sequence[str], folder: Path) -> list[Path]:
    """Replace each file name under these keys by that file's problem, and give the paths."""
    paths = []
    for key in keys:
        if isinstance(name := data.get(key), str):
            paths.append(folder / name)
            try:
                data[key] = read_file(paths[-1])
                data[key] |= {} if "units" in map(str.lower, data[key]) else {"units": {}}
            except ProblemError as error:
                raise ProblemError(key, str(ProblemError(error.key, error.cause, shortened(name)))) from None
    return paths


def decoded(content: bytes) -> str:
    encodings = [name for mark, name in _MARKED_ENCODINGS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings or ("utf-8", "cp1252"):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\N{ZERO WIDTH NO-BREAK SPACE}")
    raise ProblemError("", "not a text file in an encoding that can be read; save it in UTF-8")


def _refuse_deep_nesting(text: str) -> None:
    """The parsers would take too long over a deep file, or run out of stack."""
    depth = dots = 0
    for match in _TOKEN.finditer(text):
        token = match[0]
        depth += (token in "[{") - (token in "]}")
        dots = dots + 1 if token == "." else dots if token[0] in "\"'" else 0
        if max(depth, dots) > DEEPEST:
            line = text.count("\n", 0, match.start()) + 1
            raise ProblemError(f"line {line}", _TOO_DEEP)


def _parse_toml(text: str) -> object:
    import tomllib

    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        cause, _, place = str(error).rpartition(" (at ")
        found = re.match(r"line (\d+), column (\d+)", place)
        line = int(found[1]) if found else text.rstrip().count("\n") + 1
        raise _syntax_error("TOML", text, line, cause) from None
    except ValueError:
        raise ProblemError("", f"a number is larger than the limit of {LARGEST:g}") from None


def _parse_json(text: str) -> object:
    import json

    try:
        return json.loads(text, object_pairs_hook=_table_without_repeats, parse_int=float)
    except json.JSONDecodeError as error:
        raise _syntax_error("JSON", text, error.lineno, error.msg) from None


def _table_without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise ProblemError(shortened(key), "stands twice in one table; keep one, or merge the two")
        table[key] = value
    return table


def _syntax_error(language: str, text: str, line: int, cause: str) -> ProblemError:
    written = text.split("\n")[line - 1].strip()
    hint = ""
    if re.search("[“”„‘’]", written):
        hint = '; write straight quotes (")'
    elif re.search("[−–]", written):
        hint = "; write a minus sign as -"
    elif re.search(r"[=:,\[]\s*-?[\d.]+ ?[a-df-zA-DF-Z°%]", written):
        hint = '; put a number with its unit in quotes, as "650 cm"'
    elif re.search(r"[=:]\s*-?\d+,\d", written):
        hint = "; write decimals with a point, or put the number in quotes"
    elif cause.startswith("Cannot overwrite"):
        hint = "; a key may stand only once"
    shown = f" in `{shortened(written)}`" if written else ""
    return ProblemError(f"line {line}", f"broken {language}{shown}: {cause[:1].lower()}{cause[1:80]}{hint}")


def plain_data(source: object) -> dict[str, Any]:
    """A copy in built-in types, with every number finite and in range."""
    if not isinstance(source, Mapping):
        raise ProblemError("", 'a problem is a table of keys, one of which is "recipe"')
    data: dict[str, Any] = _Copier().copy(source, ())
    return data


class _Copier:
    def __init__(self) -> None:
        self._room = MOST_VALUES

    def copy(self, value: Any, path: tuple[str | int, ...]) -> Any:
        if isinstance(value, str):
            return _whole(value)
        if isinstance(value, bool) or value is None:
            return value
        if isinstance(value, float | int):
            if value == 0 or SMALLEST <= abs(value) <= LARGEST:
                return float(value)
            raise ProblemError(_key(path), _out_of_range(value))
        if isinstance(value, dict | Mapping):
            self._enter(len(value), path)
            return {_whole(str(key)): self.copy(item, (*path, str(key))) for key, item in value.items()}
        if isinstance(value, list | tuple | range) or getattr(value, "ndim", False):
            self._enter(len(value), path)
            return [self.copy(item, (*path, index)) for index, item in enumerate(value)]
        if hasattr(value, "item"):
            return self.copy(value.item(), path)
        if hasattr(value, "__float__"):
            return self.copy(float(value), path)
        raise ProblemError(_key(path), f"is a {type(value).__name__}; write a number, text, list or table")

    def _enter(self, count: int, path: tuple[str | int, ...]) -> None:
        self._room -= count
        if self._room < 0:
            raise ProblemError(_key(path), f"the problem has more than the limit of {MOST_VALUES:,} values")
        if len(path) >= DEEPEST:
            raise ProblemError(_key(path[:2]), _TOO_DEEP)


def _whole(text: str) -> str:
    """JSON can spell half of a character, which nothing can write out."""
    return text.encode(errors="replace").decode()


def _out_of_range(number: Any) -> str:
    if isinstance(number, int) or math.isfinite(number):
        return f"is outside the limits of {SMALLEST:g} to {LARGEST:g} in size; use other units"
    return f"is {'NaN' if math.isnan(number) else 'infinite'}; write a finite number"


def _key(path: tuple[str | int, ...]) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{shortened(part)}" for part in path).lstrip(
        "."
    )
