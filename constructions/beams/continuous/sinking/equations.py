"""The banded equations of the support moments (Ostenfeld 1905, eq. 20 to 22 and 47), with any hinges.

There is one unknown X at a support that the beam turns on freely, one on each side of any other,
and a rotation at each hinge. Each equation says that the beam has no kink where its unknown acts.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from msgspec import Struct

from constructions.beams.continuous.spans import End, Span, Spans
from graphic_statics.drafting.steps import Number


class Hinge(Struct):
    station: int
    unknown: int
    share: Number  # how far along its span it is


class Equations:
    def __init__(self, spans: Spans) -> None:
        self.c, self.spans, beam = spans.c, spans, spans.beam
        self.ends: list[tuple[int, int]] = []  # the unknowns at each span's ends
        self.hinges: list[list[Hinge]] = []
        count = 0
        for span in spans:
            left = count - 1 if count and span.left.node.turning is None else count
            inside = beam.hinges[
                bisect_right(beam.hinges, span.left.node.index) : bisect_left(
                    beam.hinges, span.right.node.index
                )
            ]
            places = {"a": span.left.node.station.x, "l": span.length}
            self.hinges.append(
                [
                    Hinge(
                        index, left + n, self.c.calculate("(x - a) / l", x=beam.stations[index].x, **places)
                    )
                    for n, index in enumerate(inside, 1)
                ]
            )
            self.ends.append((left, left + len(inside) + 1))
            count = self.ends[-1][1] + 1
        self._rows: list[dict[int, Number]] = [{} for _ in range(count)]
        self._known: dict[
            int, tuple[Number, Number]
        ] = {}  # the moment, and a weight to scale its equation by
        self._outer_steps: list[tuple[int, Number, Number]] = []
        for span, ends, hinges in zip(spans, self.ends, self.hinges, strict=True):
            self._add_span(span, *ends, hinges)
        for number in range(len(spans) + 1):
            self._add_support(number)
        for unknown, (_, weight) in self._known.items():
            self._rows[unknown] = {unknown: weight}

    def _add(self, first: int, second: int, formula: str, **inputs: Number) -> None:
        """To a factor and its mirror image."""
        rows, before = self._rows, self._rows[first].get(second, self.c.zero)
        rows[first][second] = rows[second][first] = self.c.calculate(
            f"before + {formula}", before=before, **inputs
        )

    def _add_span(self, span: Span, left: int, right: int, hinges: Sequence[Hinge]) -> None:
        c = self.c
        across = c.calculate(
            "w * u / l", w=span.left.weight, u=c.run(span.left.foot, span.left.u_foot), l=span.length
        )
        self._rows[left][right] = self._rows[right][left] = across
        self._add(left, left, "w - across", w=span.left.weight, across=across)
        self._add(right, right, "w - across", w=span.right.weight, across=across)
        # A hinge's unknown is its rotation over the span's weight, which makes it a moment like the rest.
        for hinge in hinges:
            self._add(hinge.unknown, left, "w * (t - 1)", w=span.left.weight, t=hinge.share)
            self._add(hinge.unknown, right, "-w * t", w=span.left.weight, t=hinge.share)

    def _add_support(self, number: int) -> None:
        c, spans = self.c, self.spans
        beside = [(spans[number - 1], *self.ends[number - 1][::-1])] * (number > 0) + (
            [(spans[number], *self.ends[number])] if number < len(spans) else []
        )
        end: End = spans[number].left if number < len(spans) else spans[-1].right
        node, near = end.node, [unknown for _, unknown, _ in beside]
        if len(beside) == 1:
            outer = c.rise(spans.outer_corner(end), end.foot)
            if node.turning is None:
                self._known[near[0]] = outer, end.weight
            else:
                self._outer_steps.append((near[0], node.turning, outer))
        elif node.turning is not None:
            self._add(near[0], near[1], "-turning", turning=node.turning)
        elif spans.beam.hinges and node.index in spans.beam.hinges:
            self._known[near[0]] = c.zero, end.weight
        if node.turning is not None:
            for unknown in near:
                self._add(unknown, unknown, "turning", turning=node.turning)
        if node.sinking is not None:
            levers: dict[int, Number] = {}  # how the reaction grows with each unknown
            for span, own, far in beside:
                levers[own] = c.calculate("before + 1 / l", before=levers.get(own, c.zero), l=span.length)
                levers[far] = c.calculate("-1 / l", l=span.length)
            pairs = list(levers.items())
            for index, (first, a) in enumerate(pairs):
                for second, b in pairs[index:]:
                    self._add(first, second, "k * a * b", k=node.sinking, a=a, b=b)

    def from_heights(self, heights: Sequence[tuple[Number, Number]]) -> list[Number]:
        """The right-hand side for known points at these heights on each span's U verticals."""
        c, side = self.c, [self.c.zero] * len(self._rows)
        for span, unknowns, pair in zip(self.spans, self.ends, heights, strict=True):
            for end, unknown, height in zip((span.left, span.right), unknowns, pair, strict=True):
                side[unknown] = c.calculate("B + w * height", B=side[unknown], w=end.weight, height=height)
        for unknown in self._known:
            side[unknown] = c.zero
        return side

    def loaded(self, heights: Sequence[tuple[Number, Number]]) -> list[Number]:
        """With the overhangs' moments, and the simple-beam moments at the hinges."""
        c, side, funicular = self.c, self.from_heights(heights), self.spans.funicular
        for unknown, turning, moment in self._outer_steps:
            side[unknown] = c.calculate("B + turning * X", B=side[unknown], turning=turning, X=moment)
        for unknown, (moment, weight) in self._known.items():
            side[unknown] = c.calculate("w * X", w=weight, X=moment)
        for span, hinges in zip(self.spans, self.hinges, strict=True):
            for hinge in hinges:
                on_chord = c.meet(funicular.chord(span.bay), self.spans.beam.stations[hinge.station].vertical)
                side[hinge.unknown] = c.calculate(
                    "-w * M",
                    w=span.left.weight,
                    M=funicular.moment(funicular.point_at(hinge.station), on_chord),
                )
        return side

    def unloaded(self, end: int) -> list[Number]:
        """Without any load, but with the condition at the first (0) or last (-1) support left out."""
        side = [self.c.zero] * len(self._rows)
        side[end] = (self.spans[-1].right if end else self.spans[0].left).weight
        return side

    def solve(self, *sides: Sequence[Number]) -> list[list[Number]]:
        return self.c.solve(
            [([side[n] for side in sides], list(row.items())) for n, row in enumerate(self._rows)]
        )
