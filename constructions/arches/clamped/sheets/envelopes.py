"""The sheets with the envelopes and edge stresses (Abb. 50), and with the improved axis (Abb. 39 and 51)."""

from collections.abc import Mapping, Sequence

from constructions.arches.clamped import wording
from constructions.arches.clamped.envelopes import Limits, smooth_lowering
from constructions.arches.clamped.live_load import described, on_whole_span
from constructions.arches.clamped.sheets.figures import ClampedSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity, first_largest, size_of
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _, sentences
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.sheets.envelopes import Envelope, draw_envelope, lower_limit, pieces_of, upper_limit

_ABOUT_AXIS = Term("$M$", _("the live moment"))
_ABOUT_UPPER = Term("$M_o$", _("the live moment about the upper core point"))
_ABOUT_LOWER = Term("$M_u$", _("the live moment about the lower core point"))
_AT_EDGE = Term("$σ$", _("the stress at an edge"))
_AT_TOP = Term("$σ_o$", _("the stress at the top edge"))
_AT_BOTTOM = Term("$σ_u$", _("the stress at the bottom edge"))
_LOWERING = Term("$η$", _("how far to lower the axis"))
_EQUALISED = Term("$M$", _("the equalised core moment"))
_RESISTANCE = Formula("s * W", "$σ$·$W$")
_OTHER_RESISTANCE = Formula("s * b * d * d / 6", "$σ$·$b$·$d$²/6")
_LEAST_DEPTH = Formula("(6 * abs(M) / (s * b))**0.5", _("least $d$ = √(6$M$/$σb$)"))


class AlongTheArch:
    """Values at each joint, or at some evenly spread if there are many."""

    def __init__(self, sheets: ClampedSheets) -> None:
        assert sheets.clamped.live
        self.c, self.sheets = sheets.c, sheets
        self.live = sheets.clamped.live
        self.joints = sheets.spread_joints(24)
        self.limits = [sheets.clamped.limits(joint) for joint in self.joints]
        self.xs = [sheets.arch.xs[joint] for joint in self.joints]

    def diagram(
        self, name: str, title: str, effect: Term, scale: Scale, values: Sequence[Number], down: bool
    ) -> Diagram:
        figure = self.sheets.diagram(name, title, scale, size_of(map(self.c.value, values), 0.0), down)
        return Diagram(self.c, figure, name.replace(" ", "_"), effect)

    def plot(self, diagram: Diagram, role: Role, values: Sequence[Number], phrase: str) -> None:
        diagram.plot(pieces_of(self.xs, values), role, hatched=False, phrase=phrase)

    def plot_and_read(
        self, diagram: Diagram, role: Role, values: Sequence[Number], term: Term, key: str
    ) -> None:
        """Its furthest value is read. A full line also has its turning points and ends lettered."""
        self.plot(diagram, role, values, term.phrase)
        index = first_largest(map(self.c.value, values))
        diagram.read(self.key(diagram.figure.name, key, index), self.xs[index], values[index], effect=term)
        if role is not Role.TRANSFER:
            diagram.letter_extremes(pieces_of(self.xs, values), term)
            diagram.letter_corners(pieces_of(self.xs, values))

    def key(self, figure: str, line: str, index: int) -> str:
        return f"{figure}, {line} at point {self.joints[index]}"

    def measured(self, figure: Figure, role: Role) -> list[Number]:
        pieces = self.sheets.measured(figure, role)
        return [*(piece[0] for piece in pieces), pieces[-1][1]]

    def table(self, title: str, columns: Mapping[str, Sequence[Number]]) -> Table:
        return self.sheets.columns_table(title, [str(joint) for joint in self.joints], columns, alike=True)


def envelopes_sheet(sheets: ClampedSheets) -> Sheet:
    c, has_core = sheets.c, bool(sheets.form.profiles)
    along = AlongTheArch(sheets)
    stacked = [sheets.arch_figure("arch of envelopes", dimensioned=True)]
    key = {Role.RESULT: _("greatest"), Role.DIAGRAM: _("least")}
    with c.stage(wording.LIVE_MOMENTS):
        moments, table = _draw_live_moments(along)
    stacked.append(moments)
    tables = [table]
    if has_core:
        with c.stage(wording.STRESSES):
            stresses, table = _draw_stresses(along)
        stacked.append(stresses)
        tables.append(table)
        key[Role.TRANSFER] = _("lower core point; bottom edge")
    return sheets.sheet(
        "envelopes",
        _("Envelopes and edge stresses") if has_core else _("Envelopes"),
        "50",
        stacked,
        tables=tables,
        checks=_full_load_checks(along, moments),
        remarks=[
            sentences(described(along.live, sheets.units), _("Tension is positive.") if has_core else None)
        ],
        key=key,
    )


