import json
import math
import re
import tomllib

import pytest
from pytest import approx

from graphic_statics import solve
from graphic_statics.cli import main
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.terms import plain_text
from graphic_statics.plates import printed, style
from graphic_statics.plates.ink import Dot, Text
from tests.measuring import named_points, texts
from tests.tracing import GALLERY

BEAM = {"recipe": "beam", "spans": [9], "loads": [{"x": 2, "P": 20}, {"x": 7, "P": 45}], "sections": [3]}
TRUSS = tomllib.loads((GALLERY / "truss.toml").read_text(encoding="utf-8"))


def scales_of(problem, folder):
    solve(problem).save(folder)
    return {
        each["name"]: each["per_mm"]
        for each in json.loads((folder / "results.json").read_bytes())["readings"]
    }


def test_the_shear_has_the_load_line_s_scale_unless_it_is_given_another(tmp_path):
    scales = scales_of(BEAM, tmp_path)
    assert scales["sections.V[0]"] == approx(scales["reactions[0]"])
    scales = scales_of(BEAM | {"plate": {"scales": {"shear": 40, "force": 10}}}, tmp_path)
    assert (scales["sections.V[0]"], scales["reactions[0]"]) == approx((4, 1))


def test_the_moments_have_the_funicular_s_scale():
    first, second = (each for each in texts(solve(BEAM).plates[0].svg) if each.startswith("moments 1 cm"))
    assert first == second


@pytest.mark.parametrize(("side", "way"), [("tension side", 1), ("compression side", -1)])
def test_moments_are_drawn_on_the_side_that_the_plate_states(side, way, tmp_path):
    solve(BEAM | {"plate": {"moments": side}}).save(tmp_path)
    svg = (tmp_path / "plate-1.svg").read_text(encoding="utf-8")
    points = named_points(svg)
    assert way * (points["M1"][1] - points["Mo1"][1]) > 10
    assert f"drawn on the {side}" in " ".join(texts(svg))


def test_bars_take_their_school_s_colours_and_numbers():
    usual = solve(TRUSS)
    own = solve(TRUSS | {"plate": {"tension": "red", "compression": "blue", "notation": "numbers"}})
    svg = own.plates[1].svg
    assert set(re.findall(r'class="tension"[^>]* stroke="(#\w+)"', svg)) == {style.RED}
    assert set(re.findall(r'class="compression"[^>]* stroke="(#\w+)"', svg)) == {style.BLUE}
    assert texts(svg).count("17") == 3  # on the truss, in the diagram and in the table
    assert "space" not in " ".join(texts(svg)) and "space" in " ".join(texts(usual.plates[1].svg))
    assert own.results == usual.results


def test_a_cremona_plate_draws_its_reactions():
    assert {"102.0 kN", "68.0 kN"} <= {
        each.replace("\xa0", " ") for each in texts(solve(TRUSS).plates[1].svg)
    }


@pytest.mark.parametrize(
    ("value", "size", "written"),
    [
        (3.6e5, 4.2e7, "360·10³"),
        (4.2e7, 4.2e7, "42.00·10^6"),
        (-1.25e-5, 0, "−12.5·10^−6"),
        (1234.5, 0, "1234.5"),
    ],
)
def test_powers_of_ten_go_by_thousands(value, size, written):
    assert plain_text(spell(value, size)) == written


@pytest.mark.parametrize("name", ["continuous-beam", "fink-truss", "ostenfeld-columns"])
def test_a_name_is_nearest_to_its_own_point_or_has_a_leader(name):
    for plate in solve(GALLERY / f"{name}.toml").plates:
        items = plate._laid_out.scene.field.items(apart=True) if plate._laid_out.scene else []
        marked = [each for each in items if each.origin and each.origin.mark]
        dots = {id(each.origin.mark): each.centre for each in marked if isinstance(each, Dot) and each.name}
        led = {
            id(each.origin.mark)
            for each in marked
            if not isinstance(each, Text) and each.pen.name == "leader"
        }
        for text in (
            each for each in marked if isinstance(each, Text) and id(each.origin.mark) in dots.keys() - led
        ):
            box = text.box
            gaps = {
                key: math.hypot(max(box.left - x, 0, x - box.right), max(box.top - y, 0, y - box.bottom))
                for key, (x, y) in dots.items()
            }
            assert gaps[id(text.origin.mark)] <= min(gaps.values()) + 0.3


def test_a_letter_that_no_font_has_gives_a_warning(tmp_path, capsys):
    (tmp_path / "p.json").write_text(json.dumps(BEAM | {"title": "Beam \U00010600"}), encoding="utf-8")
    assert main(["draw", str(tmp_path / "p.json"), "-o", str(tmp_path / "out"), "--format", "pdf"]) == 0
    has_font = printed._family_with("\U00010600") is not None
    assert ("No font on this system" in capsys.readouterr().err) != has_font


def test_arabic_is_printed_with_a_font_that_has_it():
    """matplotlib brings one."""
    assert printed.letters_without_a_font([solve(BEAM | {"title": "جسر"}).plates[0]._drawing]) == ""
    assert len(printed._families_for("جسر")) == 2
