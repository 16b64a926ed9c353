"""The envelopes, against loads that are stepped over PyNite's influence lines."""

from functools import cache
from itertools import pairwise

import numpy
import pytest
from pytest import approx

from constructions.suspension_bridges.girder import envelopes
from graphic_statics import solve
from graphic_statics.live_loads import prussian
from tests.comparing import assert_agree
from tests.pynite_truss import suspension_results

BRIDGE = {
    "recipe": "suspension-bridge",
    "spans": [12, 24],
    "panels": [2, 4],
    "sag": 3,
    "saddles": [2, 5, 4],
    "girder": "continuous",
    "hinges": [],
    "EI": [2e5, 3e5],
    "cable": {"kind": "cable", "EA": 4e5},
    "hanger_EA": 1e5,
    "loads": [],
}
POSTS = numpy.arange(0.0, 37.0, 6.0)
GIRDERS = {"continuous": {}, "simple": {"girder": "simple"}, "hinged": {"hinges": [6, 24]}}
TRAIN = {"axles": [40, 90, 70], "spacings": [2.5, 4]}
SHARES = [0.5, 0.6, 0.7, 1.0, 0.9, 0.4, 0.3]
LIVE = {
    "uniform": {"w": 5},
    "whole spans": {"w": 5, "pattern": "spans"},
    "single load": {"P": 30, "share": 0.5},
    "train": {"train": TRAIN},
    "everything": {"w": 5, "P": 30, "train": TRAIN, "share": SHARES},
}


@cache
def influence_lines(girder):
    cases = [suspension_results(BRIDGE | GIRDERS[girder] | {"loads": [{"x": x, "P": 1}]}) for x in POSTS]
    return {
        "M": numpy.transpose([case["moments"] for case in cases]),
        "V": numpy.transpose([case["shears"] for case in cases]),
        "H": numpy.array([[case["H"] for case in cases]]),
    }


def stepped(line, loads, distances):
    """The greatest effect, in steps on which every axle meets every post."""
    places = numpy.arange(-40, 80, 0.5)[:, None]
    ways = (numpy.interp(places + way * numpy.array(distances), POSTS, line, 0, 0) for way in (1, -1))
    return max((ordinates @ loads).max() for ordinates in ways)


def greatest(line, live):
    line = line * live.get("share", 1.0)
    ordinates = numpy.interp(numpy.arange(0.0005, 36, 0.001), POSTS, line)
    if live.get("pattern") == "spans":
        ordinates = numpy.add.reduceat(ordinates, [0, 12_000])
    effect = live.get("w", 0) * 0.001 * ordinates.clip(0).sum() + stepped(line, [live.get("P", 0)], [0])
    return effect + (stepped(line, TRAIN["axles"], [0, 2.5, 6.5]) if "train" in live else 0)


@pytest.fixture(params=["recorded", "replayed"])
def either_way(request, monkeypatch):
    if request.param == "replayed":
        monkeypatch.setattr(envelopes, "MOST_RECORDED_PANELS", 0)


@pytest.mark.usefixtures("either_way")
@pytest.mark.parametrize("girder", GIRDERS)
@pytest.mark.parametrize("live", LIVE.values(), ids=LIVE)
def test_each_kind_of_live_load_agrees_with_stepping(girder, live):
    expected = {
        key: [[greatest(line, live), -greatest(-line, live)] for line in lines]
        for key, lines in influence_lines(girder).items()
    }
    solution = solve(BRIDGE | GIRDERS[girder] | {"live": live})
    assert_agree(solution.results["envelopes"], expected, 1e-6)
    assert not [each for each in solution.warnings if "check" in each]


def positive_stretches(line):
    """The Prussian rules give each its own train. They part at the deepest post between them."""
    positive = numpy.flatnonzero(line > 1e-7)
    cuts = [a + line[a:b].round(7).argmin() for a, b in pairwise(positive) if b > a + 1]
    posts = numpy.arange(len(line))
    return [line * (a <= posts) * (posts <= b) for a, b in zip([0, *cuts], [*cuts, len(line)], strict=True)]


@pytest.mark.usefixtures("either_way")
@pytest.mark.parametrize("girder", GIRDERS)
def test_the_prussian_train_agrees_with_stepping(girder):
    def most(line):
        groups = prussian.groups(36)
        parts = positive_stretches(line)
        return sum(max(stepped(part, each.loads, each.distances) for each in groups) for part in parts)

    expected = {
        key: [[most(line), -most(-line)] for line in lines] for key, lines in influence_lines(girder).items()
    }
    keys = {"units": {"force": "t", "length": "m"}, "live": {"train": "prussian"}}
    assert_agree(solve(BRIDGE | GIRDERS[girder] | keys).results["envelopes"], expected, 1e-6)


def test_the_envelopes_follow_the_drawn_h_line():
    """With a corner of its funicular drawn too low, the limits are those of the areas as they then are."""
    record = solve(BRIDGE | {"girder": "simple", "live": {"w": 5}, "sections": [18]}).record
    x, y = record.replay()["H line 4"]
    results = record.replay({"H line 4": (x, y - 0.5)}).results
    line = numpy.array(results["influence"]["M"][0])
    assert line != approx(influence_lines("simple")["M"][3], abs=0.01)
    assert results["envelopes"]["M"][3] == approx([greatest(line, {"w": 5}), -greatest(-line, {"w": 5})])


def test_a_replay_follows_the_live_load_or_leaves_the_envelopes_out():
    def replayed(panels):
        return solve(BRIDGE | {"panels": panels, "live": {"w": 5}}).record.replay({"live.w": 8}).results

    assert_agree(replayed(3), solve(BRIDGE | {"panels": 3, "live": {"w": 8}}).results)
    assert list(replayed(16)["envelopes"]) == ["H"]
