"""Where a girder's flange plates may end, and its rivet pitch (Brabandt 1910, §25, Abb. 71)."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.arches.pinned.areas import Section
from constructions.arches.pinned.girder import WIDEST_PITCH, Girder
from constructions.arches.pinned.traffic import LiveLoads
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Point

CAPACITIES = Stage(
    (
        "Lay off $W$·$σ$ for each number of plates, with the rivet holes of one flange deducted, and for "
        "the flanges alone."
    ),
)
CROSSINGS = Stage(
    "Join the largest core moments, whatever their sign. A plate may end where that line falls below "
    "the capacity without it."
)
PITCH = Stage(
    (
        "In each panel the largest shear $Q$ allows the rivet pitch $N$·$J$/($Q$·$S$), and at most six "
        "diameters."
    ),
)


class PlateEnds:
    def __init__(self, girder: Girder, live: LiveLoads, sections: Sequence[Section]) -> None:
        c = live.c
        self.girder = girder
        with c.stage(CAPACITIES):
            self.capacities = [c.constant(girder.capacity(count)) for count in range(girder.count + 1)]
        with c.stage(CROSSINGS):
            self.needed = [
                c.largest_size([*live.limits(each, "upper_core").both, *live.limits(each, "lower_core").both])
                for each in sections
            ]
            self.corners = [c.point(x, moment) for x, moment in zip(live.arch.xs, self.needed, strict=True)]
            self.ends: list[
                list[Point]
            ] = []  # of each plate: where it begins and ends, perhaps several times
            for capacity in self.capacities[:-1]:
                level = c.parallel(c.x_axis, c.point(c.zero, capacity))
                is_over = [c.value(moment) > c.value(capacity) for moment in self.needed]
                found = [
                    c.meet(level, c.join(*self.corners[n : n + 2]))
                    for n, (a, b) in enumerate(pairwise(is_over))
                    if a != b
                ]
                first, last = (c.point(live.arch.xs[end], capacity) for end in (0, -1))
                self.ends.append([*[first] * is_over[0], *found, *[last] * is_over[-1]])
        with c.stage(PITCH):
            flow, widest = c.constant(girder.pitch_times_shear), c.constant(WIDEST_PITCH * girder.keys.rivet)
            self.shears = [c.largest_size(live.limits(each, "V").both) for each in sections[:-1]]
            self.pitches = [
                c.calculate("n / max(Q, n / e)", n=flow, Q=shear, e=widest) for shear in self.shears
            ]
        self.utilisation = c.calculate("M / most", M=c.largest_size(self.needed), most=self.capacities[-1])
        if c.value(self.utilisation) > 1:
            c.warnings.append(
                "The girder is too weak: its largest core moment is "
                f"{spell(c.value(self.utilisation), 1)} times its capacity with all plates."
            )
