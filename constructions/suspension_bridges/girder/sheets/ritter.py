"""The sheets with Ritter's approximation beside the exact result."""

from itertools import pairwise

from constructions.suspension_bridges.girder import ritter
from constructions.suspension_bridges.girder.ritter import Ritter
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, first_largest, size_of, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Point
from graphic_statics.sheets.chart import Chart, spaced

_LOCUS = Stage(
    (
        "Under the chord plot the locus $m$ = 8$f$·$l$²/5($l$² + $a$·$b$), on which a load meets the two "
        "reactions of an inextensible cable."
    ),
)
_RESOLVE = Stage(
    "Resolve a unit load along the lines from there to both saddles. Their level part, times $β$ for "
    "the stretch, is $H$."
)
_ZEROS = Stage(
    (
        "For a load at $a$, the moment vanishes at $u$ = $ζ_1$·$l$/$β$ and the shear at $v$ = ($u$ + "
        "$l$)/2. So $a$ is their load divide."
    ),
)
_MOMENTS = Stage(
    (
        "At each $u$ plot −$ζ_2$·$p$·$l$·($l$ − $u$). Mirror that branch, and add the two. The greatest "
        "moment is the full load's less the least."
    ),
)
_SHEARS = Stage(
    (
        "Plot $Q_1$ = $p$·$l$·($ζ_3$ + $β$·$ζ_4$) at the load's end, and add $Q_2$ = $ζ_2$·$p$·$l$ at each "
        "$v$ and its mirror image. Turn the sum half round for the least shear."
    ),
)
_KEY = {
    Role.RESULT: "Ritter's approximation",
    Role.DIAGRAM: "exact",
    Role.CALCULATED: "its branches",
    Role.RAY: "reactions",
}


def ritter_sheets(sheets: GirderSheets) -> list[Sheet]:
    approximation, live = sheets.bridge.ritter, sheets.bridge.problem.live
    assert approximation
    made = [_locus_sheet(sheets, approximation), _zeros_sheet(sheets, approximation)]
    return (
        [*made, _envelope_sheet(sheets, approximation)]
        if live and live.intensity and not live.train
        else made
    )


