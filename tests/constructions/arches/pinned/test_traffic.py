import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from tests.measuring import texts

SHARES = [0.3, 0.4, 0.5, 0.7, 0.8, 0.9, 1.1]
AXLES = {0: 40, 300: 110, 440: 70}  # by their steps behind the first
STEP = 0.01


def arch(recipe, scale=1.0, **live):
    return {
        "recipe": recipe,
        "axis": {"shape": "circle", "span": 18 * scale, "rise": 3 * scale, "segments": 6},
        "depth": 0.6 * scale,
        "live": {"w": 7, "P": 90, "train": {"axles": [*AXLES.values()], "spacings": [3, 1.4]}, **live},
        "section_points": list(range(7)),
    }


def stepped(ordinates, span, pattern):
    """The greatest and least effects, from a load that is moved on in small steps."""
    places = numpy.linspace(0, span, round(span / STEP) + 1)
    line = numpy.interp(places, numpy.linspace(0, span, 7), numpy.multiply(ordinates, SHARES))
    train = numpy.zeros(max(AXLES) + 1)
    train[[*AXLES]] = [*AXLES.values()]
    trains = numpy.concatenate([numpy.convolve(line, train[::way]) for way in (1, -1)])
    found = []
    for worse in (numpy.maximum, numpy.minimum):
        loaded = line if pattern == "spans" else worse(line, 0)
        area = worse((loaded[1:] + loaded[:-1]).sum() * STEP / 2, 0)
        found.append(7 * area + 90 * worse.reduce(line) + worse.reduce(trains))
    return found


@pytest.mark.parametrize("pattern", ["divides", "spans"])
@pytest.mark.parametrize("recipe", ["two-hinged-arch", "three-hinged-arch"])
def test_all_live_loads_agree_with_stepping_on_the_arch_and_on_a_similar_one(recipe, pattern):
    results = solve(arch(recipe, pattern=pattern, share=SHARES) | {"similar_span": 27}).results
    larger = solve(arch(recipe, 1.5)).results["influence"]
    for kind in ("M", "upper_core", "lower_core", "V"):
        for joint in range(7):
            own = approx(stepped(results["influence"][kind][joint], 18, pattern), rel=1e-5, abs=1e-3)
            assert results["live"][kind][joint] == own
            assert results["envelopes"][kind][joint] == own
            similar = stepped(larger[kind][joint], 27, pattern)
            assert results["similar"][kind][joint] == approx(similar, rel=1e-5, abs=1e-3)


def test_the_plates_load_as_the_results_do_and_say_how():
    problem = arch("two-hinged-arch", pattern="spans", share=SHARES)
    solution = solve(problem | {"section_points": [2], "plates": ["moment areas", "skew"]})
    greatest = solution.results["live"]["lower_core"][0][0]
    for plate in solution.plates:
        assert f"{greatest:.1f}" in texts(plate.svg)
    words = " ".join(texts(solution.plates[0].svg))
    assert "covers the whole span" in words
    assert "The single load P" in words


def test_a_similar_arch_is_tabled_over_its_own_span():
    solution = solve(arch("two-hinged-arch") | {"similar_span": 27, "plates": ["forms"]})
    assert "27.00" in [text for plate in solution.plates for text in texts(plate.svg)]


def test_a_replay_follows_the_live_loads_on_a_similar_arch():
    replay = solve(arch("two-hinged-arch") | {"similar_span": 27}).record.replay({"live.w": 9, "live.P": 20})
    fresh = solve(arch("two-hinged-arch", w=9, P=20) | {"similar_span": 27})
    assert replay.results["similar"]["M"][2] == approx(fresh.results["similar"]["M"][2])
