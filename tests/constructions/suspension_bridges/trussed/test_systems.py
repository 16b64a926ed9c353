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
from tests.pynite_truss import frame_forces
from tests.random_problems import TRUSSED_SYSTEMS, suspension_truss


def posts(problem):
    widths = numpy.repeat(numpy.divide(problem["spans"], problem["panels"]), problem["panels"])
    return numpy.cumsum([0, *widths])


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


def test_a_cable_in_compression_is_warned_of_and_the_plates_name_the_theory():
    problem = suspension_truss(0)
    solution = solve(problem | {"loads": [{"x": 70, "P": -5000}]})
    assert "compression" in solution.warnings[0]
    assert "first order" in solution.plates[0].svg
    assert not solve(problem).warnings
