"""An arch's points and sections as plain numbers, worked out from its keys and checked."""

import math
from collections.abc import Callable
from itertools import pairwise

from msgspec import Struct

from constructions.arches.shared import laws
from constructions.arches.shared.problem import AnyArch, ArchProblem, Axis, Law
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.loads import Extent, check_loads
from graphic_statics.problems.schema import Pair, one_or_each

_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


class Profile(Struct):
    """The cross-section at an axis point."""

    depth: float
    area: float
    section_modulus: float


class Form:
    def __init__(self, problem: AnyArch) -> None:
        self.problem, axis = problem, problem.axis
        self._height = _height_of(axis)
        self.points = self._points(axis)
        self.count = len(self.points) - 1
        self.extent = Extent("arch", self.points[0][0], self.points[-1][0])
        self.span = self.extent.end - self.extent.start
        self.is_hinged, self.is_fixed = hasattr(problem, "hinge"), isinstance(problem, ArchProblem)
        self.is_determinate = self.is_hinged and not self.is_fixed
        self.crown = self._crown()
        self.widths = one_or_each("width", problem.width, self.count + 1, "axis point")
        self.inertias, self.areas, self.profiles = self._sections()
        self._check_actions()

    def _points(self, axis: Axis) -> list[Pair]:
        if axis.points is None:
            assert axis.span and axis.segments and self._height
            xs = [axis.span * index / axis.segments for index in range(int(axis.segments) + 1)]
            return [(0.0, 0.0), *((x, self._height(x)) for x in xs[1:-1]), (axis.span, axis.right_height)]
        span = axis.points[-1][0] - axis.points[0][0]
        for index, (before, point) in enumerate(pairwise(axis.points), 1):
            if point[0] - before[0] <= 1e-6 * abs(span):
                raise ProblemError(
                    f"axis.points[{index}]",
                    "is not to the right of the point before; list them from left to right",
                )
        return axis.points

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
        if self._height:
            x, step = self.span * position / self.count, 1e-6 * self.span
            x0, x1 = max(x - step, 0.0), min(x + step, self.span)
            y0, y1 = self._height(x0), self._height(x1)
        return (x1 - x0) / math.hypot(x1 - x0, y1 - y0)

    def _by_law(self, key: str, law: Law, inertia: Callable[[float, float], float]) -> list[float]:
        """I at each axis point and bar's middle. `inertia` gives it from the law's number and a width."""
        if (law.springing is None) == (law.ratio is None):
            raise ProblemError(key, "write one of `springing` and `n`, beside `crown`")
        crown, inertias = inertia(law.crown, self.widths[self.crown]), []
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
        # The rectangle that has this I and A stands in for the section.
        areas, profiles = one_or_each("A", problem.area, count, "segment"), []
        for index in range(count + 1):
            bars = (max(index - 1, 0), min(index, count - 1))
            inertia, area = (sum(values[bar] for bar in bars) / 2 for values in (inertias, areas))
            depth = math.sqrt(12 * inertia / area)
            profiles.append(Profile(depth, area, 2 * inertia / depth))
        return inertias, areas, profiles

    def point_at(self, x: float) -> int | None:
        return next(
            (i for i, point in enumerate(self.points) if abs(point[0] - x) <= self.extent.tolerance), None
        )

    def _check_actions(self) -> None:
        problem = self.problem
        check_loads(problem.loads, self.extent, horizontal=True)
        for index, load in enumerate(problem.loads):
            if load.x is not None and (load.thrust is not None or load.couple is not None):
                point = self.point_at(load.x)
                if point is None:
                    nearest = min((x for x, _ in self.points), key=lambda x: abs(x - (load.x or 0)))
                    raise ProblemError(
                        f"loads[{index}].x",
                        f"`T` and `M` must stand at an axis point; the nearest is x = {nearest:.12g}",
                    )
                if load.couple and self.is_hinged and point == self.crown:
                    raise ProblemError(
                        f"loads[{index}].x",
                        "a couple on the hinge could act on either half; move it to one side",
                    )
        for index, number in enumerate(problem.section_points):
            if number > self.count:
                raise ProblemError(
                    f"section_points[{index}]", f"must be the index of an axis point, from 0 to {self.count}"
                )
        imposed = (
            () if self.is_determinate else ("temperature", "shrinkage", "spread", "settlement", "rotation")
        )
        needs: list[tuple[str, object, str, bool]] = [
            *(
                ("E", problem.modulus, key, getattr(problem, key, 0) not in (None, 0, (0, 0)))
                for key in imposed
            ),
            ("A", self.areas, "shear_ratio", problem.shear_ratio > 0),
        ]
        if isinstance(problem, ArchProblem):
            needs += [
                ("A", self.areas, "method", getattr(problem, "method", "exact") != "exact"),
                ("A", self.areas, "allowable_stress", problem.allowable_stress is not None),
                ("live", problem.live, "allowable_stress", problem.allowable_stress is not None),
                (
                    "allowable_stress",
                    problem.allowable_stress,
                    "other_depth",
                    problem.other_depth is not None,
                ),
                ("depth", problem.depth, "other_depth", problem.other_depth is not None),
            ]
        for key, value, user, is_used in needs:
            if is_used and value is None:
                raise ProblemError(key, f"is missing; `{user}` needs it")
        if problem.dead_load and problem.axis.shape in (None, "circle"):
            raise ProblemError(
                "dead_load", "is the load that a parabola, cosh or quartic axis is shaped for; write `loads`"
            )
        if problem.plate.pole is not None:
            raise ProblemError("plate.pole", "an arch has many poles; set each under plate.choices")

    def dead_load_shares(self) -> list[float]:
        """Each axis point's share of the load that shaped the axis, if that is 1 at the crown."""
        axis, shares = self.problem.axis, [0.0] * (self.count + 1)
        for index, ((start, _), (end, _)) in enumerate(pairwise(self.points)):
            for ratio, weight in _GAUSS:
                load = weight * (end - start) * dead_load_at(axis, start + ratio * (end - start))
                shares[index] += (1 - ratio) * load
                shares[index + 1] += ratio * load
        return shares


