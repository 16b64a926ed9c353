"""The figure of one influence line, with the train in its worst place."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from itertools import pairwise

from constructions.beams.shared import wording
from constructions.beams.shared.elastic_line import ratio_in
from constructions.beams.shared.live_loads import LoadedLine
from constructions.beams.shared.sheets.forces import drawn_curves
from constructions.beams.shared.sheets.unit_load import UnitLoadFigure
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of, spell
from graphic_statics.drafting.sheets import Scale
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.live_loads.axles import Stand
from graphic_statics.live_loads.loading import AXLES
from graphic_statics.locale import _
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.primitives.funicular_curve import point_on_curve
from graphic_statics.sheets.sheet_making import SheetMaker


class LineFigure:
    """A determinate beam's straight lines are constructed. Curves come from replays of the unit load."""

    def __init__(
        self,
        sheets: SheetMaker,
        unit_load: UnitLoadFigure,
        index: int,
        line: LoadedLine,
        premises: Sequence[Number],
    ) -> None:
        c, units, effect = sheets.c, sheets.units, line.effect
        self.c, self.beam, self.line = c, unit_load.beam, line
        self.number = index + 1
        self.term = effect.term(units)
        self.unit, self.factor = effect.unit(units), 1.0
        ordinate_unit = effect.ordinate_unit(units)
        if effect.kind == "deflection":
            self.unit, self.factor = units.fine_length
            ordinate_unit = f"{self.unit}/{units.force}"
        scale = Scale(f"line {self.number}", _("ordinates"), ordinate_unit, self.factor)
        size = size_of(line.deck.controls(line.values).ravel().tolist(), line.usual_size)
        title = _("Influence line of {effect}").format(effect=self.term.phrase)
        self.figure = sheets.diagram(scale.name, title, scale, size, down=effect.kind in ("M", "deflection"))
        ordinate = Term("$η$", _("{effect} under a load of 1").format(effect=self.term.label))
        self._diagram = Diagram(c, self.figure, f"i{self.number}_", ordinate)
        self._premises = premises
        self.from_unit_load = unit_load.read(index, effect)
        constructed = unit_load.case.closed.closure.draw_influence_line(self.figure, effect)
        self.is_constructed = constructed is not None
        self.stage = constructed.stage if constructed else wording.EVERY_PLACE
        if not constructed:
            with c.stage(wording.UNDER_THE_LOAD):  # its ordinate is laid off before there is a curve
                ends = (c.point(self.beam.stations[end].x, c.zero) for end in (0, -1))
                c.draw(self.figure, Role.AXIS, *ends, phrase=_("the base line"))
        with c.stage(self.stage):
            self.pieces = constructed.pieces if constructed else self._replayed_pieces()
            self._plot()
            self.under_load = self._ordinate(unit_load.x, unit_load.position - self.beam.loading.tolerance)
        self.key = f"line {self.number} under the unit load"
        with c.stage(self.stage if constructed else wording.UNDER_THE_LOAD):
            value = self.under_load if constructed else self.from_unit_load
            self._diagram.read(self.key, unit_load.x, value, optional=True)
        if effect.kind == "M" and not constructed:
            c.carry(unit_load.figure, self.figure)
        with c.stage(self.stage):
            self._draw_divides()
            self._draw_lone_ordinates()

    def _replayed_pieces(self) -> list[Piece]:
        deck = self.line.deck
        worked_out = self.c.working_out(wording.ORDINATE_FORMULA, self._premises)
        edges = [worked_out(x) for x in deck.edges.tolist()]
        cells = zip(pairwise(edges), deck.controls(self.line.values).tolist(), strict=True)
        return [Piece(*ends, [worked_out(y) for y in controls]) for ends, controls in cells]

    def _plot(self) -> None:
        phrase = _("the influence line of {effect}").format(effect=self.term.phrase)
        self._diagram.plot(self.pieces, phrase=phrase)
        self._curves = drawn_curves(self.figure)
        self._diagram.letter_extremes(self.pieces)
        self._diagram.letter_corners(self.pieces)

    def _ordinate(self, x: Number, nearby: float) -> Number:
        """Of the drawn curve, on the piece that `nearby` lies in, which decides it at a jump."""
        c = self.c
        index = bisect_left(self.pieces, nearby, hi=len(self.pieces) - 1, key=lambda each: c.value(each.end))
        tip = point_on_curve(c, self._curves[index], ratio_in(c, self.pieces[index], x))
        return c.rise(tip, c.origin) if self.figure.positive_down else c.rise(c.origin, tip)

    def _draw_divides(self) -> None:
        """Not those at a support or a jump, which are plain to see."""
        c, beam, effect = self.c, self.beam, self.line.effect
        plain = [node.station.at for node in beam.supports]
        if effect.kind == "V":
            plain.append(effect.at)
        for number, x in enumerate(self.line.deck.divides(self.line.values), 1):
            if min(abs(x - each) for each in plain) > 1e-6 * beam.length:
                place = self._divide_near(x)
                label = f"$E$: {Quantity(size=beam.length).plain(place)}"
                name, phrase = f"E{self.number}_{number}", _("the load divide $E$")
                c.mark_point(self.figure, Role.RESULT, c.point(place, c.zero), name, label, True, phrase)

    def _divide_near(self, x: float) -> Number:
        if self.is_constructed:  # it crosses its base only at a station
            return min(self.beam.stations, key=lambda station: abs(station.at - x)).x
        return self.c.working_out(wording.ORDINATE_FORMULA, self._premises)(x)

    def _draw_lone_ordinates(self) -> None:
        """A load on the very end stands beyond a section there, and the line does not reach its shear."""
        c, effect, tolerance = self.c, self.line.effect, self.beam.loading.tolerance
        first, last = self.pieces[0], self.pieces[-1]
        self._at_ends = {}
        for x, ordinate, beyond in (
            (first.start, first.ordinates[0], "V - 1"),
            (last.end, last.ordinates[-1], "V + 1"),
        ):
            self._at_ends[x] = ordinate
            if effect.kind == "V" and abs(effect.at - c.value(x)) <= tolerance:
                self._at_ends[x] = c.calculate(beyond, V=ordinate)
                self._diagram.read(f"line {self.number} on the very end", x, self._at_ends[x])

    def draw_trains(self, share: float, worked_out: Callable[[float], Number]) -> None:
        """For the greatest or the least effect, whichever is larger in size."""
        c, figure = self.c, self.figure
        worst = max(self.line.worst, key=lambda each: round(abs(each.train) / figure.size, 7))
        count = 0
        for stand in worst.stands:
            feet = []
            total = c.zero
            for at, load in self._axles_that_count(stand):
                count += 1
                x = worked_out(at)
                ordinate = self._under_axle(x, stand)
                foot = c.point(x, c.zero)
                axle = _("axle {number}").format(number=count)
                tip = c.lay_off(foot, ordinate, c.down if figure.positive_down else c.up)
                c.draw(figure, Role.LOAD, foot, tip, phrase=_("the ordinate under {axle}").format(axle=axle))
                c.mark_point(
                    figure, Role.LOAD, foot, f"axle {count} on {figure.name}", spell(share * load), True, axle
                )
                total = c.calculate(AXLES, sum=total, P=c.constant(share * load), y=ordinate)
                feet.append(foot)
            if feet:
                effect = Quantity(self.unit, abs(worst.train), self.factor).with_unit(total)
                c.mark(figure, Shape.SPAN, Role.LOAD, feet[0], feet[-1], label=f"{AXLES.written} = {effect}")

    def _axles_that_count(self, stand: Stand) -> list[tuple[float, float]]:
        """Those on the beam, and under the Prussian rules on the stretch that is being loaded."""
        deck = self.line.deck
        stride = (len(self.line.values) - 1) // len(deck.widths)
        first, stop, _step = (stand.counts or slice(None)).indices(len(self.line.values))
        start, end = deck.edges[first // stride], deck.edges[(stop - 1) // stride]
        return [
            (x, load)
            for x, load in stand.axles
            if start - deck.tolerance <= x + stand.slack <= end + deck.tolerance
        ]

    def _under_axle(self, x: Number, stand: Stand) -> Number:
        at, tolerance = self.c.value(x), self.line.deck.tolerance
        if stand.slack:
            return self._ordinate(x, at + stand.slack)
        for end, ordinate in self._at_ends.items():
            if abs(at - self.c.value(end)) <= tolerance:
                return ordinate
        return self._ordinate(x, at - tolerance)
