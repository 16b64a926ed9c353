"""The elastic weights of the spans' ends, and the U verticals that they act on (Ostenfeld 1905, Abb. 2).

An end's weight is the area of the moments, over EI, that a moment of 1 at that end gives its span.
"""

from constructions.beams.continuous import wording
from constructions.beams.continuous.spans import End, Hold, HungWeights, Span, Spans
from constructions.beams.shared.beam import Bay, Node
from constructions.beams.shared.moment_funicular import MomentFunicular
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import round_up
from graphic_statics.primitives.diagram import Piece
from graphic_statics.primitives.moment_area import Strip, weigh
from graphic_statics.primitives.parallel_forces import Direction, Weights, hang_beyond

_WEIGHT = Formula("l / (2 * EI)", "$w'$ = $w''$ = $l$/2$EI$")
_STEP_RATIO = Formula("w / (w + turning)", "$AZ$ : $ZU'$ = $w'$ : $τ$, $AY$ : $YU''$ = $w''$ : $τ$")


def find_u_verticals(funicular: MomentFunicular) -> Spans:
    c, beam = funicular.c, funicular.beam
    thirds = c.constant(1 / 3), c.constant(2 / 3)
    foot_of = {node.number: c.point(node.station.x, c.zero) for node in beam.supports}
    spans = []
    for number, bay in enumerate(bay for bay in beam.bays if not bay.is_overhang):
        feet = foot_of[bay.left.number], foot_of[bay.right.number]
        length = c.run(*feet)
        is_uniform = beam.stiffness.is_uniform(bay.fields)
        if is_uniform:
            weight = c.calculate(_WEIGHT, l=length, EI=beam.stiffness.of_field[bay.left.index])
        ends = []
        for near, far, third in ((bay.left, bay.right, thirds[0]), (bay.right, bay.left, thirds[1])):
            if is_uniform:
                hung = None
                u_foot = c.divide(*feet, third)
            else:
                hung = _hang_weights(funicular, bay, near, far)
                weight = hung.chain.direction.offset(c.origin, hung.chain.corners[-1])
                u_foot = c.meet(c.parallel(c.y_axis, hung.crossing), c.x_axis)
            hold = _hold_of(near)
            foot = foot_of[near.number]
            step_foot = u_foot if hold is Hold.FIXED else foot
            u_vertical = c.parallel(c.y_axis, u_foot)
            ends.append(End(number, near, far, hold, foot, weight, u_foot, u_vertical, step_foot, hung))
        spans.append(Span(bay, length, *ends))
    return Spans(funicular, spans)


def find_z_and_y_verticals(spans: Spans) -> None:
    """Beside the supports that turn elastically (Abb. 13)."""
    c = spans.c
    for end in spans.ends:
        if end.hold is Hold.TURNING:
            assert end.node.turning is not None
            ratio = c.calculate(_STEP_RATIO, w=end.weight, turning=end.node.turning)
            end.step_foot = c.divide(end.foot, end.u_foot, ratio)


def _hold_of(node: Node) -> Hold:
    if node.turning is None:
        return Hold.PINNED
    return Hold.FIXED if node.bearing and node.bearing.fixed else Hold.TURNING


def _hang_weights(funicular: MomentFunicular, bay: Bay, near: Node, far: Node) -> HungWeights:
    c = funicular.c
    with c.stage(wording.UNIT_MOMENTS):
        strips = [_unit_moment_strip(funicular, index, near, far) for index in bay.fields]
    with c.stage(wording.WEIGHTS_FUNICULAR):
        areas = [strip.area for strip in strips]
        weights = Weights(areas, [c.point(strip.centroid, c.zero) for strip in strips])
        name = f"weights {'after' if near is bay.left else 'before'} support {near.number}"
        distance = round_up(sum(map(c.value, areas)) / 3)
        chain = hang_beyond(Direction(c, c.down), name, weights, None, (0.0, 1.0), distance)
        return HungWeights(strips, chain, c.meet(chain.sides[0], chain.sides[-1]))


def _unit_moment_strip(funicular: MomentFunicular, index: int, near: Node, far: Node) -> Strip:
    c, beam = funicular.c, funicular.beam
    start, end = beam.stations[index].x, beam.stations[index + 1].x
    moments = [
        c.calculate("(x - far) / (near - far)", x=x, near=near.station.x, far=far.station.x)
        for x in (start, end)
    ]
    return weigh(c, beam.stiffness.curvature(index, Piece(start, end, moments), with_temperature=False))
