"""A replay with moved corners gives what a fresh solution gives, or is refused."""

import random
from copy import deepcopy

import numpy
import pytest
from pytest import approx

from graphic_statics import ProblemError, solve
from tests.comparing import assert_agree, flattened
from tests.random_problems import section

ANGLE = {
    "recipe": "section",
    "outline": [[1, 2], [37, 2], [37, 11], [14, 11], [14, 50], [1, 50]],
    "holes": [[[5, 20], [10, 20], [10, 40], [5, 40]]],
    "conjugate_to": 70,
    "force": {"at": [6, 30], "N": -400},
}
RECTANGLE = {
    "recipe": "section",
    "outline": [[0, 0], [6, 0], [6, 12], [0, 12]],
    "conjugate_to": 0,
    "force": {"at": [3, 10], "N": -72},
}
CHANNEL = {"recipe": "section", "outline": [[0, 0], [8, 0], [8, 6], [6, 6], [6, 2], [2, 2], [2, 6], [0, 6]]}


def coordinates(problem):
    """For each key, the corner and the axis that it names."""
    rings = {"outline": problem["outline"]} | {
        f"holes[{n}]": h for n, h in enumerate(problem.get("holes", []))
    }
    return {
        f"{key}[{n}][{axis}]": (at, axis)
        for key in rings
        for n, at in enumerate(rings[key])
        for axis in (0, 1)
    }


def moved(problem, changes):
    problem = deepcopy(problem)
    places = coordinates(problem)
    for key, value in changes.items():
        corner, axis = places[key]
        corner[axis] = float(value)
    return problem


@pytest.mark.parametrize(
    ("problem", "changes"),
    [
        (ANGLE, {"outline[1][0]": 45, "outline[2][0]": 45}),
        (ANGLE, {"outline[0][0]": -1, "outline[5][0]": -1}),
        (ANGLE, {"outline[2][1]": 13, "outline[3][1]": 13}),
        (ANGLE, {"outline[3][0]": 15.5}),
        (ANGLE, {"outline[4][0]": 12.5}),
        (ANGLE, {"holes[0][1][1]": 22, "holes[0][3][0]": 3}),
        (RECTANGLE, {"outline[1][0]": 20, "outline[2][0]": 20}),
        (ANGLE, {"holes[0][0][1]": 13, "holes[0][1][1]": 13, "holes[0][1][0]": 5, "holes[0][0][0]": 2}),
        (RECTANGLE, {"outline[2][0]": 7}),
        (RECTANGLE, {"outline[3][0]": -1}),
        (CHANNEL, {"outline[3][1]": 5}),
    ],
)
def test_a_replay_follows_whole_edges_and_single_corners(problem, changes):
    replayed, fresh = solve(problem).record.replay(changes).results, solve(moved(problem, changes)).results
    assert replayed.keys() == fresh.keys()
    assert_agree(replayed, fresh, 1e-9, 1.0)


def test_a_replay_moves_corners_on_arrays():
    widths, heights = numpy.array([34.0, 37.0, 44.0]), numpy.array([43.0, 38.0, 41.0])
    changes = {"outline[1][0]": widths, "outline[2][0]": widths, "holes[0][2][1]": heights}
    replayed = flattened(solve(ANGLE).record.replay(changes).results)
    for index in range(3):
        fresh = solve(moved(ANGLE, {key: values[index] for key, values in changes.items()})).results
        assert_agree({key: [each[index] for each in replayed[key]] for key in replayed}, fresh)


@pytest.mark.parametrize(
    ("problem", "changes"),
    [
        (CHANNEL, {"outline[3][1]": 6.5}),  # it joins the hull
        (ANGLE, {"outline[2][0]": 20, "outline[2][1]": 12}),  # it leaves the hull
        (RECTANGLE, {"outline[1][1]": -1}),  # the kern's corners would be counted from another
        (ANGLE, {"holes[0][2][0]": 15}),  # the hole breaks through the outline
        (CHANNEL, {"outline[3][0]": 1.9, "outline[3][1]": 5}),  # the tips cross
    ],
)
def test_a_move_that_changes_the_arrangement_is_refused(problem, changes):
    with pytest.raises(ValueError, match="solve the changed problem"):
        solve(problem).record.replay(changes)


@pytest.mark.parametrize("seed", range(4))
def test_any_move_is_followed_or_refused(seed):
    problem, rng = section(seed) | {"force": {"at": [3, 4], "N": 20}}, random.Random(seed)
    record, followed = solve(problem).record, 0
    for _ in range(20):
        keys = rng.sample(sorted(coordinates(problem)), 2)
        changes = {key: record.givens[key] + rng.gauss(0, rng.choice([0.3, 8])) for key in keys}
        try:
            replayed = record.replay(changes).results
        except ValueError:
            continue
        try:
            assert_agree(replayed, solve(moved(problem, changes)).results, 1e-8)
        except ProblemError:
            pytest.fail(f"a replay followed {changes} to a section that is none")
        followed += 1
    assert followed >= 3


def test_a_change_to_a_strip_adds_to_what_the_corners_give():
    record = solve(RECTANGLE).record
    heavier = {"strips.x[0].area": record.givens["strips.x[0].area"] + 8}
    assert record.givens["strips.x[0].x"] == approx(0.5)
    assert record.replay(heavier).results["centroid"][0] == approx((72 * 3 + 8 * 0.5) / 80)
    assert record.replay(heavier | {"outline[1][0]": 7, "outline[2][0]": 7}).results["area"] == approx(92)


@pytest.mark.parametrize(("at", "force"), [([3, 2], -72), ([1, 9], -72), ([5, 3], 72), ([3, 6], -72)])
def test_a_replay_finds_the_corners_with_the_extreme_stresses_anew(at, force):
    replay = solve(RECTANGLE).record.replay({"force.at[0]": at[0], "force.at[1]": at[1], "force.N": force})
    bending = abs(at[0] - 3) / 1 + abs(at[1] - 6) / 2  # each eccentricity over the kern's radius
    assert replay.results["extreme_stresses"] == approx([force / 72 - bending, force / 72 + bending])
