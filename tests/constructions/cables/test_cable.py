import math

import pytest
from pytest import approx

from graphic_statics import solve
from tests.measuring import texts
from tests.pynite_beam import solve_in_pynite
from tests.random_problems import cable


@pytest.mark.parametrize("seed", range(15))
def test_the_sag_is_the_simple_beam_moment_over_h(seed):
    problem = cable(seed)
    (x0, y0), (x1, y1), (x2, y2) = problem["through"]
    xs = [load["x"] for load in problem["loads"] if "P" in load]
    loads = [
        load | {key: load[key] - x0 for key in ("x", "from", "to") if key in load}
        for load in problem["loads"]
    ]
    beam = solve_in_pynite(
        {"spans": [x2 - x0], "EI": 1, "loads": loads, "sections": [x - x0 for x in (x1, *xs)]}
    )
    middle, *moments = beam["sections"]["M"]
    slope = (y2 - y0) / (x2 - x0)
    pull = middle / (y0 + slope * (x1 - x0) - y1)
    results = solve(problem).results
    assert results["H"] == approx(pull, rel=1e-9)
    assert results["heights"] == approx(
        [y0 + slope * (x - x0) - m / pull for x, m in zip(xs, moments, strict=True)]
    )
    assert results["reactions"]["left"] == approx([-pull, beam["reactions"][0] - pull * slope])
    assert results["reactions"]["right"] == approx([pull, beam["reactions"][1] + pull * slope])


def test_bohny_equation_1_and_the_forces_at_the_pylons():
    results = solve(
        {
            "recipe": "cable",
            "through": [[100, 7], [0, 7], [50, -3]],
            "loads": [{"from": 0, "to": 100, "w": 4}],
            "backstays": [{"angle": 30}, {"angle": 45}],
        }
    ).results
    assert results["H"] == approx(4 * 100**2 / (8 * 10))
    assert results["link_forces"] == approx([math.hypot(500, 200), 500, math.hypot(500, 200)])
    assert results["backstay_forces"] == approx([500 / math.cos(math.radians(30)), 500 * math.sqrt(2)])
    assert results["pylon_forces"] == approx([200 + 500 * math.tan(math.radians(30)), 700])


def test_links_in_compression_are_warned_of():
    solution = solve({"recipe": "cable", "through": [[0, 0], [4, 2], [10, 0]], "loads": [{"x": 4, "P": 10}]})
    assert solution.results["H"] == approx(-12)
    assert "compression" in solution.warnings[0]
    assert any("compression" in text for text in texts(solution.plates[0].svg))


def test_survey_coordinates_lose_no_digits():
    through = [[4e6, 5e6], [4e6 + 4, 5e6 - 2], [4e6 + 10, 5e6]]
    results = solve({"recipe": "cable", "through": through, "loads": [{"x": 4e6 + 4, "P": 10}]}).results
    assert results["H"] == approx(12, rel=1e-8)
