import csv
import io
import json
import math
import re
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import pypdfium2
import pytest
from pytest import approx

from graphic_statics.cli import main
from tests.measuring import named_points, texts
from tests.tracing import GALLERY

BEAM = str(GALLERY / "continuous-beam.toml")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rows_of(path):
    return list(csv.reader(io.StringIO(Path(path).read_text(encoding="utf-8-sig"))))


def test_a_problem_s_plates_are_one_vector_pdf():
    assert main(["draw", BEAM, "-o", ".", "--format", "pdf"]) == 0
    document = pypdfium2.PdfDocument("plates.pdf")
    assert [[side * 25.4 / 72 for side in page.get_size()] for page in document] == [
        approx([420, 297], abs=0.01)
    ] * 3
    assert "Fidler" in document[0].get_textpage().get_text_range()
    assert b"/Subtype /Image" not in Path("plates.pdf").read_bytes()


def test_the_dxf_is_the_same_plate_in_mm_with_a_layer_for_each_role():
    assert (
        main(["draw", BEAM, "-o", "a", "--format", "dxf"])
        == main(["draw", BEAM, "-o", "b", "--format", "dxf"])
        == 0
    )
    assert Path("a/plate-1.dxf").read_bytes() == Path("b/plate-1.dxf").read_bytes()
    document = ezdxf.readfile("a/plate-1.dxf")
    assert document.units == ezdxf.units.MM and not document.audit().has_errors
    assert {"structure", "load", "ray", "result", "check", "lettering"} <= {
        each.dxf.layer for each in document.modelspace()
    }
    centres = [(each.dxf.center.x, 297 - each.dxf.center.y) for each in document.modelspace().query("CIRCLE")]
    assert (
        max(
            min(math.dist(point, each) for each in centres)
            for point in named_points(Path("a/plate-1.svg").read_bytes()).values()
        )
        < 1e-3
    )


def test_black_and_white_has_no_colour():
    assert main(["draw", BEAM, "-o", ".", "--style", "bw"]) == 0
    colours = set(re.findall(r"#(..)(..)(..)\b", Path("plate-2.svg").read_text(encoding="utf-8")))
    assert len(colours) > 3 and all(len(set(each)) == 1 for each in colours)


def test_a_single_figure_is_cropped_and_keeps_its_scale(capsys):
    assert main(["draw", BEAM, "-o", ".", "--figure", "1d"]) == 0
    figure, plate = Path("figure-1d.svg").read_bytes(), Path("plate-1.svg").read_bytes()
    lengths = [math.dist(*(named_points(each)[name] for name in ("A0", "a2"))) for each in (figure, plate)]
    assert lengths[0] == approx(lengths[1])
    assert float(ElementTree.fromstring(figure).get("height").removesuffix("mm")) < 100
    assert b'class="frame"' not in figure and any("1 cm =" in each for each in texts(figure))
    assert main(["draw", BEAM, "-o", ".", "--figure", "9z"]) == 2
    assert "no figure" in capsys.readouterr().err


def test_results_as_csv():
    Path("p.json").write_text(json.dumps({"recipe": "beam", "spans": [6], "loads": [{"x": 2, "P": -9}]}))
    assert main(["draw", "p.json", "-o", ".", "--format", "csv"]) == 0
    assert rows_of("results.csv")[:3] == [
        ["name", "value", "unit"],
        ["reactions[0]", "-6.0", "kN"],
        ["reactions[1]", "-3.0", "kN"],
    ]


def test_titles_and_names_stay_text_in_every_output():
    name, title = "=1+1\n0\nEOF", "%%d ^J \\U+0041 <x>$a$\x00\x1b"
    problem = {
        "recipe": "truss",
        "title": title,
        "joints": {name: [0, 0], "B": [4, 0], "C": [1, 2]},
        "bars": [[name, "B"], ["B", "C"], ["C", name]],
        "supports": {name: "pin", "B": "roller"},
        "loads": {"C": [0, -1]},
        "worksheet": {"plate": "reactions", "task": title},
    }
    Path("p.json").write_text(json.dumps(problem))
    assert main(["draw", "p.json", "-o", ".", "--format", "pdf,png,dxf,html,csv", "--steps"]) == 0
    assert main(["worksheet", "p.json", "-o", "."]) == 0
    for path in Path().glob("*.svg"):
        assert "%%d ^J \\U+0041 <x>$a$" in texts(path.read_bytes())
    written = [each.dxf.text for each in ezdxf.readfile("plate-1.dxf").modelspace().query("TEXT")]
    assert {"=1+1 0 EOF", "%%%%%%d ^ J \\U+005CU+0041 <x>$a$"} <= set(written)
    assert "<x>$a$" in pypdfium2.PdfDocument("plate-1.pdf")[0].get_textpage().get_text_range()
    assert not any(
        cell.startswith("=") or "\n" in cell
        for path in Path().glob("*.csv")
        for row in rows_of(path)
        for cell in row
    )


def test_an_interrupted_run_leaves_no_file(monkeypatch):
    write, written = Path.write_bytes, []

    def interrupted(path, content):
        written.append(write(path, content[:99]))
        if len(written) == 2:
            raise KeyboardInterrupt

    monkeypatch.setattr(Path, "write_bytes", interrupted)
    assert main(["draw", BEAM, "-o", "out"]) == 130
    assert list(Path().iterdir()) == []


def test_watch_draws_again_on_each_save_and_outlives_a_refusal():
    def save(span):
        Path("p.toml").write_text(f'recipe = "beam"\nspans = [{span}]\nloads = [{{ x = 2, P = 12 }}]\n')

    def printed_until_idle():
        return "".join(
            iter(lambda: next(child.stderr).replace("Watching for changes; Ctrl+C stops.\n", ""), "")
        )

    save(6)
    with subprocess.Popen(
        [sys.executable, "-m", "graphic_statics", "draw", "p.toml", "-o", "out", "--watch"],
        stderr=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        text=True,
    ) as child:
        try:
            for span, refusal, reactions in (
                (1.5, "", [8, 4]),
                (8.25, "off the beam", [8, 4]),
                (12, "", [9.0909, 2.9091]),
            ):
                assert refusal in printed_until_idle()
                assert json.loads(Path("out/results.json").read_bytes())["results"]["reactions"] == approx(
                    reactions, abs=1e-4
                )
                time.sleep(0.02)
                save(span)
        finally:
            child.send_signal(signal.SIGTERM)
    assert child.returncode == 0


def test_a_missing_extra_gives_the_install_line(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "ezdxf.filemanagement", None)
    assert main(["draw", BEAM, "-o", ".", "--format", "dxf"]) == 2
    assert 'pip install ".[dxf]"' in capsys.readouterr().err
