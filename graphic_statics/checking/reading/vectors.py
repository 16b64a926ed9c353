"""A drawing from a CAD or drawing program, as SVG or DXF: its lines and dots on the worksheet."""

import io
from typing import Any

import numpy
from msgspec import Struct

from graphic_statics.checking.reading.drawn import Ink
from graphic_statics.checking.reading.pieces import (
    Places,
    along,
    joined,
    pieces_of,
    straight_pieces,
)
from graphic_statics.plates.ink import Dot
from graphic_statics.problems.errors import ProblemError, needing
from graphic_statics.teaching.worksheet import Worksheet

MOST_BYTES, MOST_SHAPES, DEEPEST = 10_000_000, 50_000, 50
MOST_PIECES = 12_500
_MOST_INK = 200_000.0  # mm
_LARGEST_DOT = 4.0  # mm across
_MM_PER_PIXEL = 25.4 / 96
_MM_PER_DXF_UNIT = {1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0, 14: 100.0}


class Shapes(Struct):
    """In mm, with y down."""

    paths: list[list[complex]] = []
    rounds: list[tuple[complex, float]] = []  # circles and points: the centre, and the diameter
    named: dict[str, complex] = {}
    texts: list[str] = []
    size: float = 1.0  # of the worksheet in the file, against its true one


def _refuse_too_many(count: int) -> None:
    if count > MOST_SHAPES:
        raise ProblemError("", f"has more shapes than the limit of {MOST_SHAPES:,}")


def _count_svg(content: bytes) -> None:
    """Before anything is expanded: copies of copies can make a small file huge."""
    from xml.parsers import expat

    own, copies, stack = dict[str, int](), dict[str, list[str]](), [""]

    def start(tag: str, attributes: dict[str, str]) -> None:
        stack.append(attributes.get("id", ""))
        if len(stack) > DEEPEST:
            raise ProblemError("", f"is nested deeper than the limit of {DEEPEST} levels")
        for name in set(stack):
            own[name] = own.get(name, 0) + 1
            if tag.endswith("use"):
                copies.setdefault(name, []).append(
                    (attributes.get("href") or attributes.get("xlink:href", ""))[1:]
                )
        _refuse_too_many(own[""])

    def refuse_entity(name: str, _: int, value: str | None, *rest: object) -> None:
        if value is None or "&" in value or len(value) > 200:
            raise ProblemError(
                "",
                f"declares the XML entity {name[:20]}, which is not plain short text; save it as plain SVG",
            )

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = (
        start,
        lambda _: stack.pop(),
        refuse_entity,
    )
    parser.Parse(content, True)
    totals = dict(own)
    for _ in range(DEEPEST):
        before, totals = (
            totals,
            {
                name: count + sum(totals.get(each, 0) for each in copies.get(name, ()) if each)
                for name, count in own.items()
            },
        )
        _refuse_too_many(max(totals.values()))
        if totals == before:
            return
    raise ProblemError("", f"is nested deeper than the limit of {DEEPEST} levels")


def read_svg(content: bytes) -> Shapes:
    with needing("check"):
        import svgelements as svg
    shapes = Shapes()
    try:
        _count_svg(content)
        for element in svg.SVG.parse(io.BytesIO(content), reify=True).elements():
            if isinstance(element, svg.Text):
                shapes.texts.append(element.text or "")
            elif isinstance(element, svg.Shape) and element.values.get("visibility") != "hidden":
                _add_svg_shape(shapes, svg, element)
    except ProblemError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything
        raise ProblemError("", f"is not an SVG file that can be read ({str(error)[:60]})") from None
    return shapes


def _add_svg_shape(shapes: Shapes, svg: Any, element: Any) -> None:
    is_stroked = element.stroke is not None and element.stroke.value is not None
    for part in svg.Path(element).reify().as_subpaths() if len(svg.Path(element)) else ():
        path, is_curved = list[complex](), False
        for segment in part:
            steps = (
                6
                if isinstance(segment, svg.Arc)
                else 24
                if isinstance(segment, svg.CubicBezier | svg.QuadraticBezier)
                else 1
            )
            path += [
                _MM_PER_PIXEL * complex(*(segment.point(n / steps) if steps > 1 else segment.end))
                for n in range(1, steps + 1)
            ]
            is_curved |= steps > 1
        xs, ys = [each.real for each in path], [each.imag for each in path]
        if is_curved and abs(path[0] - path[-1]) < 1e-3 * (max(xs) - min(xs)):
            shapes.rounds.append((complex(max(xs) + min(xs), max(ys) + min(ys)) / 2, max(xs) - min(xs)))
            if name := element.values.get("data-point"):
                shapes.named[name] = shapes.rounds[-1][0]
        elif is_stroked or path[0] != path[-1]:
            shapes.paths.append(path)


