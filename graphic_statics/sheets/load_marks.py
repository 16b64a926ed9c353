"""Showing a loading: on its structure, on its load line and on its funicular."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, size_of
from graphic_statics.drafting.sheets import Figure, Row, Stage, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.funicular_curve import Arc
from graphic_statics.primitives.loading import Loading
from graphic_statics.problems.schema import Units

_MOST_LETTERED_FORCES = 8


def indexed(letter: str, number: int, count: int = 2) -> str:
    """A symbol with its index, or alone if it is the only one."""
    return f"${letter}_{{{number}}}$" if count > 1 else f"${letter}$"


def load_line_stage(loading: Loading) -> Stage:
    ending = ", each distributed load as its resultants $W$." if loading.spreads else "."
    return Stage("Lay off the loads in order on the load line" + ending)


class LoadMarks:
    def __init__(self, c: Construction, loading: Loading, units: Units, breaks: Sequence[float] = ()) -> None:
        """`breaks` are the ends of the spans. If one has many forces, a table gives their sizes."""
        self.c, self.loading, self.units = c, loading, units
        spans = Counter(bisect_right(breaks, loading.stations[load.station].at) for load in loading.forces)
        self._is_crowded = max(spans.values(), default=0) > _MOST_LETTERED_FORCES
        weights = [weight for field in loading.fields for weight in field.weights]
        self.size = size_of((c.value(weight.size) for weight in weights), 0.0)
        self.weights = [weight for weight in weights if abs(c.value(weight.size)) > NEGLIGIBLE * self.size]
        self._weight_labels = {w.x: indexed("W", n, len(self.weights)) for n, w in enumerate(self.weights, 1)}

    def on_structure(self, figure: Figure, places: Sequence[Point], shape: Shape = Shape.PUSH) -> None:
        """`places` has the point of the structure at each station."""
        c, loading, units = self.c, self.loading, self.units
        for number, spread in enumerate(loading.spreads, 1):
            if len(spread.intensity) == 1:
                sizes = Quantity().magnitude(spread.intensity[0])
            else:
                sizes = " to ".join(Quantity().plain(w) for w in spread.intensity)
            label = f"{indexed('w', number, len(loading.spreads))} = {sizes} {units.intensity}"
            ends, numbers = (places[spread.first], places[spread.last]), (spread.intensity * 2)[:2]
            c.mark(figure, Shape.SPREAD, Role.LOAD, *ends, label=label, numbers=numbers)
        for number, load in enumerate(loading.forces, 1):
            label = indexed("P", number, len(loading.forces))
            label += "" if self._is_crowded else f" = {Quantity(units.force).magnitude(load.size)}"
            place, numbers = places[load.station], self._downward(load.size)
            c.mark(figure, shape, Role.LOAD, place, label=label, numbers=numbers, optional=self._is_crowded)
        for number, load in enumerate(loading.couples, 1):
            symbol = indexed("C", number, len(loading.couples))
            label = f"{symbol} = {Quantity(units.moment).magnitude(load.size)}"
            c.mark(figure, Shape.COUPLE, Role.LOAD, places[load.station], label=label, numbers=(load.size,))

    def _downward(self, size: Number) -> tuple[Number, Number]:
        return self.c.zero, self.c.calculate("-P", P=size)

    def on_load_line(self, figure: Figure) -> None:
        c, loading = self.c, self.loading
        labels: dict[int, list[str]] = {}
        for number, load in enumerate(loading.forces, 1):
            labels.setdefault(load.station, []).append(indexed("P", number, len(loading.forces)))
        before = [c.origin, *(field.corners[-1] for field in loading.fields)]
        after = [*(field.corners[0] for field in loading.fields), loading.end]
        for index, symbols in labels.items():
            at = loading.stations[index].at
            label = "+".join(symbols) if len(symbols) < 4 else "Σ$P$"
            with c.over(at, at):
                c.mark(
                    figure, Shape.ARROW, Role.LOAD, before[index], after[index], label=label, optional=True
                )
        for field in loading.fields:
            for weight, ends in zip(field.weights, pairwise(field.corners), strict=True):
                if label := self._weight_labels.get(weight.x, ""):
                    with c.over(c.value(weight.x), c.value(weight.x)):
                        c.mark(figure, Shape.ARROW, Role.CALCULATED, *ends, label=label, optional=True)

    def on_funicular(self, figure: Figure, arcs: Sequence[Arc]) -> None:
        """Hang each weight from its vertex of the tangent polygon."""
        for field, arc in zip(self.loading.fields, arcs, strict=True):
            for weight, vertex in zip(field.weights, arc.polygon[1:], strict=False):
                if label := self._weight_labels.get(weight.x, ""):
                    numbers = self._downward(weight.size)
                    self.c.mark(
                        figure,
                        Shape.PULL,
                        Role.CALCULATED,
                        vertex,
                        label=label,
                        numbers=numbers,
                        optional=True,
                    )

    def tables(self) -> list[Table]:
        stations, forces = self.loading.stations, self.loading.forces
        length = Quantity(size=max(abs(stations[0].at), abs(stations[-1].at)))
        heads = ["", f"at $x$, {self.units.length}", self.units.force]

        def row(label: str, x: Number, size: str) -> Row:
            return Row([label, length.plain(x), size], self.c.value(x))

        weights = [
            row(self._weight_labels[w.x], w.x, Quantity(size=self.size).plain(w.size)) for w in self.weights
        ]
        loads = [
            row(indexed("P", number), stations[load.station].x, Quantity().plain(load.size))
            for number, load in enumerate(forces if self._is_crowded else (), 1)
        ]
        return [
            Table("Loads", heads, loads),
            Table("Resultants of the distributed loads (calculated)", heads, weights),
        ]


def dimension_chain(
    c: Construction, figure: Figure, shape: Shape, points: Sequence[Point], unit: str = ""
) -> None:
    for start, end in pairwise(points):
        label = Quantity(unit).with_unit(c.run(start, end))
        c.mark(figure, shape, Role.AXIS, start, end, label=label, optional=True)
