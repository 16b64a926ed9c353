"""Influence areas on the one H line, and the reaction intersection line (Brabandt 1910, §18 and 20)."""

from collections.abc import Container, Sequence
from functools import cached_property

from constructions.arches.pinned import wording
from constructions.arches.pinned.h_line import HLine
from constructions.arches.pinned.wording import Kind
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.elastic_weights import Vector
from graphic_statics.primitives.influence_area import BeamLine, InfluenceArea

_CORE = Formula("W / A * s / dx", "$k$ = $W$/($A$·cos $φ$)")
_SHEAR = Formula("(fx * dy - fy * dx) / s", "$Q$ = $V$·cos $φ$ − $H$·sin $φ$")
_ABOUT_CORE = Formula("M + y * fx", "$M$ ∓ $H$·$k$")
_BEAM_REACTION = Formula("x / l + H * t", "$V$ = ($l$ − $x$)/$l$")
_LEAST_LEVER = 0.12  # of the rise for a moment; a sine for a shear


class Section:
    """At an axis point. Its forces are those just right of it, except at B."""

    def __init__(self, h_line: HLine, index: int, drawn: Container[Kind]) -> None:
        self.c = h_line.c
        self.h_line = h_line
        self.chord = h_line.chord
        self.arch = h_line.arch
        self.index = index
        self.joint = self.arch.joints[index]
        self.panel = min(index, self.arch.count - 1)
        self.bar = self.arch.bars[self.panel]
        self.stages: dict[Kind, Stage] = {}  # in which its areas are drawn
        self._drawn = drawn
        self._areas: dict[Kind, InfluenceArea] = {}

    @cached_property
    def points(self) -> dict[Kind, Point]:
        """Those that moments are taken about."""
        c, arch = self.c, self.arch
        if not arch.form.profiles:
            return {"M": self.joint}
        neighbours = arch.joints[max(self.index - 1, 0)], self.bar.end
        with c.stage(wording.CORE_POINTS):
            section = arch.cross_section(self.index)
            offset = c.calculate(
                _CORE,
                W=section.section_modulus,
                A=section.area,
                s=c.distance(*neighbours),
                dx=c.run(*neighbours),
            )
            upper, lower = (c.lay_off(self.joint, offset, way) for way in (c.up, c.down))
        return {"M": self.joint, "upper_core": upper, "lower_core": lower}

    def area(self, kind: Kind) -> InfluenceArea:
        if kind not in self._areas:
            self._areas[kind] = self._shear_area() if kind == "V" else self._moment_area(kind)
        return self._areas[kind]

    def _moment_area(self, kind: Kind) -> InfluenceArea:
        c, chord = self.c, self.chord
        point = self.points[kind]
        height = chord.height(point)
        is_divided = c.value(height) > _LEAST_LEVER * abs(c.value(chord.heights[self.arch.cut]))
        self.stages[kind] = wording.MOMENT_AREA if is_divided else wording.UNDIVIDED_MOMENT_AREA
        return self._set_up(kind, BeamLine(chord.distances(point), self.index), height, is_divided)

    def _shear_area(self) -> InfluenceArea:
        c, bar = self.c, self.bar
        cosine = c.scaled(bar.dx, over=bar.length)
        start, end = self.chord.heights[self.panel : self.panel + 2]
        lever = c.scaled(c.calculate("b - a", a=start, b=end), over=bar.length)
        is_divided = abs(c.value(lever)) > _LEAST_LEVER
        self.stages["V"] = wording.SHEAR_AREA if is_divided else wording.UNDIVIDED_SHEAR_AREA
        beam = BeamLine((cosine, c.calculate("-k", k=cosine)), self.panel)
        return self._set_up("V", beam, lever, is_divided)

    def _set_up(self, kind: Kind, beam: BeamLine, lever: Number, is_divided: bool) -> InfluenceArea:
        with self.c.stage(self.stages[kind] if kind in self._drawn else wording.ALL_AREAS):
            return InfluenceArea(self.c, self.arch.xs, self.h_line.ordinates, beam, lever, is_divided)

    def idle_ray(self, kind: Kind, hinge: Point) -> Line:
        """The line of a reaction that causes none of this effect."""
        c = self.c
        if kind == "V":
            return c.parallel(c.join(self.bar.start, self.bar.end), hinge)
        return c.join(hinge, self.points[kind])

    def effect(self, kind: Kind, forces: Sequence[Vector], moments: Sequence[Vector]) -> Number:
        """With these forces and moments in the bars."""
        c, bar = self.c, self.bar
        fx, fy = forces[self.panel]
        moment = moments[self.panel][self.index - self.panel]
        if kind == "M":
            return moment
        if kind == "V":
            with c.stage(wording.SHEARS):
                return c.calculate(_SHEAR, fx=fx, fy=fy, dx=bar.dx, dy=bar.dy, s=bar.length)
        with c.stage(wording.CORE_MOMENTS):
            return c.calculate(_ABOUT_CORE, M=moment, y=c.rise(self.joint, self.points[kind]), fx=fx)


def intersection_above(h_line: HLine, place: Point) -> Point:
    """Where a single load meets its two reactions."""
    c, chord, arch = h_line.c, h_line.chord, h_line.arch
    bar = arch.bar_at(c.position(place)[0])
    vertical = c.parallel(c.y_axis, place)
    side = c.join(*(c.point(arch.xs[n], h_line.ordinates[n]) for n in (bar, bar + 1)))
    thrust = c.rise(c.origin, c.meet(side, vertical))
    lift = c.calculate(_BEAM_REACTION, x=c.run(place, chord.ends[1]), l=chord.span, H=thrust, t=chord.slope)
    return c.meet(c.parallel(c.join(c.origin, c.point(thrust, lift)), chord.ends[0]), vertical)


def intersection_line(h_line: HLine) -> list[Point]:
    """For loads at and between the posts."""
    places = h_line.chord.subdivided(h_line.chord.feet, 40)[1:-1]
    return [intersection_above(h_line, place) for place in places]
