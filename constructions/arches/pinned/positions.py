"""Müller-Breslau's governing positions of a train, on Brabandt's parabola (1910, §21, Abb. 67 to 70).

The axles stand on the arch itself, with their whole loads.
"""

from collections.abc import Iterator, Sequence

import numpy
from msgspec import Struct

from constructions.arches.pinned import wording
from constructions.arches.pinned.areas import Section
from constructions.arches.pinned.parabola import Parabola
from constructions.arches.pinned.wording import Kind
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.live_loads.axles import AxleGroup, Stand
from graphic_statics.live_loads.lines import Array, CurvedDeck
from graphic_statics.live_loads.prussian import ideal_load
from graphic_statics.live_loads.search import Search
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.locale import _
from graphic_statics.primitives.funicular_curve import point_on_curve
from graphic_statics.primitives.influence_area import set_up

IDEAL_LOAD = Formula("P - 4 * T / u**2", "$P_i$ = $P$ − 4$T$/$u$²")
_ON_SEGMENT = Formula("-rise * P", "−$μ$·$z'$·$P_i$")
_AT_PEAK = _("the beam's effect less $μ$·$H$, with $H$ = ($P$·$a$·($l$ − $a$) − $T$)/$η$$l$")
_SEARCHED = "Σ$P_k$·$y$"


class Axle(Struct):
    foot: Point
    load: float
    ordinate: Number  # of the drawn area


class Placing(Struct):
    axles: list[Axle]
    effect: Number  # by the rule


class Segment(Struct):
    """A parabolic part of an influence area, from a divide to a hinge."""

    ray: tuple[Point, Point]  # from the other hinge to the reaction intersection line
    ends: tuple[Point, Point]  # the feet of the divide and the hinge
    divide: Point  # on the beam's line
    growing: list[Point]  # the control points of the parabola that gives its rise
    top: Point  # of that parabola, at the divide
    length: Number
    rise: Number  # times the lever
    ideal_load: Number
    placing: Placing


class Position(Struct):
    peak: Placing | None
    segments: list[Segment]

    @property
    def placings(self) -> list[Placing]:
        return [each for each in (self.peak, *(segment.placing for segment in self.segments)) if each]


def groups_of(traffic: Traffic) -> list[AxleGroup]:
    """Those of the Prussian train, or the first axles of any other, as long as they fit on the span."""
    if traffic.is_prussian:
        return traffic.groups
    (train,) = traffic.groups
    span = traffic.supports[-1] - traffic.supports[0]
    return [train.first(count) for count, behind in enumerate(train.distances, 1) if behind <= span]


