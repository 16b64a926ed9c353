import json
import random

import numpy
import pytest
from pytest import approx

from graphic_statics import Record, solve
from graphic_statics.drafting.formula import evaluator
from tests.comparing import assert_agree
from tests.random_problems import (
    any_problem,
    arch,
    mixed_beam,
    pinned_arch,
    section,
    suspension_bridge,
    truss,
)

BEAM = {
    "recipe": "continuous-beam",
    "spans": [5, 8],
    "EI": [1e4, 2e4],
    "loads": [{"x": 7, "P": 10}, {"from": 1, "to": 4, "w": 3}],
    "sections": [2, 11],
}


PROBLEMS = [
    *map(any_problem, range(18)),
    *map(mixed_beam, range(8)),
    *map(arch, range(4)),
    *map(pinned_arch, range(4)),
    *map(truss, range(4)),
    *map(suspension_bridge, range(4)),
    *map(section, range(2)),
]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_record_survives_json(problem):
    solution = solve(problem)
    restored = Record.from_json(json.dumps(json.loads(solution.record.to_json())))
    assert restored == solution.record
    assert_agree(restored.replay().results, solution.results)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_no_free_choice_changes_a_result(problem):
    solution, rng = solve(problem), random.Random(1)
    choices = solution.record.choices
    changed = {name: value * rng.uniform(0.55, 0.9) + 1e-3 * (value == 0) for name, value in choices.items()}
    assert len(changed) >= 2
    assert_agree(solution.record.replay(changed).results, solution.results, 1e-8)


def test_a_replay_with_other_givens_equals_a_fresh_solution():
    changes = {"loads[0].P": -25, "loads[0].x": 9.5, "spans[0]": 6, "EI[1]": 5e3, "loads[1].w": 1}
    loads = [{"x": 9.5, "P": -25}, {"from": 1, "to": 4, "w": 1}]
    fresh = solve(BEAM | {"spans": [6, 8], "EI": [1e4, 5e3], "loads": loads}).results
    del fresh["extreme_moments"]
    assert_agree(solve(BEAM).record.replay(changes).results, fresh)


def test_a_replay_on_arrays_equals_one_on_each_float():
    record, xs = solve(BEAM).record, numpy.linspace(5.5, 10.5, 7)
    together = record.replay({"loads[0].x": xs})
    for index, x in enumerate(xs):
        alone = record.replay({"loads[0].x": x})
        assert together["a1"][1][index] == approx(alone["a1"][1])
        assert together.results["sections"]["deflection"][1][index] == approx(
            alone.results["sections"]["deflection"][1]
        )


@pytest.mark.parametrize("x", [4.5, 12, numpy.array([6, 14])])
def test_a_replay_refuses_to_move_a_load_past_what_was_drawn_beside_it(x):
    with pytest.raises(ValueError, match=r"arrangement.*loads\[0\].x"):
        solve(BEAM).record.replay({"loads[0].x": x})


def test_points_are_listed_in_the_order_of_construction():
    points = solve(BEAM).record.points
    assert points.index("S'1") < points.index("O1") < points.index("J2") < points.index("a1")
    assert solve(BEAM).record.givens["loads[1].to"] == 4


def test_an_unknown_name_is_refused():
    with pytest.raises(KeyError, match="nothing"):
        solve(BEAM).record.replay({"nothing": 1})


@pytest.mark.parametrize(
    "formula", ["a.real", "open(a)", "[a]", "'text'", "_values", "a if a else a", "a +", "a < a < a"]
)
def test_a_formula_is_only_arithmetic(formula):
    with pytest.raises(ValueError, match=r"arithmetic|not a formula"):
        evaluator(formula)


@pytest.mark.parametrize(
    ("old", "new"), [('"meet"', '"erase"'), ('"format":2', '"format":3'), ("x + span", "exit()")]
)
def test_a_damaged_record_is_refused(old, new):
    with pytest.raises(ValueError, match="not a usable record"):
        Record.from_json(solve(BEAM).record.to_json().replace(old, new))
