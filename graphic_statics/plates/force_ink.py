"""Ink for the marks that are symbols: forces, loads and supports."""

import math
from collections.abc import Callable

from graphic_statics.drafting.marks import Mark, Role, Shape
from graphic_statics.plates import extents, style, symbols
from graphic_statics.plates.figure_ink import BEARINGS, FigureInk
from graphic_statics.plates.ink import XY, Stroke, line, moved, towards
from graphic_statics.plates.lettering import DOWN, LEFT, RIGHT, UP, Spot, Urgency, along, around

_LANE = 2.0
_RESULT_LANE = 11.0  # reactions stand this far from the load line, beyond the loads' labels


def draw_arrows(ink: FigureInk) -> None:
    """Vectors to scale. Those on one vertical or horizontal are set side by side where they would overlap."""
    lines: dict[tuple[int, int, bool], list[tuple[Mark, XY, XY]]] = {}
    for mark in (mark for mark in ink.view.marks if mark.shape is Shape.ARROW):
        tail, tip = ink.points(mark)
        shared = [axis for axis in (0, 1) if abs(tail[axis] - tip[axis]) < 1e-6]
        if math.dist(tail, tip) < 0.05:
            continue
        if shared:
            key = shared[0], round(tail[shared[0]] * 20), mark.role is Role.RESULT
            lines.setdefault(key, []).append((mark, tail, tip))
        else:
            _draw_arrow(ink, mark, tail, tip, LEFT, 0.0)
    for (axis, place, is_result), arrows in lines.items():
        first = _RESULT_LANE if is_result and (axis, place, False) in lines and not axis else 0.0
        lanes = extents.lanes(
            [(min(a[1 - axis], b[1 - axis]), max(a[1 - axis], b[1 - axis])) for _, a, b in arrows], 0.05
        )
        spacing = min(_LANE, 7.0 / max(1, *lanes))
        for (mark, tail, tip), lane in zip(arrows, lanes, strict=True):
            _draw_arrow(ink, mark, tail, tip, DOWN if axis else LEFT, first + spacing * lane)


def _draw_arrow(ink: FigureInk, mark: Mark, tail: XY, tip: XY, aside: XY, offset: float) -> None:
    ink.begin(mark)
    pen = style.PENS[mark.role]
    start, end = moved(tail, aside, offset), moved(tip, aside, offset)
    if offset:
        ink.add(Stroke(pen.solid(0.1), [[tail, moved(start, aside, 0.8)], [tip, moved(end, aside, 0.8)]]))
    ink.add(*symbols.arrow(pen.solid(min(max(pen.width, 0.35), 0.55)), start, end))
    middle, content = moved(start, towards(start, end), math.dist(start, end) / 2), ink.view.content
    outward = towards(((content.left + content.right) / 2, (content.top + content.bottom) / 2), middle)
    ink.label(mark, along(start, end, (0.5, 0.35, 0.65, 0.2, 0.8), 1.0, outward), middle)


def _draw_force(ink: FigureInk, mark: Mark) -> None:
    (at,), (fx, fy) = ink.points(mark), (ink.values[number] for number in mark.numbers)
    if not ink.window.holds(at):
        return
    way, pen = towards((0.0, 0.0), (fx, -fy)), style.PENS[mark.role]
    if id(mark) in ink.view.clearance.under_a_support:
        at = moved(at, way if way[1] > 0 else (-way[0], -way[1]), extents.SUPPORT - 0.5)
    if mark.shape is Shape.PULL:
        length = extents.SHORT_ARROW if mark.role is Role.CALCULATED else extents.ARROW
        near, far = at, moved(at, way, length)
        arrow = symbols.arrow(pen, near, far)
    else:
        # A load that lifts a beam is drawn above it too, clear of the supports and dimensions.
        is_lifting = ink.view.content.height == 0 and fy > 0
        back = way if is_lifting else (-way[0], -way[1])
        near, far = moved(at, back, 0.55), moved(at, back, ink.view.clearance.push)
        arrow = symbols.arrow(pen, near, far) if is_lifting else symbols.arrow(pen, far, near)
    if fx or fy:
        ink.add(*arrow)
    size = style.SMALL if mark.role is Role.CALCULATED else style.TEXT
    beside = [
        Spot(s.anchor, s.direction, s.gap, s.cost - 0.3, True)
        for s in along(near, far, (0.92, 0.7, 0.5), 1.0, RIGHT)
    ]
    ink.label(mark, [*beside, *around(far, 0.9, towards(near, far))], far, Urgency.VALUE, size)


def _draw_reaction(ink: FigureInk, mark: Mark) -> None:
    top = moved(ink.points(mark)[0], DOWN, extents.SUPPORT + 0.3)
    bottom = moved(top, DOWN, extents.REACTION)
    ends = (bottom, top) if ink.values[mark.numbers[0]] > 0 else (top, bottom)
    if ink.window.holds(top):
        ink.add(*symbols.arrow(style.PENS[mark.role].solid(0.45), *ends))
        ink.label(mark, along(top, bottom, (0.65, 0.9, 0.4), 1.1, RIGHT), bottom)