def _columns(effect: Term, limits: Sequence[Limits]) -> dict[Term, list[Number]]:
    return {
        upper_limit(effect): [each.greatest for each in limits],
        lower_limit(effect): [each.least for each in limits],
    }


def _draw_live_moments(along: AlongTheArch) -> tuple[Figure, Table]:
    sheets, has_core = along.sheets, bool(along.sheets.form.profiles)
    effect = _ABOUT_UPPER if has_core else _ABOUT_AXIS
    columns = _columns(effect, [each.live_moments(each.section.telling_lines[0]) for each in along.limits])
    greatest, least = columns.values()
    envelope = Envelope(
        name="live moments",
        title=_("Live moments about $o$, and dashed about $u$")
        if has_core
        else _("Moments from the live load"),
        effect=effect,
        scale=sheets.moments,
        positive_down=True,
        xs=along.xs,
        greatest=greatest,
        least=least,
        letter="live_moments",
        key_of=lambda word, index: along.key("live moments", "diagram", index),
        reads_by_size=True,
    )
    diagram = draw_envelope(sheets, envelope)
    if has_core:
        lower = _columns(_ABOUT_LOWER, [each.live_moments(each.section.lower) for each in along.limits])
        for term, values in lower.items():
            along.plot_and_read(diagram, Role.TRANSFER, values, term, "transfer")
        columns |= lower
    title = _("Live moments, {unit}").format(unit=sheets.units.moment)
    return diagram.figure, along.table(title, {term.label: values for term, values in columns.items()})


def _draw_stresses(along: AlongTheArch) -> tuple[Figure, Table]:
    units = along.sheets.units
    scale = Scale("stress", _("stresses"), f"{units.force}/{units.length}²")
    top, bottom = (
        [each.top_stresses for each in along.limits],
        [each.bottom_stresses for each in along.limits],
    )
    lines = [
        (Role.DIAGRAM, "diagram", lower_limit(_AT_TOP), [each.least for each in top]),
        (Role.RESULT, "diagram", upper_limit(_AT_TOP), [each.greatest for each in top]),
        (Role.TRANSFER, "transfer", lower_limit(_AT_BOTTOM), [each.least for each in bottom]),
        (Role.TRANSFER, "transfer", upper_limit(_AT_BOTTOM), [each.greatest for each in bottom]),
    ]
    columns = {term.label: values for role, key, term, values in lines}
    everything = [value for values in columns.values() for value in values]
    title = _("Stresses $σ_o$ at the top edge, and dashed $σ_u$ at the bottom")
    diagram = along.diagram("edge stresses", title, _AT_EDGE, scale, everything, down=False)
    for role, key, term, values in lines:
        along.plot_and_read(diagram, role, values, term, key)
    return diagram.figure, along.table(_("Edge stresses, {unit}").format(unit=scale.unit), columns)


def _full_load_checks(along: AlongTheArch, figure: Figure) -> list[Check]:
    """The stretches for the two limits make up the span. The places of forces and trains do not."""
    c, sheets, keys = along.c, along.sheets, along.live.traffic.keys
    if keys.force or keys.train or not keys.intensity:
        return []
    stresses = sheets.loaded.under(on_whole_span(sheets.arch, along.live))
    drawn = zip(along.measured(figure, Role.RESULT), along.measured(figure, Role.DIAGRAM), strict=True)
    sections = (each.section for each in along.limits)
    by_statics = (each.moment_about(each.telling_lines[0].about.point, stresses) for each in sections)
    pairs = zip(map(c.total, drawn), by_statics, strict=True)
    quantity = Quantity(sheets.units.moment, max(figure.size, keys.intensity * sheets.arch.span**2 / 1000))
    return [checks.agree(c, wording.LIMITS_MAKE_FULL_LOAD, pairs, quantity)]


