"""Trussed suspension bridges, each set out as a truss with its redundants (Bohny 1905)."""

from constructions.suspension_bridges.trussed import wording
from constructions.suspension_bridges.trussed.bridge import TrussedBridge
from constructions.suspension_bridges.trussed.problem import STARTER, TrussedProblem
from constructions.trusses.results import bar_listing, report_limits
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import Quantity, tidy
from graphic_statics.drafting.results import Listing
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: TrussedProblem) -> None:
    bridge = TrussedBridge(c, problem)
    c.plan(wording.DEAD_LOAD)
    with c.stage(wording.SHARES):
        bridge.load_the_deck()
    bridge.truss.find_redundants()
    bridge.truss.find_reactions()
    bridge.truss.draw_cremona_diagram()
    bridge.add_dead_load()
    bridge.find_influence_lines()
    if bridge.parts.chord_under:
        with c.stage(wording.MOMENTS):
            bridge.find_moments()
    if problem.chord_inertias:
        with c.stage(wording.SHARED):
            bridge.share_moments(problem.chord_inertias)
    bridge.warn_of_compression()
    _report_forces(c, bridge)
    _report_moments(c, bridge)
    _report_lines(c, bridge)
    _report_frame(c, bridge)
    c.defer(lambda: _draw(bridge))


def _posts(bridge: TrussedBridge) -> list[str]:
    return [Quantity().plain(x) for x in bridge.xs]


def _report_forces(c: Construction, bridge: TrussedBridge) -> None:
    units, size = bridge.problem.units, 10 * bridge.size
    for gauge in bridge.parts.gauges:
        phrase = _("horizontal force {symbol} in {bar}").format(
            symbol=gauge.term.label, bar=bridge.frame.bar_label(gauge.bar)
        )
        c.report(gauge.name, bridge.truss.gauged(gauge, bridge.forces), units.force, size, phrase)
    c.report("bar_forces", bridge.forces, units.force, size, bar_listing(bridge.frame).column(_("force")))
    piers = Listing(_("Reactions"), _("pier"), [wording.pier(n) for n in range(len(bridge.bearings))])
    c.report("reactions", bridge.pier_reactions(), units.force, size, piers.column(_("vertical")))


def _report_moments(c: Construction, bridge: TrussedBridge) -> None:
    units, size = bridge.problem.units, 10 * bridge.size * bridge.layout.length
    title, head = _("Bending moments"), f"$x$, {units.length}"
    if bridge.moments:
        caption = Listing(title, head, _posts(bridge)).column(_("girder"))
        c.report("moments", bridge.moments, units.moment, size, caption)
    if bridge.shared_moments:
        caption = Listing(title, head, [_("chain's share"), _("deck's share")]).rows(_posts(bridge))
        c.report_lines("chord_moments", bridge.shared_moments, units.moment, size, caption)


def _report_lines(c: Construction, bridge: TrussedBridge) -> None:
    lines, units = bridge.lines, bridge.problem.units
    head = _("unit load at $x$, {unit}").format(unit=units.length)
    posts = Listing(_("Influence lines"), head, _posts(bridge))
    in_sections = [each for post in bridge.layout.sections for each in bridge.bars_at(post)]
    for gauge in dict.fromkeys((*bridge.parts.gauges, *in_sections)):
        ordinates = lines.of_gauge(gauge).line.ordinates
        c.report(f"influence.{gauge.name}", ordinates, size=100.0, caption=posts.column(gauge.term.label))
    reactions = [lines.of_reactions(supports).line.ordinates for supports in bridge.bearings]
    heads = [_("pier {name}").format(name=wording.pier(n)) for n in range(len(reactions))]
    c.report_lines("influence.reactions", reactions, size=10.0, caption=posts.columns(heads))
    if bridge.limits:
        report_limits(bridge.truss, bridge.limits, units, 10 * bridge.size)


def _report_frame(c: Construction, bridge: TrussedBridge) -> None:
    frame = bridge.frame
    places = [[tidy(each.real, 0.0), tidy(each.imag, bridge.layout.length)] for each in frame.places]
    caption = Listing(_("Joints"), _("joint"), ["$x$", "$y$"]).rows(frame.names)
    c.report_values(
        "joints", dict(zip(frame.names, places, strict=True)), bridge.problem.units.length, caption
    )
    bars = [f"{frame.names[bar.start]}-{frame.names[bar.end]}" for bar in frame.bars]
    c.report_values("bars", bars, caption=bar_listing(frame).column(_("in files")))


def _draw(bridge: TrussedBridge) -> None:
    from constructions.suspension_bridges.trussed.sheets import draw_sheets

    draw_sheets(bridge)


RECIPE = Recipe(
    summary=_("Stiffening and hanging trusses, and the systems of Lauter, Rieppel and Köchlin (Bohny 1905)"),
    schema=TrussedProblem,
    construct=construct,
    starter=STARTER,
)
