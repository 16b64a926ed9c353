"""Influence lines that are cubic between known edges: areas, divides, and a train's worst place.

A train's effect is cubic too, between the places where an axle passes an edge. So its extremes are
at those places or at the roots of a quadratic, and no search is needed.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy
from msgspec import Struct
from numpy.typing import NDArray

from graphic_statics.geometry import bezier

Array = NDArray[numpy.float64]

# Inside each cell, since a line may jump at the edges.
_SAMPLES = numpy.array([0.04, 0.31, 0.69, 0.96])
_VALUES_AT_ONCE = 2_000_000


def _bernstein(t: Array) -> Array:
    return numpy.stack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3], axis=-1)


_FROM_SAMPLES = numpy.linalg.inv(_bernstein(_SAMPLES)).T


class Placing(Struct):
    """A train where it has an extreme effect. At a jump, that is the effect as an axle comes up to it."""

    effect: float
    first_axle: float
    heading: int  # 1 to the right, -1 to the left; 0 if it is best kept off
    nearby: float  # a place of the first axle from which no axle passes an edge on the way there


class CubicLines:
    def __init__(
        self, edges: Sequence[float], ordinates_at: Callable[[Array], Array], sizes: Sequence[float]
    ) -> None:
        """`ordinates_at` gives a row for each line. Beside its `size`, a line may be only rounding."""
        self.edges = numpy.array(edges)
        self._widths = numpy.diff(self.edges)
        places = self.edges[:-1, None] + self._widths[:, None] * _SAMPLES
        controls = ordinates_at(places.ravel()).reshape(-1, *places.shape) @ _FROM_SAMPLES
        self.controls: Array = controls * (abs(controls) > 1e-11 * numpy.array(sizes)[:, None, None])

    def areas(self) -> Array:
        """Under each line, in each cell."""
        return numpy.asarray(self.controls.mean(axis=2) * self._widths)

    def positive_areas(self) -> Array:
        """Under each whole line, where it is positive."""
        areas = numpy.maximum(self.areas(), 0)
        for line, cell in numpy.argwhere((self.controls.max(axis=2) > 0) & (self.controls.min(axis=2) < 0)):
            ordinates = self.controls[line, cell].tolist()
            cuts = [0.0, *(t for t in bezier.sign_changes(ordinates) if t > 0), 1.0]
            parts = (sum(bezier.between(ordinates, a, b)) / 4 * (b - a) for a, b in pairwise(cuts))
            areas[line, cell] = self._widths[cell] * sum(max(part, 0) for part in parts)
        return numpy.asarray(areas.sum(axis=1))

    def divides(self, line: int) -> list[float]:
        """Where a line changes its sign."""
        found, sign = [], 0.0
        for start, width, ordinates in zip(
            self.edges.tolist(), self._widths.tolist(), self.controls[line].tolist(), strict=False
        ):
            cuts = [t for t in bezier.sign_changes(ordinates) if 1e-7 < t < 1 - 1e-7]
            for a, b in pairwise([0.0, *cuts, 1.0]):
                middle = bezier.value_at(ordinates, (a + b) / 2)
                if middle * sign < 0:
                    found.append(start + a * width)
                sign = middle or sign
        return found

    def worst_placings(
        self, axles: Sequence[float], distances: Sequence[float]
    ) -> list[tuple[Placing, Placing]]:
        """For each line, the train's greatest effect and its least, in either heading."""
        best = [[Placing(0.0, 0.0, 0, 0.0), Placing(0.0, 0.0, 0, 0.0)] for _ in self.controls]
        for heading in (1, -1):
            behind = -heading * numpy.array(distances)
            stops = numpy.unique(self.edges[:, None] - behind)
            stops = stops[numpy.diff(stops, prepend=-numpy.inf) > 1e-11 * (stops[-1] - stops[0])]
            batch = max(1, _VALUES_AT_ONCE // (4 * len(stops)))
            for first in range(0, len(best), batch):
                t, effects = _candidates(
                    self._effects(self.controls[first : first + batch], axles, behind, stops)
                )
                for placings, ts, values in zip(best[first:], t, effects, strict=False):
                    slack = 1e-10 * abs(values).max()
                    for end, sign in enumerate((1, -1)):
                        # Of equal effects take the first, whatever the rounding.
                        cell, which = numpy.argwhere(sign * values >= (sign * values).max() - slack)[0]
                        if sign * (values[cell, which] - placings[end].effect) > slack:
                            start, width = stops[cell], stops[cell + 1] - stops[cell]
                            places = float(start + ts[cell, which] * width), heading, float(start + width / 2)
                            placings[end] = Placing(float(values[cell, which]), *places)
        return [(most, least) for most, least in best]

    def _effects(self, controls: Array, axles: Sequence[float], behind: Array, stops: Array) -> Array:
        """The Bézier ordinates of the train's effect between each two stops."""
        places = stops[:-1, None] + numpy.diff(stops)[:, None] * _SAMPLES
        samples = numpy.zeros((len(controls), *places.shape))
        for load, offset in zip(axles, behind, strict=True):
            cells = numpy.searchsorted(self.edges, (stops[:-1] + stops[1:]) / 2 + offset) - 1
            on = numpy.flatnonzero((cells >= 0) & (cells < len(self._widths)))
            t = (places[on] + offset - self.edges[cells[on], None]) / self._widths[cells[on], None]
            samples[:, on] += load * numpy.einsum("lck,csk->lcs", controls[:, cells[on]], _bernstein(t))
        return numpy.asarray(samples @ _FROM_SAMPLES)


def _candidates(controls: Array) -> tuple[Array, Array]:
    """The ends of each cubic and its turning points, with its values there."""
    p, q, r = numpy.moveaxis(numpy.diff(controls), -1, 0)
    a, b = p - 2 * q + r, q - p
    with numpy.errstate(all="ignore"):
        half = -(b + numpy.copysign(numpy.sqrt(b * b - a * p), b))
        roots = [numpy.clip(numpy.nan_to_num(root), 0, 1) for root in (half / a, p / half)]
    t = numpy.stack([numpy.zeros_like(a), *roots, numpy.ones_like(a)], axis=-1)
    return t, numpy.einsum("lck,lcsk->lcs", controls, _bernstein(t))
