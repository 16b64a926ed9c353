"""Brabandt's parabola for the H line (1910, §17)."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.h_line import ByElasticWeights
from constructions.arches.pinned.thrust_line import PinnedLoadCase, loads_times_ordinates
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _

_REDUCTION = "1 / (1 + 15 * I * give / (8 * f**2))"
_UNTIED = Formula(_REDUCTION, "1/$ν$ = 1 + 15$I$/8$f$²$A$")
_TIED = Formula(_REDUCTION, _("1/$ν$ = 1 + 15$I$·(1/$A$ + $E$/$EA$ of the tie)/8$f$²"))
_TOP = Formula("3 * l * v / (16 * f)", "$z$ = 3$l$·$ν$/16$f$")
_LEVEL = Formula("4 * f / (3 * v)", "$η$ = 4$f$/3$ν$")
_FROM_RANGE = Formula("15 * e * E * I * v / (8 * f**2)", "$H_t$ = 15$ε$·$E$·$I$·$ν$/8$f$²")


class Parabola:
    def __init__(self, loaded: PinnedLoadCase) -> None:
        self.c = loaded.c
        self.loaded = loaded
        self.arch = loaded.arch
        self.chord = loaded.chord
        self._inertia = self.arch.inertias[self.arch.cut]
        with self.c.stage(wording.PARABOLA_RISE):
            self._calculate_rise()
        with self.c.stage(wording.PARABOLA_RAYS):
            self._cut_posts_with_rays()
        with self.c.stage(wording.PARABOLA_THRUST):
            self._sum_thrusts()

    def _rise_of_arch(self) -> Number:
        """A shape with an odd number of segments has no joint at its top."""
        c, arch = self.c, self.arch
        at_crown = self.chord.heights[arch.cut]
        rise = arch.problem.axis.rise
        if rise is None or abs(rise - c.value(at_crown)) <= 1e-12 * rise:
            return at_crown
        return c.working_out(_TOP.written, arch.joints)(rise)

    def _calculate_rise(self) -> None:
        c, arch = self.c, self.arch
        assert isinstance(self.loaded.h_line, ByElasticWeights)
        tie = self.loaded.h_line.tie_stiffness
        gives = [c.calculate("1 / A", A=arch.areas[arch.cut])] if arch.areas else []
        if tie is not None and arch.modulus is not None:
            gives.append(c.calculate("E / EA", E=arch.modulus, EA=tie))
        self.rise = self._rise_of_arch()
        formula = _UNTIED if tie is None else _TIED
        self.reduction = c.calculate(formula, I=self._inertia, give=c.total(gives), f=self.rise)
        self.top = c.calculate(_TOP, l=self.chord.span, v=self.reduction, f=self.rise)
        self.level = c.calculate(_LEVEL, f=self.rise, v=self.reduction)

    def _cut_posts_with_rays(self) -> None:
        c, feet, verticals = self.c, self.chord.feet, self.chord.verticals
        self.tip = c.lay_off(feet[-1], c.calculate("4 * z", z=self.top), c.up)
        join = c.join(feet[0], self.tip)
        self.on_join = [c.meet(join, vertical) for vertical in verticals]
        self.carried = [c.meet(c.parallel(c.x_axis, point), verticals[0]) for point in self.on_join]
        rays = [c.join(point, feet[-1]) for point in self.carried]
        self.ordinates = [c.rise(c.origin, c.meet(*lines)) for lines in zip(rays, verticals, strict=True)]

    def _sum_thrusts(self) -> None:
        c, arch = self.c, self.arch
        self.from_loads = loads_times_ordinates(c, arch.downward, self.ordinates)
        self.from_range = c.zero
        strain = self.loaded.range_strain
        if strain != c.zero and arch.modulus is not None:
            self.from_range = c.calculate(
                _FROM_RANGE, e=strain, E=arch.modulus, I=self._inertia, v=self.reduction, f=self.rise
            )
