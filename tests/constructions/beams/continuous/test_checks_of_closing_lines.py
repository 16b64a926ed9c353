"""Each check holds for a true construction, and fails for the slip that it is there for."""

import pytest

from constructions.beams.continuous import wording
from graphic_statics import solve
from tests.random_problems import mixed_beam

RIGID = {
    "recipe": "continuous-beam",
    "spans": [8, 10, 12, 9],
    "EI": 1e4,
    "loads": [{"from": 0, "to": 39, "w": 2}, {"x": 21, "P": 15}],
}
HAUNCHED = RIGID | {"haunches": [{"from": 8, "to": 11, "EI": [5e4, 1e4]}]}
HINGED = RIGID | {"hinges": [10]}
SOFT = RIGID | {"supports": [{"spring": 200}] * 5}
STIFF = RIGID | {"supports": [{"spring": 2e4}] * 5}
COLUMNS = RIGID | {"supports": ["pin", *[{"spring": 200, "rotation_spring": 1e3}] * 3, "pin"]}
THROUGH_O = wording.incidences_hold(True, False, False)


def failing(problem, point=None, slip=(0, 0)):
    """Each failing check's sheet and text, when one point is drawn in the wrong place."""
    solution = solve(problem)
    changes = {}
    if point:
        x, y = solution.record.replay()[point]
        changes[point] = x + slip[0], y + slip[1]
    values = solution.record.replay(changes)._values
    sheets = solution._contents.sheets
    return {(sheet.name, check.text) for sheet in sheets for check in sheet.checks if not check.holds(values)}


@pytest.mark.parametrize("seed", range(36))
def test_every_check_holds(seed):
    assert failing(mixed_beam(seed)) == set()


@pytest.mark.parametrize(
    ("problem", "point", "slip", "sheet", "check"),
    [
        (RIGID, "J3", (0, 1), "fidler", wording.K_ON_CLOSING_LINE),
        (RIGID, "Jo3", (0.3, 0), "fidler", wording.K_ON_CLOSING_LINE),
        (RIGID, "a2", (0, 1), "fidler", wording.IN_LINE_WITH_O),
        (RIGID, "S'2", (0, 1), "fidler", wording.MEAN_HEIGHT),
        (HAUNCHED, "U''1 crossing", (0.2, 0), "weights", wording.MAXWELL),
        (HINGED, "a1", (0, 1), "ostenfeld", wording.HINGES_ON_MOMENTS),
        (SOFT, "J3", (0, 1), "ostenfeld", THROUGH_O),
        (COLUMNS, "Q''3", (0, 1), "ostenfeld", wording.B_ON_ITS_SIDE),
        (SOFT, "O1 in trial polygon", (0, 0.05), "trial polygon", wording.J_VERTICALS_AGREE),
        (SOFT, "S''1 in trial polygon", (0, 0.05), "trial polygon", THROUGH_O),
        (STIFF, "R'2", (0, 1), "correction", wording.CORRECTIONS_ADD_UP),
        (STIFF, "z2", (0, 1), "correction", THROUGH_O),
    ],
)
def test_a_slip_fails_its_check(problem, point, slip, sheet, check):
    assert failing(problem) == set()
    assert (sheet, check) in failing(problem, point, slip)
