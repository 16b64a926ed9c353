"""What a teacher can set from the plate of Fidler's construction."""

from constructions.beams.continuous import wording
from constructions.beams.continuous.closing_line import Fidler, support_corners
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.sheets import Sheet


def declare_exercises(fidler: Fidler, sheet: Sheet) -> None:
    spans = fidler.spans
    given = [*wording.VERTICALS, wording.CHARACTERISTIC_POINTS]
    to_j = [wording.j_verticals(spans.holds), wording.HOMOLOGY_CENTRES, wording.j_points(spans.holds)]
    corners = support_corners(spans, fidler.closing)
    spans.c.exercise(
        "fidler",
        sheet,
        wording.FIDLER_TASK,
        given=given,
        draw=[*to_j, wording.closing_line(spans.holds)],
        find=[corner.name("X") for corner in corners if corner.end in spans.redundant_ends],
        free=[Freedom.TRIAL],
    )
    verticals = [each.vertical for each in (*fidler.j_points, *fidler.k_points) if each.vertical.trial]
    if verticals:
        spans.c.exercise(
            "fixed-points",
            sheet,
            wording.FIXED_POINTS_TASK,
            given=given,
            draw=[*to_j, wording.K_VERTICALS, wording.K_POINTS],
            find=[vertical.reading for vertical in verticals],
            free=[Freedom.TRIAL],
        )
