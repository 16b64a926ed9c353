"""The checks that a draughtsman makes. Each `text` says what should be so, as a whole sentence.

A miss may be `tolerance` times the size of its quantity, rounded up.
"""

from collections.abc import Iterable

from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import Quantity, round_up
from graphic_statics.drafting.steps import Line, Number, Point

EXACT = 1e-4  # about the last digit that a plate prints


def vanish(
    c: Construction, text: str, misses: Iterable[Number], quantity: Quantity, tolerance: float = EXACT
) -> Check:
    """Each of some numbers is nil, such as the sums of an equilibrium."""
    if not quantity.size:
        raise ValueError("a check's quantity needs a size")
    return Check(text, c.largest_size(list(misses)), round_up(tolerance * quantity.size, (1, 2, 5)), quantity)


def agree(
    c: Construction,
    text: str,
    pairs: Iterable[tuple[Number, Number]],
    quantity: Quantity,
    tolerance: float = EXACT,
) -> Check:
    """Each pair is one value, found in two ways that do not rest on each other."""
    misses = [c.calculate("a - b", a=first, b=second) for first, second in pairs]
    return vanish(c, text, misses, quantity, tolerance)


def coincide(
    c: Construction,
    text: str,
    pairs: Iterable[tuple[Point, Point]],
    quantity: Quantity,
    tolerance: float = EXACT,
) -> Check:
    """Each pair is one point, as where a polygon closes. The figure has one scale in both directions."""
    return vanish(c, text, [c.distance(*pair) for pair in pairs], quantity, tolerance)


def lie_on(
    c: Construction,
    text: str,
    pairs: Iterable[tuple[Point, Line]],
    quantity: Quantity,
    tolerance: float = EXACT,
    vertically: bool = False,
) -> Check:
    """Each point is on its line. Where a figure has two scales, measure the miss `vertically`."""
    misses = []
    for point, line in pairs:
        if vertically:
            misses.append(c.rise(c.meet(line, c.parallel(c.y_axis, point)), point))
        else:
            misses.append(c.distance(c.meet(line, c.perpendicular(line, point)), point))
    return vanish(c, text, misses, quantity, tolerance)
