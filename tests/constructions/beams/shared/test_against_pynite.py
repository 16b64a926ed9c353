import pytest

from graphic_statics import solve
from tests.comparing import assert_agree
from tests.pynite_beam import solve_in_pynite
from tests.random_problems import continuous_beam, determinate_beam

SIZES = [(seed, None) for seed in range(40)] + [(40, 13), (41, 27), (42, 45), (43, 60), (44, 60)]


@pytest.mark.parametrize("make", [continuous_beam, determinate_beam])
@pytest.mark.parametrize(("seed", "count"), SIZES)
def test_random_beams_agree_with_pynite(make, seed, count):
    problem = make(seed, count)
    assert_agree(solve(problem).results, solve_in_pynite(problem), 1e-8)


@pytest.mark.parametrize("make", [continuous_beam, determinate_beam])
@pytest.mark.parametrize("seed", range(6))
def test_influence_ordinates_agree_with_pynite(make, seed):
    problem = make(seed)
    length = round(sum(problem["spans"]), 6)
    positions = [0, problem["spans"][0], problem["sections"][0], 0.37 * length, length, *problem["hinges"]]
    lines = solve(problem | {"load_positions": positions}).results["influence"]
    unsettled = [
        {key: value for key, value in each.items() if key != "settlement"} if isinstance(each, dict) else each
        for each in problem["supports"]
    ]
    for index, x in enumerate(positions):
        expected = solve_in_pynite(problem | {"supports": unsettled, "loads": [{"x": x, "P": 1}]})
        found = {key: [line[index] for line in lines[key]] for key in ("reactions", "M")}
        assert_agree(found, {"reactions": expected["reactions"], "M": expected["sections"]["M"]}, 1e-8, 1)


def test_a_free_point_between_supports_lets_a_determinate_beam_change_its_stiffness():
    problem = {
        "recipe": "beam",
        "spans": [3, 5],
        "supports": ["pin", "free", "pin"],
        "EI": [1e4, 4e4],
        "loads": [{"from": 1, "to": 7, "w": [2, 9]}],
        "sections": [3, 6],
    }
    assert_agree(solve(problem).results, solve_in_pynite(problem), 1e-8)
