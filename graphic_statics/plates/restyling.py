"""Other looks for a laid-out plate: recoloured, or cropped to one figure."""

from collections.abc import Callable, Iterable

from msgspec.structs import replace

from graphic_statics.drafting.marks import Role
from graphic_statics.plates import style
from graphic_statics.plates.composing import Scene
from graphic_statics.plates.ink import XY, Dot, Drawing, Item, Stroke, Text, clipped

_MARGIN = 1.5


def recoloured(items: Iterable[Item], colour_for: Callable[[str], str]) -> list[Item]:
    def other(colour: str) -> str:
        return colour if colour in ("none", style.WHITE) else colour_for(colour)

    return [
        replace(item, colour=other(item.colour))
        if isinstance(item, Text)
        else replace(item, pen=replace(item.pen, colour=other(item.pen.colour), fill=other(item.pen.fill)))
        for item in items
    ]


def with_bar_colours(drawing: Drawing, tension: str, compression: str) -> Drawing:
    """The colours are named as in a problem."""
    named = {"black": style.BLACK, "blue": style.BLUE, "green": style.GREEN, "red": style.RED}
    by_pen = {Role.TENSION: tension, Role.COMPRESSION: compression, Role.SLENDER_COMPRESSION: compression}
    colours = {role.value: named[colour] for role, colour in by_pen.items()}
    items = [
        replace(item, pen=replace(item.pen, colour=colours[item.pen.name]))
        if isinstance(item, Stroke) and item.pen.name in colours
        else item
        for item in drawing.items
    ]
    return replace(drawing, items=items)


def _without_colour(colour: str) -> str:
    """Lines turn black. Tints and hatching turn grey, darker where they were negative or red."""
    greys = {
        style.TINTS[0].fill: "#f6f6f6",
        style.TINTS[1].fill: "#e4e4e4",
        style.REGIONS[Role.RESULT].fill: "#d6d6d6",
    }
    return greys.get(
        colour,
        "#8c8c8c"
        if colour in (style.GREY, style.GRID.colour, *(each.colour for each in style.HATCHES))
        else "#000000",
    )


def in_black_and_white(drawing: Drawing) -> Drawing:
    return replace(drawing, items=recoloured(drawing.items, _without_colour))


def _reach(item: Item) -> list[XY]:
    if isinstance(item, Stroke):
        return [point for path in item.flattened() for point in path]
    return (
        item.box.corners
        if isinstance(item, Text)
        else [(item.centre[0] + sign * item.radius, item.centre[1] + sign * item.radius) for sign in (-1, 1)]
    )


def _shifted(item: Item, x: float, y: float) -> Item:
    if isinstance(item, Stroke):
        return replace(item, paths=[[(a + x, b + y) for a, b in path] for path in item.paths])
    return (
        replace(item, centre=(item.centre[0] + x, item.centre[1] + y))
        if isinstance(item, Dot)
        else replace(item, x=item.x + x, y=item.y + y)
    )


def cropped(scene: Scene, views: range, title: str) -> Drawing:
    """One figure at its true size, with its scale under it, but no frame, caption or panel."""
    own = [item for item in scene.field.items(apart=True) if item.origin and item.origin.view in views]
    captions = [item for item in own if item.origin and item.origin.mark is None and isinstance(item, Text)]
    items: list[Item] = []
    for item in own:
        if item.origin and item.origin.mark:
            items += filter(
                None,
                [
                    clipped(item, scene.field.windows[item.origin.view].grown(1.0))
                    if isinstance(item, Stroke)
                    else item
                ],
            )
    xs, ys = zip(*(point for item in items for point in _reach(item)), strict=True)
    items += [replace(each, x=min(xs), y=max(ys) + 5.0) for each in captions[1:2]]
    xs, ys = zip(*(point for item in items for point in _reach(item)), strict=True)
    scale = scene.layout.paper.magnification
    width, height = (round(scale * (max(each) - min(each) + 2 * _MARGIN), 2) for each in (xs, ys))
    return Drawing(
        title, width, height, scale, [_shifted(item, _MARGIN - min(xs), _MARGIN - min(ys)) for item in items]
    )
