"""Simulated students, and simulated photographs of their sheets."""

import cmath
import tomllib
from functools import cache
from pathlib import Path

import cv2
import numpy

from graphic_statics import solve
from graphic_statics.checking.checker import Checker
from graphic_statics.checking.reading.pieces import straight_pieces
from graphic_statics.checking.sheet_finder import Remade, SheetFinder
from graphic_statics.geometry import bezier
from graphic_statics.plates.paper import SIZES
from graphic_statics.plates.printed import to_bytes
from graphic_statics.solution import worksheet_of

GALLERY = Path(__file__).parent.parent / "gallery"
PROBLEMS = [
    "resultant",
    "cable",
    "simple-beam",
    "continuous-beam",
    "truss",
    "three-hinged-arch",
    "suspension-hinged",
]
PENCIL, RULER, SLIP = 0.2, 0.1, 3.0


@cache
def sheet_of(name):
    return worksheet_of(solve(tomllib.loads((GALLERY / f"{name}.toml").read_text(encoding="utf-8"))))


def checker(sheet, plain_paper=False):
    paper = next(name for name, size in SIZES.items() if size[0] == sheet.paper.width)
    return Checker(SheetFinder(None, None, Remade(paper, "", lambda _: sheet)), plain_paper, PENCIL)


def noise(rng, size):
    return complex(*rng.normal(0, size, 2))


class Student:
    """Lays the ruler on earlier points 0.1 mm off, and marks each new one 0.2 mm off, in x and in y.

    A slip moves one point by 3 mm: along a line that is already there, if it lies on one. All that
    comes later is built on it.
    """

    def __init__(self, sheet, rng, slips=False, own_pole=False):
        self.sheet, self.assignment, self.rng, self.places = sheet, sheet.assignment, rng, {}
        self.slip = self.assignment.to_find[rng.integers(len(self.assignment.to_find))] if slips else None
        start = list(self.assignment.values)
        for choice in (
            next((task.choices for task in self.assignment.tasks if task.choices), ()) if own_pole else ()
        ):
            start[choice] *= rng.choice([0.8, 0.88, 1.12])
        self.assignment.replay(self._draw, start)
        self.values = self.assignment.replay(
            lambda task, _: None if task.choices else self.places[task.name], start
        )

    def _draw(self, task, expected):
        if task.choices:
            self.places[task.name] = expected
            return None
        self.places[task.name] = (
            expected + noise(self.rng, PENCIL) + (SLIP * self._way_of_slip(task) if task is self.slip else 0)
        )
        return self.places[task.name] + noise(self.rng, RULER)

    def _way_of_slip(self, task):
        assignment, at = self.assignment, self.assignment.right_place(task)
        earlier = [
            [assignment.place(each.figure, end) for end in (each.start, each.end)]
            for each in assignment.segments
            if each.figure == task.figure and max(each.start, each.end) < task.step
        ]
        for start, end in (
            *straight_pieces(self.sheet.without_panel, self.sheet.paper.magnification),
            *earlier,
        ):
            if abs(end - start) > 6 and abs(start - at) + abs(end - at) < abs(end - start) + 1e-4:
                return self.rng.choice([-1, 1]) * (end - start) / abs(end - start)
        return cmath.rect(1, self.rng.uniform(0, cmath.tau))

    def lines(self):
        """Straight lines, verticals and curves, each as a list of places."""
        assignment, found = self.assignment, []
        for each in assignment.segments:
            found.append([assignment.place(each.figure, end, self.values) for end in (each.start, each.end)])
        for figure, points in assignment.curves:
            places = [assignment.place(figure, point, self.values) for point in points]
            found.append([bezier.value_at(places, n / 12) for n in range(13)])
        for figure, point in assignment.verticals:
            view, x = assignment.views[figure], assignment.place(figure, point, self.values).real
            found.append([complex(x, view.top + 7), complex(x, view.bottom)])
        return [each for each in found if 0.3 < abs(each[-1] - each[0]) < 1e3]

    def dots(self):
        return [self.places[task.name] for task in self.assignment.to_find]


@cache
def printed(sheet):
    picture = cv2.imdecode(
        numpy.frombuffer(to_bytes([sheet.drawing()], "png", ""), numpy.uint8), cv2.IMREAD_GRAYSCALE
    )
    return picture, picture.shape[1] / sheet.paper.width


def pencilled(sheet, rng, lines=(), dots=(), scribbles=0):
    """Lines of uneven darkness that overshoot by up to 3 mm, dots, and stray notes."""
    paper, resolution = printed(sheet)
    lead, darkness = numpy.zeros(paper.shape, numpy.uint8), rng.uniform(70, 170)

    def pixels(places):
        return (
            (16 * (resolution * numpy.array([[each.real, each.imag] for each in places]) - 0.5))
            .round()
            .astype(numpy.int32)
        )

    strokes = []
    for line in lines:
        if len(line) == 2:
            way = (line[1] - line[0]) / abs(line[1] - line[0])
            line = [
                line[0] - way * rng.uniform(0, 3) + noise(rng, 0.05),
                line[1] + way * rng.uniform(0, 3) + noise(rng, 0.05),
            ]
        strokes.append((darkness * rng.uniform(0.55, 1.1), line))
    field = [
        sheet.paper.magnification * each
        for each in (sheet.paper.field.right - 25, sheet.paper.field.bottom - 20)
    ]
    for _ in range(scribbles):
        strokes.append(
            (darkness, [complex(rng.uniform(25, field[0]), rng.uniform(25, field[1])) for _ in range(2)])
        )
    for shade, line in sorted(strokes, key=lambda each: each[0]):
        cv2.polylines(lead, [pixels(line)], False, shade, int(rng.choice([1, 2, 2])), cv2.LINE_AA, 4)
    for place in dots:
        cv2.circle(
            lead,
            pixels([place])[0].tolist(),
            round(16 * resolution * rng.uniform(0.3, 0.5)),
            min(230, 1.3 * darkness),
            -1,
            cv2.LINE_AA,
            4,
        )
    for _ in range(rng.integers(2, 6)):
        place = [int(resolution * rng.uniform(25, each)) for each in field]
        cv2.putText(
            lead,
            str(rng.choice(["R = 41.5 kN", "check!", "1 cm = 10", "H?", "12.5 x 4"])),
            place,
            cv2.FONT_HERSHEY_SCRIPT_SIMPLEX,
            1.1,
            darkness,
            2,
            cv2.LINE_AA,
        )
    grain = cv2.resize(rng.uniform(0.7, 1.1, (400, 560)).astype(numpy.float32), paper.shape[::-1])
    return (paper * (1 - lead * grain / 255)).clip(0, 255).astype(numpy.uint8)


