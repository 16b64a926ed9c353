"""The sheets with a truss's influence lines."""

from collections.abc import Sequence
from typing import TypeAlias, TypeVar

from constructions.trusses import wording
from constructions.trusses.beam_lines import BeamLine
from constructions.trusses.frame import Gauge
from constructions.trusses.influence_lines import NIL, AreaLine, FoundLine, InfluenceLines
from constructions.trusses.ritter import centre_of, find_cut
from constructions.trusses.sheets.figures import TrussSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, first_largest, size_of
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular
from graphic_statics.primitives.diagram import draw_reading, effect_at
from graphic_statics.primitives.influence_area import draw_between, read_between
from graphic_statics.primitives.influence_line import InfluenceLine, influence_of

_SOURCE = _("Influence lines of a truss, after Müller-Breslau")
_MOST_POSTS = 45  # with more, they are not all projected or listed
_TALLEST = 6  # times a line's largest ordinate; a greater height may run off its figure
_WEIGHTS_KEY = {
    Role.CALCULATED: _("weights"),
    Role.RAY: _("rays"),
    Role.FUNICULAR: _("funicular"),
    Role.RESULT: _("closing line"),
}
_BEAM_KEY = {Role.CALCULATED: _("heights set up"), Role.RAY: _("their joins")}
_BARS_KEY = {Role.RESULT: _("the bar; in an area, the cut truss's line"), Role.CHECK: _("check"), **_BEAM_KEY}
Bearing: TypeAlias = tuple[str, Sequence[int]]  # its label, and the supports whose reactions it sums
Each = TypeVar("Each")


