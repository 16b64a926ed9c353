"""What marking says of one sheet."""

from collections.abc import Callable, Iterator
from typing import Literal, TypeAlias

from msgspec import Struct
from msgspec.structs import replace

from graphic_statics.checking.interpreting.interpretation import Interpretation
from graphic_statics.checking.judging.closure import excuse_misclosure
from graphic_statics.checking.judging.doubts import Doubts, of_a_small_print, of_flat_cuts, of_short_lengths
from graphic_statics.checking.judging.marking import Marked, Marking
from graphic_statics.checking.judging.mistakes import Mistake, Remark
from graphic_statics.checking.judging.remarks import Remarks
from graphic_statics.checking.judging.results import mark_results
from graphic_statics.checking.reading.drawn import Drawn
from graphic_statics.locale import _, ngettext, sentences, with_decimal_sign
from graphic_statics.teaching.worksheet import Worksheet

Outcome: TypeAlias = Literal["pass", "fail", "unreadable"]
_MOST_LISTED = 8
_OF_A_LOAD_LINE = (Mistake.LEFT_OUT, Mistake.ORDER)


class Verdict(Struct):
    verdict: Outcome
    reason: str
    mistake: Mistake | None = None
    points: list[Marked] = []
    sheet: Worksheet | None = None
    marking: Marking | None = None
    jpeg: Callable[[], bytes] | None = None  # of a photograph or a scan

    @property
    def first_error(self) -> Marked | None:
        return next((each for each in self.points if each.status in ("wrong", "missing")), None)

    @property
    def right(self) -> int:
        return sum(each.status in ("ok", "follows") for each in self.points)

    def merit(self) -> tuple[bool, bool, float]:
        return self.verdict == "pass", self.verdict == "fail", self.right / (len(self.points) or 1)


def judged(sheet: Worksheet, drawn: Drawn, interpretation: Interpretation, pencil: float) -> Verdict:
    marking = _marking(interpretation, drawn, pencil)
    points = marking.points if drawn.ink or drawn.places or not drawn.results else []
    if drawn.results:
        results = mark_results(sheet.assignment, drawn.results, pencil)
        points = points + [each for each in results if each.status != "missing" or not drawn.places]
    verdict = Verdict("pass", _all_right(points, interpretation.reading.ruler), None, points, sheet, marking)
    if verdict.first_error:
        remark = _what_is_wrong(verdict.first_error, points)
        verdict = replace(verdict, verdict="fail", reason=remark.text, mistake=remark.mistake)
    if (doubt := next(_doubts(marking, interpretation, bool(verdict.first_error)), None)) is None:
        return verdict
    if verdict.first_error:
        doubt = _("{doubt}. As far as it can be read: {remark}").format(doubt=doubt, remark=verdict.reason)
    return replace(verdict, verdict="unreadable", reason=with_decimal_sign(str(doubt)), mistake=None)


def _doubts(marking: Marking, interpretation: Interpretation, has_failed: bool) -> Iterator[str]:
    if interpretation.ink and interpretation.needs:
        doubts = Doubts(marking, interpretation.ink, interpretation.needs)
        yield from doubts.of_a_failure() if has_failed else doubts.of_a_pass()
    if not has_failed:
        yield from of_flat_cuts(marking)
        yield from of_short_lengths(marking)
        yield from of_a_small_print(marking, interpretation.reading.ruler)


def _marking(interpretation: Interpretation, drawn: Drawn, pencil: float) -> Marking:
    reading, needs = interpretation.reading, interpretation.needs
    marking = Marking(reading.assignment, replace(drawn, places=reading.places), pencil)
    has_begun = any(task.name in reading.places for task in reading.assignment.to_find)
    for point in marking.points:
        assert point.task
        # Where two lines cross that are both printed, or none, ink need not show a point.
        if needs and has_begun and point.status == "missing" and not needs.of[point.task.step].leaves_a_trace:
            point.status = "ok"
    excuse_misclosure(marking)
    Remarks(marking, interpretation).write()
    return marking


def _all_right(points: list[Marked], ruler: float) -> str:
    count = len(points)
    if any(each.task for each in points):
        right = ngettext("The point is right.", "All {count} points are right.", count)
    else:
        right = ngettext("The result is right.", "All {count} results are right.", count)
    small = _(
        "The sheet seems to have been printed small, at {size:.0f} %, and measured with a true ruler. "
        "Its 100 mm bar will tell."
    )
    return sentences(right.format(count=count), small.format(size=100 / ruler) if ruler != 1 else None)


def _what_is_wrong(first: Marked, points: list[Marked]) -> Remark:
    assert first.remark
    # The load line is laid off before all else, though its points may come later in the record.
    causes = (each.remark for each in points if each.remark and each.remark.mistake in _OF_A_LOAD_LINE)
    if first.status == "wrong" and first.remark.mistake is Mistake.WRONG_RAY:
        return next(causes, first.remark)
    absent = [each.label for each in points if each.status == "missing" and each.error_mm is None]
    if len(absent) == len(points):
        return Mistake.BLANK.told(_("Nothing of the construction was found."))
    is_unfinished = first.remark.mistake in (Mistake.UNFINISHED, Mistake.LINE_MISSING) and len(absent) > 1
    if not is_unfinished and len(absent) < max(2, len(points) / 3):
        return first.remark
    *some, last = absent[:_MOST_LISTED]
    sentence = (
        _("The work is unfinished: points {some} and {last} were not drawn.")
        if len(absent) <= _MOST_LISTED
        else _("The work is unfinished: points {some}, {last} and more were not drawn.")
    )
    unfinished = sentence.format(some=", ".join(some), last=last)
    if is_unfinished:
        return Remark(Mistake.UNFINISHED, sentences(unfinished, first.remark.text))
    return Remark(first.remark.mistake, sentences(first.remark.text, unfinished))
