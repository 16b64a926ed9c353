"""A trussed suspension bridge under its loads, and its results."""

from itertools import combinations

from constructions.suspension_bridges.trussed.erection import Half
from constructions.suspension_bridges.trussed.problem import TrussedProblem
from constructions.suspension_bridges.trussed.systems import build
from constructions.trusses.frame import Frame
from constructions.trusses.influence_lines import Lines
from constructions.trusses.truss import Gauge, Truss
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import size_of, tidy
from graphic_statics.drafting.steps import Number
from graphic_statics.problems.errors import ProblemError


def _redundants(frame: Frame, gauges: list[Gauge]) -> list[Gauge]:
    """As many of the gauges as leave a determinate truss when they are cut."""
    for tried, chosen in enumerate(combinations(gauges, frame.surplus) if frame.surplus >= 0 else ()):
        if tried < 200 and frame.without({each.bar for each in chosen})[0].is_determinate():
            return list(chosen)
    raise ProblemError("hinges", "with these the bridge is a mechanism, and can fold at them; leave one out")


class TrussedBridge:
    def __init__(self, c: Construction, problem: TrussedProblem) -> None:
        self.c, self.problem, self.parts = c, problem, build(problem)
        self.layout, self.frame = self.parts.layout, self.parts.frame()
        self.xs = [c.constant(x) for x in self.layout.xs]
        self.loading, shares = self.layout.load_the_posts(c, self.xs)
        loads = [
            (joint, c.lay_off(c.origin, share, c.down))
            for joint, share in zip(self.parts.deck, shares, strict=True)
            if c.value(share)
        ]
        self.truss = Truss(c, self.frame, loads, _redundants(self.frame, self.parts.gauges))
        self.lines, self.forces = Lines(self.truss, self.parts.deck), list(self.truss.loaded.forces)
        self.halves: list[Half] = []
        if problem.dead_load:
            intensity = c.given("dead_load", problem.dead_load)
            self.halves = [Half(c, self.parts, self.frame, side, intensity) for side in (0, 1)]
            for half in self.halves:
                for bar, force in zip(half.bars, half.truss.loaded.forces, strict=True):
                    self.forces[bar] = c.total((self.forces[bar], force))
        self.size = size_of(map(c.value, self.forces), self.truss.force_size)
        self.limits = self.lines.limits(self.forces, problem.live, problem.units) if problem.live else []
        self._warn()

    def _warn(self) -> None:
        c, least = self.c, [each[1] for each in self.limits] or self.forces
        for kind, words in (("cable", "The cable comes"), ("hanger", "Hangers come")):
            if any(
                bar.kind == kind and c.value(force) < -1e-9 * self.size
                for bar, force in zip(self.frame.bars, least, strict=True)
            ):
                c.warnings.append(
                    f"{words} into compression. Enough dead load must hang there to prevent that."
                )

    def bars_at(self, post: int) -> list[Gauge]:
        """The chords and the diagonal of the panel to its right."""
        panel = min(post, len(self.xs) - 2)
        return [
            Gauge(f"{letter}{panel + 1}", self.parts.shown[panel][letter])
            for letter in "OUD"
            if letter in self.parts.shown[panel]
        ]

    @property
    def bearings(self) -> list[list[int]]:
        """The supports on each pier's vertical."""
        places = [self.frame.places[each.joint].real for each in self.frame.supports]
        return [
            [n for n, x in enumerate(places) if x == self.layout.xs[post]] for post in self.layout.supports
        ]

    def moments(self) -> list[Number]:
        """In a girder, about the deck's joints."""
        c, chords = self.c, self.parts.chord_under
        depth = c.constant(-min(each.imag for name, each in self.parts.places.items() if name[0] == "U"))
        return [
            c.calculate("U * h", U=self.forces[chords[post]], h=depth) if post in chords else c.zero
            for post in range(len(self.xs))
        ]

    def shared_moments(self) -> list[list[Number]]:
        """Köchlin's two chords bend alike, so each takes a moment as its I over its length."""
        assert self.problem.chord_inertias
        c, (upper, lower), places, shared = self.c, self.problem.chord_inertias, self.parts.places, []
        if min(upper, lower) <= 0:
            raise ProblemError("chord_inertias", "must both be greater than 0")
        for post, moment in enumerate(self.moments()):
            share = 0.0
            if f"C{post}" in places:
                before, after = (places.get(f"C{each}", places[f"D{each}"]) for each in (post - 1, post + 1))
                share = upper / (upper + lower * abs(after - before) / (after - before).real)
            shared.append([c.calculate("k * M", k=c.constant(each), M=moment) for each in (share, 1 - share)])
        return shared

    def report(self) -> dict[str, object]:
        c, units, size, truss = self.c, self.problem.units, 10 * self.size, self.truss
        for gauge in self.parts.gauges:
            c.report(
                gauge.name,
                c.calculate("S / k", S=self.forces[gauge.bar], k=c.constant(gauge.factor)),
                units.force,
                size,
            )
        c.report("bar_forces", self.forces, units.force, size)
        downward = [[truss.loaded.reactions[n] for n in group] for group in self.bearings]
        for half, groups in zip(self.halves, (downward[:2], downward[2:]), strict=False):
            for group, force in zip(groups, half.truss.loaded.reactions, strict=True):
                group.append(force)
        c.report(
            "reactions",
            [c.total([c.rise(c.origin, force) for force in group]) for group in downward],
            units.force,
            size,
        )
        if self.parts.chord_under:
            c.report("moments", self.moments(), units.moment, size * self.layout.length)
        if self.problem.chord_inertias:
            c.report_lines("chord_moments", self.shared_moments(), units.moment, size * self.layout.length)
        for gauge in (
            *self.parts.gauges,
            *(each for post in self.layout.sections for each in self.bars_at(post)),
        ):
            c.report(f"influence.{gauge.name}", self.lines.of_gauge(gauge).ordinates, size=100.0)
        c.report_lines(
            "influence.reactions",
            [self.lines.of_reactions(group).ordinates for group in self.bearings],
            size=10.0,
        )
        if self.limits:
            c.report_lines("envelopes", self.limits, units.force, size)
        return {
            "joints": {
                name: [tidy(place.real, 0.0), tidy(place.imag, self.layout.length)]
                for name, place in self.parts.places.items()
            },
            "bars": [self.frame.name_of(bar).replace("–", "-") for bar in range(len(self.frame.bars))],
        }
