"""A figure measured for a sheet, and in its place on a plate."""

from collections.abc import Sequence
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.marks import Mark
from graphic_statics.drafting.sheets import Figure
from graphic_statics.geometry.projective import cartesian
from graphic_statics.plates.extents import Clearance, Extent, extent_of
from graphic_statics.plates.ink import XY, Box
from graphic_statics.plates.pages import WHOLE, Page, PageFinder


class View(Struct):
    """A figure in its place on one plate."""

    figure: Figure
    marks: list[Mark]
    clearance: Clearance
    x_scale: float
    y_scale: float
    origin: XY
    content: Box  # its extent
    room: Box  # what its caption and lettering may use too
    captioned: bool = True

    def place(self, position: Any) -> XY:
        x, y = cartesian(position)
        return self.origin[0] + x * self.x_scale, self.origin[1] - y * self.y_scale


class Slot:
    """A figure, measured on each page."""

    def __init__(
        self, figure: Figure, pages: Sequence[Page], finder: PageFinder, values: Sequence[Any], stacked: bool
    ):
        self.figure, self._pages, self._stacked = figure, pages, stacked
        self.marks = finder.share_out(figure.marks, values, stacked)
        self.shown = [number for number, marks in enumerate(self.marks) if marks]
        self.measure(values)
        self.clearances = {
            n: Clearance(self.marks[n], values, self.extents[n].height == 0) for n in self.shown
        }
        self.above = max(clearance.above for clearance in self.clearances.values())
        self.below = max(clearance.below for clearance in self.clearances.values())
        self.is_rigid = figure.x == figure.y and not (figure.pole and figure.pole.adjustable)
        self.x_scale = self.y_scale = 1.0

    def measure(self, values: Sequence[Any]) -> None:
        figure = self.figure
        self.extents: dict[int, Extent] = {
            n: extent_of(figure, self.marks[n], values, self._pages[n] if self._stacked else WHOLE)
            for n in self.shown
        }
        self.least = 0.5 * figure.size / (abs(values[figure.pole.step]) if figure.pole else 1.0)
        self.height = max(extent.height for extent in self.extents.values())
