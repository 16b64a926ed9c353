"""Which sheets an arch gets."""

from collections.abc import Callable

from constructions.arches.clamped.results import ClampedArch
from constructions.arches.clamped.sheets import (
    conjugate_axes,
    deformation,
    envelopes,
    section_lines,
    x_and_y_lines,
)
from constructions.arches.clamped.sheets.figures import ArchSheets
from constructions.arches.clamped.sheets.offset_axis import offset_sheet
from constructions.arches.clamped.sheets.thrust_line import thrust_line_sheet
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.sheets.choosing import draw_chosen

_SHEETS: dict[str, Callable[[ArchSheets], Sheet | list[Sheet]]] = {
    "weights": conjugate_axes.weights_sheet,
    "second moments": conjugate_axes.second_moments_sheet,
    "product moment": conjugate_axes.product_moment_sheet,
    "circle": conjugate_axes.circle_sheet,
    "lines": x_and_y_lines.lines_sheet,
    "horizontal load": x_and_y_lines.horizontal_load_sheet,
    "couple": x_and_y_lines.couple_sheet,
    "thrust line": thrust_line_sheet,
    "offset": offset_sheet,
    "core moments": section_lines.core_moment_sheets,
    "shear": section_lines.shear_sheets,
    "envelopes": envelopes.envelopes_sheet,
    "improvement": envelopes.improvement_sheet,
    "displacements": deformation.displacements_sheet,
    "crown deflection": deformation.crown_deflection_sheet,
    "hinge rotation": deformation.hinge_rotation_sheet,
}


def _what_is_missing(sheets: ArchSheets, name: str) -> str:
    problem, form = sheets.axes.problem, sheets.form
    if name in ("offset", "hinge rotation") and not form.is_hinged:
        return "a hinge"
    if name == "offset" and sheets.three_hinged is None:
        return "vertical loads, with a thrust line through the springings and the hinge"
    if name in ("envelopes", "improvement") and not problem.live:
        return "`live`"
    if name == "improvement" and not (form.profiles and sheets.state.thrust_line):
        return "`depth` or `A`, and permanent loads that give a thrust"
    return "`E`" if name == "displacements" and problem.modulus is None else ""


def _usual(sheets: ArchSheets) -> list[str]:
    problem, state = sheets.axes.problem, sheets.state
    is_loaded = problem.loads or problem.dead_load or state.imposed.gaps
    wanted = {
        "circle": True,
        "lines": True,
        "thrust line": is_loaded,
        "core moments": problem.section_points,
        "envelopes": problem.live,
    }
    return [name for name, is_wanted in wanted.items() if is_wanted]


def draw_sheets(solved: ClampedArch) -> None:
    sheets = ArchSheets(solved)
    draw_chosen(sheets, solved.problem.plates or _usual(sheets), _SHEETS, _what_is_missing)
