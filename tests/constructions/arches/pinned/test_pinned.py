import math
from itertools import pairwise

import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from tests.comparing import assert_agree
from tests.pynite_arch import solve_in_pynite
from tests.random_problems import pinned_arch

TRAIN = {"axles": [40, 110, 70], "spacings": [3, 1.4]}
GIRDER = {
    "web": [0.5, 0.012],
    "angles": [0.1, 0.012],
    "plate": [0.28, 0.012],
    "plates": 3,
    "rivet": 0.02,
    "allowable_stress": 8500,
}
RAILWAY = {
    "recipe": "two-hinged-arch",
    "units": {"force": "t", "length": "m"},
    "axis": {"shape": "circle", "span": 20, "rise": 2.5, "segments": 12},
    "E": 2e7,
    "girder": GIRDER,
    "loads": [{"from": 0, "to": 20, "w": 1.9}],
    "temperature": {"expansion": 1.2e-5, "range": 35},
    "live": {"train": "prussian", "share": 0.55, "braking": 1 / 7},
}
IMPOSED = ("temperature", "shrinkage", "spread", "settlement")


def under(problem, *loads):
    return {key: value for key, value in problem.items() if key not in IMPOSED} | {"loads": list(loads)}


def tolerance(problem):
    return 1e-8 if "A" in problem else 1e-6


def section_forces(problem, frame):
    points = problem["axis"]["points"]
    ways = [complex(*b) - complex(*a) for a, b in pairwise(points)]
    local = [complex(*force) * abs(way) / way for force, way in zip(frame["bar_forces"], ways, strict=True)]
    return {"shears": [-each.imag for each in local], "normal_forces": [each.real for each in local]}


@pytest.mark.parametrize(
    ("seed", "count"), [*((seed, None) for seed in range(60)), (60, 2), (62, 2), (61, 40)]
)
def test_random_arches_agree_with_pynite(seed, count):
    problem = pinned_arch(seed, count)
    frame = solve_in_pynite(problem)
    expected = {key: frame[key] for key in ("reactions", "moments")} | section_forces(problem, frame)
    assert_agree(solve(problem).results, expected, tolerance(problem))


