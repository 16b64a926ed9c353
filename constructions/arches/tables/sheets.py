"""The tables' sheets: each has a chart, with its numbers under it."""

from collections.abc import Callable, Sequence

from constructions.arches.shared import laws
from constructions.arches.tables.formulas import SmoothArch, Worst
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.sheets import Figure, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.sheets.chart import Chart, number_row, spaced

POINTS = [point / 12 for point in range(13)]
SECTIONS = {"springing": 1.0, "quarter": 0.5, "sixth": 1 / 3}

_POWERS = (0.25, 0.5, 1, 2, 4)
_LOAD_RATIOS = (1, 2, 3.5, 6, 10)
_RATIOS = (0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 1)
_SIGNS = (
    "$ξ$ = 2$x$/$l$ from the crown; the points count twelfths of it. $m$ is the springing's dead load "
    "over the "
    "crown's. $I$ at the crown over $I$·cos $φ$ is 1 − (1 − $n$)·$ξ^r$. Only bending counts."
)
_ALONG = "$x$/$l$, from the left springing"


class TableSheets:
    def __init__(
        self, c: Construction, arches: list[SmoothArch], worst: dict[str, list[tuple[Worst, Worst]]]
    ) -> None:
        self.c, self.arches, self.worst = c, arches, worst
        self.load_ratio, self.power = arches[0].load_ratio, arches[0].power
        self.case = f"$m$ = {spell(self.load_ratio)}, $r$ = {spell(self.power)}"
        self.heads = [f"$n$ = {spell(arches[0].ratio)}", *(spell(arch.ratio) for arch in arches[1:])]
        # More curves than the outermost two could not be told apart.
        self.shown = list(dict.fromkeys((arches[0], arches[-1])))

    def draw(self, wanted: str | Sequence[str]) -> None:
        sheets: dict[str, Callable[[], Sheet]] = {
            "axis": self._axis,
            "lines": self._lines,
            "moments": self._moments,
            "thrust unit": lambda: self._over_ratio(
                "thrust unit", "I", "21", "$N$·$EI$/$lf$²", lambda a: a.quartic_unit, False
            ),
            "lift unit": lambda: self._over_ratio(
                "lift unit", "II", "22", "$δ_{yy}$·$EI$/$l$³", lambda a: a.lift_unit, False
            ),
            "crown lift": lambda: self._over_ratio(
                "crown lift", "IV", "23", "$δ_{gx}$·$EI$/$fl$²", lambda a: a.crown_lift, False
            ),
            "axis shapes": lambda: self._over_ratio(
                "axis shapes", "V", "39", "$N$·$EI$/$lf$²", lambda a: a.quartic_unit, True
            ),
            "improvement": lambda: self._over_ratio(
                "improvement", "VI", "43a", "−Δ$X$·$f$/$Hη$", lambda a: -a.improvement_factor, True
            ),
        }
        self.c.sheets += [sheets[name]() for name in (sheets if wanted == "all" else dict.fromkeys(wanted))]

    def _by_point(self, title: str, value: Callable[[SmoothArch, float], float], size: float) -> Table:
        rows = [
            number_row(str(n), [value(arch, place) for arch in self.arches], size)
            for n, place in enumerate(POINTS)
        ]
        return Table(title, ["", *self.heads], rows)

    def _sheet(
        self, name: str, title: str, figure: str, stacked: Sequence[Figure], tables: list[Table], check: str
    ) -> Sheet:
        kind = "Abb." if figure.isdigit() else "Tafel"
        return Sheet(
            name=name,
            title=title,
            source=f"After Burgdorfer (1924), {kind} {figure}"
            if figure
            else "After Burgdorfer (1924), Tabelle I to V",
            redraws=[f"Burgdorfer {figure}"] if figure else [],
            stacked=[each.name for each in stacked],
            tables=tables,
            checks=[check],
            signs=_SIGNS,
        )

    def _axis(self) -> Sheet:
        m, chart = self.load_ratio, Chart(self.c, "axis", f"The axis for $m$ = {spell(self.load_ratio)}")
        with self.c.stage(
            Stage(
                (
                    "The axis is the thrust line of a dead load that grows with the depth below the crown "
                    "(eq. 4)."
                ),
            )
        ):
            chart.curve(
                Role.RESULT, [(x, 1 - laws.cosh_drop(1 - 2 * x, m)) for x in spaced(0, 1, 72)], "cosh"
            )
            if m > 1:
                chart.curve(Role.TRIAL, [(x, 4 * x * (1 - x)) for x in spaced(0, 1, 72)], "parabola")
        with self.c.stage(
            Stage(
                (
                    "A sloping deck lifts the heavier half by Δ$y$ (eq. 14). A rectangle's depth grows with "
                    "$c$ (eq. 20)."
                ),
            )
        ):
            chart.curve(
                Role.CALCULATED,
                [(x, laws.skew_lift(1 - 2 * x, m)) for x in spaced(0, 1, 72)],
                "Δ$y$, over $f$·Δ$g$/2$g$",
            )
        axis = [
            number_row(str(n), [laws.cosh_drop(p, m), laws.skew_lift(p, m), laws.cosh_slope(p, m)], 0.9)
            for n, p in enumerate(POINTS)
        ]
        tables = [
            Table(
                "Dead load",
                ["", "$H$·$f$/$gl$²", "$V$/$gl$"],
                [number_row("", [laws.thrust_factor(m), laws.reaction_factor(m)], 0.9)],
            ),
            Table("Axis", ["", "$y$/$f$", "Δ$y$", "tan $φ$·$l$/$f$"], axis),
            self._by_point(
                f"Depth factor c, for r = {spell(self.power)}",
                lambda arch, p: laws.depth_factor(p, arch.ratio, self.power),
                1.0,
            ),
        ]
        slope, ratio = laws.cosh_slope(1, m), laws.reaction_factor(m) / laws.thrust_factor(m)
        check = (
            f"The reaction must lie along the axis: $V$/$H$ = {spell(ratio, 1)} $f$/$l$, and tan $φ$ = "
            f"{spell(slope, 1)} $f$/$l$."
        )
        return self._sheet(
            "axis", "Axis and depths", "", [chart.frame(_ALONG, "height over $f$")], tables, check
        )

    def _line_chart(
        self, name: str, title: str, ordinate: str, lines: dict[str, Callable[[SmoothArch, float], float]]
    ) -> Figure:
        chart = Chart(self.c, name, f"{title}, for {self.case}", 2.0)
        places = [*spaced(1, 0, 48), -0.0, *spaced(0, -1, 48)[1:]]
        for number, (words, line) in enumerate(lines.items()):
            for arch, role in zip(
                self.shown,
                (Role.DIAGRAM if number == 0 else Role.RESULT, Role.TRANSFER if number else Role.CALCULATED),
                strict=False,
            ):
                chart.curve(
                    role,
                    [((1 - place) / 2, line(arch, place)) for place in places],
                    f"{words}$n$ = {spell(arch.ratio)}",
                )
        chart.curve(Role.AXIS, [(0, 0), (1, 0)])
        return chart.frame(_ALONG, ordinate)

    def _lines(self) -> Sheet:
        with self.c.stage(
            Stage(
                "The lines of the thrust (eq. 40, with the quartic axis) and of the hinge's shear (eq. 24).",
            )
        ):
            charts = [
                self._line_chart("thrust", "$X$ line", "$X$·$f$/$l$", {"": SmoothArch.thrust}),
                self._line_chart("lift", "$Y$ line", "$Y$", {"": SmoothArch.lift}),
            ]
        tables = [self._by_point("X·f/l", SmoothArch.thrust, 0.9), self._by_point("Y", SmoothArch.lift, 0.9)]
        tables[0].rows.append(number_row("$N$", [arch.cosh_unit for arch in self.arches], 0.9))
        check = (
            "By symmetry $Y$ must be ½ for a load at the hinge. It is "
            f"{spell(self.arches[-1].lift(0.0), 0.9)}."
        )
        return self._sheet("lines", "Influence lines of the redundants", "35", charts, tables, check)

    def _moments(self) -> Sheet:
        def at(name: str) -> Callable[[SmoothArch, float], float]:
            return lambda arch, place: arch.moment(SECTIONS[name], place)

        with self.c.stage(
            Stage(
                (
                    "Each moment is the cantilever's, and $X$ and $Y$ times their levers (eq. 15). Its areas "
                    "give the worst moments."
                ),
            )
        ):
            charts = [
                self._line_chart("springing", "Moment at the springing", "$M$/$l$", {"": at("springing")}),
                self._line_chart(
                    "inner",
                    "Moments at the quarter and the sixth point",
                    "$M$/$l$",
                    {f"{name}, ": at(name) for name in ("quarter", "sixth")},
                ),
            ]
        tables = []
        for name, worst in self.worst.items():
            rows = [
                number_row(f"{word} $M$/$pl$²", [each[end].moment for each in worst], 0.09)
                for end, word in enumerate(("max", "min"))
            ]
            rows += [
                number_row(f"$Hf$/$pl$², with {word}", [each[end].thrust for each in worst], 0.9)
                for end, word in enumerate(("max", "min"))
            ]
            tables.append(Table(f"Uniform load, {name}", ["", *self.heads], rows))
        most, least = self.worst["springing"][0]
        whole = most.thrust + least.thrust - 1 / 8
        check = (
            f"At the springing the two areas add up to {spell(most.moment + least.moment, 0.09)}; the "
            f"thrust of a full load gives {spell(whole, 0.09)}."
        )
        return self._sheet("moments", "Influence lines of the moments", "III", charts, tables, check)

    def _over_ratio(
        self,
        name: str,
        figure: str,
        equation: str,
        ordinate: str,
        value: Callable[[SmoothArch], float],
        by_axis: bool,
    ) -> Sheet:
        title = _TITLES[name]
        fixed = f"$r$ = {spell(self.power)}" if by_axis else f"$m$ = {spell(self.load_ratio)}"
        chart, rows = Chart(self.c, name, f"{title}, for {fixed}"), []
        with self.c.stage(
            Stage(
                f"Each curve is eq. {equation}, over the ratio $n$.",
            )
        ):
            for each in _LOAD_RATIOS if by_axis else _POWERS:
                m, r = (each, self.power) if by_axis else (self.load_ratio, each)
                label = f"${'m' if by_axis else 'r'}$ = {spell(each)}"
                # Each is lettered towards the end where the curves are furthest apart.
                ratios = spaced(0, 1, 40) if name == "axis shapes" else [n * n for n in spaced(1, 0, 40)]
                chart.curve(Role.FUNICULAR, [(n, value(SmoothArch(m, n, r))) for n in ratios], label)
                values = [value(SmoothArch(m, n, r)) for n in _RATIOS]
                label += f", $y_v$/$f$ = {spell(laws.cosh_drop(0.5, m), 1)}" * by_axis
                rows.append(number_row(label, values, values[-1]))
                if name == "thrust unit":
                    rows.append(number_row("$μ$·$f$²/$i$²", [1 / unit for unit in values], 10))
        table = Table("Values", ["", f"$n$ = {_RATIOS[0]}", *map(spell, _RATIOS[1:])], rows)
        known, closed = value(SmoothArch(1, 1, 1)), _OF_A_UNIFORM_PARABOLA[name]
        check = (
            f"For a parabola with $n$ = 1 the formula gives {spell(known, known)}, and direct integration "
            f"{closed}."
        )
        return self._sheet(
            name, title, figure, [chart.frame("$n$", ordinate, name != "improvement")], [table], check
        )


_TITLES = {
    "thrust unit": "The unit of the thrust",
    "lift unit": "The unit of the hinge's shear",
    "crown lift": "The crown's lift under the thrust",
    "axis shapes": "The unit of the thrust, by the shape of the axis",
    "improvement": "The thrust that an improved axis takes off",
}
_OF_A_UNIFORM_PARABOLA = {
    "thrust unit": "1/5",
    "lift unit": "1/12",
    "crown lift": "1/16",
    "axis shapes": "1/5",
    "improvement": "32/21",
}
