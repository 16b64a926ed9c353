import numpy
from pytest import approx

from graphic_statics.geometry import bezier, projective


def test_parallels_meet_at_infinity_and_that_point_can_be_joined():
    first = projective.join(projective.point(0, 0), projective.point(2, 1))
    far = projective.meet(first, projective.parallel(first, projective.point(0, 3)))
    assert far[2] == 0
    third = projective.join(projective.point(1, 1), far)
    assert projective.cartesian(projective.meet(third, projective.vertical(5))) == approx((5, 3))


def test_sign_changes_are_the_roots_of_the_polynomial():
    ordinates = [1.0, -6.0, 7.0, -2.0]
    t = numpy.polynomial.Polynomial([0, 1])
    polynomial = (1 - t) ** 3 - 18 * t * (1 - t) ** 2 + 21 * t**2 * (1 - t) - 2 * t**3
    assert bezier.sign_changes(ordinates) == approx(sorted(polynomial.roots().real))
    assert bezier.value_at(bezier.between(ordinates, 0.2, 0.7), 0.4) == approx(polynomial(0.4))
