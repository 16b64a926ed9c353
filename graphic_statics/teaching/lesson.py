"""A lesson: one self-contained page that steps through some plates, and replays their record."""

import ast
import re
from collections.abc import Sequence
from html import escape
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any

import msgspec

from graphic_statics.drafting.marks import Mark, Shape
from graphic_statics.drafting.quantities import quotes_in, restored, verbatim
from graphic_statics.drafting.sheets import Reading
from graphic_statics.drafting.steps import Step, needed_for
from graphic_statics.drafting.terms import plain_text
from graphic_statics.locale import _, decimal_sign, language_spoken
from graphic_statics.plates.composing import Scene
from graphic_statics.plates.ink import Item
from graphic_statics.plates.svg import LOOK, fragments
from graphic_statics.plates.typesetting import Typesetter, printable
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.slides import stage_of

MOST_PLATES = 100
_OPERATORS = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "===",
}
_PAGE = """<!doctype html>
<html lang="{language}"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>{style}</style>
<header><h1>{title}</h1><nav aria-label="{plates}">{tabs}</nav></header>
{sections}
<footer>{keys}</footer>
<script type="application/json" id="record">{record}</script>
<script>"use strict";
const FORMULAS = [{formulas}];
{script}</script>
</html>
"""
_SECTION = """<section class="plate" aria-label="{title}">
<div class="paper"><svg viewBox="{box}" role="group" aria-label="{title}" {look}>
{ink}
</svg></div>
<aside><h2>{title}</h2>
<div class="controls"><button class="back">‹ {back}</button><output></output>
<button class="next">{next} ›</button></div>
<ol class="stages" start="0" aria-live="polite">{stages}</ol>
<button class="reset" hidden>{reset}</button>
{results}{remarks}<p class="source">{source}</p></aside></section>"""


def _javascript(node: ast.AST, names: Sequence[str]) -> str:
    """A formula, which has been checked to be plain arithmetic."""
    if isinstance(node, ast.Name):
        return f"v[{names.index(node.id)}]"
    if isinstance(node, ast.UnaryOp):
        return f"(-{_javascript(node.operand, names)})"
    if isinstance(node, ast.BinOp):
        return (
            f"({_javascript(node.left, names)} {_OPERATORS.get(type(node.op), '**')} "
            f"{_javascript(node.right, names)})"
        )
    if isinstance(node, ast.Compare):
        return (
            f"(+({_javascript(node.left, names)} {_OPERATORS[type(node.ops[0])]} "
            f"{_javascript(node.comparators[0], names)}))"
        )
    if isinstance(node, ast.Call):
        return (
            f"FUNCTIONS.{ast.unparse(node.func)}({', '.join(_javascript(each, names) for each in node.args)})"
        )
    return ast.unparse(node)


def _markup(text: str) -> str:
    parts = []
    for run in Typesetter(0.0).set(str(text), 1.0).runs:
        words = f"<i>{escape(run.text)}</i>" if run.face == "italic" else escape(run.text)
        parts.append(f"<sup>{words}</sup>" if run.rise > 0 else f"<sub>{words}</sub>" if run.rise else words)
    return "".join(parts)


