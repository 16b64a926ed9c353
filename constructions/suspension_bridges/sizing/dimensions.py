"""The girder and the cable, sized by Bohny's rules (1905, IV.1h and VI.1)."""

import math

from msgspec import Struct

from constructions.suspension_bridges.sizing.problem import SizingProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number

_MOMENT = Formula("l**2 * (p / 72 + g / 300)", "$M$ = $p$·$l$²/72 + $g$·$l$²/300")
_CHORD = Formula("M / (h * stress)", "$F_c$ = $M$/($h$·$σ$)")
_INERTIA = Formula("F * h**2 / 2", "$J$ = $F_c$·$h$²/2")
_PULL = Formula("(g + p) * l**2 / (8 * f)", "$H$ = ($g$ + $p$)·$l$²/8$f$")
_CHAIN = Formula("H / stress", "$F$ = $H$/$σ_s$")
_WIRE_CABLE = Formula("H * max((1 + (4 * f / l)**2)**0.5, secant) / stress", "$F$ = $H$·sec $α$/$σ_s$")
_STRAINED = Formula("l + 16 * f**2 / (3 * l) + f * stays", "$s$ = $l$ + 16$f$²/3$l$ + 4$f$/sin 2$γ$")
_SHARE = Formula("1 / (1 + 15 * J * s / (8 * f**2 * l * F))", "$β$ = 1/(1 + 15$J$·$s$/(8$f$²·$l$·$F$))")
_DEFLECTION = Formula("5 * (1 - share) * p * l**4 / (384 * E * J)", "$δ$ = 5(1 − $β$)·$p$·$l$⁴/384$EJ$")
_FLATTEST_BACKSTAY = 10.0  # degrees: a flatter one would be of unreasonable length


class Cable(Struct):
    pull: Number
    area: Number


class Share(Struct):
    strained_length: Number
    share: Number


class Dimensions:
    def __init__(self, c: Construction, problem: SizingProblem) -> None:
        self.c, self.problem = c, problem
        self.span = c.given("span", problem.span)
        self.dead_load = c.given("dead_load", problem.dead_load)
        self.live_load = c.given("w", problem.live_load)
        self.modulus = c.given("E", problem.modulus)
        self.stress = c.given("allowable_stress", problem.allowable_stress)
        self.cable_stress = (
            c.given("cable_stress", problem.cable_stress) if problem.cable_stress else self.stress
        )

    def _given_or_usual(self, key: str, value: float | None, usual: Formula) -> Number:
        return self.c.given(key, value) if value else self.c.calculate(usual, l=self.span)

    def size_girder(self) -> None:
        c = self.c
        self.depth = self._given_or_usual("depth", self.problem.depth, Formula("l / 45", "$h$ = $l$/45"))
        self.moment = c.calculate(_MOMENT, l=self.span, p=self.live_load, g=self.dead_load)
        self.chord_area = c.calculate(_CHORD, M=self.moment, h=self.depth, stress=self.stress)
        self.inertia = c.calculate(_INERTIA, F=self.chord_area, h=self.depth)

    def size_cable(self) -> None:
        self.sag = self._given_or_usual("sag", self.problem.sag, Formula("l / 9", "$f$ = $l$/9"))
        self.cable = self.cable_for(self.sag)

    def share_the_load(self) -> None:
        self.sharing = self.share_for(self.sag, self.cable)
        self.deflection = self.c.calculate(
            _DEFLECTION,
            share=self.sharing.share,
            p=self.live_load,
            l=self.span,
            E=self.modulus,
            J=self.inertia,
        )

    def cable_for(self, sag: Number) -> Cable:
        c = self.c
        pull = c.calculate(_PULL, g=self.dead_load, p=self.live_load, l=self.span, f=sag)
        if self.problem.cable == "chain":
            return Cable(pull, c.calculate(_CHAIN, H=pull, stress=self.cable_stress))
        secant = c.constant(1 / math.cos(math.radians(self.problem.backstay_angle)))
        return Cable(
            pull,
            c.calculate(_WIRE_CABLE, H=pull, f=sag, l=self.span, secant=secant, stress=self.cable_stress),
        )

    @property
    def backstay_angle(self) -> float:
        return max(self.problem.backstay_angle, _FLATTEST_BACKSTAY)

    def share_for(self, sag: Number, cable: Cable) -> Share:
        """Müller-Breslau's ν, with backstays that come down to the cable's lowest level."""
        c = self.c
        stays = c.constant(4 / math.sin(2 * math.radians(self.backstay_angle)))
        length = c.calculate(_STRAINED, l=self.span, f=sag, stays=stays)
        return Share(length, c.calculate(_SHARE, J=self.inertia, s=length, f=sag, l=self.span, F=cable.area))

    def deflection_by_stretch(self) -> Number:
        """The sag of a girder, bent by a uniform load, that takes up the cable's stretch."""
        return self.c.calculate(
            "25 * share * p * l**3 * s / (1024 * f**2 * E * F)",
            share=self.sharing.share,
            p=self.live_load,
            l=self.span,
            s=self.sharing.strained_length,
            f=self.sag,
            E=self.modulus,
            F=self.cable.area,
        )