def read_dxf(content: bytes, height: float) -> Shapes:
    """Without the worksheet's frame, the origin is the sheet's bottom left corner."""
    with needing("check"):
        import ezdxf.path
        import ezdxf.recover
    shapes, count = Shapes(), 0
    try:
        document = ezdxf.recover.read(io.BytesIO(content))[0]
        unit = _MM_PER_DXF_UNIT.get(document.header.get("$INSUNITS", 4), 1.0)

        def place(point: Any) -> complex:
            return complex(unit * point[0], height - unit * point[1])

        waiting: list[tuple[Any, int]] = [(each, 0) for each in document.modelspace()]
        while waiting:
            (entity, depth), count = waiting.pop(), count + 1
            _refuse_too_many(count + len(waiting) + (entity.mcount if entity.dxftype() == "INSERT" else 0))
            if depth > DEEPEST:
                raise ProblemError("", f"is nested deeper than the limit of {DEEPEST} levels")
            kind = entity.dxftype()
            if kind == "INSERT":
                waiting += [
                    (each, depth + 1)
                    for each in (entity.multi_insert() if entity.mcount > 1 else entity.virtual_entities())
                ]
            elif kind == "POINT":
                shapes.rounds.append((place(entity.dxf.location), 0.0))
            elif kind == "CIRCLE":
                shapes.rounds.append(
                    (place(entity.ocs().to_wcs(entity.dxf.center)), 2 * unit * entity.dxf.radius)
                )
            elif kind in ("TEXT", "MTEXT"):
                shapes.texts.append(entity.plain_text())
            elif kind in ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "SPLINE"):
                path = ezdxf.path.make_path(entity)
                shapes.paths.append(
                    [
                        place(each)
                        for each in (path.approximate(8) if path.has_curves else path.control_vertices())
                    ]
                )
    except ProblemError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything
        raise ProblemError("", f"is not a DXF file that can be read ({str(error)[:60]})") from None
    return shapes


def on_the_frame(shapes: Shapes, sheet: Worksheet) -> Shapes:
    """If the file has the worksheet's frame, that says where the sheet lies and how large it is."""
    corners = sheet.paper.magnification * numpy.array([complex(*each) for each in sheet.paper.frame.corners])
    for path in shapes.paths:
        if len(path) == 5 and path[0] == path[-1] != path[1]:
            turn = (corners[1] - corners[0]) / (path[1] - path[0])
            if abs(corners[0] + turn * (numpy.array(path[:4]) - path[0]) - corners).max() < 0.05:
                shift = corners[0] - turn * path[0]
                return Shapes(
                    [[shift + turn * point for point in each] for each in shapes.paths],
                    [(shift + turn * centre, abs(turn) * size) for centre, size in shapes.rounds],
                    {name: complex(shift + turn * place) for name, place in shapes.named.items()},
                    size=float(1 / abs(turn)),
                )
    return shapes


def _without(own: Places, printed: Places) -> Places:
    """The rows that are not among the printed ones."""
    order = numpy.argsort(printed.real.sum(axis=1))
    sums, kept = printed.real.sum(axis=1)[order], []
    for row, total in zip(own, own.real.sum(axis=1), strict=True):
        near = printed[order[numpy.searchsorted(sums, total - 0.1) : numpy.searchsorted(sums, total + 0.1)]]
        kept.append(
            not (numpy.minimum(abs(near - row).max(axis=1), abs(near - row[::-1]).max(axis=1)) < 0.04).any()
        )
    return numpy.asarray(own[numpy.array(kept, dtype=bool)])


def ink_of(shapes: Shapes, sheet: Worksheet) -> Ink:
    shapes = on_the_frame(shapes, sheet)
    turns = numpy.exp(1j * numpy.linspace(0, 2 * numpy.pi, 49))
    circles = [(centre + size / 2 * turns).tolist() for centre, size in shapes.rounds if size >= _LARGEST_DOT]
    paper, pieces = sheet.paper, pieces_of([*shapes.paths, *circles])
    _refuse_too_many(len(pieces) // 4)
    pieces = pieces[numpy.isfinite(pieces).all(axis=1) & (abs(pieces).max(axis=1, initial=0) < 5e3)]
    everything, pieces = (
        len(pieces),
        _without(pieces, straight_pieces(sheet.printed, paper.magnification, 0.0)),
    )
    if abs(pieces[:, 1] - pieces[:, 0]).sum() > _MOST_INK:
        raise ProblemError("", f"has more line than the limit of {_MOST_INK / 1000:g} m")
    places = along(pieces, 1.0)[0]
    on_sheet = (
        (places.real > 0) & (places.real < paper.width) & (places.imag > 0) & (places.imag < paper.height)
    )
    if everything == len(pieces) > 0 and (
        on_sheet.mean() < 0.5 or max(numpy.ptp(places.real), numpy.ptp(places.imag)) < 0.12 * paper.height
    ):
        raise ProblemError(
            "",
            (
                "its lines do not lie on the worksheet; keep the worksheet's frame in the file, or its "
                "page and units"
            ),
        )
    printed = numpy.array(
        [paper.magnification * complex(*each.centre) for each in sheet.printed if isinstance(each, Dot)],
        dtype=complex,
    )
    dots = numpy.array(
        [centre for centre, size in shapes.rounds if size < _LARGEST_DOT and abs(centre) < 5e3], dtype=complex
    )
    dots = _without(dots[:, None], printed[:, None]).ravel()
    if len(pieces) > MOST_PIECES:
        raise ProblemError(
            "", f"has more pieces of line than the limit of {MOST_PIECES:,}, beside the worksheet's"
        )
    return Ink(joined(pieces), dots, shapes.size if 0.5 < shapes.size < 1.5 else None)
