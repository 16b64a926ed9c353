"""What a teacher can set from the sheets that were drawn."""

from constructions.arches.clamped import wording
from constructions.arches.clamped.sheets.figures import ClampedSheets
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.primitives import mass_moments

_FREE = [Freedom.POLE, Freedom.START, Freedom.SENSE]


def declare_exercises(sheets: ClampedSheets) -> None:
    c = sheets.c
    drawn = {sheet.name: sheet for sheet in c.sheets}
    if weights := drawn.get("weights"):
        centroid = [] if sheets.form.is_hinged else [mass_moments.CENTROID]
        c.exercise(
            "elastic-weights",
            weights,
            wording.WEIGHTS_TASK,
            given=[wording.WEIGHTS],
            draw=[mass_moments.FIRST, *centroid, mass_moments.CUTS],
            find=[each.name for each in c.readings if each.figure in (*weights.stacked, *weights.beside)],
            free=_FREE,
        )
    if lines := drawn.get("lines"):
        for name, task, stages, key in (
            ("x-line", wording.X_LINE_TASK, [wording.X_FUNICULAR, wording.X_LINE], "influence.X"),
            ("y-line", wording.Y_LINE_TASK, [wording.Y_FUNICULAR, wording.Y_LINE], "influence.Y"),
        ):
            find = _some_ordinates(sheets, key)
            c.exercise(name, lines, task, given=[wording.JOINT_WEIGHTS], draw=stages, find=find, free=_FREE)


def _some_ordinates(sheets: ClampedSheets, key: str) -> list[str]:
    """Of those that can be read, the nearest to the crown and to the middle of each half."""
    arch = sheets.arch
    names = {each.name for each in sheets.c.readings}
    read = [joint for joint in range(arch.count + 1) if f"{key}[{joint}]" in names]
    places = (arch.cut / 2, arch.cut, (arch.cut + arch.count) / 2) if read else ()
    nearest = {min((abs(joint - place), joint) for joint in read)[1] for place in places}
    return [f"{key}[{joint}]" for joint in sorted(nearest)]
