"""How each role looks. Sizes are millimetres on A3; other papers magnify them.

Each colour has one meaning, and weight and dashes carry it in black and white too.
"""

from msgspec import Struct

from graphic_statics.drafting.marks import Role

BLACK = "#1b1b1b"  # the structure and its diagrams
BLUE = "#1c5aa6"  # loads, and what is calculated from them
GREEN = "#23774e"  # construction
RED = "#b3211b"  # results
VIOLET = "#7a3f9d"  # checks
GREY = "#858585"  # projection
WHITE = "#ffffff"

TEXT = 3.3
CAPTION = 3.9
SMALL = 3.0
SMALLEST_PRINTED = 2.5
HEAVY = 0.29  # lettering stays clear of a line this wide, while a thinner one is broken for it


class Pen(Struct, frozen=True):
    name: str
    colour: str
    width: float
    dashes: tuple[float, ...] = ()
    fill: str = "none"

    def solid(self, width: float | None = None, fill: str = "none") -> "Pen":
        return Pen(self.name, self.colour, self.width if width is None else width, (), fill)


_DASH_DOT = (4.0, 0.9, 0.4, 0.9)
PENS = {
    role: Pen(role.value, colour, width, dashes)
    for role, colour, width, dashes in (
        (Role.STRUCTURE, BLACK, 0.9, ()),
        (Role.AXIS, BLACK, 0.25, ()),
        (Role.LOAD, BLUE, 0.45, ()),
        (Role.ACTION, BLUE, 0.18, _DASH_DOT),
        (Role.CALCULATED, BLUE, 0.25, ()),
        (Role.FUNICULAR, BLACK, 0.4, ()),
        (Role.DIAGRAM, BLACK, 0.5, ()),
        (Role.RAY, GREEN, 0.18, ()),
        (Role.TRIAL, GREEN, 0.18, (1.6, 0.9)),
        (Role.RESULT, RED, 0.65, ()),
        (Role.TRANSFER, RED, 0.25, (2.6, 1.0)),
        (Role.TRIAL_TRANSFER, RED, 0.18, (0.9, 0.8)),
        (Role.CHECK, VIOLET, 0.18, (2.2, 0.7, 0.4, 0.7)),
        (Role.PROJECTION, GREY, 0.1, ()),
        (Role.GUIDE, GREY, 0.13, _DASH_DOT),
        (Role.CENTRE_LINE, GREY, 0.13, (1.4, 0.9)),
        (Role.RESULT_GUIDE, RED, 0.15, ()),
        (Role.CHECK_GUIDE, VIOLET, 0.15, (0.4, 0.7)),
        (Role.TENSION, BLACK, 0.28, ()),
        (Role.COMPRESSION, RED, 0.9, ()),
        (Role.SLENDER_COMPRESSION, RED, 0.55, ()),
        (Role.IDLE, GREY, 0.25, (1.2, 0.8)),
    )
}
FRAME = Pen("frame", BLACK, 0.6)
RULE = Pen("frame", BLACK, 0.35)
FINE_RULE = Pen("frame", BLACK, 0.15)
DIMENSION = Pen("dimension", BLACK, 0.15)
SYMBOL = Pen("structure", BLACK, 0.35, fill=WHITE)
MASK = Pen("mask", "none", 0.0, fill=WHITE)
# By sign, positive first.
TINTS = (Pen("tint", "none", 0.0, fill="#fcf3e2"), Pen("tint", "none", 0.0, fill="#eaeef2"))
REGIONS = {Role.RESULT: Pen("tint", "none", 0.0, fill="#f9e3e0"), Role.DIAGRAM: TINTS[0]}
GRID = Pen("grid", "#c4c4c4", 0.1)
HATCHES = (Pen("hatch", "#d3a55c", 0.12), Pen("hatch", "#93a1b0", 0.12))
