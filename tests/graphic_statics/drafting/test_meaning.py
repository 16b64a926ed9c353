"""What the record says of its steps: which are calculated, which go stale, and whether its checks hold."""

import json

import numpy
import pytest
from pytest import approx

from graphic_statics import Record, recipes, solution, solve
from graphic_statics.authoring import (
    Construction,
    Figure,
    Formula,
    Problem,
    Quantity,
    Recipe,
    Role,
    Row,
    Scale,
    Sheet,
    Stage,
    Table,
    checks,
)
from graphic_statics.drafting.formula import needs_calculating
from tests.measuring import texts

LENGTH = Scale("length", "lengths", "m")


def with_a_sheet(c, **rest):
    figure = c.figure(Figure("figure", "Figure", LENGTH, LENGTH))
    c.sheets.append(Sheet(name="sheet", title="Sheet", source="", stacked=["figure"], **rest))
    return figure


def draw_length(c, figure, length):
    c.draw(figure, Role.RESULT, c.origin, c.lay_off(c.right, length, c.up))


@pytest.mark.parametrize("formula", ["a + b", "(a - 2 * b) / 3", "max(a, abs(b))", "a * (1 - 2 * (b < 0))"])
def test_what_dividers_can_do_is_not_calculated(formula):
    assert not needs_calculating(formula)


@pytest.mark.parametrize("formula", ["a * b", "1 / a", "a**2", "a**0.5", "max(a * b, 0)", "2**a"])
def test_all_else_is(formula):
    assert needs_calculating(formula)


def test_a_stage_is_calculated_if_its_steps_are_and_carries_their_formula():
    c = Construction()
    figure, span = with_a_sheet(c), c.given("span", 3.0)
    early = c.calculate("l * l", l=span)
    with c.stage("Drawn."):
        draw_length(c, figure, c.scaled(c.calculate("l + l", l=span), span))
        c.calculate("l * l * l", l=span)  # nothing that is shown rests on it
    with c.stage(Stage("Written out.", "Because.")):
        draw_length(c, figure, c.calculate(Formula("l / (2 * EI)", "$w$ = $l$/2$EI$"), l=span, EI=span))
    with c.stage("Uses what was calculated before."):
        draw_length(c, figure, early)
    with c.stage("Draws nothing."):
        late = c.working_out("a search")(2.5)
    with c.stage("Drawn from it."):
        draw_length(c, figure, late)
    contents = c.finish()
    assert [(each.calculated, each.formulas) for each in contents.stages] == [
        (False, []),
        (True, ["$w$ = $l$/2$EI$"]),
        (True, ["$l$·$l$"]),
        (True, ["a search"]),
        (False, []),
    ]
    assert contents.sheets[0].calculations == [3]


def test_a_table_is_calculated_unless_it_quotes_something_measured():
    c = Construction()
    span, quote = c.given("span", 3.0), Quantity().plain
    square, measured = c.calculate("l * l", l=span), c.distance(c.origin, c.right)
    columns = [[span], [span, square], [square, measured], [c.calculate("-a", a=square)]]
    with_a_sheet(c, tables=[Table("", [], [Row([*map(quote, each)])]) for each in columns])
    assert [table.calculated for table in c.finish().sheets[0].tables] == [False, True, False, True]


def test_a_replay_leaves_out_only_what_it_cannot_follow():
    c = Construction()
    span, load, pole = c.given("span", 4.0), c.given("load", 2.0), c.choose("pole", 3.0)
    measured = c.scaled(c.rise(c.origin, c.point(c.zero, c.scaled(span, over=pole))), pole)
    root = c.working_out("√l", [measured])(2.0)
    c.name(c.point(root, load), "tip")
    c.report("followed", c.calculate("a + b", a=span, b=load))
    c.report("worked_out", c.calculate("a + b", a=root, b=load))
    record = Record.from_json(Record(c.finish()).to_json())
    assert record.replay({"load": 5, "pole": 0.7, "span": 4}).results == {"followed": 9, "worked_out": 7}
    assert record.replay({"span": 9}).results == {"followed": 11}
    assert list(record.replay({"span": numpy.array([4.0, 9.0])}).results) == ["followed"]
    with pytest.raises(ValueError, match="cannot follow"):
        record.replay({"span": 9})["tip"]


class Slipping(Problem, kw_only=True):
    slip: float


def construct(c, problem):
    quantity = Quantity("m", 2.0)
    right, drawn = c.point(c.one, c.one), c.point(c.one, c.given("y", 1 + problem.slip))
    heights = c.rise(c.origin, right), c.rise(c.origin, drawn)
    figure = with_a_sheet(
        c,
        checks=[
            checks.vanish(c, "It is level.", [c.rise(right, drawn)], quantity),
            checks.agree(c, "The $y_1$ agree.", [heights], quantity),
            checks.coincide(c, "It closes.", [(right, drawn)], quantity),
            checks.lie_on(c, "It is on the diagonal.", [(drawn, c.join(c.origin, right))], quantity),
            checks.lie_on(c, "It is over it.", [(drawn, c.join(c.origin, right))], quantity, vertically=True),
        ],
    )
    with c.stage("Draw."):
        c.draw(figure, Role.RESULT, c.origin, drawn)


@pytest.mark.parametrize("slip", [0, 0.1])
def test_each_kind_of_check_is_data_and_warns_if_it_fails(slip, tmp_path, monkeypatch):
    recipe = Recipe(summary="", schema=Slipping, construct=construct, starter="")
    for module in (recipes, solution):
        monkeypatch.setattr(module, "find_recipe", lambda _: recipe)
    solved = solve({"recipe": "beam", "slip": slip})
    solved.save(tmp_path)
    document = json.loads((tmp_path / "results.json").read_text(encoding="utf-8"))
    assert document["checks"][1] == {
        "plate": "plate-1.svg",
        "text": "The y1 agree.",
        "miss": slip,
        "limit": 2e-4,
        "holds": not slip,
    }
    assert [each["miss"] for each in document["checks"]] == approx(
        [slip, slip, slip, slip / 2**0.5, slip], rel=1e-3
    )
    assert len(solved.warnings) == len(document.get("warnings", [])) == (5 if slip else 0)
    assert ("A check fails" in " ".join(texts(solved.plates[0].svg))) == bool(slip)
