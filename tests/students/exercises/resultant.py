"""The resultant of forces in a plane."""

from tests.students.exercises import polygons
from tests.students.plane import Line, on_paper
from tests.students.student import Student

ARROW = 20  # mm of a printed force, against which the ruler is laid


def draw(student: Student) -> None:
    sheet = student.sheet
    forces = [on_paper(force["force"]) for force in sheet.problem["forces"]]
    scale = sheet.scales("forces")[0]
    polygon = polygons.force_polygon(
        student, sheet.given("f0"), sheet.asked(r"f\d+"), forces, scale, any_order=True
    )
    pole = polygons.take_pole(student, sheet.given("pole"), polygon)
    kept = [k for k in range(len(forces)) if polygon.corners[k] != polygon.corners[k + 1]]
    order = [polygon.order[k] for k in kept]
    rays = polygons.rays_used(student, pole, list(dict.fromkeys(polygon.corners)))
    corners = [first_corner(student, order[0], forces[order[0]])]
    for index, ray in zip(order[1:], rays[1:-1], strict=True):
        side = student.parallel(ray, corners[-1])
        corners.append(student.meet(f"k{index + 1}", side, line_of_action(student, index, forces[index])))
    student.firsts.add("k2")
    resultant = student.join(polygon.corners[0], polygon.corners[-1])
    outer = [student.parallel(rays[0], corners[0]), student.parallel(rays[-1], corners[-1])]
    crossing = student.meet("K", *outer)
    action = student.parallel(resultant, crossing)
    student.work.append(Line(action.start - 20 * action.direction, action.start + 20 * action.direction))
    student.area = [*corners, crossing]
    finish_outer_sides(student, outer, resultant)


def line_of_action(student: Student, index: int, force: complex) -> Line:
    point = student.sheet.points[f"F{index + 1}"]
    printed = (line for line in student.sheet.lines("action") if abs(line.foot(point) - point) < 0.05)
    is_printed = any(line.length > 4 * ARROW for line in printed)
    ends = point, point - ARROW * force / abs(force)
    return Line(*ends) if is_printed else student.ruler(*ends)


def first_corner(student: Student, index: int, force: complex) -> complex:
    action = line_of_action(student, index, force)
    if index == 0:
        corner = polygons.take_start(student, student.sheet.given("k1"), force / abs(force))
    else:
        corner = action.start - action.direction * student.choice.uniform(5, 30)
        student.dot(f"k{index + 1}", corner)
    if corner != student.sheet.points["k1"]:
        student.draw(action, corner)
    return corner


def finish_outer_sides(student: Student, outer: list[Line], resultant: Line) -> None:
    """Cut them with the parallel through the origin, if the sheet asks for the moment."""
    sheet = student.sheet
    if sheet.asked("y0"):
        parallel = student.parallel(resultant, sheet.points["O"])
        for name, side in zip(("y0", "yn"), outer, strict=True):
            student.meet(name, side, parallel)
