"""A worksheet as plain data. Stored as its key, it holds all that marking needs."""

import hashlib
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import msgspec
from msgspec import Struct

from graphic_statics.plates.ink import Box, Drawing, Item
from graphic_statics.plates.style import SMALLEST_PRINTED
from graphic_statics.plates.typesetting import Typesetter
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.reading import read_bytes
from graphic_statics.problems.schema import Language
from graphic_statics.teaching.assignment import Assignment
from graphic_statics.teaching.corner_marks import FORMAT, Identity

KEY_FILE = "key.json"
MOST_KEY_BYTES = 50_000_000


class PrintedPaper(Struct, kw_only=True, dict=True):
    width: float  # in mm
    height: float
    magnification: float  # from the boxes' and the ink's coordinates to mm
    frame: Box
    field: Box
    panel: Box
    title_block_height: float

    @cached_property
    def type(self) -> Typesetter:
        return Typesetter(SMALLEST_PRINTED / self.magnification)

    def drawing(self, title: str, items: list[Item]) -> Drawing:
        return Drawing(title, self.width, self.height, self.magnification, items)


class Worksheet(Struct, kw_only=True, eq=False):
    format: int = FORMAT  # of the key. Its identity has that of the printed sheet
    identity: Identity
    problems: list[str] = []  # the digests of the problems that give it: the class's, and its own
    title: str
    language: Language = "en"
    pencil: float
    paper: PrintedPaper
    assignment: Assignment
    without_panel: list[Item]  # what is printed in the field and around it
    panel: list[Item]
    to_draw: list[Item]

    @property
    def printed(self) -> list[Item]:
        return [*self.without_panel, *self.panel]

    def drawing(self, is_solved: bool = False) -> Drawing:
        return self.paper.drawing(self.title, [*self.printed, *(self.to_draw if is_solved else ())])

    def svg(self, is_solved: bool = False) -> str:
        from graphic_statics.plates.svg import to_svg

        return to_svg(self.drawing(), self.title, to_draw=self.to_draw if is_solved else None)

    def to_json(self) -> bytes:
        return msgspec.json.encode(self, enc_hook=str) + b"\n"


def digest_of(problem: Mapping[str, Any]) -> str:
    return hashlib.sha256(msgspec.json.encode(problem, order="sorted")).hexdigest()[:16]


class _Version(Struct):
    format: int


def read_key(path: Path) -> Worksheet:
    try:
        content = read_bytes(path, MOST_KEY_BYTES).removeprefix(b"\xef\xbb\xbf")
    except ProblemError as error:
        raise ProblemError(error.key, error.cause, str(path)) from None
    try:
        if (version := msgspec.json.decode(content, type=_Version).format) > FORMAT:
            raise ProblemError("format", f"is {version}, from a later release", str(path))
        sheet = msgspec.json.decode(content, type=Worksheet)
        _try_out(sheet)
    except ProblemError:
        raise
    except (msgspec.MsgspecError, ValueError, LookupError, TypeError, ArithmeticError, RecursionError):
        cause = "is damaged, or not a worksheet's key; check against the problem and its seed instead"
        raise ProblemError("", cause, str(path)) from None
    return sheet


def _try_out(sheet: Worksheet) -> None:
    """Raises if it names a step or a figure that it lacks."""
    assignment = sheet.assignment
    points = [*assignment.named.values(), *assignment.verticals]
    points += [(each.figure, end) for each in assignment.segments for end in (each.start, each.end)]
    for figure, step in points:
        assignment.value_at(figure, assignment.place(figure, step))
    for reading in assignment.readings:
        float(assignment.values[reading.value] / assignment.length_of(reading))
    is_paper = all(
        0 < each < 2000 for each in (sheet.paper.width, sheet.paper.height, sheet.paper.magnification)
    )
    if not (is_paper and assignment.awkwardness >= 0 and 0 < sheet.pencil <= 2):
        raise ValueError
