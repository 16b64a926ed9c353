"""The heights of the known points Q (Ostenfeld 1905, eq. 15 and 19).

They are where the characteristic points would be if the supports sank under the simple beams alone.
"""

from itertools import pairwise

from constructions.beams.continuous import wording
from constructions.beams.continuous.characteristic_points import characteristic_heights
from constructions.beams.continuous.spans import End, Spans
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.funicular import closing_cut

_TILT = Formula("(far - near) / l / w", wording.Q_OF_SINKING)


class KnownHeights:
    def __init__(self, spans: Spans) -> None:
        c = spans.c
        self.rigid = characteristic_heights(spans)
        self.from_sinking = _from_sinking(spans) if spans.sinks else dict.fromkeys(spans.ends, c.zero)
        self.heights = {end: c.total((self.rigid[end], self.from_sinking[end])) for end in spans.ends}


def _from_sinking(spans: Spans) -> dict[End, Number]:
    c = spans.c
    sunk = {
        node.number: c.zero if node.sinking is None else c.calculate("k * R", k=node.sinking, R=reaction)
        for node, reaction in zip(spans.beam.supports, _simple_reactions(spans), strict=True)
    }
    return {
        end: c.calculate(
            _TILT, far=sunk[end.far.number], near=sunk[end.node.number], l=span.length, w=end.weight
        )
        for span in spans
        for end in span.ends
    }


def _simple_reactions(spans: Spans) -> list[Number]:
    """Parallels to the chords cut them from the load line."""
    c, funicular = spans.c, spans.funicular
    inner = [
        closing_cut(c, funicular.chord(span.bay), funicular.poles[span.bay.left.index], c.y_axis)
        for span in spans
    ]
    return [c.rise(after, before) for before, after in pairwise([c.origin, *inner, spans.beam.loading.end])]
