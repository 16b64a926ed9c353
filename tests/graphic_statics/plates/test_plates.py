import math
import re
from xml.etree import ElementTree

import pytest
from pytest import approx

from graphic_statics import solve
from tests.awkward_problems import AWKWARD
from tests.measuring import SVG, assert_readings_measure_true, named_points, texts
from tests.random_problems import (
    abutment,
    any_problem,
    arch,
    beam_with_live_loads,
    continuous_beam,
    mixed_beam,
    pinned_arch,
    railway_arch,
    section,
    suspension_bridge,
    suspension_truss,
    truss,
)

PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594)}
BEAM = {
    "recipe": "continuous-beam",
    "spans": [6, 9, 5],
    "EI": 2e4,
    "loads": [{"from": 0, "to": 20, "w": 10}, {"x": 8, "P": 50}],
    "sections": [10],
}


@pytest.mark.parametrize("seed", range(24))
def test_random_plates_measure_true_and_are_legible(seed, tmp_path):
    problem = any_problem(seed) | {"plate": {"paper": list(PAPERS)[seed // 6]}}
    assert assert_readings_measure_true(problem, tmp_path)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("make", [arch, section])
def test_random_arches_and_sections_measure_true_and_are_legible(make, seed, tmp_path):
    problem = make(seed) | {"plates": "all", "plate": {"paper": list(PAPERS)[seed % 4]}}
    problem |= (
        {"live": {"w": 4}} if make is arch else {"force": {"at": problem["outline"][0]}, "conjugate_to": 20}
    )
    assert assert_readings_measure_true(problem, tmp_path)


@pytest.mark.parametrize("problem", [*map(mixed_beam, range(8, 22)), *map(beam_with_live_loads, range(6))])
def test_beams_on_mixed_supports_measure_true_and_are_legible(problem, tmp_path):
    assert assert_readings_measure_true(problem, tmp_path)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("make", [pinned_arch, railway_arch, abutment])
def test_arches_on_hinges_and_abutments_measure_true_and_are_legible(make, seed, tmp_path):
    problem = (
        make(seed)
        | {"plate": {"paper": list(PAPERS)[seed]}}
        | ({} if make is abutment else {"plates": "all"})
    )
    assert assert_readings_measure_true(problem, tmp_path)


@pytest.mark.parametrize(
    "problem",
    [
        *map(truss, range(9)),
        *(
            make(seed) | {"plates": "all"}
            for make in (suspension_bridge, suspension_truss)
            for seed in (1, 2, 7, 11)
        ),
    ],
)
def test_trusses_and_bridges_measure_true_and_are_legible(problem, tmp_path):
    assert assert_readings_measure_true(problem, tmp_path)


@pytest.mark.parametrize("problem", AWKWARD.values(), ids=AWKWARD)
def test_awkward_plates_measure_true_and_are_legible(problem, tmp_path):
    assert_readings_measure_true(problem, tmp_path)


def test_every_main_result_of_a_long_beam_is_a_reading(tmp_path):
    problem = continuous_beam(5, 25)
    names, results = assert_readings_measure_true(problem, tmp_path), solve(problem).results
    lists = {key: results[key] for key in ("reactions", "moments_left", "moments_right")}
    lists |= {f"sections.{key}": results["sections"][key] for key in ("M", "V", "deflection")}
    assert names >= {
        f"{key}[{n}]" for key, values in lists.items() for n, value in enumerate(values) if value
    }
    assert "continued on plate 2" in texts((tmp_path / "plate-1.svg").read_bytes())


@pytest.mark.parametrize("paper", PAPERS)
def test_the_stated_scales_are_the_drawn_ones(paper):
    solution = solve(BEAM | {"plate": {"paper": paper}})
    svg = solution.plates[0].svg
    root, (width, height) = ElementTree.fromstring(svg), PAPERS[paper]
    assert [root.get(key) for key in ("width", "height", "viewBox")] == [
        f"{width}mm",
        f"{height}mm",
        f"0 0 {width} {height}",
    ]
    points, words = named_points(svg), "\n".join(texts(svg))
    ratio = float(re.search(r"lengths 1 : (\d+)", words)[1])
    assert math.dist(points["A0"], points["A3"]) * ratio == approx(20_000)
    per_centimetre = float(re.search(r"moments 1 cm = ([\d.]+) kNm", words)[1])
    assert math.dist(points["A1"], points["a1"]) / 10 * per_centimetre == approx(
        -solution.results["moments_left"][1]
    )


def test_the_stated_pole_distance_is_the_drawn_one():
    svg = solve(BEAM).plates[1].svg
    points, words = named_points(svg), "\n".join(texts(svg))
    per_centimetre = float(re.findall(r"forces 1 cm = ([\d.]+) kN", words)[-1])
    stated = float(re.search(r"H = ([\d.]+) kN", words)[1])
    assert (points["pole1"][0] - points["f0"][0]) / 10 * per_centimetre == approx(stated)


def test_a_problem_overrides_scales_pole_lettering_and_layout():
    options = {
        "paper": "A2",
        "scales": {"length": 80, "moment": 35, "force": 16},
        "pole": 70,
        "lettering": 3.6,
        "labels": {"O1": "above", "O2": "none"},
        "omit": ["elastic line", "shear"],
    }
    first, second = solve(BEAM | {"plate": options}).plates
    assert {"lengths 1 : 80", "moments 1 cm = 35 kNm"} <= set(texts(first.svg))
    assert {"H = 70 kN", "forces 1 cm = 16 kN"} <= set(texts(second.svg))
    assert not any("Shear" in text for text in texts(second.svg))
    labels = {"".join(each.itertext()): each for each in ElementTree.fromstring(first.svg).iter(f"{SVG}text")}
    assert "O2" not in labels
    assert labels["O1"].get("font-size") == "3.6"
    assert 0 < named_points(first.svg)["O1"][1] - float(labels["O1"].get("y")) < 6
    assert len(solve(BEAM | {"plate": {"spans_per_plate": 1}}).plates) == 9


def test_a_distributed_load_is_drawn_as_a_true_parabola():
    svg = solve({"recipe": "beam", "spans": [8], "loads": [{"from": 0, "to": 8, "w": 5}]}).plates[0].svg
    groups = [
        group for group in ElementTree.fromstring(svg).iter(f"{SVG}g") if group.get("class") == "funicular"
    ]
    (path,) = [each.get("d") for group in groups for each in group if "C" in each.get("d")]
    x0, y0, x1, y1, x2, y2, x3, y3 = map(float, re.findall(r"[\d.]+", path))
    assert (x1 - x0, x2 - x1) == approx((x3 - x2, x3 - x2), abs=0.02)
    assert y3 - 3 * y2 + 3 * y1 - y0 == approx(0, abs=0.05)


def test_a_title_stays_text():
    title = "</text><script>alert(1)</script> $a_1$ {0|1|1|} & \x00\x1b end"
    svg = solve(BEAM | {"title": title}).plates[0].svg
    assert not list(ElementTree.fromstring(svg).iter(f"{SVG}script"))
    assert "</text><script>alert(1)</script> $a_1$ {0|1|1|} & end" in " ".join(texts(svg))


def test_tables_that_do_not_fit_go_on_to_another_plate():
    solution = solve(AWKWARD["many sections"])
    assert "More tables on plate 2." in texts(solution.plates[0].svg)
    assert {f"{n / 25:.3f}" for n in range(1, 201)} <= set(texts(solution.plates[1].svg))


def test_plates_show_themselves_in_a_notebook():
    solution = solve(BEAM)
    assert solution.plates[0]._repr_svg_() == solution.plates[0].svg
    assert solution.plates._repr_html_().count("<svg") == solution._repr_html_().count("<svg") == 3
