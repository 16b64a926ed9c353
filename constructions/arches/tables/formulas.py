"""Closed forms for the symmetric one-hinged arch with a smooth axis (Burgdorfer 1924, chapter III).

Span and rise are 1, only bending counts, and a place is positive on the left half. The equation
numbers are his.
"""

import math
from functools import cached_property

import numpy
from msgspec import Struct

from constructions.arches.shared import laws
from graphic_statics.live_loads.areas import loaded_area

_STEPS = 240  # in each half, for the areas of a line


class Worst(Struct):
    """Under a uniform load of 1 on the parts of a line that have one sign."""

    moment: float
    thrust: float


class SmoothArch:
    def __init__(self, load_ratio: float, ratio: float, power: float) -> None:
        """These are his m, n and r."""
        self.load_ratio = load_ratio
        self.ratio = ratio
        self.power = power
        self._square, self._fourth = laws.quartic_terms(load_ratio)

    def integral(self, order: int) -> float:
        """Of the flexibility times the place to the power order − 1, over one half."""
        return (self.power + order * self.ratio) / (order * (self.power + order))

    def _deflection(self, order: int, place: float) -> float:
        """Of a half, held at its springing, under moments that grow as a power of the place."""
        place = abs(place)

        def twice_integrated(power: float) -> float:
            return math.pow(place, power + 2) / ((power + 1) * (power + 2))

        curved = twice_integrated(order) - (1 - self.ratio) * twice_integrated(order + self.power)
        return curved - self.integral(order + 1) * place + self.integral(order + 2)

    @cached_property
    def quartic_unit(self) -> float:
        """The thrust's unit for the quartic axis, over l·f²/EI (eq. 39)."""
        a, b = self._square, self._fourth
        return a * a * self.integral(5) + 2 * a * b * self.integral(7) + b * b * self.integral(9)

    @property
    def cosh_unit(self) -> float:
        """The same for the cosh axis, by the series of its square."""
        k = math.acosh(self.load_ratio)
        scale = 1 / (4 * laws.thrust_factor(self.load_ratio)) ** 2
        terms = (
            (4**j / 2 - 2) * k ** (2 * j - 4) / math.factorial(2 * j) * self.integral(2 * j + 1)
            for j in range(2, 30)
        )
        return scale * math.fsum(terms)

    @property
    def lift_unit(self) -> float:
        """The unit of Y, over l³/EI (eq. 22)."""
        return self.integral(3) / 4

    @property
    def crown_lift(self) -> float:
        """How far a thrust of 1 lifts a half's tip, over f·l²/EI."""
        return (self._square * self.integral(4) + self._fourth * self.integral(6)) / 4

    @property
    def improvement_factor(self) -> float:
        """The thrust that lowering the axis adds, over H·η/f (eq. 43a)."""
        square = self._square * (self.integral(5) - self.integral(7))
        fourth = self._fourth * (self.integral(7) - self.integral(9))
        return -16 / 3 * (square + fourth) / self.quartic_unit

    def thrust(self, place: float) -> float:
        """For the quartic axis, as in his tables (eq. 40)."""
        return (self._square * self._deflection(2, place) + self._fourth * self._deflection(4, place)) / (
            4 * self.quartic_unit
        )

    def lift(self, place: float) -> float:
        return math.copysign(self._deflection(1, place) / (2 * self.integral(3)), place)

    def moment(self, section: float, place: float, lever: float | None = None) -> float:
        """At a section of the left half. As in his tables, the thrust's lever is that of the cosh axis."""
        lever = laws.cosh_drop(section, self.load_ratio) if lever is None else lever
        carried = (section - place) / 2 if math.copysign(1, place) > 0 and place < section else 0.0
        return self.thrust(place) * lever + self.lift(place) * section / 2 - carried

    def worst(self, section: float, lever: float | None = None) -> list[Worst]:
        """The greatest moment and the least, each with its thrust."""
        places = [step / _STEPS for step in range(-_STEPS, _STEPS + 1)]
        moments = numpy.array([self.moment(section, place, lever) for place in places])
        thrusts = numpy.array([self.thrust(place) for place in places])
        ends = (0.0, 1 / (2 * _STEPS))
        pieces = (moments[:-1], moments[1:])
        mean_thrusts = (thrusts[:-1] + thrusts[1:]) / 2
        return [
            Worst(
                moment=float(loaded_area(ends, pieces, sign).sum()),
                thrust=float(loaded_area(ends, pieces, sign, of=(mean_thrusts, mean_thrusts)).sum()),
            )
            for sign in (1, -1)
        ]
