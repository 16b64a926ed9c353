"""Putting a problem as it was typed into its recipe's spelling and units."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Any

from msgspec import inspect

from graphic_statics.problems.errors import ProblemError, shortened
from graphic_statics.problems.typed_numbers import MILLIMETRES, NEWTONS, read_number


def _folded(word: str) -> str:
    return re.sub(r"[\s_.\u200b\u2010-\u2015-]", "", unicodedata.normalize("NFKC", word)).casefold()


def spelled(word: str, known: Iterable[str]) -> str:
    """The one known word that differs only by case and spacing, or else the word itself."""
    known = list(known)
    alike = (
        [] if word in known or word == "mN" else [each for each in known if _folded(each) == _folded(word)]
    )
    return alike[0] if len(alike) == 1 else word


def with_keys_spelled(table: dict[str, Any], known: Iterable[str], key: str = "") -> dict[str, Any]:
    known, spellings = list(known), dict[str, str]()
    for name in table:
        if (earlier := spellings.setdefault(spelled(name, known), name)) != name:
            raise ProblemError(
                f"{key}.{shortened(name)}".lstrip("."), f'is the same key as "{shortened(earlier)}"; keep one'
            )
    return {right: table[name] for right, name in spellings.items()}


def measures_of(schema: type) -> dict[str, str]:
    """A unit of the right kind for each key, or for a table's name and its key."""
    tables = (vars(each).get("measures", {}) for each in reversed(schema.__mro__))
    return {key: unit for table in tables for unit, keys in table.items() for key in keys.split()}


class Tidier:
    """What it cannot make sense of, it leaves for the schema to refuse."""

    def __init__(self, schema: type) -> None:
        self.schema, self.measures, self.units = (
            inspect.type_info(schema),
            measures_of(schema),
            {"force": "kN", "length": "m"},
        )

    def problem(self, data: dict[str, Any]) -> dict[str, Any]:
        written = with_keys_spelled(data, ["units"]).get("units")
        units = self._tidy({"units": written}, self.schema, "", "", "")["units"]
        for kind, known in (("force", NEWTONS), ("length", MILLIMETRES)):
            if isinstance(units, dict) and isinstance(units.get(kind), str) and units[kind] in known:
                self.units[kind] = units[kind]
        tidied: dict[str, Any] = self._tidy(data, self.schema, "", "", "")
        return tidied

    def _tidy(self, value: Any, kind: Any, key: str, name: str, unit: str) -> Any:
        kinds = {type(each): each for each in getattr(kind, "types", [kind])}
        if isinstance(value, str):
            if (
                inspect.LiteralType in kinds
                and (word := spelled(value, kinds[inspect.LiteralType].values))
                in kinds[inspect.LiteralType].values
            ):
                return word
            if inspect.BoolType in kinds:
                return {"true": True, "yes": True, "false": False, "no": False}.get(_folded(value), value)
            return (
                self._number(value, key, unit)
                if inspect.FloatType in kinds and inspect.StrType not in kinds
                else value
            )
        if isinstance(value, list) and (each := kinds.get(inspect.ListType) or kinds.get(inspect.TupleType)):
            item = getattr(each, "item_type", None) or each.item_types[0]
            return [
                self._tidy(entry, item, f"{key}[{index}]", name, unit) for index, entry in enumerate(value)
            ]
        if isinstance(value, dict) and inspect.DictType in kinds:
            return {
                own: self._tidy(
                    entry, kinds[inspect.DictType].value_type, f"{key}.{shortened(own)}", name, unit
                )
                for own, entry in value.items()
            }
        if isinstance(value, dict) and inspect.StructType in kinds:
            fields = {each.encode_name: each.type for each in kinds[inspect.StructType].fields}
            return {
                own: self._tidy(
                    entry,
                    fields.get(own),
                    f"{key}.{own}".lstrip("."),
                    own,
                    self.measures.get(f"{name}.{own}", self.measures.get(own, unit)),
                )
                for own, entry in with_keys_spelled(value, fields, key).items()
            }
        return value

    def _number(self, text: str, key: str, unit: str) -> float:
        try:
            number = read_number(text, unit, self.units["force"], self.units["length"])
        except (ValueError, ArithmeticError) as error:
            raise ProblemError(
                key, f'"{shortened(text)}" {error if isinstance(error, ValueError) else "is far too large"}'
            ) from None
        if number and not 1e-24 <= abs(number) <= 1e24:
            raise ProblemError(key, "is outside the limits of 1e-24 to 1e+24 in size; use other units")
        return number
