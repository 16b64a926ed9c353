"""One arch, sized: its thrust, its depths and its hinge."""

from msgspec import Struct

from constructions.arches.shared import laws
from constructions.arches.sizing import formulas, wording
from constructions.arches.sizing.formulas import SIXTH, SPRINGING, Terms
from constructions.arches.sizing.problem import PER_TONNE, SizingProblem, checked_data, overstressed
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number


class Factors(Struct):
    """Those of a section's edge stress: his c1, c2, c3 and cos φ."""

    direct: Number
    bending: Number
    restraint: Number
    cosine: Number


class Design:
    """The formulas work in tonnes, and the record has the problem's unit of force."""

    def __init__(self, c: Construction, problem: SizingProblem) -> None:
        self.c = c
        self.problem = problem
        self.data = checked_data(problem)
        self.per_tonne = PER_TONNE[problem.units.force]
        trial = problem.crown_depth or formulas.settled_crown_depth(self.data, problem.span, problem.rise)
        if not trial:
            raise overstressed(problem)
        self.trial = trial
        self._arch = (problem.span, problem.rise, trial)
        self._at_sixth = formulas.terms(self.data, SIXTH, *self._arch)
        self._full_thrust = formulas.full_thrust(self.data, *self._arch)

    def _worked_out(self, formula: str, value: float) -> Number:
        return self.c.working_out(formula)(value)

    def find_thrust(self) -> None:
        found, per_tonne = self._at_sixth, self.per_tonne
        self.load_ratio = self._worked_out(wording.LOAD_RATIO, found.load_ratio)
        self.thrust = self._worked_out(wording.DEAD_THRUST, per_tonne * found.thrust)
        self.live_thrust = self._worked_out(
            wording.LIVE_THRUST, per_tonne * (self._full_thrust - found.thrust)
        )
        self.crown_stress = self._worked_out(wording.CROWN_STRESS, per_tonne * found.crown_stress)

    def size_sixth_point(self) -> None:
        depth = formulas.needed_depth(self.data, SIXTH, *self._arch)
        if not depth:
            raise overstressed(self.problem)
        self.sixth_factors = self._factors(wording.SIXTH_FACTORS, self._at_sixth)
        usable = formulas.usable_stress(self.data, SIXTH, *self._arch)
        self.usable_stress = self._worked_out(wording.USABLE_STRESS, self.per_tonne * usable)
        self.sixth = self._worked_out(wording.SIXTH_DEPTH, depth)
        self.crown = self.c.calculate(f"{SIXTH.crown_share} * d", d=self.sixth)

    def size_springing(self) -> None:
        found = formulas.terms(self.data, SPRINGING, *self._arch)
        depth = formulas.springing_depth(self.data, *self._arch)
        self.springing_factors = self._factors(wording.SPRINGING_FACTORS, found)
        self.springing = self._worked_out(wording.SPRINGING_DEPTH, depth)
        self.ratio = self._worked_out(wording.RATIO, (self.trial / depth) ** 3 / found.cosine)

    def weigh_hinges(self) -> None:
        c, problem, thrust = self.c, self.problem, self._full_thrust
        steel = formulas.hinge_weight(thrust, self.trial)
        volume = laws.volume_factor(
            c.value(self.load_ratio), c.value(self.ratio), 1, problem.rise / problem.span
        )
        self.steel_hinge = self._worked_out(wording.STEEL_HINGE, steel)
        self.bar_hinge = self._worked_out(wording.BAR_HINGE, formulas.bar_hinge_weight(thrust, self.trial))
        self.lead_hinge = self._worked_out(wording.LEAD_HINGE, formulas.lead_hinge_weight(self.trial))
        self.break_even = self._worked_out(wording.BREAK_EVEN, formulas.break_even_price(thrust))
        self.volume_factor = self._worked_out(wording.VOLUME, volume)
        as_depth = formulas.hinge_as_depth(steel, problem.price_ratio, volume, problem.span)
        self.hinge_as_depth = self._worked_out(wording.HINGE_AS_DEPTH, as_depth)

    def has_tension(self) -> bool:
        span, rise = self.problem.span, self.problem.rise
        return formulas.edge_stresses(self.data, SIXTH, span, rise, self.c.value(self.crown))[1] < 0

    def _factors(self, formula: str, found: Terms) -> Factors:
        worked_out = self.c.working_out(formula)
        return Factors(
            direct=worked_out(self.per_tonne * found.direct),
            bending=worked_out(self.per_tonne * found.bending),
            restraint=worked_out(self.per_tonne * found.restraint),
            cosine=worked_out(found.cosine),
        )

    def results(self) -> list[tuple[str, str, Number, str]]:
        """Each with its key, its words, its value and its unit."""
        force = self.problem.units.force
        found = [
            ("depths.crown", self.crown, "m"),
            ("depths.sixth", self.sixth, "m"),
            ("depths.springing", self.springing, "m"),
            ("m", self.load_ratio, ""),
            ("n", self.ratio, ""),
            ("H", self.thrust, f"{force}/m"),
            ("live_H", self.live_thrust, f"{force}/m"),
            ("crown_stress", self.crown_stress, f"{force}/m²"),
            ("usable_stress", self.usable_stress, f"{force}/m²"),
            ("volume_factor", self.volume_factor, ""),
            ("hinge.steel", self.steel_hinge, "kg/m"),
            ("hinge.bars", self.bar_hinge, "kg/m"),
            ("hinge.lead", self.lead_hinge, "kg/m"),
            ("hinge.break_even", self.break_even, ""),
            ("hinge.as_depth", self.hinge_as_depth, "m"),
        ]
        return [(key, wording.RESULTS[key], value, unit) for key, value, unit in found]
