"""A beam's stiffness along its length, and the curvature that moments and temperature give it."""

import math
from collections.abc import Sequence
from functools import cache

from constructions.beams.shared.problem import BeamProblem, Haunch
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.diagram import Piece
from graphic_statics.primitives.funicular_curve import split_curve
from graphic_statics.problems.schema import one_or_each


@cache
def _haunch_flexibility(depth_ratio: float) -> list[float]:
    """The Bézier ordinates of 1/depth³ for a depth that grows evenly from 1, to about 1e-10."""
    if math.isclose(depth_ratio, 1, rel_tol=1e-12):
        return [1.0]
    import numpy

    pole = abs((depth_ratio + 1) / (depth_ratio - 1))
    degree = min(26, math.ceil(29 / math.acosh(pole)))
    t = (1 + numpy.cos(numpy.pi * (numpy.arange(3 * degree) + 0.5) / (3 * degree))) / 2
    basis = numpy.stack(
        [math.comb(degree, i) * t**i * (1 - t) ** (degree - i) for i in range(degree + 1)], axis=1
    )
    # Rounded, so that the last digits of a machine's linear algebra do not reach the plates.
    return [
        round(float(each), 12)
        for each in numpy.linalg.lstsq(basis, (1 + (depth_ratio - 1) * t) ** -3, rcond=None)[0]
    ]


class HaunchLine:
    def __init__(self, c: Construction, key: str, haunch: Haunch) -> None:
        self.c = c
        self.start, self.end = c.given(f"{key}.from", haunch.start), c.given(f"{key}.to", haunch.end)
        self.stiffnesses = first, last = haunch.at_ends
        ordinates = _haunch_flexibility(math.cbrt(last / first))
        self._controls: list[Point] = [c.point(c.zero, c.constant(each / first)) for each in ordinates]

    def flexibility(self, start: Number, end: Number) -> list[Number]:
        """The Bézier ordinates of 1/EI between two abscissae."""
        c, controls = self.c, self._controls
        if end != self.end:
            controls = split_curve(
                c, controls, c.calculate("(x - a) / (b - a)", x=end, a=self.start, b=self.end)
            )[0]
        if start != self.start:
            controls = split_curve(
                c, controls, c.calculate("(x - a) / (b - a + (b == a))", x=start, a=self.start, b=end)
            )[1]
        return [c.rise(c.origin, point) for point in controls]


class Stiffness:
    """By field, once `spread_over` has been told the fields."""

    def __init__(self, c: Construction, problem: BeamProblem, is_warmed: bool) -> None:
        self.c = c
        count = len(problem.spans)
        given = problem.stiffness
        if isinstance(given, list):
            self._by_span = [c.given(f"EI[{index}]", value) for index, value in enumerate(given)]
        else:
            self._by_span = [c.one if given is None else c.given("EI", given)] * count
        self.haunches = [
            HaunchLine(c, f"haunches[{index}]", each) for index, each in enumerate(problem.haunches)
        ]
        self._warmed: list[Number | None] = [None] * count
        if is_warmed and (gradient := problem.temperature):
            inputs = {
                key: c.given(f"temperature.{key}", getattr(gradient, key))
                for key in ("difference", "expansion")
            }
            depths = one_or_each("temperature.depth", gradient.depth, count, "span")
            self._warmed = [
                c.calculate("expansion * difference / h", h=c.constant(h), **inputs) for h in depths
            ]
        values = [
            *map(c.value, self._by_span),
            *(value for each in self.haunches for value in each.stiffnesses),
        ]
        self.least, self.greatest = min(values), max(values)
        self.largest_thermal = max(abs(c.value(each)) if each is not None else 0.0 for each in self._warmed)

    def spread_over(self, spans: Sequence[range], haunches: Sequence[range]) -> None:
        self.of_field = [each for each, fields in zip(self._by_span, spans, strict=True) for _ in fields]
        self.thermal = [each for each, fields in zip(self._warmed, spans, strict=True) for _ in fields]
        self._haunch_of = {
            index: each for each, fields in zip(self.haunches, haunches, strict=True) for index in fields
        }

    def is_uniform(self, fields: range) -> bool:
        first, last = fields[0], fields[-1]
        # Fields of one span share their steps.
        if (
            self.of_field[first:last] != self.of_field[first + 1 : last + 1]
            or self.thermal[first] != self.thermal[last]
        ):
            return False
        return not (self._haunch_of and any(index in self._haunch_of for index in fields))

    def curvature(self, index: int, moments: Piece, with_temperature: bool = True) -> Piece:
        """For moments within one field."""
        c = self.c
        if index in self._haunch_of:
            ordinates = _product(
                c, moments.ordinates, self._haunch_of[index].flexibility(moments.start, moments.end)
            )
        else:
            ordinates = [
                c.calculate("M / EI", M=moment, EI=self.of_field[index]) for moment in moments.ordinates
            ]
        if with_temperature and (thermal := self.thermal[index]) is not None:
            ordinates = [c.total((each, thermal)) for each in ordinates]
        return Piece(moments.start, moments.end, ordinates)


def _product(c: Construction, first: Sequence[Number], second: Sequence[Number]) -> list[Number]:
    """The Bézier ordinates of the product of two polynomials."""
    m, n = len(first) - 1, len(second) - 1
    ordinates = []
    for k in range(m + n + 1):
        total = c.zero
        for i in range(max(0, k - n), min(m, k) + 1):
            share = c.constant(math.comb(m, i) * math.comb(n, k - i) / math.comb(m + n, k))
            total = c.calculate(
                "total + share * a * b", total=total, share=share, a=first[i], b=second[k - i]
            )
        ordinates.append(total)
    return ordinates
