"""The A and H of a train from the right, plotted under its first axle (Brabandt 1910, §28)."""

import numpy

from constructions.abutment import wording
from constructions.abutment.carried_arch import CarriedArch
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads import prussian
from graphic_statics.live_loads.axles import AxleGroup
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.primitives.force_polygon import rays
from graphic_statics.primitives.funicular import funicular
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.problems.schema import Units

SUM_OF_LOADS = "$H$ = Σ$P$·$η$"


def train_on_span(traffic: Traffic, span: float, units: Units) -> AxleGroup:
    whole = (
        prussian.train("LTLTG", 99, units.tonne, units.metre) if traffic.is_prussian else traffic.groups[0]
    )
    return whole.first(sum(distance < span for distance in whole.distances))


class ALine:
    """The funicular of the reversed train, with the right hinge as pole."""

    def __init__(self, c: Construction, train: AxleGroup, span: float) -> None:
        self.c = c
        self.span = c.constant(span)
        self.loads = [c.constant(each) for each in train.loads]
        self.xs = [c.constant(span - each) for each in train.distances]
        self.start = c.point(c.zero, c.zero)
        self.pole = c.point(self.span, c.zero)
        with c.stage(wording.A_LINE):
            self.corners = [self.start]
            for load in self.loads:
                self.corners.append(c.lay_off(self.corners[-1], load, c.up))
            hung = funicular(c, rays(c, self.pole, self.corners), [c.vertical(x) for x in self.xs], self.pole)
            self.vertices = hung.vertices
            self.end = c.meet(hung.sides[-1], c.y_axis)
            self.greatest = c.rise(c.origin, self.end)

    def greatest_by_moments(self) -> Number:
        pairs = zip(self.loads, self.xs, strict=True)
        return self.c.total([self.c.calculate("P * x / l", P=load, x=x, l=self.span) for load, x in pairs])


def h_line(c: Construction, train: AxleGroup, arch: CarriedArch) -> InfluenceLine:
    """It has a corner wherever an axle passes a post."""
    firsts = numpy.unique((numpy.array(arch.posts)[:, None] - train.distances).clip(0).round(9))
    thrusts = numpy.interp(firsts[:, None] + train.distances, arch.posts, arch.thrusts) @ train.loads
    with c.stage(wording.H_LINE):
        summed = c.working_out(SUM_OF_LOADS)
        return InfluenceLine(c, [c.constant(x) for x in firsts], [summed(each) for each in thrusts])
