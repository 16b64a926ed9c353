"""The problem's numbers in the record, and the hinge forces that the search brings into it."""

from collections.abc import Callable

from msgspec import Struct

from constructions.abutment.hinge_forces import Case, HingeForces
from constructions.abutment.problem import AbutmentProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _


class Force(Struct):
    """On the hinge. Both parts are positive as they press on the abutment."""

    vertical: Number
    thrust: Number

    def laid_off(self, c: Construction, start: Point) -> Point:
        return c.lay_off(start, c.constant(-1), c.point(self.thrust, self.vertical))


def parts_of(case: Case, worked_out: Callable[[float], Number]) -> dict[Term, Force]:
    return {part: Force(worked_out(each.imag), worked_out(each.real)) for part, each in case.parts.items()}


def sum_of(c: Construction, parts: dict[Term, Force]) -> Force:
    forces = parts.values()
    return Force(c.total([each.vertical for each in forces]), c.total([each.thrust for each in forces]))


class Site:
    def __init__(self, c: Construction, problem: AbutmentProblem, forces: HingeForces) -> None:
        self.c, self.problem, self.forces = c, problem, forces
        self.rail = self.given("rail", problem.rail)
        self.depth = self.given("depth", problem.depth)
        self.breadth = self.given("breadth", problem.breadth)
        self.masonry_weight = self.given("unit_weights.masonry", problem.unit_weights.masonry)
        self.earth_weight = self.given("unit_weights.earth", problem.unit_weights.earth)
        self.surcharge = self.given("surcharge", problem.surcharge)
        self.lateral = self._lateral_force()

    def given(self, key: str, value: float) -> Number:
        """The whole design is searched for with this value, so a replay refuses any other."""
        c = self.c
        given, searched = c.given(key, value), c.constant(value)
        c.keep_order(given, searched, 0.0)
        c.keep_order(searched, given, 0.0)
        return given

    def on_scrap(self) -> "Site":
        """The same site on a sheet for a trial, which is then thrown away."""
        return Site(Construction(), self.problem, self.forces)

    def _lateral_force(self) -> Number | None:
        given, arch = self.problem.lateral, self.forces.arch
        if given:
            return self.given("lateral", given)
        if given is None and arch and arch.lateral:
            return self.c.working_out(_("$M$ from the arch's end bracing"))(arch.lateral)
        return None
