"""The results that a student's own drawing gives."""

from graphic_statics.checking.judging.marking import Marking
from graphic_statics.checking.judging.verdicts import Verdict
from graphic_statics.drafting.steps import needed_for
from graphic_statics.teaching.assignment import Answer


def results_of(verdict: Verdict) -> list[tuple[Answer, float, float]]:
    """Each one, with its value as drawn and exact. One that was not measured is left out."""
    if verdict.marking is None or verdict.sheet is None:
        return []
    assignment = verdict.sheet.assignment
    found = [(each, _as_drawn(verdict.marking, each)) for each in assignment.readings]
    return [
        (answer, drawn, assignment.values[answer.value])
        for answer, drawn in found
        if drawn is not None and abs(drawn) < 1e100
    ]


def _as_drawn(marking: Marking, reading: Answer) -> float | None:
    """Between points that were read, and never from where a missing one belongs."""
    assignment, own, places = marking.assignment, marking.own, marking.drawn.places
    if reading.name in marking.drawn.results or not places:
        return marking.drawn.results.get(reading.name)
    rests_on = set(needed_for(assignment.steps, [reading.value]))
    ends = [assignment.task_at[end] for end in (reading.start, reading.end) if end in assignment.task_at]
    missing = {each.task.step for each in marking.points if each.task and each.status == "missing"}
    if missing & {*rests_on, *(each.step for each in ends)}:
        return None
    if all(each.step in rests_on or each.choices or each.name not in places for each in ends):
        return float(own[reading.value])
    # It was laid off from its value, so the student's length tells what they took that for.
    start, end = (assignment.place(reading.figure, each, own) for each in (reading.start, reading.end))
    belongs = {each.task.step: each.expected for each in marking.points if each.task}
    right = abs(belongs.get(reading.end, end) - belongs.get(reading.start, start))
    return float(own[reading.value] * abs(end - start) / right) if right else None
