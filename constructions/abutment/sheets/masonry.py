"""The sheets on the masonry: the stone, a joint with its resultants, the length, and the body."""

import math
from itertools import pairwise

from constructions.abutment import base, stone
from constructions.abutment.joint import COMPOSE, EARTH, PRESSURES, Joint
from constructions.abutment.sheets.figures import EDGES, AbutmentSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.sheets.chart import Chart, spaced

_THRUST_LINES = Stage("Find both limiting resultants of every joint, and join the points where they cut it.")
_KEY = {
    Role.LOAD: "forces",
    Role.ACTION: "lines of action",
    Role.RAY: "construction",
    Role.RESULT: "resultants",
    Role.CALCULATED: "pressures, to their own scale",
}
_BEARING = {
    "height": "hinge to stone $s$",
    "side": "bearing's foot",
    "pin_radius": "least pin radius",
    "ribs": "its ribs together",
    "plate": "its foot's thickness",
}


def _draw_pressures(sheets: AbutmentSheets, figure: Figure, joint: Joint, name: str) -> None:
    """Each limiting case's trapezium, on the side away from the hinge."""
    c, pressure = sheets.c, Quantity(size=sheets.solved.allowable(name))
    largest = max(abs(c.value(each)) for loaded in joint.limits for each in loaded.pressures)
    factor = c.constant(0.25 * c.value(joint.width) / largest)
    away = c.point(c.rise(c.origin, joint.along), c.run(joint.along, c.origin))
    with c.stage(PRESSURES):
        for edge, loaded in enumerate(joint.limits):
            tips = [
                c.lay_off(foot, c.calculate("s * k", s=each, k=factor), away)
                for foot, each in zip(joint.edges, loaded.pressures, strict=True)
            ]
            c.mark(figure, Shape.REGION, Role.DIAGRAM, *joint.edges, *tips[::-1])
            c.draw(figure, Role.CALCULATED, joint.edges[0], *tips, joint.edges[1])
            label = f"$σ_{EDGES[edge]}$ = {pressure.plain(joint.pressures[edge])}"
            c.mark(figure, Shape.VALUE, Role.RESULT, tips[edge], joint.edges[edge], label=label)


def stone_sheet(sheets: AbutmentSheets) -> Sheet:
    c, solved, cut = sheets.c, sheets.solved, sheets.solved.stone
    figure, polygon = (
        sheets.figure("stone", "Bearing stone", sheets.lengths),
        sheets.figure("forces on the stone", "Limiting forces", sheets.forces),
    )
    with c.stage(stone.TILT):
        for letter, tip, loaded in zip(EDGES, cut.tips, cut.bed.limits, strict=True):
            c.mark(polygon, Shape.ARROW, Role.LOAD, c.origin, tip, label=f"$D_{letter}$")
            c.mark(figure, Shape.ARROW, Role.LOAD, c.origin, loaded.cut, label=f"$D_{letter}$")
        c.draw(polygon, Role.RAY, *cut.tips)
        c.draw(polygon, Role.RAY, c.origin, cut.middle)
        c.mark_point(polygon, Role.RAY, cut.middle, "midpoint", "")
        c.draw(figure, Role.RAY, c.origin, cut.centre)
    with c.stage(stone.SIZE):
        sheets.draw_stone(figure)
        sheets.draw_joint(figure, cut.bed, "bed")
    _draw_pressures(sheets, figure, cut.bed, "bed")
    size = Quantity(size=c.value(cut.side))
    sizes = {"side $a$": cut.side, "height": cut.height} | {
        _BEARING[name]: each for name, each in solved.bearing.items()
    }
    rows = [Row([name, size.plain(step)]) for name, step in sizes.items()]
    return sheets.sheet(
        "stone",
        "Tilt and size of the bearing stone",
        "79",
        [figure],
        [polygon],
        tables=[
            Table("Sizes (calculated)", ["", sheets.units.length], rows),
            sheets.joint_table("bed"),
            sheets.cases_table(cut.bed),
        ],
        remarks=[f"The bed falls towards the arch at {Quantity(size=900).plain(solved.tilt(cut.bed))}°."],
        notes=sheets.remarks("bed"),
        key=_KEY,
    )


