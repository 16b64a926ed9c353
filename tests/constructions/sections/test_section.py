import math

import pytest
import shapely
from msgspec.structs import replace
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry

from constructions.sections import wording
from graphic_statics import solve
from tests.comparing import assert_agree
from tests.random_problems import section


def rectangle(width, height, x=0, y=0, **keys):
    outline = [[x, y], [x + width, y], [x + width, y + height], [x, y + height]]
    return solve({"recipe": "section", "outline": outline} | keys).results


@pytest.mark.parametrize("seed", range(16))
def test_random_sections_agree_with_sectionproperties(seed):
    problem = section(seed)
    meshed = Section(Geometry(shapely.Polygon(problem["outline"], problem["holes"])).create_mesh(0))
    meshed.calculate_geometric_properties()
    (x, y), at = meshed.get_c(), problem["outline"][0]
    results = solve(problem | {"force": {"at": at, "N": -50}}).results
    stresses = meshed.calculate_stress(n=-50, mxx=-50 * (at[1] - y), myy=50 * (at[0] - x)).get_stress()[0][
        "sig_zz"
    ]
    expected = {
        "area": meshed.get_area(),
        "centroid": [x, y],
        "second_moments": list(meshed.get_ic()),
        "principal_moments": list(meshed.get_ip()),
        "radii_of_gyration": list(meshed.get_rp()),
        "extreme_stresses": [stresses.min(), stresses.max()],
    }
    assert_agree(results, expected, 1e-8)
    assert math.sin(math.radians(results["principal_angle"] - meshed.get_phi())) == approx(0, abs=1e-8)


@pytest.mark.parametrize("shift", [0, 0.1, -7.3, 1e5 + 0.7])
@pytest.mark.parametrize(("width", "angle"), [(0.3, 0), (0.7, 0), (1.9, 90)])
def test_the_principal_angle_does_not_flip_when_the_section_is_shifted(shift, width, angle):
    assert rectangle(width, 0.7, shift, -shift / 3)["principal_angle"] == angle


def test_the_kern_of_a_rectangle_is_its_middle_third():
    corners = sorted(rectangle(6, 12)["kern"])
    assert [number for corner in corners for number in corner] == approx([2, 6, 3, 4, 3, 8, 4, 6])


@pytest.mark.parametrize("seed", range(4))
def test_a_force_on_the_kern_just_leaves_no_tension(seed):
    for corner in solve(section(seed)).results["kern"]:
        assert solve(section(seed) | {"force": {"at": corner, "N": -1000}}).results["extreme_stresses"][
            1
        ] == approx(0, abs=1e-9)


def test_neutral_axis_of_a_rectangle():
    results = rectangle(6, 12, force={"at": [3, 10], "N": -72})
    assert results["neutral_axis"] == {"point": approx([3, 3]), "angle": 0}
    assert results["extreme_stresses"] == approx([-3, 1])
    assert rectangle(6, 12, force={"at": [3, 6], "N": -72})["extreme_stresses"] == approx([-1, -1])


@pytest.mark.parametrize("angle", [0, 25, 90, -60])
def test_conjugate_axes_have_no_product_moment(angle):
    results = solve(section(1) | {"conjugate_to": angle}).results
    (yy, xx, xy), a, b = (
        results["second_moments"],
        math.radians(angle),
        math.radians(results["conjugate_angle"]),
    )
    product = yy * math.cos(a) * math.cos(b) + xx * math.sin(a) * math.sin(b) - xy * math.sin(a + b)
    assert product == approx(0, abs=1e-10 * xx)


def test_a_force_of_nil_gives_no_stress_and_no_warning():
    solution = solve(section(5) | {"force": {"at": [3, 4], "N": 0}})
    assert solution.results["extreme_stresses"] == [0, 0]
    assert list(solution.warnings) == []


def test_the_kern_and_the_stresses_fail_their_checks_if_the_radii_are_wrong(monkeypatch):
    monkeypatch.setattr(wording, "RADIUS", replace(wording.RADIUS, arithmetic="(J / A / 2)**0.5"))
    solution = solve(section(1) | {"force": {"at": [3, 4]}, "plates": ["kern", "neutral axis"]})
    assert len(solution.warnings) == 2


def test_the_centroid_is_not_among_what_its_exercise_prints():
    contents = solve(section(1))._contents
    exercise = contents.exercises[0]
    centroid = contents.names["S"]
    assert [each.name for each in contents.exercises] == ["centroid", "mohr-circle"]
    assert {mark.stage for mark in contents.figures["weights"].marks if centroid in mark.points} <= {
        *exercise.draw
    }


def test_the_centroid_s_exercise_prints_no_cut_since_two_of_them_give_it_away():
    contents = solve(section(1))._contents
    cuts = {mark.stage for mark in contents.figures["weights"].marks if "a cut between" in mark.phrase}
    assert cuts
    assert not cuts & {-1, *contents.exercises[0].given, *contents.exercises[0].draw}


def test_the_kern_moves_with_the_constructed_centroid():
    record = solve(section(1)).record
    before = record.replay()
    centroid = before.results["centroid"]
    moved = record.replay({"S": [each + 0.5 for each in before["S"]]}).results
    assert moved["centroid"] == approx([each + 0.5 for each in centroid])
    assert moved["kern"][0] != approx(before.results["kern"][0])
