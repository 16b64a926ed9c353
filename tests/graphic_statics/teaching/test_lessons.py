"""The lesson page, in real Chromium."""

import shutil

import numpy
import pytest
from playwright.sync_api import sync_playwright
from pytest import approx

from graphic_statics import solve
from graphic_statics.cli import main
from graphic_statics.drafting.record import replay_values
from tests.measuring import texts
from tests.random_problems import any_problem, arch, mixed_beam, section, suspension_truss, truss
from tests.tracing import GALLERY

BEAM = GALLERY / "overhanging-beam.toml"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or pytest.skip("needs chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def opened(browser, tmp_path):
    """Also holds each page to raising no error and asking for no other file."""
    faults, contexts = [], []

    def open_lesson(problem, name="plate-1.html", **device):
        solution = solve(problem)
        solution.save(tmp_path, ["html"])
        contexts.append(
            browser.new_context(offline=True, **({"viewport": {"width": 1400, "height": 900}} | device))
        )
        page, address = contexts[-1].new_page(), (tmp_path / name).as_uri()
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.url == address or faults.append(request.url))
        page.goto(address)
        return page, solution

    yield open_lesson
    for context in contexts:
        context.close()
    assert faults == []


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_keyboard_steps_through_the_stages(opened):
    page, _ = opened(BEAM)
    hidden = [page.locator("[data-mark].later").count()]
    for _ in range(3):
        page.keyboard.press("ArrowRight")
        hidden.append(page.locator("[data-mark].later").count())
    assert hidden == sorted(set(hidden), reverse=True)
    assert page.locator(".earlier").count() and page.locator(".now.new").count()
    assert "closing line" in page.locator("[aria-current] button").inner_text()
    assert "can carry no moment" in page.locator("[aria-current] p").inner_text()
    page.keyboard.press("End")
    assert page.locator(".later, .earlier").count() == 0


def test_dragging_the_pole_redraws_the_funicular_and_leaves_the_results(opened):
    page, _ = opened(BEAM)
    page.keyboard.press("End")
    results, curve = page.locator(".results").inner_text(), page.locator("g.funicular path").first
    before, lettering = curve.get_attribute("d"), page.locator("svg").text_content()
    x, y = centre(page.locator(".handle").first)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 25, y - 30, steps=4)
    page.mouse.up()
    assert centre(page.locator(".handle").first) == approx((x - 25, y - 30), abs=1)
    assert centre(page.locator("[data-name=pole1]")) == approx((x - 25, y - 30), abs=1)
    assert curve.get_attribute("d") != before
    assert page.locator("svg").text_content() != lettering, "the pole distance is lettered anew"
    assert page.locator(".results").inner_text() == results
    page.click(".reset")
    assert curve.get_attribute("d") == before


@pytest.mark.parametrize(
    "problem",
    [*map(any_problem, range(4)), mixed_beam(2), arch(1), section(1), truss(4), suspension_truss(2)],
)
def test_the_page_s_replay_equals_python_s(opened, problem):
    page, solution = opened(problem)
    page.keyboard.press("End")
    for handle in page.locator(".handle").all()[:3]:
        handle.press("ArrowRight")
        handle.press("ArrowUp")
    choices, values = page.evaluate("[lesson.plate.choices, lesson.plate.values]")
    assert choices != page.evaluate("lesson.plate.firstChoices") or not page.locator(".handle").count()
    expected = replay_values(solution._contents, {int(step): float(value) for step, value in choices.items()})
    pairs = [
        (numpy.ravel(own), numpy.ravel(theirs))
        for own, theirs in zip(values, expected, strict=False)
        if own is not None
    ]
    assert len(pairs) > 30
    size = max(abs(theirs).max() for _, theirs in pairs if abs(theirs).max() < 1e9)
    assert all(
        numpy.allclose(own, theirs, rtol=1e-9, atol=1e-11 * size)
        for own, theirs in pairs
        if abs(theirs).max() < 1e9
    )


def test_pointing_lights_a_ray_with_its_side_and_a_result_s_length(opened):
    page, solution = opened(GALLERY / "simple-beam.toml")
    page.keyboard.press("End")

    def lit():
        lines = page.locator(".lit line").evaluate_all(
            "all => all.map(l => ['x1', 'y1', 'x2', 'y2'].map(k => +l.getAttribute(k)))"
        )
        return [complex(x2 - x1, y2 - y1) for x1, y1, x2, y2 in lines]

    pole, start = (numpy.array(centre(page.locator(f"[data-name={name}]"))) for name in ("pole1", "f0"))
    page.mouse.move(*(pole + start) / 2)
    ray, side = lit()
    assert (ray / side).imag == approx(0, abs=1e-9)
    page.locator(".results button", has_text="the reaction at A1").hover()
    reading = next(each for each in solution.plates[0]._laid_out.readings if each.name == "reactions[1]")
    assert abs(lit()[0]) * solution.plates[0]._laid_out.drawing.magnification * reading.per_mm == approx(
        reading.value
    )


def test_it_fits_a_phone_and_works_by_touch(opened):
    page, _ = opened(
        GALLERY / "continuous-beam.toml",
        "lesson.html",
        viewport={"width": 380, "height": 740},
        has_touch=True,
        is_mobile=True,
    )
    page.locator("nav button").nth(1).tap()
    page.locator(".plate:visible .next").tap()
    assert page.locator(".plate:visible output").inner_text().startswith("Step 1 of")
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_names_stay_text(opened):
    name = "</script><img src=x onerror=alert(1)>"
    problem = {
        "recipe": "truss",
        "title": name,
        "joints": {name: [0, 0], "B": [4, 0], "C": [1, 2]},
        "bars": [[name, "B"], ["B", "C"], ["C", name]],
        "supports": {name: "pin", "B": "roller"},
        "loads": {"C": [0, -1]},
    }
    page, _ = opened(problem)
    assert page.locator("h1").inner_text() == name
    assert page.locator("img").count() == 0


def test_steps_give_a_plate_for_each_stage(tmp_path):
    assert main(["draw", str(GALLERY / "resultant.toml"), "-o", str(tmp_path), "--steps"]) == 0
    slides = [set(texts((tmp_path / f"plate-1-step-{n}.svg").read_bytes())) for n in range(1, 7)]
    assert ["Ω" in each for each in slides] == [False] + [True] * 5
    assert ["K" in each for each in slides] == [False] * 4 + [True] * 2