def _draw_ground(sheets: AbutmentSheets, figure: Figure, joint: Joint) -> None:
    c, rail = sheets.c, sheets.solved.problem.rail
    left = min(c.position(joint.edges[0])[0], 0.0)
    over_edge, over_hinge = sheets.point(complex(left, rail)), sheets.point(1j * rail)
    c.draw(
        figure,
        Role.DIAGRAM,
        sheets.point(complex(left - 0.12 * rail, rail)),
        sheets.point(complex(0.25, 1) * rail),
        label="rails",
    )
    c.draw(figure, Role.GUIDE, c.origin, over_hinge)
    c.mark(
        figure,
        Shape.MEASURE,
        Role.AXIS,
        joint.edges[0],
        over_edge,
        label=f"$k$ = {sheets.length.plain(c.rise(joint.edges[0], over_edge))}",
    )
    c.mark(
        figure,
        Shape.SPAN,
        Role.AXIS,
        over_edge,
        over_hinge,
        label=f"$m$ = {sheets.length.with_unit(c.run(over_edge, over_hinge))}",
    )


def joint_sheet(sheets: AbutmentSheets, name: str) -> Sheet:
    c, solved, joint = sheets.c, sheets.solved, sheets.solved.joints[name]
    figure, polygon = (
        sheets.figure(f"joint {name}", "Abutment", sheets.lengths),
        sheets.figure(f"forces on {name}", "Force polygons", sheets.forces),
    )
    sheets.draw_stone(figure)
    with c.stage(EARTH):
        _draw_ground(sheets, figure, joint)
    for letter, loaded in zip(EDGES, joint.limits, strict=True):
        resultant, earth = loaded.resultant, loaded.resultant.earth
        assert earth
        sheets.draw_polygon(polygon, resultant, letter)
        figure.remote += [resultant.knot, loaded.cut]
        if letter == "a" or resultant.case.is_surcharged != joint.limits[0].resultant.case.is_surcharged:
            with c.stage(EARTH):
                for symbol, numbers in (
                    ("G", (c.zero, c.calculate("-G", G=earth.weight))),
                    ("E", (earth.pressure, c.zero)),
                ):
                    label = f"${symbol}$" + f" + ${symbol}_p$" * resultant.case.is_surcharged
                    c.mark(figure, Shape.PUSH, Role.LOAD, earth.crossing, label=label, numbers=numbers)
        with c.stage(COMPOSE):
            c.draw(figure, Role.ACTION, c.origin, resultant.knot, label=f"$D_{letter}$")
            c.draw(figure, Role.RAY, earth.crossing, resultant.knot)
            c.mark_point(figure, Role.RAY, resultant.knot, f"K{letter}", "")
            c.draw(figure, Role.RESULT, resultant.knot, loaded.cut, label=f"$R_{letter}$")
            c.mark_point(figure, Role.RESULT, loaded.cut, f"R{letter}", "")
    checks, is_base = [], name == "base"
    if solved.base and is_base:
        with c.stage(base.TILT):
            c.draw(polygon, Role.TRIAL, *(each.corners[-1] for each in solved.base.resultants))
            c.draw(polygon, Role.TRIAL, c.origin, solved.base.middle)
        with c.stage(base.WIDTH):
            sheets.draw_joint(figure, joint, name)
        shears = " and ".join(sheets.force.plain(each.shear) for each in joint.limits)
        pressures = " and ".join(
            Quantity(size=solved.allowable(name)).plain(each) for each in joint.pressures
        )
        checks = [
            f"His three conditions: the shears are {shears} {sheets.units.force}; the edge pressures "
            f"are {pressures}, where {spell(solved.allowable(name))} {sheets.pressure_unit} is "
            "allowable."
        ]
    else:
        sheets.draw_joint(figure, joint, name)
    _draw_pressures(sheets, figure, joint, name)
    return sheets.sheet(
        "base" if is_base else "joints",
        "The base joint from three conditions" if is_base else f"Edge pressures of the joint: {name}",
        "80" if is_base else "",
        [figure],
        [polygon],
        tables=[sheets.joint_table(name)],
        checks=checks,
        notes=sheets.remarks(name),
        remarks=[
            f"The joint is {sheets.length.with_unit(joint.width)} wide, and falls towards the arch at "
            f"{Quantity(size=900).plain(solved.tilt(joint))}°."
        ],
        key=_KEY,
    )


