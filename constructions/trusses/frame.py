"""A truss's joints, bars and supports, as plain numbers. A place or a vector is x + iy."""

from functools import cached_property
from typing import TYPE_CHECKING

from msgspec import Struct

from graphic_statics.drafting.quantities import verbatim
from graphic_statics.drafting.terms import Term
from graphic_statics.problems.errors import ProblemError, shortened

if TYPE_CHECKING:
    from graphic_statics.live_loads.lines import Array


class Bar(Struct, gc=False):
    start: int
    end: int
    flexibility: float = 0.0  # 1/EA
    strain: float = 0.0  # from its temperature
    kind: str = ""  # "cable" and "hanger" cannot push


class Support(Struct):
    joint: int
    direction: complex | None = None  # of a roller's reaction; a pin has none


class Gauge(Struct, frozen=True):
    """A quantity that is a fixed part of a bar's force, as H is of a link's."""

    name: str
    bar: int
    term: Term
    factor: float = 1.0  # the bar's force when it is 1


class Frame:
    def __init__(
        self, names: list[str], places: list[complex], bars: list[Bar], supports: list[Support]
    ) -> None:
        self.names, self.places, self.bars, self.supports = names, places, bars, supports
        self.vectors = [places[bar.end] - places[bar.start] for bar in bars]
        self.units = [vector / abs(vector) for vector in self.vectors]
        self.components = [
            (support.joint, way)
            for support in supports
            for way in ((1, 1j) if support.direction is None else (support.direction,))
        ]
        xs, ys = [each.real for each in places], [each.imag for each in places]
        self.size = max(max(xs) - min(xs), max(ys) - min(ys))

    def without(self, cut: set[int]) -> tuple["Frame", list[int]]:
        """Also gives the numbers that the remaining bars had."""
        kept = [index for index in range(len(self.bars)) if index not in cut]
        if not cut:
            return self, kept
        return Frame(self.names, self.places, [self.bars[index] for index in kept], self.supports), kept

    def name_of(self, bar: int) -> str:
        return f"{self.names[self.bars[bar].start]}–{self.names[self.bars[bar].end]}"

    def joint_label(self, joint: int) -> str:
        return verbatim(self.names[joint][:16])

    def bar_label(self, bar: int) -> str:
        return verbatim(self.name_of(bar)[:24])

    @cached_property
    def bars_at(self) -> list[list[tuple[int, int]]]:
        """At each joint its bars, each with its other end."""
        found: list[list[tuple[int, int]]] = [[] for _ in self.places]
        for index, bar in enumerate(self.bars):
            found[bar.start].append((index, bar.end))
            found[bar.end].append((index, bar.start))
        return found

    def reached_from(self, joint: int, cut: frozenset[int] = frozenset()) -> set[int]:
        reached, waiting = {joint}, [joint]
        while waiting:
            for bar, other in self.bars_at[waiting.pop()]:
                if other not in reached and bar not in cut:
                    reached.add(other)
                    waiting.append(other)
        return reached

    @property
    def surplus(self) -> int:
        return len(self.bars) + len(self.components) - 2 * len(self.places)

    def _equations(self) -> "Array":
        """Two for each joint. The unknowns are the bars' forces, and then the reactions."""
        import numpy

        matrix = numpy.zeros((len(self.places), 2, len(self.bars) + len(self.components)))
        for index, (bar, unit) in enumerate(zip(self.bars, self.units, strict=True)):
            matrix[bar.start, :, index] = unit.real, unit.imag
            matrix[bar.end, :, index] = -unit.real, -unit.imag
        for index, (joint, way) in enumerate(self.components, len(self.bars)):
            matrix[joint, :, index] = way.real, way.imag
        return matrix.reshape(2 * len(self.places), -1)

    @cached_property
    def per_unit_load(self) -> "Array":
        """Each unknown, for a unit Fx or Fy at each joint. This refuses a truss that statics cannot solve."""
        import numpy

        try:
            inverse = numpy.linalg.inv(self._equations())
        except numpy.linalg.LinAlgError:
            raise self.refusal() from None
        if not abs(inverse).max() < 1e7:
            raise self.refusal()
        return numpy.asarray(-inverse * (abs(inverse) > 1e-13)).reshape(len(inverse), -1, 2)

    def is_determinate(self) -> bool:
        try:
            return self.per_unit_load.size > 0
        except ProblemError:
            return False

    def refuse_a_mechanism(self) -> None:
        if not self.is_determinate():
            raise self.refusal()

    def refusal(self) -> ProblemError:
        import numpy

        motions, sizes, _ = numpy.linalg.svd(self._equations())
        rank = int((sizes > 1e-9 * sizes[0]).sum())
        if rank == len(motions) and self.surplus > 0:
            cause = f"the truss is redundant to degree {self.surplus}; leave out so many bars or reactions"
            return ProblemError("bars", f"{cause}, or give `EA` and name so many bars in `redundants`")
        moving = abs(motions[:, min(rank, len(motions) - 1) :]).reshape(len(self.places), -1).max(axis=1)
        names = [
            shortened(name)
            for name, each in zip(self.names, moving, strict=True)
            if each > 1e-6 * moving.max()
        ]
        listed = ", ".join(names[:12])
        if len(names) > 12:
            listed += f" and {len(names) - 12} more"
        return ProblemError("bars", f"the truss is a mechanism: {listed} can move; add a bar or a support")
