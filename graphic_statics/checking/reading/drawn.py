"""What has been read from a student's file. Places are on the worksheet, in mm."""

from collections.abc import Callable

from msgspec import Struct

from graphic_statics.checking.reading.pieces import Places
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.corner_marks import Identity
from graphic_statics.teaching.worksheet import Worksheet


class Ink(Struct):
    """The student's own, without what was printed."""

    lines: Places  # straight pieces, ticks among them
    dots: Places
    print_size: float | None = None  # 0.94 for a sheet printed at 94 %, if the file shows it


class Drawn(Struct):
    places: dict[str, complex] = {}  # by the points' keys
    results: dict[str, float] = {}  # by the readings' keys, in the problem's units
    magnified: dict[str, float] = {}  # by figure: how much larger than the student's it is on the worksheet
    ink: Ink | None = None


class Page(Struct):
    """One sheet of a file. It can be read once its worksheet is known."""

    identity: Identity | None  # of the worksheet that it names
    read_on: Callable[[Worksheet], Drawn] | None  # none if it has a refusal
    as_handed_in: Callable[[], bytes] | None = None  # a picture, as a JPEG
    straightened: Callable[[], bytes] | None = None
    refusal: ProblemError | None = None
