"""The keys that every problem has, and checking data against a recipe's keys."""

import re
from copy import deepcopy
from typing import Annotated, Any, Literal, TypeAlias, TypeVar

import msgspec
from msgspec import Meta, Struct

from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.typed_numbers import MILLIMETRES, NEWTONS

Positive: TypeAlias = Annotated[float, Meta(gt=0)]
Pair: TypeAlias = tuple[float, float]
Paper: TypeAlias = Literal["A4", "A3", "A2", "A1", "Letter", "Tabloid"]
Language: TypeAlias = Literal["en", "de"]
BarColour: TypeAlias = Literal["black", "blue", "green", "red"]
LabelPlace: TypeAlias = Literal[
    "above", "below", "left", "right", "above left", "above right", "below left", "below right", "none"
]


class Keys(Struct, kw_only=True, forbid_unknown_fields=True):
    """A table of a problem file."""


class Units(Keys, kw_only=True):
    force: Literal["N", "daN", "kN", "MN", "kg", "kgf", "kp", "t", "tf", "Mp", "lb", "lbf", "kip"] = "kN"
    length: Literal["mm", "cm", "dm", "m", "km", "in", "ft", "yd"] = "m"

    @property
    def moment(self) -> str:
        runs_together = self.force in ("N", "kN", "MN", "t") and self.length.endswith("m")
        return self.force + ("" if runs_together else "·") + self.length

    @property
    def metre(self) -> float:
        """In the unit of length."""
        return 1000 / MILLIMETRES[self.length]

    @property
    def tonne(self) -> float:
        """Its weight, in the unit of force."""
        return NEWTONS["t"] / NEWTONS[self.force]

    @property
    def intensity(self) -> str:
        return f"{self.force}/{self.length}"

    @property
    def fine_length(self) -> tuple[str, float]:
        """The unit that deflections are lettered in, and how many of it make the unit of length."""
        unit = "mm" if self.length.endswith("m") else "in"
        return unit, round(MILLIMETRES[self.length] / MILLIMETRES[unit])


class PlateOptions(Keys, kw_only=True):
    """Overrides of what the plates otherwise choose themselves."""

    paper: Paper = "A3"
    style: Literal["colour", "bw"] = "colour"
    language: Language = "en"
    tension: BarColour = "black"
    compression: BarColour = "red"
    notation: Literal["bow", "numbers"] = "bow"
    moments: Literal["tension side", "compression side"] = "tension side"
    scales: dict[str, Positive] = {}
    pole: float | Pair | None = None
    choices: dict[str, float] = {}
    lettering: Annotated[float, Meta(ge=2.5, le=10)] | None = None
    labels: dict[str, LabelPlace] = {}
    spans_per_plate: Annotated[float, Meta(ge=1, multiple_of=1)] | None = None
    omit: list[str] = []


class WorksheetOptions(Keys, kw_only=True):
    plate: str = ""
    task: Annotated[str, Meta(max_length=400)] = ""
    pencil: Annotated[float, Meta(ge=0.01, le=2)] = 0.2
    vary: Annotated[
        dict[str, Annotated[list[float], Meta(min_length=2, max_length=3)]], Meta(max_length=100)
    ] = {}


class Problem(Keys, kw_only=True):
    recipe: str
    title: Annotated[str, Meta(max_length=200)] = ""
    note: Annotated[str, Meta(max_length=400)] = ""
    units: Units = msgspec.field(default_factory=Units)
    plate: PlateOptions = msgspec.field(default_factory=PlateOptions)
    worksheet: WorksheetOptions = msgspec.field(default_factory=WorksheetOptions)

    # For numbers that are typed with a unit: a unit of each kind, with the keys that take it.
    # A recipe adds its own. A key without an entry is of its table's kind, or else a pure number.
    measures = {
        "m": "x from to spacings",
        "kN": "P T axles pole",
        "kNm": "M",
        "kN/m": "w",
        "K": "change range",
        "1/K": "expansion",
        "=mm": "lettering pencil",
    }


ProblemType = TypeVar("ProblemType", bound=Problem)

_WORDS = {"float": "a number", "str": "text", "array": "a list", "object": "a table", "bool": "true or false"}


def tidied(data: dict[str, Any], schema: type[Problem]) -> dict[str, Any]:
    """With its keys and words spelled as the schema has them, and typed numbers in the problem's units."""
    try:
        msgspec.convert(data, schema)
    except msgspec.ValidationError:
        from graphic_statics.problems.tidying import Tidier

        return Tidier(schema).problem(data)
    return data


