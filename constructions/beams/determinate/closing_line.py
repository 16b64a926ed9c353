"""The closing line of a statically determinate beam."""

from typing import TYPE_CHECKING

from constructions.beams.determinate import wording
from constructions.beams.shared.beam import Bay, Node
from constructions.beams.shared.moment_funicular import ClosingSide, Closure, ConstructedLine, MomentFunicular
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Line, Point
from graphic_statics.primitives.funicular import close_polygon

if TYPE_CHECKING:
    from constructions.beams.shared.effects import Effect


class _DeterminateClosure(Closure):
    def draw_influence_line(self, figure: Figure, effect: "Effect") -> ConstructedLine | None:
        from constructions.beams.determinate.sheets import draw_straight_line

        if effect.kind == "deflection":
            return None
        return draw_straight_line(self.funicular.c, self.funicular.beam, figure, effect)


def determinate_closing(funicular: MomentFunicular) -> Closure:
    c, beam = funicular.c, funicular.beam
    hinges = set(beam.hinges)
    stage = wording.closing_stage(
        has_hinges=bool(hinges),
        has_overhang=any(bay.is_overhang for bay in beam.bays),
        bends=len(beam.bays) > 1,
        jumps=any(node.holds_rotation for node in beam.nodes[1:-1]),
    )
    with c.stage(stage):
        known = [_points_without_moment(funicular, bay, hinges) for bay in beam.bays]
        overhangs = {n: funicular.outer_side(bay.tip) for n, bay in enumerate(beam.bays) if bay.tip}
        corners = [_line_of_corner(bay.right, hinges) for bay in beam.bays[:-1]]
        sides = [
            ClosingSide(line, *(c.meet(line, node.station.vertical) for node in (bay.left, bay.right)))
            for bay, line in zip(beam.bays, close_polygon(c, known, corners, overhangs), strict=True)
        ]
    return _DeterminateClosure(funicular, sides, stage)


def _points_without_moment(funicular: MomentFunicular, bay: Bay, hinges: set[int]) -> list[Point]:
    stations = [index for index in (*bay.fields, bay.right.index) if index in hinges]
    for node in (bay.left, bay.right):
        if node.bearing and not node.holds_rotation and funicular.beam.is_end(node):
            stations.append(node.index)
    return [funicular.point_at(index) for index in sorted(stations)]


def _line_of_corner(node: Node, hinges: set[int]) -> Line | None:
    """None where the sides on its two hands do not depend on each other."""
    return None if node.index in hinges or node.holds_rotation else node.station.vertical
