"""Straight pieces of line as arrays. A place is x + iy in mm, and a piece is a row of its two ends."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import numpy
from numpy.typing import NDArray

from graphic_statics.plates.ink import Box, Item, Stroke

Picture: TypeAlias = NDArray[Any]
Places: TypeAlias = NDArray[Any]


def straight_pieces(items: Iterable[Item], magnification: float, least_width: float = 0.01) -> Places:
    """The outlines of some ink."""
    strokes = (item for item in items if isinstance(item, Stroke) and item.pen.width >= least_width)
    paths = (path for stroke in strokes for path in stroke.flattened())
    return pieces_of([[magnification * complex(*point) for point in path] for path in paths])


def in_mm(box: Box, scale: float) -> Box:
    return Box(scale * box.left, scale * box.top, scale * box.right, scale * box.bottom)


def pieces_of(paths: Sequence[Sequence[complex]]) -> Places:
    ends = [(path[n], path[n + 1]) for path in paths for n in range(len(path) - 1)]
    pieces = numpy.array(ends, dtype=complex).reshape(-1, 2)
    return numpy.asarray(pieces[lengths_of(pieces) > 1e-9])


def lengths_of(pieces: Places) -> Picture:
    return numpy.asarray(abs(pieces[:, 1] - pieces[:, 0]))


def ways_of(pieces: Places) -> Places:
    return numpy.asarray((pieces[:, 1] - pieces[:, 0]) / lengths_of(pieces))


def along(pieces: Places, pitch: float) -> tuple[Places, Places]:
    """Evenly spaced places on some pieces, and the normal at each."""
    ways = pieces[:, 1] - pieces[:, 0]
    counts = numpy.ceil(abs(ways) / pitch).astype(int)
    piece = numpy.repeat(numpy.arange(len(pieces)), counts)
    ratios = (numpy.arange(len(piece)) - (counts.cumsum() - counts)[piece] + 0.5) / counts[piece]
    return pieces[piece, 0] + ratios * ways[piece], 1j * ways[piece] / abs(ways[piece])


def within(pieces: Places, box: Box) -> Places:
    """The parts of some pieces that lie in a box."""
    starts, ways = pieces[:, 0], pieces[:, 1] - pieces[:, 0]
    first, last = numpy.zeros(len(pieces)), numpy.ones(len(pieces))
    for part, low, high in ((numpy.real, box.left, box.right), (numpy.imag, box.top, box.bottom)):
        run = numpy.where(abs(part(ways)) < 1e-12, 1e-12, part(ways))
        cuts = (numpy.array([[low], [high]]) - part(starts)) / run
        first, last = numpy.maximum(first, cuts.min(axis=0)), numpy.minimum(last, cuts.max(axis=0))
    parts = numpy.stack([starts + first * ways, starts + last * ways], axis=1)
    return numpy.asarray(parts[(last - first) * abs(ways) > 1e-9])


def passing(pieces: Places, place: complex, aside: float, beyond: float) -> NDArray[numpy.bool_]:
    """Which pieces pass a place, at most so far to its side, or stop at most so far short of it."""
    local = (place - pieces[:, 0]) / ways_of(pieces)
    return numpy.asarray(
        (abs(local.imag) <= aside) & (local.real >= -beyond) & (local.real <= lengths_of(pieces) + beyond)
    )


def covered(pieces: Places, start: complex, end: complex, aside: float) -> float:
    """The share of a stretch along which some piece runs, at most so far to its side."""
    length = abs(end - start)
    if not 1e-6 < length < 1e4:
        return float(length <= 1e-6)
    local = (pieces - start) * (length / (end - start))
    near = local[(local.imag.min(axis=1) <= aside) & (local.imag.max(axis=1) >= -aside)]
    runs = []
    for first, second in near.tolist():
        low, high = (first, second) if first.real < second.real else (second, first)
        begin, stop = max(low.real, 0.0), min(high.real, length)
        if stop - begin > min(1.0, 0.4 * length):
            slope = (high.imag - low.imag) / (high.real - low.real)
            offsets = (low.imag + slope * (each - low.real) for each in (begin, stop))
            if abs(slope) < 0.1 + aside / length and max(map(abs, offsets)) <= aside:
                runs.append((begin, stop))
    total = reached = 0.0
    for begin, stop in sorted(runs):
        total += max(0.0, stop - max(begin, reached))
        reached = max(reached, stop)
    return total / length


def joined(pieces: Places, aside: float = 0.05, gap: float = 1.6) -> Places:
    """With the dashes of one line, and its parts that were drawn one by one, as one piece."""
    waiting, whole = pieces[numpy.argsort(-lengths_of(pieces), kind="stable")], []
    while len(waiting):
        start, way = waiting[0, 0], ways_of(waiting[:1])[0]
        local = (waiting - start) / way
        in_line = numpy.flatnonzero(abs(local.imag).max(axis=1) <= aside)
        lows, highs = local.real[in_line].min(axis=1), local.real[in_line].max(axis=1)
        taken = in_line == 0
        while (
            touching := (lows <= highs[taken].max() + gap) & (highs >= lows[taken].min() - gap)
        ).sum() > taken.sum():
            taken = touching
        whole.append((start + way * lows[taken].min(), start + way * highs[taken].max()))
        waiting = numpy.delete(waiting, in_line[taken], axis=0)
    return numpy.array(whole, dtype=complex).reshape(-1, 2)
