"""Showing a loading: on its structure, on its load line and on its funicular."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, size_of
from graphic_statics.drafting.sheets import Figure, Row, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import indexed
from graphic_statics.locale import _
from graphic_statics.primitives.funicular_curve import Arc
from graphic_statics.primitives.loading import Loading
from graphic_statics.problems.schema import Units

_MOST_LETTERED_FORCES = 8


def _load(symbol: str) -> str:
    return _("the load {symbol}").format(symbol=symbol)


def _resultant(symbol: str) -> str:
    return _("the resultant {symbol} of a distributed load").format(symbol=symbol)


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
                start, end = (Quantity().plain(w) for w in spread.intensity)
                sizes = _("{start} to {end}").format(start=start, end=end)
            symbol = indexed("w", number, len(loading.spreads))
            c.mark(
                figure,
                Shape.SPREAD,
                Role.LOAD,
                places[spread.first],
                places[spread.last],
                label=f"{symbol} = {sizes} {units.intensity}",
                numbers=(spread.intensity[0], spread.intensity[-1]),
                phrase=_("the distributed load {symbol}").format(symbol=symbol),
            )
        for number, load in enumerate(loading.forces, 1):
            symbol = indexed("P", number, len(loading.forces))
            label = symbol if self._is_crowded else f"{symbol} = {Quantity(units.force).magnitude(load.size)}"
            c.mark(
                figure,
                shape,
                Role.LOAD,
                places[load.station],
                label=label,
                numbers=self._downward(load.size),
                optional=self._is_crowded,
                phrase=_load(symbol),
            )
        for number, load in enumerate(loading.couples, 1):
            symbol = indexed("C", number, len(loading.couples))
            label = f"{symbol} = {Quantity(units.moment).magnitude(load.size)}"
            phrase = _("the couple {symbol}").format(symbol=symbol)
            c.mark(
                figure,
                Shape.COUPLE,
                Role.LOAD,
                places[load.station],
                label=label,
                numbers=(load.size,),
                phrase=phrase,
            )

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
                    figure,
                    Shape.ARROW,
                    Role.LOAD,
                    before[index],
                    after[index],
                    label=label,
                    optional=True,
                    phrase=_load(label),
                )
        for field in loading.fields:
            for weight, ends in zip(field.weights, pairwise(field.corners), strict=True):
                if label := self._weight_labels.get(weight.x, ""):
                    with c.over(c.value(weight.x), c.value(weight.x)):
                        c.mark(
                            figure,
                            Shape.ARROW,
                            Role.CALCULATED,
                            *ends,
                            label=label,
                            optional=True,
                            phrase=_resultant(label),
                        )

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
                        phrase=_resultant(label),
                    )

    def tables(self) -> list[Table]:
        stations, forces = self.loading.stations, self.loading.forces
        length = Quantity(size=max(abs(stations[0].at), abs(stations[-1].at)))
        heads = ["", _("at $x$, {unit}").format(unit=self.units.length), self.units.force]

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
            Table(_("Loads"), heads, loads),
            Table(_("Resultants of the distributed loads"), heads, weights),
        ]


def dimension_chain(
    c: Construction, figure: Figure, shape: Shape, points: Sequence[Point], unit: str = ""
) -> None:
    for start, end in pairwise(points):
        label = Quantity(unit).with_unit(c.run(start, end))
        c.mark(figure, shape, Role.AXIS, start, end, label=label, optional=True)
