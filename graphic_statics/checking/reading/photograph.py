"""A scan or photograph of a worksheet: finding the sheet in it, and the pencil on the sheet."""

from typing import Any

import cv2
import numpy

from graphic_statics.checking.reading.drawn import Drawn, Ink
from graphic_statics.checking.reading.line_finding import Pencil, sampled
from graphic_statics.checking.reading.pieces import Picture, along, straight_pieces
from graphic_statics.checking.reading.squares import without_squares
from graphic_statics.plates.ink import Box, Dot, Stroke, Text
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching import corner_marks
from graphic_statics.teaching.corner_marks import Identity
from graphic_statics.teaching.worksheet import Worksheet

_COARSEST = 2.8  # pixels per mm
_RETAKE = "take it again, with the whole sheet flat, sharp and evenly lit"


def _find_marks(grey: Picture) -> dict[int, Picture]:
    options = cv2.aruco.DetectorParameters()
    options.cornerRefinementMethod, options.minMarkerPerimeterRate = cv2.aruco.CORNER_REFINE_SUBPIX, 0.015
    detector = cv2.aruco.ArucoDetector(cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_4X4_50), options)
    found: dict[int, Picture] = {}
    for longest in (2400, 1400, 4000):
        scale = min(1.0, longest / max(grey.shape))
        if len(found) < 4 and min(grey.shape) * scale > 50:
            corners, numbers, _ = detector.detectMarkers(
                cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
            )
            by_size = sorted(
                zip(corners, () if numbers is None else numbers.ravel().tolist(), strict=True),
                key=lambda each: cv2.contourArea(each[0]),
            )
            found = {
                int(number): (each.reshape(4, 2) + 0.5) / scale - 0.5
                for each, number in by_size
                if number < 4
            } | found
    return found


