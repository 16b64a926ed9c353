"""Judging the results that a student measured."""

from collections.abc import Mapping

import numpy

from graphic_statics.checking.judging.marking import Marked
from graphic_statics.checking.judging.mistakes import Mistake
from graphic_statics.locale import _
from graphic_statics.teaching.assignment import Answer, Assignment

_ALLOWED = 3.3  # standard deviations; fewer than for a point, since the errors that add up here are large


def mark_results(assignment: Assignment, results: Mapping[str, float], pencil: float) -> list[Marked]:
    """Each is allowed what the errors of all the points before it add up to, and that of measuring it."""
    exact, carried = assignment.values, assignment.spreads(assignment.values, is_carried=True)[1]
    marked = []
    for answer in (*assignment.readings, *(each for each in assignment.unmeasured if each.name in results)):
        if answer.name in results:
            per_mm = _per_mm(assignment, answer)
            spread = numpy.sum((1e3 * (carried[answer.value] - exact[answer.value]) / per_mm) ** 2)
            allowed = _ALLOWED * pencil * (1 + float(spread)) ** 0.5
            marked.append(_judged(answer, results[answer.name], exact[answer.value], per_mm, allowed))
        else:
            remark = Mistake.RESULT.told(_("{result} is missing."), result=answer.label)
            marked.append(Marked(answer.name, "missing", remark=remark, label=answer.label))
    return marked


def _per_mm(assignment: Assignment, answer: Answer) -> float:
    """A value without length has the scale of another of its kind."""
    alike = (each for each in assignment.readings if (each.figure, each.unit) == (answer.figure, answer.unit))
    measured = answer if assignment.length_of(answer) > 1e-3 else next(alike, None)
    if measured is None:
        return 1 / abs(assignment.views[answer.figure].y_scale)
    return float(abs(assignment.values[measured.value]) / assignment.length_of(measured))


def _judged(answer: Answer, value: float, exact: float, per_mm: float, allowed: float) -> Marked:
    miss = abs(value - exact) / per_mm
    if miss <= allowed:
        return Marked(answer.name, "ok", round(miss, 2), label=answer.label)
    right = exact if abs(exact) > 1e-6 * per_mm else 0.0
    blanks = {
        "result": answer.label,
        "right": f"{right * answer.factor:.4g} {answer.unit}".rstrip(),
        "own": f"{value * answer.factor:.4g}",
    }
    if abs(value + exact) / per_mm <= allowed:
        remark = Mistake.SIGN.told(
            _("{result} has the wrong sign: it should be {right}, not {own}."), **blanks
        )
    else:
        remark = Mistake.RESULT.told(_("{result} should be {right}, not {own}."), **blanks)
    return Marked(answer.name, "wrong", round(miss, 2), remark, label=answer.label)
