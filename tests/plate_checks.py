"""Checking a laid-out plate with shapely, which the engine's own search for room does not use."""

import shapely

from graphic_statics.plates.ink import Stroke, Text


def assert_lettering_is_clear(plate):
    drawing = plate._laid_out.drawing
    scale, texts = drawing.magnification, [item for item in drawing.items if isinstance(item, Text)]
    words = ["".join(run.text for run in text.lettering.runs) for text in texts]
    assert min(run.size for text in texts for run in text.lettering.runs) * scale >= 2.5 - 1e-9
    boxes = [
        shapely.box(text.x, text.y - 0.68 * text.lettering.size, text.x + text.lettering.width, text.y)
        for text in texts
    ]
    sheet, tree = shapely.box(0, 0, drawing.width / scale, drawing.height / scale), shapely.STRtree(boxes)
    assert [word for word, box in zip(words, boxes, strict=True) if not sheet.contains(box)] == []
    assert [(words[a], words[b]) for a, b in tree.query(boxes, "intersects").T if a < b] == []
    strokes = [item for item in drawing.items if isinstance(item, Stroke)]
    lines = [shapely.MultiLineString(stroke.flattened()) for stroke in strokes]
    assert all(sheet.contains(line.envelope) for line in lines)
    heavy = [line for line, stroke in zip(lines, strokes, strict=True) if stroke.pen.width * scale >= 0.3]
    assert [words[index] for index in tree.query(heavy, "intersects")[1]] == []
