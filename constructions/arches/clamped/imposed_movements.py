"""Temperature, shrinkage and the abutments' movements, and the redundants they cause (chapter I, §4, 5)."""

from msgspec import Struct

from constructions.arches.clamped.problem import ArchProblem
from constructions.arches.clamped.x_and_y_lines import Redundant, XAndYLines
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.locale import _

_CLOSING = _("$E$·$δ$ over the redundant's unit")
_THERMAL = Formula("a * t", "$ε$ = $α$·$t$")
_OF_CHORD = Formula("e * d", "$δ$ = $ε$·$AB$")


class Movement(Struct):
    """To the right, upward and counter-clockwise: of a springing, or of the cut's faces apart."""

    x: Number
    y: Number
    turn: Number


class Imposed:
    def __init__(self, lines: XAndYLines, problem: ArchProblem) -> None:
        self.c = c = lines.c
        self._arch = lines.arch
        self._origin = lines.axes.origin
        self.gaps: dict[str, Movement] = {}
        self.from_range: list[Number] = []  # the redundants under the range of temperature
        strains = []
        if temperature := problem.temperature:
            expansion = c.given("temperature.expansion", temperature.expansion)
            strains.append(
                c.calculate(_THERMAL, a=expansion, t=c.given("temperature.change", temperature.change))
            )
            self.gaps["temperature"] = self._gap_from_strain(strains[-1])
            swing = c.calculate(_THERMAL, a=expansion, t=c.given("temperature.range", temperature.range))
            gap = self._gap_from_strain(swing)
            self.from_range = [self._closing(each, gap) for each in lines.redundants]
        if problem.shrinkage:
            strains.append(c.calculate("-s", s=c.given("shrinkage", problem.shrinkage)))
            self.gaps["shrinkage"] = self._gap_from_strain(strains[-1])
        self.strain = c.total(strains)
        self.springings = [self._given_movement(problem, end) for end in (0, 1)]
        if problem.spread or any(problem.settlement) or any(problem.rotation):
            self.gaps["abutments"] = self._gap_from_springings()
        else:
            for move in self.springings:
                c.keep_order(c.largest_size([move.x, move.y, move.turn]), c.zero, 0.0)

    def redundants_on(self, lines: XAndYLines) -> dict[str, list[Number]]:
        """By their cause."""
        return {
            cause: [self._closing(each, gap) for each in lines.redundants] for cause, gap in self.gaps.items()
        }

    def _given_movement(self, problem: ArchProblem, end: int) -> Movement:
        c = self.c
        return Movement(
            c.given("spread", problem.spread) if end else c.zero,
            c.calculate("-s", s=c.given(f"settlement[{end}]", problem.settlement[end])),
            c.given(f"rotation[{end}]", problem.rotation[end]),
        )

    def _gap_from_strain(self, strain: Number) -> Movement:
        c, joints = self.c, self._arch.joints
        x, y = (
            c.calculate(_OF_CHORD, e=strain, d=measure(joints[0], joints[-1])) for measure in (c.run, c.rise)
        )
        return Movement(x, y, c.zero)

    def _gap_from_springings(self) -> Movement:
        left = self._at_origin(self.springings[0], self._arch.joints[0])
        right = self._at_origin(self.springings[1], self._arch.joints[-1])
        pairs = (left.x, right.x), (left.y, right.y), (left.turn, right.turn)
        return Movement(*(self.c.calculate("a - b", a=a, b=b) for a, b in pairs))

    def _at_origin(self, move: Movement, springing: Point) -> Movement:
        c = self.c
        x = c.calculate("x - turn * dy", x=move.x, turn=move.turn, dy=c.rise(springing, self._origin))
        y = c.calculate("y + turn * dx", y=move.y, turn=move.turn, dx=c.run(springing, self._origin))
        return Movement(x, y, move.turn)

    def _closing(self, redundant: Redundant, gap: Movement) -> Number:
        c, modulus = self.c, self._arch.modulus
        assert modulus is not None
        along = gap.turn
        if redundant.force:
            fx, fy = redundant.force
            along = c.calculate("x * fx + y * fy", x=gap.x, y=gap.y, fx=fx, fy=fy)
        return c.calculate(Formula("-E * gap / unit", _CLOSING), E=modulus, gap=along, unit=redundant.unit)
