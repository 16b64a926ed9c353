"""The sheets with the influence lines of core moments and of shear (Abb. 11 to 14, and 49)."""

from collections.abc import Sequence
from itertools import permutations

from constructions.arches.clamped import wording
from constructions.arches.clamped.moment_lines import MomentLine
from constructions.arches.clamped.sections import Section
from constructions.arches.clamped.sheets.figures import ClampedSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, first_largest
from graphic_statics.drafting.sheets import Figure, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.live_loads.areas import signed_area
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.influence_line import InfluenceLine, influence_of

_SECTIONS_PER_SHEET = 2
_MOMENT_KEY = {Role.RAY: _("closing lines, rays"), Role.CALCULATED: _("cantilever moments")}
_CORE_KEY = {Role.DIAGRAM: _("upper core point $o$"), Role.TRANSFER: _("lower core point $u$")}
_SHEAR_KEY = {
    Role.DIAGRAM: _("shear"),
    Role.TRIAL: _("vertical force $V$"),
    Role.RAY: _("rays"),
    Role.TRANSFER: _("conjugate axis"),
}


def _groups(sheets: ClampedSheets) -> list[list[Section]]:
    """The problem's sections, or else the left springing and the middle of the left half."""
    points = [int(each) for each in sheets.clamped.problem.section_points] or [
        0,
        max(1, sheets.arch.cut // 2),
    ]
    sections = [sheets.clamped.section(index) for index in dict.fromkeys(points)]
    return [
        sections[first : first + _SECTIONS_PER_SHEET]
        for first in range(0, len(sections), _SECTIONS_PER_SHEET)
    ]


def _multiplication_figure(sheets: ClampedSheets, name: str, unit: str) -> Figure:
    scales = Scale("X ordinate", "$X$:"), Scale(f"{name} product", _("products"), unit)
    return sheets.c.figure(Figure(name, _("Multiplication by rays"), *scales))


def _areas(lines: Sequence[InfluenceLine], unit: str) -> dict[str, list[Number]]:
    headings = (_("positive, {unit}"), 1), (_("negative, {unit}"), -1)
    return {
        heading.format(unit=unit): [signed_area(line, sign) for line in lines] for heading, sign in headings
    }


def core_moment_sheets(sheets: ClampedSheets) -> list[Sheet]:
    return [_core_moment_sheet(sheets, number, group) for number, group in enumerate(_groups(sheets), 1)]


def _core_moment_sheet(sheets: ClampedSheets, number: int, group: list[Section]) -> Sheet:
    c, problem, has_core = sheets.c, sheets.clamped.problem, bool(sheets.form.profiles)
    figure = sheets.arch_figure(f"arch of core moments {number}")
    sheets.draw_conjugate_axis(figure)
    moments = [moment for section in group for moment in section.telling_lines]
    with c.stage(wording.CORE_POINTS if has_core else wording.AXIS_POINTS):
        for section in group:
            _mark_points(sheets, figure, section)
    with c.stage(wording.BEAM_MOMENTS):
        beam = _draw_beam_moments(sheets, number, [section.telling_lines[0] for section in group])
    rays = _multiplication_figure(sheets, f"rays {number}", sheets.units.length)
    with c.stage(wording.ARCH_MOMENTS):
        sheets.clamped.moment_lines.multiplier.draw(
            rays, [(each.products, each.about.term.label) for each in moments], lettered=not has_core
        )
        for section in group if has_core else ():
            _letter_core_rays(sheets, rays, section)
        plotted = [_plot_moment_lines(sheets, section) for section in group]
    for target in plotted:
        c.carry(beam, target)
        c.carry(rays, target)
    return sheets.sheet(
        "core moments",
        _("Influence lines of the core moments") if has_core else _("Influence lines of the moments"),
        "11 12 13 49" if problem.dead_load and problem.live else "11 12 13",
        [figure, beam, *plotted],
        [rays],
        tables=[_moment_areas_table(sheets, moments)],
        checks=[_moment_check(sheets, group, plotted)],
        key=_MOMENT_KEY | _CORE_KEY if has_core else dict(_MOMENT_KEY),
    )


def _mark_points(sheets: ClampedSheets, figure: Figure, section: Section) -> None:
    """The core points lie so close together that each is lettered on its own side of the axis."""
    c = sheets.c
    for moment in section.telling_lines:
        point, term = moment.about.point, moment.about.term
        label = term.label if point == section.joint else ""
        c.mark_point(figure, Role.CALCULATED, point, moment.about.name, label, phrase=term.phrase)
        if not label:
            c.mark(figure, Shape.REMARK, Role.CALCULATED, point, section.joint, label=term.label)
            c.call(figure, point, term)


def _letter_core_rays(sheets: ClampedSheets, figure: Figure, section: Section) -> None:
    """The two rays lie close together, so each is lettered at its end, on the side away from the other."""
    c = sheets.c
    far = first_largest(map(c.value, sheets.clamped.moment_lines.multiplier.values))
    for own, other in permutations(section.telling_lines):
        ends = own.products.points[far], other.products.points[far]
        c.mark(figure, Shape.REMARK, Role.RAY, *ends, label=own.about.term.label)


def _draw_beam_moments(sheets: ClampedSheets, number: int, moments: Sequence[MomentLine]) -> Figure:
    c, arch, lines = sheets.c, sheets.arch, sheets.clamped.moment_lines
    scale = Scale("beam moment line", _("ordinates"), sheets.units.length)
    figure = sheets.diagram(f"beam moments {number}", _("Moments without the thrust"), scale, down=False)
    ends = [c.vertical(arch.xs[end]) for end in (0, -1)]
    c.draw(figure, Role.AXIS, lines.feet[0], lines.feet[-1], phrase=_("the base line"))
    for load in sheets.spread_joints(8)[1:-1]:
        phrase = _("the closing line for a load at joint {number}").format(number=load)
        c.draw(figure, Role.RAY, *(c.meet(lines.closings[load], end) for end in ends), phrase=phrase)
        tip = c.meet(lines.cantilevers[load], ends[-1 if load > arch.cut else 0])
        phrase = _("the cantilever's moment line for a load at joint {number}").format(number=load)
        c.mark(
            figure,
            Shape.LINE,
            Role.CALCULATED,
            lines.feet[load],
            tip,
            label=str(load),
            optional=True,
            phrase=phrase,
        )
    for moment in moments:
        point = moment.about.term
        phrase = _("the vertical through {point}").format(point=point.phrase)
        c.mark(figure, Shape.VERTICAL, Role.RESULT_GUIDE, moment.about.point, phrase=phrase)
        phrase = _("the intercept under {point} for a load on the crown").format(point=point.label)
        c.draw(figure, Role.RESULT, *moment.intercepts[arch.cut], phrase=phrase)
    return figure


def _plot_moment_lines(sheets: ClampedSheets, section: Section) -> Figure:
    main, *others = section.telling_lines
    if others:
        title = _("Point {number}: moment about $o$, and dashed about $u$")
    else:
        title = _("Point {number}: moment about the axis")
    scale = Scale("moment line", _("ordinates"), sheets.units.length)
    figure = sheets.diagram(f"moment line {section.index}", title.format(number=section.index), scale)
    name, effect = main.about.name, influence_of(wording.moment_about(main.about.term))
    main.line.plot(figure, name, f"moment about {name}", divides=True, effect=effect)
    for other in others:
        diagram = Diagram(
            sheets.c, figure, other.about.name, influence_of(wording.moment_about(other.about.term))
        )
        diagram.plot(other.line.pieces, Role.TRANSFER, hatched=False)
    return figure


def _moment_areas_table(sheets: ClampedSheets, moments: Sequence[MomentLine]) -> Table:
    c, unit = sheets.c, sheets.units.length
    columns = {
        _("lever $y$, {unit}").format(unit=unit): [c.rise(c.origin, each.products.tip) for each in moments],
        **_areas([each.line for each in moments], f"{unit}²"),
    }
    return sheets.columns_table(_("Areas of the lines"), [each.about.term.label for each in moments], columns)


def _moment_check(sheets: ClampedSheets, group: Sequence[Section], plotted: Sequence[Figure]) -> Check:
    """Against the moments that were summed, bar by bar, for a load on the crown."""
    stresses = sheets.clamped.crown_line.stresses
    pairs = [
        (
            sheets.measured(figure)[sheets.arch.cut][0],
            section.moment_about(section.telling_lines[0].about.point, stresses),
        )
        for section, figure in zip(group, plotted, strict=True)
    ]
    quantity = Quantity(sheets.units.length, sheets.arch.span / 10)
    return checks.agree(sheets.c, wording.SAME_BY_STATICS, pairs, quantity)


def shear_sheets(sheets: ClampedSheets) -> list[Sheet]:
    return [_shear_sheet(sheets, number, group) for number, group in enumerate(_groups(sheets), 1)]


def _shear_sheet(sheets: ClampedSheets, number: int, group: list[Section]) -> Sheet:
    c = sheets.c
    figure = sheets.arch_figure(f"arch of shear {number}")
    sheets.draw_conjugate_axis(figure)
    circle = sheets.polygon(f"thales {number}", _("Thales's circle"), Scale("unit circle"))
    rays = _multiplication_figure(sheets, f"shear rays {number}", "")
    with c.stage(wording.THALES):
        c.mark_point(circle, Role.AXIS, c.origin, "thales O", "$O$", phrase=_("the point $O$"))
        for section in group:
            bar = sheets.arch.bars[section.bar]
            phrase = _("the bar at joint {number}").format(number=section.index)
            c.draw(figure, Role.RESULT, bar.start, bar.end, phrase=phrase)
            _draw_thales(sheets, circle, section)
    with c.stage(wording.SHEAR):
        sheets.clamped.moment_lines.multiplier.draw(
            rays, [(each.shear.products, str(each.index)) for each in group]
        )
        plotted = [_plot_shear_line(sheets, section) for section in group]
    for target in plotted:
        c.carry(rays, target)
    shears = [section.shear for section in group]
    columns = {
        "cos $φ$": [each.cosine for each in shears],
        "$CD$/$OF$": [each.slope for each in shears],
        **_areas([each.line for each in shears], sheets.units.length),
    }
    return sheets.sheet(
        "shear",
        _("Influence lines of the shear"),
        "14",
        [figure, *plotted],
        [circle, rays],
        tables=[sheets.columns_table(_("Slopes and areas"), [str(each.index) for each in group], columns)],
        checks=[_shear_check(sheets, group, plotted)],
        key=dict(_SHEAR_KEY),
    )


def _draw_thales(sheets: ClampedSheets, figure: Figure, section: Section) -> None:
    c, shear, number = sheets.c, section.shear, section.index
    centre = c.divide(c.origin, shear.tip, c.constant(0.5))
    square = c.lay_off(centre, c.one, c.point(c.rise(centre, c.origin), c.run(c.origin, centre)))
    phrase = _("Thales's circle for joint {number}").format(number=number)
    c.mark(figure, Shape.OVAL, Role.GUIDE, centre, shear.tip, square, phrase=phrase)
    for role, letter, path, phrase in (
        (Role.FUNICULAR, "C", [shear.tip], _("the diameter $O${point}")),
        (Role.TRANSFER, "D", [shear.on_axis, shear.tip], _("the right angle at {point}")),
        (Role.RAY, "F", [shear.on_horizontal, shear.tip], _("the right angle at {point}")),
    ):
        point = f"${letter}_{{{number}}}$"
        c.draw(figure, role, c.origin, *path, phrase=phrase.format(point=point))
        on_circle = _("the point {point} of Thales's circle").format(point=point)
        c.mark_point(figure, Role.RAY, path[0], f"{letter}{number}", phrase=on_circle)


def _plot_shear_line(sheets: ClampedSheets, section: Section) -> Figure:
    shear, number = section.shear, section.index
    title = _("Point {number}: shear $Q$, and dashed $V$").format(number=number)
    figure = sheets.diagram(f"shear line {number}", title, Scale("shear line", _("ordinates")), down=False)
    effect = Term("$Q$", _("the shear at joint {number}").format(number=number))
    shear.line.plot(
        figure, f"q{number}_", f"shear at point {number}", divides=True, effect=influence_of(effect)
    )
    effect = Term("$V$", _("the vertical force at joint {number} without the thrust").format(number=number))
    Diagram(sheets.c, figure, "", influence_of(effect)).plot(
        shear.without_thrust.pieces, Role.TRIAL, hatched=False
    )
    return figure


def _shear_check(sheets: ClampedSheets, group: Sequence[Section], plotted: Sequence[Figure]) -> Check:
    c, arch, pairs = sheets.c, sheets.arch, []
    for section, figure in zip(group, plotted, strict=True):
        start, end = sheets.clamped.crown_line.stresses.moments[section.bar]
        slope = c.calculate("(b - a) / s", a=start, b=end, s=arch.bars[section.bar].length)
        pairs.append((sheets.measured(figure)[arch.cut][0], slope))
    return checks.agree(c, wording.SHEAR_IS_SLOPE, pairs, Quantity(size=1.0))
