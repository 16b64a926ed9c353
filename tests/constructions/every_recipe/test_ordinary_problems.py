"""Seeded problems draw whole, and give worksheets. GRAPHIC_STATICS_SEEDS sets how many of each kind."""

import os

import pytest

from graphic_statics import solve
from graphic_statics.solution import worksheet_of
from tests import random_problems
from tests.constructions.every_recipe.samples import SEEDED


@pytest.mark.parametrize("seed", range(100, 100 + int(os.environ.get("GRAPHIC_STATICS_SEEDS", "2"))))
@pytest.mark.parametrize("kind", SEEDED)
def test_no_label_is_dropped_and_there_is_a_worksheet(kind, seed):
    solution = solve(getattr(random_problems, kind)(seed))
    scenes = [(plate.title, plate._laid_out.scene) for plate in solution.plates]
    assert [title for title, scene in scenes if scene and scene.field.left_out] == []
    assert worksheet_of(solution).assignment.to_find
