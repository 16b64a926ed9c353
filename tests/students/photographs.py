"""Work handed in as a telephone's photograph of pencil on the printed sheet."""

from functools import lru_cache
from pathlib import Path
from random import Random

import cv2
import numpy as np
import pypdfium2

from tests.students.looks import Ink
from tests.students.plane import Line
from tests.students.sheet import Sheet

PAGE_PIXELS = 3400  # along the paper's long side
SUBPIXEL = 4  # binary places of OpenCV's coordinates
COARSE = 16  # pixels between the places at which the warp is worked out


@lru_cache(maxsize=2)
def printed_page(pdf: Path) -> np.ndarray:
    with pypdfium2.PdfDocument(pdf) as document:
        page = document[0]
        return page.render(scale=PAGE_PIXELS / max(page.get_size())).to_numpy()[:, :, :3].copy()


def write_photograph(path: Path, sheet: Sheet, ink: Ink, printed_at: float, random: Random) -> None:
    noise = np.random.default_rng(random.getrandbits(64))
    page = pencilled(sheet, ink, random, noise)
    if printed_at != 1:
        page = shrunk(page, printed_at)
    picture = lit(viewed(page, random), random)
    picture = cv2.GaussianBlur(picture, (0, 0), random.uniform(0.5, 1.3))
    grain = tiled(noise.normal(0, random.uniform(1.5, 5), (509, 509, 3)).astype(np.int8), picture.shape)
    picture = cv2.add(picture, grain, dtype=cv2.CV_8U)
    turn = random.choice(
        (None, None, cv2.ROTATE_90_CLOCKWISE, cv2.ROTATE_180, cv2.ROTATE_90_COUNTERCLOCKWISE)
    )
    if turn is not None:
        picture = cv2.rotate(picture, turn)
    path.write_bytes(cv2.imencode(".jpg", picture, [cv2.IMWRITE_JPEG_QUALITY, random.randint(70, 92)])[1])


