"""One student's file, from its bytes to a verdict."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, Literal

from msgspec import Struct

from graphic_statics.checking.judging.marking import Drawn, Marked, Marking, mark_results
from graphic_statics.checking.judging.remarks import Explainer
from graphic_statics.checking.locating import locate
from graphic_statics.checking.reading import tables
from graphic_statics.checking.sheet_finder import SheetFinder
from graphic_statics.problems.errors import ProblemError, needing
from graphic_statics.problems.reading import read_bytes
from graphic_statics.teaching.assignment import Answer
from graphic_statics.teaching.corner_marks import FORMAT, Identity
from graphic_statics.teaching.worksheet import Worksheet

MOST_BYTES = 60_000_000
_CAMERA = 1.12  # finding a point in a photograph adds to the pencil's error
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"%PDF", b"II*\0", b"MM\0*", b"RIFF")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Verdict(Struct):
    file: str
    verdict: Literal["pass", "fail", "unreadable"]
    reason: str
    points: list[Marked] = []
    sheet: Worksheet | None = None
    marking: Marking | None = None

    @property
    def first_error(self) -> Marked | None:
        return next(
            (each for status in ("wrong", "missing") for each in self.points if each.status == status), None
        )

    def merit(self) -> tuple[bool, bool, float]:
        right = sum(each.status in ("ok", "follows") for each in self.points)
        return self.verdict == "pass", self.verdict == "fail", right / (len(self.points) or 1)

    def results(self) -> list[tuple[Answer, float, float]]:
        """Each one, with its value as drawn and exact. A result with a missing point has none."""
        if self.marking is None or self.sheet is None:
            return []
        assignment, drawn, own = self.sheet.assignment, self.marking.drawn, self.marking.own
        is_whole = bool(drawn.places) and all(each.status != "missing" for each in self.marking.points)
        return [
            (each, drawn.results.get(each.name, float(own[each.value])), assignment.values[each.value])
            for each in assignment.readings
            if each.name in drawn.results or (is_whole and abs(own[each.value]) < 1e100)
        ]

    def summary(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "verdict": self.verdict,
            "reason": self.reason,
            "sheet": str(self.sheet.identity) if self.sheet else None,
            "first_error": self.first_error.name if self.first_error else None,
            "points": [
                {"name": each.name, "status": each.status, "error_mm": each.error_mm}
                | ({"remark": each.remark} if each.remark else {})
                for each in self.points
            ],
            "results": [
                {"name": answer.name, "drawn": float(f"{drawn:.6g}"), "exact": float(f"{exact:.6g}")}
                for answer, drawn, exact in self.results()
            ],
        }


class Checker:
    def __init__(self, sheets: SheetFinder, plain_paper: bool, pencil: float | None) -> None:
        """Without a `pencil`, each sheet has its problem's."""
        self.sheets, self.plain_paper, self.pencil = sheets, plain_paper, pencil

    def check(self, file: str) -> Verdict:
        try:
            identity, read_on = self._open(Path(file))
            if identity:
                sheet = self.sheets.named(identity, Path(file))
                return self.mark(file, sheet, read_on(sheet))
            return self._best_explained(file, read_on)
        except ProblemError as error:
            return _unreadable(file, error)

    def _best_explained(self, file: str, read_on: Callable[[Worksheet], Drawn]) -> Verdict:
        """A drawing that does not name its sheet may have been made on one of either format."""
        verdicts = []
        for sheet in self.sheets.candidates(Path(file)):
            try:
                verdicts.append(self.mark(file, sheet, read_on(sheet)))
            except ProblemError as error:
                verdicts.append(_unreadable(file, error))
            if verdicts[-1].verdict == "pass":
                break
        best = max(verdicts, key=Verdict.merit)
        if best.sheet and best.sheet.identity.format < FORMAT:
            best.reason += f" It was marked as {best.sheet.identity}, of the first release."
        return best

    def mark(self, file: str, sheet: Worksheet, drawn: Drawn) -> Verdict:
        # The scales that are fitted to plain paper have errors too.
        pencil = (self.pencil or sheet.pencil) * (1.25 if self.plain_paper else 1.0)
        marking = Marking(sheet.assignment, drawn, pencil * (_CAMERA if drawn.picture else 1.0))
        Explainer(marking).explain()
        points = marking.points if drawn.places or not drawn.results else []
        if drawn.results:
            points = points + [
                each
                for each in mark_results(sheet.assignment, drawn.results, pencil)
                if each.status != "missing" or not drawn.places
            ]
        found = Verdict(
            file,
            "pass",
            f"All {len(points)} {'points' if drawn.places else 'results'} are right.",
            points,
            sheet,
            marking,
        )
        if first := found.first_error:
            found.verdict, found.reason = "fail", f"{first.label} {first.remark or 'is missing.'}"
            if all(each.status == "missing" for each in points):
                found.reason = "Nothing of the construction was found."
        return found

    def _open(self, path: Path) -> tuple[Identity | None, Callable[[Worksheet], Drawn]]:
        """The sheet that a file names, if any, and how to read it once its sheet is known."""
        content, suffix = read_bytes(path, MOST_BYTES), path.suffix.lower()
        start = content[:2000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
        if content.startswith(_PICTURES):
            with needing("check"):
                from graphic_statics.checking.reading.photograph import Photograph
            photograph = Photograph(content, *self.sheets.paper_size(path))
            return photograph.identity, lambda sheet: Drawn(
                locate(sheet, photograph.pencil(sheet)), picture=photograph.jpeg()
            )
        if start.startswith(b"<") or suffix in (".svg", ".dxf") or b"SECTION" in start[:200].split():
            return self._open_vectors(path, content, start.startswith(b"<") or suffix == ".svg")
        if suffix in (".jpg", ".jpeg", ".png", ".pdf", ".heic"):
            raise ProblemError("", "is not a JPEG, PNG or PDF; save it as one")
        rows = (
            tables.rows_of_workbook(content)
            if content.startswith(_WORKBOOKS)
            else tables.rows_of_text(content)
        )
        tables.refuse_without_headings(rows)
        identity = Identity.named_in(" ".join(str(cell) for row in rows for cell in row))
        return identity, partial(self._read_table, rows)

    def _read_table(self, rows: tables.Rows, sheet: Worksheet) -> Drawn:
        assignment = sheet.assignment
        points = {key: key for key in assignment.named} | {task.name: task.label for task in assignment.tasks}
        places, results = tables.read_rows(
            rows, points, {each.name: each.label for each in assignment.readings}
        )
        written = {tables.plain_name(str(cell)).casefold() for row in rows for cell in row}
        for each in assignment.readings:
            # By its key a result is in the problem's units, and by its label in those beside its box.
            if each.name in results and tables.plain_name(each.name).casefold() not in written:
                results[each.name] /= each.factor
        if self.plain_paper:
            from graphic_statics.checking.interpreting.plain_paper import onto_worksheet

            return onto_worksheet(assignment, Drawn(places, results))
        return Drawn(places, results)

    def _open_vectors(
        self, path: Path, content: bytes, is_svg: bool
    ) -> tuple[Identity | None, Callable[[Worksheet], Drawn]]:
        from graphic_statics.checking.reading import vectors

        if len(content) > vectors.MOST_BYTES:
            raise ProblemError("", f"larger than the limit of {vectors.MOST_BYTES:,} bytes for SVG and DXF")
        found = (
            vectors.read_svg(content)
            if is_svg
            else vectors.read_dxf(content, self.sheets.paper_size(path)[1])
        )

        def read_on(sheet: Worksheet) -> Drawn:
            shapes = vectors.on_the_frame(found, sheet)
            ink, pieces = vectors.ink_of(shapes, sheet)
            places = {name: place for name, place in shapes.named.items() if abs(place) < 1e5}
            if not all(task.name in places for task in sheet.assignment.to_find):
                places = locate(sheet, ink)
            return Drawn(places, lines=pieces.tolist())

        return Identity.named_in(" ".join(found.texts)), read_on


def _unreadable(file: str, error: ProblemError) -> Verdict:
    return Verdict(
        file,
        "unreadable",
        str(ProblemError(error.key, error.cause, error.file if error.file != file else "")),
    )
