import math

import pytest
from pytest import approx

from graphic_statics import solve
from tests.measuring import texts


def beam(**keys):
    return solve({"recipe": "beam", "spans": [10], "EI": 2000} | keys)


def test_point_load_off_centre():
    results = beam(loads=[{"x": 3, "P": 20}], sections=[3]).results
    assert results["reactions"] == approx([14, 6])
    assert results["sections"]["M"] == approx([20 * 3 * 7 / 10])
    assert results["sections"]["V"] == approx([-6])
    assert results["sections"]["deflection"] == approx([20 * 3**2 * 7**2 / (3 * 2000 * 10)])


def test_triangular_load_has_its_true_extremes():
    solution = beam(loads=[{"from": 0, "to": 10, "w": [0, 6]}])
    greatest = solution.results["extreme_moments"]["max"]
    assert greatest == approx({"x": 10 / math.sqrt(3), "M": 6 * 100 / (9 * math.sqrt(3))}, rel=1e-11)
    assert "+38.49" in texts(solution.plates[0].svg)
    x = 10 * math.sqrt(1 - math.sqrt(8 / 15))
    deflection = 6 * x * (7e4 - 1000 * x**2 + 3 * x**4) / (360 * 2000 * 10)
    assert f"+{1000 * deflection:.1f}" in texts(solution.plates[1].svg)


def test_cantilever_with_a_couple_at_its_tip():
    results = beam(supports=["fixed", "free"], loads=[{"x": 10, "M": 8}], sections=[10]).results
    assert results["moments_right"] == approx([8, 0])
    assert results["sections"]["deflection"] == approx([-8 * 100 / (2 * 2000)])


def test_a_section_on_a_jump_gives_the_value_to_its_right_except_at_the_end():
    results = beam(loads=[{"x": 4, "M": 10}, {"x": 10, "P": 7}], sections=[0, 4, 10]).results
    assert results["sections"]["M"] == approx([0, -6, 0])
    assert results["sections"]["V"] == approx([1, 1, 1])
    assert results["reactions"] == approx([1, 6])


@pytest.mark.parametrize("recipe", ["beam", "continuous-beam"])
@pytest.mark.parametrize("x", [0.7 + 0.1, 0.8])
def test_a_load_on_a_tip_counts_once_where_the_spans_fall_short_of_it(recipe, x):
    loads = [{"x": x, "P": 7}, {"x": 0.7, "P": 2}]
    results = beam(recipe=recipe, spans=[0.7, 0.1], supports=["pin", "pin", "free"], loads=loads).results
    assert results["reactions"] == approx([-1, 10, 0])


def test_a_load_on_a_hinge_counts_once():
    results = beam(
        spans=[0.1, 0.2, 0.3], hinges=[0.2, 0.3], loads=[{"x": 0.2, "P": 5}, {"x": 0.3, "P": 4}]
    ).results
    assert results["reactions"] == approx([-5, 10, 4, 0])


def test_without_stiffness_there_is_no_elastic_line():
    solution = solve({"recipe": "beam", "spans": [5], "loads": [{"x": 1, "P": 1}], "sections": [2]})
    assert "deflection" not in solution.results["sections"]
    assert len(solution.plates) == 1
