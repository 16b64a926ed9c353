"""Ritter's approximation for simple girders of constant section (Bohny 1905, IV.1g and IV.2c)."""

import math
from itertools import pairwise

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.bridge import Bridge
from constructions.suspension_bridges.girder.moments import PULL_OF_LOADS, LoadedGirder
from constructions.suspension_bridges.girder.problem import refuse_what_ritter_cannot_do
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import one_or_each

_DEPTH = Formula("8 * f * (a + b)**2 / (5 * ((a + b)**2 + a * b))", "$m$ = 1.6$f$·$l$²/($l$² + $a$·$b$)")
_STRETCHED = Formula("share * H", "$η$ = $β$·$H_0$")
_BY_FORMULA = "5 * a * b * ((a + b)**2 + a * b) / (8 * f * (a + b)**3)"


class Ritter:
    def __init__(self, bridge: Bridge) -> None:
        refuse_what_ritter_cannot_do(bridge.problem)
        self.c, self.bridge = bridge.c, bridge
        self.spans = list(pairwise(bridge.layout.supports))
        self._sags = [self.c.constant(each) for each in bridge.layout.sags]
        self._inner = {
            post: span for span, (first, last) in enumerate(self.spans) for post in range(first + 1, last)
        }

    def _place(self, span: int, post: int) -> dict[str, Number]:
        c, feet, (first, last) = self.c, self.bridge.feet, self.spans[span]
        return {
            "a": c.run(feet[first], feet[post]),
            "b": c.run(feet[post], feet[last]),
            "f": self._sags[span],
        }

    def plot_locus(self) -> None:
        c, bridge = self.c, self.bridge
        self.loci: list[dict[int, Point]] = []  # for each span, by post
        for span, (first, last) in enumerate(self.spans):
            chord, locus = c.join(bridge.cable[first], bridge.cable[last]), {}
            for post in range(first, last + 1):
                depth = c.calculate(_DEPTH, **self._place(span, post))
                locus[post] = c.lay_off(c.meet(chord, bridge.verticals[post]), depth, c.down)
            self.loci.append(locus)

    def resolve_unit_loads(self) -> None:
        """Each load's triangle stands on the side from the origin to the point a unit under it."""
        c, cable = self.c, self.bridge.cable
        self.tip = c.point(c.zero, c.constant(-1))
        self.apexes: dict[int, Point] = {}
        for post, span in self._inner.items():
            knot, (first, last) = self.loci[span][post], self.spans[span]
            left = c.parallel(c.join(cable[first], knot), c.origin)
            right = c.parallel(c.join(knot, cable[last]), self.tip)
            self.apexes[post] = c.meet(left, right)
        self.widths = {post: c.run(c.origin, apex) for post, apex in self.apexes.items()}

    def allow_for_stretch(self) -> None:
        c, bridge = self.c, self.bridge
        shares, self._pull_per_strain = (_one_span if len(self.spans) == 1 else _several_spans)(bridge)
        self.shares = [bridge.worked_out(wording.SHARE_FORMULA, each) for each in shares]
        self.ordinates = [c.zero for x in bridge.xs]
        for post, span in self._inner.items():
            self.ordinates[post] = c.calculate(_STRETCHED, share=self.shares[span], H=self.widths[post])

    def find_pull(self, girder: LoadedGirder) -> None:
        c = self.c
        self.from_heat = c.zero
        if self.bridge.problem.temperature:
            rate = self.bridge.worked_out(wording.HEAT_FORMULA, self._pull_per_strain)
            self.from_heat = c.calculate("k * strain", k=rate, strain=girder.strain)
        self.pull = c.total((girder.sum_over_loads(PULL_OF_LOADS, self.ordinates), self.from_heat))

    def width_by_formula(self, post: int) -> Number:
        """Bohny's equation 18, to check a triangle by."""
        return self.c.calculate(_BY_FORMULA, **self._place(self._inner[post], post))


def _one_span(bridge: Bridge) -> tuple[list[float], float]:
    """Gives β, and the pull from a unit strain of the cable."""
    problem, sag = bridge.problem, bridge.layout.sag
    (span,) = problem.spans
    (stiffness,) = one_or_each("EI", problem.stiffness or 1.0, 1, "span")
    stays = sum(each.length**2 / each.reach(1).real for each in problem.backstays or ())
    crown_drop = (3 * span**2 - 8 * sag**2) * (span + stays) / (16 * sag * span) + sag
    resistance = 48 * crown_drop * stiffness / (5 * sag * span**2)
    share = 1 / (1 + resistance / (problem.cable.stiffness or math.inf))
    return [share], -share * resistance


def _several_spans(bridge: Bridge) -> tuple[list[float], float]:
    problem, layout = bridge.problem, bridge.layout
    stiffnesses = one_or_each("EI", problem.stiffness or 1.0, len(problem.spans), "span")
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
    total = sum(bending) + lengths / (problem.cable.stiffness or math.inf)
    return [each / total for each in bending], -lengths / total
