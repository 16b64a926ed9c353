"""A section as a problem file gives it, and what makes one unusable."""

import re
from typing import Annotated, Literal, TypeAlias

import shapely
from msgspec import Meta, field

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
