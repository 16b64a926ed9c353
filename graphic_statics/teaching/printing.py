"""The ink of a worksheet: what is printed, its margins, and what is left to draw."""

import zlib

from msgspec.structs import replace

from graphic_statics.drafting.quantities import restored
from graphic_statics.locale import _
from graphic_statics.plates import style
from graphic_statics.plates.composing import Scene
from graphic_statics.plates.ink import Box, Dot, Item, Stroke, Text, line
from graphic_statics.plates.paper import Paper
from graphic_statics.teaching import corner_marks
from graphic_statics.teaching.corner_marks import Identity
from graphic_statics.teaching.setting import Setting
from graphic_statics.teaching.worksheet import PrintedPaper, Worksheet

_BAR = 100.0  # mm
_SOLID = style.Pen("corner-mark", "none", 0.0, fill="#000000")


def printed_sheet(setting: Setting, variant: int = 0) -> Worksheet:
    assignment, paper, layout = setting.assignment, setting.paper, setting.layout
    places = [assignment.right_place(task) for task in assignment.tasks]
    described = " ".join(f"{place.real + 0.013:.1f} {place.imag + 0.013:.1f}" for place in places)
    identity = Identity(variant, zlib.crc32(described.encode()) % 2**20)
    scene = next(layout.plates(1, 1)).scene
    assert scene
    printed, to_draw = _divided(setting, scene)
    around = [
        item for item in scene.surroundings if not (isinstance(item, Text) and item.y > paper.frame.bottom)
    ]
    return Worksheet(
        identity=identity,
        title=setting.problem.title or restored(str(layout.sheet.title)),
        language=setting.problem.plate.language,
        pencil=setting.problem.worksheet.pencil,
        paper=PrintedPaper(
            width=paper.width,
            height=paper.height,
            magnification=paper.magnification,
            frame=paper.frame,
            field=paper.field,
            panel=paper.panel,
            title_block_height=layout.title_block.height,
        ),
        assignment=assignment,
        without_panel=[*printed, *around, *_margins(paper, identity)],
        panel=layout.panel.paint(layout.held[0], "", scene.fill_in),
        to_draw=to_draw,
    )


def _divided(setting: Setting, scene: Scene) -> tuple[list[Item], list[Item]]:
    """The figures' ink that is printed, and in the order of construction that which is to be drawn."""
    printed: list[Item] = []
    drawn: list[tuple[tuple[bool, int], Item]] = []
    names = {task.name for task in setting.assignment.to_find}
    for traced in scene.field.items(apart=True):
        mark, item = traced.origin.mark if traced.origin else None, replace(traced, origin=None)
        if mark is None or id(mark) not in setting.division.to_draw:
            printed.append(item)
        elif not (isinstance(item, Stroke) and item.pen == style.MASK):
            is_lettering = isinstance(item, Text) or item.pen.name == "leader"
            if isinstance(item, Dot) and item.name not in names:
                item.name = ""
            drawn.append(((is_lettering, 2 * max(mark.points) + isinstance(item, Dot)), item))
    return printed, [item for order, item in sorted(drawn, key=lambda each: each[0])]


def _margins(paper: Paper, identity: Identity) -> list[Item]:
    scale = 1 / paper.magnification

    def words(text: str, x: float, y: float) -> Text:
        return Text(paper.type.set(str(text), 3.2 * scale), x * scale, y * scale, style.BLACK)

    boxes = corner_marks.black_boxes(paper.width, paper.height, identity)
    base, ticks = paper.height - 11.0, [24.0 + _BAR * n / 10 for n in range(11)]
    return [
        Stroke(
            _SOLID,
            [Box(*(scale * each for each in (b.left, b.top, b.right, b.bottom))).corners for b in boxes],
            closed=True,
        ),
        words(str(identity), corner_marks.cells()[-1].right + 5, 12.2),
        line(style.RULE, (24 * scale, base * scale), ((24 + _BAR) * scale, base * scale)),
        Stroke(style.RULE, [[(x * scale, base * scale), (x * scale, (base - 2) * scale)] for x in ticks]),
        words(_("100 mm if printed at 100 %"), 27 + _BAR, base),
        words(_("Name:"), paper.width - 115, base),
        line(
            style.FINE_RULE,
            *((x * scale, (base + 0.5) * scale) for x in (paper.width - 105, paper.width - 24)),
        ),
    ]
