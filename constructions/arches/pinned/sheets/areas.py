"""The sheets with a section's influence areas (Abb. 59, 60), and their reduction by rays (Abb. 63, 64)."""

from constructions.arches.pinned.areas import CORE_POINTS, Kind, Section, intersection_above
from constructions.arches.pinned.sheets.figures import SYMBOLS, PinnedSheets
from constructions.arches.pinned.traffic import LOADING
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.live_loads.loading import SHARES, Worst

DIVIDES = Stage(
    "An area changes its sign at a load divide $E$. Above it, the ray from a hinge through the point "
    "must meet the reaction intersection line; for a shear, the ray parallel to the panel."
)
_KEY = {
    Role.FUNICULAR: "$H$ line",
    Role.RESULT: "the beam's line; divides",
    Role.CALCULATED: "heights set up",
    Role.TRANSFER: "reaction intersection line",
    Role.CHECK: "rays to the divides",
}
_POINT_NAMES = {"M": "K", "upper_core": "K_o", "lower_core": "K_u"}


def area_sheets(sheets: PinnedSheets, kinds: list[Kind]) -> list[Sheet]:
    return [_area_sheet(sheets, section, kinds) for section in sheets.sections]


def _area_sheet(sheets: PinnedSheets, section: Section, kinds: list[Kind]) -> Sheet:
    c, is_shear = sheets.c, kinds == ["V"]
    arch = sheets.arch_figure(
        f"arch for {kinds[0]} at {section.index}", "Arch and reaction intersection line"
    )
    with c.stage(CORE_POINTS if sheets.form.profiles and not is_shear else section.area(kinds[0]).stage):
        if is_shear:
            c.draw(arch, Role.RESULT, *sheets.arch.joints[section.bar : section.bar + 2])
        for kind in () if is_shear else kinds:
            c.mark_point(
                arch, Role.RESULT, section.points[kind], f"{kind} {section.index}", f"${_POINT_NAMES[kind]}$"
            )
    figures = [_draw_area(sheets, section, kind) for kind in kinds]
    sheets.draw_intersection_line(arch)
    with c.stage(DIVIDES):
        misses = [
            miss
            for kind, figure in zip(kinds, figures, strict=True)
            for miss in _draw_divides(sheets, section, kind, arch, figure)
        ]
    tables = [
        sheets.joint_table(
            "Ordinates, times $μ$", {SYMBOLS[kind]: section.area(kind).line.ordinates for kind in kinds}
        )
    ]
    if live := sheets.solved.live:
        rows = [
            worst_row(sheets, f"{word} {SYMBOLS[kind]}", worst)
            for kind in kinds
            for word, worst in zip(("max", "min"), live.limits(section, kind).live, strict=True)
        ]
        unit = sheets.units.force if is_shear else sheets.units.moment
        tables.insert(0, Table("Live loads (calculated)", ["", unit, "axles", "the first at"], rows))
    what = f"the shear in panel {section.bar + 1}" if is_shear else f"the moments at point {section.index}"
    miss = Quantity(sheets.units.length, sheets.arch.span).with_unit(c.largest_size(misses))
    return sheets.sheet(
        "shear areas" if is_shear else "moment areas",
        f"Influence areas for {what}",
        "60" if is_shear else "59",
        [arch, *figures],
        tables=tables,
        checks=[f"The rays miss the reaction intersection line above the divides by at most {miss}."]
        * bool(misses),
        key=_KEY,
    )


def worst_row(sheets: PinnedSheets, name: str, worst: Worst) -> Row:
    groups = " + ".join(f"{len(each.group.loads)} {each.group.name}".strip() for each in worst.stands)
    places = ", ".join(
        f"{spell(each.first_axle, 10 * sheets.arch.span)} {'→' if each.heading > 0 else '←'}"
        for each in worst.stands
    )
    return Row(
        [
            name,
            Quantity(size=abs(sheets.c.value(worst.effect))).plain(worst.effect),
            groups or "–",
            places or "–",
        ]
    )


def _draw_area(sheets: PinnedSheets, section: Section, kind: Kind) -> Figure:
    c, area, name = sheets.c, section.area(kind), f"area of {kind} at {section.index}"
    unit = "" if kind == "V" else sheets.units.length
    size = size_of(map(c.value, area.drawn), 1.0 if area.is_divided or kind == "V" else sheets.arch.span)
    scale = Scale("thrust line", "ordinates") if area.is_divided else Scale(name, "ordinates", unit)
    figure = sheets.diagram(name, area.title(SYMBOLS[kind], unit), scale, size, down=False)
    with c.stage(area.stage):
        area.draw(figure)
    return figure


