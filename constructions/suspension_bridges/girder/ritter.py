"""Ritter's approximation for simple girders of constant section (Bohny 1905, IV.1g and IV.2c)."""

import math
from collections.abc import Callable
from itertools import pairwise

from constructions.suspension_bridges.girder.problem import GirderProblem
from constructions.suspension_bridges.shared.layout import Layout
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import one_or_each


def coefficients(t: float) -> list[float]:
    """ζ1 to ζ5 of his Table I, for a load that reaches to t of the span. The first two end at t = 1."""
    rest, share = max(1 - t, 1e-12), t**2 * (5 - 5 * t**2 + 2 * t**3) / 2
    return [
        2 / (5 * rest * (1 + t - t**2)),
        t**4 * (5 - 3 * t) / (10 * rest * (1 + t - t**2)),
        t**2 / 2,
        share * (1 - 2 * t) / 2,
        share,
    ]


def locus_depth(t: float) -> float:
    """Of the reactions' intersection, over the sag."""
    return 8 / (5 * (1 + t * (1 - t)))


def _second_coefficient(first: float) -> float:
    """ζ2 for the load whose ζ1 is given. Below 0.4 there is no load divide."""
    low, high = 0.0, 1.0
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if coefficients(middle)[0] < first else (low, middle)
    return coefficients(low)[1]


def moment_branch(ratio: float, share: float) -> float:
    """The least moment from a load on the left, over p·l²."""
    return -_second_coefficient(share * ratio) * (1 - ratio)


def moment_limits(ratio: float, share: float, others: float = 0.0) -> tuple[float, float]:
    """Over p·l². `others` is the sum of the other spans' β."""
    least, parabola = moment_branch(ratio, share) + moment_branch(1 - ratio, share), ratio * (1 - ratio) / 2
    return (1 - share) * parabola - least, least - others * parabola


def shear_parts(ratio: float, share: float) -> tuple[float, float]:
    """Q1 and Q2, over p·l."""
    _, _, third, fourth, _ = coefficients(1 - ratio)
    return third + share * fourth, _second_coefficient(share * abs(2 * ratio - 1))


def shear_limits(ratio: float, share: float, others: float = 0.0) -> tuple[float, float]:
    most, least = (
        sum(shear_parts(each, share)) + others * max(0.0, each - 0.5) for each in (ratio, 1 - ratio)
    )
    return most, -least


class Ritter:
    def __init__(self, layout: Layout, problem: GirderProblem) -> None:
        if problem.hinges or (problem.girder == "continuous" and len(problem.spans) > 1):
            raise ProblemError("method", "Ritter's approximation is for simple girders without hinges")
        self.layout, self.problem = layout, problem
        stiffnesses = one_or_each("EI", problem.stiffness or 1.0, len(problem.spans), "span")
        give = 1 / (problem.cable.stiffness or math.inf)
        strain = -problem.temperature.change * problem.temperature.expansion if problem.temperature else 0.0
        if len(problem.spans) == 1:
            (span,), sag, (stiffness,) = problem.spans, layout.sag, stiffnesses
            stays = sum(each.length**2 / each.reach(1).real for each in problem.backstays or ())
            drop = (3 * span**2 - 8 * sag**2) * (span + stays) / (16 * sag * span) + sag
            self.shares = [1 / (1 + 48 * drop * stiffness * give / (5 * sag * span**2))]
            self.from_heat = 48 * self.shares[0] * drop * stiffness * strain / (5 * span**2 * sag)
        else:
            bending, lengths = [], 0.0
            for span, sag, stiffness, (left, right) in zip(
                problem.spans, layout.sags, stiffnesses, pairwise(layout.saddles), strict=True
            ):
                arc = span + 8 * sag**2 / (3 * span) + (right - left) ** 2 / (2 * span)
                if arc > 1.9 * span:
                    raise ProblemError(
                        "method", "Ritter's approximation is for flat cables, and this one is too steep"
                    )
                bending.append(5 * sag**2 * span**2 / (9 * stiffness * (2 * span - arc)))
                lengths += span * arc / (2 * span - arc)
            total = sum(bending) + lengths * give
            self.shares, self.from_heat = [each / total for each in bending], strain * lengths / total

    def place(self, x: float, panel: int) -> tuple[int, float]:
        """A panel's span, and how far along that x lies."""
        first, _ = self.layout.span_of(panel)
        span = self.layout.supports.index(first)
        return span, (x - self.layout.xs[first]) / self.problem.spans[span]

    @property
    def ordinates(self) -> list[float]:
        places = (self.place(x, post) for post, x in enumerate(self.layout.xs))
        return [
            self.shares[n] * t * (1 - t) * self.problem.spans[n] / (self.layout.sags[n] * locus_depth(t))
            for n, t in places
        ]

    def limits(self, kind: str, span: int, ratio: float) -> list[float]:
        """Of the uniform live load's moment or shear."""
        intensity, length = (
            self.problem.live.intensity if self.problem.live else 0.0,
            self.problem.spans[span],
        )
        found = (moment_limits if kind == "M" else shear_limits)(
            ratio, self.shares[span], sum(self.shares) - self.shares[span]
        )
        return [each * intensity * length ** (2 if kind == "M" else 1) for each in found]

    def report(self, c: Construction, sum_over_loads: Callable[[list[Number], Number], Number]) -> None:
        units, xs = self.problem.units, self.layout.xs
        ordinates = [c.constant(each) for each in self.ordinates]
        self.pull = sum_over_loads(ordinates, c.constant(self.from_heat))
        c.report("approximate.beta", [c.constant(each) for each in self.shares])
        c.report("approximate.H", self.pull, units.force)
        c.report("approximate.H_temperature", c.constant(self.from_heat), units.force)
        c.report("approximate.influence.H", ordinates, size=10.0)
        if self.problem.live and self.problem.live.intensity:
            for kind, unit, places in (
                ("M", units.moment, xs),
                ("V", units.force, [(a + b) / 2 for a, b in pairwise(xs)]),
            ):
                limits = [self.limits(kind, *self.place(x, panel)) for panel, x in enumerate(places)]
                c.report_lines(
                    f"approximate.live.{kind}",
                    [[*map(c.constant, pair)] for pair in limits],
                    unit,
                    10 * max(map(max, limits)),
                )