def dead_load_at(axis: Axis, x: float) -> float:
    """Over that at the crown (eq. 2)."""
    assert axis.span
    place, ratio = 1 - 2 * x / axis.span, axis.load_ratio or 1.0
    skew = axis.load_difference / 2 * (place - (ratio - 1) * laws.skew_lift(place, ratio))
    return 1 + (ratio - 1) * laws.cosh_drop(place, ratio) + skew


def _with_middles(values: list[float]) -> list[float]:
    return [*(each for a, b in pairwise(values) for each in (a, (a + b) / 2)), values[-1]]


def _height_of(axis: Axis) -> Callable[[float], float] | None:
    shaping = {"shape": axis.shape, "span": axis.span, "rise": axis.rise, "segments": axis.segments}
    if axis.points is not None:
        extras = {
            "m": axis.load_ratio,
            "load_difference": axis.load_difference,
            "right_height": axis.right_height,
            "improvement": axis.improvement,
        }
        for key in (key for key, value in (shaping | extras).items() if value):
            raise ProblemError(f"axis.{key}", "stands beside `points`; give the axis one way")
        return None
    for key in (key for key, value in shaping.items() if value is None):
        raise ProblemError(f"axis.{key}", "is missing; write {points}, or {shape, span, rise, segments}")
    assert axis.span and axis.rise
    span, rise, ratio = axis.span, axis.rise, axis.load_ratio or 1.0
    if (axis.shape in ("cosh", "quartic")) != (axis.load_ratio is not None):
        cause = "is missing; write the dead load at the springing over that at the crown"
        raise ProblemError(
            "axis.m", cause if axis.load_ratio is None else 'belongs to the shapes "cosh" and "quartic"'
        )
    if axis.shape == "circle" and rise > span / 2:
        raise ProblemError("axis.rise", "is more than half the span, which no circular arch has")
    if axis.shape == "circle" and axis.load_difference:
        raise ProblemError("axis.load_difference", "shapes a thrust line, which a circle is not")

    def height(x: float) -> float:
        place = 1 - 2 * x / span
        lift = laws.skew_lift(place, ratio)
        if axis.shape == "circle":
            radius = (span**2 / 4 + rise**2) / (2 * rise)
            drop = (radius - math.sqrt(max(radius**2 - (x - span / 2) ** 2, 0.0))) / rise
        elif axis.shape == "quartic":
            drop, lift = (
                laws.quartic_drop(place, ratio),
                8 / 3 * laws.skew_lift(0.5, ratio) * place * (1 - place**2),
            )
        else:
            drop = laws.cosh_drop(place, ratio)
        shaped = rise * (1 - drop + axis.load_difference / 2 * lift)
        return shaped + axis.right_height * x / span - axis.improvement * laws.improvement(place)

    return height
