"""The sheets with the H line: from the third hinge, from elastic weights, and as a parabola (Abb. 56)."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.h_line import ByElasticWeights, ByStatics
from constructions.arches.pinned.sheets.figures import H_ORDINATES, PinnedSheets
from constructions.arches.pinned.wording import with_unit
from constructions.arches.shared.sheets.figures import MOST_TIED
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Scale, Sheet, Table
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.influence_line import InfluenceLine, influence_of
from graphic_statics.primitives.parallel_forces import draw_chain, draw_outer_sides


def h_line_sheets(sheets: PinnedSheets) -> list[Sheet]:
    if isinstance(sheets.h_line, ByStatics):
        return [_triangle_sheet(sheets, sheets.h_line)]
    assert isinstance(sheets.h_line, ByElasticWeights)
    exact = _weights_sheet(sheets, sheets.h_line)
    return [exact, _parabola_sheet(sheets)] if sheets.pinned.shows_parabola else [exact]


def _plot_h_line(sheets: PinnedSheets) -> Figure:
    figure = sheets.diagram("H line", _("Influence line of $H$"), H_ORDINATES, down=False)
    line = InfluenceLine(sheets.c, sheets.arch.xs, sheets.h_line.ordinates)
    line.plot(figure, "H", "influence.H", effect=influence_of(wording.HORIZONTAL_THRUST))
    return figure


def _triangle_sheet(sheets: PinnedSheets, h_line: ByStatics) -> Sheet:
    c, feet = sheets.c, sheets.chord.feet
    arch = sheets.arch_figure("arch of H line", dimensioned=True)
    sheets.letter_hinge(arch)
    with c.stage(wording.TRIANGLE):
        line = _plot_h_line(sheets)
        for end, label in ((0, "$a$/$f$"), (-1, "$b$/$f$")):
            tip = h_line.tips[end]
            height = _("the height {label}").format(label=label)
            c.draw(line, Role.CALCULATED, feet[end], tip, label=label, phrase=height)
            c.draw(
                line, Role.RAY, tip, feet[-1 - end], phrase=_("the join from {height}").format(height=height)
            )
    sheets.draw_intersection_line(arch)
    hinge = sheets.arch.joints[sheets.arch.cut]
    from_left, from_right = (c.join(end, hinge) for end in sheets.chord.ends)
    on_lines = [
        (point, from_right if c.position(point)[0] < c.position(hinge)[0] else from_left)
        for point in sheets.intersections
    ]
    return sheets.sheet(
        "H line",
        _("The H line"),
        "",
        [arch, line],
        tables=[sheets.joint_table(_("Ordinates"), {"$H$": h_line.ordinates})],
        checks=[checks.lie_on(c, wording.POINTS_AT_HINGES, on_lines, sheets.distance)],
        key={
            Role.TRANSFER: _("reaction intersection line"),
            Role.CALCULATED: _("the hinge's distances, over $f$"),
        },
    )


def _weights_sheet(sheets: PinnedSheets, h_line: ByElasticWeights) -> Sheet:
    c = sheets.c
    title = _("Arch, and the weights' funicular along its chord")
    arch = sheets.arch_figure("arch of H line", title, dimensioned=True)
    funicular = sheets.site("deflections", _("Funicular of the weights"))
    weights = Scale("weight", _("weights"), sheets.power(-2))
    downward = sheets.polygon("weights downward", _("Weights, downward"), weights)
    along = sheets.polygon("weights along the chord", _("Weights, along the chord"), weights)
    with c.stage(wording.WEIGHTS):
        for index, joint in enumerate(sheets.arch.joints[1:-1] if sheets.arch.count <= MOST_TIED else (), 1):
            phrase = _("the height $y$ of joint {number}").format(number=index)
            c.draw(arch, Role.CALCULATED, joint, sheets.chord.under(joint), phrase=phrase)
    with c.stage(wording.DEFLECTIONS):
        draw_chain(c, funicular, downward, h_line.hung, "$W$", actions=False)
        c.draw(funicular, Role.RESULT, *h_line.closing_ends, phrase=_("the closing line"))
    with c.stage(wording.SPREAD):
        draw_chain(c, arch, along, h_line.turned, "$W$")
        c.carry(downward, along)
        draw_outer_sides(c, arch, h_line.turned, h_line.cuts)
        c.draw(arch, Role.RESULT, *h_line.cuts, phrase=_("the intercept on the chord"))
    with c.stage(wording.DIVIDE):
        line = _plot_h_line(sheets)
    return sheets.sheet(
        "H line",
        _("The H line, from elastic weights"),
        "",
        [arch, funicular, line],
        [downward, along],
        tables=_tables_of_weights(sheets, h_line),
        checks=_checks_of_weights(sheets, h_line),
        key={
            Role.CALCULATED: _("heights $y$, weights"),
            Role.RAY: _("rays"),
            Role.FUNICULAR: _("funiculars"),
            Role.RESULT: _("closing line, intercept"),
        },
    )


def _tables_of_weights(sheets: PinnedSheets, h_line: ByElasticWeights) -> list[Table]:
    c = sheets.c
    causes = (
        (_("bending, drawn"), h_line.of_bending),
        (_("axial strain"), h_line.of_bars),
        (_("tie"), h_line.of_tie),
        (_("in all"), h_line.spread),
    )
    parts = {name: part for name, part in causes if part != c.zero}
    spreads = {with_unit("$E$·$δ_{aa}$", sheets.power(-1)): list(parts.values())}
    shifts = {"$v$": [c.zero, *h_line.shifts]} if h_line.shifts else {}
    return [
        sheets.columns_table(_("The spread for a thrust of 1"), list(parts), spreads),
        sheets.joint_table(
            _("Weights and ordinates"), {"$W$": h_line.weights, **shifts, "$H$": h_line.ordinates}
        ),
    ]


def _checks_of_weights(sheets: PinnedSheets, h_line: ByElasticWeights) -> list[Check]:
    c, arch, chord = sheets.c, sheets.arch, sheets.chord
    spread = sheets.quantity([h_line.spread], sheets.power(-1))
    pairs = zip(h_line.weights, chord.heights, strict=True)
    summed = c.total([c.calculate("W * y", W=weight, y=height) for weight, height in pairs])

    a, b = chord.distances(arch.joints[arch.cut])
    in_beam = []
    for index, (joint, weight) in enumerate(zip(arch.joints, h_line.weights, strict=True)):
        x = c.run(chord.ends[0], joint)
        shift = h_line.shifts[index - 1] if index and h_line.shifts else c.zero
        formula = "(W * x + v) * b / l" if index <= arch.cut else "(W * (l - x) - v) * a / l"
        in_beam.append(c.calculate(formula, W=weight, v=shift, x=x, a=a, b=b, l=chord.span))
    deflection = c.scaled(h_line.ordinates[arch.cut], h_line.spread)
    size = Quantity(spread.unit, spread.size * max(abs(c.value(each)) for each in h_line.ordinates))
    return [
        checks.agree(c, wording.SPREAD_AGREES, [(h_line.of_bending, summed)], spread),
        checks.agree(c, wording.CROWN_AGREES, [(deflection, c.total(in_beam))], size),
    ]


def _parabola_sheet(sheets: PinnedSheets) -> Sheet:
    c, xs, parabola, exact = sheets.c, sheets.arch.xs, sheets.pinned.parabola, sheets.h_line.ordinates
    arch = sheets.arch_figure("arch of parabola", dimensioned=True)
    figure = _draw_parabola(sheets)
    with c.stage(wording.DIFFERENCE):
        points = (c.point(x, y) for x, y in zip(xs, exact, strict=True))
        c.draw(figure, Role.CHECK, *points, phrase=_("the $H$ line from elastic weights"))
        errors = [c.calculate("a - b", a=a, b=b) for a, b in zip(parabola.ordinates, exact, strict=True)]
        scale = Scale("difference", _("ordinates"))
        difference = sheets.diagram("difference", _("Parabola less the exact line"), scale, down=False)
        InfluenceLine(c, xs, errors).plot(difference, "d", effect=Term("Δ$H$", _("the parabola's error")))
    ratio = c.scaled(c.largest_size(errors), c.constant(100), c.largest_size(exact))
    remark = _("The two lines differ by up to {percentage} of the largest ordinate.")
    by_formula = [
        c.calculate("4 * z * a * b / (a + b)**2", z=parabola.top, a=a, b=b)
        for a, b in map(sheets.chord.distances, sheets.arch.joints)
    ]
    pairs = zip(parabola.ordinates, by_formula, strict=True)
    return sheets.sheet(
        "parabola",
        _("The H line as a parabola"),
        "56",
        [arch, figure, difference],
        tables=_tables_of_parabola(sheets),
        checks=[checks.agree(c, wording.ON_PARABOLA, pairs, sheets.quantity([parabola.top]))],
        remarks=[remark.format(percentage=Quantity("%", 100).with_unit(ratio))],
        key={Role.RAY: _("rays"), Role.DIAGRAM: _("parabola"), Role.CHECK: _("from elastic weights")},
    )


def _draw_parabola(sheets: PinnedSheets) -> Figure:
    c, parabola, feet = sheets.c, sheets.pinned.parabola, sheets.chord.feet
    figure = sheets.diagram("parabola", _("Brabandt's parabola"), H_ORDINATES, down=False, share=3)
    with c.stage(wording.PARABOLA_RISE):
        c.draw(figure, Role.CALCULATED, feet[-1], parabola.tip, label="4$z$", phrase=_("the height 4$z$"))
    with c.stage(wording.PARABOLA_RAYS):
        c.draw(figure, Role.RAY, feet[0], parabola.tip, phrase=_("the join from 4$z$"))
        for index in sheets.spread_joints(12)[1:-1]:
            c.draw(figure, Role.PROJECTION, parabola.on_join[index], parabola.carried[index])
            phrase = _("the ray for post {number}").format(number=index)
            c.draw(figure, Role.RAY, parabola.carried[index], feet[-1], phrase=phrase)
        effect = influence_of(Term("$H$", _("the thrust by the parabola")))
        line = InfluenceLine(c, sheets.arch.xs, parabola.ordinates)
        line.plot(figure, "p", "approximate.influence.H", effect=effect)
    return figure


def _tables_of_parabola(sheets: PinnedSheets) -> list[Table]:
    parabola, loaded, units = sheets.pinned.parabola, sheets.pinned.loaded, sheets.units
    constants = {
        with_unit("$f$", units.length): [parabola.rise],
        "$ν$": [parabola.reduction],
        "$z$": [parabola.top],
        with_unit("$η$", units.length): [parabola.level],
    }
    thrusts = {
        _("parabola"): [parabola.from_loads, parabola.from_range],
        _("exact"): [loaded.causes["loads"], loaded.range_thrust],
    }
    causes = [wording.CAUSES["loads"], _("temperature's range")]
    ordinates = {_("parabola"): parabola.ordinates, _("exact"): sheets.h_line.ordinates}
    return [
        sheets.columns_table(_("Constants"), [""], constants),
        sheets.columns_table(
            with_unit(_("Thrust"), units.force), causes, thrusts, head=_("from"), alike=True
        ),
        sheets.joint_table(_("Ordinates"), ordinates),
    ]
