"""The force polygon, its pole and its rays."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise, product
from typing import TypeAlias

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import round_up
from graphic_statics.drafting.steps import Line, Point
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import PlateOptions

_FARTHEST_POLE = 1e5  # times the size of the forces; beyond it the rays are too nearly parallel

Vector: TypeAlias = complex  # the search for a pole is plain arithmetic, outside the record


def force_polygon(c: Construction, forces: Sequence[Point]) -> list[Point]:
    """Lay the forces head to tail from the origin, and give the corners."""
    corners = [c.origin]
    for force in forces:
        corners.append(c.lay_off(corners[-1], c.one, along=force))
    return corners


def rays(c: Construction, pole: Point, corners: Sequence[Point]) -> list[Line]:
    return [c.join(pole, corner) for corner in corners]


def wanted_pole(options: PlateOptions, size: float) -> tuple[float | None, float | None]:
    """The x and y that the problem gives its pole, if it does. `size` is that of the forces."""
    x, y = options.pole if isinstance(options.pole, tuple) else (options.pole, None)
    if size and max(abs(x or 0), abs(y or 0)) > _FARTHEST_POLE * size:
        raise ProblemError("plate.pole", f"is too far away to draw from; the forces are about {size:.3g}")
    return x, y


def wanted_pole_beside_load_line(options: PlateOptions, size: float) -> tuple[float | None, float | None]:
    distance, level = wanted_pole(options, size)
    if distance is not None and abs(distance) <= max(size, abs(level or 0)) / _FARTHEST_POLE:
        raise ProblemError("plate.pole", "is on the load line, or all but; write a greater distance")
    return distance, level


def cross(first: Vector, second: Vector) -> float:
    return first.real * second.imag - first.imag * second.real


def flattest_cut(pole: Vector, corners: Sequence[Vector]) -> float:
    """The sine of the flattest angle at which a side will cut a line of action. At 0 it never does."""
    sines = [1.0]
    for tail, head in pairwise(corners):
        force = (head - tail) or 1j
        for ray in (tail - pole, head - pole):
            sines.append(abs(cross(ray, force)) / (abs(ray) * abs(force)) if ray else 0.0)
    return min(sines)


def good_start(
    corners: Sequence[Vector], places: Sequence[Vector], moment_centre: Vector, pole: Vector | None = None
) -> tuple[Vector, float]:
    """A round pole, and how far along the first force to start, for a compact and open funicular."""
    centre, reach = _disc(corners)
    step = round_up(reach / 3, (1, 2, 5))
    # The grid lies along the resultant, so that the pole's distance from that is round.
    turn = corners[-1] / abs(corners[-1]) if abs(corners[-1]) > 1e-9 * reach else 1.0
    middle = complex(round((centre / turn).real / step), round((centre / turn).imag / step))
    grid = range(-math.ceil(2.2 * reach / step), math.ceil(2.2 * reach / step) + 1)
    poles = [(middle + complex(i, j)) * step * turn for i, j in product(grid, grid)]
    poles += [centre + 2 * reach * cmath.rect(1, angle) for angle in range(12)]
    cuts = sorted(((flattest_cut(each, corners), -index) for index, each in enumerate(poles)), reverse=True)
    open_enough = [poles[-index] for cut, index in cuts[:60] if cut >= 0.55 * cuts[0][0]]
    whole = [each for each in open_enough if each in poles[: len(grid) ** 2]]
    distance = round_up(_disc(places)[1] / 3, (1, 2, 5))
    trials = product([pole] if pole is not None else whole or open_enough, (2, 1, 3, 4, -2, -4))
    best, multiple = max(
        trials, key=lambda trial: _merit(trial[0], trial[1] * distance, corners, places, moment_centre)
    )
    return best, multiple * distance


def _disc(points: Sequence[Vector]) -> tuple[Vector, float]:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    centre = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
    return centre, max(abs(point - centre) for point in points) or 1.0


def _merit(
    pole: Vector, start: float, corners: Sequence[Vector], places: Sequence[Vector], centre: Vector
) -> float:
    forces = [(head - tail) or 1j for tail, head in pairwise(corners)]
    vertices = [places[0] + start * forces[0] / abs(forces[0])]
    for corner, force, place in zip(corners[1:], forces[1:], places[1:], strict=False):
        ray = corner - pole
        vertices.append(vertices[-1] + ray * cross(place - vertices[-1], force) / cross(ray, force))
    first, last = corners[0] - pole, corners[-1] - pole
    opening = cross(first, last) / (abs(first) * abs(last))
    shown = [*places, *vertices]
    if abs(corners[-1] - corners[0]) > 0.05 * _disc(corners)[1]:
        if abs(opening) < 0.02:
            return 0.0
        shown.append(vertices[0] + first * cross(vertices[-1] - vertices[0], last) / cross(first, last))
        if abs(centre - _disc(places)[0]) < 3 * _disc(places)[1]:
            for vertex, ray in ((vertices[0], first), (vertices[-1], last)):
                shown.insert(0, vertex + ray * cross(centre - vertex, corners[-1]) / cross(ray, corners[-1]))
    reach = _disc(shown)[1]
    gaps = [abs(a - b) for a, b in (*pairwise(vertices), *zip(vertices, places, strict=True))]
    if len(vertices) > 2:
        gaps += [abs(shown[-1] - vertex) for vertex in vertices[:-1]]
    clearance = 0.03 + min(0.25, min(gaps) / reach)
    return math.sqrt(flattest_cut(pole, corners) / _disc([*corners, pole])[1]) * clearance / reach
