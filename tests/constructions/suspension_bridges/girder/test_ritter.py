import pytest
from pytest import approx

from graphic_statics import solve
from tests.comparing import assert_agree
from tests.measuring import texts

RIGID = {"recipe": "suspension-bridge", "spans": [100], "panels": 12, "sag": 10, "method": "ritter"}
ELASTIC = RIGID | {"EI": 9e6, "cable": {"kind": "chain", "EA": 3.2e6}, "loads": [{"x": 25, "P": 300}]}


def test_the_triangles_give_equation_18_under_a_sloping_chord():
    places = [100 * post / 12 for post in range(13)]
    expected = [5 * a * (100 - a) * (100**2 + a * (100 - a)) / (8 * 10 * 100**3) for a in places]
    assert solve(RIGID | {"saddles": [25, 12]}).results["approximate"]["influence"]["H"] == approx(expected)


def test_the_ordinate_is_read_from_the_drawn_triangle():
    replay = solve(RIGID | {"loads": [{"x": 100 / 3, "P": 10}]}).record.replay({"apex": (3.0, -0.5)})
    assert replay.results["approximate"]["influence"]["H"][4] == approx(3.0)
    assert replay.results["approximate"]["H"] == approx(30.0)


def test_a_replay_follows_the_temperature_and_the_live_load():
    def problem(change, w):
        return ELASTIC | {"temperature": {"change": change, "expansion": 1.2e-5}, "live": {"w": w}}

    replay = solve(problem(-20, 5)).record.replay({"temperature.change": 35, "live.w": 9})
    assert_agree(replay.results, solve(problem(35, 9)).results)


def test_the_curves_take_the_share_of_the_live_load():
    shared, halved = (solve(ELASTIC | {"live": live}).results for live in ({"w": 8, "share": 0.5}, {"w": 4}))
    assert_agree(shared, halved)


@pytest.mark.parametrize("keys", [{"pattern": "spans"}, {"share": [0.5] * 12 + [1]}])
def test_there_are_no_curves_for_a_load_that_they_do_not_describe(keys):
    assert "live" not in solve(ELASTIC | {"live": {"w": 8} | keys}).results["approximate"]


def test_the_shear_is_lettered_where_its_curve_is_highest():
    """At the support, a rigid cable's greatest shear is 0.1523 w·l by equations 34 and 35."""
    plate = solve(RIGID | {"live": {"w": 10}, "plates": ["Ritter"]}).plates[-1]
    assert {"+152.3", "−152.3"} <= set(texts(plate.svg))
