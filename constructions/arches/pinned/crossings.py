"""Results that are read where a line crosses a level, in panels that were picked by looking at it."""

from collections.abc import Sequence

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number, Point


def abscissae_of(
    c: Construction, crossings: Sequence[Point], ordinates: Sequence[Number], level: Number, nil: float = 0.0
) -> list[Number]:
    """A replay follows them while each ordinate stays on its side of the level, and else leaves them out."""
    slack = c.constant(nil)
    sides = [c.calculate("1 * (y > h + e) - 1 * (y < h - e)", y=each, h=level, e=slack) for each in ordinates]
    while_sides_hold = c.working_out("", sides)(0.0)
    return [c.total((c.run(c.origin, point), while_sides_hold)) for point in crossings]
