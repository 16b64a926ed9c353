"""An influence area: a simple beam's straight lines, less a multiple of an H line."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.diagram import draw_reading, effect_at
from graphic_statics.primitives.influence_line import InfluenceLine, influence_of

WHY_AREA = _(
    "The effect is that in a simple beam, less the thrust or pull $H$ times a lever. So its influence "
    "ordinate is the gap between the beam's lines and the $H$ line."
)
_DIVIDED = Formula("h / k", "$h$/$μ$")
_MULTIPLIED = Formula("H * k", "$μ$·$H$")


class BeamLine(Struct):
    """Heights set up at a span's ends, each joined to the other's foot."""

    heights: tuple[Number, Number]
    split: int  # the loads up to this post take the join that rises to the right
    first: int = 0  # the posts at the span's ends
    last: int = -1
    added: Sequence[Number] = ()  # at each post, such as from the moments over supports


def set_up(
    c: Construction, feet: Sequence[Point], beam: BeamLine, divisor: Number | None = None
) -> tuple[list[Point], list[Point]]:
    """The tips of the heights, and the line's corner at each post."""

    def divided(number: Number) -> Number:
        return number if divisor is None else c.calculate(_DIVIDED, h=number, k=divisor)

    first, last = beam.first, beam.last % len(feet)
    tips = [
        c.lay_off(feet[end], divided(height), c.up)
        for end, height in zip((first, last), beam.heights, strict=True)
    ]
    joins = c.join(feet[first], tips[1]), c.join(tips[0], feet[last])
    corners = [
        c.meet(joins[index > beam.split], c.parallel(c.y_axis, foot)) if first <= index <= last else foot
        for index, foot in enumerate(feet)
    ]
    for index, more in enumerate(beam.added):
        corners[index] = c.lay_off(corners[index], divided(more), c.up)
    return tips, corners


class InfluenceArea:
    """The effect is the beam's, less `lever` times H. If it `is_divided` by that, the H line is unchanged."""

    def __init__(
        self,
        c: Construction,
        xs: Sequence[Number],
        thrusts: Sequence[Number],
        beam: BeamLine,
        lever: Number,
        is_divided: bool,
    ) -> None:
        self.c, self.beam, self.lever, self.is_divided = c, beam, lever, is_divided
        self.multiplier = lever if is_divided else c.one
        self.feet = [c.point(x, c.zero) for x in xs]
        self.tips, self.corners = set_up(c, self.feet, beam, lever if is_divided else None)
        self.on_thrust = [
            c.lay_off(foot, ordinate if is_divided else c.calculate(_MULTIPLIED, H=ordinate, k=lever), c.up)
            for foot, ordinate in zip(self.feet, thrusts, strict=True)
        ]
        self.drawn = [c.rise(*ends) for ends in zip(self.on_thrust, self.corners, strict=True)]
        self.line = InfluenceLine(c, xs, [c.scaled(each, self.multiplier) for each in self.drawn])

    def title(self, symbol: str, unit: str) -> str:
        if not self.is_divided:
            return _("Influence area of {effect}, undivided").format(effect=symbol)
        multiplier = Quantity(unit).with_unit(self.multiplier)
        return _("Influence area of {effect}, $μ$ = {multiplier}").format(
            effect=symbol, multiplier=multiplier
        )

    def draw(self, figure: Figure, effect: Term) -> None:
        """Hatched and signed, with its extreme ordinates as readings."""
        c, feet = self.c, self.feet
        figure.remote += self.tips
        c.draw(figure, Role.AXIS, feet[0], feet[-1], phrase=_("the base line"))
        ends = feet[self.beam.first], feet[self.beam.last]
        for tip, near, far in zip(self.tips, ends, ends[::-1], strict=True):
            c.draw(figure, Role.CALCULATED, near, tip, phrase=_("the height set up at a support"))
            c.draw(figure, Role.RAY, tip, far, phrase=_("the simple beam's line"))
        draw_between(c, figure, self.on_thrust, self.corners)
        for sign in (1, -1):
            index = max(range(len(feet)), key=lambda n: round(sign * c.value(self.drawn[n]) / figure.size, 9))
            if sign * c.value(self.drawn[index]) > 1e-9 * figure.size:
                ends = self.on_thrust[index], self.corners[index]
                term = effect_at(self._ordinates_of(effect), self.line.xs[index], figure.x.unit)
                read_between(c, figure, f"{figure.name}, at {index}", ends, self.drawn[index], term)

    def _ordinates_of(self, effect: Term) -> Term:
        if self.is_divided:
            effect = Term(f"{effect.label}/$μ$", _("{effect}, over $μ$,").format(effect=effect.phrase))
        return influence_of(effect)


def draw_between(
    c: Construction,
    figure: Figure,
    base: Sequence[Point],
    line: Sequence[Point],
    phrases: tuple[str, str] = (_("the $H$ line"), _("the beam's influence line")),
) -> None:
    for under, over in zip(pairwise(base), pairwise(line), strict=True):
        c.mark(figure, Shape.AREA, Role.DIAGRAM, *under, *over)
    c.draw(figure, Role.FUNICULAR, *base, phrase=phrases[0])
    c.draw(figure, Role.RESULT, *line, phrase=phrases[1])


def read_between(
    c: Construction,
    figure: Figure,
    key: str,
    ends: tuple[Point, Point],
    value: Number,
    term: Term,
) -> None:
    names = f"{key}h", f"{key}b"
    draw_reading(c, figure, ends, names, term)
    c.mark(figure, Shape.VALUE, Role.RESULT, ends[1], ends[0], label=Quantity(size=figure.size).signed(value))
    c.read(figure, key, names, value, Quantity(figure.y.unit, figure.size), term)
