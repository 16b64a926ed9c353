"""A riveted plate girder: a web, four angles, and some plates on each flange (Brabandt 1910, §25)."""

from constructions.arches.pinned.problem import GirderKeys
from graphic_statics.problems.errors import ProblemError

WIDEST_PITCH = 6  # rivet diameters


class Girder:
    def __init__(self, keys: GirderKeys) -> None:
        for name in ("web", "angles", "plate"):
            size, thickness = getattr(keys, name)
            if not 0 < thickness < size:
                raise ProblemError(
                    f"girder.{name}", "write the larger size, and then a thickness greater than 0"
                )
        if 2 * keys.angles[0] > keys.web[0]:
            raise ProblemError("girder.angles", "are too long: two legs are more than the web's depth")
        if keys.rivet >= min(keys.angles[0] - keys.angles[1], keys.plate[0] / 2):
            raise ProblemError("girder.rivet", "is too thick for the angles or the plates")
        self.keys, self.count = keys, int(keys.plates)
        self.area = 2 * self._flange_moment(self.count, 0) + keys.web[0] * keys.web[1]

    def _flange_moment(self, plates: int, order: int) -> float:
        """Of one flange's area, about the axis."""
        edge, (leg, thick), (width, plate) = self.keys.web[0] / 2, self.keys.angles, self.keys.plate
        strips = (
            (2 * thick, edge - leg, edge - thick),
            (2 * leg, edge - thick, edge),
            (width, edge, edge + plates * plate),
        )
        return sum(
            b * (top ** (order + 1) - bottom ** (order + 1)) / (order + 1) for b, bottom, top in strips
        )

    def depth(self, plates: int) -> float:
        return self.keys.web[0] + 2 * plates * self.keys.plate[1]

    def inertia(self, plates: int) -> float:
        return 2 * self._flange_moment(plates, 2) + self.keys.web[1] * self.keys.web[0] ** 3 / 12

    def _holes(self, plates: int) -> float:
        """What the rivet holes of one flange take from the second moment."""
        (depth, web), (leg, thick), rivet = self.keys.web, self.keys.angles, self.keys.rivet
        if not plates:
            return rivet * (web + 2 * thick) * (depth / 2 - (leg + thick) / 2) ** 2
        return 2 * rivet * ((self.depth(plates) / 2) ** 3 - (depth / 2 - thick) ** 3) / 3

    def capacity(self, plates: int) -> float:
        return (
            2 * self.keys.allowable_stress * (self.inertia(plates) - self._holes(plates)) / self.depth(plates)
        )

    def flange_capacity(self, plates: int) -> float:
        """Without the web: where this suffices, the web may be spliced."""
        inertia = 2 * self._flange_moment(plates, 2) - self._holes(plates)
        return 2 * self.keys.allowable_stress * inertia / self.depth(plates)

    @property
    def pitch_times_shear(self) -> float:
        """A rivet bears on the web at twice the allowable stress."""
        strength = 2 * self.keys.allowable_stress * self.keys.rivet * self.keys.web[1]
        return strength * self.inertia(self.count) / self._flange_moment(self.count, 1)
