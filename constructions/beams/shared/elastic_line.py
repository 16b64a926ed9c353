"""The elastic line as Mohr's second funicular, whose load is the area of M/EI."""

from bisect import bisect_right
from itertools import pairwise

from msgspec import Struct

from constructions.beams.shared import wording
from constructions.beams.shared.beam import Node
from constructions.beams.shared.moment_funicular import ClosedFunicular, straight_between_loads
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import NEGLIGIBLE, round_up
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.diagram import Piece
from graphic_statics.primitives.funicular import close_polygon
from graphic_statics.primitives.funicular_curve import Arc, point_on_curve
from graphic_statics.primitives.moment_area import (
    Strip,
    cut_into_strips,
    hang_strips,
    level_for_level_chord,
    weigh,
)

_SINKING = Formula("s + R * k", wording.SINKING_FORMULA)
_TURN = Formula("C * turning * length", wording.TURN_FORMULA)


class Part(Struct):
    """A stretch of beam that has one pole and one side of the closing line."""

    fields: range
    strips: list[Strip]
    first_strip: list[int]  # of each field, and one past the last
    pole: Point
    arcs: list[Arc]
    closing: Line | None = None
    held: dict[int, Point] = {}  # by support: the point that the closing line is drawn through

    def arc_at(self, station: int) -> tuple[Point, Line]:
        """The curve's point at a station, and its tangent."""
        index = self.first_strip[station - self.fields.start]
        if index < len(self.arcs):
            return self.arcs[index].polygon[0], self.arcs[index].sides[0]
        return self.arcs[-1].polygon[-1], self.arcs[-1].sides[-1]


