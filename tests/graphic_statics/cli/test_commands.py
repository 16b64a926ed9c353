import json
import os
import subprocess
import sys

import pytest

from graphic_statics.cli import main
from graphic_statics.recipes import installed

BEAM = 'recipe = "beam"\nspans = [6]\nEI = 100\nloads = [{ x = 2, P = 9 }]\n'
BEAM += "sections = [2]\nload_positions = [3]\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "beam.toml").write_text(BEAM)
    return tmp_path


def listing(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def test_list_has_a_line_for_each_recipe(capsys):
    assert main(["list"]) == 0
    names = [line.split()[0] for line in capsys.readouterr().out.splitlines()]
    assert {"resultant", "cable", "beam", "continuous-beam"} <= set(names)


@pytest.mark.parametrize("recipe", installed())
def test_each_starter_draws(recipe, folder, capsys):
    assert main(["new", recipe]) == 0
    (folder / "new.toml").write_text(capsys.readouterr().out, encoding="utf-8")
    assert main(["draw", "new.toml", "-o", "out"]) == 0
    assert json.loads((folder / "out/results.json").read_bytes())["recipe"] == recipe


def test_solve_prints_tables_or_json(capsys):
    assert main(["solve", "beam.toml"]) == 0
    assert "reaction R, kN" in capsys.readouterr().out
    assert main(["solve", "beam.toml", "--json"]) == 0
    document = json.loads(capsys.readouterr().out)
    assert list(document) == ["format", "recipe", "units", "results"]
    assert (document["format"], document["units"]) == (1, {"force": "kN", "length": "m"})
    assert document["results"]["reactions"] == [6, 3]


def test_several_problems_get_a_folder_each(folder):
    (folder / "other.toml").write_text('recipe = "beam"\nspans = [2]')
    assert main(["draw", "beam.toml", "other.toml", "-o", "out", "--paper", "a4"]) == 0
    expected = [
        "beam/plate-1.svg",
        "beam/plate-2.svg",
        "beam/plate-3.svg",
        "beam/results.json",
        "other/plate-1.svg",
        "other/results.json",
    ]
    assert listing(folder / "out") == expected
    assert 'width="297mm"' in (folder / "out/other/plate-1.svg").read_text(encoding="utf-8")


def test_pdf_and_png_have_the_size_of_the_paper(folder):
    assert main(["draw", "beam.toml", "-o", "out", "--format", "pdf,png"]) == 0
    assert b"/MediaBox [ 0 0 1190.55" in (folder / "out/plate-1.pdf").read_bytes()
    assert int.from_bytes((folder / "out/plate-1.png").read_bytes()[16:20]) == int(420 / 25.4 * 200)
    assert (folder / "out/plate-1.svg").exists()


def test_drawing_again_removes_only_the_plates_that_are_out_of_date(folder):
    main(["draw", "beam.toml", "-o", "out"])
    (folder / "out/plate-9.svg").write_text("mine")
    (folder / "beam.toml").write_text(BEAM.replace("EI = 100", ""))
    assert main(["draw", "beam.toml", "-o", "out"]) == 0
    assert listing(folder / "out") == ["plate-1.svg", "plate-2.svg", "plate-9.svg", "results.json"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["draw", "beam.toml", "bad.toml", "-o", "out"], "bad.toml: spans[0]: must be greater than 0"),
        (["draw", "missing.toml", "-o", "out"], "missing.toml: cannot be read"),
        (["draw", "beam.toml", "./beam.toml", "-o", "out"], "same folder"),
        (["draw", "beam.toml", "-o", "bad.toml"], "bad.toml: cannot be written"),
        (["draw", "results.json", "-o", "."], "would be overwritten"),
        (["draw", "beam.toml", "-o", "out", "--format", "tiff"], "tiff"),
        (["new", "cabel"], 'did you mean "cable"'),
    ],
)
def test_unusable_input_gives_status_2_one_line_and_no_file(arguments, message, folder, capsys):
    (folder / "bad.toml").write_text('recipe = "beam"\nspans = [0]')
    (folder / "results.json").write_text('{"recipe": "beam", "spans": [2]}')
    before = sorted(folder.rglob("*"))
    assert main(arguments) == 2
    printed = capsys.readouterr()
    assert message in printed.err
    assert (printed.out, printed.err.count("\n")) == ("", 1)
    assert sorted(folder.rglob("*")) == before


def test_a_plain_draw_gives_the_same_bytes_and_loads_no_heavy_library(folder):
    script = "import sys; from graphic_statics.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    (folder / "beam.toml").write_text(BEAM.replace("load_positions = [3]", ""))
    for seed in "12":
        command = [sys.executable, "-c", script, "draw", "beam.toml", "-o", seed]
        run = subprocess.run(
            command, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, text=True
        )
        assert not {"numpy", "shapely", "matplotlib", "constructions.continuous_beam"} & set(
            run.stdout.split()
        )
    assert listing(folder / "1") == ["plate-1.svg", "plate-2.svg", "results.json"]
    assert all(
        (folder / "1" / name).read_bytes() == (folder / "2" / name).read_bytes()
        for name in listing(folder / "1")
    )
