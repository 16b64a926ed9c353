"""Ostenfeld's direction figure: how far S lies from Q, from the slopes of four sides (1905, Abb. 4b)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.beams.continuous import wording
from constructions.beams.continuous.spans import End, Spans
from constructions.beams.shared.beam import Node
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import round_up
from graphic_statics.drafting.steps import Line, Number, Point

_WIDEST = 0.44  # of a span, for half of a figure
_GAP = Formula("k / (w * l)", wording.GAPS)


class Half(Struct):
    """The half of a support's figure that belongs to one of its spans."""

    inner: Line  # the vertical with q and s
    outer: Line  # that with the corner
    corner: Point  # Ostenfeld's g or i
    q: Point
    s: Point


class DirectionFigures:
    """Each is widened alike about its point h, which stands on the axis at its support."""

    def __init__(self, spans: Spans) -> None:
        c = spans.c
        self.c, self.spans = c, spans
        self._left = c.point(c.constant(-1), c.zero)
        # From the support outward: n' and m', or m'' and n'' (eq. 11).
        self.gaps = {end: (self._gap(end, end.node), self._gap(end, end.far)) for end in spans.ends}
        widest = max(
            sum(map(c.value, gaps)) / c.value(spans[end.span].length) for end, gaps in self.gaps.items()
        )
        handy = 1 / round_up(widest / _WIDEST, (1, 2, 4, 5))
        self.widening = c.choose("direction figures.widening", handy)

    def _gap(self, end: End, support: Node) -> Number:
        if support.sinking is None:
            return self.c.zero
        return self.c.calculate(_GAP, k=support.sinking, w=end.weight, l=self.spans[end.span].length)

    def half(self, end: End, sides: Sequence[Line]) -> Half:
        """From the parallels to three sides. One that the beam does not have is level."""
        c = self.c
        own, across, beyond = (
            sides[number] if 0 <= number < len(sides) else c.x_axis
            for number in (end.span, end.span - end.way, end.span + end.way)
        )
        inner, outer = self._verticals(end)
        corner = c.meet(c.parallel(own, end.foot), outer)
        q = c.meet(c.parallel(across, end.foot), inner)
        s = c.meet(c.parallel(beyond, corner), inner)
        return Half(inner, outer, corner, q, s)

    def _verticals(self, end: End) -> list[Line]:
        c, foot, verticals = self.c, end.foot, []
        for gap in self.gaps[end]:
            foot = c.lay_off(foot, c.scaled(gap, self.widening), c.right if end.way > 0 else self._left)
            verticals.append(c.parallel(c.y_axis, foot))
        return verticals

    def carry_from(self, half: Half, start: Point, times: Number | None = None) -> Point:
        """Lay off the true length of qs from a point."""
        c = self.c
        return c.lay_off(start, c.scaled(c.rise(half.q, half.s), times, over=self.widening), c.up)

    def carry_into(self, start: Point, length: tuple[Point, Point]) -> Point:
        """Lay off a true length, widened, from a point of a figure."""
        c = self.c
        return c.lay_off(start, c.scaled(c.rise(*length), self.widening), c.up)
