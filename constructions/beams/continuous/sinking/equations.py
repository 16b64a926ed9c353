"""The banded equations of the support moments (Ostenfeld 1905, eq. 20 to 22 and 47), with any hinges.

There is one unknown X at a support that the beam turns on freely, one on each side of any other,
and a rotation at each hinge. Each equation says that the beam has no kink where its unknown acts.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence

from msgspec import Struct

from constructions.beams.continuous import wording
from constructions.beams.continuous.spans import End, Hold, Span, Spans
from constructions.beams.shared.moment_funicular import ClosingSide
from graphic_statics.drafting.steps import Number, Point


class Hinge(Struct):
    """Its unknown is its rotation over the weight of its span's left end, and so a moment like the rest."""

    span: Span
    station: int
    unknown: int
    share: Number  # how far along its span it is


class Equations:
    def __init__(self, spans: Spans) -> None:
        self.c, self.spans = spans.c, spans
        self.unknown: dict[End, int] = {}
        self.hinges: list[Hinge] = []  # those within spans
        self._number_unknowns()
        self._rows: list[dict[int, Number]] = [{} for _ in range(self.unknown[spans.ends[-1]] + 1)]
        self._known: dict[End, Number] = {}  # the moments that statics gives
        self._beyond_step: dict[End, Number] = {}  # the same, across an outer support that holds rotation
        for span in spans:
            self._add_span(span)
        for hinge in self.hinges:
            self._add_hinge(hinge)
        self._add_outer_support(spans.ends[0])
        for before, after in zip(spans.ends[1:-1:2], spans.ends[2::2], strict=True):
            self._add_inner_support(before, after)
        self._add_outer_support(spans.ends[-1])
        for end in self._known:
            self._rows[self.unknown[end]] = {self.unknown[end]: end.weight}

    def _number_unknowns(self) -> None:
        beam, last = self.spans.beam, -1
        for span in self.spans:
            if last < 0 or span.left.hold is not Hold.PINNED:
                last += 1
            self.unknown[span.left] = last
            start, stop = span.bay.left, span.bay.right
            for index in beam.hinges[
                bisect_right(beam.hinges, start.index) : bisect_left(beam.hinges, stop.index)
            ]:
                last += 1
                share = self.c.calculate(
                    "(x - a) / l", x=beam.stations[index].x, a=start.station.x, l=span.length
                )
                self.hinges.append(Hinge(span, index, last, share))
            last += 1
            self.unknown[span.right] = last

    def _add(self, first: int, second: int, formula: str, **inputs: Number) -> None:
        """To a factor and its mirror image."""
        before = self._rows[first].get(second, self.c.zero)
        factor = self.c.calculate(f"before + {formula}", before=before, **inputs)
        self._rows[first][second] = self._rows[second][first] = factor

    def _add_span(self, span: Span) -> None:
        c, left, right = self.c, self.unknown[span.left], self.unknown[span.right]
        to_u = c.run(span.left.foot, span.left.u_foot)
        across = c.calculate("w * u / l", w=span.left.weight, u=to_u, l=span.length)
        self._rows[left][right] = self._rows[right][left] = across
        self._add(left, left, "w - across", w=span.left.weight, across=across)
        self._add(right, right, "w - across", w=span.right.weight, across=across)

    def _add_hinge(self, hinge: Hinge) -> None:
        left, right = hinge.span.ends
        self._add(hinge.unknown, self.unknown[left], "w * (t - 1)", w=left.weight, t=hinge.share)
        self._add(hinge.unknown, self.unknown[right], "-w * t", w=left.weight, t=hinge.share)

    def _add_outer_support(self, end: End) -> None:
        moment = self.c.rise(self.spans.outer_corner(end), end.foot)
        if end.hold is Hold.PINNED:
            self._known[end] = moment
        else:
            self._beyond_step[end] = moment
        self._add_flexibilities([end])

    def _add_inner_support(self, before: End, after: End) -> None:
        node = after.node
        if node.turning is not None:
            self._add(self.unknown[before], self.unknown[after], "-turning", turning=node.turning)
        elif node.index in self.spans.beam.hinges:
            self._known[after] = self.c.zero
        self._add_flexibilities([before, after])

    def _add_flexibilities(self, ends: Sequence[End]) -> None:
        """Those of the one support that these ends rest on."""
        c, node = self.c, ends[0].node
        if node.turning is not None:
            for end in ends:
                self._add(self.unknown[end], self.unknown[end], "turning", turning=node.turning)
        if node.sinking is None:
            return
        levers: dict[int, Number] = {}  # how the reaction grows with each unknown
        for end in ends:
            span = self.spans[end.span]
            own, far = (self.unknown[each] for each in span.ends[:: end.way])
            levers[own] = c.calculate("before + 1 / l", before=levers.get(own, c.zero), l=span.length)
            levers[far] = c.calculate("-1 / l", l=span.length)
        pairs = list(levers.items())
        for index, (first, a) in enumerate(pairs):
            for second, b in pairs[index:]:
                self._add(first, second, "k * a * b", k=node.sinking, a=a, b=b)

    def from_heights(self, heights: Mapping[End, Number]) -> list[Number]:
        """The right-hand side for known points at these heights on the U verticals."""
        c, side = self.c, [self.c.zero] * len(self._rows)
        for end, height in heights.items():
            row = self.unknown[end]
            side[row] = c.calculate("B + w * height", B=side[row], w=end.weight, height=height)
        for end in self._known:
            side[self.unknown[end]] = c.zero
        return side

    def loaded(self, heights: Mapping[End, Number]) -> list[Number]:
        """The same, with the overhangs' moments, and the simple-beam moments at the hinges."""
        c, funicular = self.c, self.spans.funicular
        side = self.from_heights(heights)
        for end, moment in self._beyond_step.items():
            assert end.node.turning is not None
            row = self.unknown[end]
            side[row] = c.calculate("B + turning * X", B=side[row], turning=end.node.turning, X=moment)
        for end, moment in self._known.items():
            side[self.unknown[end]] = c.calculate("w * X", w=end.weight, X=moment)
        for hinge in self.hinges:
            vertical = self.spans.beam.stations[hinge.station].vertical
            on_chord = c.meet(funicular.chord(hinge.span.bay), vertical)
            moment = funicular.moment(funicular.point_at(hinge.station), on_chord)
            side[hinge.unknown] = c.calculate("-w * M", w=hinge.span.left.weight, M=moment)
        return side

    def unloaded(self, released: End) -> list[Number]:
        """The right-hand side without any load, but with the condition at one outer end left out."""
        side = [self.c.zero] * len(self._rows)
        side[self.unknown[released]] = released.weight
        return side

    def solve(self, *sides: Sequence[Number]) -> list[list[Number]]:
        equations = [([side[n] for side in sides], list(row.items())) for n, row in enumerate(self._rows)]
        written = wording.conditions(self.spans.holds, bool(self.spans.beam.hinges))
        return self.c.solve(equations, written)

    def join_corners(self, moments: Sequence[Number]) -> list[ClosingSide]:
        """Lay off a solution over the supports, and join its points."""
        c, sides = self.c, []
        corners: dict[int, Point] = {}
        for end, unknown in self.unknown.items():
            if unknown not in corners:
                corners[unknown] = c.lay_off(end.foot, moments[unknown], c.down)
        for span in self.spans:
            left, right = (corners[self.unknown[end]] for end in span.ends)
            sides.append(ClosingSide(c.join(left, right), left, right))
        return sides
