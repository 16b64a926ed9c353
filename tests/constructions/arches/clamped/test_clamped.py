import math

import pytest
from pytest import approx

from graphic_statics import solve
from tests.comparing import assert_agree
from tests.pynite_arch import solve_in_pynite
from tests.random_problems import arch

IMPOSED = ("temperature", "shrinkage", "spread", "settlement", "rotation")


def under(problem, *loads):
    return {key: value for key, value in problem.items() if key not in IMPOSED} | {"loads": list(loads)}


def tolerance(problem):
    return 1e-8 if "A" in problem else 1e-6


@pytest.mark.parametrize(
    ("seed", "count"), [*((seed, None) for seed in range(60)), (60, 2), (62, 2), (61, 40)]
)
def test_random_arches_agree_with_pynite(seed, count):
    problem = arch(seed, count)
    expected = solve_in_pynite(problem)
    wanted = {key: expected[key] for key in ("reactions", "moments", "deflections")}
    assert_agree(solve(problem).results, wanted, tolerance(problem))


@pytest.mark.parametrize("seed", range(6))
def test_influence_lines_agree_with_pynite(seed):
    problem = arch(seed)
    points = problem["axis"]["points"]
    last, sections = (
        len(points) - 1,
        sorted({0, 1, problem.get("hinge", 2), len(points) - 2, len(points) - 1}),
    )
    results = solve(problem | {"section_points": sections, "deck": 19}).results
    lines, cosine = results["influence"], math.cos(math.atan(results["conjugate_axis_slope"]))
    frames = [solve_in_pynite(under(problem, {"x": x, "P": 1})) for x, _ in points]

    def shear(frame, index):
        bar = min(index, last - 1)
        (fx, fy), (x0, y0), (x1, y1) = frame["bar_forces"][bar], points[bar], points[bar + 1]
        return (fx * (y1 - y0) - fy * (x1 - x0)) / math.hypot(x1 - x0, y1 - y0)

    expected = {
        "H": [frame["reactions"]["left"][0] for frame in frames],
        "M": [[frame["moments"][index] for frame in frames] for index in sections],
        "V": [[shear(frame, index) for frame in frames] for index in sections],
    }
    if "hinge" in problem:
        expected["crown_deflection"] = [frame["deflections"][problem["hinge"]] for frame in frames]
    assert_agree(lines, expected, tolerance(problem), floor=0)
    x, y = points[last - 1]
    for key, loads in (
        ("under_T", [{"T": 1}]),
        ("under_M", [{"M": 1}]),
        ("under_braking", [{"T": 1}, {"M": y - 19}]),
    ):
        frame = solve_in_pynite(under(problem, *({"x": x} | load for load in loads)))
        assert lines[key]["X"][last - 1] * cosine == approx(frame["reactions"]["left"][0], rel=1e-5)


def test_the_hinge_rotation_is_the_kink_in_pynite():
    problem = arch(1)
    hinge, frame = problem["hinge"], solve_in_pynite(problem)
    # The left face turns from the joint before it by the area of the last bar's moments.
    length = math.dist(*problem["axis"]["points"][hinge - 1 : hinge + 1])
    left = frame["rotations"][hinge - 1] + frame["moments"][hinge - 1] * length / 2 / (
        problem["E"] * problem["I"][hinge - 1]
    )
    assert solve(problem).results["hinge_rotation"] == approx(frame["rotations"][hinge] - left)
    line = solve(problem).results["influence"]["hinge_rotation"]
    assert line[2] == approx(
        solve(under(problem, {"x": problem["axis"]["points"][2][0], "P": 1})).results["hinge_rotation"]
    )


def test_edge_stresses_are_the_worst_of_every_loading_in_pynite():
    problem = under(arch(0), {"from": -10, "to": 5, "w": 30})
    problem["loads"][0] |= {"from": problem["axis"]["points"][0][0], "to": problem["axis"]["points"][-1][0]}
    results = solve(problem | {"section_points": [0], "live": {"P": 50}}).results
    (x0, y0), (x1, y1) = problem["axis"]["points"][:2]
    area, inertia = problem["A"][0], problem["I"][0]

    def edges(*loads):
        frame = solve_in_pynite(under(problem, *problem["loads"], *loads))
        fx, fy = frame["bar_forces"][0]
        direct = (fx * (x1 - x0) + fy * (y1 - y0)) / math.hypot(x1 - x0, y1 - y0) / area
        bending = frame["moments"][0] * math.sqrt(3 * inertia / area) / inertia
        return direct - bending, direct + bending

    top, bottom = zip(*(edges({"x": x, "P": 50}) for x, _ in problem["axis"]["points"]), strict=True)
    assert results["edge_stresses"] == {
        "top": [approx([min(top), max(top)])],
        "bottom": [approx([min(bottom), max(bottom)])],
    }


