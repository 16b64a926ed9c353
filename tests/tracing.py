"""A worksheet's solution traced with a slip, to test the readers of files with.

A tracing follows the engine's own record, so it says nothing of how well drawings are marked.
`tests.students` measures that.
"""

import cmath
import tomllib
from functools import cache
from pathlib import Path

import cv2
import numpy
from PIL import Image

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
def sheet_of(name, exercise="", paper=None):
    problem = tomllib.loads((GALLERY / f"{name}.toml").read_text(encoding="utf-8"))
    problem.setdefault("worksheet", {}).update({"plate": exercise} if exercise else {})
    problem.setdefault("plate", {}).update({"paper": paper} if paper else {})
    return worksheet_of(solve(problem))


def checker(sheet, plain_paper=False):
    paper = next(name for name, size in SIZES.items() if size[0] == sheet.paper.width)
    return Checker(SheetFinder(None, None, Remade(paper, "", lambda _: sheet)), plain_paper, PENCIL)


def checked(sheet, path, content):
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return checker(sheet).check(path)


def slipping(name="continuous-beam", seed=4):
    return Tracing(sheet_of(name), numpy.random.default_rng(seed), slips=True)


def careful(name="continuous-beam", **options):
    return Tracing(sheet_of(name, **options), numpy.random.default_rng(4))


def noise(rng, size):
    return complex(*rng.normal(0, size, 2))


class Tracing:
    """Each point is a little off. A slip moves one by 3 mm, and all that comes later is built on it."""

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


def scanned(sheet, lines=(), dots=()):
    """A grey picture of the sheet, with these in pencil."""
    paper, resolution = printed(sheet)
    lead = numpy.full_like(paper, 255)

    def pixels(places):
        exact = resolution * numpy.array([[each.real, each.imag] for each in places]) - 0.5
        return (16 * exact).round().astype(numpy.int32)

    cv2.polylines(lead, [pixels(line) for line in lines], False, 120, 1, cv2.LINE_AA, 4)
    for centre in pixels(dots).tolist() if dots else ():
        cv2.circle(lead, centre, round(7 * resolution), 60, -1, cv2.LINE_AA, 4)
    return Image.fromarray(numpy.minimum(paper, lead))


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
