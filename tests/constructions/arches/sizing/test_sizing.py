import pytest
from msgspec import convert
from pytest import approx

from constructions.arches.shared import laws
from constructions.arches.sizing import formulas
from constructions.arches.sizing.curves import Curves
from constructions.arches.sizing.problem import SizingProblem, checked_data
from graphic_statics import solve

BRIDGE = {
    "recipe": "arch-sizing",
    "span": 60,
    "rise": 10,
    "deck_load": 14.5,
    "w": 4.5,
    "allowable_stress": 4000,
    "rises": [10],
}


def spoil(monkeypatch, module, name):
    right = getattr(module, name)
    monkeypatch.setattr(module, name, lambda *arguments: (found := right(*arguments)) and 1.02 * found)


def test_a_sound_design_has_no_warning():
    assert list(solve(BRIDGE | {"plates": "all"}).warnings) == []


@pytest.mark.parametrize(
    ("module", "name", "words"),
    [
        (formulas, "needed_depth", "edge stress"),
        (formulas, "springing_depth", "edge stress"),
        (laws, "depth_factor", "by the law"),
    ],
)
def test_a_wrong_depth_fails_a_check(module, name, words, monkeypatch):
    spoil(monkeypatch, module, name)
    (warning,) = solve(BRIDGE | {"plates": ["design"]}).warnings
    assert words in warning


@pytest.mark.parametrize("plate", ["region", "spans", "costs", "cost regions"])
def test_a_wrong_span_fails_the_chart_s_check(plate, monkeypatch):
    spoil(monkeypatch, formulas, "longest_span")
    (warning,) = solve(BRIDGE | {"plates": [plate]}).warnings
    assert "gives back the depth" in warning


@pytest.mark.parametrize("rise", [6, 12, 25])
def test_the_span_chart_s_limit_of_tension_is_where_the_design_begins_to_warn(rise):
    """The curve for the highest arch leans back, so a search by depth finds none of it."""
    problem = convert(BRIDGE | {"rise": rise}, SizingProblem)
    data = checked_data(problem)
    limit = Curves(data, rise, 2.0).tension_limit(2.0)
    assert len(limit) > 5
    for depth, span in limit:
        least = formulas.edge_stresses(data, formulas.SIXTH, span, rise, depth)[1]
        assert least == approx(0, abs=1e-6)
    longest = limit[0][1]
    for factor, warnings in ((0.998, 1), (1.002, 0)):
        solution = solve(BRIDGE | {"rise": rise, "span": factor * longest, "plates": ["design"]})
        assert len(solution.warnings) == warnings
