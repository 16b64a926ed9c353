"""Shifting and turning a line until it runs along ink."""

import numpy

from graphic_statics.checking.reading.ink_map import FAINT, InkMap, Picture

PITCH, NEAR = 0.1, 4.6  # mm: the search's step and its usual reach
_SLACK = 0.35  # mm by which lines that are meant to meet miss one another
_SAMPLES = 36


def profile_of(ink: InkMap, centre: complex, end: complex, is_anchored: bool, reach: float) -> Picture | None:
    """The best support of a line that passes the centre at each offset. None if print hides it."""
    length, way = abs(end - centre), (end - centre) / abs(end - centre)
    distances = numpy.linspace(0.7, max(1.5, min(length - 0.7, 150.0 if is_anchored else 45.0)), _SAMPLES)
    count, room = round(reach / PITCH), round(max(reach, NEAR) / PITCH) + 8
    strip = centre + way * (distances + 1j * PITCH * numpy.arange(-room, room + 1)[:, None])
    seen = ink.at(ink.seen, strip)
    if seen[room].mean() < 0.3:
        return None
    ridge = ink.ridge(strip, 1j * way)
    ridge, drawn = ridge * seen, (ridge / FAINT).clip(0, 1) * seen
    near = numpy.arange(-count, count + 1)[:, None]
    far = numpy.arange(-6, 7, 2) if is_anchored else numpy.arange(8 - room, room - 7, 2)
    doubt = (
        0.003 * far**2 if is_anchored else 0.012 * numpy.minimum(numpy.minimum(abs(far), abs(far - near)), 12)
    )
    rows = room + (near[..., None] + (far - near)[..., None] * (distances / length)).round().astype(int)
    columns = numpy.arange(_SAMPLES)
    samples, total = ridge[rows, columns], seen[rows, columns].sum(axis=2) + 0.05 * _SAMPLES
    # A faint line counts as fully as a dark one, and darkness only says where its middle is.
    darkness = samples.sum(axis=2) / total + 1e-9
    padded = numpy.pad(darkness.max(axis=1), 2, mode="edge")
    crest = numpy.lib.stride_tricks.sliding_window_view(padded, 5).max(axis=1, keepdims=True)
    profile = (drawn[rows, columns].sum(axis=2) / total * darkness / crest - doubt).max(axis=1)
    return numpy.asarray((profile * numpy.exp(-0.5 * (PITCH * (near - near.T) / _SLACK) ** 2)).max(axis=1))
