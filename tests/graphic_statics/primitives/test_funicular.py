import numpy
import pytest
from pytest import approx

from graphic_statics.drafting.construction import Construction
from graphic_statics.primitives.force_polygon import force_polygon, rays
from graphic_statics.primitives.funicular import (
    change_pole,
    close,
    funicular,
    pole_through_three_points,
    pole_through_two_points,
)
from graphic_statics.primitives.homology import Homology

PLACES = [(1, 1), (3, 2), (6, 4), (8, 7)]
FORCES = {
    "vertical": [(0, -4), (0, -9), (0, 2), (0, -5)],
    "horizontal": [(4, 0), (9, 0), (-2, 0), (5, 0)],
    "general": [(3, -4), (-1, -9), (2, -2), (-4, -5)],
}


def at(c, x, y):
    return c.point(c.constant(x), c.constant(y))


def set_out(forces):
    c = Construction()
    vectors = [at(c, *force) for force in forces]
    actions = [
        c.parallel(c.join(c.origin, v), at(c, *place)) for v, place in zip(vectors, PLACES, strict=True)
    ]
    return c, force_polygon(c, vectors), actions


def is_on(c, point, line):
    a, b, offset = c.values[line]
    x, y = c.position(point)
    return abs(a * x + b * y + offset) < 1e-10 * abs(complex(a, b))


@pytest.mark.parametrize("forces", FORCES.values(), ids=FORCES)
def test_the_outer_sides_meet_on_the_resultant(forces):
    c, corners, actions = set_out(forces)
    drawn = funicular(c, rays(c, at(c, 11, -6), corners), actions, at(c, 0, 3))
    x, y = c.position(c.meet(drawn.sides[0], drawn.sides[-1]))
    assert sum(
        (px - x) * fy - (py - y) * fx for (px, py), (fx, fy) in zip(PLACES, forces, strict=True)
    ) == approx(0, abs=1e-10)


def test_the_closing_line_gives_the_reactions_by_the_lever_rule():
    c, corners, actions = set_out(FORCES["vertical"])
    pole = at(c, 11, -6)
    drawn = funicular(c, rays(c, pole, corners), actions, c.origin)
    closing = close(c, c.origin, c.meet(drawn.sides[-1], c.vertical(c.constant(10))), pole, c.y_axis)
    assert c.position(closing.cut)[1] == approx(-(4 * 9 + 9 * 7 - 2 * 4 + 5 * 2) / 10)


@pytest.mark.parametrize("forces", FORCES.values(), ids=FORCES)
def test_through_two_and_three_points(forces):
    c, corners, actions = set_out(forces)
    start, middle, end, trial = at(c, 0, 0), at(c, 5, 2.5), at(c, 10, 9), at(c, 11, -6)
    pole = pole_through_two_points(c, corners, actions, trial, (start, end))
    assert is_on(c, end, funicular(c, rays(c, pole, corners), actions, start).sides[-1])
    pole = pole_through_three_points(c, corners, actions, trial, (start, middle, end), 2)
    sides = funicular(c, rays(c, pole, corners), actions, start).sides
    assert is_on(c, middle, sides[2])
    assert is_on(c, end, sides[-1])


@pytest.mark.parametrize("forces", FORCES.values(), ids=FORCES)
def test_a_change_of_pole_gives_the_funicular_of_the_new_pole(forces):
    c, corners, actions = set_out(forces)
    poles, pivot = (at(c, 11, -6), at(c, -7, 3.5)), at(c, 0, 3)
    old, new = (funicular(c, rays(c, pole, corners), actions, pivot) for pole in poles)
    changed = change_pole(c, old, actions, poles, pivot)
    assert numpy.allclose([*map(c.position, changed.vertices)], [*map(c.position, new.vertices)])


def test_a_homology_agrees_with_its_matrix():
    c = Construction()
    source, axis, target = (c.vertical(c.constant(x)) for x in (-2, 0, 3))
    homology = Homology(at(c, 0.4, 1), axis, source, target)
    # p + k·(axis·p)·centre fixes the axis and the centre, and k takes x = -2 to x = 3.
    centre, k = numpy.array([0.4, 1, 1]), (3 + 2) / (-2 * (0.4 - 3))
    for x, y in ((-4, 4), (-1, -3), (7, 2), (-5, 1)):
        image = numpy.array([x, y, 1]) + k * x * centre
        found, trial = homology.image_of_point(c, at(c, x, y), at(c, 0, 6))
        assert c.position(found) == approx(image[:2] / image[2])
        assert is_on(c, at(c, x, y), homology.inverse().image_of_line(c, trial.line).line)