class ElasticLine:
    """A determinate beam's parts end at its hinges, and each closes from its neighbours.

    An indeterminate beam's parts are its spans. Each closes on its own two supports, and is drawn
    only when it is asked for. That their slopes agree is then a check of the moments. A hinge's
    calculated rotation is one more weight.
    """

    def __init__(self, closed: ClosedFunicular, moment_size: float) -> None:
        c, beam = closed.c, closed.beam
        self.c, self.beam, self.closed = c, beam, closed
        self.is_determinate = beam.scheme.redundancy == 0
        cuts = [0, *beam.hinges, len(beam.fields)]
        self.stretches = [range(*ends) for ends in pairwise(cuts)] if self.is_determinate else beam.runs
        self._starts = [stretch.start for stretch in self.stretches]
        self._support_stations = [node.index for node in beam.supports]
        self._support_at = {node.index: node for node in beam.supports}
        self._parts: dict[int, Part] = {}
        self._nil = NEGLIGIBLE * moment_size / beam.stiffness.greatest
        self.curvature_size = beam.stiffness.largest_thermal or moment_size / beam.stiffness.least
        self.slope_size = self.curvature_size * beam.length / len(self.stretches)
        self.closing_stage = wording.second_closing_stage(
            sinks=any(node.sinking is not None or node.settlement != c.zero for node in beam.supports),
            is_clamped=self.is_determinate and any(node.holds_rotation for node in beam.supports),
            has_hinges=self.is_determinate and bool(beam.hinges),
        )
        c.plan(wording.WEIGHTS, wording.SECOND_FUNICULAR, self.closing_stage)
        with c.stage(wording.SECOND_FUNICULAR):
            self.distance = c.choose("elastic pole.distance", round_up(self.slope_size / 2))

    def part(self, number: int) -> Part:
        if number not in self._parts:
            numbers = range(len(self.stretches)) if self.is_determinate else [number]
            first = self._starts[numbers[0]]
            start = self._moved(self.c.point(self.beam.stations[first].x, self.c.zero), first, self.c.down)
            for each in numbers:
                self._parts[each] = self._hang(each, start)
                start = self._parts[each].arcs[-1].polygon[-1]
            self._close([self._parts[each] for each in numbers])
        return self._parts[number]

    def _hang(self, number: int, start: Point) -> Part:
        c, beam = self.c, self.beam
        strips: list[Strip] = []
        first_strip = [0]
        with c.stage(wording.WEIGHTS):
            for index in self.stretches[number]:
                strips += self._strips(index, self.stretches[number])
                first_strip.append(len(strips))
        with c.stage(wording.SECOND_FUNICULAR):
            # This pole lets the curve sink with the supports at its ends, so the closing line is level.
            fields = self.stretches[number]
            left, right = (c.value(self._sinking(end)) for end in (fields.start, fields.stop))
            slope = (left - right) / (beam.stations[fields.stop].at - beam.stations[fields.start].at)
            level = c.choose(f"elastic pole.level[{number}]", level_for_level_chord(c, strips) + slope)
            pole = c.point(self.distance, level)
            arcs = hang_strips(c, strips, pole, self.distance, start)
        return Part(self.stretches[number], strips, first_strip, pole, arcs)

    def _strips(self, index: int, stretch: range) -> list[Strip]:
        c, beam = self.c, self.beam
        strips = []
        for moments in straight_between_loads(beam, index, self.closed.moment_piece(index)):
            piece = beam.stiffness.curvature(index, moments)
            if beam.has_unit_load:
                strips.append(weigh(c, piece, wording.WEIGHT_FORMULA))
            else:
                strips += cut_into_strips(c, f"field {index + 1}", piece, self._nil, wording.WEIGHT_FORMULA)
        kink = self.closed.closure.hinge_rotations.get(index + 1)
        if kink is not None and index + 1 < stretch.stop:
            x = beam.stations[index + 1].x
            strips.append(Strip(Piece(x, x, [c.zero]), kink, x, c.zero, []))
        return strips

    def supports_of(self, part: Part) -> list[Node]:
        first = bisect_right(self._support_stations, part.fields.start - 1)
        return self.beam.supports[first : bisect_right(self._support_stations, part.fields.stop)]

    def _close(self, parts: list[Part]) -> None:
        c = self.c
        with c.stage(self.closing_stage):
            known = [[p for node in self.supports_of(part) for p in self._held(part, node)] for part in parts]
            supported = set(self._support_stations) if len(parts) > 1 else set()
            hinges = [part.fields.stop for part in parts[:-1]]
            corners = [None if index in supported else self.beam.stations[index].vertical for index in hinges]
            for part, line in zip(parts, close_polygon(c, known, corners, {}), strict=True):
                part.closing = line

    def _held(self, part: Part, node: Node) -> list[Point]:
        """The points of the closing line that a support fixes."""
        c = self.c
        on_curve, tangent = part.arc_at(node.index)
        point = part.held[node.number] = self._moved(on_curve, node.index, c.up)
        if not self.is_determinate or node.turning is None:
            return [point]
        length = self.beam.stations[-1].x
        further = c.meet(c.parallel(tangent, point), c.vertical(c.total((node.station.x, length))))
        if node.turning == c.zero:
            return [point, further]
        rise = c.calculate(_TURN, C=self.closed.restraining_couple(node), turning=node.turning, length=length)
        return [point, c.lay_off(further, c.scaled(rise, over=self.distance), c.up)]

    def _moved(self, point: Point, station: int, along: Point) -> Point:
        """By the sinking of any support at a station."""
        return self.c.lay_off(point, self.c.scaled(self._sinking(station), over=self.distance), along)

    def _sinking(self, station: int) -> Number:
        c, node = self.c, self._support_at.get(station)
        if node is None:
            return c.zero
        if node.sinking is None:
            return node.settlement
        with c.stage(self.closing_stage):
            return c.calculate(
                _SINKING, s=node.settlement, R=self.closed.reactions[node.number], k=node.sinking
            )

    def on_closing(self, part: Part, on_curve: Point) -> Point:
        assert part.closing is not None
        return self.c.meet(part.closing, self.c.parallel(self.c.y_axis, on_curve))

    def deflection_of(self, part: Part, on_curve: Point) -> Number:
        return self.c.scaled(self.c.rise(on_curve, self.on_closing(part, on_curve)), self.distance)

    def deflection(self, index: int, ratio: Number, x: Number) -> Number:
        """The deflection at an abscissa, which is a fraction of the way along a field."""
        c, part = self.c, self.part(bisect_right(self._starts, index) - 1)
        if ratio in (c.zero, c.one):
            return self.deflection_of(part, part.arc_at(index + (ratio == c.one))[0])
        first, stop = part.first_strip[index - part.fields.start : index - part.fields.start + 2]
        number = next(
            (n for n in range(first, stop - 1) if c.value(x) < c.value(part.strips[n].piece.end)), stop - 1
        )
        piece = part.strips[number].piece
        # An arc is one polynomial with its neighbours in the field, so a replay may move x past a cut.
        return self.deflection_of(part, point_on_curve(c, part.arcs[number].controls, ratio_in(c, piece, x)))


def ratio_in(c: Construction, piece: Piece, x: Number) -> Number:
    """How far along a piece an abscissa is, as a fraction."""
    along, width = (c.calculate("x - a", x=each, a=piece.start) for each in (x, piece.end))
    return c.scaled(along, over=width)