class LessonPlate:
    def __init__(self, scene: Scene, title: str) -> None:
        self.scene, self.title, self.layout = scene, escape(printable(restored(title))), scene.layout
        self.views, self.values = scene.field.views, scene.layout.fit.values
        self._numbers: dict[tuple[int, int], int] = {}
        self.marks: list[dict[str, Any]] = []
        parts = [list(items) for key, items in groupby(scene.field.items(apart=True), key=self._key)]
        self._ink = list(map(self._group, parts, fragments(parts)))
        named = {
            (view.figure.name, mark.name): (number, mark.points[0])
            for number, view in enumerate(self.views)
            for mark in view.marks
            if mark.name
        }
        self.readings = [
            {
                "view": named[each.figure, each.start][0],
                "points": [named[each.figure, end][1] for end in (each.start, each.end)],
                "value": each.value,
                "factor": each.factor,
            }
            for each in scene.readings
        ]
        self.areas = [
            [number, *mark.points]
            for number, view in enumerate(self.views)
            for mark in view.marks
            if mark.shape is Shape.AREA
        ]

    @staticmethod
    def _key(item: Item) -> tuple[int, int]:
        return (item.origin.view, id(item.origin.mark)) if item.origin else (-1, 0)

    def _group(self, items: list[Item], ink: str) -> str:
        origin = items[0].origin
        if origin is None or origin.mark is None:
            return f'<g data-caption="{origin.view}">{ink}</g>' if origin else ink
        mark = origin.mark
        if (number := self._numbers.setdefault(self._key(items[0]), len(self.marks))) == len(self.marks):
            entry = {
                "view": origin.view,
                "shape": mark.shape,
                "stage": stage_of(items[0], self.scene),
                "points": mark.points,
            }
            self.marks.append(
                entry
                | {
                    key: value
                    for key, value in (
                        ("name", mark.name),
                        ("phrase", plain_text(self.scene.fill_in(mark.phrase))),
                        ("quotes", quotes_in(mark.label)),
                    )
                    if value
                }
            )
        return f'<g data-mark="{number}">{ink}</g>'

    def parallels(self, steps: Sequence[Step], needed: Sequence[int]) -> list[list[tuple[int, ...]]]:
        """Groups of lines that were drawn parallel, such as a ray and its side: a view and two points."""
        family: dict[int, int] = {}
        lines_at: dict[int, set[int]] = {}
        joins: dict[frozenset[int], int] = {}
        for index in needed:
            kind, *inputs = steps[index]
            if kind in ("join", "parallel"):
                family[index] = (
                    joins.setdefault(frozenset(inputs), index)
                    if kind == "join"
                    else family.get(inputs[0], -1)
                )
                for point in inputs[kind == "parallel" :]:
                    lines_at.setdefault(point, set()).add(index)
            elif kind == "meet":
                lines_at.setdefault(index, set()).update(inputs)
        groups: dict[int, set[tuple[int, ...]]] = {}
        for number, view in enumerate(self.views):
            for ends in (ends for mark in view.marks for ends in _straight_parts(mark)):
                for line in sorted(lines_at.get(ends[0], set()) & lines_at.get(ends[1], set()))[:1]:
                    groups.setdefault(family.get(line, -1), set()).add((number, *sorted(ends)))
        return [
            sorted(group)
            for line, group in groups.items()
            if line >= 0 and len({each[0] for each in group}) > 1
        ]

    def shown_steps(self) -> list[int]:
        quoted = (quote[0] for mark in self.marks for quote in mark.get("quotes", ()) if quote[0] >= 0)
        points = (point for view in self.views for mark in view.marks for point in mark.points)
        return [
            *points,
            *quoted,
            *(each.value for each in self.scene.readings),
            *(view.figure.pole.step for view in self.views if view.figure.pole),
        ]

    def data(self, steps: Sequence[Step], needed: Sequence[int]) -> dict[str, Any]:
        return {
            "choices": {index: self.values[index] for index in needed if steps[index][0] == "choice"},
            "views": [
                {
                    "origin": view.origin,
                    "scales": (view.x_scale, view.y_scale),
                    "pole": view.figure.pole and view.figure.pole.step,
                }
                for view in self.views
            ],
            "marks": self.marks,
            "areas": self.areas,
            "readings": self.readings,
            "parallels": self.parallels(steps, needed),
        }

    def _reading_html(self, reading: Reading) -> str:
        phrase = self.scene.fill_in(reading.term.phrase) if reading.term else verbatim(reading.name)
        return (
            f"<li><button><span>{_markup(phrase)}</span><b></b><i>{_markup(reading.unit)}</i></button></li>"
        )

    def html(self) -> str:
        layout, field, fill_in = self.layout, self.layout.paper.field, self.scene.fill_in
        stages = [layout.contents.stages[number] for number in layout.stages]
        texts = [
            (_("What is given."), layout.sheet.signs),
            *((each.instruction, each.why) for each in stages),
        ]
        items = [
            f"<li><button>{_markup(fill_in(what))}</button><p>{_markup(fill_in(reason))}</p></li>"
            for what, reason in texts
        ]
        heading = f"<h3>{escape(str(_('Read off')))}</h3>"
        rows = "".join(map(self._reading_html, self.scene.readings))
        checks = [each.statement(self.values) for each in layout.sheet.checks]
        return _SECTION.format(
            title=self.title,
            box=f"{field.left:.1f} {field.top:.1f} {field.width:.1f} {layout.strip_top - field.top:.1f}",
            look=" ".join(f'{name}="{value}"' for name, value in LOOK.items()),
            ink="\n".join(self._ink),
            stages="".join(items),
            results=f'{heading}<ul class="results">{rows}</ul>' * bool(rows),
            remarks="".join(
                f"<p>{_markup(fill_in(each))}</p>"
                for each in (*checks, *layout.sheet.remarks, *layout.sheet.notes)
            ),
            source=_markup(layout.sheet.source),
            back=_markup(_("Back")),
            next=_markup(_("Next")),
            reset=_markup(_("Put the free points back")),
        )


