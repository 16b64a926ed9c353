"""The H line of a cable over a girder, as the funicular of elastic weights (Bohny 1905, III to V)."""

from itertools import pairwise

from constructions.suspension_bridges.girder.equations import Equations
from constructions.suspension_bridges.girder.problem import MOST_PANELS, GirderProblem
from constructions.suspension_bridges.shared.layout import Layout
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular, levelled
from graphic_statics.primitives.funicular import close_polygon

CHORDS = Stage(
    "Hang the cable's ordinates $y$ from a level base. They are the simple girders' moments for $H$ = "
    "1, reversed."
)
GERBER = Stage(
    "Draw the closing line through the points under the hinges. The moments $η$ are measured from it."
)
CONTINUOUS = Stage(
    (
        "Find the closing line's heights over the piers from the three-moment equations. The moments $η$ "
        "are measured from it."
    ),
)
WEIGHTS = Stage(
    (
        "Share each panel's area of moment over $EI$ out to its ends: the elastic weights $ω$. A hinge "
        "adds its kink, which keeps the piers in line."
    ),
)
KINKS = Stage(
    (
        "The girder can fold at its hinges without bending. So the only weights $ω$ are the kinks there, "
        "to any scale."
    ),
)
FUNICULAR = Stage(
    "Hang the weights, and close the funicular from support to support. Its ordinates times the pole "
    "distance are $M_ω$."
)
DIVIDE = Stage(
    "Divide by $N$ = Σ$ω$·$y$, to which any stretch of cable, backstays and hangers is added: the $H$ line.",
)


class PullLine:
    def __init__(self, c: Construction, problem: GirderProblem) -> None:
        self.c, self.problem, self.layout = c, problem, Layout(problem, MOST_PANELS)
        layout = self.layout
        self.equations = equations = Equations(layout, problem)
        self.xs, self.drops = ([c.constant(each) for each in values] for values in (layout.xs, layout.drops))
        self.feet = [c.point(x, c.zero) for x in self.xs]
        self.verticals = [c.vertical(x) for x in self.xs]
        with c.stage(CHORDS):
            self.hung = [
                c.lay_off(foot, drop, c.down) for foot, drop in zip(self.feet, self.drops, strict=True)
            ]
        self.closing_stage, self.on_closing = CHORDS, self.feet
        if equations.piers and not equations.is_determinate:
            self.closing_stage = (
                GERBER
                if len(layout.hinges) == len(equations.piers)
                and set(layout.hinges).isdisjoint(equations.piers)
                else CONTINUOUS
            )
            with c.stage(self.closing_stage):
                self.on_closing = self._close()
        self.levers = [c.rise(*ends) for ends in zip(self.hung, self.on_closing, strict=True)]
        self.weights_stage = KINKS if equations.is_determinate else WEIGHTS
        with c.stage(self.weights_stage):
            self.weights = self._weigh()
        with c.stage(FUNICULAR):
            hung = (
                self.weights[1:-1] if equations.piers else levelled(c, self.xs, self.weights, layout.supports)
            )
            self.funicular = DeflectionFunicular(c, "H line", self.xs, hung, layout.supports)
        with c.stage(DIVIDE):
            self.bending = c.total(
                [c.calculate("w * y", w=w, y=y) for w, y in zip(self.weights, self.drops, strict=True)]
            )
            self.stretch = c.constant(0.0 if equations.is_determinate else equations.stretch)
            self.flexibility = c.total((self.bending, self.stretch))
            self.ordinates = [
                c.calculate("M / N", M=each, N=self.flexibility) for each in self.funicular.ordinates
            ]

    def _close(self) -> list[Point]:
        c, layout, supports = self.c, self.layout, self.layout.supports
        sides: list[Line]
        if self.closing_stage is GERBER:
            known = [
                [self.hung[post] for post in (0, *layout.hinges, supports[-1]) if first <= post <= last]
                for first, last in pairwise(supports)
            ]
            sides = close_polygon(c, known, [self.verticals[pier] for pier in supports[1:-1]], {})
        else:
            heights = [0.0, *self.equations.closing, 0.0]
            corners = [
                c.lay_off(self.feet[post], c.constant(height), c.down)
                for post, height in zip(supports, heights, strict=True)
            ]
            sides = [c.join(*ends) for ends in pairwise(corners)]
        return [
            self.feet[0],
            *(
                c.meet(side, self.verticals[post])
                for side, (first, last) in zip(sides, pairwise(supports), strict=True)
                for post in range(first + 1, last + 1)
            ),
        ]

    def _weigh(self) -> list[Number]:
        c, equations = self.c, self.equations
        weights = [c.zero] * len(self.xs) if equations.is_determinate else self.weights_of(self.levers)
        for hinge, kink in zip(self.layout.hinges, equations.kinks, strict=True):
            weights[hinge] = c.total((weights[hinge], c.constant(kink)))
        return weights

    def weights_of(self, moments: list[Number]) -> list[Number]:
        c, weights = self.c, [self.c.zero] * len(moments)
        for panel, bending in enumerate(map(c.constant, self.equations.bendings)):
            for near, far in ((panel, panel + 1), (panel + 1, panel)):
                weights[near] = c.calculate(
                    "w + k * (2 * a + b) / 6", w=weights[near], k=bending, a=moments[near], b=moments[far]
                )
        return weights
