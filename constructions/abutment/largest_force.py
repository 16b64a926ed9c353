"""The largest force on the hinge, as a chain of its parts (Brabandt 1910, §27)."""

from msgspec import Struct

from constructions.abutment import wording
from constructions.abutment.hinge_forces import Case, GivenForces
from constructions.abutment.site import Force, Site, parts_of
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.problems.errors import ProblemError


class LargestForce(Struct):
    case: Case
    parts: dict[Term, Force]
    chain: list[Point]  # the origin, then the head of each part
    size: Number
    given_tips: list[Point] = []  # of all the forces that it was chosen from, if the problem lists them


def largest_force(site: Site) -> LargestForce:
    c, case = site.c, site.forces.largest()
    if isinstance(site.forces, GivenForces):
        return _longest_given(site, site.forces.cases, case)
    if case.force.imag <= 0:
        raise ProblemError("arch.loads", "do not press the arch down on its abutment; add its dead load")
    with c.stage(wording.PARTS):
        parts = parts_of(case, c.working_out("max √($A$² + $H$²)"))
    with c.stage(wording.CHAIN):
        chain = [c.origin]
        for part in parts.values():
            chain.append(part.laid_off(c, chain[-1]))
        return LargestForce(case, parts, chain, c.distance(c.origin, chain[-1]))


def _longest_given(site: Site, cases: list[Case], longest: Case) -> LargestForce:
    c, index = site.c, cases.index(longest)
    forces = [
        Force(site.given(f"forces[{n}].A", each.force.imag), site.given(f"forces[{n}].H", each.force.real))
        for n, each in enumerate(cases)
    ]
    with c.stage(wording.LONGEST):
        tips = [each.laid_off(c, c.origin) for each in forces]
        size = c.distance(c.origin, tips[index])
    return LargestForce(
        longest, dict.fromkeys(longest.parts, forces[index]), [c.origin, tips[index]], size, tips
    )
