"""The sizes of a cast hinge bearing (Brabandt 1910, §12), in tonnes and centimetres."""

import math

from msgspec import Struct

_PIN_STRESS, _CASTING_STRESS, _RIBS = 1.135, 1.0, 4  # the first is fitted to his table


class Bearing(Struct):
    pin_radius: float
    ribs: float  # their thicknesses together
    plate: float  # the thickness of its foot
    height: float  # from the hinge to the stone


def usual_height(force: float) -> float:
    return 18 + 0.065 * force


def size_bearing(force: float, side: float, width: float, height: float) -> Bearing | None:
    """`side` is that of its square foot. None if the casting is too low to carry the force."""
    ribs = force * side / (8 * 0.22 * height**2 * _CASTING_STRESS)
    if _RIBS * ribs > side:
        return None
    plate = height / 3 * (1 - math.sqrt((side - _RIBS * ribs) / (side - ribs)))
    return Bearing(0.8 * force / (_PIN_STRESS * width), ribs, plate, height + 1.5)
