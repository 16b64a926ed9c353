"""Ritter's section: one bar's force, from the moments about the point where the other cut bars meet."""

from collections import deque
from itertools import product

from msgspec import Struct

from constructions.trusses.frame import Frame
from constructions.trusses.reactions import moment
from constructions.trusses.setting_out import Forces, SetOut
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Point
from graphic_statics.primitives.force_polygon import cross

_MOMENTS = "$M$ = Σ$P$·$a$"
_BY_MOMENTS = Formula("-M / r", "$S$ = ±$M$/$r$")
_BY_RESOLVING = Formula("-Q / sine", "$S$ = ±$Q$/sin $α$")


class Cut(Struct):
    bar: int
    others: list[int]
    part: set[int]  # the joints on the side of the bar's start


def find_cut(frame: Frame, bar: int) -> Cut | None:
    """A section round one of its ends has no lever, so that end is then cut off with a neighbour."""
    ends = frame.bars[bar].start, frame.bars[bar].end
    for near, far in product(*(_parts_round(frame, end, ends) for end in ends)):
        cut = _cut_between(frame, bar, near, far) if near.isdisjoint(far) else None
        if cut and _has_lever(frame, cut):
            return cut
        if cut is None and len(near) + len(far) == 2:
            break
    return None


def _parts_round(frame: Frame, end: int, ends: tuple[int, int]) -> list[set[int]]:
    neighbours = frame.bars_at[end] if len(frame.bars_at[end]) == 3 else []
    return [{end}, *({end, other} for bar, other in neighbours if other not in ends)]


def _cut_between(frame: Frame, bar: int, near: set[int], far: set[int]) -> Cut | None:
    """If three paths join them besides the bar, no section through three bars parts them."""
    entered_from: dict[int, int] = {}  # each bar on a path, with the joint that the path enters it from
    for _ in range(3):
        came = dict.fromkeys(near, (bar, -1))
        waiting = deque(sorted(near))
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
    centre = centre_of(frame, cut)
    unit = frame.units[cut.bar]
    if centre is None:
        return not cut.others or abs(cross(unit, frame.units[cut.others[0]])) > 1e-6
    return abs(cross(unit, centre - frame.places[frame.bars[cut.bar].start])) > 1e-6 * frame.size


class Section:
    """A cut through the primary truss, and the `forces` that act on its part."""

    def __init__(self, set_out: SetOut, cut: Cut, forces: Forces) -> None:
        self.c, self.set_out, self.cut, self.forces = set_out.c, set_out, cut, forces
        self.bar = set_out.kept[cut.bar]
        self.others = [set_out.kept[each] for each in cut.others]
        self.centre: Point | None = None
        if centre_of(set_out.primary, cut) is None:
            self._resolve_across()
        else:
            self._take_moments()

    def _take_moments(self) -> None:
        c, set_out = self.c, self.set_out
        first, second = self.others
        set_out.meeting.append((first, second))
        self.centre = centre = c.meet(set_out.lines[first], set_out.lines[second])
        line = set_out.lines[self.bar]
        self.foot = c.meet(line, c.perpendicular(line, centre))
        a, b = set_out.components[self.bar]
        self.lever = c.calculate(
            "r * (1 - 2 * (x * b < y * a))",
            r=c.distance(centre, self.foot),
            x=c.run(centre, self.foot),
            y=c.rise(centre, self.foot),
            a=a,
            b=b,
        )
        self.terms = [
            moment(c, centre, set_out.joints[joint], force, _MOMENTS) for joint, force in self.forces
        ]
        self.total = c.total(self.terms)
        self.force = c.calculate(_BY_MOMENTS, M=self.total, r=self.lever)

    def _resolve_across(self) -> None:
        """This holds only while the other bars stay parallel, so a replay that moves them leaves it out."""
        c, units = self.c, self.set_out.frame.units
        across = 1j * units[self.others[0]] if self.others else units[self.bar]
        ends = [end for bar in (self.bar, *self.others) for end in self.set_out.ends[bar]]
        worked_out = c.working_out(_BY_RESOLVING.written, ends)
        a, b = worked_out(across.real), worked_out(across.imag)
        self.terms = [
            c.calculate(
                Formula("a * x + b * y", _BY_RESOLVING.written),
                a=a,
                b=b,
                x=c.run(c.origin, force),
                y=c.rise(c.origin, force),
            )
            for joint, force in self.forces
        ]
        self.total = c.total(self.terms)
        sine = worked_out((units[self.bar] * across.conjugate()).real)
        self.force = c.calculate(_BY_RESOLVING, Q=self.total, sine=sine)
