"""From a student's file to a verdict on each of its sheets: read, interpret, judge."""

from collections.abc import Iterator
from pathlib import Path

from msgspec.structs import replace

from graphic_statics.checking.interpreting.interpretation import Interpretation, interpret
from graphic_statics.checking.judging.doubts import Doubts
from graphic_statics.checking.judging.marking import Marked, Marking, mark_results
from graphic_statics.checking.judging.remarks import Remarks
from graphic_statics.checking.reading.drawn import Drawn, Page
from graphic_statics.checking.reading.files import pages_of
from graphic_statics.checking.sheet_finder import SheetFinder
from graphic_statics.checking.verdict import Verdict
from graphic_statics.locale import _, ngettext, sentences
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.corner_marks import FORMAT
from graphic_statics.teaching.worksheet import Worksheet

# Times the pencil's error: finding a point in ink adds to it, and so do the scales fitted to plain paper.
_INK, _PLAIN_PAPER = 1.12, 1.25
_MOST_LISTED = 8


class Checker:
    def __init__(self, sheets: SheetFinder, plain_paper: bool, pencil: float | None) -> None:
        """Without a `pencil`, each sheet has its problem's."""
        self.sheets, self.plain_paper, self.pencil = sheets, plain_paper, pencil

    def check(self, file: str) -> Iterator[Verdict]:
        """One verdict at least."""
        try:
            for page in pages_of(Path(file), self.sheets.paper_size(Path(file))):
                yield self.check_page(file, page)
        except ProblemError as error:
            yield _unreadable(file, error)

    def check_page(self, file: str, page: Page) -> Verdict:
        try:
            if page.identity:
                sheet = self.sheets.named(page.identity, Path(file))
                verdict = self.mark(file, sheet, page.read_on(sheet))
            else:
                verdict = self._best_explained(file, page)
        except ProblemError as error:
            verdict = _unreadable(file, error)
        return replace(verdict, page=page.number)

    def _best_explained(self, file: str, page: Page) -> Verdict:
        """A drawing that does not name its sheet may have been made on one of either format."""
        verdicts = []
        for sheet in self.sheets.candidates(Path(file)):
            try:
                verdicts.append(self.mark(file, sheet, page.read_on(sheet)))
            except ProblemError as error:
                verdicts.append(_unreadable(file, error))
            if verdicts[-1].verdict == "pass":
                break
        best = max(verdicts, key=Verdict.merit)
        if best.sheet and best.sheet.identity.format < FORMAT:
            remark = _("It was marked as {sheet}, of the first release.").format(sheet=best.sheet.identity)
            best.reason = sentences(best.reason, remark)
        return best

    def mark(self, file: str, sheet: Worksheet, drawn: Drawn) -> Verdict:
        pencil = (self.pencil or sheet.pencil) * (_INK if drawn.ink else 1.0)
        if self.plain_paper and drawn.places:
            from graphic_statics.checking.interpreting.plain_paper import onto_worksheet

            drawn, pencil = onto_worksheet(sheet.assignment, drawn), pencil * _PLAIN_PAPER
        interpretation = interpret(sheet, drawn)
        marking = _judged(interpretation, drawn, pencil)
        points = marking.points if drawn.ink or drawn.places or not drawn.results else []
        if drawn.results:
            results = mark_results(sheet.assignment, drawn.results, pencil)
            points = points + [each for each in results if each.status != "missing" or not drawn.places]
        verdict = Verdict(file, "pass", "", points, sheet, marking)
        if verdict.first_error:
            verdict.verdict, verdict.reason = "fail", _what_is_wrong(verdict.first_error, points)
        else:
            verdict.reason = _all_right(points, interpretation.reading.ruler)
        if interpretation.ink and interpretation.needs:
            doubts = Doubts(marking, interpretation.ink, interpretation.needs)
            if doubt := next(doubts.of_a_failure() if verdict.first_error else doubts.of_a_pass(), None):
                verdict.verdict, verdict.reason = "unreadable", str(doubt)
        return verdict


def _judged(interpretation: Interpretation, drawn: Drawn, pencil: float) -> Marking:
    reading, needs = interpretation.reading, interpretation.needs
    marking = Marking(reading.assignment, replace(drawn, places=reading.places), pencil)
    if needs:
        # Where two lines cross that are both printed, or none, ink need not show a point.
        for point in (each for each in marking.points if each.task and each.status == "missing"):
            assert point.task
            if not needs.of[point.task.step].leaves_a_trace:
                point.status = "ok"
        if not any(task.name in reading.places for task in reading.assignment.to_find):
            for point in marking.points:
                point.status = "missing"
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


def _what_is_wrong(first: Marked, points: list[Marked]) -> str:
    absent = [each.label for each in points if each.status == "missing" and each.error_mm is None]
    if len(absent) == len(points):
        return str(_("Nothing of the construction was found."))
    remark = first.remark or _("{result} is missing.").format(result=first.label)
    if first.status == "missing" and first.task and len(absent) > 1:
        listed = ", ".join(absent[:_MOST_LISTED][:-1]), absent[:_MOST_LISTED][-1]
        unfinished = (
            _("The work is unfinished: points {some} and {last} were not drawn.")
            if len(absent) <= _MOST_LISTED
            else _("The work is unfinished: points {some}, {last} and more were not drawn.")
        )
        return sentences(unfinished.format(some=listed[0], last=listed[1]), remark)
    return remark


def _unreadable(file: str, error: ProblemError) -> Verdict:
    cause = ProblemError(error.key, error.cause, error.file if error.file != file else "")
    return Verdict(file, "unreadable", str(cause))
