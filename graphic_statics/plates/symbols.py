"""Symbols for forces, supports and signs."""

import math

from graphic_statics.drafting.marks import Shape
from graphic_statics.plates import style
from graphic_statics.plates.ink import XY, Dot, Item, Stroke, line, moved, outline, towards
from graphic_statics.plates.style import Pen

COUPLE_RADIUS = 4.2


def arrow_head(pen: Pen, tip: XY, direction: XY, length: float) -> Stroke:
    base, across = moved(tip, direction, -length), (direction[1], -direction[0])
    corners = [tip, moved(base, across, 0.24 * length), moved(base, across, -0.24 * length)]
    return outline(pen.solid(0.0, pen.colour), corners)


def arrow(pen: Pen, tail: XY, tip: XY) -> list[Item]:
    length, direction = math.dist(tail, tip), towards(tail, tip)
    head = min(1.3 + 3 * pen.width, 0.7 * length)
    return [
        line(pen.solid(), tail, moved(tip, direction, -0.8 * head)),
        arrow_head(pen, tip, direction, head),
    ]


def couple(pen: Pen, centre: XY, counter_clockwise: bool) -> list[Item]:
    angles = [math.radians(angle) for angle in range(-40, 221, 10)][:: 1 if counter_clockwise else -1]
    arc = [moved(centre, (math.cos(angle), -math.sin(angle)), COUPLE_RADIUS) for angle in angles]
    head = arrow_head(pen, arc[-1], towards(arc[-4], arc[-1]), 2.4)
    return [line(pen.solid(0.4), *arc[:-2]), head, Dot(pen.solid(0.0, pen.colour), centre, 0.6)]


def _ground(start: XY, end: XY, outward: XY) -> list[Item]:
    way, count = towards(start, end), round(math.dist(start, end) / 0.9)
    feet = [moved(start, way, math.dist(start, end) * (step + 0.9) / count) for step in range(count)]
    shading = [[foot, moved(moved(foot, outward, 1.1), way, -0.9)] for foot in feet]
    return [line(style.RULE, start, end), Stroke(style.SYMBOL.solid(0.15), shading)]


def support(shape: Shape, at: XY, outward: XY | None) -> list[Item]:
    """`outward` points away from the structure, if this is an end of it."""
    x, y = at

    def ground(depth: float) -> list[Item]:
        return _ground((x - 3.2, y + depth), (x + 3.2, y + depth), (0.0, 1.0))

    if shape is Shape.HINGE:
        return [Dot(style.SYMBOL, at, 1.05)]
    apex = x, y + 0.4  # under the beam, where it cannot pass for a hinge
    if shape is Shape.PIN:
        return [outline(style.SYMBOL, [apex, (x - 2.2, y + 4.2), (x + 2.2, y + 4.2)]), *ground(4.2)]
    if shape is Shape.ROLLER:
        wheels = [Dot(style.SYMBOL.solid(0.2, style.WHITE), (x + dx, y + 3.72), 0.42) for dx in (-1.2, 1.2)]
        body = outline(style.SYMBOL, [apex, (x - 2.1, y + 3.1), (x + 2.1, y + 3.1)])
        return [body, *wheels, *ground(4.35)]
    if shape is Shape.SPRING:
        zigzag = [(x + (1.4 if step % 2 else -1.4), y + 1.2 + 0.55 * step) for step in range(5)]
        return [line(style.RULE, at, (x, y + 0.9), *zigzag, (x, y + 3.8), (x, y + 4.4)), *ground(4.4)]
    if shape is Shape.COIL:
        turns = [(0.5 + 0.075 * step, 0.42 * step) for step in range(36)]
        return [
            line(style.RULE, *((x + radius * math.cos(a), y - radius * math.sin(a)) for radius, a in turns))
        ]
    if outward:
        across = outward[1], -outward[0]
        return _ground(moved(at, across, 4.0), moved(at, across, -4.0), outward)
    return [
        outline(
            style.SYMBOL.solid(0.35, style.BLACK),
            [(x - 1.1, y), (x + 1.1, y), (x + 1.1, y + 4.2), (x - 1.1, y + 4.2)],
        ),
        *ground(4.2),
    ]


def turned(items: list[Item], centre: XY, down: XY) -> list[Item]:
    """A symbol turned so that what pointed down points another way, and scaled by the length of that."""
    pivot, turn = complex(*centre), complex(*down) / 1j

    def place(point: XY) -> XY:
        z = pivot + (complex(*point) - pivot) * turn
        return z.real, z.imag

    for item in items:
        if isinstance(item, Stroke):
            item.paths = [[place(point) for point in path] for path in item.paths]
        elif isinstance(item, Dot):
            item.centre, item.radius = place(item.centre), item.radius * abs(turn)
    return items


def sign(centre: XY, positive: bool) -> list[Item]:
    """A ringed plus or minus."""
    x, y = centre
    ring = [
        moved(centre, (math.cos(step * math.pi / 12), math.sin(step * math.pi / 12)), 1.7)
        for step in range(24)
    ]
    bars = [[(x - 1.0, y), (x + 1.0, y)], [(x, y - 1.0), (x, y + 1.0)]]
    return [
        outline(style.Pen("sign", style.BLACK, 0.18, fill=style.WHITE), ring),
        Stroke(style.Pen("sign", style.BLACK, 0.35), bars[: 1 + positive]),
    ]
