import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from graphic_statics import solve
from tests.comparing import assert_agree
from tests.random_problems import continuous_beam, determinate_beam

beams = st.builds(
    lambda make, seed: make(seed), st.sampled_from([continuous_beam, determinate_beam]), st.integers(0, 9999)
)
quick = settings(max_examples=25, derandomize=True, deadline=None, database=None)


def linear_results(problem):
    results = solve(problem).results
    return {key: results[key] for key in ("reactions", "moments_left", "moments_right")} | {
        key: results["sections"][key] for key in ("M", "V", "deflection")
    }


@quick
@given(beams)
def test_mirror(problem):
    length = sum(problem["spans"])

    def mirrored(load):
        if "w" in load:
            w = load["w"][::-1] if isinstance(load["w"], list) else load["w"]
            return {"from": length - load["to"], "to": length - load["from"], "w": w}
        return {"x": length - load["x"]} | ({"P": load["P"]} if "P" in load else {"M": -load["M"]})

    mirror = problem | {key: problem[key][::-1] for key in ("spans", "supports", "EI")}
    mirror |= {key: [length - x for x in problem[key]] for key in ("hinges", "sections")}
    found, results = (
        linear_results(mirror | {"loads": [*map(mirrored, problem["loads"])]}),
        linear_results(problem),
    )
    expected = {
        "reactions": results["reactions"][::-1],
        "moments_left": results["moments_right"][::-1],
        "deflection": results["deflection"],
    }
    assert_agree(found, expected)


@quick
@given(beams)
def test_superposition(problem):
    parts = [
        linear_results(problem | {"loads": loads})
        for loads in (problem["loads"][::2], problem["loads"][1::2], [])
    ]
    summed = {
        key: [a + b - c for a, b, c in zip(*(part[key] for part in parts), strict=True)] for key in parts[0]
    }
    assert_agree(summed, linear_results(problem), 1e-8)


@quick
@given(beams, st.floats(0.5, 5000), st.integers(-300, 300))
def test_the_pole_changes_no_result(problem, distance, level):
    assert_agree(
        linear_results(problem | {"plate": {"pole": [distance, level]}}), linear_results(problem), 1e-8
    )


@pytest.mark.parametrize(("force", "length"), [(1000, 1000), (1e-3, 1e-3), (1e6, 1e-2)])
@pytest.mark.parametrize("seed", range(4))
def test_any_units(seed, force, length):
    problem = continuous_beam(seed)
    factors = {
        "x": length,
        "from": length,
        "to": length,
        "P": force,
        "M": force * length,
        "w": force / length,
    }
    factors |= {"spans": length, "sections": length, "EI": force * length**2, "settlement": length}

    def converted(value, factor=None):
        if isinstance(value, dict):
            return {key: converted(each, factors.get(key)) for key, each in value.items()}
        if isinstance(value, list):
            return [converted(each, factor) for each in value]
        return value * factor if factor else value

    found, moment = linear_results(converted(problem)), force * length
    back = {"reactions": force, "V": force, "deflection": length}
    assert_agree(
        {key: converted(each, 1 / back.get(key, moment)) for key, each in found.items()},
        linear_results(problem),
    )
