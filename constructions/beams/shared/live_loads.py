"""What live loads can do to a beam: the worst of each effect, and the envelopes."""

from collections.abc import Sequence
from functools import cached_property
from typing import TypeAlias

import numpy
from msgspec import Struct

from constructions.beams.shared.effects import Effect, Kind, read_effect
from constructions.beams.shared.influence import InfluenceLines, Method
from constructions.beams.shared.results import BeamResults, node_names, numbered
from graphic_statics.drafting.quantities import first_largest, tidy
from graphic_statics.drafting.results import Listing
from graphic_statics.drafting.terms import indexed
from graphic_statics.live_loads.axles import Stand
from graphic_statics.live_loads.lines import Array, CurvedDeck
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.live_loads.traffic import Extreme, Traffic
from graphic_statics.locale import _

STEPS = 10  # in each bay of an envelope

_Limits: TypeAlias = dict[str, list[float]]  # under "max" and "min"


class LoadedLine(Struct):
    effect: Effect
    deck: CurvedDeck
    values: Array
    usual_size: float  # of such a line's ordinates
    worst: tuple[Extreme, Extreme]  # the greatest and the least

    @property
    def areas(self) -> list[float]:
        """The positive and the negative one, whatever the beam's share of the loads."""
        return [float(self.deck.areas(self.values[None], sign).sum()) for sign in (1, -1)]


class Envelopes(Struct):
    """The limits with the permanent loads."""

    xs: list[float]
    moments: _Limits
    shears: _Limits
    section_moments: _Limits
    section_shears: _Limits
    reactions: _Limits


