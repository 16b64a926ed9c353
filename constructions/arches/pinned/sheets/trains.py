"""The sheet with the train, and Müller-Breslau's tables of its axle groups (Abb. 66)."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.arches.pinned import wording
from constructions.arches.pinned.positions import IDEAL_LOAD, groups_of
from constructions.arches.pinned.sheets.figures import BRABANDT, PinnedSheets, mark_axles
from constructions.arches.pinned.wording import with_unit
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.live_loads import prussian
from graphic_statics.live_loads.axles import AxleGroup
from graphic_statics.locale import _
from graphic_statics.sheets.chart import spaced
from graphic_statics.sheets.load_marks import dimension_chain

_AXLES_SHOWN = {"LTLTG": 18, "LLTG": 15, "TLLTG": 17, "TLTLG": 17}
_SUMS = "$P$ = Σ$P_k$; $c'$ = Σ$P_k$·$c$/$P$; $T$ = Σ$P_k$·($c$ − $c'$)²"
_TAKES_OVER = "$u$ = 2√(Δ$T$/Δ$P$)"
_VEHICLES = _(
    "L is an engine, T a tender and G goods wagons. Up to four axles alone are heavier, as in the table."
)


def trains_sheet(sheets: PinnedSheets) -> Sheet:
    traffic, units = sheets.live.traffic, sheets.units
    groups = groups_of(traffic)
    trains = traffic.groups
    if traffic.is_prussian:
        trains = [
            prussian.train(name, count, units.tonne, units.metre) for name, count in _AXLES_SHOWN.items()
        ]
    sheet = sheets.sheet(
        "trains",
        _("The Prussian train and its axle groups")
        if traffic.is_prussian
        else _("The train and its axle groups"),
        "",
        [_draw_train(sheets, train) for train in trains],
        tables=[_groups_table(sheets, groups), _ideal_loads_table(sheets, groups)],
        remarks=[_VEHICLES] if traffic.is_prussian else [],
        key={Role.LOAD: _("axles")},
    )
    return BRABANDT.credited(sheet, "66" if traffic.is_prussian else "")


def _draw_train(sheets: PinnedSheets, train: AxleGroup) -> Figure:
    c = sheets.c
    title = _("Train {name}, in {unit}") if train.name else _("Train, in {unit}")
    figure = sheets.site(f"train {train.name}", title.format(name=train.name, unit=sheets.units.force))
    places = [c.point(c.constant(x), c.zero) for x in train.distances]
    margin = 0.03 * max(train.distances[-1], sheets.arch.span)
    rail = (c.point(c.constant(x), c.zero) for x in (-margin, train.distances[-1] + margin))
    c.draw(figure, Role.STRUCTURE, *rail, phrase=_("the rail"))
    mark_axles(c, figure, zip(places, train.loads, strict=True))
    dimension_chain(c, figure, Shape.DIMENSION, places)
    return figure


def _groups_table(sheets: PinnedSheets, groups: Sequence[AxleGroup]) -> Table:
    c, units = sheets.c, sheets.units
    with c.stage(wording.GROUPS):
        summed = c.working_out(_SUMS, [])
        columns = {
            with_unit("$P$", units.force): [summed(each.weight) for each in groups],
            with_unit("$c'$", units.length): [summed(each.centre) for each in groups],
            "$T$": [summed(each.inertia) for each in groups],
        }
    with c.stage(wording.IDEAL_LOADS):
        compared = c.working_out(_TAKES_OVER, [])
        columns[_("up to $u$")] = [compared(prussian.holds_up_to(*pair)) for pair in pairwise(groups)]
    names = [f"{len(each.loads)} {each.name}" for each in groups]
    return sheets.columns_table(_("Groups"), names, columns, head="$n$")


def _ideal_loads_table(sheets: PinnedSheets, groups: Sequence[AxleGroup]) -> Table:
    c, units = sheets.c, sheets.units
    tenths = spaced(0.0, sheets.arch.span, 10)[1:]
    found = [prussian.ideal_load(groups, length) for length in tenths]
    with c.stage(wording.IDEAL_LOADS):
        of_best_group = c.working_out(IDEAL_LOAD.written, [sheets.chord.span])
        lengths = [of_best_group(length) for length in tenths]
        loads = [of_best_group(load) for load, group in found]
    force = sheets.quantity(loads)
    rows = [
        Row([sheets.distance.plain(length), force.plain(load), str(len(best[1].loads))])
        for length, load, best in zip(lengths, loads, found, strict=True)
    ]
    return Table(
        _("Ideal loads"), [with_unit("$u$", units.length), with_unit("$P_i$", units.force), "$n$"], rows
    )
