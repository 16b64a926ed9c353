"""The force polygon and the funicular polygon, which most exercises share."""

from dataclasses import dataclass
from itertools import pairwise

from tests.students.plane import DOWN, Line, cross
from tests.students.sheet import Dot
from tests.students.student import Student

WRONG_SCALES = (0.5, 0.625, 0.75, 0.8, 1.25, 1.5, 2)
BENT_THE_OTHER_WAY = ("pole-on-other-side", "other-sense", "other-order", "weights-other-way-up")


def scale_used(student: Student, printed: float) -> float:
    """The sheet's mm that the student takes for one unit."""
    return (
        printed * student.true_mm * (student.fault.choice(WRONG_SCALES) if student.does("wrong-scale") else 1)
    )


def as_read(student: Student, forces: list[complex], among: list[int] | None = None) -> list[complex]:
    """The forces as the student takes them, of which one may be omitted, misread or reversed."""
    fault = student.fault
    factors = {
        "load-omitted": 0,
        "load-misread": 1 + fault.choice((-1, 1)) * fault.uniform(0.2, 0.5),
        "load-reversed": -1,
    }
    victim = fault.choice(among or range(len(forces)))
    factor = factors.get(student.plan.mistake, 1)
    return [force * (factor if index == victim else 1) for index, force in enumerate(forces)]


@dataclass
class ForcePolygon:
    corners: list[complex]  # as laid off; an omitted force repeats its corner
    order: list[int]  # of the forces, as the funicular takes them
    scale: float  # mm for one unit of force, negative if the forces are laid off against their sense
    shift: complex  # of the whole figure from its printed place
    line: Line  # the load line, or the resultant of forces that are not parallel

    @property
    def backward(self) -> bool:
        return self.order == sorted(self.order, reverse=True)

    @property
    def from_left(self) -> list[complex]:
        """The corner whose ray belongs to each bay, from the left."""
        return self.corners[::-1] if self.backward else self.corners


def order_taken(student: Student, count: int, any_order: bool) -> list[int]:
    backward = list(range(count))[::-1]
    others = [[*range(k), k + 1, k, *range(k + 2, count)] for k in range(count - 1)] + [backward]
    if student.does("order-not-followed"):
        return student.fault.choice(others)
    if student.does("other-order"):
        return student.choice.choice(others) if any_order else backward
    return list(range(count))


def moves_force_polygon(student: Student) -> bool:
    """Of those who take another start, some move the force polygon and the others the funicular."""
    return student.plan.beside or (student.does("other-start") and student.plan.seed[-1] in "02468")


def moves_funicular(student: Student) -> bool:
    return student.plan.beside or (student.does("other-start") and not moves_force_polygon(student))


def force_polygon(
    student: Student,
    first: Dot,
    names: list[str],
    forces: list[complex],
    scale: float,
    any_order: bool = False,
) -> ForcePolygon:
    """Lay the forces head to tail from the printed first point, or from a point of one's own."""
    start, shift = first.at, 0j
    if moves_force_polygon(student):
        shift = complex(student.aside(12 if student.plan.beside else 4, 30), student.aside(0, 15))
    scale = scale_used(student, scale)
    if student.does("other-sense", "weights-other-way-up"):
        start, scale = start + sum(forces) * scale, -scale
    corners = [student.take(first.name, start + shift) if shift or scale < 0 else start]
    line = None
    if not any(cross(force, forces[0]) for force in forces):
        line = student.parallel(Line(0j, 100 * forces[0] / abs(forces[0])), corners[0])
    order, forces, unused = (
        order_taken(student, len(forces), any_order),
        as_read(student, forces),
        iter(names),
    )
    for force in (forces[index] for index in order):
        corners.append(
            student.lay_off(next(unused), corners[-1], force * scale, line) if force else corners[-1]
        )
    followed = sorted(order) if student.does("order-not-followed") else order
    return ForcePolygon(corners, followed, scale, shift, line or Line(corners[0], corners[-1]))


def take_pole(student: Student, printed: Dot, polygon: ForcePolygon) -> complex:
    """Take the printed pole or another, and draw its rays."""
    name, pole = printed
    if student.does("own-pole", "pole-on-other-side"):
        closing = Line(polygon.corners[0], polygon.corners[-1])
        foot, side = closing.foot(pole), -1 if student.does("pole-on-other-side") else 1
        distance = (pole - foot) * side * student.choice.uniform(0.7, 1.5)
        pole = student.take(name, foot + distance + closing.direction * student.aside(3, closing.length / 3))
    elif polygon.shift and (student.plan.beside or not student.plan.in_table):
        pole = student.take(name, pole + polygon.shift)
    draw_rays(student, pole, polygon)
    return pole


def draw_rays(student: Student, pole: complex, polygon: ForcePolygon) -> None:
    for corner in dict.fromkeys(polygon.corners):
        student.join(pole, corner)


def take_start(student: Student, printed: Dot, along: complex = DOWN) -> complex:
    """The funicular's first point. One that is to bend the other way is begun where it has room."""
    if moves_funicular(student):
        return student.take(
            printed.name, printed.at + along * student.aside(10 if student.plan.beside else 4, 25)
        )
    if student.does(*BENT_THE_OTHER_WAY) and student.choice.random() < 0.7:
        return student.take(printed.name, printed.at + along * student.aside(4, 45))
    return printed.at


def rays_used(student: Student, pole: complex, corners: list[complex], may_err: bool = True) -> list[Line]:
    """The ray to which each side is drawn parallel. For one side the student may take a neighbour."""
    taken = list(corners)
    if may_err and student.does("wrong-ray"):
        # In a table, a wrong first side looks like another start.
        side = student.fault.randrange(student.plan.in_table, len(corners))
        distinct = list(dict.fromkeys(corners))
        place = distinct.index(corners[side])
        taken[side] = student.fault.choice([c for k, c in enumerate(distinct) if abs(k - place) == 1])
    return [Line(pole, corner) for corner in taken]


def funicular(
    student: Student, start: complex, rays: list[Line], guides: list[Line], names: list[str | None]
) -> list[complex]:
    """From the start, draw each side parallel to its ray up to the next guide. Gives all the corners."""
    corners = [start]
    for ray, guide, name in zip(rays, guides, names, strict=True):
        corners.append(student.cut(name, student.parallel(ray, corners[-1]), guide))
    return corners


def closing_ray(student: Student, name: str, closing: Line, pole: complex, line: Line, errs: bool) -> complex:
    """Cut the load line with the parallel to a closing line; a wrong one is mirrored or level."""
    if errs and student.does("closing-ray-wrong"):
        run = closing.end - closing.start
        closing = Line(closing.start, closing.start + student.fault.choice((run.conjugate(), run.real)))
    return student.cut(name, student.parallel(closing, pole), line)


def pole_through_three(
    student: Student,
    trial: list[complex],
    middle: int,
    hinges: list[complex],
    trial_pole: complex,
    line: Line,
) -> complex:
    """The pole of the funicular through three points, of which the second is over `trial[middle]`."""
    if student.does("closing-line-wrong"):
        middle = student.fault.choice([k for k in (middle - 1, middle + 1) if 0 < k < len(trial) - 1])
    closings = [student.join(trial[0], trial[middle]), student.join(trial[middle], trial[-1])]
    wrong = student.fault.choice("DE")
    cuts = [
        closing_ray(student, name, closing, trial_pole, line, errs=name == wrong)
        for name, closing in zip("DE", closings, strict=True)
    ]
    chords = [student.join(*pair) for pair in pairwise(hinges)]
    return student.meet("pole", *(student.parallel(*each) for each in zip(chords, cuts, strict=True)))
