"""The sheets with a beam's influence lines."""

from bisect import bisect_left
from itertools import pairwise

from constructions.beams.shared.effects import Effect
from constructions.beams.shared.influence import UnitLoadCase
from constructions.beams.shared.live_loads import LiveLoads
from constructions.beams.shared.sheets.forces import SIGNS, ForcesSheet
from constructions.beams.shared.sheets.structure import draw_bare_beam
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import indexed
from graphic_statics.live_loads.axles import Stand
from graphic_statics.primitives.diagram import Diagram, Piece, lay_off_piece
from graphic_statics.primitives.funicular_curve import point_on_curve

_ONE_PLACE = Stage(
    "Stand a load of 1 anywhere, and draw its simple-beam moments and the closing line as for any load. On a "
    "continuous beam that passes through the points $J$ and $K$, which beside the loaded span may lie on "
    "the axis."
)
_EVERY_PLACE = Stage(
    "Read the effect off, and lay it off under the load. The same steps, repeated for every place of the "
    "load, "
    "give the influence line. Its sign changes at the divides $E$."
)
_TRAIN = Stage(
    "Stand the train where its axles times their ordinates give the effect that is largest in size.",
)
_LINES_PER_SHEET = 3


class InfluenceSheets:
    def __init__(self, live: LiveLoads, forces: ForcesSheet) -> None:
        self.c, self.live, self.forces, self.beam, self.units = (
            forces.c,
            live,
            forces,
            forces.beam,
            forces.beam.units,
        )

    def draw(self) -> list[Sheet]:
        effects = self.live.shown.effects
        self.structure = draw_bare_beam(self.forces, self.beam)
        first, beam = effects[0], self.beam
        at = beam.nodes[int(first.at)].station.at if first.kind == "reaction" else first.at
        start, end = next(
            (each for bay in beam.bays if (each := beam.reach(bay.fields))[1] > at),
            beam.reach(beam.bays[-1].fields),
        )
        self.position = start + (end - start) * (0.62 if at - start < 0.55 * (end - start) else 0.33)
        with self.c.again("unit load, "), self.c.stage(_ONE_PLACE):
            self.case = UnitLoadCase(self.c, beam, self.live.method, effects, self.position)
            self.closing = self._draw_unit_load()
        return [
            self._lines_sheet(range(n, min(n + _LINES_PER_SHEET, len(effects))))
            for n in range(0, len(effects), _LINES_PER_SHEET)
        ]

    def _draw_unit_load(self) -> Figure:
        c, closed, beam = self.c, self.case.closed, self.case.beam
        funicular, scale = closed.funicular, Scale("unit moment", "moments", self.units.length)
        points = closed.closure.fixed_points()
        with c.stage(_ONE_PLACE):
            figure = c.figure(
                Figure("unit load", "Closing line for a load of 1", self.forces.length, scale, 1.0, 0.0, True)
            )
            c.draw(figure, Role.AXIS, *(c.point(beam.stations[end].x, c.zero) for end in (0, -1)))
            place = c.point(c.constant(self.position), c.zero)
            c.mark(figure, Shape.PULL, Role.CALCULATED, place, label="1", numbers=(c.zero, c.constant(-1)))
            c.mark(figure, Shape.TIE, Role.PROJECTION, place)
            for bay, side in zip(beam.bays, closed.sides, strict=True):
                ends = ((bay.left, side.left), (bay.right, side.right))
                c.draw(
                    figure,
                    Role.RESULT,
                    *(
                        c.point(n.station.x, funicular.moment(funicular.point_at(n.index), p))
                        for n, p in ends
                    ),
                )
                if bay.left.station.at < self.position < bay.right.station.at:
                    pieces = [funicular.moments_against(funicular.chord(bay), index) for index in bay.fields]
                    xs = [
                        x
                        for piece, index in zip(pieces, bay.fields, strict=True)
                        for x in (piece.start, beam.fields[index].weights[0].x, piece.end)
                    ]
                    moments = [moment for piece in pieces for moment in piece.ordinates]
                    c.draw(
                        figure,
                        Role.FUNICULAR,
                        *(c.lay_off(c.point(x, c.zero), m, c.down) for x, m in zip(xs, moments, strict=True)),
                    )
            for name, point in points:
                figure.remote.append(point)
                c.mark_point(
                    figure, Role.RESULT if name[0] == "J" else Role.CHECK, point, name, optional=True
                )
        return figure

    def _title(self, effect: Effect) -> str:
        if effect.kind == "reaction":
            return f"reaction {indexed('R', int(effect.at))}"
        return (
            f"{'deflection' if effect.kind == 'deflection' else f'${effect.kind}$'} at $x$ = "
            f"{spell(effect.at)}"
        )

    def _units_of(self, effect: Effect) -> tuple[str, str, float]:
        """Those of its line and of its effect, and the factor to them."""
        units = self.units
        if effect.kind == "deflection":
            return f"{units.fine_length[0]}/{units.force}", *units.fine_length
        return (units.length, units.moment, 1.0) if effect.kind == "M" else ("", units.force, 1.0)

    def _lines_sheet(self, indices: range) -> Sheet:
        lines, figures, rows, placed = self.live.shown, [], [], []
        for index in indices:
            effect, worst = lines.effects[index], lines.worst[index]
            figure, drawn, read = self._draw_line(index)
            figures.append(figure)
            _, unit, factor = self._units_of(effect)
            if index == indices[0]:
                quantity = Quantity(figure.y.unit, figure.size, factor)
                check = (
                    f"Under the load of 1, the {self._title(effect)} is {quantity.with_unit(drawn)}; its "
                    f"line has {quantity.with_unit(read)} there."
                )
            size = factor * max(1e-30, *(abs(each.area) for each in worst))
            rows.append(Row([self._title(effect), *(spell(factor * each.area, size) for each in worst)]))
            if self.beam.problem.live:
                size = factor * max(abs(each.total) for each in worst)
                for end, word in enumerate(("max", "min")):
                    cells = [spell(factor * worst[end].uniform, size)]
                    if self.beam.problem.live.train:
                        places = [
                            f"{spell(each.first_axle, self.beam.length)} {'→' if each.heading > 0 else '←'}"
                            for each in worst[end].stands
                        ]
                        cells += [spell(factor * worst[end].train, size), ", ".join(places) or "off"]
                    placed.append(
                        Row(
                            [
                                (
                                    f"{word} "
                                    f"{self._title(effect).partition(' at ')[0].removeprefix('reaction ')}, "
                                    f"{unit}"
                                ),
                                *cells,
                            ]
                        )
                    )
        heads = ["", "pattern", "train", "first axle"][: len(placed[0].cells) if placed else 1]
        return Sheet(
            name="influence lines",
            title="Influence lines",
            source="The closing line, replayed for a moving load",
            stacked=[self.structure.name, self.closing.name, *(figure.name for figure in figures)],
            breaks=self.forces.breaks,
            tables=[
                Table("Areas of the lines (calculated)", ["", "positive", "negative"], rows),
                Table("Live loads (calculated)", heads, placed),
            ],
            checks=[check],
            key={
                Role.FUNICULAR: "simple-beam moments",
                Role.RESULT: "closing line",
                Role.DIAGRAM: "influence lines",
                Role.CALCULATED: "unit load, axles",
            },
            signs=SIGNS,
        )

    def _draw_line(self, index: int) -> tuple[Figure, Number, Number]:
        c, lines = self.c, self.live.shown
        effect, deck, values = lines.effects[index], lines.deck, lines.values[index]
        unit, _, factor = self._units_of(effect)
        size, title = (
            size_of(deck.controls(values).ravel().tolist(), lines.sizes[index]),
            self._title(effect),
        )
        scale = Scale(f"line {index + 1}", "ordinates", unit, factor)
        figure = c.figure(
            Figure(
                scale.name,
                f"Influence line of the {title}".replace("the $", "$"),
                self.forces.length,
                scale,
                1.0,
                size,
                effect.kind in ("M", "deflection"),
            )
        )
        with c.stage(_EVERY_PLACE):
            edges = [c.constant(x) for x in deck.edges.tolist()]
            pieces = [
                Piece(a, b, [c.constant(y) for y in each])
                for (a, b), each in zip(pairwise(edges), deck.controls(values).tolist(), strict=True)
            ]
            diagram = Diagram(c, figure, f"i{index + 1}_")
            diagram.plot(pieces)
            diagram.letter_extremes(pieces)
            diagram.letter_corners(pieces)
            diagram.read(
                f"line {index + 1} under the unit load",
                c.constant(self.position),
                self.case.effects[index],
                optional=True,
            )
            supports = [node.station.at for node in self.beam.supports]
            for number, x in enumerate(deck.divides(values), 1):
                if (
                    min(
                        abs(x - each)
                        for each in (*supports, effect.at if effect.kind == "V" else supports[0])
                    )
                    > 1e-6 * self.beam.length
                ):
                    label = f"$E$: {spell(x, self.beam.length)}"
                    c.mark_point(
                        figure,
                        Role.RESULT,
                        c.point(c.constant(x), c.zero),
                        f"E{index + 1}_{number}",
                        label,
                        optional=True,
                    )
            read = self._ordinate(figure, pieces, self.position, self.position)
        with c.stage(_TRAIN):
            for stand in max(lines.worst[index], key=lambda each: round(abs(each.train) / size, 7)).stands[
                :1
            ]:
                self._draw_train(figure, pieces, stand)
        return figure, self.case.effects[index], read

    def _ordinate(self, figure: Figure, pieces: list[Piece], x: float, nearby: float) -> Number:
        """On the piece that `nearby` lies in, which decides it at a jump."""
        c = self.c
        piece = pieces[bisect_left(pieces, nearby, key=lambda each: c.value(each.end))]
        ratio = c.calculate("(x - a) / (b - a)", x=c.constant(x), a=piece.start, b=piece.end)
        return c.rise(c.origin, point_on_curve(c, lay_off_piece(c, piece, c.up)[1], ratio))

    def _draw_train(self, figure: Figure, pieces: list[Piece], placing: Stand) -> None:
        c, total = self.c, self.c.zero
        feet = []
        for x, load in placing.axles:
            nearby = x + placing.slack
            if 0 <= nearby <= self.beam.length:
                ordinate = self._ordinate(figure, pieces, x, nearby)
                feet.append(c.point(c.constant(x), c.zero))
                c.draw(
                    figure,
                    Role.LOAD,
                    feet[-1],
                    c.lay_off(feet[-1], ordinate, c.down if figure.positive_down else c.up),
                )
                c.mark_point(
                    figure,
                    Role.LOAD,
                    feet[-1],
                    f"axle {len(feet)} on {figure.name}",
                    spell(load),
                    optional=True,
                )
                total = c.calculate(
                    "total + P * ordinate", total=total, P=c.constant(load), ordinate=ordinate
                )
        if feet:
            effect = self.live.shown.effects[int(figure.name.split()[-1]) - 1]
            _, unit, factor = self._units_of(effect)
            label = f"Σ$P$·$η$ = {Quantity(unit, abs(placing.effect), factor).with_unit(total)}"
            c.mark(figure, Shape.SPAN, Role.LOAD, feet[0], feet[-1], label=label)
