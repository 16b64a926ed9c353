"""Finding the straight lines and the dots in a picture of pencil on a flat sheet.

A line grows from a seed along the crests of the darkness, for as long as the paper under it is dark or
hidden by print. Lines may share crests, as rays do near their pole.
"""

import cv2
import numpy

from graphic_statics.checking.reading.pieces import Picture, Places

MOST_CRESTS, MOST_LINES = 400_000, 2500
_ASIDE = 0.24  # mm from a line to its crests
_SKEW = 0.3  # the sine of the angle between a line and its crests
_SEED, _SHORTEST, _GAP = 1.3, 1.6, 1.3  # mm
_PITCH = 0.15  # mm between the samples along a line


def sampled(picture: Picture, places: Places, resolution: float) -> Picture:
    """The picture between its pixels, `resolution` of which make a mm."""
    flat = numpy.ravel(places) * resolution
    rows = [flat[first : first + 30_000] for first in range(0, len(flat), 30_000)]
    maps = ((row.real[None].astype(numpy.float32), row.imag[None].astype(numpy.float32)) for row in rows)
    values = [cv2.remap(picture, x, y, cv2.INTER_LINEAR)[0] for x, y in maps]
    return numpy.concatenate(values or [numpy.zeros(0)]).reshape(numpy.shape(places))


