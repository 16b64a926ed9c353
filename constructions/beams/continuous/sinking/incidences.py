"""What must hold at each support that sinks (Ostenfeld 1905, Abb. 4 and 16).

The direction figure leads from Q to the characteristic point S. From there on, all is as on supports
that do not sink. Each point is constructed when it is first asked for.
"""

from collections.abc import Mapping, Sequence

from constructions.beams.continuous.homology_centres import Joint
from constructions.beams.continuous.sinking.direction_figures import DirectionFigures, Half
from constructions.beams.continuous.spans import End, Hold
from constructions.beams.shared.moment_funicular import ClosingSide
from graphic_statics.drafting.steps import Line, Number, Point


class Incidences:
    def __init__(
        self, directions: DirectionFigures, sides: Sequence[Line], known_points: Mapping[End, Point]
    ) -> None:
        self.c, self.spans, self.directions = directions.c, directions.spans, directions
        self.sides, self.known_points = sides, known_points
        self._halves: dict[End, Half] = {}
        self._characteristic_points: dict[End, Point] = {}
        self._cuts: dict[End, Point] = {}
        self._centres: dict[Joint, Point] = {}

    def adopt(self, end: End, half: Half, characteristic_point: Point) -> None:
        """Take an end's S and its direction figure as they were found on the way to a side."""
        self._halves[end] = half
        self._characteristic_points[end] = characteristic_point

    def half(self, end: End) -> Half:
        if end not in self._halves:
            self._halves[end] = self.directions.half(end, self.sides)
        return self._halves[end]

    def characteristic_point(self, end: End) -> Point:
        if end not in self._characteristic_points:
            point = self.directions.carry_from(self.half(end), self.known_points[end])
            self._characteristic_points[end] = point
        return self._characteristic_points[end]

    def cut(self, end: End) -> Point:
        """T, where the side cuts the U vertical."""
        if end not in self._cuts:
            self._cuts[end] = self.c.meet(self.sides[end.span], end.u_vertical)
        return self._cuts[end]

    def centre(self, joint: Joint) -> Point:
        """O, where T'T'' cuts the O vertical."""
        if joint not in self._centres:
            across = self.c.join(self.cut(joint.before), self.cut(joint.after))
            self._centres[joint] = self.c.meet(across, joint.o_vertical)
        return self._centres[joint]

    def on_step_vertical(self, end: End) -> Point:
        """Where the side cuts the Z or Y vertical."""
        return self.c.meet(self.sides[end.span], self.c.parallel(self.c.y_axis, end.step_foot))

    def corners_across_steps(self, closing: Sequence[ClosingSide], is_loaded: bool) -> dict[End, Point]:
        """For each end that turns elastically, the corner on the other side of its support."""
        corners = {}
        for end in (end for end in self.known_points if end.hold is Hold.TURNING):
            neighbour = end.span - end.way
            if 0 <= neighbour < len(closing):
                corners[end] = closing[neighbour].right if end.way > 0 else closing[neighbour].left
            else:
                corners[end] = self.spans.outer_corner(end) if is_loaded else end.foot
        return corners

    def misses(self, joints: Sequence[Joint], across_steps: Mapping[End, Point]) -> list[Number]:
        """S'S'' passes through O, a step's ray through the side on Z or Y, and a fixed side through S."""
        c, characteristic = self.c, self.characteristic_point
        misses = []
        for joint in joints:
            across = c.join(characteristic(joint.before), characteristic(joint.after))
            misses.append(c.rise(c.meet(across, joint.o_vertical), self.centre(joint)))
        for end, corner in across_steps.items():
            on_ray = c.meet(c.join(characteristic(end), corner), c.parallel(c.y_axis, end.step_foot))
            misses.append(c.rise(self.on_step_vertical(end), on_ray))
        fixed = [end for end in self.known_points if end.hold is Hold.FIXED]
        return misses + [c.rise(self.cut(end), characteristic(end)) for end in fixed]
