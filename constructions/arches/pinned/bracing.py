"""The end bracing, which takes the transverse forces from the deck to the hinges (Brabandt 1910, §26)."""

from msgspec import Struct

from constructions.arches.pinned.problem import BracingKeys, Curve
from constructions.arches.pinned.traffic import LiveLoads
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives.influence_area import BeamLine, set_up
from graphic_statics.primitives.influence_line import InfluenceLine

_GRAVITY = 9.81
_CENTRIFUGAL = Formula("P * v**2 / (g * R)", _("$P$·$v$²/$g$$R$, at the speed $v$ and the radius $R$"))


class Frame(Struct):
    """One layout of the bars, with a force resolved along two of them. Tension is positive."""

    feet: list[Point]
    heads: list[Point]
    joint: Point  # from which the two bars run to the feet
    corners: list[Point]  # of the triangle of forces
    forces: list[Number]


class Bracing:
    def __init__(self, c: Construction, keys: BracingKeys) -> None:
        self.c = c
        self.keys = keys
        self.height = c.given("bracing.height", keys.height)
        self.width = c.given("bracing.width", keys.width)

    def add_forces(self, live: LiveLoads | None) -> None:
        c, keys = self.c, self.keys
        self.wind = c.given("bracing.wind", keys.wind)
        self.lurch = c.given("bracing.lurch", keys.lurch)
        self.centrifugal = self._centrifugal(keys.curve, live) if keys.curve and live else c.zero
        self.force = c.total((self.wind, self.lurch, self.centrifugal))

    def _centrifugal(self, curve: Curve, live: LiveLoads) -> Number:
        """Of the greatest whole live load that the deck, as a simple beam, brings to this end."""
        c = self.c
        corners = set_up(c, live.loaded.chord.feet, BeamLine((c.one, c.zero), -1))[1]
        greatest = live.extremes(
            InfluenceLine(c, live.arch.xs, [c.rise(c.origin, each) for each in corners])
        )[0]
        return c.calculate(
            _CENTRIFUGAL,
            P=greatest.effect,
            v=c.given("bracing.curve.speed", curve.speed),
            g=c.constant(_GRAVITY / live.arch.units.metre),
            R=c.given("bracing.curve.radius", curve.radius),
        )

    def resolve(self) -> None:
        c = self.c
        self.frames = {
            "diagonal": self._frame(0, self.force, 1.0),
            "struts": self._frame(1, self.force, 0.5),
            "crossed": self._frame(2, c.calculate("M / 2", M=self.force), 1.0),
        }
        self.lift = c.rise(self.frames["diagonal"].corners[2], c.origin)

    def _frame(self, number: int, force: Number, along_head: float) -> Frame:
        """The frames stand side by side."""
        c = self.c
        left = c.calculate(f"{number} * (1.3 * b + 0.4 * h)", b=self.width, h=self.height)
        feet = [c.point(x, c.zero) for x in (left, c.total((left, self.width)))]
        heads = [c.lay_off(foot, self.height, c.up) for foot in feet]
        joint = c.divide(heads[0], heads[1], c.constant(along_head))
        tip = c.point(force, c.zero)
        corner = c.meet(c.parallel(c.join(joint, feet[0]), tip), c.parallel(c.join(joint, feet[1]), c.origin))
        forces = [c.distance(tip, corner), c.calculate("-S", S=c.distance(corner, c.origin))]
        return Frame(feet, heads, joint, [c.origin, tip, corner], forces)
