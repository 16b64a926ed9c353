"""The loaded girder: the loads' funicular, less what the cable takes (Bohny 1905, IV.1d)."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.h_line import HLine, counterweighted, elastic_weights
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular

PULL_OF_LOADS = "$H$ = Σ$P$·$η$"
_LENGTHENING = Formula("a * t * s", "$e_t$ = $ε$·$t$·$s$")
_PULL_OF_HEAT = Formula("-e / N", "$H_t$ = −$e_t$/$N$")
_PULL_OF_CABLE_LOAD = Formula("g * r", "$H_g$ = $g$·$l$²/8$f$")
_RELIEF = Formula("H * y", "$H$·$y$")
_SHEAR = Formula("(N - M) / (b - a)", "$Q$ = Δ$M$/$λ$")


class LoadedGirder:
    def __init__(self, line: HLine) -> None:
        self.c, self.bridge, self.line = line.c, line.bridge, line
        self.loading, self.loads = self.bridge.layout.load_the_posts(self.c, self.bridge.xs)

    def sum_over_loads(self, written: str, ordinates: Sequence[Number]) -> Number:
        c, term = self.c, Formula("sum + P * y", written)
        total = c.zero
        for load, ordinate in zip(self.loads, ordinates, strict=True):
            if load != c.zero:
                total = c.calculate(term, sum=total, P=load, y=ordinate)
        return total

    def _calculated_effect(self, written: str, line: Sequence[float]) -> Number:
        return self.sum_over_loads(written, [self.bridge.worked_out(written, each) for each in line])

    def hang_loads(self) -> None:
        c, bridge = self.c, self.bridge
        supports = bridge.layout.supports
        over_piers = [
            self._calculated_effect(wording.PIERS_FORMULA, line)
            for line in bridge.equations.pier_lines.tolist()
        ]
        inner = counterweighted(bridge, self.loads)
        at_supports = [c.zero, *over_piers, c.zero] if over_piers else []
        self.funicular = DeflectionFunicular(c, "loads", bridge.xs, inner, supports, at_supports, depth=0.2)

    def find_pull(self) -> None:
        c, bridge, problem = self.c, self.bridge, self.bridge.problem
        self.from_loads = self.sum_over_loads(PULL_OF_LOADS, self.line.ordinates)
        self.strain = self.lengthening = self.from_heat = c.zero
        if heat := problem.temperature:
            change = c.given("temperature.change", heat.change)
            expansion = c.given("temperature.expansion", heat.expansion)
            self.strain = c.calculate("a * t", a=expansion, t=change)
            length = c.constant(bridge.equations.strained_length)
            self.lengthening = c.calculate(_LENGTHENING, a=expansion, t=change, s=length)
        if heat and not bridge.is_determinate:
            self.from_heat = c.calculate(_PULL_OF_HEAT, e=self.lengthening, N=self.line.divisor)
        cable_load = c.given("cable_load", problem.cable_load)
        self.from_cable_load = c.calculate(_PULL_OF_CABLE_LOAD, g=cable_load, r=bridge.radius)
        self.pull = c.total((self.from_loads, self.from_heat))  # the part that acts on the girder
        self.total_pull = c.total((self.pull, self.from_cable_load))
        self.force_size = size_of(map(c.value, (self.total_pull, self.pull, *self.loads)), 0.0)

    def subtract_cable(self) -> None:
        c, bridge, chain = self.c, self.bridge, self.funicular.chain
        self.relief = [
            c.lay_off(start, c.scaled(c.calculate(_RELIEF, H=self.pull, y=y), over=chain.distance), c.down)
            for start, y in zip(self.funicular.on_closing, self.line.levers, strict=True)
        ]
        self.moments = [chain.moment(*ends) for ends in zip(self.relief, chain.vertices, strict=True)]
        self.moment_size = size_of(map(c.value, self.moments), self.force_size * bridge.layout.length)

    def find_shears(self) -> None:
        c, bridge = self.c, self.bridge
        self.shears = [
            c.calculate(_SHEAR, M=first, N=second, a=a, b=b)
            for (first, second), (a, b) in zip(pairwise(self.moments), pairwise(bridge.xs), strict=True)
        ]
        beside = [c.zero, *self.shears, c.zero]
        self.reactions = [
            c.calculate("P + b - a", P=self.loads[post], a=beside[post], b=beside[post + 1])
            for post in bridge.layout.supports
        ]

    def cable_lengthening(self) -> Number:
        """By its pull and by heat, as the level gap that the girder's sagging must make up."""
        return self.c.calculate("H * e + heat", H=self.pull, e=self.line.stretch, heat=self.lengthening)

    def weigh_moments(self) -> list[Number]:
        c, bridge, equations = self.c, self.bridge, self.bridge.equations
        weights = elastic_weights(bridge, self.moments, "M")
        for number, hinge in enumerate(bridge.layout.hinges):
            from_loads = self._calculated_effect(
                wording.KINKS_FORMULA, equations.kinks_per_load[number].tolist()
            )
            rate = bridge.worked_out(wording.KINKS_FORMULA, equations.kinks_per_lengthening[number])
            from_heat = c.calculate("e * k", e=self.lengthening, k=rate)
            weights[hinge] = c.total((weights[hinge], from_loads, from_heat))
        return weights

    def hang_deflections(self, weights: Sequence[Number]) -> DeflectionFunicular:
        bridge = self.bridge
        inner = counterweighted(bridge, weights)
        return DeflectionFunicular(self.c, "deflections", bridge.xs, inner, bridge.layout.supports)
