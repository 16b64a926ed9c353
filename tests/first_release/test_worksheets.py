"""Sheets of format 1 are marked from the problem and the seed alone."""

import json
import shutil
from contextlib import closing
from pathlib import Path

import numpy
import pytest
from pytest import approx

from graphic_statics.checking.format_1 import FirstRelease
from graphic_statics.cli import main
from tests.measuring import named_points
from tests.tracing import Tracing, scanned

SHEETS = Path(__file__).with_name("worksheets")
CLASS = str(SHEETS / "class-beam.toml")
STORED = json.loads((SHEETS / "points.json").read_text(encoding="utf-8"))


def checked(capsys, *arguments):
    capsys.readouterr()
    main(["check", *map(str, arguments), "--json"])
    return json.loads(capsys.readouterr().out)


def table_of(solution, path):
    points = named_points(solution.read_bytes())
    rows = [f"{name},{x},{y}" for name, (x, y) in points.items()]
    path.write_text("\n".join(["name,x,y", *rows]), encoding="utf-8")
    return path


@pytest.mark.parametrize("stored", STORED, ids=lambda each: each["problem"]["recipe"])
def test_a_sheet_has_the_number_and_the_points_that_were_printed(stored, tmp_path):
    (tmp_path / "problem.json").write_text(json.dumps(stored["problem"]), encoding="utf-8")
    with closing(FirstRelease(str(tmp_path / "problem.json"), 0)) as first_release:
        sheet = first_release.sheet(0)
    assert str(sheet.identity) == stored["sheet"]
    places = {task.name: sheet.assignment.right_place(task) for task in sheet.assignment.tasks}
    assert places == approx({name: complex(*stored["points"][name]) for name in places}, abs=0.02)


@pytest.mark.parametrize("name", ["continuous-beam", "truss"])
def test_the_solution_passes_as_a_drawing_and_as_a_table_and_the_blank_sheet_fails(name, tmp_path, capsys):
    solution, blank = (
        shutil.copy(SHEETS / name / each, tmp_path / f"handed-in-{each}")
        for each in ("solution.svg", "worksheet.svg")
    )
    table = table_of(solution, tmp_path / "table.csv")
    verdicts = checked(capsys, SHEETS / f"{name}.toml", solution, table, blank, "-o", tmp_path / "marks")
    assert [each["verdict"] for each in verdicts] == ["pass", "pass", "fail"]
    assert verdicts[0]["sheet"].startswith("Sheet 1-000-")
    printed = (SHEETS / name / "points.csv").read_text(encoding="utf-8-sig").splitlines()[1:]
    assert [each["name"] for each in verdicts[0]["points"]] == [line.split(",")[0] for line in printed]
    assert len(list((tmp_path / "marks").glob("*-marked.svg"))) == 3


def test_variants_need_their_seed_or_their_own_problem(tmp_path, capsys):
    first, second = (
        shutil.copy(SHEETS / "class-beam" / n / "solution.svg", tmp_path / f"{n}.svg") for n in ("001", "002")
    )
    assert [each["verdict"] for each in checked(capsys, CLASS, second, first, "--seed", 7)] == [
        "pass",
        "pass",
    ]
    assert checked(capsys, CLASS, first, "--seed", 8)[0]["verdict"] == "unreadable"
    own = SHEETS / "class-beam" / "002" / "problem.json"
    assert [each["verdict"] for each in checked(capsys, own, second, first)] == ["pass", "unreadable"]


def test_a_table_belongs_to_its_folder_or_to_the_sheet_that_explains_it(tmp_path, capsys):
    folder = shutil.copytree(SHEETS / "class-beam" / "002", tmp_path / "002")
    in_folder = table_of(folder / "solution.svg", folder / "points.csv")
    assert checked(capsys, CLASS, in_folder, "--seed", 7)[0]["verdict"] == "pass"
    table = table_of(SHEETS / "continuous-beam" / "solution.svg", tmp_path / "loose.csv")
    (loose,) = checked(capsys, SHEETS / "continuous-beam.toml", table)
    assert loose["verdict"] == "pass"
    assert "It was marked as Sheet 1-000-" in loose["reason"]


def test_a_scan_is_marked(tmp_path, capsys):
    with closing(FirstRelease(CLASS, 7)) as first_release:
        tracing = Tracing(first_release.sheet(1), numpy.random.default_rng(3))
    scanned(tracing.sheet, tracing.lines(), tracing.dots()).save(tmp_path / "scan.jpg")
    assert checked(capsys, CLASS, tmp_path / "scan.jpg", "--seed", 7)[0]["verdict"] == "pass"
