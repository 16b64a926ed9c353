"""One arch, sized: its keys, its depths and its hinge."""

from constructions.arches.shared import laws
from constructions.arches.sizing import formulas
from constructions.arches.sizing.formulas import CROWN_OVER_SIXTH, SIXTH, SPRINGING, Data
from constructions.arches.sizing.problem import SizingProblem
from graphic_statics.problems.errors import ProblemError

_PER_TONNE = {"t": 1.0, "tf": 1.0, "Mp": 1.0, "kN": 9.80665}


class Design:
    """In tonnes and metres. `per_tonne` gives the problem's unit of force."""

    def __init__(self, problem: SizingProblem) -> None:
        if problem.units.length != "m" or problem.units.force not in _PER_TONNE:
            raise ProblemError(
                "units", 'the formulas are empirical; write length = "m", and force = "kN" or "t"'
            )
        if problem.fill and problem.springing_load:
            raise ProblemError("fill", "stands beside `springing_load`, which it would give; keep one")
        if not problem.span / 40 <= problem.rise <= problem.span / 2:
            raise ProblemError("rise", "must be between a fortieth and a half of the span")
        self.problem, self.per_tonne = problem, _PER_TONNE[problem.units.force]
        per_tonne, span, rise = self.per_tonne, problem.span, problem.rise
        self.data = data = Data(
            deck=problem.deck_load / per_tonne,
            unit_weight=problem.unit_weight / per_tonne if problem.unit_weight else 2.4,
            live=problem.live / per_tonne,
            temperature=problem.temperature_range,
            stress=problem.allowable_stress / per_tonne,
            stress_per_span=problem.stress_per_span / per_tonne,
            springing_load=problem.springing_load and problem.springing_load / per_tonne,
            fill=problem.fill and problem.fill / per_tonne,
        )
        trial = problem.crown_depth or formulas.settled_crown_depth(data, span, rise)
        sixth = trial and formulas.sixth_depth(data, span, rise, trial)
        if not trial or not sixth:
            if problem.crown_depth:
                raise ProblemError(
                    "crown_depth", "is so deep that restraint alone exceeds the allowable stress; try less"
                )
            raise ProblemError(
                "span", "no depth keeps this arch within the allowable stress; give it more rise"
            )
        self.trial, self.sixth, self.crown = trial, sixth, CROWN_OVER_SIXTH * sixth
        self.springing = formulas.springing_depth(data, span, rise, trial)
        self.at_sixth, self.at_springing = (
            formulas.terms(data, law, span, rise, trial) for law in (SIXTH, SPRINGING)
        )
        self.usable_stress = formulas.usable_stress(data, span, self.at_sixth, trial)
        self.load_ratio = self.at_sixth.load_ratio
        self.ratio = (trial / self.springing) ** 3 / self.at_springing.cosine
        self.volume_factor = laws.volume_factor(self.load_ratio, self.ratio, 1, rise / span)
        self.thrust = formulas.full_thrust(data, span, rise, trial)
        self.hinge_weight = formulas.hinge_weight(self.thrust, trial)
        self.hinge_as_depth = formulas.hinge_as_depth(
            self.hinge_weight, problem.price_ratio, self.volume_factor, span
        )
        shortest = formulas.shortest_span(data, rise, self.crown)
        self.is_free_of_tension = shortest is not None and shortest <= span

    def results(self) -> list[tuple[str, str, float, str]]:
        """Each with its key, its words on the plate, its value and its unit."""
        k, force = self.per_tonne, self.problem.units.force
        found = [
            ("depths.crown", "depth at the crown", self.crown, "m"),
            ("depths.sixth", "at the sixth point", self.sixth, "m"),
            ("depths.springing", "at the springing", self.springing, "m"),
            ("m", "$m$", self.load_ratio, ""),
            ("n", "$n$", self.ratio, ""),
            ("H", "dead load's thrust", k * self.at_sixth.thrust, f"{force}/m"),
            ("live_H", "live load's thrust", k * (self.thrust - self.at_sixth.thrust), f"{force}/m"),
            ("crown_stress", "pressure at the crown", k * self.at_sixth.crown_stress, f"{force}/m²"),
            ("usable_stress", "stress left for the loads", k * self.usable_stress, f"{force}/m²"),
            ("volume_factor", "volume over $l$·$d_s$", self.volume_factor, ""),
            ("hinge.steel", "steel hinge", self.hinge_weight, "kg/m"),
            ("hinge.bars", "hinge of bars", formulas.bar_hinge_weight(self.thrust, self.trial), "kg/m"),
            ("hinge.lead", "lead hinge", formulas.lead_hinge_weight(self.trial), "kg/m"),
            (
                "hinge.break_even",
                "bars win if steel costs, times bars",
                formulas.break_even_price(self.thrust),
                "",
            ),
            ("hinge.as_depth", "steel hinge's cost, as depth", self.hinge_as_depth, "m"),
        ]
        for name, each in (("sixth", self.at_sixth), ("springing", self.at_springing)):
            factors = (
                ("c1", k * each.direct),
                ("c2", k * each.bending),
                ("c3", k * each.restraint),
                ("cos", each.cosine),
            )
            found += [(f"{name}.{key}", "", value, "") for key, value in factors]
        return found
