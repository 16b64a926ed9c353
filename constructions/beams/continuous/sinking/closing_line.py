"""The closing line of a beam on supports that sink, or with hinges (Ostenfeld 1905, sections II and IV).

Stepping from span to span multiplies errors here. So the fixed points are calculated, as Ostenfeld
calculates J₂, and the line is drawn through them. Where supports also turn, or the beam has hinges,
closing through them can fail, and the sides are calculated too.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from constructions.beams.continuous.sinking.equations import Equations
from constructions.beams.continuous.spans import CARRY_OVER, Span, Spans
from constructions.beams.shared.moment_funicular import ClosingSide, Closure, MomentFunicular
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.funicular import closing_cut

Q_POINTS = Stage(
    "Lay off the simple-beam moments, and on the $U$ verticals the points $Q$: each simple beam's end "
    "rotation, "
    "with that from its supports sinking under it, over the elastic weight.",
)
FIXED_POINTS = Stage(
    "Leave out the condition at the right end. Each side of the closing line can then only turn about a "
    "point $J$. "
    "From the left end likewise, the points $K$.",
)
THROUGH_J = Stage(
    "From the right end, draw the closing line back through the points $J$. It cuts off the support "
    "moments at $a$."
)
CORNERS = Stage(
    "Lay off the support moments $a$ from the same equations, and join them: the closing line.",
)

_NEAREST = 1e-3  # of a side: a point J nearer to its right end is no use to draw through
_FADED = 1e-100  # the effect of one end, far along the beam


class Calculated(Closure):
    def __init__(self, funicular: MomentFunicular) -> None:
        c = self.c = funicular.c
        self.spans = spans = Spans(funicular)
        self.is_stepped = any(node.turning is not None for node in funicular.beam.supports)
        self.is_drawn_through_j = not (self.is_stepped or funicular.beam.hinges)
        with c.stage(Q_POINTS):
            self.simple_reactions = self._simple_reactions(funicular)
            self.sinking_heights = [
                self._from_sinking(span, *self.simple_reactions[n : n + 2]) for n, span in enumerate(spans)
            ]
            self.heights = [
                (c.total((span.left.height, left)), c.total((span.right.height, right)))
                for span, (left, right) in zip(spans, self.sinking_heights, strict=True)
            ]
        with c.stage(FIXED_POINTS):
            self.equations = Equations(spans)
            self.moments, self.unloaded = self.equations.solve(
                self.equations.loaded(self.heights), self.equations.unloaded(-1)
            )
        with c.stage(THROUGH_J if self.is_drawn_through_j else CORNERS):
            self.closing = self._through_j() if self.is_drawn_through_j else self.polygon(self.moments)
        super().__init__(funicular, spans.on_funicular(self.closing), CARRY_OVER)
        for span, hinges in zip(spans, self.equations.hinges, strict=True):
            for hinge in hinges:
                self.hinge_rotations[hinge.station] = c.calculate(
                    "w * X", w=span.left.weight, X=self.moments[hinge.unknown]
                )

    def _simple_reactions(self, funicular: MomentFunicular) -> list[Number]:
        """Parallels to the chords cut them from the load line."""
        c = self.c
        inner = (
            closing_cut(c, funicular.chord(span.bay), funicular.poles[span.left.node.index], c.y_axis)
            for span in self.spans
        )
        cuts = [c.origin, *inner, funicular.beam.loading.end]
        return [c.rise(after, before) for before, after in pairwise(cuts)]

    def _from_sinking(self, span: Span, left: Number, right: Number) -> tuple[Number, Number]:
        c = self.c
        springs = [
            c.zero if end.node.sinking is None else end.node.sinking for end in (span.left, span.right)
        ]
        tilt = c.calculate("(k * B - j * A) / l", j=springs[0], A=left, k=springs[1], B=right, l=span.length)
        return c.calculate("tilt / w", tilt=tilt, w=span.left.weight), c.calculate(
            "-tilt / w", tilt=tilt, w=span.right.weight
        )

    def polygon(self, moments: Sequence[Number]) -> list[ClosingSide]:
        c, corners, sides = self.c, dict[int, Point](), []
        for span, unknowns in zip(self.spans, self.equations.ends, strict=True):
            for end, unknown in zip((span.left, span.right), unknowns, strict=True):
                if unknown not in corners:
                    corners[unknown] = c.lay_off(end.foot, moments[unknown], c.down)
            left, right = corners[unknowns[0]], corners[unknowns[1]]
            sides.append(ClosingSide(c.join(left, right), left, right))
        return sides

    def fixed_point(self, number: int, loaded: Sequence[Number], unloaded: Sequence[Number]) -> Point | None:
        """On the loaded polygon, where the unloaded one crosses the axis (eq. 23); maybe at infinity."""
        c, span, (left, right) = self.c, self.spans[number], self.equations.ends[number]
        if max(abs(c.value(unloaded[left])), abs(c.value(unloaded[right]))) < _FADED:
            return None
        feet, pair = (span.left.foot, span.right.foot), {"p": unloaded[left], "q": unloaded[right]}
        tips = [
            c.lay_off(foot, c.calculate(f"{key} / (abs(p) + abs(q))", **pair), c.down)
            for foot, key in zip(feet, "pq", strict=True)
        ]
        corners = [
            c.lay_off(foot, loaded[unknown], c.down)
            for foot, unknown in zip(feet, (left, right), strict=True)
        ]
        # Where the unloaded side is level, the side can only move parallel to itself.
        if abs(c.value(unloaded[left]) - c.value(unloaded[right])) <= 1e-7 * abs(c.value(unloaded[right])):
            return c.meet(c.join(*corners), c.parallel(c.join(*corners), c.lay_off(corners[0], c.one, c.up)))
        return c.meet(c.join(*corners), c.parallel(c.y_axis, c.meet(c.join(*tips), c.x_axis)))

    @cached_property
    def j_points(self) -> list[Point | None]:
        with self.c.stage(FIXED_POINTS):
            return [
                self.fixed_point(number, self.moments, self.unloaded) for number in range(len(self.spans))
            ]

    @cached_property
    def k_points(self) -> list[Point | None]:
        with self.c.stage(FIXED_POINTS):
            (unloaded,) = self.equations.solve(self.equations.unloaded(0))
            return [self.fixed_point(number, self.moments, unloaded) for number in range(len(self.spans))]

    def fixed_points(self) -> list[tuple[str, Point]]:
        named = (("J", self.j_points), ("K", self.k_points))
        return [
            (f"{letter}{s.number}", p)
            for letter, points in named
            for s, p in zip(self.spans, points, strict=True)
            if p is not None
        ]

    def _through_j(self) -> list[ClosingSide]:
        c, sides = self.c, []
        through = self.spans.outer_corner(self.spans[-1].right)
        for span, j, (left, right) in zip(
            self.spans[::-1], self.j_points[::-1], self.equations.ends[::-1], strict=True
        ):
            if j is None or abs(c.value(self.unloaded[right])) < _NEAREST * abs(c.value(self.unloaded[left])):
                j = c.lay_off(span.left.foot, self.moments[left], c.down)
            line = c.join(j, through)
            sides.append(ClosingSide(line, c.meet(line, span.left.node.station.vertical), through))
            through = sides[-1].left
        return sides[::-1]
