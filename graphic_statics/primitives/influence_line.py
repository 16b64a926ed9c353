"""Influence lines that are straight between their ordinates: multiplying, dividing and drawing them."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, first_largest, size_of
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.diagram import Diagram, Piece


class Products(Struct):
    tip: Point  # of the ray, at the abscissa 1
    points: list[Point]
    values: list[Number]


class RayMultiplier:
    """Values laid off as abscissae. A ray of some slope cuts their products with it from their verticals."""

    def __init__(self, c: Construction, values: Sequence[Number]) -> None:
        self.c, self.values = c, values
        self._verticals = [c.vertical(value) for value in values]

    def times(self, factor: Number) -> Products:
        c = self.c
        tip = c.point(c.one, factor)
        ray = c.join(c.origin, tip)
        points = [c.meet(ray, vertical) for vertical in self._verticals]
        return Products(tip, points, [c.rise(c.origin, point) for point in points])

    def draw(self, figure: Figure, rays: Sequence[tuple[Products, str]], lettered: bool = True) -> None:
        c = self.c
        feet = sorted((c.point(value, c.zero) for value in (c.zero, *self.values)), key=c.position)
        c.draw(figure, Role.AXIS, feet[0], feet[-1], phrase=_("the base line"))
        for products, label in rays:
            ends = sorted((c.origin, *products.points), key=c.position)
            c.mark(
                figure,
                Shape.LINE,
                Role.RAY,
                ends[0],
                ends[-1],
                label=label if lettered else "",
                phrase=_("the ray of slope {slope}").format(slope=label),
            )
            if len(self.values) <= 40:
                for value, point in zip(self.values, products.points, strict=True):
                    c.draw(figure, Role.PROJECTION, c.point(value, c.zero), point)
            far = first_largest(map(c.value, self.values))
            c.draw(
                figure,
                Role.RESULT_GUIDE,
                c.point(self.values[far], c.zero),
                products.points[far],
                phrase=_("the largest product"),
            )
        if not any(mark.name for mark in figure.marks):
            c.mark_point(
                figure,
                Role.RAY,
                c.origin,
                f"origin of {figure.name}",
                "$O$",
                phrase=_("the origin $O$ of the rays"),
            )


def influence_of(effect: Term) -> Term:
    """What the ordinates of an effect's influence line are called."""
    return Term(effect.label, _("{effect} from a unit load").format(effect=effect.phrase))


class InfluenceLine:
    """An abscissa that stands twice is a jump."""

    def __init__(self, c: Construction, xs: Sequence[Number], ordinates: Sequence[Number]) -> None:
        self.c, self.xs, self.ordinates = c, xs, ordinates
        ends = zip(pairwise(xs), pairwise(ordinates), strict=True)
        self.pieces = [Piece(a, b, [*pair]) for (a, b), pair in ends if a != b]
        self.size = size_of(map(c.value, ordinates), 0.0)

    def divides(self) -> list[Point]:
        """Where the line crosses its base, so that loads on the two sides act against each other."""
        c, nil = self.c, NEGLIGIBLE * self.size
        telling = [(x, y) for x, y in zip(self.xs, self.ordinates, strict=True) if abs(c.value(y)) > nil]
        index_of, found = {x: index for index, x in enumerate(self.xs)}, []
        for (x0, y0), (x1, y1) in pairwise(telling):
            if c.value(y0) * c.value(y1) < 0:
                following = self.xs[min(index_of[x0] + 1, index_of[x1])]
                is_between = x0 != x1 and following == x1
                found.append(
                    c.meet(c.join(c.point(x0, y0), c.point(x1, y1)), c.x_axis)
                    if is_between
                    else c.point(following, c.zero)
                )
        return found

    def plot(
        self, figure: Figure, letter: str, name: str = "", divides: bool = False, *, effect: Term
    ) -> Diagram:
        """Draw it, hatched and signed. With a `name`, its largest ordinate is a reading.

        `effect` is what its ordinates are: see `influence_of`.
        """
        c = self.c
        figure.size = figure.size or self.size
        diagram = Diagram(c, figure, letter, effect)
        diagram.plot(self.pieces)
        diagram.letter_extremes(self.pieces)
        if name:
            index = first_largest(map(c.value, self.ordinates))
            diagram.read(f"{name} at {c.value(self.xs[index]):.6g}", self.xs[index], self.ordinates[index])
        diagram.letter_corners(self.pieces, kinks=set(self.xs) if len(self.xs) <= 16 else ())
        abscissa = Quantity(size=c.value(self.xs[-1]) - c.value(self.xs[0]))
        for number, point in enumerate(self.divides() if divides else (), 1):
            label = f"$E$: {abscissa.plain(c.run(c.origin, point))}"
            c.mark_point(
                figure,
                Role.RESULT,
                point,
                f"E{letter}{number}",
                label,
                optional=True,
                phrase=_("the load divide $E$"),
            )
        return diagram
