import pytest
from pytest import approx

from graphic_statics import solve
from tests.awkward_problems import AWKWARD
from tests.measuring import texts
from tests.random_problems import forces

EDGE_CASES = [problem for problem in AWKWARD.values() if problem["recipe"] == "resultant"]


@pytest.mark.parametrize("problem", [*map(forces, range(20)), *EDGE_CASES])
def test_agrees_with_the_sums_of_forces_and_moments(problem):
    results, given = solve(problem).results, problem["forces"]
    assert results["force"] == approx([sum(each["force"][axis] for each in given) for axis in (0, 1)])
    moments = (each["at"][0] * each["force"][1] - each["at"][1] * each["force"][0] for each in given)
    assert results["moment"] == approx(sum(moments), rel=1e-10, abs=1e-9)


@pytest.mark.parametrize(("last_at", "kind", "moment"), [([0, 2], "couple", 0.6), ([7, 0], "equilibrium", 0)])
def test_forces_that_close_only_to_rounding(last_at, kind, moment):
    given = [([0, 0], 0.1), ([3, 0], 0.2), (last_at, -0.3)]
    results = solve(
        {"recipe": "resultant", "forces": [{"at": at, "force": [fx, 0]} for at, fx in given]}
    ).results
    assert results == {"kind": kind, "force": [0, 0], "magnitude": 0, "moment": approx(moment)}


@pytest.mark.parametrize("pole", [[31, -7], [-18, 2.5]])
def test_the_pole_changes_no_result(pole):
    solution = solve(forces(3) | {"plate": {"pole": pole}})
    assert solution.record.replay()["pole"] == approx(pole)
    assert solution.results["moment"] == approx(solve(forces(3)).results["moment"])


def test_a_point_far_off_the_sheet_gets_its_distance():
    assert any(text.startswith("to K, ") for text in texts(solve(AWKWARD["nearly a couple"]).plates[0].svg))
