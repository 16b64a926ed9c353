"""Whoever knows one recipe can find their way in all."""

import ast
from pathlib import Path

import pytest

from graphic_statics.recipes import installed
from tests.constructions.every_recipe.samples import ROOT

LONGEST_FUNCTION = 50
FOLDERS = sorted({str(Path(*entry.module.split(".")[:-1])) for entry in installed().values()})
MODULES = sorted(str(path.relative_to(ROOT)) for path in (ROOT / "constructions").rglob("*.py"))


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_recipe_has_the_usual_rooms(folder):
    assert {"recipe", "problem", "wording", "sheets"} <= {path.stem for path in (ROOT / folder).iterdir()}


@pytest.mark.parametrize("folder", sorted({str(Path(module).parent) for module in MODULES}))
def test_modules_are_named_for_what_they_construct_and_functions_are_short(folder):
    paths = sorted((ROOT / folder).glob("*.py"))
    assert {path.stem for path in paths}.isdisjoint({"common", "solved", "state", "utils", "helpers"})
    long = [
        f"{path.name}: {node.name}"
        for path in paths
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.FunctionDef) and node.end_lineno - node.lineno >= LONGEST_FUNCTION
    ]
    assert long == []
