"""The cable through three points, of which the middle one is under a load."""

from tests.students.exercises import polygons
from tests.students.plane import DOWN, RIGHT, Line, vertical
from tests.students.student import Student

NEAR_ENOUGH = 1.5  # mm by which a link may miss C, and the next still be drawn from C


def draw(student: Student) -> None:
    sheet = student.sheet
    hinges = [sheet.points[name] for name in "ACB"]
    loads = sheet.problem["loads"]
    left = sheet.problem["through"][0][0]
    xs = [hinges[0].real + (load["x"] - left) * sheet.length_scale for load in loads] + [hinges[2].real]
    middle = min(range(len(xs)), key=lambda k: abs(xs[k] - hinges[1].real))
    forces = [load["P"] * DOWN for load in loads]
    polygon = polygons.force_polygon(
        student, sheet.given("f1"), sheet.asked(r"f\d+"), forces, sheet.scales("forces")[0]
    )
    trial_pole = polygons.take_pole(student, sheet.given("pole'"), polygon)
    names = [*sheet.asked(r"p\d+"), "B'"]
    names.insert(middle, "C'")
    student.firsts.add(names[0])
    errs_in_trial = student.fault.random() < 0.6
    rays = polygons.rays_used(student, trial_pole, polygon.from_left, errs_in_trial)
    start = polygons.take_start(student, sheet.given("A'"))
    student.area = trial = polygons.funicular(student, start, rays, [vertical(x) for x in xs], names)
    pole = polygons.pole_through_three(student, trial, middle + 1, hinges, trial_pole, polygon.line)
    polygons.draw_rays(student, pole, polygon)
    hang_links(student, polygons.rays_used(student, pole, polygon.from_left, not errs_in_trial), xs, middle)
    for name in sheet.asked("h"):
        student.cut(name, student.parallel(Line(0j, 100 * RIGHT), pole), polygon.line)


def hang_links(student: Student, rays: list[Line], xs: list[float], middle: int) -> None:
    sheet = student.sheet
    corner = sheet.points["A"]
    for index, (ray, x) in enumerate(zip(rays, xs, strict=True)):
        link = student.parallel(ray, corner)
        if sheet.asked(f"K{index + 1}"):
            corner = student.cut(f"K{index + 1}", link, vertical(x))
            continue
        corner = link.crossing(vertical(x))
        student.draw(link, corner)
        if index == middle and abs(corner - sheet.points["C"]) < NEAR_ENOUGH:
            corner = sheet.points["C"]
