"""Ritter's section: one bar's force, from the moments about the point where the other cut bars meet."""

from collections import deque
from collections.abc import Sequence
from itertools import product

from msgspec import Struct

from constructions.trusses.frame import Frame
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.force_polygon import cross

CENTRE = Stage(
    "Cut the bar and no more than two others. Extend those to their intersection, the moment centre $R$."
)
LEVERS = Stage(
    "Measure the levers about $R$ of the bar and of the external forces on one part. The bar's force "
    "is their moment over its own lever $r$."
)
PARALLEL = Stage(
    "The other cut bars are parallel, so resolve across them: the bar takes what the external forces "
    "on one part have in that direction."
)


class Cut(Struct):
    bar: int
    others: list[int]
    part: set[int]  # the joints on one side


def find_cut(frame: Frame, bar: int) -> Cut | None:
    """A section round one of its ends has no lever, so that end is then cut off with a neighbour."""
    ends = frame.bars[bar].start, frame.bars[bar].end
    sides = (
        [
            {end},
            *(
                {end, other}
                for _, other in frame.bars_at[end]
                if other not in ends and len(frame.bars_at[end]) == 3
            ),
        ]
        for end in ends
    )
    for near, far in product(*sides):
        cut = _cut_between(frame, bar, near, far) if near.isdisjoint(far) else None
        if cut and _has_lever(frame, cut):
            return cut
        if cut is None and len(near) + len(far) == 2:
            break
    return None


def _cut_between(frame: Frame, bar: int, near: set[int], far: set[int]) -> Cut | None:
    """If three paths join them besides the bar, no section through three bars parts them."""
    entered_from: dict[int, int] = {}  # each bar on a path, with the joint that the path enters it from
    for _ in range(3):
        came, waiting = dict.fromkeys(near, (bar, -1)), deque(sorted(near))
        while waiting and came.keys().isdisjoint(far):
            joint = waiting.popleft()
            for each, other in frame.bars_at[joint]:
                if other not in came and each != bar and entered_from.get(each) != joint:
                    came[other] = each, joint
                    waiting.append(other)
        reached = [joint for joint in far if joint in came]
        if not reached:
            others = [
                each
                for joint in came
                for each, other in frame.bars_at[joint]
                if other not in came and each != bar
            ]
            return Cut(bar, others, set(came))
        joint = reached[0]
        while joint not in near:
            each, joint = came[joint]
            if entered_from.pop(each, None) is None:
                entered_from[each] = joint
    return None


def centre_of(frame: Frame, cut: Cut) -> complex | None:
    """Where the other cut bars meet, unless they are parallel or fewer than two."""
    if len(cut.others) < 2:
        return None
    first, second = (frame.places[frame.bars[each].start] for each in cut.others)
    ways = [frame.units[each] for each in cut.others]
    turn = cross(ways[0], ways[1])
    return first + ways[0] * cross(second - first, ways[1]) / turn if abs(turn) > 1e-9 else None


def _has_lever(frame: Frame, cut: Cut) -> bool:
    centre, unit = centre_of(frame, cut), frame.units[cut.bar]
    if centre is None:
        return not cut.others or abs(cross(unit, frame.units[cut.others[0]])) > 1e-6
    return abs(cross(unit, centre - frame.places[frame.bars[cut.bar].start])) > 1e-6 * frame.size


class Section:
    def __init__(
        self,
        c: Construction,
        frame: Frame,
        joints: Sequence[Point],
        cut: Cut,
        forces: Sequence[tuple[int, Point]],
    ) -> None:
        """`forces` are all the external ones, each with its joint."""
        self.cut, self.forces, self.centre, self.foot = cut, forces, None, None
        bar, units = frame.bars[cut.bar], frame.units
        self.terms: dict[int, Number] = {}
        on_part = {index: each for index, each in enumerate(forces) if each[0] in cut.part}
        if centre_of(frame, cut) is None:
            across = 1j * units[cut.others[0]] if cut.others else units[cut.bar]
            with c.stage(PARALLEL):
                inputs = {"a": c.constant(across.real), "b": c.constant(across.imag)}
                self.lever = c.constant((units[cut.bar] * across.conjugate()).real)
                for index, (_, force) in on_part.items():
                    self.terms[index] = c.calculate(
                        "a * x + b * y", x=c.run(c.origin, force), y=c.rise(c.origin, force), **inputs
                    )
        else:
            with c.stage(CENTRE):
                self.centre = centre = c.meet(
                    *(c.join(joints[frame.bars[n].start], joints[frame.bars[n].end]) for n in cut.others)
                )
            with c.stage(LEVERS):
                line = c.join(joints[bar.start], joints[bar.end])
                self.foot = c.meet(line, c.perpendicular(line, centre))
                unit = c.point(c.constant(units[cut.bar].real), c.constant(units[cut.bar].imag))
                self.lever = _moment(c, centre, self.foot, unit)
                self.terms = {
                    index: _moment(c, centre, joints[joint], force)
                    for index, (joint, force) in on_part.items()
                }
        self.total = c.total(list(self.terms.values()))
        self.force = c.calculate("-M / r", M=self.total, r=self.lever)


def _moment(c: Construction, centre: Point, place: Point, force: Point) -> Number:
    return c.calculate(
        "x * fy - y * fx",
        x=c.run(centre, place),
        y=c.rise(centre, place),
        fx=c.run(c.origin, force),
        fy=c.rise(c.origin, force),
    )
