import numpy
import pytest
from pytest import approx

from constructions.suspension_bridges.trussed.problem import TrussedProblem
from constructions.suspension_bridges.trussed.systems import build
from graphic_statics import solve
from graphic_statics.problems.reading import plain_data
from graphic_statics.problems.schema import convert
from tests.comparing import assert_agree
from tests.pynite_arch import joint_loads
from tests.pynite_truss import frame_forces, suspension_results
from tests.random_problems import TRUSSED_SYSTEMS, suspension_bridge, suspension_truss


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


@pytest.mark.parametrize("seed", range(len(TRUSSED_SYSTEMS)))
def test_trussed_systems_agree_with_pynite(seed):
    problem = suspension_truss(seed)
    parts, xs = build(convert(plain_data(problem), TrussedProblem)), posts(problem)
    frame, shares = parts.frame(), joint_loads([(x, 0) for x in xs], problem["loads"])[:, 1]
    results = solve(problem).results
    assert_agree(
        results, {"bar_forces": frame_forces(frame, dict(zip(parts.deck, 1j * shares, strict=True)))}, 1e-7
    )
    for bar in frame.bars:
        bar.strain = 0.0
    for post in (2, 7, 11):
        forces = frame_forces(frame, {parts.deck[post]: -1j})
        for gauge in parts.gauges:
            assert results["influence"][gauge.name][post] == approx(
                forces[gauge.bar] / gauge.factor, abs=1e-7
            )


def test_a_hinged_truss_has_the_pull_and_moments_of_a_hinged_girder():
    truss = suspension_truss(1)
    girder = {key: value for key, value in truss.items() if key not in ("system", "EA")} | {
        "recipe": "suspension-bridge"
    }
    assert_agree(solve(truss).results, {key: solve(girder).results[key] for key in ("H", "moments")})


@pytest.mark.parametrize("problem", [suspension_bridge(0), suspension_truss(0)])
def test_a_cable_in_compression_is_warned_of_and_the_plates_name_the_theory(problem):
    solution = solve(problem | {"loads": [{"x": 70 if "system" in problem else 20, "P": -5000}]})
    assert "compression" in solution.warnings[0]
    assert "first order" in solution.plates[0].svg
    assert not solve(problem).warnings


def test_first_sizing_gives_a_bridge_whose_cable_takes_the_share_that_it_says():
    keys = {
        "span": 200,
        "dead_load": 90,
        "w": 30,
        "E": 2.1e8,
        "allowable_stress": 1.2e5,
        "backstay_angle": 30,
    }
    sizes = solve({"recipe": "suspension-sizing"} | keys).results
    bridge = {
        "recipe": "suspension-bridge",
        "spans": [200],
        "panels": 200,
        "sag": sizes["sag"],
        "backstays": [{"length": 2 * sizes["sag"], "angle": 30}] * 2,
        "EI": 2.1e8 * sizes["I"],
        "cable": {"kind": "chain", "EA": 2.1e8 * sizes["cable_area"]},
        "loads": [{"from": 0, "to": 200, "w": 30}],
    }
    results = solve(bridge).results
    assert results["H"] == approx(sizes["beta"] * sizes["H"] * 30 / 120, rel=1e-5)
    assert results["deflections"][100] == approx(sizes["deflection"], rel=1e-3)
