"""The tables' sheets: each has a chart, with its numbers under it."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from msgspec import Struct

from constructions.arches.shared import laws
from constructions.arches.tables import lamellae, wording
from constructions.arches.tables.formulas import SmoothArch
from constructions.arches.tables.lamellae import Lamellae
from constructions.arches.tables.tabulation import POINTS, SECTIONS, Tabulation
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.chart import Chart, spaced
from graphic_statics.sheets.choosing import draw_chosen
from graphic_statics.sheets.sheet_making import Book, SheetMaker

_FIGURES = Book("Burgdorfer", 1924, "Abb.")
_PLATES = Book("Burgdorfer", 1924, "Tafel")
_POWERS = (0.25, 0.5, 1, 2, 4)
_LOAD_RATIOS = (1, 2, 3.5, 6, 10)
_RATIOS = (0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 1)
_ACROSS = [*spaced(1, 0, 48), -0.0, *spaced(0, -1, 48)[1:]]  # the Y line jumps between the two zeros
_FOUR_PLACES = Quantity(size=0.9)
_FIVE_PLACES = Quantity(size=0.09)


class _OverRatio(Struct):
    """A chart over n, with a curve for each r, or else for each m."""

    plate: str
    words: wording.Coefficient
    value: Callable[[SmoothArch | Lamellae], float]
    by_axis: bool = False
    # A curve is lettered towards its end, where the curves should be furthest apart.
    ratios: tuple[float, ...] = tuple(root**2 for root in spaced(1, 0, 40))
    from_zero: bool = True


_OVER_RATIO = {
    "thrust unit": _OverRatio("I", wording.THRUST_UNIT, lambda arch: arch.quartic_unit),
    "lift unit": _OverRatio("II", wording.LIFT_UNIT, lambda arch: arch.lift_unit),
    "crown lift": _OverRatio("IV", wording.CROWN_LIFT, lambda arch: arch.crown_lift),
    "axis shapes": _OverRatio(
        "V", wording.AXIS_SHAPES, lambda arch: arch.quartic_unit, by_axis=True, ratios=tuple(spaced(0, 1, 40))
    ),
    "improvement": _OverRatio(
        "VI",
        wording.IMPROVED_AXIS,
        lambda arch: -arch.improvement_factor,
        by_axis=True,
        ratios=tuple(spaced(1, 0, 100)),
        from_zero=False,
    ),
}


def _row(head: str, numbers: Iterable[Number], quantity: Quantity) -> Row:
    return Row([head, *map(quantity.plain, numbers)])


def _heads(ratios: Sequence[float]) -> list[str]:
    return ["", f"$n$ = {spell(ratios[0])}", *map(spell, ratios[1:])]


class TableSheets(SheetMaker):
    signs = wording.SIGNS

    def __init__(self, tables: Tabulation) -> None:
        super().__init__(tables.c, tables.problem.units)
        self.tables = tables
        self.heads = _heads([arch.ratio for arch in tables.arches])
        self.given_axis = f"$m$ = {spell(tables.load_ratio)}"
        self.given_power = f"$r$ = {spell(tables.power)}"
        outermost = dict.fromkeys((tables.arches[0], tables.arches[-1]))  # more could not be told apart
        self.plotted = dict(zip((Role.DIAGRAM, Role.CALCULATED), outermost, strict=False))
        self.key = {role: f"$n$ = {spell(arch.ratio)}" for role, arch in self.plotted.items()}

    def draw(self) -> None:
        makers: dict[str, Callable[[TableSheets], Sheet]] = {
            "axis": TableSheets._axis_sheet,
            "lines": TableSheets._lines_sheet,
            "moments": TableSheets._moments_sheet,
        }
        makers |= {name: partial(TableSheets._over_ratio_sheet, name=name) for name in _OVER_RATIO}
        draw_chosen(self, self.tables.problem.plates, makers, lambda sheets, name: "")

    def _by_point(
        self, title: str, heads: list[str], columns: list[list[Number]], size: float = 0.9
    ) -> Table:
        rows = enumerate(zip(*columns, strict=True))
        heads = [_("point"), *heads[1:]]
        return Table(title, heads, [_row(str(point), row, Quantity(size=size)) for point, row in rows])

    def _against_sums(self, text: str, pairs: list[tuple[Number, float]], quantity: Quantity) -> Check:
        summed = self.c.working_out("Σ d$w$")
        found = [(tabulated, summed(value)) for tabulated, value in pairs]
        return checks.agree(self.c, text.format(count=lamellae.COUNT), found, quantity)

    def _axis_sheet(self) -> Sheet:
        c, tables = self.c, self.tables
        dead_load = _row("", [tables.dead_thrust, tables.dead_reaction], _FOUR_PLACES)
        axis_heads = ["", "$y$/$f$", wording.SKEW_HEAD, "tan $φ$·$l$/$f$"]
        depths = _("Depth factor c, for r = {power}").format(power=spell(tables.power))
        reaction_slope = c.calculate("V / H", V=tables.dead_reaction, H=tables.dead_thrust)
        slopes = [(reaction_slope, tables.slopes[-1])]
        return self.sheet(
            "axis",
            _("Axis and depths"),
            wording.TABLES,
            [self._axis_chart()],
            tables=[
                Table(_("Dead load"), ["", "$H$·$f$/$gl$²", "$V$/$gl$"], [dead_load]),
                self._by_point(_("Axis"), axis_heads, [tables.drops, tables.skews, tables.slopes]),
                self._by_point(depths, self.heads, tables.depths, 1.0),
            ],
            checks=[checks.agree(c, wording.REACTION_ALONG_AXIS, slopes, self.quantity(tables.slopes))],
        )

    def _axis_chart(self) -> Figure:
        c, m, xs = self.c, self.tables.load_ratio, spaced(0, 1, 72)
        chart = Chart(c, "axis", _("The axis for {case}").format(case=self.given_axis), formula=wording.DROP)
        with c.stage(wording.AXIS):
            chart.curve(
                Role.RESULT, [(x, 1 - laws.cosh_drop(1 - 2 * x, m)) for x in xs], "cosh", _("the axis")
            )
            if m > 1:
                chart.curve(Role.TRIAL, [(x, 4 * x * (1 - x)) for x in xs], _("parabola"), _("the parabola"))
        with c.stage(wording.SLOPING_DECK):
            chart.worked_out = c.working_out(wording.SKEW)
            lifts = [(x, laws.skew_lift(1 - 2 * x, m)) for x in xs]
            chart.curve(Role.CALCULATED, lifts, wording.SKEW_HEAD, _("the lift from a sloping deck"))
        return chart.frame(wording.ALONG, _("height over $f$"))

    def _line_chart(self, name: str, title: str, formula: str) -> Chart:
        case = f"{self.given_axis}, {self.given_power}"
        chart = Chart(self.c, name, wording.TITLE.format(title=title, case=case), 2.0, formula=formula)
        chart.curve(Role.AXIS, [(0, 0), (1, 0)], phrase=_("the base line"))
        return chart

    def _plot_lines(
        self, chart: Chart, line: Callable[[SmoothArch, float], float], section: str = ""
    ) -> None:
        """The lines of several sections lie too close for lettering, so the key names them."""
        for role, arch in self.plotted.items():
            label = ", ".join(filter(None, [str(section), self.key[role]]))
            places = [((1 - place) / 2, line(arch, place)) for place in _ACROSS]
            chart.curve(role, places, "" if section else label, wording.CURVE.format(label=label))

    def _name_peak(self, chart: Chart, name: str) -> None:
        section, words = SECTIONS[name], wording.SECTIONS[name]
        peak = max(arch.moment(section, section) for arch in self.plotted.values())
        phrase = _("the peak of the line for the {section}").format(section=words)
        chart.point(Role.RESULT, ((1 - section) / 2, peak), f"{name} peak", words, phrase)

    def _lines_sheet(self) -> Sheet:
        tables = self.tables
        with self.c.stage(wording.REDUNDANTS):
            thrust = self._line_chart("thrust", _("$X$ line"), wording.THRUST)
            self._plot_lines(thrust, SmoothArch.thrust)
            lift = self._line_chart("lift", _("$Y$ line"), wording.LIFT)
            self._plot_lines(lift, SmoothArch.lift)
        thrusts = self._by_point("X·f/l", self.heads, tables.thrusts)
        thrusts.rows.append(_row(wording.THRUST_UNIT.ordinate, tables.units, _FOUR_PLACES))
        pairs: list[tuple[Number, float]] = []
        for index, summed in enumerate(map(Lamellae, tables.arches)):
            pairs += zip(tables.thrusts[index], map(summed.thrust, POINTS), strict=True)
            pairs += zip(tables.lifts[index], map(summed.lift, POINTS), strict=True)
        sheet = self.sheet(
            "lines",
            _("Influence lines of the redundants"),
            "",
            [thrust.frame(wording.ALONG, "$X$·$f$/$l$"), lift.frame(wording.ALONG, "$Y$")],
            tables=[thrusts, self._by_point("Y", self.heads, tables.lifts)],
            checks=[self._against_sums(wording.LINES_AGREE, pairs, _FOUR_PLACES)],
        )
        return _FIGURES.credited(sheet, "35")

    def _moments_sheet(self) -> Sheet:
        def moment_at(name: str) -> Callable[[SmoothArch, float], float]:
            return lambda arch, place: arch.moment(SECTIONS[name], place)

        with self.c.stage(wording.MOMENTS):
            outer = self._line_chart("springing", _("Moment at the springing"), wording.MOMENT)
            self._plot_lines(outer, moment_at("springing"))
            inner = self._line_chart("inner", _("Moments at the quarter and the sixth point"), wording.MOMENT)
            for name in ("quarter", "sixth"):
                self._plot_lines(inner, moment_at(name), wording.SECTIONS[name])
                self._name_peak(inner, name)
        sheet = self.sheet(
            "moments",
            _("Influence lines of the moments"),
            "",
            [chart.frame(wording.ALONG, "$M$/$l$") for chart in (outer, inner)],
            tables=[self._extremes_table(name) for name in SECTIONS],
            checks=[self._full_load_check()],
            key=dict(self.key),
        )
        return _PLATES.credited(sheet, "III")

    def _extremes_table(self, name: str) -> Table:
        extremes = list(zip(wording.EXTREMES, self.tables.extremes[name], strict=True))
        rows = [_row(heads[0], extreme.moments, _FIVE_PLACES) for heads, extreme in extremes]
        rows += [_row(heads[1], extreme.thrusts, _FOUR_PLACES) for heads, extreme in extremes]
        return Table(wording.UNIFORM_LOAD.format(section=wording.SECTIONS[name]), self.heads, rows)

    def _full_load_check(self) -> Check:
        tables, pairs = self.tables, []
        for index, summed in enumerate(map(Lamellae, tables.arches)):
            for name, section in SECTIONS.items():
                both = self.c.total([extreme.moments[index] for extreme in tables.extremes[name]])
                pairs.append(
                    (both, summed.full_load_moment(section, laws.cosh_drop(section, tables.load_ratio)))
                )
        return self._against_sums(wording.AREAS_ADD_UP, pairs, _FIVE_PLACES)

    def _families(self, by_axis: bool) -> list[tuple[str, float, float]]:
        """Each curve's label, m and r."""
        if by_axis:
            return [(f"$m$ = {spell(m)}", m, self.tables.power) for m in _LOAD_RATIOS]
        return [(f"$r$ = {spell(r)}", self.tables.load_ratio, r) for r in _POWERS]

    def _over_ratio_sheet(self, name: str) -> Sheet:
        c, kind = self.c, _OVER_RATIO[name]
        case = self.given_power if kind.by_axis else self.given_axis
        chart = Chart(
            c, name, wording.TITLE.format(title=kind.words.title, case=case), formula=kind.words.formula
        )
        values_table = Table(kind.words.title, _heads(_RATIOS), [])
        shares_table = Table(_("The share of shortening, μ·f²/i²"), _heads(_RATIOS), [])
        pairs: list[tuple[Number, float]] = []
        with c.stage(wording.plotting(kind.words)):
            for label, m, r in self._families(kind.by_axis):
                places = [(n, kind.value(SmoothArch(m, n, r))) for n in kind.ratios]
                chart.curve(Role.FUNICULAR, places, label, wording.CURVE.format(label=label))
                arches = [SmoothArch(m, n, r) for n in _RATIOS]
                values = [chart.worked_out(kind.value(arch)) for arch in arches]
                pairs += zip(values, (kind.value(Lamellae(arch)) for arch in arches), strict=True)
                head = f"{label}, $y_v$/$f$ = {spell(laws.cosh_drop(0.5, m), 1)}" if kind.by_axis else label
                values_table.rows.append(_row(head, values, self.quantity(values[-1:])))
                if kind.words is wording.THRUST_UNIT:
                    shares = [c.calculate(wording.SHORTENING, N=unit) for unit in values]
                    shares_table.rows.append(_row(head, shares, Quantity(size=10)))
        sheet = self.sheet(
            name,
            kind.words.title,
            "",
            [chart.frame("$n$", kind.words.ordinate, kind.from_zero)],
            tables=[table for table in (values_table, shares_table) if table.rows],
            checks=[self._against_sums(wording.SUMS_AGREE, pairs, self.quantity(pair[0] for pair in pairs))],
        )
        return _PLATES.credited(sheet, kind.plate)
