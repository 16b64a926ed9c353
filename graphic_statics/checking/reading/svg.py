"""Reading an SVG file as a viewer shows it. What is hidden, transparent, white or covered is left out."""

import io
from typing import Any
from xml.etree import ElementTree

import numpy
import shapely
import svgelements

from graphic_statics.checking.reading.shapes import Shapes, refuse_too_many
from graphic_statics.checking.reading.svg_limits import refuse_past_the_limits
from graphic_statics.problems.errors import ProblemError

_MM_PER_PIXEL = 25.4 / 96
_FAINTEST = 0.04  # of black on white
_THINNEST = 0.004  # mm
_LEAST_COVER = 80.0  # mm²; a worksheet's own masks behind its labels are smaller
_MOST_COVERS, _MOST_CORNERS = 50, 300
_SHOWN_ONLY_IF_USED = ("symbol", "marker", "mask", "pattern")


def read_svg(content: bytes) -> Shapes:
    try:
        refuse_past_the_limits(content)
        root = svgelements.SVG.parse(io.BytesIO(_with_templates_in_defs(content)), reify=False)
        painter = _Painter(root)
        painter.paint(root, 1.0, None)
    except ProblemError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything
        raise ProblemError("", f"is not an SVG file that can be read ({str(error)[:60]})") from None
    return painter.shapes


def _with_templates_in_defs(content: bytes) -> bytes:
    """svgelements would draw them where they stand."""
    root = ElementTree.fromstring(content)
    for parent in list(root.iter()):
        for index, child in enumerate(parent):
            space, brace, tag = child.tag.rpartition("}")
            if tag in _SHOWN_ONLY_IF_USED:
                child.tag = f"{space}{brace}g"
                parent[index] = ElementTree.Element(f"{space}{brace}defs")
                parent[index].append(child)
    return ElementTree.tostring(root)


class _Painter:
    def __init__(self, root: Any) -> None:
        self.shapes = Shapes()
        self._page = svgelements.Matrix(root.viewbox_transform)
        self._covers = 0

    def paint(self, element: Any, opacity: float, window: Any) -> None:
        """`window` is what clipping leaves of the page, or None for all."""
        values = getattr(element, "values", None) or {}
        opacity *= _share(values.get("attributes", {}).get("opacity"))
        window = self._clipped(element, window)
        if isinstance(element, svgelements.Text):
            self.shapes.texts.append(element.text or "")
        elif isinstance(element, svgelements.Shape):
            if values.get("visibility") not in ("hidden", "collapse"):
                self._add_shape(element, opacity, window)
        elif isinstance(element, svgelements.Group | svgelements.Use):
            for child in element:
                self.paint(child, opacity, window)

    def _clipped(self, element: Any, window: Any) -> Any:
        clip = getattr(element, "clip_path", None)
        if clip is None or getattr(clip, "unit_type", "") == "objectBoundingBox":
            return window
        parts = [
            svgelements.Path(each) * ~self._page * element.transform
            for each in clip
            if isinstance(each, svgelements.Shape)
        ]
        own = shapely.union_all([_area(path) for part in parts for path, is_curved in _outlines(part)])
        return own if window is None else window.intersection(own)

    def _add_shape(self, element: Any, opacity: float, window: Any) -> None:
        width = _MM_PER_PIXEL * (element.implicit_stroke_width or 0.0)
        is_stroked = width > _THINNEST and _darkness(element.stroke) * opacity > _FAINTEST
        is_filled = _darkness(element.fill) * opacity > _FAINTEST
        is_opaque = _has_colour(element.fill) and element.fill.opacity * opacity > 1 - _FAINTEST
        outlines = _outlines(svgelements.Path(element))
        for path, is_curved in outlines:
            if is_opaque and len(outlines) == 1 and 3 < len(path) <= _MOST_CORNERS:
                self._cover(_area(path) if window is None else _area(path).intersection(window))
            if is_curved and (round_ := _as_round(path)):
                if (is_stroked or is_filled) and _shows(window, round_[0]):
                    self.shapes.rounds.append(round_)
                continue
            if is_filled and len(path) > 3 and _shows(window, path[0]):
                self.shapes.fills.append(path)
            if is_stroked and len(path) > 1 and not any(each != path[0] for each in path):
                self.shapes.rounds.append((path[0], width))  # a tap of a pen
            elif is_stroked and len(path) > 1:
                is_whole = window is None or window.covers(_line(path))
                self.shapes.paths += [path] if is_whole else _cut(path, shapely.intersection, window)

    def _cover(self, area: Any) -> None:
        if area.area < _LEAST_COVER or self._covers >= _MOST_COVERS:
            return
        self._covers += 1
        shapes, inner = self.shapes, area.buffer(-0.3)
        shapely.prepare(inner)
        shapes.rounds = [each for each in shapes.rounds if not _shows(inner, each[0])]
        shapes.paths = [
            part
            for path in shapes.paths
            for part in (_cut(path, shapely.difference, inner) if inner.intersects(_line(path)) else [path])
        ]


