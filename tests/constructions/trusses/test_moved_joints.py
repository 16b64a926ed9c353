"""A replay that moves joints gives what a fresh solution gives, or leaves it out, or refuses."""

import random

import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from tests.comparing import assert_agree, flattened
from tests.constructions.trusses.test_trusses import BRIDGE, SPECIAL, sample
from tests.random_problems import truss

REDUNDANT = sample("redundant-truss")
WARREN = sample("overhanging-warren-truss")


def shaken(problem, seed=1):
    """The problem with every joint moved its own way, and the same as changes for a replay."""
    rng = random.Random(seed)
    joints = {
        name: [each + rng.uniform(-0.02, 0.02) for each in place] for name, place in problem["joints"].items()
    }
    changes = {f"joints.{name}[{axis}]": place[axis] for name, place in joints.items() for axis in (0, 1)}
    return problem | {"joints": joints}, changes


@pytest.mark.parametrize(
    ("problem", "left_out"),
    [
        (BRIDGE, set()),
        (SPECIAL["compound Fink"], set()),
        (SPECIAL["scissors"] | {"loads": {"F": [0, -8], "C": [3, -10]}}, set()),
        *((truss(seed), set()) for seed in (2, 5, 7)),
        (REDUNDANT, {"influence.bars", "influence.reactions", "divides", "envelopes"}),
        (WARREN, {"section_forces", "influence.bars", "divides", "envelopes"}),
        (SPECIAL["no section of three bars"], {"bar_forces"}),
        (SPECIAL["three hinges"], {"bar_forces", "reactions.A", "reactions.B"}),
    ],
)
def test_a_replay_follows_all_the_joints_or_leaves_out_what_was_calculated(problem, left_out):
    moved, changes = shaken(problem)
    replayed = solve(problem).record.replay(changes).results
    fresh = solve(moved).results
    assert flattened(fresh).keys() - flattened(replayed).keys() == left_out
    assert_agree(fresh, replayed, 1e-9)


@pytest.mark.parametrize(("problem", "joint"), [(BRIDGE, "H"), (REDUNDANT, "F"), (SPECIAL["scissors"], "D")])
def test_a_replay_moves_a_joint_on_arrays(problem, joint):
    x, y = problem["joints"][joint]
    places = numpy.array([(x - 0.3, y + 0.1), (x + 0.2, y - 0.15), (x + 0.5, y + 0.2)])
    changes = {f"joints.{joint}[{axis}]": places[:, axis] for axis in (0, 1)}
    forces = solve(problem).record.replay(changes).results["bar_forces"]
    for index, place in enumerate(places.tolist()):
        fresh = solve(problem | {"joints": problem["joints"] | {joint: place}}).results["bar_forces"]
        assert [numpy.broadcast_to(each, 3)[index] for each in forces] == approx(fresh, abs=1e-9)


def test_an_ideal_joint_follows_its_bars():
    record = solve(SPECIAL["scissors"]).record
    assert record.replay({"joints.D[1]": 2.25})["crossing 0"] == approx((48 / 7, 12 / 7))


@pytest.mark.parametrize(
    ("problem", "changes"),
    [
        (BRIDGE, {"joints.H[1]": -4}),
        (BRIDGE, {"joints.H[1]": numpy.array([4.5, 0.0])}),
        (REDUNDANT, {"joints.E[1]": -0.5}),
        (sample("three-hinged-truss"), {"loads.D[1]": -5}),
    ],
)
def test_a_replay_refuses_another_arrangement_of_the_spaces(problem, changes):
    with pytest.raises(ValueError, match=r"arrangement|cannot be drawn"), numpy.errstate(all="ignore"):
        solve(problem).record.replay(changes)


@pytest.mark.parametrize("problem", [REDUNDANT, WARREN, sample("three-hinged-truss")])
def test_a_replay_with_another_load_leaves_nothing_out(problem):
    joint = next(iter(problem["loads"]))
    replayed = solve(problem).record.replay({f"loads.{joint}[0]": 7, f"loads.{joint}[1]": -55}).results
    assert_agree(replayed, solve(problem | {"loads": problem["loads"] | {joint: [7, -55]}}).results)
