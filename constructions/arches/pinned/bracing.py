"""The end bracing, which takes the transverse forces from the deck to the hinges (Brabandt 1910, §26)."""

from msgspec import Struct

from constructions.arches.pinned.problem import BracingKeys
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point

FORCE = Stage(
    (
        "Add the wind, the engine's lurch, and the centrifugal force of what the end carries: the "
        "transverse force $M$."
    ),
)
RESOLVE = Stage(
    "Resolve $M$ along the two bars that it strains. Crossed diagonals are taken to carry half of it each."
)
_GRAVITY = 9.81


class Triangle(Struct):
    """A force resolved along two bars. Tension is positive."""

    name: str
    bars: list[tuple[Point, Point]]  # each from the loaded joint
    corners: list[Point]
    forces: list[Number]


class Bracing:
    def __init__(self, c: Construction, keys: BracingKeys, carried: Number, metre: float) -> None:
        """`carried` is the greatest live load on the end."""
        self.height, self.width = height, width = (
            c.given("bracing.height", keys.height),
            c.given("bracing.width", keys.width),
        )
        with c.stage(FORCE):
            ratio = keys.curve.speed**2 * metre / (_GRAVITY * keys.curve.radius) if keys.curve else 0.0
            self.parts = {
                "wind": c.given("bracing.wind", keys.wind),
                "lurch": c.given("bracing.lurch", keys.lurch),
                "centrifugal": c.calculate("P * k", P=carried, k=c.constant(ratio)),
            }
            self.force = c.total(list(self.parts.values()))
        self.feet, self.heads = ([c.point(x, y) for x in (c.zero, width)] for y in (c.zero, height))
        (left, right), top = self.feet, self.heads[1]
        middle = c.divide(self.heads[0], top, c.constant(0.5))
        with c.stage(RESOLVE):
            self.triangles = [
                _resolve(c, "diagonal", self.force, top, (left, right)),
                _resolve(c, "struts", self.force, middle, (left, right)),
                _resolve(c, "crossed", c.calculate("M / 2", M=self.force), top, (left, right)),
            ]
            self.lift = c.rise(self.triangles[0].corners[2], c.origin)


def _resolve(c: Construction, name: str, force: Number, joint: Point, feet: tuple[Point, Point]) -> Triangle:
    tip = c.point(force, c.zero)
    corner = c.meet(c.parallel(c.join(joint, feet[0]), tip), c.parallel(c.join(joint, feet[1]), c.origin))
    forces = [c.distance(tip, corner), c.calculate("-S", S=c.distance(corner, c.origin))]
    return Triangle(name, [(joint, foot) for foot in feet], [c.origin, tip, corner], forces)
