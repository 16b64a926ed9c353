"""Which paper is taken. Each half millimetre of height is one integer, with a bit for each place across."""

from functools import reduce
from itertools import pairwise
from operator import or_

from graphic_statics.plates.ink import XY, Box

_ACROSS, _DOWN = 4.0, 2.0  # places in a millimetre


class Layer:
    def __init__(self, height: float) -> None:
        self._rows = [0] * (int(height * _DOWN) + 2)

    def _span(self, top: float, bottom: float) -> range:
        return range(max(0, int(top * _DOWN)), min(len(self._rows), int(bottom * _DOWN) + 1))

    def take_box(self, left: float, top: float, right: float, bottom: float) -> None:
        rows, bits = self._rows, _bits(left, right)
        for row in self._span(top, bottom):
            rows[row] |= bits

    def take_path(self, path: list[XY], half_width: float) -> None:
        rows = self._rows
        for start, end in pairwise(path):
            (x0, y0), (x1, y1) = (start, end) if start[1] <= end[1] else (end, start)
            if abs(x1 - x0) < 0.25 or y1 - y0 < 0.5:
                self.take_box(
                    min(x0, x1) - half_width, y0 - half_width, max(x0, x1) + half_width, y1 + half_width
                )
                continue
            slope, lowest, highest = (x1 - x0) / (y1 - y0), min(x0, x1), max(x0, x1)
            spread = abs(slope) * (0.5 / _DOWN + half_width)
            for row in self._span(y0 - half_width, y1 + half_width):
                x = x0 + slope * ((row + 0.5) / _DOWN - y0)
                left, right = x - spread, x + spread
                rows[row] |= _bits(
                    (left if left > lowest else lowest) - half_width,
                    (right if right < highest else highest) + half_width,
                )

    def touches(self, box: Box) -> bool:
        bits = _bits(box.left, box.right)
        return bool(
            reduce(or_, self._rows[max(0, int(box.top * _DOWN)) : int(box.bottom * _DOWN) + 1], 0) & bits
        )

    def cover(self, box: Box) -> float:
        """How many square millimetres of the box are taken."""
        bits = _bits(box.left, box.right)
        rows = self._rows[max(0, int(box.top * _DOWN)) : int(box.bottom * _DOWN) + 1]
        return sum([(row & bits).bit_count() for row in rows]) / (_ACROSS * _DOWN)


def _bits(left: float, right: float) -> int:
    first = int(left * _ACROSS) if left > 0 else 0
    count = int(right * _ACROSS) - first
    return ((2 << count) - 1) << first if count >= 0 else 0


class Room:
    def __init__(self, height: float) -> None:
        self.barred = Layer(height)  # heavy lines, points and lettering
        self.lettering = Layer(height)
        self.fine = Layer(height)  # lines that may be broken for lettering
        self.hatched = Layer(height)
