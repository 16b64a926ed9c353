"""Mohr's second funicular: a moment area, cut into strips, hung as a load."""

from collections.abc import Sequence
from functools import cache

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.geometry import bezier
from graphic_statics.primitives.diagram import Piece, lay_off_piece
from graphic_statics.primitives.funicular_curve import Arc, split_curve

_AREA = "$F$ = ∫$M$/$EI$·d$x$"


class Strip(Struct):
    piece: Piece
    area: Number
    centroid: Number
    # The static moment that the area at its centroid leaves out. It is nil, unless in a replay the
    # strip's ordinates change sign so that the centroid leaves it.
    remainder: Number
    # Each control point of the curve stands off the first tangent by the moment of the ordinates before it.
    offsets: list[Number]


def cut_into_strips(
    c: Construction, name: str, piece: Piece, nil: float, written: str = _AREA
) -> list[Strip]:
    """Cut where the sign changes, so that each strip holds its centroid. `written` is its area's formula."""
    values = [c.value(ordinate) for ordinate in piece.ordinates]
    cuts = bezier.sign_changes(values) if max(map(abs, values)) > nil else []
    strips, done = [], 0.0
    for number, t in enumerate(t for t in cuts if 1e-5 < t < 1 - 1e-5):
        ratio = c.choose(f"{name}, cut {number + 1}", (t - done) / (1 - done))
        before, after = split_curve(c, lay_off_piece(c, piece, c.up)[1], ratio)
        x = c.run(c.origin, after[0])
        strips.append(weigh(c, Piece(piece.start, x, [c.rise(c.origin, point) for point in before]), written))
        piece, done = Piece(x, piece.end, [c.rise(c.origin, point) for point in after]), t
    return [*strips, weigh(c, piece, written)]


def weigh(c: Construction, piece: Piece, written: str = _AREA) -> Strip:
    count, inputs = len(piece.ordinates), _inputs(piece)
    area = c.calculate(Formula(f"(b - a) * ({_weighted_sum((1,) * count)}) / {count}", written), **inputs)
    levers = tuple(range(1, count + 1))
    moment = c.calculate(f"(b - a)**2 * ({_weighted_sum(levers)}) / {count * (count + 1)}", **inputs)
    centroid = c.calculate(
        "a + clamp(S / (A + (A == 0)), 0, b - a)", S=moment, A=area, a=piece.start, b=piece.end
    )
    remainder = c.calculate("S - A * (x - a)", S=moment, A=area, x=centroid, a=piece.start)
    offsets = [
        c.calculate(f"(b - a)**2 * ({_weighted_sum(levers[:index][::-1])}) / {count * (count + 1)}", **inputs)
        for index in range(1, count)
    ]
    return Strip(piece, area, centroid, remainder, offsets)


def _inputs(piece: Piece) -> dict[str, Number]:
    return {"a": piece.start, "b": piece.end} | {f"k{i}": k for i, k in enumerate(piece.ordinates)}


@cache
def _weighted_sum(factors: tuple[int, ...]) -> str:
    return " + ".join(f"{factor} * k{index}" for index, factor in enumerate(factors))


def hang_strips(
    c: Construction, strips: Sequence[Strip], pole: Point, distance: Number, start: Point
) -> list[Arc]:
    """The funicular of the strips' areas, whose sides touch the exact curve at the cuts."""
    arcs, corner = [], c.origin
    side = c.parallel(c.join(pole, corner), start)
    for strip in strips:
        piece, count = strip.piece, len(strip.piece.ordinates)
        vertex = c.meet(side, c.vertical(strip.centroid))
        next_corner = c.lay_off(corner, strip.area, c.down)
        through = c.lay_off(vertex, c.scaled(strip.remainder, over=distance), c.down)
        next_side = c.parallel(c.join(pole, next_corner), through)
        end = c.meet(next_side, c.vertical(piece.end))
        tangent_end = c.meet(side, c.vertical(piece.end))
        controls = [start]
        for index, offset in enumerate([c.zero, *strip.offsets], 1):
            on_tangent = c.divide(start, tangent_end, c.constant(index / (count + 1)))
            controls.append(c.lay_off(on_tangent, c.scaled(offset, over=distance), c.up))
        arcs.append(
            Arc(start, [start, vertex, end], [side, next_side], [corner, next_corner], [*controls, end])
        )
        start, side, corner = end, next_side, next_corner
    return arcs


def level_for_level_chord(c: Construction, strips: Sequence[Strip]) -> float:
    start, end = c.value(strips[0].piece.start), c.value(strips[-1].piece.end)
    return -sum(c.value(strip.area) * (end - c.value(strip.centroid)) for strip in strips) / (end - start)
