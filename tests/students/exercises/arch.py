"""The thrust line of a three-hinged arch that is loaded at its joints."""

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
    thrust_line(student, polygons.rays_used(student, pole, bays, not errs_in_trial), joints, crown)


def trial_start(student: Student, name: str | None, springing: complex) -> complex:
    """Any point of A's vertical, some way under the trial funicular's heading, if none is printed."""
    sheet = student.sheet
    if name is None:
        return polygons.take_start(student, sheet.ring_under(springing))
    student.free.add(name)
    heading = next(text.at for text in sheet.texts if "Trial funicular" in text.words)
    depth = student.choice.uniform(8, 20) + 20 * student.plan.beside
    return student.mark(name, complex(springing.real, heading.imag + depth), DOWN)


def thrust_line(student: Student, rays: list[Line], joints: list[complex], crown: int) -> None:
    """From the crown outward, to the right and then to the left."""
    names = [student.sheet.name_of(numeral) for numeral in NUMERALS[: len(joints)]]
    guides = [vertical(joint.real) for joint in joints]
    polygons.funicular(student, joints[crown], rays[crown:], guides[crown + 1 :], names[crown + 1 :])
    back = slice(crown - 1, None, -1)
    polygons.funicular(student, joints[crown], rays[back], guides[back], names[back])
