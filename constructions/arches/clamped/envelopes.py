"""A section's limits of moment and edge stress, and the axis that evens them out (chapter III, §6)."""

from collections.abc import Sequence
from functools import cached_property

from msgspec import Struct

from constructions.arches.clamped import wording
from constructions.arches.clamped.moment_lines import MomentLine
from constructions.arches.clamped.sections import Section
from constructions.arches.clamped.thrust_line import ClampedLoadCase
from constructions.arches.shared import laws
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.loading import LiveLoading

_TOTAL = "$M_g$ + $M_p$ ± $M_t$"
_AT_TOP = Formula("-M / W", "$σ$ = −$M_u$/$W$")
_AT_BOTTOM = Formula("M / W", "$σ$ = $M_o$/$W$")
_SMOOTH = Formula("at_quarter * ratio", "16/3·$η_v$·$ξ$²(1 − $ξ$²)")
_LOWERING = Formula("(upper + lower) / (2 * fx)", "$η$ = −(min $M_o$ + max $M_u$)/2$H$")


class Limits(Struct):
    greatest: Number
    least: Number


class SectionLimits:
    def __init__(self, section: Section, loaded: ClampedLoadCase, live: LiveLoading) -> None:
        self.c = section.c
        self.section = section
        self._loaded, self._live = loaded, live
        self._found: dict[str, Limits] = {}

    def live_moments(self, moment: MomentLine) -> Limits:
        if moment.about.name not in self._found:
            with self.c.stage(wording.LIVE_MOMENTS):
                line = self._live.reduced(moment.line)
                self._found[moment.about.name] = Limits(
                    *(self._live.worst(line, sign).effect for sign in (1, -1))
                )
        return self._found[moment.about.name]

    def _total_moments(self, moment: MomentLine) -> Limits:
        c, loaded = self.c, self._loaded
        live = self.live_moments(moment)
        with c.stage(wording.TOTALS):
            permanent = self.section.moment_about(moment.about.point, loaded.stresses)
            swing = c.zero
            if loaded.imposed.from_range:
                swing = loaded.lines.moment_about(moment.about.point, loaded.imposed.from_range)
            return Limits(
                c.calculate(Formula("g + p + abs(t)", _TOTAL), g=permanent, p=live.greatest, t=swing),
                c.calculate(Formula("g + p - abs(t)", _TOTAL), g=permanent, p=live.least, t=swing),
            )

    @cached_property
    def about_upper(self) -> Limits:
        return self._total_moments(self.section.upper)

    @cached_property
    def about_lower(self) -> Limits:
        return self._total_moments(self.section.lower)

    @cached_property
    def top_stresses(self) -> Limits:
        return self._stresses(_AT_TOP, self.about_lower.least, self.about_lower.greatest)

    @cached_property
    def bottom_stresses(self) -> Limits:
        return self._stresses(_AT_BOTTOM, self.about_upper.greatest, self.about_upper.least)

    def _stresses(self, formula: Formula, *moments: Number) -> Limits:
        with self.c.stage(wording.STRESSES):
            return Limits(
                *(self.c.calculate(formula, M=each, W=self.section.section_modulus) for each in moments)
            )

    @cached_property
    def lowering(self) -> Number:
        """How far to lower the axis for equal pressures at both edges (eq. 41)."""
        upper, lower = self.about_upper.least, self.about_lower.greatest
        with self.c.stage(wording.LOWERING):
            return self.c.calculate(
                _LOWERING, upper=upper, lower=lower, fx=self._loaded.forces[self.section.bar][0]
            )

    @cached_property
    def equalised_moment(self) -> Number:
        return self.c.calculate(
            "(lower - upper) / 2", upper=self.about_upper.least, lower=self.about_lower.greatest
        )


def smooth_lowering(arch: Arch, joints: Sequence[int], lowerings: Sequence[Number]) -> list[Number]:
    """The curve of eq. 42, through the lowering that is nearest to each half's quarter point."""
    c, form = arch.c, arch.form
    places = [form.place(form.points[joint][0]) for joint in joints]
    left = [n for n, joint in enumerate(joints) if joint <= form.crown]
    right = range(len(left), len(joints))
    by_law = c.working_out(_SMOOTH.written, arch.xs)
    curve = []
    for half in (left, right):
        quarter = min(half, key=lambda n: abs(places[n] - 0.5))
        for n in half:
            ratio = laws.improvement(places[n]) / (laws.improvement(places[quarter]) or 1.0)
            curve.append(c.calculate(_SMOOTH, at_quarter=lowerings[quarter], ratio=by_law(ratio)))
    return curve
