"""The sheet with a beam's elastic line."""

from itertools import pairwise

from constructions.beams.shared.elastic_line import CLOSING, FUNICULAR, WEIGHTS, ElasticLine, Part
from constructions.beams.shared.sheets.forces import SIGNS, ForcesSheet
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, size_of, spell
from graphic_statics.drafting.sheets import Figure, PoleDistance, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import indexed
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.primitives.funicular_curve import draw_funicular

DEFLECTIONS = Stage(
    "The ordinates between closing line and curve, times $h$, are the deflections. Lay them off."
)


class ElasticSheet:
    def __init__(self, forces: ForcesSheet, elastic: ElasticLine) -> None:
        c, beam, length = forces.c, forces.beam, forces.length
        self.c, self.beam, self.forces, self.elastic = c, beam, forces, elastic
        self.parts = [elastic.part(number) for number in range(len(elastic.stretches))]
        self.strips = [strip for part in self.parts for strip in part.strips]
        self.weight = Quantity(
            size=size_of((c.value(strip.area) for strip in self.strips), elastic.slope_size)
        )
        with c.stage(DEFLECTIONS):
            self.pieces = [
                Piece(
                    strip.piece.start, strip.piece.end, [elastic.deflection_of(part, p) for p in arc.controls]
                )
                for part in self.parts
                for strip, arc in zip(part.strips, part.arcs, strict=True)
                if strip.piece.start != strip.piece.end
            ]
        ordinates = (c.value(ordinate) for piece in self.pieces for ordinate in piece.ordinates)
        size = size_of(ordinates, elastic.slope_size * beam.length / len(self.parts))
        scale = Scale("deflection", "deflections", *beam.units.fine_length)
        pole = PoleDistance(elastic.distance, scale, "weight")
        title = "Second funicular and closing line"
        self.funicular = c.figure(Figure("second funicular", title, length, length, 1.3, size, True, pole))
        self.deflections = c.figure(Figure("deflections", "Elastic line", length, scale, 0.8, size, True))
        self.polygons: list[Figure] = []
        self.weight_rows: list[Row] = []

    def draw(self) -> Sheet:
        c, forces = self.c, self.forces
        with c.stage(WEIGHTS):
            self._draw_weights()
        number = 1
        for count, part in enumerate(self.parts, 1):
            with c.over(*self.beam.middle(part.fields)):
                with c.stage(FUNICULAR):
                    number = self._draw_part(count, part, number)
                with c.stage(CLOSING):
                    self._draw_closing(part)
        with c.stage(DEFLECTIONS):
            deflections = self._draw_deflections()
        heads = ["", f"at $x$, {forces.length.unit}", "area, rad"]
        return Sheet(
            name="elastic line",
            title="Elastic line",
            source="The moment area as a load, after Mohr (1868)",
            stacked=[forces.structure.name, "curvature", self.funicular.name, self.deflections.name],
            beside=[polygon.name for polygon in self.polygons],
            breaks=forces.breaks,
            tables=[
                deflections,
                self._stiffness_table(),
                self._haunch_table(),
                Table("Elastic weights (calculated)", heads, self.weight_rows),
            ],
            checks=[self._intercept_check() if self.elastic.is_determinate else self._slope_check()],
            key={
                Role.LOAD: "loads",
                Role.CALCULATED: "elastic weights $G$",
                Role.RAY: "rays and sides",
                Role.FUNICULAR: "funicular",
                Role.RESULT: "closing line, elastic line",
            },
            signs=SIGNS,
        )

    def _draw_weights(self) -> None:
        c, pieces = self.c, [strip.piece for strip in self.strips if strip.piece.start != strip.piece.end]
        size = size_of((c.value(k) for piece in pieces for k in piece.ordinates), self.elastic.curvature_size)
        scale = Scale("curvature", "curvatures", f"rad/{self.forces.length.unit}")
        figure = c.figure(
            Figure("curvature", "Curvature $M$/$EI$, in strips", self.forces.length, scale, 0.8, size, True)
        )
        Diagram(c, figure, "k").plot(pieces)
        for before, after in pairwise(pieces):
            foot = c.point(after.start, c.zero)
            c.draw(figure, Role.AXIS, foot, c.lay_off(foot, before.ordinates[-1], c.down))

    def _draw_part(self, count: int, part: Part, first_number: int) -> int:
        c, weights = self.c, Scale("weight", "weights", "rad")
        polygon = c.figure(
            Figure(f"weights {count}", "Polygons of weights", weights, weights, size=self.weight.size / 4)
        )
        self.polygons.append(polygon)
        for strip, arc in zip(part.strips, part.arcs, strict=True):
            if abs(c.value(strip.area)) > NEGLIGIBLE * self.weight.size:
                label, upward = indexed("G", len(self.weight_rows) + 1), c.calculate("-G", G=strip.area)
                cells = [label, self.forces.abscissa.plain(strip.centroid), self.weight.plain(strip.area)]
                self.weight_rows.append(Row(cells, c.value(strip.centroid)))
                c.mark(polygon, Shape.ARROW, Role.CALCULATED, *arc.corners, label=label, optional=True)
                numbers = c.zero, upward
                c.mark(
                    self.funicular,
                    Shape.PULL,
                    Role.CALCULATED,
                    arc.polygon[1],
                    label=label,
                    numbers=numbers,
                    optional=True,
                )
        c.mark_point(
            polygon, Role.RAY, part.pole, f"elastic_pole{count}", indexed("Ω", count, len(self.parts))
        )
        label = f"$h$ = {Quantity().plain(self.elastic.distance)}"
        c.mark(polygon, Shape.SPAN, Role.AXIS, c.origin, part.pole, label=label)
        return draw_funicular(c, (self.funicular, polygon), part.pole, part.arcs, first_number)

    def _draw_closing(self, part: Part) -> None:
        c, elastic = self.c, self.elastic
        ends = [elastic.on_closing(part, p) for p in (part.arcs[0].polygon[0], part.arcs[-1].polygon[-1])]
        c.draw(self.funicular, Role.RESULT, *ends)
        for node in elastic.supports_of(part):
            on_curve = part.arc_at(node.index)[0]
            on_closing = elastic.on_closing(part, on_curve)
            c.draw(self.funicular, Role.RESULT_GUIDE, on_curve, on_closing)
            name = f"e{node.number}" if node.index > part.fields.start else f"e'{node.number}"
            c.mark_point(self.funicular, Role.RESULT, on_closing, name, label="")

    def _draw_deflections(self) -> Table:
        c, beam, forces = self.c, self.beam, self.forces
        diagram = Diagram(c, self.deflections, "d")
        diagram.plot(self.pieces, Role.RESULT, hatched=False)
        found = [("extreme", x, value) for x, value in diagram.letter_extremes(self.pieces)]
        for node, value in (
            (beam.nodes[0], self.pieces[0].ordinates[0]),
            (beam.nodes[-1], self.pieces[-1].ordinates[-1]),
        ):
            if node.bearing is None:
                found.append(("tip", node.station.x, value))
                diagram.read(f"deflection of tip {node.number}", node.station.x, value)
        for number, (x, value) in enumerate(zip(beam.sections, forces.solved.deflections, strict=True)):
            found.append(("section", x, value))
            if forces.shown_sections:
                diagram.read(f"sections.deflection[{number}]", x, value, optional=True)
        diagram.letter_corners(self.pieces, kinks={node.station.x for node in beam.supports})
        rows = [
            Row([kind, forces.abscissa.plain(x), diagram.quantity.plain(v)], c.value(x))
            for kind, x, v in found
        ]
        heads = ["", f"$x$, {forces.length.unit}", f"$δ$, {diagram.quantity.unit}"]
        return Table("Deflections", heads, sorted(rows, key=lambda row: row.at or 0.0))

    def _stiffness_table(self) -> Table:
        beam, units = self.beam, self.beam.units
        heads = ["span", f"$EI$, {units.moment}²"]
        if len({self.c.value(each) for each in beam.stiffness.of_field}) == 1:
            return Table("Stiffness", heads, [Row(["all", Quantity().plain(beam.stiffness.of_field[0])])])
        rows = [
            Row(
                [str(right.number), Quantity().plain(beam.stiffness.of_field[left.index])],
                (left.station.at + right.station.at) / 2,
            )
            for left, right in pairwise(beam.nodes)
        ]
        return Table("Stiffness", heads, rows)

    def _haunch_table(self) -> Table:
        rows = [
            Row(
                [*map(spell, (each.start, each.end)), " to ".join(map(spell, dict.fromkeys(each.at_ends)))],
                (each.start + each.end) / 2,
            )
            for each in self.beam.problem.haunches
        ]
        return Table("Haunches", ["from", "to", f"$EI$, {self.beam.units.moment}²"], rows)

    def _intercept_check(self) -> str:
        c, elastic = self.c, self.elastic
        part = max(self.parts, key=lambda each: len(each.strips))
        end, x = part.arcs[-1].polygon[-1], part.strips[-1].piece.end
        drawn = c.calculate(
            "h * y", h=elastic.distance, y=c.rise(c.meet(part.arcs[0].sides[0], c.vertical(x)), end)
        )
        moment = c.total([c.calculate("G * (x - at)", G=s.area, x=x, at=s.centroid) for s in part.strips])
        scale = self.deflections.y
        quantity = Quantity(scale.unit, self.deflections.size, scale.factor)
        return (
            f"At $x$ = {self.forces.abscissa.with_unit(x)} two sides cut off {quantity.with_unit(drawn)}; "
            f"the moment of the weights between them is {quantity.with_unit(moment)}."
        )

    def _slope_check(self) -> str:
        c, elastic = self.c, self.elastic
        slopes: dict[int, list[Number]] = {}
        for part in self.parts:
            assert part.closing is not None
            for node in elastic.supports_of(part):
                cuts = [
                    c.meet(c.parallel(line, part.pole), c.y_axis)
                    for line in (part.arc_at(node.index)[1], part.closing)
                ]
                slopes.setdefault(node.number, []).append(c.rise(*cuts))
        misfits: list[Number] = []
        for node in self.beam.supports:
            found = slopes[node.number]
            if len(found) == 2 and node.index not in self.beam.hinges:
                misfits.append(c.calculate("left - right", left=found[0], right=found[1]))
            if node.turning is not None:
                couple = elastic.closed.restraining_couple(node)
                misfits.append(
                    c.calculate("slope + C * turning", slope=found[0], C=couple, turning=node.turning)
                )
        worst = Quantity("rad", self.weight.size).with_unit(c.largest_size(misfits))
        return (
            "Each span is drawn on its own, yet the slopes must agree across each support, and with the "
            "turn of "
            f"one that holds rotation. The largest misfit is {worst}."
        )
