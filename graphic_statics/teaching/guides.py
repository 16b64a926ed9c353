"""What a worksheet prints beside its plate's givens: the points and lines that a student starts from."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.marks import STRAIGHT, Mark, Role, Shape
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.stages import NO_STAGE
from graphic_statics.drafting.steps import Step
from graphic_statics.geometry.projective import cartesian
from graphic_statics.locale import _
from graphic_statics.teaching.assignment import Task


class Guides(Struct):
    figures: Mapping[str, Figure]
    tasks: Sequence[Task]
    to_draw: set[int]  # the identities of marks
    unknown: set[int]  # the steps that rest on a task
    steps: Sequence[Step]
    values: Sequence[Any]

    def show_starts(self, figure: Figure) -> None:
        """A known point from which lines are to be drawn has to be on the sheet."""
        given = [mark for mark in figure.marks if id(mark) not in self.to_draw]
        ruled = {
            point
            for mark in figure.marks
            if id(mark) in self.to_draw and mark.shape in STRAIGHT
            for point in mark.points
        }
        starts = sorted(
            ruled
            - self.unknown
            - {point for mark in given if mark.shape is not Shape.SPAN for point in mark.points}
        )
        for point in starts:
            usual = _("start") if len(starts) == 1 else ""
            label = figure.terms[point].label if point in figure.terms else usual
            figure.marks.append(Mark(Shape.POINT, Role.AXIS, NO_STAGE, (point,), label))
        for mark in given:
            if (
                mark.shape is Shape.POINT
                and mark.points[0] in ruled
                and mark.role is Role.LOAD
                and not mark.label
            ):
                mark.label = (
                    figure.terms[mark.points[0]].label if mark.points[0] in figure.terms else _("start")
                )
                ruled.remove(mark.points[0])

    def show_verticals(self) -> None:
        """So has a known vertical on which a point is to be found."""
        printed = [
            (name if mark.shape is Shape.VERTICAL else "", cartesian(self.values[mark.points[0]])[0])
            for name, figure in self.figures.items()
            for mark in figure.marks
            if mark.shape in (Shape.TIE, Shape.VERTICAL) and id(mark) not in self.to_draw
        ]
        for task in self.tasks:
            kind, *lines = self.steps[task.step]
            x, figure = cartesian(self.values[task.step])[0], self.figures[task.figure]
            is_on_one = kind == "meet" and any(
                line not in self.unknown and self.values[line][1] == 0 for line in lines
            )
            is_printed = any(
                name in ("", task.figure) and math.isclose(x, at, rel_tol=1e-9, abs_tol=1e-12)
                for name, at in printed
            )
            if is_on_one and not is_printed and figure.x == next(iter(self.figures.values())).x:
                printed.append((task.figure, x))
                figure.marks.append(Mark(Shape.VERTICAL, Role.PROJECTION, NO_STAGE, (task.step,)))

    def show_lines_of_action(self, figure: Figure) -> None:
        """A short arrow is a poor guide for a ruler. The whole line gives away no point on it."""
        steps = self.steps
        for mark in [each for each in figure.marks if id(each) in self.to_draw]:
            start, end = mark.points[0], mark.points[-1]
            is_action = mark.shape is Shape.LINE and mark.role in (Role.ACTION, Role.PROJECTION)
            if is_action and start not in self.unknown and steps[end][0] == "meet":
                known = [line for line in steps[end][1:] if line not in self.unknown]
                if any(steps[line][::2] == ("parallel", start) and self.values[line][1] for line in known):
                    figure.marks.append(Mark(Shape.ENDLESS, mark.role, NO_STAGE, (start, end)))
