"""A JSON Schema of the problem files, for editors."""

from typing import Any

import msgspec

from graphic_statics.recipes import find_recipe, installed

_TYPED = r"^\s*[-+−]?\s?[.,]?\d"


def _loosened(part: Any) -> Any:
    """A number may also be text with a unit. The descriptions are the code's own, and no use to an editor."""
    if isinstance(part, list):
        return [_loosened(each) for each in part]
    if not isinstance(part, dict):
        return part
    part = {
        key: _loosened(each)
        for key, each in part.items()
        if not (key in ("title", "description") and isinstance(each, str))
    }
    return part | {"type": ["number", "string"], "pattern": _TYPED} if part.get("type") == "number" else part


def editor_schema() -> dict[str, Any]:
    recipes = {name: find_recipe(name) for name in sorted(installed())}
    references, parts = msgspec.json.schema_components(
        [each.schema for each in recipes.values()], ref_template="#/$defs/{name}"
    )
    for recipe, reference in zip(recipes.values(), references, strict=True):
        keys = parts[reference["$ref"].rpartition("/")[2]]["properties"]
        keys |= {key: {"type": ["string", "object"]} for key in recipe.includes}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A problem for graphic-statics",
        "type": "object",
        "required": ["recipe"],
        "properties": {
            "recipe": {
                "oneOf": [{"const": name, "description": str(each.summary)} for name, each in recipes.items()]
            }
        },
        "allOf": [
            {"if": {"properties": {"recipe": {"const": name}}, "required": ["recipe"]}, "then": reference}
            for name, reference in zip(recipes, references, strict=True)
        ],
        "$defs": _loosened(dict(sorted(parts.items()))),
    }
