"""A worksheet and its solution."""

import zlib
from functools import cached_property

from msgspec.structs import replace

from graphic_statics.drafting.quantities import restored
from graphic_statics.plates import style
from graphic_statics.plates.ink import Box, Dot, Drawing, Item, Stroke, Text, line
from graphic_statics.plates.svg import to_svg
from graphic_statics.teaching import corner_marks
from graphic_statics.teaching.corner_marks import Identity
from graphic_statics.teaching.assignment import Assignment

_BAR = 100.0  # mm
_SOLID = style.Pen("corner-mark", "none", 0.0, fill="#000000")


class Worksheet:
    def __init__(self, assignment: Assignment, variant: int = 0) -> None:
        self.assignment, self.paper, layout = assignment, assignment.paper, assignment.layout
        places = [assignment.right_place(task) for task in assignment.tasks]
        described = " ".join(f"{place.real + 0.013:.1f} {place.imag + 0.013:.1f}" for place in places)
        self.identity = Identity(variant, zlib.crc32(described.encode()) % 2**20)
        self.title = assignment.problem.title or restored(layout.sheet.title)

    @cached_property
    def _parts(self) -> tuple[list[Item], list[Item], list[Item]]:
        """What is printed in the field and around it, the side panel's text, and what is to be drawn."""
        assignment, layout = self.assignment, self.assignment.layout
        scene = next(layout.plates(1, 1)).scene
        assert scene
        printed, drawn, names = (
            list[Item](),
            list[tuple[tuple[int, int], Item]](),
            {task.name for task in assignment.to_find},
        )
        for item in scene.field.items(apart=True):
            mark = item.origin.mark if item.origin else None
            if mark is None or id(mark) not in assignment.division.to_draw:
                printed.append(item)
            elif not (isinstance(item, Stroke) and item.pen == style.MASK):
                is_lettering = isinstance(item, Text) or item.pen.name == "leader"
                item = replace(item, name="") if isinstance(item, Dot) and item.name not in names else item
                drawn.append(((is_lettering, 2 * max(mark.points) + isinstance(item, Dot)), item))
        around = [
            item
            for item in scene.surroundings
            if not (isinstance(item, Text) and item.y > self.paper.frame.bottom)
        ]
        panel = layout.panel.paint(layout.held[0], "", scene.fill_in)
        return (
            [*printed, *around, *self._margins()],
            panel,
            [item for _, item in sorted(drawn, key=lambda each: each[0])],
        )

    @property
    def printed(self) -> list[Item]:
        return [*self._parts[0], *self._parts[1]]

    @property
    def without_panel(self) -> list[Item]:
        return self._parts[0]

    @property
    def to_draw(self) -> list[Item]:
        return self._parts[2]

    def _margins(self) -> list[Item]:
        paper, scale = self.paper, 1 / self.paper.magnification

        def words(text: str, x: float, y: float) -> Text:
            return Text(paper.type.set(text, 3.2 * scale), x * scale, y * scale, style.BLACK)

        boxes = corner_marks.black_boxes(paper.width, paper.height, self.identity)
        base, ticks = paper.height - 11.0, [24.0 + _BAR * n / 10 for n in range(11)]
        return [
            Stroke(
                _SOLID,
                [Box(*(scale * each for each in (b.left, b.top, b.right, b.bottom))).corners for b in boxes],
                closed=True,
            ),
            words(str(self.identity), corner_marks.cells()[-1].right + 5, 12.2),
            line(style.RULE, (24 * scale, base * scale), ((24 + _BAR) * scale, base * scale)),
            Stroke(style.RULE, [[(x * scale, base * scale), (x * scale, (base - 2) * scale)] for x in ticks]),
            words("100 mm if printed at 100 %", 27 + _BAR, base),
            words("Name:", paper.width - 115, base),
            line(
                style.FINE_RULE,
                *((x * scale, (base + 0.5) * scale) for x in (paper.width - 105, paper.width - 24)),
            ),
        ]

    def drawing(self, is_solved: bool = False) -> Drawing:
        return self.assignment.layout.drawing(
            self.title, [*self.printed, *(self.to_draw if is_solved else ())]
        )

    def svg(self, is_solved: bool = False) -> str:
        return to_svg(self.drawing(), self.title, to_draw=self.to_draw if is_solved else None)
