"""Which sheets an arch gets."""

from collections.abc import Callable

from constructions.arches.clamped.clamped_arch import ClampedArch
from constructions.arches.clamped.sheets import (
    conjugate_axes,
    deformation,
    elastic_weights,
    envelopes,
    section_lines,
    thrust_line,
    x_and_y_lines,
)
from constructions.arches.clamped.sheets.exercises import WEIGHTS_EXERCISE, declare_exercises
from constructions.arches.clamped.sheets.figures import ClampedSheets
from constructions.arches.clamped.sheets.offset_axis import offset_sheet
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.sheets.choosing import draw_chosen

_SHEETS: dict[str, Callable[[ClampedSheets], Sheet | list[Sheet]]] = {
    "weights": elastic_weights.weights_sheet,
    "second moments": elastic_weights.second_moments_sheet,
    "product moment": elastic_weights.product_moment_sheet,
    "circle": conjugate_axes.circle_sheet,
    "lines": x_and_y_lines.lines_sheet,
    "horizontal load": x_and_y_lines.horizontal_load_sheet,
    "couple": x_and_y_lines.couple_sheet,
    "thrust line": thrust_line.thrust_line_sheet,
    "offset": offset_sheet,
    "core moments": section_lines.core_moment_sheets,
    "shear": section_lines.shear_sheets,
    "envelopes": envelopes.envelopes_sheet,
    "improvement": envelopes.improvement_sheet,
    "displacements": deformation.displacements_sheet,
    "crown deflection": deformation.crown_deflection_sheet,
    "hinge rotation": deformation.hinge_rotation_sheet,
}


def _what_is_missing(sheets: ClampedSheets, name: str) -> str:
    clamped, form = sheets.clamped, sheets.form
    if name in ("offset", "hinge rotation") and not form.is_hinged:
        return "a hinge"
    if name == "offset" and clamped.three_hinged is None:
        return "vertical loads, with a thrust line through the springings and the hinge"
    if name in ("envelopes", "improvement") and not clamped.live:
        return "`live`"
    if name == "improvement" and not (form.profiles and sheets.loaded.thrust_line):
        return "`depth` or `A`, and permanent loads that give a thrust"
    return "`E`" if name == "displacements" and clamped.problem.modulus is None else ""


def _usual(clamped: ClampedArch) -> list[str]:
    problem = clamped.problem
    wanted = {
        "circle": True,
        "lines": True,
        "thrust line": problem.loads or problem.dead_load or clamped.loaded.imposed.gaps,
        "core moments": problem.section_points,
        "envelopes": problem.live,
        "weights": problem.worksheet.plate == WEIGHTS_EXERCISE,
    }
    return [name for name, is_wanted in wanted.items() if is_wanted]


def draw_sheets(clamped: ClampedArch) -> None:
    sheets = ClampedSheets(clamped)
    draw_chosen(sheets, clamped.problem.plates or _usual(clamped), _SHEETS, _what_is_missing)
    declare_exercises(sheets)
