"""The sheets on the train: its A and H lines, and a joint's load divides."""

from collections.abc import Iterable
from itertools import pairwise

from constructions.abutment import wording
from constructions.abutment.carried_arch import CarriedArch
from constructions.abutment.design import Examined
from constructions.abutment.divides import CHORD_ERROR, EdgeDivides, IntersectionLine
from constructions.abutment.sheets.figures import AbutmentSheets
from constructions.abutment.train_lines import ALine, h_line, train_on_span
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.live_loads.axles import Stand
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.influence_line import InfluenceLine, influence_of
from graphic_statics.primitives.wording import ray

_HEADINGS = {1: _("from the left"), -1: _("from the right")}


def _arch_figure(sheets: AbutmentSheets, arch: CarriedArch, name: str, title: str) -> Figure:
    c, figure = sheets.c, sheets.site(name, title)
    joints = [c.point(c.constant(x), c.constant(y)) for x, y in arch.axis]
    c.draw(figure, Role.STRUCTURE, *joints, phrase=_("the arch's axis"))
    for end in (joints[0], joints[-1]):
        c.mark(figure, Shape.HINGE, Role.STRUCTURE, end)
        c.mark(figure, Shape.TIE, Role.PROJECTION, end)
    return figure


def _draw_axles(c: Construction, figure: Figure, axles: Iterable[tuple[Point, Number]]) -> None:
    """Of equal neighbours only the first is lettered."""
    lettered = None
    for place, load in sorted(axles, key=lambda axle: c.position(axle[0])):
        weight = spell(c.value(load))
        c.mark(
            figure,
            Shape.PUSH,
            Role.LOAD,
            place,
            label="" if weight == lettered else weight,
            numbers=(c.zero, c.calculate("-P", P=load)),
            optional=True,
            phrase=_("an axle load of {weight}").format(weight=weight),
        )
        lettered = weight


def train_lines_sheet(sheets: AbutmentSheets, arch: CarriedArch, traffic: Traffic) -> Sheet:
    c, train = sheets.c, train_on_span(traffic, arch.span, sheets.units)
    a_line = ALine(c, train, arch.span)
    title = _("The train reversed, in {unit}").format(unit=sheets.units.force)
    figure = _arch_figure(sheets, arch, "arch with train", title)
    rail = c.constant(max(sheets.problem.rail, *(y for x, y in arch.axis)))
    c.draw(figure, Role.AXIS, c.point(c.zero, rail), c.point(a_line.span, rail), phrase=_("the rails"))
    places = [c.point(x, rail) for x in a_line.xs]
    _draw_axles(c, figure, zip(places, a_line.loads, strict=True))
    for place in places:
        c.mark(figure, Shape.TIE, Role.PROJECTION, place)
    return sheets.sheet(
        "train lines",
        _("The train's lines of A and H"),
        "76",
        [figure, _a_line_figure(sheets, a_line), _h_line_figure(sheets, h_line(c, train, arch))],
        checks=[
            checks.agree(
                c, wording.BY_MOMENTS, [(a_line.greatest, a_line.greatest_by_moments())], sheets.force
            )
        ],
        remarks=[
            _(
                "The lines are for whole axle loads, and $A$ is the simple beam's. On a symmetrical arch, a "
                "train from the left has the same $H$, and its weight less the ordinate as $A$."
            )
        ],
        key={Role.LOAD: _("axles"), Role.RAY: _("rays"), Role.RESULT: _("the train's lines")},
    )


def _a_line_figure(sheets: AbutmentSheets, line: ALine) -> Figure:
    c, force = sheets.c, sheets.force
    figure = sheets.diagram("A line", _("The train's $A$ line"), sheets.forces)
    c.draw(figure, Role.AXIS, line.start, line.pole, phrase=_("the base line"))
    with c.stage(wording.A_LINE):
        for number, (tail, head) in enumerate(pairwise(line.corners), 1):
            phrase = _("the load of axle {number}").format(number=number)
            c.mark(figure, Shape.ARROW, Role.LOAD, tail, head, phrase=phrase)
            c.draw(figure, Role.RAY, line.pole, head, phrase=ray(number))
        for x, vertex in zip(line.xs, line.vertices, strict=True):
            foot = c.point(x, c.zero)
            label = force.plain(c.rise(foot, vertex))
            c.mark(figure, Shape.VALUE, Role.RESULT, vertex, foot, label=label, optional=True)
        c.draw(figure, Role.RESULT, *line.vertices, line.end, phrase=_("the train's $A$ line"))
        c.mark_point(figure, Role.RAY, line.pole, "pole", "$Ω$", phrase=_("the pole $Ω$"))
        c.mark_point(figure, Role.AXIS, c.origin, "A0", "", phrase=_("the foot of the stacked loads"))
        c.mark_point(
            figure,
            Role.RESULT,
            line.end,
            "A1",
            force.plain(line.greatest),
            phrase=_("the end of the $A$ line"),
        )
    term = Term("max $A$", _("the train's greatest $A$"))
    c.read(figure, "the train's greatest A", ("A0", "A1"), line.greatest, force, term)
    return figure


