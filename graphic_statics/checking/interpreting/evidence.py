"""The places where a student's ink marks a point, and which stretches it runs along."""

from collections.abc import Sequence
from functools import cache

import numpy
from numpy.typing import NDArray

from graphic_statics.checking.reading.drawn import Ink
from graphic_statics.checking.reading.pieces import Places, covered, lengths_of, passing, ways_of
from graphic_statics.plates.ink import Box
from graphic_statics.problems.errors import ProblemError

MOST_LINES, MOST_NODES = 1500, 12_000
ASIDE = 0.75  # mm by which a ruled line may miss the points that it was ruled through
RULED = 0.68  # the share of a stretch that a line must cover to count as drawn
_SEEN = 0.35  # likewise, of one that runs into the print
_MISCLOSURE = 2.4  # mm
_STICKS_OUT = 25.0  # mm beyond both its neighbours, if a line among hatching is one of its own
_SHORT_OF = 1.3  # mm by which a line may stop short of a crossing
_OVERSHOOT = 3.0  # mm
_ONE_POINT = 0.55  # mm
_LONGEST_TICK = 6.0
_FLATTEST = 0.1  # the sine of the flattest crossing that marks a point
_WIDEST_HATCH, _LEAST_HATCH = 5.5, 7  # mm between its lines, and their number


def do_cross(ways: Places) -> bool:
    """Whether two of these directions are far enough apart to mark a point."""
    return bool((abs((ways[:, None] / ways).imag) > _FLATTEST).any())


