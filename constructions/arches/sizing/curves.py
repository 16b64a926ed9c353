"""The curves of span over crown depth that the charts are made of."""

from functools import cached_property
from itertools import takewhile

from constructions.arches.shared import laws
from constructions.arches.sizing import formulas
from constructions.arches.sizing.formulas import HINGELESS_CROWN, SIXTH, USUAL_LOAD_RATIO, Data, Law
from graphic_statics.sheets.chart import XY, spaced

_USUAL_RATIO = 0.25  # n, between the two rows of his volume table


class Curves:
    """For one rise."""

    def __init__(self, data: Data, rise: float, deepest: float) -> None:
        self.data = data
        self.rise = rise
        self._depths = spaced(deepest / 12, deepest, 44)

    def _longest(self, law: Law) -> list[XY]:
        spans = ((depth, formulas.longest_span(self.data, law, self.rise, depth)) for depth in self._depths)
        return [(depth, span) for depth, span in spans if span and span >= 2 * self.rise]

    @cached_property
    def longest(self) -> list[XY]:
        return self._longest(SIXTH)

    @cached_property
    def hingeless(self) -> list[XY]:
        return self._longest(HINGELESS_CROWN)

    @cached_property
    def shortest(self) -> list[XY]:
        """From where it leaves the longest. A span of less than twice the rise counts as that."""

        def pressure(depth: float) -> float:
            span = formulas.longest_span(self.data, SIXTH, self.rise, depth)
            return formulas.edge_stresses(self.data, SIXTH, span, self.rise, depth)[1] if span else -1.0

        first, last = self._depths[0], self._depths[-1]
        start = first if pressure(first) >= 0 else formulas.first_root(pressure, first, last)
        depths = [start + (last - start) * ratio**2.5 for ratio in spaced(0, 1, 60)] if start else []
        spans = ((depth, formulas.shortest_span(self.data, self.rise, depth)) for depth in depths)
        return [(depth, span) for depth, span in spans if span]

    def shortest_up_to(self, last_depth: float) -> list[XY]:
        within = [point for point in self.shortest if point[0] < last_depth]
        last_span = within and formulas.shortest_span(self.data, self.rise, last_depth)
        return [*within, (last_depth, last_span)] if last_span else within

    def tension_limit(self, last_depth: float) -> list[XY]:
        """From the longest span down to twice the rise, or else to the last depth."""
        flat = list(takewhile(lambda point: point[1] > 2 * self.rise, self.shortest_up_to(last_depth)))
        return flat if len(flat) > 1 else self._least_depths(last_depth)

    def _least_depths(self, last_depth: float) -> list[XY]:
        """On a high arch the limit is so steep that it must be sought across, span by span."""
        longest = self.shortest and formulas.longest_span(self.data, SIXTH, self.rise, self.shortest[0][0])
        if not longest or longest <= 2 * self.rise or self.shortest[0][0] == self._depths[0]:
            return []

        def least_depth(span: float) -> float | None:
            def pressure(depth: float) -> float:
                return formulas.edge_stresses(self.data, SIXTH, span, self.rise, depth)[1]

            return formulas.first_root(pressure, self._depths[0], last_depth)

        return [(depth, span) for span in spaced(longest, 2 * self.rise, 12) if (depth := least_depth(span))]

    @cached_property
    def equal_depths(self) -> XY | None:
        """Where the arch with a hinge begins to reach further than one without."""

        def lead(depth: float) -> float:
            hinged, hingeless = (
                formulas.longest_span(self.data, law, self.rise, depth) or 0.0
                for law in (SIXTH, HINGELESS_CROWN)
            )
            return hinged - hingeless

        if not self.longest or lead(self.longest[0][0]) >= 0:
            return None
        depth = formulas.first_root(lead, self.longest[0][0], self._depths[-1])
        span = depth and formulas.longest_span(self.data, SIXTH, self.rise, depth)
        return (depth, span) if depth and span else None

    def equal_costs(self, equal_depths: XY, price_ratio: float) -> XY:
        depth, span = equal_depths
        weight = formulas.hinge_weight(formulas.full_thrust(self.data, span, self.rise, depth), depth)
        volume = laws.volume_factor(USUAL_LOAD_RATIO, _USUAL_RATIO, 1, self.rise / span)
        return depth + formulas.hinge_as_depth(weight, price_ratio, volume, span), span


def up_to_peak(curve: list[XY]) -> list[XY]:
    """Beyond its peak, more depth only shortens the span."""
    return curve[: max(range(len(curve)), key=lambda index: curve[index][1]) + 1] if curve else []
