"""The sheet of first dimensions, with what other sags would need."""

from collections.abc import Iterable, Sequence

from constructions.suspension_bridges.shared.layout import FIRST_ORDER
from constructions.suspension_bridges.sizing import wording
from constructions.suspension_bridges.sizing.dimensions import Dimensions
from constructions.suspension_bridges.sizing.results import Dimension, named_dimensions
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.chart import Chart, spaced
from graphic_statics.sheets.sheet_making import SheetMaker


class SizingSheets(SheetMaker):
    def __init__(self, found: Dimensions) -> None:
        super().__init__(found.c, found.problem.units)
        self.found, self.named = found, named_dimensions(found)
        self.own_ratio = found.problem.span / self.c.value(found.sag)
        self.ratios = spaced(min(6.0, self.own_ratio), max(14.0, self.own_ratio), 32)

    def sizing_sheet(self) -> Sheet:
        c, found = self.c, self.found
        with c.stage(wording.CHART):
            sags = [c.constant(found.problem.span / ratio) for ratio in self.ratios]
            cables = [found.cable_for(sag) for sag in sags]
            shares = [found.share_for(*pair).share for pair in zip(sags, cables, strict=True)]
            title = _("Section of the chain") if found.problem.cable == "chain" else _("Section of the cable")
            figures = [
                self._chart("cable_area", title, [cable.area for cable in cables]),
                self._chart("beta", _("The share of a full load that it takes"), shares),
            ]
        deflection = Quantity(self.units.length, max(c.value(found.deflection), 1e-6 * found.problem.span))
        pair = found.deflection, found.deflection_by_stretch()
        return self.sheet(
            "sizing",
            _("First dimensions"),
            _("By the rules of Bohny (1905), IV.1h and VI.1"),
            figures,
            tables=[
                self._table(_("Given"), self._givens()),
                self._table(_("Dimensions"), self.named.values()),
            ],
            checks=[checks.agree(c, wording.SAG_ALIKE, [pair], deflection)],
            remarks=[FIRST_ORDER],
        )

    def _chart(self, key: str, title: str, values: Sequence[Number]) -> Figure:
        c, own = self.c, self.named[key]
        chart = Chart(c, key, title, share=2.5, formula=_("the same rules"))
        places = list(zip(self.ratios, map(c.value, values), strict=True))
        chart.curve(Role.DIAGRAM, places, phrase=_("the curve for other sags"))
        label = self.quantity([own.value]).plain(own.value)
        chart.point(Role.RESULT, (self.own_ratio, c.value(own.value)), key, label, _("this bridge's point"))
        ordinate = f"{own.name}, {own.unit}" if own.unit else own.name
        return chart.frame(_("span over sag"), ordinate, from_zero=False)

    def _givens(self) -> list[Dimension]:
        found, units = self.found, self.units
        stress = f"{units.force}/{units.length}²"
        return [
            Dimension(_("span $l$"), found.span, units.length),
            Dimension(_("dead load $g$"), found.dead_load, units.intensity),
            Dimension(_("live load $p$"), found.live_load, units.intensity),
            Dimension(_("modulus $E$"), found.modulus, stress),
            Dimension(_("chords' stress $σ$"), found.stress, stress),
            Dimension(_("cable's stress $σ_s$"), found.cable_stress, stress),
            Dimension(_("backstays' slope $γ$"), self.c.constant(found.backstay_angle), "°"),
        ]

    def _table(self, title: str, entries: Iterable[Dimension]) -> Table:
        rows = [
            Row([each.name, self.quantity([each.value]).plain(each.value), each.unit]) for each in entries
        ]
        return Table(title, ["", _("value"), _("unit")], rows)
