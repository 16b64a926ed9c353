"""One funicular for weights at a row of posts, closed from support to support."""

from collections.abc import Sequence
from itertools import pairwise

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.primitives import wording
from graphic_statics.primitives.parallel_forces import Direction, Weights, draw_pole, draw_rays, hang_beyond


class DeflectionFunicular:
    """Its `ordinates` are the simple beams' moments: for elastic weights, the deflections."""

    def __init__(
        self,
        c: Construction,
        name: str,
        xs: Sequence[Number],
        weights: Sequence[Number],
        supports: Sequence[int],
        sinking: Sequence[Number] = (),
        depth: float = 0.15,
    ) -> None:
        """`weights` are at the inner posts, and `sinking` is the ordinate at each support.

        `depth` is that of the drawing, over its length.
        """
        self.c, self.name = c, name
        feet, length = [c.point(x, c.zero) for x in xs], c.value(xs[-1]) - c.value(xs[0])
        self.chain = chain = hang_beyond(
            Direction(c, c.down), name, Weights([c.zero, *weights, c.zero], feet), None, (0.0, depth * length)
        )
        ends = [chain.vertices[index] for index in supports]
        for index, ordinate in enumerate(sinking):
            ends[index] = c.lay_off(ends[index], c.scaled(ordinate, over=chain.distance), c.up)
        self.ends, self.on_closing = ends, [ends[0]]
        for (first, last), pair in zip(pairwise(supports), pairwise(ends), strict=True):
            line = c.join(*pair)
            self.on_closing += [*(c.meet(line, c.vertical(x)) for x in xs[first + 1 : last]), pair[1]]
        self.ordinates = [chain.moment(*pair) for pair in zip(self.on_closing, chain.vertices, strict=True)]

    def draw_weights(self, polygon: Figure, symbol: str = "$ω$") -> None:
        draw_rays(self.c, polygon, self.chain, symbol, range(-1, len(self.chain.sides) - 1), numbered=False)
        draw_pole(self.c, polygon, self.chain, f"pole of {self.name}")

    def draw(self, figure: Figure) -> None:
        c, vertices = self.c, self.chain.vertices
        figure.positive_down = True
        for base, side in zip(pairwise(self.on_closing), pairwise(vertices), strict=True):
            c.mark(figure, Shape.AREA, Role.DIAGRAM, *base, *side)
        c.draw(figure, Role.FUNICULAR, *vertices, phrase=_("the funicular of the weights"))
        c.draw(figure, Role.RESULT, *self.ends, phrase=_("the closing line"))
        for index, vertex in enumerate(vertices if len(vertices) <= 25 else ()):
            term = wording.vertex(index + 1)
            c.mark_point(figure, Role.FUNICULAR, vertex, f"{self.name} {index}", "", phrase=term.phrase)
            c.call(figure, vertex, term)


def levelled(
    c: Construction, xs: Sequence[Number], weights: Sequence[Number], supports: Sequence[int]
) -> list[Number]:
    """The inner weights. One on a support changes no ordinate, so it is set to keep the supports in line."""
    lifts = dict.fromkeys(supports, 0.0)
    for first, last in pairwise(supports):
        for post in range(first + 1, last):
            ratio = (c.value(xs[post]) - c.value(xs[first])) / (c.value(xs[last]) - c.value(xs[first]))
            lifts[first] -= (1 - ratio) * c.value(weights[post])
            lifts[last] -= ratio * c.value(weights[post])
    return [c.constant(lifts[post]) if post in lifts else weights[post] for post in range(1, len(xs) - 1)]
