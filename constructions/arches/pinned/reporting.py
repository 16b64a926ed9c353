"""The results of an arch on hinges, and their places in the tables of `solve`."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.arch import PinnedArch
from constructions.arches.pinned.bracing import Bracing
from constructions.arches.pinned.crossings import abscissae_of
from constructions.arches.pinned.plate_ends import PlateEnds
from constructions.arches.pinned.wording import Kind
from graphic_statics.drafting.quantities import NEGLIGIBLE, spell
from graphic_statics.drafting.results import Listing
from graphic_statics.locale import _

_ORDINATES = _("Influence ordinates, for a unit load at each joint")


def report(pinned: PinnedArch) -> None:
    _report_loaded_arch(pinned)
    ordinates = _by_joint(pinned, _ORDINATES).column("$H$")
    pinned.c.report("influence.H", pinned.h_line.ordinates, size=1.0, caption=ordinates)
    if pinned.shows_parabola:
        _report_parabola(pinned)
    for kind in pinned.kinds:
        if pinned.wanted:
            _report_areas(pinned, kind)
        _report_live_loads(pinned, kind)
    if pinned.plate_ends:
        _report_girder(pinned, pinned.plate_ends)
    if pinned.bracing:
        _report_bracing(pinned, pinned.bracing)


def _by_joint(pinned: PinnedArch, title: str) -> Listing:
    return Listing(title, _("joint"), [str(each.index) for each in pinned.sections])


def _by_bar(pinned: PinnedArch) -> Listing:
    return Listing(_("Bars"), _("joints"), [f"{n}–{n + 1}" for n in range(pinned.arch.count)])


def _size_of(pinned: PinnedArch, kind: Kind) -> float:
    return 10 * pinned.loaded.force_size * (1.0 if kind == "V" else pinned.arch.span)


def _report_loaded_arch(pinned: PinnedArch) -> None:
    c, loaded, units = pinned.c, pinned.loaded, pinned.arch.units
    force, size = units.force, _size_of(pinned, "V")
    components = Listing(_("Reactions"), _("hinge"), ["$F_x$", "$F_y$", "$M$"])
    for side, letter, parts in zip(("left", "right"), ("$A$", "$B$"), loaded.support_reactions, strict=True):
        unit = f"{force}, {force}, {units.moment}"
        c.report(f"reactions.{side}", [*parts, c.zero], unit, size, components.row(letter))
    moments = _by_joint(pinned, _("Joints")).column(_("bending moment"))
    c.report("moments", loaded.moments, units.moment, _size_of(pinned, "M"), moments)
    shears = [each.effect("V", loaded.forces, loaded.bar_moments) for each in pinned.sections[:-1]]
    c.report("shears", shears, force, size, _by_bar(pinned).column(_("shear")))
    along = [
        c.calculate("(fx * dx + fy * dy) / s", fx=fx, fy=fy, dx=bar.dx, dy=bar.dy, s=bar.length)
        for bar, (fx, fy) in zip(pinned.arch.bars, loaded.forces, strict=True)
    ]
    c.report("normal_forces", along, force, size, _by_bar(pinned).column(_("normal force")))
    for cause, thrust in loaded.causes.items():
        caption = Listing(
            _("Thrust at $B$") if loaded.sideways else _("Thrust"), _("from"), [wording.CAUSES[cause]]
        ).column("$H$")
        c.report(f"thrust.{cause}", thrust, force, size, caption)
    if loaded.is_tied:
        c.report(
            "tie_force", c.scaled(loaded.thrust, pinned.chord.secant), force, size, _("force in the tie")
        )


def _report_parabola(pinned: PinnedArch) -> None:
    c, parabola, units = pinned.c, pinned.parabola, pinned.arch.units
    for key, value, unit, size, name in (
        ("nu", parabola.reduction, "", 0.0, _("reduction $ν$ for axial strain")),
        ("z", parabola.top, "", 0.0, _("rise $z$")),
        ("eta", parabola.level, units.length, 0.0, _("height $η$ of the reaction intersection line")),
        ("H", parabola.from_loads, units.force, _size_of(pinned, "V"), _("thrust from the loads")),
        ("H_range", parabola.from_range, units.force, 0.0, _("thrust from the temperature's range")),
    ):
        c.report(
            f"approximate.{key}", value, unit, size, Listing(_("Brabandt's parabola"), "", [name]).column("")
        )
    caption = _by_joint(pinned, _ORDINATES).column(_("$H$ by the parabola"))
    c.report("approximate.influence.H", parabola.ordinates, size=1.0, caption=caption)


def _report_areas(pinned: PinnedArch, kind: Kind) -> None:
    c, length = pinned.c, pinned.arch.units.length
    unit, size = ("", 1.0) if kind == "V" else (length, pinned.arch.span)
    lines = [each.area(kind).line for each in pinned.wanted]
    names = [wording.effect_at(kind, each.index) for each in pinned.wanted]
    caption = _by_joint(pinned, _ORDINATES).columns(names)
    c.report_lines(f"influence.{kind}", [line.ordinates for line in lines], unit, size, caption)
    nil = NEGLIGIBLE * size
    divides = [
        abscissae_of(c, line.divides() if line.size > nil else [], line.ordinates, c.zero, nil)
        for line in lines
    ]
    rows = [name for name, own in zip(names, divides, strict=True) for divide in own]
    caption = Listing(_("Load divides"), _("effect"), rows).column("$x$")
    c.report_lines(f"divides.{kind}", divides, length, caption=caption)


def _report_live_loads(pinned: PinnedArch, kind: Kind) -> None:
    c, live = pinned.c, pinned.live
    if live is None:
        return
    unit, size = pinned.unit_of(kind), _size_of(pinned, kind)
    if pinned.wanted:
        effects = [[worst.effect for worst in live.limits(each, kind).live] for each in pinned.wanted]
        extremes = Listing(_("Live loads alone"), _("effect"), [_("greatest"), _("least")])
        caption = extremes.rows([wording.effect_at(kind, each.index) for each in pinned.wanted])
        c.report_lines(f"live.{kind}", effects, unit, size, caption)
    headings = [f"{word} {wording.EFFECTS[kind].label}" for word in ("max", "min")]
    joints = [str(each.index) for each in pinned.sections]
    limits = [live.limits(each, kind).both for each in pinned.sections]
    caption = Listing(_("Envelopes"), _("joint"), headings).rows(joints)
    c.report_lines(f"envelopes.{kind}", limits, unit, size, caption)
    if pinned.similar:
        caption = Listing(_("Live loads on the similar arch"), _("joint"), headings).rows(joints)
        c.report_lines(f"similar.{kind}", pinned.similar.effects[kind], unit, size, caption)


def _report_girder(pinned: PinnedArch, plates: PlateEnds) -> None:
    c, units = pinned.c, pinned.arch.units
    counts = Listing(_("Girder"), _("plates"), [str(count) for count in range(len(plates.capacities))])
    c.report("girder.capacities", plates.capacities, units.moment, caption=counts.column(_("capacity")))
    c.report("girder.utilisation", plates.utilisation, caption=_("utilisation of the girder"))
    ends = [
        abscissae_of(c, own, plates.needed, capacity)
        for own, capacity in zip(plates.ends, plates.capacities, strict=False)
    ]
    rows = [str(number) for number, own in enumerate(ends, 1) for start in own[::2]]
    caption = Listing(_("Flange plates"), _("plate"), [_("from $x$"), _("to $x$")]).rows(rows)
    c.report_lines("girder.plate_ends", ends, units.length, caption=caption)
    c.report(
        "girder.rivet_pitch", plates.pitches, units.length, caption=_by_bar(pinned).column(_("rivet pitch"))
    )
    if c.value(plates.utilisation) > 1:
        c.warnings.append(wording.TOO_WEAK.format(ratio=spell(c.value(plates.utilisation), 1)))


def _report_bracing(pinned: PinnedArch, bracing: Bracing) -> None:
    c, force = pinned.c, pinned.arch.units.force
    c.report("bracing.force", bracing.force, force, caption=_("transverse force on the end bracing"))
    c.report("bracing.lift", bracing.lift, force, caption=_("lift at a hinge, from that force"))
    bars = Listing(_("End bracing"), _("layout"), [_("bar in tension"), _("bar in compression")])
    for key, frame in bracing.frames.items():
        c.report(f"bracing.{key}", frame.forces, force, caption=bars.row(wording.BRACINGS[key]))