class LiveLoads:
    def __init__(self, results: BeamResults, method: Method) -> None:
        self.results, self.method = results, method
        self.c, self.beam = results.c, results.beam
        self.problem = problem = self.beam.problem
        supports = [*(bay.left.station.at for bay in self.beam.bays), self.beam.length]
        keys = problem.live or LiveLoad()
        self.traffic = Traffic(
            keys, problem.units, supports, usual_pattern="spans", may_be_empty=not problem.live
        )

    def _load(self, effects: Sequence[Effect]) -> list[LoadedLine]:
        lines = InfluenceLines(self.beam, self.method, effects)
        # The Prussian rules part a line into stretches of one sign, which are told by whole cells.
        deck, values = lines.as_cubics(STEPS if self.traffic.is_prussian else 1)
        found = zip(effects, values, lines.sizes, self.traffic.extremes(deck, values), strict=True)
        return [LoadedLine(effect, deck, row, size, worst) for effect, row, size, worst in found]

    @cached_property
    def shown(self) -> list[LoadedLine]:
        """The lines that the problem names, or else those of its first section and of the nearest support."""
        beam, problem = self.beam, self.problem
        if problem.influence_lines:
            return self._load([Effect.wanted(line) for line in problem.influence_lines])
        longest = max(beam.bays, key=lambda bay: bay.length)
        x = problem.sections[0] if problem.sections else beam.middle(longest.fields)[0]
        support = min(beam.supports, key=lambda node: round(abs(node.station.at - x) / beam.length, 9))
        return self._load([Effect("M", x), Effect("V", x), Effect("reaction", support.number)])

    @cached_property
    def envelopes(self) -> Envelopes:
        """A bay's last tenth point is taken from the left."""
        reaches = [self.beam.reach(bay.fields) for bay in self.beam.bays]
        tenths = [
            (a + (b - a) * step / STEPS, step == STEPS) for a, b in reaches for step in range(STEPS + 1)
        ]
        sections = [(x, False) for x in self.problem.sections]
        kinds: tuple[Kind, ...] = ("M", "V")
        groups = [[Effect(kind, *each) for each in places] for places in (tenths, sections) for kind in kinds]
        groups.append([Effect("reaction", node.number) for node in self.beam.nodes])
        lines = iter(self._load([effect for group in groups for effect in group]))
        limits = [self._limits([next(lines) for _effect in group]) for group in groups]
        return Envelopes([tidy(x, 0.0) for x, _from_left in tenths], *limits)

    def _limits(self, lines: Sequence[LoadedLine]) -> _Limits:
        limits: _Limits = {"max": [], "min": []}
        for line in lines:
            permanent = self.c.value(read_effect(self.results.closed, self.results.elastic, line.effect))
            for values, extreme in zip(limits.values(), line.worst, strict=True):
                values.append(tidy(permanent + extreme.total, abs(permanent)))
        return limits

    def report(self) -> None:
        if self.problem.load_positions:
            self._report_ordinates()
        if self.problem.live:
            self._report_envelopes()
        for index in range(len(self.problem.influence_lines)):
            self._report_line(f"influence_lines[{index}]", self.shown[index])

    def _report_ordinates(self) -> None:
        c, problem, units = self.c, self.problem, self.problem.units
        kinds: list[Kind] = ["M", "V", "deflection"] if problem.stiffness else ["M", "V"]
        groups = {"reactions": [Effect("reaction", node.number) for node in self.beam.nodes]}
        groups |= {kind: [Effect(kind, x) for x in problem.sections] for kind in kinds}
        lines = InfluenceLines(self.beam, self.method, [each for group in groups.values() for each in group])
        rows = zip(lines.at(numpy.array(problem.load_positions)).tolist(), lines.sizes, strict=True)
        tidied = ([tidy(value, size) for value in row] for row, size in rows)
        table = numbered(_("Under a load of 1 alone"), _("place"), len(problem.load_positions))
        c.report_values("influence.x", problem.load_positions, units.length, table.column("$x$"))
        for key, group in groups.items():
            unit = group[0].ordinate_unit(units) if group else ""
            columns = table.columns([effect.term(units).label for effect in group])
            c.report_values(f"influence.{key}", [next(tidied) for _effect in group], unit, columns)

    def _report_envelopes(self) -> None:
        envelopes, units = self.envelopes, self.problem.units
        tenths = numbered(_("Envelopes at the tenth points"), _("point"), len(envelopes.xs))
        self.c.report_values("envelopes.x", envelopes.xs, units.length, tenths.column("$x$"))
        self._report_limits("M", "$M$", envelopes.moments, units.moment, tenths)
        self._report_limits("V", "$V$", envelopes.shears, units.force, tenths)
        if self.problem.sections:
            sections = numbered(_("Envelopes at the sections"), _("section"), len(self.problem.sections))
            self._report_limits("sections.M", "$M$", envelopes.section_moments, units.moment, sections)
            self._report_limits("sections.V", "$V$", envelopes.section_shears, units.force, sections)
        supports = Listing(_("Limits of the reactions"), _("support"), node_names(self.beam))
        self._report_limits("reactions", "$R$", envelopes.reactions, units.force, supports)

    def _report_limits(self, key: str, symbol: str, limits: _Limits, unit: str, table: Listing) -> None:
        for word, values in limits.items():
            self.c.report_values(f"envelopes.{key}_{word}", values, unit, table.column(f"{word} {symbol}"))

    def _report_line(self, key: str, line: LoadedLine) -> None:
        c, live, units, length = self.c, self.problem.live, self.problem.units, self.beam.length
        effect, unit = line.effect.term(units).phrase, line.effect.unit(units)
        size = line.usual_size * length
        divides = [tidy(x, length) for x in line.deck.divides(line.values)]
        names = [indexed("E", number + 1) for number in range(len(divides))]
        listed = Listing(_("Load divides for {effect}").format(effect=effect), _("divide"), names)
        c.report_values(f"{key}.divides", divides, units.length, listed.column("$x$"))
        title = _("Influence line of {effect}").format(effect=effect)
        table = Listing(title, "", [_("positive"), _("negative")])
        areas = [tidy(area, size) for area in line.areas]
        c.report_values(f"{key}.areas", areas, line.effect.area_unit(units), table.column(_("area")))
        if live:
            uniform = [tidy(each.uniform, size * live.intensity) for each in line.worst]
            c.report_values(f"{key}.pattern", uniform, unit, table.column(_("from $w$")))
        if live and live.force:
            forces = [tidy(each.force, 0.0) for each in line.worst]
            c.report_values(f"{key}.force", forces, unit, table.column(_("from $P$")))
        if live and live.train:
            self._report_trains(key, line, table)

    def _report_trains(self, key: str, line: LoadedLine, table: Listing) -> None:
        c, units, length = self.c, self.problem.units, self.beam.length
        unit = line.effect.unit(units)
        chief = [_doing_most(each.stands) for each in line.worst]
        effects = [tidy(each.train, 0.0) for each in line.worst]
        places = [tidy(each.first_axle, length) if each else 0.0 for each in chief]
        headings = [each.heading if each else 0 for each in chief]
        c.report_values(f"{key}.train", effects, unit, table.column(_("from the train")))
        c.report_values(f"{key}.first_axle", places, units.length, table.column(_("first axle")))
        c.report_values(f"{key}.heading", headings, caption=table.column(_("heading")))
        if self.traffic.is_prussian:
            trains = [
                {
                    "order": stand.group.name,
                    "axles": len(stand.group.loads),
                    "first_axle": tidy(stand.first_axle, length),
                    "heading": stand.heading,
                    "effect": tidy(stand.effect, 0.0),
                }
                for each in line.worst
                for stand in each.stands
            ]
            title = _("Trains for {effect}").format(effect=line.effect.term(units).phrase)
            heads = [_("order"), _("axles"), _("first axle"), _("heading"), _("effect")]
            rows = Listing(title, _("train"), heads).rows([str(n + 1) for n in range(len(trains))])
            c.report_values(f"{key}.trains", trains, f", , {units.length}, , {unit}", rows)


def _doing_most(stands: Sequence[Stand]) -> Stand | None:
    return stands[first_largest(stand.effect for stand in stands)] if stands else None
