"""The sheets with the influence lines of core moments and of shear (Abb. 11 to 14, and 49)."""

from constructions.arches.clamped import sections as stages
from constructions.arches.clamped.sections import MomentLine, Section
from constructions.arches.clamped.sheets.figures import ArchSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.live_loads.areas import signed_area
from graphic_statics.primitives.diagram import Diagram

_SECTIONS_PER_SHEET = 2


def _groups(sheets: ArchSheets) -> list[list[Section]]:
    """The problem's sections, or else the left springing and the middle of the left half."""
    points = [int(each) for each in sheets.axes.problem.section_points] or [0, max(1, sheets.arch.cut // 2)]
    sections = [sheets.solved.lines.section(index) for index in dict.fromkeys(points)]
    return [
        sections[first : first + _SECTIONS_PER_SHEET]
        for first in range(0, len(sections), _SECTIONS_PER_SHEET)
    ]


def _multiplication_figure(sheets: ArchSheets, name: str, unit: str) -> Figure:
    thrusts, products = Scale("X ordinate", "$X$:"), Scale(f"{name} product", "products", unit)
    return sheets.c.figure(Figure(name, "Multiplication by rays", thrusts, products))


def core_moment_sheets(sheets: ArchSheets) -> list[Sheet]:
    return [_core_moment_sheet(sheets, number, group) for number, group in enumerate(_groups(sheets), 1)]


def _lines_of(sheets: ArchSheets, section: Section) -> list[tuple[str, MomentLine]]:
    if sheets.form.profiles:
        return [(f"o{section.index}", section.upper), (f"u{section.index}", section.lower)]
    return [(f"m{section.index}", section.centroid)]


def _core_moment_sheet(sheets: ArchSheets, number: int, group: list[Section]) -> Sheet:
    c, lines, unit = sheets.c, sheets.solved.lines, sheets.units.length
    figure, scale = (
        sheets.arch_figure(f"arch of core moments {number}"),
        Scale("moment line", "ordinates", unit),
    )
    named = [pair for section in group for pair in _lines_of(sheets, section)]
    with c.stage(stages.CORE_POINTS):
        sheets.draw_conjugate_axis(figure)
        for name, each in named:
            c.mark_point(figure, Role.CALCULATED, each.point, name)
    with c.stage(stages.BEAM_MOMENTS):
        beam = _draw_beam_moments(
            sheets,
            sheets.diagram(
                f"beam moments {number}",
                "Moments without the thrust",
                Scale("beam moment line", "ordinates", unit),
                down=False,
            ),
            named,
        )
    rays = _multiplication_figure(sheets, f"rays {number}", unit)
    stacked, rows = [figure, beam], []
    with c.stage(stages.ARCH_MOMENTS):
        lines.multiplier.draw(rays, [(each.products, f"${name[0]}_{{{name[1:]}}}$") for name, each in named])
        for section in group:
            (name, main), *others = _lines_of(sheets, section)
            title = f"Point {section.index}: moment about " + (
                "$o$, and dashed about $u$" if others else "the axis"
            )
            stacked.append(sheets.diagram(f"moment line {section.index}", title, scale))
            main.line.plot(stacked[-1], name, f"moment about {name}", divides=True)
            for other, each in others:
                Diagram(c, stacked[-1], other).plot(each.line.pieces, Role.TRANSFER, hatched=False)
    area = Quantity(
        size=max(abs(c.value(signed_area(each.line, sign))) for _, each in named for sign in (1, -1))
    )
    lever = Quantity(size=sheets.arch.span / 4)
    for name, each in named:
        cells = [
            lever.plain(c.rise(c.origin, each.products.tip)),
            *(area.plain(signed_area(each.line, sign)) for sign in (1, -1)),
        ]
        rows.append(Row([f"${name[0]}_{{{name[1:]}}}$", *cells]))
    table = Table(
        "Areas of the lines (calculated)",
        ["", f"lever $y$, {unit}", f"positive, {unit}²", f"negative, {unit}²"],
        rows,
    )
    figures = "11 12 13" + " 49" * bool(sheets.axes.problem.dead_load and sheets.axes.problem.live)
    key = {
        Role.RAY: "closing lines, rays",
        Role.CALCULATED: "cantilever moments",
        Role.DIAGRAM: "upper core point",
        Role.TRANSFER: "lower core point",
    }
    if not sheets.form.profiles:
        key = {role: key[role] for role in (Role.RAY, Role.CALCULATED)}
    return sheets.sheet(
        "core moments",
        "Influence lines of the core moments" if sheets.form.profiles else "Influence lines of the moments",
        figures,
        stacked,
        [rays],
        tables=[table],
        checks=[_moment_check(sheets, group[0])],
        key=key,
    )


def _draw_beam_moments(sheets: ArchSheets, figure: Figure, named: list[tuple[str, MomentLine]]) -> Figure:
    c, arch, lines = sheets.c, sheets.arch, sheets.solved.lines
    ends = [c.vertical(arch.xs[end]) for end in (0, -1)]
    c.draw(figure, Role.AXIS, *(c.meet(end, c.x_axis) for end in ends))
    for load in sheets.spread_joints(8)[1:-1]:
        c.draw(figure, Role.RAY, *(c.meet(lines.closings[load], end) for end in ends))
        c.mark(
            figure,
            Shape.LINE,
            Role.CALCULATED,
            c.point(arch.xs[load], c.zero),
            c.meet(lines.cantilevers[load], ends[load > arch.cut]),
            label=str(load),
            optional=True,
        )
    for _, each in named[::2]:
        c.mark(figure, Shape.VERTICAL, Role.RESULT_GUIDE, each.point)
    return figure


def _moment_check(sheets: ArchSheets, section: Section) -> str:
    """Against the moments that were summed, bar by bar, for a load on the crown."""
    quantity, line = Quantity(sheets.units.length, sheets.arch.span / 10), section.centroid.line
    summed = sheets.solved.crown_line.moments[section.bar][section.bar < section.index]
    drawn = quantity.with_unit(line.ordinates[sheets.arch.cut])
    return (
        f"For a load on the crown, this construction gives {drawn} about the axis at point "
        f"{section.index}; statics gives {quantity.with_unit(summed)}."
    )


def shear_sheets(sheets: ArchSheets) -> list[Sheet]:
    return [_shear_sheet(sheets, number, group) for number, group in enumerate(_groups(sheets), 1)]


def _shear_sheet(sheets: ArchSheets, number: int, group: list[Section]) -> Sheet:
    c, arch = sheets.c, sheets.arch
    figure, scale = sheets.arch_figure(f"arch of shear {number}"), Scale("shear line", "ordinates")
    unit = Scale("unit circle")
    circle = c.figure(Figure(f"thales {number}", "Thales's circle", unit, unit))
    rays, stacked, rows = _multiplication_figure(sheets, f"shear rays {number}", ""), [figure], []
    with c.stage(stages.THALES):
        sheets.draw_conjugate_axis(figure)
        c.mark_point(circle, Role.AXIS, c.origin, "thales O", "$O$")
        for section in group:
            shear, bar, index = section.shear, arch.bars[section.bar], section.index
            c.draw(figure, Role.RESULT, bar.start, bar.end)
            centre = c.divide(c.origin, shear.radius, c.constant(0.5))
            c.mark(
                circle,
                Shape.OVAL,
                Role.GUIDE,
                centre,
                shear.radius,
                c.lay_off(centre, c.one, c.point(c.rise(centre, c.origin), c.run(c.origin, centre))),
            )
            c.draw(circle, Role.FUNICULAR, c.origin, shear.radius)
            c.draw(circle, Role.TRANSFER, c.origin, shear.on_axis, shear.radius)
            c.draw(circle, Role.RAY, c.origin, shear.on_horizontal, shear.radius)
            for point, letter in ((shear.radius, "C"), (shear.on_axis, "D"), (shear.on_horizontal, "F")):
                c.mark_point(circle, Role.RAY, point, f"{letter}{index}")
            values = c.run(c.origin, shear.on_horizontal), c.rise(c.origin, shear.products.tip)
            rows.append(
                Row(
                    [
                        str(index),
                        *map(
                            Quantity(size=1.0).plain,
                            (*values, signed_area(shear.line, 1), signed_area(shear.line, -1)),
                        ),
                    ]
                )
            )
    with c.stage(stages.SHEAR):
        sheets.solved.lines.multiplier.draw(rays, [(each.shear.products, str(each.index)) for each in group])
        for section in group:
            title = f"Point {section.index}: shear, and dashed without the thrust"
            stacked.append(sheets.diagram(f"shear line {section.index}", title, scale, down=False))
            section.shear.line.plot(
                stacked[-1], f"q{section.index}_", f"shear at point {section.index}", divides=True
            )
            Diagram(c, stacked[-1], "").plot(section.shear.without_thrust.pieces, Role.TRIAL, hatched=False)
    length, first = sheets.units.length, group[0]
    table = Table(
        "Slopes and areas", ["", "cos $φ$", "$CD$/$OF$", f"positive, {length}", f"negative, {length}"], rows
    )
    start, end = sheets.solved.crown_line.moments[first.bar]
    slope, drawn = (
        c.calculate("(b - a) / s", a=start, b=end, s=arch.bars[first.bar].length),
        first.shear.line.ordinates[arch.cut],
    )
    check = (
        f"For a load on the crown, the shear at point {first.index} is {Quantity(size=1.0).plain(drawn)}; "
        f"the slope of the moments there is {Quantity(size=1.0).plain(slope)}."
    )
    key = {
        Role.DIAGRAM: "shear",
        Role.TRIAL: "without the thrust",
        Role.RAY: "rays",
        Role.TRANSFER: "conjugate axis",
    }
    return sheets.sheet(
        "shear",
        "Influence lines of the shear",
        "14",
        stacked,
        [circle, rays],
        tables=[table],
        checks=[check],
        key=key,
    )
