"""A student's ink on the worksheet, as a picture that can be asked how well a line runs along it."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import numpy
from numpy.typing import NDArray

from graphic_statics.plates.ink import Item, Stroke

Picture: TypeAlias = NDArray[Any]
Places: TypeAlias = NDArray[Any]  # x + iy, in mm

FAINT = 0.22  # of a usual line: this much counts as drawn
FLANK = 0.55  # mm from a line to the paper beside it


def resolution_for(width: float) -> float:
    """Pixels per mm."""
    return 6.0 if width < 500 else 5.0


class InkMap:
    def __init__(self, ink: Picture, dots: Picture, seen: Picture, resolution: float) -> None:
        """`ink` and `dots` are about 1 on a pencil line or dot. `seen` is 0 where print hides the pencil."""
        self.ink, self.dots, self.seen, self.resolution = ink, dots, seen, resolution

    def at(self, picture: Picture, places: Places) -> Picture:
        height, width = picture.shape
        x, y = (
            (places.real * self.resolution).clip(0, width - 1.001),
            (places.imag * self.resolution).clip(0, height - 1.001),
        )
        column, row = x.astype(int), y.astype(int)
        x, y = x - column, y - row
        upper = picture[row, column] * (1 - x) + picture[row, column + 1] * x
        return numpy.asarray(
            upper * (1 - y) + (picture[row + 1, column] * (1 - x) + picture[row + 1, column + 1] * x) * y
        )

    def ridge(self, places: Places, normal: Any) -> Picture:
        """How much darker it is there than to the side. A line that only crosses gives nothing."""
        beside = numpy.minimum(
            self.at(self.ink, places + FLANK * normal), self.at(self.ink, places - FLANK * normal)
        )
        return numpy.asarray((self.at(self.ink, places) - beside).clip(0, 1.5))

    def support(self, places: Places, normal: Any) -> Picture:
        """Of lines that have their samples along the last axis."""
        seen = self.at(self.seen, places)
        return numpy.asarray(
            ((self.ridge(places, normal) / FAINT).clip(0, 1) * seen).sum(axis=-1)
            / (seen.sum(axis=-1) + 0.1 * seen.shape[-1])
        )


def straight_pieces(items: Iterable[Item], magnification: float, least_width: float = 0.01) -> Places:
    """The outlines of some ink, as a row of two ends for each piece."""
    paths = (
        path
        for item in items
        if isinstance(item, Stroke) and item.pen.width >= least_width
        for path in item.flattened()
    )
    return pieces_of([[magnification * complex(*point) for point in path] for path in paths])


def pieces_of(paths: Sequence[Sequence[complex]]) -> Places:
    pieces = numpy.array(
        [(path[n], path[n + 1]) for path in paths for n in range(len(path) - 1)], dtype=complex
    ).reshape(-1, 2)
    return numpy.asarray(pieces[abs(pieces[:, 1] - pieces[:, 0]) > 1e-9])


def along(pieces: Places, pitch: float) -> tuple[Places, Places]:
    """Evenly spaced places on some pieces, and the normal at each."""
    ways = pieces[:, 1] - pieces[:, 0]
    counts = numpy.ceil(abs(ways) / pitch).astype(int)
    piece = numpy.repeat(numpy.arange(len(pieces)), counts)
    ratios = (numpy.arange(len(piece)) - (counts.cumsum() - counts)[piece] + 0.5) / counts[piece]
    return pieces[piece, 0] + ratios * ways[piece], 1j * ways[piece] / abs(ways[piece])


def stamped(places: Places, shape: tuple[int, int], resolution: float, radius: float) -> Picture:
    """A soft round spot at each place."""
    picture, reach = numpy.zeros(shape, dtype=numpy.float32), int(2.2 * radius * resolution) + 1
    places = places * resolution
    places = places[
        (places.real > reach)
        & (places.imag > reach)
        & (places.real < shape[1] - reach - 1)
        & (places.imag < shape[0] - reach - 1)
    ]
    for down in range(-reach, reach + 1):
        for across in range(-reach, reach + 1):
            columns, rows = places.real.round().astype(int) + across, places.imag.round().astype(int) + down
            darkness = numpy.exp(-0.5 * (abs(columns + 1j * rows - places) / (radius * resolution)) ** 2)
            numpy.maximum.at(picture, (rows, columns), darkness.astype(numpy.float32))
    return picture
