"""The sheet that finds the U verticals of spans whose stiffness varies."""

from msgspec import Struct

from constructions.beams.continuous import wording
from constructions.beams.continuous.sheets.closing_figure import FOOT_OF_VERTICAL, ClosingSheet
from constructions.beams.continuous.spans import End, HungWeights, Spans
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term, lettered
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.parallel_forces import draw_chain, draw_outer_sides

_KEY = {
    Role.DIAGRAM: _("for the left end"),
    Role.CALCULATED: _("for the right end; weights"),
    Role.RAY: _("rays, outer sides"),
    Role.FUNICULAR: _("funiculars"),
}


class _Look(Struct):
    """How the left or the right ends are shown."""

    role: Role
    funiculars: Figure


def weights_sheets(spans: Spans, forces: ForcesSheet, laid_off_in: Figure | None = None) -> list[Sheet]:
    """`laid_off_in` is the figure that the weights are carried to."""
    if not any(end.hung for end in spans.ends):
        return []
    maker = _WeightsSheet(spans, forces)
    sheet = maker.draw()
    if laid_off_in:
        for polygon in maker.polygons:
            spans.c.carry(polygon, laid_off_in)
    return [sheet]


class _WeightsSheet(ClosingSheet):
    signs = ""

    def __init__(self, spans: Spans, forces: ForcesSheet) -> None:
        super().__init__(spans, forces)
        self.varying = [span for span in spans if span.left.hung]
        self.weight = self.quantity((span.left.weight for span in self.varying), self.weights.unit)
        scale = Scale("flexibility", _("ordinates"), f"{self.weights.unit}²")
        title = _("Moments of 1 at each end, over $EI$")
        self.areas = self.figure_with_axis(
            "unit moments", title, scale, 1.0, 1 / self.beam.stiffness.greatest
        )
        self.curvatures = Diagram(self.c, self.areas, "f", Term("$M$/$EI$", _("the curvature")))
        left = self.site("left funiculars", _("Funiculars of the weights, for the left ends"))
        right = self.site("right funiculars", _("Funiculars of the weights, for the right ends"))
        self.looks = _Look(Role.DIAGRAM, left), _Look(Role.CALCULATED, right)
        self.polygons: list[Figure] = []

    def draw(self) -> Sheet:
        c, rows, maxwell = self.c, [], []
        for span in self.varying:
            moments: list[Number] = []
            for end, look in zip(span.ends, self.looks, strict=True):
                assert end.hung
                with c.stage(wording.UNIT_MOMENTS):
                    self._draw_curvatures(end, end.hung, look)
                with c.stage(wording.WEIGHTS_FUNICULAR), c.over(*self.beam.middle(span.bay.fields)):
                    self._draw_funicular(end, end.hung, look)
                lever = c.distance(end.foot, end.u_foot)
                moments.append(c.scaled(end.weight, lever, over=span.length))
                cells = [
                    lettered(end.name("U")),
                    self.forces_sheet.abscissa.plain(lever),
                    self.weight.plain(end.weight),
                ]
                rows.append(Row(cells, self.middle(span)))
            maxwell.append((moments[0], moments[1]))
        heads = [
            _("from its support, {unit}").format(unit=self.units.length),
            _("weight, {unit}").format(unit=self.weight.unit),
        ]
        return self.under_beam(
            "weights",
            _("The U verticals, from elastic weights"),
            "",
            [self.areas, *(look.funiculars for look in self.looks)],
            beside=self.polygons,
            tables=[Table(_("Read off"), ["", *heads], rows)],
            checks=[checks.agree(c, wording.MAXWELL, maxwell, self.weight)],
            key=dict(_KEY),
        )

    def _draw_curvatures(self, end: End, hung: HungWeights, look: _Look) -> None:
        phrase = _("the curvatures from a moment of 1 at {support}").format(
            support=wording.support(end.node.number)
        )
        self.curvatures.plot([strip.piece for strip in hung.strips], look.role, hatched=False, phrase=phrase)

    def _draw_funicular(self, end: End, hung: HungWeights, look: _Look) -> None:
        c, chain, name = self.c, hung.chain, end.name("U")
        weight = wording.elastic_weight(end.name("w"))
        polygon = self.polygon(f"weights for {name}", _("Polygons of weights"), self.weights)
        self.polygons.append(polygon)
        draw_chain(c, look.funiculars, polygon, chain, weight.label, actions=False)
        draw_outer_sides(c, look.funiculars, chain, [hung.crossing])
        phrase = _("the point where the outer sides meet, on {label}")
        self.dot(look.funiculars, Role.RESULT, hung.crossing, f"{name} crossing", phrase, lettered(name))
        c.mark(self.areas, Shape.TIE, Role.PROJECTION, end.u_foot)
        self.letter(self.areas, Role.RESULT, end.u_foot, name, FOOT_OF_VERTICAL)
        first = self.dot(
            polygon,
            Role.CALCULATED,
            chain.corners[0],
            f"{name} start",
            _("the start of {label}"),
            weight.label,
        )
        last = self.dot(
            polygon, Role.CALCULATED, chain.corners[-1], f"{name} end", _("the end of {label}"), weight.label
        )
        c.read(polygon, f"weight at {name}", (first, last), end.weight, self.weight, weight)
