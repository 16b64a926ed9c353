"""A trussed suspension bridge under its loads."""

from itertools import combinations, islice, pairwise

from constructions.suspension_bridges.trussed import wording
from constructions.suspension_bridges.trussed.erection import Half
from constructions.suspension_bridges.trussed.problem import TrussedProblem
from constructions.suspension_bridges.trussed.systems import build
from constructions.trusses.frame import Frame, Gauge
from constructions.trusses.influence_lines import InfluenceLines
from constructions.trusses.truss import Truss
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import NEGLIGIBLE, size_of
from graphic_statics.drafting.steps import Number
from graphic_statics.problems.errors import ProblemError

_MOST_CHOICES_TRIED = 200
_MOMENT = Formula("U * h", "$M$ = $U$·$h$")
_CHAIN_SHARE = Formula("M * Io / (Io + Iu * secant)", "$M_o$ : $M_u$ = $I_o$/Δ$s$ : $I_u$/Δ$x$")


def _redundants(frame: Frame, gauges: list[Gauge]) -> list[Gauge]:
    """As many of the gauges as leave a determinate truss when they are cut."""
    for chosen in (
        islice(combinations(gauges, frame.surplus), _MOST_CHOICES_TRIED) if frame.surplus >= 0 else ()
    ):
        if frame.without({each.bar for each in chosen})[0].is_determinate():
            return list(chosen)
    raise ProblemError("hinges", "with these the bridge is a mechanism, and can fold at them; leave one out")


class TrussedBridge:
    def __init__(self, c: Construction, problem: TrussedProblem) -> None:
        self.c, self.problem = c, problem
        self.parts = build(problem)
        self.layout = self.parts.layout
        self.frame = self.parts.frame()
        self.xs = [c.constant(x) for x in self.layout.xs]
        self.halves: list[Half] = []
        self.limits: list[list[Number]] = []
        self.moments: list[Number] = []
        self.shared_moments: list[list[Number]] = []  # at each post, the chain's and the deck's

    def load_the_deck(self) -> None:
        c = self.c
        self.loading, shares = self.layout.load_the_posts(c, self.xs)
        pairs = zip(self.parts.deck, shares, strict=True)
        loads = [(joint, c.lay_off(c.origin, share, c.down)) for joint, share in pairs]
        self.truss = Truss(c, self.frame, loads, _redundants(self.frame, self.parts.gauges))

    def add_dead_load(self) -> None:
        """Gives the `forces` of the bars under all the fixed loads."""
        c = self.c
        self.forces = list(self.truss.loaded.forces)
        if self.problem.dead_load:
            intensity = c.given("dead_load", self.problem.dead_load)
            self.halves = [Half(c, self.parts, self.frame, side, intensity) for side in (0, 1)]
        for half in self.halves:
            for bar, force in zip(half.bars, half.truss.loaded.forces, strict=True):
                self.forces[bar] = c.total((self.forces[bar], force))
        self.size = size_of(map(c.value, self.forces), self.truss.force_size)

    def find_influence_lines(self) -> None:
        self.lines = InfluenceLines(self.truss, self.parts.deck)
        if self.problem.live:
            piers = [self.layout.xs[post] for post in self.layout.supports]
            self.limits = self.lines.limits(self.forces, self.problem.live, self.problem.units, piers)

    def find_moments(self) -> None:
        """In a girder, about the deck's joints."""
        c, chords = self.c, self.parts.chord_under
        depth = c.constant(self.parts.girder_depth)
        forces = [self.forces[chords[post]] if post in chords else c.zero for post in range(len(self.xs))]
        self.moments = [c.calculate(_MOMENT, U=force, h=depth) for force in forces]

    def share_moments(self, inertias: tuple[float, float]) -> None:
        c, heights, xs = self.c, self.parts.chain_heights, self.layout.xs
        upper, lower = map(c.constant, inertias)
        for post, moment in enumerate(self.moments):
            chain, secant = c.zero, c.one
            if post in heights:
                before, after = (complex(xs[n], heights.get(n, 0.0)) for n in (post - 1, post + 1))
                chain, secant = upper, c.constant(abs(after - before) / (after - before).real)
            share = c.calculate(_CHAIN_SHARE, M=moment, Io=chain, Iu=lower, secant=secant)
            self.shared_moments.append([share, c.calculate("M - Mo", M=moment, Mo=share)])

    def moments_of_outer_forces(self) -> list[Number]:
        """The girder's moments again, from what acts on it at the deck's joints."""
        c, truss = self.c, self.truss
        acting = [*truss.loaded.external]
        outside = [bar for bar in range(len(self.forces)) if bar not in self.parts.girder_bars]
        acting += truss.set_out.as_loads({bar: self.forces[bar] for bar in outside})
        shear, moments = c.zero, [c.zero]
        for joint, (a, b) in zip(self.parts.deck, pairwise(self.xs), strict=False):
            shear = c.total([shear, *(c.rise(c.origin, force) for at, force in acting if at == joint)])
            moments.append(c.calculate("M + Q * (b - a)", M=moments[-1], Q=shear, a=a, b=b))
        return moments

    def warn_of_compression(self) -> None:
        c = self.c
        least = [each[1] for each in self.limits] or self.forces
        pairs = zip(self.frame.bars, least, strict=True)
        pushing = {bar.kind for bar, force in pairs if c.value(force) < -NEGLIGIBLE * self.size}
        if "cable" in pushing:
            c.warnings.append(wording.CABLE_PUSHES)
        if "hanger" in pushing:
            c.warnings.append(wording.HANGERS_PUSH)

    def bars_at(self, post: int) -> list[Gauge]:
        """The chords and the diagonal of the panel to its right."""
        panel = min(post, len(self.xs) - 2)
        shown = self.parts.shown[panel]
        return [
            Gauge(f"{letter}{panel + 1}", shown[letter], wording.panel_bar(letter, panel + 1))
            for letter in wording.BAR_FORCES
            if letter in shown
        ]

    @property
    def bearings(self) -> list[list[int]]:
        """The supports on each pier's vertical."""
        places = [self.frame.places[each.joint].real for each in self.frame.supports]
        return [
            [n for n, x in enumerate(places) if x == self.layout.xs[post]] for post in self.layout.supports
        ]

    def pier_reactions(self) -> list[Number]:
        closed = [self.truss.loaded.upward(supports) for supports in self.bearings]
        erected = [half.truss.loaded.upward([support]) for half in self.halves for support in (0, 1)]
        return [self.c.total(pair) for pair in zip(closed, erected, strict=True)] if erected else closed
