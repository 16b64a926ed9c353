"""The sheets of the displacement plan, crown deflection and hinge rotation (Abb. 25, 27 to 29)."""

from itertools import pairwise

from constructions.arches.clamped import wording
from constructions.arches.clamped.deflection_lines import CrownLineByRays, DeflectionLine
from constructions.arches.clamped.sheets.figures import ClampedSheets
from constructions.arches.shared.sheets.loaded import MOMENT
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, round_up, size_of, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.sheets.envelopes import pieces_of

_PLAN_KEY = {
    Role.LOAD: _("changes of length"),
    Role.RAY: _("turning, from $A$"),
    Role.TRIAL: _("turning, from $B$"),
    Role.TRANSFER: _("displaced axis"),
    Role.RESULT: _("displacements"),
}
_LINE_KEY = {
    Role.LOAD: _("unit action"),
    Role.CALCULATED: _("weights $W$"),
    Role.RAY: _("rays"),
    Role.FUNICULAR: _("funicular"),
}
_CROWN = Term("$OG'$", _("the displacement of the crown"))
_DEFLECTION = Term("$δ$", _("the deflection"))


def displacements_sheet(sheets: ClampedSheets) -> Sheet:
    c, arch, plan = sheets.c, sheets.arch, sheets.clamped.plan
    fine = Scale("deflection", _("displacements"), *sheets.units.fine_length)
    quantity = Quantity(fine.unit, plan.size, fine.factor)
    enlarged = 1 / round_up(plan.size / (0.05 * arch.span), (1, 2, 5))
    title = _("Arch, and its displacements {factor} times enlarged").format(factor=spell(enlarged))
    figure = sheets.arch_figure("arch of displacements", title)
    sheets.draw_loads(figure)
    beside = sheets.polygon("displacement plan", _("Displacement plan"), fine, plan.size)
    with c.stage(wording.CHANGES):
        c.mark_point(beside, Role.AXIS, c.origin, "plan O", "$O$", phrase=_("the plan's origin $O$"))
    with c.stage(wording.PLAN):
        _draw_plan(sheets, beside, quantity)
        factor = c.constant(enlarged)
        moved = (
            c.lay_off(joint, factor, point) for joint, point in zip(arch.joints, plan.points, strict=True)
        )
        c.draw(figure, Role.TRANSFER, *moved, phrase=_("the displaced axis"))
    with c.stage(wording.DEFLECTIONS):
        deflections = _draw_deflections(sheets, Scale("vertical", _("deflections"), fine.unit, fine.factor))
    c.carry(beside, deflections)
    ends = [(plan.left.points[-1], plan.right.points[-1])]
    return sheets.sheet(
        "displacements",
        _("Displacement plan"),
        "25",
        [figure, deflections],
        [beside],
        tables=_displacement_tables(sheets, quantity),
        checks=[checks.coincide(c, wording.CHAINS_MEET, ends, quantity)],
        key=dict(_PLAN_KEY),
    )


def _draw_plan(sheets: ClampedSheets, figure: Figure, quantity: Quantity) -> None:
    c, arch, plan = sheets.c, sheets.arch, sheets.clamped.plan
    lettered = set(sheets.spread_joints(12)) - {arch.cut}
    for chain, joints, role in (
        (plan.left, range(arch.cut + 1), Role.RAY),
        (plan.right, range(arch.count, arch.cut - 1, -1), Role.TRIAL),
    ):
        for (start, end), elbow, (near, far) in zip(
            pairwise(chain.points), chain.elbows, pairwise(joints), strict=True
        ):
            bar = max(near, far)
            c.draw(
                figure,
                Role.LOAD,
                start,
                elbow,
                phrase=_("the change of length of bar {number}").format(number=bar),
            )
            c.draw(figure, role, elbow, end, phrase=_("the turning of bar {number}").format(number=bar))
            if far in lettered:
                phrase = _("the plan's point for joint {number}").format(number=far)
                c.mark_point(figure, Role.RESULT, end, f"{far}'", f"{far}′", optional=True, phrase=phrase)
    tip = plan.left.points[-1]
    c.mark_point(figure, Role.RESULT, tip, "G'", phrase=_("the plan's point $G'$ for the crown"))
    c.mark(figure, Shape.ARROW, Role.RESULT, c.origin, tip, phrase=_CROWN.phrase)
    c.read(figure, "displacement of the crown", ("plan O", "G'"), c.distance(c.origin, tip), quantity, _CROWN)


