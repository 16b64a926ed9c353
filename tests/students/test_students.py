"""The simulated students are right when they mean to be, and wrong when they do not."""

import csv
import json
import re
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.benchmarks.marking_rates import missed_targets
from tests.students.attempts import attempt, perform
from tests.students.cases import Classroom
from tests.students.kinds import KINDS
from tests.students.marks import read_report
from tests.students.plane import Line
from tests.students.sheet import named_points
from tests.students.student import Plan, Student
from tests.students.syllabus import EXERCISES

SHEETS = [(name, sheet_format) for name, exercise in EXERCISES.items() for sheet_format in exercise.formats]


@pytest.fixture(scope="module")
def room(tmp_path_factory):
    return Classroom(tmp_path_factory.mktemp("class"), seed=1, variants=1, photographs=False)


@pytest.mark.parametrize(("name", "sheet_format"), SHEETS)
def test_a_steady_student_draws_the_solution(room, name, sheet_format, monkeypatch):
    [sheet] = room.sheets(name, sheet_format)
    solution = named_points(ElementTree.parse(sheet.folder / "solution.svg").getroot())
    free = perform(EXERCISES[name], sheet, Plan("0"), steady=True).free
    place = Student.place

    def choose_as_the_solution_does(student, point, at, along):
        return (
            Line(at, at + along).foot(solution[point]) if point in free else place(student, point, at, along)
        )

    monkeypatch.setattr(Student, "place", choose_as_the_solution_does)
    drawn = perform(EXERCISES[name], sheet, Plan("0"), steady=True).points
    assert {point: drawn[point] for point in sheet.asked()} == pytest.approx(
        {point: solution[point] for point in sheet.asked()}, abs=0.05
    )


def results(name, student):
    """Lengths on the paper that every valid method must give alike."""
    at = student.sheet.points | student.own | student.points
    if name == "resultant":
        return [abs(at["f3"] - at["f0"])]
    if name == "cremona":
        return [abs(at[inner] - at[outer]) for inner in "1234" for outer in "abcde"]
    if name in ("reactions", "moments", "shear"):
        return sorted(abs(at["c1"] - at[end]) for end in ("f0", "f3"))
    wanted = {"cable": r"K\d", "thrust-line": r"M\d", "ritter": "R|F", "fidler": r"a\d", "centroid": "S"}
    return [at[point] for point in student.sheet.asked(wanted[name])]


@pytest.mark.parametrize(("name", "sheet_format"), SHEETS)
def test_every_valid_variation_gives_the_same_results(room, name, sheet_format):
    exercise, [sheet] = EXERCISES[name], room.sheets(name, sheet_format)
    plain = perform(exercise, sheet, Plan("0"), steady=True)
    for kind in exercise.kinds_in(sheet_format):
        for seed in "0123" if KINDS[kind].is_right and kind != "printed-at-94" else "":
            student = perform(exercise, sheet, Plan(seed, variation=kind), steady=True)
            assert results(name, student) == pytest.approx(results(name, plain), abs=0.01), kind
            if name == "resultant":
                action = Line(plain.points["K"], plain.points["K"] + plain.points["f3"] - sheet.points["f0"])
                assert action.foot(student.points["K"]) == pytest.approx(student.points["K"]), kind


@pytest.mark.parametrize(("name", "sheet_format"), SHEETS)
def test_every_mistake_moves_or_loses_a_point(room, name, sheet_format):
    exercise, [sheet] = EXERCISES[name], room.sheets(name, sheet_format)
    mistakes = [
        kind
        for kind in exercise.kinds_in(sheet_format)
        if not KINDS[kind].is_right and kind != "two-attempts"
    ]
    made = list(filter(None, (attempt(exercise, sheet, kind, "svg", "0") for kind in mistakes)))
    assert len(made) >= len(mistakes) - 1  # one may lack room on this single sheet
    for each in made:
        wrong = each.student
        right = perform(exercise, sheet, replace(wrong.plan, mistake=None))
        moves = [abs(wrong.points.get(point, 0) - right.points[point]) for point in sheet.asked()]
        assert len(each.work) < len(wrong.work) or max(moves) > 2, wrong.plan


def test_a_table_is_the_sheets_own_filled_in(room):
    case = room.case("moments", 2, "table", "as-printed")
    rows = list(csv.DictReader(case.drawing.read_text(encoding="utf-8-sig").splitlines()))
    assert [row["name"] for row in rows] == room.sheets("moments", 2)[0].asked()
    assert all(row["x"] and row["y"] and row["sheet"] for row in rows)
    assert (case.key, case.arguments) == (case.sheets, ())
    old = room.case("moments", 1, "table", "slip")
    assert (old.key, old.arguments) == (old.problem, ("--seed", "1", "--variant", "1"))


def test_an_svg_names_none_of_the_students_points(room):
    case = room.case("cremona", 2, "svg", "notes")
    assert named_points(ElementTree.parse(case.drawing).getroot()) == room.sheets("cremona", 2)[0].points


def test_the_same_seed_gives_the_same_photograph(tmp_path):
    room = Classroom(tmp_path, seed=2, variants=1)
    drawing = room.case("reactions", 2, "photograph", "printed-at-94").drawing
    first = drawing.read_bytes()
    room.made.clear()
    assert room.case("reactions", 2, "photograph", "printed-at-94").drawing.read_bytes() == first
    with Image.open(drawing) as picture:
        assert 5e6 <= picture.width * picture.height <= 12.3e6


def test_a_report_is_compared_with_the_truth(room):
    cases = [room.case("moments", 2, "table", kind) for kind in ("own-pole", "wrong-ray", "slip")]

    def missed(*verdicts):
        entries = [
            {"file": str(case.drawing), "verdict": verdict, "reason": reason, "first_error": case.slipped}
            for case, (verdict, reason) in zip(cases, verdicts, strict=True)
        ]
        return missed_targets(list(read_report(cases, json.dumps(entries), "")))

    named = ("fail", "Side 2 is parallel to ray 3; it should be parallel to ray 2.")
    assert missed(("pass", ""), named, ("fail", "")) == []
    assert missed(("pass", ""), ("fail", "II is 9 mm off."), ("fail", "")) == ["90% of causes named"]
    assert missed(("unreadable", ""), named, ("fail", "")) == ["97% of right ones passed"]
    assert "no false pass" in missed(("pass", ""), named, ("pass", ""))
    assert "a verdict on every drawing" in missed_targets(list(read_report(cases, "", "Refused.")))


def test_the_students_import_nothing_of_the_program():
    for module in Path(__file__).parent.rglob("*.py"):
        source = module.read_text(encoding="utf-8")
        assert not re.search(r"^\s*(from|import) (graphic_statics|constructions)", source, re.MULTILINE)
