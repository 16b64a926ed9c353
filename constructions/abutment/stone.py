"""The bearing stone: its tilt and size (Brabandt 1910, §30)."""

import math

from constructions.abutment import wording
from constructions.abutment.hinge_forces import Case
from constructions.abutment.joint import Joint, JointLine, MeanRay
from constructions.abutment.largest_force import LargestForce
from constructions.abutment.resultants import compose
from constructions.abutment.site import Site
from graphic_statics.drafting.steps import Number

_MOST_SIZES = 60
_MOST_TILTS = 12


def least_height(masonry: float, stone: float) -> float:
    """Over the side, for the stone not to break in bending between these allowable pressures."""
    return math.sqrt(0.6 * masonry / stone * max(0.0, 1 - math.sqrt(0.8 * masonry / (0.9 * stone))))


class Stone:
    def __init__(self, site: Site, cases: list[Case], side: Number, clearance: Number) -> None:
        """Set out for two limiting cases. `clearance` is from the hinge to its top."""
        c = site.c
        self.side, self.clearance = side, clearance
        forces = [compose(site, case, None) for case in cases]
        with c.stage(wording.STONE_TILT):
            self.ray = ray = MeanRay(c, forces)
        with c.stage(wording.SIZE):
            self.height = c.calculate("0.4 * d", d=side)
            self.top = c.lay_off(c.origin, clearance, ray.way)
            self.centre = c.lay_off(self.top, self.height, ray.way)
            halves = c.calculate("-d / 2", d=side), c.calculate("d / 2", d=side)
            self.face = [c.lay_off(self.top, half, ray.across) for half in halves]
            outer, inner = (c.lay_off(self.centre, half, ray.across) for half in halves)
            line = JointLine.through(c, outer, inner)
        self.bed = Joint(site, line, inner, side, [line.cut_by(each) for each in forces], is_buried=False)


def design_stone(site: Site, largest: LargestForce, clearance: Number) -> Stone:
    c, allowable = site.c, site.problem.allowable.masonry
    cases = [largest.case, largest.case]
    side = math.sqrt(c.value(largest.size) / (0.8 * allowable))
    for _size in range(_MOST_SIZES):
        cases, pressure = _try_size(site, cases, side, c.value(clearance))
        if pressure <= allowable * (1 + 1e-9):
            break
        side *= (pressure / allowable) ** (1 / 3)  # the pressure falls no faster than the side's cube
    with c.stage(wording.SIZE):
        by_trial = c.working_out("$d$ ≥ √($D$/0.8$σ_m$)", [largest.size, clearance])
        return Stone(site, cases, by_trial(side), clearance)


def _try_size(site: Site, cases: list[Case], side: float, clearance: float) -> tuple[list[Case], float]:
    """Tilt the stone anew until its limiting cases stay. Gives them, and the bed's pressure."""
    for _tilt in range(_MOST_TILTS):
        scrap = site.on_scrap()
        bed = Stone(scrap, cases, scrap.c.constant(side), scrap.c.constant(clearance)).bed
        cases = [each.resultant.case for each in bed.cuts]
        if bed.is_as_set_out:
            break
    return cases, bed.greatest_pressure
