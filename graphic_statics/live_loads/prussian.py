"""The Prussian train, and Müller-Breslau's groups of its axles (Brabandt 1910, §21)."""

import math
from collections.abc import Sequence

from graphic_statics.live_loads.axles import AxleGroup

# In tonnes and metres: the engine L, the tender T, and G, an axle of a goods wagon.
_VEHICLES = {"L": (5, 17.0), "T": (3, 13.0), "G": (1, 13.0)}
_GAPS = {"LT": 4.5, "TL": 4.5, "LL": 6.0, "LG": 4.5, "TG": 3.0, "GG": 3.0}
_WHEEL_BASE = 1.5
_SHORT_GROUPS = (20.0, 20.0, 19.0, 18.0)  # the axle load of one to four axles alone
_COUNTS = {"LTLTG": range(5, 9), "LLTG": range(10, 14), "TLLTG": range(15, 25), "TLTLG": range(25, 100)}
LONGEST = 200.0


def train(name: str, count: int, tonne: float = 1.0, metre: float = 1.0) -> AxleGroup:
    """Its first `count` axles. Wagons follow as needed."""
    vehicles, loads, distances = name + "G" * count, list[float](), list[float]()
    for index, vehicle in enumerate(vehicles):
        axles, load = _VEHICLES[vehicle]
        start = distances[-1] + _GAPS[vehicles[index - 1 : index + 1]] if index else 0.0
        loads += [load * tonne] * axles
        distances += [start + _WHEEL_BASE * axle for axle in range(axles)]
    return AxleGroup(name, loads, [metre * each for each in distances]).first(count)


def groups(span: float, tonne: float = 1.0, metre: float = 1.0) -> list[AxleGroup]:
    """Those that have room on a span."""
    found = [
        AxleGroup("", [load * tonne] * count, [_WHEEL_BASE * metre * axle for axle in range(count)])
        for count, load in enumerate(_SHORT_GROUPS, 1)
    ]
    found += [
        train(name, count, tonne, metre)
        for name, counts in _COUNTS.items()
        for count in counts
        if count < 5 + span / metre
    ]
    return [group for group in found if group.distances[-1] <= span * (1 + 1e-9)]


def ideal_load(candidates: Sequence[AxleGroup], length: float) -> tuple[float, AxleGroup]:
    """The single load at the top of a parabolic segment that does as much as the worst group on it."""
    best = max(candidates, key=lambda group: group.weight - 4 * group.inertia / length**2)
    return best.weight - 4 * best.inertia / length**2, best


def holds_up_to(group: AxleGroup, following: AxleGroup) -> float:
    """The length of segment at which the next group takes over."""
    return 2 * math.sqrt((following.inertia - group.inertia) / (following.weight - group.weight))
