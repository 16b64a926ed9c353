"""Drawing the sheets that a problem's `plates` asks for."""

from collections.abc import Callable, Mapping, Sequence
from typing import Protocol, TypeVar

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.problems.errors import ProblemError


class _Drawing(Protocol):
    c: Construction


Sheets = TypeVar("Sheets", bound=_Drawing)


def draw_chosen(
    sheets: Sheets,
    wanted: str | Sequence[str],
    makers: Mapping[str, Callable[[Sheets], Sheet | list[Sheet]]],
    what_is_missing: Callable[[Sheets, str], str],
) -> None:
    names = [name for name in makers if not what_is_missing(sheets, name)] if wanted == "all" else wanted
    for name in dict.fromkeys(names):
        if missing := what_is_missing(sheets, name):
            raise ProblemError("plates", f'"{name}" needs {missing}')
        made = makers[name](sheets)
        sheets.c.sheets += made if isinstance(made, list) else [made]
