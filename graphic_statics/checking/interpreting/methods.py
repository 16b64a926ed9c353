"""The ways in which a right drawing may differ from the solution, beside its free points.

A force polygon may begin anywhere, and be turned half round, which takes its forces in the other order
or sense. A funicular may begin at any height. What hangs from a base may be hung the other way up. The
forces may be taken in any order.
"""

from collections.abc import Iterator
from itertools import permutations

import numpy
from msgspec import Struct
from msgspec.structs import replace

from graphic_statics.drafting.steps import inputs_of
from graphic_statics.geometry.projective import cartesian
from graphic_statics.teaching.assignment import Assignment, Placing, Task

MOST_PERMUTED = 5


class Freedom(Struct):
    """Of one figure."""

    anchor: int | None  # the point that it begins from
    goes_anywhere: bool = False
    goes_up_and_down: bool = False
    turns_over: bool = False
    takes_ruler: bool = False  # its lengths are the student's own, and no printed ones
    rigid: list[Task] = []  # its points that rest on no free choice


def freedoms_of(assignment: Assignment) -> dict[str, Freedom]:
    chosen = {choice for task in assignment.tasks for choice in task.choices}
    for index, step in enumerate(assignment.steps):
        if not chosen.isdisjoint(inputs_of(step)):
            chosen.add(index)
    return {name: _freedom(assignment, name, chosen) for name in assignment.views}


def _freedom(assignment: Assignment, name: str, chosen: set[int]) -> Freedom:
    view, moving = assignment.views[name], assignment.moving
    ends = sorted(
        end for each in assignment.segments if each.figure == name for end in (each.start, each.end)
    )
    anchor = next((end for end in ends if end not in moving), None)
    printed = [
        [assignment.place(name, point) for point in points if point not in moving] for points in view.printed
    ]
    lines = [places for places in printed if len(places) > 1 and numpy.ptp(numpy.real(places)) > 0.5]
    levels = {round(float(place.imag), 1) for places in printed if len(places) == 1 for place in places}
    levels |= {round(float(place.imag), 1) for places in lines for place in places}
    freedom = Freedom(
        anchor, rigid=[each for each in assignment.to_find if each.figure == name and each.step not in chosen]
    )
    if view.stands_alone or not any(not other.stands_alone for other in assignment.views.values()):
        dots = {complex(place) for places in printed for place in places}
        is_bare = len(dots) <= 2 and not any(len(set(places)) > 1 for places in printed)
        freedom.goes_anywhere = freedom.takes_ruler = is_bare and anchor is not None
    elif len(levels) <= 1:
        freedom.goes_up_and_down = anchor is not None and not lines
        freedom.turns_over = not _has_parallels(assignment, name)
        freedom.takes_ruler = not view.is_true_to_shape
    return freedom


def _has_parallels(assignment: Assignment, figure: str) -> bool:
    """To lines that slope, which a mirror would spoil."""
    lines = (
        line
        for task in assignment.tasks
        if task.figure == figure and assignment.steps[task.step][0] == "meet"
        for line in assignment.steps[task.step][1:]
    )
    parallels = (
        assignment.values[line]
        for line in lines
        if assignment.steps[line][0] in ("parallel", "perpendicular")
    )
    return any(min(abs(a), abs(b)) > 1e-12 * max(abs(a), abs(b)) for a, b, offset in parallels)


def moved(view: Placing, anchor: tuple[float, float], to: complex, across: float, up: float) -> Placing:
    """With the point at `anchor` put somewhere, and its scales multiplied."""
    x_scale, y_scale = across * view.x_scale, up * view.y_scale
    origin = to.real - anchor[0] * x_scale, to.imag + anchor[1] * y_scale
    return replace(view, origin=origin, x_scale=x_scale, y_scale=y_scale)


def in_other_orders(assignment: Assignment) -> Iterator[Assignment]:
    forces = assignment.forces
    orders = permutations(range(len(forces))) if 1 < len(forces) <= MOST_PERMUTED else ()
    for order in list(orders)[1:]:
        steps = list(assignment.steps)
        for slot, source in zip(forces, order, strict=True):
            for step, other in zip(slot, forces[source], strict=True):
                steps[step] = assignment.steps[other]
        permuted = replace(assignment, steps=steps)
        try:
            views = {name: _over_the_print(assignment, permuted, name) for name in assignment.views}
        except ArithmeticError:
            continue
        # Some constructions go from load to load along the structure, and mean nothing in another order.
        results = [each.value for each in assignment.readings]
        usual, own = ([each.values[step] for step in results] for each in (assignment, permuted))
        if numpy.allclose(own, usual, rtol=1e-6, atol=0.0):
            yield replace(permuted, views=views)


def _over_the_print(assignment: Assignment, permuted: Assignment, name: str) -> Placing:
    """A figure may be drawn about its first force, and must not move when another comes first."""
    view = assignment.views[name]
    points = {points[0] for points in view.printed if len(points) == 1} - assignment.moving
    if view.stands_alone or not points:
        return view
    before, after = ([cartesian(each.values[point]) for point in points] for each in (assignment, permuted))
    x, y = numpy.min(before, axis=0) - numpy.min(after, axis=0)
    return replace(view, origin=(view.origin[0] + x * view.x_scale, view.origin[1] - y * view.y_scale))
