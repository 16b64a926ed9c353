"""The limits under live loads, against stepping the loads along influence lines from PyNite."""

from functools import cache

import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from graphic_statics.live_loads import prussian
from tests.constructions.trusses.test_trusses import BRIDGE, SPECIAL, in_pynite

PROBLEMS = {"simple": BRIDGE, "continuous": SPECIAL["redundant inside and out"]}
SPANS = {"simple": [(0, 20)], "continuous": [(0, 12), (12, 20)]}
POSTS = numpy.arange(0.0, 21, 4)
SHARES = [1, 0.9, 0.5, 0.7, 1.2, 1]


@cache
def lines_of(name):
    problem = PROBLEMS[name]
    return numpy.array(
        [in_pynite(problem | {"loads": {joint: [0, -1]}})["bar_forces"] for joint in "ABCDEF"]
    ).T


def stepped_train(posts, line, loads, distances):
    """The greatest effect, from either side, in steps of 5 cm."""
    reach = round(20 * distances[-1])
    firsts = numpy.arange(-reach, round(20 * posts[-1]) + reach + 1)[:, None] / 20
    places = ((firsts - way * numpy.array(distances)).round(9) for way in (1, -1))
    return max(0, *((numpy.interp(each, posts, line, 0, 0) @ loads).max() for each in places))


def stepped_uniform(posts, line, spans=None):
    xs = numpy.arange(0.0005, posts[-1], 0.001)
    strips = 0.001 * numpy.interp(xs, posts, line)
    parts = [strips[(start < xs) & (xs < end)].sum() for start, end in spans] if spans else strips
    return numpy.maximum(parts, 0).sum()


def found(name, live):
    results = solve(PROBLEMS[name] | {"live": live}).results
    return numpy.array(results["envelopes"]) - numpy.array(results["bar_forces"])[:, None]


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.parametrize("pattern", ["divides", "spans"])
def test_a_uniform_load_a_force_and_a_train_with_shares(name, pattern):
    train = {"axles": [30, 70, 45], "spacings": [1.5, 3.2]}
    limits = found(name, {"w": 6, "pattern": pattern, "P": 25, "train": train, "share": SHARES})
    spans = SPANS[name] if pattern == "spans" else None
    for column, sign in enumerate((1, -1)):
        expected = [
            6 * stepped_uniform(POSTS, line, spans)
            + 25 * max(0, *line)
            + stepped_train(POSTS, line, train["axles"], [0, 1.5, 4.7])
            for line in sign * lines_of(name) * SHARES
        ]
        assert sign * limits[:, column] == approx(expected, abs=1e-4)


def test_the_prussian_train_on_lines_with_one_stretch_of_each_sign():
    limits = found("simple", {"train": "prussian", "share": 0.5})
    groups = prussian.groups(20, 9.80665, 1.0)
    for column, sign in enumerate((1, -1)):
        expected = [
            max(stepped_train(POSTS, line, group.loads, group.distances) for group in groups)
            for line in 0.5 * sign * lines_of("simple")
        ]
        assert sign * limits[:, column] == approx(expected, abs=1e-6)