def _draw_deflections(sheets: ClampedSheets, scale: Scale) -> Figure:
    plan, xs = sheets.clamped.plan, sheets.arch.xs
    figure = sheets.diagram("deflections", _("Deflections"), scale, plan.size)
    diagram = Diagram(sheets.c, figure, "d", _DEFLECTION)
    pieces = pieces_of(xs, plan.deflections)
    diagram.plot(pieces, Role.RESULT, hatched=False)
    diagram.letter_extremes(pieces)
    for joint in sheets.spread_joints(24):
        term = Term(f"$δ_{{{joint}}}$", _("the deflection of joint {number}").format(number=joint))
        diagram.read(f"deflections[{joint}]", xs[joint], plan.deflections[joint], optional=True, term=term)
    return figure


def _displacement_tables(sheets: ClampedSheets, quantity: Quantity) -> list[Table]:
    c, plan = sheets.c, sheets.clamped.plan
    rows = [
        Row([str(n), quantity.plain(c.run(c.origin, plan.points[n])), quantity.plain(plan.deflections[n])])
        for n in sheets.spread_joints(24)
    ]
    heads = [head.format(unit=quantity.unit) for head in (_("right, {unit}"), _("down, {unit}"))]
    tables = [Table(_("Displacements"), ["", *heads], rows)]
    if sheets.form.is_hinged:
        turn = Quantity(size=plan.size / sheets.arch.span).plain(plan.hinge_rotation)
        tables.append(Table(_("Hinge"), ["", "rad"], [Row([_("right face against left"), turn])]))
    return tables


class DeflectionLineFigures:
    """The arch under a unit action, its moments, and the funicular of their weights."""

    def __init__(
        self, sheets: ClampedSheets, line: DeflectionLine, title: str, effect: Term, power: int
    ) -> None:
        """`power` is that of the length in the weights."""
        self._sheets, self._line = sheets, line
        self.arch = sheets.arch_figure(f"arch of {line.name}", _("Arch under the unit action"))
        with sheets.c.stage(line.stage):
            moments = self._draw_moments(Scale(f"{line.name} moment", _("moments"), sheets.power(power + 3)))
        funicular = sheets.funicular_figure(line.name, title, line.funicular, power)
        self.polygon = sheets.weights_polygon(
            f"{line.name} polygon", _("Weights $W$"), f"{line.name} weight", power
        )
        self.quantity = Quantity(sheets.power(power + 1), funicular.size)
        with sheets.c.stage(wording.DEFLECTION_LINE):
            sheets.draw_funicular(funicular, self.polygon, line.funicular, "$W$")
            self._read(funicular, effect)
        self.stacked = [self.arch, moments, funicular]

    def _draw_moments(self, scale: Scale) -> Figure:
        sheets, line = self._sheets, self._line
        moments = line.stresses.moments
        size = size_of((sheets.c.value(moment) for ends in moments for moment in ends), 0.0)
        figure = sheets.diagram(f"moments of {line.name}", _("Its moments"), scale, size, share=0.6)
        diagram = Diagram(sheets.c, figure, line.letter, MOMENT)
        pieces = [Piece(*xs, [*ends]) for xs, ends in zip(pairwise(sheets.arch.xs), moments, strict=True)]
        diagram.plot(pieces)
        diagram.letter_extremes(pieces)
        diagram.letter_corners(pieces)
        return figure

    def _read(self, figure: Figure, effect: Term) -> None:
        sheets, line = self._sheets, self._line
        c, arch = sheets.c, sheets.arch
        left, right = line.funicular.chains
        vertices = [*left.vertices, *right.vertices[-2::-1]]
        feet = [c.point(x, c.zero) for x in arch.xs]
        for base, side in zip(pairwise(feet), pairwise(vertices), strict=True):
            c.mark(figure, Shape.AREA, Role.DIAGRAM, *base, *side)
        for joint in sheets.spread_joints(12)[1:-1]:
            foot, vertex, value = feet[joint], vertices[joint], line.times_modulus[joint]
            label = self.quantity.signed(value)
            c.mark(figure, Shape.VALUE, Role.RESULT, vertex, foot, label=label, optional=joint != arch.cut)
            term = wording.ordinate(effect, joint)
            ends = sheets.name_ordinate(
                figure, (foot, vertex), (f"{line.name} {joint}o", f"{line.name} {joint}"), term
            )
            key = f"E times the {line.name} at point {joint}"
            c.read(figure, key, ends, value, self.quantity, term, line.funicular.distance)

    def check(self) -> Check:
        arch = self._sheets.arch
        gap = self._line.funicular.gap(arch.joints[arch.cut])
        return checks.vanish(arch.c, wording.BRANCHES_MEET, [gap], self.quantity)

    def table(self, unit: str) -> Table:
        columns = {f"$E$·$δ$, {self.quantity.unit}": self._line.times_modulus}
        if self._sheets.arch.modulus is not None:
            columns[f"$δ$, {unit}/{self._sheets.units.force}"] = self._line.ordinates
        return self._sheets.joint_table(_("Ordinates"), columns)


