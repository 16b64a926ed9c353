"""A section's sheets."""

import shapely

from constructions.sections.section import ELLIPSE, KERN, NEUTRAL, STRIPS, RightAngle, Section
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, round_up, spell
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import indexed
from graphic_statics.primitives.inertia_circle import CONJUGATE, PRINCIPAL, unit_vector
from graphic_statics.sheets.mass_sheets import MassSheets, Subject
from graphic_statics.sheets.sheet_making import unit_to_the

_SIGNS = (
    "$x$ runs right and $y$ up. $J_x$ sums $y$², $J_y$ sums $x$², and $Z$ sums $xy$. Tension is positive."
)
_POLARS = "Poles and polars of the central ellipse, after Culmann (1866)"
_ELLIPSE_KEY = {Role.CALCULATED: "central ellipse", Role.TRANSFER: "principal axes"}
_MOST_NAMED_CORNERS = 12


class SectionSheets:
    def __init__(self, section: Section) -> None:
        self.c, self.section, self.units = section.c, section, section.problem.units
        self.length = Quantity(self.units.length, section.size)
        self.scale = Scale("length", "lengths", self.units.length)

    def draw(self) -> None:
        subject = Subject(
            figure=self._figure,
            dividing=STRIPS,
            units=self.units,
            weight_power=2,
            origin_name="S",
            is_centroid=True,
            source="Chained funiculars, after Culmann (1866)",
            signs=_SIGNS,
        )
        chained, wanted = MassSheets(self.section.mass, subject), self.section.problem.plates
        sheets = {
            "weights": lambda: self._with_strips(chained.weights_sheet()),
            "second moments": chained.second_moments_sheet,
            "product moment": chained.product_moment_sheet,
            "circle": self._circle_sheet,
            "kern": self._kern_sheet,
        }
        if self.section.problem.force:
            sheets["neutral axis"] = self._neutral_axis_sheet
        self.c.sheets += [make() for name, make in sheets.items() if wanted == "all" or name in wanted]

    def _figure(self, name: str, title: str) -> Figure:
        c = self.c
        figure = c.figure(Figure(name, title, self.scale, self.scale, size=self.section.size / 2))
        for number, ring in enumerate(self.section.rings):
            c.mark(figure, Shape.HOLE if number else Shape.REGION, Role.STRUCTURE, *ring)
            c.draw(figure, Role.DIAGRAM, *ring, ring[0])
        return figure

    def _with_strips(self, sheet: Sheet) -> Sheet:
        c, section, figure = self.c, self.section, self.c.figures[sheet.stacked[0]]
        bounds = section.shape.bounds
        with c.stage(STRIPS):
            for axis in (0, 1):
                for edge in section.edges[axis][1:-1]:
                    ends = [(edge, bounds[side])[:: -1 if axis else 1] for side in (1 - axis, 3 - axis)]
                    for piece in shapely.get_parts(section.shape.intersection(shapely.LineString(ends))):
                        c.draw(
                            figure,
                            Role.ACTION,
                            *(c.point(c.constant(x), c.constant(y)) for x, y in piece.coords),
                        )
        c.mark_point(figure, Role.AXIS, section.rings[0][0], "first corner", "")
        distance = c.distance(section.rings[0][0], section.centroid)
        c.readings.append(
            Reading(
                "centroid from the first corner",
                figure.name,
                "first corner",
                "S",
                distance,
                size=section.size,
            )
        )
        x, y = map(self.length.with_unit, section.coordinates(section.centroid))
        area = Quantity(f"{self.units.length}²", c.value(section.area)).with_unit(section.area)
        rows = [Row(["area $A$", area]), Row(["centroid $S$", f"{x}, {y}"])]
        sheet.tables.insert(0, Table("Read off", ["", "value"], rows))
        sheet.key[Role.ACTION] = "cuts"
        sheet.title = "Centroid and static moments"
        return sheet

    def _axis(self, figure: Figure, role: Role, direction: Point, label: str) -> None:
        c, centroid = self.c, self.section.centroid
        c.mark(
            figure,
            Shape.ENDLESS,
            role,
            centroid,
            c.lay_off(centroid, c.constant(self.section.size), direction),
            label=label,
        )

    def _axes_and_ellipse(self, name: str, title: str) -> Figure:
        c, section = self.c, self.section
        figure = self._figure(name, title)
        c.mark_point(figure, Role.RESULT, section.centroid, "S")
        with c.stage(PRINCIPAL if name == "axes" else ELLIPSE):
            for number, axis in enumerate(section.circle.axes, 1):
                self._axis(figure, Role.TRANSFER, axis, str(number))
        with c.stage(ELLIPSE):
            c.mark(figure, Shape.OVAL, Role.CALCULATED, section.centroid, *section.vertices)
            for number, vertex, radius in zip((2, 1), section.vertices, section.radii[::-1], strict=True):
                c.mark_point(figure, Role.CALCULATED, vertex, f"i{number}")
                c.readings.append(
                    Reading(f"radii_of_gyration[{number - 1}]", figure.name, "S", f"i{number}", radius)
                )
        return figure

    def _circle_sheet(self) -> Sheet:
        c, section, circle = self.c, self.section, self.section.circle
        figure = self._axes_and_ellipse("axes", "Principal axes and central ellipse")
        self._axis(figure, Role.CENTRE_LINE, c.right, "$x$")
        self._axis(figure, Role.CENTRE_LINE, c.up, "$y$")
        unit = unit_to_the(self.units.length, 4)
        moments, quantity = Scale("inertia", "moments", unit), Quantity(unit, c.value(circle.principal[0]))
        beside = c.figure(Figure("inertia circle", "Inertia circle", moments, moments))
        rows = circle.draw(beside, quantity, ("second_moments[0]", "second_moments[1]", "second_moments[2]"))
        angles = [Row(["axis 1", Quantity(size=90).plain(circle.angle)])]
        if section.conjugate:
            circle.draw_chord(beside, section.conjugate, ("u", "v"))
            with c.stage(CONJUGATE):
                for label, name, axis in (
                    ("u", "given", section.given_axis),
                    ("v", "conjugate", section.conjugate.direction),
                ):
                    self._axis(figure, Role.RAY, axis, f"${label}$")
                    angles.append(
                        Row([f"{name} axis ${label}$", Quantity(size=90).plain(section.axis_angle(axis))])
                    )
        radii = [
            Row([indexed("i", number), self.length.plain(radius)])
            for number, radius in enumerate(section.radii, 1)
        ]
        return Sheet(
            name="circle",
            title="Principal and conjugate axes",
            source="The inertia circle, after Mohr (1887)",
            stacked=[figure.name],
            beside=[beside.name],
            tables=[
                Table("Moments", ["", "drawn, mm", unit], rows),
                Table("Axes", ["", "degrees from $x$"], angles),
                Table("Radii of gyration (calculated)", ["", self.length.unit], radii),
            ],
            checks=[circle.check(quantity)],
            key={
                Role.LOAD: "moments laid off",
                Role.RESULT: "principal moments",
                Role.TRANSFER: "principal axes",
                Role.RAY: "conjugate axes",
                Role.CALCULATED: "central ellipse",
            },
            signs=_SIGNS,
        )

    def _right_angles(
        self, figure: Figure, role: Role, angles: list[RightAngle], point: Point, ends: bool
    ) -> None:
        for angle in angles:
            figure.remote += [angle.start, angle.end]
            if (
                max(abs(complex(*self.c.position(p))) for p in (angle.start, angle.end))
                < 1e6 * self.section.size
            ):
                self.c.draw(figure, role, angle.start, angle.corner, angle.end)
                self.c.draw(figure, Role.PROJECTION, self.section.centroid, angle.corner)
                self.c.draw(figure, role, angle.end if ends else angle.start, point)

    def _kern_sheet(self) -> Sheet:
        c, section = self.c, self.section
        figure = self._axes_and_ellipse("kern", "Kern")
        corners, rows = [point for point, _ in section.kern], []
        with c.stage(KERN):
            c.mark(figure, Shape.REGION, Role.RESULT, *corners)
            c.draw(figure, Role.RESULT, *corners, corners[0])
            for number, (start, end, corner) in enumerate(
                zip(section.hull, [*section.hull[1:], section.hull[0]], corners, strict=True), 1
            ):
                is_named = len(corners) <= _MOST_NAMED_CORNERS
                c.draw(figure, Role.RAY, start, end, label=indexed("t", number) * is_named)
                if is_named:
                    c.mark_point(figure, Role.RESULT, corner, f"k{number}")
                    c.readings.append(
                        Reading(
                            f"kern corner {number} from S",
                            figure.name,
                            "S",
                            f"k{number}",
                            c.distance(section.centroid, corner),
                        )
                    )
                rows.append(Row([indexed("k", number), *map(self.length.plain, section.coordinates(corner))]))
            # The right angles are shown for the one tangent that cuts both axes nearest.
            shown = min(
                range(len(corners)),
                key=lambda n: max(
                    abs(complex(*c.position(a.start)) - complex(*c.position(section.centroid)))
                    for a in section.kern[n][1]
                ),
            )
            self._right_angles(figure, Role.RAY, section.kern[shown][1], corners[shown], ends=True)
            for angle in section.kern[shown][1]:
                c.draw(figure, Role.PROJECTION, section.hull[shown], angle.start)
        unit = self.length.unit
        return Sheet(
            name="kern",
            title="Kern",
            source=_POLARS,
            stacked=[figure.name],
            tables=[Table("Corners of the kern", ["", f"$x$, {unit}", f"$y$, {unit}"], rows)],
            checks=[
                self._stress_check(
                    corners[shown],
                    section.hull[shown],
                    f"A force at {indexed('k', shown + 1)}",
                    "its tangent",
                )
            ],
            key=_ELLIPSE_KEY | {Role.RAY: "tangents, right angles", Role.RESULT: "kern"},
            signs=_SIGNS,
        )

    def _neutral_axis_sheet(self) -> Sheet:
        section, notes = self.section, list[str]()
        figure = self._axes_and_ellipse("neutral axis", "Neutral axis and stresses")
        with self.c.stage(NEUTRAL):
            table = self._draw_stresses(figure, notes)
        if section.neutral_axis is not None:
            notes.insert(0, self._stress_check(section.place, section.foot, "The force", "the neutral axis"))
        return Sheet(
            name="neutral axis",
            title="Neutral axis of an eccentric force",
            source=_POLARS,
            stacked=[figure.name],
            tables=[table],
            checks=notes,
            key=_ELLIPSE_KEY
            | {Role.RAY: "right angles", Role.RESULT: "neutral axis", Role.FUNICULAR: "stresses"},
            signs=_SIGNS,
        )

    def _stress_check(self, corner: Point, edge: Point, force: str, line: str) -> str:
        c, section, centroid = self.c, self.section, self.section.centroid
        levers = {
            "a": c.run(centroid, corner),
            "b": c.rise(centroid, corner),
            "x": c.run(centroid, edge),
            "y": c.rise(centroid, edge),
        }
        moments = dict(zip(("Jx", "Jy", "Z"), section.moments, strict=True))
        formula = "1 + A * ((a * Jx - b * Z) * x + (b * Jy - a * Z) * y) / (Jx * Jy - Z * Z)"
        ratio = Quantity(size=1.0).plain(c.calculate(formula, A=section.area, **levers, **moments))
        return f"{force} must leave {line} unstressed. Calculated, the stress there is {ratio} times $N$/$A$."

    def _draw_stresses(self, figure: Figure, notes: list[str]) -> Table:
        c, section, units = self.c, self.section, self.units
        figure.remote.append(section.place)
        c.mark_point(
            figure, Role.LOAD, section.place, "N", f"$N$ = {Quantity(units.force).with_unit(section.force)}"
        )
        stresses = [section.stresses[index] for index in section.extremes]
        stress = Quantity(
            f"{units.force}/{units.length}²", max(abs(c.value(each)) for each in stresses) or 1.0
        )
        if section.neutral_axis is not None:
            self._right_angles(figure, Role.RAY, section.angles, section.place, ends=False)
            square = (section.centroid, section.foot)[
                :: 1 if c.position(section.foot)[1] > c.position(section.centroid)[1] else -1
            ]
            along = unit_vector(c, c.origin, c.point(c.rise(*square), c.run(*square[::-1])))
            way, centre = complex(*c.position(along)), complex(*c.position(section.centroid))
            reach = max(((complex(*c.position(point)) - centre) / way).real for point in section.hull)
            c.mark(
                figure,
                Shape.ENDLESS,
                Role.RESULT,
                section.foot,
                c.lay_off(section.foot, c.constant(section.size), along),
                label="neutral axis",
            )
            base = c.perpendicular(
                section.neutral_axis,
                c.lay_off(section.centroid, c.constant(reach + 0.28 * section.size), along),
            )
            per_length = round_up(stress.size / (0.2 * section.size))
            feet = [
                c.meet(base, c.parallel(section.neutral_axis, section.hull[index]))
                for index in section.extremes
            ]
            tips = [
                c.lay_off(foot, c.calculate(f"s / {per_length!r}", s=each), along)
                for foot, each in zip(feet, stresses, strict=True)
            ]
            c.mark(figure, Shape.REGION, Role.DIAGRAM, feet[0], *tips, feet[1])
            c.draw(figure, Role.FUNICULAR, feet[0], *tips, feet[1], feet[0])
            for number, (index, foot, tip) in enumerate(zip(section.extremes, feet, tips, strict=True)):
                c.draw(figure, Role.PROJECTION, section.hull[index], foot)
                c.mark(figure, Shape.VALUE, Role.RESULT, tip, foot, label=stress.signed(stresses[number]))
                ends = [
                    c.mark_point(figure, Role.RESULT, point, f"{name}{number}", "")
                    for point, name in ((foot, "so"), (tip, "s"))
                ]
                c.readings.append(
                    Reading(
                        f"extreme_stresses[{number}]",
                        figure.name,
                        ends[0],
                        ends[1],
                        stresses[number],
                        c.constant(per_length),
                        stress.size,
                    )
                )
            notes.append(
                f"Stresses are laid off as lengths, at {spell(per_length)} {stress.unit} to the "
                f"{units.length}."
            )
        values = (("least", stresses[0]), ("at the centroid", section.mean_stress), ("greatest", stresses[1]))
        return Table(
            "Stresses", ["", stress.unit], [Row([name, stress.plain(value)]) for name, value in values]
        )