def convert(data: dict[str, Any], schema: type[ProblemType]) -> ProblemType:
    try:
        return msgspec.convert(data, schema)
    except msgspec.ValidationError as error:
        message, _, place = str(error).rpartition(" - at `$")
        if not message:
            message, place = place, ""
        key, name = place.rstrip("`").lstrip("."), ""
        if "[...]" in key:
            data, name = _with_only_the_faulty_entry(data, key.partition("[...]")[0], schema, str(error))
        found = _explain(message, key, data, schema)
        raise ProblemError(found.key.replace("[...]", f".{shortened(name)}"), found.cause) from None


def _with_only_the_faulty_entry(
    data: dict[str, Any], key: str, schema: type[Problem], finding: str
) -> tuple[dict[str, Any], str]:
    """In a table whose keys are the user's own names, msgspec does not say which entry is at fault."""
    *parents, last = key.split(".")
    data = holder = deepcopy(data)
    for parent in parents:
        holder = holder[parent]
    for name, value in list(holder[last].items()):
        holder[last] = {"first": value, "second": value}
        try:
            msgspec.convert(data, schema)
        except msgspec.ValidationError as error:
            if str(error) == finding:
                return data, name
    return data, ""


def _explain(message: str, key: str, data: dict[str, Any], schema: type[Problem]) -> ProblemError:
    """Put msgspec's finding in the words of a problem file."""
    value, kinds = _follow(key, data, schema)
    prefix = f"{key}." if key else ""
    if found := re.fullmatch(r"Object contains unknown field `(.*)`", message, re.DOTALL):
        known = [field.encode_name for kind in kinds for field in getattr(kind, "fields", ())]
        advice = suggestion(found[1], known)
        if key and found[1] in schema.__struct_encode_fields__:
            advice = "move it above the first [table] heading"
        return ProblemError(prefix + shortened(found[1]), f"unknown key; {advice}")
    if found := re.fullmatch(r"Object missing required field `(.*)`", message):
        return ProblemError(prefix + found[1], "is missing; `graphic-statics new` prints an example")
    if message.startswith("Invalid enum value"):
        word = message.removeprefix("Invalid enum value ")[1:-1]
        known = [choice for kind in kinds for choice in getattr(kind, "values", ())]
        return ProblemError(key, f'"{shortened(word)}" is not known here; {suggestion(word, known)}')
    return ProblemError(key, _wrong_value(message, value))


def _wrong_value(message: str, value: Any) -> str:
    if found := re.match(r"Expected `(array|str)` of length (<=|>=)? ?(\d+)", message):
        things = "entries" if found[1] == "array" else "characters"
        if found[2] == "<=":
            return f"has {len(value):,} {things}, more than the limit of {int(found[3]):,}"
        return f"has {len(value)} {things}; write {'at least ' if found[2] else ''}{found[3]}"
    if found := re.fullmatch(r"Expected `float` (>=|>|<=|<) (\S+)", message):
        bound = {">": "greater than", ">=": "at least", "<": "less than", "<=": "at most"}[found[1]]
        written = f", not {value:g}" if isinstance(value, float) else ""
        return f"must be {bound} {float(found[2]):g}{written}"
    if "multiple of" in message:
        return "must be a whole number"
    if found := re.fullmatch(r"Expected `(.*)`, got `(.*)`", message):
        wanted = " or ".join(_WORDS[word] for word in found[1].split(" | ") if word in _WORDS)
        return f"is {_WORDS.get(found[2], 'empty')}; write {wanted}"
    return message


def _follow(key: str, data: Any, schema: type[Problem]) -> tuple[Any, list[Any]]:
    """The value under a key, and the types that the schema allows there."""
    from msgspec import inspect

    def alternatives(kind: Any) -> list[Any]:
        return list(kind.types) if isinstance(kind, inspect.UnionType) else [kind]

    kinds: list[Any] = [inspect.type_info(schema)]
    for name, index in re.findall(r"(\w+)|\[(\d+|\.\.\.)\]", key):
        if name:
            data = data[name]
            inner = [f.type for kind in kinds for f in getattr(kind, "fields", ()) if f.encode_name == name]
        else:
            data = data["first"] if index == "..." else data[int(index)]
            attribute = "value_type" if index == "..." else "item_type"
            inner = [getattr(kind, attribute) for kind in kinds if hasattr(kind, attribute)]
        kinds = [each for kind in inner for each in alternatives(kind)]
    return data, kinds


def one_or_each(key: str, value: float | list[float], count: int, each: str) -> list[float]:
    if not isinstance(value, list):
        return [value] * count
    if len(value) != count:
        raise ProblemError(
            key, f"has {len(value)} entries; write one number, or {count}: one for each {each}"
        )
    return value