def improvement_sheet(sheets: ClampedSheets) -> Sheet:
    c, units, allowed = sheets.c, sheets.units, sheets.clamped.problem.allowable_stress
    along = AlongTheArch(sheets)
    figure = sheets.arch_figure("arch of improvement", dimensioned=True)
    key = {Role.RESULT: _("needed"), Role.CALCULATED: _("smooth curve")}
    with c.stage(wording.LOWERING):
        lowerings = [each.lowering for each in along.limits]
        smooth = smooth_lowering(sheets.arch, along.joints, lowerings)
        fine = Scale("offset", _("offsets"), *units.fine_length)
        offsets = along.diagram(
            "offsets", _("How far to lower the axis"), _LOWERING, fine, [*lowerings, *smooth], down=True
        )
        along.plot_and_read(offsets, Role.RESULT, lowerings, _LOWERING, "result")
        along.plot(offsets, Role.CALCULATED, smooth, _("the smooth curve through the quarter points"))
    with c.stage(wording.EQUALISED):
        moments = [each.equalised_moment for each in along.limits]
        title = _("Equalised core moments and resistance") if allowed else _("Equalised core moments")
        resistance = along.diagram("resistance", title, _EQUALISED, sheets.moments, moments, down=False)
        along.plot_and_read(resistance, Role.RESULT, moments, _EQUALISED, "result")
    columns = {
        f"$η$, {fine.unit}": (lowerings, offsets.quantity),
        f"$M$, {units.moment}": (moments, resistance.quantity),
    }
    if allowed:
        with c.stage(wording.RESISTANCE):
            stress = c.given("allowable_stress", allowed)
            key |= _draw_resistances(along, resistance, stress)
            columns |= _depth_columns(along, moments, stress)
    rows = [
        Row([str(joint), *(quantity.plain(values[n]) for values, quantity in columns.values())])
        for n, joint in enumerate(along.joints)
    ]
    return sheets.sheet(
        "improvement",
        _("The improved axis"),
        "39 51" if allowed else "39",
        [figure, offsets.figure, resistance.figure],
        tables=[Table(_("Offsets and equalised moments"), ["", *columns], rows)],
        checks=_improvement_checks(along, offsets, resistance),
        remarks=[described(along.live, units)],
        key=key,
    )


def _draw_resistances(along: AlongTheArch, diagram: Diagram, stress: Number) -> dict[Role, str]:
    """Gives their part of the key."""
    c, form, other = along.c, along.sheets.form, along.sheets.clamped.problem.other_depth
    own = [c.calculate(_RESISTANCE, s=stress, W=each.section.section_modulus) for each in along.limits]
    along.plot(diagram, Role.FUNICULAR, own, _("the sections' resistance"))
    if not other:
        return {Role.FUNICULAR: _("resistance")}
    depths = form.depths("other_depth", other)[::2]
    others = [
        c.calculate(
            _OTHER_RESISTANCE, s=stress, b=c.constant(form.widths[joint]), d=c.constant(depths[joint])
        )
        for joint in along.joints
    ]
    along.plot(diagram, Role.TRIAL, others, _("the resistance with the other depths"))
    return {Role.FUNICULAR: _("resistance"), Role.TRIAL: _("that of the other depths")}


def _depth_columns(
    along: AlongTheArch, moments: Sequence[Number], stress: Number
) -> dict[str, tuple[list[Number], Quantity]]:
    c, form, length = along.c, along.sheets.form, along.sheets.units.length
    if form.problem.depth is None or not form.profiles:
        return {}
    needed = [
        c.calculate(_LEAST_DEPTH, M=moment, s=stress, b=c.constant(form.widths[joint]))
        for moment, joint in zip(moments, along.joints, strict=True)
    ]
    given = [c.constant(form.profiles[joint].depth) for joint in along.joints]
    quantity = along.sheets.quantity(given)
    return {
        _("least $d$, {unit}").format(unit=length): (needed, quantity),
        f"$d$, {length}": (given, quantity),
    }


def _improvement_checks(along: AlongTheArch, offsets: Diagram, resistance: Diagram) -> list[Check]:
    c, sheets = along.c, along.sheets
    lowerings = along.measured(offsets.figure, Role.RESULT)
    moments = along.measured(resistance.figure, Role.RESULT)
    misses = []
    for limits, lowering, moment in zip(along.limits, lowerings, moments, strict=True):
        shift = c.scaled(lowering, c.run(sheets.loaded.pole, sheets.loaded.corners[limits.section.bar + 1]))
        misses.append(c.calculate("M + shift + upper", M=moment, shift=shift, upper=limits.about_upper.least))
        misses.append(
            c.calculate("M - shift - lower", M=moment, shift=shift, lower=limits.about_lower.greatest)
        )
    found = [checks.vanish(c, wording.GIVES_CORE_MOMENTS, misses, resistance.quantity)]
    if sheets.form.is_hinged:
        at_hinge = lowerings[along.joints.index(sheets.arch.cut)]
        quantity = Quantity(
            offsets.quantity.unit,
            max(offsets.quantity.size, 1e-5 * sheets.arch.span),
            offsets.quantity.factor,
        )
        found.append(checks.vanish(c, wording.HINGE_STAYS, [at_hinge], quantity))
    return found
