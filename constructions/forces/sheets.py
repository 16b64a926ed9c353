"""The resultant's sheet."""

from itertools import pairwise

from constructions.forces import resultant as stages
from constructions.forces.resultant import Resultant
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.sheets.load_marks import indexed

_OUTCOMES = {"force": "a single force", "couple": "a couple", "equilibrium": "equilibrium"}


class ResultantSheet:
    def __init__(self, found: Resultant) -> None:
        c, units = found.c, found.problem.units
        self.c, self.found, self.units = c, found, units
        self.force = Quantity(units.force, found.force_size)
        self.moment = Quantity(units.moment, size_of([c.value(found.moment)], found.moment_size))
        lengths, forces = Scale("length", "lengths", units.length), Scale("force", "forces", units.force)
        self.site = c.figure(
            Figure("forces", "Forces and funicular polygon", lengths, lengths, size=found.reach)
        )
        self.polygon = c.figure(
            Figure("force polygon", "Force polygon", forces, forces, size=found.force_size)
        )

    def draw(self) -> Sheet:
        c, found = self.c, self.found
        self._draw_forces()
        self._draw_funicular()
        if found.kind == "force":
            self._draw_resultant()
        else:
            self._draw_couple()
        summed = c.total(
            [c.calculate("x * Fy - y * Fx", x=x, y=y, Fx=fx, Fy=fy) for x, y, fx, fy in found.givens]
        )
        calculated, drawn = self.moment.with_unit(summed), self.moment.with_unit(found.moment)
        return Sheet(
            name="resultant",
            title="Resultant of forces in a plane",
            source="The funicular polygon, after Culmann (1866)",
            stacked=[self.site.name],
            beside=[self.polygon.name],
            tables=self._tables(),
            checks=[f"Calculated, Σ($x$·$F_y$ − $y$·$F_x$) = {calculated}; drawn, {drawn}."],
            key={
                Role.LOAD: "forces",
                Role.ACTION: "their lines of action",
                Role.RAY: "rays, outer sides",
                Role.FUNICULAR: "funicular polygon",
                Role.RESULT: "result",
                Role.TRANSFER: "measured for the moment",
            },
            signs="$x$ runs right and $y$ up. Moments are positive counter-clockwise.",
        )

    def _draw_forces(self) -> None:
        c, found = self.c, self.found
        for number, (place, (_, _, fx, fy)) in enumerate(zip(found.places, found.givens, strict=True), 1):
            c.mark(self.site, Shape.PUSH, Role.LOAD, place, label=indexed("F", number), numbers=(fx, fy))
            c.mark_point(self.site, Role.LOAD, place, f"F{number}", label="")
        with c.stage(stages.POLYGON):
            for number, ends in enumerate(pairwise(found.corners), 1):
                c.mark(self.polygon, Shape.ARROW, Role.LOAD, *ends, label=indexed("F", number))
            for number, corner in enumerate(found.corners):
                c.mark_point(self.polygon, Role.LOAD, corner, f"f{number}", label="")

    def _draw_funicular(self) -> None:
        c, found, vertices = self.c, self.found, self.found.funicular.vertices
        with c.stage(stages.RAYS):
            c.mark_point(self.polygon, Role.RAY, found.pole, "pole", "$Ω$")
            for number, corner in enumerate(found.corners):
                c.mark(
                    self.polygon, Shape.RAY, Role.RAY, found.pole, corner, label=str(number), optional=True
                )
        with c.stage(stages.SIDES):
            for number, (place, vertex) in enumerate(zip(found.places, vertices, strict=True), 1):
                c.draw(self.site, Role.ACTION, place, vertex)
                c.mark(self.site, Shape.STUB, Role.ACTION, vertex, place)
                c.mark_point(self.site, Role.RAY, vertex, f"k{number}", optional=True)
            for number, ends in enumerate(pairwise(vertices), 1):
                c.mark(self.site, Shape.LINE, Role.FUNICULAR, *ends, label=str(number), optional=True)

    def _draw_resultant(self) -> None:
        c, found, site, polygon = self.c, self.found, self.site, self.polygon
        start, end, last = found.corners[0], found.corners[-1], f"f{len(found.places)}"
        site.remote += [found.crossing, found.centre]
        with c.stage(stages.CLOSE):
            c.mark(polygon, Shape.ARROW, Role.RESULT, start, end, label="$R$")
            elbow = c.meet(c.x_axis, c.parallel(c.y_axis, end))
            c.draw(polygon, Role.PROJECTION, start, elbow, end)
            c.mark_point(polygon, Role.PROJECTION, elbow, "fx", label="")
            lengths = (("force[0]", "f0", "fx"), ("force[1]", "fx", last), ("magnitude", "f0", last))
            for (name, tail, head), value in zip(lengths, (*found.components, found.magnitude), strict=True):
                c.readings.append(Reading(name, polygon.name, tail, head, value, size=found.force_size))
        with c.stage(stages.CROSS):
            self._produce_outer_sides(found.crossing)
            c.mark_point(site, Role.RESULT, found.crossing, "K")
            onward = c.lay_off(found.crossing, c.constant(found.reach / c.value(found.magnitude)), end)
            c.mark(site, Shape.ENDLESS, Role.RESULT_GUIDE, found.crossing, onward)
            label = f"$R$ = {self.force.with_unit(found.magnitude)}"
            c.mark(
                site, Shape.PULL, Role.RESULT, found.crossing, label=label, numbers=tuple(found.components)
            )
        with c.stage(stages.MOMENT):
            c.mark_point(site, Role.AXIS, found.centre, "O")
            c.draw(site, Role.PROJECTION, found.centre, found.cuts[0])
            c.draw(polygon, Role.PROJECTION, start, found.foot)
            c.mark(polygon, Shape.MEASURE, Role.TRANSFER, found.foot, found.pole, label="$H$")
            self._read_moment()

    def _draw_couple(self) -> None:
        c, found, vertices = self.c, self.found, self.found.funicular.vertices
        with c.stage(stages.COUPLE):
            self._read_moment()
            if found.kind == "equilibrium":
                c.draw(self.site, Role.RESULT, vertices[0], vertices[-1], label=f"0 = {len(vertices)}")
            else:
                self._produce_outer_sides()
                label = f"$M$ = {self.moment.magnitude(found.moment)}"
                place = c.divide(*found.cuts, c.constant(0.25))
                c.mark(self.site, Shape.COUPLE, Role.RESULT, place, label=label, numbers=(found.moment,))

    def _produce_outer_sides(self, *through: Point) -> None:
        c, found, vertices = self.c, self.found, self.found.funicular.vertices
        for end, number in ((0, 0), (-1, len(vertices))):
            a, b, _ = c.values[found.funicular.sides[end]]
            places = {
                p: b * c.position(p)[0] - a * c.position(p)[1]
                for p in (vertices[end], found.cuts[end], *through)
            }
            first, *others = sorted(places, key=places.__getitem__)
            c.draw(self.site, Role.RAY, first, *others, label=str(number))
            c.mark(self.site, Shape.STUB, Role.RAY, first, others[-1])
            c.mark(self.site, Shape.STUB, Role.RAY, others[-1], first)

    def _read_moment(self) -> None:
        c, found, site = self.c, self.found, self.site
        site.remote += found.cuts
        c.mark(site, Shape.MEASURE, Role.TRANSFER, *found.cuts, label="$y$")
        for cut, name in zip(found.cuts, ("y0", "yn"), strict=True):
            c.mark_point(site, Role.RESULT, cut, name, label="")
        c.readings.append(
            Reading("moment", site.name, "y0", "yn", found.moment, found.pole_distance, found.moment_size)
        )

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
            Table(f"Result: {_OUTCOMES[found.kind]}", ["", "drawn, mm", "value"], read),
            Table("Forces", heads, given),
        ]
