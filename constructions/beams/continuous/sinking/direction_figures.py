"""Ostenfeld's direction figure: how far S lies from Q, from the slopes of four sides (Abb. 4b)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.beams.continuous.spans import End, Span, Spans
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import round_up
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Line, Number, Point

_WIDEST = 0.44  # of a span, for half of a figure


class Half(Struct):
    """The half of a support's figure that belongs to one of its spans."""

    inner: Line  # the vertical with q and s
    outer: Line  # that with g or i
    corner: Point  # g or i
    q: Point
    s: Point


class DirectionFigures:
    """Each is widened alike about its point h, which stands on the axis at its support."""

    def __init__(self, spans: Spans, name: str = "direction figures") -> None:
        c = self.c = spans.c
        self.spans = spans
        self._gaps = {id(end): self._gaps_of(span, end) for span in spans for end in (span.left, span.right)}
        widths = (
            sum(map(c.value, self._gaps[id(end)])) / c.value(span.length)
            for span in spans
            for end in (span.left, span.right)
        )
        widest = max(widths)
        self.widening = c.choose(
            f"{name}.widening", 1 / round_up(widest / _WIDEST, (1, 2, 4, 5)) if widest else 1.0
        )

    def _gaps_of(self, span: Span, end: End) -> tuple[Number, Number]:
        """From the support outward: n' and m', or m'' and n'' (eq. 11)."""
        c, far = self.c, span.right if end is span.left else span.left
        own, other = (
            c.calculate(
                "k / (w * l)",
                k=c.zero if e.node.sinking is None else e.node.sinking,
                w=end.weight,
                l=span.length,
            )
            for e in (end, far)
        )
        return own, other

    def verticals(self, end: End, way: int) -> tuple[Line, Line]:
        """`way` is -1 for the end of the span before the support, and 1 for that after it."""
        own, other = self._gaps[id(end)]
        inputs = {"x": end.node.station.x, "v": self.widening, "own": own}
        inner = self.c.calculate(f"x + {way} * v * own", **inputs)
        return self.c.vertical(inner), self.c.vertical(
            self.c.calculate(f"x + {way} * v * (own + other)", other=other, **inputs)
        )

    def half(self, number: int, way: int, sides: Sequence[Line]) -> Half:
        """For the end of span `number`, counted from 0, that is after (1) or before (-1) its support."""
        c, end = self.c, self.spans[number].left if way > 0 else self.spans[number].right
        own, across, beyond = (
            sides[n] if 0 <= n < len(sides) else c.x_axis for n in (number, number - way, number + way)
        )
        inner, outer = self.verticals(end, way)
        corner = c.meet(c.parallel(own, end.foot), outer)
        return Half(
            inner,
            outer,
            corner,
            c.meet(c.parallel(across, end.foot), inner),
            c.meet(c.parallel(beyond, corner), inner),
        )

    def carried(self, half: Half, start: Point, times: Number | None = None) -> Point:
        """Lay off the true length of qs from a point."""
        c = self.c
        length = c.calculate(
            "qs * times / v",
            qs=c.rise(half.q, half.s),
            times=c.one if times is None else times,
            v=self.widening,
        )
        return c.lay_off(start, length, c.up)

    def draw(
        self, figure: Figure, end: End, primes: str, half: Half, role: Role = Role.RAY, mark: str = ""
    ) -> None:
        c, number = self.c, end.node.number
        c.draw(figure, role, half.q, end.foot, half.corner, half.s)
        c.draw(figure, Role.RESULT, half.q, half.s)
        for vertical in (half.inner, half.outer):
            c.mark(figure, Shape.VERTICAL, Role.PROJECTION, c.meet(vertical, c.x_axis))
        letters = ("r", "q") if mark else ("q", "s")
        for point, letter in zip((half.q, half.s), letters, strict=True):
            c.mark_point(
                figure, role, point, f"{letter}{primes}{number}{mark}", f"${letter}{primes}$", optional=True
            )
