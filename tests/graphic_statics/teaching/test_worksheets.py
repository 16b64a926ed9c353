import csv
import json
import math
import re
import tomllib

import pytest
from pytest import approx

from graphic_statics import ProblemError, solve
from graphic_statics.cli import main
from graphic_statics.recipes import find_recipe, installed
from graphic_statics.solution import worksheet_of
from tests.measuring import named_points, texts
from tests.tracing import GALLERY, PROBLEMS, checked, sheet_of

CALCULATED = {"arch-tables", "arch-sizing", "suspension-sizing"}
CLASS = GALLERY / "class-beam.toml"


@pytest.mark.parametrize("recipe", sorted(installed()))
def test_every_recipe_s_solution_is_its_worksheet_with_the_drawing_and_passes(recipe, tmp_path, capsys):
    problem = tmp_path / "problem.toml"
    problem.write_text(find_recipe(recipe).starter, encoding="utf-8")
    status = main(["worksheet", str(problem), "-o", str(tmp_path)])
    if recipe in CALCULATED:
        assert status == 2 and "nothing to construct" in capsys.readouterr().err
        return
    blank, solved = (
        (tmp_path / name).read_text(encoding="utf-8") for name in ("worksheet.svg", "solution.svg")
    )
    assert solved[: solved.index('<g id="to-draw">')] + "</svg>\n" == blank
    capsys.readouterr()
    assert (
        main(
            ["check", str(problem), str(tmp_path / "solution.svg"), str(tmp_path / "worksheet.svg"), "--json"]
        )
        == 1
    )
    right, empty = json.loads(capsys.readouterr().out)
    assert right["verdict"] == "pass"
    assert [each["name"] for each in right["points"]] == [
        name for name in named_points(solved) if name not in named_points(blank)
    ]
    assert {each["status"] for each in empty["points"]} == {"missing"}


@pytest.mark.parametrize("name", ["simple-beam", "continuous-beam", "truss", "cable"])
def test_a_worksheet_gives_no_result_away(name):
    sheet = sheet_of(name)
    numbers = {float(each) for text in texts(sheet.svg()) for each in re.findall(r"\d+\.\d+", text)}
    answers = [abs(sheet.assignment.values[each.value]) for each in sheet.assignment.readings]
    given = {"truss": [102, 68]}.get(name, [])
    assert answers
    assert [
        each
        for each in answers
        if each not in given and any(math.isclose(each, n, rel_tol=1e-3) for n in numbers)
    ] == []


@pytest.mark.parametrize(
    ("name", "exercises"),
    {
        "resultant": ["resultant"],
        "cable": ["cable"],
        "overhanging-beam": ["moments", "reactions", "shear", "elastic-line"],
        "moving-loads": ["fidler", "fixed-points", "reactions", "shear", "elastic-line", "influence-line"],
        "truss": ["cremona", "ritter", "reactions"],
        "section": ["centroid", "mohr-circle"],
        "three-hinged-arch": ["thrust-line", "h-line", "influence-area"],
        "burgdorfer-24-m-arch": ["elastic-weights", "x-line", "y-line", "thrust-line"],
        "fixed-arch": ["elastic-weights"],
        "skew-tied-arch": ["h-line"],
        "suspension-one-span": ["h-line", "influence-area", "cable"],
        "stiffening-truss": ["h-line", "cremona"],
        "lauter": ["elastic-weights"],
    }.items(),
)
def test_each_exercise_lies_on_its_sheet_has_results_and_is_marked(name, exercises, tmp_path):
    for exercise in exercises:
        sheet = sheet_of(name, exercise)
        assert sheet.assignment.readings and not sheet.assignment.tasks_off_the_sheet, exercise
        assert not re.search(r"\bplates?\b(?! girder)", " ".join(texts(sheet.svg()))), exercise
        solved, blank = (checked(sheet, tmp_path / "own.svg", sheet.svg(each)) for each in (True, False))
        assert (solved.verdict, blank.reason) == ("pass", "Nothing of the construction was found."), exercise