def length_sheet(sheets: AbutmentSheets) -> Sheet:
    c, solved, allowable = sheets.c, sheets.solved, sheets.solved.problem.allowable.soil
    chart = Chart(
        c, "pressure against length", "Edge pressure of the base against its distance behind the hinge"
    )
    longest = 1.8 * c.value(solved.base.length) if solved.base else solved.search.longest
    trials = [(m, found) for m in spaced(0.0, longest, 45)[1:] if (found := solved.search.trial(m))]
    ceiling = 3 * max(allowable, min((each.joint.greatest_pressure for _, each in trials), default=0.0))
    trials = [(m, each) for m, each in trials if each.joint.greatest_pressure < ceiling]
    with c.stage(base.LENGTH):
        chart.curve(Role.DIAGRAM, [(m, each.joint.greatest_pressure) for m, each in trials], "edge pressure")
        chart.curve(Role.TRANSFER, [(0.0, allowable), (longest, allowable)], "allowable")
        if solved.base:
            length, pressure = c.value(solved.base.length), solved.base.joint.greatest_pressure
            chart.curve(Role.RESULT_GUIDE, [(length, 0.0), (length, pressure)])
            chart.point(
                Role.RESULT, (length, pressure), "m", f"$m$ = {sheets.length.with_unit(solved.base.length)}"
            )
    rows = [
        Row(
            [
                spell(m, longest),
                spell(each.c.value(each.joint.width), longest),
                spell(each.joint.greatest_pressure, allowable),
            ]
        )
        for m, each in trials[:: max(1, math.ceil(len(trials) / 14))]
    ]
    return sheets.sheet(
        "length",
        "The abutment's length",
        "82",
        [chart.frame(f"length $m$, in {sheets.units.length}", f"$σ$, {sheets.pressure_unit}")],
        tables=[
            Table(
                "Trials",
                [
                    f"$m$, {sheets.units.length}",
                    f"$d$, {sheets.units.length}",
                    f"$σ$, {sheets.pressure_unit}",
                ],
                rows,
            )
        ],
        notes=[] if solved.base else c.warnings[:1],
    )


def body_sheet(sheets: AbutmentSheets) -> Sheet:
    c, solved = sheets.c, sheets.solved
    joints = {name: joint for name, joint in solved.joints.items() if not name.startswith("given")}
    figure, limit = (
        sheets.figure("body", "Body of the abutment", sheets.lengths),
        solved.problem.allowable.masonry,
    )
    sheets.draw_stone(figure)
    figure.remote.append(solved.centre)
    with c.stage(base.RADIATE):
        c.mark_point(figure, Role.RAY, solved.centre, "C")
        for number, joint in enumerate(joints.values()):
            nearer = min(joint.edges, key=lambda edge: math.dist(c.position(edge), c.position(solved.centre)))
            c.draw(figure, Role.RAY, nearer, solved.centre)
            c.draw(figure, Role.AXIS, *joint.edges)
            c.mark_point(figure, Role.AXIS, joint.edges[0], f"a{number}")
    with c.stage(base.CENTRE):
        for upper, lower in pairwise(joints.values()):
            role = (
                Role.RESULT
                if max(upper.greatest_pressure, lower.greatest_pressure) > limit / 2
                else Role.DIAGRAM
            )
            c.mark(figure, Shape.REGION, role, *upper.edges, *lower.edges[::-1])
        outer, inner = zip(*(joint.edges for joint in joints.values()), strict=True)
        c.draw(figure, Role.STRUCTURE, *outer, *inner[::-1])
    with c.stage(_THRUST_LINES):
        for edge, letter in enumerate(EDGES):
            cuts = [joint.limits[edge].cut for joint in joints.values()]
            c.draw(figure, Role.RESULT, c.origin, *cuts, label=f"for ${letter}$")
            c.draw(figure, Role.GUIDE, *(joint.thirds[edge] for joint in joints.values()))
            for number, cut in enumerate(cuts):
                c.mark_point(figure, Role.RESULT, cut, f"R{letter}{number}", "")
    pressure = Quantity(size=limit)
    rows = [
        Row(
            [
                f"{number} {name * (name in ('bed', 'base'))}".strip(),
                sheets.length.plain(joint.width),
                sheets.length.plain(joint.breadth),
                *map(pressure.plain, joint.pressures),
                solved.openings[name].state,
            ]
        )
        for number, (name, joint) in enumerate(joints.items())
    ]
    return sheets.sheet(
        "body",
        "The limiting thrust lines through the body",
        "83",
        [figure],
        tables=[
            Table(
                f"Joints, in {sheets.units.length} and {sheets.pressure_unit}",
                ["", "$d$", "$t$", "$σ_a$", "$σ_i$", "state"],
                rows,
            )
        ],
        remarks=[
            f"The darker zone has more than half the allowable {spell(limit)} {sheets.pressure_unit}. "
            "The rest can be of a leaner mix."
        ],
        notes=c.warnings,
        key={Role.RESULT: "limiting thrust lines", Role.GUIDE: "middle third", Role.RAY: "joints extended"},
    )
