import numpy
import pytest
from pytest import approx

from graphic_statics.checking.interpreting.methods import in_other_orders
from graphic_statics.checking.reading.drawn import Drawn
from graphic_statics.checking.reporting.as_drawn import results_of
from tests.tracing import (
    PROBLEMS,
    Tracing,
    checker,
    is_judged_rightly,
    noise,
    on_plain_paper,
    sheet_of,
)


def marked(sheet, places):
    return checker(sheet).mark(sheet, Drawn(places))


def carried(sheet, change):
    """An otherwise exact drawing, in which `change` may move each point."""
    places = {}
    sheet.assignment.replay(
        lambda task, expected: places.setdefault(task.name, change(task, expected, places))
    )
    return places


@pytest.mark.parametrize("name", PROBLEMS)
def test_careful_tracings_pass_and_a_slip_is_named(name):
    sheet, rng = sheet_of(name), numpy.random.default_rng(0)
    tracings = [Tracing(sheet, rng, slips=number % 2, own_pole=number % 3 == 0) for number in range(40)]
    assert sum(is_judged_rightly(marked(sheet, each.places), each) for each in tracings) >= 38


@pytest.mark.parametrize("name", PROBLEMS)
def test_an_exact_drawing_that_was_measured_with_errors_passes(name):
    sheet, rng = sheet_of(name), numpy.random.default_rng(1)
    exact = {task.name: sheet.assignment.right_place(task) for task in sheet.assignment.tasks}
    verdicts = [
        marked(sheet, {name: place + noise(rng, 0.2) for name, place in exact.items()}).verdict
        for _ in range(30)
    ]
    assert verdicts.count("pass") >= 29


def test_a_slip_is_reported_once_and_the_rest_follows():
    sheet = sheet_of("continuous-beam")
    verdict = marked(sheet, carried(sheet, lambda task, place, _: place + 4j * (task.name == "O1")))
    statuses = {each.name: each.status for each in verdict.points}
    assert [name for name, status in statuses.items() if status == "wrong"] == ["O1"]
    assert (statuses["J2"], statuses["a1"], statuses["O2"]) == ("follows", "follows", "ok")
    assert verdict.first_error.error_mm == approx(4)
    assert verdict.reason.startswith("O1 should lie on the line S'1S''1, and misses it by 2.8 mm.")
    assert any(abs(drawn - exact) > 1 for _, drawn, exact in results_of(verdict))


def test_a_point_that_is_only_measured_wrongly_is_the_only_error():
    sheet = sheet_of("cable")
    places = carried(sheet, lambda task, place, _: place)
    verdict = marked(sheet, places | {"D": places["D"] + 5j})
    assert [(each.name, each.status) for each in verdict.points if each.status != "ok"] == [("D", "wrong")]


@pytest.mark.parametrize("slip", ["wrong scale", "sign", "order"])
def test_the_kind_of_slip_is_named(slip):
    sheet = sheet_of("resultant")
    start, *corners = (sheet.assignment.place(*sheet.assignment.named[f"f{n}"]) for n in range(5))
    own = {
        "wrong scale": [start + 0.8 * (each - start) for each in corners],
        "sign": [each - 2 * (corners[0] - start) for each in corners],
        "order": [start + corners[1] - corners[0], *corners[1:]],
    }[slip]
    verdict = marked(
        sheet,
        carried(
            sheet,
            lambda task, place, _: (
                own[int(task.name[1]) - 1] if task.name in ("f1", "f2", "f3", "f4") else place
            ),
        ),
    )
    assert slip in verdict.reason
    assert [each.name for each in verdict.points if each.status == "wrong"] == ["f1"]


def test_a_flat_intersection_gets_more_room_and_the_teacher_can_give_more():
    sheet = sheet_of("resultant")
    spreads = sheet.assignment.spreads(sheet.assignment.values)[0]
    name = max(spreads, key=lambda each: numpy.trace(spreads[each]))
    way = complex(*numpy.linalg.eigh(spreads[name])[1][:, -1])

    def moved(which):
        return carried(sheet, lambda task, place, _: place + 1.25 * way * (task.name == which))

    assert (marked(sheet, moved(name)).verdict, marked(sheet, moved("f1")).verdict) == ("pass", "fail")
    lenient = checker(sheet)
    lenient.pencil = 0.4
    assert lenient.mark(sheet, Drawn(moved("f1"))).verdict == "pass"


@pytest.mark.parametrize("name", ["resultant", "cable", "simple-beam", "truss"])
def test_plain_paper_may_have_any_origin_scale_and_pole(name):
    sheet, rng, right = sheet_of(name), numpy.random.default_rng(2), []
    for number in range(20):
        drawn = Tracing(sheet, rng, slips=number % 2, own_pole=True)
        verdict = checker(sheet, plain_paper=True).mark(sheet, Drawn(on_plain_paper(drawn)))
        right.append(is_judged_rightly(verdict, drawn))
    assert sum(right) >= 18


def test_only_an_order_of_the_forces_that_keeps_the_results_is_another_method():
    resultant, cable = (sheet_of(name).assignment for name in ("resultant", "cable"))
    assert len(list(in_other_orders(resultant))) == 23
    assert list(in_other_orders(cable)) == []
