"""The sizing's sheets: the arch to scale, and the charts (Abb. 43 and 46, Tafel VII to X)."""

import math

from constructions.arches.shared import laws
from constructions.arches.sizing import formulas
from constructions.arches.sizing.curves import Curves, up_to_peak
from constructions.arches.sizing.design import Design
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import round_up, spell
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Point
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.sheets.chart import Chart, spaced
from graphic_statics.sheets.load_marks import dimension_chain

_DEPTHS = Stage(
    "From a trial depth at the crown find the thrust, and the depth that the sixth point needs (eq. 51). "
    "The crown "
    "takes 0.9 of it. The springing's depth follows (eq. 55), and Straßner's law those between.",
)
_LONGEST = Stage(
    "For each depth, find the span at which the sixth point reaches the allowable stress (eq. 58).",
)
_SHORTEST = Stage(
    "Find the span below which it has tension (eq. 59).",
)
_HINGELESS = Stage(
    (
        "Find the same for the crown of an arch without hinges, by Straßner's factors. Join the crossings of "
        "equal rise."
    ),
)
_COSTS = Stage(
    (
        "Move that line to the right by the depth that costs as much as the hinge (eq. 65). To its right the "
        "hinge pays."
    ),
)
_AXES = "depth at the crown, m", "span, m"


