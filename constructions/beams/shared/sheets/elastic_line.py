"""The sheet with a beam's elastic line."""

from itertools import pairwise

from constructions.beams.shared import wording
from constructions.beams.shared.elastic_line import ElasticLine, Part
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, spell
from graphic_statics.drafting.sheets import Figure, PoleDistance, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import indexed
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.primitives.funicular_curve import Arc, draw_funicular
from graphic_statics.primitives.moment_area import Strip
from graphic_statics.sheets.sheet_making import SheetMaker

_KEY = {
    Role.LOAD: _("loads"),
    Role.CALCULATED: _("elastic weights $G$"),
    Role.RAY: _("rays and sides"),
    Role.FUNICULAR: _("funicular"),
    Role.RESULT: _("closing line, elastic line"),
}


class ElasticSheet(SheetMaker):
    signs = wording.SIGNS

    def __init__(self, forces: ForcesSheet, elastic: ElasticLine) -> None:
        super().__init__(forces.c, forces.units)
        self.beam, self.forces_sheet, self.elastic = forces.beam, forces, elastic
        self.parts = [elastic.part(number) for number in range(len(elastic.stretches))]
        self.strips = [strip for part in self.parts for strip in part.strips]
        self.weight = self.quantity((strip.area for strip in self.strips), "rad", elastic.slope_size)
        self.pieces = [
            Piece(strip.piece.start, strip.piece.end, [elastic.deflection_of(part, p) for p in arc.controls])
            for part in self.parts
            for strip, arc in zip(part.strips, part.arcs, strict=True)
            if strip.piece.start != strip.piece.end
        ]
        usual = elastic.slope_size * self.beam.length / len(self.parts)
        size = self.quantity((y for piece in self.pieces for y in piece.ordinates), otherwise=usual).size
        scale = Scale("deflection", _("deflections"), *self.units.fine_length)
        self.deflection = Quantity(scale.unit, size, scale.factor)
        title = _("Second funicular and closing line")
        self.funicular = self.diagram("second funicular", title, self.lengths, size, True, 1.3)
        is_free = "elastic pole.distance" not in self.c.chosen
        self.funicular.pole = PoleDistance(elastic.distance, scale, "weight", is_free)
        self.deflections = self.diagram("deflections", _("Elastic line"), scale, size, True, 0.8)
        self.polygons: list[Figure] = []
        self.weight_rows: list[Row] = []

    def draw(self) -> Sheet:
        c, forces = self.c, self.forces_sheet
        with c.stage(wording.WEIGHTS):
            curvature = self._draw_strips()
        first_ray = 1
        for number, part in enumerate(self.parts, 1):
            with c.over(*self.beam.middle(part.fields)):
                with c.stage(wording.SECOND_FUNICULAR):
                    first_ray = self._draw_part(number, part, first_ray)
                with c.stage(self.elastic.closing_stage):
                    self._draw_closing(part)
        with c.stage(wording.DEFLECTIONS):
            deflections = self._draw_deflections()
        heads = ["", _("at $x$, {unit}").format(unit=self.units.length), _("area, rad")]
        weights = Table(_("Elastic weights"), heads, self.weight_rows)
        sheet = self.sheet(
            "elastic line",
            _("Elastic line"),
            _("The moment area as a load, after Mohr (1868)"),
            [forces.structure, curvature, self.funicular, self.deflections],
            self.polygons,
            breaks=forces.breaks,
            tables=[deflections, self._stiffness_table(), self._haunch_table(), weights],
            checks=[self._intercept_check() if self.elastic.is_determinate else self._slope_check()],
            key=dict(_KEY),
        )
        if readings := forces.readings_in(self.deflections):
            c.exercise(
                "elastic-line",
                sheet,
                wording.TASK_ELASTIC_LINE,
                given=[wording.WEIGHTS],
                draw=[wording.SECOND_FUNICULAR, self.elastic.closing_stage, wording.DEFLECTIONS],
                find=readings,
                free=[Freedom.POLE, Freedom.START, Freedom.SENSE],
            )
        return sheet

    def _draw_strips(self) -> Figure:
        c = self.c
        pieces = [strip.piece for strip in self.strips if strip.piece.start != strip.piece.end]
        ordinates = (each for piece in pieces for each in piece.ordinates)
        size = self.quantity(ordinates, otherwise=self.elastic.curvature_size).size
        scale = Scale("curvature", _("curvatures"), f"rad/{self.units.length}")
        figure = self.diagram("curvature", _("Curvature $M$/$EI$, in strips"), scale, size, True, 0.8)
        Diagram(c, figure, "k", wording.CURVATURE).plot(pieces)
        for before, after in pairwise(pieces):
            foot = c.point(after.start, c.zero)
            tip = c.lay_off(foot, before.ordinates[-1], c.down)
            c.draw(figure, Role.AXIS, foot, tip, phrase=_("the cut between two strips"))
        return figure

    def _draw_part(self, number: int, part: Part, first_ray: int) -> int:
        """Gives the number of the next ray."""
        c = self.c
        scale = Scale("weight", _("weights"), "rad")
        polygon = self.polygon(f"weights {number}", _("Polygons of weights"), scale, self.weight.size / 4)
        self.polygons.append(polygon)
        for strip, arc in zip(part.strips, part.arcs, strict=True):
            if abs(c.value(strip.area)) > NEGLIGIBLE * self.weight.size:
                self._draw_weight(polygon, strip, arc)
        pole = wording.pole(number, len(self.parts))
        c.mark_point(polygon, Role.RAY, part.pole, f"elastic_pole{number}", pole.label, phrase=pole.phrase)
        distance = f"$h$ = {Quantity().plain(self.elastic.distance)}"
        c.mark(polygon, Shape.SPAN, Role.AXIS, c.origin, part.pole, label=distance)
        return draw_funicular(c, (self.funicular, polygon), part.pole, part.arcs, first_ray)

    def _draw_weight(self, polygon: Figure, strip: Strip, arc: Arc) -> None:
        c = self.c
        label = indexed("G", len(self.weight_rows) + 1)
        phrase = _("the elastic weight {symbol}").format(symbol=label)
        cells = [label, self.forces_sheet.abscissa.plain(strip.centroid), self.weight.plain(strip.area)]
        self.weight_rows.append(Row(cells, c.value(strip.centroid)))
        c.mark(polygon, Shape.ARROW, Role.CALCULATED, *arc.corners, label=label, optional=True, phrase=phrase)
        c.mark(
            self.funicular,
            Shape.PULL,
            Role.CALCULATED,
            arc.polygon[1],
            label=label,
            numbers=(c.zero, c.calculate("-G", G=strip.area)),
            optional=True,
            phrase=phrase,
        )

    def _draw_closing(self, part: Part) -> None:
        c, elastic, figure = self.c, self.elastic, self.funicular
        ends = [elastic.on_closing(part, p) for p in (part.arcs[0].polygon[0], part.arcs[-1].polygon[-1])]
        c.draw(figure, Role.RESULT, *ends, phrase=_("the closing line"))
        for node in elastic.supports_of(part):
            on_curve = part.arc_at(node.index)[0]
            on_closing = part.held[node.number]
            sinking = _("the sinking of {support}").format(support=wording.support(node.number))
            c.draw(figure, Role.RESULT_GUIDE, on_curve, on_closing, phrase=sinking)
            name = f"e{node.number}" if node.index > part.fields.start else f"e'{node.number}"
            term = wording.on_closing_line(node.number)
            c.mark_point(figure, Role.RESULT, on_closing, name, "", phrase=term.phrase)
            c.call(figure, on_closing, term)

    def _draw_deflections(self) -> Table:
        c, beam, forces, pieces = self.c, self.beam, self.forces_sheet, self.pieces
        c.carry(self.funicular, self.deflections)
        diagram = Diagram(c, self.deflections, "d", wording.DEFLECTION)
        diagram.plot(pieces, Role.RESULT, hatched=False, phrase=_("the elastic line"))
        found = [(_("extreme"), x, value) for x, value in diagram.letter_extremes(pieces)]
        for node, value in (
            (beam.nodes[0], pieces[0].ordinates[0]),
            (beam.nodes[-1], pieces[-1].ordinates[-1]),
        ):
            if node.bearing is None:
                found.append((_("tip"), node.station.x, value))
                diagram.read(f"deflection of tip {node.number}", node.station.x, value)
        for index, (x, value) in enumerate(zip(beam.sections, forces.results.deflections, strict=True)):
            found.append((_("section"), x, value))
            if forces.shown_sections:
                diagram.read(f"sections.deflection[{index}]", x, value, optional=True)
        diagram.letter_corners(pieces, kinks={node.station.x for node in beam.supports})
        rows = [
            Row([kind, forces.abscissa.plain(x), self.deflection.plain(value)], c.value(x))
            for kind, x, value in sorted(found, key=lambda each: c.value(each[1]))
        ]
        heads = ["", forces.heading("x", forces.abscissa), forces.heading("δ", self.deflection)]
        return Table(_("Deflections"), heads, rows)

    def _stiffness_table(self) -> Table:
        of_field, plain = self.beam.stiffness.of_field, Quantity().plain
        if len(set(map(self.c.value, of_field))) == 1:
            rows = [Row([_("all"), plain(of_field[0])])]
        else:
            rows = [
                Row(
                    [str(right.number), plain(of_field[left.index])], (left.station.at + right.station.at) / 2
                )
                for left, right in pairwise(self.beam.nodes)
            ]
        return Table(_("Stiffness"), [_("span"), f"$EI$, {self.units.moment}²"], rows)

    def _haunch_table(self) -> Table:
        rows = []
        for haunch in self.beam.problem.haunches:
            first, last = map(spell, haunch.at_ends)
            stiffness = first if first == last else _("{start} to {end}").format(start=first, end=last)
            rows.append(
                Row([spell(haunch.start), spell(haunch.end), stiffness], (haunch.start + haunch.end) / 2)
            )
        return Table(_("Haunches"), [_("from"), _("to"), f"$EI$, {self.units.moment}²"], rows)

    def _intercept_check(self) -> Check:
        c = self.c
        part = max(self.parts, key=lambda each: len(each.strips))
        x = part.strips[-1].piece.end
        intercept = c.rise(c.meet(part.arcs[0].sides[0], c.vertical(x)), part.arcs[-1].polygon[-1])
        moments = [c.calculate("G * (x - at)", G=each.area, x=x, at=each.centroid) for each in part.strips]
        pair = c.scaled(intercept, self.elastic.distance), c.total(moments)
        text = wording.INTERCEPT.format(place=self.forces_sheet.abscissa.with_unit(x))
        return checks.agree(c, text, [pair], self.deflection)

    def _slope_check(self) -> Check:
        """A slope is what the parallels to the tangent and to the closing line cut from the weights."""
        c, elastic = self.c, self.elastic
        slopes: dict[int, list[Number]] = {}
        for part in self.parts:
            assert part.closing is not None
            for node in elastic.supports_of(part):
                lines = part.arc_at(node.index)[1], part.closing
                cuts = [c.meet(c.parallel(line, part.pole), c.y_axis) for line in lines]
                slopes.setdefault(node.number, []).append(c.rise(*cuts))
        pairs = []
        for node in self.beam.supports:
            found = slopes[node.number]
            if len(found) == 2 and node.index not in self.beam.hinges:
                pairs.append((found[0], found[1]))
            if node.turning is not None:
                couple = elastic.closed.restraining_couple(node)
                pairs.append((found[0], c.calculate("-C * turning", C=couple, turning=node.turning)))
        return checks.agree(c, wording.SLOPES_AGREE, pairs, self.weight)
