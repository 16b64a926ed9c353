"""The resultant of a hinge force, the weight over a joint and the earth behind it (Brabandt 1910, §28)."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.abutment import wording
from constructions.abutment.hinge_forces import Case
from constructions.abutment.site import Force, Site, parts_of, sum_of
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.drafting.terms import Term

_WEIGHT = Formula("m * t * (g * k + p)", "$G$ = $m$·$t$·($γ_m$·$k$ + $p$)")
_PRESSURE = Formula("k * t * (g * k / 8 + p / 4)", "$E$ = $k$·$t$·($γ_e$·$k$/8 + $p$/4)")
_HEIGHT = Formula(
    "k * (g * k / 3 + p) / (g * k + 2 * p + 1e-300)", "$z$ = $k$·($γ_e$·$k$/3 + $p$)/($γ_e$·$k$ + 2$p$)"
)


class Earth(Struct):
    """What rests on a joint and presses on it from behind."""

    behind: Number  # how far the outer edge is behind the hinge
    depth: Number  # of that edge under the rails
    weight: Number
    pressure: Number
    crossing: Point  # of their lines of action


class Resultant(Struct):
    case: Case
    parts: dict[Term, Force]
    hinge_force: Force
    earth: Earth | None
    corners: list[Point]  # of the force polygon: the origin, then the heads of D, G and E
    knot: Point  # a point of its line
    line: Line


def earth_over(site: Site, outer: Point, breadth: Number, is_surcharged: bool) -> Earth:
    c = site.c
    surcharge = site.surcharge if is_surcharged else c.zero
    with c.stage(wording.EARTH):
        level = c.rise(c.origin, outer)
        behind = c.calculate("max(m, 0)", m=c.run(outer, c.origin))
        depth = c.calculate("rail - y", rail=site.rail, y=level)
        weight = c.calculate(_WEIGHT, m=behind, t=breadth, g=site.masonry_weight, k=depth, p=surcharge)
        pressure = c.calculate(_PRESSURE, t=breadth, g=site.earth_weight, k=depth, p=surcharge)
        height = c.calculate(_HEIGHT, g=site.earth_weight, k=depth, p=surcharge)
        crossing = c.point(c.calculate("-m / 2", m=behind), c.total((level, height)))
    return Earth(behind, depth, weight, pressure, crossing)


def compose(site: Site, case: Case, earth: Earth | None, chosen_for: Sequence[Point] = ()) -> Resultant:
    """The case is the worst only while the points that it was `chosen_for` stay where they are."""
    c = site.c
    with c.stage(wording.WORST):
        parts = parts_of(case, c.working_out("max $σ_a$, max $σ_i$", chosen_for or None))
        force = sum_of(c, parts)
        corners = [c.origin, force.laid_off(c, c.origin)]
    with c.stage(wording.COMPOSE):
        knot = c.origin
        if earth and max(c.value(earth.weight), c.value(earth.pressure)) > 0:
            corners.append(c.lay_off(corners[1], earth.weight, c.down))
            corners.append(c.lay_off(corners[2], earth.pressure, c.right))
            knot = _knot(c, force, earth, corners)
        line = c.parallel(c.join(c.origin, corners[-1]), knot)
    return Resultant(case, parts, force, earth, corners, knot, line)


def _knot(c: Construction, force: Force, earth: Earth, corners: list[Point]) -> Point:
    if c.value(force.thrust) == c.value(earth.pressure) == 0:
        # Two vertical forces never meet. Their resultant divides the way between them by the lever rule.
        return c.divide(c.origin, earth.crossing, c.scaled(earth.weight, over=c.rise(corners[3], c.origin)))
    of_earth = c.parallel(c.join(corners[1], corners[3]), earth.crossing)
    return c.meet(c.join(c.origin, corners[1]), of_earth)


def worst_about(site: Site, point: Point, sign: int, outer: Point | None, breadth: Number) -> Case:
    """The case that turns most about a point, anticlockwise (1) or not. `outer` bears the earth."""
    c, problem = site.c, site.problem
    x, y = c.position(point)
    from_surcharge = 0.0
    if outer is not None:
        left, level = c.position(outer)
        behind, depth = max(-left, 0.0), problem.rail - level
        per_unit = behind * (x + behind / 2) - depth / 4 * (level + depth / 2 - y)
        from_surcharge = sign * per_unit * problem.surcharge * c.value(breadth)
    return site.forces.worst(sign * complex(-y, x), from_surcharge)
