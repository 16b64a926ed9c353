"""Writing a laid-out plate as DXF, in mm, with a layer for each role. The origin is at the bottom left."""

import io
from typing import Any

from graphic_statics.plates.ink import XY, Dot, Drawing, Stroke, Text
from graphic_statics.plates.style import WHITE, Pen
from graphic_statics.problems.errors import needing

_CAPITAL = 0.655  # of the font's size, which is what DXF calls the height
_FONTS = {"regular": "times.ttf", "italic": "timesi.ttf", "bold": "timesbd.ttf"}
_WEIGHTS = (5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211)


def _literal(text: str) -> str:
    """DXF reads %%, ^ and \\U+ as codes."""
    text = text.replace("\\", "\\U+005C").replace("^", "^ ")
    return text.replace("%", "%%%") if "%%" in text else text


class _Writer:
    def __init__(self, document: Any, drawing: Drawing) -> None:
        self.document, self.space, self.drawing, self.scale = (
            document,
            document.modelspace(),
            drawing,
            drawing.magnification,
        )
        for face, font in _FONTS.items():
            document.styles.add(face, font=font)

    def place(self, point: XY) -> XY:
        return round(point[0] * self.scale, 4), round(self.drawing.height - point[1] * self.scale, 4)

    def look(self, layer: str, colour: str, pen: Pen | None = None) -> dict[str, Any]:
        if layer not in self.document.layers:
            self.document.layers.add(layer)
        # Colour 7 is black on paper and white on a dark screen.
        look: dict[str, Any] = {"layer": layer} | (
            {} if colour <= "#1b1b1b" else {"true_color": int(colour[1:], 16)}
        )
        if pen:
            look["lineweight"] = min(_WEIGHTS, key=lambda each: abs(each - 100 * pen.width * self.scale))
        if pen and pen.dashes:
            if layer not in self.document.linetypes:
                dashes = [self.scale * each * (-1) ** n for n, each in enumerate(pen.dashes)]
                self.document.linetypes.add(layer, [sum(map(abs, dashes)), *dashes])
            look["linetype"] = layer
        return look

    def text(self, text: Text) -> None:
        for run in text.lettering.runs:
            look = self.look("lettering", text.colour) | {
                "style": run.face,
                "insert": self.place((text.x + run.x, text.y - run.rise)),
            }
            self.space.add_text(
                _literal(run.text), height=round(_CAPITAL * run.size * self.scale, 3), dxfattribs=look
            )

    def dot(self, dot: Dot) -> None:
        self.space.add_circle(
            self.place(dot.centre),
            dot.radius * self.scale,
            dxfattribs=self.look(dot.pen.name, dot.pen.colour, dot.pen),
        )

    def stroke(self, stroke: Stroke) -> None:
        pen = stroke.pen
        for path in stroke.flattened() if stroke.curved else stroke.paths:
            points = [self.place(point) for point in path]
            if pen.fill not in ("none", WHITE):
                hatch = self.space.add_hatch(dxfattribs=self.look(pen.name, pen.fill))
                hatch.paths.add_polyline_path(points)
            if pen.width:
                self.space.add_lwpolyline(
                    points, close=stroke.closed, dxfattribs=self.look(pen.name, pen.colour, pen)
                )


def to_dxf(drawing: Drawing) -> bytes:
    with needing("dxf"):
        from ezdxf._options import options
        from ezdxf.filemanagement import new
    was_fixed, options.write_fixed_meta_data_for_testing = (
        options.write_fixed_meta_data_for_testing,
        True,
    )  # no dates
    try:
        document, output = new("R2010", units=4), io.StringIO()
        document.header["$LWDISPLAY"], document.header["$LIMMAX"] = 1, (drawing.width, drawing.height)
        document.set_modelspace_vport(1.1 * drawing.height, (drawing.width / 2, drawing.height / 2))
        writer = _Writer(document, drawing)
        for item in drawing.items:
            writer.text(item) if isinstance(item, Text) else writer.dot(item) if isinstance(
                item, Dot
            ) else writer.stroke(item)
        document.write(output)
    finally:
        options.write_fixed_meta_data_for_testing = was_fixed
    return output.getvalue().encode()
