"""From a student's file to a verdict on each of its sheets: read, interpret, judge."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from msgspec.structs import replace

from graphic_statics.checking.interpreting.interpretation import interpret
from graphic_statics.checking.judging.verdicts import Verdict, judged
from graphic_statics.checking.reading.drawn import Drawn, Page
from graphic_statics.checking.reading.files import HandedIn
from graphic_statics.checking.sheet_finder import SheetFinder
from graphic_statics.locale import ENGLISH, _, sentences
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.corner_marks import FORMAT
from graphic_statics.teaching.worksheet import Worksheet

# Times the pencil's error: finding a point in ink adds to it, and so do the scales fitted to plain paper.
_INK, _PLAIN_PAPER = 1.12, 1.25


class Checker:
    def __init__(
        self, sheets: SheetFinder, plain_paper: bool, pencil: float | None, language: str = ENGLISH
    ) -> None:
        """Without a `pencil`, each sheet has its problem's."""
        self.sheets, self.plain_paper, self.pencil = sheets, plain_paper, pencil
        self.language = language
        self._opened = lru_cache(maxsize=1)(HandedIn)

    def check(self, file: Path, index: int = 0) -> Verdict | None:
        """Of one page. A blank one among others gives None."""
        try:
            page = self._opened(file).page(index, self.sheets.paper_size())
        except ProblemError as error:
            return _unreadable(file, error)
        if page is None:
            return None
        try:
            verdict = self._check_page(file, page)
        except ProblemError as error:
            verdict = _unreadable(file, error)
        return replace(verdict, jpeg=page.straightened if verdict.marking else page.as_handed_in)

    def _check_page(self, file: Path, page: Page) -> Verdict:
        if page.read_on is None:
            assert page.refusal
            raise page.refusal
        if page.identity:
            sheet = self.sheets.named(page.identity, file)
            return self._read_and_mark(file, sheet, page.read_on)
        verdicts = []
        # A drawing that does not name its sheet may have been made on one of either format.
        for sheet in self.sheets.candidates(file):
            verdicts.append(self._read_and_mark(file, sheet, page.read_on))
            if verdicts[-1].verdict == "pass":
                break
        best = max(verdicts, key=Verdict.merit)
        if best.sheet and best.marking and best.sheet.identity.format < FORMAT:
            best.reason = best.reason.removesuffix(".") + "."
            remark = _("It was marked as {sheet}, of the first release.").format(sheet=best.sheet.identity)
            best.reason = sentences(best.reason, remark)
        return best

    def _read_and_mark(self, file: Path, sheet: Worksheet, read_on: Callable[[Worksheet], Drawn]) -> Verdict:
        try:
            return self.mark(sheet, read_on(sheet))
        except ProblemError as error:
            return replace(_unreadable(file, error), sheet=sheet)

    def mark(self, sheet: Worksheet, drawn: Drawn) -> Verdict:
        pencil = (self.pencil or sheet.pencil) * (_INK if drawn.ink else 1.0)
        if self.plain_paper and drawn.places:
            from graphic_statics.checking.interpreting.plain_paper import onto_worksheet

            drawn, pencil = onto_worksheet(sheet.assignment, drawn), pencil * _PLAIN_PAPER
        return judged(sheet, drawn, interpret(sheet, drawn), pencil)


def _unreadable(file: Path, error: ProblemError) -> Verdict:
    cause = ProblemError(error.key, error.cause, error.file if error.file != str(file) else "")
    return Verdict("unreadable", str(cause))