def _h_line_figure(sheets: AbutmentSheets, line: InfluenceLine) -> Figure:
    c = sheets.c
    figure = sheets.diagram("H line", _("The train's $H$ line"), sheets.forces, line.size)
    thrusts = [c.value(each) for each in line.ordinates]
    with c.stage(wording.H_LINE):
        diagram = Diagram(c, figure, "H", Term("$H$", _("the train's thrust")))
        diagram.plot(line.pieces, Role.RESULT, hatched=False)
        for index in sorted({0, thrusts.index(max(thrusts))}):
            x = line.xs[index]
            diagram.read(f"the train's H at {c.value(x):.6g}", x, line.ordinates[index])
    return figure


def divides_sheet(
    sheets: AbutmentSheets, arch: CarriedArch, intersections: IntersectionLine, examined: Examined
) -> Sheet:
    c, joint = sheets.c, examined.joint
    figure = _arch_figure(sheets, arch, f"divides of {examined.key}", _("Joint and arch"))
    sheets.draw_stone(figure)
    sheets.draw_joint(figure, examined)
    figure.remote += intersections.points
    with c.stage(wording.INTERSECTIONS):
        c.draw(figure, Role.TRANSFER, *intersections.points, phrase=_("the reaction intersection line"))
    with c.stage(wording.DIVIDES):
        sheets.mark_thirds(figure, joint)
    abscissa = Quantity(sheets.units.length, arch.span)
    diagrams, rows = [], []
    pairs: list[tuple[Number, Number]] = []
    for edge, cut in enumerate(joint.cuts):
        divides, stand = EdgeDivides(intersections, joint, edge), cut.resultant.case.stand
        diagrams.append(_influence_figure(sheets, divides.influence, examined, edge))
        if stand:
            _draw_stand(c, diagrams[-1], divides.influence, stand, arch)
        _draw_divides(c, figure, divides, intersections, edge)
        places = [c.run(c.origin, each) for each in divides.points]
        pairs += zip(places, (c.run(c.origin, each) for each in divides.zeros), strict=True)
        listed = ", ".join(map(abscissa.plain, places)) or _("none")
        rows.append(
            Row([f"$E_{wording.EDGES[edge]}$", listed, _HEADINGS[stand.heading] if stand else _("none")])
        )
    return sheets.sheet(
        "divides",
        _("Load divides of {joint}").format(joint=examined.term.phrase),
        "76",
        [figure, *diagrams],
        tables=[
            Table(_("Divides"), ["", f"$x$, {abscissa.unit}", _("train")], rows),
            sheets.cases_table(joint),
        ],
        checks=[checks.agree(c, wording.OVER_ZEROS, pairs, abscissa, CHORD_ERROR)] if pairs else [],
        key={
            Role.TRANSFER: _("reaction intersection line"),
            Role.RAY: _("rays from the third points"),
            Role.LOAD: _("axles"),
        },
    )


def _influence_figure(sheets: AbutmentSheets, line: InfluenceLine, examined: Examined, edge: int) -> Figure:
    letter = wording.EDGES[edge]
    effect = Term(f"$σ_{letter}$", _("the pressure at ${edge}$").format(edge=letter))
    scale = Scale("pressure per load", _("pressure per unit load"), f"1/{sheets.units.length}²")
    title = _("Influence line of {pressure}, with any governing axles").format(pressure=effect.label)
    figure = sheets.diagram(f"{letter} of {examined.key}", title, scale)
    with sheets.c.stage(wording.LINES):
        line.plot(figure, f"s{letter}", effect=influence_of(effect))
    return figure


def _draw_stand(
    c: Construction, figure: Figure, line: InfluenceLine, stand: Stand, arch: CarriedArch
) -> None:
    level = c.constant(1.3 * max(0.2 * line.size, *map(c.value, line.ordinates)))
    on_span = [
        (x - arch.start, load) for x, load in stand.axles if -1e-9 <= x - arch.start <= arch.span + 1e-9
    ]
    with c.stage(wording.LINES):
        by_trial = c.working_out("max Σ$P$·$η$", line.ordinates)
        _draw_axles(c, figure, [(c.point(by_trial(x), level), c.constant(load)) for x, load in on_span])


def _draw_divides(
    c: Construction, figure: Figure, divides: EdgeDivides, intersections: IntersectionLine, edge: int
) -> None:
    letter = wording.EDGES[edge]
    with c.stage(wording.DIVIDES):
        top = c.parallel(c.x_axis, intersections.points[len(intersections.points) // 2])
        far = divides.points[-1] if divides.points else c.meet(divides.ray, top)
        figure.remote.append(far)
        phrase = _("the ray from {third}").format(third=wording.THIRD_PHRASES[1 - edge])
        c.draw(figure, Role.RAY, divides.third, far, phrase=phrase)
        for number, point in enumerate(divides.points):
            phrase = _("the load divide $E_{edge}$").format(edge=letter)
            c.mark_point(figure, Role.RESULT, point, f"E{letter}{number}", f"$E_{letter}$", phrase=phrase)
            c.mark(figure, Shape.TIE, Role.PROJECTION, point)
