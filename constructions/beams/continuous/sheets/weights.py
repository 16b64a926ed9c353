"""The sheet that finds the U verticals of spans whose stiffness varies (Ostenfeld 1905, Abb. 2, below)."""

from constructions.beams.continuous.sheets.closing_figure import figure_with_axis
from constructions.beams.continuous.spans import U_FROM_WEIGHTS, UNIT_MOMENTS, Spans
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.terms import indexed
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.parallel_forces import draw_chain, draw_outer_sides


def weights_sheets(spans: Spans, forces: ForcesSheet) -> list[Sheet]:
    varying = [span for span in spans if span.left.chain]
    if not varying:
        return []
    c, length, unit = spans.c, forces.length, f"rad/{forces.moment.unit}"
    areas = figure_with_axis(
        forces,
        "unit moments",
        "Moments of 1 at each end, over $EI$",
        Scale("flexibility", "ordinates", f"{unit}²"),
        1.0,
        1 / spans.beam.stiffness.greatest,
    )
    by_end = [
        c.figure(
            Figure(f"{side} funiculars", f"Funiculars of the weights, for the {side} ends", length, length)
        )
        for side in ("left", "right")
    ]
    weights, diagram = Scale("elastic weight", "weights", unit), Diagram(c, areas, "f")
    polygons, rows, misfits = [], [], []
    weight = Quantity(unit, max(c.value(span.left.weight) for span in varying))
    for span in varying:
        moments = []
        ends = (span.left, "''", Role.DIAGRAM), (span.right, "'", Role.CALCULATED)
        for (end, primes, role), funiculars in zip(ends, by_end, strict=True):
            chain, name = end.chain, f"U{primes}{end.node.number}"
            assert chain
            polygons.append(c.figure(Figure(f"weights for {name}", "Polygons of weights", weights, weights)))
            with c.stage(UNIT_MOMENTS):
                diagram.plot([strip.piece for strip in end.strips], role, hatched=False)
            with c.stage(U_FROM_WEIGHTS), c.over(*spans.beam.middle(span.bay.fields)):
                crossing = c.meet(chain.sides[0], chain.sides[-1])
                draw_chain(
                    c, funiculars, polygons[-1], chain, indexed(f"w{primes}", end.node.number), actions=False
                )
                draw_outer_sides(c, funiculars, chain, [crossing])
                c.mark_point(funiculars, Role.RESULT, crossing, f"{name} crossing", "")
                c.mark(areas, Shape.TIE, Role.PROJECTION, end.u_foot)
                c.mark_point(areas, Role.RESULT, end.u_foot, name)
                for corner, mark in ((chain.corners[0], "start"), (chain.corners[-1], "end")):
                    c.mark_point(polygons[-1], Role.CALCULATED, corner, f"{name} {mark}", "")
            c.readings.append(
                Reading(f"weight at {name}", polygons[-1].name, f"{name} start", f"{name} end", end.weight)
            )
            distance = c.distance(end.foot, end.u_foot)
            moments.append(c.calculate("w * u / l", w=end.weight, u=distance, l=span.length))
            rows.append(
                Row(
                    [
                        indexed(f"U{primes}", end.node.number),
                        forces.abscissa.plain(distance),
                        weight.plain(end.weight),
                    ],
                    spans.beam.middle(span.bay.fields)[0],
                )
            )
        misfits.append(c.calculate("a - b", a=moments[0], b=moments[1]))
    check = "By Maxwell's law, each end's moment turns the other end as much. The largest difference is "
    sheet = Sheet(
        name="weights",
        title="The U verticals, from elastic weights",
        source="After Ostenfeld (1905), section I, Abb. 2",
        redraws=["Ostenfeld 2"],
        stacked=[forces.structure.name, areas.name, *(each.name for each in by_end)],
        beside=[polygon.name for polygon in polygons],
        breaks=forces.breaks,
        tables=[Table("Read off", ["", f"from its support, {length.unit}", f"$w$, {unit}"], rows)],
        checks=[f"{check}{weight.with_unit(c.largest_size(misfits))}."],
        key={
            Role.DIAGRAM: "for the left end",
            Role.CALCULATED: "for the right end; weights",
            Role.RAY: "rays, outer sides",
            Role.FUNICULAR: "funiculars",
        },
    )
    return [sheet]
