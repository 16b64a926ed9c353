"""A continuous girder under H = 1, from the states of one long beam (Bohny 1905, Fig. 37)."""

import numpy

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.bridge import Bridge
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular

_HANGER = Formula("-w / r", "$Z$ = 8$f$·$λ$/$l$²")
_SUM = Formula("sum + B * M", "$M$ = $M_H$ + Σ$B$·$M_B$")


def hang_on_long_beam(bridge: Bridge) -> list[list[Number]]:
    """The moments from the hangers' pulls for H = 1, and then from a unit force at each pier."""
    c, feet = bridge.c, bridge.feet
    inner, upward = range(1, len(feet) - 1), c.constant(-1)
    pulls = [
        c.zero
        if post in bridge.piers
        else c.calculate(_HANGER, w=c.run(*feet[post : post + 2]), r=bridge.radius)
        for post in inner
    ]
    states = [pulls, *([upward if post == pier else c.zero for post in inner] for pier in bridge.piers)]
    return [
        DeflectionFunicular(c, f"unit state {number}", bridge.xs, loads, [0, len(feet) - 1]).ordinates
        for number, loads in enumerate(states)
    ]


def pier_forces(bridge: Bridge) -> list[Number]:
    """Upward, for H = 1."""
    equations = bridge.equations
    shears = numpy.diff(equations.unit_moments @ [1.0, *equations.closing]) / numpy.diff(equations.xs)
    written = wording.PIER_FORCES_FORMULA
    return [bridge.worked_out(written, shears[pier] - shears[pier - 1]) for pier in bridge.piers]


def combine(bridge: Bridge, states: list[list[Number]], forces: list[Number]) -> list[Number]:
    moments = states[0]
    for force, state in zip(forces, states[1:], strict=True):
        pairs = zip(moments, state, strict=True)
        moments = [bridge.c.calculate(_SUM, sum=total, B=force, M=each) for total, each in pairs]
    return moments
