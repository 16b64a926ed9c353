"""Problems of every recipe: the gallery, the starters, seeded ones, and those in `samples` folders."""

import tomllib
from functools import lru_cache
from pathlib import Path

import pytest

from graphic_statics import solve
from graphic_statics.recipes import find_recipe, installed
from graphic_statics.solution import read_problem
from tests import random_problems

ROOT = Path(__file__).parents[3]
SEEDED = (
    *("forces", "cable", "determinate_beam", "continuous_beam", "mixed_beam", "beam_with_live_loads"),
    *("section", "arch", "pinned_arch", "railway_arch", "abutment", "truss"),
    *("suspension_bridge", "suspension_truss"),
)
GALLERY = {path.stem: read_problem(path)[0] for path in sorted((ROOT / "gallery").glob("*.toml"))}
_BY_NAME = {
    **GALLERY,
    **{f"starter-{name}": tomllib.loads(find_recipe(name).starter) for name in installed()},
    **{f"{name}-{seed}": getattr(random_problems, name)(seed) for name in SEEDED for seed in (1, 2)},
    **{path.stem: read_problem(path)[0] for path in sorted(ROOT.glob("tests/constructions/**/samples/*"))},
}
# "[RECIPE:" picks a recipe's own with pytest's -k.
PROBLEMS = {f"{problem['recipe']}:{name}": problem for name, problem in _BY_NAME.items()}
each_sample = pytest.mark.parametrize("name", PROBLEMS)


@lru_cache(maxsize=2)
def solved(name):
    return solve(PROBLEMS[name])


def figures_on(contents, sheet):
    return [contents.figures[name] for name in (*sheet.stacked, *sheet.beside)]
