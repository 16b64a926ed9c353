"""What a viewer shows of an SVG or DXF file."""

from msgspec import Struct

from graphic_statics.problems.errors import ProblemError

MOST_BYTES, MOST_SHAPES, DEEPEST = 10_000_000, 50_000, 50


class Shapes(Struct):
    """In mm, with y down."""

    paths: list[list[complex]] = []  # that are stroked
    fills: list[list[complex]] = []  # the outlines of dark areas
    rounds: list[tuple[complex, float]] = []  # circles and points: the centre, and the diameter
    rays: list[tuple[complex, complex]] = []  # a start, and a unit vector. An endless line is two
    texts: list[str] = []
    size: float = 1.0  # of the worksheet in the file, against its true one

    def moved(self, turn: complex, shift: complex) -> "Shapes":
        def placed(paths: list[list[complex]]) -> list[list[complex]]:
            return [[shift + turn * point for point in path] for path in paths]

        return Shapes(
            placed(self.paths),
            placed(self.fills),
            [(shift + turn * centre, abs(turn) * size) for centre, size in self.rounds],
            [(shift + turn * start, way * turn / abs(turn)) for start, way in self.rays],
            self.texts,
            self.size / abs(turn),
        )


def refuse_too_many(count: int) -> None:
    if count > MOST_SHAPES:
        raise ProblemError("", f"has more shapes than the limit of {MOST_SHAPES:,}")


def refuse_too_deep(depth: int) -> None:
    if depth > DEEPEST:
        raise ProblemError("", f"is nested deeper than the limit of {DEEPEST} levels")
