"""All that has been constructed for a cable over a girder, and the results that are read from it."""

from itertools import pairwise

from msgspec import Struct

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.bridge import Bridge
from constructions.suspension_bridges.girder.cable_forces import CableForces
from constructions.suspension_bridges.girder.envelopes import Envelopes, Limits
from constructions.suspension_bridges.girder.h_line import HLine
from constructions.suspension_bridges.girder.influence_areas import Effect, InfluenceAreas
from constructions.suspension_bridges.girder.moments import LoadedGirder
from constructions.suspension_bridges.girder.ritter import Ritter
from constructions.suspension_bridges.girder.ritter_envelopes import RitterEnvelopes
from graphic_statics.drafting.quantities import NEGLIGIBLE, size_of
from graphic_statics.drafting.results import Caption, Listing
from graphic_statics.locale import _
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular


class Analysis(Struct):
    bridge: Bridge
    line: HLine
    girder: LoadedGirder
    cable: CableForces
    areas: InfluenceAreas
    deflections: DeflectionFunicular | None = None
    envelopes: Envelopes | None = None
    ritter: Ritter | None = None
    ritter_envelopes: RitterEnvelopes | None = None


class Report:
    """Its sizes only tell a result from rounding."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.c, self.layout = analysis.bridge.c, analysis.bridge.layout
        self.units = analysis.bridge.problem.units
        self.force_size = 10 * analysis.girder.force_size
        self.head = f"$x$, {self.units.length}"
        self.posts = [f"{x:.6g}" for x in self.layout.xs]
        self.panels = [_("{start} to {end}").format(start=a, end=b) for a, b in pairwise(self.posts)]
        self.influence = Listing(_("Influence lines, for a unit load at $x$"), self.head, self.posts)

    def write(self) -> None:
        analysis = self.analysis
        self._forces()
        self.c.report("influence.H", analysis.line.ordinates, "", 10.0, self.influence.column("$H$"))
        if self.layout.sections:
            self._influence_lines("M", self.units.length, self.layout.length)
            self._influence_lines("V", "", 1.0)
        if envelopes := analysis.envelopes:
            titles = _("Limits at the panel points"), _("Limits in the panels")
            self._moments_and_shears("envelopes", envelopes, titles)
            self._limits(
                "envelopes.H", envelopes.pull, self.units.force, _("Limits of the pull"), "H", ["$H$"]
            )
        if analysis.ritter:
            self._ritter(analysis.ritter)
        self._warn()

    def _forces(self) -> None:
        c, girder, cable = self.c, self.analysis.girder, self.analysis.cable
        posts = Listing(_("Panel points"), self.head, self.posts)
        panels = Listing(_("Panels"), self.head, self.panels)
        supports = Listing(_("Supports"), self.head, [self.posts[post] for post in self.layout.supports])
        force, size = self.units.force, self.force_size
        c.report("H", girder.total_pull, force, size, _("the cable's pull $H$"))
        c.report("pull.loads", girder.from_loads, force, size, wording.FROM_LOADS)
        c.report("pull.temperature", girder.from_heat, force, size, wording.FROM_HEAT)
        c.report("pull.cable_load", girder.from_cable_load, force, size, wording.FROM_CABLE_LOAD)
        moment_size = size * self.layout.length
        c.report("moments", girder.moments, self.units.moment, moment_size, posts.column(_("moment $M$")))
        c.report("hanger_forces", cable.hangers, force, size, posts.column(_("hanger")))
        c.report("shears", girder.shears, force, size, panels.column(_("shear $Q$")))
        c.report("cable_forces", cable.links, force, size, panels.column(_("cable")))
        c.report("reactions", girder.reactions, force, size, supports.column(_("bearing")))
        c.report("pylon_forces", cable.pylons, force, size, supports.column(_("pylon")))
        if cable.backstays:
            ends = Listing(_("Supports"), self.head, [self.posts[0], self.posts[-1]])
            c.report("backstay_forces", cable.backstays, force, size, ends.column(_("backstay")))
        if funicular := self.analysis.deflections:
            size = 10 * size_of(map(c.value, funicular.ordinates), 0.0)
            c.report(
                "deflections", funicular.ordinates, self.units.length, size, posts.column(_("deflection"))
            )

    def _influence_lines(self, effect: Effect, unit: str, size: float) -> None:
        c, sections = self.c, self.layout.sections
        lines = [self.analysis.areas.area(effect, post).line for post in sections]
        template = _("$M$ at {x}") if effect == "M" else _("$Q$ beside {x}")
        names = [template.format(x=self.posts[post]) for post in sections]
        ordinates = [line.ordinates for line in lines]
        c.report_lines(f"influence.{effect}", ordinates, unit, 10 * size, self.influence.columns(names))
        divides = [
            [c.run(c.origin, each) for each in line.divides()] if line.size > NEGLIGIBLE * size else []
            for line in lines
        ]
        rows = [name for name, own in zip(names, divides, strict=True) for divide in own]
        caption = Listing(_("Load divides"), _("line"), rows).column("$x$")
        c.report_lines(f"divides.{effect}", divides, self.units.length, caption=caption)

    def _moments_and_shears(
        self, key: str, found: Envelopes | RitterEnvelopes, titles: tuple[str, str]
    ) -> None:
        self._limits(f"{key}.M", found.moments, self.units.moment, titles[0], "M", self.posts, self.head)
        self._limits(f"{key}.V", found.shears, self.units.force, titles[1], "Q", self.panels, self.head)

    def _limits(
        self, key: str, limits: Limits, unit: str, title: str, letter: str, rows: list[str], head: str = ""
    ) -> None:
        size = 10 * size_of(map(self.c.value, (*limits.greatest, *limits.least)), 0.0)
        caption = Caption(title, head, rows, [f"max ${letter}$", f"min ${letter}$"], runs_across=True)
        self.c.report_lines(key, limits.pairs, unit, size, caption)

    def _ritter(self, ritter: Ritter) -> None:
        c, force = self.c, self.units.force
        spans = Listing(_("Ritter's shares"), _("span"), [str(n + 1) for n in range(len(ritter.shares))])
        c.report("approximate.beta", ritter.shares, caption=spans.column("$β$"))
        c.report("approximate.H", ritter.pull, force, caption=_("Ritter's $H$, from loads and temperature"))
        c.report(
            "approximate.H_temperature", ritter.from_heat, force, caption=_("Ritter's $H$ from temperature")
        )
        c.report(
            "approximate.influence.H", ritter.ordinates, "", 10.0, self.influence.column(_("Ritter's $H$"))
        )
        if envelopes := self.analysis.ritter_envelopes:
            titles = _("Ritter's moments under $w$ alone"), _("Ritter's shears under $w$ alone")
            self._moments_and_shears("approximate.live", envelopes, titles)

    def _warn(self) -> None:
        c, envelopes = self.c, self.analysis.envelopes
        least = envelopes.pull.least[0] if envelopes else self.analysis.girder.total_pull
        if c.value(least) < -NEGLIGIBLE * self.force_size:
            c.warnings.append(wording.IN_COMPRESSION)
        if min(each.imag for each in self.layout.cable) < -NEGLIGIBLE * self.layout.sag:
            c.warnings.append(wording.BELOW_THE_GIRDER)
