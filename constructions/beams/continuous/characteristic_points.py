"""The heights of Fidler's characteristic points, which Ostenfeld calculates (1905, eq. 4 to 6).

A height is the simple beam's end rotation over the span's elastic weight l/2EI. For a load P at
the distance a from the far end, that is P·a·(l² − a²)/3l².
"""

from constructions.beams.shared.beam import Bay, Beam, Node
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number

_FORCE = "S + P * abs(x - far) * (1 - ((x - far) / l)**2) / 3"
_UNIFORM = "S + w * abs((b - far)**2 - (a - far)**2) * (2 - ((a - far)**2 + (b - far)**2) / l**2) / 12"
_VARYING = (
    "S + abs(b - a) * ((p * (2*a + b) + q * (a + 2*b)) / 18"
    " - (p * (4*a**3 + 3*a**2*b + 2*a*b**2 + b**3) + q * (a**3 + 2*a**2*b + 3*a*b**2 + 4*b**3))"
    " / (60 * l**2))"
)
_COUPLE = "S - C * (near - far) / l * (1 / 3 - ((x - far) / l)**2)"


def characteristic_height(
    c: Construction, beam: Beam, bay: Bay, near: Node, length: Number, weight: Number
) -> Number:
    """The height of the point next to the support `near`, as a moment, in a span of uniform stiffness."""
    other = bay.right if near is bay.left else bay.left
    far, height = other.station.x, c.zero
    for index in bay.fields:
        field = beam.fields[index]
        start, end = field.start, field.end
        if start.force is not None and index > bay.left.index:
            height = c.calculate(_FORCE, S=height, P=start.force, x=start.x, far=far, l=length)
        if len(field.intensity) == 1:
            height = c.calculate(
                _UNIFORM, S=height, w=field.intensity[0], a=start.x, b=end.x, far=far, l=length
            )
        elif field.intensity:
            a, b = (c.calculate("abs(x - far)", x=station.x, far=far) for station in (start, end))
            height = c.calculate(
                _VARYING, S=height, p=field.intensity[0], q=field.intensity[1], a=a, b=b, l=length
            )
        else:
            for moving in field.weights:
                height = c.calculate(_FORCE, S=height, P=moving.size, x=moving.x, far=far, l=length)
        for station in (start, end) if end is beam.stations[-1] else (start,):
            if station.couple is not None:
                near_x = near.station.x
                height = c.calculate(
                    _COUPLE, S=height, C=station.couple, x=station.x, near=near_x, far=far, l=length
                )
    if (thermal := beam.stiffness.thermal[bay.left.index]) is not None:
        height = c.calculate(
            "S + curvature * l / 2 / weight", S=height, curvature=thermal, l=length, weight=weight
        )
    return height
