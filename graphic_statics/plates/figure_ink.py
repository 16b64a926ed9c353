"""Turning the marks of one figure into ink, and into labels that are still to be placed."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from graphic_statics.drafting.marks import BAR_FORCES, Mark, Role, Shape
from graphic_statics.drafting.quantities import spell
from graphic_statics.locale import _
from graphic_statics.plates import extents, style, symbols
from graphic_statics.plates.hatching import Hatching
from graphic_statics.plates.ink import (
    XY,
    Box,
    Dot,
    Item,
    Origin,
    Stroke,
    clipped,
    curve,
    line,
    moved,
    reach_within,
    towards,
)
from graphic_statics.plates.lettering import (
    CENTRED,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Label,
    Spot,
    Urgency,
    along,
    around,
)
from graphic_statics.plates.typesetting import Typesetter
from graphic_statics.plates.views import View

BEARINGS = (Shape.PIN, Shape.ROLLER)
_MIDDLE_FIRST = (0.5, 0.38, 0.62, 0.27, 0.73, 0.16, 0.84)
_OUTER_FIRST = (0.62, 0.5, 0.74, 0.84, 0.4, 0.3)
_ALONG_CURVE = (0.8, 0.68, 0.9, 0.56, 0.44, 0.32, 0.2, 0.1)
_OVERSHOOT = 8.0
_COMPASS_WORDS = {"above": UP, "below": DOWN, "left": LEFT, "right": RIGHT}


class FigureInk:
    def __init__(
        self,
        view: View,
        values: Sequence[Any],
        window: Box,
        typesetter: Typesetter,
        fill_in: Callable[[str], str],
        chosen_places: Mapping[str, str],
    ) -> None:
        """Lines are cut off at `window`."""
        self.view, self.values, self.window = view, values, window
        self.typesetter, self._fill_in, self._chosen_places = typesetter, fill_in, chosen_places
        self.origin = Origin(0)  # of what is being drawn
        self.items: list[Item] = []
        self.background: list[Stroke] = []
        self.labels: list[Label] = []
        self.named: dict[str, XY] = {}
        self.hatching = Hatching(view.figure.positive_down, window)
        self.bearings = [self.points(mark)[0] for mark in view.marks if mark.shape in BEARINGS]
        self._dimensioned: set[tuple[Shape, int, int]] = set()

    def begin(self, mark: Mark) -> None:
        self.origin = Origin(self.origin.view, mark)

    def points(self, mark: Mark) -> list[XY]:
        return [self.view.place(self.values[point]) for point in mark.points]

    def add(self, *items: Item) -> None:
        for item in items:
            if isinstance(item, Stroke):
                if inside := clipped(item, self.window):
                    inside.origin = self.origin
                    self.items.append(inside)
            elif not isinstance(item, Dot) or self.window.holds(item.centre):
                item.origin = self.origin
                self.items.append(item)

    def label(
        self,
        mark: Mark,
        spots: list[Spot],
        leader_from: XY | None = None,
        urgency: Urgency = Urgency.NAME,
        size: float = style.TEXT,
        text: str = "",
    ) -> None:
        spots = [spot for spot in spots if self.window.holds(spot.anchor)]
        if (text or mark.label) and spots:
            lettering = self.typesetter.set(text or self._fill_in(mark.label), size)
            colour = style.BLACK if mark.role in BAR_FORCES else style.PENS[mark.role].colour
            urgency = Urgency.OPTIONAL if mark.optional and urgency is not Urgency.CHOSEN else urgency
            label = Label(lettering, colour, spots, self.view.room, urgency, leader_from, origin=self.origin)
            label.names_a_point = mark.shape is Shape.POINT and leader_from == spots[0].anchor
            if mark.optional and mark.shape is Shape.VALUE:
                label.leader_from, label.elbow_room = None, 1.6
            self.labels.append(label)

    def draw_point(self, mark: Mark) -> None:
        (at,), pen = self.points(mark), style.PENS[mark.role]
        if not self.window.holds(at):
            if mark.points[0] in self.view.figure.remote and mark.label and not mark.optional:
                self._point_off_the_sheet(mark, at)
            return
        radius = 0.62 if mark.label else 0.36
        if self.view.figure.is_rigid_body:
            self.add(Dot(pen.solid(0.22, pen.colour), at, min(radius, 0.55), mark.name))
        else:
            fill = pen.colour if mark.role is Role.RESULT else style.WHITE
            self.add(Dot(pen.solid(0.22, fill), at, radius, mark.name))
        self.named[mark.name] = at
        place = self._chosen_places.get(mark.name, "")
        if place == "none":
            return
        spots = around(at, 1.25)
        if place:
            ways = [_COMPASS_WORDS[word] for word in place.split()]
            way = towards((0.0, 0.0), (sum(x for x, _ in ways), sum(y for _, y in ways)))
            spots = [*(Spot(at, way, gap, gap - 20) for gap in (1.25, 2.0, 3.0, 4.0)), *spots]
        self.label(mark, spots, at, Urgency.CHOSEN if place else Urgency.NAME)

    def _point_off_the_sheet(self, mark: Mark, at: XY) -> None:
        content = self.view.content
        centre = (content.left + content.right) / 2, (content.top + content.bottom) / 2
        way = towards(centre, at)
        tip = moved(centre, way, reach_within(self.window.grown(-2.0), centre, way)[1])
        self.add(*symbols.arrow(style.PENS[mark.role].solid(0.35), moved(tip, way, -9.0), tip))
        distance = math.dist(tip, at) / self.view.x_scale
        away = f"{spell(distance, distance)} {self.view.figure.x.unit}"
        text = _("to {point}, {distance}").format(point=mark.label, distance=away)
        self.label(mark, around(moved(tip, way, -9.0), 1.0, (-way[0], -way[1])), tip, text=text)

    def draw_line(self, mark: Mark) -> None:
        points, pen = self.points(mark), style.PENS[mark.role]
        if all(math.dist(points[0], point) < 0.01 for point in points[1:]):
            return
        self.add(line(pen, *points))
        if not mark.label:
            return
        is_ray, gap = mark.shape is Shape.RAY, 0.6 + pen.width / 2
        side = UP if mark.role in (Role.RESULT, Role.CALCULATED) or len(points) > 4 else DOWN
        if len(points) > 4:
            # A curve is lettered beside one of its pieces, the later ones first.
            pieces = [points[int(ratio * (len(points) - 1)) :][:2] for ratio in _ALONG_CURVE]
            spots = [
                Spot(spot.anchor, spot.direction, spot.gap, spot.cost + 0.15 * rank, True)
                for rank, (start, end) in enumerate(pieces)
                for spot in along(start, end, (0.5,), gap, side)
            ]
            self.label(mark, [*spots, Spot(points[-1], RIGHT, 1.0, 1.0)], spots[0].anchor, size=style.SMALL)
            return
        start, end = self._visible(points[0], points[-1])
        if math.dist(start, end) > 2.5:
            self.label(
                mark,
                along(start, end, _OUTER_FIRST if is_ray else _MIDDLE_FIRST, gap, side, is_ray),
                size=style.SMALL,
            )

    def _visible(self, start: XY, end: XY) -> tuple[XY, XY]:
        if not self.window.holds(start):
            start, end = end, start
        way = towards(start, end)
        near, far = reach_within(self.window, start, way)
        near, far = max(near, 0.0), min(far, math.dist(start, end))
        return (moved(start, way, near), moved(start, way, far)) if near < far else (start, start)

    def draw_curve(self, mark: Mark) -> None:
        self.add(curve(style.PENS[mark.role], self.points(mark)))

    def draw_area(self, mark: Mark) -> None:
        points = self.points(mark)
        self.hatching.origin = self.origin
        self.hatching.add(points[:2], points[2:])

    def draw_vertical(self, mark: Mark) -> None:
        (x, _), view = self.points(mark)[0], self.view
        if self.window.left <= x <= self.window.right:
            self.add(
                line(
                    style.PENS[mark.role],
                    (x, view.room.top + extents.CAPTION_ROOM + 0.5),
                    (x, view.room.bottom - 0.5),
                )
            )

    def draw_endless(self, mark: Mark) -> None:
        start, other = self.points(mark)
        way = towards(start, other)
        content, window = self.view.content.grown(_OVERSHOOT), self.window.grown(-0.5)
        reaches = [reach_within(box, start, way) for box in (content, window)]
        near, far = max(each[0] for each in reaches), min(each[1] for each in reaches)
        if near < far:
            ends = moved(start, way, near), moved(start, way, far)
            self.add(line(style.PENS[mark.role], *ends))
            self.label(mark, along(*ends, (0.96, 0.9, 0.04, 0.1, 0.8, 0.2), 0.8), size=style.TEXT)

    def draw_stub(self, mark: Mark) -> None:
        start, other = self.points(mark)
        if self.window.holds(start) and math.dist(start, other) > 0.01:
            self.add(line(style.PENS[mark.role], start, moved(start, towards(other, start), 7.0)))

    def draw_value(self, mark: Mark) -> None:
        at, base = self.points(mark)
        self.label(mark, around(at, 1.1, towards(base, at)), at, Urgency.VALUE)

    def draw_remark(self, mark: Mark) -> None:
        at, base = self.points(mark)
        if at == base:
            self.label(mark, [Spot(at, CENTRED, 0.0, -1.0), *around(at, 0.0)], at)
        else:
            self.label(mark, [*around(at, 2.5, towards(base, at)), *around(at, 5.0, towards(base, at))], at)

    def draw_measure(self, mark: Mark) -> None:
        start, end = self.points(mark)
        if math.dist(start, end) > 0.05 and self.window.holds(start) and self.window.holds(end):
            pen, head = style.PENS[mark.role], min(1.9, math.dist(start, end) / 3)
            heads = (
                symbols.arrow_head(pen, tip, towards(tail, tip), head)
                for tail, tip in ((start, end), (end, start))
            )
            self.add(line(pen, start, end), *heads)
            self.label(
                mark,
                along(start, end, _MIDDLE_FIRST, 0.8),
                moved(start, towards(start, end), math.dist(start, end) / 2),
            )

    def draw_dimension(self, mark: Mark) -> None:
        view, points = self.view, self.points(mark)
        left, right = sorted(x for x, _ in points)
        key = mark.shape, round(left * 20), round(right * 20)
        if key in self._dimensioned:
            return
        self._dimensioned.add(key)
        y = (
            view.content.bottom
            + view.clearance.symbols_below
            + extents.CHAIN * (1 + view.clearance.chains.index(mark.shape))
        )
        ends = [x for x in (left, right) if self.window.left <= x <= self.window.right]
        self.add(line(style.DIMENSION, (left, y), (right, y)))
        if ends:
            self.add(Stroke(style.DIMENSION, [[(x, y - 2.0), (x, y + 1.2)] for x in ends]))
            self.add(
                Stroke(style.DIMENSION.solid(0.35), [[(x - 0.7, y + 0.7), (x + 0.7, y - 0.7)] for x in ends])
            )
        left, right = max(left, self.window.left), min(right, self.window.right)
        spots = [
            Spot((left + ratio * (right - left), y), UP, 0.7, rank)
            for rank, ratio in enumerate((0.5, 0.35, 0.65))
        ]
        if not mark.optional:
            spots += [
                Spot((right, y), RIGHT, 1.5, 4.0),
                Spot((left, y), LEFT, 1.5, 4.5),
                Spot(spots[0].anchor, UP, 1.5, 3.0),
            ]
        if (
            not mark.optional
            or right - left > self.typesetter.set(self._fill_in(mark.label), style.SMALL).width
        ):
            self.label(mark, spots, size=style.SMALL)


DRAWN_BY: dict[Shape, Callable[[FigureInk, Mark], None]] = {
    Shape.POINT: FigureInk.draw_point,
    Shape.LINE: FigureInk.draw_line,
    Shape.RAY: FigureInk.draw_line,
    Shape.CURVE: FigureInk.draw_curve,
    Shape.AREA: FigureInk.draw_area,
    Shape.VERTICAL: FigureInk.draw_vertical,
    Shape.ENDLESS: FigureInk.draw_endless,
    Shape.STUB: FigureInk.draw_stub,
    Shape.VALUE: FigureInk.draw_value,
    Shape.REMARK: FigureInk.draw_remark,
    Shape.MEASURE: FigureInk.draw_measure,
    Shape.DIMENSION: FigureInk.draw_dimension,
    Shape.SPAN: FigureInk.draw_dimension,
}
