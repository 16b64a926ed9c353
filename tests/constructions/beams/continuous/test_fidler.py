import math
import subprocess
import sys

import pytest
from pytest import approx

from graphic_statics import solve
from tests.measuring import named_points, texts

LOPSIDED = {
    "recipe": "continuous-beam",
    "spans": [6, 9, 8, 5],
    "EI": [1e4, 3e4, 2e4, 1e4],
    "loads": [{"from": 0, "to": 28, "w": 10}, {"x": 8, "P": 60}, {"x": 20, "M": 40}],
}


def continuous(**keys):
    return solve({"recipe": "continuous-beam"} | keys).results


def test_two_unequal_spans_by_clapeyron():
    results = continuous(spans=[4, 7], loads=[{"from": 0, "to": 11, "w": 3}])
    assert results["moments_left"][1] == approx(-3 * (4**3 + 7**3) / (8 * 11))


def test_fixed_ends_under_an_off_centre_load():
    results = continuous(spans=[10], supports=["fixed", "fixed"], loads=[{"x": 3, "P": 20}])
    assert results["moments_right"][0] == approx(-20 * 3 * 7**2 / 100)
    assert results["moments_left"][1] == approx(-20 * 3**2 * 7 / 100)


def test_settlement_of_a_propped_cantilever():
    results = continuous(spans=[5], supports=["fixed", {"settlement": 0.02}], EI=1e4, sections=[5])
    assert results["moments_right"][0] == approx(-3 * 1e4 * 0.02 / 25)
    assert results["sections"]["deflection"] == approx([0.02])


def test_fixed_points_of_equal_spans_tend_to_their_known_place():
    replay = solve({"recipe": "continuous-beam", "spans": [1] * 20}).record.replay()
    assert [replay[f"Jo{span}"][0] - (span - 1) for span in (2, 3, 20)] == approx(
        [1 / 5, 4 / 19, (3 - 3**0.5) / 6]
    )


def test_characteristic_points_of_a_uniform_load_stand_at_a_twelfth():
    replay = solve(LOPSIDED | {"loads": LOPSIDED["loads"][:1]}).record.replay()
    assert replay["S''1"] == approx((9, -10 * 81 / 12))
    assert replay["S'1"] == approx((4, -10 * 36 / 12))


def test_moving_a_characteristic_point_moves_the_closing_line():
    record = solve(LOPSIDED).record
    before = record.replay()
    x, y = before["S'2"]
    after = record.replay({"S'2": (x, y - 12)})
    assert after["a2"][1] < before["a2"][1] - 1
    assert after["a1"][1] > before["a1"][1] + 0.1
    # S' is a rotation over the weight l/2EI, so settlements that kink the beam there do the same.
    kink = 12 * 9 / (2 * 3e4)
    settled = [{"settlement": 9 * kink + 6 * kink}, {"settlement": 9 * kink}, "pin", "pin", "pin"]
    expected = solve(LOPSIDED | {"supports": settled}).results
    assert after.results["moments_left"] == approx(expected["moments_left"], abs=1e-9)
    assert after.results["reactions"] == approx(expected["reactions"])


def test_the_homologies_can_be_measured_on_the_plate():
    plate = solve(LOPSIDED).plates[0]
    points = named_points(plate.svg)

    def off_line(name, first, second):
        (x, y), (x0, y0), (x1, y1) = points[name], points[first], points[second]
        return abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / math.dist((x0, y0), (x1, y1))

    for r in (1, 2, 3):
        assert off_line(f"O{r}", f"S'{r}", f"S''{r}") < 1e-4
        assert off_line(f"O{r}", f"J{r}", f"J{r + 1}") < 1e-4
        assert off_line(f"J{r}", f"a{r - 1}", f"a{r}") < 1e-4
        assert off_line(f"K{r}", f"a{r - 1}", f"a{r}") < 1e-4
        assert off_line(f"O{r}", f"cT'{r}", f"cT''{r}") < 1e-4
    assert plate.figures == ["Ostenfeld 2", "Ostenfeld 3"]
    assert "(calculated)" in texts(plate.svg)


@pytest.mark.parametrize("ratio", [1e-12, 1e12])
def test_a_span_of_quite_another_stiffness(ratio):
    results = continuous(spans=[6, 4], EI=[1, ratio], loads=[{"from": 0, "to": 6, "w": 2}])
    assert results["moments_left"][1] == approx(-2 * 36 / 8 * 6 / (6 + 4 / ratio), abs=1e-9)


def test_a_replay_reads_the_greatest_moment_where_it_first_was():
    """Over two equal spans it is at 3l/8. A load P in the middle of the other span takes 9Pl/256 from it."""
    loads = [{"from": 0, "to": 16, "w": 4}, {"x": 12, "P": -1e-6}]
    record = solve({"recipe": "continuous-beam", "spans": [8, 8], "loads": loads}).record
    greatest = record.replay({"loads[1].P": 32}).results["extreme_moments"]["max"]
    assert greatest == approx({"x": 3, "M": 9 * 4 * 8**2 / 128 - 9 * 32 * 8 / 256}, rel=1e-6)


def test_the_exercises_ask_for_the_unknown_moments_and_the_fixed_points():
    two_spans = {"recipe": "continuous-beam", "spans": [5, 5], "loads": [{"from": 0, "to": 10, "w": 8}]}
    solution = solve(two_spans)
    values = {each.name: solution._construction.values[each.value] for each in solution._contents.readings}
    asked = {each.name: [values[key] for key in each.find] for each in solution._contents.exercises[:2]}
    assert asked == {"fidler": approx([8 * 25 / 8]), "fixed-points": approx([5 / 5, 5 / 5])}


def test_a_plain_solve_imports_neither_numpy_nor_a_sheet():
    script = (
        f"import sys, graphic_statics; graphic_statics.solve({LOPSIDED}).results;"
        "print([name for name in sys.modules if name == 'numpy' or 'continuous.sheets' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
