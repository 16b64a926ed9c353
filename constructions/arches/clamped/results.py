"""An arch's results, and the tables in which people read them."""

from collections.abc import Sequence

from constructions.arches.clamped import wording
from constructions.arches.clamped.clamped_arch import ClampedArch, Shortcut
from constructions.arches.clamped.live_load import described
from constructions.arches.clamped.sections import Section
from constructions.arches.clamped.x_and_y_lines import Redundant
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.results import Listing
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _, sentences

_UNDER_LOAD = _("Influence lines for a unit load")


def report(clamped: ClampedArch) -> None:
    sections = [clamped.section(int(index)) for index in clamped.problem.section_points]
    _report_forces(clamped)
    _report_influence_lines(clamped)
    if clamped.arch.modulus is not None:
        _report_deformation(clamped)
    if sections:
        _report_section_lines(clamped, sections)
    if sections and clamped.live:
        _report_limits(clamped, sections, described(clamped.live, clamped.arch.units))
    if clamped.shortcut:
        _report_shortcut(clamped, clamped.shortcut)


def _by_joint(clamped: ClampedArch, title: str) -> Listing:
    return Listing(title, _("joint"), [str(index) for index in range(clamped.arch.count + 1)])


def _report_forces(clamped: ClampedArch) -> None:
    c, arch, loaded, axes = clamped.c, clamped.arch, clamped.loaded, clamped.lines.axes
    units = [arch.units.force, arch.units.force, arch.units.moment]
    size = 10 * loaded.force_size
    reactions = Listing(_("Reactions on the arch"), _("springing"), ["$F_x$", "$F_y$", "$M$"])
    for side, letter, reaction in zip(("left", "right"), ("$A$", "$B$"), loaded.reactions, strict=True):
        c.report(f"reactions.{side}", reaction, ", ".join(units), size, reactions.row(letter))
    caption = _by_joint(clamped, _("At the joints")).column(_("moment"))
    c.report("moments", loaded.moments, arch.units.moment, loaded.force_size * arch.span, caption)
    if not arch.form.is_hinged:
        place = [c.run(c.origin, axes.origin), c.total((arch.datum, c.rise(c.origin, axes.origin)))]
        caption = Listing(_("Elastic centre"), "", ["$x$", "$y$"]).row("$O$")
        c.report("elastic_centre", place, arch.units.length, arch.span, caption)
    c.report("conjugate_axis_slope", axes.slope, size=10.0, caption=_("slope of the conjugate axis"))
    causes = Listing(_("Redundants"), _("cause"), [each.kind.term.label for each in clamped.lines.redundants])
    for cause, values in loaded.causes.items():
        unit = ", ".join(units[: len(values)])
        c.report(f"redundants.{cause}", values, unit, size, causes.row(wording.CAUSES[cause]))


def _report_influence_lines(clamped: ClampedArch) -> None:
    c, arch, redundants = clamped.c, clamped.arch, clamped.lines.redundants
    length = arch.units.length

    def report_line(
        group: str, title: str, redundant: Redundant, line: Sequence[Number], per_couple: bool = False
    ) -> None:
        units = (f"1/{length}", "") if per_couple else ("", length)
        unit = units[0] if redundant.force else units[1]
        caption = _by_joint(clamped, title).column(redundant.kind.term.label)
        c.report(
            f"influence.{group}{redundant.kind.key}",
            line,
            unit,
            1 / arch.span if per_couple else 1.0,
            caption,
        )

    c.report("influence.H", clamped.h_line, size=1.0, caption=_by_joint(clamped, _UNDER_LOAD).column("$H$"))
    for each in redundants:
        report_line("", _UNDER_LOAD, each, each.under_load.at_joints)
    for each in redundants:
        report_line(
            "under_T.", _("Influence lines for a horizontal unit load"), each, each.under_thrust.at_joints
        )
    for each in redundants:
        report_line(
            "under_M.", _("Influence lines for a unit couple"), each, each.under_couple.at_joints, True
        )
    for each in redundants if clamped.problem.deck is not None else ():
        line = each.under_braking(clamped.deck).at_joints
        report_line("under_braking.", _("Influence lines for a unit braking force at the deck"), each, line)


