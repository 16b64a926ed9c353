"""Moving a constructed point moves the results, readings, checks and marks that are said to rest on it."""

import numpy
import pytest

from graphic_statics import solve
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, quoted_steps
from graphic_statics.drafting.steps import inputs_of, needed_for
from graphic_statics.geometry.projective import cartesian
from tests.constructions.every_recipe.samples import GALLERY, each_sample, figures_on, solved
from tests.constructions.every_recipe.spoiling import TABLES, Spoilt


@each_sample
def test_spoiling_a_stage_spoils_what_rests_on_it(name):
    solution = solved(name)
    spoilt = Spoilt(solution._contents, solution._construction.values)
    faults = [
        *checks_that_cannot_fail(spoilt),
        *stages_that_lead_nowhere(spoilt),
        *readings_that_are_not_read(spoilt),
        *painted_marks(solution._contents),
        *pasted_results(solution._contents),
    ]
    assert list(dict.fromkeys(faults)) == []


def checks_that_cannot_fail(spoilt):
    """A check holds, and fails for a slip on its own sheet."""
    for number, sheet in enumerate(spoilt.contents.sheets):
        own = numpy.array([way[0] == number for way in spoilt.ways], dtype=bool)
        for check in sheet.checks:
            if not check.holds(spoilt.exact):
                yield f"fails on {sheet.name}: {check.text}"
            elif not (own & (numpy.abs(spoilt.values[check.miss]) > check.limit)).any():
                yield f"cannot fail on {sheet.name}: {check.text}"


def stages_that_lead_nowhere(spoilt):
    """Unless it is a sheet's last, a drawn stage gives a value, a check, or the start of another stage."""
    contents = spoilt.contents
    named = {(f.name, m.name): m.points[0] for f in contents.figures.values() for m in f.marks if m.name}
    numbers = {step for result in contents.results for step in result.numbers()}
    numbers |= {named[each.figure, end] for each in contents.readings for end in (each.start, each.end)}
    marks = []
    for sheet in contents.sheets:
        numbers |= {check.miss for check in sheet.checks}
        numbers |= {
            *quoted_steps("".join(c for table in sheet.tables for row in table.rows for c in row.cells))
        }
        marks += [mark for figure in figures_on(contents, sheet) for mark in figure.marks]
    numbers |= {step for mark in marks for step in (*mark.numbers, *quoted_steps(mark.label))}
    gives_a_value = spoilt.any_of(map(spoilt.changes, numbers))
    points = {}
    for mark in marks:
        points.setdefault(mark.stage, set()).update(mark.points)
    moved = {stage: spoilt.any_of(map(spoilt.changes, own)) for stage, own in points.items()}
    lasts = dict(sorted(way for way in spoilt.ways if way[1] != TABLES))
    leads_on = {mark.stage for mark in marks if letters_its_own_ordinate(contents, mark)}
    for column, (sheet, stage) in enumerate(spoilt.ways):
        starts_another = any(each[column] for other, each in moved.items() if other not in (stage, -1))
        if stage == TABLES or stage == lasts[sheet] or gives_a_value[column] or starts_another:
            leads_on.add(stage)
    for sheet, stage in spoilt.ways:
        if stage not in leads_on and not contents.stages[stage].calculated:
            yield f"leads nowhere on {contents.sheets[sheet].name}: {contents.stages[stage].do}"


def letters_its_own_ordinate(contents, mark):
    """As a diagram does, which is an end in itself."""
    laid_off = inputs_of(contents.steps[mark.points[0]])
    return mark.shape is Shape.VALUE and any(step in laid_off for step in quoted_steps(mark.label))


def readings_that_are_not_read(spoilt):
    """Its value changes with the length between its ends, unless that was laid off from the value."""
    contents = spoilt.contents
    named = {(f.name, m.name): m.points[0] for f in contents.figures.values() for m in f.marks if m.name}
    drawn = numpy.array([way[1] != TABLES for way in spoilt.ways], dtype=bool)
    for reading in contents.readings:
        ends = [named[reading.figure, end] for end in (reading.start, reading.end)]
        size = abs(spoilt.exact[reading.value])
        if size <= 1e3 * NEGLIGIBLE * reading.size or not spoilt.ways:
            continue
        (x0, y0), (x1, y1) = (cartesian(spoilt.values[end]) for end in ends)
        length = numpy.hypot(x1 - x0, y1 - y0) * (
            1 if reading.times is None else abs(spoilt.values[reading.times])
        )
        length_moves, value_moves = (
            ~(abs(numpy.abs(each) - size) <= 1e-6 * size) + numpy.zeros(len(spoilt.ways), dtype=bool)
            for each in (length, spoilt.values[reading.value])
        )
        if (value_moves & ~length_moves & drawn).any() or (
            length_moves.any() and not value_moves.any() and not is_laid_off(contents, reading.value, ends)
        ):
            yield f"is not read between its ends: {reading.name} in {reading.figure}"


def is_laid_off(contents, value, ends):
    return any(value in inputs_of(contents.steps[end]) for end in ends) or value in needed_for(
        contents.steps, ends
    )


def painted_marks(contents):
    """A mark of a drawn stage rests on what is given or drawn, and not on bare constants."""
    marks = [(f.name, m) for sheet in contents.sheets for f in figures_on(contents, sheet) for m in f.marks]
    given = {point for _, mark in marks if mark.stage < 0 for point in mark.points}
    rooted = rooted_steps(contents, given)
    for figure, mark in marks:
        is_work = mark.stage >= 0 and mark.role not in (Role.AXIS, Role.PROJECTION, Role.STRUCTURE)
        if (
            is_work
            and mark.shape is not Shape.REMARK
            and len(mark.points) > 1
            and rooted.isdisjoint(mark.points)
        ):
            stage = contents.stages[mark.stage].do
            yield f"is painted in {figure}: {mark.phrase or mark.shape} ({stage[:40]})"


def rooted_steps(contents, given=()):
    """Those that rest on a given, a choice, a point of the structure, or a value that is owned up to."""
    rooted = {index for index in given if index > 9}
    rooted |= {index for index in contents.names.values() if contents.steps[index][0] in ("given", "choice")}
    rooted |= {step for steps in contents.formulas.values() for step in steps}
    for index, step in enumerate(contents.steps):
        if not rooted.isdisjoint(inputs_of(step)):
            rooted.add(index)
    return rooted


def pasted_results(contents):
    """Abscissae only repeat the problem."""
    for result in contents.results:
        steps = [contents.steps[step] for step in result.numbers() if step not in contents.names.values()]
        if (
            any(step[0] == "given" and step[1] not in (0, 1) for step in steps)
            and result.key.split(".")[-1] != "x"
        ):
            yield f"is a pasted constant: {result.key}"


def plates_with_checks(recipe):
    scenes = [
        plate._laid_out.scene
        for problem in GALLERY.values()
        if problem["recipe"] == recipe
        for plate in solve(problem).plates
    ]
    return [bool(scene and scene.layout.sheet.checks) for scene in scenes]


@pytest.mark.parametrize("recipe", sorted({f"{problem['recipe']}:" for problem in GALLERY.values()}))
def test_four_of_a_recipe_s_gallery_plates_in_five_have_a_check(recipe):
    checked = plates_with_checks(recipe.removesuffix(":"))
    assert sum(checked) >= 0.8 * len(checked), checked
