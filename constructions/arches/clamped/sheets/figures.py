"""What the sheets of an arch with fixed springings share."""

from functools import cached_property

from constructions.arches.clamped.results import ClampedArch
from constructions.arches.clamped.three_hinged import ThreeHinged, three_hinged
from constructions.arches.clamped.thrust_line import ClampedLoadCase
from constructions.arches.shared.sheets.figures import ArchFigures
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.sheets import Figure, PoleDistance, Scale, Sheet
from graphic_statics.primitives.elastic_weights import DisplacementLine, Halves
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.primitives.parallel_forces import draw_pole, draw_rays, draw_sides
from graphic_statics.sheets.sheet_making import Book

SIGNS = (
    "$x$ runs right and $y$ up. $X$ is a thrust, and $Y$ lifts the left half. $M$ is positive with tension "
    "underneath. Loads and deflections are positive downward, $T$ to the right, couples counter-clockwise."
)


class ArchSheets(ArchFigures):
    signs = SIGNS

    state: ClampedLoadCase

    def __init__(self, solved: ClampedArch) -> None:
        super().__init__(solved.state)
        self.solved, self.axes = solved, solved.axes
        self.origin_name = "G" if self.form.is_hinged else "O"

    @cached_property
    def three_hinged(self) -> ThreeHinged | None:
        return three_hinged(self.state)

    def name_origin(self, figure: Figure) -> None:
        self.c.mark_point(figure, Role.RESULT, self.axes.origin, self.origin_name)

    def draw_conjugate_axis(self, figure: Figure) -> None:
        c, origin = self.c, self.axes.origin
        c.mark(
            figure,
            Shape.ENDLESS,
            Role.TRANSFER,
            origin,
            c.lay_off(origin, c.constant(self.arch.span), self.axes.direction),
            label="$X$",
        )
        self.name_origin(figure)

    def line_of(self, halves: Halves) -> InfluenceLine:
        xs, cut = self.arch.xs, self.arch.cut
        return InfluenceLine(self.c, [*xs[: cut + 1], *xs[cut:]], [*halves.left, *halves.right])

    def funicular_figures(
        self, name: str, title: str, line: DisplacementLine, power: int
    ) -> tuple[Figure, Figure]:
        """The figure and force polygon for a line whose weights have some power of the length."""
        c, gives = self.c, Scale(f"{name} ordinate", "$E$·$δ$:", self.power(power + 1))
        weights = Scale(f"{name} weight", "weights", self.power(power))
        size = size_of(map(c.value, line.ordinates.at_joints), 0.0)
        pole = PoleDistance(line.distance, gives, weights.name)
        figure = c.figure(Figure(name, title, self.length, self.length, 1.0, size, True, pole))
        return figure, c.figure(Figure(f"{name} polygon", f"Weights of the {name}", weights, weights))

    def draw_displacement_line(self, figure: Figure, polygon: Figure, line: DisplacementLine) -> None:
        c, arch, is_vertical = self.c, self.arch, line.direction.along == self.c.down
        left, right = line.chains
        for chain, numbers in ((left, range(arch.cut + 2)), (right, range(arch.count + 3, arch.cut + 1, -1))):
            draw_rays(c, polygon, chain, "$W$" * (chain is left), numbers)
            draw_sides(c, figure, chain, numbers, actions=not is_vertical)
        draw_pole(c, polygon, left, f"pole of {polygon.name}")
        base = c.perpendicular(line.direction.line, line.base)
        feet = sorted(
            (c.meet(base, c.parallel(line.direction.line, joint)) for joint in arch.joints), key=c.position
        )
        c.draw(figure, Role.AXIS, feet[0], feet[-1])

    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        """His figures are redrawn only if the arch is one-hinged, as his is."""
        return Book("Burgdorfer", 1924, "Abb.").credited(sheet, credit if self.form.is_hinged else "")
