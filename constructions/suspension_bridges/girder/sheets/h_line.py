"""The sheets on the H line: its construction, unit states, and four girders compared."""

from itertools import pairwise

from msgspec.structs import replace

from constructions.suspension_bridges.girder import h_line as pull
from constructions.suspension_bridges.girder.h_line import PullLine
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.deflection_funicular import DeflectionFunicular
from graphic_statics.primitives.influence_line import InfluenceLine

_SIMILAR = Stage(
    "The ordinates themselves can serve as weights, if the pole distance is multiplied by $EI$/$λ$ "
    "too. The rays stay parallel."
)
_LONG_BEAM = Stage(
    "Take the piers away. Hang the hangers' pulls for $H$ = 1 on the one long beam, and then a unit "
    "force at each pier."
)
_COMBINED = Stage(
    (
        "Find the pier forces that bring the piers back into line, and add their triangles, so many times, "
        "to the first state."
    ),
)
_LINES = Stage(
    "Take the line of the girder without its cable, and subtract the $H$ line times what $H$ = 1 causes.",
)
_TYPES = Stage(
    "For each girder lay its closing line through the parabolas, hang the area between as weights, and "
    "divide their funicular by $N$."
)
_KEY = {
    Role.CALCULATED: "weights",
    Role.RAY: "rays",
    Role.FUNICULAR: "cable's ordinates, funicular",
    Role.RESULT: "closing lines",
}


def _moment_area(sheets: GirderSheets, line: PullLine, name: str, title: str) -> Figure:
    c, figure = (
        sheets.c,
        sheets.diagram(
            name, title, Scale("lever", "ordinates", sheets.units.length), sheets.layout.sag, down=True
        ),
    )
    with c.stage(pull.CHORDS):
        c.draw(figure, Role.AXIS, line.feet[0], line.feet[-1])
        c.draw(figure, Role.FUNICULAR, *line.hung)
    with c.stage(line.closing_stage):
        for base, side in zip(pairwise(line.on_closing), pairwise(line.hung), strict=True):
            c.mark(figure, Shape.AREA, Role.DIAGRAM, *base, *side)
        c.draw(figure, Role.RESULT, *line.on_closing)
        for hinge in line.layout.hinges:
            c.mark_point(figure, Role.RESULT, line.hung[hinge], f"G{hinge} of {name}", "$G$")
        for pier in line.equations.piers:
            label = (
                "$c$ = "
                f"{Quantity(size=sheets.layout.sag).plain(c.rise(line.on_closing[pier], line.feet[pier]))}"
            )
            c.mark(figure, Shape.VALUE, Role.RESULT, line.on_closing[pier], line.feet[pier], label=label)
    return figure


def h_line_sheet(sheets: GirderSheets) -> Sheet:
    c, line, spans = sheets.c, sheets.line, len(sheets.layout.sags)
    stacked = [
        sheets.bridge_figure("bridge", dimensioned=True),
        _moment_area(sheets, line, "moment area", "Moment area for $H$ = 1"),
    ]
    stacked.append(sheets.diagram("funicular of weights", "Funicular of the weights", sheets.lengths))
    weights = Scale("weight", "weights", "" if line.equations.is_determinate else f"1/{sheets.units.force}")
    beside = [c.figure(Figure("weights", "Elastic weights", weights, weights))]
    with c.stage(line.weights_stage):
        line.funicular.draw_weights(beside[0])
    with c.stage(pull.FUNICULAR):
        line.funicular.draw(stacked[-1])
    with c.stage(pull.DIVIDE):
        stacked.append(sheets.influence_figure("influence.H", "Influence line of $H$", line.ordinates))
    if spans == 1 and not sheets.layout.hinges:
        beside.append(_similar_polygon(sheets))
    size = Quantity(size=abs(c.value(line.flexibility)))
    parts = {"Σ$ω$·$y$": line.bending, "stretch": line.stretch, "$N$": line.flexibility}
    checks = []
    if piers := line.equations.piers:
        ends = line.funicular.ends
        misses = [
            c.rise(c.meet(c.join(ends[0], ends[-1]), line.verticals[pier]), end)
            for pier, end in zip(piers, ends[1:], strict=False)
        ]
        checks.append(
            "The girder is unbroken over the piers, so one line must close all spans. It misses by "
            f"{Quantity(sheets.units.length, sheets.layout.length).with_unit(c.largest_size(misses))}."
        )
    return sheets.sheet(
        "H line",
        "The H line, from elastic weights",
        sheets.by_system("3", "13 14", "26", "38" if spans == 2 else "40"),
        stacked,
        beside,
        tables=[
            Table(
                "The divisor (calculated)",
                ["", "value"],
                [Row([name, size.plain(step)]) for name, step in parts.items()],
            ),
            sheets.table("Weights and ordinates", {"$ω$": line.weights, "$H$": line.ordinates}),
        ],
        checks=checks,
        key=_KEY,
        spare=["moment area"],
    )


def _similar_polygon(sheets: GirderSheets) -> Figure:
    c, chain, scale = (
        sheets.c,
        sheets.line.funicular.chain,
        Scale("ordinate weight", "ordinates", sheets.units.length),
    )
    figure, factor = (
        c.figure(Figure("ordinates as weights", "The same with $y$", scale, scale)),
        c.constant(1 / sheets.bridge.equations.bendings[0]),
    )
    with c.stage(_SIMILAR):
        pole, *corners = (c.lay_off(c.origin, factor, each) for each in (chain.pole, *chain.corners))
        for tail, head in pairwise(corners):
            c.mark(figure, Shape.ARROW, Role.CALCULATED, tail, head)
            c.draw(figure, Role.RAY, pole, head)
        c.mark_point(figure, Role.RAY, pole, "second pole", "$Ω'$")
    return figure


