"""What the sheets of an arch on hinges share."""

from collections.abc import Iterable
from functools import cached_property

from constructions.arches.pinned import wording
from constructions.arches.pinned.arch import PinnedArch
from constructions.arches.pinned.areas import Section, intersection_line
from constructions.arches.pinned.traffic import LiveLoads
from constructions.arches.pinned.wording import Kind
from constructions.arches.shared.sheets.figures import ArchFigures
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Scale, Sheet
from graphic_statics.drafting.steps import Point
from graphic_statics.locale import _
from graphic_statics.sheets.sheet_making import Book

BRABANDT = Book("Brabandt", 1910, "Abb.")
H_ORDINATES = Scale("thrust line", _("ordinates"))  # problem files know the H line's scale by this key


def mark_axles(c: Construction, figure: Figure, axles: Iterable[tuple[Point, float]]) -> None:
    """Each one's place and load. Of equal neighbours only the first is lettered."""
    before = None
    for place, load in sorted(axles, key=lambda axle: c.position(axle[0])):
        size = Quantity().plain(c.constant(load))
        c.mark(
            figure,
            Shape.PUSH,
            Role.LOAD,
            place,
            label="" if load == before else size,
            numbers=(c.zero, c.constant(-load)),
            optional=True,
            phrase=_("an axle load of {size}").format(size=size),
        )
        before = load


class PinnedSheets(ArchFigures):
    signs = wording.SIGNS
    book = BRABANDT

    def __init__(self, pinned: PinnedArch) -> None:
        super().__init__(pinned.loaded)
        self.pinned = pinned
        self.chord = pinned.chord
        self.h_line = pinned.h_line
        self.bearings = Shape.PIN, Shape.ROLLER if pinned.loaded.is_tied else Shape.PIN
        self.distance = Quantity(self.units.length, self.arch.span)
        self.moment_kinds: list[Kind] = ["upper_core", "lower_core"] if self.form.profiles else ["M"]

    @property
    def live(self) -> LiveLoads:
        assert self.pinned.live
        return self.pinned.live

    def arch_figure(
        self, name: str, title: str = _("Arch"), tied: bool = True, dimensioned: bool = False
    ) -> Figure:
        figure = super().arch_figure(name, title, tied, dimensioned)
        if self.pinned.loaded.is_tied:
            self.c.draw(figure, Role.FUNICULAR, *self.chord.ends, label=_("tie"), phrase=_("the tie"))
        else:
            self.c.draw(figure, Role.GUIDE, *self.chord.ends, phrase=_("the chord $AB$"))
        return figure

    def letter_hinge(self, figure: Figure) -> None:
        self.c.mark_point(
            figure, Role.RESULT, self.arch.joints[self.arch.cut], "G", phrase=_("the hinge $G$")
        )

    def mark_section(self, figure: Figure, section: Section, kind: Kind) -> None:
        """The panel of a shear, or the point of a moment."""
        c = self.c
        if kind == "V":
            phrase = _("panel {number}").format(number=section.panel + 1)
            c.draw(figure, Role.RESULT, section.bar.start, section.bar.end, phrase=phrase)
            return
        term = wording.POINTS[kind]
        name = f"{kind} {section.index}"
        c.mark_point(figure, Role.RESULT, section.points[kind], name, term.label, phrase=term.phrase)

    @cached_property
    def intersections(self) -> list[Point]:
        with self.c.stage(wording.INTERSECTIONS):
            return intersection_line(self.h_line)

    def draw_intersection_line(self, figure: Figure) -> None:
        figure.remote += self.intersections
        with self.c.stage(wording.INTERSECTIONS):
            self.c.draw(
                figure, Role.TRANSFER, *self.intersections, phrase=_("the reaction intersection line")
            )

    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        if self.form.is_hinged:
            sheet.source = _("Three hinges, in the notation of Brabandt (1910)")
            return sheet
        return super().credited(sheet, credit)
