import json

import pytest
from pytest import approx

from graphic_statics import solve
from tests.constructions.abutment.statics import stresses
from tests.random_problems import abutment


@pytest.mark.parametrize("seed", range(0, 24, 6))
def test_every_joint_is_in_equilibrium_with_the_worst_given_force(seed):
    problem = abutment(seed)
    for name, joint in solve(problem).results["joints"].items():
        if name != "bed":
            cases = [stresses(problem, joint, f["A"], f["H"], "surcharge" in f) for f in problem["forces"]]
            worst = [max(cases, key=lambda case: case[edge]) for edge in (0, 1)]
            assert joint["pressures"] == approx([worst[0][0], worst[1][1]])
            assert joint["normal_forces"] == approx([case[2] for case in worst])
            assert joint["shears"] == approx([case[3] for case in worst])
            assert joint["least_pressures"] == approx([min(case[edge] for case in cases) for edge in (0, 1)])


@pytest.mark.parametrize("seed", range(12))
def test_the_base_meets_his_three_conditions(seed):
    problem = abutment(seed)
    results = solve(problem).results
    base, bed = results["joints"]["base"], results["joints"]["bed"]
    assert base["shears"][0] == approx(-base["shears"][1])
    assert base["pressures"] == approx([problem["allowable"]["soil"]] * 2, rel=1e-6)
    assert bed["shears"][0] == approx(-bed["shears"][1])
    assert max(bed["pressures"]) <= problem["allowable"]["masonry"] * (1 + 1e-6)


BARE = abutment(0) | {
    "forces": [{"A": 600, "H": 0}],
    "rail": 0,
    "unit_weights": {"masonry": 1e-9, "earth": 1e-9},
}


@pytest.mark.parametrize("thrust", [0, 700])
def test_the_surcharge_bears_on_a_joint_that_begins_at_the_rails(thrust):
    problem = abutment(0) | {"forces": [{"A": 600, "H": thrust, "surcharge": True}]}
    solution = solve(problem | {"joints": [{"outer": [-2, problem["rail"]], "inner": [-0.2, -2]}]})
    joint = solution.results["joints"]["given1"]
    assert joint["pressures"] == approx(stresses(problem, joint, 600, thrust, True)[:2])


def test_a_replay_refuses_numbers_that_the_design_was_not_searched_for():
    with pytest.raises(ValueError, match="depth"):
        solve(abutment(0)).record.replay({"depth": 9})


def test_an_open_joint_gets_the_triangle_of_pressure_that_balances_the_force():
    joint = solve(BARE | {"joints": [{"outer": [-0.4, -1], "inner": [2.6, -1]}]}).results["joints"]["given1"]
    assert joint["state"] == "open"
    assert joint["cracked_pressure"] * 3 * 0.4 * joint["breadth"] / 2 == approx(600)


def test_a_resultant_outside_its_joint_is_reported():
    solution = solve(BARE | {"joints": [{"outer": [-3, -1], "inner": [-0.5, -1]}]})
    assert solution.results["joints"]["given1"]["state"] == "outside"
    assert "A resultant passes outside given joint 1." in solution.warnings


@pytest.mark.parametrize("change", [{"allowable": {"soil": 20, "masonry": 1300}}, {"length": 0.1}])
def test_a_design_without_a_solution_is_reported_and_drawn(change):
    solution = solve(abutment(0) | change)
    assert solution.results["design"] == "no solution"
    assert "base" not in solution.results["joints"]
    assert any("no solution" in plate.svg for plate in solution.plates)


def test_the_arch_may_be_a_file_beside_the_problem(tmp_path):
    problem = abutment(1)
    (tmp_path / "arch.json").write_text(json.dumps(problem["arch"]))
    (tmp_path / "abutment.json").write_text(json.dumps(problem | {"arch": "arch.json"}))
    assert solve(tmp_path / "abutment.json").results == solve(problem).results
