"""A sheet's entry in the marks of a class. It is plain data, which can pass between processes."""

from pathlib import Path
from typing import Any

from msgspec import Struct

from graphic_statics.checking.judging.verdicts import Outcome, Verdict
from graphic_statics.checking.reporting.as_drawn import results_of
from graphic_statics.checking.reporting.marked_up import marked_up
from graphic_statics.locale import _
from graphic_statics.plates.ink import Drawing


class Entry(Struct, kw_only=True):
    file: str
    page: int | None  # in a file of several
    verdict: Outcome
    reason: str
    mistake: str = ""  # the heading of its kind
    sheet: str | None = None
    right: int = 0
    first_error: tuple[str, str] | None = None  # its key and its label
    points: list[dict[str, Any]] = []
    results: list[dict[str, Any]] = []
    blank_pages: list[int] = []  # next to it
    drawing: Drawing | None = None  # marked up
    photograph: bytes = b""  # under that

    @property
    def where(self) -> str:
        return _with_page(self.file, self.page)

    def summary(self) -> dict[str, Any]:
        return {
            "file": self.file,
            **({} if self.page is None else {"page": self.page}),
            **({"blank_pages": self.blank_pages} if self.blank_pages else {}),
            "verdict": self.verdict,
            "reason": self.reason,
            "sheet": self.sheet,
            "first_error": self.first_error[0] if self.first_error else None,
            "points": self.points,
            "results": self.results,
        }


def _with_page(file: str, page: int | None) -> str:
    return file if page is None else _("{file}, page {page}").format(file=file, page=page)


def entry_of(verdict: Verdict, file: str, page: int | None, is_marked_up: bool) -> Entry:
    first = verdict.first_error
    return Entry(
        file=file,
        page=page,
        verdict=verdict.verdict,
        reason=verdict.reason,
        mistake=str(verdict.mistake.value) if verdict.mistake else "",
        sheet=str(verdict.sheet.identity) if verdict.sheet else None,
        right=verdict.right,
        first_error=(first.name, first.label) if first else None,
        points=[
            {"name": each.name, "status": each.status, "error_mm": each.error_mm}
            | ({"remark": each.remark.text} if each.remark else {})
            for each in verdict.points
        ],
        results=[
            {"name": answer.name, "drawn": float(f"{drawn:.6g}"), "exact": float(f"{exact:.6g}")}
            for answer, drawn, exact in results_of(verdict)
        ],
        drawing=marked_up(verdict, _with_page(Path(file).name, page)) if is_marked_up else None,
        photograph=verdict.jpeg() if verdict.jpeg and is_marked_up else b"",
    )
