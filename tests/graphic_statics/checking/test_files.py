import csv
import io
import json
import re
from xml.etree import ElementTree

import cv2
import ezdxf
import numpy
import openpyxl
import pytest
from PIL import Image

from graphic_statics.cli import main
from graphic_statics.plates.dxf import to_dxf
from tests.measuring import texts
from tests.simulated import (
    GALLERY,
    Student,
    checker,
    is_judged_rightly,
    pencilled,
    photograph_of,
    photographed,
    sheet_of,
    student,
    svg_of,
)


@pytest.fixture
def check(tmp_path):
    def checked(sheet, name, content):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return checker(sheet).check(str(tmp_path / name)).__next__()

    return checked


def slipping(name="continuous-beam", seed=4):
    return Student(sheet_of(name), numpy.random.default_rng(seed), slips=True)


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


@pytest.mark.parametrize("name", ["continuous-beam", "resultant", "truss"])
def test_unnamed_lines_in_an_svg_are_marked_through_its_transforms(name, check):
    drawn = slipping(name)
    paper, own = drawn.sheet.paper, svg_of(drawn)
    assert is_judged_rightly(
        check(drawn.sheet, "over.svg", drawn.sheet.svg().replace("</svg>", own + "</svg>")), drawn
    )
    page = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{paper.width / 10}cm" height="{paper.height / 10}cm"'
    )
    alone = f'{page} viewBox="0 0 {paper.width} {paper.height}">{own}</svg>'
    assert is_judged_rightly(check(drawn.sheet, "alone.svg", alone), drawn)


def test_unnamed_circles_alone_are_marked(check):
    drawn = slipping("cable")
    circles = "".join(f'<circle cx="{each.real}" cy="{each.imag}" r="0.5"/>' for each in drawn.dots())
    assert is_judged_rightly(
        check(drawn.sheet, "dots.svg", drawn.sheet.svg().replace("</svg>", circles + "</svg>")), drawn
    )


@pytest.mark.parametrize("has_worksheet", [True, False])
def test_a_dxf_is_marked_in_its_units_and_blocks(has_worksheet, check):
    drawn, output = slipping("cable"), io.StringIO()
    document = (
        ezdxf.read(io.StringIO(to_dxf(drawn.sheet.drawing()).decode()))
        if has_worksheet
        else ezdxf.new(units=6)
    )
    block = document.blocks.new("mine")
    for line in drawn.lines():
        block.add_lwpolyline([(each.real / 10, (drawn.sheet.paper.height - each.imag) / 10) for each in line])
    document.modelspace().add_blockref("mine", (0, 0)).set_scale(10 if has_worksheet else 0.01)
    for entity in document.modelspace() if has_worksheet else ():
        entity.transform(ezdxf.math.Matrix44.scale(2.5) @ ezdxf.math.Matrix44.translate(900, -40, 0))
    document.write(output)
    assert is_judged_rightly(check(drawn.sheet, "drawing.dxf", output.getvalue()), drawn)


@pytest.mark.parametrize("seed", range(7))
def test_simulated_photographs_are_marked(seed, check):
    drawn = student(seed, seed % 2 == 0)
    assert is_judged_rightly(check(drawn.sheet, "photo.jpg", photograph_of(drawn, seed, megapixels=5)), drawn)


@pytest.mark.parametrize("kind", ["PNG", "PDF"])
def test_a_scan_is_marked(kind, check):
    drawn, output = slipping("truss"), io.BytesIO()
    Image.fromarray(pencilled(drawn.sheet, drawn.rng, drawn.lines(), drawn.dots())).rotate(
        91, expand=True, fillcolor=255
    ).save(output, kind)
    assert is_judged_rightly(check(drawn.sheet, "scan", output.getvalue()), drawn)


def test_a_sheet_that_is_not_the_drawing_never_passes(check):
    drawn, rng = student(1, False), numpy.random.default_rng(3)
    sheet, whole = drawn.sheet, pencilled(drawn.sheet, rng, drawn.lines())
    pictures = {
        "Nothing of the construction": photographed(pencilled(sheet, rng), rng, 5),
        "scribbled over": photographed(pencilled(sheet, rng, drawn.lines(), scribbles=40), rng, 5),
        "corner marks were found": photographed(whole[:, :2000], rng, 5),
        "pixels per mm": cv2.imencode(".png", cv2.resize(whole, (1100, 778), interpolation=cv2.INTER_AREA))[
            1
        ].tobytes(),
        "but this problem, --variant": photographed(pencilled(sheet_of("truss"), rng), rng, 5),
    }
    for cause, picture in pictures.items():
        verdict = check(sheet, "photo", picture)
        assert cause in verdict.reason
        assert verdict.verdict == ("fail" if cause.startswith("Nothing") else "unreadable")
    assert check(sheet, "photo", photographed(whole, rng, 5, blur=4.5)).verdict == "unreadable"


def test_a_class_gets_a_table_and_reports_despite_an_unreadable_file(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    careful, slipped = Student(sheet_of("cable"), numpy.random.default_rng(0)), slipping("cable")
    contents = {
        "=cmd().csv": table(careful.places),
        "broken.csv": "nothing",
        "<b>.csv": table(slipped.places),
    }
    for name, content in contents.items():
        (tmp_path / name).write_text(content)
    arguments = ["check", str(GALLERY / "cable.toml")]
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert main([*arguments, *contents, "--json", "-o", "marked"]) == 2
    printed = capsys.readouterr()
    assert [each["verdict"] for each in json.loads(printed.out)] == ["pass", "unreadable", "fail"]
    assert "3/3" in printed.err
    with (tmp_path / "marked" / "marks.csv").open(encoding="utf-8-sig") as file:
        assert [row[:2] for row in csv.reader(file)][1] == ["'=cmd().csv", "pass"]
    report = (tmp_path / "marked" / "<b>-marked.svg").read_bytes()
    assert re.search(rf"<b>.csv First error: {slipped.slip.name} should", " ".join(texts(report)))
    assert {"wrong", "right-line"} <= {each.get("class") for each in ElementTree.fromstring(report).iter()}
    assert (main([*arguments, "<b>.csv"]), main([*arguments, "=cmd().csv"])) == (1, 0)
