"""An arch's points and sections as plain numbers, worked out from its keys and checked."""

import math
from collections.abc import Callable
from itertools import pairwise

from msgspec import Struct

from constructions.arches.shared import laws
from constructions.arches.shared.axis import height_at, points_of
from constructions.arches.shared.problem import AnyArch, Law, check_needed
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.loads import Extent, check_loads
from graphic_statics.problems.schema import one_or_each

_IMPOSED = ("temperature", "shrinkage", "spread", "settlement", "rotation")


class Profile(Struct):
    """The cross-section at an axis point."""

    depth: float
    area: float
    section_modulus: float
    is_stand_in: bool = False  # the rectangle that has the mean I and A of the bars on both sides


class Form:
    def __init__(self, problem: AnyArch) -> None:
        self.problem = problem
        self.points = points_of(problem.axis)
        self.count = len(self.points) - 1
        self.extent = Extent("arch", self.points[0][0], self.points[-1][0])
        self.span = self.extent.end - self.extent.start
        self.is_hinged = hasattr(problem, "hinge")
        self.is_fixed = problem.has_fixed_springings
        self.is_determinate = self.is_hinged and not self.is_fixed
        self.crown = self._crown()
        self.widths = one_or_each("width", problem.width, self.count + 1, "axis point")
        self.inertias, self.areas, self.profiles = self._sections()
        self._check_loads()
        self._check_other_keys()

    def bars_at(self, index: int) -> tuple[int, int]:
        """Those before and after an axis point. At a springing they are the same."""
        return max(index - 1, 0), min(index, self.count - 1)

    def _crown(self) -> int:
        """The hinge, or else where the arch is cut for its primary system: farthest from the chord."""
        (x0, y0), (_, y1) = self.points[0], self.points[-1]
        rises = [abs(y - y0 - (y1 - y0) * (x - x0) / self.span) for x, y in self.points]
        if max(rises) <= 1e-5 * math.hypot(self.span, y1 - y0):
            raise ProblemError("axis", 'is straight; give it a rise, or write recipe = "continuous-beam"')
        is_even_shape = self.problem.axis.shape and self.count % 2 == 0
        if not self.is_hinged:
            return self.count // 2 if is_even_shape else rises.index(max(rises))
        hinge = getattr(self.problem, "hinge", None)
        if hinge is None and not is_even_shape:
            raise ProblemError(
                "hinge", f"is missing; write the index of an axis point, from 1 to {self.count - 1}"
            )
        if hinge is not None and not 0 < hinge < self.count:
            raise ProblemError(
                "hinge",
                f"must be the index of an inner axis point, from 1 to {self.count - 1}, not {hinge:g}",
            )
        return self.count // 2 if hinge is None else int(hinge)

    def place(self, x: float) -> float:
        """0 at the crown, 1 at either springing."""
        crown = self.span / 2 if self.problem.axis.shape else self.points[self.crown][0]
        return (x - crown) / ((self.extent.end if x > crown else self.extent.start) - crown)

    def _cosine(self, position: float) -> float:
        """Of the axis's slope, at a position that counts axis points."""
        first, last = max(math.ceil(position) - 1, 0), min(math.floor(position) + 1, self.count)
        (x0, y0), (x1, y1) = self.points[first], self.points[last]
        if self.problem.axis.shape:
            x = self.span * position / self.count
            step = 1e-6 * self.span
            x0, x1 = max(x - step, 0.0), min(x + step, self.span)
            y0, y1 = (height_at(self.problem.axis, end) for end in (x0, x1))
        return (x1 - x0) / math.hypot(x1 - x0, y1 - y0)

    def _by_law(self, key: str, law: Law, inertia: Callable[[float, float], float]) -> list[float]:
        """I at each axis point and bar's middle. `inertia` gives it from the law's number and a width."""
        if (law.springing is None) == (law.ratio is None):
            raise ProblemError(key, "write one of `springing` and `n`, beside `crown`")
        crown = inertia(law.crown, self.widths[self.crown])
        inertias = []
        xs = _with_middles([x for x, _ in self.points])
        for index, x in enumerate(xs):
            end = self.count if index > 2 * self.crown else 0
            ratio = law.ratio or crown / (inertia(law.springing or 0, self.widths[end]) * self._cosine(end))
            inertias.append(
                crown / (self._cosine(index / 2) * laws.flexibility(self.place(x), ratio, law.power))
            )
        return inertias

    def depths(self, key: str, depth: float | list[float] | Law) -> list[float]:
        """At each axis point and each bar's middle."""
        if not isinstance(depth, Law):
            return _with_middles(one_or_each(key, depth, self.count + 1, "axis point"))
        inertias = self._by_law(key, depth, lambda d, b: b * d**3 / 12)
        return [
            math.cbrt(12 * inertia / b)
            for inertia, b in zip(inertias, _with_middles(self.widths), strict=True)
        ]

    def _sections(self) -> tuple[list[float], list[float] | None, list[Profile] | None]:
        problem, count = self.problem, self.count
        if problem.depth is not None:
            for key, value in (("I", problem.inertia), ("A", problem.area)):
                if value is not None:
                    raise ProblemError(key, "stands beside `depth`, which gives it; keep one of the two")
            sizes = list(zip(_with_middles(self.widths), self.depths("depth", problem.depth), strict=True))
            profiles = [Profile(d, b * d, b * d * d / 6) for b, d in sizes[::2]]
            return [b * d**3 / 12 for b, d in sizes[1::2]], [b * d for b, d in sizes[1::2]], profiles
        if problem.width != 1.0:
            raise ProblemError("width", "is of a rectangle, and needs `depth`")
        if problem.inertia is None:
            if problem.area is not None or (problem.modulus is not None and not self.is_determinate):
                raise ProblemError("I", "is missing; `E` and `A` need it")
            return [1.0] * count, None, None
        if isinstance(problem.inertia, Law):
            inertias = self._by_law("I", problem.inertia, lambda value, _: value)[1::2]
        else:
            inertias = one_or_each("I", problem.inertia, count, "segment")
        if problem.area is None:
            return inertias, None, None
        areas = one_or_each("A", problem.area, count, "segment")
        return inertias, areas, [self._stand_in(inertias, areas, index) for index in range(count + 1)]

    def _stand_in(self, inertias: list[float], areas: list[float], index: int) -> Profile:
        inertia, area = (sum(values[bar] for bar in self.bars_at(index)) / 2 for values in (inertias, areas))
        depth = math.sqrt(12 * inertia / area)
        return Profile(depth, area, 2 * inertia / depth, is_stand_in=True)

    def point_at(self, x: float) -> int | None:
        return next(
            (i for i, point in enumerate(self.points) if abs(point[0] - x) <= self.extent.tolerance), None
        )

    def _check_loads(self) -> None:
        check_loads(self.problem.loads, self.extent, horizontal=True)
        for index, load in enumerate(self.problem.loads):
            if load.x is None or (load.thrust is None and load.couple is None):
                continue
            point = self.point_at(load.x)
            if point is None:
                nearest = min((abs(x - load.x), x) for x, _ in self.points)[1]
                cause = f"`T` and `M` must stand at an axis point; the nearest is x = {nearest:.12g}"
                raise ProblemError(f"loads[{index}].x", cause)
            if load.couple and self.is_hinged and point == self.crown:
                cause = "a couple on the hinge could act on either half; move it to one side"
                raise ProblemError(f"loads[{index}].x", cause)

    def _check_other_keys(self) -> None:
        problem = self.problem
        for index, number in enumerate(problem.section_points):
            if number > self.count:
                cause = f"must be the index of an axis point, from 0 to {self.count}"
                raise ProblemError(f"section_points[{index}]", cause)
        for key in () if self.is_determinate else _IMPOSED:
            if getattr(problem, key, 0) not in (None, 0, (0, 0)):
                check_needed("E", problem.modulus, by=key)
        if problem.shear_ratio:
            check_needed("A", self.areas, by="shear_ratio")
        if problem.dead_load and problem.axis.shape in (None, "circle"):
            cause = "is the load that a parabola, cosh or quartic axis is shaped for; write `loads`"
            raise ProblemError("dead_load", cause)
        if problem.plate.pole is not None:
            raise ProblemError("plate.pole", "an arch has many poles; set each under plate.choices")


def _with_middles(values: list[float]) -> list[float]:
    return [*(each for a, b in pairwise(values) for each in (a, (a + b) / 2)), values[-1]]
