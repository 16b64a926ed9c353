"""An arch on hinges under its loads and imposed movements."""

from constructions.arches.pinned.h_line import HLine
from constructions.arches.shared.loaded import LoadedArch
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.funicular import close, pole_locus
from graphic_statics.primitives.parallel_forces import Direction, Weights, hang_beyond

THREE_POINTS = Stage(
    "A trial funicular's closing lines cut the load line in $D$ and $E$. Parallels through these to "
    "$AG$ and $GB$ meet in the pole $Ω$."
)
TWO_POINTS = Stage(
    "A trial funicular's closing line cuts the load line in $D$. The pole $Ω$ lies on the parallel to "
    "$AB$ through $D$."
)
THRUST = Stage(
    (
        "Its distance $H$ is the sum of each load times its ordinate of the $H$ line, and of what imposed "
        "movements cause."
    ),
)
SIDEWAYS = Stage(
    "Find the reaction at $A$, with that of the horizontal loads and couples. It gives the pole $Ω$.",
)


class PinnedLoadCase(LoadedArch):
    def __init__(self, line: HLine, is_tied: bool) -> None:
        super().__init__(line.arch)
        c, arch, chord = self.c, self.arch, line.chord
        self.line, self.causes, self.range_thrust = line, dict[str, Number](), c.zero
        ends = (0, arch.cut, -1) if arch.form.is_hinged else (0, -1)
        with c.stage(THREE_POINTS if arch.form.is_hinged else TWO_POINTS):
            self.trial = trial = hang_beyond(
                Direction(c, c.down),
                "trial funicular",
                Weights(
                    arch.downward, arch.joints, corners=self.corners if arch.has_only_vertical_loads else ()
                ),
                None,
                (0.0, 0.2 * arch.span),
            )
            self.cuts = [trial.vertices[n] for n in ends]
            self.closings = [
                close(c, self.cuts[n], self.cuts[n + 1], trial.pole, c.y_axis) for n in range(len(ends) - 1)
            ]
            loci = [
                pole_locus(c, each, arch.joints[ends[n]], arch.joints[ends[n + 1]])
                for n, each in enumerate(self.closings)
            ]
        at_cut = c.zero
        if arch.form.is_hinged:
            pole = c.meet(*loci)
            self.causes["loads"] = thrust = c.run(pole, c.origin)
        else:
            with c.stage(THRUST):
                pairs = zip(arch.downward, line.ordinates, strict=True)
                self.causes["loads"] = c.total(
                    [c.calculate("P * H", P=load, H=ordinate) for load, ordinate in pairs]
                )
                self._add_imposed(is_tied)
                thrust = c.total(list(self.causes.values()))
                pole = c.meet(loci[0], c.vertical(c.calculate("-H", H=thrust)))
                simple = trial.moment(
                    c.meet(self.closings[0].line, chord.verticals[arch.cut]), trial.vertices[arch.cut]
                )
                at_cut = c.calculate("M - H * y", M=simple, H=thrust, y=chord.heights[arch.cut])
        if not arch.has_only_vertical_loads:
            with c.stage(SIDEWAYS):
                more = line.sideways(arch.thrusts, arch.couples)
                pole = c.lay_off(pole, c.constant(-1), c.point(*more.left))
                at_cut, thrust = c.total((at_cut, more.moments[arch.cut][0])), c.total((thrust, more.thrust))
                self.causes["loads"] = c.total((self.causes["loads"], more.thrust))
        self.thrust = thrust
        self.hang_from(pole, at_cut)
        for reaction in self.reactions:
            reaction[2] = c.zero
        self.support_reactions = list(self.reactions)
        if is_tied:
            self.support_reactions = [
                [
                    c.calculate(f"f {sign} H", f=fx, H=thrust),
                    c.calculate(f"f {sign} H * t", f=fy, H=thrust, t=chord.slope),
                    c.zero,
                ]
                for (fx, fy, _), sign in zip(self.reactions, "-+", strict=True)
            ]

    def _add_imposed(self, is_tied: bool) -> None:
        """A tie is as warm as the arch, and lets it slide."""
        c, problem, chord = self.c, self.arch.problem, self.line.chord

        def from_strain(formula: str, **inputs: Number) -> Number:
            return self.line.from_gap(
                c.calculate(f"{formula} * l * (1 + t**2)", l=chord.span, t=chord.slope, **inputs)
            )

        if problem.temperature and not is_tied:
            expansion = c.given("temperature.expansion", problem.temperature.expansion)
            self.causes["temperature"], self.range_thrust = (
                from_strain(
                    "a * d", a=expansion, d=c.given(f"temperature.{key}", getattr(problem.temperature, key))
                )
                for key in ("change", "range")
            )
        if problem.shrinkage:
            self.causes["shrinkage"] = from_strain("-e", e=c.given("shrinkage", problem.shrinkage))
        if (problem.spread or any(problem.settlement)) and not is_tied:
            left, right = (c.given(f"settlement[{end}]", problem.settlement[end]) for end in (0, 1))
            gap = c.calculate(
                "t * (b - a) - s", t=chord.slope, a=left, b=right, s=c.given("spread", problem.spread)
            )
            self.causes["abutments"] = self.line.from_gap(gap)
