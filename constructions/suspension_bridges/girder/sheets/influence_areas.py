"""The sheet with a section's influence areas, and a hinged girder's load divides."""

from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of
from graphic_statics.drafting.sheets import Figure, Scale, Sheet
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.influence_area import InfluenceArea

_STAGES = {
    "M": Stage(
        "For the moment set up $x$/$y$ and ($l$ − $x$)/$y$ under the span's ends, and join each to the "
        "other end. The area up to the $H$ line, times $μ$ = $y$, is the moment's."
    ),
    "V": Stage(
        "For the shear set up cot $α$ under both ends, with $α$ the link's slope against the chord. "
        "Draw the parallels and bridge the panel. Then $μ$ = tan $α$. Where $μ$ is small, multiply the "
        "$H$ line instead."
    ),
    "A": Stage("The bearing force $A_u$ is the first panel's shear, with the load on the bearing itself."),
}
_PIERS = Stage(
    (
        "Add what the moments over the piers give to the girder without its cable. Measure $y$ and $α$ "
        "from the closing line."
    ),
)
_DIVIDES = Stage(
    "Join the far saddle to $G$, over the hinge. The line from the near saddle through $C$ cuts it in "
    "the moment's divide $F$. The parallel to the panel's link cuts it in $J$, at which the shear's "
    "line aims."
)
_SYMBOLS = {"M": "$M$", "V": "$Q$", "A": "$A_u$"}


def area_sheets(sheets: GirderSheets) -> list[Sheet]:
    return [_area_sheet(sheets, post) for post in sheets.layout.shown_sections]


def _area_sheet(sheets: GirderSheets, post: int) -> Sheet:
    c, layout, figures, areas = sheets.c, sheets.layout, {}, {}
    bridge = sheets.bridge_figure(f"bridge for section {post}")
    c.mark_point(bridge, Role.RESULT, sheets.cable[post], "C")
    for kind in "MVA" if layout.hinges and len(layout.sags) == 1 else "MV":
        with c.stage(_STAGES[kind]):
            areas[kind] = area = sheets.bridge.area(kind, 0 if kind == "A" else post)
            unit, name = sheets.units.length * (kind == "M"), f"area of {kind} at {post}"
            size = size_of(map(c.value, area.drawn), 1.0 if area.is_divided or kind != "M" else layout.length)
            figures[kind] = sheets.diagram(
                name,
                area.title(_SYMBOLS[kind], unit),
                Scale(name, "ordinates", "" if area.is_divided else unit),
                size,
            )
            area.draw(figures[kind])
        with c.stage(_PIERS if area.beam.added else _STAGES[kind]):
            for number, divide in enumerate(area.line.divides() if area.line.size > 1e-9 else ()):
                x = c.run(c.origin, divide)
                panel = min(sum(each <= c.value(x) for each in layout.xs), len(layout.xs) - 1) - 1
                point = c.meet(c.join(area.on_thrust[panel], area.on_thrust[panel + 1]), c.vertical(x))
                c.mark_point(
                    figures[kind],
                    Role.RESULT,
                    point,
                    f"E{kind}{number}",
                    f"$E$: {Quantity(size=layout.length).plain(x)}",
                    optional=True,
                )
            if area.beam.added:
                c.draw(figures[kind], Role.RESULT, *area.corners)
    first, last = layout.span_of(post)
    checks = []
    if (
        sheets.is_simple
        and layout.hinges
        and first < layout.hinges[0] < last
        and post not in (first, last, *layout.hinges)
    ):
        with c.stage(_DIVIDES):
            misses = _draw_divides(sheets, post, bridge, figures, areas)
        checks = [
            "Under $F$ and $J$ the lines, produced, miss the $H$ line by "
            f"{Quantity(size=1.0).plain(c.largest_size(misses))}."
        ]
    return sheets.sheet(
        "influence areas",
        f"Influence areas for the section at x = {layout.xs[post]:.6g}",
        sheets.by_system("3 6", "17", "26"),
        [bridge, *figures.values()],
        tables=[
            sheets.table(
                "Ordinates, times $μ$", {_SYMBOLS[kind]: area.line.ordinates for kind, area in areas.items()}
            )
        ],
        checks=checks,
        key={
            Role.FUNICULAR: "$H$ line",
            Role.RESULT: "the girder's own line",
            Role.CALCULATED: "heights set up",
            Role.CHECK: "to the divides",
        },
    )


def _draw_divides(
    sheets: GirderSheets,
    post: int,
    bridge: Figure,
    figures: dict[str, Figure],
    areas: dict[str, InfluenceArea],
) -> list[Number]:
    c, cable, (hinge,) = sheets.c, sheets.cable, sheets.layout.hinges
    near, far = sheets.layout.span_of(post)[:: 1 if post < hinge else -1]
    towards_hinge, misses = c.join(cable[far], cable[hinge]), []
    c.mark_point(bridge, Role.AXIS, cable[hinge], "G")
    rays = {
        "M": c.join(cable[near], cable[post]),
        "V": c.parallel(c.join(cable[post], cable[post + 1]), cable[near]),
    }
    for (kind, ray), letter in zip(rays.items(), "FJ", strict=True):
        point, area = c.meet(ray, towards_hinge), areas[kind]
        if abs(c.position(point)[0] - sheets.layout.xs[hinge]) < sheets.layout.length:
            bridge.remote.append(point)
            c.draw(bridge, Role.CHECK, cable[near], point, cable[far])
            c.mark_point(bridge, Role.RESULT, point, letter)
            c.mark(bridge, Shape.TIE, Role.PROJECTION, point)
            vertical = c.parallel(c.y_axis, point)
            own, pull = (
                c.meet(c.join(line[end], line[hinge]), vertical)
                for line, end in ((area.corners, far), (area.on_thrust, near))
            )
            figures[kind].remote.append(own)
            c.draw(figures[kind], Role.CHECK, area.on_thrust[hinge], pull)
            misses.append(c.rise(own, pull))
    return misses
