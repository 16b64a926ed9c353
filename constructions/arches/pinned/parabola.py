"""Brabandt's parabola for the H line (§17), and Müller-Breslau's governing positions on it (§21)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.arches.pinned.h_line import HLine
from constructions.arches.pinned.problem import TwoHingedProblem
from graphic_statics.drafting.stages import Stage
from graphic_statics.live_loads.axles import AxleGroup, Stand
from graphic_statics.live_loads.prussian import ideal_load

PARABOLA = Stage(
    "Brabandt's parabola has the calculated rise $z$ = 3$l$·$ν$/16$f$. Join 4$z$ under $B$ to $A$; "
    "carry its point at each post level to $A$'s vertical, and join that to $B$. This ray cuts the "
    "post on the parabola."
)


class Parabola:
    def __init__(self, thrust: HLine, problem: TwoHingedProblem) -> None:
        c, arch, chord = thrust.c, thrust.arch, thrust.chord
        self.rise = rise = (
            chord.heights[arch.cut] if problem.axis.rise is None else c.constant(problem.axis.rise)
        )
        inertia, gives = arch.inertias[arch.cut], [c.zero]
        if arch.areas:
            gives.append(c.calculate("1 / F", F=arch.areas[arch.cut]))
        if problem.tie and arch.modulus is not None:
            gives.append(c.calculate("E / EA", E=arch.modulus, EA=c.constant(problem.tie.stiffness)))
        with c.stage(PARABOLA):
            self.reduction = c.calculate(
                "1 / (1 + 15 * J * g / (8 * f**2))", J=inertia, g=c.total(gives), f=rise
            )
            self.top = c.calculate("3 * l * v / (16 * f)", l=chord.span, v=self.reduction, f=rise)
            self.level = c.calculate("4 * f / (3 * v)", f=rise, v=self.reduction)
            self.tip = c.lay_off(chord.feet[-1], c.calculate("4 * z", z=self.top), c.up)
            self.on_join = [c.meet(c.join(chord.feet[0], self.tip), each) for each in chord.verticals]
            self.carried = [c.meet(c.parallel(c.x_axis, point), chord.verticals[0]) for point in self.on_join]
            self.points = [
                c.meet(c.join(p, chord.feet[-1]), v)
                for p, v in zip(self.carried, chord.verticals, strict=True)
            ]
            self.ordinates = [c.rise(c.origin, point) for point in self.points]
        pairs = zip(arch.downward, self.ordinates, strict=True)
        self.from_loads = c.total([c.calculate("P * H", P=load, H=ordinate) for load, ordinate in pairs])
        self.from_range = c.zero
        if problem.temperature and arch.modulus is not None and not problem.tie:
            strain = c.constant(problem.temperature.expansion * problem.temperature.range)
            self.from_range = c.calculate(
                "15 * e * E * J * v / (8 * f**2)",
                e=strain,
                E=arch.modulus,
                J=inertia,
                v=self.reduction,
                f=rise,
            )


class Segment(Struct):
    """A parabolic part of an influence area, from a divide to a hinge."""

    start: float
    end: float
    rise: float
    ideal_load: float
    stand: Stand


class Position(Struct):
    effect: float
    stands: list[Stand]
    segments: list[Segment] = []


class MuellerBreslau:
    """The axles stand on the arch itself, with their whole loads. x runs from A."""

    def __init__(self, span: float, level: float, groups: Sequence[AxleGroup]) -> None:
        """`level` is the height η of the reaction intersection line."""
        self.span, self.level, self.groups = span, level, groups

    def thrust_at(self, x: float) -> float:
        return x * (self.span - x) / (self.level * self.span)

    def _thrust(self, group: AxleGroup, centre: float) -> float:
        return (group.weight * centre * (self.span - centre) - group.inertia) / (self.level * self.span)

    def _segment(self, start: float, end: float) -> Segment:
        length = end - start
        load, group = ideal_load(self.groups, length)
        stand = Stand(group, (start + end) / 2 - group.centre, -1)
        return Segment(start, end, length**2 / (4 * self.level * self.span), load, stand)

    def _fits(self, stand: Stand) -> bool:
        return all(0 <= x <= self.span for x, _ in (stand.axles[0], stand.axles[-1]))

    def least_moment(self, x: float, y: float) -> Position:
        span, slope = self.span, self.level / y
        reaches = ((x * slope, span), (0.0, span - (span - x) * slope))
        segments = [self._segment(start, end) for start, end in reaches if end - start > 1e-9 * span]
        return Position(
            -y * sum(each.rise * each.ideal_load for each in segments),
            [each.stand for each in segments],
            segments,
        )

    def greatest_moment(self, x: float, y: float) -> Position:
        """With one axle over the section."""
        best = Position(0.0, [])
        for group in self.groups:
            for heading in (1, -1):
                for behind in group.distances:
                    stand = Stand(group, x + heading * behind, heading)
                    if self._fits(stand):
                        centre = stand.first_axle - heading * group.centre
                        beyond = sum(load * (at - x) for at, load in stand.axles if at > x)
                        moment = (
                            group.weight * centre * (self.span - x) / self.span
                            - beyond
                            - y * self._thrust(group, centre)
                        )
                        best = Position(moment, [stand]) if moment > best.effect * (1 + 1e-9) else best
        return best

    def shear(self, sign: int, x: float, cosine: float, sine: float) -> Position:
        """The greatest (1), with the train just right of x, or the least, with it just left."""
        best = Position(0.0, [])
        for group in self.groups:
            stand, centre = Stand(group, x, -sign), x + sign * group.centre
            shear = group.weight * ((sign > 0) - centre / self.span) * cosine - sine * self._thrust(
                group, centre
            )
            if self._fits(stand) and sign * shear > sign * best.effect:
                best = Position(shear, [stand])
        # Beyond its divide the area has the other sign, and is a parabolic segment.
        reach = self.level * cosine / abs(sine) if sign * sine < 0 else self.span
        if reach < self.span:
            segment = self._segment(reach, self.span) if sine > 0 else self._segment(0.0, self.span - reach)
            return Position(
                best.effect - sine * segment.rise * segment.ideal_load,
                [*best.stands, segment.stand],
                [segment],
            )
        return best
