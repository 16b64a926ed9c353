"""A simple beam under point loads: its reactions, the moment at a section, and the shear."""

from itertools import pairwise

from tests.students.exercises import polygons
from tests.students.plane import DOWN, RIGHT, Line, vertical
from tests.students.sheet import Sheet
from tests.students.student import Student


def printed_beam(sheet: Sheet) -> Line:
    longest = max(sheet.lines("structure"), key=lambda line: line.length)
    return Line(*sorted(longest, key=lambda end: end.real))


def draw(student: Student) -> None:
    sheet = student.sheet
    beam, loads = printed_beam(sheet), sheet.problem["loads"]
    xs = [beam.start.real + load["x"] * sheet.length_scale for load in loads]
    forces, scale = [load["P"] * DOWN for load in loads], sheet.scales("forces", sheet.points["f0"])[0]
    # A funicular that doubles back gives the reactions, but no diagram, and its points have no plain names.
    any_order = not (sheet.asked("m1|V1") or student.plan.in_table)
    polygon = polygons.force_polygon(
        student, sheet.given("f0"), sheet.asked(r"f\d+"), forces, scale, any_order
    )
    pole = polygons.take_pole(student, sheet.given("pole1"), polygon)
    order = sorted(polygon.order) if polygon.backward else polygon.order
    names = sheet.asked(r"p\d+")
    student.firsts.add(names[0])
    student.area = corners = polygons.funicular(
        student,
        polygons.take_start(student, sheet.ring_under(beam.start)),
        polygons.rays_used(student, pole, polygon.from_left),
        [vertical(x) for x in [*(xs[k] for k in order), beam.end.real]],
        [names[k] for k in [*order, len(xs)]],
    )
    if student.does("closing-line-missing"):
        return
    closing = closing_line(student, corners)
    divide = None
    if not student.does("closing-ray-missing"):
        divide = polygons.closing_ray(student, "c1", closing, pole, polygon.line, errs=True)
    if sheet.asked("m1"):
        read_moment(student, section_x(student, beam), corners, closing)
    if sheet.asked("V1") and divide is not None:
        sense = -1 if polygon.backward else 1
        shears = [sense * (divide - corner).imag / polygon.scale for corner in polygon.from_left]
        draw_shear(student, shears, [beam.start.real, *xs, beam.end.real], names[len(xs) + 1 :], beam)


def closing_line(student: Student, corners: list[complex]) -> Line:
    first, last = 0, -1
    if student.does("closing-line-wrong"):
        first, last = student.fault.choice(((0, -2), (1, -1)))
    return student.join(corners[first], corners[last])


def section_x(student: Student, beam: Line) -> float:
    """Where the section is taken: wrongly, from the other end or some way off."""
    distance = student.sheet.problem["sections"][0] * student.sheet.length_scale
    if student.does("wrong-place"):
        fault = student.fault
        off = distance + fault.choice((-1, 1)) * fault.uniform(5, 15)
        distance = fault.choice((beam.length - distance, off))
    return student.place(None, beam.start + distance, RIGHT).real


def read_moment(student: Student, x: float, corners: list[complex], closing: Line) -> None:
    side = next((Line(*pair) for pair in pairwise(corners) if pair[1].real >= x), Line(*corners[-2:]))
    guides = {"m1": side, "mo1": closing}
    ends = {name: student.place(name, line.crossing(vertical(x)), DOWN) for name, line in guides.items()}
    student.join(*ends.values())
    for name, end in ends.items():
        student.dot(name, end)


def draw_shear(student: Student, shears: list[float], xs: list[float], names: list[str], beam: Line) -> None:
    sheet = student.sheet
    axis = sheet.points["Vo1"].imag
    scale = sheet.scales("forces", sheet.points["f0"])[-1] * student.true_mm
    outline, steps = [complex(xs[0], axis)], []
    for bay, (shear, (left, right)) in enumerate(zip(shears, pairwise(xs), strict=True)):
        start = student.place(names[2 * bay], complex(left, axis - shear * scale), DOWN)
        student.join(outline[-1], start)
        student.dot(names[2 * bay], start)
        steps.append(student.parallel(beam, start))
        outline += [start, student.cut(names[2 * bay + 1], steps[-1], vertical(right))]
    student.area = [*outline, student.join(outline[-1], complex(xs[-1], axis)).end]
    x = section_x(student, beam) if student.does("wrong-place") else sheet.points["Vo1"].real
    step = steps[sum(x > edge for edge in xs[1:-1])]
    student.lay_off("V1", complex(x, axis), step.crossing(vertical(x)) - complex(x, axis))
