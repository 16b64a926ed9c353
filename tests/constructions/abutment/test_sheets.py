"""What the plates say rests on what they draw."""

from pathlib import Path

import pytest
from pytest import approx

from constructions.abutment import wording
from graphic_statics import solve
from graphic_statics.drafting.record import replay_values
from graphic_statics.geometry.projective import cartesian
from tests.measuring import texts

UNDERPASS = Path(__file__).parents[3] / "gallery" / "underpass-abutment.toml"


@pytest.fixture(scope="module")
def solution():
    return solve(UNDERPASS)


def with_moved(solution, points, right=0.0, up=0.0):
    places = {point: solution._construction.position(point) for point in points}
    moved = {point: (x + right, y + up, 1.0) for point, (x, y) in places.items()}
    return replay_values(solution._contents, moved)


def failing(solution, values):
    checks = (check for sheet in solution._contents.sheets for check in sheet.checks)
    return {check.text for check in checks if not check.holds(values)}


def test_the_divides_follow_the_intersection_line_along_their_rays(solution):
    contents = solution._contents
    marks = contents.figures["divides of base"].marks
    (line,) = (each for each in marks if each.phrase == "the reaction intersection line")
    values = with_moved(solution, line.points, up=3)
    for name in ("Ea0", "Ei0"):
        x, y = solution._construction.position(contents.names[name])
        raised_x, raised_y = cartesian(values[contents.names[name]])
        assert raised_y - y == approx(3, abs=0.7)  # the line is not quite level
        assert raised_y / raised_x == approx(y / x)
    assert failing(solution, values) == {wording.OVER_ZEROS}


def test_a_load_on_a_divide_sends_its_reaction_through_the_third_point(solution):
    arch = solution._problem.arch | {"live": None, "similar_span": None, "plates": None}
    points = solution.record.replay()
    for divide, third in (("Ea0", "third near i in joint base"), ("Ei0", "third near a in joint base")):
        loaded = solve(arch | {"loads": [{"x": points[divide][0], "P": 1}]})
        thrust, vertical, _ = loaded.results["reactions"]["left"]
        assert vertical / thrust == approx(points[third][1] / points[third][0], rel=2e-3)


@pytest.mark.parametrize(
    ("point", "check"),
    [
        ("D", wording.BY_PYTHAGORAS),
        ("midpoint", wording.SHEARS_CANCEL),
        ("midpoint of the resultants", wording.SHEARS_CANCEL),
        ("i in joint base", wording.PRESSURES_AGREE),
        ("Ka", wording.MOMENTS_AGREE),
        ("Ri3", wording.MOMENTS_AGREE),
        ("pole", wording.BY_MOMENTS),
    ],
)
def test_a_misplaced_point_fails_its_check(solution, point, check):
    assert failing(solution, solution._construction.values) == set()
    assert check in failing(solution, with_moved(solution, [solution._contents.names[point]], right=0.3))


def test_the_base_s_width_rests_on_the_drawn_resultants(solution):
    base, (x, y) = solution.results["joints"]["base"], solution.record.replay()["Ka"]
    replay = solution.record.replay({"Ka": (x + 0.01, y)})
    assert replay.results["joints"]["base"]["width"] > base["width"] + 0.005


def test_a_plate_that_says_its_joint_opens_draws_the_tension(solution):
    bed = solution.results["joints"]["bed"]
    marks = solution._contents.figures["stone"].marks
    (diagram,) = (each for each in marks if each.phrase == "the pressures under $R_o$")
    outer, tip, _, inner = (complex(*solution._construction.position(each)) for each in diagram.points)
    assert bed["state"] == "open"
    assert ((tip - outer) / (inner - outer)).imag > 0  # on the hinge's side of the joint


def test_no_plate_or_warning_names_a_joint_by_its_key(solution):
    shown = " ".join([*solution.warnings, *(text for plate in solution.plates for text in texts(plate.svg))])
    assert "given joint 1" in shown
    assert "given1" not in shown
    assert "body1" not in shown
