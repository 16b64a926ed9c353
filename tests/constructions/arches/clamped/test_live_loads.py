"""The live load's limits, against every placing on PyNite's influence lines."""

from functools import cache

import numpy
import pytest
from pytest import approx

from graphic_statics import ProblemError, solve
from tests.pynite_arch import solve_in_pynite

POINTS = [[0, 0], [4, 3], [8, 4.4], [13, 4.2], [17, 2.9], [20, 1]]
XS = [x for x, _ in POINTS]
ARCH = {"axis": {"points": POINTS}, "E": 3e7, "I": 0.02, "A": 0.6, "section_points": [0, 1, 4]}
PROBLEMS = {
    "fixed": ARCH | {"recipe": "fixed-arch"},
    "one-hinged": ARCH | {"recipe": "one-hinged-arch", "hinge": 2},
}
each_arch = pytest.mark.parametrize("kind", PROBLEMS)


@cache
def moment_lines(kind):
    frames = [solve_in_pynite(PROBLEMS[kind] | {"loads": [{"x": x, "P": 1}]}) for x in XS]
    return numpy.array([[frame["moments"][index] for frame in frames] for index in ARCH["section_points"]])


def limits_of_train(line, axles, distances):
    """The joints and the spacings are multiples of the step, so no worst place is missed."""
    fronts = numpy.arange(-80, 80, 0.5)[:, None]
    places = numpy.vstack([fronts + distances, fronts - distances])
    effects = numpy.interp(places, XS, line, left=0, right=0) @ axles
    return numpy.array([effects.max(), effects.min()])


def limits_of_uniform_load(line):
    ordinates = numpy.interp(numpy.linspace(0, 20, 20001), XS, line)
    return numpy.array([ordinates.clip(min=0).sum(), ordinates.clip(max=0).sum()]) * 0.001


@each_arch
def test_a_train_a_force_and_a_uniform_load_with_shares(kind):
    shares = [1, 1, 0.8, 0.6, 1, 1]
    live = {"w": 4, "P": 20, "train": {"axles": [60, 90, 30], "spacings": [2.5, 4]}, "share": shares}
    found = solve(PROBLEMS[kind] | {"live": live}).results["live"]["M"]
    for limits, line in zip(found, moment_lines(kind) * shares, strict=True):
        train = limits_of_train(line, [60, 90, 30], [0, 2.5, 6.5])
        force = limits_of_train(line, [20], [0])
        assert limits == approx(train + force + 4 * limits_of_uniform_load(line), rel=1e-5)


@each_arch
def test_a_uniform_load_on_the_whole_span_or_nowhere(kind):
    found = solve(PROBLEMS[kind] | {"live": {"w": 5, "pattern": "spans"}}).results["live"]["M"]
    moments = solve_in_pynite(PROBLEMS[kind] | {"loads": [{"from": 0, "to": 20, "w": 5}]})["moments"]
    for limits, index in zip(found, ARCH["section_points"], strict=True):
        assert limits == approx([max(moments[index], 0), min(moments[index], 0)])


def test_the_prussian_train_on_a_short_stretch():
    """The springing's line has one negative stretch, too short for more than the engine's five axles."""
    problem = PROBLEMS["one-hinged"] | {"units": {"force": "t", "length": "m"}, "live": {"train": "prussian"}}
    line = moment_lines("one-hinged")[0]
    groups = enumerate((20, 20, 19, 18, 17), 1)
    least = min(limits_of_train(line, [load] * count, 1.5 * numpy.arange(count))[1] for count, load in groups)
    assert solve(problem).results["live"]["M"][0][1] == approx(least)


def test_braking_is_refused():
    with pytest.raises(ProblemError, match=r"live\.braking"):
        solve(PROBLEMS["fixed"] | {"live": {"train": "prussian", "braking": 0.1}})
