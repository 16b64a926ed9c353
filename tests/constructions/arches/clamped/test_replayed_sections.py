"""A replay's core lines follow the section, or are left out."""

import math

import pytest
from pytest import approx

from graphic_statics import solve
from tests.pynite_arch import solve_in_pynite

POINTS = [[0, 0], [4, 3], [8, 4.4], [13, 4.2], [17, 2.9], [20, 1]]
ARCH = {"recipe": "one-hinged-arch", "axis": {"points": POINTS}, "hinge": 2, "E": 3e7, "section_points": [0]}


def test_the_core_lines_follow_another_section_and_axis():
    record = solve(ARCH | {"I": 0.02, "A": 0.6}).record
    lines = record.replay({"I[0]": 0.05, "A[0]": 0.9, "axis.points[1][1]": 3.3}).results["influence"]
    points = [POINTS[0], [4, 3.3], *POINTS[2:]]
    changed = ARCH | {"axis": {"points": points}, "I": [0.05, *[0.02] * 4], "A": [0.9, *[0.6] * 4]}
    core = math.sqrt(12 * 0.05 / 0.9) / 6
    for joint, (x, _) in enumerate(points):
        frame = solve_in_pynite(changed | {"loads": [{"x": x, "P": 1}]})
        fx, fy = frame["bar_forces"][0]
        tension = (4 * fx + 3.3 * fy) / math.hypot(4, 3.3)
        assert lines["upper_core"][0][joint] == approx(frame["moments"][0] + tension * core, abs=1e-8)
        assert lines["lower_core"][0][joint] == approx(frame["moments"][0] - tension * core, abs=1e-8)


def test_what_rests_on_a_depth_is_left_out_when_the_stiffness_changes():
    record = solve(ARCH | {"depth": 0.6, "live": {"w": 5}}).record
    assert "upper_core" in record.replay({"live.w": 6}).results["live"]
    results = record.replay({"I[0]": 0.05}).results
    assert "M" in results["influence"]
    assert not {"upper_core", "lower_core"} & {*results["influence"], *results["live"]}
    assert "edge_stresses" not in results


def test_a_train_is_left_out_when_its_line_changes():
    record = solve(ARCH | {"I": 0.02, "live": {"train": {"axles": [60, 90], "spacings": 2}}}).record
    assert "live" not in record.replay({"I[0]": 0.05}).results


def test_the_points_under_a_section_law_cannot_be_moved():
    record = solve(ARCH | {"I": {"crown": 0.02, "n": 0.3}}).record
    with pytest.raises(ValueError, match="solve the changed problem"):
        record.replay({"axis.points[1][1]": 3.3})
