"""A truss's joints and bars, set out in a construction."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

from constructions.trusses.frame import Frame
from constructions.trusses.spaces import Faces
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.force_polygon import cross

FLATTEST = 1e-6  # the sine of an angle at which two bars still meet

Forces: TypeAlias = Sequence[tuple[int, Point]]  # each with its joint


def fixed_point(c: Construction, place: complex) -> Point:
    return c.point(c.constant(place.real), c.constant(place.imag))


class SetOut:
    def __init__(
        self, c: Construction, frame: Frame, cut: Collection[int] = (), is_movable: bool = False
    ) -> None:
        """The bars that are `cut` get known forces. Without them the truss is the determinate `primary`.

        If it `is_movable`, its joints are givens.
        """
        self.primary, self.kept = frame.without(set(cut))
        if self.primary.surplus:
            raise self.primary.refusal()
        self.c, self.frame, self.is_movable = c, frame, is_movable
        self.faces = Faces(frame)
        self.in_primary = {bar: index for index, bar in enumerate(self.kept)}
        self.joints = [self._joint(*each) for each in zip(frame.names, frame.places, strict=True)]
        self.ends = [(self.joints[bar.start], self.joints[bar.end]) for bar in frame.bars]
        self.lines = [c.join(*ends) for ends in self.ends]
        self.components = [(c.run(*ends), c.rise(*ends)) for ends in self.ends]
        self.meeting: list[tuple[int, int]] = []  # pairs of bars whose directions give a point
        if is_movable:
            c.defer(self._keep_the_arrangement)

    def _joint(self, name: str, place: complex) -> Point:
        c = self.c
        if not self.is_movable:
            return fixed_point(c, place)
        return c.point(c.given(f"joints.{name}[0]", place.real), c.given(f"joints.{name}[1]", place.imag))

    @cached_property
    def lengths(self) -> list[Number]:
        return [self.c.distance(*ends) for ends in self.ends]

    def along(self, bar: int, is_forward: bool = True) -> Point:
        """A bar's direction, as a vector of length 1."""
        c = self.c
        ends = self.ends[bar] if is_forward else self.ends[bar][::-1]
        length = c.distance(*ends)
        return c.point(c.scaled(c.run(*ends), over=length), c.scaled(c.rise(*ends), over=length))

    def as_loads(self, known: Mapping[int, Number]) -> list[tuple[int, Point]]:
        """What cut bars with these forces do to their joints."""
        c, bars = self.c, self.frame.bars
        return [
            (end, c.lay_off(c.origin, force, self.along(bar, is_forward)))
            for bar, force in known.items()
            for end, is_forward in ((bars[bar].start, True), (bars[bar].end, False))
            if force != c.zero
        ]

    def ideal_joints(self) -> list[Point]:
        """Where bars cross. For two that overlap, any point of their common stretch will do."""
        c, units = self.c, self.frame.units
        return [
            c.meet(self.lines[each.bar], self.lines[each.other])
            if abs(cross(units[each.bar], units[each.other])) > FLATTEST
            else c.divide(*self.ends[each.bar], c.constant(each.ratio))
            for each in self.faces.crossings
        ]

    def _keep_the_arrangement(self) -> None:
        """A replay may not turn a space's corner inside out, nor make bars parallel that had to meet."""
        c, faces = self.c, self.faces
        nodes = [*self.joints, *self.ideal_joints()]
        for face, ring in enumerate(faces.rings):
            corners = [nodes[faces.tails[side]] for side in ring]
            for index in () if face == faces.outer else range(1 if len(ring) == 3 else len(ring)):
                self._keep_convex(corners[index - 2], corners[index - 1], corners[index])
        for first, second in dict.fromkeys(self.meeting):
            (a, b), (x, y) = self.components[first], self.components[second]
            opening = c.calculate("abs(a * y - b * x)", a=a, b=b, x=x, y=y)
            c.keep_order(c.zero, opening, -FLATTEST * c.value(opening))

    def _keep_convex(self, before: Point, corner: Point, after: Point) -> None:
        c = self.c
        a, b = c.run(before, corner), c.rise(before, corner)
        turn = c.calculate("a * y - b * x", a=a, b=b, x=c.run(corner, after), y=c.rise(corner, after))
        if c.value(turn) > 1e-12 * self.frame.size**2:
            c.keep_order(c.zero, turn, -FLATTEST * c.value(turn))
