"""A truss's reactions: by a funicular for a pin and a roller, and otherwise calculated."""

import cmath
from itertools import pairwise

from constructions.trusses import wording
from constructions.trusses.frame import Frame
from constructions.trusses.setting_out import Forces, SetOut, fixed_point
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import round_up
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.force_polygon import cross, flattest_cut, force_polygon, rays
from graphic_statics.primitives.funicular import close, funicular
from graphic_statics.problems.errors import ProblemError

_EQUILIBRIUM = "Σ$F_x$ = Σ$F_y$ = Σ$M$ = 0"


def rests_on_pin_and_roller(frame: Frame) -> bool:
    """With a roller whose reaction does not point at the pin."""
    if len(frame.components) != 3 or len(frame.supports) != 2:
        return False
    span = frame.places[frame.supports[1].joint] - frame.places[frame.supports[0].joint]
    return any(abs(cross(span, each.direction or 0)) >= 1e-6 * frame.size for each in frame.supports)


class ReactionFunicular:
    """For a pin and a roller, under loads of which none is zero."""

    def __init__(self, set_out: SetOut, loads: Forces, wanted_pole: complex | None) -> None:
        c, frame = set_out.c, set_out.frame
        self.c, self.set_out = c, set_out
        self.pin, self.roller = sorted(frame.supports, key=lambda support: support.direction is not None)
        span = frame.places[self.roller.joint] - frame.places[self.pin.joint]
        self.order = sorted(
            range(len(loads)), key=lambda n: (frame.places[loads[n][0]] * span.conjugate()).real
        )
        self.loads = [loads[n] for n in self.order]
        assert self.roller.direction is not None
        self._track = c.join(c.origin, fixed_point(c, self.roller.direction))
        with c.stage(wording.LOAD_LINE):
            self.corners = force_polygon(c, [force for joint, force in self.loads])
            self.pole = self._choose_pole(wanted_pole, self.roller.direction, span)
        with c.stage(wording.FUNICULAR):
            self._hang()
        with c.stage(wording.CLOSING):
            self._close()
        if set_out.is_movable:
            c.defer(self._keep_the_order)

    def _choose_pole(self, wanted: complex | None, roller: complex, span: complex) -> Point:
        c = self.c
        corners = [complex(*c.position(each)) for each in self.corners]
        best = _good_pole(corners, roller, span) if wanted is None else wanted
        if flattest_cut(best, [*corners, corners[-1] + roller]) < 1e-6:
            raise ProblemError("plate.pole", "is on the line of a force; move it")
        return c.point(c.choose("pole.x", best.real), c.choose("pole.y", best.imag))

    def _hang(self) -> None:
        c, joints = self.c, self.set_out.joints
        actions = [c.parallel(c.join(c.origin, force), joints[joint]) for joint, force in self.loads]
        hung = funicular(c, rays(c, self.pole, self.corners), actions, joints[self.pin.joint])
        end = c.meet(hung.sides[-1], c.parallel(self._track, joints[self.roller.joint]))
        self.vertices = [joints[self.pin.joint], *hung.vertices, end]

    def _close(self) -> None:
        c, last = self.c, self.corners[-1]
        self.cut = close(c, self.vertices[0], self.vertices[-1], self.pole, c.parallel(self._track, last)).cut
        arrows = {self.roller.joint: (last, self.cut), self.pin.joint: (self.cut, c.origin)}
        in_order = (arrows[support.joint] for support in self.set_out.frame.supports)
        self.reactions = [c.point(c.run(*ends), c.rise(*ends)) for ends in in_order]

    def _keep_the_order(self) -> None:
        """The loads were taken as they follow each other from the pin to the roller."""
        c, joints = self.c, self.set_out.joints
        span = joints[self.pin.joint], joints[self.roller.joint]
        a, b = c.run(*span), c.rise(*span)
        for ends in pairwise(joints[joint] for joint, force in self.loads):
            onward = c.calculate("a * x + b * y", a=a, b=b, x=c.run(*ends), y=c.rise(*ends))
            c.keep_order(c.zero, onward, 1e-9 * self.set_out.frame.size**2)


def _good_pole(corners: list[complex], roller: complex, span: complex) -> complex:
    """A round one that gives open cuts, on the side that hangs the funicular clear of the truss."""
    reach = max(abs(each) for each in corners)
    step = round_up(reach / 6, (1, 2, 5))
    middle = corners[-1] / 2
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


def moment(c: Construction, centre: Point, place: Point, force: Point, written: str = "") -> Number:
    """Anticlockwise about the centre."""
    return c.calculate(
        Formula("x * fy - y * fx", written),
        x=c.run(centre, place),
        y=c.rise(centre, place),
        fx=c.run(c.origin, force),
        fy=c.rise(c.origin, force),
    )


def calculated_reactions(set_out: SetOut, loads: Forces) -> list[Point]:
    c, frame = set_out.c, set_out.primary
    frame.refuse_a_mechanism()
    ways = [(joint, fixed_point(c, way)) for joint, way in frame.components]
    if len(ways) == 3:
        sizes = _from_three_conditions(set_out, ways, loads)
    else:
        sizes = [from_all_joints(set_out, len(frame.bars) + n, loads) for n in range(len(ways))]
    found = {support.joint: c.origin for support in frame.supports}
    for (joint, way), size in zip(ways, sizes, strict=True):
        found[joint] = c.lay_off(found[joint], size, way)
    return list(found.values())


def _from_three_conditions(set_out: SetOut, ways: Forces, loads: Forces) -> list[Number]:
    c, joints = set_out.c, set_out.joints

    def effects(joint: int, force: Point) -> list[Number]:
        about_a_support = moment(c, joints[ways[0][0]], joints[joint], force, _EQUILIBRIUM)
        return [c.run(c.origin, force), c.rise(c.origin, force), about_a_support]

    factors = [effects(*each) for each in ways]
    known = [effects(*each) for each in loads]
    equations = [
        (
            [c.calculate("-F", F=c.total([each[row] for each in known]))],
            [(unknown, each[row]) for unknown, each in enumerate(factors)],
        )
        for row in range(3)
    ]
    return c.solve(equations, _EQUILIBRIUM)[0]


def from_all_joints(set_out: SetOut, unknown: int, loads: Forces) -> Number:
    """A bar's force or a reaction's component. A replay follows the loads, but not the joints."""
    c, factors = set_out.c, set_out.primary.per_unit_load[unknown].tolist()
    worked_out = c.working_out(wording.JOINT_EQUATIONS, set_out.joints)
    total = worked_out(0.0)
    for joint, force in loads:
        for factor, measure in zip(factors[joint], (c.run, c.rise), strict=True):
            if factor:
                total = c.calculate(
                    "sum + k * F", sum=total, k=worked_out(factor), F=measure(c.origin, force)
                )
    return total
