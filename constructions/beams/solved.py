"""The results of a beam, read off its closed funicular."""

from collections.abc import Callable
from typing import Any

from constructions.beams.beam import Beam
from constructions.beams.elastic_line import ElasticLine
from constructions.beams.moment_funicular import ClosedFunicular, ClosingSide, MomentFunicular
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import size_of, tidy
from graphic_statics.drafting.record import Record

_VALUES_PER_REPLAY = 3_000_000


class SolvedBeam:
    def __init__(self, funicular: MomentFunicular, sides: list[ClosingSide]) -> None:
        c, beam = funicular.c, funicular.beam
        self.c, self.beam, self.funicular = c, beam, funicular
        self.closed = closed = ClosedFunicular(funicular, sides)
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
                self.elastic.deflection(i, x) for (i, _), x in zip(places, beam.sections, strict=True)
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
            size = self.moment_size / max(map(c.value, beam.stiffness)) * (beam.length / len(beam.bays)) ** 2
            c.report("sections.deflection", self.deflections, units.length, size / 10)
        for key, section in (("max", greatest), ("min", least)):
            c.report(f"extreme_moments.{key}.x", c.run(c.origin, section.on_curve), units.length, beam.length)
            c.report(f"extreme_moments.{key}.M", section.moment, units.moment, self.moment_size)


def influence(loaded: Beam, closing: Callable[[MomentFunicular], list[ClosingSide]]) -> dict[str, Any]:
    """Draw the beam once under a unit load, and replay that on the array of its positions."""
    positions = loaded.problem.load_positions
    if not positions:
        return {}
    import numpy

    c = Construction()
    beam = Beam(c, loaded.problem, loaded.scheme, unit_load=True)
    funicular = MomentFunicular(c, beam)
    closed = ClosedFunicular(funicular, closing(funicular))
    c.report("reactions", closed.reactions)
    c.report("M", [closed.section(*beam.loading.locate(x)).moment for x in beam.sections])
    record, batch = Record(c.finish()), max(1, _VALUES_PER_REPLAY // len(c.steps))
    lines: dict[str, list[list[float]]] = {
        "reactions": [[] for _ in beam.nodes],
        "M": [[] for _ in beam.sections],
    }
    for first in range(0, len(positions), batch):
        some = numpy.array(positions[first : first + batch])
        results = record.replay({"position": some}).results
        for key, size in (("reactions", 1.0), ("M", beam.length / len(beam.bays))):
            for line, ordinates in zip(lines[key], results[key], strict=True):
                line += [tidy(value, size) for value in numpy.broadcast_to(ordinates, some.shape).tolist()]
    return {"influence": {"x": positions, **lines}}
