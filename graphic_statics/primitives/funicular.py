"""The funicular polygon of any forces: vertical, horizontal or general."""

from collections.abc import Sequence

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Line, Point
from graphic_statics.primitives.force_polygon import rays


class Funicular(Struct, gc=False):
    sides: list[Line]  # one for each ray
    vertices: list[Point]  # one on each line of action


class Closing(Struct):
    line: Line
    cut: Point  # where its parallel through the pole divides the forces into the two reactions


def funicular(c: Construction, parallels: Sequence[Line], actions: Sequence[Line], start: Point) -> Funicular:
    """From `start`, draw a side parallel to each ray, as far as the next line of action."""
    sides, vertices = [c.parallel(parallels[0], start)], []
    for index, action in enumerate(actions, 1):
        vertices.append(c.meet(sides[-1], action))
        sides.append(c.parallel(parallels[index], vertices[-1]))
    return Funicular(sides, vertices)


def closing_cut(c: Construction, closing_line: Line, pole: Point, load_line: Line) -> Point:
    return c.meet(c.parallel(closing_line, pole), load_line)


def close(c: Construction, start: Point, end: Point, pole: Point, load_line: Line) -> Closing:
    """Join the points where the end sides cut two lines that are parallel to the load line."""
    line = c.join(start, end)
    return Closing(line, closing_cut(c, line, pole, load_line))


def pole_locus(c: Construction, closing: Closing, start: Point, end: Point) -> Line:
    """The line of all poles whose funiculars join `start` to `end`, since the cut stays where it is."""
    return c.parallel(c.join(start, end), closing.cut)


def _locus_from_trial(
    c: Construction,
    corners: Sequence[Point],
    actions: Sequence[Line],
    trial_pole: Point,
    start: Point,
    end: Point,
) -> Line:
    trial = funicular(c, rays(c, trial_pole, corners), actions, start)
    resultant = c.join(corners[0], corners[-1])
    trial_end = c.meet(trial.sides[-1], c.parallel(resultant, end))
    return pole_locus(c, close(c, start, trial_end, trial_pole, resultant), start, end)


def pole_through_two_points(
    c: Construction,
    corners: Sequence[Point],
    actions: Sequence[Line],
    trial_pole: Point,
    through: tuple[Point, Point],
) -> Point:
    """The pole, as far from the resultant as the trial pole, whose end sides pass through two points."""
    locus = _locus_from_trial(c, corners, actions, trial_pole, *through)
    return c.meet(locus, c.parallel(c.join(corners[0], corners[-1]), trial_pole))


def pole_through_three_points(
    c: Construction,
    corners: Sequence[Point],
    actions: Sequence[Line],
    trial_pole: Point,
    through: tuple[Point, Point, Point],
    middle_side: int,
) -> Point:
    """The pole whose first side, side number `middle_side` and last side pass through three points."""
    before = _locus_from_trial(c, corners[: middle_side + 1], actions[:middle_side], trial_pole, *through[:2])
    after = _locus_from_trial(c, corners[middle_side:], actions[middle_side:], trial_pole, *through[1:])
    return c.meet(before, after)


def change_pole(
    c: Construction, old: Funicular, actions: Sequence[Line], poles: tuple[Point, Point], pivot: Point
) -> Funicular:
    """Redraw a funicular for the second of two poles, its first side turning about `pivot`.

    Old and new sides meet on Culmann's line, which is parallel to the join of the poles. No ray is
    needed but for the direction of the first side, from the force polygon's origin.
    """
    culmann = c.parallel(c.join(*poles), pivot)
    sides, vertices = [c.parallel(c.join(poles[1], c.origin), pivot)], []
    for action, old_side in zip(actions, old.sides[1:], strict=True):
        vertices.append(c.meet(sides[-1], action))
        sides.append(c.join(vertices[-1], c.meet(old_side, culmann)))
    return Funicular(sides, vertices)


def close_polygon(
    c: Construction, known: list[list[Point]], corners: Sequence[Line | None], drawn: dict[int, Line]
) -> list[Line]:
    """A closing line of several sides, each drawn as soon as two of its points are known.

    `known` has the points of each side. Neighbours meet on their line in `corners`, or are
    independent where that is None. The sides in `drawn` are there from the start.
    """
    sides, waiting = dict(drawn), list(range(len(known) - 1, -1, -1))
    passed_on = set()
    while waiting:
        index = waiting.pop()
        if index not in sides and len(known[index]) >= 2:
            sides[index] = c.join(*known[index][:2])
        if index in sides and index not in passed_on:
            passed_on.add(index)
            for neighbour in (index - 1, index + 1):
                if 0 <= neighbour < len(known) and neighbour not in sides:
                    corner = corners[min(index, neighbour)]
                    if corner is not None:
                        known[neighbour].append(c.meet(sides[index], corner))
                        waiting.append(neighbour)
    return [sides[index] for index in range(len(known))]
