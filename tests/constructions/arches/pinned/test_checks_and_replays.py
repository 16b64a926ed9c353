import pytest
from pytest import approx

from constructions.arches.pinned import h_line, parabola, wording
from graphic_statics import solve
from graphic_statics.drafting.formula import Formula
from tests.random_problems import pinned_arch, railway_arch

TWO_HINGED = {
    "recipe": "two-hinged-arch",
    "axis": {"shape": "parabola", "span": 20, "rise": 3, "segments": 8},
    "E": 2e8,
    "I": 0.003,
    "A": 0.04,
    "loads": [{"x": 6, "P": 100}],
    "temperature": {"expansion": 1.2e-5, "range": 30},
    "method": "parabola",
    "section_points": [2],
}
THREE_HINGED = {"recipe": "three-hinged-arch", "axis": TWO_HINGED["axis"], "loads": TWO_HINGED["loads"]}
WITH_TRAIN = TWO_HINGED | {"live": {"train": "prussian"}, "plates": ["positions"]}


def failing(problem):
    solution = solve(problem)
    values = solution._construction.values
    return {
        each.text for sheet in solution._contents.sheets for each in sheet.checks if not each.holds(values)
    }


@pytest.mark.parametrize("problem", [*map(pinned_arch, range(12)), *map(railway_arch, range(4))])
def test_all_checks_hold(problem):
    assert (
        failing({"live": {"w": 2, "P": 30}, "section_points": [0, 1]} | problem | {"plates": "all"}) == set()
    )


@pytest.mark.parametrize(
    ("problem", "module", "formula", "checks"),
    [
        (TWO_HINGED, h_line, "_ORDINATE", {wording.CROWN_AGREES, wording.SPAN_IS_KEPT}),
        (THREE_HINGED, h_line, "_OVER_RISE", {wording.POINTS_AT_HINGES}),
        (WITH_TRAIN, parabola, "_TOP", {wording.AXLES_AGREE}),
    ],
)
def test_a_doubled_h_line_fails_a_check(monkeypatch, problem, module, formula, checks):
    right = getattr(module, formula)
    monkeypatch.setattr(module, formula, Formula(f"2 * ({right.arithmetic})", right.written))
    assert failing(problem) == checks


def test_a_replay_follows_the_parabola_s_thrust_from_the_temperature_s_range():
    solution = solve(TWO_HINGED)
    replayed = solution.record.replay({"temperature.range": 60}).results["approximate"]["H_range"]
    assert replayed == approx(2 * solution.results["approximate"]["H_range"])


def test_a_replay_follows_a_divide_within_its_panel_and_leaves_it_out_beyond():
    def problem(crown):
        points = [[0, 0], [4, 3], [8, 4.5], [12, crown], [16, 4.5], [20, 3], [24, 0]]
        return {"recipe": "three-hinged-arch", "axis": {"points": points}, "hinge": 3, "section_points": [1]}

    record = solve(problem(5)).record
    near = record.replay({"axis.points[3][1]": 5.2}).results
    assert near["divides"]["M"][0] == approx(solve(problem(5.2)).results["divides"]["M"][0])
    far = record.replay({"axis.points[3][1]": 4}).results
    assert "divides" not in far
    assert far["influence"]["H"][3] == approx(1.5)


@pytest.mark.parametrize(
    ("problem", "names"),
    [
        (TWO_HINGED, ["h-line", "thrust-line", "influence-area"]),
        (THREE_HINGED, ["thrust-line", "h-line"]),
        (THREE_HINGED | {"plates": ["shear areas"]}, ["influence-area"]),
    ],
)
def test_exercises_follow_the_plates_with_the_usual_one_first(problem, names):
    exercises = solve(problem)._contents.exercises
    assert [each.name for each in exercises] == names
    assert all(each.find for each in exercises)
