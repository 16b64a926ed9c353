"""The funicular curve of vertical loads: an arc for each field, inside its tangent polygon."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives import wording
from graphic_statics.primitives.force_polygon import rays
from graphic_statics.primitives.funicular import funicular
from graphic_statics.primitives.loading import Field, Station


class Arc(Struct, gc=False):
    before: Point  # where the previous arc ended; a couple makes a jump from there
    polygon: list[Point]  # its start, the vertices of its tangents, its end
    sides: list[Line]
    corners: list[Point]  # of the load line, one for each side
    controls: list[Point]  # of the curve


def jump(c: Construction, point: Point, station: Station, pole_distance: Number) -> Point:
    """The step that a couple makes in the funicular."""
    if station.couple is None:
        return point
    return c.lay_off(point, c.scaled(station.couple, over=pole_distance), c.up)


def hang(
    c: Construction, fields: Sequence[Field], pole: Point, pole_distance: Number, start: Point
) -> list[Arc]:
    arcs = []
    for field in fields:
        first = jump(c, start, field.start, pole_distance)
        drawn = funicular(
            c, rays(c, pole, field.corners), [weight.vertical for weight in field.weights], first
        )
        polygon = [first, *drawn.vertices, c.meet(drawn.sides[-1], field.end.vertical)]
        arcs.append(Arc(start, polygon, drawn.sides, field.corners, polygon))
        start = polygon[-1]
    return arcs


def level_for_level_chord(c: Construction, fields: Sequence[Field]) -> float:
    """How high to take the pole for the funicular to end as high as it began."""
    area = 0.0
    for field in fields:
        levels = [c.values[corner][1] for corner in field.corners]
        area += (field.end.at - field.start.at) * sum(levels) / len(levels)
        area -= 0.0 if field.start.couple is None else c.value(field.start.couple)
    return area / (fields[-1].end.at - fields[0].start.at)


def split_curve(c: Construction, controls: Sequence[Point], ratio: Number) -> tuple[list[Point], list[Point]]:
    """Divide the sides in one ratio, then the joins of those points, and so on, down to the curve."""
    before, after, row = [], [], list(controls)
    while row:
        before.append(row[0])
        after.append(row[-1])
        row = [c.divide(start, end, ratio) for start, end in pairwise(row)]
    return before, after[::-1]


def point_on_curve(c: Construction, controls: Sequence[Point], ratio: Number) -> Point:
    if ratio in (c.zero, c.one):
        return controls[0 if ratio == c.zero else -1]
    return split_curve(c, controls, ratio)[1][0]


class Side(Struct):
    """A straight piece of the tangent polygon, which may run on through several arcs."""

    corner: Point
    start: Point
    end: Point


def sides_of(c: Construction, arcs: Sequence[Arc]) -> list[list[Side]]:
    """The sides, grouped by their ray: one that a couple breaks keeps its number."""
    levels = [c.position(corner)[1] for arc in arcs for corner in arc.corners]
    same_ray = NEGLIGIBLE * (max(levels) - min(levels))
    groups: list[list[Side]] = []
    for arc in arcs:
        for corner, (start, end) in zip(arc.corners, pairwise(arc.polygon), strict=True):
            if not groups or abs(c.position(corner)[1] - c.position(groups[-1][0].corner)[1]) > same_ray:
                groups.append([Side(corner, start, end)])
            elif groups[-1][-1].end == start:
                groups[-1][-1].end = end
            else:
                groups[-1].append(Side(corner, start, end))
    return groups


def draw_funicular(
    c: Construction,
    figures: tuple[Figure, Figure],
    pole: Point,
    arcs: Sequence[Arc],
    first_number: int = 0,
    trial: bool = False,
    curve_role: Role = Role.FUNICULAR,
    curve_phrase: str = _("the funicular"),
) -> int:
    """Draw the funicular in the first figure and its rays in the second, numbered alike.

    Returns the next free number.
    """
    figure, polygon = figures
    role, prime = (Role.TRIAL, "′") if trial else (Role.RAY, "")
    groups = sides_of(c, arcs)
    for number, group in enumerate(groups, first_number):
        label, corner = f"{number}{prime}", group[0].corner
        c.mark(polygon, Shape.RAY, role, pole, corner, label=label, optional=True, phrase=wording.ray(label))
        c.call(polygon, corner, wording.load_line_point(len(polygon.terms)))
        for side in group:
            c.mark(
                figure,
                Shape.LINE,
                role,
                side.start,
                side.end,
                label=label,
                optional=True,
                phrase=wording.side(label),
            )
        c.call(figure, group[-1].end, wording.vertex(number + (first_number == 0), prime))
    for arc in arcs:
        if arc.before != arc.polygon[0]:
            c.draw(figure, curve_role, arc.before, arc.polygon[0], phrase=_("the jump at a couple"))
        c.mark(figure, Shape.CURVE, curve_role, *arc.controls, phrase=curve_phrase)
    return first_number + len(groups)
