"""A beam as a problem file gives it, and what makes one unusable."""

from itertools import accumulate, pairwise
from math import fsum
from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, Struct, field
from msgspec.structs import astuple

from constructions.beams.shared.supports import Bearing, with_springs
from graphic_statics.live_loads.schema import LiveLoad, Train
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.loads import Extent, Loads, check_loads
from graphic_statics.problems.schema import Keys, Positive, Problem, one_or_each

SHORTEST = 1e-6  # of the beam's length: a span, or the distance between hinges and supports
STEEPEST_HAUNCH = 64
MOST_SPANS_TIMES_AXLES = 400
MOST_PRUSSIAN_SPANS = 6
MOST_PRUSSIAN_SPANS_TIMES_METRES = 400
MOST_INFLUENCE_ORDINATES = 1_000_000

Abscissae: TypeAlias = Annotated[list[float], Meta(max_length=2000)]


class Haunch(Keys, kw_only=True):
    """A stretch with its own stiffness. Between two values the depth changes evenly."""

    start: float = field(name="from")
    end: float = field(name="to")
    # A list, because msgspec 0.23 crashes on a bounded number in a union with a tuple.
    stiffness: Positive | Annotated[list[Positive], Meta(min_length=2, max_length=2)] = field(name="EI")

    @property
    def at_ends(self) -> tuple[float, float]:
        values = self.stiffness if isinstance(self.stiffness, list) else [self.stiffness]
        return values[0], values[-1]


class Gradient(Keys, kw_only=True):
    difference: float  # the underside's temperature less the top's
    expansion: Positive
    depth: Positive | list[Positive]


class WantedLine(Keys, kw_only=True):
    moment: float | None = field(name="M", default=None)
    shear: float | None = field(name="V", default=None)
    deflection: float | None = None
    reaction: Annotated[float, Meta(ge=0, multiple_of=1)] | None = None

    @property
    def given(self) -> list[tuple[str, float]]:
        pairs = zip(self.__struct_encode_fields__, astuple(self), strict=True)
        return [(kind, at) for kind, at in pairs if at is not None]


class BeamProblem(Problem, kw_only=True):
    spans: Annotated[list[Positive], Meta(min_length=1, max_length=2000)]
    supports: list[Literal["pin", "fixed", "free"] | Bearing] | None = None
    hinges: Abscissae = []
    stiffness: Positive | list[Positive] | None = field(name="EI", default=None)
    loads: Loads = []
    sections: Abscissae = []
    load_positions: Abscissae = []
    haunches: Annotated[list[Haunch], Meta(max_length=400)] = []
    temperature: Gradient | None = None
    influence_lines: Annotated[list[WantedLine], Meta(max_length=24)] = []
    live: LiveLoad | None = None

    measures = {
        "m": (
            "spans hinges sections load_positions settlement height head depth length arm influence_lines "
            "influence_lines.M"
        ),
        "": "reaction",
        "m2": "area",
        "kN": "EA",
        "kN/m": "spring",
        "kN/m2": "E",
        "kNm2": "EI",
        "kNm/rad": "rotation_spring",
        "K": "difference",
    }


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
    _check_stiffness(problem, extent)
    _check_moving_loads(problem, bearings, extent)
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
    return [
        _NAMED[entry] if isinstance(entry, str) else with_springs(f"supports[{index}]", entry)
        for index, entry in enumerate(problem.supports)
    ]


def _check_stiffness(problem: BeamProblem, extent: Extent) -> None:
    for key in ("haunches", "temperature"):
        if getattr(problem, key) and problem.stiffness is None:
            raise ProblemError("EI", f"is missing; `{key}` needs it")
    reached = 0.0
    for index, haunch in sorted(enumerate(problem.haunches), key=lambda each: each[1].start):
        key = f"haunches[{index}]"
        extent.check(f"{key}.from", haunch.start)
        extent.check(f"{key}.to", haunch.end)
        if haunch.end - haunch.start < SHORTEST * extent.end:
            raise ProblemError(f"{key}.to", f"must be greater than `from`, which is {haunch.start:.12g}")
        if haunch.start < reached - extent.tolerance:
            raise ProblemError(f"{key}.from", f"overlaps the haunch that ends at x = {reached:.12g}")
        if max(haunch.at_ends) > STEEPEST_HAUNCH * min(haunch.at_ends):
            raise ProblemError(
                f"{key}.EI", f"changes by more than the limit of {STEEPEST_HAUNCH} times; divide it in two"
            )
        reached = haunch.end


def _check_moving_loads(problem: BeamProblem, bearings: list[Bearing | None], extent: Extent) -> None:
    for index, line in enumerate(problem.influence_lines):
        if len(line.given) != 1:
            raise ProblemError(
                f"influence_lines[{index}]",
                "write one of {M = x}, {V = x}, {deflection = x}, {reaction = support}",
            )
        ((kind, at),) = line.given
        key = f"influence_lines[{index}].{kind}"
        if kind != "reaction":
            extent.check(key, at)
        elif at >= len(bearings) or bearings[int(at)] is None:
            raise ProblemError(
                key, "is not a support; write the index of an entry of `supports` that is not free"
            )
        if kind == "deflection" and problem.stiffness is None:
            raise ProblemError("EI", f"is missing; {key} needs it")
    if problem.live:
        _check_placings(problem, problem.live, extent)


def _check_placings(problem: BeamProblem, live: LiveLoad, extent: Extent) -> None:
    """The search for the worst places grows faster than the beam."""
    spans = len(problem.spans) + len(problem.haunches) + len(problem.sections) / 10
    axles = len(live.train.distances()) if isinstance(live.train, Train) else 0
    if spans * max(axles, 8) > MOST_SPANS_TIMES_AXLES:
        cause = f"the spans times the axles are more than the limit of {MOST_SPANS_TIMES_AXLES}"
        raise ProblemError(
            "live", f"{cause} (at least 8 axles count, and a haunch or ten sections as a span)"
        )
    metres = extent.end / problem.units.metre
    is_large = spans > MOST_PRUSSIAN_SPANS or spans * metres > MOST_PRUSSIAN_SPANS_TIMES_METRES * (1 + 1e-9)
    if live.train == "prussian" and is_large:
        raise ProblemError(
            "live.train",
            f"the Prussian train is for beams up to the limit of {MOST_PRUSSIAN_SPANS} spans, and of "
            f"{MOST_PRUSSIAN_SPANS_TIMES_METRES} m for the spans times the whole length (a haunch or ten "
            "sections count as a span); write a train of your own",
        )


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
