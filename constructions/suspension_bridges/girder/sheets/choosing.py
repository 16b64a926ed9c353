"""Which sheets a cable over a girder gets."""

from collections.abc import Callable

from constructions.suspension_bridges.girder.results import Analysis
from constructions.suspension_bridges.girder.sheets import continuous, loaded
from constructions.suspension_bridges.girder.sheets.cable import cable_sheet
from constructions.suspension_bridges.girder.sheets.envelopes import envelopes_sheet
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from constructions.suspension_bridges.girder.sheets.h_line import h_line_sheet
from constructions.suspension_bridges.girder.sheets.influence_areas import area_sheets
from constructions.suspension_bridges.girder.sheets.ritter import ritter_sheets
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.sheets.choosing import draw_chosen

_SHEETS: dict[str, Callable[[GirderSheets], Sheet | list[Sheet]]] = {
    "unit states": continuous.unit_states_sheet,
    "H line": h_line_sheet,
    "support lines": continuous.support_lines_sheet,
    "girder types": continuous.girder_types_sheet,
    "forces": loaded.forces_sheet,
    "cable": cable_sheet,
    "influence areas": area_sheets,
    "envelopes": envelopes_sheet,
    "deflections": loaded.deflections_sheet,
    "Ritter": ritter_sheets,
}
_USUAL = ("H line", "forces", "cable", "influence areas", "envelopes", "Ritter")
_EXERCISES = ("h-line", "influence-area", "cable")


def _what_is_missing(sheets: GirderSheets, name: str) -> str:
    bridge, problem, supports = sheets.bridge, sheets.problem, sheets.layout.supports
    is_loaded = problem.loads or problem.temperature
    needs = {
        "unit states": (
            bridge.piers and not bridge.is_determinate,
            "a continuous girder that stands without its cable",
        ),
        "support lines": (bridge.piers, "a continuous girder"),
        "girder types": (
            len(supports) == 4 and supports[2] - supports[1] > 2,
            "three spans, with three panels or more in the middle one",
        ),
        "forces": (is_loaded, "`loads` or `temperature`"),
        "cable": (
            abs(sheets.c.value(sheets.girder.total_pull)) > 1e-6 * sheets.girder.force_size,
            "loads that pull on the cable",
        ),
        "envelopes": (problem.live, "`live`"),
        "deflections": (is_loaded and problem.stiffness, "`EI`, and `loads` or `temperature`"),
        "Ritter": (sheets.analysis.ritter, '`method = "ritter"`'),
    }
    is_there, words = needs.get(name, (True, ""))
    return "" if is_there else words


def draw_sheets(analysis: Analysis) -> None:
    sheets = GirderSheets(analysis)
    usual = [name for name in _USUAL if not _what_is_missing(sheets, name)]
    if not sheets.problem.sections:
        usual.remove("influence areas")
    draw_chosen(sheets, sheets.problem.plates or usual, _SHEETS, _what_is_missing)
    sheets.c.exercises.sort(key=lambda exercise: _EXERCISES.index(exercise.name))
