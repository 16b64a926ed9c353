from itertools import accumulate, pairwise, product

import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from tests.comparing import assert_agree
from tests.random_problems import determinate_beam, mixed_beam
from tests.stiffness_beam import solve_by_stiffness

TRAIN = {"axles": [40, 110, 70], "spacings": [3, 1.4]}


def unloaded(problem):
    supports = [
        {k: v for k, v in s.items() if k != "settlement"} if isinstance(s, dict) else s
        for s in problem["supports"]
    ]
    return {key: value for key, value in problem.items() if key != "temperature"} | {
        "supports": supports,
        "loads": [],
    }


@pytest.mark.parametrize(
    "problem", [*map(mixed_beam, range(16)), mixed_beam(2, 8), *map(determinate_beam, range(4))]
)
def test_influence_lines_agree_with_the_stiffness_solution(problem):
    length = round(sum(problem["spans"]), 6)
    problem = problem | {"sections": [*problem["sections"], 0, length]}
    positions = [0, problem["spans"][0], problem["sections"][0], 0.37 * length, 0.81 * length, length]
    solved = [solve_by_stiffness(unloaded(problem) | {"loads": [{"x": x, "P": 1}]}) for x in positions]
    expected = {
        key: numpy.transpose([each["sections"][key] for each in solved]).tolist()
        for key in ("M", "V", "deflection")
    }
    expected["reactions"] = numpy.transpose([each["reactions"] for each in solved]).tolist()
    assert_agree(solve(problem | {"load_positions": positions}).results["influence"], expected, 1e-7, 0)


def test_two_axles_on_a_simple_beam():
    problem = {"recipe": "beam", "spans": [10], "influence_lines": [{"M": 4}, {"V": 4}]}
    moment, shear = solve(problem | {"live": {"w": 2, "train": {"axles": [30, 50], "spacings": 2}}}).results[
        "influence_lines"
    ]
    assert moment["train"] == approx([50 * 2.4 + 30 * 1.6, 0])
    assert (moment["first_axle"][0], moment["heading"]) == (approx(6), [1, 0])
    assert shear["train"] == approx([50 * 0.6 + 30 * 0.4, -50 * 0.4 - 30 * 0.2])
    assert (shear["divides"], shear["areas"], shear["pattern"]) == ([4], approx([1.8, -0.8]), approx([2, 0]))


def test_one_axle_is_worst_for_a_support_moment_at_the_root_of_a_third():
    problem = {
        "recipe": "continuous-beam",
        "spans": [9, 4],
        "influence_lines": [{"M": 9}],
        "live": {"train": {"axles": [10]}},
    }
    (line,) = solve(problem).results["influence_lines"]
    assert line["first_axle"][1] == approx(9 / 3**0.5, rel=1e-10)
    assert line["train"][1] == approx(-10 * 81 / (3 * 3**0.5 * 13), rel=1e-10)


def test_a_section_between_a_support_and_its_fixed_point_has_a_divide():
    problem = {"recipe": "continuous-beam", "spans": [10, 10], "influence_lines": [{"M": 9}]}
    assert solve(problem).results["influence_lines"][0]["divides"] == approx([10 * (5 - 4 / 0.9) ** 0.5, 10])


@pytest.mark.parametrize("seed", [1, 2, 3, 7])
def test_the_governing_position_is_no_worse_than_a_search_and_has_its_effect(seed):
    problem = unloaded(mixed_beam(seed, 3))
    length, x = sum(problem["spans"]), problem["sections"][0]
    lines = solve(
        problem | {"live": {"train": TRAIN}, "influence_lines": [{"M": x}, {"deflection": x}]}
    ).results["influence_lines"]
    grid = numpy.arange(0, length, 0.05)
    dense = solve(problem | {"load_positions": grid, "sections": [x]}).results["influence"]
    for key, line in zip(("M", "deflection"), lines, strict=True):
        axles = numpy.zeros(89)
        axles[[0, 60, 88]] = TRAIN["axles"]
        searched = numpy.concatenate([numpy.convolve(dense[key][0], axles[::way]) for way in (1, -1)])
        size = abs(searched).max()
        assert line["train"] == approx([max(searched.max(), 0), min(searched.min(), 0)], abs=0.02 * size)
        assert (
            line["train"][0] >= searched.max() - 1e-6 * size
            and line["train"][1] <= searched.min() + 1e-6 * size
        )
        places = [line["first_axle"][0] - line["heading"][0] * behind for behind in (0, 3, 4.4)]
        loads = [
            {"x": x, "P": load} for x, load in zip(places, TRAIN["axles"], strict=True) if 0 <= x <= length
        ]
        assert solve_by_stiffness(problem | {"loads": loads})["sections"][key][0] == approx(
            line["train"][0], rel=1e-6
        )


@pytest.mark.parametrize("seed", [0, 3, 5])
def test_pattern_envelopes_are_the_worst_of_all_patterns(seed):
    problem = mixed_beam(seed, 4)
    envelopes = solve(problem | {"live": {"w": 6}}).results["envelopes"]
    spans = [{"from": a, "to": b, "w": 6} for a, b in pairwise(accumulate(problem["spans"], initial=0))]
    cases = [
        solve_by_stiffness(
            problem
            | {"loads": problem["loads"] + [span for span, on in zip(spans, pattern, strict=True) if on]}
        )
        for pattern in product([0, 1], repeat=4)
    ]
    for word, pick in (("max", numpy.max), ("min", numpy.min)):
        expected = {
            f"{key}_{word}": pick([case["sections"][key] for case in cases], axis=0).tolist() for key in "MV"
        }
        reactions = pick([case["reactions"] for case in cases], axis=0).tolist()
        assert_agree(envelopes, {"sections": expected, f"reactions_{word}": reactions}, 1e-6)


def test_loading_between_divides_gives_a_simple_beam_its_parabolic_shear():
    envelopes = solve({"recipe": "beam", "spans": [8], "live": {"w": 3, "pattern": "divides"}}).results[
        "envelopes"
    ]
    assert envelopes["V_max"] == approx([3 * (8 - x) ** 2 / 16 for x in envelopes["x"]], abs=1e-10)
    assert envelopes["M_max"] == approx([3 * x * (8 - x) / 2 for x in envelopes["x"]], abs=1e-10)
