"""An arch's results."""

from functools import cached_property

from constructions.arches.clamped.displacement_plan import DisplacementPlan, ReciprocalLine
from constructions.arches.clamped.problem import ArchProblem, checked_form
from constructions.arches.clamped.sections import SectionLines
from constructions.arches.clamped.thrust_line import ClampedLoadCase
from constructions.arches.clamped.x_and_y_lines import ConjugateAxes
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.steps import Number


class ClampedArch:
    def __init__(self, c: Construction, problem: ArchProblem) -> None:
        self.c, self.problem, self.units = c, problem, problem.units
        self.arch = arch = Arch(c, checked_form(problem))
        self.axes = axes = ConjugateAxes(arch)
        self.state = state = ClampedLoadCase(axes)
        self.thrust_line = self._horizontal_line(axes)
        self.shortcut = ConjugateAxes(arch, axes) if getattr(problem, "method", "exact") == "l/F" else None
        level = max(y for _, y in arch.form.points) if problem.deck is None else problem.deck
        self.deck = c.calculate("y - y0", y=c.given("deck", level), y0=arch.datum)

        force, moment = self.units.force, self.units.moment
        for side, reaction in zip(("left", "right"), state.reactions, strict=True):
            c.report(f"reactions.{side}", reaction, f"{force}, {force}, {moment}", state.force_size * 10)
        c.report("moments", state.moments, moment, state.force_size * arch.span)
        if not arch.form.is_hinged:
            height = c.total((arch.datum, c.rise(c.origin, axes.origin)))
            c.report("elastic_centre", [c.run(c.origin, axes.origin), height], self.units.length, arch.span)
        c.report("conjugate_axis_slope", axes.slope, size=10.0)
        for cause, values in state.causes.items():
            c.report(f"redundants.{cause}", values, size=10 * state.force_size)
        self._report_influence_lines()
        if arch.modulus is not None:
            self._report_deformation()
        if problem.section_points:
            self._report_sections()
        if self.shortcut:
            self.shortcut_line = self._horizontal_line(self.shortcut)
            self.shortcut_thrust = self.shortcut.horizontal(
                c.total([x for x, _ in state.by_cause(self.shortcut).values()])
            )
            c.report("approximate.conjugate_axis_slope", self.shortcut.slope, size=10.0)
            c.report("approximate.H", self.shortcut_thrust, force, state.force_size)
            c.report("approximate.influence.H", self.shortcut_line, size=1.0)
            for each in self.shortcut.redundants:
                c.report(f"approximate.influence.{each.name}", each.under_load.at_joints, size=1.0)

    def _horizontal_line(self, axes: ConjugateAxes) -> list[Number]:
        return [axes.horizontal(thrust) for thrust in axes.thrust.under_load.at_joints]

    def _report_influence_lines(self) -> None:
        c, span = self.c, self.arch.span
        c.report("influence.H", self.thrust_line, size=1.0)
        names = [each.name.replace("M", "couple") for each in self.axes.redundants]
        for group, line, size in (
            ("", "under_load", 1.0),
            ("under_T.", "under_thrust", 1.0),
            ("under_M.", "under_couple", 1 / span),
        ):
            for name, each in zip(names, self.axes.redundants, strict=True):
                c.report(f"influence.{group}{name}", getattr(each, line).at_joints, size=size)
        for name, each in (
            zip(names, self.axes.redundants, strict=True) if self.problem.deck is not None else ()
        ):
            c.report(f"influence.under_braking.{name}", each.under_braking(self.deck).at_joints, size=1.0)

    @cached_property
    def plan(self) -> DisplacementPlan:
        assert self.arch.modulus is not None
        return DisplacementPlan(self.state, self.arch.modulus)

    @cached_property
    def crown_line(self) -> ReciprocalLine:
        return ReciprocalLine(
            self.state, self.c.one if self.arch.modulus is None else self.arch.modulus, False
        )

    @cached_property
    def rotation_line(self) -> ReciprocalLine:
        return ReciprocalLine(
            self.state, self.c.one if self.arch.modulus is None else self.arch.modulus, True
        )

    @cached_property
    def lines(self) -> SectionLines:
        return SectionLines(self.state)

    @cached_property
    def displacement_size(self) -> float:
        c = self.c
        under_like_force = self.state.force_size * max(
            abs(c.value(each)) for each in self.axes.lift.vertical.ordinates.at_joints
        )
        return size_of(
            (abs(complex(*c.position(p))) for p in self.plan.points),
            10 * under_like_force / c.value(self.plan.modulus),
        )

    def _report_deformation(self) -> None:
        c, units = self.c, self.units
        c.report("deflections", self.plan.deflections, units.length, self.displacement_size)
        lines = [("crown_deflection", self.crown_line, f"{units.length}/{units.force}")]
        if self.arch.form.is_hinged:
            c.report(
                "hinge_rotation", self.plan.hinge_rotation, "rad", self.displacement_size / self.arch.span
            )
            lines.append(("hinge_rotation", self.rotation_line, f"rad/{units.force}"))
        for key, line, unit in lines:
            c.report(f"influence.{key}", line.ordinates, unit, size_of(map(c.value, line.ordinates), 0.0))

    def _report_sections(self) -> None:
        c, units, span = self.c, self.units, self.arch.span
        sections = [self.lines.section(int(index)) for index in self.problem.section_points]
        has_core, size = self.arch.form.profiles is not None, self.state.force_size * span
        c.report_lines("influence.M", [each.centroid.line.ordinates for each in sections], units.length, span)
        c.report_lines("influence.V", [each.shear.line.ordinates for each in sections], size=1.0)
        for key in ("upper", "lower") if has_core else ():
            c.report_lines(
                f"influence.{key}_core",
                [getattr(each, key).line.ordinates for each in sections],
                units.length,
                span,
            )
        if self.problem.live:
            c.report_lines("live.M", [each.centroid_limits.live for each in sections], units.moment, size)
            for number, key in enumerate(("upper", "lower") if has_core else ()):
                c.report_lines(
                    f"live.{key}_core",
                    [each.core_limits[number].live for each in sections],
                    units.moment,
                    size,
                )
            for key, first in (("top", 0), ("bottom", 2)) if has_core else ():
                stresses = [each.stresses[first : first + 2] for each in sections]
                c.report_lines(f"edge_stresses.{key}", stresses, f"{units.force}/{units.length}²")
