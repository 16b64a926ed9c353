"""What is calculated for a girder: the moments over its supports, and the kinks at its hinges.

The unknowns are H, then a continuous girder's support moments, then the kinks.
"""

import math
from functools import cached_property
from itertools import pairwise

import numpy

from constructions.suspension_bridges.girder.problem import GirderProblem
from constructions.suspension_bridges.shared.layout import Layout
from graphic_statics.live_loads.lines import Array
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import one_or_each


class Equations:
    def __init__(self, layout: Layout, problem: GirderProblem) -> None:
        self.layout, self.problem, self.xs = layout, problem, numpy.array(layout.xs)
        self.piers = layout.supports[1:-1] if problem.girder == "continuous" else []
        ends = self.xs[layout.supports]
        peaks = [numpy.interp(self.xs, ends, numpy.equal(layout.supports, pier)) for pier in self.piers]
        self.units = numpy.array([-numpy.array(layout.drops), *peaks]).T  # the moments from each unknown
        at_hinges = self.units[layout.hinges] / [layout.sag, *[1.0] * len(self.piers)]
        if _rank(at_hinges) < len(layout.hinges):
            allowed = (
                "one span may have one"
                if problem.girder == "simple"
                else f"it can have {len(problem.spans)}, spread over its spans"
            )
            raise ProblemError(
                "hinges", f"with these the bridge is a mechanism, and the girder can fold at them; {allowed}"
            )
        self.is_determinate = _rank(at_hinges[:, 1:]) < len(layout.hinges)
        self._refuse_missing_stiffness()
        stiffnesses = one_or_each("EI", problem.stiffness or 1.0, len(problem.spans), "span")
        self.bendings = numpy.diff(self.xs) / numpy.repeat(stiffnesses, numpy.diff(layout.supports))
        self._measure_the_cable()
        self._solve()

    def _refuse_missing_stiffness(self) -> None:
        problem = self.problem
        for key, value in (
            ("cable.EA", problem.cable.stiffness),
            ("hanger_EA", problem.hanger_stiffness),
            ("temperature", problem.temperature),
        ):
            if value and problem.stiffness is None and not self.is_determinate:
                raise ProblemError("EI", f"is missing; `{key}` needs it")

    def _measure_the_cable(self) -> None:
        """Its stretch under H = 1, and its lengthening under a unit strain, both as a level gap."""
        layout, problem = self.layout, self.problem
        links = [b - a for a, b in pairwise(layout.cable)] + [
            each.reach(1) for each in problem.backstays or ()
        ]
        self.length = sum(abs(link) ** 2 / link.real for link in links)
        stretch = (
            self.length
            if problem.cable.kind == "chain"
            else sum(abs(link) ** 3 / link.real**2 for link in links)
        )
        hangers = sum(
            (after - before) ** 2 * abs(layout.cable[post].imag)
            for post, (before, after) in enumerate(pairwise(layout.slopes), 1)
            if post not in layout.supports
        )
        self.stretch = stretch / (problem.cable.stiffness or math.inf) + hangers / (
            problem.hanger_stiffness or math.inf
        )

    def weights_of(self, moments: Array) -> Array:
        """Each column's area of M/EI, shared out to the posts."""
        left, right, bendings = moments[:-1], moments[1:], self.bendings[:, None]
        return numpy.asarray(
            numpy.pad(bendings * (2 * left + right), ((0, 1), (0, 0))) / 6
            + numpy.pad(bendings * (left + 2 * right), ((1, 0), (0, 0))) / 6
        )

    @cached_property
    def simple_moments(self) -> Array:
        """At each post of the simple spans, for a unit load at each."""
        moments = numpy.zeros((len(self.xs), len(self.xs)))
        for first, last in pairwise(self.layout.supports):
            xs = self.xs[first : last + 1] - self.xs[first]
            moments[first : last + 1, first : last + 1] = numpy.minimum.outer(xs, xs) * (
                1 - numpy.maximum.outer(xs, xs) / xs[-1]
            )
        return moments

    def _solve(self) -> None:
        hinges, count, weights = self.layout.hinges, self.units.shape[1], self.weights_of(self.units)
        matrix = numpy.block(
            [
                [self.units.T @ weights, self.units[hinges].T],
                [self.units[hinges], numpy.zeros((len(hinges),) * 2)],
            ]
        )
        matrix[0, 0] += self.stretch
        # Scaled, since flexibilities and levers differ by many orders of size.
        sizes = matrix.diagonal()[:count] ** -0.5
        sizes = numpy.append(sizes, 1 / abs(self.units[hinges] * sizes).max(axis=1, initial=0))
        inverse = sizes[:, None] * numpy.linalg.inv(sizes[:, None] * matrix * sizes) * sizes
        self.per_unit_load = -inverse @ numpy.vstack(
            [weights.T @ self.simple_moments, self.simple_moments[hinges]]
        )
        self.per_shortening = inverse[:, 0]
        divisor = (
            -self.per_shortening[count + int(abs(self.per_shortening[count:]).argmax())]
            if self.is_determinate
            else self.per_shortening[0]
        )
        self.closing = (
            numpy.zeros(count - 1) if self.is_determinate else self.per_shortening[1:count] / divisor
        )
        self.kinks = -self.per_shortening[count:] / divisor

    @cached_property
    def moment_lines(self) -> Array:
        return numpy.asarray(self.simple_moments + self.units @ self.per_unit_load[: self.units.shape[1]])


def _rank(matrix: Array) -> int:
    return int(numpy.linalg.matrix_rank(matrix, 1e-9)) if matrix.size else 0
