"""A truss's influence lines, for a unit load at each joint of its deck."""

from collections.abc import Sequence

import numpy

from constructions.trusses.cremona import Cremona
from constructions.trusses.setting_out import SetOut
from constructions.trusses.truss import Gauge, Truss
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.record import replay_values
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.geometry.projective import cartesian
from graphic_statics.live_loads.lines import Array, StraightDeck
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.problems.schema import Units

UNIT_LOADS = Stage(
    "Repeat the Cremona diagram for a unit load at each joint of the deck, and lay off the force under it."
)
WEIGHTS = Stage(
    (
        "For each joint of the deck sum $K$·$S'$·$s$/$EA$, with $S'$ from two opposed unit couples on its "
        "panels: the elastic weights $ω$. For a chord that is $y$·$s$/$EA$·$a$²."
    ),
)
FUNICULAR = Stage(
    "Hang the weights and close the funicular. Its ordinates times the pole distance are the unit "
    "state's deflections $δ$."
)
COMBINE = Stage(
    (
        "Divide by $N$ = Σ$K$²·$s$/$EA$, or with several redundants solve their equations for the "
        "deflections under each joint."
    ),
)
ADD = Stage("Add each redundant's line, times the force $K$ that it causes.")


class Lines:
    def __init__(self, truss: Truss, deck: Sequence[int]) -> None:
        c = self.c = truss.c
        self.truss, self.deck = truss, deck
        self.places = numpy.array([truss.frame.places[joint].real for joint in deck])
        self.xs = [c.run(c.origin, truss.joints[joint]) for joint in deck]
        self.primary, self._reactions = self._replayed()
        self._units = numpy.array(
            [[c.value(force) for force in state.forces] for state in truss.unit_states]
        ).reshape(-1, len(self.primary))
        self.funiculars: list[DeflectionFunicular] = []
        self.redundants: list[list[Number]] = []
        c.plan(WEIGHTS, FUNICULAR, COMBINE, UNIT_LOADS, ADD)
        if truss.redundants:
            self._hang_weights()

    def _replayed(self) -> tuple[Array, Array]:
        """The cut truss's bar forces and vertical reactions, from one diagram replayed on arrays."""
        c, count = Construction(), len(self.deck)
        cut, sizes = dict.fromkeys(self.truss.loaded.known, c.zero), [c.constant(1) for _ in self.deck]
        loads = [
            (joint, c.lay_off(c.origin, size, c.down)) for joint, size in zip(self.deck, sizes, strict=True)
        ]
        diagram = Cremona(SetOut(c, self.truss.frame, cut), loads, cut)
        values, zeros = (
            replay_values(c.finish(), dict(zip(sizes, numpy.eye(count), strict=True))),
            numpy.zeros(count),
        )
        return numpy.array([values[each] + zeros for each in diagram.forces]), numpy.array(
            [cartesian(values[each])[1] + zeros for each in diagram.reactions]
        )

    def _hang_weights(self) -> None:
        c, truss = self.c, self.truss
        under_couples = -numpy.diff(numpy.diff(self.primary) / numpy.diff(self.places))
        for gauge, unit in zip(truss.redundants, self._units, strict=True):
            stretches = -unit * [c.value(give) for give in truss.gives]
            with c.stage(WEIGHTS):
                weights = [c.constant(each) for each in stretches @ under_couples]
                ends = [c.constant(each) for each in stretches @ self.primary[:, [0, -1]]]
            with c.stage(FUNICULAR):
                self.funiculars.append(
                    DeflectionFunicular(
                        c, f"{gauge.name} line", self.xs, weights, [0, len(self.xs) - 1], ends
                    )
                )
        with c.stage(COMBINE):
            gaps = [
                [c.calculate("-d", d=each) for each in lifts]
                for lifts in zip(*(each.ordinates for each in self.funiculars), strict=True)
            ]
            self.redundants = [list(line) for line in zip(*truss.solve(gaps), strict=True)]

    def _combined(self, primary: Array, factors: Sequence[Number], divisor: float = 1.0) -> InfluenceLine:
        c = self.c
        with c.stage(UNIT_LOADS):
            ordinates = [c.constant(each / divisor) for each in primary]
        with c.stage(ADD):
            for factor, line in zip(factors, self.redundants, strict=True):
                scaled = c.calculate("K / k", K=factor, k=c.constant(divisor))
                ordinates = [
                    c.calculate("S + K * X", S=own, K=scaled, X=each)
                    for own, each in zip(ordinates, line, strict=True)
                ]
        return InfluenceLine(c, self.xs, ordinates)

    def of_gauge(self, gauge: Gauge) -> InfluenceLine:
        return self._combined(
            self.primary[gauge.bar],
            [state.forces[gauge.bar] for state in self.truss.unit_states],
            gauge.factor,
        )

    def of_reactions(self, supports: Sequence[int]) -> InfluenceLine:
        """The vertical reactions of some supports together."""
        c = self.c
        factors = [
            c.total([c.rise(c.origin, state.reactions[each]) for each in supports])
            for state in self.truss.unit_states
        ]
        return self._combined(self._reactions[list(supports)].sum(axis=0), factors)

    def limits(self, permanent: Sequence[Number], live: LiveLoad, units: Units) -> list[list[Number]]:
        """Each bar's greatest and least force."""
        c = self.c
        redundants = numpy.array([[c.value(each) for each in line] for line in self.redundants]).reshape(
            -1, len(self.deck)
        )
        posts = self.places.tolist()
        traffic = Traffic(live, units, [posts[0], posts[-1]], posts)
        traffic.refuse_too_many_placings(len(posts))
        limits = traffic.extremes(StraightDeck(posts), self.primary + self._units.T @ redundants)
        return [
            [c.total((force, c.constant(each.total))) for each in pair]
            for force, pair in zip(permanent, limits, strict=True)
        ]
