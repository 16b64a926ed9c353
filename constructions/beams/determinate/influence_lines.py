"""A determinate beam's influence lines: how it moves, in straight pieces, once an effect is released."""

from itertools import pairwise

from msgspec import Struct

from constructions.beams.shared.beam import Beam
from constructions.beams.shared.effects import Effect
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.diagram import Piece


class Ordinate(Struct):
    station: int
    foot: Point
    tip: Point
    length: Number


class StraightLine:
    """For a moment, a shear or a reaction. The beam has a station at the section."""

    def __init__(self, c: Construction, beam: Beam, effect: Effect, positive_down: bool) -> None:
        self.c, self.beam, self.effect = c, beam, effect
        self._positive_down = positive_down
        self._feet = [c.point(station.x, c.zero) for station in beam.stations]
        self.laid_off: list[Ordinate] = []
        self.joins: list[tuple[Point, Point]] = []  # the lines drawn through those ordinates' tips
        self._heights = {node.index: self._feet[node.index] for node in beam.supports}  # where it is held
        self._line_of: dict[int, Line] = {}  # by field
        field = -1  # that of the section, which a reaction has not
        self._section = 0
        if effect.kind == "reaction":
            station = beam.nodes[int(effect.at)].index
            self._heights[station] = self._lay_off(station, c.one)
        else:
            field, ratio = beam.loading.locate(c.constant(effect.at))
            self._section = field + 1 if ratio == c.one else field
        for part, holds in _parts_as_they_carry(beam):
            left, right = self._cut_part(part, holds, field) if field in part else self._whole_part(holds)
            self._line_of |= {index: left if index < self._section else right for index in part}
            for end, line in ((part.start, left), (part.stop, right)):
                self._heights.setdefault(end, c.meet(line, beam.stations[end].vertical))
        self.pieces = [self._piece(index) for index in range(len(beam.fields))]

    def _whole_part(self, holds: list[int]) -> tuple[Line, Line]:
        """It goes with the points that hold it. A clamp keeps it level."""
        c = self.c
        points = [self._heights[station] for station in holds]
        line = c.join(*points) if len(points) == 2 else c.parallel(c.x_axis, points[0])
        return line, line

    def _cut_part(self, part: range, holds: list[int], field: int) -> tuple[Line, Line]:
        """The lines to the left and to the right of the section. What carries this part stays at rest."""
        c = self.c
        first, last = holds[0], holds[-1]
        if last <= field:
            return c.x_axis, self._free_side(part.stop, 1)
        if first > field:
            return self._free_side(part.start, -1), c.x_axis
        left = self._join(self._feet[first], self._lay_off(last, self._gap(last, -1)))
        return left, self._join(self._lay_off(first, self._gap(first, 1)), self._feet[last])

    def _free_side(self, tip: int, sign: int) -> Line:
        c, section = self.c, self._section
        if self.effect.kind == "V":
            return c.parallel(c.x_axis, self._lay_off(section, self._gap(section, sign)))
        if tip == section:
            return c.x_axis
        return self._join(self._feet[section], self._lay_off(tip, self._gap(tip, sign)))

    def _gap(self, station: int, sign: int) -> Number:
        """By how much the right line's ordinate exceeds the left one's (1), or the other way (-1)."""
        if self.effect.kind == "V":
            return self.c.constant(sign)
        ends = self._feet[station], self._feet[self._section]
        return self.c.run(*ends[::sign])

    def _lay_off(self, station: int, length: Number) -> Point:
        c, foot = self.c, self._feet[station]
        tip = c.lay_off(foot, length, c.down if self._positive_down else c.up)
        self.laid_off.append(Ordinate(station, foot, tip, length))
        return tip

    def _join(self, start: Point, end: Point) -> Line:
        self.joins.append((start, end))
        return self.c.join(start, end)

    def _piece(self, index: int) -> Piece:
        c, field = self.c, self.beam.fields[index]
        ordinates = []
        for station in (index, index + 1):
            foot = self._feet[station]
            tip = c.meet(self._line_of[index], self.beam.stations[station].vertical)
            ordinates.append(c.rise(tip, foot) if self._positive_down else c.rise(foot, tip))
        return Piece(field.start.x, field.end.x, ordinates)


def _parts_as_they_carry(beam: Beam) -> list[tuple[range, list[int]]]:
    """Each part between hinges, after those that carry it, with its clamp or two stations that hold it."""
    parts = [range(*ends) for ends in pairwise([0, *beam.hinges, len(beam.fields)])]
    held = {node.index for node in beam.supports}
    clamped = {node.index for node in beam.supports if node.holds_rotation}
    found: dict[range, list[int]] = {}
    for part in (*parts, *reversed(parts)):
        holds = [station for station in (*part, part.stop) if station in held]
        if part not in found and (len(holds) == 2 or clamped.intersection(holds)):
            found[part] = holds
            held |= {part.start, part.stop}
    return list(found.items())
