"""A reciprocal figure has one line more than it needs, and any of its lines may be left for the check."""

from graphic_statics.checking.judging.marking import Marking

_CLOSES, _HOLDS = 2.4, 0.7  # mm by which the checking line may miss, and any other
_SHORTEST = 2.5  # mm


def excuse_misclosure(marking: Marking) -> None:
    """Drawn from its other end, the figure leaves its small error at another point than the solution does.

    A slip is different: it spoils the check as well, and so puts two lines off.
    """
    wrong = [each for each in marking.points if each.status in ("wrong", "missing")]
    task, assignment = wrong[0].task if len(wrong) == 1 else None, marking.assignment
    if task is None or wrong[0].status != "wrong" or not _is_reciprocal(marking, task.figure):
        return
    misses = _misses(marking, task.figure)
    is_only_one_off = sum(each > _HOLDS for each in misses) == 1
    if assignment.steps[task.step][0] == "meet" and is_only_one_off and max(misses) < _CLOSES:
        for point in marking.points:
            point.status = "ok"


def _is_reciprocal(marking: Marking, figure: str) -> bool:
    """All its points are cuts of parallels to printed lines, or ends of forces."""
    assignment, steps = marking.assignment, marking.assignment.steps
    cuts = [steps[each.step] for each in assignment.to_find if steps[each.step][0] == "meet"]
    return (
        {each.figure for each in assignment.tasks} == {figure}
        and len(cuts) > 1
        and all(
            steps[line][0] == "parallel" and steps[line][1] not in assignment.moving
            for cut in cuts
            for line in cut[1:]
        )
    )


def _misses(marking: Marking, figure: str) -> set[float]:
    """How far each line ends aside of its right direction."""
    assignment, places, misses = marking.assignment, marking.drawn.places, set()

    def as_drawn(step: int) -> complex:
        right = assignment.place(figure, step, marking.right)
        same = (each for each in assignment.to_find if abs(assignment.right_place(each) - right) < 0.02)
        return next((places[each.name] for each in same), complex(right))

    for each in assignment.segments:
        way = complex(assignment.place(figure, each.end) - assignment.place(figure, each.start))
        if abs(way) > _SHORTEST:
            misses.add(round(abs(((as_drawn(each.end) - as_drawn(each.start)) * abs(way) / way).imag), 6))
    return misses
