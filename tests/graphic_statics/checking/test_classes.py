"""A whole class: its files, its marks, and what is handed back."""

import csv
import json
import os
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pypdfium2
import pytest
from PIL import Image

from graphic_statics.cli import main
from tests.graphic_statics.checking.test_tables import table
from tests.measuring import texts
from tests.tracing import GALLERY, careful, scanned, slipping

CHECK = ["check", str(GALLERY / "cable.toml")]


def test_a_class_gets_its_marks_despite_an_unreadable_file(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    slipped = slipping("cable")
    contents = {
        "=cmd().csv": table(careful("cable").places),
        "broken.csv": "nothing",
        "<b>.csv": table(slipped.places),
    }
    for name, content in contents.items():
        (tmp_path / name).write_text(content)
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert main([*CHECK, *contents, "--json", "-o", "marked"]) == 2
    printed, marked = capsys.readouterr(), tmp_path / "marked"
    assert [each["verdict"] for each in json.loads(printed.out)] == ["pass", "unreadable", "fail"]
    assert "3/3" in printed.err
    with (marked / "marks.csv").open(encoding="utf-8-sig") as file:
        assert [row[:2] for row in csv.reader(file)][1] == ["'=cmd().csv", "pass"]
    report = (marked / "<b>-marked.svg").read_bytes()
    assert "<b>.csv" in texts(report)
    assert {"wrong", "right-line"} <= {each.get("class") for each in ElementTree.fromstring(report).iter()}
    overview = (marked / "index.html").read_text(encoding="utf-8")
    assert "<b>.csv" not in overview
    assert overview.index("broken.csv") < min(overview.index(each) for each in ("&lt;b&gt;.csv", "=cmd"))
    assert (main([*CHECK, "<b>.csv"]), main([*CHECK, "=cmd().csv"])) == (1, 0)


@pytest.mark.parametrize("suffix", ["pdf", "tif"])
def test_no_page_of_a_copier_s_file_is_dropped(suffix, tmp_path, capsys):
    right, wrong = (
        scanned(each.sheet, each.lines(), each.dots()) for each in (careful("cable"), slipping("cable"))
    )
    back, torn = Image.new("L", right.size, 250), right.crop((0, 0, 2000, 2400))
    path = tmp_path / f"class.{suffix}"
    right.save(path, save_all=True, append_images=[back, torn, wrong.rotate(180), back])
    assert main([*CHECK, str(path), "--json", "-o", str(tmp_path / "marked")]) == 2
    entries = json.loads(capsys.readouterr().out)
    assert [(each["page"], each["verdict"], each.get("blank_pages")) for each in entries] == [
        (1, "pass", [2]),
        (3, "unreadable", None),
        (4, "fail", [5]),
    ]
    assert len(pypdfium2.PdfDocument(tmp_path / "marked" / "hand-back.pdf")) == 3


def test_the_report_is_json_on_a_terminal_that_has_only_ascii(tmp_path):
    main(["worksheet", str(GALLERY / "cable.toml"), "-o", str(tmp_path)])
    drawing = shutil.copy(tmp_path / "solution.svg", tmp_path / "Jürgen.svg")
    command = [sys.executable, "-m", "graphic_statics", "check", tmp_path, drawing, "--json"]
    done = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"}, check=True
    )
    assert json.loads(done.stdout)[0]["file"].endswith("Jürgen.svg")