def _share(written: str | None) -> float:
    try:
        return float(written.rstrip("%")) / (100 if written.endswith("%") else 1) if written else 1.0
    except ValueError:
        return 1.0


def _has_colour(colour: Any) -> bool:
    return colour is not None and colour.value is not None


def _darkness(colour: Any) -> float:
    if not _has_colour(colour):
        return 0.0
    return float(colour.opacity * (1 - min(colour.red, colour.green, colour.blue) / 255))


def _outlines(whole: Any) -> list[tuple[list[complex], bool]]:
    """Each part as a polyline, and whether it is curved."""
    outlines = []
    for part in whole.reify().as_subpaths() if len(whole) else ():
        path, is_curved = list[complex](), False
        for segment in part:
            if isinstance(segment, svgelements.Arc | svgelements.Curve):
                count, is_curved = 6 if isinstance(segment, svgelements.Arc) else 12, True
                path += [_MM_PER_PIXEL * complex(*segment.point(n / count)) for n in range(1, count + 1)]
            else:
                path.append(_MM_PER_PIXEL * complex(*segment.end))
        if numpy.isfinite(path).all():
            outlines.append((path, is_curved))
    return outlines


def _as_round(path: list[complex]) -> tuple[complex, float] | None:
    places = numpy.array(path)
    centre = complex(places.real.max() + places.real.min(), places.imag.max() + places.imag.min()) / 2
    radii = abs(places - centre)
    is_round = abs(path[0] - path[-1]) < 0.1 * radii.max() and radii.min() > 0.8 * radii.max()
    return (centre, 2 * float(radii.mean())) if is_round else None


def _line(path: list[complex]) -> Any:
    return shapely.LineString([(each.real, each.imag) for each in path])


def _area(path: list[complex]) -> Any:
    corners = [(each.real, each.imag) for each in path]
    if len(path) > _MOST_CORNERS:  # it may cross itself too often to be worked out
        return shapely.MultiPoint(corners).convex_hull
    return shapely.Polygon(corners).buffer(0) if len(path) > 3 else shapely.Polygon()


def _shows(window: Any, place: complex) -> bool:
    return window is None or bool(shapely.intersects_xy(window, place.real, place.imag))


def _cut(path: list[complex], operation: Any, area: Any) -> list[list[complex]]:
    """Piece by piece, since shapely would first find where a whole line crosses itself."""
    refuse_too_many(len(path))
    ends = numpy.array([(each.real, each.imag) for each in path])
    parts = shapely.get_parts(operation(shapely.linestrings(numpy.stack([ends[:-1], ends[1:]], 1)), area))
    lines = (part for part in parts if part.geom_type == "LineString" and part.length)
    return [[complex(x, y) for x, y in line.coords] for line in lines]
