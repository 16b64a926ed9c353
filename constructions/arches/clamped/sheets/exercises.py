"""What a teacher can set from the sheets that were drawn."""

from constructions.arches.clamped import wording
from constructions.arches.clamped.sheets.figures import ClampedSheets
from constructions.arches.shared.loaded import GIVEN_POLE_TASK, LOADS, MOMENTS, THRUST_LINE
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.quantities import first_largest
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.primitives import mass_moments

WEIGHTS_EXERCISE = "elastic-weights"
_FREE = [Freedom.POLE, Freedom.START, Freedom.SENSE]


def declare_exercises(sheets: ClampedSheets) -> None:
    drawn = {sheet.name: sheet for sheet in sheets.c.sheets}
    if "weights" in drawn:
        _declare_weights(sheets, drawn["weights"])
    if "lines" in drawn:
        _declare_lines(sheets, drawn["lines"])
    if "thrust line" in drawn and sheets.state.thrust_line:
        _declare_thrust_line(sheets, drawn["thrust line"])


def _declare_thrust_line(sheets: ClampedSheets, sheet: Sheet) -> None:
    c = sheets.c
    largest = f"moments[{first_largest(map(c.value, sheets.state.moments))}]"
    if any(each.name == largest for each in c.readings):
        given, draw = [LOADS, wording.REDUNDANTS], [THRUST_LINE, MOMENTS]
        c.exercise("thrust-line", sheet, GIVEN_POLE_TASK, given=given, draw=draw, find=[largest])


def _declare_lines(sheets: ClampedSheets, sheet: Sheet) -> None:
    for name, task, stages, find in (
        (
            "x-line",
            wording.X_LINE_TASK,
            [wording.X_FUNICULAR, wording.X_LINE],
            _some_ordinates(sheets, "influence.X"),
        ),
        (
            "y-line",
            wording.Y_LINE_TASK,
            [wording.Y_FUNICULAR, wording.Y_LINE],
            ["unit of Y", *_some_ordinates(sheets, "influence.Y")],
        ),
    ):
        sheets.c.exercise(
            name, sheet, task, given=[wording.JOINT_WEIGHTS], draw=stages, find=find, free=_FREE
        )


def _declare_weights(sheets: ClampedSheets, sheet: Sheet) -> None:
    """Unless the bars are too many for their intercepts to be drawn."""
    c = sheets.c
    find = [each.name for each in c.readings if each.figure in sheet.stacked]
    if sheets.form.is_hinged:
        task, stages = wording.WEIGHTS_TASK, [mass_moments.FIRST, mass_moments.CUTS]
    else:
        task, stages = wording.CENTRE_TASK, [mass_moments.FIRST, mass_moments.CENTROID, mass_moments.CUTS]
    if find:
        c.exercise(WEIGHTS_EXERCISE, sheet, task, given=[wording.WEIGHTS], draw=stages, find=find, free=_FREE)


def _some_ordinates(sheets: ClampedSheets, key: str) -> list[str]:
    """Of those that can be read, the nearest to the crown and to the middle of each half."""
    arch = sheets.arch
    names = {each.name for each in sheets.c.readings}
    read = [joint for joint in range(arch.count + 1) if f"{key}[{joint}]" in names]
    places = (arch.cut / 2, arch.cut, (arch.cut + arch.count) / 2) if read else ()
    nearest = {min((abs(joint - place), joint) for joint in read)[1] for place in places}
    return [f"{key}[{joint}]" for joint in sorted(nearest)]
