import json
import re
from gettext import translation

import pytest
from babel.messages.pofile import read_po

from graphic_statics import solve
from graphic_statics.cli import main
from graphic_statics.locale import DOMAIN, FOLDER
from graphic_statics.solution import lesson_of, read_problem, with_plate_options
from tests.measuring import texts
from tests.plate_checks import assert_lettering_is_clear
from tests.tracing import GALLERY
from tools.update_catalogues import template

CABLE = GALLERY / "cable.toml"


def in_german(path, **keys):
    return solve(with_plate_options(read_problem(path)[0], language="de") | keys)


def forms(text):
    return [text] if isinstance(text, str) else list(text)


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*/*/*.po")), ids=lambda path: path.parents[1].name)
def test_a_catalogue_is_whole_keeps_its_blanks_and_is_compiled(path):
    with path.open("rb") as file:
        messages = [each for each in read_po(file) if each.id]
    advice = "run: python tools/update_catalogues.py, and translate what is new"
    assert {each.id for each in messages} == {each.id for each in template() if each.id}, advice
    compiled = translation(DOMAIN, FOLDER, [path.parents[1].name])
    for message in messages:
        for english, own in zip(forms(message.id), forms(message.string), strict=True):
            assert own and own.count("$") % 2 == 0, english
            assert set(re.findall(r"{[^{}]*}", own)) == set(re.findall(r"{[^{}]*}", english)), english
        found = compiled.ngettext(*message.id, 1) if message.pluralizable else compiled.gettext(message.id)
        assert found == forms(message.string)[0], advice


def test_german_reaches_the_plate_and_the_lesson_and_is_gone_afterwards():
    english = solve(CABLE)
    before, german = english.plates[0].svg, in_german(CABLE, title="Seil 2.5")
    words = texts(german.plates[0].svg)
    assert {"Konstruktion", "Probe", "c) Krafteck", "Tafel 1 von 1", "Seil 2.5"} <= set(words)
    assert [each for each in words if re.search(r"\d\.\d", each)] == ["Seil 2.5"]
    assert any(re.search(r"\d,\d", each) for each in words)
    assert '<html lang="de">' in lesson_of(german, german.plates).decode()
    assert german.results == english.results
    assert solve(CABLE).plates[0].svg == before


@pytest.mark.parametrize(
    "name", ["continuous-beam", "truss", "section", "three-hinged-arch", "suspension-hinged"]
)
def test_german_plates_are_legible_and_have_no_english(name):
    for plate in in_german(GALLERY / f"{name}.toml", title="", note="").plates:
        assert_lettering_is_clear(plate)
        assert not re.findall(r"\b(?:the|and|of|is|to|from)\b", " ".join(texts(plate.svg)))


def test_a_german_worksheet_gets_german_remarks(tmp_path, capsys):
    problem, sheets = str(GALLERY / "class-beam.toml"), tmp_path / "sheets"
    assert main(["worksheet", problem, "-o", str(sheets), "--language", "de"]) == 0
    assert "Aufgabe" in texts((sheets / "worksheet.svg").read_text(encoding="utf-8"))
    (tmp_path / "results.csv").write_text("name;value\nR0;50,4\nR1;44,7\nM(4);170,5\n", encoding="utf-8")
    (tmp_path / "own.svg").write_bytes((sheets / "solution.svg").read_bytes())
    capsys.readouterr()
    main(["check", str(sheets), str(tmp_path / "results.csv"), "--json"])
    assert "170,5" in json.loads(capsys.readouterr().out)[0]["reason"]
    assert main(["check", problem, str(tmp_path / "own.svg")]) == 0
    assert "All 10 points are right." in capsys.readouterr().out
