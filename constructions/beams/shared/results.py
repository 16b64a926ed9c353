"""The results of a beam, read off its closed funicular."""

from constructions.beams.shared.elastic_line import ElasticLine
from constructions.beams.shared.moment_funicular import ClosedFunicular, Closure
from graphic_statics.drafting.quantities import size_of


class BeamResults:
    def __init__(self, closure: Closure) -> None:
        funicular = closure.funicular
        c, beam = funicular.c, funicular.beam
        self.c, self.beam, self.funicular = c, beam, funicular
        self.closed = closed = ClosedFunicular(closure)
        least, greatest = closed.extreme_sections()
        self.force_size = size_of(map(c.value, closed.reactions), funicular.force_size)
        self.moment_size = size_of(
            (c.value(least.moment), c.value(greatest.moment)), self.force_size * beam.length
        )
        places = [beam.loading.locate(x) for x in beam.sections]
        self.sections = [closed.section(*place) for place in places]
        self.shears = [closed.shear(*place) for place in places]
        self.elastic = ElasticLine(closed, self.moment_size) if beam.scheme.stiffnesses else None
        self.deflections = []
        if self.elastic:
            self.deflections = [
                self.elastic.deflection(*place, x) for place, x in zip(places, beam.sections, strict=True)
            ]

        units = beam.units
        c.report("reactions", closed.reactions, units.force, self.force_size)
        c.report("moments_left", closed.moments_left, units.moment, self.moment_size)
        c.report("moments_right", closed.moments_right, units.moment, self.moment_size)
        if places:
            c.report("sections.x", beam.sections, units.length)
            c.report(
                "sections.M", [section.moment for section in self.sections], units.moment, self.moment_size
            )
            c.report("sections.V", self.shears, units.force, self.force_size)
        if self.elastic and places:
            size = self.moment_size / beam.stiffness.greatest * (beam.length / len(beam.bays)) ** 2
            c.report("sections.deflection", self.deflections, units.length, size / 10)
        for key, section in (("max", greatest), ("min", least)):
            c.report(f"extreme_moments.{key}.x", c.run(c.origin, section.on_curve), units.length, beam.length)
            c.report(f"extreme_moments.{key}.M", section.moment, units.moment, self.moment_size)