def _draw_couple(ink: FigureInk, mark: Mark) -> None:
    (at,) = ink.points(mark)
    if ink.window.holds(at):
        ink.add(*symbols.couple(style.PENS[mark.role], at, ink.values[mark.numbers[0]] > 0))
        top = moved(at, UP, symbols.COUPLE_RADIUS)
        ink.label(mark, around(at, symbols.COUPLE_RADIUS + 0.8, UP), top, Urgency.VALUE)


def draw_spreads(ink: FigureInk) -> None:
    """Distributed loads stand in tiers, as high as they are heavy, with arrows that show their sense."""
    view, pen = ink.view, style.PENS[Role.LOAD].solid(0.2)
    marks = [mark for mark in view.marks if mark.shape is Shape.SPREAD]
    heaviest = max((abs(ink.values[number]) for mark in marks for number in mark.numbers), default=0.0) or 1.0
    for mark, tier in zip(marks, view.clearance.tiers, strict=True):
        ink.begin(mark)
        (left, _), (right, _) = ink.points(mark)
        first, last = (ink.values[number] for number in mark.numbers)
        peak = max(abs(first), abs(last))
        if not peak or right - left < 1e-6:
            continue
        tallest = max(0.55 * view.clearance.tier_height, 1.0) * (0.55 + 0.45 * peak / heaviest)
        base = view.content.top - view.clearance.spread_gap - tier * view.clearance.tier_height

        def top(
            x: float, first: float = first, last: float = last, left: float = left, right: float = right
        ) -> float:
            return first + (last - first) * (x - left) / (right - left)

        start, end = max(left, ink.window.left + 0.6), min(right, ink.window.right - 0.6)
        if end <= start:
            continue
        crossing = [left + (right - left) * first / (first - last)] if first * last < 0 else []
        corners = [
            (x, base - tallest * abs(top(x)) / peak) for x in (start, *crossing, end) if start <= x <= end
        ]
        ink.add(line(pen.solid(0.3), *corners))
        if tier or view.content.height:
            ink.add(line(pen.solid(0.13), (start, base), (end, base)))
        count = max(1, round((end - start) / 5.5))
        for x in (start + (end - start) * step / count for step in range(count + 1)):
            height = tallest * abs(top(x)) / peak
            ends = ((x, base - height), (x, base))[:: 1 if top(x) > 0 else -1]
            if height > 1.0:
                ink.add(
                    line(pen.solid(0.15), *ends),
                    symbols.arrow_head(pen, ends[1], towards(*ends), min(1.5, 0.6 * height)),
                )
        spots = along(corners[0], corners[-1], (0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92), 0.5)
        spots = [spot for spot in spots if spot.direction[1] < 0]
        if crossing:
            spots = [Spot((spot.anchor[0], base - tallest), UP, 0.7, spot.cost) for spot in spots]
        ends_of_load = [Spot((end, base - 2), RIGHT, 1.0, 2.5), Spot((start, base - 2), LEFT, 1.0, 2.6)]
        ink.label(mark, [*spots, *ends_of_load], spots[0].anchor, Urgency.VALUE)


def _bearing_size(ink: FigureInk, at: XY) -> float:
    """Bearings that would run into one another are drawn smaller."""
    gaps = (max(abs(x - at[0]) / 7.0, abs(y - at[1]) / 6.6) for x, y in ink.bearings)
    return max(0.5, min([1.0, *(gap for gap in gaps if gap > 1e-6)]))


def _draw_support(ink: FigureInk, mark: Mark) -> None:
    (at, *member), content = ink.points(mark), ink.view.content
    if ink.window.holds(at):
        end = (at[0] > content.right - 0.01) - (at[0] < content.left + 0.01)
        outward = towards(member[0], at) if member else (float(end), 0.0) if end else None
        symbol = symbols.support(mark.shape, at, outward)
        if mark.shape in BEARINGS:
            down = outward if member and outward else DOWN
            symbol = symbols.turned(symbol, at, moved((0.0, 0.0), down, _bearing_size(ink, at)))
        ink.add(*symbol)
        foot = moved(at, DOWN, 3.0)
        spots = [
            Spot(foot, way, gap, cost + gap / 4)
            for way, cost in ((RIGHT, 0.0), (LEFT, 0.3))
            for gap in (3.9, 4.6)
        ]
        ink.label(mark, spots, foot)


DRAWN_BY: dict[Shape, Callable[[FigureInk, Mark], None]] = {
    Shape.PUSH: _draw_force,
    Shape.PULL: _draw_force,
    Shape.REACTION: _draw_reaction,
    Shape.COUPLE: _draw_couple,
    **dict.fromkeys(
        (Shape.PIN, Shape.ROLLER, Shape.CLAMP, Shape.SPRING, Shape.COIL, Shape.HINGE), _draw_support
    ),
}
