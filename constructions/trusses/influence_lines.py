"""A truss's influence lines, for a unit load at each joint of its deck, and the limits under live loads."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import TypeAlias

import numpy
from msgspec import Struct

from constructions.trusses import wording
from constructions.trusses.beam_lines import Beam, BeamLine, stands_like_a_beam
from constructions.trusses.cremona import Cremona
from constructions.trusses.frame import Gauge
from constructions.trusses.truss import Truss
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.live_loads.lines import Array, StraightDeck
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.problems.schema import Units

NIL = 1e-9  # an ordinate that is only rounding
_LEAST_MULTIPLIER = 0.05  # of an influence area; with less, the cut truss's line would dwarf the other
_WEIGHT = "$ω$ = −Σ$K$·$S'$·$s$/$EA$"
_ADDED = Formula("S + K * X", "$S$ = $S_0$ + Σ$K$·$X$")
_DIVIDED = Formula("S / m", "$S_0$/$μ$")
_LIMIT = "$S$ + $w$·$F$ + Σ$P$·$η$"


class CalculatedLine(Struct):
    line: InfluenceLine


class AreaLine(Struct):
    """Read between the redundant's line and the cut truss's."""

    line: InfluenceLine
    multiplier: Number
    on_redundant: list[Point]
    on_cut_truss: list[Point]
    gaps: list[Number]


FoundLine: TypeAlias = BeamLine | CalculatedLine | AreaLine


class InfluenceLines:
    def __init__(self, truss: Truss, deck: Sequence[int]) -> None:
        c = self.c = truss.c
        self.truss, self.deck = truss, deck
        self.xs = [c.run(c.origin, truss.joints[joint]) for joint in deck]
        for before, after in pairwise(self.xs):
            c.keep_order(before, after, -1e-7 * truss.frame.size)
        self.places = [c.value(x) for x in self.xs]
        self._beam = Beam(truss, deck, self.xs) if stands_like_a_beam(truss) else None
        self._of_gauges: dict[Gauge, FoundLine] = {}
        self._of_supports: dict[tuple[int, ...], FoundLine] = {}
        self.funiculars: list[DeflectionFunicular] = []
        self.redundants: list[list[Number]] = []
        self.closing_stage = wording.DIVIDE if len(truss.redundants) == 1 else wording.COMBINE
        c.plan(*wording.LINE_STAGES)
        if truss.redundants:
            self.funiculars = list(map(self._hang_weights, truss.redundants, truss.unit_states))
            self._close_the_cuts()

    @cached_property
    def _cut_forces(self) -> Array:
        """In each bar of the cut truss, for a unit load at each joint of the deck."""
        set_out = self.truss.set_out
        forces = numpy.zeros((len(set_out.lines), len(self.deck)))
        forces[set_out.kept] = -set_out.primary.per_unit_load[: len(set_out.kept), self.deck, 1]
        return forces

    def _cut_reactions(self, supports: Sequence[int]) -> Array:
        frame = self.truss.set_out.primary
        joints = [frame.supports[each].joint for each in supports]
        upward = numpy.array([way.imag if joint in joints else 0.0 for joint, way in frame.components])
        return numpy.asarray(-upward @ frame.per_unit_load[len(frame.bars) :, self.deck, 1])

    def _values(self, numbers: Sequence[Number]) -> Array:
        return numpy.array([self.c.value(each) for each in numbers])

    def _hang_weights(self, gauge: Gauge, unit: Cremona) -> DeflectionFunicular:
        c, truss = self.c, self.truss
        under_couples = -numpy.diff(numpy.diff(self._cut_forces) / numpy.diff(self.places))
        gives = self._values(truss.set_out.lengths) * [bar.flexibility for bar in truss.frame.bars]
        shortenings = -self._values(unit.forces) * gives
        with c.stage(wording.WEIGHTS):
            worked_out = c.working_out(_WEIGHT, [*truss.joints, *unit.forces])
            weights = [worked_out(each) for each in shortenings @ under_couples]
            ends = [worked_out(each) for each in shortenings @ self._cut_forces[:, [0, -1]]]
        with c.stage(wording.DEFLECTIONS):
            return DeflectionFunicular(c, f"{gauge.name} line", self.xs, weights, [0, len(self.xs) - 1], ends)

    def _close_the_cuts(self) -> None:
        written = "$X$ = $δ$/$N$" if self.closing_stage is wording.DIVIDE else "Σ$N$·$X$ = $δ$"
        lifts = list(zip(*(each.ordinates for each in self.funiculars), strict=True))
        with self.c.stage(self.closing_stage):
            self.redundants = [list(line) for line in zip(*self.truss.solve(lifts, written), strict=True)]

    def of_gauge(self, gauge: Gauge) -> FoundLine:
        if gauge not in self._of_gauges:
            drawn = self._beam.of_bar(gauge.bar) if self._beam else None
            self._of_gauges[gauge] = drawn or self._from_the_cut_truss(gauge)
        return self._of_gauges[gauge]

    def _from_the_cut_truss(self, gauge: Gauge) -> FoundLine:
        truss, in_cut_truss = self.truss, self._cut_forces[gauge.bar]
        factors = [truss.gauged(gauge, state.forces) for state in truss.unit_states]
        ordinates = self._worked_out(in_cut_truss / gauge.factor)
        has_both_lines = len(factors) == 1 and abs(in_cut_truss).max() > NIL
        if has_both_lines and abs(self.c.value(factors[0])) > _LEAST_MULTIPLIER:
            return self._area(ordinates, factors[0])
        return self._with_redundants(ordinates, factors)

    def of_reactions(self, supports: Sequence[int]) -> FoundLine:
        """The vertical reactions of some supports together."""
        key = tuple(supports)
        if key not in self._of_supports:
            self._of_supports[key] = self._reaction_line(supports)
        return self._of_supports[key]

    def _reaction_line(self, supports: Sequence[int]) -> FoundLine:
        truss = self.truss
        if self._beam and len(supports) == 1:
            return self._beam.of_reaction(truss.frame.supports[supports[0]].joint)
        factors = [state.upward(supports) for state in truss.unit_states]
        return self._with_redundants(self._worked_out(self._cut_reactions(supports)), factors)

    def _worked_out(self, ordinates: Array) -> list[Number]:
        with self.c.stage(wording.CUT_UNIT_LOADS if self.redundants else wording.UNIT_LOADS):
            return list(map(self.c.working_out(wording.JOINT_EQUATIONS, self.truss.joints), ordinates))

    def _with_redundants(self, ordinates: list[Number], factors: Sequence[Number]) -> CalculatedLine:
        c = self.c
        with c.stage(wording.ADD):
            for factor, line in zip(factors, self.redundants, strict=True):
                pairs = zip(ordinates, line, strict=True)
                ordinates = [c.calculate(_ADDED, S=own, K=factor, X=each) for own, each in pairs]
        return CalculatedLine(InfluenceLine(c, self.xs, ordinates))

    def _area(self, ordinates: list[Number], factor: Number) -> AreaLine:
        c = self.c
        with c.stage(wording.AREA):
            multiplier = c.calculate("-K", K=factor)
            divided = [c.calculate(_DIVIDED, S=each, m=multiplier) for each in ordinates]
            on_redundant = list(map(c.point, self.xs, self.redundants[0]))
            on_cut_truss = list(map(c.point, self.xs, divided))
            gaps = list(map(c.rise, on_redundant, on_cut_truss))
            line = InfluenceLine(c, self.xs, [c.scaled(gap, multiplier) for gap in gaps])
        return AreaLine(line, multiplier, on_redundant, on_cut_truss, gaps)

    def divides(self, found: FoundLine) -> list[Number]:
        """A replay follows them while each ordinate keeps its sign."""
        c, line = self.c, found.line
        for ordinate in line.ordinates if isinstance(found, BeamLine) and found.follows_the_joints else ():
            if c.value(ordinate) > -NIL:
                c.keep_order(c.zero, ordinate, NIL)
            if c.value(ordinate) < NIL:
                c.keep_order(ordinate, c.zero, NIL)
        return [c.run(c.origin, each) for each in line.divides()] if line.size > NIL else []

    @cached_property
    def fully_loaded(self) -> Cremona:
        """With a unit load at every joint of the deck: a check that uses none of the lines."""
        loads = [(joint, self.c.down) for joint in self.deck]
        return self.truss.diagram(loads, self.truss.redundants_under(loads))

    def limits(
        self, permanent: Sequence[Number], live: LiveLoad, units: Units, piers: Sequence[float]
    ) -> list[list[Number]]:
        """Each bar's greatest and least force. A span ends at the deck's joint that is nearest to a pier."""
        c, truss, posts = self.c, self.truss, self.places
        ends = {posts[0], posts[-1], *(min(posts, key=lambda x: abs(x - pier)) for pier in piers)}
        traffic = Traffic(live, units, sorted(ends), posts)
        traffic.refuse_too_many_placings(len(posts))
        lines = self._cut_forces
        premises: list[int] = [*truss.joints]
        for state, line in zip(truss.unit_states, self.redundants, strict=True):
            lines = lines + numpy.outer(self._values(state.forces), self._values(line))
            premises += [*state.forces, *line]
        extremes = traffic.extremes(StraightDeck(posts), lines)
        with c.stage(wording.LIMITS):
            worked_out = c.working_out(_LIMIT, premises)
            return [
                [c.total((force, worked_out(each.total))) for each in pair]
                for force, pair in zip(permanent, extremes, strict=True)
            ]
