"""The sheets on the loaded bridge: girder, cable, envelopes and deflections."""

from itertools import pairwise

from constructions.suspension_bridges.girder import bridge as solved
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, first_largest, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.influence_area import draw_between
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.sheets.load_marks import LoadMarks

_TANGENTS = Stage(
    "The parabola's end tangents meet 2$f$ under the middle of its chord. The end links are a little flatter."
)
_ENVELOPES = Stage(
    (
        "Load each influence area where it is positive, and then where it is negative. Add the permanent "
        "effect, and lay off both limits."
    ),
)


def forces_sheet(sheets: GirderSheets) -> Sheet:
    c, bridge, units = sheets.c, sheets.bridge, sheets.units
    figure, marks = sheets.bridge_figure("loaded bridge"), LoadMarks(c, bridge.loading, units)
    marks.on_structure(figure, [c.point(station.x, c.zero) for station in bridge.loading.stations])
    hung = sheets.diagram("simple moments", "$M_0$ less $H$·$y$", sheets.lengths, down=True)
    polygon = c.figure(Figure("load line", "Loads at the panel points", sheets.forces, sheets.forces))
    with c.stage(solved.LOADS):
        bridge.funicular.draw_weights(polygon, "$P$")
        c.draw(hung, Role.AXIS, *bridge.funicular.ends)
    with c.stage(solved.PULL):
        deepest = max(range(len(bridge.xs)), key=sheets.layout.drops.__getitem__)
        c.mark(
            hung,
            Shape.VALUE,
            Role.FUNICULAR,
            bridge.relief[deepest],
            bridge.funicular.on_closing[deepest],
            label="$H$·$y$",
        )
    moments = sheets.diagram(
        "moments", "Moments in the girder", sheets.moments, bridge.moment_size, down=True
    )
    shears = sheets.diagram(
        "shears",
        "Shear",
        Scale("shear", "forces", units.force),
        size_of(map(c.value, bridge.shears), bridge.force_size),
    )
    with c.stage(solved.SUBTRACT):
        draw_between(c, hung, bridge.relief, bridge.funicular.chain.vertices)
        diagram = InfluenceLine(c, bridge.xs, bridge.moments).plot(moments, "M")
        largest = first_largest(map(c.value, bridge.moments))
        diagram.read(f"moments[{largest}]", bridge.xs[largest], bridge.moments[largest])
        sheets.steps(bridge.shears).plot(shears, "Q")
    rows = [
        Row([cause.replace("_", " "), sheets.force.plain(pull)])
        for cause, pull in bridge.causes.items()
        if c.value(pull)
    ]
    left = c.calculate(
        "a + b",
        a=c.total(bridge.reactions),
        b=c.calculate(
            "H * k",
            H=bridge.pull,
            k=c.constant(
                sum(
                    b - a
                    for post, (a, b) in enumerate(pairwise(sheets.layout.slopes), 1)
                    if post not in sheets.layout.supports
                )
            ),
        ),
    )
    checks = [
        f"Bearings and hangers carry {sheets.force.with_unit(left)}, and the loads are "
        f"{sheets.force.with_unit(c.total(bridge.loads))}."
    ]
    if hinges := sheets.layout.hinges:
        remaining = c.largest_size([bridge.moments[each] for each in hinges])
        checks.append(
            "The moment left at a hinge is "
            f"{Quantity(units.moment, bridge.moment_size).with_unit(remaining)}."
        )
    return sheets.sheet(
        "forces",
        "Moments and shear in the girder",
        sheets.by_system("", "15", "29"),
        [figure, hung, moments, shears],
        [polygon],
        tables=[
            Table(
                "The cable's pull (calculated)",
                ["", units.force],
                [*rows, Row(["$H$", sheets.force.plain(bridge.total_pull)])],
            ),
            sheets.table(
                "Panel points", {f"$M$, {units.moment}": bridge.moments, f"$Q$, {units.force}": bridge.shears}
            ),
        ],
        checks=checks,
        notes=c.warnings,
        spare=["shears"],
        key={
            Role.LOAD: "loads",
            Role.RAY: "rays",
            Role.RESULT: "funicular of the loads",
            Role.FUNICULAR: "what the cable takes",
        },
    )


