"""Burgdorfer's laws for the axis and the section (1924, chapter III).

They are functions of the place, which is 0 at the crown and 1 at a springing. The load ratio is
his m: the dead load at the springing over that at the crown.
"""

import math
from functools import cache

_NEARLY_ONE = 1e-7  # a load ratio this close to 1 is taken as the parabola's


def _wave_number(load_ratio: float) -> float:
    return math.acosh(load_ratio)


def cosh_drop(place: float, load_ratio: float) -> float:
    """How far the thrust line of the dead load is below the crown, over the rise (eq. 4)."""
    if load_ratio - 1 < _NEARLY_ONE:
        return place**2
    return 2 * math.sinh(_wave_number(load_ratio) * place / 2) ** 2 / (load_ratio - 1)


def cosh_slope(place: float, load_ratio: float) -> float:
    """Its slope, times span over rise (eq. 8)."""
    if load_ratio - 1 < _NEARLY_ONE:
        return 4 * place
    k = _wave_number(load_ratio)
    return 2 * k * math.sinh(k * place) / (load_ratio - 1)


def quartic_terms(load_ratio: float) -> tuple[float, float]:
    """The factors of the powers 2 and 4 that meet the cosh line at the quarter point (eq. 11)."""
    fullness = 4 * cosh_drop(0.5, load_ratio)
    return (4 * fullness - 1) / 3, -4 * (fullness - 1) / 3


def quartic_drop(place: float, load_ratio: float) -> float:
    square, fourth = quartic_terms(load_ratio)
    return square * place**2 + fourth * place**4


def skew_lift(place: float, load_ratio: float) -> float:
    """How far a sloping deck lifts the heavier half, over f·Δg/2g (eq. 14)."""
    if load_ratio - 1 < _NEARLY_ONE:
        return place * (1 - place**2) / 3
    k = _wave_number(load_ratio)
    return (place - math.sinh(k * place) / math.sinh(k)) / (load_ratio - 1)


def improvement(place: float) -> float:
    """The improved axis's offset, over that at the quarter point (eq. 42)."""
    return 16 / 3 * place**2 * (1 - place**2)


def thrust_factor(load_ratio: float) -> float:
    """The dead load's thrust, over g·l²/f with the load at the crown (eq. 6)."""
    return 0.125 if load_ratio - 1 < _NEARLY_ONE else (load_ratio - 1) / (4 * _wave_number(load_ratio) ** 2)


def reaction_factor(load_ratio: float) -> float:
    """Its vertical reaction, over g·l (eq. 7)."""
    k = _wave_number(load_ratio)
    return 0.5 if load_ratio - 1 < _NEARLY_ONE else math.sinh(k) / (2 * k)


def flexibility(place: float, ratio: float, power: float) -> float:
    """I at the crown over I·cos φ here (eq. 17). `ratio` is his n, and `power` his r."""
    return 1 - (1 - ratio) * math.pow(abs(place), power)


def depth_factor(place: float, ratio: float, power: float) -> float:
    """His c: a level rectangle's depth over that at the crown (eq. 20)."""
    return math.pow(flexibility(place, ratio, power), -1 / 3)


@cache
def volume_factor(load_ratio: float, ratio: float, power: float, rise_ratio: float) -> float:
    """The volume over width, span and the crown's depth (eq. 60), by the midpoint rule."""
    places = [(index + 0.5) / 200 for index in range(200)]
    secants = (math.hypot(1, cosh_slope(place, load_ratio) * rise_ratio) for place in places)
    return (
        sum(depth_factor(p, ratio, power) * math.pow(s, 4 / 3) for p, s in zip(places, secants, strict=True))
        / 200
    )
