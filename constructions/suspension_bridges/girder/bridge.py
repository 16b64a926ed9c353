"""A cable over a girder under its loads, and its results."""

import math
from functools import cached_property
from itertools import pairwise

import numpy

from constructions.suspension_bridges.girder.problem import GirderProblem
from constructions.suspension_bridges.girder.h_line import PullLine
from constructions.suspension_bridges.girder.ritter import Ritter
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.lines import StraightDeck
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular, levelled
from graphic_statics.primitives.influence_area import BeamLine, InfluenceArea

LOADS = Stage(
    "Share the loads out to the panel points, hang them, and close each span: the simple girders' "
    "moments $M_0$."
)
PULL = Stage(
    (
        "Sum the loads times their ordinates of the $H$ line, and add what the temperature causes. Find "
        "any moments over the piers."
    ),
)
SUBTRACT = Stage(
    "From the closing line lay off $H$·$y$, less the piers' moments. What remains up to the funicular "
    "is the girder's moment, and its slope the shear."
)
CABLE = Stage(
    "At the distance $H$ from a vertical, draw a parallel to each link and backstay. These are their "
    "forces, and they cut off those of the hangers and pylons."
)
BENDING = Stage(
    "Share the area of $M$/$EI$ out to the panel points, and add the hinges' kinks.",
)
SAGGING = Stage(
    "Hang these weights and close each span. The ordinates times the pole distance are the deflections."
)


