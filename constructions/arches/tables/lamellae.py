"""The same arch by summing elastic weights, which checks the closed forms and shares none of them."""

import numpy
from numpy.typing import NDArray

from constructions.arches.shared import laws
from constructions.arches.tables.formulas import SmoothArch

COUNT = 240  # in a half; the twelfth points must fall on even joints, for Simpson's rule
_PLACES = numpy.linspace(0, 1, COUNT + 1)
_SIMPSON = numpy.array([1, *[4, 2] * (COUNT // 2 - 1), 4, 1]) / (3 * COUNT)


class Lamellae:
    """Its names mean what they do in `SmoothArch`."""

    def __init__(self, arch: SmoothArch) -> None:
        self._weights = _SIMPSON * [laws.flexibility(at, arch.ratio, arch.power) for at in _PLACES.tolist()]
        square, fourth = laws.quartic_terms(arch.load_ratio)
        self._drops = square * _PLACES**2 + fourth * _PLACES**4
        self.quartic_unit = self._sum(self._drops**2)
        self.lift_unit = self._sum(_PLACES**2) / 4
        self.crown_lift = self._sum(self._drops * _PLACES) / 4
        lowered = numpy.array([laws.improvement(at) for at in _PLACES.tolist()])
        self.improvement_factor = -self._sum(self._drops * lowered) / self.quartic_unit

    def _sum(self, levers: NDArray[numpy.float64]) -> float:
        return float(self._weights @ levers)

    def thrust(self, place: float) -> float:
        return self._sum(self._drops * (_PLACES - place).clip(0)) / (4 * self.quartic_unit)

    def lift(self, place: float) -> float:
        return self._sum(_PLACES * (_PLACES - place).clip(0)) / (8 * self.lift_unit)

    def full_load_moment(self, section: float, lever: float) -> float:
        """Under a uniform load of 1 on the whole span, which leaves the hinge no shear."""
        thrust = self._sum(self._drops * _PLACES**2 / 8) / self.quartic_unit
        return thrust * lever - section**2 / 8
