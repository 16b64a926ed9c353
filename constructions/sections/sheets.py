"""A section's sheets."""

import math

from constructions.sections import wording
from constructions.sections.axes import angle_of
from constructions.sections.ellipse import Antipolar
from constructions.sections.outline import sides_of
from constructions.sections.section import Section
from constructions.sections.stresses import NeutralAxis, StressDiagram, Stresses, stress_ratio
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _, sentences
from graphic_statics.primitives import checks
from graphic_statics.primitives.mass_moments import CENTROID
from graphic_statics.sheets.mass_sheets import MassSheets, Subject
from graphic_statics.sheets.sheet_making import SheetMaker, unit_to_the

_ELLIPSE_KEY = {Role.CALCULATED: _("central ellipse"), Role.TRANSFER: _("principal axes")}
_DEGREES = Quantity(size=90)
_MOST_NAMED_CORNERS = 12


class SectionSheets(SheetMaker):
    signs = wording.SIGNS

    def __init__(self, section: Section) -> None:
        super().__init__(section.outline.c, section.problem.units)
        self.section = section
        self.outline = section.outline
        self.centroid = section.ellipse.centroid
        self.length = Quantity(self.units.length, self.outline.size)
        self.moment = self.quantity(section.circle.principal, unit_to_the(self.units.length, 4))

    def draw(self) -> None:
        subject = Subject(
            figure=lambda name, title: self.c.figures.get(name) or self._figure(name, title),
            dividing=wording.STRIPS,
            units=self.units,
            weight_power=2,
            origin_name="S",
            is_centroid=True,
            source=wording.CHAINED_FUNICULARS,
            signs=self.signs,
        )
        chained = MassSheets(self.section.funiculars, subject)
        makers = {
            "weights": lambda: self._centroid_sheet(chained),
            "second moments": chained.second_moments_sheet,
            "product moment": chained.product_moment_sheet,
            "circle": self._circle_sheet,
            "kern": self._kern_sheet,
        }
        if stresses := self.section.stresses:
            makers["neutral axis"] = lambda: self._stress_sheet(stresses)
        wanted = self.section.problem.plates
        self.c.sheets += [make() for name, make in makers.items() if wanted == "all" or name in wanted]

    def circle_task(self) -> str:
        about_x, about_y, product = map(self.moment.with_unit, self.section.circle.moments)
        angle = self.section.problem.conjugate_to
        return sentences(
            wording.CIRCLE_TASK.format(Jx=about_x, Jy=about_y, Z=product),
            None if angle is None else wording.CONJUGATE_TASK.format(angle=spell(angle)),
        )

    def _figure(self, name: str, title: str) -> Figure:
        c, figure = self.c, self.site(name, title, self.outline.size / 2)
        for number in range(len(self.outline.rings)):
            ring = self.outline.points(number)
            phrase = _("the edge of hole {number}").format(number=number) if number else _("the outline")
            c.mark(figure, Shape.HOLE if number else Shape.REGION, Role.STRUCTURE, *ring)
            c.draw(figure, Role.DIAGRAM, *ring, ring[0], phrase=phrase)
        return figure

    def _centroid_sheet(self, chained: MassSheets) -> Sheet:
        c, corner = self.c, self.outline.points(0)[0]
        figure = self._figure("weights", _("Weights and their funiculars"))
        with c.stage(CENTROID):  # the other sheets are given the centroid and its axes, but this finds them
            sheet = chained.weights_sheet()
        with c.stage(wording.CUTTING):
            for ends in (ends for strips in self.section.strips for ends in strips.cut_lines()):
                c.draw(figure, Role.ACTION, *ends, phrase=_("a cut between two strips"))
        name = c.mark_point(figure, Role.AXIS, corner, "first corner", "$E$", phrase=_("the corner $E$"))
        distance, term = c.distance(corner, self.centroid), wording.CENTROID_DISTANCE
        c.read(figure, "centroid from the first corner", (name, "S"), distance, self.length, term)
        area = self.section.ellipse.area
        rows = [
            Row([_("area $A$"), self.quantity([area], f"{self.units.length}²").with_unit(area)]),
            Row([term.label, self.length.with_unit(distance)]),
        ]
        places = self._places_table(_("Coordinates"), {"$E$": corner, "$S$": self.centroid})
        sheet.tables[:0] = [Table(_("Read off"), ["", _("value")], rows), places]
        sheet.key[Role.ACTION] = _("cuts")
        sheet.title = _("Centroid and static moments")
        return sheet

    def _places_table(self, title: str, points: dict[str, Point]) -> Table:
        """In the problem's own coordinates."""
        rows = [
            Row([name, *map(self.length.plain, self.outline.coordinates(at))]) for name, at in points.items()
        ]
        return Table(title, ["", f"$x$, {self.length.unit}", f"$y$, {self.length.unit}"], rows)

    def _radii_table(self) -> Table:
        radii = enumerate(self.section.ellipse.radii, 1)
        rows = [Row([wording.radius(number).label, self.length.plain(radius)]) for number, radius in radii]
        return Table(_("Radii of gyration"), ["", self.length.unit], rows)

    def _draw_line(self, figure: Figure, role: Role, start: Point, direction: Point, term: Term) -> None:
        onward = self.c.lay_off(start, self.c.constant(self.outline.size), direction)
        self.c.mark(figure, Shape.ENDLESS, role, start, onward, label=term.label, phrase=term.phrase)

    def _draw_principal_axes(self, figure: Figure) -> None:
        for number, axis in enumerate(self.section.circle.axes, 1):
            self._draw_line(figure, Role.TRANSFER, self.centroid, axis, wording.principal_axis(number))

    def _figure_with_ellipse(self, name: str, title: str) -> Figure:
        c, ellipse, figure = self.c, self.section.ellipse, self._figure(name, title)
        c.mark_point(figure, Role.RESULT, self.centroid, "S", phrase=_("the centroid $S$"))
        with c.stage(wording.ELLIPSE):
            phrase = _("the central ellipse")
            c.mark(figure, Shape.OVAL, Role.CALCULATED, self.centroid, *ellipse.vertices, phrase=phrase)
            for number, vertex in zip((2, 1), ellipse.vertices, strict=True):
                term, radius = wording.radius(number), ellipse.radii[number - 1]
                phrase = _("the end of the radius {radius}").format(radius=term.label)
                end = c.mark_point(figure, Role.CALCULATED, vertex, f"i{number}", phrase=phrase)
                c.read(figure, f"radii_of_gyration[{number - 1}]", ("S", end), radius, self.length, term)
        return figure

    def _circle_sheet(self) -> Sheet:
        c, circle = self.c, self.section.circle
        figure = self._figure_with_ellipse("axes", _("The section and its axes"))
        with c.stage(wording.AXES):
            self._draw_principal_axes(figure)
        self._draw_line(figure, Role.CENTRE_LINE, self.centroid, c.right, Term("$x$", _("the $x$ axis")))
        self._draw_line(figure, Role.CENTRE_LINE, self.centroid, c.up, Term("$y$", _("the $y$ axis")))
        beside = self.polygon(
            "inertia circle", _("Inertia circle"), Scale("inertia", _("moments"), self.moment.unit)
        )
        rows = circle.draw(
            beside, self.moment, ("second_moments[0]", "second_moments[1]", "second_moments[2]")
        )
        angles = [
            Row([_("axis 1"), _DEGREES.plain(circle.angle)]),
            *self._draw_conjugate_axes(figure, beside),
        ]
        return self.sheet(
            "circle",
            _("Principal and conjugate axes"),
            wording.INERTIA_CIRCLE,
            [figure],
            [beside],
            tables=[
                self.readings_table(_("Moments"), self.moment.unit, rows),
                Table(_("Axes"), ["", _("degrees from $x$")], angles),
                self._radii_table(),
            ],
            checks=[circle.check(self.moment)],
            key={
                Role.LOAD: _("moments laid off"),
                Role.RESULT: _("principal moments"),
                Role.RAY: _("conjugate axes"),
            }
            | _ELLIPSE_KEY,
        )

    def _draw_conjugate_axes(self, figure: Figure, beside: Figure) -> list[Row]:
        if not self.section.conjugate:
            return []
        c, (given, chord) = self.c, self.section.conjugate
        self.section.circle.draw_chord(beside, chord, ("u", "v"))
        self._draw_line(figure, Role.RAY, self.centroid, given, Term("$u$", _("the given axis $u$")))
        with c.stage(wording.AXES):
            term = Term("$v$", _("the conjugate axis $v$"))
            self._draw_line(figure, Role.RAY, self.centroid, chord.direction, term)
        return [
            Row([_("given axis $u$"), _DEGREES.plain(angle_of(c, given))]),
            Row([_("conjugate axis $v$"), _DEGREES.plain(angle_of(c, chord.direction))]),
        ]

    def _polar_figure(self, name: str, title: str) -> Figure:
        figure = self._figure_with_ellipse(name, title)
        self._draw_principal_axes(figure)
        return figure

    def _farthest(self, *points: Point) -> float:
        return max(math.dist(self.c.position(point), self.c.position(self.centroid)) for point in points)

    def _draw_right_angles(self, figure: Figure, pair: Antipolar, feet: list[Point]) -> None:
        c = self.c
        for number, (angle, foot) in enumerate(zip(pair.right_angles, feet, strict=True), 1):
            figure.remote += [angle.start, angle.end]
            if self._farthest(angle.start, angle.end) < 1e6 * self.outline.size:
                phrase = _("the right angle over principal axis {number}").format(number=number)
                c.draw(figure, Role.RAY, angle.start, angle.corner, angle.end, phrase=phrase)
                radius = 3 - number  # the one about the other axis lies on this one
                turned = wording.turned_radius(radius)
                c.mark_point(
                    figure, Role.RAY, angle.corner, f"i{radius}'", turned.label, phrase=turned.phrase
                )
                phrase = _("the perpendicular to principal axis {number}").format(number=number)
                c.draw(figure, Role.RAY, foot, pair.point, phrase=phrase)

    def _kern_sheet(self) -> Sheet:
        c, figure = self.c, self._polar_figure("kern", _("Kern"))
        corners = [each.point for each in self.section.kern]
        with c.stage(wording.KERN):
            self._draw_kern(figure, corners)
            shown = self._draw_one_antipole(figure)
        places = {"$S$": self.centroid} | {indexed("k", n): corner for n, corner in enumerate(corners, 1)}
        ratios = [
            stress_ratio(self.section.ellipse, corner, end.point)
            for corner, tangent in zip(corners, sides_of(self.outline.hull), strict=True)
            for end in tangent
        ]
        return self.sheet(
            "kern",
            _("Kern"),
            wording.POLARS,
            [figure],
            tables=[self._radii_table(), self._places_table(_("Centroid and corners of the kern"), places)],
            remarks=[wording.SHOWN_FOR.format(corner=indexed("k", shown + 1))],
            checks=[checks.vanish(c, wording.TANGENTS_UNSTRESSED, ratios, Quantity(size=1.0))],
            key=_ELLIPSE_KEY | {Role.RAY: _("tangents, right angles"), Role.RESULT: _("kern")},
        )

    def _draw_kern(self, figure: Figure, corners: list[Point]) -> None:
        c, hull = self.c, self.outline.hull
        c.mark(figure, Shape.REGION, Role.RESULT, *corners)
        c.draw(figure, Role.RESULT, *corners, corners[0], phrase=_("the edge of the kern"))
        is_named = len(corners) <= _MOST_NAMED_CORNERS
        for number, ((start, end), corner) in enumerate(zip(sides_of(hull), corners, strict=True), 1):
            label = indexed("t", number)
            phrase = _("the tangent {label}").format(label=label)
            c.draw(figure, Role.RAY, start.point, end.point, label=label if is_named else "", phrase=phrase)
            if is_named:
                phrase = _("the kern's corner {label}").format(label=indexed("k", number))
                name = c.mark_point(figure, Role.RESULT, corner, f"k{number}", phrase=phrase)
                distance, term = c.distance(self.centroid, corner), wording.kern_distance(number)
                c.read(figure, f"kern corner {number} from S", ("S", name), distance, self.length, term)

    def _draw_one_antipole(self, figure: Figure) -> int:
        """That of the tangent which cuts both axes nearest. Gives its index."""
        kern = self.section.kern
        reaches = [self._farthest(*(angle.start for angle in each.right_angles)) for each in kern]
        shown = reaches.index(min(reaches))
        self._draw_right_angles(figure, kern[shown], [angle.end for angle in kern[shown].right_angles])
        for angle in kern[shown].right_angles:
            self.c.draw(figure, Role.PROJECTION, self.outline.hull[shown].point, angle.start)
        return shown

    def _stress_sheet(self, stresses: Stresses) -> Sheet:
        c, units = self.c, self.units
        figure = self._polar_figure("neutral axis", _("Neutral axis and stresses"))
        figure.remote.append(stresses.place)
        label = f"$N$ = {Quantity(units.force).with_unit(stresses.force)}"
        c.mark_point(figure, Role.LOAD, stresses.place, "N", label, phrase=_("the place of the force $N$"))
        stress = self.quantity(stresses.extremes, f"{units.force}/{units.length}²", stresses.size)
        least, greatest = map(stress.plain, stresses.extremes)
        mean = Row([_("at the centroid, $σ_0$"), stress.plain(stresses.mean)])
        rows = [Row([_("least"), least]), mean, Row([_("greatest"), greatest])]
        places = self._places_table(_("Coordinates"), {"$S$": self.centroid, "$N$": stresses.place})
        sheet = self.sheet(
            "neutral axis",
            _("Neutral axis of an eccentric force"),
            wording.POLARS,
            [figure],
            tables=[self._radii_table(), places, Table(_("Stresses"), ["", stress.unit], rows)],
            key=_ELLIPSE_KEY
            | {Role.RAY: _("right angles"), Role.RESULT: _("neutral axis"), Role.FUNICULAR: _("stresses")},
        )
        if stresses.neutral_axis and (diagram := stresses.diagram):
            with c.stage(wording.NEUTRAL_AXIS):
                self._draw_neutral_axis(figure, stresses.neutral_axis)
            with c.stage(wording.STRESSES):
                self._draw_diagram(figure, diagram, stress)
            sheet.checks = [self._stress_check(stresses, diagram, stress)]
            scale = Quantity(stress.unit).with_unit(diagram.scale)
            sheet.remarks = [wording.STRESS_SCALE.format(stress=scale, length=units.length)]
        return sheet

    def _draw_neutral_axis(self, figure: Figure, axis: NeutralAxis) -> None:
        self._draw_right_angles(
            figure, axis.antipolar, [angle.start for angle in axis.antipolar.right_angles]
        )
        self._draw_line(
            figure, Role.RESULT, axis.foot, axis.along, Term(_("neutral axis"), _("the neutral axis"))
        )

    def _draw_diagram(self, figure: Figure, diagram: StressDiagram, stress: Quantity) -> None:
        c, feet, tips = self.c, diagram.feet, diagram.tips
        c.mark(figure, Shape.REGION, Role.DIAGRAM, feet[0], *tips, feet[1])
        c.draw(figure, Role.FUNICULAR, feet[0], *tips, feet[1], feet[0], phrase=_("the diagram of stresses"))
        c.draw(figure, Role.PROJECTION, self.centroid, diagram.mean_foot)
        mean = diagram.mean_foot, diagram.mean_tip
        c.draw(figure, Role.CALCULATED, *mean, label="$σ_0$", phrase=_("the mean stress $σ_0$"))
        for index, (value, term) in enumerate(zip(diagram.extremes, wording.EXTREME_STRESSES, strict=True)):
            c.draw(figure, Role.PROJECTION, diagram.corners[index], feet[index])
            c.mark(figure, Shape.VALUE, Role.RESULT, tips[index], feet[index], label=stress.signed(value))
            phrase = _("the foot of the ordinate for {value}").format(value=term.phrase)
            foot = c.mark_point(figure, Role.RESULT, feet[index], f"so{index}", "", phrase=phrase)
            phrase = _("the tip of the ordinate for {value}").format(value=term.phrase)
            tip = c.mark_point(figure, Role.RESULT, tips[index], f"s{index}", "", phrase=phrase)
            c.read(figure, f"extreme_stresses[{index}]", (foot, tip), value, stress, term, diagram.scale)

    def _stress_check(self, stresses: Stresses, diagram: StressDiagram, stress: Quantity) -> Check:
        c = self.c
        ratios = [stress_ratio(self.section.ellipse, stresses.place, corner) for corner in diagram.corners]
        calculated = [c.calculate("s * k", s=stresses.mean, k=ratio) for ratio in ratios]
        return checks.agree(c, wording.STRESSES_AGREE, zip(diagram.extremes, calculated, strict=True), stress)