class Evidence:
    """Its `nodes` are dots, crossings and the ends of lines."""

    def __init__(self, ink: Ink, printed: Places, lettering: Sequence[Box] = ()) -> None:
        lines = ink.lines[lengths_of(ink.lines) > 0.8]
        is_hatching = _hatching(lines)
        self.hatching, self.lines, self.dots = lines[is_hatching], lines[~is_hatching], ink.dots
        if len(self.lines) > MOST_LINES:
            raise ProblemError(
                "", f"it is scribbled over: it has more lines than the limit of {MOST_LINES:,}"
            )
        self.printed = printed[lengths_of(printed) > 2.0]
        self._lettering = lettering
        self._ruled = numpy.concatenate([self.lines, self.printed])
        self._all = numpy.concatenate([self._ruled, self.hatching])
        self.nodes = _nodes(self.lines, self.printed, self.dots)
        self.is_ruled = cache(self._is_ruled)
        self.is_marked = cache(self._is_marked)
        self.ways_at = cache(self._ways_at)

    def _is_ruled(self, start: complex, end: complex, by_hatching: bool = True) -> bool:
        length = abs(end - start)
        if length < 2.5:
            return True
        # Its very ends may be lost under lettering, or among other lines.
        trim = (end - start) / length * min(1.0, 0.1 * length)
        ends = start + trim, end - trim
        if covered(self._all if by_hatching else self._ruled, *ends, ASIDE) >= RULED:
            return True
        # It may begin at the student's own point, a little beside the printed one that this stands for.
        return covered(self.lines_from(end), *ends, 1.6 * ASIDE) >= RULED

    def is_ruled_along(self, start: complex, end: complex, way: complex) -> bool:
        """A line that closes a figure, or passes a printed point, is drawn from one end and may just miss."""
        run = (end - start) / way
        stretches = (start, start + run.real * way), (end, end - run.real * way)
        is_near = abs(run.imag) < _MISCLOSURE
        return self.is_ruled(start, end) or (is_near and any(self.is_ruled(*each) for each in stretches))

    def has_dot(self, place: complex) -> bool:
        return bool((abs(self.dots - place) < 0.8).any())

    def _is_marked(self, place: complex) -> bool:
        """By a dot or a tick."""
        if self.has_dot(place):
            return True
        ticks = self.lines[lengths_of(self.lines) < _LONGEST_TICK]
        return bool(passing(ticks, place, 0.5, -0.3).any())

    def _ways_at(self, place: complex) -> Places:
        """Of the lines through a place, the student's and the printed ones."""
        return ways_of(self._ruled[passing(self._ruled, place, ASIDE, 2 * _SHORT_OF)])

    def runs_through(self, place: complex, way: complex, sine: float = 0.07) -> bool:
        return bool((abs((self.ways_at(place) / way).imag) < sine / abs(way)).any())

    def is_corner(self, place: complex) -> bool:
        """Two of the student's lines end there, or run only a little past it."""
        lines = self.lines_from(place)
        return do_cross(ways_of(lines[abs(lines - place).min(axis=1, initial=numpy.inf) < 3 * _OVERSHOOT]))

    def run_on(self, start: complex, end: complex) -> list[complex]:
        """The directions of lines that leave a point for a place, and are lost in the print on the way."""
        way, ways = (end - start) / abs(end - start), []
        is_lettered = any(box.grown(1.0).holds((end.real, end.imag)) for box in self._lettering)
        beside = ways_of(self.printed[passing(self.printed, end - way, 1.5, 1.0)])
        if is_lettered or (abs((beside / way).imag) < 0.3).any():
            for line in self.lines_from(start):
                if covered(line[None], start, end, 2 * ASIDE) > _SEEN:
                    ways.append(complex(line[1] - line[0]))
        return ways

    def overshot(self, place: complex) -> complex | None:
        """Its place on a line that runs a little past it, and has nothing else to show where it ends."""
        for line in self.lines_from(place).tolist():
            end, start = sorted(line, key=lambda each: abs(each - place))
            way = (end - start) / abs(end - start)
            beyond = ((end - place) / way).real
            if 0 < beyond < _OVERSHOOT and not any(
                map(self._stands_out, self.near(end, _OVERSHOOT).tolist())
            ):
                return complex(end - beyond * way)
        return None

    def _stands_out(self, node: complex) -> bool:
        return self.is_marked(node) or do_cross(self.ways_at(node))

    def near(self, place: complex, reach: float) -> Places:
        distances = abs(self.nodes - place)
        return numpy.asarray(self.nodes[distances < reach][numpy.argsort(distances[distances < reach])])

    def on_line(self, through: complex, way: complex, aside: float = 1.0) -> Places:
        """The nearest to `through` first."""
        found = self.nodes[abs(((self.nodes - through) * (abs(way) / way)).imag) < aside]
        return numpy.asarray(found[numpy.argsort(abs(found - through))])

    def lines_from(self, place: complex) -> Places:
        lines = self.lines[lengths_of(self.lines) > _LONGEST_TICK / 2]
        return numpy.asarray(lines[passing(lines, place, ASIDE + 0.15, 2 * _SHORT_OF)])

    def has_node_near(self, places: Places, reach: float = 1.1) -> NDArray[numpy.bool_]:
        found = numpy.zeros(places.shape, dtype=bool)
        order = numpy.argsort(self.nodes.real)
        nodes = self.nodes[order]
        first = numpy.searchsorted(nodes.real, places.real - reach)
        counts = numpy.searchsorted(nodes.real, places.real + reach) - first
        for offset in range(int(counts.max(initial=0))):
            asked = counts > offset
            found[asked] |= abs(nodes[first[asked] + offset] - places[asked]) < reach
        return found


