"""A sentence on each wrong point: what it should lie on, and what kind of slip it looks like."""

import math

from graphic_statics.checking.judging.marking import ALLOWED, Marked, Marking


class Explainer:
    def __init__(self, marking: Marking) -> None:
        self.marking, self.assignment, self.steps = marking, marking.assignment, marking.assignment.steps
        self._names = self.assignment.called
        self._laid_off = [
            each for each in marking.points if each.task and self.steps[each.task.step][0] == "lay_off"
        ]

    def explain(self) -> None:
        for point in self.marking.points:
            if point.status == "wrong" and point.task:
                kind = self.steps[point.task.step][0]
                point.remark = (
                    self._off_its_line(point)
                    if kind == "meet"
                    else self._wrongly_laid_off(point)
                    if kind == "lay_off"
                    else f"lies {point.error_mm:.1f} mm from where the earlier points put it."
                )
            elif point.status == "missing":
                point.remark = "was not found."

    def _line(self, line: int) -> str:
        kind, *inputs = self.steps[line]
        if line in self._names:
            base = self._names.get(inputs[0]) if kind in ("parallel", "perpendicular") else None
            says_it = base is None or kind in self._names[line]
            return self._names[line] if says_it else f"{self._names[line]}, the {kind} to {base}"
        if kind == "vertical":
            return "its vertical"
        if kind == "join":
            names = [self._names[each] for each in inputs if each in self._names]
            return (
                f"the line through {' and '.join(names)}"
                if len(names) == 2
                else f"the given line through {names[0]}"
                if names
                else "the given line"
            )
        through = f" through {self._names[inputs[1]]}" if inputs[1] in self._names else ""
        if inputs[0] in self._names:
            return f"the {kind} to {self._names[inputs[0]]}{through}"
        a, b, _ = self.marking.own[line]
        base = self._line(inputs[0]).replace("the line through ", "").replace(" and ", "–")
        if base.startswith(("the", "its")):
            return f"the {'vertical' if b == 0 else 'level line' if a == 0 else kind}{through}"
        return f"the {kind} to {base}{through}"

    def _off_its_line(self, point: Marked) -> str:
        assert point.task
        view, place = self.assignment.views[point.task.figure], self.marking.drawn.places[point.name]
        scale = self.marking.drawn.magnified.get(point.task.figure, 1.0)
        x, y, _ = self.assignment.value_at(point.task.figure, place)
        misses = {}
        for line in self.steps[point.task.step][1:]:
            a, b, c = self.marking.own[line]
            misses[line] = (
                abs(a * x + b * y + c) / (math.hypot(a / view.x_scale, b / view.y_scale) or 1.0) / scale
            )
        worst = max(misses, key=misses.__getitem__)
        return f"should lie on {self._line(worst)}, and misses it by {misses[worst]:.1f} mm."

    def _vectors(self, point: Marked) -> tuple[complex, complex]:
        """From its start: the right one, and the student's."""
        assert point.task
        assignment, figure, start = self.assignment, point.task.figure, self.steps[point.task.step][1]
        right = assignment.right_place(point.task, self.marking.right) - assignment.place(
            figure, start, self.marking.right
        )
        return right, self.marking.drawn.places.get(point.name, point.expected) - assignment.place(
            figure, start, self.marking.own
        )

    def _wrongly_laid_off(self, point: Marked) -> str:
        assert point.task
        (right, own), slack = self._vectors(point), ALLOWED * self.marking.pencil
        start = self._names.get(self.steps[point.task.step][1], "its start")
        sentence = (
            f"should lie {abs(right):.1f} mm from {start}, and misses that place by {point.error_mm:.1f} mm."
        )
        if abs(own + right) < slack:
            return f"{sentence} It is laid off the wrong way: check the sign."
        others = [
            each
            for each in self._laid_off
            if each is not point and each.task and each.task.figure == point.task.figure
        ]
        ratio = (own / right).real if right else 0.0
        alike = [
            each
            for each in others
            if each.status == "wrong"
            and abs(self._vectors(each)[1] - ratio * self._vectors(each)[0])
            < slack * (1 + abs(self._vectors(each)[0] / (right or 1)))
        ]
        if alike and ratio > 0 and abs(own - ratio * right) < slack:
            for each in alike:
                each.status = "follows"
            return f"{sentence} The lengths are laid off to a wrong scale, {ratio:.2f} times the sheet's."
        swapped = [
            each
            for each in others
            if abs(own - right) > 2 * slack > 2 * abs(own - self._vectors(each)[0])
            and abs(self._vectors(each)[1] - right) < 2 * slack
        ]
        for each in swapped[:1]:
            each.status = "follows" if each.status == "wrong" else each.status
            return f"{sentence} It has the force that leads to {each.label}: they are in the wrong order."
        return sentence