def tiled(tile: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    return cv2.copyMakeBorder(tile, 0, shape[0] - tile.shape[0], 0, shape[1] - tile.shape[1], cv2.BORDER_WRAP)


def pencilled(sheet: Sheet, ink: Ink, random: Random, noise: np.random.Generator) -> np.ndarray:
    page = printed_page(sheet.folder / "worksheet.pdf")
    per_mm = page.shape[1] / sheet.width

    def pixel(at: complex) -> tuple[int, int]:
        return round((at.real * per_mm - 0.5) * 2**SUBPIXEL), round((at.imag * per_mm - 0.5) * 2**SUBPIXEL)

    def rule(layer: np.ndarray, line: Line, colour: object, width: float) -> None:
        thickness = max(1, round(width * per_mm) - 1)  # the smoothing adds about a pixel
        cv2.line(layer, pixel(line.start), pixel(line.end), colour, thickness, cv2.LINE_AA, SUBPIXEL)

    if ink.grid:
        squares = np.full_like(page, 255)
        for line in ink.grid:
            rule(squares, line, (232, 208, 186), 0.12)
        page = cv2.min(page, squares)
    lead = np.zeros(page.shape[:2], np.uint8)
    pressure, width = random.uniform(105, 210), random.uniform(0.2, 0.38)
    for line in ink.light_lines:
        rule(lead, line, 0.7 * pressure, 0.7 * width)
    for line in ink.lines:
        rule(lead, line, pressure * random.uniform(0.8, 1.1), width)
    for at in ink.dots:
        radius = round(random.uniform(0.35, 0.55) * per_mm * 2**SUBPIXEL)
        cv2.circle(lead, pixel(at), radius, min(240, 1.25 * pressure), cv2.FILLED, cv2.LINE_AA, SUBPIXEL)
    for words, at in ink.writing:
        origin = round(at.real * per_mm), round(at.imag * per_mm)
        cv2.putText(
            lead, words, origin, cv2.FONT_HERSHEY_SCRIPT_SIMPLEX, per_mm / 8, pressure, 2, cv2.LINE_AA
        )
    tooth = tiled(noise.integers(175, 256, (251, 251), np.uint8), lead.shape)
    clear = cv2.cvtColor(255 - cv2.multiply(lead, tooth, scale=1 / 255), cv2.COLOR_GRAY2BGR)
    return cv2.multiply(page, clear, scale=1 / 255)


def shrunk(page: np.ndarray, factor: float) -> np.ndarray:
    """As a printer's "fit to page" leaves it: smaller, in the middle of the same paper."""
    small = cv2.resize(page, None, fx=factor, fy=factor, interpolation=cv2.INTER_AREA)
    down, across = (page.shape[k] - small.shape[k] for k in (0, 1))
    margins = down // 2, down - down // 2, across // 2, across - across // 2
    return cv2.copyMakeBorder(small, *margins, cv2.BORDER_CONSTANT, value=(255, 255, 255))


def viewed(page: np.ndarray, random: Random) -> np.ndarray:
    """The slightly bent page on a desk, seen askew, in a picture of 5 to 12 megapixels."""
    unit = int(np.ceil((random.uniform(5e6, 11.7e6) / 12) ** 0.5 / COARSE))
    width, height = 4 * unit * COARSE, 3 * unit * COARSE
    size = np.array(page.shape[1::-1])
    corners = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    spread = (corners - 0.5) * size * (random.uniform(0.8, 0.88) * width / size[0])
    angle = random.uniform(-0.04, 0.04)
    seen = spread @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    seen += np.array([[random.uniform(-0.03, 0.03) * width for _ in "xy"] for _ in corners])
    seen += np.array([width, height]) / 2
    back = cv2.getPerspectiveTransform(seen.astype(np.float32), (corners * size).astype(np.float32))
    xs, ys = ((np.arange(count * unit) + 0.5) * COARSE - 0.5 for count in (4, 3))
    source = cv2.perspectiveTransform(np.dstack(np.meshgrid(xs, ys)), back)
    # The bend moves the middle of the sheet by up to about half a millimetre.
    bulges = np.sin(np.pi * np.clip(source / size, 0, 1))
    for axis in (0, 1):
        source += bulges[..., axis, None] * [random.uniform(-1, 1) * size[0] / 900 for _ in "xy"]
    places = cv2.resize(source.astype(np.float32), (width, height), interpolation=cv2.INTER_LINEAR)
    page = cv2.GaussianBlur(page, (3, 3), 0.4 * size[0] / width)  # or thin lines would fall between pixels
    desk = random.choice(((60, 90, 130), (50, 50, 55), (150, 175, 200), (170, 170, 170)))
    return cv2.remap(page, places, None, cv2.INTER_LINEAR, borderMode=cv2.BORDER_CONSTANT, borderValue=desk)


def lit(picture: np.ndarray, random: Random) -> np.ndarray:
    """Uneven, tinted light, and mostly the soft shadow of the hand that holds the telephone."""
    y, x = np.mgrid[-1:1:96j, -1:1:128j]
    light = random.uniform(0.78, 0.92) + random.uniform(-0.08, 0.08) * x + random.uniform(-0.08, 0.08) * y
    light -= 0.04 * (x**2 + y**2)
    if random.random() < 0.7:
        distance = np.hypot(x - random.uniform(-1, 1), y - random.choice((-1, 1)) * random.uniform(0.5, 1))
        edge = (random.uniform(0.4, 0.9) - distance) / random.uniform(0.03, 0.15)
        light *= 1 - random.uniform(0.15, 0.4) * (1 + np.tanh(edge)) / 2
    tint = np.array([random.uniform(0.86, 1), random.uniform(0.95, 1), 1])
    gain = (np.clip(light[..., None] * tint, 0, 1) * 255).astype(np.uint8)
    return cv2.multiply(picture, cv2.resize(gain, picture.shape[1::-1]), scale=1 / 255)
