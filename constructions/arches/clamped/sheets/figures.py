"""What the sheets of an arch with fixed springings share."""

from collections.abc import Sequence

from constructions.arches.clamped import wording
from constructions.arches.clamped.clamped_arch import ClampedArch
from constructions.arches.shared.sheets.figures import ArchFigures
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.sheets import Figure, PoleDistance, Scale, Sheet
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.elastic_weights import DisplacementLine, Vector
from graphic_statics.primitives.parallel_forces import draw_pole, draw_rays, draw_sides
from graphic_statics.sheets.sheet_making import Book


class ClampedSheets(ArchFigures):
    signs = wording.SIGNS
    book = Book("Burgdorfer", 1924, "Abb.")

    def __init__(self, clamped: ClampedArch) -> None:
        super().__init__(clamped.loaded)
        self.clamped = clamped
        self.loaded = clamped.loaded
        self.lines = clamped.lines
        self.axes = clamped.lines.axes
        self.origin_name = "G" if self.form.is_hinged else "O"
        self.origin = wording.HINGE if self.form.is_hinged else wording.ELASTIC_CENTRE

    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        """His figures are redrawn only if the arch is one-hinged, as his is."""
        return super().credited(sheet, credit if self.form.is_hinged else "")

    def name_origin(self, figure: Figure) -> None:
        self.c.mark_point(figure, Role.RESULT, self.axes.origin, self.origin_name, phrase=self.origin.phrase)

    def draw_axis(self, figure: Figure, role: Role, direction: Point, label: str, phrase: str) -> None:
        """Through the origin."""
        c, origin = self.c, self.axes.origin
        onward = c.lay_off(origin, c.constant(self.arch.span), direction)
        c.mark(figure, Shape.ENDLESS, role, origin, onward, label=label, phrase=phrase)

    def draw_conjugate_axis(self, figure: Figure) -> None:
        self.draw_axis(figure, Role.TRANSFER, self.axes.direction, "$X$", wording.CONJUGATE_AXIS)
        self.name_origin(figure)

    def funicular_figure(self, name: str, title: str, line: DisplacementLine, power: int) -> Figure:
        """For a line whose weights have some power of the length."""
        gives = Scale(f"{name} ordinate", "$E$·$δ$:", self.power(power + 1))
        size = size_of(map(self.c.value, line.ordinates.at_joints), 0.0)
        figure = self.diagram(name, title, self.lengths, size)
        figure.pole = PoleDistance(line.distance, gives, f"{name} weight")
        return self.c.figure(figure)

    def weights_polygon(self, name: str, title: str, scale: str, power: int) -> Figure:
        return self.polygon(name, title, Scale(scale, _("weights"), self.power(power)))

    def draw_funicular(self, figure: Figure, polygon: Figure, line: DisplacementLine, symbol: str) -> None:
        """Both branches, each from its springing."""
        c, arch = self.c, self.arch
        left, right = line.chains
        is_horizontal = line.direction.along == c.right
        for chain, label, numbers in (
            (left, symbol, range(arch.cut + 2)),
            (right, "", range(arch.count + 3, arch.cut + 1, -1)),
        ):
            draw_rays(c, polygon, chain, label, numbers)
            draw_sides(c, figure, chain, numbers, actions=is_horizontal)
        draw_pole(c, polygon, left, f"pole of {polygon.name}")
        base = c.perpendicular(line.direction.line, line.base)
        feet = [c.meet(base, c.parallel(line.direction.line, joint)) for joint in arch.joints]
        ends = min(feet, key=c.position), max(feet, key=c.position)
        c.draw(figure, Role.AXIS, *ends, label=symbol if is_horizontal else "", phrase=_("the base line"))

    def name_ordinate(
        self, figure: Figure, ends: tuple[Point, Point], names: tuple[str, str], term: Term
    ) -> tuple[str, str]:
        """Its foot and its tip, for a reading."""
        phrases = _("the foot of the ordinate for {value}"), _("the tip of the ordinate for {value}")
        for point, name, phrase, role in zip(ends, names, phrases, (Role.AXIS, Role.RESULT), strict=True):
            self.c.mark_point(figure, role, point, name, "", phrase=phrase.format(value=term.phrase))
        return names

    def name_ends(self, figure: Figure, ends: Sequence[Point], name: str, term: Term) -> tuple[str, str]:
        """Those of an intercept, for a reading."""
        phrase = _("an end of the intercept for {value}").format(value=term.phrase)
        start, end = (
            self.c.mark_point(figure, Role.RESULT, point, f"{name}{number}", "", phrase=phrase)
            for number, point in enumerate(ends)
        )
        return start, end

    def measured(self, figure: Figure, role: Role = Role.DIAGRAM) -> list[Vector]:
        """For a check: the ordinates at both ends of each piece of a plotted line, as they were drawn."""
        c, found = self.c, []
        for mark in figure.marks:
            if mark.shape is Shape.CURVE and mark.role is role:
                tips = Point(mark.points[0]), Point(mark.points[-1])
                start, end = (
                    c.rise(tip, c.origin) if figure.positive_down else c.rise(c.origin, tip) for tip in tips
                )
                found.append((start, end))
        return found
