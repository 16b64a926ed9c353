"""The sheets on the train: its A and H lines, the largest hinge force, and a joint's load divides."""

import cmath
from itertools import accumulate, pairwise

import numpy

from constructions.abutment.design import CHAIN
from constructions.abutment.hinge_forces import ArchForces, GivenForces
from constructions.abutment.sheets.figures import EDGES, AbutmentSheets
from constructions.arches.pinned.areas import intersection_line
from constructions.arches.pinned.sheets.figures import draw_axles
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Point
from graphic_statics.live_loads import prussian
from graphic_statics.live_loads.axles import AxleGroup, Stand
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.funicular import funicular
from graphic_statics.primitives.influence_line import InfluenceLine

_A_LINE = Stage(
    "Stack the axle loads over the left hinge, and take the right one as pole. Stand the train "
    "reversed, its first axle on the pole, and draw the funicular. Its ordinate is $A$ when the first "
    "axle of a train from the right has come so far."
)
_H_LINE = Stage(
    "For the same places, sum the loads times their ordinates of the arch's $H$ line.",
)
_ENVELOPE = Stage(
    (
        "From the end of the fixed parts lay off the live load's $H$ and $A$ for every place, with its "
        "braking, and draw their envelope."
    ),
)
_DIVIDES = Stage(
    "Draw rays from the joint's third points through the hinge. They cut the arch's reaction "
    "intersection line in the load divides: the inner third gives $E_a$, the outer one $E_i$."
)
_LINES = Stage(
    (
        "A unit load's $A$ and $H$, times their levers about the remote third point, give each edge's "
        "influence line. Stand the train where its sum is greatest."
    ),
)


def _arch_figure(sheets: AbutmentSheets, forces: ArchForces, name: str, title: str) -> Figure:
    c, figure, points = sheets.c, sheets.figure(name, title, sheets.lengths), forces.solved.arch.form.points
    joints = [sheets.point(complex(*each) - complex(*points[0])) for each in points]
    c.draw(figure, Role.STRUCTURE, *joints)
    for end in (0, -1):
        c.mark(figure, Shape.HINGE, Role.STRUCTURE, joints[end])
        c.mark(figure, Shape.TIE, Role.PROJECTION, joints[end])
    return figure


def _train(sheets: AbutmentSheets, forces: ArchForces) -> AxleGroup:
    live, units, span = forces.solved.live, sheets.units, float(forces.posts[-1])
    assert live
    whole = prussian.train("LTLTG", 99, units.tonne, units.metre) if live.is_prussian else live.groups[0]
    return whole.first(sum(distance < span for distance in whole.distances))


