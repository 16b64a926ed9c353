"""The charts of span over depth (Abb. 43 and 46, Tafel VII to X)."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise

from constructions.arches.sizing import formulas, wording
from constructions.arches.sizing.curves import Curves, up_to_peak
from constructions.arches.sizing.design import Design
from constructions.arches.sizing.formulas import HINGELESS_CROWN, SIXTH, Law
from constructions.arches.sizing.sheets.arch import data_table
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity, round_up, spell
from graphic_statics.drafting.sheets import Row, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.chart import XY, Chart
from graphic_statics.sheets.sheet_making import Book, SheetMaker

_FIGURES = Book("Burgdorfer", 1924, "Abb.")
_PLATES = Book("Burgdorfer", 1924, "Tafel")
_DEPTH = Quantity("m", 1.0)
_SPAN = Quantity("m", 100.0)
_LIMITS_KEY = {Role.RESULT: _("allowable stress reached")}
_KINDS_KEY = {Role.FUNICULAR: _("one hinge"), Role.TRIAL: _("no hinge, for the rise in m")}
_REGIONS = (
    (Role.STRUCTURE, 0.6, _("I: no hinge is better")),  # the number is how far across it is lettered
    (Role.DIAGRAM, 0.14, _("II: one hinge is better")),
    (Role.RESULT, 0.14, _("III: only a hinged arch can be built")),
)
_FORMULAS = {
    wording.LONGEST: wording.LONGEST_SPAN,
    wording.SHORTEST: wording.SHORTEST_SPAN,
    wording.HINGELESS: wording.HINGELESS_SPAN,
    wording.COSTS: wording.HINGE_AS_DEPTH,
}


class _SpanChart(Chart):
    def __init__(self, c: Construction, name: str, title: str) -> None:
        super().__init__(c, name, title, formula=wording.LONGEST_SPAN)
        self.depths: list[tuple[Number, Number]] = []  # as plotted, and as sized for the plotted span

    @contextmanager
    def plotting(self, stage: Stage) -> Iterator[None]:
        with self.c.stage(stage):
            self.worked_out = self.c.working_out(_FORMULAS[stage])
            yield

    def longest(self, role: Role, curves: Curves, law: Law, places: list[XY], label: str = "") -> None:
        """The spans were found by a search, and the formula for the depth checks them."""
        c = self.c
        phrase = _("the longest spans for a rise of {rise} m").format(rise=spell(curves.rise))
        for point in self.curve(role, places, label, phrase):
            crown, span = c.position(point)
            needed = formulas.needed_depth(curves.data, law, span, curves.rise, crown) or 0.0
            self.depths.append((c.run(c.origin, point), self.worked_out(law.crown_share * needed)))

    def shortest(self, role: Role, curves: Curves, places: list[XY], label: str) -> None:
        phrase = _("the shortest spans for a rise of {rise} m").format(rise=spell(curves.rise))
        with self.plotting(wording.SHORTEST):
            self.curve(role, places, label, phrase)

    def both_kinds(self, curves: Curves) -> None:
        rise = spell(curves.rise)
        with self.plotting(wording.LONGEST):
            self.longest(Role.FUNICULAR, curves, SIXTH, up_to_peak(curves.longest), f"$f$ = {rise} m")
        with self.plotting(wording.HINGELESS):
            self.longest(Role.TRIAL, curves, HINGELESS_CROWN, up_to_peak(curves.hingeless), rise)

    def cell(self, quantity: Quantity, value: float) -> str:
        return quantity.plain(self.worked_out(value))


class SpanCharts(SheetMaker):
    signs = wording.SIGNS

    def __init__(self, design: Design) -> None:
        super().__init__(design.c, design.problem.units)
        self.design = design
        self.problem = problem = design.problem
        deepest = round_up(max(2.0, 1.5 * self.c.value(design.crown)))
        self._curves = {rise: Curves(design.data, rise, deepest) for rise in (problem.rise, *problem.rises)}

    def _sheet(self, title: str, chart: _SpanChart, key: dict[Role, str], *tables: Table) -> Sheet:
        has_loads = self.problem.fill or self.problem.springing_load
        return self.sheet(
            chart.figure.name,
            title,
            "",
            [chart.frame(_("depth at the crown $d_s$, m"), _("span $l$, m"))],
            tables=[data_table(self.design), *tables],
            checks=[checks.agree(self.c, wording.DEPTHS_COME_BACK, chart.depths, _DEPTH)]
            if chart.depths
            else [],
            remarks=[wording.RATIO_FROM_LOADS if has_loads else wording.ASSUMED_RATIO, wording.SOUGHT_FROM],
            key=key,
        )

    def region_sheet(self) -> Sheet:
        curves = self._curves[self.problem.rise]
        title = _("Spans that a rise of {rise} m allows").format(rise=spell(curves.rise))
        chart = _SpanChart(self.c, "region", title)
        rising = up_to_peak(curves.longest)
        lower = curves.shortest_up_to(rising[-1][0]) if rising else []
        upper = [point for point in rising if lower and point[0] >= lower[0][0]]
        with chart.plotting(wording.LONGEST):
            chart.region(Role.DIAGRAM, [*upper, *lower[::-1]])
            if upper:
                (depth, above), below = upper[-1], lower[-1][1]
                chart.words(((upper[0][0] + depth) / 2, (above + below) / 2), _("these can be built"))
            chart.longest(Role.RESULT, curves, SIXTH, rising, _("longest, $l$"))
            chart.longest(Role.TRANSFER, curves, SIXTH, curves.longest[len(rising) - 1 :])
            sized = (self.c.value(self.design.crown), self.problem.span)
            chart.point(Role.RESULT, sized, "design", _("this arch"), _("the arch as sized"))
        chart.shortest(Role.FUNICULAR, curves, curves.shortest, _("shortest, $l'$"))
        key = _LIMITS_KEY | {Role.TRANSFER: _("past the peak: wasteful"), Role.FUNICULAR: _("tension begins")}
        return _FIGURES.credited(self._sheet(_("Depths and spans that can be built"), chart, key), "43")

    def spans_sheet(self) -> Sheet:
        chart = _SpanChart(self.c, "spans", _("Longest and shortest span for each rise"))
        rows = []
        for curves in (self._curves[rise] for rise in self.problem.rises):
            if rising := up_to_peak(curves.longest):
                rise = spell(curves.rise)
                depth, span = rising[-1]
                with chart.plotting(wording.LONGEST):
                    chart.longest(Role.RESULT, curves, SIXTH, rising, f"$f$ = {rise} m")
                    rows.append(Row([rise, chart.cell(_DEPTH, depth), chart.cell(_SPAN, span)]))
                chart.shortest(Role.TRIAL, curves, curves.tension_limit(depth)[::-1], rise)
        table = Table(_("Ends of the curves"), [_("rise, m"), _("depth, m"), _("span, m")], rows)
        sheet = self._sheet(
            _("Span chart"), chart, _LIMITS_KEY | {Role.TRIAL: _("tension begins, for the rise in m")}, table
        )
        open_deck = "VIII" if self.problem.stress_per_span else "VII"
        return _PLATES.credited(sheet, "IX" if self.problem.fill else open_deck)

    def costs_sheet(self) -> Sheet:
        chart = _SpanChart(self.c, "costs", _("One hinge against none"))
        families = [self._curves[rise] for rise in sorted(self.problem.rises)]
        for curves in families:
            chart.both_kinds(curves)
        crossings = [(curves, curves.equal_depths) for curves in families if curves.equal_depths]
        key = _KINDS_KEY | {Role.LOAD: _("equal depths")}
        with chart.plotting(wording.HINGELESS):
            chart.curve(
                Role.LOAD, [at for curves, at in crossings], key[Role.LOAD], _("the line of equal depths")
            )
            rows = [
                Row([spell(curves.rise), chart.cell(_SPAN, span), chart.cell(_DEPTH, depth)])
                for curves, (depth, span) in crossings
            ]
        prices = {Role.TRANSFER: self.problem.price_ratio / 2, Role.RESULT: self.problem.price_ratio}
        with chart.plotting(wording.COSTS):
            for role, price in prices.items():
                key[role] = _("equal costs, at {price} m³ for 1 kg").format(price=spell(price))
                moved = [curves.equal_costs(crossing, price) for curves, crossing in crossings]
                chart.curve(role, moved, phrase=_("the line of {what}").format(what=key[role]))
                for row, point in zip(rows, moved, strict=True):
                    row.cells.append(chart.cell(_DEPTH, point[0]))
        heads = [
            _("rise, m"),
            _("span, m"),
            _("equal"),
            *(f"$ρ$ = {spell(price)}" for price in prices.values()),
        ]
        table = Table(_("Boundaries: depths at the crown, m"), heads, rows)
        return _PLATES.credited(self._sheet(_("Comparison of costs"), chart, key, table), "X")

    def cost_regions_sheet(self) -> Sheet:
        curves = self._curves[self.problem.rise]
        title = _("Which arch suits a span, at a rise of {rise} m").format(rise=spell(curves.rise))
        chart = _SpanChart(self.c, "cost regions", title)
        chart.both_kinds(curves)
        if curves.equal_depths and curves.hingeless:
            with chart.plotting(wording.HINGELESS):
                self._mark_regions(chart, curves, curves.equal_depths)
        return _FIGURES.credited(self._sheet(_("Where the hinge pays"), chart, dict(_KINDS_KEY)), "46")

    def _mark_regions(self, chart: Chart, curves: Curves, crossing: XY) -> None:
        deepest, hinged = up_to_peak(curves.longest)[-1]
        hingeless = up_to_peak(curves.hingeless)[-1][1]
        spans = [0.0, crossing[1], max(crossing[1], hingeless), max(hinged, hingeless)]
        chart.point(
            Role.RESULT, crossing, "equal depths", _("equal depths"), _("the crossing of the two curves")
        )
        for (low, high), (role, across, words) in zip(pairwise(spans), _REGIONS, strict=True):
            if high > low:
                chart.region(role, [(0, low), (deepest, low), (deepest, high), (0, high)])
                chart.words((across * deepest, (low + high) / 2 + 0.015 * spans[-1]), words)
