"""Tables of points and of results, as people save and fill them in."""

import io

import openpyxl
import pytest

from tests.tracing import checked, is_judged_rightly, sheet_of, slipping


@pytest.fixture
def check(tmp_path):
    return lambda sheet, name, content: checked(sheet, tmp_path / name, content)


def table(places, head="name,x,y", row="{name},{x:.3f},{y:.3f}", scale=1):
    return "\r\n".join(
        [
            head,
            *(
                row.format(name=name, x=place.real / scale, y=place.imag / scale)
                for name, place in places.items()
            ),
        ]
    )


def workbook(places):
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes"])
    for row in (
        ["My points"],
        [],
        ["Point", "y (cm)", "x (mm)"],
        *([name, each.imag / 10, each.real] for name, each in places.items()),
    ):
        (book["Points"] if "Points" in book else book.create_sheet("Points")).append(row)
    book.save(output)
    return output.getvalue()


SAVED = {
    "semicolons": lambda places: table(places, "Name;X;Y", "{name};{x:.3f};{y:.3f}").replace(".", ","),
    "UTF-16": lambda places: table(places, "name\tx\ty", "{name}\t{x:.3f}\t{y:.3f}").encode("utf-16"),
    "title row": lambda places: "\ufeffMeasured on Monday,,\n,,\n" + table(places) + "\n,,\n",
    "primes": lambda places: table(
        {name.replace("''", "″").replace("'", "′").replace("1", "₁"): each for name, each in places.items()}
    ),
    "cm": lambda places: table(places, "name,x [cm],y in cm", "{name},{x:.4f},{y:.4f}", 10),
    "row of units": lambda places: table(places, "name,x,y\n-,[cm],cm", "{name},{x:.4f},{y:.4f}", 10),
    "units in cells": lambda places: table(places, row='{name},"{x:.3f} mm","{y:.3f}mm"').replace(".", ","),
    "xlsx": workbook,
}


@pytest.mark.parametrize("way", SAVED)
def test_a_table_as_spreadsheets_save_it_is_marked_like_a_clean_one(way, check):
    drawn = slipping()
    clean, saved = (check(drawn.sheet, "points.csv", write(drawn.places)) for write in (table, SAVED[way]))
    assert is_judged_rightly(clean, drawn)
    assert [(each.name, each.status) for each in saved.points] == [
        (each.name, each.status) for each in clean.points
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("a1,3,4", "no row of headings"),
        ("name,x,y\na1,3,five", 'row 2, y: "five" is not a length'),
        ("name,x,y\na1,3,5,4,2", "more cells than headings"),
        ("name,x,y\n,px,px\na1,3,4", 'row 2: "px" is not a unit'),
        ("name,x,y\n,3,4", "row 2: has numbers but no name"),
        ("name,x,y\naa1,3,4", 'did you mean "a1"'),
        ("name,x,y\na1,3,4\na1,3,5", "stands twice"),
        ("name,x,y\n" + "\n" * 2001, "limit of 2,000"),
        (b"PK\x03\x04 damaged", "not a workbook"),
        ('<!DOCTYPE svg [<!ENTITY a "&b;&b;">]><svg/>', "XML entity"),
        ("<svg>" + "<g>" * 60 + "</g>" * 60 + "</svg>", "limit of 50"),
        ('<svg><g id="a"><use href="#a"/></g></svg>', "limit of 50"),
        ("<svg><path", "not an SVG"),
        (b"\xff\xd8\xff damaged", "damaged picture"),
    ],
)
def test_an_unreadable_file_says_why(content, cause, check):
    verdict = check(sheet_of("continuous-beam"), "drawing", content)
    assert verdict.verdict == "unreadable"
    assert cause in verdict.reason


def test_measured_results_alone_are_marked(check):
    sheet = sheet_of("simple-beam")
    exact = {each.name: sheet.assignment.values[each.value] for each in sheet.assignment.readings}

    def with_reaction(factor):
        values = exact | {"reactions[1]": factor * exact["reactions[1]"]}
        return check(
            sheet,
            "results.csv",
            "result;value\n" + "\n".join(f"{name};{value:.3f}" for name, value in values.items()),
        )

    assert with_reaction(1.01).verdict == "pass"
    assert with_reaction(1.15).first_error.name == "reactions[1]"
    assert "wrong sign" in with_reaction(-1).reason


@pytest.mark.parametrize(
    ("heading", "write"),
    [
        ("value", lambda kilonewtons: f"{1000 * kilonewtons:.0f} N"),
        ("value (MN)", lambda kilonewtons: f"{kilonewtons / 1000:.5f}"),
        ("value,unit", lambda kilonewtons: f"{1000 * kilonewtons:.0f},N"),
    ],
)
def test_results_may_have_other_units(heading, write, check):
    sheet = sheet_of("simple-beam", "reactions")
    rows = [
        f"{each.label},{write(sheet.assignment.values[each.value])}" for each in sheet.assignment.readings
    ]
    assert check(sheet, "results.csv", "\n".join([f"name,{heading}", *rows])).verdict == "pass"


def test_the_right_figures_in_a_wrong_unit_fail(check):
    sheet = sheet_of("simple-beam", "reactions")
    rows = [
        f"{each.label},{sheet.assignment.values[each.value]:.2f} MN" for each in sheet.assignment.readings
    ]
    assert check(sheet, "results.csv", "\n".join(["name,value", *rows])).verdict == "fail"


def test_a_bar_without_force_may_be_listed(check):
    sheet = sheet_of("truss")
    assignment = sheet.assignment
    rows = [f"{each.label},{assignment.values[each.value]:.1f}" for each in assignment.readings]
    idle = assignment.unmeasured[0].label
    verdicts = [
        check(sheet, "bars.csv", "\n".join(["name,value", *rows, f"{idle},{force}"])).verdict
        for force in (0, 30)
    ]
    assert verdicts == ["pass", "fail"]


def test_a_bad_cell_of_a_workbook_is_found_in_its_own_row(check):
    book, output = openpyxl.Workbook(), io.BytesIO()
    for row, cells in ((4, ["name", "x", "y"]), (7, ["a1", 3, "five"])):
        for column, cell in enumerate(cells, 2):
            book.active.cell(row, column, cell)
    book.save(output)
    assert 'row 7, y: "five"' in check(sheet_of("continuous-beam"), "points.xlsx", output.getvalue()).reason


@pytest.mark.parametrize(("factor", "verdict"), [(1.01, "pass"), (1.1, "fail"), (-1, "fail")])
def test_a_result_that_is_worked_out_from_a_measured_one_is_marked(factor, verdict, tmp_path):
    sheet = sheet_of("truss", "ritter")
    (lever,), (force,), values = (
        sheet.assignment.readings,
        sheet.assignment.unmeasured,
        sheet.assignment.values,
    )
    table = f"name,value\nr,{abs(values[lever.value])}\nS,{factor * values[force.value]}\n"
    assert checked(sheet, tmp_path / "results.csv", table).verdict == verdict
