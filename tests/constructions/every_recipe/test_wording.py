"""All that people read is said by the recipe, goes through gettext, and shows no key."""

import json
import re
from gettext import NullTranslations
from unittest.mock import patch

from graphic_statics import solve
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import fill_in
from graphic_statics.drafting.terms import plain_text
from graphic_statics.solution import outcomes_of, tables_of
from tests.constructions.every_recipe.samples import PROBLEMS, each_sample, figures_on, solved

THINGS = {
    *(
        Shape.POINT,
        Shape.LINE,
        Shape.RAY,
        Shape.CURVE,
        Shape.OVAL,
        Shape.ENDLESS,
        Shape.VERTICAL,
        Shape.ARROW,
    ),
    *(Shape.MEASURE, Shape.PUSH, Shape.PULL, Shape.REACTION, Shape.SPREAD, Shape.COUPLE),
}
KEY = re.compile(r"\w\[\d+\]|[a-z]_[a-z]{2}|[a-z]{2}_[a-z]|[a-z]{3}\.[a-zA-Z]")


class Brackets(NullTranslations):
    def gettext(self, message):
        return f"⟦{message}⟧"

    def ngettext(self, singular, plural, count):
        return self.gettext(singular if count == 1 else plural)


def shown_marks(contents):
    figures = {each.name: each for sheet in contents.sheets for each in figures_on(contents, sheet)}
    return [(name, mark) for name, figure in figures.items() for mark in figure.marks]


def texts_of(contents):
    for stage in contents.stages:
        yield from (stage.do, stage.why, *stage.formulas)
    for _, mark in shown_marks(contents):
        yield from (mark.label, mark.phrase)
    for sheet in contents.sheets:
        yield from (sheet.title, sheet.source, sheet.signs, *sheet.remarks, *sheet.notes, *sheet.key.values())
        yield from (check.text for check in sheet.checks)
        for figure in figures_on(contents, sheet):
            yield from (figure.title, figure.x.noun, figure.y.noun)
        for table in sheet.tables:
            yield from (table.title, *table.heads, *(cell for row in table.rows for cell in row.cells))
    for reading in contents.readings:
        yield from (reading.term.label, reading.term.phrase) if reading.term else ()
    yield from (exercise.task for exercise in contents.exercises)


def untranslated_words(text):
    text = re.sub(r"\{drawn [^}]*\}|\{[^}]*\|[^}]*\}|\$[^$]*\$", " ", text)
    while (shorter := re.sub(r"⟦[^⟦⟧]*⟧", " ", text)) != text:
        text = shorter
    return set(re.findall(r"\b[A-Za-z][a-z]{3,}\b", text)) - {"cosh", "sinh", "tanh"}


@each_sample
def test_each_stage_says_what_to_do_and_why(name):
    contents = solved(name)._contents
    shown = {mark.stage for _, mark in shown_marks(contents)} - {-1}
    shown |= {stage for sheet in contents.sheets for stage in sheet.calculations}
    stages = [contents.stages[number] for number in sorted(shown)]
    assert stages
    assert [each.do for each in stages if not (each.do.endswith(".") and each.why.endswith("."))] == []


@each_sample
def test_what_is_calculated_has_its_formula_written_out(name):
    contents = solved(name)._contents
    unwritten = [
        (stage.do, stage.formulas)
        for stage in contents.stages
        if stage.calculated and not (stage.formulas and set(stage.formulas) <= contents.formulas.keys())
    ]
    assert unwritten == []
    assert [text for text in texts_of(contents) if re.search(r"\([Cc]alculated\.?\)", text)] == []


@each_sample
def test_each_thing_that_is_shown_has_a_phrase(name):
    contents = solved(name)._contents
    nameless = {
        (figure, str(mark.shape), str(mark.role), re.sub(r"\d+", "N", mark.name or mark.label)[:30])
        for figure, mark in shown_marks(contents)
        if mark.shape in THINGS
        and (mark.role is not Role.PROJECTION or mark.label or mark.name)
        and not re.fullmatch(r"(?!.*(  | of$| for$))\S(.*\S)?", mark.phrase)
    }
    assert sorted(nameless) == []
    terms = {each.name: each.term for each in contents.readings}
    assert [
        key
        for key, term in terms.items()
        if not (term and re.match(r"[^( ]", term.label) and re.match(r"\S", term.phrase))
    ] == []


@each_sample
def test_people_see_no_key(name):
    solution = solved(name)
    assert [each.key for each in outcomes_of(solution) if not each.caption] == []
    values = solution._construction.values
    texts = [plain_text(fill_in(text, values, lambda _: 0.0)) for text in texts_of(solution._contents)]
    assert sorted({text for text in (*texts, *tables_of(solution).split("\n")) if KEY.search(text)}) == []


@each_sample
def test_all_words_go_through_gettext(name):
    solved(name).record  # noqa: B018  (its modules are imported in English)
    with patch("graphic_statics.locale._catalogue_of", lambda language: Brackets()):
        solution = solve(PROBLEMS[name])
        texts = [*texts_of(solution._contents), *solution.warnings, *tables_of(solution).split("\n")]
    own_words = set(
        re.findall(r"\w+", json.dumps([PROBLEMS[name].get("joints"), words_in(solution.results)]))
    )
    assert sorted({text[:90] for text in texts if untranslated_words(text) - own_words}) == []


def words_in(results):
    """Results that are words, such as a resultant's kind, are keys too."""
    if isinstance(results, dict | list):
        return [words_in(each) for each in (results.values() if isinstance(results, dict) else results)]
    return results if isinstance(results, str) else None


@each_sample
def test_exercises_and_carried_lengths_name_what_is_there(name):
    contents = solved(name)._contents
    for exercise in contents.exercises:
        sheet = next(each for each in contents.sheets if each.name == exercise.plate)
        figures = figures_on(contents, sheet)
        readings = {each.name for each in contents.readings if each.figure in {f.name for f in figures}}
        assert set(exercise.draw) & {mark.stage for figure in figures for mark in figure.marks}, exercise.name
        assert set(exercise.find) - readings == set(), exercise.name
        assert not set(exercise.draw) & set(exercise.given)
    for figure in contents.figures.values():
        for source in (contents.figures[each] for each in figure.lengths_from):
            assert units_in(source) & units_in(figure), (source.name, figure.name)


def units_in(figure):
    return {figure.x.unit, figure.y.unit, *([figure.pole.gives.unit] if figure.pole else [])}
