"""A truss's results, with its bars listed by their joints."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from constructions.trusses.beam_lines import BeamLine
from constructions.trusses.frame import Frame, Gauge
from constructions.trusses.ritter import Section
from constructions.trusses.truss import Truss
from constructions.trusses.wording import JOINT_EQUATIONS
from graphic_statics.drafting.quantities import verbatim
from graphic_statics.drafting.results import Listing
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.problems.schema import Units

if TYPE_CHECKING:
    from constructions.trusses.influence_lines import InfluenceLines


def bar_listing(frame: Frame, bars: Sequence[int] | None = None, title: str = _("Bar forces")) -> Listing:
    bars = range(len(frame.bars)) if bars is None else bars
    return Listing(title, _("bar"), [verbatim(frame.name_of(bar)) for bar in bars])


def report_forces(truss: Truss, sections: Sequence[Section], units: Units) -> None:
    c, frame, size = truss.c, truss.frame, truss.force_size
    c.report("bar_forces", truss.loaded.forces, units.force, size, bar_listing(frame).column(_("force")))
    components = Listing(_("Reactions"), _("joint"), ["$F_x$", "$F_y$"])
    for support, force in zip(frame.supports, truss.reactions, strict=True):
        name = verbatim(frame.names[support.joint])
        parts = [c.run(c.origin, force), c.rise(c.origin, force)]
        c.report(f"reactions.{name}", parts, units.force, size, components.row(name))
    if truss.redundants:
        listing = bar_listing(frame, [each.bar for each in truss.redundants], _("Redundants"))
        c.report("redundants", truss.redundant_forces, units.force, size, listing.column(_("force")))
    if sections:
        listing = bar_listing(frame, [each.bar for each in sections], _("Ritter's sections"))
        forces = [each.force for each in sections]
        c.report("section_forces", forces, units.force, size, listing.column(_("force")))


def report_lines(lines: "InfluenceLines", wanted: Sequence[Gauge], units: Units) -> None:
    c, frame = lines.c, lines.truss.frame
    deck = Listing(_("Influence lines"), _("unit load at"), [verbatim(frame.names[n]) for n in lines.deck])
    found = [lines.of_gauge(gauge) for gauge in wanted]
    caption = deck.columns([verbatim(gauge.name) for gauge in wanted])
    c.report_lines("influence.bars", [each.line.ordinates for each in found], size=1.0, caption=caption)

    names = [verbatim(frame.names[each.joint]) for each in frame.supports]
    reactions = [lines.of_reactions([n]).line.ordinates for n in range(len(names))]
    caption = deck.columns([_("reaction {name}").format(name=name) for name in names])
    c.report_lines("influence.reactions", reactions, size=1.0, caption=caption)

    _report_divides(lines, wanted, units)


def _report_divides(lines: "InfluenceLines", wanted: Sequence[Gauge], units: Units) -> None:
    """A replay cannot tell when a calculated line gains a divide, so with moved joints it leaves all out."""
    c, truss = lines.c, lines.truss
    found = [lines.of_gauge(gauge) for gauge in wanted]
    divides = [lines.divides(each) for each in found]
    divided = [gauge.bar for gauge, own in zip(wanted, divides, strict=True) for x in own]
    caption = bar_listing(truss.frame, divided, _("Load divides")).column("$x$")
    if all(isinstance(each, BeamLine) and each.follows_the_joints for each in found):
        c.report_lines("divides", divides, units.length, caption=caption)
    elif divided:
        nothing = c.working_out(JOINT_EQUATIONS, truss.joints)(0.0)
        divides = [[c.total((x, nothing)) for x in own] for own in divides]
        c.report_lines("divides", divides, units.length, caption=caption)
    else:
        c.report_values("divides", divides, units.length, caption)


def report_limits(truss: Truss, limits: Sequence[Sequence[Number]], units: Units, size: float) -> None:
    names = [verbatim(truss.frame.name_of(bar)) for bar in range(len(limits))]
    listing = Listing(_("Bar forces"), _("bar"), [_("greatest"), _("least")])
    truss.c.report_lines("envelopes", limits, units.force, size, listing.rows(names))
