import tomllib
from pathlib import Path

import pytest
from pytest import approx

from graphic_statics import solve
from graphic_statics.drafting.marks import Shape
from tests.comparing import assert_agree
from tests.measuring import texts
from tests.pynite_beam import solve_in_pynite
from tests.random_problems import continuous_beam, determinate_beam, mixed_beam
from tests.stiffness_beam import solve_by_stiffness

GALLERY = Path(__file__).parents[4] / "gallery"
FOUR_SPANS = {
    "recipe": "continuous-beam",
    "spans": [8, 10, 12, 9],
    "EI": 1e4,
    "loads": [{"from": a, "to": b, "w": w} for a, b, w in ((0, 8, 2), (8, 18, 1), (18, 30, 3), (30, 39, 1))],
}


def on_springs(spring, **inner):
    return FOUR_SPANS | {
        "supports": [{"spring": spring}, *[{"spring": spring} | inner] * 3, {"spring": spring}]
    }


@pytest.mark.parametrize(
    "problem",
    [continuous_beam(3), continuous_beam(8), determinate_beam(4), on_springs(200, rotation_spring=1e3)],
)
def test_the_stiffness_solution_itself_agrees_with_pynite(problem):
    assert_agree(solve_by_stiffness(problem), solve_in_pynite(problem), 1e-9)


@pytest.mark.parametrize(
    ("seed", "count"),
    [
        *((seed, None) for seed in range(120)),
        *((seed, 25) for seed in range(120, 132)),
        *((seed, 200) for seed in range(132, 138)),
    ],
)
def test_random_beams_on_mixed_supports_agree_with_the_stiffness_solution(seed, count):
    problem = mixed_beam(seed, count)
    assert_agree(solve(problem).results, solve_by_stiffness(problem), 1e-7)


@pytest.mark.parametrize("hinges", [[10], [8], [20, 27], [3, 18], [8, 27.5]])
@pytest.mark.parametrize(
    "supports", [["pin"] * 5, ["fixed", "pin", {"spring": 500}, "pin", {"rotation_spring": 2e3}]]
)
def test_hinges_in_an_indeterminate_beam(hinges, supports):
    problem = FOUR_SPANS | {"hinges": hinges, "supports": supports, "sections": [1, 9, *hinges, 24]}
    assert_agree(solve(problem).results, solve_in_pynite(problem), 1e-8)


def test_haunches_and_a_gradient_on_a_determinate_beam():
    problem = determinate_beam(2, 2) | {"haunches": [{"from": 1, "to": 6, "EI": [8e4, 1e4]}]}
    problem["temperature"] = {"difference": -15, "expansion": 1e-5, "depth": 0.4}
    assert_agree(solve(problem).results, solve_by_stiffness(problem), 1e-8)


def test_a_gradient_between_fixed_ends_is_a_uniform_moment():
    problem = {
        "recipe": "continuous-beam",
        "spans": [7],
        "supports": ["fixed", "fixed"],
        "EI": 3e4,
        "sections": [2],
    }
    results = solve(problem | {"temperature": {"difference": 20, "expansion": 1e-5, "depth": 0.5}}).results
    assert results["sections"] == {
        "x": [2],
        "M": approx([-3e4 * 20e-5 / 0.5]),
        "V": [0],
        "deflection": approx([0], abs=1e-14),
    }


@pytest.mark.parametrize(
    ("column", "stiffness"),
    [
        ({"height": 5, "EI": 2e3, "foot": "pinned"}, 3 * 2e3 / 5),
        ({"height": 5, "EI": 2e3}, 4 * 2e3 / 5),
        # A rigid head a turns the top by θ and moves it by a·θ, against the stiffnesses 4, 6 and 12.
        ({"height": 5, "EI": 2e3, "head": 1}, 2e3 * (4 / 5 + 2 * 6 / 25 + 12 / 125)),
        ({"height": 5, "EI": 2e3, "head": 1, "foot": "pinned"}, 3 * 2e3 * (1 / 5 + 2 / 25 + 1 / 125)),
        # Two chords at Gauss's depths are exactly a fixed column with EI = E·F·r²·2.
        (
            {
                "E": 1e3,
                "chords": [
                    {"length": 5, "area": 2, "arm": 1, "depth": 2.5 + k * 5 / 12**0.5} for k in (-1, 1)
                ],
            },
            4 * 1e3 / 5,
        ),
    ],
)
def test_a_column_is_the_rotation_spring_of_its_closed_form(column, stiffness):
    found, expected = (
        solve(FOUR_SPANS | {"supports": ["pin", "pin", each, "pin", "pin"]}).results
        for each in ({"column": column}, {"rotation_spring": stiffness})
    )
    assert_agree(found, expected)


