"""Drawing the figures of one plate, with their captions and lettering."""

from collections.abc import Mapping, Sequence
from string import ascii_lowercase
from typing import Any

from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.locale import _
from graphic_statics.plates import chart_ink, figure_ink, force_ink, style
from graphic_statics.plates.columns import FillIn
from graphic_statics.plates.extents import CAPTION_ROOM
from graphic_statics.plates.figure_ink import FigureInk
from graphic_statics.plates.ink import XY, Box, Item, Origin, Text, line, traced
from graphic_statics.plates.lettering import Letterer
from graphic_statics.plates.scales import Scales
from graphic_statics.plates.views import View

_DRAWN_BY = figure_ink.DRAWN_BY | force_ink.DRAWN_BY | chart_ink.DRAWN_BY


class Field:
    def __init__(
        self,
        views: Sequence[View],
        stacked: int,
        values: Sequence[Any],
        scales: Scales,
        fill_in: FillIn,
        chosen_places: Mapping[str, str],
        neighbours: tuple[int | None, int | None],
    ) -> None:
        """The first `stacked` views share abscissae. `neighbours` are the plates that they go on to."""
        self._values, self._scales, self._paper = values, scales, scales.paper
        rooms = [view.room for view in views]
        whole = Box(
            self._paper.field.left + 1,
            self._paper.field.top + 1,
            self._paper.field.right - 1,
            max(each.bottom for each in rooms),
        )
        self._letterer = letterer = Letterer(self._paper.frame.bottom, self._paper.magnification, whole)
        self._fill_in = fill_in
        self.views, self.named = views, dict[str, XY]()
        self.windows: list[Box] = []
        inks = []
        for number, view in enumerate(views):
            window = self._window(view, neighbours if number < stacked else (None, None))
            ink = FigureInk(view, values, window, self._paper.type, fill_in, chosen_places)
            ink.origin = Origin(number)
            force_ink.draw_arrows(ink)
            force_ink.draw_spreads(ink)
            for mark in view.marks:
                if mark.shape in _DRAWN_BY:
                    ink.begin(mark)
                    _DRAWN_BY[mark.shape](ink, mark)
            ink.hatching.paint(letterer)
            letterer.add_background(ink.background)
            self._draw_ties(ink, views[stacked - 1])
            letterer.add(ink.items)
            self.named |= ink.named
            inks.append(ink)
            self.windows.append(window)
        captioned = [number for number, view in enumerate(views) if view.captioned]
        for letter, number in zip(ascii_lowercase, captioned, strict=False):
            letterer.add(traced(self._caption(letter, views[number], number >= stacked), Origin(number)))
        self._point_to_neighbours(views[stacked - 1], neighbours)
        letterer.place([label for ink in inks for label in ink.labels])
        for ink in inks:
            ink.hatching.sign(letterer)
        self.left_out = letterer.left_out

    def items(self, apart: bool = False) -> list[Item]:
        return self._letterer.items(apart)

    def _window(self, view: View, neighbours: tuple[int | None, int | None]) -> Box:
        room = view.room
        left = view.content.left if neighbours[0] else room.left
        right = view.content.right if neighbours[1] else room.right
        return Box(left, room.top + (CAPTION_ROOM if view.captioned else 0.0), right, room.bottom)

    def _draw_ties(self, ink: FigureInk, lowest: View) -> None:
        for mark in ink.view.marks:
            if mark.shape is Shape.TIE and ink.window.holds(at := ink.points(mark)[0]):
                tie = line(style.PENS[Role.PROJECTION], at, (at[0], lowest.content.bottom + 2.0))
                ink.items += traced([tie], Origin(ink.origin.view, mark))

    def _caption(self, letter: str, view: View, in_column: bool) -> list[Text]:
        figure, typesetter, scales = view.figure, self._paper.type, self._scales
        statement = scales.statement(figure.y, view.y_scale)
        if figure.pole:
            statement = scales.statement(
                figure.pole.gives, view.y_scale / abs(self._values[figure.pole.step])
            )
        if in_column and figure.x != figure.y and figure.x.noun:
            statement = f"{scales.statement(figure.x, view.x_scale)}; {statement}"
        title = typesetter.set(f"{letter}) {self._fill_in(figure.title)}", style.CAPTION, "bold")
        scale = typesetter.set(statement, style.SMALL + 0.1)
        left, base = view.room.left + 3.0, view.room.top + 4.2
        if in_column:
            left = min(left, view.room.right - 2 - max(title.width, scale.width + 4))
        texts = [Text(title, left, base, style.BLACK)]
        if statement and in_column:
            texts.append(Text(scale, left + 4.2, base + 4.4, style.BLACK))
        elif statement:
            texts.append(
                Text(
                    scale, max(view.room.right - 3.0 - scale.width, left + title.width + 3), base, style.BLACK
                )
            )
        return texts

    def _point_to_neighbours(self, view: View, neighbours: tuple[int | None, int | None]) -> None:
        before, after = neighbours
        base, typesetter = view.room.bottom + 3.4, self._paper.type
        if before:
            self._letterer.add(
                [
                    Text(
                        typesetter.set(
                            _("continued from plate {number}").format(number=before), style.SMALL, "italic"
                        ),
                        view.room.left + 3,
                        base,
                        style.BLACK,
                    )
                ]
            )
        if after:
            text = typesetter.set(
                _("continued on plate {number}").format(number=after), style.SMALL, "italic"
            )
            self._letterer.add([Text(text, view.room.right - 3 - text.width, base, style.BLACK)])