class Photograph:
    def __init__(self, grey: Picture, width: float, height: float) -> None:
        """`width` and `height` are the paper's."""
        self.resolution = 6.0 if width < 500 else 5.0  # pixels per mm
        marks = _find_marks(grey)
        if len(marks) < 3:  # a phone's front camera mirrors it
            mirrored = numpy.ascontiguousarray(grey[:, ::-1])
            grey, marks = max((grey, marks), (mirrored, _find_marks(mirrored)), key=lambda each: len(each[1]))
        if len(marks) < 3:
            raise ProblemError(
                "", f"only {len(marks)} of the worksheet's 4 corner marks were found; {_RETAKE}"
            )
        boxes = corner_marks.marks(width, height)
        on_sheet, seen = (
            numpy.array([corner for n in marks for corner in boxes[n].corners]),
            numpy.concatenate(list(marks.values())),
        )
        transform = cv2.findHomography(seen, on_sheet)[0]
        if (
            transform is None
            or abs(cv2.perspectiveTransform(seen[None].astype(float), transform)[0] - on_sheet).max() > 0.9
        ):
            raise ProblemError(
                "",
                (
                    "its corner marks do not fit this problem's paper; it is another worksheet, or else "
                    f"{_RETAKE}"
                ),
            )
        sharpness = min(cv2.arcLength(each.astype(numpy.float32), True) for each in marks.values()) / (
            4 * boxes[0].width
        )
        if sharpness < _COARSEST:
            raise ProblemError(
                "", f"has only {sharpness:.1f} pixels per mm, and needs {_COARSEST}; take it from nearer"
            )
        if sharpness > 1.4 * self.resolution:
            grey = cv2.GaussianBlur(grey, (0, 0), 0.4 * sharpness / self.resolution)
        size = round(width * self.resolution), round(height * self.resolution)
        self.grey = cv2.warpPerspective(
            grey,
            numpy.diag([self.resolution, self.resolution, 1]) @ transform,
            size,
            flags=cv2.INTER_CUBIC,
            borderMode=cv2.BORDER_REPLICATE,
        )
        self.identity = self._read_identity()

    def _brightness(self, box: Box) -> float:
        left, top, right, bottom = (
            round(each * self.resolution) for each in (box.left, box.top, box.right, box.bottom)
        )
        return float(numpy.median(self.grey[top:bottom, left:right]))

    def _read_identity(self) -> Identity:
        cells = [cell.grown(-1.2) for cell in corner_marks.cells()]
        papers = [self._brightness(Box(cell.left, 14.6, cell.right, 16.2)) for cell in cells]
        identity = Identity.from_bits(
            "".join(
                "01"[self._brightness(cell) < 0.6 * paper] for cell, paper in zip(cells, papers, strict=True)
            )
        )
        if identity is None:
            raise ProblemError("", f"the strip of black cells along its top cannot be read; {_RETAKE}")
        return identity

    def _darkness(self) -> Picture:
        """Against the paper around, which takes out shadows."""
        smooth, size = (
            cv2.GaussianBlur(self.grey.astype(numpy.float32), (0, 0), 0.7),
            2 * round(1.5 * self.resolution) + 1,
        )
        paper = cv2.morphologyEx(
            cv2.GaussianBlur(smooth, (0, 0), 1.2), cv2.MORPH_CLOSE, numpy.ones((size, size), numpy.uint8)
        )
        darkness = 1 - smooth / numpy.maximum(paper, 8.0)
        return numpy.asarray(darkness - numpy.median(darkness[::7, ::7]))

    def _flatten(self, sheet: Worksheet) -> None:
        """Paper curls and lenses bend, so move the picture until the printed lines are where they belong."""
        pieces = straight_pieces(sheet.printed, sheet.paper.magnification, 0.1)
        places, normals = along(pieces[abs(pieces[:, 1] - pieces[:, 0]) > 15], 4.0)
        darkness, offsets = self._darkness(), numpy.arange(-1.8, 1.81, 0.1)
        strips = numpy.mean(
            [
                sampled(
                    darkness,
                    (places + 1j * normals * slide)[:, None] + normals[:, None] * offsets,
                    self.resolution,
                )
                for slide in (-0.8, 0, 0.8)
            ],
            axis=0,
        )
        tops = (strips - 0.7 * strips.max(axis=1, keepdims=True)).clip(0) + 1e-9
        shifts, is_clear = (tops * offsets).sum(axis=1) / tops.sum(axis=1), strips.max(axis=1) > 0.06
        if is_clear.mean() < 0.45:
            raise ProblemError("", f"is too blurred or pale to show fine lines; {_RETAKE}")

        def terms(at: Any) -> Picture:
            x, y = 2 * at.real / sheet.paper.width - 1, 2 * at.imag / sheet.paper.height - 1
            return numpy.stack([x**i * y**j for i in range(4) for j in range(4 - i)], axis=-1)

        rows, weights = (
            numpy.hstack([terms(places) * part[:, None] for part in (normals.real, normals.imag)]),
            is_clear * 1.0,
        )
        for reach in (1.0, 0.5, 0.25, 0.15, 0.15):
            weighted = rows * weights[:, None]
            factors = numpy.linalg.solve(
                weighted.T @ rows + 0.05 * numpy.eye(rows.shape[1]), weighted.T @ shifts
            )
            weights = is_clear / (1 + ((rows @ factors - shifts) / reach) ** 2) ** 2
        if numpy.median(abs(rows @ factors - shifts)[is_clear]) > 0.2:
            raise ProblemError("", f"the sheet is folded or too bent to be measured; {_RETAKE}")
        height, width = self.grey.shape
        coarse = terms(
            ((numpy.arange(60) + 0.5) * width / 60 + 1j * (numpy.arange(40)[:, None] + 0.5) * height / 40)
            / self.resolution
        )
        across, down = (
            cv2.resize((coarse @ each * self.resolution).astype(numpy.float32), (width, height))
            for each in factors.reshape(2, -1)
        )
        across += numpy.arange(width, dtype=numpy.float32)
        down += numpy.arange(height, dtype=numpy.float32)[:, None]
        self.grey = cv2.remap(self.grey, across, down, cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)

    def _unprinted(self, sheet: Worksheet) -> Picture:
        seen, scale = numpy.ones(self.grey.shape, numpy.uint8), sheet.paper.magnification * self.resolution

        def pixels(points: Any) -> Picture:
            return numpy.asarray(numpy.array(points) * scale * 16).round().astype(numpy.int32)

        for item in sheet.printed:
            if isinstance(item, Text):
                cv2.fillPoly(seen, [pixels(item.box.grown(0.5).corners)], (0,), shift=4)
            elif isinstance(item, Dot):
                cv2.circle(
                    seen,
                    pixels(item.centre).tolist(),
                    round(16 * scale * (item.radius + 0.45)),
                    (0,),
                    -1,
                    shift=4,
                )
            elif isinstance(item, Stroke) and (item.pen.width or item.pen.name not in ("mask", "tint")):
                paths = [pixels(path) for path in item.flattened()]
                cv2.polylines(
                    seen, paths, False, (0,), round(item.pen.width * scale + 0.55 * self.resolution), shift=4
                )
                if not item.pen.width:
                    cv2.fillPoly(seen, paths, (0,), shift=4)
        return seen

    def read_on(self, sheet: Worksheet) -> Drawn:
        self._flatten(sheet)
        seen, scale = self._unprinted(sheet), sheet.paper.magnification * self.resolution
        darkness = without_squares(self._darkness(), seen, self.resolution)
        field, within = sheet.paper.field, numpy.zeros_like(seen)
        within[
            round(field.top * scale) : round(field.bottom * scale),
            round(field.left * scale) : round(field.right * scale),
        ] = 1
        pencil = Pencil(darkness * within, seen, self.resolution, within)
        lines = pencil.lines()
        if lines is None:
            raise ProblemError("", "it is scribbled over, or too grainy for its lines to be followed")
        return Drawn(ink=Ink(lines, pencil.dots()))

    def jpeg(self) -> bytes:
        """Evenly lit."""
        small = cv2.resize(self.grey, None, fx=0.125, fy=0.125, interpolation=cv2.INTER_AREA)
        paper = cv2.resize(
            cv2.morphologyEx(small, cv2.MORPH_CLOSE, numpy.ones((15, 15), numpy.uint8)), self.grey.shape[::-1]
        )
        return bytes(
            cv2.imencode(".jpg", cv2.divide(self.grey, paper, scale=250), [cv2.IMWRITE_JPEG_QUALITY, 70])[1]
        )