def _in_batches(things: Sequence[Each], most: int = 4) -> list[Sequence[Each]]:
    count = -(-len(things) // most)
    return [things[n * len(things) // count : (n + 1) * len(things) // count] for n in range(count)]


class LineSheets:
    def __init__(self, sheets: TrussSheets, lines: InfluenceLines) -> None:
        self.c, self.sheets, self.lines = sheets.c, sheets, lines
        self.truss, self.frame = sheets.truss, sheets.frame

    def usual_sheets(self, wanted: Sequence[Gauge]) -> list[Sheet]:
        made = [*self.redundant_sheets(), *self.bar_sheets(wanted)]
        if wanted:
            return made
        names = [self.frame.joint_label(each.joint) for each in self.frame.supports]
        return made + self.reaction_sheets([(name, [n]) for n, name in enumerate(names)])

    def _structure(self, name: str, gauges: Sequence[Gauge] = ()) -> Figure:
        c, figure = self.c, self.sheets.structure(name)
        for gauge in gauges:
            self.sheets.draw_bar(figure, gauge.bar, Role.RESULT)
            middle = c.divide(*self.truss.set_out.ends[gauge.bar], c.constant(0.5))
            c.mark(figure, Shape.VALUE, Role.RESULT, middle, middle, label=gauge.term.label)
        return figure

    def _project_deck(self, figure: Figure) -> None:
        deck = self.lines.deck
        for joint in deck if len(deck) <= _MOST_POSTS else (deck[0], deck[-1]):
            self.c.mark(figure, Shape.TIE, Role.PROJECTION, self.truss.joints[joint])

    def _plotted(self, line: InfluenceLine, name: str, title: str, effect: Term) -> Figure:
        is_nil = line.size < NIL
        figure = self.sheets.diagram(name, title, Scale(name, _("ordinates")), 1e3 if is_nil else line.size)
        line.plot(figure, f"{name} ", name, divides=not is_nil, effect=influence_of(effect))
        return figure

    def _table(self, lines: Sequence[tuple[str, InfluenceLine]]) -> Table:
        columns = [(head, Quantity(size=max(line.size, 1.0)), line.ordinates) for head, line in lines]
        xs, place = self.lines.xs, Quantity(size=self.frame.size)
        rows = [
            Row([place.plain(xs[n]), *(quantity.plain(numbers[n]) for head, quantity, numbers in columns)])
            for n in range(0, len(xs), 1 + len(xs) // (_MOST_POSTS + 1))
        ]
        return Table(
            _("Ordinates"), [f"$x$, {self.sheets.units.length}", *(each[0] for each in columns)], rows
        )

    def _add_up(self, claim: str, pairs: Sequence[tuple[InfluenceLine, Number]]) -> Check:
        size = max(1.0, *(line.size for line, total in pairs))
        sums = [(self.c.total(line.ordinates), total) for line, total in pairs]
        return checks.agree(self.c, claim, sums, Quantity(size=size))

    def _fully_loaded(self, gauge: Gauge) -> Number:
        return self.truss.gauged(gauge, self.lines.fully_loaded.forces)

    def redundant_sheets(self) -> list[Sheet]:
        return [self._redundant_sheet(index, gauge) for index, gauge in enumerate(self.truss.redundants)]

    def _redundant_sheet(self, index: int, gauge: Gauge) -> Sheet:
        c, sheets, symbol = self.c, self.sheets, gauge.term.label
        funicular = self.lines.funiculars[index]
        line = InfluenceLine(c, self.lines.xs, self.lines.redundants[index])
        title = _("Funicular of the weights for {symbol} = 1").format(symbol=symbol)
        hung = sheets.site(f"funicular for {gauge.name}", title)
        scale = Scale("weight", _("weights"), f"1/{sheets.units.force}")
        polygon = sheets.polygon(f"weights for {gauge.name}", _("Elastic weights"), scale)
        with c.stage(wording.WEIGHT_RAYS):
            funicular.draw_weights(polygon)
        with c.stage(wording.DEFLECTIONS):
            funicular.draw(hung)
            if len(self.truss.redundants) > 1:
                self._read_largest_deflection(hung, funicular)
        with c.stage(self.lines.closing_stage):
            title = _("Influence line of {symbol}").format(symbol=symbol)
            plotted = self._plotted(line, f"line of {gauge.name}", title, gauge.term)
        structure = self._structure(f"truss for {gauge.name}", [gauge])
        with c.stage(wording.WEIGHTS):
            self._project_deck(structure)
        return sheets.sheet(
            "redundant lines",
            _("The line of {name}, from elastic weights").format(name=gauge.name),
            _SOURCE,
            [structure, hung, plotted],
            [polygon],
            tables=[self._table([(symbol, line)]), *self._calculated_tables(index, scale)],
            checks=[self._add_up(wording.REDUNDANT_ADDS_UP, [(line, self._fully_loaded(gauge))])],
            remarks=wording.horizontal_parts([gauge]),
            key=dict(_WEIGHTS_KEY),
        )

    def _read_largest_deflection(self, figure: Figure, funicular: DeflectionFunicular) -> None:
        c, units, term = self.c, self.sheets.units, wording.LARGEST_DEFLECTION
        post = first_largest(map(c.value, funicular.ordinates))
        value, names = funicular.ordinates[post], (f"{figure.name} foot", f"{figure.name} tip")
        draw_reading(c, figure, (funicular.on_closing[post], funicular.chain.vertices[post]), names, term)
        quantity = self.sheets.quantity([value], f"{units.length}/{units.force}")
        c.read(figure, f"{figure.name}, largest", names, value, quantity, term, funicular.chain.distance)

    def set_exercise(self) -> None:
        """On the first redundant's sheet. With several, their lines are calculated from the funiculars."""
        c, gauge = self.c, self.truss.redundants[0]
        sheet = next(each for each in c.sheets if each.name == "redundant lines")
        given, draw = [wording.WEIGHTS], [wording.WEIGHT_RAYS, wording.DEFLECTIONS]
        if len(self.truss.redundants) == 1:
            name, task, figure = "h-line", wording.REDUNDANT_LINE_TASK, sheet.stacked[-1]
            given.append(wording.FLEXIBILITIES)
            draw.append(wording.DIVIDE)
        else:
            name, task, figure = "elastic-weights", wording.DEFLECTION_TASK, sheet.stacked[1]
        on_it = {each.name: c.values[each.value] for each in c.readings if each.figure == figure}
        find = [list(on_it)[first_largest(on_it.values())]] if on_it else []
        free = [Freedom.POLE, Freedom.START, Freedom.SENSE]
        c.exercise(
            name, sheet, task.format(symbol=gauge.term.label), given=given, draw=draw, find=find, free=free
        )

    def _calculated_tables(self, index: int, scale: Scale) -> list[Table]:
        sheets, units = self.sheets, self.sheets.units
        places = [Quantity(size=self.frame.size).plain(x) for x in self.lines.xs[1:-1]]
        weights = {f"$ω$, {scale.unit}": self.lines.funiculars[index].chain.weights.sizes[1:-1]}
        listed = places if len(self.truss.redundants) == 1 and len(places) <= _MOST_POSTS else []
        states = [each.term.label for each in self.truss.redundants]
        sums = {f"$N$, {units.length}/{units.force}": self.truss.flexibilities[index]}
        return [
            sheets.columns_table(_("Elastic weights"), listed, weights, head=f"$x$, {units.length}"),
            sheets.columns_table(_("Sums"), states, sums, head=_("with")),
        ]

    def bar_sheets(self, gauges: Sequence[Gauge]) -> list[Sheet]:
        return [self._bar_sheet(batch) for batch in _in_batches(gauges)]

    def _bar_sheet(self, gauges: Sequence[Gauge]) -> Sheet:
        structure = self._structure(f"truss for bars from {gauges[-1].bar}", gauges)
        self._project_deck(structure)
        lines = {gauge: self.lines.of_gauge(gauge).line for gauge in gauges}
        figures, meeting = [], []
        for gauge, line in lines.items():
            figures.append(self._bar_figure(gauge))
            meeting += self._extend_to_the_centre(gauge, line, structure, figures[-1])
        totals = [(line, self._fully_loaded(gauge)) for gauge, line in lines.items()]
        made = [self._add_up(wording.ORDINATES_ADD_UP, totals)]
        if meeting:
            size = max(1.0, *(line.size for line in lines.values()))
            made.insert(0, checks.vanish(self.c, wording.LINES_MEET, meeting, Quantity(size=size)))
        return self.sheets.sheet(
            "bar lines",
            _("Influence lines of bars"),
            _SOURCE,
            [structure, *figures],
            tables=[self._table([(gauge.term.label, line) for gauge, line in lines.items()])],
            checks=made,
            remarks=wording.horizontal_parts(gauges),
            key=dict(_BARS_KEY),
        )

    def _bar_figure(self, gauge: Gauge) -> Figure:
        c, found = self.c, self.lines.of_gauge(gauge)
        if isinstance(found, AreaLine):
            with c.stage(wording.AREA):
                return self._area(gauge, found)
        name = f"line of bar {gauge.bar}"
        title = _("Influence line of {symbol}").format(symbol=gauge.term.label)
        if not isinstance(found, BeamLine):
            return self._calculated(found, name, title, gauge.term)
        with c.stage(wording.JOINS):
            figure = self._plotted(found.line, name, title, gauge.term)
            self._draw_joins(figure, found)
        with c.stage(wording.HEIGHTS):
            self._draw_heights(figure, found, ["$S'$", "$S''$"])
        return figure

    def _calculated(self, found: FoundLine, name: str, title: str, effect: Term) -> Figure:
        with self.c.stage(wording.ADD if self.truss.redundants else wording.UNIT_LOADS):
            return self._plotted(found.line, name, title, effect)

    def _draw_heights(self, figure: Figure, found: BeamLine, symbols: Sequence[str]) -> None:
        for height, symbol in zip(found.heights, symbols, strict=True):
            if abs(self.c.value(height.size)) > _TALLEST * found.line.size:
                figure.remote.append(height.tip)
            label = f"{symbol} = {Quantity(size=max(figure.size, 1.0)).signed(height.size)}" if symbol else ""
            phrase = _("the height {symbol}").format(symbol=symbol or "1")
            ends = height.foot, height.tip
            self.c.mark(figure, Shape.LINE, Role.CALCULATED, *ends, label=label, optional=True, phrase=phrase)

    def _draw_joins(self, figure: Figure, found: BeamLine) -> None:
        for height in found.heights:
            phrase = _("the line from a tip to the foot of the other support")
            self.c.draw(figure, Role.RAY, height.tip, height.far_foot, phrase=phrase)

    def _area(self, gauge: Gauge, found: AreaLine) -> Figure:
        c, xs, effect = self.c, self.lines.xs, gauge.term
        multiplier = self.sheets.quantity([found.multiplier]).plain(found.multiplier)
        title = _("Influence area of {effect}, $μ$ = {multiplier}").format(
            effect=effect.label, multiplier=multiplier
        )
        scale = Scale(f"area {gauge.bar}", _("ordinates"))
        gaps = [c.value(each) for each in found.gaps]
        figure = self.sheets.diagram(f"area of bar {gauge.bar}", title, scale, size_of(gaps, 1.0))
        if source := c.figures.get(f"line of {self.truss.redundants[0].name}"):
            c.carry(source, figure)
        c.draw(figure, Role.AXIS, c.point(xs[0], c.zero), c.point(xs[-1], c.zero), phrase=_("the base line"))
        phrases = _("the redundant's line"), _("the cut truss's line")
        draw_between(c, figure, found.on_redundant, found.on_cut_truss, phrases)
        divided = Term(f"{effect.label}/$μ$", _("{effect}, over $μ$,").format(effect=effect.phrase))
        for sign in (1, -1):
            index = max(range(len(gaps)), key=lambda n: round(sign * gaps[n] / figure.size, 9))
            if sign * gaps[index] > NIL * figure.size:
                ends = found.on_redundant[index], found.on_cut_truss[index]
                term = effect_at(influence_of(divided), xs[index], figure.x.unit)
                read_between(c, figure, f"{figure.name}, at {index}", ends, found.gaps[index], term)
        return figure

    def _extend_to_the_centre(
        self, gauge: Gauge, line: InfluenceLine, structure: Figure, figure: Figure
    ) -> list[Number]:
        """Where the section leaves two rigid parts, each with a straight stretch. Gives how far they miss."""
        c, frame, deck = self.c, self.frame, self.lines.deck
        cut = None if self.truss.redundants or len(frame.components) != 3 else find_cut(frame, gauge.bar)
        place = centre_of(frame, cut) if cut else None
        if cut is None or place is None:
            return []
        panels = [n for n in range(len(deck) - 1) if (deck[n] in cut.part) != (deck[n + 1] in cut.part)]
        if len(panels) != 1 or not 0 < panels[0] < len(deck) - 2:
            return []
        if abs(place.real - self.lines.places[panels[0]]) > frame.size:
            return []
        with c.stage(wording.UNDER_THE_CENTRE):
            centre = c.meet(*(self.truss.set_out.lines[each] for each in cut.others))
            structure.remote.append(centre)
            phrase = _("the moment centre of {bar}").format(bar=gauge.term.label)
            c.mark_point(structure, Role.CHECK, centre, f"centre of bar {gauge.bar}", "$R$", True, phrase)
            tips = [c.point(line.xs[n], line.ordinates[n]) for n in range(panels[0] - 1, panels[0] + 3)]
            ends = []
            for near, far in ((tips[1], tips[0]), (tips[2], tips[3])):
                ends.append(c.meet(c.join(near, far), c.parallel(c.y_axis, centre)))
                c.draw(figure, Role.CHECK, near, ends[-1], phrase=_("a straight part, extended"))
            figure.remote += ends
            return [c.rise(*ends)]

    def reaction_sheets(self, bearings: Sequence[Bearing]) -> list[Sheet]:
        return [self._reaction_sheet(number, batch) for number, batch in enumerate(_in_batches(bearings))]

    def _reaction_sheet(self, number: int, bearings: Sequence[Bearing]) -> Sheet:
        c = self.c
        figures = [self._reaction_figure(label, supports) for label, supports in bearings]
        structure = self._structure(f"truss for reactions {number}")
        self._project_deck(structure)
        drawn = {support for label, supports in bearings for support in supports}
        if others := [n for n in range(len(self.frame.supports)) if n not in drawn]:
            bearings = [*bearings, (_("others"), others)]
        lines = [(label, self.lines.of_reactions(supports).line) for label, supports in bearings]
        sums = [
            (c.total(under), c.one) for under in zip(*(line.ordinates for label, line in lines), strict=True)
        ]
        made = [checks.agree(c, wording.REACTIONS_ADD_UP, sums, Quantity(size=1.0))]
        if self.truss.redundants:
            totals = [self.lines.fully_loaded.upward(supports) for label, supports in bearings]
            pairs = [(line, total) for (label, line), total in zip(lines, totals, strict=True)]
            made.append(self._add_up(wording.ORDINATES_ADD_UP, pairs))
        return self.sheets.sheet(
            "reaction lines",
            _("Influence lines of the vertical reactions"),
            _SOURCE,
            [structure, *figures],
            tables=[self._table(lines)],
            checks=made,
        )

    def _reaction_figure(self, label: str, supports: Sequence[int]) -> Figure:
        found, effect = self.lines.of_reactions(supports), wording.vertical_reaction(label)
        name = f"line of reaction {supports[0]}"
        title = _("Influence line of the reaction at {place}").format(place=label)
        if not isinstance(found, BeamLine):
            return self._calculated(found, name, title, effect)
        with self.c.stage(wording.REACTION_LINE):
            figure = self._plotted(found.line, name, title, effect)
            self._draw_heights(figure, found, [""])
            self._draw_joins(figure, found)
        return figure
