"""An arch set out in a construction: its joints, its bars, and the loads at its joints."""

from bisect import bisect_right
from itertools import pairwise

from constructions.arches.shared.form import Form
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.elastic_weights import make_bar
from graphic_statics.primitives.loading import Loading, by_the_lever_rule


class Arch:
    """Heights are drawn from the left springing's level, which keeps large coordinates exact."""

    def __init__(self, c: Construction, form: Form) -> None:
        problem = form.problem
        self.c, self.form, self.problem, self.units = c, form, problem, problem.units
        self.count, self.cut, self.span = form.count, form.crown, form.span
        self.xs, heights = (
            [c.given(f"axis.points[{i}][{n}]", p[n]) for i, p in enumerate(form.points)] for n in (0, 1)
        )
        self.datum = heights[0]
        self.ys = [c.calculate("y - y0", y=y, y0=self.datum) for y in heights]
        self.joints = [c.point(x, y) for x, y in zip(self.xs, self.ys, strict=True)]
        self.inertias = [c.given(f"I[{index}]", value) for index, value in enumerate(form.inertias)]
        self.areas = [c.given(f"A[{index}]", value) for index, value in enumerate(form.areas or ())]
        shear_ratio = c.given("shear_ratio", problem.shear_ratio)
        self.bars = [
            make_bar(c, *ends, self.inertias[index], self.areas[index] if self.areas else None, shear_ratio)
            for index, ends in enumerate(pairwise(self.joints))
        ]
        self.modulus = None if problem.modulus is None else c.given("E", problem.modulus)
        self.loading = Loading(c, self.xs, problem.loads, form.extent.tolerance)
        self.downward = self._by_the_lever_rule()
        self.couples = [self.loading.stations[self.loading.station_of[x]].couple for x in self.xs]
        self.thrusts: list[Number | None] = [None] * len(self.xs)
        for number, load in enumerate(problem.loads):
            if (
                load.x is not None
                and load.thrust is not None
                and (index := form.point_at(load.x)) is not None
            ):
                thrust, before = c.given(f"loads[{number}].T", load.thrust), self.thrusts[index]
                self.thrusts[index] = thrust if before is None else c.total((before, thrust))

    def _by_the_lever_rule(self) -> list[Number]:
        c, shares = self.c, by_the_lever_rule(self.c, self.loading, self.xs)
        if self.problem.dead_load:
            crown = c.given("dead_load", self.problem.dead_load)
            for each, share in zip(shares, self.form.dead_load_shares(), strict=True):
                each.append(c.calculate("g * share", g=crown, share=c.constant(share)))
        return [c.total(each) for each in shares]

    def bar_at(self, x: float) -> int:
        return min(max(bisect_right(self.form.points, x, key=lambda point: point[0]) - 1, 0), self.count - 1)

    @property
    def has_only_vertical_loads(self) -> bool:
        return all(each is None for each in (*self.thrusts, *self.couples))
