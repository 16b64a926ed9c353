"""The sheets with the envelopes, and with the calculation forms (§33)."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.sheets.figures import PinnedSheets
from constructions.arches.pinned.sheets.flange_plates import flange_plates_sheet
from constructions.arches.pinned.thrust_line import loads_times_ordinates
from constructions.arches.pinned.traffic import Limits, SimilarArch
from constructions.arches.pinned.wording import EFFECTS, Kind, with_unit
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Sheet, Table
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.envelopes import KEY, Envelope, draw_envelope, envelope_sheet, pieces_of


def _limits(sheets: PinnedSheets, kind: Kind) -> list[Limits]:
    return [sheets.live.limits(section, kind) for section in sheets.pinned.sections]


def _envelope(sheets: PinnedSheets, kind: Kind, name: str) -> Envelope:
    xs, limits = sheets.arch.xs, _limits(sheets, kind)
    is_shear = kind == "V"
    return Envelope(
        name=name,
        title=_("Envelopes of {effect}").format(effect=EFFECTS[kind].label),
        effect=EFFECTS[kind],
        scale=sheets.shears if is_shear else sheets.moments,
        positive_down=not is_shear,
        xs=xs,
        greatest=[each.both[0] for each in limits],
        least=[each.both[1] for each in limits],
        permanent=pieces_of(xs, [each.permanent for each in limits], is_shear),
        by_panel=is_shear,
        letter=name,
        key_of=lambda word, index: f"{name}[{index}][{('max', 'min').index(word)}]",
        lettered=[xs[index] for index in sheets.spread_joints(12)],
    )


def _check_limits(sheets: PinnedSheets) -> Check:
    """The permanent effects in the limits come from the thrust line, and not from the areas."""
    c, loaded, pairs = sheets.c, sheets.pinned.loaded, []
    for kind in sheets.moment_kinds:
        for section in (sheets.pinned.sections[index] for index in sheets.spread_joints(4)):
            area, limits = section.area(kind), sheets.live.limits(section, kind)
            parts = [
                loads_times_ordinates(c, sheets.arch.downward, area.line.ordinates),
                c.calculate("-H * y", H=loaded.imposed_thrust, y=area.lever),
            ]
            if loaded.sideways:
                parts.append(section.effect(kind, loaded.sideways.forces, loaded.sideways.moments))
            swing = c.total((limits.temperature, limits.braking))
            for limit, live, formula in zip(
                limits.both, limits.live, ("M - p - s", "M - p + s"), strict=True
            ):
                pairs.append((c.calculate(formula, M=limit, p=live.effect, s=swing), c.total(parts)))
    everything = [
        value for kind in sheets.moment_kinds for each in _limits(sheets, kind) for value in each.both
    ]
    moment = sheets.quantity(everything, sheets.units.moment, loaded.moment_size)
    return checks.agree(c, wording.LIMITS_AGREE, pairs, moment)


def envelope_sheets(sheets: PinnedSheets) -> list[Sheet]:
    kinds: list[Kind] = [*sheets.moment_kinds, "V"]
    envelopes = [_envelope(sheets, kind, f"envelopes.{kind}") for kind in kinds]
    tables = [
        sheets.joint_table(
            with_unit(_("Limits of {effect}").format(effect=each.effect.label), sheets.units.moment),
            {"max": each.greatest, "min": each.least},
        )
        for each in envelopes[:-1]
    ]
    arch = sheets.arch_figure("arch of envelopes", dimensioned=True)
    sheet = envelope_sheet(sheets, "", arch, envelopes, tables, wording.ENVELOPES)
    sheet.checks.append(_check_limits(sheets))
    plates = sheets.pinned.plate_ends
    return [sheet, flange_plates_sheet(sheets, plates)] if plates else [sheet]


def forms_sheet(sheets: PinnedSheets) -> Sheet:
    pinned = sheets.pinned
    kinds: list[Kind] = [*sheets.moment_kinds, "V"]
    levers = {
        _("$μ$ of {effect}").format(effect=EFFECTS[kind].label): [
            each.area(kind).lever for each in pinned.sections
        ]
        for kind in kinds
    }
    tables = [*(_form(sheets, kind) for kind in kinds), sheets.joint_table(_("Levers of the thrust"), levers)]
    if pinned.similar:
        tables += [_similar_table(sheets, pinned.similar, kind) for kind in sheets.moment_kinds]
    arch = sheets.arch_figure("arch of forms", dimensioned=True)
    with sheets.c.stage(wording.ENVELOPES):
        envelope = draw_envelope(sheets, _envelope(sheets, kinds[0], "envelope of the forms"))
    return sheets.sheet(
        "forms",
        _("Calculation forms"),
        "",
        [arch, envelope.figure],
        tables=tables,
        checks=[_check_limits(sheets)],
        key=dict(KEY),
    )


def _form(sheets: PinnedSheets, kind: Kind) -> Table:
    limits = _limits(sheets, kind)
    columns = {
        "$g$": [each.permanent for each in limits],
        "+$p$": [each.live[0].effect for each in limits],
        "−$p$": [each.live[1].effect for each in limits],
        "±$t$": [each.temperature for each in limits],
        "±$b$": [each.braking for each in limits],
        "max": [each.both[0] for each in limits],
        "min": [each.both[1] for each in limits],
    }
    effect = _("$Q$ in the panel to the right") if kind == "V" else EFFECTS[kind].label
    title = with_unit(effect, sheets.pinned.unit_of(kind))
    names = [str(index) for index in range(len(limits))]
    return sheets.columns_table(title, names, columns, sheets.spread_joints(24), alike=True)


def _similar_table(sheets: PinnedSheets, similar: SimilarArch, kind: Kind) -> Table:
    length = sheets.units.length
    title = _("{effect} of a similar arch, $l'$ = {span}").format(
        effect=EFFECTS[kind].label, span=Quantity(length).with_unit(similar.span)
    )
    greatest, least = zip(*similar.effects[kind], strict=True)
    columns = {with_unit("$x'$", length): similar.xs, "+$p$": greatest, "−$p$": least}
    names = [str(index) for index in range(len(similar.xs))]
    return sheets.columns_table(title, names, columns, sheets.spread_joints(48))
