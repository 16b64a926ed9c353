"""The checks on the plates hold, and fail for the usual blunders."""

import pytest

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.h_line import HLine
from constructions.suspension_bridges.girder.moments import LoadedGirder
from graphic_statics import solve
from graphic_statics.drafting.marks import Shape
from graphic_statics.drafting.terms import plain_text
from graphic_statics.geometry.projective import rise
from tests.random_problems import suspension_bridge

BRIDGE = {
    "recipe": "suspension-bridge",
    "spans": [100],
    "sag": 10,
    "EI": 9e6,
    "cable": {"EA": 3.2e6},
    "loads": [{"x": 30, "P": 300}],
    "plates": "all",
}


def failures(problem):
    return " ".join(each for each in solve(problem).warnings if "check fails" in each)


@pytest.mark.parametrize("seed", range(12))
def test_all_checks_hold(seed):
    assert failures(suspension_bridge(seed) | {"live": {"w": 7}, "plates": "all"}) == ""


@pytest.mark.parametrize(
    ("keys", "check"),
    [
        ({}, wording.BENDS_WITH_CABLE),
        ({"spans": [50, 100, 50], "girder": "continuous"}, wording.BENDS_WITH_CABLE),
        ({"hinges": [50]}, wording.HINGES_ARE_FREE),
        ({}, wording.SAGS_WITH_CABLE),
    ],
)
def test_a_doubled_pull_fails(keys, check, monkeypatch):
    find_pull = LoadedGirder.find_pull

    def doubled(girder):
        find_pull(girder)
        girder.pull = girder.total_pull = girder.c.calculate("2 * H", H=girder.pull)

    monkeypatch.setattr(LoadedGirder, "find_pull", doubled)
    assert plain_text(check) in failures(BRIDGE | keys)


def test_a_doubled_h_line_fails_on_each_plate_that_uses_it(monkeypatch):
    divide = HLine.divide

    def doubled(line):
        divide(line)
        line.ordinates = [line.c.calculate("2 * H", H=each) for each in line.ordinates]

    monkeypatch.setattr(HLine, "divide", doubled)
    failed = failures(BRIDGE | {"live": {"w": 7}})
    for check in (wording.H_LINE_AREA, wording.MOMENT_AREA_SUMS, wording.MOMENT_LIMITS_SUM):
        assert plain_text(check) in failed


def test_the_moment_area_for_a_unit_pull_is_negative_since_it_hogs():
    solution = solve(BRIDGE)
    figure, values = solution._contents.figures["moment area"], solution._construction.values
    strips = [mark.points for mark in figure.marks if mark.shape is Shape.AREA]
    upward = sum(rise(values[strip[0]], values[strip[2]]) for strip in strips)
    assert (-upward if figure.positive_down else upward) < 0


def test_the_h_line_is_the_usual_exercise_whichever_plate_comes_first():
    solution = solve(BRIDGE | {"plates": ["cable", "influence areas", "H line"]})
    assert [each.name for each in solution._contents.exercises] == ["h-line", "influence-area", "cable"]