def crown_deflection_sheet(sheets: ClampedSheets) -> Sheet:
    c, arch, line = sheets.c, sheets.arch, sheets.clamped.crown_line
    effect = Term("$E$·$δ$", _("$E$ times the crown's deflection"))
    figures = DeflectionLineFigures(sheets, line, _("Crown deflection line"), effect, -2)
    with c.stage(line.stage):
        downward, crown = (c.zero, c.constant(-1)), arch.joints[arch.cut]
        c.mark(
            figures.arch, Shape.PUSH, Role.LOAD, crown, label="1", numbers=downward, phrase=_("the unit load")
        )
    beside, own_checks = [figures.polygon], [figures.check()]
    if sheets.form.is_hinged:
        by_rays = CrownLineByRays(sheets.lines)
        beside.append(_draw_rays(sheets, by_rays))
        pairs = zip(by_rays.times_modulus, line.times_modulus, strict=True)
        own_checks.append(checks.agree(c, wording.RAYS_AGREE, pairs, figures.quantity))
    return sheets.sheet(
        "crown deflection",
        _("Influence line of the crown's deflection"),
        "27 28",
        figures.stacked,
        beside,
        tables=[figures.table(sheets.units.length)],
        checks=own_checks,
        key=dict(_LINE_KEY),
    )


def _draw_rays(sheets: ClampedSheets, by_rays: CrownLineByRays) -> Figure:
    scales = Scale("X ordinate", "$X$, $Y$:"), Scale("crown product", "$E$·$δ$:", sheets.power(-1))
    figure = sheets.c.figure(Figure("crown rays", _("Multiplication by rays"), *scales))
    with sheets.c.stage(wording.BY_RAYS):
        for label, rays in (
            (_("{symbol}, load left"), by_rays.for_left),
            (_("{symbol}, load right"), by_rays.for_right),
        ):
            for ray in rays:
                ray.multiplier.draw(
                    figure, [(ray.products, label.format(symbol=ray.redundant.kind.term.label))]
                )
    return figure


def hinge_rotation_sheet(sheets: ClampedSheets) -> Sheet:
    c, arch, line = sheets.c, sheets.arch, sheets.clamped.rotation_line
    effect = Term("$E$·$δ$", _("$E$ times the hinge's rotation"))
    figures = DeflectionLineFigures(sheets, line, _("Hinge rotation line"), effect, -3)
    with c.stage(line.stage):
        for bar, sense, phrase in (
            (arch.bars[arch.cut - 1], -1, _("the unit couple on the hinge's left face")),
            (arch.bars[arch.cut], 1, _("the unit couple on the hinge's right face")),
        ):
            aside = c.scaled(c.constant(sense * 0.035 * arch.span), over=bar.length)
            place = c.lay_off(arch.joints[arch.cut], aside, c.point(bar.dx, bar.dy))
            c.mark(
                figures.arch,
                Shape.COUPLE,
                Role.LOAD,
                place,
                label="1",
                numbers=(c.constant(sense),),
                phrase=phrase,
            )
    quantity = Quantity(sheets.power(-1), 10 / arch.span)
    pairs = zip(sheets.lines.redundants, line.redundants, strict=True)
    rows = [Row([each.kind.term.label, quantity.with_unit(value)]) for each, value in pairs]
    return sheets.sheet(
        "hinge rotation",
        _("Influence line of the hinge's rotation"),
        "29",
        figures.stacked,
        [figures.polygon],
        tables=[Table(_("Redundants of the unit couples"), ["", _("value")], rows), figures.table("rad")],
        checks=[figures.check()],
        key=dict(_LINE_KEY),
    )
