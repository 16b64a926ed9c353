"""A small class of the simulated students, who share no code with the marker. The benchmark has thousands."""

import pytest

from tests.students.cases import Classroom
from tests.students.marks import marked

RIGHT = {
    "moments": ["own-pole", "pole-on-other-side", "other-order", "other-sense", "no-dots", "squared-paper"],
    "resultant": ["other-order", "other-start", "overshoot"],
    "cremona": ["other-start", "hatching", "notes"],
    "thrust-line": ["other-sense"],
    "centroid": ["weights-other-way-up"],
}
WRONG = {
    "moments": ["wrong-ray", "load-omitted", "load-misread", "load-reversed", "wrong-scale", "wrong-place"],
    "reactions": ["closing-line-wrong", "closing-ray-wrong", "closing-ray-missing", "order-not-followed"],
    "cable": ["invisible", "two-attempts"],
    "cremona": ["wrong-space", "half-done"],
    "ritter": ["wrong-bar", "wrong-place"],
    "fidler": ["slip", "closing-line-missing"],
}


def marks_of(kinds, folder):
    room = Classroom(folder, seed=1, variants=2, photographs=False)
    return list(marked([room.case(name, 2, "svg", kind) for name in kinds for kind in kinds[name]]))


def test_every_valid_way_passes(tmp_path):
    assert [(mark.case.kind, mark.reason) for mark in marks_of(RIGHT, tmp_path) if not mark.passed] == []


def test_no_mistake_passes_and_all_but_a_few_are_named(tmp_path):
    marks = marks_of(WRONG, tmp_path)
    unnamed = [(mark.case.kind, mark.reason) for mark in marks if not mark.names_cause]
    assert not any(mark.passed for mark in marks)
    assert len(unnamed) <= 2, unnamed


@pytest.mark.parametrize(
    ("kind", "remark"), [("printed-at-94", "printed small"), ("wrong-ray", "parallel to")]
)
def test_a_photograph_gets_its_remark(kind, remark, tmp_path):
    (mark,) = marked([Classroom(tmp_path, seed=1, variants=1).case("moments", 2, "photograph", kind)])
    assert mark.passed == mark.case.is_right
    assert remark in mark.reason


def test_a_table_may_letter_a_reversed_load_line_in_its_own_order(tmp_path):
    room = Classroom(tmp_path, seed=1, variants=2, photographs=False)
    kinds = ["other-order", "order-not-followed"]
    marks = marked([room.case("cable", 2, "table", kind) for kind in kinds])
    assert [mark.passed for mark in marks] == [True, False]
