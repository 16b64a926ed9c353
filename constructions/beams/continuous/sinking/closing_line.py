"""The closing line of a beam on supports that sink, or with hinges."""

from constructions.beams.continuous import wording
from constructions.beams.continuous.closing_line import carry_to_funicular
from constructions.beams.continuous.sinking.j_and_k_points import CalculatedFixedPoints
from constructions.beams.continuous.sinking.q_points import KnownHeights
from constructions.beams.continuous.spans import End
from constructions.beams.shared.moment_funicular import ClosingSide, Closure
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point

_NEAREST = 1e-3  # of a side: a point J nearer to its right end is no use to draw through
_KINK_AT_LEFT = Formula("Q + turn * (1 - t) / w", wording.S_OF_HINGE)
_KINK_AT_RIGHT = Formula("Q + turn * t / w", wording.S_OF_HINGE)


def close_through_calculated_j(fixed: CalculatedFixedPoints) -> list[ClosingSide]:
    """From the right end. Each side passes through its J, and through the corner just found."""
    c, spans, sides = fixed.c, fixed.spans, []
    corner = spans.outer_corner(spans.ends[-1])
    for span, j in zip(reversed(spans), reversed(fixed.j_points), strict=True):
        left, right = (fixed.equations.unknown[end] for end in span.ends)
        if j is None or abs(c.value(fixed.unloaded[right])) < _NEAREST * abs(c.value(fixed.unloaded[left])):
            j = c.lay_off(span.left.foot, fixed.loaded[left], c.down)
        line = c.join(j, corner)
        sides.append(ClosingSide(line, c.meet(line, span.left.node.station.vertical), corner))
        corner = sides[-1].left
    return sides[::-1]


class Ostenfeld(Closure):
    """The closing line from Ostenfeld's equations, with what it was found from."""

    def __init__(
        self, known: KnownHeights, fixed: CalculatedFixedPoints, closing: list[ClosingSide], drawn_in: Stage
    ) -> None:
        self.spans = spans = fixed.spans
        self.known, self.fixed, self.closing, self.drawn_in = known, fixed, closing, drawn_in
        super().__init__(spans.funicular, carry_to_funicular(spans, closing), wording.CARRY_OVER)
        with spans.c.stage(wording.CALCULATED_J_AND_K):
            for hinge in fixed.equations.hinges:
                self.hinge_rotations[hinge.station] = spans.c.calculate(
                    "w * X", w=hinge.span.left.weight, X=fixed.loaded[hinge.unknown]
                )

    def heights_with_hinges(self) -> dict[End, Number]:
        """Those of the points Q. The kink at a hinge turns both ends of its span."""
        c, heights = self.spans.c, dict(self.known.heights)
        for hinge in self.fixed.equations.hinges:
            turn = self.hinge_rotations[hinge.station]
            for end, formula in zip(hinge.span.ends, (_KINK_AT_LEFT, _KINK_AT_RIGHT), strict=True):
                heights[end] = c.calculate(formula, Q=heights[end], turn=turn, t=hinge.share, w=end.weight)
        return heights

    def fixed_points(self) -> list[tuple[str, Point]]:
        return [
            (f"{letter}{span.number}", point)
            for letter, points in (("J", self.fixed.j_points), ("K", self.fixed.k_points))
            for span, point in zip(self.spans, points, strict=True)
            if point is not None
        ]
