"""First sizing of a concrete arch, for one metre of its width (Burgdorfer 1924, chapter IV).

His coefficients are in tonnes and metres, so everything here is too. The equation numbers are his.
"""

import math
from collections.abc import Callable

from msgspec import Struct

from constructions.arches.shared import laws

CROWN_OVER_SIXTH = 0.9  # the depths' ratio (eq. 52)
USUAL_LOAD_RATIO = 3.5  # that of his volume table; what he took for the charts was lost with them


class Data(Struct, frozen=True, kw_only=True):
    deck: float  # its weight at the crown
    unit_weight: float
    live: float
    temperature: float
    stress: float
    stress_per_span: float
    springing_load: float | None
    fill: float | None

    def crown_load(self, crown_depth: float) -> float:
        return self.deck + self.unit_weight * crown_depth

    def load_ratio(self, rise: float, crown_depth: float) -> float:
        crown = self.crown_load(crown_depth)
        if self.springing_load is not None:
            return max(1.0, self.springing_load / crown)
        if self.fill is None:
            return USUAL_LOAD_RATIO
        # The springing is taken as twice as deep as the crown, measured upright.
        return 1 + (self.fill * rise + self.unit_weight * crown_depth) / crown

    def allowed(self, span: float) -> float:
        return self.stress + self.stress_per_span * span


class Law(Struct, frozen=True):
    """The factors of one section's edge stress (eq. 53 and 55, and Straßner's for the hingeless crown)."""

    place: float
    live_thrust: float
    live_moment: float
    temperature: float
    shortening: float
    depth_factor: float  # how much of the third term its own depth has
    crown_share: float = 1.0  # the crown's depth over its own


SIXTH = Law(1 / 3, 0.085, 0.0555, 16, 0.66, 0.76, CROWN_OVER_SIXTH)
SPRINGING = Law(1, 0.030, 0.138, 144, 6, 0)
HINGELESS_CROWN = Law(0, 0.060, 0.0252, 70, 2.5, 1)


class Terms(Struct):
    """The edge stress is direct·l²/(d·cos φ) + bending·l²/d² + restraint·ds³/d²."""

    load_ratio: float
    thrust: float
    crown_stress: float
    cosine: float
    direct: float
    bending: float
    restraint: float


def terms(data: Data, law: Law, span: float, rise: float, crown_depth: float) -> Terms:
    ratio = data.load_ratio(rise, crown_depth)
    dead = laws.thrust_factor(ratio) * data.crown_load(crown_depth)
    thrust = dead * span**2 / rise
    cosine = 1 / math.hypot(1, laws.cosh_slope(law.place, ratio) * rise / span)
    restraint = (law.temperature * data.temperature + law.shortening * thrust / crown_depth) / rise
    return Terms(
        ratio,
        thrust,
        thrust / crown_depth,
        cosine,
        (dead + law.live_thrust * data.live) / rise,
        law.live_moment * data.live,
        restraint,
    )


def _depth(direct: float, bending: float, stress: float) -> float:
    return (direct + math.sqrt(direct**2 + 4 * stress * bending)) / (2 * stress)


def usable_stress(data: Data, law: Law, span: float, rise: float, crown_depth: float) -> float:
    restraint = terms(data, law, span, rise, crown_depth).restraint
    return data.allowed(span) - law.depth_factor * restraint * crown_depth / law.crown_share


def needed_depth(data: Data, law: Law, span: float, rise: float, crown_depth: float) -> float | None:
    """Eq. 51, from a trial depth at the crown. None if restraint alone uses up the stress."""
    stress = usable_stress(data, law, span, rise, crown_depth)
    if stress <= 0:
        return None
    found = terms(data, law, span, rise, crown_depth)
    return _depth(found.direct * span**2 / found.cosine, found.bending * span**2, stress)


def springing_depth(data: Data, span: float, rise: float, crown_depth: float) -> float:
    found = terms(data, SPRINGING, span, rise, crown_depth)
    bending = found.bending * span**2 + found.restraint * crown_depth**3
    return _depth(found.direct * span**2 / found.cosine, bending, data.allowed(span))


def edge_stresses(data: Data, law: Law, span: float, rise: float, crown_depth: float) -> tuple[float, float]:
    """The greatest and the least pressure."""
    found = terms(data, law, span, rise, crown_depth)
    depth = crown_depth / law.crown_share
    direct = found.direct * span**2 / (depth * found.cosine)
    rest = found.bending * (span / depth) ** 2 + law.depth_factor * found.restraint * depth
    return direct + rest, direct - rest


def first_root(excess: Callable[[float], float], start: float, end: float) -> float | None:
    """The least value between the two at which `excess` has another sign than at the start."""
    is_negative = excess(start) < 0
    low = start
    while low < end:
        high = min(1.15 * low, end)
        if (excess(high) < 0) != is_negative:
            for _ in range(44):
                middle = (low + high) / 2
                low, high = (middle, high) if (excess(middle) < 0) == is_negative else (low, middle)
            return high
        low = high
    return None


def settled_crown_depth(data: Data, span: float, rise: float) -> float | None:
    """The least depth that eq. 51 gives back as it was tried, but no less than a 500th of the span."""

    def excess(depth: float) -> float:
        return edge_stresses(data, SIXTH, span, rise, depth)[0] - data.allowed(span)

    return first_root(excess, span / 500, span / 5) if excess(span / 500) > 0 else span / 500


def longest_span(data: Data, law: Law, rise: float, crown_depth: float) -> float | None:
    """Eq. 58: where the allowable stress is reached."""

    def excess(span: float) -> float:
        return edge_stresses(data, law, span, rise, crown_depth)[0] - data.allowed(span)

    return first_root(excess, rise, 40 * rise) if excess(rise) < 0 else None


def shortest_span(data: Data, rise: float, crown_depth: float) -> float | None:
    """Eq. 59: where the tension ends. It is not sought below twice the rise."""

    def pressure(span: float) -> float:
        return edge_stresses(data, SIXTH, span, rise, crown_depth)[1]

    return first_root(pressure, 2 * rise, 40 * rise) if pressure(2 * rise) < 0 else 2 * rise


def hinge_weight(thrust: float, crown_depth: float) -> float:
    """In kg, of a steel rocker hinge with its cross bars (eq. 61)."""
    return 0.28 * thrust + thrust**2 / 465 + 50 + 0.28 * thrust * crown_depth


def bar_hinge_weight(thrust: float, crown_depth: float) -> float:
    return thrust**2 / 100 + 0.56 * thrust * crown_depth


def lead_hinge_weight(crown_depth: float) -> float:
    return 60 * crown_depth**2


def break_even_price(thrust: float) -> float:
    """The price of cast steel over that of bars, above which a hinge of bars is the cheaper (eq. 63)."""
    return 1 / (28 / thrust + 100 / 465)


def full_thrust(data: Data, span: float, rise: float, crown_depth: float) -> float:
    return terms(data, SIXTH, span, rise, crown_depth).thrust + data.live * span**2 / (8 * rise)


def hinge_as_depth(weight: float, price_ratio: float, volume_factor: float, span: float) -> float:
    """The depth of concrete that costs as much as the hinge (eq. 65)."""
    return weight * price_ratio / (volume_factor * span)
