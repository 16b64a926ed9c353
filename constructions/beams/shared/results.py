"""The results of a beam, read off its closed funicular."""

from constructions.beams.shared import wording
from constructions.beams.shared.beam import Beam
from constructions.beams.shared.elastic_line import ElasticLine
from constructions.beams.shared.moment_funicular import ClosedFunicular
from graphic_statics.drafting.quantities import size_of, spell
from graphic_statics.drafting.results import Listing
from graphic_statics.locale import _


def node_names(beam: Beam) -> list[str]:
    """For each entry of `supports`. A plate does not letter the free ones."""
    free = _("free, $x$ = {place}")
    return [
        wording.support(node.number) if node.bearing else free.format(place=spell(node.station.at))
        for node in beam.nodes
    ]


def numbered(title: str, head: str, count: int) -> Listing:
    return Listing(title, head, [str(number + 1) for number in range(count)])


class BeamResults:
    def __init__(self, closed: ClosedFunicular) -> None:
        c, beam = closed.c, closed.beam
        self.c, self.beam, self.closed = c, beam, closed
        self.least, self.greatest = closed.extreme_sections()
        self.force_size = size_of(map(c.value, closed.reactions), closed.funicular.force_size)
        extremes = c.value(self.least.moment), c.value(self.greatest.moment)
        self.moment_size = size_of(extremes, self.force_size * beam.length)
        places = [beam.loading.locate(x) for x in beam.sections]
        self.sections = [closed.section(*place) for place in places]
        self.shears = [closed.shear(*place) for place in places]
        self.elastic = ElasticLine(closed, self.moment_size) if beam.scheme.stiffnesses else None
        self.deflections = [
            self.elastic.deflection(*place, x)
            for place, x in zip(places, beam.sections, strict=True)
            if self.elastic
        ]

    def report(self) -> None:
        c, beam, closed = self.c, self.beam, self.closed
        force = beam.units.force, self.force_size
        moment = beam.units.moment, self.moment_size
        supports = Listing(_("Supports"), _("support"), node_names(beam))
        c.report("reactions", closed.reactions, *force, supports.column(_("reaction $R$")))
        c.report("moments_left", closed.moments_left, *moment, supports.column(_("$M$ to its left")))
        c.report("moments_right", closed.moments_right, *moment, supports.column(_("$M$ to its right")))
        if beam.sections:
            self._report_sections()
        for key, name, section in (("max", _("greatest"), self.greatest), ("min", _("least"), self.least)):
            row = Listing(_("Extreme moments"), "", [name])
            x = c.run(c.origin, section.on_curve)
            c.report(f"extreme_moments.{key}.x", x, beam.units.length, beam.length, row.column("$x$"))
            c.report(f"extreme_moments.{key}.M", section.moment, *moment, row.column("$M$"))

    def _report_sections(self) -> None:
        c, beam, units = self.c, self.beam, self.beam.units
        table = numbered(_("Sections"), _("section"), len(beam.sections))
        moments = [section.moment for section in self.sections]
        c.report("sections.x", beam.sections, units.length, caption=table.column("$x$"))
        c.report("sections.M", moments, units.moment, self.moment_size, table.column("$M$"))
        c.report("sections.V", self.shears, units.force, self.force_size, table.column("$V$"))
        if self.elastic:
            size = self.moment_size / beam.stiffness.greatest * (beam.length / len(beam.bays)) ** 2 / 10
            c.report(
                "sections.deflection", self.deflections, units.length, size, table.column(_("deflection"))
            )
