"""The sheets that lead to the conjugate axis (Abb. 5, 7 and 8)."""

from constructions.arches.clamped.sheets.figures import ArchSheets
from constructions.arches.clamped.x_and_y_lines import AXIS, BARS
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.primitives.diagram import Piece
from graphic_statics.primitives.inertia_circle import PRINCIPAL, InertiaCircle
from graphic_statics.sheets.mass_sheets import MassSheets, Subject

_SIGNS = (
    "$x$ runs right and $y$ up from the origin. $J_x$ sums $w$·$y$², $J_y$ sums $w$·$x$², and $Z$ sums "
    "$w$·$x$·$y$."
)


def _chained(sheets: ArchSheets) -> MassSheets:
    subject = Subject(
        figure=lambda name, title: sheets.arch_figure(name, title, tied=False),
        dividing=BARS,
        units=sheets.units,
        weight_power=-3,
        origin_name=sheets.origin_name,
        is_centroid=not sheets.form.is_hinged,
        source="",
        signs=_SIGNS,
    )
    return MassSheets(sheets.axes.mass, subject)


def weights_sheet(sheets: ArchSheets) -> Sheet:
    c, arch, sheet = sheets.c, sheets.arch, _chained(sheets).weights_sheet()
    if arch.problem.inertia is None and arch.problem.depth is None:
        sheet.notes.append("No stiffness is given, so $I$ is taken as 1 throughout.")
    else:
        scale = Scale("inertia", "$I$:", sheets.power(4))
        figure = sheets.diagram(
            "inertias", "Second moment of each bar", scale, max(sheets.form.inertias), False, 0.45
        )
        pieces = [Piece(arch.xs[n], arch.xs[n + 1], [inertia]) for n, inertia in enumerate(arch.inertias)]
        with c.stage(BARS):
            quantity = Quantity(size=figure.size)
            c.draw(figure, Role.AXIS, c.point(arch.xs[0], c.zero), c.point(arch.xs[-1], c.zero))
            for piece in pieces:
                feet = [c.point(x, c.zero) for x in (piece.start, piece.end)]
                tips = [c.lay_off(foot, piece.ordinates[0], c.up) for foot in feet]
                c.mark(figure, Shape.REGION, Role.STRUCTURE, feet[0], *tips, feet[1])
                c.mark(
                    figure,
                    Shape.LINE,
                    Role.CALCULATED,
                    *tips,
                    label=quantity.plain(piece.ordinates[0]),
                    optional=True,
                )
        sheet.stacked.insert(0, figure.name)
    sheet.title = "Elastic weights of the first and second order"
    return sheets.credited(sheet, "7")


def second_moments_sheet(sheets: ArchSheets) -> Sheet:
    return sheets.credited(_chained(sheets).second_moments_sheet(), "")


def product_moment_sheet(sheets: ArchSheets) -> Sheet:
    return sheets.credited(_chained(sheets).product_moment_sheet(), "8")


def circle_sheet(sheets: ArchSheets) -> Sheet:
    c, axes, unit = sheets.c, sheets.axes, sheets.power(-1)
    circle = InertiaCircle(c, axes.second_y, axes.second_x, axes.product)
    chord, quantity = circle.conjugate(c.up), Quantity(unit, c.value(circle.principal[0]))
    moments = Scale("elastic moment", "moments", unit)
    beside = c.figure(Figure("inertia circle", "Inertia circle", moments, moments))
    rows = circle.draw(beside, quantity)
    circle.draw_chord(beside, chord, ("Y", "X"))
    figure = sheets.arch_figure("axes", "Conjugate and principal axes", tied=False, dimensioned=True)
    with c.stage(PRINCIPAL):
        for number, axis in enumerate(circle.axes, 1):
            c.mark(
                figure,
                Shape.ENDLESS,
                Role.TRANSFER,
                axes.origin,
                c.lay_off(axes.origin, c.one, axis),
                label=str(number),
            )
    with c.stage(AXIS):
        for direction, label in ((axes.direction, "$X$"), (c.up, "$Y$")):
            c.mark(
                figure,
                Shape.ENDLESS,
                Role.RAY,
                axes.origin,
                c.lay_off(axes.origin, c.one, direction),
                label=label,
            )
        # The short way, at a size that suits the arch.
        run = c.constant(0.45 * sheets.arch.span)
        elbow = c.lay_off(axes.origin, run, c.right)
        tip = c.lay_off(elbow, c.calculate("run * slope", run=run, slope=axes.slope), c.up)
        c.draw(figure, Role.LOAD, axes.origin, elbow, label="$J_y$")
        c.draw(figure, Role.LOAD, elbow, tip, label="$Z$")
        sheets.name_origin(figure)
    slope, angle = Quantity(size=0.5), Quantity("°", 90)
    from_circle = c.calculate(
        "y / x", y=c.rise(c.origin, chord.direction), x=c.run(c.origin, chord.direction)
    )
    found = [
        Row(["tan $ψ$", slope.plain(axes.slope)]),
        Row(["$ψ$", angle.plain(c.calculate("angle(k, s)", k=axes.cosine, s=axes.sine)) + "°"]),
        Row(["axis 1, from $x$", angle.plain(circle.angle) + "°"]),
    ]
    tables = [Table("Elastic moments", ["", "drawn, mm", unit], rows), Table("Axes", ["", "value"], found)]
    if axes.with_axial_strain:
        added = [
            Row(
                [f"${symbol}$", quantity.plain(drawn), quantity.plain(c.calculate("a - b", a=total, b=drawn))]
            )
            for symbol, total, levers in (
                ("J_x", axes.second_y, (1, 1)),
                ("J_y", axes.second_x, (0, 0)),
                ("Z", axes.product, (0, 1)),
            )
            for drawn in [axes.mass.second(*levers).value]
        ]
        tables.append(
            Table("What axial strain adds (calculated)", ["", "from the funiculars", "added"], added)
        )
    check = (
        f"The chord from $Y$ through $T$ gives tan $ψ$ = {slope.plain(from_circle)}, and $Z$/$J_y$ gives "
        f"{slope.plain(axes.slope)}."
    )
    key = {
        Role.LOAD: "moments laid off",
        Role.RESULT: "principal moments",
        Role.TRANSFER: "principal axes",
        Role.RAY: "conjugate axes",
    }
    sheet = sheets.sheet(
        "circle", "Conjugate axes", "5", [figure], [beside], tables=tables, checks=[check], key=key
    )
    sheet.signs = _SIGNS
    return sheet
