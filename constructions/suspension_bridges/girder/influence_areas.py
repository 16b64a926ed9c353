"""The influence areas between the H line and the girder's own lines (Bohny 1905, IV.1e)."""

from collections.abc import Sequence
from functools import cache, cached_property
from typing import Literal, TypeAlias

import numpy
from msgspec import Struct
from msgspec.structs import replace

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.h_line import HLine
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.record import Record
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.lines import Array
from graphic_statics.primitives.influence_area import BeamLine, InfluenceArea

# The moment at a post, the shear in the panel to its right, or the force on the left bearing.
Effect: TypeAlias = Literal["M", "V", "A"]

_SLOPE = Formula("(b - a) / w", "tan $α$ = Δ$y$/$λ$")
_FULL_LOAD = Formula("(1 - share) * lever * r", "(1 − $β$)·$μ$·$l$²/8$f$")
_SECTIONS_AT_ONCE = 32


class Section(Struct):
    beam: BeamLine
    lever: Number  # the effect of H = 1, reversed
    is_divided: bool  # its lever is large enough to divide by
    pier_shares: Array  # the effect of a unit moment over each pier


class InfluenceAreas:
    def __init__(self, line: HLine) -> None:
        self.c, self.bridge, self.line = line.c, line.bridge, line
        self._xs = [self.c.run(self.c.origin, foot) for foot in self.bridge.feet]
        self._areas: dict[tuple[Effect, int], InfluenceArea] = {}
        self.c.plan(wording.CARRIED_H_LINE, *wording.AREAS.values(), wording.AREA_OVER_PIERS, wording.DIVIDES)

    def section(self, effect: Effect, post: int) -> Section:
        c, bridge, levers = self.c, self.bridge, self.line.levers
        layout, feet = bridge.layout, bridge.feet
        per_pier = bridge.equations.unit_moments[:, 1:]
        panel = min(post, len(feet) - 2)
        first, last = layout.span_of(panel)
        if effect == "M":
            beam = BeamLine(
                (c.run(feet[first], feet[post]), c.run(feet[post], feet[last])), post, first, last
            )
            return Section(beam, levers[post], c.value(levers[post]) > 0.15 * layout.sag, per_pier[post])
        if effect == "V":
            beam = BeamLine((c.one, c.constant(-1)), panel, first, last)
        else:
            beam = BeamLine((c.one, c.zero), -1, first, last)
        width = c.run(feet[panel], feet[panel + 1])
        slope = c.calculate(_SLOPE, a=levers[panel], b=levers[panel + 1], w=width)
        is_divided = c.value(slope) > 0.8 * layout.sag / max(bridge.problem.spans)
        return Section(beam, slope, is_divided, (per_pier[panel + 1] - per_pier[panel]) / c.value(width))

    def area(self, effect: Effect, post: int) -> InfluenceArea:
        """It is constructed once, for the results, its plate and the envelopes."""
        if (effect, post) not in self._areas:
            with self.c.stage(wording.AREAS[effect]):
                self._areas[effect, post] = self._construct(self.section(effect, post))
        return self._areas[effect, post]

    def _construct(self, section: Section) -> InfluenceArea:
        c, bridge, beam = self.c, self.bridge, section.beam
        if bridge.piers:
            from_piers = (section.pier_shares @ bridge.equations.pier_lines).tolist()
            with c.stage(wording.AREA_OVER_PIERS):
                added = [bridge.worked_out(wording.PIERS_FORMULA, each) for each in from_piers]
            beam = replace(beam, added=added)
        return InfluenceArea(c, self._xs, self.line.ordinates, beam, section.lever, section.is_divided)

    @cached_property
    def _share(self) -> Number:
        return self.line.share_of_full_load()

    def under_full_load(self, lever: Number) -> Number:
        """The effect of a unit load per length everywhere. The girder keeps 1 − β of it."""
        return self.c.calculate(_FULL_LOAD, share=self._share, lever=lever, r=self.bridge.radius)

    def replayed(self, sections: Sequence[Section]) -> Array:
        """The ordinates of many areas, by replaying the construction of one on arrays."""
        batches = range(0, len(sections), _SECTIONS_AT_ONCE)
        return numpy.vstack([self._replayed(sections[n : n + _SECTIONS_AT_ONCE]) for n in batches])

    def _replayed(self, sections: Sequence[Section]) -> Array:
        c, equations = self.c, self.bridge.equations
        beams = [each.beam for each in sections]
        first, split, last = numpy.array([(each.first, each.split, each.last) for each in beams]).T[..., None]
        heights = numpy.array([[c.value(height) for height in each.heights] for each in beams])
        givens = {
            "start": equations.xs[first],
            "load": equations.xs,
            "end": equations.xs[last],
            "left height": heights[:, :1],
            "right height": heights[:, 1:],
            "H": [c.value(each) for each in self.line.ordinates],
            "lever": [[c.value(each.lever)] for each in sections],
            "added": numpy.array([each.pier_shares for each in sections]) @ equations.pier_lines,
        }
        found = _one_ordinate().replay(givens).results
        posts = numpy.arange(len(equations.xs))
        within = numpy.where(posts <= split, found["before"], found["after"])
        return numpy.asarray(numpy.where((first <= posts) & (posts <= last), within, found["beyond"]))


@cache
def _one_ordinate() -> Record:
    """An area's ordinate under a load before its section, after it, and beyond its span."""
    c = Construction()
    xs = [c.given("start", 0.0), c.given("load", 1.0), c.given("end", 2.0)]
    heights = c.given("left height", 1.0), c.given("right height", 1.0)
    pulls = [c.zero, c.given("H", 1.0), c.zero]
    added = [c.zero, c.given("added", 1.0), c.zero]
    lever = c.given("lever", 1.0)
    beams = {
        "before": BeamLine(heights, 1, added=added),
        "after": BeamLine(heights, 0, added=added),
        "beyond": BeamLine((c.zero, c.zero), 0, added=added),
    }
    for name, beam in beams.items():
        c.report(name, InfluenceArea(c, xs, pulls, beam, lever, is_divided=False).line.ordinates[1])
    return Record(c.finish())
