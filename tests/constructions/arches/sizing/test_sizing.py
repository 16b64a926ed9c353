import pytest

from constructions.arches.shared import laws
from constructions.arches.sizing import formulas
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
