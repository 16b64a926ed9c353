"""A plate for each stage, on which the earlier ones recede."""

from collections.abc import Iterator

from msgspec.structs import replace

from graphic_statics.drafting.marks import Shape
from graphic_statics.locale import _
from graphic_statics.plates.composing import Scene
from graphic_statics.plates.ink import Drawing, Item
from graphic_statics.plates.panel import Panel
from graphic_statics.plates.restyling import recoloured


def _paler(colour: str) -> str:
    return "#" + "".join(f"{round(140 + 0.45 * channel):02x}" for channel in bytes.fromhex(colour[1:]))


def stage_of(item: Item, scene: Scene) -> int:
    """Counted from 1, or 0 for what is given. Reactions shown on the structure come last."""
    mark, stages = item.origin.mark if item.origin else None, scene.layout.stages
    if mark is None:
        return 0
    return (
        len(stages)
        if mark.shape is Shape.REACTION
        else stages.index(mark.stage) + 1
        if mark.stage in stages
        else 0
    )


def slides(scene: Scene, title: str) -> Iterator[Drawing]:
    layout, items = scene.layout, [(stage_of(item, scene), item) for item in scene.field.items(apart=True)]
    sheet = replace(layout.sheet, checks=[], notes=[], remarks=[])
    for now in range(1, len(layout.stages) + 1):
        shown = [
            item if stage in (0, now) else recoloured([item], _paler)[0]
            for stage, item in items
            if stage <= now
        ]
        stages = [layout.contents.stages[number] for number in layout.stages[:now]]
        panel = Panel(
            layout.paper,
            sheet,
            stages,
            layout.paper.panel.height - layout.title_block.height,
            scene.fill_in,
            "",
            layout.fit.values,
        )
        yield layout.drawing(
            _("{title}, step {number}").format(title=title, number=now),
            [*shown, *scene.surroundings, *panel.paint([], "", scene.fill_in)],
        )
