from pytest import approx

from graphic_statics import solve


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
