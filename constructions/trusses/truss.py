"""A truss under its loads. Any redundant bars are cut, and restored from their unit states."""

from collections.abc import Sequence

from constructions.trusses import wording
from constructions.trusses.cremona import Cremona
from constructions.trusses.frame import Frame, Gauge
from constructions.trusses.reactions import ReactionFunicular, calculated_reactions, rests_on_pin_and_roller
from constructions.trusses.setting_out import Forces, SetOut
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.problems.errors import ProblemError

_WORK = "sum + K * S * s * f"
_FLEXIBILITY = Formula(_WORK, "$N$ = Σ$K$·$K'$·$s$/$EA$")
_GAP = Formula(_WORK, "$δ_0$ = Σ$K$·$S_0$·$s$/$EA$")
_GAP_FROM_HEAT = Formula("sum + K * e * s", "$δ_0$ = Σ$K$·($S_0$/$EA$ + $α$·Δ$t$)·$s$")
_CLOSED = "Σ$N$·$X$ = −$δ_0$"


def acting(c: Construction, forces: Forces) -> list[tuple[int, Point]]:
    """A load of nothing parts no spaces and has no line of action, so a replay must leave it at nothing."""
    found = []
    for joint, force in forces:
        if any(c.position(force)):
            found.append((joint, force))
        else:
            c.keep_order(c.distance(c.origin, force), c.zero, 0.0)
    return found


class Truss:
    def __init__(
        self,
        c: Construction,
        frame: Frame,
        loads: Forces,
        redundants: Sequence[Gauge] = (),
        is_movable: bool = False,
    ) -> None:
        self.c, self.frame, self.redundants = c, frame, redundants
        self.loads = acting(c, loads)
        self.set_out = SetOut(c, frame, [each.bar for each in redundants], is_movable)
        self.joints = self.set_out.joints
        self.unit_states: list[Cremona] = []
        self.redundant_forces: list[Number] = []
        self.funicular: ReactionFunicular | None = None
        c.plan(wording.UNIT_STATE, wording.FLEXIBILITIES, wording.CLOSE_THE_CUTS)
        c.plan(wording.CALCULATED_REACTIONS, *wording.CREMONA_STAGES)

    def find_redundants(self) -> None:
        c = self.c
        if not self.redundants:
            return
        with c.stage(wording.UNIT_STATE):
            for own in self.redundants:
                values = [c.one if each is own else c.zero for each in self.redundants]
                self.unit_states.append(self.diagram([], values))
        with c.stage(wording.FLEXIBILITIES):
            self._sum_flexibilities()
        with c.stage(wording.CLOSE_THE_CUTS):
            self.redundant_forces = self.redundants_under(self.loads, is_heated=True)

    def find_reactions(self, wanted_pole: complex | None = None) -> None:
        if self.loads and not self.redundants and rests_on_pin_and_roller(self.frame):
            self.funicular = ReactionFunicular(self.set_out, self.loads, wanted_pole)
            self.reactions = self.funicular.reactions
        else:
            with self.c.stage(wording.CALCULATED_REACTIONS):
                self.reactions = self._calculated_reactions(
                    self.loads, self._in_cut_bars(self.redundant_forces)
                )

    def draw_cremona_diagram(self) -> None:
        c = self.c
        self.loaded = Cremona(
            self.set_out, self.loads, self.reactions, self._in_cut_bars(self.redundant_forces)
        )
        loads = (abs(complex(*c.position(force))) for joint, force in self.loads)
        self.force_size = size_of((*map(c.value, self.loaded.forces), *loads), 0.0)

    def diagram(self, loads: Forces, redundants: Sequence[Number]) -> Cremona:
        """For another case, with calculated reactions."""
        known = self._in_cut_bars(redundants)
        return Cremona(self.set_out, loads, self._calculated_reactions(loads, known), known)

    def _calculated_reactions(self, loads: Forces, known: dict[int, Number]) -> list[Point]:
        return calculated_reactions(self.set_out, [*loads, *self.set_out.as_loads(known)])

    def _in_cut_bars(self, redundants: Sequence[Number]) -> dict[int, Number]:
        c = self.c
        return {
            each.bar: value if value == c.zero else c.scaled(value, c.constant(each.factor))
            for each, value in zip(self.redundants, redundants, strict=True)
        }

    def gauged(self, gauge: Gauge, forces: Sequence[Number]) -> Number:
        return self.c.scaled(forces[gauge.bar], over=self.c.constant(gauge.factor))

    def _sum_flexibilities(self) -> None:
        c = self.c
        self._gives = {
            n: c.constant(bar.flexibility) for n, bar in enumerate(self.frame.bars) if bar.flexibility
        }
        self.flexibilities: list[list[Number]] = []
        for index, own in enumerate(self.unit_states):
            mirrored = [row[index] for row in self.flexibilities]
            rest = [self._work(_FLEXIBILITY, own, other) for other in self.unit_states[index:]]
            if not c.value(rest[0]) > 0:
                raise ProblemError("EA", "is missing; a redundant needs it")
            self.flexibilities.append([*mirrored, *rest])

    def redundants_under(self, loads: Forces, is_heated: bool = False) -> list[Number]:
        if not self.redundants:
            return []
        cut = self.diagram(loads, [self.c.zero] * len(self.redundants))
        is_heated = is_heated and any(bar.strain for bar in self.frame.bars)
        formula = Formula(_WORK, _GAP_FROM_HEAT.written) if is_heated else _GAP
        gaps = [self._work(formula, unit, cut) for unit in self.unit_states]
        if is_heated:
            gaps = [self._with_heat(gap, unit) for gap, unit in zip(gaps, self.unit_states, strict=True)]
        return self.solve([[self.c.calculate("-d", d=gap) for gap in gaps]], _CLOSED)[0]

    def _work(self, formula: Formula, unit: Cremona, other: Cremona) -> Number:
        """A bar that is idle in the unit state may not stay so when a replay moves the joints."""
        c, lengths, total = self.c, self.set_out.lengths, self.c.zero
        for bar, give in self._gives.items():
            if self.set_out.is_movable or abs(c.value(unit.forces[bar])) > 1e-12:
                total = c.calculate(
                    formula, sum=total, K=unit.forces[bar], S=other.forces[bar], s=lengths[bar], f=give
                )
        return total

    def _with_heat(self, gap: Number, unit: Cremona) -> Number:
        c = self.c
        for bar, force, length in zip(self.frame.bars, unit.forces, self.set_out.lengths, strict=True):
            if bar.strain and abs(c.value(force)) > 1e-12:
                gap = c.calculate(_GAP_FROM_HEAT, sum=gap, K=force, e=c.constant(bar.strain), s=length)
        return gap

    def solve(self, cases: Sequence[Sequence[Number]], written: str) -> list[list[Number]]:
        """For each case, the redundants that move the faces of the cuts together by these lengths."""
        sides = zip(*cases, strict=True)
        equations = [
            (side, list(enumerate(row))) for side, row in zip(sides, self.flexibilities, strict=True)
        ]
        return self.c.solve(equations, written)
