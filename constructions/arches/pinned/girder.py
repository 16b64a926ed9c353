"""A riveted plate girder: a web, four angles, and some plates on each flange (Brabandt 1910, §25)."""

from msgspec.structs import replace

from constructions.arches.pinned.problem import GirderKeys, PinnedProblem, check_girder
from constructions.arches.shared.form import Form, Profile

WIDEST_PITCH = 6  # rivet diameters


class Girder:
    def __init__(self, keys: GirderKeys) -> None:
        self.keys = keys
        self.count = int(keys.plates)
        self.area = 2 * self._flange_moment(self.count, 0) + keys.web[0] * keys.web[1]

    def _flange_moment(self, plates: int, order: int) -> float:
        """Of one flange's area, about the axis."""
        edge = self.keys.web[0] / 2
        leg, thick = self.keys.angles
        width, plate = self.keys.plate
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
        depth, web = self.keys.web
        leg, thick = self.keys.angles
        rivet = self.keys.rivet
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


def form_of(problem: PinnedProblem) -> Form:
    """With the section of its girder, if it has one."""
    if problem.girder is None:
        return Form(problem)
    check_girder(problem, problem.girder)
    girder = Girder(problem.girder)
    inertia = girder.inertia(girder.count)
    depth = girder.depth(girder.count)
    form = Form(replace(problem, inertia=inertia, area=girder.area))
    form.profiles = [Profile(depth, girder.area, 2 * inertia / depth)] * (form.count + 1)
    return form
