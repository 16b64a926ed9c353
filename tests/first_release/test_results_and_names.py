import json
from functools import cache
from pathlib import Path

import pytest
from pytest import approx

from graphic_statics import solve
from graphic_statics.solution import files_of
from tests.comparing import assert_agree
from tests.measuring import named_points

PINNED = {path.stem: path for path in sorted(Path(__file__).with_name("gallery").glob("*.json"))}


@cache
def pinned(name):
    return json.loads(PINNED[name].read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", PINNED)
def test_a_problem_gives_its_released_results(name):
    assert_agree(solve(pinned(name)["problem"]).results, pinned(name)["results"], 1e-8)


@pytest.mark.parametrize("name", PINNED)
def test_the_released_names_still_mean_the_same(name):
    released = pinned(name)
    solution = solve(released["problem"])
    record, contents = solution.record, solution._contents
    assert {key: record.givens.get(key) for key in released["givens"]} == approx(released["givens"])
    assert set(released["choices"]) - set(record.choices) == set()
    assert set(released["points"]) - set(record.points) == set()

    sheets = [{"name": each.name, "figures": each.stacked + each.beside} for each in contents.sheets]
    assert len(sheets) >= len(released["plates"])
    for sheet, old in zip(sheets, released["plates"], strict=False):
        assert (sheet["name"], sheet["figures"][: len(old["figures"])]) == (old["name"], old["figures"])
    scenes = [plate._laid_out.scene for plate in solution.plates]
    by_number = [scene.layout.sheet.name if scene else "" for scene in scenes]
    assert by_number[: len(released["plate_files"])] == released["plate_files"]
    scales = {scale.name for figure in contents.figures.values() for scale in (figure.x, figure.y)}
    assert set(released["scales"]) - scales == set()

    readings = {
        each["name"]: each["value"] for each in json.loads(files_of(solution)["results.json"])["readings"]
    }
    assert {key: readings.get(key) for key in released["readings"]} == approx(released["readings"], rel=1e-6)
    drawn = {point for plate in solution.plates for point in named_points(plate.svg)}
    assert set(released["drawn_points"]) - drawn == set()
