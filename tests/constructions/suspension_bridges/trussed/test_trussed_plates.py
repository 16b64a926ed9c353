import tomllib
from pathlib import Path

import numpy
import pytest
from pytest import approx

from graphic_statics import solve
from graphic_statics.drafting.record import replay_values
from graphic_statics.solution import worksheet_of
from tests.constructions.trusses.test_limits import stepped_train, stepped_uniform
from tests.constructions.trusses.test_trusses import gallery
from tests.measuring import texts
from tests.random_problems import TRUSSED_SYSTEMS, suspension_truss

STIFFENED = gallery("stiffening-truss")
CONTINUOUS = tomllib.loads(
    (Path(__file__).with_name("samples") / "continuous-stiffening-truss.toml").read_text(encoding="utf-8")
)
KOECHLIN = {
    "recipe": "suspension-truss",
    "system": "koechlin",
    "spans": [60, 240, 60],
    "hinges": [156, 204],
    "loads": [{"from": 0, "to": 360, "w": 10}],
}


@pytest.mark.parametrize("seed", range(len(TRUSSED_SYSTEMS)))
def test_the_checks_of_all_plates_hold(seed):
    warnings = solve(suspension_truss(seed) | {"plates": "all"}).warnings
    assert [each for each in warnings if "check" in each] == []


def test_the_checks_of_the_lines_fail_with_the_line_of_the_pull_doubled():
    solution = solve(STIFFENED | {"plates": ["redundant lines", "bar lines", "reaction lines"]})
    contents, exact = solution._contents, solution._construction.values
    values = replay_values(contents, {step: 2 * exact[step] for step in contents.formulas["$X$ = $δ$/$N$"]})
    assert [all(check.holds(values) for check in sheet.checks) for sheet in contents.sheets] == [False] * 3


def test_the_plate_tells_the_pull_from_the_force_in_the_backstay():
    words = texts(solve(STIFFENED | {"plates": ["cremona"]}).plates[0].svg)
    assert {"horizontal part of C0–A", "775.6", "+946.8"} <= set(words)


@pytest.mark.parametrize("pattern", ["divides", "spans"])
def test_a_bar_s_limits_are_those_of_stepping_along_its_line(pattern):
    live = {"w": 6, "pattern": pattern, "P": 25, "train": {"axles": [30, 70], "spacings": 4}, "share": 0.5}
    results = solve(CONTINUOUS | {"panels": [4, 4], "sections": [55], "live": live}).results
    posts, bar = [0, 10, 20, 30, 40, 55, 70, 85, 100], results["bars"].index("D5-D6")
    spans = [(0, 40), (40, 100)] if pattern == "spans" else None
    for limit, sign in zip(results["envelopes"][bar], (1, -1), strict=True):
        line = 0.5 * sign * numpy.array(results["influence"]["O6"])
        worst = 6 * stepped_uniform(posts, line, spans) + 25 * max(line)
        worst += stepped_train(posts, line, [30, 70], [0, 4])
        assert limit == approx(results["bar_forces"][bar] + sign * worst, abs=1e-4)


@pytest.mark.parametrize(("problem", "names"), [(STIFFENED, ["h-line", "cremona"]), (KOECHLIN, ["cremona"])])
def test_their_exercises_give_worksheets(problem, names):
    solution = solve(problem)
    assert [each.name for each in solution._contents.exercises] == names
    assert worksheet_of(solution)
