"""A section at an axis point: its core points, and the influence lines that belong to it."""

from functools import cached_property

from constructions.arches.clamped import wording
from constructions.arches.clamped.moment_lines import MomentLine, MomentLines, SectionPoint
from constructions.arches.clamped.shear_lines import ShearLine
from constructions.arches.clamped.thrust_line import Stresses
from constructions.arches.clamped.x_and_y_lines import XAndYLines
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _
from graphic_statics.primitives.inertia_circle import unit_vector

_CORE = Formula("W / A", "$k$ = $W$/$A$")


class Section:
    """Its moments take half of a load at its joint. Its shear is that of the next bar."""

    def __init__(self, lines: XAndYLines, moment_lines: MomentLines, index: int) -> None:
        self.c, self.arch = lines.c, lines.arch
        self.index = index
        self.joint = self.arch.joints[index]
        self._lines, self._moment_lines = lines, moment_lines
        self._bars = self.arch.form.bars_at(index)
        self.bar = self._bars[1]
        if self.arch.form.profiles:
            with self.c.stage(wording.CORE_POINTS):
                self._find_core_points()

    def _find_core_points(self) -> None:
        c = self.c
        before, after = (self.arch.bars[bar] for bar in self._bars)
        normal = unit_vector(
            c, c.origin, c.point(c.rise(after.end, before.start), c.run(before.start, after.end))
        )
        cross_section = self.arch.cross_section(self.index)
        self.section_modulus = cross_section.section_modulus
        core = c.calculate(_CORE, W=cross_section.section_modulus, A=cross_section.area)
        self._upper_point = c.lay_off(self.joint, core, normal)
        self._lower_point = c.lay_off(self.joint, c.calculate("-k", k=core), normal)

    def _line_about(self, point: Point, letter: str, phrase: str) -> MomentLine:
        label = indexed(letter, self.index)
        about = SectionPoint(point, f"{letter}{self.index}", Term(label, phrase.format(label=label)))
        return self._moment_lines.about(about, self._bars)

    @cached_property
    def upper(self) -> MomentLine:
        return self._line_about(self._upper_point, "o", _("the upper core point {label}"))

    @cached_property
    def lower(self) -> MomentLine:
        return self._line_about(self._lower_point, "u", _("the lower core point {label}"))

    @cached_property
    def centroid(self) -> MomentLine:
        return self._line_about(self.joint, "m", _("the point {label} of the axis"))

    @property
    def telling_lines(self) -> list[MomentLine]:
        """Those of the core points, if it has any."""
        return [self.upper, self.lower] if self.arch.form.profiles else [self.centroid]

    @cached_property
    def shear(self) -> ShearLine:
        return ShearLine(self._lines, self._moment_lines.multiplier, self.bar)

    def moment_about(self, point: Point, stresses: Stresses) -> Number:
        """By statics, as the mean of the bars on both sides."""
        c, halves = self.c, []
        x, y = c.run(self.joint, point), c.rise(self.joint, point)
        for bar in self._bars:
            fx, fy = stresses.forces[bar]
            at_joint = stresses.moments[bar][1 if bar < self.index else 0]
            halves.append(c.calculate("(M + y * fx - x * fy) / 2", M=at_joint, x=x, y=y, fx=fx, fy=fy))
        return c.total(halves)