@pytest.mark.parametrize("seed", [0, 2, 4, 5, 8, 11])
def test_influence_areas_agree_with_pynite(seed):
    problem = pinned_arch(seed)
    points = problem["axis"]["points"]
    sections = [0, 1, len(points) // 2, len(points) - 2]
    frames = [solve_in_pynite(under(problem, {"x": x, "P": 1})) for x, _ in points]
    expected = {
        "H": [-frame["bar_forces"][0][0] for frame in frames],
        "M": [[frame["moments"][n] for frame in frames] for n in sections],
        "V": [[section_forces(problem, frame)["shears"][n] for frame in frames] for n in sections],
    }
    assert_agree(
        solve(problem | {"section_points": sections}).results["influence"], expected, tolerance(problem)
    )


def test_a_three_hinged_arch_has_its_divide_where_the_ray_meets_the_line_from_the_far_hinge():
    problem = {
        "recipe": "three-hinged-arch",
        "axis": {"shape": "parabola", "span": 20, "rise": 4, "segments": 8},
    }
    assert solve(problem | {"section_points": [2]}).results["divides"]["M"] == [approx([8])]


def test_core_moments_give_the_edge_stresses():
    problem = under(pinned_arch(2), {"x": pinned_arch(2)["axis"]["points"][3][0], "P": 1}) | {
        "I": 0.02,
        "A": 0.6,
    }
    results = solve(problem | {"section_points": [1]}).results
    (x0, y0), _, (x1, y1) = problem["axis"]["points"][:3]
    core = math.sqrt(12 * 0.02 / 0.6) / 6 * math.hypot(x1 - x0, y1 - y0) / (x1 - x0)
    moment, thrust = results["moments"][1], results["reactions"]["left"][0]
    found = [results["influence"][key][0][3] for key in ("upper_core", "lower_core")]
    assert found == approx([moment - thrust * core, moment + thrust * core])


@pytest.mark.parametrize("seed", [0, 2, 4])
def test_a_train_is_placed_as_a_plain_search_places_it(seed):
    problem = pinned_arch(seed)
    xs = [x for x, _ in problem["axis"]["points"]]
    shares = numpy.linspace(0.2, 1.1, len(xs))
    results = solve(problem | {"section_points": [1], "live": {"train": TRAIN, "share": shares}}).results
    axles = numpy.zeros(45)
    axles[[0, 30, 44]] = TRAIN["axles"]
    for kind in ("M", "V"):
        line = numpy.interp(numpy.arange(xs[0], xs[-1], 0.1), xs, shares * results["influence"][kind][0])
        searched = numpy.concatenate([numpy.convolve(line, axles[::way]) for way in (1, -1)])
        assert results["live"][kind][0] == approx([searched.max(), searched.min()], rel=1e-9)


def test_an_envelope_adds_the_temperatures_range_and_braking_either_way():
    axles = {"train": TRAIN, "braking": 0.1}
    problem = RAILWAY | {"live": axles, "section_points": [3]}
    results = solve(problem).results
    alone = {key: value for key, value in problem.items() if key != "temperature"} | {"loads": []}
    warmed = solve(alone | {"temperature": {"expansion": 1.2e-5, "change": 35}}).results["moments"][3]
    braked = solve(alone | {"loads": [{"x": 10, "T": 22}]}).results
    assert braked["reactions"]["left"][:2] == approx([-11, -22 * 2.5 / 20])
    swing = abs(warmed) + abs(braked["moments"][3])
    most, least = results["live"]["M"][0]
    assert results["envelopes"]["M"][3] == approx(
        [results["moments"][3] + most + swing, results["moments"][3] + least - swing]
    )


def test_the_prussian_train_is_the_same_in_any_units():
    plain = {"recipe": "three-hinged-arch", "live": {"train": "prussian"}, "section_points": [2]}
    found = [
        solve(
            plain
            | {"units": units, "axis": {"shape": "circle", "span": 30 * k, "rise": 4 * k, "segments": 10}}
        ).results["live"]["M"][0]
        for units, k in (({"force": "t"}, 1), ({"force": "kN", "length": "cm"}, 100))
    ]
    assert found[1] == approx([980.665 * each for each in found[0]])


def test_a_similar_arch_has_the_live_effects_of_the_scaled_one():
    def problem(k):
        axis = {"shape": "circle", "span": 20 * k, "rise": 2.5 * k, "segments": 12}
        return {
            "recipe": "two-hinged-arch",
            "axis": axis,
            "depth": 0.5 * k,
            "live": {"train": "prussian", "w": 3},
        }

    similar = solve(problem(1) | {"similar_span": 30}).results["similar"]
    assert_agree(similar, solve(problem(1.5) | {"section_points": list(range(13))}).results["live"])


def test_flange_plates_end_where_the_girder_without_them_suffices():
    results = solve(RAILWAY).results
    envelopes, girder = results["envelopes"], results["girder"]
    needed = numpy.abs([envelopes["upper_core"], envelopes["lower_core"]]).max(axis=(0, 2))
    assert 0 < girder["plate_ends"][1][0] < 20
    for capacity, ends in zip(girder["capacities"], girder["plate_ends"], strict=False):
        inner = [x for x in ends if 0 < x < 20]
        assert numpy.interp(inner, numpy.linspace(0, 20, 13), needed) == approx([capacity] * len(inner))
    # One plate, by the parallel-axis rule: web, upright legs, level legs, plates, less two holes.
    strips = [
        (1, 0.012, 0.5, 0),
        (4, 0.012, 0.088, 0.194),
        (4, 0.1, 0.012, 0.244),
        (2, 0.28, 0.012, 0.256),
        (-2, 0.02, 0.024, 0.25),
    ]
    inertia = sum(n * (b * h**3 / 12 + b * h * y**2) for n, b, h, y in strips)
    assert girder["capacities"][1] == approx(8500 * inertia / 0.262)
    assert max(girder["rivet_pitch"]) <= 0.12


def test_too_weak_a_girder_is_warned_of():
    assert "too weak" in solve(RAILWAY | {"girder": GIRDER | {"plates": 0}}).warnings[0]


def test_the_end_bracing_is_in_equilibrium():
    keys = {"height": 2, "width": 1.5, "wind": 4, "lurch": 5, "curve": {"speed": 20, "radius": 400}}
    bracing = solve(RAILWAY | {"live": {"train": {"axles": [9.81 * 3]}}, "bracing": keys}).results["bracing"]
    strut = 6 * math.hypot(2, 0.75) / 0.75
    assert_agree(
        bracing,
        {"force": 12, "lift": 16, "diagonal": [20, -16], "struts": [strut, -strut], "crossed": [10, -8]},
    )