def test_shear_strain_by_virtual_work():
    """Two straight cantilevers at 45°, under a fall in temperature."""
    problem = {
        "recipe": "one-hinged-arch",
        "axis": {"points": [[0, 0], [2, 2], [4, 0]]},
        "hinge": 1,
        "E": 1e6,
        "I": 0.02,
        "A": 0.3,
    }
    problem |= {"shear_ratio": 3, "temperature": {"change": -10, "expansion": 1e-5}}
    length = math.sqrt(8)
    flexibility = 2 * (4 * length / 3 / 0.02 + 0.5 * length / 0.3 + 3 * 0.5 * length / 0.3)
    assert solve(problem).results["reactions"]["left"][0] == approx(-1e6 * 1e-4 * 4 / flexibility)


@pytest.mark.parametrize("recipe", ["one-hinged-arch", "fixed-arch"])
@pytest.mark.parametrize("extra", [{}, {"load_difference": 0.8}, {"right_height": 5}])
def test_a_cosh_axis_is_the_thrust_line_of_its_dead_load(recipe, extra):
    axis = {"shape": "cosh", "span": 60, "rise": 15, "segments": 24, "m": 4} | extra
    results = solve({"recipe": recipe, "axis": axis, "dead_load": 20}).results
    assert results["reactions"]["left"][0] == approx(20 * 60**2 * 3 / (4 * 15 * math.acosh(4) ** 2))
    assert max(map(abs, results["moments"])) < 1e-6


def test_a_fixed_parabola_tends_to_its_closed_form():
    axis = {"shape": "parabola", "span": 40, "rise": 8, "segments": 200}
    results = solve({"recipe": "fixed-arch", "axis": axis, "I": {"crown": 1, "n": 1}}).results
    assert results["elastic_centre"] == approx([20, 16 / 3], rel=1e-4)
    assert results["influence"]["H"][60] == approx(15 / 4 * 5 * 0.3**2 * 0.7**2, rel=1e-4)


def test_the_improved_axis_changes_the_thrust_by_equation_43a():
    axis = {"shape": "parabola", "span": 40, "rise": 8, "segments": 96}
    problem = {"recipe": "one-hinged-arch", "I": {"crown": 1, "n": 0.3}, "dead_load": 10}
    thrust = solve(problem | {"axis": axis | {"improvement": 0.002}}).results["reactions"]["left"][0]
    assert thrust / 250 - 1 == approx(-1.79 * 0.002 / 8, rel=0.01)


@pytest.mark.parametrize("seed", range(6))
def test_mirror(seed):
    problem = under(arch(seed), *arch(seed)["loads"][1:2])
    points, (load,) = problem["axis"]["points"], problem["loads"]
    mirror = problem | {key: problem[key][::-1] for key in ("I", "A") if key in problem}
    mirror |= {"axis": {"points": [[-x, y] for x, y in points[::-1]]}, "loads": [load | {"x": -load["x"]}]}
    mirror |= {"hinge": len(points) - 1 - problem["hinge"]} if "hinge" in problem else {}
    results = solve(problem).results
    expected = {"moments": results["moments"][::-1], "conjugate_axis_slope": -results["conjugate_axis_slope"]}
    assert_agree(solve(mirror).results, expected)


@pytest.mark.parametrize("loads", [[], [{"x": 0, "P": 5}], [{"x": 5, "T": 10}], [{"x": 15, "M": 10}]])
def test_an_arch_without_a_thrust_line(loads):
    points = [[0, 0], [5, 3], [10, 4], [15, 2.5], [20, -1]]
    problem = {"recipe": "fixed-arch", "axis": {"points": points}, "E": 1e7, "I": 0.1, "A": 1, "loads": loads}
    expected = solve_in_pynite(problem)
    assert_agree(solve(problem).results, {key: expected[key] for key in ("reactions", "moments")}, 1e-8)
