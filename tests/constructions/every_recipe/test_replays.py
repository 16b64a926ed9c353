"""What a replay gives is what the changed problem gives. The rest is left out or refused."""

import random
import re
from copy import deepcopy

from graphic_statics import ProblemError, solve
from tests.comparing import assert_agree, flattened
from tests.constructions.every_recipe.samples import PROBLEMS, each_sample, solved

MOST_KINDS = 12


def changed(problem, key, factor):
    """The problem with one number changed, and that number. None if the file has none under this key."""
    problem = holder = deepcopy(problem)
    *parents, last = [name or int(index) for name, index in re.findall(r"([^.\[\]]+)|\[(\d+)\]", key)]
    try:
        for parent in parents:
            holder = holder[parent]
        holder[last] = holder[last] * factor or 1e-3
    except (LookupError, TypeError):
        return None
    return problem, holder[last]


def one_of_each_kind(problem, givens):
    keys = [key for key in givens if changed(problem, key, 1.0)]
    random.Random(1).shuffle(keys)
    return list({re.sub(r"\[\d+\]", "", key): key for key in keys}.values())[:MOST_KINDS]


@each_sample
def test_a_replay_is_never_stale(name):
    solution = solved(name)
    for key in one_of_each_kind(PROBLEMS[name], solution.record.givens):
        problem, value = changed(PROBLEMS[name], key, 1.001)
        try:
            fresh = solve(problem)
        except ProblemError:
            continue
        choices = {k: v for k, v in fresh.record.choices.items() if k in solution.record.choices}
        try:
            replay = solution.record.replay(choices | {key: value})
        except ValueError:
            continue
        results = {k: v for k, v in flattened(replay.results).items() if not k.startswith("extreme_moments")}
        assert stale_results(results, flattened(fresh.results)) == [], key
        assert stale_points(solution, replay, fresh) == [], key


def stale_results(replayed, fresh):
    stale = []
    for key, values in replayed.items():
        try:
            assert_agree({key: values}, {key: fresh[key]}, 1e-6, 1e-3)
        except AssertionError:
            stale.append(key)
    return stale


def stale_points(solution, replay, fresh):
    """Only if the changed problem was drawn by the same steps. Extremes stay where they were."""
    contents, truth = solution._contents, fresh.record.replay()
    if [step[0] for step in contents.steps] != [step[0] for step in fresh._contents.steps]:
        return []
    extremes = [each for each in contents.readings if each.name.startswith("extreme")]
    exempt = {
        name
        for each in extremes
        for end in (each.start, each.end)
        for name in (end, f"{end} in {each.figure}")
    }
    stale = []
    for name in solution.record.points:
        if name not in exempt and contents.names[name] == fresh._contents.names.get(name):
            try:
                place = replay[name]
            except ValueError:
                continue
            size = max(*map(abs, truth[name]), 1e-3)
            if size < 1e9 and max(abs(a - b) for a, b in zip(place, truth[name], strict=True)) > 1e-5 * size:
                stale.append(name)
    return stale


@each_sample
def test_no_free_choice_changes_a_result_or_leaves_one_out(name):
    record, rng = solved(name).record, random.Random(1)
    choices = {key: value * rng.uniform(0.7, 0.9) for key, value in record.choices.items()}
    assert_agree(record.replay(choices).results, record.replay().results, 1e-7)
