"""Refusing a sheet with so much other ink that lines would be found by chance."""

import numpy

from graphic_statics.checking.reading.ink_map import InkMap, Picture, along, straight_pieces
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.worksheet import Worksheet

_OVERSHOOT, _NOTES = 1.6, 900.0  # times the construction's length, and mm
_MEAN_CROSSINGS = 1.27  # of rows and columns by a line of unit length, over all directions


def _crests(picture: Picture, flank: int) -> int:
    """How often the columns cross a line."""
    middle = picture[1:-1]
    beside = numpy.minimum(numpy.roll(picture, flank, 0), numpy.roll(picture, -flank, 0))[1:-1]
    return int(
        ((middle > 0.4) & (middle >= picture[:-2]) & (middle > picture[2:]) & (middle > beside + 0.15)).sum()
    )


def refuse_scribbles(sheet: Worksheet, ink: InkMap) -> None:
    field, scale = sheet.paper.field, sheet.paper.magnification * ink.resolution
    within = (
        slice(int(field.top * scale), int(field.bottom * scale)),
        slice(int(field.left * scale), int(field.right * scale)),
    )
    picture, flank = ink.ink[within] * ink.seen[within], round(0.3 * ink.resolution)
    drawn = (_crests(picture, flank) + _crests(picture.T, flank)) / ink.resolution / _MEAN_CROSSINGS
    places = along(straight_pieces(sheet.to_draw, sheet.paper.magnification), 0.3)[0]
    needed = len(numpy.unique(places.round())) / _MEAN_CROSSINGS
    if drawn > _OVERSHOOT * needed + _NOTES:
        raise ProblemError(
            "",
            (
                f"it is scribbled over: about {drawn / 1000:.1f} m of line, where the construction has "
                f"{needed / 1000:.1f} m"
            ),
        )
