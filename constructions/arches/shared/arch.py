"""An arch set out in a construction: its joints, bars and cross-sections, and the loads at its joints."""

from bisect import bisect_right
from contextlib import nullcontext
from itertools import pairwise

from msgspec import Struct

from constructions.arches.shared.axis import dead_load_shares
from constructions.arches.shared.form import Form
from constructions.arches.shared.problem import Law
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.primitives.elastic_weights import make_bar
from graphic_statics.primitives.loading import Loading, by_the_lever_rule

_DEAD_LOAD = Formula("g * share", _("each joint's share of $g$"))
_STAND_IN = Formula("((I + J) / 2 * A / 3)**0.5", "$W$ = √($I$·$A$/3)")
_OF_PROFILE = "$W$ = 2$I$/$d$"


class CrossSection(Struct):
    area: Number
    section_modulus: Number


class Arch:
    """Heights are drawn from the left springing's level, which keeps large coordinates exact."""

    def __init__(self, c: Construction, form: Form, weighing: Stage | None = None) -> None:
        """The bars' elastic weights belong to the stage `weighing`, or else to the first that uses them."""
        self.c, self.form = c, form
        self.problem = problem = form.problem
        self.units = problem.units
        self.count = form.count
        self.cut = form.crown
        self.span = form.span
        self.xs, heights = (
            [c.given(f"axis.points[{i}][{n}]", p[n]) for i, p in enumerate(form.points)] for n in (0, 1)
        )
        self.datum = heights[0]
        self.ys = [c.calculate("y - y0", y=y, y0=self.datum) for y in heights]
        self.joints = [c.point(x, y) for x, y in zip(self.xs, self.ys, strict=True)]
        if problem.axis.points and (isinstance(problem.inertia, Law) or isinstance(problem.depth, Law)):
            self._hold([*self.xs, *heights])  # the law takes its slopes from them
        self.inertias = [c.given(f"I[{index}]", value) for index, value in enumerate(form.inertias)]
        self.areas = [c.given(f"A[{index}]", value) for index, value in enumerate(form.areas or ())]
        shear_ratio = c.given("shear_ratio", problem.shear_ratio)
        with c.stage(weighing) if weighing else nullcontext():
            self.bars = [
                make_bar(c, *ends, self.inertias[n], self.areas[n] if self.areas else None, shear_ratio)
                for n, ends in enumerate(pairwise(self.joints))
            ]
        self.modulus = None if problem.modulus is None else c.given("E", problem.modulus)
        self.loading = Loading(c, self.xs, problem.loads, form.extent.tolerance)
        self.dead_load = c.given("dead_load", problem.dead_load) if problem.dead_load else None
        self.downward = self._by_the_lever_rule()
        self.couples = [self.loading.stations[self.loading.station_of[x]].couple for x in self.xs]
        self.thrusts = self._horizontal_loads()

    def _hold(self, givens: list[Number]) -> None:
        """A replay refuses to change them."""
        for given in givens:
            held = self.c.constant(self.c.value(given))
            self.c.keep_order(given, held, 0.0)
            self.c.keep_order(held, given, 0.0)

    def _by_the_lever_rule(self) -> list[Number]:
        c = self.c
        shares = by_the_lever_rule(c, self.loading, self.xs)
        if self.dead_load is not None:
            integrated = c.working_out(_DEAD_LOAD.written, self.xs)
            dead_shares = dead_load_shares(self.problem.axis, [c.value(x) for x in self.xs])
            for each, share in zip(shares, dead_shares, strict=True):
                each.append(c.calculate(_DEAD_LOAD, g=self.dead_load, share=integrated(share)))
        return [c.total(each) for each in shares]

    def _horizontal_loads(self) -> list[Number | None]:
        at_joints: dict[int | None, list[Number]] = {}
        for number, load in enumerate(self.problem.loads):
            if load.x is not None and load.thrust is not None:
                thrust = self.c.given(f"loads[{number}].T", load.thrust)
                at_joints.setdefault(self.form.point_at(load.x), []).append(thrust)
        return [self.c.total(at_joints[n]) if n in at_joints else None for n in range(self.count + 1)]

    def cross_section(self, index: int) -> CrossSection:
        """At an axis point. A replay with another I or A follows a stand-in, and leaves any other out."""
        assert self.form.profiles
        c = self.c
        profile = self.form.profiles[index]
        inertias = [self.inertias[bar] for bar in self.form.bars_at(index)]
        areas = [self.areas[bar] for bar in self.form.bars_at(index)]
        if profile.is_stand_in:
            area = c.calculate("(a + b) / 2", a=areas[0], b=areas[1])
            return CrossSection(area, c.calculate(_STAND_IN, I=inertias[0], J=inertias[1], A=area))
        of_profile = c.working_out(_OF_PROFILE, [*inertias, *areas])
        return CrossSection(of_profile(profile.area), of_profile(profile.section_modulus))

    def bar_at(self, x: float) -> int:
        return min(max(bisect_right(self.form.points, x, key=lambda point: point[0]) - 1, 0), self.count - 1)

    @property
    def has_only_vertical_loads(self) -> bool:
        return all(each is None for each in (*self.thrusts, *self.couples))