def test_an_exercise_that_no_pencil_could_draw_is_refused():
    """This arch's axis is all but its thrust line, so its moments are a hair's breadth on the sheet."""
    with pytest.raises(ProblemError, match="magnifies a pencil's error"):
        sheet_of("gmuendertobel", "thrust-line")


def test_a_long_load_line_is_printed_and_a_short_one_is_not():
    for name, exercise, is_printed in (("suspension-one-span", "h-line", True), ("cable", "cable", False)):
        sheet = sheet_of(name, exercise)
        in_polygon = (
            task for task in sheet.assignment.to_find if sheet.assignment.views[task.figure].stands_alone
        )
        kinds = [sheet.assignment.steps[task.step][0] for task in in_polygon]
        assert (
            ("lay_off" not in kinds)
            == ("line is printed for you" in " ".join(texts(sheet.svg())))
            == is_printed
        )


def test_a_pole_that_a_round_change_would_put_on_the_load_line_still_gives_a_worksheet():
    joints = {f"L{n}": [4.5 * n, 0] for n in range(5)} | {f"U{n}": [4.5 * n, 3.5] for n in range(4)}
    bars = [[f"{chord}{n}", f"L{n + 1}"] for chord in "LU" for n in range(4)]
    bars += [[f"U{n}", f"L{n}"] for n in range(4)] + [[f"U{n}", f"U{n + 1}"] for n in range(3)]
    supports = {"L0": "pin", "U0": {"roller": 90}}
    loads = {"L4": [0.01, -0.01], "U1": [0, -0.07], "U3": [-0.015, -0.05]}
    problem = {"recipe": "truss", "joints": joints, "bars": bars, "supports": supports, "loads": loads}
    assert len(worksheet_of(solve(problem)).assignment.readings) > 10


def test_plates_with_nothing_to_construct_are_named(tmp_path, capsys):
    assert main(["worksheet", str(GALLERY / "hanging-truss.toml"), "-o", str(tmp_path)]) == 2
    assert 'nothing to construct on "bar lines", "reaction lines"' in capsys.readouterr().err


def test_it_measures_true():
    svg = sheet_of("continuous-beam").svg()
    ratio = float(re.search(r"lengths 1 : (\d+)", " ".join(texts(svg)))[1])
    length = sum(tomllib.loads((GALLERY / "continuous-beam.toml").read_text())["spans"])
    assert math.dist(*(named_points(svg)[name] for name in ("A0", "A4"))) * ratio == approx(1000 * length)
    assert "M24.00 286.00L124.00 286.00" in svg


