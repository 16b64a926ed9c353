import tomllib
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx

from graphic_statics import solve
from graphic_statics.drafting.steps import needed_for
from graphic_statics.recipes import find_recipe
from graphic_statics.solution import read_problem, worksheet_of

GALLERY = Path(__file__).parents[4] / "gallery"


def gallery(name):
    return read_problem(GALLERY / f"{name}.toml")[0]


def lettering(svg):
    return [each for each in ElementTree.fromstring(svg).iter() if each.tag.endswith("}text")]


def depths_of(label, svg):
    """How far down the sheet each such label stands, from left to right."""
    texts = (each for each in lettering(svg) if "".join(each.itertext()) == label)
    return [float(each.get("y")) for each in sorted(texts, key=lambda each: float(each.get("x")))]


@pytest.mark.parametrize("joint", [0, 3, 6, 9, 21])
def test_core_points_and_their_rays_are_lettered_on_their_own_sides(joint):
    (plate,) = solve(
        gallery("gmuendertobel") | {"plates": ["core moments"], "section_points": [joint]}
    ).plates
    upper, lower = (depths_of(f"{letter}{joint}", plate.svg) for letter in "ou")
    assert upper[0] < lower[0]
    # The lower core point has the longer lever, and so the steeper ray.
    assert upper[1] > lower[1]


def test_the_improved_axis_is_checked_on_its_own_figures():
    solution = solve(gallery("gmuendertobel") | {"plates": ["improvement"]})
    contents, values = solution._contents, solution._construction.values
    (sheet,) = contents.sheets
    drawn = {point for mark in contents.figures["offsets"].marks for point in mark.points}
    assert sheet.checks
    for check in sheet.checks:
        assert check.holds(values)
        assert drawn & set(needed_for(contents.steps, [check.miss]))


@pytest.mark.parametrize("recipe", ["one-hinged-arch", "fixed-arch"])
@pytest.mark.parametrize(
    ("exercise", "answers"),
    [
        ("elastic-weights", ["w1[0]", "w2[0]"]),
        ("x-line", ["influence.X[3]", "influence.X[6]", "influence.X[9]"]),
        ("y-line", ["unit of Y", "influence.Y[3]", "influence.Y[6]", "influence.Y[9]"]),
    ],
)
def test_each_exercise_can_be_set_from_the_starter(recipe, exercise, answers):
    problem = tomllib.loads(find_recipe(recipe).starter) | {"worksheet": {"plate": exercise}}
    assignment = worksheet_of(solve(problem)).assignment
    assert [each.name for each in assignment.readings] == answers


def test_the_unit_of_y_is_burgdorfers():
    """His Tabelle 4 has six times the unit, for bending alone."""
    problem = {
        key: value for key, value in gallery("burgdorfer-24-m-arch").items() if key not in ("A", "method")
    }
    solution = solve(problem | {"plates": ["lines"]})
    (unit,) = (each for each in solution._contents.readings if each.name == "unit of Y")
    assert solution._construction.values[unit.value] == approx(372400 / 6, rel=2e-3)
