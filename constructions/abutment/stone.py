"""The bearing stone: its tilt and size (Brabandt 1910, §30)."""

import math

from constructions.abutment.hinge_forces import Case
from constructions.abutment.joint import Joint, Site
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.stages import Stage
from graphic_statics.primitives.inertia_circle import unit_vector

TILT = Stage(
    "Draw both limiting forces from the hinge. The bed is normal to the ray through the midpoint of "
    "their tips."
)
SIZE = Stage(
    (
        "Begin with the side $a$ = √($D$/0.8$σ_m$) and the height 0.4$a$, and enlarge them until the bed's "
        "edge pressure is allowable."
    ),
)
HEIGHT = 0.4  # of the side


def least_height(masonry: float, stone: float) -> float:
    """Over the side, for the stone not to break in bending between these allowable pressures."""
    return math.sqrt(0.6 * masonry / stone * max(0.0, 1 - math.sqrt(0.8 * masonry / (0.9 * stone))))


class Stone:
    def __init__(self, c: Construction, site: Site, cases: list[Case], side: float, clearance: float) -> None:
        """`clearance` is from the hinge to its top."""
        with c.stage(TILT):
            self.tips = [site.resultant(c, case, None).corners[-1] for case in cases]
            self.middle = c.divide(self.tips[0], self.tips[1], c.constant(0.5))
            ray = unit_vector(c, c.origin, self.middle)
            along = c.point(c.rise(ray, c.origin), c.run(c.origin, ray))
        with c.stage(SIZE):
            self.side, self.clearance = c.constant(side), c.constant(clearance)
            self.height = c.calculate(f"{HEIGHT} * a", a=self.side)
            self.top = c.lay_off(c.origin, self.clearance, ray)
            self.centre = c.lay_off(self.top, self.height, ray)
            halves = [c.calculate(f"{sign}a / 2", a=self.side) for sign in ("-", "")]
            self.face, bed = (
                [c.lay_off(each, half, along) for half in halves] for each in (self.top, self.centre)
            )
        self.bed = Joint(c, site, (bed[0], bed[1]), self.side, is_buried=False)


def design_stone(c: Construction, site: Site, largest: Case, clearance: float) -> Stone:
    allowable, cases = site.problem.allowable.masonry, [largest] * 2
    side = math.sqrt(abs(largest.force) / (0.8 * allowable))
    for _ in range(60):
        for _ in range(12):
            bed = Stone(Construction(), site, cases, side, clearance).bed
            before, cases = cases, [each.resultant.case for each in bed.limits]
            if cases == before:
                break
        if bed.greatest_pressure <= allowable * (1 + 1e-9):
            break
        # The pressure falls no faster than the side's cube.
        side *= (bed.greatest_pressure / allowable) ** (1 / 3)
    return Stone(c, site, cases, side, clearance)
