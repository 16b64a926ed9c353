"""The sheet with the pole, the thrust line and the moments."""

from itertools import pairwise

from constructions.arches.pinned import wording
from constructions.arches.pinned.h_line import ByElasticWeights
from constructions.arches.pinned.sheets.figures import PinnedSheets
from constructions.arches.pinned.wording import with_unit
from constructions.arches.shared.loaded import MOMENTS, STATICS, THRUST_LINE
from constructions.arches.shared.sheets.loaded import (
    draw_moments,
    draw_reactions,
    draw_thrust_line,
    loaded_figures,
)
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.wording import vertex

_KEY = {
    Role.LOAD: _("loads"),
    Role.TRIAL: _("trial"),
    Role.TRANSFER: _("closing lines"),
    Role.RAY: _("rays"),
    Role.RESULT: _("thrust line, reactions"),
}


def thrust_line_sheet(sheets: PinnedSheets) -> Sheet:
    c, loaded = sheets.c, sheets.pinned.loaded
    arch, polygon = loaded_figures(sheets)
    if sheets.form.is_hinged:
        sheets.letter_hinge(arch)
    trials = []
    if loaded.sideways:
        with c.stage(wording.SIDEWAYS):
            draw_reactions(sheets, polygon, are_readings=not loaded.is_tied)
    else:
        trials.append(_draw_trial(sheets, polygon))
        _draw_pole(sheets, arch, polygon)
    with c.stage(THRUST_LINE if loaded.thrust_line else STATICS):
        draw_thrust_line(sheets, arch, polygon)
    with c.stage(MOMENTS if loaded.thrust_line else STATICS):
        moments = draw_moments(sheets)
    return sheets.sheet(
        "thrust line",
        _("Thrust line and moments"),
        "",
        [arch, *trials, moments],
        [polygon],
        tables=_tables(sheets),
        checks=_checks(sheets),
        key=dict(_KEY),
        spare=[each.name for each in trials],
    )


def _draw_trial(sheets: PinnedSheets, polygon: Figure) -> Figure:
    c, loaded = sheets.c, sheets.pinned.loaded
    trial = loaded.trial
    figure = sheets.site("trial funicular", _("Trial funicular"))
    with c.stage(wording.TRIAL):
        c.mark_point(polygon, Role.TRIAL, trial.pole, "pole'", "$Ω'$", phrase=_("the trial pole $Ω'$"))
        for number, (corner, side) in enumerate(
            zip(trial.corners[1:], pairwise(trial.vertices), strict=False), 1
        ):
            phrase = _("trial ray {number}").format(number=number)
            c.mark(polygon, Shape.RAY, Role.TRIAL, trial.pole, corner, phrase=phrase)
            c.draw(figure, Role.TRIAL, *side, phrase=_("trial side {number}").format(number=number))
    for number, point in enumerate(trial.vertices, 1):
        c.call(figure, point, vertex(number, "′"))
    with c.stage(wording.TWO_CLOSINGS if sheets.form.is_hinged else wording.ONE_CLOSING):
        for closing, ends, name, chord in zip(
            loaded.closings, pairwise(loaded.cuts), "DE", _chords(sheets), strict=False
        ):
            line = _("the closing line under {chord}").format(chord=chord)
            parallel = _("the parallel to {line}").format(line=line)
            c.draw(figure, Role.TRANSFER, *ends, phrase=line)
            c.draw(polygon, Role.TRANSFER, trial.pole, closing.cut, phrase=parallel)
            phrase = _("the point where {line} cuts the load line").format(line=parallel)
            c.mark_point(polygon, Role.TRANSFER, closing.cut, name, phrase=phrase)
    return figure


def _chords(sheets: PinnedSheets) -> list[str]:
    return ["$AG$", "$GB$"] if sheets.form.is_hinged else ["$AB$"]


def _draw_pole(sheets: PinnedSheets, arch: Figure, polygon: Figure) -> None:
    c, loaded = sheets.c, sheets.pinned.loaded
    if not sheets.form.is_hinged:
        with c.stage(wording.THRUST):
            end = c.lay_off(loaded.at_thrust, c.rise(c.origin, loaded.corners[-1]), c.up)
            c.draw(polygon, Role.GUIDE, loaded.at_thrust, end, phrase=_("the vertical at the distance $H$"))
    with c.stage(wording.POLE_OF_THREE if sheets.form.is_hinged else wording.POLE_OF_TWO):
        if sheets.form.is_hinged:
            hinges = (sheets.arch.joints[index] for index in loaded.hinges)
            c.draw(arch, Role.TRANSFER, *hinges, phrase=_("the lines $AG$ and $GB$"))
        for closing, chord in zip(loaded.closings, _chords(sheets), strict=True):
            phrase = _("the parallel to {line}").format(line=chord)
            c.draw(polygon, Role.TRANSFER, closing.cut, loaded.pole, phrase=phrase)
        draw_reactions(sheets, polygon, are_readings=not loaded.is_tied)


def _tables(sheets: PinnedSheets) -> list[Table]:
    loaded, force = sheets.pinned.loaded, sheets.force
    reactions = [
        Row([name, *map(force.plain, each)])
        for name, each in zip(("$A$", "$B$"), loaded.support_reactions, strict=True)
    ]
    thrusts = [Row([wording.CAUSES[cause], force.plain(value)]) for cause, value in loaded.causes.items()]
    shears = [each.effect("V", loaded.forces, loaded.bar_moments) for each in sheets.pinned.sections]
    at_joints = {
        with_unit("$P$", force.unit): sheets.arch.downward,
        with_unit("$M$", sheets.units.moment): loaded.moments,
        with_unit("$Q$", force.unit): shears,
    }
    heads = ["", with_unit("$F_x$", force.unit), with_unit("$F_y$", force.unit)]
    return [
        Table(_("Reactions of the supports"), heads, reactions),
        Table(
            _("Thrust at $B$") if loaded.sideways else _("Thrust"),
            [_("from"), with_unit("$H$", force.unit)],
            thrusts,
        ),
        sheets.joint_table(_("Joints"), at_joints),
    ]


def _checks(sheets: PinnedSheets) -> list[Check]:
    """Between two hinges a thrust line can be drawn for any H, so there H needs a check of its own."""
    c, loaded, h_line = sheets.c, sheets.pinned.loaded, sheets.h_line
    rise = abs(c.value(sheets.chord.heights[sheets.arch.cut]))
    moment = Quantity(sheets.units.moment, loaded.force_size * rise)
    found = [checks.vanish(c, wording.REACHES_HINGES, loaded.misses, moment)]
    if isinstance(h_line, ByElasticWeights):
        further = c.calculate(
            "closing + imposed - H * tie / spread",
            closing=h_line.closing_thrust(loaded.forces, loaded.bar_moments),
            imposed=loaded.imposed_thrust,
            H=loaded.thrust,
            tie=h_line.of_tie,
            spread=h_line.spread,
        )
        found.append(checks.vanish(c, wording.SPAN_IS_KEPT, [further], sheets.force))
    return found