def test_a_point_j_outside_its_span():
    """The figures are model-computed from Ostenfeld's eq. 24 and 24a."""
    assert solve(on_springs(200)).record.replay()["J2"] == approx((8 - 0.61438, -10.10112), abs=1e-5)


@pytest.mark.parametrize("nudge", [0, 1e-12, 1e-6, 1e-2])
def test_a_point_j_at_or_near_infinity(nudge):
    """With this flexibility, an end moment leaves the middle one of three sides level."""
    # With X₁ = X₂ = 1 the equations are 5/6 + k·(X₃ − 1) = 0 and 5/6 + X₃/6 − 2k·(X₃ − 1) = 0.
    problem = {"recipe": "continuous-beam", "spans": [1, 1, 1], "EI": 1, "loads": [{"x": 0.4, "P": 10}]}
    problem["sections"] = [1.5]
    problem["supports"] = ["pin", "pin", {"spring": 1 / (5 / 96 + nudge)}, "pin"]
    solution = solve(problem)
    assert_agree(solution.results, solve_by_stiffness(problem))
    assert ("∞" in texts(solution.plates[0].svg)) == (nudge < 1e-9)


@pytest.mark.parametrize(
    ("problem", "figures"),
    [
        (on_springs(200), ["4", "6"]),
        (on_springs(2e4), ["4", "7"]),
        (on_springs(200, rotation_spring=1e3), ["16", "18", "17"]),
        (on_springs(2e4, rotation_spring=1e5), ["16", "18", "7"]),
        (FOUR_SPANS | {"supports": [{"rotation_spring": 1e3}] * 5}, ["13", "14", "15"]),
        (FOUR_SPANS | {"supports": ["fixed", "pin", {"spring": 200}, "pin", "pin"]}, ["4"]),
    ],
)
def test_the_recipe_picks_the_section_that_fits_the_supports(problem, figures):
    solution = solve(problem)
    assert [figure.split()[1] for plate in solution.plates for figure in plate.figures] == figures
    assert not solution.warnings


def test_the_gallery_redraws_each_of_ostenfelds_constructions():
    results = (Path(__file__).parents[4] / "gallery").glob("*/results.json")
    listed = "".join(path.read_text(encoding="utf-8") for path in results)
    assert [n for n in (2, 3, 4, 6, 7, *range(13, 19)) if f'"Ostenfeld {n}"' not in listed] == []


def test_the_plate_tables_the_direction_figures_widths():
    """By Ostenfeld's eq. 11 they are 2kEI/l², here for k = 0.005 and the spans of 8, 10, 12 and 9 m."""
    written = texts(solve(on_springs(200)).plates[0].svg)
    assert all(width in written for width in ("1.000", "0.694", "1.235"))


def test_an_arrow_carries_a_side_on_towards_a_far_j():
    problem = tomllib.loads((GALLERY / "ostenfeld-soft-springs.toml").read_text(encoding="utf-8"))
    solution = solve(problem)
    (arrow,) = (
        each for each in solution._contents.figures["closing line"].marks if each.shape is Shape.ARROW
    )
    tail, tip = (complex(*solution._construction.position(point)) for point in arrow.points)
    corner = complex(*solution.record.replay()["a3"])
    assert arrow.label == "to $J_{3}$"
    assert (tip - tail) / (tail - corner) == approx(0.4)
