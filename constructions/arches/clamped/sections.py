"""A section's lines of moment and shear, its envelopes and its edge stresses (chapter I, §2d and e)."""

from functools import cached_property

from msgspec import Struct

from constructions.arches.clamped.thrust_line import ClampedLoadCase
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.live_loads.loading import LiveLoading
from graphic_statics.primitives.inertia_circle import unit_vector
from graphic_statics.primitives.influence_line import InfluenceLine, Products, RayMultiplier

CORE_POINTS = Stage(
    "Mark each section's core points, at $W$/$A$ above and below the axis.",
)
BEAM_MOMENTS = Stage(
    "For each place of the load, draw the cantilever's moment line from it, and through the origin the "
    "closing "
    "line of slope $Y$. Between them, under the point, is the moment of the arch without its thrust."
)
ARCH_MOMENTS = Stage(
    "Lay off the ordinates of $X$ as abscissae. A ray whose slope is the point's lever $y$ cuts off each "
    "$X$·$y$. "
    "Add these with the dividers."
)
THALES = Stage(
    "Draw a unit radius $OC$ parallel to the bar, and the circle on it. It cuts the parallel to the "
    "conjugate axis "
    "in $D$ and the horizontal in $F$, with $CD$ = sin($φ$ − $ψ$) and $OF$ = cos $φ$."
)
SHEAR = Stage(
    "A ray of the slope $CD$/$OF$ multiplies $X$. Taken from the shear of the arch without its thrust, "
    "and times "
    "cos $φ$, that is the shear."
)
ENVELOPES = Stage(
    "Load each line on one side of its divides $E$, for the greatest and the least moment.",
)


class MomentLine(Struct):
    point: Point
    products: Products
    line: InfluenceLine


class ShearLine(Struct):
    radius: Point
    on_axis: Point
    on_horizontal: Point
    products: Products
    without_thrust: InfluenceLine
    line: InfluenceLine


class Limits(Struct):
    """The moment about one point of a section."""

    permanent: Number
    live: tuple[Number, Number]  # the greatest and the least
    temperature: Number  # either way
    greatest: Number
    least: Number


class SectionLines:
    """The redundants' lines, laid out once for any section. A load at the cut counts to the left."""

    def __init__(self, state: ClampedLoadCase) -> None:
        c, axes, arch = state.c, state.axes, state.arch
        self.c, self.state, self.axes, self.arch = c, state, axes, arch
        self.thrusts, self.lifts, *couples = (each.under_load.at_joints for each in axes.redundants)
        self._sections: dict[int, Section] = {}
        with c.stage(CORE_POINTS), c.stage(BEAM_MOMENTS):
            centre, self.closings, self.cantilevers = c.point(c.run(c.origin, axes.origin), c.zero), [], []
            diagonals = [c.join(c.origin, c.point(c.one, c.constant(slope))) for slope in (1, -1)]
            for index, (x, lift) in enumerate(zip(arch.xs, self.lifts, strict=True)):
                through = c.lay_off(centre, couples[0][index], c.down) if couples else centre
                self.closings.append(c.parallel(c.join(c.origin, c.point(c.one, lift)), through))
                self.cantilevers.append(c.parallel(diagonals[index > arch.cut], c.point(x, c.zero)))
        with c.stage(ARCH_MOMENTS):
            self.multiplier = RayMultiplier(c, self.thrusts)
        problem = axes.problem
        self.live: LiveLoading | None = None
        if problem.live:
            from graphic_statics.live_loads.traffic import Traffic

            posts = [c.value(x) for x in axes.arch.xs]
            traffic = Traffic(problem.live, problem.units, [posts[0], posts[-1]], posts, may_be_empty=True)
            traffic.refuse_too_many_placings(len(posts))
            self.live = LiveLoading.given(c, traffic)
        gap = state.imposed.range_gap
        self.range_values = [each.from_gap(gap) for each in axes.redundants] if gap else None

    def section(self, index: int) -> "Section":
        if index not in self._sections:
            self._sections[index] = Section(self, index)
        return self._sections[index]