class Pencil:
    def __init__(self, darkness: Picture, seen: Picture, resolution: float, field: Picture) -> None:
        """`seen` is 0 where print hides the pencil, and `field` where nothing is to be drawn."""
        self.darkness, self.resolution = darkness.astype(numpy.float32), resolution
        self.seen = seen.astype(numpy.float32)
        free = darkness[::2, ::2][(seen * field)[::2, ::2] > 0]
        self.noise = 1.5 * float(numpy.median(abs(free - numpy.median(free))))
        self.places, self.ways, self.heights = self._crests()
        self.usual = float(numpy.median(self.heights)) if len(self.heights) > 100 else 0.15

    def _crests(self) -> tuple[Places, Places, Picture]:
        """After Steger (1998): where the darkness is highest across a line, to a fraction of a pixel."""
        smooth = cv2.GaussianBlur(self.darkness, (0, 0), 0.9)
        is_dark = (smooth > max(3.0 * self.noise, 0.015)) & (self.seen > 0)
        is_dark[:2], is_dark[-2:], is_dark[:, :2], is_dark[:, -2:] = False, False, False, False
        rows, columns = numpy.nonzero(is_dark)

        def at(down: int, across: int) -> Picture:
            return numpy.asarray(smooth[rows + down, columns + across])

        gradient = (at(0, 1) - at(0, -1) + 1j * (at(1, 0) - at(-1, 0))) / 2
        xx, yy = at(0, 1) + at(0, -1) - 2 * at(0, 0), at(1, 0) + at(-1, 0) - 2 * at(0, 0)
        xy = (at(1, 1) + at(-1, -1) - at(1, -1) - at(-1, 1)) / 4
        ways = numpy.exp(0.5j * numpy.arctan2(2 * xy, xx - yy))
        bend = (xx + yy) / 2 - numpy.hypot((xx - yy) / 2, xy)
        offsets = 1j * ways * (gradient / (1j * ways)).real / numpy.maximum(-bend, 1e-9)
        is_crest = (numpy.maximum(abs(offsets.real), abs(offsets.imag)) <= 0.55) & (
            -bend > max(0.35 * self.noise, 0.003)
        )
        places = (columns + 1j * rows + offsets)[is_crest] / self.resolution
        return places, ways[is_crest], self.darkness[rows, columns][is_crest]

    def lines(self) -> Places | None:
        """None if there is too much ink to follow."""
        if len(self.places) > MOST_CRESTS:
            return None
        order = numpy.argsort(self.places.real, kind="stable")
        self.places, self.ways, self.heights = self.places[order], self.ways[order], self.heights[order]
        self._xs = self.places.real.copy()
        used, tried, found = numpy.zeros(len(order), bool), numpy.zeros(len(order), bool), []
        for seed in numpy.argsort(
            abs(numpy.log(self.heights.clip(1e-3) / self.usual)), kind="stable"
        ).tolist():
            if used[seed] or tried[seed]:
                continue
            near = self._within(self.places[seed], _SEED)
            tried[near[abs(self.places[near] - self.places[seed]) < 0.5 * _SEED]] = True
            grown = self._grown(seed, near)
            if grown and (~used[grown[0]]).sum() >= 0.8 * _SHORTEST * self.resolution:
                used[grown[0]] = True
                found.append(grown[1])
            if len(found) > MOST_LINES:
                return None
        return numpy.array(found, dtype=complex).reshape(-1, 2)

    def _within(self, place: complex, reach: float) -> Picture:
        first, last = numpy.searchsorted(self._xs, [place.real - reach, place.real + reach])
        return numpy.asarray(first + numpy.flatnonzero(abs(self.places[first:last] - place) < reach))

    def _on_line(self, crests: Picture, centre: complex, way: complex, aside: float = _ASIDE) -> Picture:
        close = crests[abs(((self.places[crests] - centre) / way).imag) <= aside]
        return numpy.asarray(close[abs((self.ways[close] / way).imag) <= _SKEW])

    def _fitted(self, crests: Picture) -> tuple[complex, complex]:
        places = self.places[crests]
        centre = complex(places.mean())
        return centre, complex(numpy.exp(0.5j * numpy.angle(((places - centre) ** 2).sum())))

    def _grown(self, seed: int, near: Picture) -> tuple[Picture, tuple[complex, complex]] | None:
        origin, reach = complex(self.places[seed]), _SEED
        crests = self._on_line(near, origin, complex(self.ways[seed]), 1.5 * _ASIDE)
        if len(crests) < 1.1 * _SEED * self.resolution:
            return None
        for _ in range(12):
            centre, way = self._fitted(crests)
            centre += way * ((origin - centre) / way).real
            reach = min(2.2 * reach + 1.0, 700.0)
            low, high = self._dark_run(centre, way, reach, float(numpy.median(self.heights[crests])))
            first, last = numpy.searchsorted(
                self._xs,
                numpy.sort([(centre + each * way).real for each in (low, high)]) + numpy.array([-0.5, 0.5]),
            )
            on_line = self._on_line(numpy.arange(first, last), centre, way)
            distances = ((self.places[on_line] - centre) / way).real
            grown = on_line[(distances >= low) & (distances <= high)]
            if len(grown) < 5:
                return None
            has_stopped = len(grown) <= len(crests) + 1 and max(-low, high) < reach - 1.0
            crests = grown
            if has_stopped:
                break
        return (crests, (centre + low * way, centre + high * way)) if high - low >= _SHORTEST else None

    def _dark_run(self, centre: complex, way: complex, reach: float, height: float) -> tuple[float, float]:
        """How far the line runs from its centre, back and on."""
        ends = []
        distances = numpy.arange(0.0, reach, _PITCH)
        for sign in (-1, 1):
            places = centre + sign * way * distances
            is_hidden = sampled(self.seen, places, self.resolution) < 0.9
            is_dark = (sampled(self.darkness, places, self.resolution) > 0.4 * height) & ~is_hidden
            blank = numpy.cumsum(~is_dark & ~is_hidden)
            since_dark: Picture = blank - numpy.maximum.accumulate(numpy.where(is_dark, blank, 0))
            broken = numpy.flatnonzero(since_dark * _PITCH > _GAP)
            stop = int(broken[0]) if len(broken) else len(places)
            ends.append(sign * _PITCH * _last_of_the_line(is_dark[:stop], is_hidden[:stop]))
        return ends[0], ends[1]

    def dots(self) -> Places:
        """A dot is darker than all of a ring round it. A line, however heavy, crosses the ring."""

        def disc(radius: float) -> Picture:
            return cv2.getStructuringElement(
                cv2.MORPH_ELLIPSE, (2 * round(radius * self.resolution) + 1,) * 2
            )

        ink = (self.darkness - self.noise).clip(0) / max(self.usual, 7 * self.noise, 0.05)
        worn, reach = cv2.GaussianBlur(cv2.erode(ink, disc(0.17)), (0, 0), 0.7), round(0.83 * self.resolution)
        ring = abs(numpy.hypot(*numpy.mgrid[-reach : reach + 1, -reach : reach + 1]) - reach) < 0.5
        excess = worn - cv2.dilate(worn, ring.astype(numpy.uint8)) - numpy.where(self.seen, 0.45, 0.7)
        # Dots show through thin printed lines, but not through heavy ones or lettering.
        shows = cv2.morphologyEx(self.seen, cv2.MORPH_CLOSE, disc(0.5)) > 0
        centres = cv2.connectedComponentsWithStats(((excess > 0) & shows).astype(numpy.uint8))[3][1:]
        places = (centres[:, 0] + 1j * centres[:, 1]) / self.resolution
        # Where two lines cross it is dark too, but not all the way round.
        around = sampled(
            self.darkness,
            places[:, None] + 0.33 * numpy.exp(1j * numpy.arange(16) * numpy.pi / 8),
            self.resolution,
        )
        return numpy.asarray(places[numpy.sort(around, axis=1)[:, 1] > 1.1 * self.usual])


def _last_of_the_line(is_dark: Picture, is_hidden: Picture) -> int:
    """A line that crosses beyond its end is no part of it, while print may hide its last bit."""
    solid = numpy.flatnonzero(numpy.convolve(is_dark, numpy.ones(6))[: len(is_dark)] >= 6)
    last = int(solid[-1]) if len(solid) else 0
    hidden = 0
    while last + 1 < len(is_dark) and (is_dark[last + 1] or is_hidden[last + 1]) and hidden * _PITCH < 2.5:
        last += 1
        hidden += int(is_hidden[last])
    return last
