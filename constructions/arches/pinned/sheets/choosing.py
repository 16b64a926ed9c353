"""Which sheets an arch on hinges gets."""

from collections.abc import Callable

from constructions.arches.pinned.results import PinnedArch
from constructions.arches.pinned.sheets import areas, bracing, envelopes, trains
from constructions.arches.pinned.sheets import h_line as thrust
from constructions.arches.pinned.sheets.figures import PinnedSheets
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.sheets.choosing import draw_chosen

_SHEETS: dict[str, Callable[[PinnedSheets], Sheet | list[Sheet]]] = {
    "H line": thrust.h_line_sheets,
    "thrust line": thrust.thrust_line_sheet,
    "moment areas": lambda sheets: areas.area_sheets(sheets, sheets.moment_kinds),
    "shear areas": lambda sheets: areas.area_sheets(sheets, ["V"]),
    "skew": areas.skew_sheets,
    "trains": trains.trains_sheet,
    "positions": trains.position_sheets,
    "envelopes": envelopes.envelope_sheets,
    "forms": envelopes.forms_sheet,
    "bracing": bracing.bracing_sheet,
}


def _what_is_missing(sheets: PinnedSheets, name: str) -> str:
    live = sheets.solved.problem.live
    if name == "skew" and not (live and isinstance(live.share, list)):
        return "a `live.share` for each axis point"
    if name in ("trains", "positions") and not (live and live.train):
        return "`live.train`"
    if name == "positions" and (sheets.form.is_hinged or sheets.c.value(sheets.solved.parabola.rise) < 0):
        return "two hinges, and an axis above its chord"
    if name in ("envelopes", "forms") and not live:
        return "`live`"
    return "`bracing`" if name == "bracing" and not sheets.solved.bracing else ""


def draw_sheets(solved: PinnedArch) -> None:
    sheets, problem = PinnedSheets(solved), solved.problem
    usual = {
        "H line": True,
        "thrust line": problem.loads or problem.dead_load or len(solved.state.causes) > 1,
        "moment areas": problem.section_points,
        "shear areas": problem.section_points,
        "envelopes": problem.live,
        "bracing": problem.bracing,
    }
    draw_chosen(
        sheets,
        problem.plates or [name for name, is_wanted in usual.items() if is_wanted],
        _SHEETS,
        _what_is_missing,
    )
