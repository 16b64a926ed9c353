"""Influence areas on the one H line, and the reaction intersection line (Brabandt 1910, §18 and 20)."""

from functools import cached_property
from typing import Literal, TypeAlias

from constructions.arches.pinned.h_line import HLine
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.elastic_weights import Vector
from graphic_statics.primitives.influence_area import BeamLine, InfluenceArea

Kind: TypeAlias = Literal["M", "upper_core", "lower_core", "V"]

CORE_POINTS = Stage(
    "Mark the core points on the post's vertical, at $W$/$F$ above and below the axis, over cos $φ$.",
)
MOMENT_AREA = Stage(
    "For a point of height $y$, set up $x$/$y$ under $A$ and ($l$ − $x$)/$y$ under $B$, and join each "
    "to the other hinge. The area between that triangle and the $H$ line, times $μ$ = $y$, is the "
    "moment's."
)
SHEAR_AREA = Stage(
    "For a panel of slope $φ$, set up cot $φ$ under both hinges, draw the two parallels and bridge the "
    "panel. The area up to the $H$ line, times $μ$ = sin $φ$, is the shear's."
)
UNDIVIDED = Stage(
    "Where $μ$ is all but 0, or negative for a moment, multiply the $H$ line by it instead, and leave "
    "the beam's line undivided."
)

_LEAST_LEVER = 0.12  # of the rise for a moment; a sine for a shear


class Area(InfluenceArea):
    def __init__(
        self, thrust: HLine, heights: Vector, split: int, lever: Number, is_divided: bool, stage: Stage
    ) -> None:
        self.stage = stage if is_divided else UNDIVIDED
        with thrust.c.stage(self.stage):
            super().__init__(
                thrust.c, thrust.arch.xs, thrust.ordinates, BeamLine(heights, split), lever, is_divided
            )


class Section:
    """At an axis point. Its forces are those just right of it, except at B."""

    def __init__(self, thrust: HLine, index: int) -> None:
        self.c, self.thrust, self.arch, self.index = thrust.c, thrust, thrust.arch, index
        self.joint, self.bar = self.arch.joints[index], min(index, self.arch.count - 1)
        self._areas: dict[Kind, Area] = {}

    @cached_property
    def points(self) -> dict[Kind, Point]:
        c, arch = self.c, self.arch
        points: dict[Kind, Point] = {"M": self.joint}
        if arch.form.profiles:
            profile, ends = (
                arch.form.profiles[self.index],
                (arch.joints[max(self.index - 1, 0)], arch.joints[self.bar + 1]),
            )
            with c.stage(CORE_POINTS):
                offset = c.calculate(
                    "k * s / dx",
                    k=c.constant(profile.section_modulus / profile.area),
                    s=c.distance(*ends),
                    dx=c.run(*ends),
                )
                points["upper_core"], points["lower_core"] = (
                    c.lay_off(self.joint, offset, way) for way in (c.up, c.down)
                )
        return points

    @property
    def kinds(self) -> list[Kind]:
        return [*self.points, "V"]

    def area(self, kind: Kind) -> Area:
        if kind not in self._areas:
            self._areas[kind] = self._shear_area() if kind == "V" else self._moment_area(self.points[kind])
        return self._areas[kind]

    def _moment_area(self, point: Point) -> Area:
        c, chord = self.c, self.thrust.chord
        height, rise = chord.height(point), abs(c.value(chord.heights[self.arch.cut]))
        distances = c.run(chord.ends[0], point), c.run(point, chord.ends[1])
        return Area(
            self.thrust, distances, self.index, height, c.value(height) > _LEAST_LEVER * rise, MOMENT_AREA
        )

    def _shear_area(self) -> Area:
        c, bar = self.c, self.arch.bars[self.bar]
        cosine = c.calculate("dx / s", dx=bar.dx, s=bar.length)
        lever = c.calculate(
            "(dy - t * dx) / s", dx=bar.dx, dy=bar.dy, s=bar.length, t=self.thrust.chord.slope
        )
        return Area(
            self.thrust,
            (cosine, c.calculate("-k", k=cosine)),
            self.bar,
            lever,
            abs(c.value(lever)) > _LEAST_LEVER,
            SHEAR_AREA,
        )

    def effect(self, kind: Kind, forces: list[Vector], moments: list[Vector]) -> Number:
        """In a state with these forces and moments in its bars."""
        c, bar, (fx, fy) = self.c, self.arch.bars[self.bar], forces[self.bar]
        if kind == "V":
            return c.calculate("(fx * dy - fy * dx) / s", fx=fx, fy=fy, dx=bar.dx, dy=bar.dy, s=bar.length)
        return c.calculate(
            "M + y * fx",
            M=moments[self.bar][self.bar < self.index],
            y=c.rise(self.joint, self.points[kind]),
            fx=fx,
        )


def intersection_above(thrust: HLine, place: Point) -> Point:
    """Where a single load meets its two reactions."""
    c, chord, bar = thrust.c, thrust.chord, thrust.arch.bar_at(thrust.c.position(place)[0])
    vertical = c.parallel(c.y_axis, place)
    side = c.join(*(c.point(thrust.arch.xs[n], thrust.ordinates[n]) for n in (bar, bar + 1)))
    level = c.rise(c.origin, c.meet(side, vertical))
    lift = c.calculate("x / l + H * t", x=c.run(place, chord.ends[1]), l=chord.span, H=level, t=chord.slope)
    return c.meet(c.parallel(c.join(c.origin, c.point(level, lift)), chord.ends[0]), vertical)


def intersection_line(thrust: HLine) -> list[Point]:
    """For loads at and between the posts."""
    c, count, feet = thrust.c, thrust.arch.count, thrust.chord.feet
    steps = max(1, 40 // count)
    places = (
        c.divide(feet[n // steps], feet[n // steps + 1], c.constant(n % steps / steps))
        for n in range(1, steps * count)
    )
    return [intersection_above(thrust, place) for place in places]
