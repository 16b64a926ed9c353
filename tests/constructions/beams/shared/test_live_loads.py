"""Live loads against fixed loads that are stepped along the beam, and the plates against the results."""

import time
from functools import cache

import numpy
import pytest
from pytest import approx

from graphic_statics import ProblemError, solve
from graphic_statics.drafting.marks import Shape
from graphic_statics.drafting.quantities import quoted_steps
from graphic_statics.live_loads import prussian
from tests.measuring import texts
from tests.stiffness_beam import solve_by_stiffness

STEP = 0.25  # the Prussian axles, the supports and the sections all stand on multiples of it
GERBER = {"recipe": "beam", "spans": [6, 8, 5], "supports": ["pin"] * 4, "hinges": [7.5, 12.5], "EI": 1e4}
CONTINUOUS = {"recipe": "continuous-beam", "spans": [6, 8, 5], "supports": ["pin"] * 4, "EI": 1e4}


@cache
def stepped_cases(recipe):
    beam = (GERBER if recipe == "beam" else CONTINUOUS) | {"sections": [3, 6]}
    places = numpy.arange(0, sum(beam["spans"]) + STEP / 2, STEP).tolist()
    return [solve_by_stiffness(beam | {"loads": [{"x": x, "P": 1}]})["sections"]["M"] for x in places]


def stepped_moments(beam, section):
    """From a fixed load of 1 at each step."""
    return numpy.array(stepped_cases(beam["recipe"]))[:, (3, 6).index(section)]


def worst_of_stepping(ordinates, groups):
    best = 0.0
    for group in groups:
        axles = numpy.zeros(round(group.distances[-1] / STEP) + 1)
        axles[[round(each / STEP) for each in group.distances]] = group.loads
        best = max(best, *(numpy.convolve(ordinates, axles[::way]).max() for way in (1, -1)))
    return best


def drawn_sums(solution, figure):
    """Of each train that is drawn on a line."""
    marks = solution._contents.figures[figure].marks
    steps = [step for mark in marks if mark.shape is Shape.SPAN for step in quoted_steps(mark.label)]
    return [solution._construction.values[step] for step in steps]


def test_axles_on_both_very_ends_of_a_cantilever_count():
    live = {"train": {"axles": [100, 100], "spacings": 1.5}}
    solution = solve({"recipe": "beam", "spans": [1.5], "supports": ["fixed", "free"], "live": live})
    assert solution.results["envelopes"]["reactions_max"] == approx([200, 0])
    assert drawn_sums(solution, "line 3") == approx([200])
    assert "200.0" in texts(solution.plates[-1].svg)
    assert solution.warnings == []


@pytest.mark.parametrize(
    ("spans", "supports", "tip", "limit", "shear"),
    [([6, 2], ["pin", "pin", "free"], 8, "V_max", 100), ([2, 6], ["free", "pin", "pin"], 0, "V_min", -100)],
)
def test_an_axle_on_the_tip_gives_the_shear_there(spans, supports, tip, limit, shear):
    live = {"train": {"axles": [100]}}
    solution = solve(
        {"recipe": "beam", "spans": spans, "supports": supports, "live": live, "sections": [tip]}
    )
    envelopes = solution.results["envelopes"]
    assert envelopes["sections"][limit] == approx([shear])
    assert envelopes[limit][envelopes["x"].index(tip)] == approx(shear)
    assert drawn_sums(solution, "line 2") == approx([shear])
    assert solution.warnings == []


@pytest.mark.parametrize("beam", [GERBER, CONTINUOUS])
def test_a_single_force_stands_on_the_furthest_ordinates(beam):
    results = solve(beam | {"sections": [3], "influence_lines": [{"M": 3}], "live": {"P": 40}}).results
    ordinates = stepped_moments(beam, 3)
    (line,) = results["influence_lines"]
    assert line["force"] == approx([40 * ordinates.max(), 40 * ordinates.min()], rel=2e-3)
    sections = results["envelopes"]["sections"]
    assert [*sections["M_max"], *sections["M_min"]] == approx(line["force"])


@pytest.mark.parametrize("beam", [GERBER, CONTINUOUS])
def test_the_prussian_rules_stand_a_train_on_each_stretch_of_one_sign(beam):
    keys = {"units": {"force": "t"}, "sections": [3], "influence_lines": [{"M": 3}, {"M": 6}]}
    solution = solve(beam | keys | {"live": {"train": "prussian"}})
    groups = prussian.groups(19)
    for number, (section, line) in enumerate(
        zip((3, 6), solution.results["influence_lines"], strict=True), 1
    ):
        ordinates = stepped_moments(beam, section).round(9)
        expected = []
        for sign in (1, -1):
            loaded = numpy.flatnonzero(sign * ordinates > 0)
            stretches = numpy.split(loaded, numpy.flatnonzero(numpy.diff(loaded) > 2) + 1)
            expected += [
                sign * worst_of_stepping(sign * ordinates[s[0] : s[-1] + 1], groups)
                for s in stretches
                if len(s)
            ]
        assert [train["effect"] for train in line["trains"]] == approx(expected, rel=3e-3)
        assert sum(line["train"]) == approx(sum(train["effect"] for train in line["trains"]))
        assert sum(drawn_sums(solution, f"line {number}")) == approx(max(line["train"], key=abs))
    sections = solution.results["envelopes"]["sections"]
    assert [*sections["M_max"], *sections["M_min"]] == approx(solution.results["influence_lines"][0]["train"])


def test_a_share_cuts_down_the_loads_and_not_the_line():
    problem = {"recipe": "beam", "spans": [10], "influence_lines": [{"M": 4}]}
    solution = solve(problem | {"live": {"w": 2, "P": 10, "train": {"axles": [30]}, "share": 0.5}})
    (line,) = solution.results["influence_lines"]
    assert line["areas"] == approx([12, 0])
    assert [line[key][0] for key in ("pattern", "force", "train")] == approx([12, 12, 36])
    assert drawn_sums(solution, "line 1") == approx([36])
    assert "on whole spans" in solution.plates[-1].svg


@pytest.mark.parametrize("spans", [[5] * 7, [50] * 3, [201]])
def test_a_long_search_for_the_prussian_train_is_refused_at_once(spans):
    start = time.process_time()
    with pytest.raises(ProblemError, match=r"live.train.*limit"):
        solve({"recipe": "continuous-beam", "spans": spans, "live": {"train": "prussian"}})
    assert time.process_time() - start < 1


def test_a_replay_leaves_out_what_was_worked_out_for_another_beam():
    record = solve(CONTINUOUS | {"loads": [{"x": 2, "P": 5}], "live": {"w": 3}}).record
    assert record.replay({"loads[0].P": 6})["i1_1"] == record.replay()["i1_1"]
    for change, point in (
        ({"loads[0].P": 6}, "M1 in envelope of moments"),
        ({"EI": 2e4}, "i1_1"),
        ({"EI": 2e4}, "J2 in unit load"),
    ):
        with pytest.raises(ValueError, match="cannot follow"):
            record.replay(change)[point]
