import itertools
import json

import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from tests.random_problems import abutment


def stresses(problem, joint, vertical, thrust, is_surcharged):
    """N/F ± M/W from sums of forces and moments: both edges' pressures, the normal force and the shear."""
    outer, inner, breadth = complex(*joint["outer"]), complex(*joint["inner"]), joint["breadth"]
    behind, depth, weights = -outer.real, problem["rail"] - outer.imag, problem["unit_weights"]
    extra = problem["surcharge"] * is_surcharged
    forces = [
        (0j, complex(-thrust, -vertical)),
        (-behind / 2, -1j * behind * breadth * (weights["masonry"] * depth + extra)),
        (1j * (outer.imag + depth / 3), weights["earth"] * depth**2 * breadth / 8),
        (1j * (outer.imag + depth / 2), extra * depth * breadth / 4),
    ]
    width = abs(inner - outer)
    total = sum(force for _, force in forces) * width / (inner - outer)
    moment = sum(((at - (outer + inner) / 2).conjugate() * force).imag for at, force in forces)
    mean, bending = -total.imag / (width * breadth), 6 * moment / (breadth * width**2)
    return mean + bending, mean - bending, -total.imag, total.real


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


def test_the_hinge_forces_are_those_of_a_plain_search_with_the_arch_itself():
    arch = abutment(3)["arch"] | {"live": {"train": {"axles": [150, 90], "spacings": 2}}, "bracing": None}
    problem, span = abutment(3) | {"arch": arch, "surcharge": 0}, arch["axis"]["span"]
    posts, forces = numpy.linspace(0, span, arch["axis"]["segments"] + 1), []
    for post, (first, second), change in itertools.product(
        posts, [(0, 2), (0, -2), (2, 0), (-2, 0)], (-30, 30)
    ):
        axles = [{"x": post + x, "P": P} for x, P in ((first, 150), (second, 90)) if 0 <= post + x <= span]
        loaded = {"loads": arch["loads"] + axles, "temperature": {"expansion": 1.2e-5, "change": change}}
        forces.append(solve(arch | loaded | {"live": None}).results["reactions"]["left"][1::-1])
    results = solve(problem).results
    assert results["hinge_force"]["D"] == approx(max(numpy.hypot(*each) for each in forces))
    cases = [stresses(problem, results["joints"]["base"], *each, False) for each in forces]
    assert results["joints"]["base"]["pressures"] == approx(
        [max(case[edge] for case in cases) for edge in (0, 1)]
    )


def test_a_uniform_live_load_stands_only_where_it_adds():
    problem = abutment(3)
    span = problem["arch"]["axis"]["span"]
    axles = {"axles": [0.3 * span / 10] * 100, "spacings": span / 100}
    uniform, train = (
        solve(problem | {"arch": problem["arch"] | {"live": live}}).results["hinge_force"]
        for live in ({"w": 3}, {"train": axles})
    )
    assert uniform == approx(train, rel=2e-3)


BARE = abutment(0) | {
    "forces": [{"A": 600, "H": 0}],
    "rail": 0,
    "unit_weights": {"masonry": 1e-9, "earth": 1e-9},
}


def test_an_open_joint_gets_the_triangle_of_pressure_that_balances_the_force():
    joint = solve(BARE | {"joints": [{"outer": [-0.4, -1], "inner": [2.6, -1]}]}).results["joints"]["given1"]
    assert joint["state"] == "open"
    assert joint["cracked_pressure"] * 3 * 0.4 * joint["breadth"] / 2 == approx(600)


def test_a_resultant_outside_its_joint_is_reported():
    solution = solve(BARE | {"joints": [{"outer": [-3, -1], "inner": [-0.5, -1]}]})
    assert solution.results["joints"]["given1"]["state"] == "outside"
    assert "A resultant passes outside the joint: given1." in solution.warnings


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