def train_lines_sheet(sheets: AbutmentSheets, forces: ArchForces) -> Sheet:
    c, train, span = sheets.c, _train(sheets, forces), float(forces.posts[-1])
    arch = _arch_figure(sheets, forces, "arch with train", f"The train reversed, in {sheets.units.force}")
    lines = [
        c.figure(Figure(f"{letter} line", f"The train's ${letter}$ line", sheets.lengths, sheets.forces))
        for letter in "AH"
    ]
    with c.stage(_A_LINE):
        rail = max(sheets.solved.problem.rail, max(c.position(Point(p))[1] for p in arch.marks[0].points))
        c.draw(arch, Role.AXIS, sheets.point(1j * rail), sheets.point(span + 1j * rail))
        draw_axles(c, arch, [Stand(train, span, 1)], (0.0, span), rail)
        pole, places = sheets.point(span), [sheets.point(span - each) for each in train.distances]
        corners = [sheets.point(1j * each) for each in accumulate(train.loads, initial=0.0)]
        sides = funicular(
            c, [c.join(pole, each) for each in corners], [c.parallel(c.y_axis, each) for each in places], pole
        )
        end = c.meet(sides.sides[-1], c.y_axis)
        c.draw(lines[0], Role.AXIS, c.origin, pole)
        for tail, head in pairwise(corners):
            c.mark(lines[0], Shape.ARROW, Role.LOAD, tail, head)
            c.draw(lines[0], Role.RAY, pole, head)
        for place, vertex in zip(places, sides.vertices, strict=True):
            c.mark(arch, Shape.TIE, Role.PROJECTION, c.lay_off(place, c.constant(rail), c.up))
            c.mark(
                lines[0],
                Shape.VALUE,
                Role.RESULT,
                vertex,
                place,
                label=sheets.force.plain(c.rise(place, vertex)),
                optional=True,
            )
        c.draw(lines[0], Role.RESULT, *sides.vertices, end)
        c.mark_point(lines[0], Role.RAY, pole, "pole", "$Ω$")
        c.mark_point(lines[0], Role.AXIS, c.origin, "A0", "")
        greatest = c.rise(c.origin, end)
        c.mark_point(lines[0], Role.RESULT, end, "A1", sheets.force.plain(greatest))
        c.readings.append(Reading("the train's greatest A", lines[0].name, "A0", "A1", greatest))
    with c.stage(_H_LINE):
        firsts = numpy.unique((forces.posts[:, None] - train.distances).clip(0).round(9))
        thrusts = numpy.interp(firsts[:, None] + train.distances, forces.posts, forces.thrusts) @ train.loads
        line = InfluenceLine(c, [c.constant(x) for x in firsts], [c.constant(each) for each in thrusts])
        lines[1].size = line.size
        diagram = Diagram(c, lines[1], "H")
        diagram.plot(line.pieces, Role.RESULT, hatched=False)
        for index in {0, int(thrusts.argmax())}:
            diagram.read(f"the train's H at {firsts[index]:.6g}", line.xs[index], line.ordinates[index])
    summed = sum(
        load * (1 - behind / span) for load, behind in zip(train.loads, train.distances, strict=True)
    )
    return sheets.sheet(
        "train lines",
        "The train's lines of A and H",
        "76",
        [arch, *lines],
        checks=[
            (
                f"By moments about the right hinge the greatest $A$ is {spell(summed, sheets.force.size)} "
                f"{sheets.units.force}; the funicular gives {sheets.force.plain(greatest)}."
            ),
        ],
        remarks=[
            "The lines are for whole axle loads, and $A$ is the simple beam's. A train from the left "
            "has the same $H$, and its weight less the ordinate as $A$."
        ],
        key={Role.LOAD: "axles", Role.RAY: "rays", Role.RESULT: "the train's lines"},
    )


def hinge_force_sheet(sheets: AbutmentSheets) -> Sheet:
    c, solved, forces = sheets.c, sheets.solved, sheets.solved.forces
    figure, parts = sheets.figure("hinge force", "Forces on the hinge", sheets.forces), solved.largest.parts
    if isinstance(forces, GivenForces):
        with c.stage(CHAIN):
            for number, case in enumerate(forces.cases, 1):
                c.mark(
                    figure,
                    Shape.LINE,
                    Role.LOAD,
                    c.origin,
                    sheets.point(-case.force),
                    label=str(number),
                    optional=True,
                )
    else:
        _draw_envelope(sheets, figure)
        with c.stage(CHAIN):
            for name, ends in zip(parts, pairwise(solved.chain), strict=True):
                c.mark(figure, Shape.ARROW, Role.LOAD, *ends, label=name)
    with c.stage(CHAIN):
        tip = solved.chain[-1]
        corner = c.point(c.run(c.origin, tip), c.zero)
        c.mark(
            figure,
            Shape.ARROW,
            Role.RESULT,
            c.origin,
            tip,
            label=f"$D_{{max}}$ = {sheets.force.with_unit(solved.hinge_force)}",
        )
        for letter, start, end in (("H", c.origin, corner), ("A", corner, tip)):
            c.mark(
                figure,
                Shape.MEASURE,
                Role.AXIS,
                start,
                end,
                label=f"${letter}$ = {sheets.force.plain(c.distance(start, end))}",
            )
        names = (
            c.mark_point(figure, Role.AXIS, c.origin, "O"),
            c.mark_point(figure, Role.RESULT, tip, "D", ""),
        )
        c.readings.append(Reading("hinge_force.D", figure.name, *names, solved.hinge_force))
    rows = [
        Row([name, *(spell(each, sheets.force.size) for each in (part.imag, part.real))])
        for name, part in parts.items()
    ]
    return sheets.sheet(
        "hinge force",
        "The largest hinge force",
        "75",
        [figure],
        tables=[Table(f"Its parts, {sheets.units.force} (calculated)", ["", "$A$", "$H$"], rows)],
        key={Role.LOAD: "parts", Role.CALCULATED: "envelope of the live load", Role.RESULT: "largest force"},
    )