def photographed(picture, rng, megapixels=None, blur=None):
    """A JPEG with perspective, a bent sheet, any quarter turn, shadow, blur and noise."""
    height = int(((megapixels or rng.uniform(5, 12)) * 0.75e6) ** 0.5)
    width, (rows, columns) = height * 4 // 3, picture.shape
    corners = numpy.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    seen = (
        [width / 2, height / 2]
        + corners * [0.43 * width, 0.43 * width * rows / columns]
        + rng.uniform(-0.045, 0.045, (4, 2)) * height
    )
    transform = cv2.getPerspectiveTransform(
        seen.astype(numpy.float32), ((corners + 1) / 2 * [columns, rows]).astype(numpy.float32)
    )
    x, y = numpy.meshgrid((numpy.arange(80) + 0.5) / 80, (numpy.arange(60) + 0.5) / 60)
    lens = 1 + rng.uniform(-0.006, 0.006) * ((2 * x - 1) ** 2 + (1.5 * y - 0.75) ** 2)
    bent = [
        cv2.resize((size * (each - 0.5) * (lens - 1)).astype(numpy.float32), (width, height))
        for size, each in ((width, x), (height, y))
    ]
    bent[0] += numpy.arange(width, dtype=numpy.float32)
    bent[1] += numpy.arange(height, dtype=numpy.float32)[:, None]
    source = cv2.perspectiveTransform(numpy.dstack(bent), transform)
    photo = cv2.remap(
        cv2.GaussianBlur(picture, (0, 0), 0.5),
        source,
        None,
        cv2.INTER_LINEAR,
        borderValue=int(rng.uniform(40, 170)),
    ).astype(numpy.float32)
    turn = rng.uniform(0, cmath.tau)
    across = (x - 0.5) * numpy.cos(turn) + (y - 0.5) * numpy.sin(turn)
    light = (
        rng.uniform(0.75, 0.95)
        * (1 - 0.3 * (across + 0.5) * rng.random())
        * (1 - rng.uniform(0, 0.45) / (1 + numpy.exp((rng.uniform(-0.3, 0.3) - across) / 0.015)))
    )
    photo = cv2.GaussianBlur(
        (photo * 0.9 + 22) * cv2.resize(light.astype(numpy.float32), (width, height)),
        (0, 0),
        blur or rng.uniform(0.5, 1.4),
    )
    photo += rng.uniform(1, 4) * rng.standard_normal(photo.shape, dtype=numpy.float32)
    turned = numpy.rot90(photo.clip(0, 255).astype(numpy.uint8), rng.integers(4))
    return cv2.imencode(".jpg", turned, [cv2.IMWRITE_JPEG_QUALITY, int(rng.uniform(65, 92))])[1].tobytes()


def student(seed, slips):
    """One in four takes a pole of their own."""
    return Student(
        sheet_of(PROBLEMS[seed % len(PROBLEMS)]),
        numpy.random.default_rng([seed, slips]),
        slips,
        own_pole=seed % 4 == 3,
    )


def photograph_of(drawn, seed, **camera):
    """One in three leaves out the dots."""
    return photographed(
        pencilled(drawn.sheet, drawn.rng, drawn.lines(), drawn.dots() if seed % 3 else ()),
        drawn.rng,
        **camera,
    )


def is_judged_rightly(verdict, drawn):
    if drawn.slip is None:
        return verdict.verdict == "pass"
    return verdict.verdict == "fail" and verdict.first_error.name == drawn.slip.name


def svg_of(drawn):
    """The lines and dots, without names, in a turned and scaled group."""

    def turned(place):
        return (place.imag - 7) / 2, -place.real / 2

    shapes = [
        '<polyline points="{}"/>'.format(" ".join("{},{}".format(*turned(each)) for each in line))
        for line in drawn.lines()
    ]
    shapes += ['<circle cx="{}" cy="{}" r="0.3"/>'.format(*turned(each)) for each in drawn.dots()]
    return f'<g stroke="black" transform="translate(0 7) scale(2) rotate(90)">{"".join(shapes)}</g>'


def on_plain_paper(drawn):
    """Each figure has its own origin and scale, and y runs up."""
    placings = {
        figure: (drawn.rng.uniform(0.9, 1.4), noise(drawn.rng, 80)) for figure in drawn.assignment.views
    }
    figures = {name: placings[drawn.assignment.named[name][0]] for name in drawn.places}
    return {
        name: (scale * drawn.places[name] + shift).conjugate() for name, (scale, shift) in figures.items()
    }
