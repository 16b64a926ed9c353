"""Static, second and product moments by chained funiculars, after Culmann.

The first funicular's sides cut the static moments from the axis. Those are weights of the second
order, which act at the elements' antipoles, and their funicular gives a second or product moment.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives import wording
from graphic_statics.primitives.parallel_forces import Chain, Direction, Weights, hang_beyond

FIRST = Stage(
    do=_(
        "Hang the weights $w$ at their centroids, once vertically and once horizontally, each with the pole "
        "distance $h$ = Σ$w$/2."
    ),
    why=_(
        "Taken as parallel forces, the weights have a funicular like any loads. Each direction gives their "
        "moments about the axes of that direction."
    ),
)
CENTROID = Stage(
    do=_(
        "Produce the outer sides of each funicular to meet. Lines through those points cross in the centroid."
    ),
    why=_(
        "The weights' resultant passes through the point where the outer sides meet. Whichever way they "
        "hang, it also passes through their centroid."
    ),
)
CUTS = Stage(
    do=_(
        "Produce the sides to the axes. Neighbouring sides cut off $w$·$x$/$h$ and $w$·$y$/$h$: "
        "the weights of the second order, $w_1$ and $w_2$."
    ),
    why=wording.WHY_INTERCEPT,
)
ANTIPOLES = Stage(
    do=_("Mark where $w_1$ and $w_2$ act: at each element's antipoles $S_1$ and $S_2$, beyond its centroid."),
    why=_(
        "The far part of an element has the longer lever, so its static moment does not act at the "
        "centroid. It acts beyond it, by the element's own second moment over that static moment."
    ),
)
SECOND = Stage(
    do=_(
        "Hang $w_1$ vertically and $w_2$ horizontally. What the outer sides cut from the axis, times the "
        "pole distance, is the second moment."
    ),
    why=_(
        "These weights hold one lever already, so their static moment is each weight times its lever twice."
    ),
)
PRODUCT = Stage(
    do=_(
        "Hang $w_1$ horizontally: what the outer sides cut from the $x$ axis, times the pole distance, is "
        "the product moment $Z$. Hung vertically, $w_2$ must give the same."
    ),
    why=_(
        "The weights $w_1$ hold the lever $x$ already, and hanging them horizontally adds the lever $y$. For "
        "$w_2$ it is the other way round."
    ),
)
_BEYOND = Formula("d / (max(d * d, k / 9) + 1e-300)", _("its own second moment over $w_1$ or $w_2$"))


class Element(Struct, gc=False):
    weight: Number
    centroid: Point
    # Its own second moments over its weight: of x², of y² and of xy.
    spread_x: Number
    spread_y: Number
    spread_xy: Number


class Moment(Struct):
    chain: Chain
    cuts: list[Point]
    value: Number


class MassMoments:
    """Each funicular is drawn when it is first asked for, below the figure or to the right of it.

    `elements` has the figure divided for the levers x and for the levers y, which may be the same.
    Moments are taken about `origin`, or else about the centroid.
    """

    def __init__(
        self,
        c: Construction,
        elements: tuple[Sequence[Element], Sequence[Element]],
        outline: Sequence[Point],
        origin: Point | None = None,
    ) -> None:
        self.c, self.elements, self._origin = c, elements, origin
        self.directions = Direction(c, c.down), Direction(c, c.right)
        xs, ys = zip(*map(c.position, outline), strict=True)
        size = max(max(xs) - min(xs), max(ys) - min(ys))
        self._rooms = [(edge + 0.1 * size, edge + 0.52 * size) for edge in (-min(ys), max(xs))]
        self._first: dict[int, Chain] = {}
        self._cuts: dict[int, list[Point]] = {}
        self._statics: dict[int, list[Number]] = {}
        self._antipoles: dict[int, list[tuple[Point, Number, Number]]] = {}
        self._seconds: dict[tuple[int, int], Moment] = {}

    def first(self, axis: int) -> Chain:
        """The funicular of the weights themselves, for the levers x (0) or y (1)."""
        if axis not in self._first:
            elements = self.elements[axis]
            weights = Weights([each.weight for each in elements], [each.centroid for each in elements])
            half = sum(map(self.c.value, weights.sizes)) / 2
            with self.c.stage(FIRST):
                about = self._origin if self._origin is not None else self._rough_centroid(elements)
                name = f"first funicular {'xy'[axis]}"
                self._first[axis] = hang_beyond(
                    self.directions[axis], name, weights, about, self._rooms[axis], half
                )
        return self._first[axis]

    def _rough_centroid(self, elements: Sequence[Element]) -> Point:
        """Only for placing a funicular on the sheet."""
        c = self.c
        total = sum(c.value(each.weight) for each in elements)
        x, y = (sum(c.value(e.weight) * c.position(e.centroid)[n] for e in elements) / total for n in (0, 1))
        return c.point(c.constant(x), c.constant(y))

    @cached_property
    def origin(self) -> Point:
        if self._origin is not None:
            return self._origin
        c, crossings = self.c, self.crossings
        with c.stage(CENTROID):
            return c.meet(
                *(c.parallel(way.line, at) for way, at in zip(self.directions, crossings, strict=True))
            )

    @cached_property
    def crossings(self) -> list[Point]:
        """Where the outer sides of each first funicular meet."""
        chains = self.first(0), self.first(1)
        with self.c.stage(CENTROID):
            return [self.c.meet(each.sides[0], each.sides[-1]) for each in chains]

    @cached_property
    def total(self) -> Number:
        return self.directions[0].offset(self.c.origin, self.first(0).corners[-1])

    def cuts(self, axis: int) -> list[Point]:
        if axis not in self._cuts:
            chain, origin = self.first(axis), self.origin
            with self.c.stage(CUTS):
                self._cuts[axis] = chain.cuts(origin)
            if self._origin is None:  # the axis was drawn through it
                self._cuts[axis][0] = self.crossings[axis]
        return self._cuts[axis]

    def statics(self, axis: int) -> list[Number]:
        if axis not in self._statics:
            self._statics[axis] = [self.first(axis).moment(*ends) for ends in pairwise(self.cuts(axis))]
        return self._statics[axis]

    def antipoles(self, axis: int) -> list[tuple[Point, Number, Number]]:
        """Each antipole, with the moments in x and y that it leaves out.

        Those are nil, unless an element lies so nearly on the axis that its antipole is held back
        from going off the sheet.
        """
        if axis not in self._antipoles:
            with self.c.stage(ANTIPOLES):
                self._antipoles[axis] = [self._antipole(element, axis) for element in self.elements[axis]]
        return self._antipoles[axis]

    def _antipole(self, element: Element, axis: int) -> tuple[Point, Number, Number]:
        c = self.c
        lever = (c.rise if axis else c.run)(self.origin, element.centroid)
        own = (element.spread_xy, element.spread_y) if axis else (element.spread_x, element.spread_xy)
        share = c.calculate(_BEYOND, d=lever, k=own[axis])
        x, y = (c.calculate("w * k * (1 - d * q)", w=element.weight, k=k, d=lever, q=share) for k in own)
        return c.lay_off(element.centroid, share, c.point(*own)), x, y

    def second(self, first_lever: int, second_lever: int) -> Moment:
        """The sum of the weights times two levers: (0, 0) is of x², (1, 1) of y², and the others of xy."""
        key = first_lever, second_lever
        if key not in self._seconds:
            sizes, antipoles = self.statics(first_lever), self.antipoles(first_lever)
            remainders = [antipole[2] if second_lever else antipole[1] for antipole in antipoles]
            weights = Weights(sizes, [antipole[0] for antipole in antipoles], remainders)
            name = f"second funicular {'xy'[first_lever]}{'xy'[second_lever]}"
            with self.c.stage(SECOND if first_lever == second_lever else PRODUCT):
                chain = hang_beyond(
                    self.directions[second_lever], name, weights, self.origin, self._rooms[second_lever]
                )
                cuts = chain.outer_cuts(self.origin)
                self._seconds[key] = Moment(chain, cuts, chain.moment(*cuts))
        return self._seconds[key]
