"""A section's centroid, from one funicular of its strips' areas hung vertically and one hung horizontally."""

import re
from itertools import pairwise

from tests.students.exercises import polygons
from tests.students.plane import DOWN, RIGHT, Line
from tests.students.sheet import Sheet
from tests.students.student import Student


def draw(student: Student) -> None:
    errs_upright = student.fault.random() < 0.5
    with student.erring(errs_upright):
        upright = line_of_gravity(student, "", DOWN)
    with student.erring(not errs_upright):
        across = line_of_gravity(student, "′", RIGHT)
    student.meet("S", upright, across)


def printed_weights(sheet: Sheet, prime: str) -> list[float]:
    """The areas in the side panel, each of which stands to the right of its strip's number."""
    weights = {
        int(number.words.rstrip("′")): float(value.words)
        for number, value in pairwise(sheet.texts)
        if re.fullmatch(rf"\d+{prime}", number.words)
        and re.fullmatch(r"\d+(\.\d+)?", value.words)
        and abs(number.at.imag - value.at.imag) < 0.1
        and sheet.field.right < number.at.real < value.at.real
        and f"w{number.words}".replace("′", "'") in sheet.points
    }
    return [weights[number] for number in sorted(weights)]


def line_of_gravity(student: Student, prime: str, way: complex) -> Line:
    sheet = student.sheet
    weights = [weight * way for weight in printed_weights(sheet, prime)]
    centroids = [sheet.points[f"w{k + 1}{prime}".replace("′", "'")] for k in range(len(weights))]
    corner_names, names = (sheet.labelled(f"{letters}{prime}") for letters in ("[b-o]", "[IVX]+"))
    first = sheet.lettered(f"a{prime}")
    polygon = polygons.force_polygon(
        student, first, corner_names, weights, sheet.scales("weights", first.at)[0]
    )
    pole = polygons.take_pole(student, sheet.lettered(f"Ω{prime}"), polygon)
    rays = polygons.rays_used(student, pole, polygon.from_left)
    corners = [polygons.take_start(student, sheet.lettered(f"I{prime}"), way)]
    student.firsts.add(names[0])
    for name, ray, centroid in zip(names, rays[1:-1], centroids[1:], strict=True):
        action = student.parallel(Line(0j, 100 * way), centroid)
        corners.append(student.meet(name, student.parallel(ray, corners[-1]), action))
    outer = student.parallel(rays[0], corners[0]), student.parallel(rays[-1], corners[-1])
    crossing = student.meet(sheet.name_of(f"R{prime}"), *outer)
    student.area = [*corners, crossing]
    return student.parallel(Line(0j, 100 * way), crossing)
