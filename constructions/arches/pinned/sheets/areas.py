"""The sheets with a section's influence areas (Abb. 59, 60), and their reduction by rays (Abb. 63, 64)."""

from collections.abc import Mapping, Sequence
from contextlib import nullcontext

from constructions.arches.pinned import wording
from constructions.arches.pinned.areas import Section, intersection_above
from constructions.arches.pinned.sheets.figures import H_ORDINATES, PinnedSheets
from constructions.arches.pinned.wording import EFFECTS, Kind
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, size_of, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Line, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.live_loads.loading import SHARES, Worst
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.influence_line import InfluenceLine, influence_of

_KEY = {
    Role.FUNICULAR: _("$H$ line"),
    Role.RESULT: _("the beam's line; divides"),
    Role.CALCULATED: _("heights set up"),
    Role.TRANSFER: _("reaction intersection line"),
    Role.CHECK: _("rays to the divides"),
}


def area_sheets(sheets: PinnedSheets, kinds: list[Kind]) -> list[Sheet]:
    return [_area_sheet(sheets, section, kinds) for section in sheets.pinned.drawn]


def _area_sheet(sheets: PinnedSheets, section: Section, kinds: list[Kind]) -> Sheet:
    c = sheets.c
    name = f"arch for {kinds[0]} at {section.index}"
    arch = sheets.arch_figure(name, _("Arch and reaction intersection line"))
    with c.stage(wording.CORE_POINTS) if "upper_core" in kinds else nullcontext():
        for kind in kinds:
            sheets.mark_section(arch, section, kind)
    figures = {kind: _draw_area(sheets, section, kind) for kind in kinds}
    sheets.draw_intersection_line(arch)
    meetings = [each for kind in kinds for each in _draw_divides(sheets, section, kind, arch, figures[kind])]
    if meetings:
        check = checks.lie_on(c, wording.RAYS_MEET, meetings, sheets.distance)
    else:
        check = _check_by_calculation(sheets, section, kinds)
    ordinates = {EFFECTS[kind].label: section.area(kind).line.ordinates for kind in kinds}
    tables = [sheets.joint_table(_("Ordinates, times $μ$"), ordinates)]
    if live := sheets.pinned.live:
        tables.insert(0, _live_table(sheets, {kind: live.limits(section, kind).live for kind in kinds}))
    if kinds == ["V"]:
        title = _("Influence areas for the shear in panel {number}").format(number=section.panel + 1)
        heading = "shear areas", title, "60"
    else:
        title = _("Influence areas for the moments at point {number}").format(number=section.index)
        heading = "moment areas", title, "59"
    return sheets.sheet(*heading, [arch, *figures.values()], tables=tables, checks=[check], key=dict(_KEY))


def _live_table(sheets: PinnedSheets, extremes: Mapping[Kind, Sequence[Worst]]) -> Table:
    heads = ["", sheets.pinned.unit_of(next(iter(extremes)))]
    if sheets.live.keys.train:
        heads += [_("axles"), _("the first at")]
    rows = []
    for kind, pair in extremes.items():
        for word, worst in zip(("max", "min"), pair, strict=True):
            groups = " + ".join(f"{len(each.group.loads)} {each.group.name}".strip() for each in worst.stands)
            places = ", ".join(
                f"{spell(each.first_axle, 10 * sheets.arch.span)} {'→' if each.heading > 0 else '←'}"
                for each in worst.stands
            )
            effect = sheets.quantity([worst.effect]).plain(worst.effect)
            cells = [f"{word} {EFFECTS[kind].label}", effect, groups or "–", places or "–"]
            rows.append(Row(cells[: len(heads)]))
    return Table(_("Live loads"), heads, rows)


def _draw_area(sheets: PinnedSheets, section: Section, kind: Kind) -> Figure:
    c, area = sheets.c, section.area(kind)
    name = f"area of {kind} at {section.index}"
    unit = "" if kind == "V" else sheets.units.length
    size = size_of(map(c.value, area.drawn), 1.0 if area.is_divided or kind == "V" else sheets.arch.span)
    scale = H_ORDINATES if area.is_divided else Scale(name, _("ordinates"), unit)
    figure = sheets.diagram(name, area.title(EFFECTS[kind].label, unit), scale, size, down=False)
    if area.is_divided:
        with c.stage(wording.H_LINE_AGAIN):
            c.draw(figure, Role.AXIS, area.feet[0], area.feet[-1], phrase=_("the base line"))
            c.draw(figure, Role.FUNICULAR, *area.on_thrust, phrase=_("the $H$ line"))
        if "H line" in c.figures:
            c.carry(c.figures["H line"], figure)
    with c.stage(section.stages[kind]):
        area.draw(figure, EFFECTS[kind])
    return figure


def _draw_divides(
    sheets: PinnedSheets, section: Section, kind: Kind, arch: Figure, figure: Figure
) -> list[tuple[Point, Line]]:
    """Gives the points of the reaction intersection line over them, each with its ray."""
    c, area = sheets.c, section.area(kind)
    phrase = _("the load divide $E$ of {effect}").format(effect=EFFECTS[kind].label)
    meetings = []
    for number, divide in enumerate(area.line.divides() if area.line.size > NEGLIGIBLE else (), 1):
        name = f"E {kind} {section.index}.{number}"
        panel = sheets.arch.bar_at(c.position(divide)[0])
        vertical = c.parallel(c.y_axis, divide)
        on_h_line = c.meet(c.join(*area.on_thrust[panel : panel + 2]), vertical)
        label = f"$E$: {sheets.abscissa.plain(c.run(c.origin, on_h_line))}"
        with c.stage(wording.DIVIDES):
            c.mark_point(figure, Role.RESULT, on_h_line, name, label, optional=True, phrase=phrase)
        if kind == "V" and panel == section.panel:
            continue
        hinge = sheets.chord.ends[0 if panel >= section.index else 1]
        ray = section.idle_ray(kind, hinge)
        above = c.meet(ray, vertical)
        arch.remote.append(above)
        with c.stage(wording.RAYS_TO_DIVIDES):
            c.draw(arch, Role.CHECK, hinge, above, phrase=_("the ray to {divide}").format(divide=phrase))
            over = _("the point over {divide}").format(divide=phrase)
            c.mark_point(arch, Role.RESULT, above, f"{name} above", "$E$", optional=True, phrase=over)
            c.mark(arch, Shape.TIE, Role.PROJECTION, above)
        if abs(c.position(on_h_line)[1]) > 1e-6:  # or else the reactions are vertical, and never meet
            meetings.append((intersection_above(sheets.h_line, divide), ray))
    return meetings


