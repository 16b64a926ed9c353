"""The shapes of an SVG or DXF file on their worksheet: which sheet it is, and what the student added."""

from collections.abc import Iterator

import numpy

from graphic_statics.checking.reading.drawn import Ink
from graphic_statics.checking.reading.pieces import (
    Places,
    along,
    in_mm,
    joined,
    lengths_of,
    passing,
    pieces_of,
    straight_pieces,
    within,
)
from graphic_statics.checking.reading.shapes import Shapes, refuse_too_many
from graphic_statics.plates.ink import Box, Dot, Stroke, Text
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching import corner_marks
from graphic_statics.teaching.corner_marks import Identity
from graphic_statics.teaching.worksheet import Worksheet

MOST_PIECES = 12_500
_MOST_INK = 200_000.0  # mm
_LARGEST_DOT = 4.0  # mm across
_FAR = 5e3  # mm
_WIDEST_STROKE, _SHORTEST_STROKE = 1.2, 6.0  # mm, of a line that was turned into its outline


def identity_of(shapes: Shapes, width: float, height: float) -> Identity | None:
    """By its printed number, or by its strip of cells if the lettering has become paths."""
    if named := Identity.named_in(" ".join(shapes.texts)):
        return named
    frame = Box(0.0, 0.0, width, height).grown(-corner_marks.MARGIN)
    fills = [numpy.array(each) for each in _on_the_frame(shapes, frame).fills if each]
    spans = [(each.real.min(), each.real.max()) for each in fills if 8.5 < each.imag.min() < 9.5]
    centres = (cell.left + cell.width / 2 for cell in corner_marks.cells())
    return Identity.from_bits("".join("01"[any(a < x < b for a, b in spans)] for x in centres))


def _on_the_frame(shapes: Shapes, frame: Box) -> Shapes:
    """If the file has the worksheet's frame, that says where the sheet lies and how large it is."""
    corners = numpy.array([complex(*each) for each in frame.corners])
    for path in shapes.paths:
        if len(path) == 5 and path[0] == path[-1] != path[1]:
            turn = complex((corners[1] - corners[0]) / (path[1] - path[0]))
            if abs(corners[0] + turn * (numpy.array(path[:4]) - path[0]) - corners).max() < 0.05:
                return shapes.moved(turn, complex(corners[0] - turn * path[0]))
    return shapes


def _without(own: Places, printed: Places) -> Places:
    """The rows that are not among the printed ones."""
    order = numpy.argsort(printed.real.sum(axis=1))
    sums, kept = printed.real.sum(axis=1)[order], []
    for row, total in zip(own, own.real.sum(axis=1), strict=True):
        near = printed[order[numpy.searchsorted(sums, total - 0.1) : numpy.searchsorted(sums, total + 0.1)]]
        misses = numpy.minimum(abs(near - row).max(axis=1), abs(near - row[::-1]).max(axis=1))
        kept.append(not (misses < 0.04).any())
    return numpy.asarray(own[numpy.array(kept, dtype=bool)])


def _without_masked_print(own: Places, printed: Places, sheet: Worksheet) -> Places:
    """The mask behind a printed caption cuts the printed lines under it into pieces."""
    scale, is_at_a_mask = sheet.paper.magnification, numpy.zeros(own.shape, dtype=bool)
    for box in (in_mm(each.box, scale).grown(1.0) for each in sheet.printed if isinstance(each, Text)):
        is_between = (own.real > box.left) & (own.real < box.right)
        is_at_a_mask |= is_between & (own.imag > box.top) & (own.imag < box.bottom)
    is_print = numpy.zeros(len(own), dtype=bool)
    for index in numpy.flatnonzero(is_at_a_mask.any(axis=1)).tolist():
        start, end = own[index].tolist()
        under = printed[passing(printed, start, 0.04, 0.04) & passing(printed, end, 0.04, 0.04)]
        is_its_end = (abs(under.ravel()[:, None] - own[index]) < 0.04).any(axis=0)
        is_print[index] = len(under) > 0 and (is_its_end | is_at_a_mask[index]).all()
    return numpy.asarray(own[~is_print])


