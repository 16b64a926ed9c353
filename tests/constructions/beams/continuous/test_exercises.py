"""What the worksheets of a continuous beam leave to the student."""

from graphic_statics import solve
from graphic_statics.solution import setting_of

TWO_SPANS = {"recipe": "continuous-beam", "spans": [5, 8], "loads": [{"from": 0, "to": 13, "w": 6}]}


def test_the_usual_worksheet_sets_fidler_s_construction_in_the_plate_s_letters():
    setting = setting_of(solve(TWO_SPANS))
    assert setting.name == "fidler"
    assert [task.label for task in setting.assignment.to_find] == ["T'1", "T''1", "J°2", "O1", "J2", "a1"]


def test_the_join_of_the_characteristic_points_is_the_student_s_to_rule():
    assignment = setting_of(solve(TWO_SPANS)).assignment
    ends = tuple(assignment.named[name][1] for name in ("S'1", "S''1"))
    assert ends in [(each.start, each.end) for each in assignment.segments]


def test_a_printed_closing_line_leaves_the_reactions_to_find_and_not_the_moments():
    on_springs = TWO_SPANS | {"EI": 1e4, "supports": [{"spring": 500}] * 3}
    assert setting_of(solve(on_springs)).name == "reactions"
    assert setting_of(solve(on_springs | {"sections": [2]})).name == "moments"
