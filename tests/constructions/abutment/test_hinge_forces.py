import itertools

import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from tests.constructions.abutment.statics import stresses
from tests.random_problems import abutment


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


@pytest.mark.parametrize(
    "live", [{"P": 200}, {"w": 25, "pattern": "spans"}, {"w": 25, "P": 200, "pattern": "spans", "share": 0.6}]
)
def test_a_single_load_and_whole_spans_count_as_in_every_placing_on_the_arch_itself(live):
    arch = abutment(3)["arch"] | {"live": None, "bracing": None, "temperature": None}
    span, share = arch["axis"]["span"], live.get("share", 1)
    places = numpy.linspace(0, span, 2 * arch["axis"]["segments"] + 1).tolist()
    singles = [[{"x": x, "P": share * live["P"]}] for x in places] if "P" in live else []
    uniform = [[{"from": 0, "to": span, "w": share * live["w"]}]] if "w" in live else []
    forces = [
        solve(arch | {"loads": arch["loads"] + single + spread}).results["reactions"]["left"][1::-1]
        for single, spread in itertools.product([[], *singles], [[], *uniform])
    ]
    problem = abutment(3) | {"arch": arch | {"live": live}, "surcharge": 0}
    results = solve(problem).results
    assert results["hinge_force"]["D"] == approx(max(numpy.hypot(*each) for each in forces))
    for joint in (results["joints"][key] for key in ("base", "body2", "given1")):
        cases = numpy.array([stresses(problem, joint, *each, False)[:2] for each in forces])
        assert joint["pressures"] == approx(cases.max(axis=0))
        assert joint["least_pressures"] == approx(cases.min(axis=0))
