"""The heights of Fidler's characteristic points S, which Ostenfeld calculates (1905, eq. 4 to 6).

A height is the simple beam's end rotation over that end's elastic weight, and so a moment.
"""

from collections.abc import Sequence

from constructions.beams.continuous import wording
from constructions.beams.continuous.spans import End, Span, Spans
from constructions.beams.shared.moment_funicular import straight_between_loads
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.moment_area import Strip, weigh

# Each adds one cause's share to the height S.
_FORCE = Formula("S + P * abs(x - far) * (1 - ((x - far) / l)**2) / 3", wording.S_OF_FORCE)
_EVEN = "S + w * abs((b - far)**2 - (a - far)**2) * (2 - ((a - far)**2 + (b - far)**2) / l**2) / 12"
_EVEN_OVER_SPAN = Formula(_EVEN, wording.S_OF_UNIFORM_LOAD)
_EVEN_OVER_PART = Formula(_EVEN, wording.S_OF_SPREAD_LOAD)
_VARYING = Formula(
    "S + abs(b - a) * ((p * (2*a + b) + q * (a + 2*b)) / 18"
    " - (p * (4*a**3 + 3*a**2*b + 2*a*b**2 + b**3) + q * (a**3 + 2*a**2*b + 3*a*b**2 + 4*b**3))"
    " / (60 * l**2))",
    wording.S_OF_SPREAD_LOAD,
)
_COUPLE = Formula("S - C * (near - far) / l * (1 / 3 - ((x - far) / l)**2)", wording.S_OF_COUPLE)
_TEMPERATURE = Formula("S + curvature * l / 2 / weight", wording.S_OF_TEMPERATURE)
_SETTLEMENT = Formula("S + (far - near) / l / weight", wording.S_OF_SETTLEMENT)
_STRIP = Formula("S + (F * (x - far) + remainder) / (near - far) / weight", wording.S_OF_STRIPS)


def characteristic_heights(spans: Spans) -> dict[End, Number]:
    c, heights = spans.c, {}
    for span in spans:
        strips = _moment_strips(spans, span) if span.left.hung else []
        for end in span.ends:
            height = _from_strips(c, end, strips) if strips else _from_loads(spans, span, end)
            near, far = end.node.settlement, end.far.settlement
            if near != c.zero or far != c.zero:
                height = c.calculate(
                    _SETTLEMENT, S=height, far=far, near=near, l=span.length, weight=end.weight
                )
            heights[end] = height
    return heights


def _from_loads(spans: Spans, span: Span, end: End) -> Number:
    """In a span of uniform stiffness, each load's share has a closed form."""
    c, beam, length = spans.c, spans.beam, span.length
    near, far = end.node.station.x, end.far.station.x
    fields = beam.fields[span.bay.left.index : span.bay.right.index]
    is_even = len({tuple(map(c.value, field.intensity)) for field in fields}) == 1
    even = _EVEN_OVER_SPAN if is_even else _EVEN_OVER_PART
    height = c.zero
    for field in fields:
        start, stop = field.start, field.end
        if start.force is not None and field is not fields[0]:
            height = c.calculate(_FORCE, S=height, P=start.force, x=start.x, far=far, l=length)
        if len(field.intensity) == 1:
            height = c.calculate(even, S=height, w=field.intensity[0], a=start.x, b=stop.x, far=far, l=length)
        elif field.intensity:
            a, b = (c.calculate("abs(x - far)", x=station.x, far=far) for station in (start, stop))
            p, q = field.intensity
            height = c.calculate(_VARYING, S=height, p=p, q=q, a=a, b=b, l=length)
        else:
            for moving in field.weights:
                height = c.calculate(_FORCE, S=height, P=moving.size, x=moving.x, far=far, l=length)
        for station in (start, stop) if stop is beam.stations[-1] else (start,):
            if (couple := station.couple) is not None:
                height = c.calculate(_COUPLE, S=height, C=couple, x=station.x, near=near, far=far, l=length)
    if (curvature := beam.stiffness.thermal[span.bay.left.index]) is not None:
        height = c.calculate(_TEMPERATURE, S=height, curvature=curvature, l=length, weight=end.weight)
    return height


def _moment_strips(spans: Spans, span: Span) -> list[Strip]:
    """The simple beam's curvatures, field by field."""
    beam, funicular = spans.beam, spans.funicular
    chord = funicular.chord(span.bay)
    return [
        weigh(spans.c, beam.stiffness.curvature(index, piece))
        for index in span.bay.fields
        for piece in straight_between_loads(beam, index, funicular.moments_against(chord, index))
    ]


def _from_strips(c: Construction, end: End, strips: Sequence[Strip]) -> Number:
    """By Mohr's theorem, the end rotation is the reaction of the curvatures, taken as a load."""
    of_end = {"near": end.node.station.x, "far": end.far.station.x, "weight": end.weight}
    height = c.zero
    for strip in strips:
        height = c.calculate(
            _STRIP, S=height, F=strip.area, x=strip.centroid, remainder=strip.remainder, **of_end
        )
    return height
