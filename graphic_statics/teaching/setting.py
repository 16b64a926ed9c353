"""Setting an exercise: choosing it, laying its plate out for a student, and what that leaves to do."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from msgspec.structs import replace

from graphic_statics.drafting.exercises import Exercise, Freedom
from graphic_statics.drafting.marks import STRAIGHT, Mark, Shape
from graphic_statics.drafting.quantities import fill_in, verbatim
from graphic_statics.drafting.record import Contents
from graphic_statics.drafting.sheets import Reading, Row, Sheet, Table
from graphic_statics.drafting.stages import RecordedStage
from graphic_statics.drafting.terms import Term, plain_text
from graphic_statics.geometry.projective import cartesian
from graphic_statics.locale import _, ngettext, sentences
from graphic_statics.plates.composing import SheetLayout
from graphic_statics.plates.extents import CAPTION_ROOM
from graphic_statics.plates.paper import Paper
from graphic_statics.plates.scales import Scales
from graphic_statics.plates.typesetting import printable
from graphic_statics.plates.views import View
from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.schema import Problem
from graphic_statics.teaching.assignment import (
    Answer,
    Assignment,
    Placing,
    Segment,
    Task,
    interchangeable_forces,
    only_what_is_needed,
)
from graphic_statics.teaching.corner_marks import MARGIN
from graphic_statics.teaching.tasks import Division

MOST_TASKS, _MOST_TRIED = 150, 5
_UNDRAWABLE = 15.0  # an awkwardness
_MOST_WORDED_ANSWERS, _MOST_EXPLAINED_POINTS = 6, 4
_FIXING = (*STRAIGHT, Shape.POINT, Shape.CURVE, Shape.OVAL, Shape.ENDLESS, Shape.REGION)


class Setting:
    def __init__(
        self,
        contents: Contents,
        values: Sequence[Any],
        problem: Problem,
        sheet: Sheet,
        exercise: Exercise | None,
    ) -> None:
        self.problem, self.name = problem, exercise.name if exercise else sheet.name
        self.division = division = Division(contents, values, sheet, exercise)
        if len(division.tasks) > MOST_TASKS:
            cause = f"has more points than the limit of {MOST_TASKS}; choose another, or a smaller problem"
            raise ProblemError("worksheet.plate", cause)
        self.paper = Paper(problem.plate, MARGIN)
        options = replace(problem.plate, omit=[], labels={}, spans_per_plate=1e6)
        self.layout = SheetLayout(
            replace(contents, figures=division.figures, readings=[], stages=self._stages(contents.stages)),
            values,
            self._worded_sheet(exercise),
            replace(problem, plate=options),
            Scales(self.paper, options),
        )
        if self.layout.count > 1 and division.tasks:
            raise ProblemError(
                "plate.paper", f"the worksheet does not fit on {self.paper.name}; take larger paper"
            )
        self._values = list(self.layout.fit.values)
        self._views = {view.figure.name: view for view in self.layout.fit.views(0)}
        self._marks = [(name, mark) for name, figure in division.figures.items() for mark in figure.marks]
        self.assignment = self._assignment()
        if exercise and self.assignment.to_find and self.assignment.awkwardness > _UNDRAWABLE:
            cause = f'"{exercise.name}" magnifies a pencil\'s error over a hundred times with these numbers'
            raise ProblemError("worksheet.plate", f"{cause}; choose another exercise, or other loads")

    def _stages(self, stages: list[RecordedStage]) -> list[RecordedStage]:
        exercise, worded = self.division.exercise, list(stages)
        points = {(n, m.name): m.label for n, f in self.division.figures.items() for m in f.marks if m.name}
        for number, stage in enumerate(stages):
            own = [task for task in self.division.tasks if task.stage == number and not task.choices]
            if exercise and number in exercise.given and not own:
                worded[number] = replace(stage, do=_("This is done for you: {step}").format(step=stage.do))
                continue
            own.sort(key=_in_families)
            labels = [points[task.figure, task.name] for task in own]
            are_named = all(label.startswith("$") and label in stage.do for label in labels)
            listing = ngettext("Point: {labels}.", "Points: {labels}.", len(own))
            if len(own) > _MOST_EXPLAINED_POINTS and self._run_to_the_right(own):
                listing = _("Points, from the left: {labels}.")
            do = sentences(
                stage.do,
                _("The load line is printed for you.") if self.division.prints_loads_of(number) else None,
                None if are_named else listing.format(labels=_listed(own, labels)),
            )
            worded[number] = replace(stage, do=do)
        return worded

    def _run_to_the_right(self, tasks: Sequence[Task]) -> bool:
        xs = [cartesian(self.division.values[task.step])[0] for task in tasks]
        return len({task.figure for task in tasks}) == 1 and xs == sorted(xs) and xs[0] < xs[-1]

    def _worded_sheet(self, exercise: Exercise | None) -> Sheet:
        sheet, readings = self.division.sheet, self.division.readings
        general = (
            _("Make the construction, and measure the results.") if readings else _("Make the construction.")
        )
        task = verbatim(printable(self.problem.worksheet.task)) or (exercise.task if exercise else general)
        has_pole = any(task.choices for task in self.division.tasks)
        is_free = has_pole and (exercise is None or Freedom.POLE in exercise.free)
        has_scale = any(each.pole and each.y.noun for each in self.division.figures.values())
        advice = sentences(
            _("Draw in sharp pencil, and put a dot on each point."),
            _("You may take another pole than the printed one.") if is_free else None,
            _("A funicular's scale then changes with your pole distance.") if is_free and has_scale else None,
        )
        return replace(sheet, task=task, tables=[*sheet.tables, _answers_table(readings)], remarks=[advice])

    def _assignment(self) -> Assignment:
        division, steps = self.division, self.layout.contents.steps
        tasks = [task for task in division.tasks if self._is_on_the_sheet(task)]
        ruled = [(name, mark) for name, mark in self._marks if id(mark) in division.to_draw]
        first_keys = {
            (name, mark.name): mark.points[0]
            for name in division.figures
            for mark in division.contents.figures[name].marks
        }
        answers = [self._answer(each, first_keys) for each in division.readings]
        readings = [each for each in answers if each.name not in division.unmeasured]
        shown = [point for name, mark in self._marks for point in mark.points]
        needed = only_what_is_needed(steps, self._values, [*shown, *(each.value for each in answers)])
        any_order = division.exercise is None or Freedom.ORDER in division.exercise.free
        return Assignment(
            steps=needed,
            forces=interchangeable_forces(division.contents.names, len(needed)) if any_order else [],
            views={name: self._placing(view) for name, view in self._views.items()},
            tasks=tasks,
            segments=[
                Segment(name, start, end, mark.role, self._plain(mark.phrase))
                for name, mark in ruled
                if mark.shape in STRAIGHT
                for start, end in pairwise(mark.points)
            ],
            verticals=[(name, mark.points[0]) for name, mark in ruled if mark.shape is Shape.VERTICAL],
            curves=[(name, mark.points) for name, mark in ruled if mark.shape is Shape.CURVE],
            endless=[(name, mark.points) for name, mark in ruled if mark.shape is Shape.ENDLESS],
            readings=readings,
            unmeasured=[each for each in answers if each.name in division.unmeasured],
            named={mark.name: (name, mark.points[0]) for name, mark in self._marks if mark.name},
            called=self._labels_of_points() | dict(self._phrases_of_lines(tasks)),
            tasks_off_the_sheet=len(division.tasks) - len(tasks),
        )

    def _plain(self, text: str) -> str:
        return plain_text(fill_in(text, self._values, lambda reading: None))

    def _answer(self, reading: Reading, points: dict[tuple[str, str], int]) -> Answer:
        term, figure = _term_of(reading), reading.figure
        ends = points[figure, reading.start], points[figure, reading.end]
        return Answer(
            reading.name,
            figure,
            *ends,
            reading.value,
            self._plain(term.label),
            self._plain(term.phrase),
            self._plain(reading.unit),
            reading.factor,
        )

    def _placing(self, view: View) -> Placing:
        scale = self.paper.magnification
        return Placing(
            origin=(scale * view.origin[0], scale * view.origin[1]),
            x_scale=scale * view.x_scale,
            y_scale=scale * view.y_scale,
            top=scale * view.room.top,
            bottom=scale * view.room.bottom,
            is_true_to_shape=view.figure.x == view.figure.y,
            stands_alone=view.figure.name in self.layout.sheet.beside,
            unit=self._plain(view.figure.y.unit) if view.figure.y.factor == 1 else "",
            printed=[
                mark.points
                for mark in view.figure.marks
                if mark.shape in _FIXING and id(mark) not in self.division.to_draw
            ],
        )

    def _is_on_the_sheet(self, task: Task) -> bool:
        view = self._views[task.figure]
        room = replace(view.room, top=view.room.top + (CAPTION_ROOM if view.captioned else 0.0))
        return room.holds(view.place(self._values[task.step]))

    def _labels_of_points(self) -> dict[int, str]:
        lettered = (mark for name, mark in self._marks if mark.shape is Shape.POINT and mark.label)
        labels = {mark.points[0]: self._plain(mark.label) for mark in lettered if "|" not in mark.label}
        return labels | {task.step: task.label for task in self.division.tasks}

    def _phrases_of_lines(self, tasks: Sequence[Task]) -> Iterator[tuple[int, str]]:
        """Of the lines that cut in a task, and of those that they are parallel to."""
        steps = self.layout.contents.steps
        marks = [(name, mark) for name, mark in self._marks if mark.shape in STRAIGHT and mark.phrase]
        for task in tasks:
            for line in steps[task.step][1:] if steps[task.step][0] == "meet" else ():
                own = (mark for name, mark in marks if name == task.figure and self._lies_on(mark, line))
                yield from ((line, self._plain(mark.phrase)) for mark in list(own)[:1])
                base = steps[line][1] if steps[line][0] in ("parallel", "perpendicular") else None
                if base is not None and steps[base][0] == "join":
                    joining = [mark for name, mark in marks if set(steps[base][1:]) <= set(mark.points)]
                    yield from ((base, self._plain(mark.phrase)) for mark in joining[:1])

    def _lies_on(self, mark: Mark, line: int) -> bool:
        a, b, offset = self._values[line]
        places = [cartesian(self._values[point]) for point in mark.points]
        size = max(abs(a * x) + abs(b * y) + abs(offset) for x, y in places)
        return places[0] != places[-1] and all(abs(a * x + b * y + offset) <= 1e-9 * size for x, y in places)


def _in_families(task: Task) -> tuple[bool, str]:
    """The points of each figure are listed together, and the primed ones last."""
    return task.label.endswith("′"), task.figure


def _listed(tasks: Sequence[Task], labels: Sequence[str]) -> str:
    """A few labels that the sheet made up are explained."""
    made_up = [task for task in tasks if not task.is_explained and task.phrase]
    explained = made_up if len(made_up) <= _MOST_EXPLAINED_POINTS else []
    return ", ".join(
        f"{label} ({verbatim(task.phrase)})" if task in explained else label
        for task, label in zip(tasks, labels, strict=True)
    )


def _term_of(reading: Reading) -> Term:
    """A recipe for the first release has only keys."""
    return reading.term or Term(verbatim(reading.name), "")


def _answers_table(readings: Sequence[Reading]) -> Table:
    terms = [_term_of(each) for each in readings]
    is_worded = len(readings) <= _MOST_WORDED_ANSWERS and all(term.phrase for term in terms)
    rows = [
        Row([f"{term.label}, {term.phrase}" if is_worded else term.label, reading.unit])
        for term, reading in zip(terms, readings, strict=True)
    ]
    return Table(_("Your results"), ["", ""], rows, has_boxes=True)


def _candidates(contents: Contents, wanted: str) -> list[tuple[Sheet, Exercise | None]]:
    """Those that a name stands for. A plate's name stands for its exercises, and then for all of it."""
    by_plate = {sheet.name: sheet for sheet in contents.sheets[::-1]}
    declared = [(by_plate[each.plate], each) for each in contents.exercises]
    names = list(dict.fromkeys([*(each.name for each in contents.exercises), *reversed(by_plate)]))
    if wanted and wanted not in names:
        cause = f'there is no exercise or plate "{shortened(wanted)}"; {suggestion(wanted, names)}'
        raise ProblemError("worksheet.plate", cause)
    named = [(sheet, each) for sheet, each in declared if wanted in ("", each.name)]
    on_plate = [(sheet, each) for sheet, each in declared if wanted == sheet.name != each.name]
    general = [(sheet, None) for sheet in contents.sheets if wanted in ("", sheet.name)]
    return [*named, *on_plate, *general[:_MOST_TRIED]]


