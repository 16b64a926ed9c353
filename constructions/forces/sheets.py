"""The resultant's sheet."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.forces import wording
from constructions.forces.resultant import Resultant
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length
from graphic_statics.drafting.sheets import Row, Sheet, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.wording import load_line_point, ray, side
from graphic_statics.sheets.sheet_making import CULMANN, SheetMaker

_KEY = {
    Role.LOAD: _("forces"),
    Role.ACTION: _("their lines of action"),
    Role.RAY: _("rays, outer sides"),
    Role.FUNICULAR: _("funicular polygon"),
    Role.RESULT: _("result"),
    Role.TRANSFER: _("measured for the moment"),
}


class ResultantSheets(SheetMaker):
    signs = wording.SIGNS

    def __init__(self, found: Resultant) -> None:
        super().__init__(found.c, found.problem.units)
        self.found = found
        self.force = Quantity(self.units.force, found.force_size)
        self.moment = self.quantity([found.moment], self.units.moment, found.moment_size)
        self.figure = self.site("forces", _("Forces and funicular polygon"), found.reach)
        self.rays = self.polygon("force polygon", _("Force polygon"), size=found.force_size)

    def resultant_sheet(self) -> Sheet:
        self._draw_forces()
        self._draw_funicular()
        if self.found.kind == "force":
            self._draw_resultant()
        else:
            self._draw_couple()
        title = _("Resultant of forces in a plane")
        figures = [self.figure], [self.rays]
        return self.sheet(
            "resultant",
            title,
            CULMANN,
            *figures,
            tables=self._tables(),
            checks=[self._check()],
            key=dict(_KEY),
        )

    def _check(self) -> Check:
        c, found = self.c, self.found
        summed = c.total(
            [c.calculate("x * Fy - y * Fx", x=x, y=y, Fx=fx, Fy=fy) for x, y, fx, fy in found.givens]
        )
        text = wording.MOMENT_AGREES.format(value=self.moment.with_unit(summed))
        return checks.agree(c, text, [(found.moment, summed)], self.moment)

    def _draw_forces(self) -> None:
        c, found = self.c, self.found
        for number, (place, given) in enumerate(zip(found.places, found.givens, strict=True), 1):
            force, components = wording.force(number), tuple(given[2:])
            c.mark(
                self.figure,
                Shape.PUSH,
                Role.LOAD,
                place,
                label=force.label,
                numbers=components,
                phrase=force.phrase,
            )
            phrase = _("the point where {force} acts").format(force=force.label)
            c.mark_point(self.figure, Role.LOAD, place, f"F{number}", "", phrase=phrase)
            c.call(self.figure, place, Term("", phrase))
        with c.stage(wording.POLYGON):
            for number, ends in enumerate(pairwise(found.corners), 1):
                force = wording.force(number)
                c.mark(self.rays, Shape.ARROW, Role.LOAD, *ends, label=force.label, phrase=force.phrase)
            for number, corner in enumerate(found.corners):
                label = load_line_point(number).label
                term = Term(label, _("corner {label} of the force polygon").format(label=label))
                c.mark_point(self.rays, Role.LOAD, corner, f"f{number}", "", phrase=term.phrase)
                c.call(self.rays, corner, term)

    def _draw_funicular(self) -> None:
        c, found, vertices = self.c, self.found, self.found.funicular.vertices
        with c.stage(wording.RAYS):
            c.mark_point(self.rays, Role.RAY, found.pole, "pole", "$Ω$", phrase=_("the pole $Ω$"))
            for number, corner in enumerate(found.corners):
                ends = found.pole, corner
                c.mark(
                    self.rays,
                    Shape.RAY,
                    Role.RAY,
                    *ends,
                    label=str(number),
                    optional=True,
                    phrase=ray(number),
                )
        with c.stage(wording.SIDES):
            for number, (place, vertex) in enumerate(zip(found.places, vertices, strict=True), 1):
                action = _("the line of {force}").format(force=wording.force(number).label)
                c.draw(self.figure, Role.ACTION, place, vertex, phrase=action)
                c.mark(self.figure, Shape.STUB, Role.ACTION, vertex, place, phrase=action)
                phrase = _("corner {label} of the funicular").format(label=indexed("k", number))
                c.mark_point(self.figure, Role.RAY, vertex, f"k{number}", optional=True, phrase=phrase)
            for number, ends in enumerate(pairwise(vertices), 1):
                c.mark(
                    self.figure,
                    Shape.LINE,
                    Role.FUNICULAR,
                    *ends,
                    label=str(number),
                    optional=True,
                    phrase=side(number),
                )

    def _draw_resultant(self) -> None:
        c, found, site, polygon = self.c, self.found, self.figure, self.rays
        site.remote += [found.crossing, found.centre]
        with c.stage(wording.CLOSE):
            self._read_resultant()
        with c.stage(wording.CROSS):
            self._produce_outer_sides([found.crossing, found.crossing])
            c.mark_point(
                site, Role.RESULT, found.crossing, "K", phrase=_("the crossing $K$ of the outer sides")
            )
            onward = c.lay_off(
                found.crossing, c.constant(found.reach / c.value(found.magnitude)), found.corners[-1]
            )
            c.mark(
                site, Shape.ENDLESS, Role.RESULT_GUIDE, found.crossing, onward, phrase=_("the line of $R$")
            )
            label, components = f"$R$ = {self.force.with_unit(found.magnitude)}", tuple(found.components)
            c.mark(
                site,
                Shape.PULL,
                Role.RESULT,
                found.crossing,
                label=label,
                numbers=components,
                phrase=_("the resultant $R$"),
            )
        with c.stage(wording.MOMENT):
            for number, cut in zip((0, len(found.places)), found.cuts, strict=True):
                c.draw(site, Role.RAY, found.crossing, cut, phrase=side(number))
            c.mark_point(site, Role.AXIS, found.centre, "O", phrase=_("the origin $O$"))
            c.draw(
                site,
                Role.PROJECTION,
                found.centre,
                found.cuts[0],
                phrase=_("the parallel to $R$ through $O$"),
            )
            c.draw(polygon, Role.PROJECTION, found.corners[0], found.foot, phrase=_("the line of $R$"))
            distance = _("the pole distance $H$")
            c.mark(
                polygon, Shape.MEASURE, Role.TRANSFER, found.foot, found.pole, label="$H$", phrase=distance
            )
            self._read_moment(wording.MOMENT_TERM)

    def _read_resultant(self) -> None:
        c, found, polygon = self.c, self.found, self.rays
        start, end, last = found.corners[0], found.corners[-1], f"f{len(found.places)}"
        c.mark(polygon, Shape.ARROW, Role.RESULT, start, end, label="$R$", phrase=_("the resultant $R$"))
        elbow = c.meet(c.x_axis, c.parallel(c.y_axis, end))
        c.draw(polygon, Role.PROJECTION, start, elbow, end, phrase=_("the components of $R$"))
        c.mark_point(
            polygon, Role.PROJECTION, elbow, "fx", "", phrase=_("the corner between the components of $R$")
        )
        c.read(polygon, "force[0]", ("f0", "fx"), found.components[0], self.force, wording.COMPONENTS[0])
        c.read(polygon, "force[1]", ("fx", last), found.components[1], self.force, wording.COMPONENTS[1])
        c.read(polygon, "magnitude", ("f0", last), found.magnitude, self.force, wording.MAGNITUDE)

    def _draw_couple(self) -> None:
        c, found, vertices = self.c, self.found, self.found.funicular.vertices
        with c.stage(wording.COUPLE):
            self._read_moment(wording.COUPLE_TERM)
            if found.kind == "equilibrium":
                phrase = _("the side that closes the funicular")
                c.draw(
                    self.figure,
                    Role.RESULT,
                    vertices[0],
                    vertices[-1],
                    label=f"0 = {len(vertices)}",
                    phrase=phrase,
                )
                return
            self._produce_outer_sides(found.cuts)
            label, place = (
                f"$M$ = {self.moment.magnitude(found.moment)}",
                c.divide(*found.cuts, c.constant(0.25)),
            )
            c.mark(
                self.figure,
                Shape.COUPLE,
                Role.RESULT,
                place,
                label=label,
                numbers=(found.moment,),
                phrase=_("the couple $M$"),
            )

    def _produce_outer_sides(self, as_far_as: Sequence[Point]) -> None:
        c, vertices = self.c, self.found.funicular.vertices
        for end, number in ((0, 0), (-1, len(vertices))):
            ends = vertices[end], as_far_as[end]
            c.draw(self.figure, Role.RAY, *ends, label=str(number), phrase=side(number))
            c.mark(self.figure, Shape.STUB, Role.RAY, *ends, phrase=side(number))
            c.mark(self.figure, Shape.STUB, Role.RAY, *ends[::-1], phrase=side(number))

    def _read_moment(self, term: Term) -> None:
        c, found, site = self.c, self.found, self.figure
        site.remote += found.cuts
        c.mark(site, Shape.MEASURE, Role.TRANSFER, *found.cuts, label="$y$", phrase=_("the intercept $y$"))
        for cut, name, number in zip(found.cuts, ("y0", "yn"), (0, len(found.places)), strict=True):
            c.mark_point(
                site,
                Role.RESULT,
                cut,
                name,
                "",
                phrase=_("the end of $y$ on {side}").format(side=side(number)),
            )
        quantity = Quantity(self.units.moment, found.moment_size)
        c.read(site, "moment", ("y0", "yn"), found.moment, quantity, term, found.pole_distance)

    def _tables(self) -> list[Table]:
        found, force, length = self.found, self.force, self.units.length
        read = [
            Row(["$R_x$", drawn_length("force[0]"), force.with_unit(found.components[0])]),
            Row(["$R_y$", drawn_length("force[1]"), force.with_unit(found.components[1])]),
            Row(["$R$", drawn_length("magnitude"), force.with_unit(found.magnitude)]),
            Row(["$H$", "", force.with_unit(found.pole_distance)]),
            Row(["$M$ = $H$·$y$", drawn_length("moment"), self.moment.with_unit(found.moment)]),
        ]
        heads = ["", f"$x$, {length}", f"$y$, {length}", f"$F_x$, {force.unit}", f"$F_y$, {force.unit}"]
        given = [
            Row([indexed("F", n), *map(Quantity().plain, each)]) for n, each in enumerate(found.givens, 1)
        ]
        return [
            self.readings_table(wording.RESULT_TITLES[found.kind], _("value"), read),
            Table(_("Forces"), heads, given),
        ]
