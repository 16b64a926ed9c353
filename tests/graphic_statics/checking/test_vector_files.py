"""SVG and DXF, as drawing programs save them."""

import io
import re
from itertools import pairwise

import ezdxf
import pytest

from graphic_statics.cli import main
from graphic_statics.plates.dxf import to_dxf
from tests.tracing import GALLERY, careful, checked, is_judged_rightly, slipping, svg_of


def over_the_sheet(drawn, own):
    return drawn.sheet.svg().replace("</svg>", own + "</svg>")


@pytest.mark.parametrize("name", ["continuous-beam", "resultant", "truss"])
def test_unnamed_lines_in_an_svg_are_marked_through_its_transforms(name, tmp_path):
    drawn = slipping(name)
    paper, own = drawn.sheet.paper, svg_of(drawn)
    size = f'width="{paper.width / 10}cm" height="{paper.height / 10}cm"'
    alone = f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {paper.width} {paper.height}">'
    for content in (over_the_sheet(drawn, own), f"{alone}{own}</svg>"):
        assert is_judged_rightly(checked(drawn.sheet, tmp_path / "own.svg", content), drawn)


def test_unnamed_circles_alone_are_marked(tmp_path):
    drawn = slipping("cable")
    circles = "".join(f'<circle cx="{each.real}" cy="{each.imag}" r="0.5"/>' for each in drawn.dots())
    verdict = checked(drawn.sheet, tmp_path / "dots.svg", over_the_sheet(drawn, circles))
    assert is_judged_rightly(verdict, drawn)


HIDDEN = {
    "display": '<g style="display:none">{}</g>',
    "visibility": '<g visibility="hidden">{}</g>',
    "opacity": '<g opacity="0">{}</g>',
    "style sheet": '<style>.mine {{ display: none }}</style><g class="mine">{}</g>',
    "definitions": "<defs>{}</defs>",
    "unused symbol": '<symbol id="mine">{}</symbol>',
    "clipped": '<clipPath id="c"><rect width="1" height="1"/></clipPath><g clip-path="url(#c)">{}</g>',
    "covered": '{}<rect x="18" y="18" width="380" height="260" fill="white"/>',
}


@pytest.mark.parametrize("way", HIDDEN)
def test_lines_that_a_viewer_would_not_show_do_not_count(way, tmp_path):
    drawn = careful("cable")
    shown, hidden = (
        checked(drawn.sheet, tmp_path / "own.svg", over_the_sheet(drawn, each.format(svg_of(drawn))))
        for each in ("{}", HIDDEN[way])
    )
    assert (shown.verdict, hidden.verdict) == ("pass", "fail")


def test_an_svg_without_its_text_still_names_its_sheet(tmp_path):
    sheets, path = tmp_path / "sheets", tmp_path / "drawing.svg"
    main(["worksheet", str(GALLERY / "class-beam.toml"), "-o", str(sheets), "--variants", "2"])
    solution = (sheets / "002" / "solution.svg").read_text(encoding="utf-8")
    path.write_text(re.sub(r"(?s)<(text|title|desc)\b.*?</\1>", "", solution), encoding="utf-8")
    assert "Sheet" not in path.read_text(encoding="utf-8")
    assert main(["check", str(sheets), str(path)]) == 0


def saved(document, encoding="asc"):
    output = io.BytesIO() if encoding == "bin" else io.StringIO()
    document.write(output, encoding)
    return output.getvalue()


def upright(drawn, place, scale=1):
    return place.real / scale, (drawn.sheet.paper.height - place.imag) / scale


def with_worksheet(drawn):
    return ezdxf.read(io.StringIO(to_dxf(drawn.sheet.drawing()).decode()))


@pytest.mark.parametrize("has_worksheet", [True, False])
def test_a_dxf_is_marked_in_its_units_and_blocks(has_worksheet, tmp_path):
    drawn = slipping("cable")
    document = with_worksheet(drawn) if has_worksheet else ezdxf.new(units=6)
    block = document.blocks.new("mine")
    for line in drawn.lines():
        block.add_lwpolyline([upright(drawn, each, 10) for each in line])
    document.modelspace().add_blockref("mine", (0, 0)).set_scale(10 if has_worksheet else 0.01)
    for entity in document.modelspace() if has_worksheet else ():
        entity.transform(ezdxf.math.Matrix44.scale(2.5) @ ezdxf.math.Matrix44.translate(900, -40, 0))
    assert is_judged_rightly(checked(drawn.sheet, tmp_path / "own.dxf", saved(document)), drawn)


@pytest.mark.parametrize("way", ["binary", "paper space", "xline", "ray", "frozen", "switched off"])
def test_a_dxf_is_marked_as_its_viewer_shows_it(way, tmp_path):
    drawn = careful("simple-beam", exercise="reactions")
    document = ezdxf.new(units=4) if way == "paper space" else with_worksheet(drawn)
    space = document.paperspace() if way == "paper space" else document.modelspace()
    layer, on_it = document.layers.add("mine"), {"layer": "mine"}
    for first, second in (piece for line in drawn.lines() for piece in pairwise(line)):
        start, end = ezdxf.math.Vec2.generate([upright(drawn, first), upright(drawn, second)])
        if way in ("xline", "ray"):
            getattr(space, f"add_{way}")(start, (end - start).normalize(), on_it)
        else:
            space.add_line(start, end, on_it)
    for dot in drawn.dots():
        space.add_circle(upright(drawn, dot), 0.5, on_it)
    hide = {"frozen": layer.freeze, "switched off": layer.off}.get(way)
    if hide:
        hide()
    content = saved(document, "bin" if way == "binary" else "asc")
    assert checked(drawn.sheet, tmp_path / "own.dxf", content).verdict == ("fail" if hide else "pass")
