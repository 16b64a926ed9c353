"""The pull resolved along the links and backstays (Bohny 1905, Fig. 5)."""

from itertools import pairwise

from constructions.suspension_bridges.girder.bridge import Bridge
from graphic_statics.drafting.steps import Line, Number


class CableForces:
    """Without backstays, the cable's ends are held by level forces."""

    def __init__(self, bridge: Bridge, pull: Number) -> None:
        c, supports = bridge.c, bridge.layout.supports
        self.pole = c.point(c.calculate("-H", H=pull), c.zero)
        links = [c.join(*ends) for ends in pairwise(bridge.cable)]
        left, right = _backstays(bridge)
        self.cuts = [c.meet(c.parallel(line, self.pole), c.y_axis) for line in (left, *links, right)]
        rays = [
            c.calculate("S * (1 - 2 * (H < 0))", S=c.distance(self.pole, cut), H=pull) for cut in self.cuts
        ]
        self.links = rays[1:-1]
        self.backstays = [rays[0], rays[-1]] if bridge.problem.backstays else []
        self.hangers = [
            c.zero if post in supports else c.rise(*ends) for post, ends in enumerate(pairwise(self.cuts))
        ]
        self.pylons = [c.rise(self.cuts[post + 1], self.cuts[post]) for post in supports]


def _backstays(bridge: Bridge) -> list[Line]:
    c, stays = bridge.c, bridge.problem.backstays
    if not stays:
        return [c.x_axis, c.x_axis]
    return [
        c.join(c.origin, bridge.point(stay.reach(side))) for stay, side in zip(stays, (-1, 1), strict=True)
    ]