def _draw_envelope(sheets: AbutmentSheets, figure: Figure) -> None:
    live = ("uniform load", "braking", "train")
    fixed = sum(part for name, part in sheets.solved.largest.parts.items() if name not in live)
    cases = (sheets.solved.forces.worst(cmath.rect(1, step * cmath.pi / 90)) for step in range(180))
    tips = dict.fromkeys(-fixed - sum(case.parts.get(name, 0j) for name in live) for case in cases)
    with sheets.c.stage(_ENVELOPE):
        if len(tips) > 2:
            corners = [sheets.point(tip) for tip in tips]
            sheets.c.mark(figure, Shape.REGION, Role.DIAGRAM, *corners)
            sheets.c.draw(figure, Role.CALCULATED, *corners, corners[0])


def divides_sheet(sheets: AbutmentSheets, forces: ArchForces, name: str) -> Sheet:
    c, joint, arch, span = sheets.c, sheets.solved.joints[name], forces.solved, float(forces.posts[-1])
    figure, start = (
        _arch_figure(sheets, forces, f"divides of {name}", "Joint and arch"),
        arch.arch.form.points[0][0],
    )
    sheets.draw_stone(figure)
    sheets.draw_joint(figure, joint, name)
    curve = [sheets.point(complex(*arch.c.position(each)) - start) for each in intersection_line(arch.thrust)]
    figure.remote += curve
    scale = Scale("pressure per load", "pressure per unit load", f"1/{sheets.units.length}²")
    diagrams, rows = [], []
    c.plan(_DIVIDES, _LINES)
    for letter, third, sign, loaded in zip(EDGES, joint.thirds[::-1], (1, -1), joint.limits, strict=True):
        diagrams.append(
            c.figure(
                Figure(
                    f"{letter} of {name}",
                    f"Influence line of $σ_{letter}$, with the governing axles",
                    sheets.lengths,
                    scale,
                )
            )
        )
        with c.stage(_LINES):
            gain = (
                sign
                * 1j
                * complex(*c.position(third))
                * 6
                / (c.value(joint.breadth) * c.value(joint.width) ** 2)
            )
            ordinates = (forces.line * gain.conjugate()).real
            line = InfluenceLine(
                c, [c.constant(x) for x in forces.posts], [c.constant(each) for each in ordinates]
            )
            line.plot(diagrams[-1], f"s{letter}")
            if stand := loaded.resultant.case.stand:
                moved = Stand(stand.group, stand.first_axle - start, stand.heading)
                draw_axles(
                    c, diagrams[-1], [moved], (0.0, span), 1.3 * max(float(ordinates.max()), 0.2 * line.size)
                )
        with c.stage(_DIVIDES):
            ray, divides = c.join(third, c.origin), line.divides()
            cuts = [c.meet(ray, c.parallel(c.y_axis, each)) for each in divides]
            far = cuts[-1] if cuts else c.meet(ray, c.parallel(c.x_axis, curve[len(curve) // 2]))
            figure.remote.append(far)
            c.draw(figure, Role.RAY, third, far)
            for number, cut in enumerate(cuts):
                c.mark_point(figure, Role.RESULT, cut, f"E{letter}{number}", f"$E_{letter}$")
                c.mark(figure, Shape.TIE, Role.PROJECTION, cut)
        places = ", ".join(Quantity(size=span).plain(c.run(c.origin, each)) for each in divides)
        rows.append(
            Row(
                [
                    f"edge ${letter}$",
                    places or "none",
                    ("none", "from the left", "from the right")[stand.heading if stand else 0],
                ]
            )
        )
    with c.stage(_DIVIDES):
        c.draw(figure, Role.TRANSFER, *curve)
    return sheets.sheet(
        "divides",
        f"Load divides of the joint: {name}",
        "76",
        [figure, *diagrams],
        tables=[
            Table("Divides", ["", f"$x$, {sheets.units.length}", "train"], rows),
            sheets.cases_table(joint),
        ],
        key={
            Role.TRANSFER: "reaction intersection line",
            Role.RAY: "rays from the third points",
            Role.LOAD: "axles",
        },
    )
