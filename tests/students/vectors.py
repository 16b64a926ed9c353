"""Work handed in as SVG: nameless lines over the worksheet."""

from pathlib import Path
from random import Random
from xml.sax.saxutils import escape

from tests.students.looks import Ink
from tests.students.plane import Line
from tests.students.sheet import Sheet

COLOURS = ("#000000", "#333333", "#555555", "#1040c0", "#c02020")
HIDING_PLACES = (
    '<g display="none" {pen}>{}</g>',
    '<g style="display:none" {pen}>{}</g>',
    '<g visibility="hidden" {pen}>{}</g>',
    '<g opacity="0" {pen}>{}</g>',
    '<g stroke-opacity="0" fill-opacity="0" {pen}>{}</g>',
    '<g stroke="none" fill="none">{}</g>',
    '<g stroke="#ffffff" fill="#ffffff" stroke-width="0.25">{}</g>',
    "<defs><g {pen}>{}</g></defs>",
    '<symbol id="unused"><g {pen}>{}</g></symbol>',
)
STROKES = (
    '<line x1="{:.3f}" y1="{:.3f}" x2="{:.3f}" y2="{:.3f}"/>',
    '<path d="M {:.3f},{:.3f} L {:.3f},{:.3f}"/>',
    '<polyline points="{:.3f},{:.3f} {:.3f},{:.3f}"/>',
)


def write_svg(path: Path, sheet: Sheet, ink: Ink, hidden: Ink, random: Random) -> None:
    colour, stroke, width = random.choice(COLOURS), random.choice(STROKES), random.uniform(0.15, 0.4)
    pen, radius = f'stroke="{colour}" fill="{colour}" stroke-width="{width:.2f}"', random.uniform(0.3, 0.55)

    def strokes(lines: list[Line]) -> str:
        return "\n".join(stroke.format(a.real, a.imag, b.real, b.imag) for a, b in lines)

    def shapes(part: Ink) -> str:
        dots = [f'<circle cx="{at.real:.3f}" cy="{at.imag:.3f}" r="{radius:.2f}"/>' for at in part.dots]
        return "\n".join([strokes(part.lines), *dots])

    words = [f'<text x="{at.real:.2f}" y="{at.imag:.2f}">{escape(text)}</text>' for text, at in ink.writing]
    layers = [
        f'<g stroke="#a9c4de" stroke-width="0.1">{strokes(ink.grid)}</g>',
        f"<g {pen}>{shapes(ink)}</g>",
        f'<g stroke="{colour}" stroke-width="{0.6 * width:.2f}">{strokes(ink.light_lines)}</g>',
        f'<g fill="{colour}" font-family="sans-serif" font-size="3">{"".join(words)}</g>',
    ]
    if hidden.lines:
        layers.append(random.choice(HIDING_PLACES).format(shapes(hidden), pen=pen))
    printed, closing, _ = sheet.svg.rpartition("</svg>")
    path.write_text("\n".join([printed, *layers, closing, ""]), encoding="utf-8")