def _hatching(lines: Places) -> NDArray[numpy.bool_]:
    """Many parallels, close together and evenly spaced. One that breaks their rhythm is a line of its own."""
    is_hatching, is_long = numpy.zeros(len(lines), dtype=bool), lengths_of(lines) > 2.0
    doubled, waiting = ways_of(lines) ** 2, is_long.copy()
    while waiting.sum() >= _LEAST_HATCH:
        sample = doubled[waiting][:: 1 + int(waiting.sum()) // 200]
        commonest = sample[(abs(sample[:, None] - doubled[waiting]) < 0.12).sum(axis=1).argmax()]
        family = numpy.flatnonzero(waiting & (abs(doubled - commonest) < 0.16))
        waiting[family] = False
        if len(family) < _LEAST_HATCH:
            break
        for rank in _ranks(lines[family] / numpy.sqrt(doubled[family].mean())):
            is_hatching[family[rank]] = True
    return is_hatching


def _ranks(lines: Places) -> list[list[int]]:
    """Of lines that run along x: those that stand in long, even ranks."""
    heights, lows, highs = lines.imag.mean(axis=1), lines.real.min(axis=1), lines.real.max(axis=1)
    ranks: list[list[int]] = []
    for index in numpy.argsort(heights).tolist():
        for rank in ranks:
            last = rank[-1]
            overlap = min(highs[index], highs[last]) - max(lows[index], lows[last])
            # A printed line may hide one of them.
            if heights[index] - heights[last] < 1.6 * _WIDEST_HATCH and overlap > 0:
                rank.append(index)
                break
        else:
            ranks.append([index])
    even = []
    for rank in (each for each in ranks if len(each) >= _LEAST_HATCH):
        gaps = numpy.diff(heights[rank])
        pitch = float(numpy.median(gaps[gaps > 0.3])) if (gaps > 0.3).any() else 0.0
        if 0 < pitch < _WIDEST_HATCH and (abs(gaps - pitch) < 0.35 * pitch).mean() > 0.5:
            before, after = numpy.append(pitch, gaps), numpy.append(gaps, pitch)
            breaks_rhythm = before + after < 1.4 * pitch
            is_outside = (
                numpy.minimum(numpy.append(numpy.inf, gaps), numpy.append(gaps, numpy.inf)) > 1.6 * pitch
            )
            sticks_out = _sticks_out(highs[rank]) | _sticks_out(-lows[rank])
            is_own = breaks_rhythm | is_outside | sticks_out
            even.append([index for index, own in zip(rank, is_own, strict=True) if not own])
    return even


def _sticks_out(ends: Places) -> NDArray[numpy.bool_]:
    neighbours = numpy.maximum(numpy.append(ends[1], ends[:-1]), numpy.append(ends[1:], ends[-2]))
    return numpy.asarray(ends - neighbours > _STICKS_OUT)


def _nodes(lines: Places, printed: Places, dots: Places) -> Places:
    places, sines = _crossings(lines, numpy.concatenate([lines, printed]))
    if len(places) > 6 * MOST_NODES:
        raise ProblemError("", "it is scribbled over: too many of its lines cross")
    ends = lines.ravel()
    places = numpy.concatenate([dots, places, ends])
    weights = numpy.concatenate([numpy.full(len(dots), 1.5), sines**2, numpy.full(len(ends), 0.005)])
    order = numpy.argsort(-weights, kind="stable")
    places, weights = places[order], weights[order]
    by_x, is_free, nodes = numpy.argsort(places.real), numpy.ones(len(places), dtype=bool), []
    xs = places.real[by_x]
    for index, place in enumerate(places.tolist()):
        if is_free[index]:
            first, last = numpy.searchsorted(xs, [place.real - _ONE_POINT, place.real + _ONE_POINT])
            near = by_x[first:last]
            near = near[is_free[near] & (abs(places[near] - place) <= _ONE_POINT)]
            is_free[near] = False
            nodes.append(numpy.average(places[near], weights=weights[near]))
    if len(nodes) > MOST_NODES:
        raise ProblemError("", "it is scribbled over: too many of its lines cross")
    return numpy.array(nodes, dtype=complex)


def _crossings(own: Places, others: Places) -> tuple[Places, Places]:
    """Each with the sine of its angle. `others` begins with `own`."""
    ways, other_ways = ways_of(own)[:, None], ways_of(others)[None, :]
    sines = (other_ways / ways).imag
    apart = others[None, :, 0] - own[:, None, 0]
    with numpy.errstate(all="ignore"):
        here, there = -(apart / other_ways).imag / sines, -(apart / ways).imag / sines
    cross = (abs(sines) > _FLATTEST) & (numpy.arange(len(others))[None, :] > numpy.arange(len(own))[:, None])
    cross &= (here > -_SHORT_OF) & (here < lengths_of(own)[:, None] + _SHORT_OF)
    cross &= (there > -_SHORT_OF) & (there < lengths_of(others)[None, :] + _SHORT_OF)
    rows = numpy.nonzero(cross)[0]
    return own[rows, 0] + here[cross] * ways[rows, 0], abs(sines[cross])
