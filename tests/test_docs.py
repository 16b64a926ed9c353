import doctest
import json
import re
import tomllib
from pathlib import Path

import jsonschema
import pytest

from graphic_statics import solve
from graphic_statics.cli import main
from graphic_statics.editor_schema import editor_schema

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_s_links_lead_somewhere_and_its_examples_run(page, tmp_path, monkeypatch):
    text = page.read_text(encoding="utf-8")
    links = re.findall(r"\]\(([^)#]+)", text)
    assert [link for link in links if not (page.parent / link).exists()] == []
    for block in re.findall(r"```toml\n(.*?)```", text, re.DOTALL):
        assert solve(tomllib.loads(block)).plates
    monkeypatch.chdir(tmp_path)
    session = "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.DOTALL))
    assert (
        doctest.DocTestRunner()
        .run(doctest.DocTestParser().get_doctest(session, {}, page.name, None, 0))
        .failed
        == 0
    )


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if "```console" in page.read_text(encoding="utf-8")],
    ids=lambda page: page.name,
)
def test_a_page_s_commands_print_what_it_shows(page, tmp_path, monkeypatch, capsys):
    """A block whose first line is a comment with a file's name is saved as that file."""
    monkeypatch.chdir(tmp_path)
    for kind, block in re.findall(r"```(\w+)\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL):
        if name := re.match(r"# (\S+\.\w+)\n", block):
            Path(name[1]).write_text(block, encoding="utf-8")
        for command, shown in (
            re.findall(r"\$ graphic-statics (.*)\n([^$]*)", block) if kind == "console" else ()
        ):
            assert main(command.split()) < 2
            assert (
                doctest.OutputChecker().check_output(shown, capsys.readouterr().out, doctest.ELLIPSIS)
                or not shown
            )


def test_the_json_schema_is_current_and_tells_good_problems_from_bad():
    schema = json.loads((ROOT / "docs" / "problem.schema.json").read_bytes())
    assert schema == json.loads(json.dumps(editor_schema())), (
        "run: graphic-statics schema > docs/problem.schema.json"
    )
    validator = jsonschema.Draft202012Validator(schema)
    for path in (ROOT / "gallery").glob("*.toml"):
        validator.validate(tomllib.loads(path.read_text(encoding="utf-8")))
    assert validator.is_valid({"recipe": "beam", "spans": ["650 cm"]})
    assert not any(
        validator.is_valid({"recipe": "beam"} | keys)
        for keys in ({}, {"spans": [-1]}, {"spans": [6], "lods": []})
    )
