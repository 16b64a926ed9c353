"""Runs on the first release, unpacked in a folder: keys.py FOLDER PROBLEM SEED.

For each variant's number that it reads, it writes a line with that sheet's key, or with a refusal.
"""

import re
import sys
from importlib import import_module
from itertools import pairwise
from typing import Any

import msgspec

_KINDS = {"reactions": "the reaction", "sections.M": "the moment", "sections.V": "the shear"}
_CLOSING_LINES = (("closing line", "result"), ("trial", "trial_transfer"))


def _ink(items: list[Any]) -> list[dict[str, Any]]:
    return [msgspec.structs.asdict(item) | {"type": type(item).__name__, "origin": None} for item in items]


def _placing(exercise: Any, view: Any) -> dict[str, Any]:
    scale, fixing = (
        exercise.paper.magnification,
        ("line", "ray", "point", "curve", "oval", "endless", "region"),
    )
    printed = [mark for mark in view.figure.marks if id(mark) not in exercise.division.to_draw]
    return {
        "origin": [scale * each for each in view.origin],
        "x_scale": scale * view.x_scale,
        "y_scale": scale * view.y_scale,
        "top": scale * view.room.top,
        "bottom": scale * view.room.bottom,
        "is_true_to_shape": view.figure.x == view.figure.y,
        "stands_alone": view.figure.name in exercise.layout.sheet.beside,
        "unit": view.figure.y.unit if view.figure.y.factor == 1 and "$" not in view.figure.y.unit else "",
        "printed": [mark.points for mark in printed if mark.shape in fixing],
    }


def _plain(label: str) -> str:
    return "" if "|" in label else re.sub(r"[$_{}]", "", label)


def _segment(figure: str, mark: Any, start: int, end: int) -> dict[str, Any]:
    """That release had no phrases, so they are made from what its sheets letter."""
    label = _plain(mark.label)
    is_number = re.fullmatch(r"\d+′?", label)
    if is_number and mark.role in ("ray", "trial", "funicular"):
        phrase = f"ray {label}" if mark.shape == "ray" else f"side {label}"
    elif re.fullmatch(r"s\d*", label):
        line = f"the closing line {label}" if label[1:] else "the closing line"
        phrase = f"the parallel to {line}" if mark.shape == "ray" else line
    elif mark.shape == "line" and (figure, mark.role) in _CLOSING_LINES:
        phrase = "the closing line"
    else:
        phrase = label
    return {"figure": figure, "start": start, "end": end, "role": mark.role, "phrase": phrase}


def _answer(exercise: Any, reading: Any) -> dict[str, Any]:
    ends = {end: exercise._first_names[reading.figure, getattr(reading, end)] for end in ("start", "end")}
    kind = reading.name.partition("[")[0]
    return ends | {
        "name": reading.name,
        "label": reading.name,
        "phrase": f"{_KINDS[kind]} {reading.name}" if kind in _KINDS else "",
        "figure": reading.figure,
        "value": reading.value,
        "unit": _unit(exercise, reading),
    }


def _unit(exercise: Any, reading: Any) -> str:
    """That of the result which it measures, or else of its figure."""
    for result in exercise.contents.results:
        steps = result.steps if isinstance(result.steps, list) else [result.steps]
        if reading.value in steps:
            units = result.unit.split(", ")
            return str(units[steps.index(reading.value) % len(units)])
    figure = exercise.contents.figures[reading.figure]
    scale = figure.pole.gives if figure.pole and reading.times is not None else figure.y
    return _plain(scale.unit) if scale.factor == 1 else ""


def _unmeasured(exercise: Any) -> list[Any]:
    """Its sheets did not ask for them, but a student may list them."""
    return [
        each
        for each in exercise.contents.readings
        if abs(exercise.values[each.value]) <= 1e-9 * each.size
        and all((each.figure, end) in exercise._first_names for end in (each.start, each.end))
    ]


def _assignment(exercise: Any) -> dict[str, Any]:
    """Its sheets showed their keys, so those are the labels."""
    marks = [(name, mark) for name, figure in exercise.division.figures.items() for mark in figure.marks]
    lettered = [
        mark
        for name, mark in marks
        if mark.shape == "point" and _plain(mark.label) not in ("", "start") and mark.name
    ]
    ruled = [(name, mark) for name, mark in marks if id(mark) in exercise.division.to_draw]
    steps = zip(exercise.steps, exercise.values, strict=True)
    return {
        "steps": [("choice", value) if step[0] == "choice" else step for step, value in steps],
        "views": {name: _placing(exercise, view) for name, view in exercise.views.items()},
        "tasks": [msgspec.structs.asdict(task) | {"label": task.name} for task in exercise.tasks],
        "segments": [
            _segment(name, mark, *ends)
            for name, mark in ruled
            if mark.shape in ("line", "ray")
            for ends in pairwise(mark.points)
        ],
        "verticals": [(name, mark.points[0]) for name, mark in ruled if mark.shape == "vertical"],
        "curves": [(name, mark.points) for name, mark in ruled if mark.shape == "curve"],
        "readings": [_answer(exercise, each) for each in exercise.readings],
        "unmeasured": [_answer(exercise, each) for each in _unmeasured(exercise)],
        "forces": [],
        "named": exercise.named,
        "called": {
            mark.points[0]: _plain(mark.label) if " " in mark.name else mark.name for mark in lettered
        },
    }


def _key(sheet: Any) -> dict[str, Any]:
    paper = {
        name: getattr(sheet.paper, name)
        for name in ("width", "height", "magnification", "frame", "field", "panel")
    }
    return {
        "identity": sheet.identity,
        "title": sheet.title,
        "pencil": sheet.exercise.problem.worksheet.pencil,
        "paper": paper | {"title_block_height": sheet.exercise.layout.title_block.height},
        "assignment": _assignment(sheet.exercise),
        "without_panel": _ink(sheet.without_panel),
        "panel": _ink(sheet.printed[len(sheet.without_panel) :]),
        "to_draw": _ink(sheet.to_draw),
    }


def main(folder: str, problem: str, seed: str) -> None:
    sys.path.insert(0, folder)
    teaching, sheets = import_module("graphic_statics.cli.teaching"), None
    for line in sys.stdin:
        try:
            sheets = sheets or teaching.ClassSet(problem, int(seed))
            sheet = sheets.sheet(int(line))
            reply: dict[str, Any] = {"sheet": _key(sheet), "names": sheet.exercise.contents.names}
        except teaching.ProblemError as refusal:
            reply = {"key": refusal.key, "cause": refusal.cause}
        sys.stdout.buffer.write(msgspec.json.encode(reply) + b"\n")
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    main(*sys.argv[1:])
