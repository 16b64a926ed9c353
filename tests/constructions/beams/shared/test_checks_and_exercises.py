import subprocess
import sys

import pytest

from graphic_statics import solve
from graphic_statics.drafting.record import replay_values
from graphic_statics.drafting.steps import perform

BEAM = {"recipe": "beam", "spans": [9], "EI": 1e4, "loads": [{"x": 2, "P": 20}], "sections": [4]}
CONTINUOUS = BEAM | {"recipe": "continuous-beam", "spans": [9, 6]}


def checks_of(contents, name):
    return next(sheet for sheet in contents.sheets if sheet.name == name).checks


@pytest.mark.parametrize(
    ("problem", "sheet", "distance"),
    [(BEAM, "forces", "pole.distance"), (BEAM, "elastic line", "elastic pole.distance")],
)
def test_a_check_fails_if_ordinates_are_read_with_twice_the_pole_distance(problem, sheet, distance):
    contents = solve(problem)._contents
    values = []
    for step in contents.steps:
        is_read = step[0] == "scaled" and step[2] == contents.names[distance]
        values.append(2 * perform(step, values) if is_read else perform(step, values))
    assert not all(check.holds(values) for check in checks_of(contents, sheet))


def test_the_elastic_line_tells_a_wrong_support_moment():
    contents = solve(CONTINUOUS)._contents
    corner = contents.names["a1"]
    x, y, weight = replay_values(contents, {})[corner]
    values = replay_values(contents, {corner: (x, 1.05 * y, weight)})
    assert [check.holds(values) for check in checks_of(contents, "elastic line")] == [False]


def test_a_determinate_beam_s_exercises():
    exercises = solve(BEAM | {"influence_lines": [{"M": 4}]})._contents.exercises
    names = ["moments", "reactions", "shear", "elastic-line", "influence-line"]
    assert [each.name for each in exercises] == names
    assert exercises[0].find == ["reactions[0]", "reactions[1]", "sections.M[0]"]
    assert exercises[0].given == []


def test_a_continuous_beam_s_closing_line_is_given_on_its_forces_plate():
    contents = solve(CONTINUOUS)._contents
    closing = next(mark for mark in contents.figures["funicular"].marks if mark.label == "$s_{1}$")
    on_plate = [each for each in contents.exercises if each.plate == "forces"]
    assert len(on_plate) == 3
    assert all(closing.stage in each.given for each in on_plate)


def test_a_plain_solve_imports_neither_numpy_nor_a_sheet():
    code = (
        f"import sys, graphic_statics; graphic_statics.solve({BEAM!r});"
        "print([name for name in sys.modules if name == 'numpy' or 'shared.sheets' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
