"""What a recipe is, and finding the installed ones."""

from collections.abc import Callable
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.schema import Problem


class Recipe(Struct, frozen=True, kw_only=True):
    summary: str
    schema: type[Problem]
    # Records the construction. As in the first release, it may return a table of further results.
    construct: Callable[[Construction, Any], dict[str, Any] | None]
    starter: str
    includes: tuple[str, ...] = ()  # keys that may name another problem file in place of a table


@cache
def installed() -> dict[str, EntryPoint]:
    return {entry.name: entry for entry in entry_points(group="graphic_statics.recipes")}


def recipe_name(written: str) -> str:
    if written in installed():
        return written
    from graphic_statics.problems.tidying import spelled

    return spelled(written, installed())


def with_recipe_spelled(data: dict[str, Any]) -> dict[str, Any]:
    if "recipe" not in data:
        from graphic_statics.problems.tidying import with_keys_spelled

        data = with_keys_spelled(data, ["recipe"])
    return data | {"recipe": recipe_name(data["recipe"])} if isinstance(data.get("recipe"), str) else data


def find_recipe(name: object) -> Recipe:
    if not isinstance(name, str):
        state = "is missing" if name is None else "must be text"
        raise ProblemError("recipe", f"{state}; write one of {', '.join(installed())}")
    name = recipe_name(name)
    if name not in installed():
        raise ProblemError("recipe", f'"{shortened(name)}" is not a recipe; {suggestion(name, installed())}')
    recipe: Recipe = installed()[name].load()
    return recipe
