"""A section as a problem file gives it, and cutting it into strips."""

import re
from itertools import pairwise
from typing import Annotated, Literal, TypeAlias

import shapely
from msgspec import Meta, Struct, field

from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Keys, Pair, Problem

STARTER = """\
# A cross-section: any polygon, with holes, in either winding. x runs right and y up.
recipe = "section"
title = "Unequal angle"
units = { force = "kN", length = "cm" }

outline = [[0, 0], [12, 0], [12, 2], [2, 2], [2, 18], [0, 18]]
holes = []                          # a list of such polygons
conjugate_to = 90                   # an axis, in degrees from x, whose conjugate is wanted
force = { at = [1, 12], N = -150 }  # an eccentric force, positive in tension
"""

STRIPS = 8
Ring: TypeAlias = Annotated[list[Pair], Meta(min_length=3, max_length=2000)]
SectionPlate: TypeAlias = Literal[
    "weights", "second moments", "product moment", "circle", "kern", "neutral axis"
]


class EccentricForce(Keys, kw_only=True):
    at: Pair
    size: float = field(name="N", default=-1.0)


class SectionProblem(Problem, kw_only=True):
    outline: Ring
    holes: Annotated[list[Ring], Meta(max_length=200)] = []
    conjugate_to: Annotated[float, Meta(ge=-360, le=360)] | None = None
    force: EccentricForce | None = None
    plates: Literal["all"] | Annotated[list[SectionPlate], Meta(min_length=1)] = "all"

    measures = {"m": "outline holes at", "kN": "N", "=deg": "conjugate_to"}


class Strip(Struct):
    area: float
    x: float
    y: float
    spread_x: float
    spread_y: float
    spread_xy: float


def checked_shape(problem: SectionProblem) -> shapely.Polygon:
    """The section, moved so that its first point is the origin, which keeps large coordinates exact."""
    x0, y0 = problem.outline[0]

    def polygon(key: str, ring: list[Pair]) -> shapely.Polygon:
        shape = (
            shapely.Polygon([(x - x0, y - y0) for x, y in ring]) if len(set(ring)) >= 3 else shapely.Polygon()
        )
        if shape.convex_hull.area <= 1e-9 * shape.length**2:
            raise ProblemError(key, "encloses no area; its points are in line")
        if not shape.is_valid:
            x, y = map(float, re.findall(r"\[(\S+) (\S+)\]", shapely.is_valid_reason(shape))[0])
            raise ProblemError(
                key, f"crosses or touches itself at [{x + x0:.6g}, {y + y0:.6g}]; list its corners in order"
            )
        return shape

    if problem.plate.pole is not None:
        raise ProblemError("plate.pole", "a section has many poles; set each under plate.choices")
    if "neutral axis" in problem.plates and not problem.force:
        raise ProblemError("force", 'is missing; the plate "neutral axis" needs it')
    outline = polygon("outline", problem.outline)
    holes = [polygon(f"holes[{index}]", ring) for index, ring in enumerate(problem.holes)]
    for index, hole in enumerate(holes):
        if not outline.contains_properly(hole):
            raise ProblemError(
                f"holes[{index}]", "is not wholly inside the outline; move it, or cut a notch in the outline"
            )
        for other in range(index):
            if hole.intersects(holes[other]):
                raise ProblemError(
                    f"holes[{index}]", f"touches or overlaps holes[{other}]; make one hole of the two"
                )
    return shapely.Polygon(outline.exterior, [hole.exterior for hole in holes])


def strip_edges(shape: shapely.Polygon, axis: int) -> list[float]:
    """Where to cut for the levers x (0) or y (1): at the centroid, and at the corners if they are few."""
    low, high = shape.bounds[axis], shape.bounds[axis + 2]
    centroid, edges = shape.centroid.coords[0][axis], [low]
    corners = sorted(set(shapely.get_coordinates(shape)[:, axis].tolist()))
    inner = [x for x in corners if min(x - low, high - x, abs(x - centroid)) > (high - low) / 40]
    for start, end in pairwise(sorted([low, centroid, high, *(inner if len(inner) < STRIPS else ())])):
        count = max(1, round(0.8 * STRIPS * (end - start) / (high - low)))
        edges += [start + (end - start) * step / count for step in range(1, count)] + [end]
    return [
        edge
        for index, edge in enumerate(edges)
        if not index or edge - edges[index - 1] > 1e-7 * (high - low) or edge == high
    ]


def cut_strip(shape: shapely.Polygon, axis: int, start: float, end: float) -> Strip:
    """By Green's theorem around the outline, with each edge cut off at the strip's sides."""
    sums = [0.0] * 6
    middle, base = (start + end) / 2, shape.centroid.coords[0][1 - axis]
    for number, ring in enumerate((shape.exterior, *shape.interiors)):
        sign = (1 if ring.is_ccw else -1) * (-1 if number else 1) * (1 if axis else -1)
        for first, second in pairwise(ring.coords):
            (u0, v0), (u1, v1) = ((point[axis], point[1 - axis] - base) for point in (first, second))
            a, b = (min(max(u, start), end) for u in (u0, u1))
            # Two Gauss points are exact for the cubics here.
            for ratio in (0.5 - 12**-0.5, 0.5 + 12**-0.5) if a != b else ():
                u = a + (b - a) * ratio
                v, u = v0 + (v1 - v0) * (u - u0) / (u1 - u0), u - middle
                for index, term in enumerate((v, u * v, v * v / 2, u * u * v, v**3 / 3, u * v * v / 2)):
                    sums[index] += sign * term * (b - a) / 2
    area = sums[0]
    u, v, uu, vv, uv = (each / area for each in sums[1:])
    along, across = (u + middle, uu - u * u), (v + base, vv - v * v)
    (x, spread_x), (y, spread_y) = (across, along) if axis else (along, across)
    return Strip(area, x, y, spread_x, spread_y, uv - u * v)
