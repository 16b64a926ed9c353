"""The paper and its frame.

A plate is laid out in units that are millimetres on A3, and magnified to suit other papers.
"""

from graphic_statics.plates.ink import Box
from graphic_statics.plates.style import SMALLEST_PRINTED, TEXT
from graphic_statics.plates.typesetting import Typesetter
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import PlateOptions

# Width, height and the usual magnification.
SIZES = {
    "A4": (297.0, 210.0, 0.85),
    "A3": (420.0, 297.0, 1.0),
    "A2": (594.0, 420.0, 1.25),
    "A1": (841.0, 594.0, 1.55),
    "Letter": (279.4, 215.9, 0.8),
    "Tabloid": (431.8, 279.4, 1.0),
}
_MARGIN = 10.0
_PANEL = 92.0
_NARROWEST = 345.0


class Paper:
    def __init__(self, options: PlateOptions, margin: float = 0.0) -> None:
        """`margin` is the least, in mm."""
        self.name = options.paper
        self.width, self.height, self.magnification = SIZES[options.paper]
        if options.lettering:
            self.magnification = options.lettering / TEXT
            if self.width / self.magnification < _NARROWEST:
                largest = int(10 * TEXT * self.width / _NARROWEST) / 10
                raise ProblemError(
                    "plate.lettering", f"is too large for {self.name}; write at most {largest}"
                )
        width, height = self.width / self.magnification, self.height / self.magnification
        self.frame = Box(0.0, 0.0, width, height).grown(-max(_MARGIN, margin / self.magnification))
        self.panel = Box(self.frame.right - _PANEL, self.frame.top, self.frame.right, self.frame.bottom)
        self.field = Box(self.frame.left, self.frame.top, self.panel.left, self.frame.bottom)
        self.centimetre = 10 / self.magnification
        self.type = Typesetter(SMALLEST_PRINTED / self.magnification)
