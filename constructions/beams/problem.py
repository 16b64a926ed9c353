"""A beam as a problem file gives it, and what makes one unusable."""

from itertools import accumulate, pairwise
from math import fsum
from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, Struct, field

from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.loads import Extent, Loads, check_loads
from graphic_statics.problems.schema import Keys, Positive, Problem, one_or_each

SHORTEST = 1e-6  # of the beam's length: a span, or the distance between hinges and supports
MOST_INFLUENCE_ORDINATES = 1_000_000

Abscissae: TypeAlias = Annotated[list[float], Meta(max_length=2000)]


class Bearing(Keys, kw_only=True):
    spring: Positive | None = None
    rotation_spring: Positive | None = None
    fixed: bool = False
    settlement: float = 0.0

    @property
    def holds_rotation(self) -> bool:
        return self.fixed or self.rotation_spring is not None


class BeamProblem(Problem, kw_only=True):
    spans: Annotated[list[Positive], Meta(min_length=1, max_length=2000)]
    supports: list[Literal["pin", "fixed", "free"] | Bearing] | None = None
    hinges: Abscissae = []
    stiffness: Positive | list[Positive] | None = field(name="EI", default=None)
    loads: Loads = []
    sections: Abscissae = []
    load_positions: Abscissae = []


class Scheme(Struct):
    """The checked structure."""

    extent: Extent
    bearings: list[Bearing | None]  # at each end of a span; None where the beam is free
    stiffnesses: list[float] | None
    redundancy: int


_NAMED = {"pin": Bearing(), "fixed": Bearing(fixed=True), "free": None}


def check_beam(problem: BeamProblem) -> Scheme:
    count = len(problem.spans)
    extent = Extent("beam", 0.0, fsum(problem.spans))
    for index, span in enumerate(problem.spans):
        if span < SHORTEST * extent.end:
            raise ProblemError(
                f"spans[{index}]", f"is shorter than the limit of {SHORTEST:g} of the beam's length"
            )
    stiffnesses = None if problem.stiffness is None else one_or_each("EI", problem.stiffness, count, "span")
    bearings = _bearings(problem)
    check_loads(problem.loads, extent)
    for key, places in (("sections", problem.sections), ("load_positions", problem.load_positions)):
        for index, x in enumerate(places):
            extent.check(f"{key}[{index}]", x)
    if len(problem.load_positions) * (count + 1 + len(problem.sections)) > MOST_INFLUENCE_ORDINATES:
        cause = f"would give more than the limit of {MOST_INFLUENCE_ORDINATES:,} influence ordinates"
        raise ProblemError("load_positions", cause)
    places = list(accumulate(problem.spans, initial=0.0))
    held = [(x, bearing) for x, bearing in zip(places, bearings, strict=True) if bearing]
    _check_hinges(problem, held, extent)
    _refuse_mechanism(sorted(problem.hinges), held, extent)
    restraints = sum(1 + bearing.holds_rotation for _, bearing in held)
    return Scheme(extent, bearings, stiffnesses, restraints - 2 - len(problem.hinges))


def _bearings(problem: BeamProblem) -> list[Bearing | None]:
    count = len(problem.spans) + 1
    if problem.supports is None:
        return [_NAMED["pin"]] * count
    if len(problem.supports) != count:
        cause = f"has {len(problem.supports)} entries; write {count}, one more than `spans`"
        raise ProblemError("supports", f'{cause}, with "free" for the tip of an overhang')
    for index, entry in enumerate(problem.supports):
        if isinstance(entry, Bearing) and entry.fixed and entry.rotation_spring:
            raise ProblemError(f"supports[{index}]", "is both fixed and on a rotation_spring; keep one")
    return [_NAMED[entry] if isinstance(entry, str) else entry for entry in problem.supports]


def _check_hinges(problem: BeamProblem, held: list[tuple[float, Bearing]], extent: Extent) -> None:
    close = SHORTEST * extent.end
    couples = [
        (index, load.x) for index, load in enumerate(problem.loads) if load.couple and load.x is not None
    ]
    for index, hinge in enumerate(problem.hinges):
        key = f"hinges[{index}]"
        extent.check(key, hinge)
        if not close < hinge < extent.end - close:
            raise ProblemError(
                key, 'is at an end of the beam; leave it out, since a "pin" turns freely anyway'
            )
        if any(abs(hinge - other) < close for other in problem.hinges[:index]):
            raise ProblemError(key, f"there is already a hinge at x = {hinge:g}; leave one out")
        for x, bearing in held:
            if abs(hinge - x) < close and bearing.holds_rotation:
                raise ProblemError(key, "is on a support that holds rotation; move it to the side that turns")
            if extent.tolerance < abs(hinge - x) < close:
                raise ProblemError(
                    key, f"is all but on the support at x = {x:.12g}; put it there, or clear of it"
                )
        for number, x in couples:
            if abs(hinge - x) <= 2 * extent.tolerance:
                cause = (
                    f"a couple on the hinge at x = {hinge:g} could act on either part; move it to one side"
                )
                raise ProblemError(f"loads[{number}].x", cause)


def _refuse_mechanism(hinges: list[float], held: list[tuple[float, Bearing]], extent: Extent) -> None:
    """A part between hinges stands once two of its points are held, or one point and its rotation."""
    ends = [0.0, *hinges, extent.end]
    parts = list(pairwise(ends))
    own = [[(x, b) for x, b in held if a - extent.tolerance <= x <= z + extent.tolerance] for a, z in parts]
    points = [[x for x, _ in supports] for supports in own]
    stands = [False] * len(parts)
    for index in (*range(len(parts)), *reversed(range(len(parts)))):
        for neighbour, hinge in ((index - 1, ends[index]), (index + 1, ends[index + 1])):
            is_new = all(abs(hinge - x) > extent.tolerance for x in points[index])
            if 0 <= neighbour < len(parts) and stands[neighbour] and is_new:
                points[index].append(hinge)
        stands[index] = len(points[index]) >= 2 or any(bearing.holds_rotation for _, bearing in own[index])
    if all(stands):
        return
    index = stands.index(False)
    what = "the part from x = {:g} to {:g}".format(*parts[index]) if hinges else "the whole beam"
    how = f"can turn about x = {points[index][0]:g}" if points[index] else "can drop"
    cure = "add a support or take out a hinge" if hinges else "add a support or fix one"
    raise ProblemError("hinges" if hinges else "supports", f"the beam is a mechanism: {what} {how}; {cure}")
