"""Taking the rules of squared or lined paper out of a picture."""

import cv2
import numpy

from graphic_statics.checking.reading.pieces import Picture

_LEAST_RULES = 12
_PLAY = 0.35  # mm by which a rule may wander over the sheet


def without_squares(darkness: Picture, seen: Picture, resolution: float) -> Picture:
    """A rule runs over the whole paper, as no pencil line does. Pencil on top of one stays."""
    reach, rules = numpy.ones((1, 2 * round(_PLAY * resolution) + 1), numpy.uint8), []
    for picture, is_seen in ((darkness, seen), (darkness.T, seen.T)):
        widened = cv2.dilate(numpy.ascontiguousarray(picture[::4], dtype=numpy.float32), reach)
        profile = numpy.percentile(widened, 25, axis=0)
        profile -= numpy.percentile(profile, 20)
        is_rule = (profile > 0.015) & (is_seen[::4].mean(axis=0) > 0.3)
        if (numpy.diff(is_rule.astype(int)) > 0).sum() < _LEAST_RULES:
            rules.append(numpy.zeros(len(profile)))
        else:
            rules.append(numpy.where(profile > 0.008, numpy.percentile(widened[:, is_rule], 70), 0.0))
    across, down = rules[0][None, :], rules[1][:, None]
    lessened = numpy.maximum(darkness - across - down, numpy.minimum(darkness, 0))
    return numpy.asarray(lessened, dtype=numpy.float32)
