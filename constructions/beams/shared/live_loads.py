"""What pattern loading and a train can do to a beam: the worst of each effect, and the envelopes."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from constructions.beams.shared.effects import Effect, read_effect
from constructions.beams.shared.influence import InfluenceLines, Method, at_load_positions
from constructions.beams.shared.results import BeamResults
from graphic_statics.drafting.quantities import tidy
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.live_loads.traffic import Traffic

STEPS = 10  # in each bay of an envelope


class LoadedLines:
    def __init__(self, solved: BeamResults, method: Method, effects: Sequence[Effect]) -> None:
        self.solved, self.effects, beam, live = solved, effects, solved.beam, solved.beam.problem.live
        lines = InfluenceLines(beam, method, effects)
        self.deck, self.values = lines.as_cubics()
        self.sizes = lines.sizes
        supports = [*(bay.left.station.at for bay in beam.bays), beam.length]
        traffic = Traffic(
            live or LiveLoad(), beam.units, supports, usual_pattern="spans", may_be_empty=not live
        )
        self.worst = traffic.extremes(self.deck, self.values)

    def limits(self, index: int) -> list[float]:
        """With the permanent loads."""
        solved = self.solved
        permanent = solved.c.value(read_effect(solved.closed, solved.elastic, self.effects[index]))
        return [tidy(permanent + self.worst[index][end].total, abs(permanent)) for end in (0, 1)]


class LiveLoads:
    def __init__(self, solved: BeamResults, method: Method) -> None:
        self.solved, self.method, self.beam, self.problem = solved, method, solved.beam, solved.beam.problem

    @cached_property
    def shown(self) -> LoadedLines:
        """The lines that the problem names, or else those of its first section and of the nearest support."""
        effects = [Effect.wanted(line) for line in self.problem.influence_lines]
        if not effects:
            x = (
                self.problem.sections[0]
                if self.problem.sections
                else self.beam.middle(
                    max(self.beam.bays, key=lambda bay: bay.right.station.at - bay.left.station.at).fields
                )[0]
            )
            support = min(
                self.beam.supports, key=lambda node: round(abs(node.station.at - x) / self.beam.length, 9)
            )
            effects = [Effect("M", x), Effect("V", x), Effect("reaction", support.number)]
        return LoadedLines(self.solved, self.method, effects)

    @cached_property
    def places(self) -> list[tuple[float, bool]]:
        """Along each bay, with whether each is taken from the left."""
        reaches = (self.beam.reach(bay.fields) for bay in self.beam.bays)
        return [(a + (b - a) * step / STEPS, step == STEPS) for a, b in reaches for step in range(STEPS + 1)]

    @cached_property
    def envelopes(self) -> dict[str, Any]:
        sections = [(x, False) for x in self.problem.sections]
        groups = {
            (group, kind): [Effect(kind, x, from_left) for x, from_left in places]
            for group, places in (("", self.places), ("sections", sections))
            for kind in ("M", "V")
        }
        reactions = [Effect("reaction", node.number) for node in self.beam.nodes]
        lines = LoadedLines(
            self.solved, self.method, [*(e for group in groups.values() for e in group), *reactions]
        )
        limits = map(lines.limits, range(len(lines.effects)))
        found: dict[str, Any] = {"x": [tidy(x, 0.0) for x, _ in self.places]}
        for (group, kind), effects in (*groups.items(), (("", "reactions"), reactions)):
            if effects:
                most, least = zip(*(next(limits) for _ in effects), strict=True)
                (found.setdefault(group, {}) if group else found).update(
                    {f"{kind}_max": list(most), f"{kind}_min": list(least)}
                )
        return found

    def report(self) -> None:
        if self.problem.load_positions:
            self.solved.c.report_values("influence", at_load_positions(self.beam, self.method))
        for key, value in self.results().items():
            self.solved.c.report_values(key, value)

    def results(self) -> dict[str, Any]:
        results: dict[str, Any] = {"envelopes": self.envelopes} if self.problem.live else {}
        if self.problem.influence_lines:
            results["influence_lines"] = [self._summary(index) for index in range(len(self.shown.effects))]
        return results

    def _summary(self, index: int) -> dict[str, Any]:
        lines = self.shown
        worst, size = lines.worst[index], lines.sizes[index] * self.beam.length
        summary: dict[str, Any] = {
            "divides": [tidy(x, self.beam.length) for x in lines.deck.divides(lines.values[index])],
            "areas": [tidy(each.area, size) for each in worst],
        }
        if self.problem.live:
            summary["pattern"] = [tidy(each.uniform, size * self.problem.live.intensity) for each in worst]
        if self.problem.live and self.problem.live.train:
            firsts = [each.stands[0] if each.stands else None for each in worst]
            summary["train"] = [tidy(each.train, 0.0) for each in worst]
            summary["first_axle"] = [
                tidy(each.first_axle, self.beam.length) if each else 0.0 for each in firsts
            ]
            summary["heading"] = [each.heading if each else 0 for each in firsts]
        return summary