def cable_sheet(sheets: GirderSheets) -> Sheet:
    c, bridge, layout = sheets.c, sheets.bridge, sheets.layout
    figure, (first, last) = sheets.bridge_figure("cable", tied=False, dimensioned=True), layout.main_span
    polygon = c.figure(
        Figure(
            "cable forces",
            "Forces in the cable",
            sheets.forces,
            sheets.forces,
            share=1.5,
            size=bridge.force_size,
        )
    )
    with c.stage(solved.CABLE):
        for index, cut in enumerate(bridge.cuts):
            is_stay = index in (0, len(bridge.cuts) - 1)
            if bridge.problem.backstays if is_stay else first < index <= last:
                role = Role.FUNICULAR if is_stay or index in (first + 1, last) else Role.RAY
                c.mark(polygon, Shape.RAY, role, bridge.pole, cut, label="backstay" * is_stay, optional=True)
        for post in range(first + 1, last):
            c.mark(polygon, Shape.ARROW, Role.LOAD, bridge.cuts[post + 1], bridge.cuts[post])
        for letter, cut in (("A", bridge.cuts[first + 1]), ("B", bridge.cuts[last])):
            label = f"${letter}_o$ = {sheets.force.magnitude(c.rise(c.origin, cut))}"
            c.mark(polygon, Shape.ARROW, Role.RESULT, c.origin, cut, label=label)
        c.mark(
            polygon,
            Shape.MEASURE,
            Role.AXIS,
            bridge.pole,
            c.origin,
            label=f"$H$ = {sheets.force.with_unit(bridge.total_pull)}",
        )
        names = (
            c.mark_point(polygon, Role.RAY, bridge.pole, "pole", "$Ω$"),
            c.mark_point(polygon, Role.AXIS, c.origin, "foot", ""),
        )
        c.readings.append(Reading("H", polygon.name, *names, bridge.total_pull, size=bridge.force_size))
    with c.stage(_TANGENTS):
        ends = sheets.cable[first], sheets.cable[last]
        middle = c.divide(*ends, c.constant(0.5))
        apex = c.lay_off(middle, c.constant(2 * layout.sag), c.down)
        c.draw(figure, Role.GUIDE, *ends)
        c.draw(figure, Role.CHECK, ends[0], apex, ends[1])
        c.mark(figure, Shape.MEASURE, Role.CHECK, middle, apex, label="2$f$")
        for letter, end in zip("AB", ends, strict=True):
            c.mark_point(figure, Role.AXIS, end, letter)
    rows = [
        Row([f"support {n}", sheets.force.plain(pylon), sheets.force.plain(bearing)])
        for n, (pylon, bearing) in enumerate(zip(bridge.pylons, bridge.reactions, strict=True))
    ]
    stays = [
        Row([side, sheets.force.plain(bridge.links[end])])
        for side, end in (("left", 0), ("right", -1))
        if bridge.problem.backstays
    ]
    return sheets.sheet(
        "cable",
        "Forces in the cable, hangers and pylons",
        "5",
        [figure],
        [polygon],
        tables=[
            Table(f"Downward forces, {sheets.units.force}", ["", "pylon", "bearing"], rows),
            Table("Backstays", ["", sheets.units.force], stays),
            sheets.table(
                "Hangers, and the links to their right",
                {"hanger": bridge.hangers, "link": bridge.links[1:-1]},
            ),
        ],
        notes=c.warnings,
        key={
            Role.LOAD: "hangers of the main span",
            Role.RAY: "its links",
            Role.RESULT: "on its saddles",
            Role.CHECK: "end tangents",
        },
    )


def envelopes_sheet(sheets: GirderSheets) -> Sheet:
    c, bridge, figures, columns = sheets.c, sheets.bridge, [], {}
    with c.stage(_ENVELOPES):
        for kind, letter, title, scale in (
            ("M", "M", "Limits of the moment", sheets.moments),
            ("V", "Q", "Limits of the shear", sheets.forces),
        ):
            limits = list(zip(*bridge.envelope(kind), strict=True))
            size = size_of((c.value(each) for limit in limits for each in limit), 0.0)
            figures.append(sheets.diagram(f"limits of {letter}", title, scale, size, down=kind == "M"))
            diagram = Diagram(c, figures[-1], letter)
            for word, limit in zip(("max", "min"), limits, strict=True):
                line = InfluenceLine(c, bridge.xs, limit) if kind == "M" else sheets.steps(limit)
                diagram.plot(line.pieces)
                diagram.letter_extremes(line.pieces)
                extreme = line.pieces[first_largest(c.value(piece.ordinates[0]) for piece in line.pieces)]
                diagram.read(f"{word} {letter}", extreme.start, extreme.ordinates[0])
                columns[f"{word} ${letter}$"] = limit
    most, least = (
        Quantity(sheets.units.force, abs(c.value(bridge.envelope("H")[0][0]))).with_unit(each)
        for each in bridge.envelope("H")[0]
    )
    return sheets.sheet(
        "envelopes",
        "Envelopes under the live load",
        sheets.by_system("", "16", "30"),
        [sheets.bridge_figure("bridge for envelopes"), *figures],
        tables=[sheets.table("Limits (calculated)", columns)],
        remarks=[f"$H$ lies between {least} and {most}."],
        notes=c.warnings,
    )


def deflections_sheet(sheets: GirderSheets) -> Sheet:
    c, funicular, (unit, factor) = sheets.c, sheets.bridge.deflections, sheets.units.fine_length
    hung, angles = (
        sheets.diagram("second funicular", "Funicular of the weights", sheets.lengths),
        Scale("angle", "weights", "rad"),
    )
    polygon = c.figure(Figure("bending weights", "Weights", angles, angles))
    figure = sheets.diagram(
        "deflections",
        "Deflections of the girder",
        Scale("deflection", "deflections", unit, factor),
        down=True,
    )
    with c.stage(solved.BENDING):
        funicular.draw_weights(polygon)
    with c.stage(solved.SAGGING):
        funicular.draw(hung)
        InfluenceLine(c, sheets.bridge.xs, funicular.ordinates).plot(figure, "d", "deflection")
    return sheets.sheet(
        "deflections",
        "Deflections",
        "",
        [sheets.bridge_figure("bridge for deflections"), hung, figure],
        [polygon],
        tables=[sheets.table("Panel points", {f"$δ$, {sheets.units.length}": funicular.ordinates})],
        key={
            Role.CALCULATED: "weights",
            Role.RAY: "rays",
            Role.FUNICULAR: "funicular",
            Role.RESULT: "closing line",
        },
    )
