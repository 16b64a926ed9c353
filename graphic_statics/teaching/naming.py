"""Giving each point that a student finds a key for files, and a label and a phrase for people."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import Any

from graphic_statics.drafting.marks import Mark, Role, Shape
from graphic_statics.drafting.quantities import fill_in, quotes_in
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.terms import lettered, plain_text
from graphic_statics.locale import _
from graphic_statics.teaching.assignment import Task

_PLAIN_KEY = re.compile(r"[\w']{1,6}|pole\S*", re.ASCII)
_SPARE_LETTERS = "pqruvz"
_LONGEST_LABEL = 12


def name_tasks(
    tasks: Sequence[Task], figures: Mapping[str, Figure], to_draw: set[int], values: Sequence[Any]
) -> None:
    """Each gets a lettered mark, which is added to its figure if the plate has none."""
    marks = [(name, mark) for name, figure in figures.items() for mark in figure.marks]
    points = {(name, mark.points[0]): mark for name, mark in marks[::-1] if mark.shape is Shape.POINT}
    keys = {mark.name.casefold() for name, mark in marks}
    owners = {_spelling(mark.name): mark for mark in points.values() if mark.name}
    owners |= {_spelling(mark.label): mark for mark in points.values() if _is_a_symbol(mark.label)}
    spare = _spare_labels(owners)
    for task in tasks:
        figure, mark = figures[task.figure], points.get((task.figure, task.step))
        if mark is None:
            mark = Mark(Shape.POINT, task.role, task.stage, (task.step,))
            figure.marks.append(mark)
            if not task.choices:
                to_draw.add(id(mark))
        term = figure.terms.get(task.step)
        if not _PLAIN_KEY.fullmatch(mark.name):
            mark.name = _new_key(task, keys)
            owners.setdefault(_spelling(mark.name), mark)
        own = (label for label in (mark.label, term.label if term else "") if _is_a_symbol(label))
        free = next((label for label in own if owners.setdefault(_spelling(label), mark) is mark), None)
        mark.label, mark.optional = free or next(spare), False
        phrase = mark.phrase or (term.phrase if term else _end_of_a_line(figure, task.step))
        task.name, task.label = mark.name, plain_text(mark.label)
        task.is_explained = free is not None
        task.phrase = plain_text(fill_in(phrase, values, lambda reading: None))


def _spelling(label: str) -> str:
    """As a table would have it."""
    return re.sub(r"[^\w']|_", "", plain_text(label).replace("′", "'").replace("°", "o").replace("Ω", "pole"))


def _is_a_symbol(label: str) -> bool:
    return bool(label) and not quotes_in(label) and 0 < len(_spelling(label)) <= _LONGEST_LABEL


def _new_key(task: Task, taken: set[str]) -> str:
    letter = "pole" if task.choices else "f" if task.role in (Role.LOAD, Role.CALCULATED) else "p"
    key = next(key for number in count(1) if (key := f"{letter}{number}") not in taken)
    taken.add(key)
    return key


def _spare_labels(taken: Mapping[str, Mark]) -> Iterator[str]:
    yield from (lettered(letter) for letter in _SPARE_LETTERS if letter not in taken)
    yield from (lettered(f"q{number}") for number in count(1) if f"q{number}" not in taken)


def _end_of_a_line(figure: Figure, point: int) -> str:
    lines = (mark.phrase for mark in figure.marks if point in mark.points and mark.phrase)
    return next((_("a point of {line}").format(line=line) for line in lines), "")
