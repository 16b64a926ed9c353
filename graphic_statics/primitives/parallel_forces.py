"""The funicular of parallel weights in any direction, and reading their moments from it.

Levers are measured across the weights, a quarter turn counter-clockwise from them: to the right
for weights that hang down, and upward for weights that act to the right.
"""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, round_up
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives import wording

MOST_NUMBERED = 13  # rays; more would crowd the figure


class Direction:
    def __init__(self, c: Construction, along: Point) -> None:
        """`along` is a unit vector."""
        self.c, self.along = c, along
        self.line = c.join(c.origin, along)
        self.across = c.point(c.rise(along, c.origin), c.run(c.origin, along))
        self._along, self._across = complex(*c.position(along)), complex(*c.position(self.across))

    def offset(self, start: Point, end: Point) -> Number:
        """Measure how far `end` is beyond `start` in the direction of the weights."""
        c = self.c
        if self.along in (c.down, c.right):
            return c.rise(end, start) if self.along == c.down else c.run(start, end)
        a, b = c.run(c.origin, self.along), c.rise(c.origin, self.along)
        return c.total([c.scaled(c.run(start, end), a), c.scaled(c.rise(start, end), b)])

    def coordinates(self, point: Point) -> tuple[float, float]:
        """A point's place along the weights, and its lever."""
        x, y = self.c.position(point)
        return x * self._along.real + y * self._along.imag, x * self._across.real + y * self._across.imag

    def pole(self, distance: Number, level: Number) -> Point:
        return self.c.lay_off(self.c.lay_off(self.c.origin, level, self.along), distance, self.across)


class Weights(Struct):
    sizes: Sequence[Number]
    places: Sequence[Point]
    # Static moments that the weights at their places leave out. Each shifts the funicular at its vertex.
    remainders: Sequence[Number | None] | None = None
    corners: Sequence[Point] = ()  # of their load line from the origin, if that is laid off already


class Chain(Struct):
    direction: Direction
    weights: Weights
    pole: Point
    distance: Number
    corners: list[Point]
    sides: list[Line]
    vertices: list[Point]  # where each side but the first begins

    def cuts(self, axis: Point, sides: Sequence[Line] | None = None) -> list[Point]:
        """Where the sides cut the parallel to the weights through a point."""
        c = self.direction.c
        line = c.parallel(self.direction.line, axis)
        return [c.meet(side, line) for side in sides or self.sides]

    def outer_cuts(self, axis: Point) -> list[Point]:
        return self.cuts(axis, (self.sides[0], self.sides[-1]))

    def moment(self, start: Point, end: Point) -> Number:
        """The static moment, about their line, of the weights between the sides that these cuts lie on."""
        return self.direction.c.scaled(self.direction.offset(start, end), self.distance)


def hang_weights(
    direction: Direction, weights: Weights, pole: Point, distance: Number, start: Point
) -> Chain:
    c, corners, vertices = direction.c, [direction.c.origin], []
    sides = [c.parallel(c.join(pole, c.origin), start)]
    for index, (size, place) in enumerate(zip(weights.sizes, weights.places, strict=True)):
        vertex = c.meet(sides[-1], c.parallel(direction.line, place))
        if weights.remainders and (remainder := weights.remainders[index]) is not None:
            vertex = c.lay_off(vertex, c.scaled(remainder, over=distance), direction.along)
        corners.append(
            weights.corners[index + 1] if weights.corners else c.lay_off(corners[-1], size, direction.along)
        )
        sides.append(c.parallel(c.join(pole, corners[-1]), vertex))
        vertices.append(vertex)
    return Chain(direction, weights, pole, distance, corners, sides, vertices)


def profile(direction: Direction, weights: Weights, level: float, axis: Point | None = None) -> list[float]:
    """How far along each vertex would lie for a pole distance of 1, and each side's cut on an axis."""
    c, levers = direction.c, [direction.coordinates(place)[1] for place in weights.places]
    at_axis = None if axis is None else direction.coordinates(axis)[1]
    offsets, offset, slope, lever = [], 0.0, level, levers[0]
    for index, size in enumerate(weights.sizes):
        if at_axis is not None:
            offsets.append(offset + slope * (at_axis - lever))
        offset += slope * (levers[index] - lever)
        if weights.remainders and (remainder := weights.remainders[index]) is not None:
            offset += c.value(remainder)
        slope, lever = slope - c.value(size), levers[index]
        offsets.append(offset)
    return offsets if at_axis is None else [*offsets, offset + slope * (at_axis - lever)]