def _outlined_strokes(shapes: Shapes) -> Iterator[list[complex]]:
    """The centre lines of fills that are long and thin."""
    for places in (numpy.array(each) for each in shapes.fills if len(each) > 3):
        first = places[abs(places - places[0]).argmax()]
        last = places[abs(places - first).argmax()]
        if abs(last - first) > _SHORTEST_STROKE:
            ends = [places[abs(places - end) < _WIDEST_STROKE] for end in (first, last)]
            start, end = (complex(numpy.unique(each).mean()) for each in ends)
            if abs(((places - start) * abs(end - start) / (end - start)).imag).max() < _WIDEST_STROKE / 2:
                yield [start, end]


def _own_pieces(shapes: Shapes, sheet: Worksheet) -> Places:
    turns = numpy.exp(1j * numpy.linspace(0, 2 * numpy.pi, 49))
    circles = [(centre + size / 2 * turns).tolist() for centre, size in shapes.rounds if size >= _LARGEST_DOT]
    paper, drawn = sheet.paper, pieces_of([*shapes.paths, *circles, *_outlined_strokes(shapes)])
    refuse_too_many(len(drawn) // 4)
    drawn = drawn[numpy.isfinite(drawn).all(axis=1) & (abs(drawn).max(axis=1, initial=0) < 1e9)]
    leaders = [each for each in sheet.to_draw if isinstance(each, Stroke) and each.pen.name == "leader"]
    printed = straight_pieces([*sheet.printed, *leaders], paper.magnification, 0.0)
    own = _without_masked_print(_without(drawn, printed), printed, sheet)
    near = within(own, Box(-_FAR, -_FAR, _FAR, _FAR))
    if lengths_of(near).sum() > _MOST_INK:
        raise ProblemError("", f"has more line than the limit of {_MOST_INK / 1000:g} m")
    if len(drawn) == len(own) > 0 and not _lie_on_the_sheet(near, sheet):
        advice = "keep the worksheet's frame in the file, or its page and units"
        raise ProblemError("", f"its lines do not lie on the worksheet; {advice}")
    rays = pieces_of([[start, start + (_FAR + abs(start)) * way] for start, way in shapes.rays])
    return within(numpy.concatenate([near, rays]), in_mm(paper.frame, paper.magnification).grown(5.0))


def _lie_on_the_sheet(pieces: Places, sheet: Worksheet) -> bool:
    places, paper = along(pieces, 1.0)[0], sheet.paper
    is_on = (places.real > 0) & (places.real < paper.width) & (places.imag > 0) & (places.imag < paper.height)
    is_mostly_on = len(places) > 0 and is_on.mean() >= 0.5
    return bool(is_mostly_on and max(numpy.ptp(places.real), numpy.ptp(places.imag)) >= 0.12 * paper.height)


def _own_dots(shapes: Shapes, sheet: Worksheet) -> Places:
    scale = sheet.paper.magnification
    printed = [scale * complex(*each.centre) for each in sheet.printed if isinstance(each, Dot)]
    dots = [centre for centre, size in shapes.rounds if size < _LARGEST_DOT and abs(centre) < _FAR]
    if not shapes.texts and shapes.fills:  # the lettering has become paths, of which some are round
        boxes = [in_mm(each.box, scale) for each in sheet.printed if isinstance(each, Text)]
        dots = [dot for dot in dots if not any(box.holds((dot.real, dot.imag)) for box in boxes)]
    return _without(*(numpy.array(each, dtype=complex)[:, None] for each in (dots, printed))).ravel()


def ink_of(shapes: Shapes, sheet: Worksheet) -> Ink:
    shapes = _on_the_frame(shapes, in_mm(sheet.paper.frame, sheet.paper.magnification))
    pieces = _own_pieces(shapes, sheet)
    if len(pieces) > MOST_PIECES:
        cause = f"has more pieces of line than the limit of {MOST_PIECES:,}, beside the worksheet's"
        raise ProblemError("", cause)
    return Ink(joined(pieces), _own_dots(shapes, sheet), shapes.size if 0.5 < shapes.size < 1.5 else None)
