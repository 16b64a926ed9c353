"""The sheet with the envelopes of moment and shear."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.envelopes import Envelopes, Limits
from constructions.suspension_bridges.girder.influence_areas import Effect
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Sheet
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.envelopes import KEY, Envelope, draw_envelope, pieces_of


def envelopes_sheet(sheets: GirderSheets) -> Sheet:
    c, found, girder = sheets.c, sheets.analysis.envelopes, sheets.girder
    assert found
    structure = sheets.bridge_figure("bridge for envelopes")
    with c.stage(found.stage):
        moments = _draw(sheets, "M", _("Limits of the moment"), found.moments, girder.moments)
        shears = _draw(sheets, "V", _("Limits of the shear"), found.shears, girder.shears)
    own_checks, key = [], dict(KEY)
    if found.is_uniform:
        own_checks = [
            _full_load_check(sheets, found, "M", moments, found.live_moments),
            _full_load_check(sheets, found, "V", shears, found.live_shears),
        ]
        key[Role.CHECK] = _("full live load alone")
    columns = {
        "max $M$": found.moments.greatest,
        "min $M$": found.moments.least,
        "max $Q$": found.shears.greatest,
        "min $Q$": found.shears.least,
    }
    title = _("Limits, {moment} and {force}").format(moment=sheets.units.moment, force=sheets.units.force)
    (pulls,) = found.pull.pairs
    most, least = map(sheets.quantity(pulls, sheets.units.force).with_unit, pulls)
    return sheets.sheet(
        "envelopes",
        _("Envelopes under the live load"),
        sheets.by_system("", "16", "30"),
        [structure, moments, shears],
        tables=[sheets.table(title, columns)],
        checks=own_checks,
        remarks=[_("$H$ lies between {least} and {most}.").format(least=least, most=most)],
        notes=list(c.warnings),
        key=key,
    )


def _draw(
    sheets: GirderSheets, effect: Effect, title: str, limits: Limits, permanent: Sequence[Number]
) -> Figure:
    is_moment, xs = effect == "M", sheets.bridge.xs
    letter = "M" if is_moment else "Q"
    envelope = Envelope(
        name=f"limits of {letter}",
        title=title,
        effect=wording.EFFECTS[effect],
        scale=sheets.moments if is_moment else sheets.forces,
        positive_down=is_moment,
        xs=xs,
        greatest=limits.greatest,
        least=limits.least,
        permanent=pieces_of(xs, permanent, by_panel=not is_moment),
        by_panel=not is_moment,
        letter=letter,
        key_of=lambda word, index: f"{word} {letter}",
        reads_by_size=True,
    )
    return draw_envelope(sheets, envelope).figure


def _full_load_check(
    sheets: GirderSheets, found: Envelopes, effect: Effect, figure: Figure, live: Limits
) -> Check:
    """Bohny's own: the two worst loadings together cover the bridge."""
    c, areas, feet = sheets.c, sheets.analysis.areas, sheets.bridge.feet
    if effect == "V":
        feet = [c.divide(*ends, c.constant(0.5)) for ends in pairwise(feet)]
    along = c.down if figure.positive_down else c.up
    with c.stage(wording.FULL_LOAD):
        load = c.calculate("w * k", w=found.loading.intensity, k=c.constant(found.traffic.shares[0]))
        tips = []
        for post, foot in enumerate(feet):
            per_load = areas.under_full_load(areas.section(effect, post).lever)
            tips.append(c.lay_off(foot, c.calculate("w * F", w=load, F=per_load), along))
        phrase = _("{effect} under the full live load").format(effect=wording.EFFECTS[effect].phrase)
        for first, last in pairwise(sheets.layout.supports):
            end = last + 1 if effect == "M" else last
            c.draw(figure, Role.CHECK, *tips[first:end], phrase=phrase)
    summed = [c.lay_off(foot, c.total(pair), along) for foot, pair in zip(feet, live.pairs, strict=True)]
    misses = [c.rise(*pair) for pair in zip(tips, summed, strict=True)]
    text = wording.MOMENT_LIMITS_SUM if effect == "M" else wording.SHEAR_LIMITS_SUM
    return checks.vanish(c, text, misses, Quantity(figure.y.unit, figure.size))
