"""Which sheets a cable over a girder gets."""

from collections.abc import Callable, Sequence

from constructions.suspension_bridges.girder.bridge import Bridge
from constructions.suspension_bridges.girder.sheets import h_line, influence_areas, loaded, ritter
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.sheets.choosing import draw_chosen

_SHEETS: dict[str, Callable[[GirderSheets], Sheet | list[Sheet]]] = {
    "unit states": h_line.unit_states_sheet,
    "H line": h_line.h_line_sheet,
    "support lines": h_line.support_lines_sheet,
    "girder types": h_line.girder_types_sheet,
    "forces": loaded.forces_sheet,
    "cable": loaded.cable_sheet,
    "influence areas": influence_areas.area_sheets,
    "envelopes": loaded.envelopes_sheet,
    "deflections": loaded.deflections_sheet,
    "Ritter": ritter.ritter_sheets,
}


def _what_is_missing(sheets: GirderSheets, name: str) -> str:
    bridge, problem, supports = sheets.bridge, sheets.bridge.problem, sheets.layout.supports
    is_loaded = problem.loads or problem.temperature
    needs = {
        "unit states": (
            not sheets.is_simple and not bridge.equations.is_determinate,
            "a continuous girder that stands without its cable",
        ),
        "support lines": (not sheets.is_simple, "a continuous girder"),
        "girder types": (
            len(supports) == 4 and supports[2] - supports[1] > 2,
            "three spans, with three panels or more in the middle one",
        ),
        "forces": (is_loaded, "`loads` or `temperature`"),
        "cable": (
            abs(sheets.c.value(bridge.total_pull)) > 1e-6 * bridge.force_size,
            "loads that pull on the cable",
        ),
        "envelopes": (problem.live, "`live`"),
        "deflections": (is_loaded and problem.stiffness, "`EI`, and `loads` or `temperature`"),
        "Ritter": (bridge.ritter, '`method = "ritter"`'),
    }
    is_there, words = needs.get(name, (True, ""))
    return "" if is_there else words


def draw_sheets(bridge: Bridge) -> None:
    sheets, problem = GirderSheets(bridge), bridge.problem
    usual = [
        "H line",
        "forces",
        "cable",
        *["influence areas"] * bool(problem.sections),
        "envelopes",
        "Ritter",
    ]
    wanted: Sequence[str] = problem.plates or [name for name in usual if not _what_is_missing(sheets, name)]
    draw_chosen(sheets, wanted, _SHEETS, _what_is_missing)
