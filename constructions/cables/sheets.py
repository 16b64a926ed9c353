"""The cable's sheet."""

from constructions.cables.cable import CLOSINGS, LINKS, PYLONS, TRIAL, TRUE_POLE, Cable
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.funicular_curve import draw_funicular
from graphic_statics.sheets.load_marks import LoadMarks, dimension_chain, indexed, load_line_stage


class CableSheet:
    def __init__(self, cable: Cable) -> None:
        c, units = cable.c, cable.problem.units
        self.c, self.cable, self.loads = c, cable, LoadMarks(c, cable.loading, units)
        self.force = Quantity(units.force, max(abs(c.value(cable.pull)), cable.load_size))
        self.length = Quantity(units.length, cable.span / 4)
        lengths, forces = Scale("length", "lengths", units.length), Scale("force", "forces", units.force)
        self.figure = c.figure(Figure("cable", "Cable and loads", lengths, lengths))
        self.trial = c.figure(Figure("trial", "Trial funicular", lengths, lengths))
        self.polygon = c.figure(Figure("force polygon", "Force polygon", forces, forces))

    def draw(self) -> Sheet:
        c, cable = self.c, self.cable
        with c.stage(load_line_stage(cable.loading)):
            self.loads.on_load_line(self.polygon)
        self._draw_search_for_pole()
        with c.stage(LINKS):
            draw_funicular(c, (self.figure, self.polygon), cable.pole, cable.arcs, 1, curve_role=Role.RESULT)
            self.loads.on_funicular(self.figure, cable.arcs)
            tables = [self._read_forces(), self._read_heights()]
        with c.stage(PYLONS):
            tables.append(self._read_pylons())
        self._draw_givens()
        ends = zip(cable.through[1:], (cable.places[cable.middle], cable.places[-1]), strict=True)
        miss = self.length.with_unit(c.largest_size([c.rise(*pair) for pair in ends]))
        return Sheet(
            name="cable",
            title="The cable through three points",
            source="After Bohny (1905), Fig. 1",
            redraws=["Bohny 1"],
            stacked=[self.figure.name, self.trial.name],
            beside=[self.polygon.name],
            tables=[*tables, *self.loads.tables()],
            checks=[f"Drawn from $A$, the cable must pass through $C$ and $B$. The larger miss is {miss}."],
            notes=list(c.warnings),
            key={
                Role.LOAD: "loads",
                Role.TRIAL: "trial rays and sides",
                Role.TRIAL_TRANSFER: "trial closing lines",
                Role.TRANSFER: "true closing lines",
                Role.RAY: "true rays",
                Role.RESULT: "cable",
            },
            signs="$x$ runs right and $y$ up. Loads are positive downward, and links in tension.",
        )

    def _draw_search_for_pole(self) -> None:
        c, cable, polygon = self.c, self.cable, self.polygon
        with c.stage(TRIAL):
            draw_funicular(c, (self.trial, polygon), cable.trial_pole, cable.trial, 1, trial=True)
            c.mark_point(polygon, Role.TRIAL, cable.trial_pole, "pole'", "$Ω'$")
            for point, name in zip(cable.cuts, ("A'", "C'", "B'"), strict=True):
                c.mark_point(self.trial, Role.TRIAL, point, name)
        with c.stage(CLOSINGS):
            c.draw(self.trial, Role.TRIAL_TRANSFER, *cable.cuts)
            for closing, name in zip(cable.closings, "DE", strict=True):
                c.draw(polygon, Role.TRIAL_TRANSFER, cable.trial_pole, closing.cut)
                c.mark_point(polygon, Role.TRANSFER, closing.cut, name)
        with c.stage(TRUE_POLE):
            c.draw(self.figure, Role.TRANSFER, *cable.through)
            c.draw(polygon, Role.TRANSFER, cable.closings[0].cut, cable.pole, cable.closings[1].cut)
            c.mark_point(polygon, Role.RESULT, cable.pole, "pole", "$Ω$")

    def _read(self, name: str, label: str, start: str, end: str, value: Number) -> Row:
        self.c.readings.append(Reading(name, self.polygon.name, start, end, value, size=self.force.size))
        return Row([label, drawn_length(name), self.force.plain(value)])

    def _read_forces(self) -> Table:
        c, cable, polygon = self.c, self.cable, self.polygon
        foot = c.meet(c.y_axis, c.parallel(c.x_axis, cable.pole))
        c.mark(
            polygon,
            Shape.SPAN,
            Role.RESULT,
            foot,
            cable.pole,
            label=f"$H$ = {self.force.with_unit(cable.pull)}",
        )
        rows = [self._read("H", "$H$", c.mark_point(polygon, Role.RESULT, foot, "h", ""), "pole", cable.pull)]
        for index, (corner, force) in enumerate(zip(cable.corners, cable.link_forces, strict=True)):
            name = c.mark_point(polygon, Role.LOAD, corner, f"f{index + 1}", "")
            rows.append(self._read(f"link_forces[{index}]", f"link {index + 1}", name, "pole", force))
        return Table("Forces", ["", "drawn, mm", self.force.unit], rows)

    def _read_heights(self) -> Table:
        """Heights are read from y = 0, or from the left end's level if that is far away."""
        c, cable, figure, length = self.c, self.cable, self.figure, self.length
        is_near = abs(c.value(cable.datum)) <= cable.span / 2
        level = c.parallel(c.x_axis, c.lay_off(c.origin, cable.datum, c.down)) if is_near else c.x_axis
        ends = [c.meet(level, cable.loading.stations[end].vertical) for end in (0, -1)]
        c.draw(
            figure, Role.PROJECTION, *ends, label=f"$y$ = {0 if is_near else Quantity().plain(cable.datum)}"
        )
        rows = []
        for index, (load, height) in enumerate(zip(cable.loading.forces, cable.heights, strict=True)):
            station, place = cable.loading.stations[load.station], cable.places[load.station]
            foot = c.meet(level, station.vertical)
            c.draw(figure, Role.PROJECTION, foot, place)
            start = c.mark_point(figure, Role.PROJECTION, foot, f"Ko{index + 1}", "")
            end = c.mark_point(figure, Role.RESULT, place, f"K{index + 1}", optional=True)
            name = f"heights[{index}]" + ("" if is_near else " above A")
            c.readings.append(Reading(name, figure.name, start, end, c.rise(foot, place), size=cable.span))
            rows.append(Row([indexed("K", index + 1), length.plain(station.x), length.plain(height)]))
        return Table("Heights", ["", f"$x$, {length.unit}", f"$y$, {length.unit}"], rows)

    def _read_pylons(self) -> Table:
        c, cable, polygon, rows = self.c, self.cable, self.polygon, []
        for index, (pylon, end) in enumerate(zip(cable.pylons, "AB", strict=False)):
            top, stay = cable.through[2 * index], f"$R_{end}$"
            length = c.constant(cable.span / 9 / abs(complex(*c.position(pylon.along))))
            c.draw(self.figure, Role.FUNICULAR, top, c.lay_off(top, length, pylon.along), label=stay)
            c.mark(polygon, Shape.RAY, Role.FUNICULAR, cable.pole, pylon.cut, label=stay)
            arrow = (pylon.corner, pylon.cut) if index else (pylon.cut, pylon.corner)
            c.mark(polygon, Shape.ARROW, Role.RESULT, *arrow, label=f"$V_{end}$")
            cut = c.mark_point(polygon, Role.RESULT, pylon.cut, f"r{end}", "")
            corner = c.mark_point(polygon, Role.LOAD, pylon.corner, f"v{end}", "")
            rows.append(
                self._read(f"backstay_forces[{index}]", f"backstay {stay}", cut, "pole", pylon.backstay_force)
            )
            rows.append(self._read(f"pylon_forces[{index}]", f"pylon $V_{end}$", cut, corner, pylon.force))
        return Table("Backstays and pylons", ["", "drawn, mm", self.force.unit], rows)

    def _draw_givens(self) -> None:
        c, cable, figure = self.c, self.cable, self.figure
        self.loads.on_structure(figure, cable.places, Shape.PULL)
        for point, name in zip(cable.through, "ACB", strict=True):
            c.mark_point(figure, Role.STRUCTURE, point, name)
        for end in cable.through[::2]:
            c.mark(figure, Shape.ROLLER if cable.pylons else Shape.PIN, Role.STRUCTURE, end)
        for place in cable.places:
            c.mark(figure, Shape.TIE, Role.PROJECTION, place)
        dimension_chain(c, figure, Shape.DIMENSION, cable.places)
        dimension_chain(c, figure, Shape.SPAN, cable.through[::2], self.length.unit)
