"""A truss under its loads. Any redundant bars are cut, and restored from their unit states."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.trusses import cremona
from constructions.trusses.cremona import Cremona
from constructions.trusses.frame import Frame
from constructions.trusses.setting_out import CALCULATED_REACTIONS, Forces, Reactions, SetOut
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.problems.errors import ProblemError

CLOSE_THE_CUTS = Stage(
    (
        "With the forces $S_0$ of the cut truss and $K$ of each unit state, sum $K$·$S_0$·$s$/$EA$ and "
        "$K$·$K'$·$s$/$EA$. Solve for the redundants that close the cuts, and draw the diagram with them."
    ),
)


class Gauge(Struct):
    """A quantity that is a fixed part of a bar's force, as H is of a link's."""

    name: str
    bar: int
    factor: float = 1.0  # the bar's force when it is 1


class Truss:
    def __init__(
        self,
        c: Construction,
        frame: Frame,
        loads: Forces,
        redundants: Sequence[Gauge] = (),
        pole: complex | None = None,
    ) -> None:
        self.c, self.frame, self.loads, self.redundants = c, frame, loads, redundants
        self.set_out = SetOut(c, frame, [each.bar for each in redundants])
        self.joints = self.set_out.joints
        c.plan(CLOSE_THE_CUTS, CALCULATED_REACTIONS, *cremona.STAGES)
        self.funicular: Reactions | None = None
        self.unit_states = [
            self.state([], [c.one if each is own else c.zero for each in redundants]) for own in redundants
        ]
        self.values = self._close_the_cuts() if redundants else []
        drawn = None if redundants else self.set_out.drawn_reactions(loads, pole)
        if drawn:
            self.funicular = drawn[1]
        self.loaded = self.state(loads, self.values, drawn[0] if drawn else ())
        self.force_size = size_of(
            (*map(c.value, self.loaded.forces), *(abs(complex(*c.position(force))) for _, force in loads)),
            0.0,
        )

    def state(self, loads: Forces, values: Sequence[Number], reactions: Sequence[Point] = ()) -> Cremona:
        c = self.c
        known = {
            each.bar: value if value == c.zero else c.calculate("k * X", k=c.constant(each.factor), X=value)
            for each, value in zip(self.redundants, values, strict=True)
        }
        return Cremona(self.set_out, loads, known, reactions)

    def _close_the_cuts(self) -> list[Number]:
        c, frame = self.c, self.frame
        cut = self.state(self.loads, [c.zero] * len(self.redundants))
        with c.stage(CLOSE_THE_CUTS):
            lengths = [abs(vector) for vector in frame.vectors]
            self.gives = [
                c.constant(bar.flexibility * length) for bar, length in zip(frame.bars, lengths, strict=True)
            ]
            free = [c.constant(bar.strain * length) for bar, length in zip(frame.bars, lengths, strict=True)]
            self.flexibilities = [
                [self._work(own, other.forces) for other in self.unit_states] for own in self.unit_states
            ]
            self._refuse_rigid()
            self.from_heat = self.solve(
                [[self._work(each, [c.one] * len(free), free) for each in self.unit_states]]
            )[0]
            self.from_loads = self.solve([[self._work(each, cut.forces) for each in self.unit_states]])[0]
            return [c.total(pair) for pair in zip(self.from_loads, self.from_heat, strict=True)]

    def _work(self, unit: Cremona, forces: Sequence[Number], gives: Sequence[Number] = ()) -> Number:
        c, total = self.c, self.c.zero
        for own, force, give in zip(unit.forces, forces, gives or self.gives, strict=True):
            if c.value(give) and abs(c.value(own)) > 1e-12:
                total = c.calculate("sum + K * S * r", sum=total, K=own, S=force, r=give)
        return total

    def _refuse_rigid(self) -> None:
        if not all(self.c.value(row[index]) > 0 for index, row in enumerate(self.flexibilities)):
            raise ProblemError("EA", "is missing; a redundant needs it")

    def solve(self, gaps: Sequence[Sequence[Number]]) -> list[list[Number]]:
        """For each case with these gaps at the cuts, the redundants that close them."""
        c = self.c
        sides = [[c.calculate("-d", d=case[index]) for case in gaps] for index in range(len(self.redundants))]
        return c.solve(
            [(side, list(enumerate(row))) for side, row in zip(sides, self.flexibilities, strict=True)]
        )
