"""A truss set out in a construction, and its reactions."""

import cmath
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

from msgspec import Struct

from constructions.trusses.frame import Frame
from constructions.trusses.spaces import Faces
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import round_up
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.force_polygon import cross, flattest_cut, force_polygon, rays
from graphic_statics.primitives.funicular import Closing, Funicular, close, funicular
from graphic_statics.problems.errors import ProblemError

LOAD_LINE = Stage("Lay off the loads in order, choose a pole $Ω$, and draw the rays.")
FUNICULAR = Stage(
    "Begin the funicular at the pin, the one known point of its reaction. Draw each side parallel to "
    "its ray, and end on the roller's line of action."
)
CLOSING = Stage(
    "Close it to the pin. The parallel through $Ω$ cuts off the roller's reaction, and the pin's "
    "closes the polygon."
)
CALCULATED_REACTIONS = Stage(
    "Find the reactions from the conditions of equilibrium.",
)

Forces: TypeAlias = Sequence[tuple[int, Point]]  # each with its joint


class Reactions(Struct):
    """As found by a funicular."""

    order: list[int]  # of the loads
    corners: list[Point]
    pole: Point
    sides: Funicular
    end: Point
    closing: Closing


class SetOut:
    def __init__(self, c: Construction, frame: Frame, cut: Collection[int] = ()) -> None:
        """The bars that are `cut` get known forces. Without them the truss is the determinate `primary`."""
        self.primary, kept = frame.without(set(cut))
        if self.primary.surplus:
            raise self.primary.refusal()
        self.c, self.frame, self.faces = c, frame, Faces(frame)
        self.in_primary = {bar: index for index, bar in enumerate(kept)}
        self.joints = [self.vector(place) for place in frame.places]
        self.lines: list[Line] = [c.join(self.joints[bar.start], self.joints[bar.end]) for bar in frame.bars]

    def vector(self, value: complex) -> Point:
        return self.c.point(self.c.constant(value.real), self.c.constant(value.imag))

    @cached_property
    def units(self) -> list[tuple[Number, Number]]:
        return [(self.c.constant(unit.real), self.c.constant(unit.imag)) for unit in self.frame.units]

    def as_loads(self, known: Mapping[int, Number]) -> list[tuple[int, Point]]:
        """What cut bars with these forces do to their joints."""
        c, frame = self.c, self.frame
        return [
            (end, c.lay_off(c.origin, force, self.vector(sign * frame.units[bar])))
            for bar, force in known.items()
            for end, sign in ((frame.bars[bar].start, 1), (frame.bars[bar].end, -1))
            if force != c.zero
        ]

    def calculated(self, unknown: int, loads: Forces) -> Number:
        """A bar's force or a reaction's component, from the equations of all the joints."""
        c, total, factors = self.c, self.c.zero, self.primary.per_unit_load[unknown].tolist()
        for joint, force in loads:
            for factor, measure in zip(factors[joint], (c.run, c.rise), strict=True):
                if factor:
                    total = c.calculate(
                        "sum + k * F", sum=total, k=c.constant(factor), F=measure(c.origin, force)
                    )
        return total

    def calculated_reactions(self, loads: Forces) -> list[Point]:
        c, frame = self.c, self.primary
        found = {support.joint: c.origin for support in frame.supports}
        with c.stage(CALCULATED_REACTIONS):
            for unknown, (joint, way) in enumerate(frame.components, len(frame.bars)):
                found[joint] = c.lay_off(found[joint], self.calculated(unknown, loads), self.vector(way))
        return list(found.values())

    def drawn_reactions(
        self, loads: Forces, wanted_pole: complex | None
    ) -> tuple[list[Point], Reactions] | None:
        """For a pin and a roller, under loads of which none is zero."""
        c, frame = self.c, self.frame
        if len(frame.components) != 3 or len(frame.supports) != 2 or not loads:
            return None
        pin, roller = sorted(frame.supports, key=lambda support: support.direction is not None)
        assert roller.direction is not None
        span = frame.places[roller.joint] - frame.places[pin.joint]
        if abs(cross(span, roller.direction)) < 1e-6 * frame.size:
            return None
        order = sorted(range(len(loads)), key=lambda n: (frame.places[loads[n][0]] * span.conjugate()).real)
        with c.stage(LOAD_LINE):
            corners = force_polygon(c, [loads[n][1] for n in order])
            places = [complex(*c.position(each)) for each in corners]
            best = _good_pole(places, roller.direction, span) if wanted_pole is None else wanted_pole
            if flattest_cut(best, [*places, places[-1] + roller.direction]) < 1e-6:
                raise ProblemError("plate.pole", "is on the line of a force; move it")
            pole = c.point(c.choose("pole.x", best.real), c.choose("pole.y", best.imag))
        with c.stage(FUNICULAR):
            actions = [c.parallel(c.join(c.origin, loads[n][1]), self.joints[loads[n][0]]) for n in order]
            sides = funicular(c, rays(c, pole, corners), actions, self.joints[pin.joint])
            track = c.join(c.origin, self.vector(roller.direction))
            end = c.meet(sides.sides[-1], c.parallel(track, self.joints[roller.joint]))
        with c.stage(CLOSING):
            closing = close(c, self.joints[pin.joint], end, pole, c.parallel(track, corners[-1]))
            found = {
                support.joint: c.point(c.run(tail, head), c.rise(tail, head))
                for support, tail, head in ((roller, corners[-1], closing.cut), (pin, closing.cut, c.origin))
            }
        return [found[support.joint] for support in frame.supports], Reactions(
            order, corners, pole, sides, end, closing
        )


def _good_pole(corners: list[complex], roller: complex, span: complex) -> complex:
    """A round one that gives open cuts, on the side that hangs the funicular clear of the truss."""
    reach = max(abs(each) for each in corners)
    step, middle = round_up(reach / 6, (1, 2, 5)), corners[-1] / 2
    poles = [
        middle + cmath.rect(0.8 * reach, turn * cmath.tau / 12) * span / abs(span)
        for turn in (0, 1, -1, 6, 2, -2, 4, -4)
    ]
    poles = [step * complex(round(each.real / step), round(each.imag / step)) for each in poles]
    path = [*corners, corners[-1] + reach * roller]
    for enough in (0.45, 0.25, 0.1):
        for pole in poles:
            if flattest_cut(pole, path) > enough:
                return pole
    return max((*poles, middle + reach * (0.83 + 0.37j)), key=lambda pole: flattest_cut(pole, path))
