"""Has a student draw until the work is a fair example of its kind."""

from dataclasses import dataclass, field, replace
from itertools import combinations
from random import Random

from tests.students.kinds import KINDS, TABLE
from tests.students.plane import Line, NoCrossing
from tests.students.sheet import Dot, Sheet
from tests.students.student import Plan, Student
from tests.students.syllabus import Exercise

LEAST_MISTAKE = 3.0  # mm by which some point must move
FLATTEST = 0.35  # the sine of a crossing that a student would still accept, if the sheet's own are no flatter
CLOSEST = 2.0  # mm between two points, likewise
TRIES = 100
PLAIN_MISTAKES = ("wrong-ray", "load-misread", "closing-ray-wrong", "wrong-space")


@dataclass
class Attempt:
    """What is on the paper."""

    student: Student
    work: list[Line | Dot]
    hidden: list[Line | Dot] = field(default_factory=list)


def perform(exercise: Exercise, sheet: Sheet, plan: Plan, steady: bool = False) -> Student:
    student = Student(sheet, plan, steady)
    exercise.draw(student)
    return student


def attempt(exercise: Exercise, sheet: Sheet, kind: str, medium: str, seed: str) -> Attempt | None:
    """Work of this kind, or None if the sheet has no room for it."""
    plain = perform(exercise, sheet, Plan(seed), steady=True)
    for number in range(TRIES):
        plan = plan_for(exercise, plain, kind, medium == TABLE, f"{seed} {number}")
        try:
            made = carry_out(exercise, plain, plan)
        except NoCrossing:
            continue
        if made:
            return made
    return None


def plan_for(exercise: Exercise, plain: Student, kind: str, in_table: bool, seed: str) -> Plan:
    random = Random(seed)
    seed = f"{seed} {random.randrange(10)}"
    if KINDS[kind].is_right:
        return Plan(seed, variation=kind, in_table=in_table)
    own_pole = "own-pole" in exercise.kinds and random.random() < 0.2
    exempt = plain.free | (plain.firsts if in_table else set())
    slipped = random.choice([name for name in plain.sheet.asked() if name not in exempt])
    return Plan(seed, "own-pole" if own_pole else None, kind, slipped if kind == "slip" else None, in_table)


def carry_out(exercise: Exercise, plain: Student, plan: Plan) -> Attempt | None:
    random = Random(f"{plan.seed} attempt")
    if plan.mistake == "two-attempts":
        return two_attempts(exercise, plain, plan, random)
    cut_short = plan.mistake in ("half-done", "invisible")
    student = fair_example(exercise, plain, replace(plan, mistake=None) if cut_short else plan)
    if student is None:
        return None
    if not cut_short:
        return Attempt(student, student.work)
    asked = set(plain.sheet.asked()) - plain.free
    ends = [k + 1 for k, step in enumerate(student.work) if isinstance(step, Dot) and step.name in asked]
    stop = ends[max(1, round(len(ends) * random.uniform(0.3, 0.7))) - 1]
    if plan.mistake == "half-done":
        return Attempt(student, student.work[:stop])
    stop = random.choice((0, stop))
    return Attempt(student, student.work[:stop], hidden=student.work[stop:])


def two_attempts(exercise: Exercise, plain: Student, plan: Plan, random: Random) -> Attempt | None:
    mistake = random.choice([kind for kind in PLAIN_MISTAKES if kind in exercise.kinds])
    wrong_one_beside = random.random() < 0.5
    right = fair_example(exercise, plain, Plan(plan.seed, beside=not wrong_one_beside))
    wrong = fair_example(exercise, plain, Plan(f"{plan.seed}0", mistake=mistake, beside=wrong_one_beside))
    return Attempt(right, right.work + wrong.work) if right and wrong else None


def fair_example(exercise: Exercise, plain: Student, plan: Plan) -> Student | None:
    """The drawing, if it stays on the field, is not needlessly hard to draw, and errs by enough."""
    sheet = plain.sheet
    steady = perform(exercise, sheet, plan, steady=True)
    places = [at for step in steady.work for at in ([step.at] if isinstance(step, Dot) else step)]
    if not all(sheet.field.holds(at) for at in places):
        return None
    if plan.mistake is None:
        if steady.flattest < min(FLATTEST, 0.9 * plain.flattest):
            return None
        if closest(steady) < min(CLOSEST, 0.6 * closest(plain)):
            return None
    elif not differs(steady, perform(exercise, sheet, replace(plan, mistake=None), steady=True)):
        return None
    return perform(exercise, sheet, plan)


def closest(student: Student) -> float:
    places = {step.at for step in student.work if isinstance(step, Dot)}
    return min(abs(one - other) for one, other in combinations(places, 2))


def differs(wrong: Student, right: Student) -> bool:
    drawn, meant = wrong.points, right.points
    asked = [name for name in right.sheet.asked() if name not in right.free]
    return any(name not in drawn or abs(drawn[name] - meant[name]) >= LEAST_MISTAKE for name in asked)
