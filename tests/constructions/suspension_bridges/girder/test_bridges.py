import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from tests.comparing import assert_agree
from tests.pynite_truss import suspension_results
from tests.random_problems import suspension_bridge


@pytest.mark.parametrize("seed", range(48))
def test_cables_over_girders_agree_with_pynite(seed):
    problem = suspension_bridge(seed)
    assert_agree(solve(problem).results, suspension_results(problem), 1e-7)


def posts(problem):
    widths = numpy.repeat(numpy.divide(problem["spans"], problem["panels"]), problem["panels"])
    return numpy.cumsum([0, *widths])


@pytest.mark.parametrize("seed", range(8))
def test_their_influence_lines_and_envelopes_agree_with_pynite(seed):
    problem = {key: value for key, value in suspension_bridge(seed).items() if key != "temperature"} | {
        "loads": []
    }
    xs = posts(problem)
    cases = [suspension_results(problem | {"loads": [{"x": x, "P": 1}]}) for x in xs]
    section = int(abs(xs - problem["sections"][0]).argmin())
    lines = {
        "H": [case["H"] for case in cases],
        "M": [[case["moments"][section] for case in cases]],
        "V": [[case["shears"][section] for case in cases]],
    }
    results = solve(problem | {"live": {"w": 3}}).results
    assert_agree(results["influence"], lines, 1e-7, floor=1)
    fine = numpy.linspace(0, xs[-1], 200_001)
    ordinates = numpy.interp(fine, xs, lines["M"][0])
    assert results["envelopes"]["M"][section] == approx(
        [3 * part(ordinates, 0).sum() * fine[1] for part in (numpy.maximum, numpy.minimum)],
        rel=1e-6,
        abs=1e-5,
    )


def test_a_cable_in_compression_is_warned_of_and_the_plates_name_the_theory():
    problem = suspension_bridge(0)
    solution = solve(problem | {"loads": [{"x": 20, "P": -5000}]})
    assert "compression" in solution.warnings[0]
    assert "first order" in solution.plates[0].svg
    assert not solve(problem).warnings