def _check_by_calculation(sheets: PinnedSheets, section: Section, kinds: list[Kind]) -> Check:
    c, pairs = sheets.c, []
    for area in map(section.area, kinds):
        for index, (joint, thrust) in enumerate(
            zip(sheets.arch.joints, sheets.h_line.ordinates, strict=True)
        ):
            a, b = sheets.chord.distances(joint)
            height, run = (area.beam.heights[0], b) if index > area.beam.split else (area.beam.heights[1], a)
            formula = "h * x / l - k * H"
            calculated = c.calculate(formula, h=height, x=run, l=sheets.chord.span, k=area.lever, H=thrust)
            pairs.append((area.line.ordinates[index], calculated))
    size = Quantity(size=1.0) if kinds == ["V"] else Quantity(sheets.units.length, sheets.arch.span / 10)
    return checks.agree(c, wording.ORDINATES_AGREE, pairs, size)


def skew_sheets(sheets: PinnedSheets) -> list[Sheet]:
    return [_skew_sheet(sheets, section, sheets.moment_kinds[-1]) for section in sheets.pinned.drawn]


def _skew_sheet(sheets: PinnedSheets, section: Section, kind: Kind) -> Sheet:
    c, live, effect, length = sheets.c, sheets.live, EFFECTS[kind], sheets.units.length
    name = f"{kind} at {section.index}"
    line = section.area(kind).line
    size = size_of([line.size], sheets.arch.span)
    scale = Scale("ordinate", _("ordinates"), length)
    title = _("Influence area of {effect}, for whole axle loads").format(effect=effect.label)
    whole = sheets.diagram(f"whole {name}", title, scale, size)
    line.plot(whole, "a", f"whole {name}", divides=True, effect=influence_of(effect))
    title = _("Influence area of {effect}, reduced to the shares").format(effect=effect.label)
    cut_down = sheets.diagram(f"reduced {name}", title, scale, size)
    rays = sheets.polygon(
        f"rays for {name}", _("Reduction by rays"), Scale("ray ordinate", _("ordinates"), length), size
    )
    with c.stage(SHARES):
        reduced = _reduce_by_rays(sheets, rays, line, name)
        share_of = Term(effect.label, _("this arch's share of {effect}").format(effect=effect.phrase))
        reduced.plot(cut_down, "b", f"reduced {name}", effect=influence_of(share_of))
    c.carry(whole, rays)
    c.carry(rays, cut_down)
    arch = sheets.arch_figure(f"skew arch for {name}")
    sheets.mark_section(arch, section, kind)
    shares = [c.constant(each) for each in live.traffic.shares]
    products = [c.calculate("y * k", y=y, k=k) for y, k in zip(line.ordinates, shares, strict=True)]
    pairs = zip(reduced.ordinates, products, strict=True)
    columns = {_("share"): shares, _("whole"): line.ordinates, _("reduced"): reduced.ordinates}
    return sheets.sheet(
        "skew",
        _("A skew bridge's shares, for point {number}").format(number=section.index),
        "63 64",
        [arch, whole, cut_down],
        [rays],
        tables=[
            _live_table(sheets, {kind: live.extremes(reduced)}),
            sheets.joint_table(_("Ordinates"), columns),
        ],
        checks=[checks.agree(c, wording.SHARES_AGREE, pairs, Quantity(length, size))],
        key={Role.RAY: _("rays"), Role.RESULT_GUIDE: _("reduced ordinates")},
    )


def _reduce_by_rays(sheets: PinnedSheets, figure: Figure, line: InfluenceLine, name: str) -> InfluenceLine:
    c, live = sheets.c, sheets.live
    feet = [c.point(each, c.zero) for each in line.ordinates]
    tips = [
        c.meet(live.loading.rays[share], c.parallel(c.y_axis, foot))
        for share, foot in zip(live.traffic.shares, feet, strict=True)
    ]
    c.draw(figure, Role.AXIS, min(feet, key=c.position), max(feet, key=c.position), phrase=_("the base line"))
    for index in sheets.spread_joints(24)[1:-1]:
        c.draw(
            figure,
            Role.RAY,
            c.origin,
            tips[index],
            phrase=_("the ray for post {number}").format(number=index),
        )
        phrase = _("the reduced ordinate at post {number}").format(number=index)
        c.draw(figure, Role.RESULT_GUIDE, feet[index], tips[index], phrase=phrase)
        tip = _("the tip of {ordinate}").format(ordinate=phrase)
        c.mark_point(figure, Role.RESULT, tips[index], f"post {index} for {name}", str(index), True, tip)
    c.mark_point(
        figure, Role.RAY, c.origin, f"origin for {name}", "$O$", phrase=_("the origin $O$ of the rays")
    )
    return InfluenceLine(c, line.xs, [c.rise(*ends) for ends in zip(feet, tips, strict=True)])