class Section:
    """At an axis point. Its moments take half of a load there; its shear is that of the next bar."""

    def __init__(self, lines: SectionLines, index: int) -> None:
        self.c, self.lines, self.arch, self.index = lines.c, lines, lines.arch, index
        self.joint, self.bar = lines.arch.joints[index], min(index, lines.arch.count - 1)
        self._bars = (max(index - 1, 0), self.bar)

    @cached_property
    def normal(self) -> Point:
        c, before, after = self.c, *(self.arch.bars[bar] for bar in self._bars)
        return unit_vector(
            c, c.origin, c.point(c.rise(after.end, before.start), c.run(before.start, after.end))
        )

    @cached_property
    def section_modulus(self) -> Number:
        assert self.arch.form.profiles
        return self.c.constant(self.arch.form.profiles[self.index].section_modulus)

    def _core_line(self, sign: int) -> MomentLine:
        c, profiles = self.c, self.arch.form.profiles
        assert profiles
        with c.stage(CORE_POINTS):
            offset = c.calculate(
                f"{sign} * W / A", W=self.section_modulus, A=c.constant(profiles[self.index].area)
            )
            return self._moment_line(c.lay_off(self.joint, offset, self.normal))

    @cached_property
    def upper(self) -> MomentLine:
        return self._core_line(1)

    @cached_property
    def lower(self) -> MomentLine:
        return self._core_line(-1)

    @cached_property
    def centroid(self) -> MomentLine:
        return self._moment_line(self.joint)

    def _carries(self, bar: int, load: int) -> bool:
        """Whether a load stands between a bar and the cut."""
        cut = self.arch.cut
        return bar < load <= cut if bar < cut else cut < load <= bar

    def _moment_line(self, point: Point) -> MomentLine:
        c, lines = self.c, self.lines
        with c.stage(ARCH_MOMENTS):
            products = lines.multiplier.times(lines.axes.thrust.moment_about(point))
        with c.stage(BEAM_MOMENTS):
            vertical, ordinates = c.parallel(c.y_axis, point), []
            foot = c.meet(vertical, c.x_axis)
            for load, product in enumerate(products.values):
                share = sum(self._carries(bar, load) for bar in self._bars) / 2
                on_cantilever = c.meet(lines.cantilevers[load], vertical) if share else foot
                if 0 < share < 1:
                    on_cantilever = c.divide(foot, on_cantilever, c.constant(share))
                ordinates.append(
                    c.total((c.rise(c.meet(lines.closings[load], vertical), on_cantilever), product))
                )
        return MomentLine(point, products, InfluenceLine(c, self.arch.xs, ordinates))

    @cached_property
    def shear(self) -> ShearLine:
        c, lines, arch = self.c, self.lines, self.arch
        with c.stage(THALES):
            bar, axis = arch.bars[self.bar], c.join(c.origin, lines.axes.direction)
            radius = unit_vector(c, bar.start, bar.end)
            on_axis, on_horizontal = (
                c.meet(line, c.perpendicular(line, radius)) for line in (axis, c.x_axis)
            )
            cosine = c.run(c.origin, on_horizontal)
            across = {
                "x": c.run(on_axis, radius),
                "y": c.rise(on_axis, radius),
                "k": lines.axes.cosine,
                "s": lines.axes.sine,
            }
            slope = c.calculate("(y * k - x * s) / cosine", cosine=cosine, **across)
        with c.stage(SHEAR):
            products, own = lines.multiplier.times(slope), 1 if self.bar < arch.cut else -1
            plain = [
                c.calculate(f"{own * self._carries(self.bar, load)} - Y", Y=lift)
                for load, lift in enumerate(lines.lifts)
            ]
            ordinates = [
                c.calculate("(V - p) * k", V=v, p=p, k=cosine)
                for v, p in zip(plain, products.values, strict=True)
            ]
        return ShearLine(
            radius,
            on_axis,
            on_horizontal,
            products,
            *(InfluenceLine(c, arch.xs, each) for each in (plain, ordinates)),
        )

    def limits(self, moment: MomentLine) -> Limits:
        c, lines, state = self.c, self.lines, self.lines.state
        assert lines.live
        with c.stage(ENVELOPES):
            arm = {"x": c.run(self.joint, moment.point), "y": c.rise(self.joint, moment.point)}
            sides = [
                c.calculate(
                    "(M + y * fx - x * fy) / 2",
                    M=state.bar_moments[bar][bar < self.index],
                    fx=state.forces[bar][0],
                    fy=state.forces[bar][1],
                    **arm,
                )
                for bar in self._bars
            ]
            reduced = lines.live.reduced(moment.line)
            permanent, live = (
                c.total(sides),
                (lines.live.worst(reduced, 1).effect, lines.live.worst(reduced, -1).effect),
            )
            swing = (
                c.calculate("abs(M)", M=state.moment_about(moment.point, lines.range_values))
                if lines.range_values
                else c.zero
            )
            least = c.calculate("g + p - t", g=permanent, p=live[1], t=swing)
            return Limits(permanent, live, swing, c.total((permanent, live[0], swing)), least)

    @cached_property
    def centroid_limits(self) -> Limits:
        return self.limits(self.centroid)

    @cached_property
    def core_limits(self) -> tuple[Limits, Limits]:
        return self.limits(self.upper), self.limits(self.lower)

    @cached_property
    def stresses(self) -> list[Number]:
        """The least and greatest at the top, then at the bottom, each from the far core point."""
        c, (upper, lower), modulus = self.c, self.core_limits, self.section_modulus
        top = [c.calculate("-M / W", M=moment, W=modulus) for moment in (lower.greatest, lower.least)]
        return top + [c.calculate("M / W", M=moment, W=modulus) for moment in (upper.least, upper.greatest)]

    @cached_property
    def improvement(self) -> tuple[Number, Number]:
        """How far to lower the axis for equal pressures at both edges (eq. 41), and the core moment then."""
        c, (upper, lower) = self.c, self.core_limits
        inputs = {"upper": upper.least, "lower": lower.greatest}
        offset = c.calculate("(upper + lower) / (2 * fx)", fx=self.lines.state.forces[self.bar][0], **inputs)
        return offset, c.calculate("(lower - upper) / 2", **inputs)
