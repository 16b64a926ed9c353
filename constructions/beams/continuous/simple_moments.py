"""The moments that the spans would have as simple beams, laid off from the axis."""

from collections.abc import Mapping, Sequence

from constructions.beams.continuous.spans import Span, Spans
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.diagram import lay_off_piece


def lay_off_simple_moments(spans: Spans) -> dict[int, list[Point]]:
    """The control points of each field's curve. Its ordinates are those between funicular and chord."""
    c, funicular, curves = spans.c, spans.funicular, {}
    for bay in spans.beam.bays:
        chord = funicular.chord(bay)
        for index in bay.fields:
            curves[index] = lay_off_piece(c, funicular.moments_against(chord, index), c.down)[1]
    return curves


def mean_moment(c: Construction, span: Span, curves: Mapping[int, Sequence[Point]]) -> Number:
    """The drawn area over the span's length. A curve has the mean height of its control points."""
    shares = []
    for controls in (curves[index] for index in span.bay.fields):
        heights = c.total([c.rise(point, c.origin) for point in controls])
        width = c.run(controls[0], controls[-1])
        shares.append(c.calculate(f"h / {len(controls)} * b / l", h=heights, b=width, l=span.length))
    return c.total(shares)
