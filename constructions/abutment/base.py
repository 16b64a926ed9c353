"""The base joint, from Brabandt's three conditions (1910, §29 and 31).

Its tilt makes the shears equal, its width the edge pressures, and its distance brings these to their limit.
"""

import math
from itertools import pairwise

from msgspec import Struct

from constructions.abutment import wording
from constructions.abutment.hinge_forces import Case
from constructions.abutment.joint import Joint, JointLine, MeanRay
from constructions.abutment.resultants import compose, earth_over
from constructions.abutment.site import Site
from constructions.abutment.stone import Stone
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.sheets.chart import spaced

BY_TRIALS = _("$σ$ and $d$ for each trial length $m$")
_WIDTH = Formula(
    "3 * (Ni * xi + Na * xa) / (2 * Na + Ni)", "$d$ = 3($N_a$·$x_a$ + $N_i$·$x_i$)/(2$N_a$ + $N_i$)"
)
_LONGEST = 8.0  # times the depth and the stone's side together
_MOST_TILTS = 12


class Base(Struct):
    length: Number  # from the hinge back to the outer edge
    cases: list[Case]  # that it is set out for
    ray: MeanRay
    joint: Joint


def set_out(site: Site, length: Number, cases: list[Case]) -> Base | None:
    """None if a resultant lifts the joint, or passes behind its outer edge."""
    c = site.c
    outer = c.point(c.calculate("-m", m=length), c.calculate("rail - k", rail=site.rail, k=site.depth))
    resultants = [
        compose(site, each, earth_over(site, outer, site.breadth, each.is_surcharged)) for each in cases
    ]
    with c.stage(wording.BASE_TILT):
        ray = MeanRay(c, resultants)
        line = JointLine(c, outer, c.perpendicular(ray.line, outer), ray.across)
    near, far = cuts = [line.cut_by(each) for each in resultants]
    if min(c.value(number) for cut in cuts for number in (cut.distance, cut.normal)) <= 0:
        return None
    with c.stage(wording.WIDTH):
        width = c.calculate(_WIDTH, Na=near.normal, xa=near.distance, Ni=far.normal, xi=far.distance)
        inner = c.lay_off(outer, width, line.along)
    return Base(length, cases, ray, Joint(site, line, inner, site.breadth, cuts))


class BaseSearch:
    """Trial constructions of the base, each on a sheet of its own that is then thrown away."""

    def __init__(self, site: Site, stone: Stone) -> None:
        c = site.c
        self.site = site
        self.longest = _LONGEST * (site.problem.depth + c.value(stone.side))
        self._first_cases = [each.resultant.case for each in stone.bed.cuts]
        self._nearest = c.value(stone.clearance) + 1.5 * c.value(stone.height)

    def set_out_base(self) -> Base | None:
        """In the record, with the problem's length or else the shortest that will do."""
        site, c = self.site, self.site.c
        length = site.problem.length or self._shortest()
        trial = self.trial(length) if length else None
        if not (length and trial):
            return None
        if site.problem.length:
            return set_out(site, site.given("length", length), trial.cases)
        with c.stage(wording.LENGTH):
            found = c.working_out(BY_TRIALS)(length)
        return set_out(site, found, trial.cases)

    def trial(self, length: float) -> Base | None:
        """Tilted anew until its limiting cases stay. None if there is no such joint below the stone."""
        cases = self._first_cases
        for _tilt in range(_MOST_TILTS):
            scrap = self.site.on_scrap()
            base = set_out(scrap, scrap.c.constant(length), cases)
            if base is None or base.joint.is_as_set_out:
                break
            cases = [each.resultant.case for each in base.joint.cuts]
        return base if base and scrap.c.value(base.joint.line.from_hinge()) > self._nearest else None

    def _is_enough(self, length: float) -> bool:
        base = self.trial(length)
        return (base.joint.greatest_pressure if base else math.inf) <= self.site.problem.allowable.soil

    def _shortest(self) -> float | None:
        lengths = [self.longest * each**2 for each in spaced(0.0, 1.0, 32)]
        for low, high in pairwise(lengths):
            if self._is_enough(high):
                for _halving in range(34):
                    middle = (low + high) / 2
                    low, high = (low, middle) if self._is_enough(middle) else (middle, high)
                return high
        return None