def unit_states_sheet(sheets: GirderSheets) -> Sheet:
    c, line, layout, xs = sheets.c, sheets.line, sheets.layout, sheets.bridge.xs
    piers, scale = line.equations.piers, Scale("unit moment", "moments", sheets.units.length)
    pulls = [
        0.0 if post in piers else before - after
        for post, (before, after) in enumerate(pairwise(layout.slopes), 1)
    ]
    states = {"$H$ = 1": pulls} | {
        f"$B_{{{n}}}$ = 1": [-float(post == pier) for post in range(1, len(xs) - 1)]
        for n, pier in enumerate(piers[:2], 1)
    }
    figures = []
    with c.stage(_LONG_BEAM):
        for number, (title, loads) in enumerate(states.items()):
            funicular = DeflectionFunicular(
                c, f"unit state {number}", xs, [c.constant(each) for each in loads], [0, len(xs) - 1]
            )
            figures.append(
                sheets.diagram(f"unit state {number}", f"The long beam under {title}", scale, down=True)
            )
            InfluenceLine(c, xs, funicular.ordinates).plot(figures[-1], f"u{number} ", f"unit state {number}")
    with c.stage(_COMBINED):
        moments = [c.calculate("-y", y=each) for each in line.levers]
        figures.append(
            sheets.diagram("combined state", "The girder on all its supports under $H$ = 1", scale, down=True)
        )
        InfluenceLine(c, xs, moments).plot(figures[-1], "u ", "combined state")
    forces = [
        c.calculate(
            "(c - b) / v - (b - a) / u",
            a=moments[n - 1],
            b=moments[n],
            c=moments[n + 1],
            u=c.run(*line.feet[n - 1 : n + 1]),
            v=c.run(*line.feet[n : n + 2]),
        )
        for n in piers
    ]
    rows = [Row([f"$B_{{{n}}}$", Quantity(size=1.0).plain(force)]) for n, force in enumerate(forces, 1)]
    return sheets.sheet(
        "unit states",
        "Unit states of the continuous girder",
        "37",
        [sheets.bridge_figure("bridge for unit states"), *figures],
        tables=[Table("Pier forces for $H$ = 1 (calculated)", ["", "upward"], rows)],
    )


def support_lines_sheet(sheets: GirderSheets) -> Sheet:
    c, bridge, piers = sheets.c, sheets.bridge, sheets.bridge.equations.piers
    lines: dict[str, tuple[str, list[Number]]] = {"H": ("the cable's pull", sheets.line.ordinates)}
    with c.stage(_LINES):
        if len(piers) == 1:
            before, after = (bridge.area("V", post).line.ordinates for post in (piers[0] - 1, piers[0]))
            lines["B"] = (
                "the girder's force on the pier",
                [
                    c.calculate(f"b - a + {int(post == piers[0])}", a=a, b=b)
                    for post, (a, b) in enumerate(zip(before, after, strict=True))
                ],
            )
        else:
            middle = sum(sheets.layout.main_span) // 2
            lines["Q"] = "the shear at the centre", list(bridge.area("V", middle).line.ordinates)
            lines["M"] = (
                "the moment there: the chord force $L$ times the depth",
                list(bridge.area("M", middle).line.ordinates),
            )
        figures = [
            sheets.influence_figure(
                f"line of {letter}", f"${letter}$, {words}", each, unit=sheets.units.length * (letter == "M")
            )
            for letter, (words, each) in lines.items()
        ]
    return sheets.sheet(
        "support lines",
        "Influence lines of the redundants",
        "38" if len(piers) == 1 else "39",
        [sheets.bridge_figure("bridge for redundants"), *figures],
        tables=[sheets.table("Ordinates", {f"${letter}$": each for letter, (_, each) in lines.items()})],
    )


def girder_types_sheet(sheets: GirderSheets) -> Sheet:
    c, xs, (start, left, right, end), problem = (
        sheets.c,
        sheets.layout.xs,
        sheets.layout.supports,
        sheets.bridge.problem,
    )
    inward, outward = (
        max(1, (right - left) // 5),
        [max(1, count // 4) for count in (left - start, end - right)],
    )
    kinds = {
        "Simple spans": ("simple", []),
        "Two hinges in the middle span": ("continuous", [left + inward, right - inward]),
        "A hinge in each side span": ("continuous", [left - outward[0], right + outward[1]]),
        "Continuous": ("continuous", []),
    }
    figures, columns = [], {}
    for letter, (title, (girder, hinges)) in zip("bcde", kinds.items(), strict=True):
        with c.again(f"{title}, "):
            line = PullLine(
                c,
                replace(
                    problem,
                    girder=girder,
                    hinges=[xs[post] for post in hinges],
                    stiffness=problem.stiffness or 1.0,
                ),
            )
        with c.stage(_TYPES):
            figures.append(sheets.influence_figure(f"type {letter}", title, line.ordinates, "H ordinate"))
            for post in hinges:
                c.mark(figures[-1], Shape.HINGE, Role.STRUCTURE, line.feet[post])
        columns[f"{letter})"] = line.ordinates
    return sheets.sheet(
        "girder types",
        "The H lines of four girders",
        "42",
        [sheets.bridge_figure("bridge for types"), *figures],
        tables=[sheets.table("Ordinates of $H$", columns)],
    )