def hang_beyond(
    direction: Direction,
    name: str,
    weights: Weights,
    axis: Point | None,
    room: tuple[float, float],
    distance: float | None = None,
) -> Chain:
    """Choose a round pole and a start, so that the funicular lies between two places along its weights.

    That takes in its sides' cuts on the `axis`. Without one, it ends as far along as it began.
    """
    c, totals = direction.c, [0.0]
    for size in weights.sizes:
        totals.append(totals[-1] + c.value(size))
    level = (max(totals) + min(totals)) / 2
    if axis is None:
        levers = [direction.coordinates(weights.places[end])[1] for end in (0, -1)]
        level = profile(direction, weights, 0.0)[-1] / (levers[0] - levers[1])
    offsets = profile(direction, weights, level, axis)
    chosen = c.choose(
        f"{name}.distance", distance or round_up((max(offsets) - min(offsets)) / (room[1] - room[0]))
    )
    pole = direction.pole(chosen, c.choose(f"{name}.level", level))
    nearest = min(offset / c.value(chosen) for offset in offsets)
    shift = c.choose(f"{name}.start", room[0] - nearest - direction.coordinates(weights.places[0])[0])
    return hang_weights(
        direction, weights, pole, chosen, c.lay_off(weights.places[0], shift, direction.along)
    )


def draw_rays(
    c: Construction, polygon: Figure, chain: Chain, symbol: str, numbers: Sequence[int], numbered: bool = True
) -> None:
    """Draw the weights and the rays. `numbers` are those of the rays."""
    is_numbered = numbered and len(numbers) <= MOST_NUMBERED
    largest = max(abs(c.value(size)) for size in chain.weights.sizes)
    for number, corner in zip(numbers, chain.corners, strict=True):
        label = str(number) if is_numbered else ""
        c.mark(
            polygon,
            Shape.RAY,
            Role.RAY,
            chain.pole,
            corner,
            label=label,
            optional=True,
            phrase=wording.ray(number),
        )
    for index, corner in enumerate(chain.corners):
        c.call(polygon, corner, wording.load_line_point(index))
    for index, (size, ends) in enumerate(zip(chain.weights.sizes, pairwise(chain.corners), strict=True)):
        if abs(c.value(size)) > NEGLIGIBLE * largest:
            label = symbol if abs(c.value(size)) >= largest * (1 - NEGLIGIBLE) else ""
            phrase = _("the weight between rays {first} and {second}").format(
                first=numbers[index], second=numbers[index + 1]
            )
            c.mark(
                polygon, Shape.ARROW, Role.CALCULATED, *ends, label=label, optional=index > 0, phrase=phrase
            )


def draw_pole(c: Construction, polygon: Figure, chain: Chain, name: str) -> None:
    c.mark_point(polygon, Role.RAY, chain.pole, name, "$Ω$", phrase=_("the pole $Ω$"))
    label = f"$h$ = {Quantity().plain(chain.distance)}"
    phrase = _("the pole distance $h$")
    if chain.direction.along == c.down:
        c.mark(polygon, Shape.SPAN, Role.AXIS, c.origin, chain.pole, label=label, phrase=phrase)
    else:
        foot = c.meet(chain.direction.line, c.perpendicular(chain.direction.line, chain.pole))
        c.mark(polygon, Shape.MEASURE, Role.AXIS, foot, chain.pole, label=label, phrase=phrase)


def draw_sides(
    c: Construction, figure: Figure, chain: Chain, numbers: Sequence[int], actions: bool = True
) -> None:
    is_numbered = len(numbers) <= MOST_NUMBERED
    for number, ends in zip(numbers[1:], pairwise(chain.vertices), strict=False):
        label = str(number) if is_numbered else ""
        c.mark(
            figure, Shape.LINE, Role.FUNICULAR, *ends, label=label, optional=True, phrase=wording.side(number)
        )
    for neighbours, vertex in zip(pairwise(numbers), chain.vertices, strict=False):
        c.call(figure, vertex, wording.vertex(max(neighbours)))
    if actions and len(numbers) <= 3 * MOST_NUMBERED:
        for place, vertex in zip(chain.weights.places, chain.vertices, strict=True):
            c.draw(figure, Role.PROJECTION, place, vertex, phrase=_("a weight's line of action"))


def draw_chain(
    c: Construction, figure: Figure, polygon: Figure, chain: Chain, symbol: str, actions: bool = True
) -> None:
    numbers = range(len(chain.sides))
    draw_rays(c, polygon, chain, symbol, numbers)
    draw_pole(c, polygon, chain, f"pole of {polygon.name}")
    draw_sides(c, figure, chain, numbers, actions)


def draw_outer_sides(c: Construction, figure: Figure, chain: Chain, cuts: Sequence[Point]) -> None:
    for number, vertex, cut in (
        (0, chain.vertices[0], cuts[0]),
        (len(chain.vertices), chain.vertices[-1], cuts[-1]),
    ):
        c.mark(
            figure,
            Shape.LINE,
            Role.RAY,
            vertex,
            cut,
            label=str(number),
            optional=True,
            phrase=wording.side(number),
        )
