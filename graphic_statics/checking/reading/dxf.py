"""Reading a DXF file as a CAD program shows it: without its hidden entities and layers."""

import io
from collections.abc import Iterable, Iterator
from typing import Any

import ezdxf.path
import ezdxf.recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from graphic_statics.checking.reading.shapes import Shapes, refuse_too_deep, refuse_too_many
from graphic_statics.problems.errors import ProblemError

_MM_PER_UNIT = {1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0, 14: 100.0}
_LINES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "SPLINE", "ELLIPSE")


def read_dxf(content: bytes, height: float) -> Shapes:
    """Without the worksheet's frame, the origin is the bottom left corner of a sheet of this height."""
    try:
        if content.startswith(b"AutoCAD Binary DXF"):
            document = Drawing.load(binary_tags_loader(content))
        else:
            document = ezdxf.recover.read(io.BytesIO(content))[0]
        reader = _Reader(document, height)
        for layout in document.layouts:
            reader.read(layout)
    except ProblemError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything
        raise ProblemError("", f"is not a DXF file that can be read ({str(error)[:60]})") from None
    return reader.shapes


class _Reader:
    def __init__(self, document: Any, height: float) -> None:
        self.shapes, self._height, self._count = Shapes(), height, 0
        self._unit = _MM_PER_UNIT.get(document.header.get("$INSUNITS", 4), 1.0)
        self._has_model = len(document.modelspace()) > 0
        self._frozen = {each.dxf.name.casefold() for each in document.layers if each.is_frozen()}
        self._off = {each.dxf.name.casefold() for each in document.layers if each.is_off()}
        self._to_model: Any = None

    def read(self, layout: Any) -> None:
        """What is drawn in paper space lies over the model that its viewport shows."""
        viewports = [each for each in layout.query("VIEWPORT") if each.dxf.id != 1 and each.dxf.status > 0]
        self._to_model = None
        if viewports and self._has_model:
            largest = max(viewports, key=lambda each: each.dxf.width * each.dxf.height)
            self._to_model = largest.get_transformation_matrix()
            self._to_model.inverse()
        for entity in self._shown(layout, "0", 0):
            self._add(entity)

    def _shown(self, entities: Iterable[Any], block_layer: str, depth: int) -> Iterator[Any]:
        refuse_too_deep(depth)
        for entity in entities:
            is_block = entity.dxftype() == "INSERT"
            self._count += 1
            refuse_too_many(self._count + (entity.mcount if is_block else 0))
            if not hasattr(entity, "transparency"):
                continue
            layer = block_layer if entity.dxf.layer == "0" else entity.dxf.layer.casefold()
            if layer in self._frozen or entity.dxf.invisible or entity.transparency > 0.96:
                continue
            if is_block:
                parts = entity.multi_insert() if entity.mcount > 1 else entity.virtual_entities()
                yield from self._shown(parts, layer, depth + 1)
            elif layer not in self._off:
                yield entity

    def _place(self, point: Any) -> complex:
        x, y = (point if self._to_model is None else self._to_model.transform(point)).vec2
        return complex(self._unit * x, self._height - self._unit * y)

    def _polyline(self, path: Any) -> list[complex]:
        return [
            self._place(each)
            for each in (path.approximate(8) if path.has_curves else path.control_vertices())
        ]

    def _add(self, entity: Any) -> None:
        kind, shapes = entity.dxftype(), self.shapes
        if kind == "POINT":
            shapes.rounds.append((self._place(entity.dxf.location), 0.0))
        elif kind == "CIRCLE":
            centre = self._place(entity.ocs().to_wcs(entity.dxf.center))
            shapes.rounds.append((centre, 2 * abs(self._place(next(entity.vertices([0]))) - centre)))
        elif kind in ("XLINE", "RAY"):
            start = self._place(entity.dxf.start)
            way = self._place(entity.dxf.start + entity.dxf.unit_vector) - start
            senses = (1, -1) if kind == "XLINE" else (1,)
            shapes.rays += [(start, sense * way / abs(way)) for sense in senses if way]
        elif kind in ("TEXT", "MTEXT"):
            shapes.texts.append(entity.plain_text())
        elif kind == "HATCH":
            shapes.fills += map(self._polyline, ezdxf.path.from_hatch(entity))
        elif kind in _LINES and not (
            kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)
        ):
            shapes.paths.append(self._polyline(ezdxf.path.make_path(entity)))