class SizingSheets:
    def __init__(self, c: Construction, design: Design) -> None:
        self.c, self.design, self.problem = c, design, design.problem
        self._deepest = round_up(max(2.0, 1.5 * design.crown))
        self._curves: dict[float, Curves] = {}

    def draw(self) -> None:
        sheets = {
            "design": self._design,
            "region": self._region,
            "spans": self._spans,
            "costs": self._costs,
            "cost regions": self._cost_regions,
        }
        wanted = self.problem.plates
        self.c.sheets += [sheets[name]() for name in (sheets if wanted == "all" else dict.fromkeys(wanted))]

    def curves(self, rise: float) -> Curves:
        return self._curves.setdefault(rise, Curves(self.design.data, rise, self._deepest))

    def _data_table(self) -> Table:
        problem, force = self.problem, self.problem.units.force
        stress = spell(problem.allowable_stress) + f" + {spell(problem.stress_per_span)} $l$" * bool(
            problem.stress_per_span
        )
        rows = [
            Row(["deck at the crown", f"{spell(problem.deck_load)} {force}/m²"]),
            Row(["concrete", f"{spell(self.design.data.unit_weight * self.design.per_tonne)} {force}/m³"]),
            *([Row(["fill", f"{spell(problem.fill)} {force}/m³"])] if problem.fill else []),
            Row(["live load", f"{spell(problem.live)} {force}/m²"]),
            Row(["temperature", f"±{spell(problem.temperature_range)}°"]),
            Row(["allowable stress", f"{stress} {force}/m²"]),
        ]
        return Table("Data", ["", "value"], rows)

    def _chart_sheet(
        self, name: str, title: str, figure: str, chart: Chart, key: dict[Role, str], *tables: Table
    ) -> Sheet:
        design, problem = self.design, self.problem
        reach = formulas.longest_span(design.data, formulas.SIXTH, problem.rise, design.crown) or 0.0
        check = (
            f"For the depth of {spell(design.crown, 1)} m from eq. 51, the curves give {spell(reach, 10)} "
            f"m at a rise of {spell(problem.rise)} m; the span is {spell(problem.span)} m."
        )
        ratio = "$m$ follows from the loads" if problem.fill or problem.springing_load else "$m$ is 3.5"
        return Sheet(
            name=name,
            title=title,
            source=f"After Burgdorfer (1924), {'Abb.' if figure.isdigit() else 'Tafel'} {figure}",
            redraws=[f"Burgdorfer {figure}"],
            stacked=[chart.frame(*_AXES).name],
            tables=[self._data_table(), *tables],
            checks=[check],
            notes=[
                "What the book assumed for $m$ and the crown's pressure was lost with its plates. Here "
                f"{ratio}, and the pressure is that of each span."
            ],
            key=key,
        )

    def _design(self) -> Sheet:
        c, design, span, rise = self.c, self.design, self.problem.span, self.problem.rise
        length = Scale("length", "lengths", "m")
        figure = c.figure(Figure("arch", "The arch as sized", length, length))
        places, depths, edges, axis = spaced(1, -1, 48), [], list[list[Point]]([[], []]), list[Point]()
        with c.stage(_DEPTHS):
            for place in places:
                slope = laws.cosh_slope(place, design.load_ratio) * rise / span
                point = complex(span * (1 - place) / 2, rise * (1 - laws.cosh_drop(place, design.load_ratio)))
                depths.append(
                    design.trial * laws.depth_factor(place, design.ratio, 1) * math.hypot(1, slope) ** (1 / 3)
                )
                for points, side in ((edges[0], 0.5j), (axis, 0), (edges[1], -0.5j)):
                    moved = point + side * depths[-1] * complex(1, slope) / math.hypot(1, slope)
                    points.append(c.point(c.constant(moved.real), c.constant(moved.imag)))
            c.mark(figure, Shape.REGION, Role.STRUCTURE, *edges[0], *edges[1][::-1])
            c.draw(figure, Role.DIAGRAM, *edges[0], *edges[1][::-1], edges[0][0])
            c.draw(figure, Role.GUIDE, *axis)
            c.mark(figure, Shape.HINGE, Role.STRUCTURE, axis[24])
            c.mark(
                figure,
                Shape.MEASURE,
                Role.AXIS,
                c.divide(axis[0], axis[-1], c.constant(0.5)),
                axis[24],
                label=f"$f$ = {spell(rise)} m",
            )
            for index in range(0, 49, 4):
                c.mark(figure, Shape.TIE, Role.PROJECTION, axis[index])
            dimension_chain(c, figure, Shape.SPAN, axis[::48], "m")
            names = [
                c.mark_point(figure, Role.RESULT, edge[0], name, "")
                for edge, name in zip(edges, ("extrados", "intrados"), strict=True)
            ]
            c.readings.append(
                Reading("depths.springing", figure.name, names[0], names[1], c.constant(design.springing))
            )
            profile = c.figure(
                Figure("depths", "Its depths", length, Scale("depth", "depths", "m"), 1.0, max(depths))
            )
            xs, ordinates = (
                [c.run(c.origin, point) for point in axis],
                [c.constant(depth) for depth in depths],
            )
            diagram = Diagram(c, profile, "d")
            diagram.plot(InfluenceLine(c, xs, ordinates).pieces, Role.RESULT, hatched=False)
            for index in range(0, 49, 4):
                diagram.read(
                    f"depth at point {abs(index - 24) // 2}{' right' * (index > 24)}",
                    xs[index],
                    ordinates[index],
                )
        results = design.results()
        rows = [
            Row([words, f"{spell(value, abs(value))} {unit}".rstrip()])
            for _, words, value, unit in results
            if words
        ]
        factors = [
            Row(
                [
                    name,
                    *(spell(value, abs(value)) for key, _, value, _ in results if key.startswith(f"{name}.")),
                ]
            )
            for name in ("sixth", "springing")
        ]
        check = (
            f"The crown was tried at {spell(design.trial, 1)} m, as drawn, and comes out at "
            f"{spell(design.crown, 1)} m."
        )
        return Sheet(
            name="design",
            title="First sizing",
            source="After Burgdorfer (1924), chapter IV",
            stacked=[figure.name, profile.name],
            tables=[
                Table("Results (calculated)", ["", "value"], rows),
                Table("Factors of the edge stress", ["", "$c_1$", "$c_2$", "$c_3$", "cos $φ$"], factors),
                self._data_table(),
            ],
            checks=[check],
            notes=list(c.warnings),
            key={Role.DIAGRAM: "concrete", Role.GUIDE: "axis", Role.RESULT: "depth"},
            signs="All forces are for one metre of the bridge's width.",
        )

    def _region(self) -> Sheet:
        curves = self.curves(self.problem.rise)
        chart = Chart(self.c, "region", f"Spans that a rise of {spell(self.problem.rise)} m allows")
        rising = up_to_peak(curves.longest)
        lower = [point for point in curves.shortest if rising and point[0] <= rising[-1][0]]
        with self.c.stage(_LONGEST):
            chart.region(
                Role.DIAGRAM,
                [*(point for point in rising if lower and point[0] >= lower[0][0]), *lower[::-1]],
            )
            chart.curve(Role.RESULT, rising, "longest, $l$")
            chart.curve(Role.TRANSFER, curves.longest[len(rising) - 1 :])
            chart.point(Role.RESULT, (self.design.crown, self.problem.span), "design", "this arch")
        with self.c.stage(_SHORTEST):
            chart.curve(Role.FUNICULAR, curves.shortest, "shortest, $l'$")
        key = {
            Role.RESULT: "allowable stress reached",
            Role.TRANSFER: "past the peak: wasteful",
            Role.FUNICULAR: "tension begins",
        }
        return self._chart_sheet("region", "Depths and spans that can be built", "43", chart, key)

    def _spans(self) -> Sheet:
        chart, rows = Chart(self.c, "spans", "Longest and shortest span for each rise"), []
        for rise in self.problem.rises:
            if rising := up_to_peak(self.curves(rise).longest):
                with self.c.stage(_LONGEST):
                    chart.curve(Role.RESULT, rising, f"$f$ = {spell(rise)} m")
                with self.c.stage(_SHORTEST):
                    lower = self.curves(rise).shortest_while_flat(rising[-1][0])
                    chart.curve(Role.TRIAL, lower[::-1], spell(rise))
                rows.append(Row([spell(rise), spell(rising[-1][0], 1), spell(rising[-1][1], 100)]))
        figure = "IX" if self.problem.fill else "VIII" if self.problem.stress_per_span else "VII"
        key = {Role.RESULT: "allowable stress reached", Role.TRIAL: "tension begins"}
        return self._chart_sheet(
            "spans",
            "Span chart",
            figure,
            chart,
            key,
            Table("Ends of the curves", ["rise, m", "depth, m", "span, m"], rows),
        )

    def _draw_both_kinds(self, chart: Chart, curves: Curves) -> None:
        with self.c.stage(_LONGEST):
            chart.curve(Role.FUNICULAR, up_to_peak(curves.longest), f"$f$ = {spell(curves.rise)} m")
        with self.c.stage(_HINGELESS):
            chart.curve(Role.TRIAL, up_to_peak(curves.hingeless), spell(curves.rise))

    def _costs(self) -> Sheet:
        chart, families = (
            Chart(self.c, "costs", "One hinge against none"),
            [self.curves(rise) for rise in sorted(self.problem.rises)],
        )
        for curves in families:
            self._draw_both_kinds(chart, curves)
        prices = self.problem.price_ratio / 2, self.problem.price_ratio
        with self.c.stage(_HINGELESS):
            chart.curve(
                Role.LOAD, [each.equal_depths for each in families if each.equal_depths], "equal depths"
            )
        with self.c.stage(_COSTS):
            for price, role in zip(prices, (Role.TRANSFER, Role.RESULT), strict=True):
                chart.curve(role, [point for each in families if (point := each.equal_costs(price))])
        rows = [
            Row(
                [
                    spell(each.rise),
                    spell(each.equal_depths[1], 100),
                    *(
                        spell(point[0], 1)
                        for point in (each.equal_depths, *map(each.equal_costs, prices))
                        if point
                    ),
                ]
            )
            for each in families
            if each.equal_depths
        ]
        table = Table(
            "Boundaries: depths at the crown, m",
            ["rise, m", "span, m", "equal", *(spell(price) for price in prices)],
            rows,
        )
        key = {Role.FUNICULAR: "one hinge", Role.TRIAL: "no hinge", Role.LOAD: "equal depths"}
        key |= {
            role: f"equal costs, at {spell(price)} m³ for 1 kg"
            for price, role in zip(prices, (Role.TRANSFER, Role.RESULT), strict=True)
        }
        return self._chart_sheet("costs", "Comparison of costs", "X", chart, key, table)

    def _cost_regions(self) -> Sheet:
        curves = self.curves(self.problem.rise)
        chart = Chart(self.c, "cost regions", f"Which arch suits a span, at a rise of {spell(curves.rise)} m")
        self._draw_both_kinds(chart, curves)
        hinged, hingeless, even = (
            up_to_peak(curves.longest),
            up_to_peak(curves.hingeless),
            curves.equal_depths,
        )
        if even and hinged and hingeless:
            levels = [0.0, even[1], max(even[1], hingeless[-1][1]), max(hinged[-1][1], hingeless[-1][1])]
            words = (
                "I: no hinge is better",
                "II: one hinge is better",
                "III: only a hinged arch can be built",
            )
            with self.c.stage(_HINGELESS):
                chart.point(Role.RESULT, even, "equal depths", "equal depths")
                for low, high, text, role in zip(
                    levels, levels[1:], words, (Role.STRUCTURE, Role.DIAGRAM, Role.RESULT), strict=False
                ):
                    if high > low:
                        chart.region(role, [(0, low), (hinged[-1][0], low), (hinged[-1][0], high), (0, high)])
                        chart.words(
                            (
                                (0.6 if not low else 0.14) * hinged[-1][0],
                                (low + high) / 2 + 0.015 * levels[-1],
                            ),
                            text,
                        )
        return self._chart_sheet(
            "cost regions",
            "Where the hinge pays",
            "46",
            chart,
            {Role.FUNICULAR: "one hinge", Role.TRIAL: "no hinge"},
        )
