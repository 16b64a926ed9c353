"""Vertical loads, sorted into stations and the fields between them, and laid off on a load line.

A field's distributed load is replaced by weights at evenly spaced points: one at the middle if it
is uniform, two at the third points if it varies. Their funicular polygon is then the Bézier
control polygon of the true funicular curve, which is thus exact.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives import wording
from graphic_statics.problems.loads import Load

_UNIFORM = Formula("w * (b - a)", "$W$ = $w$·Δ$x$")
_VARYING = Formula("w * (b - a) / 2", "$W$ = $w$·Δ$x$/2")
_LEVER_RULE = _("each post's share of a load, by the lever rule")
_LOAD_LINE = Stage(_("Lay off the loads in order on the load line."), wording.WHY_LOAD_LINE)
_LOAD_LINE_WITH_RESULTANTS = Stage(
    _("Lay off the loads in order on the load line, each distributed load as its resultants $W$."),
    wording.WHY_LOAD_LINE,
)


class Station(Struct, gc=False):
    """A place where something acts or changes."""

    at: float
    x: Number
    vertical: Line
    force: Number | None = None
    couple: Number | None = None


class Weight(Struct, gc=False):
    size: Number
    x: Number
    vertical: Line


class Field(Struct, gc=False):
    start: Station
    end: Station
    intensity: tuple[Number, ...]  # none, one if uniform, or one for each end
    weights: list[Weight]
    corners: list[Point]  # on the load line: before its weights, and after each


class PointLoad(Struct, gc=False):
    station: int
    size: Number


class Spread(Struct, gc=False):
    first: int
    last: int
    start: Number
    end: Number
    intensity: tuple[Number, ...]


class Loading:
    """`fixed` are abscissae that must be stations. A load within `tolerance` of one stands on it."""

    def __init__(self, c: Construction, fixed: Sequence[Number], loads: Sequence[Load], tolerance: float):
        self.c, self.tolerance = c, tolerance
        self.forces: list[PointLoad] = []
        self.couples: list[PointLoad] = []
        self.spreads: list[Spread] = []
        self.stations: list[Station] = []
        self.station_of: dict[Number, int] = {}
        places = [_given_places(c, index, load) for index, load in enumerate(loads)]
        self._set_out_stations(fixed, [x for each in places for x in each])
        self._abscissae = [station.at for station in self.stations]
        for index, (load, place) in enumerate(zip(loads, places, strict=True)):
            self._apply(f"loads[{index}]", load, place)
        self.stage = _LOAD_LINE_WITH_RESULTANTS if self.spreads else _LOAD_LINE
        self.fields = self._fields()
        self.end = self._lay_off_load_line()

    def _set_out_stations(self, fixed: Sequence[Number], others: Sequence[Number]) -> None:
        c, rank = self.c, {x: index for index, x in enumerate((*fixed, *others))}
        clusters: list[list[Number]] = []
        for x in sorted(rank, key=c.value):
            if clusters and c.value(x) - c.value(clusters[-1][-1]) <= self.tolerance:
                clusters[-1].append(x)
            else:
                clusters.append([x])
        for index, cluster in enumerate(clusters):
            x = min(cluster, key=rank.__getitem__)
            if index:
                c.keep_order(self.stations[-1].x, x, 0.0)
            self.stations.append(Station(c.value(x), x, c.vertical(x)))
            for member in cluster:
                self.station_of[member] = index
                if member != x:
                    self._keep_together(member, x)

    def _keep_together(self, first: Number, second: Number) -> None:
        slack = self.tolerance + abs(self.c.value(first) - self.c.value(second))
        self.c.keep_order(first, second, slack)
        self.c.keep_order(second, first, slack)

    def _apply(self, key: str, load: Load, place: Sequence[Number]) -> None:
        c, index = self.c, self.station_of[place[0]]
        station = self.stations[index]
        if load.force is not None:
            force = c.given(f"{key}.P", load.force)
            station.force = force if station.force is None else c.total((station.force, force))
            self.forces.append(PointLoad(index, force))
        if load.couple is not None:
            couple = c.given(f"{key}.M", load.couple)
            station.couple = couple if station.couple is None else c.total((station.couple, couple))
            self.couples.append(PointLoad(index, couple))
        if load.intensity is not None:
            if isinstance(load.intensity, tuple):
                intensity = tuple(c.given(f"{key}.w[{end}]", w) for end, w in enumerate(load.intensity))
            else:
                intensity = (c.given(f"{key}.w", load.intensity),)
            self.spreads.append(Spread(index, self.station_of[place[1]], place[0], place[1], intensity))

    def _fields(self) -> list[Field]:
        c = self.c
        covering: list[list[Spread]] = [[] for _ in self.stations[1:]]
        for spread in self.spreads:
            for index in range(spread.first, spread.last):
                covering[index].append(spread)
        fields = []
        for (start, end), spreads in zip(pairwise(self.stations), covering, strict=True):
            intensity: tuple[Number, ...] = ()
            if any(len(spread.intensity) == 2 for spread in spreads):
                intensity = tuple(
                    c.total([_intensity_at(c, s, x) for s in spreads]) for x in (start.x, end.x)
                )
            elif spreads:
                intensity = (c.total([spread.intensity[0] for spread in spreads]),)
            fields.append(Field(start, end, intensity, self._weights(start.x, end.x, intensity), []))
        return fields

    def _weights(self, a: Number, b: Number, intensity: tuple[Number, ...]) -> list[Weight]:
        c, weights = self.c, []
        for w, formula in zip(intensity, _WEIGHT_PLACES[len(intensity)], strict=True):
            size = c.calculate(_UNIFORM if len(intensity) == 1 else _VARYING, w=w, a=a, b=b)
            x = c.calculate(formula, a=a, b=b)
            weights.append(Weight(size, x, c.vertical(x)))
        return weights

    def _lay_off_load_line(self) -> Point:
        c, corner = self.c, self.c.origin
        for field in self.fields:
            if field.start.force is not None:
                corner = c.lay_off(corner, field.start.force, c.down)
            field.corners.append(corner)
            for weight in field.weights:
                corner = c.lay_off(corner, weight.size, c.down)
                field.corners.append(corner)
        last = self.stations[-1].force
        return c.lay_off(corner, c.zero if last is None else last, c.down)

    def locate(self, x: Number) -> tuple[int, Number]:
        """The field that a section is in, and how far along it, as a fraction.

        At a station that is the start of the field to its right, or else the end of the last.
        """
        c, at = self.c, self.c.value(x)
        index = min(bisect_left(self._abscissae, at - self.tolerance), len(self.fields))
        if self.stations[index].at - at <= self.tolerance:
            self._keep_together(x, self.stations[index].x)
            return (index, c.zero) if index < len(self.fields) else (index - 1, c.one)
        field = self.fields[index - 1]
        c.keep_order(field.start.x, x, 0.0)
        c.keep_order(x, field.end.x, 0.0)
        along, width = (c.calculate("x - a", x=each, a=field.start.x) for each in (x, field.end.x))
        return index - 1, c.scaled(along, over=width)


class MovingUnitLoad(Loading):
    """A unit load whose place is the given "position". Each field takes it through a clamp.

    On a station it counts to the left of it, and on an end it stands beyond the first or last section.
    """

    def __init__(self, c: Construction, fixed: Sequence[Number], position: float, tolerance: float) -> None:
        self._position = c.given("position", position)
        super().__init__(c, fixed, (), tolerance)

    def _fields(self) -> list[Field]:
        first, last = self.stations[0], self.stations[-1]
        first.force = self.c.calculate("1 * (x <= a)", x=self._position, a=first.x)
        last.force = self.c.calculate("1 * (x >= b)", x=self._position, b=last.x)
        return super()._fields()

    def _weights(self, a: Number, b: Number, intensity: tuple[Number, ...]) -> list[Weight]:
        c, inputs = self.c, {"x": self._position, "a": a, "b": b}
        x = c.calculate("clamp(x, a, b)", **inputs)
        within = "1 * (x > a) * (x < b)" if b == self.stations[-1].x else "1 * (x > a) * (x <= b)"
        return [Weight(c.calculate(within, **inputs), x, c.vertical(x))]


_WEIGHT_PLACES = ((), ("(a + b) / 2",), ("(2 * a + b) / 3", "(a + 2 * b) / 3"))


def _given_places(c: Construction, index: int, load: Load) -> list[Number]:
    places = (("x", load.x), ("from", load.start), ("to", load.end))
    return [c.given(f"loads[{index}].{key}", x) for key, x in places if x is not None]


def _intensity_at(c: Construction, spread: Spread, x: Number) -> Number:
    if len(spread.intensity) == 1:
        return spread.intensity[0]
    p, q = spread.intensity
    return c.calculate("p + (q - p) * (x - a) / (b - a)", p=p, q=q, x=x, a=spread.start, b=spread.end)


def by_the_lever_rule(c: Construction, loading: Loading, posts: Sequence[Number]) -> list[list[Number]]:
    """The shares of the downward loads that each post gets. The posts are among the loading's stations."""
    shares: list[list[Number]] = [[] for _ in posts]
    forces = [(station.force, station.x) for station in loading.stations if station.force is not None]
    forces += [(weight.size, weight.x) for field in loading.fields for weight in field.weights]
    for size, x in forces:
        panel = min(max(bisect_right(posts, c.value(x), key=c.value) - 1, 0), len(posts) - 2)
        ends = {"a": posts[panel], "b": posts[panel + 1]}
        shares[panel].append(c.calculate(Formula("P * (b - x) / (b - a)", _LEVER_RULE), P=size, x=x, **ends))
        shares[panel + 1].append(
            c.calculate(Formula("P * (x - a) / (b - a)", _LEVER_RULE), P=size, x=x, **ends)
        )
    return shares