class Bridge:
    def __init__(self, c: Construction, problem: GirderProblem) -> None:
        self.c, self.problem, self.units = c, problem, problem.units
        self.line = line = PullLine(c, problem)
        self.layout, self.equations, self.xs = line.layout, line.equations, line.xs
        self.loading, self.loads = self.layout.load_the_posts(c, self.xs)
        self.ritter = Ritter(self.layout, problem) if problem.method == "ritter" else None
        with c.stage(LOADS):
            self.funicular = DeflectionFunicular(
                c,
                "loads",
                self.xs,
                levelled(c, self.xs, self.loads, self.layout.supports),
                self.layout.supports,
                depth=0.2,
            )
        with c.stage(PULL):
            self._find_the_pull()
        with c.stage(SUBTRACT):
            self._find_the_moments()
        with c.stage(CABLE):
            self._resolve_the_pull()
        self.force_size = size_of(map(c.value, (self.total_pull, self.pull, *self.loads)), 0.0)
        self.moment_size = size_of(map(c.value, self.moments), self.force_size * self.layout.length)

    def sum_over_loads(self, ordinates: list[Number], start: Number) -> Number:
        c = self.c
        for load, ordinate in zip(self.loads, ordinates, strict=True):
            if load != c.zero:
                start = c.calculate("sum + P * y", sum=start, P=load, y=ordinate)
        return start

    def _unknown(self, index: int) -> Number:
        c, equations = self.c, self.equations
        from_heat = c.calculate("-gap * k", gap=self.gap, k=c.constant(equations.per_shortening[index]))
        return self.sum_over_loads([c.constant(each) for each in equations.per_unit_load[index]], from_heat)

    def _find_the_pull(self) -> None:
        c, problem, equations, self.gap = self.c, self.problem, self.equations, self.c.zero
        if heat := problem.temperature:
            inputs = {
                "t": c.given("temperature.change", heat.change),
                "a": c.given("temperature.expansion", heat.expansion),
            }
            self.gap = c.calculate("a * t * s", s=c.constant(equations.length), **inputs)
        self.causes = {
            "loads": self.sum_over_loads(self.line.ordinates, c.zero),
            "temperature": c.zero
            if equations.is_determinate
            else c.calculate("-gap / N", gap=self.gap, N=self.line.flexibility),
            "cable_load": c.calculate(
                "g * k",
                g=c.given("cable_load", problem.cable_load),
                k=c.constant(max(problem.spans) ** 2 / (8 * self.layout.sag)),
            ),
        }
        self.pull = c.total((self.causes["loads"], self.causes["temperature"]))
        self.total_pull = c.total((self.pull, self.causes["cable_load"]))
        self.over_piers = [self._unknown(1 + index) for index in range(len(equations.piers))]

    def _find_the_moments(self) -> None:
        c, chain, self.relief = self.c, self.funicular.chain, []
        for on_closing, drop, units in zip(
            self.funicular.on_closing, self.line.drops, self.equations.units.tolist(), strict=True
        ):
            relief = c.calculate("H * y", H=self.pull, y=drop)
            for moment, share in zip(self.over_piers, units[1:], strict=True):
                relief = (
                    c.calculate("sum - k * M", sum=relief, k=c.constant(share), M=moment) if share else relief
                )
            self.relief.append(
                c.lay_off(on_closing, c.calculate("M / h", M=relief, h=chain.distance), c.down)
            )
        self.moments = [chain.moment(*ends) for ends in zip(self.relief, chain.vertices, strict=True)]
        self.shears = [
            c.calculate("(N - M) / (b - a)", M=first, N=second, a=a, b=b)
            for (first, second), (a, b) in zip(pairwise(self.moments), pairwise(self.xs), strict=True)
        ]
        beside = [c.zero, *self.shears, c.zero]
        self.reactions = [
            c.calculate("P + b - a", P=self.loads[post], a=beside[post], b=beside[post + 1])
            for post in self.layout.supports
        ]

    def _resolve_the_pull(self) -> None:
        c, layout, stays = self.c, self.layout, self.problem.backstays
        outer = [math.tan(math.radians(each.angle)) for each in stays] if stays else [0.0, 0.0]
        self.pole, self.slopes = (
            c.point(c.calculate("-H", H=self.total_pull), c.zero),
            [outer[0], *layout.slopes, -outer[1]],
        )
        ways = (c.join(c.origin, c.point(c.one, c.constant(slope))) for slope in self.slopes)
        self.cuts = [c.meet(c.parallel(way, self.pole), c.y_axis) for way in ways]
        self.links = [
            c.calculate("s * (1 - 2 * (H < 0))", s=c.distance(self.pole, cut), H=self.total_pull)
            for cut in self.cuts
        ]
        self.hangers = [
            c.zero if post in layout.supports else c.rise(*ends)
            for post, ends in enumerate(pairwise(self.cuts))
        ]
        self.pylons = [c.rise(self.cuts[post + 1], self.cuts[post]) for post in layout.supports]

    @cached_property
    def deflections(self) -> DeflectionFunicular:
        c, first = self.c, 1 + len(self.equations.piers)
        with c.stage(BENDING):
            weights = self.line.weights_of(self.moments)
            for index, hinge in enumerate(self.layout.hinges, first):
                weights[hinge] = c.total((weights[hinge], self._unknown(index)))
        with c.stage(SAGGING):
            return DeflectionFunicular(
                c,
                "deflections",
                self.xs,
                levelled(c, self.xs, weights, self.layout.supports),
                self.layout.supports,
            )

    def area(self, kind: str, post: int) -> InfluenceArea:
        """Of the moment at a post (M), the shear to its right (V), or the left bearing's force (A)."""
        c, layout, levers, equations = self.c, self.layout, self.line.levers, self.equations
        panel = min(post, len(self.xs) - 2)
        first, last = layout.span_of(panel)
        piers = (
            equations.per_unit_load[1 : 1 + len(equations.piers)]
            - equations.closing[:, None] * equations.per_unit_load[0]
        )
        if kind == "M":
            heights = (
                c.run(self.line.feet[first], self.line.feet[post]),
                c.run(self.line.feet[post], self.line.feet[last]),
            )
            lever, least, shares = levers[post], 0.15 * layout.sag, equations.units[post, 1:]
        else:
            width, heights = layout.xs[panel + 1] - layout.xs[panel], (c.one, c.constant(-(kind == "V")))
            lever = c.calculate("(b - a) / w", a=levers[panel], b=levers[panel + 1], w=c.constant(width))
            least, shares = (
                0.8 * layout.sag / max(self.problem.spans),
                numpy.diff(equations.units[panel : panel + 2, 1:], axis=0)[0] / width,
            )
        added = [c.constant(each) for each in shares @ piers] if equations.piers else []
        beam = BeamLine(heights, -1 if kind == "A" else post if kind == "M" else panel, first, last, added)
        return InfluenceArea(c, self.xs, self.line.ordinates, beam, lever, c.value(lever) > least)

    @cached_property
    def live(self) -> dict[str, list[list[Number]]]:
        """The greatest and the least effect of the live load alone."""
        keys, lines, xs = self.problem.live, self.equations.moment_lines, self.equations.xs
        assert keys
        deck = StraightDeck(xs)
        traffic = Traffic(keys, self.units, xs[self.layout.supports].tolist(), xs.tolist())
        traffic.refuse_too_many_placings(len(xs))
        kinds = {
            "M": lines,
            "V": numpy.diff(lines, axis=0) / numpy.diff(xs)[:, None],
            "H": self.equations.per_unit_load[:1],
        }
        return {
            kind: [[self.c.constant(end.total) for end in pair] for pair in traffic.extremes(deck, each)]
            for kind, each in kinds.items()
        }

    def envelope(self, kind: str) -> list[list[Number]]:
        permanent = {"M": self.moments, "V": self.shears, "H": [self.total_pull]}[kind]
        return [
            [self.c.total((own, each)) for each in pair]
            for own, pair in zip(permanent, self.live[kind], strict=True)
        ]

    def report(self) -> None:
        c, units, problem, size = self.c, self.units, self.problem, 10 * self.force_size
        c.report("H", self.total_pull, units.force, size)
        for cause, pull in self.causes.items():
            c.report(f"pull.{cause}", pull, units.force, size)
        c.report("moments", self.moments, units.moment, size * self.layout.length)
        forces = {
            "hanger_forces": self.hangers,
            "shears": self.shears,
            "cable_forces": self.links[1:-1],
            "reactions": self.reactions,
            "pylon_forces": self.pylons,
        }
        for key, steps in (
            forces | ({"backstay_forces": [self.links[0], self.links[-1]]} if problem.backstays else {})
        ).items():
            c.report(key, steps, units.force, size)
        if problem.stiffness:
            c.report(
                "deflections",
                self.deflections.ordinates,
                units.length,
                10 * size_of(map(c.value, self.deflections.ordinates), 0.0),
            )
        c.report("influence.H", self.line.ordinates, size=10.0)
        for kind, unit, lever in (
            (("M", units.length, self.layout.length), ("V", "", 1.0)) if problem.sections else ()
        ):
            lines = [self.area(kind, post).line for post in self.layout.sections]
            c.report_lines(f"influence.{kind}", [line.ordinates for line in lines], unit, 10 * lever)
            c.report_lines(
                f"divides.{kind}",
                [
                    [c.run(c.origin, each) for each in line.divides() if line.size > 1e-9 * lever]
                    for line in lines
                ],
                units.length,
            )
        for kind in "MVH" if problem.live else "":
            limits = self.envelope(kind)
            c.report_lines(
                f"envelopes.{kind}",
                limits,
                units.moment if kind == "M" else units.force,
                10 * size_of((c.value(n) for pair in limits for n in pair), 0.0),
            )
        if self.ritter:
            self.ritter.report(c, self.sum_over_loads)
        least = self.envelope("H")[0][1] if problem.live else self.total_pull
        if c.value(least) < -1e-9 * size:
            c.warnings.append(
                "The cable and its hangers come into compression. Enough dead load must hang on them "
                "to prevent that."
            )
        if min(each.imag for each in self.layout.cable) < -1e-9 * self.layout.sag:
            c.warnings.append("The cable dips below the girder, so hangers there are posts in compression.")
