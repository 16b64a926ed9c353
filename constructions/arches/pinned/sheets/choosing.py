"""Which sheets an arch on hinges gets."""

from collections.abc import Callable

from constructions.arches.pinned.arch import PinnedArch
from constructions.arches.pinned.sheets.areas import area_sheets, skew_sheets
from constructions.arches.pinned.sheets.bracing import bracing_sheet
from constructions.arches.pinned.sheets.envelopes import envelope_sheets, forms_sheet
from constructions.arches.pinned.sheets.figures import PinnedSheets
from constructions.arches.pinned.sheets.h_line import h_line_sheets
from constructions.arches.pinned.sheets.positions import position_sheets
from constructions.arches.pinned.sheets.thrust_line import thrust_line_sheet
from constructions.arches.pinned.sheets.trains import trains_sheet
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.sheets.choosing import draw_chosen

_SHEETS: dict[str, Callable[[PinnedSheets], Sheet | list[Sheet]]] = {
    "H line": h_line_sheets,
    "thrust line": thrust_line_sheet,
    "moment areas": lambda sheets: area_sheets(sheets, sheets.moment_kinds),
    "shear areas": lambda sheets: area_sheets(sheets, ["V"]),
    "skew": skew_sheets,
    "trains": trains_sheet,
    "positions": position_sheets,
    "envelopes": envelope_sheets,
    "forms": forms_sheet,
    "bracing": bracing_sheet,
}


def _what_is_missing(sheets: PinnedSheets, name: str) -> str:
    pinned = sheets.pinned
    live = pinned.problem.live
    if name == "skew" and not (live and isinstance(live.share, list)):
        return "a `live.share` for each axis point"
    if name in ("trains", "positions") and not (live and live.train):
        return "`live.train`"
    if name == "positions" and (sheets.form.is_hinged or sheets.c.value(pinned.parabola.rise) < 0):
        return "two hinges, and an axis above its chord"
    if name in ("envelopes", "forms") and not live:
        return "`live`"
    return "`bracing`" if name == "bracing" and not pinned.bracing else ""


def draw_sheets(pinned: PinnedArch) -> PinnedSheets:
    problem = pinned.problem
    called_for = {
        "H line": True,
        "thrust line": problem.loads or problem.dead_load or len(pinned.loaded.causes) > 1,
        "moment areas": problem.section_points,
        "shear areas": problem.section_points,
        "envelopes": problem.live,
        "bracing": problem.bracing,
    }
    usual = [name for name, is_wanted in called_for.items() if is_wanted]
    sheets = PinnedSheets(pinned)
    draw_chosen(sheets, problem.plates or usual, _SHEETS, _what_is_missing)
    return sheets