def _rank(setting: Setting) -> tuple[bool, float, bool]:
    assignment = setting.assignment
    count = len(assignment.to_find)
    return count < 4, max(1.0, assignment.awkwardness, count / 50), not assignment.readings


def usual_setting(contents: Contents, values: Sequence[Any], problem: Problem) -> Setting:
    """The exercise or plate that is asked for, or else the first exercise, or a plate that draws well."""
    wanted = problem.worksheet.plate
    candidates, usable, refusal = _candidates(contents, wanted), list[Setting](), None
    for sheet, exercise in candidates:
        try:
            setting = Setting(contents, values, problem, sheet, exercise)
        except ProblemError as error:
            refusal = refusal or error
            continue
        if setting.assignment.to_find:
            if wanted or exercise or _rank(setting) == (False, 1.0, False):
                return setting
            usable.append(setting)
    if usable:
        return min(usable, key=_rank)
    if refusal:
        raise refusal
    if all(stage.calculated for stage in contents.stages):
        raise ProblemError("recipe", "is calculated outright, so it leaves a student nothing to construct")
    tried = ", ".join(dict.fromkeys(f'"{sheet.name}"' for sheet, exercise in candidates))
    raise ProblemError(
        "worksheet.plate", f"a student has nothing to construct on {tried}; choose another, or add loads"
    )