def _draw_divides(
    sheets: PinnedSheets, section: Section, kind: Kind, arch: Figure, figure: Figure
) -> list[Number]:
    c, area, misses = sheets.c, section.area(kind), []
    for number, divide in enumerate(area.line.divides() if area.line.size > 1e-9 else (), 1):
        x, name = c.position(divide)[0], f"E {kind} {section.index}.{number}"
        bar, vertical = sheets.arch.bar_at(x), c.parallel(c.y_axis, divide)
        label = f"$E$: {sheets.abscissa.plain(c.run(c.origin, divide))}"
        c.mark_point(
            figure,
            Role.RESULT,
            c.meet(c.join(*area.on_thrust[bar : bar + 2]), vertical),
            name,
            label,
            optional=True,
        )
        if kind == "V" and bar == section.bar:
            continue
        hinge = sheets.chord.ends[0 if bar >= section.index else 1]
        ray = (
            c.parallel(c.join(*sheets.arch.joints[section.bar : section.bar + 2]), hinge)
            if kind == "V"
            else c.join(hinge, section.points[kind])
        )
        on_ray, on_line = c.meet(ray, vertical), intersection_above(sheets.thrust, divide)
        arch.remote.append(on_ray)
        c.draw(arch, Role.CHECK, hinge, on_ray)
        c.mark_point(arch, Role.RESULT, on_ray, f"{name} above", "$E$", optional=True)
        c.mark(arch, Shape.TIE, Role.PROJECTION, on_ray)
        misses.append(c.rise(on_ray, on_line))
    return misses


def skew_sheets(sheets: PinnedSheets) -> list[Sheet]:
    return [_skew_sheet(sheets, section, sheets.moment_kinds[-1]) for section in sheets.sections]


def _skew_sheet(sheets: PinnedSheets, section: Section, kind: Kind) -> Sheet:
    c, live, line, name = sheets.c, sheets.solved.live, section.area(kind).line, f"{kind} at {section.index}"
    assert live
    scale, reduced = Scale("ordinate", "ordinates", sheets.units.length), live.reduced(line)
    figures = [
        sheets.diagram(
            f"{word} {name}",
            f"Influence area of {SYMBOLS[kind]}, {words}",
            scale,
            size_of([line.size], sheets.arch.span),
        )
        for word, words in (("whole", "for whole axle loads"), ("reduced", "reduced to the shares"))
    ]
    across = Scale("ray ordinate", "ordinates", sheets.units.length)
    rays = c.figure(Figure(f"rays for {name}", "Reduction by rays", across, across, size=figures[0].size))
    with c.stage(SHARES):
        line.plot(figures[0], "a", f"whole {name}", divides=True)
        tips: list[Point] = [c.point(a, b) for a, b in zip(line.ordinates, reduced.ordinates, strict=True)]
        feet = sorted((c.point(each, c.zero) for each in line.ordinates), key=c.position)
        c.draw(rays, Role.AXIS, feet[0], feet[-1])
        for index in sheets.spread_joints(24)[1:-1]:
            c.draw(rays, Role.RAY, c.origin, tips[index])
            c.draw(rays, Role.RESULT_GUIDE, c.point(line.ordinates[index], c.zero), tips[index])
            c.mark_point(
                rays, Role.RESULT, tips[index], f"post {index} for {name}", str(index), optional=True
            )
        c.mark_point(rays, Role.RAY, c.origin, f"origin for {name}", "$O$")
        reduced.plot(figures[1], "b", f"reduced {name}")
    with c.stage(LOADING):
        rows = [
            worst_row(sheets, word, worst)
            for word, worst in zip(("max", "min"), live.limits(section, kind).live, strict=True)
        ]
    columns = {
        "share": [c.constant(each) for each in live.shares],
        "whole": line.ordinates,
        "reduced": reduced.ordinates,
    }
    return sheets.sheet(
        "skew",
        f"A skew bridge's shares, for point {section.index}",
        "63 64",
        [sheets.arch_figure(f"skew arch for {name}"), *figures],
        [rays],
        tables=[
            Table("Live loads (calculated)", ["", sheets.units.moment, "axles", "the first at"], rows),
            sheets.joint_table("Ordinates", columns),
        ],
        key={Role.RAY: "rays", Role.RESULT_GUIDE: "reduced ordinates"},
    )
