"""Remarks on lengths that were laid off wrongly: left out, reversed, misread, or to a wrong scale."""

from msgspec import Struct

from graphic_statics.checking.judging.marking import ALLOWED, Marked, Marking
from graphic_statics.checking.judging.mistakes import Mistake, Remark, wrong_place
from graphic_statics.checking.judging.names import Names
from graphic_statics.locale import _, sentences


class _Length(Struct):
    point: Marked
    figure: str
    name: str
    right: complex
    own: complex | None  # none if its end is missing


class LengthRemarks:
    def __init__(self, marking: Marking, names: Names) -> None:
        self.marking, self.assignment, self.names = marking, marking.assignment, names
        self.slack = 1.3 * ALLOWED * marking.pencil

    def write(self) -> None:
        by_figure: dict[str, list[_Length]] = {}
        for point in self.marking.points:
            if point.task and self.assignment.steps[point.task.step][0] == "lay_off":
                by_figure.setdefault(point.task.figure, []).append(self._length(point))
        for lengths in by_figure.values():
            wrong = [each for each in lengths if each.point.status == "wrong"]
            if not wrong:
                self._last_left_out(lengths)
                continue
            if remark := self._scale(lengths, wrong) or self._order(lengths) or self._left_out(lengths):
                wrong[0].point.remark = remark
                for each in wrong[1:]:
                    each.point.status = "follows"
            else:
                for each in wrong:
                    each.point.remark = self._single(each)

    def _last_left_out(self, lengths: list[_Length]) -> None:
        """Its end is missing, though the work went on to the last point."""
        absent = [each for each in lengths if each.own is None and each.point.status == "missing"]
        later = self.marking.points[self.marking.points.index(lengths[-1].point) + 1 :]
        went_on = sum(each.error_mm is not None for each in later) > len(later) / 2
        if absent == lengths[-1:] and went_on and self.assignment.views[absent[0].figure].stands_alone:
            absent[0].point.remark = Mistake.LEFT_OUT.told(_("{line} is left out."), line=absent[0].name)

    def _length(self, point: Marked) -> _Length:
        assert point.task
        assignment, marking, task = self.assignment, self.marking, point.task
        start, place = assignment.steps[task.step][1], marking.drawn.places.get(task.name)
        own_start = assignment.place(task.figure, start, marking.own)
        right = assignment.right_place(task, marking.right) - assignment.place(
            task.figure, start, marking.right
        )
        if point.status == "wrong":
            right = point.expected - own_start
        own = None if place is None else complex(place - own_start)
        return _Length(
            point, task.figure, self.names.between(task.figure, start, task.step), complex(right), own
        )

    def _scale(self, lengths: list[_Length], wrong: list[_Length]) -> Remark | None:
        drawn = [(each.own, each.right) for each in lengths if each.own is not None]
        ratio = sum((own * right.conjugate()).real for own, right in drawn) / (
            sum(abs(right) ** 2 for own, right in drawn) or 1.0
        )
        if (
            len(wrong) < 2
            or ratio <= 0
            or any(abs(own - ratio * right) > self.slack * max(1, ratio) for own, right in drawn)
        ):
            return None
        view = self.assignment.views[lengths[0].figure]
        scales = {
            "own": f"{10 / abs(view.y_scale) / ratio:.2g}",
            "right": f"{10 / abs(view.y_scale):.3g}",
            "unit": view.unit,
        }
        text = sentences(
            _("The lengths are laid off to a wrong scale, {ratio:.2f} times the sheet's.").format(
                ratio=ratio
            ),
            _("That is about 1 cm = {own} {unit}, not {right}.").format(**scales) if view.unit else None,
        )
        return Remark(Mistake.SCALE, text)

    def _matched(self, lengths: list[_Length]) -> list[int] | None:
        """Which right length each drawn one is, if all are."""
        order: list[int] = []
        for own in (each.own for each in lengths if each.own is not None and abs(each.own) > self.slack):
            misses = {
                index: abs(own - each.right) for index, each in enumerate(lengths) if index not in order
            }
            nearest = next((index for index, miss in misses.items() if miss < self.slack), None)
            if nearest is None:
                return None
            order.append(nearest)
        return order

    def _order(self, lengths: list[_Length]) -> Remark | None:
        order = self._matched(lengths)
        if order is None or len(order) < len(lengths) or order == sorted(order):
            return None
        first = next(index for index, own in enumerate(order) if own != index)
        remark = _(
            "The funicular does not follow the order of the load line, which has {other} in the place of "
            "{line}. Any order is right, but both must have the same."
        )
        return Mistake.ORDER.told(remark, other=lengths[order[first]].name, line=lengths[first].name)

    def _left_out(self, lengths: list[_Length]) -> Remark | None:
        order = self._matched(lengths)
        if order is None or len(order) != len(lengths) - 1:
            return None
        absent = next(each for index, each in enumerate(lengths) if index not in order)
        return Mistake.LEFT_OUT.told(_("{line} is left out."), line=absent.name)

    def _single(self, length: _Length) -> Remark:
        assert length.own is not None
        own, right, name = length.own, length.right, length.name
        if abs(own) < self.slack:
            return Mistake.LEFT_OUT.told(_("{line} is left out."), line=name)
        if abs(own + right) < self.slack:
            sentence = _("{line} is reversed: it is laid off the wrong way, so check its sign.")
            return Mistake.REVERSED.told(sentence, line=name)
        reading = self.names.reading_at(length.point.task) if length.point.task else ""
        is_ordinate = abs(right.real) < 1e-6 and not self.assignment.views[length.figure].stands_alone
        if reading and is_ordinate and abs(own.real) > self.slack:
            return wrong_place(reading, own.real)
        if not right or abs((own * abs(right) / right).imag) > self.slack or (own / right).real < 0:
            remark = _("{line} is laid off in the wrong direction, which puts {point} {miss:.1f} mm off.")
            return Mistake.MISREAD.told(remark, line=name, point=length.point.label, miss=abs(own - right))
        view = self.assignment.views[length.figure]
        is_to_scale = view.unit and (view.is_true_to_shape or abs(right.real) < 1e-6)
        per_mm, unit = (1 / abs(view.y_scale), view.unit) if is_to_scale else (1.0, "mm")
        remark = _("{line} is laid off as {own} {unit}, not {right}.")
        return Mistake.MISREAD.told(
            remark,
            line=name,
            own=_as_measured(abs(own) * per_mm, per_mm),
            unit=unit,
            right=f"{abs(right) * per_mm:.4g}",
        )


def _as_measured(value: float, per_mm: float) -> str:
    """With no more digits than a pencil line has."""
    shortest = (f"{float(f'{value:.{digits}g}'):g}" for digits in (2, 3))
    return next((each for each in shortest if abs(float(each) - value) <= 0.4 * per_mm), f"{value:.4g}")