def _straight_parts(mark: Mark) -> list[tuple[int, int]]:
    return list(pairwise(mark.points)) if mark.shape in (Shape.LINE, Shape.RAY, Shape.CURVE) else []


def lesson(scenes: Sequence[tuple[Scene, str]], title: str) -> str:
    """Each scene comes with its plate's title."""
    if len(scenes) > MOST_PLATES:
        raise ProblemError(
            "format", f"the problem has more plates than the limit of {MOST_PLATES} for a lesson"
        )
    plates, contents = [LessonPlate(*each) for each in scenes], scenes[0][0].layout.contents
    needed = needed_for(contents.steps, (index for plate in plates for index in plate.shown_steps()))
    formulas: dict[tuple[str, tuple[str, ...]], int] = {}
    steps: list[Any] = [0] * (max(needed, default=0) + 1)
    for index in needed:
        step = steps[index] = contents.steps[index]
        if step[0] == "calculate":
            steps[index] = (
                "calculate",
                formulas.setdefault((step[1], tuple(step[2])), len(formulas)),
                *step[2].values(),
            )
        elif step[0] in ("premises", "worked_out"):
            steps[index] = ("given", 0.0 if step[0] == "premises" else step[1])  # no choice changes it
    kept = set(needed)
    record = {
        "steps": steps,
        "decimalSign": decimal_sign(),
        "words": {
            "move": str(_("Move {point}")),
            "whole": str(_("The whole plate")),
            "step": str(_("Step {step} of {steps}")),
        },
        "choices": {
            index: name
            for name, index in contents.names.items()
            if index in kept and contents.steps[index][0] == "choice"
        },
        "orders": [each for each in contents.orders if each[0] in kept and each[1] in kept],
        "plates": [plate.data(contents.steps, needed) for plate in plates],
    }
    folder = Path(__file__).parent
    return _PAGE.format(
        language=language_spoken(),
        title=escape(printable(title)) or plates[0].title,
        plates=escape(str(_("Plates"))),
        keys=_markup(
            _("Keys: ← and → step, Home and End jump. Drag a ringed point, or tab to it and use the arrows.")
        ),
        style=(folder / "lesson.css").read_text(encoding="utf-8"),
        tabs="".join(f"<button>{number}. {plate.title}</button>" for number, plate in enumerate(plates, 1))
        * (len(plates) > 1),
        sections="\n".join(plate.html() for plate in plates),
        record=re.sub("<", r"\\u003c", msgspec.json.encode(record).decode()),
        formulas=",\n".join(
            f"v => {_javascript(ast.parse(text, mode='eval').body, names)}" for text, names in formulas
        ),
        script="\n".join((folder / name).read_text(encoding="utf-8") for name in ("replay.js", "lesson.js")),
    )