def _report_deformation(clamped: ClampedArch) -> None:
    c, arch, plan = clamped.c, clamped.arch, clamped.plan
    caption = _by_joint(clamped, _("At the joints")).column(_("deflection"))
    c.report("deflections", plan.deflections, arch.units.length, plan.size, caption)
    length: str = arch.units.length
    lines = [("crown_deflection", _("crown's deflection"), clamped.crown_line, length)]
    if arch.form.is_hinged:
        c.report(
            "hinge_rotation", plan.hinge_rotation, "rad", plan.size / arch.span, _("rotation of the hinge")
        )
        lines.append(("hinge_rotation", _("hinge's rotation"), clamped.rotation_line, "rad"))
    for key, heading, line, unit in lines:
        size = size_of(map(c.value, line.ordinates), 0.0)
        caption = _by_joint(clamped, _UNDER_LOAD).column(heading)
        c.report(f"influence.{key}", line.ordinates, f"{unit}/{arch.units.force}", size, caption)


def _report_section_lines(clamped: ClampedArch, sections: Sequence[Section]) -> None:
    c, arch = clamped.c, clamped.arch
    places = [_("at joint {number}").format(number=each.index) for each in sections]
    caption = _by_joint(clamped, _("Influence lines of the moment about the axis")).columns(places)
    lines = [each.centroid.line.ordinates for each in sections]
    c.report_lines("influence.M", lines, arch.units.length, arch.span, caption)
    caption = _by_joint(clamped, _("Influence lines of the shear")).columns(places)
    c.report_lines("influence.V", [each.shear.line.ordinates for each in sections], "", 1.0, caption)
    if not arch.form.profiles:
        return
    for key, title, moments in (
        ("upper_core", _("Influence lines of the upper core moment"), [each.upper for each in sections]),
        ("lower_core", _("Influence lines of the lower core moment"), [each.lower for each in sections]),
    ):
        lines = [each.line.ordinates for each in moments]
        caption = _by_joint(clamped, title).columns(places)
        c.report_lines(f"influence.{key}", lines, arch.units.length, arch.span, caption)


def _report_limits(clamped: ClampedArch, sections: Sequence[Section], load: str) -> None:
    c, units = clamped.c, clamped.arch.units
    joints = [str(each.index) for each in sections]
    limits = [clamped.limits(each.index) for each in sections]
    title = sentences(_("Moments from the live load."), load)
    size = clamped.loaded.force_size * clamped.arch.span
    points = [("M", [_("max"), _("min")], [each.centroid for each in sections])]
    if clamped.arch.form.profiles:
        points += [
            ("upper_core", [_("upper core max"), _("upper core min")], [each.upper for each in sections]),
            ("lower_core", [_("lower core max"), _("lower core min")], [each.lower for each in sections]),
        ]
    for key, headings, moments in points:
        found = [each.live_moments(moment) for each, moment in zip(limits, moments, strict=True)]
        caption = Listing(title, _("joint"), headings).rows(joints)
        c.report_lines(
            f"live.{key}", [(each.greatest, each.least) for each in found], units.moment, size, caption
        )
    if not clamped.arch.form.profiles:
        return
    for key, headings, found in (
        ("top", [_("top min"), _("top max")], [each.top_stresses for each in limits]),
        ("bottom", [_("bottom min"), _("bottom max")], [each.bottom_stresses for each in limits]),
    ):
        caption = Listing(_("Edge stresses from everything, tension positive"), _("joint"), headings).rows(
            joints
        )
        stresses = [(each.least, each.greatest) for each in found]
        c.report_lines(f"edge_stresses.{key}", stresses, f"{units.force}/{units.length}²", caption=caption)


def _report_shortcut(clamped: ClampedArch, shortcut: Shortcut) -> None:
    c = clamped.c
    caption = _("slope of the conjugate axis by the shortcut")
    c.report("approximate.conjugate_axis_slope", shortcut.lines.axes.slope, size=10.0, caption=caption)
    caption = _("horizontal thrust by the shortcut")
    c.report("approximate.H", shortcut.thrust, clamped.arch.units.force, clamped.loaded.force_size, caption)
    lines = _by_joint(clamped, _("Influence lines by the shortcut"))
    c.report("approximate.influence.H", shortcut.h_line, size=1.0, caption=lines.column("$H$"))
    for each in shortcut.lines.redundants:
        key = f"approximate.influence.{each.kind.key}"
        c.report(key, each.under_load.at_joints, size=1.0, caption=lines.column(each.kind.term.label))