def _locus_sheet(sheets: GirderSheets, approximation: Ritter) -> Sheet:
    c, layout, bridge, (first, last) = sheets.c, sheets.layout, sheets.bridge, sheets.layout.main_span
    figure, ends = sheets.bridge_figure("bridge with locus"), (layout.cable[first], layout.cable[last])
    unit = Scale("unit load", "forces")
    triangle = c.figure(Figure("unit load", "A unit load resolved", unit, unit))

    def on_locus(ratio: float) -> Point:
        return sheets.point(
            ends[0] + ratio * (ends[1] - ends[0]) - 1j * layout.sag * ritter.locus_depth(ratio)
        )

    with c.stage(_LOCUS):
        c.draw(figure, Role.GUIDE, sheets.cable[first], sheets.cable[last])
        c.draw(figure, Role.RESULT, *map(on_locus, spaced(0.0, 1.0, 40)), label="locus")
    with c.stage(_RESOLVE):
        knot, tip = on_locus(max(1, (last - first) // 3) / (last - first)), c.down
        c.draw(figure, Role.RAY, sheets.cable[first], knot, sheets.cable[last])
        c.mark(figure, Shape.PULL, Role.LOAD, knot, label="1", numbers=(c.zero, c.constant(-1)))
        pole = c.meet(
            c.parallel(c.join(sheets.cable[first], knot), c.origin),
            c.parallel(c.join(knot, sheets.cable[last]), tip),
        )
        c.mark(triangle, Shape.ARROW, Role.LOAD, c.origin, tip, label="1")
        c.draw(triangle, Role.RAY, c.origin, pole, tip)
        c.mark(
            triangle,
            Shape.SPAN,
            Role.AXIS,
            c.origin,
            pole,
            label=f"$H$/$β$ = {Quantity(size=1.0).plain(c.run(c.origin, pole))}",
        )
        ordinates = [c.constant(each) for each in approximation.ordinates]
        lines = sheets.influence_figure("exact H line", "The $H$ line", sheets.line.ordinates)
        c.draw(lines, Role.RESULT, *(c.point(x, each) for x, each in zip(bridge.xs, ordinates, strict=True)))
        differences = [
            c.calculate("a - b", a=a, b=b) for a, b in zip(ordinates, sheets.line.ordinates, strict=True)
        ]
        difference = sheets.influence_figure("difference", "Ritter's line less the exact one", differences)
    compared = {
        "in all": (approximation.pull, bridge.pull),
        "temperature": (c.constant(approximation.from_heat), bridge.causes["temperature"]),
    }
    rows = [
        Row(
            [
                name,
                *map(sheets.force.plain, pair),
                sheets.force.signed(c.calculate("a - b", a=pair[0], b=pair[1])),
            ]
        )
        for name, pair in compared.items()
    ]
    return sheets.sheet(
        "Ritter",
        "Ritter's locus of the reactions",
        "18",
        [figure, lines, difference],
        [triangle],
        tables=[
            Table(
                "The cable's share (calculated)",
                ["span", "$β$"],
                [Row([str(n), spell(each, 1.0)]) for n, each in enumerate(approximation.shares, 1)],
            ),
            Table(f"$H$, {sheets.units.force}", ["", "Ritter", "exact", "difference"], rows),
            sheets.table("Ordinates", {"Ritter": ordinates, "exact": sheets.line.ordinates}),
        ],
        key=_KEY,
    )


def _zeros_sheet(sheets: GirderSheets, approximation: Ritter) -> Sheet:
    share = max(approximation.shares)
    chart = Chart(sheets.c, "zeros", f"Where moment and shear vanish, for $β$ = {spell(share, 1.0)}")
    zeros = [(t, ritter.coefficients(t)[0] / share) for t in spaced(0.0, 0.7, 140)]
    zeros = [(t, u) for t, u in zeros if u <= 1]
    with sheets.c.stage(_ZEROS):
        chart.curve(Role.RESULT, zeros, "$u$, for the moment")
        chart.curve(Role.DIAGRAM, [(t, (1 + u) / 2) for t, u in zeros], "$v$, for the shear")
        chart.curve(Role.GUIDE, [(0.0, 0.0), (1.0, 1.0)], "the load itself")
    rows = [
        Row(
            [
                f"{t:.2f}",
                *(
                    "–" if n < 2 and t > 0.68 else spell(each, 0.1)
                    for n, each in enumerate(ritter.coefficients(t))
                ),
            ]
        )
        for t in spaced(0.0, 1.0, 20)
    ]
    return sheets.sheet(
        "Ritter",
        "Ritter's zeros, and Table I",
        "20",
        [chart.frame("the load's place, $a$/$l$", "the zero's, over $l$")],
        tables=[Table("Table I (calculated)", ["$a$/$l$", *(f"$ζ_{n}$" for n in range(1, 6))], rows)],
    )


def _envelope_sheet(sheets: GirderSheets, approximation: Ritter) -> Sheet:
    c, bridge, layout, figures, rows = sheets.c, sheets.bridge, sheets.layout, list[Figure](), []
    assert bridge.problem.live
    for kind, stage, title, scale in (
        ("M", _MOMENTS, "Limits of the moment", sheets.moments),
        ("V", _SHEARS, "Limits of the shear", sheets.forces),
    ):
        exact, way = bridge.live[kind], -1j if kind == "M" else 1j
        size = size_of((c.value(each) for pair in exact for each in pair), 0.0)
        figures.append(figure := sheets.diagram(f"Ritter's {kind}", title, scale, size, down=kind == "M"))
        places = layout.xs if kind == "M" else [(a + b) / 2 for a, b in pairwise(layout.xs)]
        with c.stage(stage):
            c.draw(figure, Role.AXIS, sheets.line.feet[0], sheets.line.feet[-1])
            for span, (length, share) in enumerate(
                zip(bridge.problem.spans, approximation.shares, strict=True)
            ):
                ratios, start = spaced(0.0, 1.0, 40), layout.xs[layout.supports[span]]
                load = bridge.problem.live.intensity * length ** (2 if kind == "M" else 1)
                parts = [
                    (ritter.moment_branch(t, share), ritter.moment_branch(1 - t, share))
                    if kind == "M"
                    else ritter.shear_parts(t, share)
                    for t in ratios
                ]
                for role, curves in (
                    (Role.CALCULATED, [[load * each for each in pair] for pair in parts]),
                    (Role.RESULT, [approximation.limits(kind, span, t) for t in ratios]),
                ):
                    for curve in zip(*curves, strict=True):
                        c.draw(
                            figure,
                            role,
                            *(
                                sheets.point(start + t * length + way * each)
                                for t, each in zip(ratios, curve, strict=True)
                            ),
                        )
            for end, word in enumerate(("max", "min")):
                values = [c.value(pair[end]) for pair in exact]
                for number, (x, value) in enumerate(zip(places, values, strict=True)):
                    c.mark_point(
                        figure, Role.DIAGRAM, sheets.point(x + way * value), f"{word} {kind} {number}", ""
                    )
                at = first_largest(values)
                own = approximation.limits(kind, *approximation.place(places[at], at))[end]
                c.mark(
                    figure,
                    Shape.VALUE,
                    Role.RESULT,
                    sheets.point(places[at] + way * own),
                    sheets.point(places[at]),
                    label=spell(own, size, plus=True),
                )
                rows.append(
                    Row(
                        [
                            f"{word} ${'M' if kind == 'M' else 'Q'}$",
                            *(spell(each, size) for each in (own, values[at], own - values[at])),
                        ]
                    )
                )
    return sheets.sheet(
        "Ritter",
        "Ritter's envelopes for the live load",
        "22 23",
        [sheets.bridge_figure("bridge for Ritter's envelopes"), *figures],
        tables=[Table("At the extremes (calculated)", ["", "Ritter", "exact", "difference"], rows)],
        remarks=["The small circles are the exact limits, at the panel points and in the panels."],
        key=_KEY,
    )
