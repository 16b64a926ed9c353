"""What lets a photograph be read: a mark in each corner, and a strip of cells that names the sheet.

Printed worksheets must stay readable, so nothing here may change. Sizes are mm.
"""

import re

from msgspec import Struct

from graphic_statics.plates.ink import Box

FORMAT = 2
MOST_VARIANTS = 500
MARGIN = 18.0  # from the paper's edge to the frame
# The first four of ArUco's dictionary 4X4_50, clockwise from the top left. 1 is white.
PATTERNS = ("1011 0101 0011 0010", "0000 1111 1001 1010", "0011 0011 0010 1101", "1001 1001 0100 0110")
_EDGE, _SIDE, _CELL = 6.0, 10.2, 4.0
_FIELDS = (3, 9, 20, 8)  # bits: format, variant, fingerprint, check sum


class Identity(Struct, frozen=True):
    variant: int  # 0 for the problem itself
    fingerprint: int
    format: int = FORMAT

    def __str__(self) -> str:
        return f"Sheet {self.format}-{self.variant:03d}-{self.fingerprint:05X}"

    @classmethod
    def named_in(cls, text: str) -> "Identity | None":
        found = re.search(r"Sheet (\d)-(\d{3})-([0-9A-F]{5})", text)
        return cls(int(found[2]), int(found[3], 16), int(found[1])) if found else None

    def bits(self) -> str:
        fields = (
            self.format,
            self.variant,
            self.fingerprint,
            (7 + self.format + 3 * self.variant + self.fingerprint) % 251,
        )
        return "".join(f"{value:0{width}b}" for value, width in zip(fields, _FIELDS, strict=True))

    @classmethod
    def from_bits(cls, bits: str) -> "Identity | None":
        found = cls(int(bits[3:12], 2), int(bits[12:32], 2), int(bits[:3], 2))
        return found if found.bits() == bits else None


def marks(width: float, height: float) -> list[Box]:
    right, bottom = width - _EDGE - _SIDE, height - _EDGE - _SIDE
    return [
        Box(x, y, x + _SIDE, y + _SIDE)
        for x, y in ((_EDGE, _EDGE), (right, _EDGE), (right, bottom), (_EDGE, bottom))
    ]


def cells() -> list[Box]:
    return [Box(24 + n * _CELL, 9.0, 24 + (n + 1) * _CELL, 9.0 + _CELL) for n in range(sum(_FIELDS))]


def black_boxes(width: float, height: float, identity: Identity) -> list[Box]:
    boxes, pitch = [cell for cell, bit in zip(cells(), identity.bits(), strict=True) if bit == "1"], _SIDE / 6
    for mark, pattern in zip(marks(width, height), PATTERNS, strict=True):
        rows = ["000000", *(f"0{row}0" for row in pattern.split()), "000000"]
        boxes += [
            Box(
                mark.left + n * pitch,
                mark.top + m * pitch,
                mark.left + (n + 1) * pitch,
                mark.top + (m + 1) * pitch,
            )
            for m, row in enumerate(rows)
            for n, bit in enumerate(row)
            if bit == "0"
        ]
    return boxes