def test_variants_differ_repeat_and_have_their_answers(tmp_path):
    for folder, count, seed in (("a", 5, 7), ("b", 2, 7), ("c", 1, 8)):
        assert (
            main(
                [
                    "worksheet",
                    str(CLASS),
                    "-o",
                    str(tmp_path / folder),
                    "--variants",
                    str(count),
                    "--seed",
                    str(seed),
                ]
            )
            == 0
        )
    sheets = {
        path.parent.relative_to(tmp_path).as_posix(): path.read_bytes()
        for path in tmp_path.glob("*/*/worksheet.svg")
    }
    assert sheets["a/002"] == sheets["b/002"]
    assert len(set(sheets.values())) == 6
    with (tmp_path / "a" / "answer-key.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 5
    for row in rows:
        loads = [(float(row[f"loads[{n}].P"]), float(row[f"loads[{n}].x"])) for n in (0, 1)] + [(20, 8)]
        assert float(row["reactions[1]"]) == approx(
            sum(force * x for force, x in loads) / float(row["spans[0]"]), rel=1e-5
        )
    solution = str(tmp_path / "a" / "003" / "solution.svg")
    assert main(["check", str(CLASS), solution, "--seed", "7"]) == 0
    assert main(["check", str(CLASS), solution, "--seed", "7", "--variant", "2"]) == 2
    assert main(["check", str(tmp_path / "a" / "003" / "problem.json"), solution]) == 0
    assert main(["check", str(tmp_path / "a" / "002" / "problem.json"), solution]) == 2


@pytest.mark.parametrize(
    ("vary", "cause"),
    [
        ({}, "is missing"),
        ({"loads[7].P": [1, 2]}, "names no number"),
        ({"spans[0]": [9, 8]}, "least, greatest"),
        ({"spans[0]": [9, 10, 1]}, "only 2 different"),
        ({"spans[0]": [1, 2]}, "off the beam"),
    ],
)
def test_unusable_ranges_are_refused(vary, cause, tmp_path, capsys):
    (tmp_path / "p.json").write_text(
        json.dumps(tomllib.loads(CLASS.read_text()) | {"worksheet": {"vary": vary}})
    )
    assert main(["worksheet", str(tmp_path / "p.json"), "-o", str(tmp_path / "out"), "--variants", "3"]) == 2
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_a_plate_s_name_and_an_exercise_s_both_choose():
    problem = tomllib.loads((GALLERY / "simple-beam.toml").read_text(encoding="utf-8"))

    def asked_for(name):
        sheet = worksheet_of(solve(problem | {"worksheet": {"plate": name}}))
        return {each.name.partition("[")[0] for each in sheet.assignment.readings}

    assert asked_for("reactions") == {"reactions"}
    assert "reactions" in asked_for("forces")
    with pytest.raises(ProblemError, match='no exercise or plate "reaction"; did you mean "reactions"'):
        asked_for("reaction")


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_worksheet_shows_labels_and_no_keys(name):
    sheet = sheet_of(name)
    words = " ".join(texts(sheet.svg(is_solved=True)))
    assert not re.search(r"\w\[\d+\]|\b[pf]\d+\b|pole\d", words)
    assert len({task.label for task in sheet.assignment.tasks}) == len(sheet.assignment.tasks)


def test_a_folder_of_sheets_needs_nothing_else(tmp_path, capsys):
    sheets, handed_in = tmp_path / "sheets", tmp_path / "drawing.svg"
    assert main(["worksheet", str(CLASS), "-o", str(sheets), "--variants", "2", "--seed", "7"]) == 0
    handed_in.write_bytes((sheets / "002" / "solution.svg").read_bytes())
    assert main(["check", str(sheets), str(handed_in)]) == 0
    assert main(["check", str(CLASS), str(handed_in), "--sheets", str(sheets)]) == 0
    assert main(["check", str(CLASS), str(handed_in), "--seed", "7"]) == 0
    assert main(["check", str(CLASS), str(handed_in), "--seed", "8"]) == 2
    assert main(["check", str(sheets / "001"), str(handed_in)]) == 2
    key = sheets / "002" / "key.json"
    key.write_bytes(key.read_bytes().replace(b'"meet"', b'"erase"'))
    capsys.readouterr()
    assert main(["check", str(sheets), str(handed_in)]) == 2
    assert "key.json: is damaged" in capsys.readouterr().err


def test_the_table_to_fill_in_names_its_sheet_and_may_use_the_labels(tmp_path):
    sheets = tmp_path / "sheets"
    assert main(["worksheet", str(CLASS), "-o", str(sheets), "--variants", "2", "--seed", "7"]) == 0
    points = named_points((sheets / "002" / "solution.svg").read_bytes())
    with (sheets / "002" / "points.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    for column in ("name", "label"):
        lines = [
            f"{row[column]},{points[row['name']][0]},{points[row['name']][1]},{row['sheet']}" for row in rows
        ]
        (tmp_path / "filled.csv").write_text("\n".join(["name,x,y,sheet", *lines]), encoding="utf-8")
        assert main(["check", str(sheets), str(tmp_path / "filled.csv")]) == 0
