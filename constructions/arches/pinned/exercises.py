"""What a teacher can set from the plates of an arch on hinges."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.sheets.figures import PinnedSheets
from constructions.arches.pinned.wording import Kind
from constructions.arches.shared.loaded import GIVEN_POLE_TASK, LOADS, MOMENTS, THRUST_LINE
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.quantities import first_largest
from graphic_statics.drafting.sheets import Sheet


def declare_exercises(sheets: PinnedSheets) -> None:
    """The usual one comes first."""
    plates = {sheet.name: sheet for sheet in reversed(sheets.c.sheets)}
    by_plate = [("H line", _h_line), ("thrust line", _thrust_line)]
    if sheets.form.is_hinged:
        by_plate.reverse()
    by_plate.append(("moment areas" if "moment areas" in plates else "shear areas", _influence_area))
    for name, declare in by_plate:
        if name in plates:
            declare(sheets, plates[name])


def _readings_on(sheets: PinnedSheets, plate: Sheet) -> list[str]:
    return [each.name for each in sheets.c.readings if each.figure in (*plate.stacked, *plate.beside)]


def _h_line(sheets: PinnedSheets, plate: Sheet) -> None:
    largest = _readings_on(sheets, plate)[-1:]
    if sheets.form.is_hinged:
        sheets.c.exercise(
            "h-line", plate, wording.H_LINE_FROM_HINGE_TASK, draw=[wording.TRIANGLE], find=largest
        )
        return
    sheets.c.exercise(
        "h-line",
        plate,
        wording.H_LINE_FROM_WEIGHTS_TASK,
        given=[wording.WEIGHTS, wording.STRETCH],
        draw=[wording.DEFLECTIONS, wording.SPREAD, wording.DIVIDE],
        find=largest,
        free=[Freedom.POLE, Freedom.START, Freedom.SENSE],
    )


def _thrust_line(sheets: PinnedSheets, plate: Sheet) -> None:
    c, loaded = sheets.c, sheets.pinned.loaded
    if not loaded.thrust_line:
        return
    key = f"moments[{first_largest(map(c.value, loaded.moments))}]"
    largest = [key] if key in _readings_on(sheets, plate) else []
    if loaded.sideways:
        given, draw = [LOADS, wording.SIDEWAYS], [THRUST_LINE, MOMENTS]
        c.exercise("thrust-line", plate, GIVEN_POLE_TASK, given=given, draw=draw, find=largest)
    elif sheets.form.is_hinged:
        c.exercise(
            "thrust-line",
            plate,
            wording.THREE_HINGES_TASK,
            draw=[LOADS, wording.TRIAL, wording.TWO_CLOSINGS, wording.POLE_OF_THREE, THRUST_LINE],
            find=[f"reactions.{side}[{part}]" for side in ("left", "right") for part in (0, 1)],
            free=[Freedom.POLE, Freedom.START],
        )
    else:
        c.exercise(
            "thrust-line",
            plate,
            wording.TWO_HINGES_TASK,
            given=[LOADS, wording.THRUST],
            draw=[wording.TRIAL, wording.ONE_CLOSING, wording.POLE_OF_TWO, THRUST_LINE, MOMENTS],
            find=largest,
            free=[Freedom.POLE, Freedom.START],
        )


def _influence_area(sheets: PinnedSheets, plate: Sheet) -> None:
    kinds: list[Kind] = sheets.moment_kinds if plate.name == "moment areas" else ["V"]
    sheets.c.exercise(
        "influence-area",
        plate,
        wording.AREA_TASK.format(effects=", ".join(wording.EFFECTS[kind].label for kind in kinds)),
        given=[wording.CORE_POINTS, wording.H_LINE_AGAIN],
        draw=list(dict.fromkeys(sheets.pinned.drawn[0].stages[kind] for kind in kinds)),
        find=_readings_on(sheets, plate),
    )
