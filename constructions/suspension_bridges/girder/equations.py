"""What is calculated for a girder: the moments over its piers, and the kinks at its hinges.

The unknowns are H, then a continuous girder's moments over the piers, then the kinks. The H that is
reported is not this one, but comes from the H line.
"""

import math
from itertools import pairwise

import numpy

from constructions.suspension_bridges.girder.problem import GirderProblem, refuse_missing_stiffness
from constructions.suspension_bridges.shared.layout import Layout
from graphic_statics.live_loads.lines import Array
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import one_or_each


class Equations:
    def __init__(self, layout: Layout, problem: GirderProblem) -> None:
        self.layout, self.problem = layout, problem
        self.xs = numpy.array(layout.xs)
        self.piers = layout.supports[1:-1] if problem.girder == "continuous" else []
        ends = self.xs[layout.supports]
        peaks = [numpy.interp(self.xs, ends, numpy.equal(layout.supports, pier)) for pier in self.piers]
        self.unit_moments = numpy.array([-numpy.array(layout.drops), *peaks]).T  # by post and unknown
        self.is_determinate = self._folds_without_its_cable()
        if not self.is_determinate:
            refuse_missing_stiffness(problem)
        stiffnesses = one_or_each("EI", problem.stiffness or 1.0, len(problem.spans), "span")
        self.bendings = numpy.diff(self.xs) / numpy.repeat(stiffnesses, numpy.diff(layout.supports))
        self._measure_the_cable()
        self._solve()

    def _folds_without_its_cable(self) -> bool:
        hinges, problem = self.layout.hinges, self.problem
        at_hinges = self.unit_moments[hinges] / [self.layout.sag, *(1.0 for pier in self.piers)]
        if _rank(at_hinges) < len(hinges):
            allowed = (
                "one span may have one"
                if problem.girder == "simple"
                else f"it can have {len(problem.spans)}, spread over its spans"
            )
            raise ProblemError(
                "hinges", f"with these the bridge is a mechanism, and the girder can fold at them; {allowed}"
            )
        return _rank(at_hinges[:, 1:]) < len(hinges)

    def _measure_the_cable(self) -> None:
        """Its stretch under H = 1, and its lengthening under a unit strain, both as a level gap."""
        layout, problem = self.layout, self.problem
        links = [b - a for a, b in pairwise(layout.cable)]
        links += [each.reach(1) for each in problem.backstays or ()]
        self.strained_length = sum(abs(link) ** 2 / link.real for link in links)
        uniform = sum(abs(link) ** 3 / link.real**2 for link in links)
        cable = self.strained_length if problem.cable.kind == "chain" else uniform
        hangers = sum(
            (after - before) ** 2 * abs(layout.cable[post].imag)
            for post, (before, after) in enumerate(pairwise(layout.slopes), 1)
            if post not in layout.supports
        )
        self.stretch = cable / (problem.cable.stiffness or math.inf)
        self.stretch += hangers / (problem.hanger_stiffness or math.inf)

    def _unit_weights(self) -> Array:
        """Each unknown's area of M/EI, shared out to the posts."""
        left, right = self.unit_moments[:-1], self.unit_moments[1:]
        weights = numpy.zeros_like(self.unit_moments)
        weights[:-1] += self.bendings[:, None] * (2 * left + right) / 6
        weights[1:] += self.bendings[:, None] * (left + 2 * right) / 6
        return weights

    def _simple_moments(self) -> Array:
        """At each post of the simple spans, for a unit load at each."""
        moments = numpy.zeros((len(self.xs), len(self.xs)))
        for first, last in pairwise(self.layout.supports):
            span = slice(first, last + 1)
            xs = self.xs[span] - self.xs[first]
            moments[span, span] = numpy.minimum.outer(xs, xs) * (1 - numpy.maximum.outer(xs, xs) / xs[-1])
        return moments

    def _inverse(self, weights: Array) -> Array:
        at_hinges = self.unit_moments[self.layout.hinges]
        matrix = numpy.block(
            [[self.unit_moments.T @ weights, at_hinges.T], [at_hinges, numpy.zeros((len(at_hinges),) * 2)]]
        )
        matrix[0, 0] += self.stretch
        # Scaled, since flexibilities and levers differ by many orders of size.
        sizes = matrix.diagonal()[: weights.shape[1]] ** -0.5
        sizes = numpy.append(sizes, 1 / abs(at_hinges * sizes).max(axis=1, initial=0))
        return numpy.asarray(sizes[:, None] * numpy.linalg.inv(sizes[:, None] * matrix * sizes) * sizes)

    def _solve(self) -> None:
        weights, simple = self._unit_weights(), self._simple_moments()
        piers, kinks = slice(1, weights.shape[1]), slice(weights.shape[1], None)
        inverse = self._inverse(weights)
        per_load = -inverse @ numpy.vstack([weights.T @ simple, simple[self.layout.hinges]])
        per_shortening = inverse[:, 0]
        self.kinks_per_load = per_load[kinks]
        self.kinks_per_lengthening = -per_shortening[kinks]
        if self.is_determinate:
            self.closing = numpy.zeros(len(self.piers))
            self.kinks = per_shortening[kinks] / max(per_shortening[kinks], key=abs)
        else:
            self.closing = per_shortening[piers] / per_shortening[0]  # the moments over the piers for H = 1
            self.kinks = -per_shortening[kinks] / per_shortening[0]
        # What a unit load at each post causes over each pier, apart from H times `closing`.
        self.pier_lines = per_load[piers] - self.closing[:, None] * per_load[0]


def _rank(matrix: Array) -> int:
    return int(numpy.linalg.matrix_rank(matrix, 1e-9)) if matrix.size else 0
