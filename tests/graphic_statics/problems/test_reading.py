import json
from fractions import Fraction

import numpy
import pytest

from graphic_statics import ProblemError, solve
from tests.measuring import texts

TOML = 'recipe = "beam"\ntitle = "Träger [[[[[[[[[[[[[[["  # {{{{{{{{{{{{{{{\n'
TOML += "spans = [6]\nloads = [{ x = 2, P = 9 }]\n"
DATA = {"recipe": "beam", "title": "Träger [[[[[[[[[[[[[[[", "spans": [6], "loads": [{"x": 2, "P": 9}]}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("text", [TOML, json.dumps(DATA, indent=1, ensure_ascii=False)], ids=["toml", "json"])
def test_a_file_as_it_is_really_saved(tmp_path, text, encoding, newline):
    file = tmp_path / "problem.txt"
    file.write_bytes(text.replace("\n", newline).encode(encoding))
    solution = solve(file)
    assert solution.results["reactions"] == [6, 3]
    assert DATA["title"] in texts(solution.plates[0].svg)


def test_numbers_from_numpy_and_fractions():
    loads = ({"x": numpy.int64(2), "P": Fraction(9)},)
    assert solve(DATA | {"spans": numpy.array([6]), "loads": loads}).results["reactions"] == [6, 3]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('recipe = "beam"\nspans = [6\nEI = 2\n', "line 3: broken TOML"),
        ('recipe = "beam"\nspans = [6', "line 2: broken TOML"),
        ('recipe = "beam"\nEI = 2,5\n', "write decimals with a point"),
        ("recipe = “beam”", "straight quotes"),
        ('recipe = "beam"\nloads = []\nloads = []\n', "only once"),
        ('recipe = "beam"\nspans = [nan]', "spans[0]: is NaN"),
        ('{"recipe": "beam",\n "spans": [6,]}', "line 2: broken JSON"),
        ('{"recipe": "beam", "loads": [], "loads": []}', "loads: stands twice"),
        ('{"recipe": "beam", "spans": [NaN]}', "spans[0]: is NaN"),
        ('{"recipe": "beam", "spans": [6], "\\ud800": 1}', "?: unknown key"),
        ("spans = " + "[" * 100_000, "limit of 12 levels"),
        ("a." * 100_000 + "a = 1", "limit of 12 levels"),
        ("spans = [" + "9" * 9000 + "]", "limit"),
        ("#" * 1_000_001, "limit of 1,000,000 bytes"),
        ("PK\x03\x04\x00\x00", "not a text file"),
        ("", "recipe: is missing"),
    ],
    ids=lambda value: repr(value[:24]),
)
def test_an_unusable_file_is_named_with_its_cause(tmp_path, content, message):
    file = tmp_path / "problem.toml"
    file.write_text(content, encoding="utf-8")
    with pytest.raises(ProblemError) as refusal:
        solve(file)
    assert str(refusal.value).startswith(f"{file}: ")
    assert message in str(refusal.value)


def test_a_dictionary_that_holds_itself_is_refused():
    loads = []
    loads.append(loads)
    with pytest.raises(ProblemError, match="limit of 12 levels"):
        solve(DATA | {"loads": loads})
