"""The closing line of a statically determinate beam."""

from constructions.beams.shared.beam import Beam
from constructions.beams.shared.moment_funicular import ClosingSide, Closure, MomentFunicular
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Point
from graphic_statics.primitives.funicular import close_polygon


def _closing_stage(beam: Beam) -> Stage:
    text = "Draw the closing line $s$ through the funicular's points where there can be no moment"
    text += ": at pinned ends and at the hinges $g$." if beam.hinges else "."
    if any(bay.is_overhang for bay in beam.bays):
        text += " Up to a free end it is parallel to the outermost ray."
    if len(beam.bays) > 1:
        fixed = any(node.bearing and node.bearing.holds_rotation for node in beam.nodes[1:-1])
        text += " It bends only at supports" + (", and jumps at a fixed one." if fixed else ".")
    return Stage(text)


def determinate_closing(funicular: MomentFunicular) -> Closure:
    c, beam = funicular.c, funicular.beam
    hinges, ends = set(beam.hinges), (0, len(beam.fields))
    known: list[list[Point]] = []
    drawn: dict[int, Line] = {}
    with c.stage(_closing_stage(beam)):
        for number, bay in enumerate(beam.bays):
            unbent = [index for index in (*bay.fields, bay.right.index) if index in hinges]
            for node in (bay.left, bay.right):
                if node.bearing is None:
                    drawn[number] = funicular.outer_side(node)
                elif node.index in ends and not node.bearing.holds_rotation:
                    unbent.append(node.index)
            known.append([funicular.point_at(index) for index in sorted(unbent)])
        corners = [
            None
            if node.index in hinges or (node.bearing and node.bearing.holds_rotation)
            else node.station.vertical
            for node in (bay.right for bay in beam.bays[:-1])
        ]
        sides = [
            ClosingSide(
                line, c.meet(line, bay.left.station.vertical), c.meet(line, bay.right.station.vertical)
            )
            for bay, line in zip(beam.bays, close_polygon(c, known, corners, drawn), strict=True)
        ]
    return Closure(funicular, sides, _closing_stage(beam))