class Positions:
    """Of the greatest and the least value of one effect."""

    def __init__(self, parabola: Parabola, section: Section, kind: Kind, groups: Sequence[AxleGroup]) -> None:
        self.c = c = section.c
        self.chord = section.chord
        self.section = section
        self.kind = kind
        self._parabola = parabola
        self._groups = groups
        self.lever = section.area(kind).lever
        with c.stage(wording.PARABOLA_RISE):
            self.level_ends = [c.lay_off(end, parabola.level, c.up) for end in self.chord.ends]
        with c.stage(wording.AREA_ON_PARABOLA):
            self._draw_area()
        self._premises = [*self.corners, self._top, parabola.level]
        self.greatest = self._position(1)
        self.least = self._position(-1)

    def _draw_area(self) -> None:
        c, feet = self.c, self.chord.feet
        self._tips, self.corners = set_up(c, feet, self.section.area(self.kind).beam)
        self._top = c.calculate(Formula("k * z", "$μ$·$z$"), k=self.lever, z=self._parabola.top)
        self._middle = c.divide(feet[0], feet[-1], c.constant(0.5))
        self._controls = [feet[0], c.lay_off(self._middle, c.calculate("2 * z", z=self._top), c.up), feet[-1]]

    def on_parabola(self, foot: Point) -> Point:
        return self._on_curve(self._controls, foot)

    def _on_curve(self, controls: Sequence[Point], foot: Point) -> Point:
        c = self.c
        return point_on_curve(c, controls, c.scaled(c.run(controls[0], foot), over=self.chord.span))

    def _position(self, sign: int) -> Position:
        """The area beyond a divide has the sign opposite to the lever's."""
        has_segments = sign * self.c.value(self.lever) < 0
        segments = [self._segment(end) for end in (0, -1) if has_segments and self._has_divide(end)]
        with self.c.stage(wording.PEAK):
            return Position(self._at_peak(sign), segments)

    def _has_divide(self, end: int) -> bool:
        """Whether the ray from this hinge cuts the reaction intersection line within the span."""
        c = self.c
        reach = c.value(self.section.area(self.kind).beam.heights[end]) * c.value(self._parabola.level)
        return 0 < reach / c.value(self.lever) < (1 - 1e-9) * self.section.arch.span

    def _segment(self, end: int) -> Segment:
        c, chord = self.c, self.chord
        near, far = chord.feet[end], chord.feet[-1 - end]
        line = c.join(self._tips[end], far)
        with c.stage(wording.LEVEL_DIVIDES):
            above = c.meet(self.section.idle_ray(self.kind, chord.ends[end]), c.join(*self.level_ends))
            vertical = c.parallel(c.y_axis, above)
            foot = c.meet(vertical, c.x_axis)
        with c.stage(wording.SEGMENT_RISE):
            growing = [far, self._middle, c.lay_off(near, self._top, c.up)][:: 1 if end else -1]
            top = self._on_curve(growing, foot)
            length = c.distance(foot, far)
            rise = c.rise(foot, top)
        with c.stage(wording.SEGMENT_LOAD):
            group = ideal_load(self._groups, c.value(length))[1]
            of_group = c.working_out(IDEAL_LOAD.written, [length])
            load = c.calculate(IDEAL_LOAD, P=of_group(group.weight), T=of_group(group.inertia), u=length)
            centre = c.divide(foot, far, c.constant(0.5))
            feet = [c.lay_off(centre, of_group(each - group.centre), c.right) for each in group.distances]
            axles = [self._axle(*each, line) for each in zip(feet, group.loads, strict=True)]
            placing = Placing(axles, c.calculate(_ON_SEGMENT, rise=rise, P=load))
        ray = chord.ends[end], above
        return Segment(ray, (foot, far), c.meet(line, vertical), growing, top, length, rise, load, placing)

    def _axle(self, foot: Point, load: float, beam_line: Line) -> Axle:
        c = self.c
        return Axle(foot, load, c.rise(self.on_parabola(foot), c.meet(beam_line, c.parallel(c.y_axis, foot))))

    def _at_peak(self, sign: int) -> Placing | None:
        c, arch = self.c, self.section.arch
        best = None
        for stand in self._stands_at_peak(sign):
            stand.effect = self._by_the_rule(stand)
            if sign * stand.effect > (sign * best.effect * (1 + 1e-9) if best else 0.0):
                best = stand
        if best is None:
            return None
        worked_out = c.working_out(_AT_PEAK, self._premises)
        axles = []
        for x, load in best.axles:
            bar = arch.bar_at(x)
            axles.append(
                self._axle(c.point(worked_out(x), c.zero), load, c.join(*self.corners[bar : bar + 2]))
            )
        return Placing(axles, worked_out(best.effect))

    def _stands_at_peak(self, sign: int) -> Iterator[Stand]:
        """Those with all their axles on the span."""
        section = self.section
        posts = [x for x, y in section.arch.form.points]
        for group in self._groups:
            stands = []
            if self.kind == "V":
                stands = [Stand(group, posts[section.panel + 1 if sign > 0 else section.panel], -sign)]
            elif sign > 0:
                x = posts[section.index]
                stands = [
                    Stand(group, x + way * behind, way) for way in (1, -1) for behind in group.distances
                ]
            yield from (each for each in stands if all(posts[0] <= x <= posts[-1] for x, load in each.axles))

    def _in_beam(self, places: Array) -> Array:
        xs, ordinates = zip(*map(self.c.position, self.corners), strict=True)
        return numpy.asarray(numpy.interp(places, xs, ordinates))

    def _by_the_rule(self, stand: Stand) -> float:
        c, group, span = self.c, stand.group, self.section.arch.span
        places, loads = numpy.array(stand.axles).T
        centre = stand.first_axle - stand.heading * group.centre - self.section.arch.form.extent.start
        thrust = (group.weight * centre * (span - centre) - group.inertia) / (
            c.value(self._parabola.level) * span
        )
        return float(self._in_beam(places) @ loads) - c.value(self.lever) * thrust

    def searched(self) -> list[Number]:
        """The greatest and the least effect of any one group, wherever it stands."""
        c, section, extent = self.c, self.section, self.section.arch.form.extent

        def ordinates(places: Array) -> Array:
            parabola = 4 * (places - extent.start) * (extent.end - places) / section.arch.span**2
            line = self._in_beam(places) - c.value(self._top) * parabola
            return numpy.array([line, -line])

        kinks = (c.value(section.arch.xs[n]) for n in (0, section.panel, section.panel + 1, -1))
        deck = CurvedDeck(sorted(set(kinks)))
        stands = Search(deck, self._groups).greatest(deck.sampled(ordinates, [1.0, 1.0]))
        worked_out = c.working_out(_SEARCHED, self._premises)
        return [
            worked_out(sign * each.effect if each else 0.0)
            for each, sign in zip(stands, (1, -1), strict=True)
        ]
