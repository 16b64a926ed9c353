"""The support moments of a continuous beam on pins, by Fidler's characteristic points."""

from tests.students.exercises import polygons
from tests.students.plane import DOWN, Line, level, vertical
from tests.students.student import Student


def draw(student: Student) -> None:
    printed = student.sheet.points
    supports = range(1, len(student.sheet.problem["spans"]))
    victim = student.fault.choice(supports)
    fixed_foot, fixed = printed["Jo1"], {1: printed["J1"]}
    centres, verticals = {}, {}
    for k in supports:
        with student.erring(k == victim):
            verticals["O", k] = o_vertical(student, k)
    for k in supports:
        fixed_foot = next_fixed_foot(student, k, fixed_foot, verticals["O", k])
        verticals["J", k] = upright(student, fixed_foot, printed[f"S''{k}"].imag + 10)
    for k in supports:
        join = student.join(printed[f"S'{k}"], printed[f"S''{k}"])
        centres[k] = student.mark(f"O{k}", join.crossing(verticals["O", k]), DOWN)
    for k in supports:
        misplaced = student.does("wrong-place") and k == victim
        guide = vertical(printed[f"U''{k}"].real) if misplaced else verticals["J", k]
        fixed[k + 1] = student.cut(f"J{k + 1}", student.ruler(fixed[k], centres[k]), guide)
    if student.does("closing-line-missing"):
        return
    if student.does("closing-line-wrong"):  # through the characteristic point, and not through J
        fixed[victim + 1] = printed[f"S''{victim}"]
    close(student, fixed)


def upright(student: Student, top: complex, bottom: float) -> Line:
    line = student.parallel(vertical(0), top)
    student.draw(line, line.crossing(level(bottom)))
    return line


def o_vertical(student: Student, k: int) -> Line:
    """Unless it is printed, divide U′U″ inversely as the two elastic weights, laid off crosswise."""
    sheet = student.sheet
    if f"Oo{k}" in sheet.points:
        return vertical(sheet.points[f"Oo{k}"].real)
    left, right = (span / (2 * sheet.problem["EI"]) for span in sheet.problem["spans"][k - 1 : k + 1])
    weights = [left, right] if student.does("weights-not-crosswise") else [right, left]
    up = DOWN if student.does("weights-other-way-up") else -DOWN
    scale = sheet.scales("weights")[0] * student.true_mm
    lengths = polygons.as_read(student, [weights[0] * scale * up, -weights[1] * scale * up])
    feet = sheet.points[f"U'{k}"], sheet.points[f"U''{k}"]
    tips = [student.lay_off(f"f{2 * k - 1 + side}", feet[side], lengths[side]) for side in (0, 1)]
    axis = level(feet[0].imag)
    foot = student.mark(f"Oo{k}", student.join(*tips).crossing(axis), axis.direction)
    return upright(student, foot, max(sheet.points[f"S'{k}"].imag, sheet.points[f"S''{k}"].imag) + 5)


def next_fixed_foot(student: Student, k: int, foot: complex, o_line: Line) -> complex:
    """From one span's J° to the next one's, by a trial triangle."""
    printed = student.sheet.points
    axis, top = level(printed["Jo1"].imag), printed[f"t{k}"]
    if student.does("other-start"):
        height = (top.imag - axis.start.imag) * student.choice.choice((-1, -0.8, 0.7, 1.25))
        top = student.take(f"t{k}", complex(top.real, axis.start.imag + height))
    student.firsts.add(f"T'{k}")
    left = student.mark(f"T'{k}", student.join(foot, top).crossing(vertical(printed[f"U'{k}"].real)), DOWN)
    through_o = student.ruler(left, o_line.crossing(axis))
    right = student.cut(f"T''{k}", through_o, vertical(printed[f"U''{k}"].real))
    return student.mark(f"Jo{k + 1}", student.join(top, right).crossing(axis), axis.direction)


def close(student: Student, fixed: dict[int, complex]) -> None:
    """Draw the closing line from the right end back through the points J."""
    printed, last = student.sheet.points, max(fixed)
    corners = [printed[f"a{last}"]]
    for k in range(last - 1, 0, -1):
        side = student.ruler(corners[-1], fixed[k + 1])
        corners.append(student.cut(f"a{k}", side, vertical(printed[f"A{k}"].real)))
    student.join(corners[-1], fixed[1])
    student.area = [*corners, fixed[1]]
