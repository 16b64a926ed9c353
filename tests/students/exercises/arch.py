"""The thrust line of a three-hinged arch that is loaded at its joints, and its moments."""

from itertools import pairwise

from tests.students.exercises import polygons
from tests.students.plane import DOWN, Line, on_paper, vertical
from tests.students.student import Student

NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def draw(student: Student) -> None:
    sheet, problem = student.sheet, student.sheet.problem
    axis, crown, loads = problem["axis"]["points"], int(problem["hinge"]), problem["loads"]
    joints = [sheet.points["G"] + (on_paper(at) - on_paper(axis[crown])) * sheet.length_scale for at in axis]
    forces = [load["P"] * DOWN for load in loads]
    polygon = polygons.force_polygon(
        student, sheet.given("fA"), sheet.asked(r"f\d+"), forces, sheet.scales("forces")[0]
    )
    bays = [polygon.from_left[sum(load["x"] <= x for load in loads)] for x, _ in axis[:-1]]
    trial_pole = polygons.take_pole(student, sheet.given("pole'"), polygon)
    names = [sheet.name_of(f"{numeral}′") for numeral in NUMERALS[: len(joints)]]
    student.firsts.add(names[1])
    errs_in_trial = student.fault.random() < 0.6
    student.area = trial = polygons.funicular(
        student,
        trial_start(student, names[0], joints[0]),
        polygons.rays_used(student, trial_pole, bays, errs_in_trial),
        [vertical(joint.real) for joint in joints[1:]],
        names[1:],
    )
    hinges = [joints[0], joints[crown], joints[-1]]
    pole = polygons.pole_through_three(student, trial, crown, hinges, trial_pole, polygon.line)
    polygons.draw_rays(student, pole, polygon)
    line = thrust_line(student, polygons.rays_used(student, pole, bays, not errs_in_trial), joints, crown)
    thrust = abs((pole - polygon.corners[0]).real / polygon.scale)
    draw_moments(student, joints, line, thrust)


def trial_start(student: Student, name: str | None, springing: complex) -> complex:
    """Any point of A's vertical, some way under the trial funicular's heading, if none is printed."""
    sheet = student.sheet
    if name is None:
        return polygons.take_start(student, sheet.ring_under(springing))
    student.free.add(name)
    heading = next(text.at for text in sheet.texts if "Trial funicular" in text.words)
    depth = student.choice.uniform(8, 20) + 20 * student.plan.beside
    return student.mark(name, complex(springing.real, heading.imag + depth), DOWN)


def thrust_line(student: Student, rays: list[Line], joints: list[complex], crown: int) -> list[complex]:
    """From the crown outward, to the right and then to the left. Gives its point at each joint."""
    names = [student.sheet.name_of(numeral) for numeral in NUMERALS[: len(joints)]]
    guides = [vertical(joint.real) for joint in joints]
    right = polygons.funicular(student, joints[crown], rays[crown:], guides[crown + 1 :], names[crown + 1 :])
    back = slice(crown - 1, None, -1)
    return polygons.funicular(student, joints[crown], rays[back], guides[back], names[back])[:0:-1] + right


def draw_moments(student: Student, joints: list[complex], line: list[complex], thrust: float) -> None:
    sheet = student.sheet
    tips: dict[int, complex] = {}
    for name in sheet.asked(r"M\d+"):
        foot = sheet.points[f"Mo{name[1:]}"]
        index = min(range(len(joints)), key=lambda k: abs(joints[k].real - foot.real))
        moment = thrust * (joints[index] - line[index]).imag / sheet.length_scale
        tips[index] = student.lay_off(name, foot, moment * sheet.scales("moments")[0] * DOWN)
    if tips:
        outline = [tips.get(index, complex(joint.real, foot.imag)) for index, joint in enumerate(joints)]
        for pair in pairwise(outline):
            student.join(*pair)
