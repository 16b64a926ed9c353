"""The bridge set out: its panel points on the girder and on the cable."""

from collections.abc import Callable

from constructions.suspension_bridges.girder.equations import Equations
from constructions.suspension_bridges.girder.problem import MOST_PANELS, GirderProblem
from constructions.suspension_bridges.shared.layout import Layout
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number, Point


class Bridge:
    def __init__(self, c: Construction, problem: GirderProblem) -> None:
        self.c, self.problem = c, problem
        self.layout = layout = Layout(problem, MOST_PANELS)
        self.equations = Equations(layout, problem)
        self.piers = self.equations.piers  # the posts over which the girder is continuous
        self.is_determinate = self.equations.is_determinate
        self.xs = [c.constant(x) for x in layout.xs]
        self.feet = [c.point(x, c.zero) for x in self.xs]
        self.verticals = [c.vertical(x) for x in self.xs]
        self.cable = [c.point(x, c.constant(top.imag)) for x, top in zip(self.xs, layout.cable, strict=True)]
        # l²/8f, which all spans share: the pull from a unit load per length on the cable.
        self.radius = c.constant(max(problem.spans) ** 2 / (8 * layout.sag))
        self._workings: dict[str, Callable[[float], Number]] = {}

    def point(self, place: complex) -> Point:
        return self.c.point(self.c.constant(place.real), self.c.constant(place.imag))

    def worked_out(self, written: str, value: float) -> Number:
        """Record a value that was calculated from the bridge's shape and stiffnesses alone."""
        if written not in self._workings:
            self._workings[written] = self.c.working_out(written, self.cable)
        return self._workings[written](value)

    @property
    def is_gerber(self) -> bool:
        """Its hinges alone fix the closing line."""
        hinges = self.layout.hinges
        return len(hinges) == len(self.piers) and set(hinges).isdisjoint(self.piers)
