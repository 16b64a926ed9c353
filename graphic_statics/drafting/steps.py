"""The kinds of step, and recording them.

A step is a tuple: its kind, then its inputs. It is referred to by its place in the list, and each
is worked out as it is recorded, so a recipe can look at what it has drawn so far.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NewType, TypeAlias

from graphic_statics.drafting.banded import Equation, solve_banded
from graphic_statics.drafting.formula import Formula, evaluator
from graphic_statics.geometry import projective

Number = NewType("Number", int)
Point = NewType("Point", int)
Line = NewType("Line", int)
Step: TypeAlias = tuple[Any, ...]

_FREEDOM = 1000.0

# `perform` has the other kinds, which give or calculate a number.
DRAWING_STEPS: dict[str, Callable[..., Any]] = {
    "point": projective.point,
    "vertical": projective.vertical,
    "join": projective.join,
    "meet": projective.meet,
    "parallel": projective.parallel,
    "perpendicular": projective.perpendicular,
    "lay_off": projective.lay_off,
    "divide": projective.divide,
    "run": projective.run,
    "rise": projective.rise,
    "distance": projective.distance,
    "scaled": lambda length, times, over: length * times / over,
}


def perform(step: Step, values: Sequence[Any]) -> Any:
    """The value of a step, from the values of the steps before it."""
    kind = step[0]
    if kind == "calculate":
        return evaluator(step[1])(values, step[2])
    if kind == "solve":
        return solve_banded(step[1], values)
    if kind == "pick":
        return values[step[1]][step[2]][step[3]]
    if kind in ("given", "choice", "worked_out"):
        return step[1]
    if kind == "premises":
        return 0.0
    return DRAWING_STEPS[kind](*[values[index] for index in step[1:]])


def inputs_of(step: Step) -> list[int]:
    """The earlier steps that a step uses."""
    kind = step[0]
    if kind == "calculate":
        return list(step[2].values())
    if kind == "solve":
        return [index for sides, terms in step[1] for index in (*sides, *(factor for _, factor in terms))]
    if kind in ("given", "choice"):
        return []
    if kind == "pick":
        return [step[1]]
    if kind == "premises":
        return list(step[1])
    return [step[2]] if kind == "worked_out" else list(step[1:])


def needed_for(steps: Sequence[Step], wanted: Iterable[int]) -> list[int]:
    """In order, these steps and all that they rest on."""
    needed = set(wanted)
    for index in range(max(needed, default=-1), -1, -1):
        if index in needed:
            needed.update(inputs_of(steps[index]))
    return sorted(needed)


class UnusableChoice(ValueError):
    def __init__(self, name: str, default: float) -> None:
        super().__init__(
            f'"{name}" cannot be drawn from; write a number of the same sign and nearer to {default:.3g}'
        )


class Instruments:
    """Records steps. Each method calls its geometry directly: long beams spend their time here."""

    def __init__(self, chosen: Mapping[str, float] | None = None) -> None:
        self.chosen = chosen or {}  # the free choices that the problem makes itself
        self.prefix = ""  # of the names, while the structure is set out a second time
        self.steps: list[Step] = []
        self.values: list[Any] = []
        self.names: dict[str, int] = {}
        self.orders: list[tuple[int, int, float]] = []
        self.formulas: dict[str, list[int]] = {}  # as plates write them, each with its steps
        self.zero, self.one = self.constant(0), self.constant(1)
        self.origin = self.point(self.zero, self.zero)
        self.right = self.point(self.one, self.zero)
        self.up = self.point(self.zero, self.one)
        self.down = self.point(self.zero, self.constant(-1))
        self.x_axis = self.join(self.origin, self.right)
        self.y_axis = self.vertical(self.zero)

    def _record(self, step: Step, value: Any) -> Any:
        steps = self.steps
        steps.append(step)
        self.values.append(value)
        return len(steps) - 1

    def name(self, step: int, name: str) -> None:
        if self.names.setdefault(name, step) != step:
            raise ValueError(f"two steps are named {name!r}")

    def value(self, number: Number) -> float:
        value: float = self.values[number]
        return value

    def position(self, point: Point) -> tuple[float, float]:
        return projective.cartesian(self.values[point])

    def given(self, name: str, value: float) -> Number:
        """A number from the problem, named by its key there."""
        number: Number = self._record(("given", value), value)
        self.name(number, self.prefix + name)
        return number

    def choose(self, name: str, default: float) -> Number:
        """A free choice, which no result may depend on."""
        name = self.prefix + name
        value = self.chosen.get(name, default)
        # Much further off, and rounding would spoil the results. A pole distance must also not vanish.
        least = 1 / _FREEDOM if name.endswith("distance") else -_FREEDOM
        if value != default and not least <= value / (default or 1.0) <= _FREEDOM:
            raise UnusableChoice(name, default)
        number: Number = self._record(("choice", value), value)
        self.name(number, name)
        return number

    def constant(self, value: float) -> Number:
        number: Number = self._record(("given", float(value)), float(value))
        return number

    def calculate(self, formula: str | Formula, /, **inputs: Number) -> Number:
        text = formula if isinstance(formula, str) else formula.arithmetic
        number: Number = self._record(("calculate", text, inputs), evaluator(text)(self.values, inputs))
        if not isinstance(formula, str):
            self._write_out(formula.written, number)
        return number

    def _write_out(self, written: str, *steps: int) -> None:
        self.formulas.setdefault(str(written), []).extend(steps)

    def working_out(self, written: str, rests_on: Iterable[int] | None = None) -> Callable[[float], Number]:
        """Gives a way to record values that were calculated outside the record, by the `written` formula.

        They hold only while the numbers and points that they rest on stay the same, so a replay that
        changes those leaves them out. By default they rest on all the givens so far.
        """
        if rests_on is None:
            rests_on = (step for step in self.names.values() if self.steps[step][0] == "given")
        premises = self._record(("premises", list(rests_on)), 0.0)

        def worked_out(value: float) -> Number:
            number: Number = self._record(("worked_out", float(value), premises), float(value))
            self._write_out(written, number)
            return number

        return worked_out

    def scaled(self, length: Number, times: Number | None = None, over: Number | None = None) -> Number:
        """Read or lay off a length at a scale, as an ordinate times its pole distance is a moment."""
        times = self.one if times is None else times
        over = self.one if over is None else over
        value = self.values[length] * self.values[times] / self.values[over]
        number: Number = self._record(("scaled", length, times, over), value)
        return number

    def solve(self, equations: Sequence[Equation], written: str = "") -> list[list[Number]]:
        """The unknowns, for each right-hand side. `written` is how a plate gives the equations."""
        # As lists, which is how they come back from JSON.
        data = [[list(sides), [list(term) for term in terms]] for sides, terms in equations]
        found = solve_banded(equations, self.values)
        step = self._record(("solve", data), found)
        unknowns = [
            [self._record(("pick", step, unknown, side), each[side]) for unknown, each in enumerate(found)]
            for side in range(len(found[0]))
        ]
        if written:
            self._write_out(written, *(each for side in unknowns for each in side))
        return unknowns

    def total(self, numbers: Sequence[Number]) -> Number:
        total = numbers[0] if numbers else self.zero
        for number in numbers[1:]:
            total = self.calculate("a + b", a=total, b=number)
        return total

    def largest_size(self, numbers: Sequence[Number]) -> Number:
        largest = self.zero
        for number in numbers:
            largest = self.calculate("max(a, abs(b))", a=largest, b=number)
        return largest

    def keep_order(self, low: Number, high: Number, slack: float) -> None:
        """The steps that follow hold only while low ≤ high + slack; a replay refuses anything else."""
        self.orders.append((low, high, slack))

    def point(self, x: Number, y: Number) -> Point:
        point: Point = self._record(("point", x, y), projective.point(self.values[x], self.values[y]))
        return point

    def vertical(self, x: Number) -> Line:
        line: Line = self._record(("vertical", x), projective.vertical(self.values[x]))
        return line

    def join(self, first: Point, second: Point) -> Line:
        values = self.values
        line: Line = self._record(("join", first, second), projective.join(values[first], values[second]))
        return line

    def meet(self, first: Line, second: Line) -> Point:
        values = self.values
        point: Point = self._record(("meet", first, second), projective.meet(values[first], values[second]))
        return point

    def parallel(self, to: Line, through: Point) -> Line:
        values = self.values
        line: Line = self._record(("parallel", to, through), projective.parallel(values[to], values[through]))
        return line

    def perpendicular(self, to: Line, through: Point) -> Line:
        value = projective.perpendicular(self.values[to], self.values[through])
        line: Line = self._record(("perpendicular", to, through), value)
        return line

    def lay_off(self, start: Point, length: Number, along: Point) -> Point:
        """Go from `start` by `length` times a vector, such as `up` or `down`."""
        values = self.values
        value = projective.lay_off(values[start], values[length], values[along])
        point: Point = self._record(("lay_off", start, length, along), value)
        return point

    def divide(self, start: Point, end: Point, ratio: Number) -> Point:
        values = self.values
        value = projective.divide(values[start], values[end], values[ratio])
        point: Point = self._record(("divide", start, end, ratio), value)
        return point

    def run(self, start: Point, end: Point) -> Number:
        """Measure how far `end` is to the right of `start`."""
        values = self.values
        number: Number = self._record(("run", start, end), projective.run(values[start], values[end]))
        return number

    def rise(self, start: Point, end: Point) -> Number:
        """Measure how far `end` is above `start`."""
        values = self.values
        number: Number = self._record(("rise", start, end), projective.rise(values[start], values[end]))
        return number

    def distance(self, start: Point, end: Point) -> Number:
        value = projective.distance(self.values[start], self.values[end])
        number: Number = self._record(("distance", start, end), value)
        return number
