"""Cutting a section into strips, and calculating each as a weight at its centroid.

Here u is the lever, which runs across the strips, and v runs along them.
"""

from bisect import bisect_left, bisect_right
from itertools import pairwise

from constructions.sections import wording
from constructions.sections.outline import Outline, Side, least_and_greatest
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.mass_moments import Element

_USUAL_COUNT = 8
_REACH = 8  # a replay may move a side by this many times the section's width over its number of sides
# The integrals of 1, u, v, u², v² and uv under a side, from (p, s) to (q, t).
_TRAPEZOID = (
    "(s + t) / 2",
    "(p * (2 * s + t) + q * (s + 2 * t)) / 6",
    "(s * s + s * t + t * t) / 6",
    "(p * p * (3 * s + t) + 2 * p * q * (s + t) + q * q * (s + 3 * t)) / 12",
    "(s + t) * (s * s + t * t) / 12",
    "(p * (3 * s * s + 2 * s * t + t * t) + q * (s * s + 2 * s * t + 3 * t * t)) / 24",
)
_ON_SIDE = "v0 - base + (v1 - v0) * (u - (u0 - middle)) / (u1 - u0 + (u1 == u0))"


class Strips:
    """Upright ones for the levers x (axis 0), or level ones for the levers y (axis 1)."""

    def __init__(self, outline: Outline, axis: int) -> None:
        self.c = outline.c
        self.outline = outline
        self.axis = axis
        low, high = outline.shape.bounds[axis::2]
        self._width = high - low
        self._centroid = self._calculated_centroid()
        self.cuts = self._place_cuts()

    def weigh(self) -> list[Element]:
        return [self._element(index, sides) for index, sides in enumerate(self._sides_by_strip())]

    def cut_lines(self) -> list[tuple[Point, Point]]:
        """The stretches of the cuts that lie within the section."""
        c, stretches = self.c, list[tuple[Point, Point]]()
        for cut in self.cuts[1:-1]:
            line = c.parallel(c.x_axis, c.point(c.zero, cut)) if self.axis else c.vertical(cut)
            crossings = [
                c.meet(line, c.join(start.point, end.point))
                for start, end in self.outline.sides
                if (c.value(start.at[self.axis]) < c.value(cut))
                != (c.value(end.at[self.axis]) < c.value(cut))
            ]
            crossings.sort(key=lambda point: c.position(point)[1 - self.axis])
            stretches += zip(crossings[::2], crossings[1::2], strict=True)
        return stretches

    def _calculated_centroid(self) -> tuple[Number, Number]:
        """Only for placing a cut, and for levers that are short enough to keep the sums exact."""
        c = self.c
        area = moment_x = moment_y = c.zero
        for start, end in self.outline.sides:
            (x0, y0), (x1, y1) = start.at, end.at
            triangle = c.calculate("(x0 * y1 - x1 * y0) / 2", x0=x0, y0=y0, x1=x1, y1=y1)
            area = c.total((area, triangle))
            moment_x = c.calculate("S + A * (a + b) / 3", S=moment_x, A=triangle, a=x0, b=x1)
            moment_y = c.calculate("S + A * (a + b) / 3", S=moment_y, A=triangle, a=y0, b=y1)
        x, y = (c.calculate(wording.MIDDLE_CUT, S=moment, A=area) for moment in (moment_x, moment_y))
        return x, y

    def _main_cuts(self) -> list[Number]:
        """At both ends, at the centroid so that no strip straddles its axis, and at the corners if few."""
        c, axis = self.c, self.axis
        cuts = least_and_greatest(c, [corner.at[axis] for corner in self.outline.hull])
        taken = [*map(c.value, cuts), c.value(self._centroid[axis])]
        corners = {c.value(each.at[axis]): each.at[axis] for ring in self.outline.rings for each in ring}
        inner = [corners[at] for at in corners if min(abs(at - cut) for cut in taken) > self._width / 40]
        for new in [self._centroid[axis], *(inner if len(inner) < _USUAL_COUNT else ())]:
            # This sorts it in, wherever a replay may move it.
            between = [c.calculate("clamp(u, a, b)", u=new, a=a, b=b) for a, b in pairwise(cuts)]
            cuts = [cuts[0], *between, cuts[-1]]
        return cuts

    def _place_cuts(self) -> list[Number]:
        c, main = self.c, self._main_cuts()
        cuts = main[:1]
        for start, end in pairwise(main):
            width = c.value(end) - c.value(start)
            count = max(1, round(0.8 * _USUAL_COUNT * width / self._width))
            cuts += [c.calculate(f"a + (b - a) * {n} / {count}", a=start, b=end) for n in range(1, count)]
            if width > 1e-7 * self._width:
                cuts.append(end)
        return cuts

    def _sides_by_strip(self) -> list[list[Side]]:
        """A side also counts, for nothing, in the strips near it, so that a replay can move it there."""
        c, inner = self.c, [self.c.value(cut) for cut in self.cuts[1:-1]]
        reach = _REACH * self._width / len(self.outline.sides)
        by_strip: list[list[Side]] = [[] for cut in self.cuts[1:]]
        for side in self.outline.sides:
            ends = [corner.at[self.axis] for corner in side]
            first = bisect_left(inner, min(map(c.value, ends)) - reach)
            last = bisect_right(inner, max(map(c.value, ends)) + reach)
            for sides in by_strip[first : last + 1]:
                sides.append(side)
            for end in ends:
                if first > 0:
                    c.keep_order(self.cuts[first], end, 0.0)
                if last < len(inner):
                    c.keep_order(end, self.cuts[last + 1], 0.0)
        return by_strip

    def _element(self, index: int, sides: list[Side]) -> Element:
        c, (low, high) = self.c, self.cuts[index : index + 2]
        middle = c.calculate("(a + b) / 2", a=low, b=high)
        area, *moments = self._integrals(sides, low, middle, high)
        # A replay may bring two cuts together, and leave the strip no area.
        u, v, uu, vv, uv = (c.calculate("S / (A + (A == 0))", S=moment, A=area) for moment in moments)
        place = [c.total((middle, u)), c.total((self._centroid[1 - self.axis], v))]
        spreads = [c.calculate("k - a * a", k=uu, a=u), c.calculate("k - a * a", k=vv, a=v)]
        key = f"strips.{'xy'[self.axis]}[{index}]"
        weight = self._adjustable(f"{key}.area", area)
        x = self._adjustable(f"{key}.x", place[self.axis])
        y = self._adjustable(f"{key}.y", place[1 - self.axis])
        return Element(
            weight,
            c.point(x, y),
            self._adjustable(f"{key}.spread_x", spreads[self.axis]),
            self._adjustable(f"{key}.spread_y", spreads[1 - self.axis]),
            self._adjustable(f"{key}.spread_xy", c.calculate("k - a * b", k=uv, a=u, b=v)),
        )

    def _integrals(self, sides: list[Side], low: Number, middle: Number, high: Number) -> list[Number]:
        """Around the strip, over the trapezoid under as much of each side as lies within it."""
        c, axis = self.c, self.axis
        sums = [c.zero for term in _TRAPEZOID]
        for side in sides:
            start, end = side if axis else side[::-1]
            ends = {
                "u0": start.at[axis],
                "v0": start.at[1 - axis],
                "u1": end.at[axis],
                "v1": end.at[1 - axis],
            }
            p, q = (
                c.calculate("clamp(u, a, b) - m", u=ends[u], a=low, b=high, m=middle) for u in ("u0", "u1")
            )
            s, t = (
                c.calculate(_ON_SIDE, u=u, middle=middle, base=self._centroid[1 - axis], **ends)
                for u in (p, q)
            )
            sums = [
                c.calculate(f"S + (q - p) * {term}", S=so_far, p=p, q=q, s=s, t=t)
                for so_far, term in zip(sums, _TRAPEZOID, strict=True)
            ]
        return sums

    def _adjustable(self, key: str, calculated: Number) -> Number:
        """A strip's numbers are givens too. A change to one is added to what follows from the corners."""
        c, recorded = self.c, self.c.value(calculated)
        return c.calculate(
            Formula("calculated + (given - recorded)", wording.STRIP_FORMULA),
            calculated=calculated,
            given=c.given(key, recorded),
            recorded=c.constant(recorded),
        )
