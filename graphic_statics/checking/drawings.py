"""One student's file, from its bytes to a verdict."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

from msgspec import Struct
from msgspec.structs import replace

from graphic_statics.checking import tables
from graphic_statics.checking.explaining import Explainer
from graphic_statics.checking.locating import locate
from graphic_statics.checking.marking import Drawn, Marked, Marking, mark_results
from graphic_statics.problems.errors import ProblemError, needing
from graphic_statics.problems.reading import read_bytes
from graphic_statics.teaching.corner_marks import FORMAT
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

    def results(self) -> list[tuple[str, float, float]]:
        """Each one's name, and its value as drawn and exact. A result with a missing point has none."""
        if self.marking is None or self.sheet is None:
            return []
        assignment, drawn, own = self.sheet.assignment, self.marking.drawn, self.marking.own
        is_whole = bool(drawn.places) and all(each.status != "missing" for each in self.marking.points)
        return [
            (each.name, drawn.results.get(each.name, float(own[each.value])), assignment.values[each.value])
            for each in assignment.readings
            if each.name in drawn.results or (is_whole and abs(own[each.value]) < 1e100)
        ]

    def summary(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "verdict": self.verdict,
            "reason": self.reason,
            "first_error": self.first_error.name if self.first_error else None,
            "points": [
                {"name": each.name, "status": each.status, "error_mm": each.error_mm}
                | ({"remark": each.remark} if each.remark else {})
                for each in self.points
            ],
            "results": [
                {"name": name, "drawn": float(f"{drawn:.6g}"), "exact": float(f"{exact:.6g}")}
                for name, drawn, exact in self.results()
            ],
        }


class Checker:
    def __init__(
        self, sheet_for: Callable[[int], Worksheet], variant: int | None, plain_paper: bool, pencil: float
    ) -> None:
        """Without a `variant`, a sheet that names its own is taken at its word."""
        self.sheet_for, self.variant, self.plain_paper = sheet_for, variant, plain_paper
        self.pencil = pencil * (1.25 if plain_paper else 1.0)  # the fitted scales have errors too
        self.usual = sheet_for(variant or 0)

    def check(self, file: str) -> Verdict:
        try:
            sheet, drawn = self._read(Path(file))
        except ProblemError as error:
            return Verdict(file, "unreadable", str(ProblemError(error.key, error.cause)))
        return self.mark(file, sheet, drawn)

    def mark(self, file: str, sheet: Worksheet, drawn: Drawn) -> Verdict:
        marking = Marking(sheet.assignment, drawn, self.pencil * (_CAMERA if drawn.picture else 1.0))
        Explainer(marking).explain()
        points = marking.points if drawn.places or not drawn.results else []
        if drawn.results:
            points = points + [
                each
                for each in mark_results(sheet.assignment, drawn.results, self.pencil)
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
            found.verdict, found.reason = "fail", f"{first.name} {first.remark or 'is missing.'}"
            if all(each.status == "missing" for each in points):
                found.reason = "Nothing of the construction was found."
        return found

    def _named_sheet(self, name: str) -> Worksheet:
        version, variant = (int(each) for each in name.split()[1].split("-")[:2])
        if version > FORMAT:
            raise ProblemError("", f"is {name}, from a later release")
        if self.variant is None and str(replace(self.usual.identity, variant=variant)) == name:
            # The problem is the variant's own problem.json, which needs no seed.
            return Worksheet(self.usual.assignment, variant) if variant else self.usual
        try:
            sheet = self.usual if self.variant is not None else self.sheet_for(variant)
        except ProblemError:
            sheet = self.usual
        if str(sheet.identity) != name:
            raise ProblemError("", f"is {name}, but this problem, --variant and --seed give {sheet.identity}")
        return sheet

    def _read(self, path: Path) -> tuple[Worksheet, Drawn]:
        content, paper = read_bytes(path, MOST_BYTES), self.usual.paper
        start, suffix = (
            content[:2000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n"),
            path.suffix.lower(),
        )
        if content.startswith(_PICTURES):
            with needing("check"):
                from graphic_statics.checking.photograph import Photograph
            photograph = Photograph(content, paper.width, paper.height)
            sheet = self._named_sheet(str(photograph.identity))
            return sheet, Drawn(locate(sheet, photograph.pencil(sheet)), picture=photograph.jpeg())
        if start.startswith(b"<") or suffix in (".svg", ".dxf") or b"SECTION" in start[:200].split():
            return self._read_vectors(content, start.startswith(b"<") or suffix == ".svg")
        if suffix in (".jpg", ".jpeg", ".png", ".pdf", ".heic"):
            raise ProblemError("", "is not a JPEG, PNG or PDF; save it as one")
        rows = (
            tables.rows_of_workbook(content)
            if content.startswith(_WORKBOOKS)
            else tables.rows_of_text(content)
        )
        assignment = self.usual.assignment
        drawn = Drawn(
            *tables.read_rows(rows, list(assignment.named), [each.name for each in assignment.readings])
        )
        if self.plain_paper:
            from graphic_statics.checking.plain_paper import onto_worksheet

            drawn = onto_worksheet(assignment, drawn)
        return self.usual, drawn

    def _read_vectors(self, content: bytes, is_svg: bool) -> tuple[Worksheet, Drawn]:
        from graphic_statics.checking import vectors

        if len(content) > vectors.MOST_BYTES:
            raise ProblemError("", f"larger than the limit of {vectors.MOST_BYTES:,} bytes for SVG and DXF")
        shapes = vectors.read_svg(content) if is_svg else vectors.read_dxf(content, self.usual.paper.height)
        name = vectors.sheet_number(shapes)
        sheet = self._named_sheet(name) if name else self.usual
        shapes = vectors.on_the_frame(shapes, sheet)
        ink, pieces = vectors.ink_of(shapes, sheet)
        places = {name: place for name, place in shapes.named.items() if abs(place) < 1e5}
        if not all(task.name in places for task in sheet.assignment.to_find):
            places = locate(sheet, ink)
        return sheet, Drawn(places, lines=pieces.tolist())
