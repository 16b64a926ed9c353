"""The cable's sheet."""

from itertools import pairwise

from constructions.cables import wording
from constructions.cables.cable import Cable, Pylon
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Row, Sheet, Table
from graphic_statics.drafting.terms import Term, indexed, lettered
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.funicular_curve import draw_funicular
from graphic_statics.sheets.load_marks import LoadMarks, dimension_chain
from graphic_statics.sheets.sheet_making import Book, SheetMaker

_KEY = {
    Role.LOAD: _("loads"),
    Role.TRIAL: _("trial rays and sides"),
    Role.TRIAL_TRANSFER: _("trial closing lines"),
    Role.TRANSFER: _("true closing lines"),
    Role.RAY: _("true rays"),
    Role.RESULT: _("cable"),
}


class CableSheets(SheetMaker):
    signs = wording.SIGNS
    book = Book("Bohny", 1905, "Fig.")

    def __init__(self, cable: Cable) -> None:
        super().__init__(cable.c, cable.problem.units)
        self.cable = cable
        self.loads = LoadMarks(self.c, cable.loading, self.units)
        self.force = Quantity(self.units.force, max(abs(self.c.value(cable.pull)), cable.load_size))
        self.length = Quantity(self.units.length, cable.span / 4)
        self.figure = self.site("cable", _("Cable and loads"))
        self.trial = self.site("trial", _("Trial funicular"))
        self.rays = self.polygon("force polygon", _("Force polygon"))

    def cable_sheet(self) -> Sheet:
        c, cable = self.c, self.cable
        with c.stage(cable.loading.stage):
            self.loads.on_load_line(self.rays)
        self._draw_search_for_pole()
        with c.stage(wording.LINKS):
            figures = self.figure, self.rays
            draw_funicular(c, figures, cable.pole, cable.arcs, 1, False, Role.RESULT, _("the cable"))
            self.loads.on_funicular(self.figure, cable.arcs)
            tables = [self._read_forces(), self._read_heights()]
        with c.stage(wording.PYLONS):
            rows = [row for end, pylon in enumerate(cable.pylons) for row in self._read_pylon(end, pylon)]
            tables.append(self.readings_table(_("Backstays and pylons"), self.force.unit, rows))
        self._draw_givens()
        ends = zip(cable.through[1:], (cable.places[cable.middle], cable.places[-1]), strict=True)
        return self.sheet(
            "cable",
            _("The cable through three points"),
            "1",
            [self.figure, self.trial],
            [self.rays],
            tables=[*tables, *self.loads.tables()],
            checks=[checks.coincide(c, wording.PASSES_THROUGH, ends, self.length)],
            notes=list(c.warnings),
            key=dict(_KEY),
        )

    def _draw_search_for_pole(self) -> None:
        c, cable, polygon = self.c, self.cable, self.rays
        with c.stage(wording.TRIAL):
            draw_funicular(c, (self.trial, polygon), cable.trial_pole, cable.trial, 1, trial=True)
            c.mark_point(
                polygon, Role.TRIAL, cable.trial_pole, "pole'", "$Ω'$", phrase=_("the trial pole $Ω'$")
            )
            for point, name in zip(cable.cuts, "ACB", strict=True):
                phrase = _("the point of the trial funicular under ${name}$").format(name=name)
                c.mark_point(self.trial, Role.TRIAL, point, f"{name}'", phrase=phrase)
        with c.stage(wording.CLOSINGS):
            for closing, name, ends, letters in zip(
                cable.closings, "DE", pairwise(cable.cuts), ("$A'C'$", "$C'B'$"), strict=True
            ):
                line = _("the closing line {letters}").format(letters=letters)
                c.draw(self.trial, Role.TRIAL_TRANSFER, *ends, phrase=line)
                parallel = _("the parallel to {line}").format(line=line)
                c.draw(polygon, Role.TRIAL_TRANSFER, cable.trial_pole, closing.cut, phrase=parallel)
                phrase = _("the point where {line} cuts the load line").format(line=parallel)
                c.mark_point(polygon, Role.TRANSFER, closing.cut, name, phrase=phrase)
        with c.stage(wording.TRUE_POLE):
            c.draw(self.figure, Role.TRANSFER, *cable.through, phrase=_("the true closing lines"))
            for closing, line in zip(cable.closings, ("$AC$", "$CB$"), strict=True):
                parallel = _("the parallel to {line}").format(line=line)
                c.draw(polygon, Role.TRANSFER, closing.cut, cable.pole, phrase=parallel)
            c.mark_point(polygon, Role.RESULT, cable.pole, "pole", "$Ω$", phrase=_("the true pole $Ω$"))

    def _read_forces(self) -> Table:
        c, cable, polygon = self.c, self.cable, self.rays
        foot = c.meet(c.y_axis, c.parallel(c.x_axis, cable.pole))
        label = f"$H$ = {self.force.with_unit(cable.pull)}"
        c.mark(polygon, Shape.SPAN, Role.RESULT, foot, cable.pole, label=label, phrase=wording.PULL.phrase)
        c.mark_point(
            polygon, Role.RESULT, foot, "h", "", phrase=_("the point of the load line level with $Ω$")
        )
        rows = [self.read(polygon, "H", ("h", "pole"), cable.pull, self.force, wording.PULL)]
        for index, (corner, force) in enumerate(zip(cable.corners, cable.link_forces, strict=True)):
            name = c.mark_point(
                polygon, Role.LOAD, corner, f"f{index + 1}", "", phrase=polygon.terms[corner].phrase
            )
            key = f"link_forces[{index}]"
            rows.append(self.read(polygon, key, (name, "pole"), force, self.force, wording.link(index + 1)))
        return self.readings_table(_("Forces"), self.force.unit, rows)

    def _read_heights(self) -> Table:
        """Heights are read from y = 0, or from the left end's level if that is far away."""
        c, cable, figure, length = self.c, self.cable, self.figure, self.length
        is_near = abs(c.value(cable.datum)) <= cable.span / 2
        level = c.parallel(c.x_axis, c.lay_off(c.origin, cable.datum, c.down)) if is_near else c.x_axis
        ends = [c.meet(level, cable.loading.stations[end].vertical) for end in (0, -1)]
        label = f"$y$ = {0 if is_near else Quantity().plain(cable.datum)}"
        c.draw(figure, Role.PROJECTION, *ends, label=label, phrase=_("the level from which heights are read"))
        rows = []
        for index, (load, height) in enumerate(zip(cable.loading.forces, cable.heights, strict=True)):
            station, place = cable.loading.stations[load.station], cable.places[load.station]
            foot = c.meet(level, station.vertical)
            term = wording.height(indexed("K", index + 1))
            c.draw(figure, Role.PROJECTION, foot, place, phrase=term.phrase)
            under = _("the foot of {point}").format(point=term.label)
            start = c.mark_point(figure, Role.PROJECTION, foot, f"Ko{index + 1}", "", phrase=under)
            corner = _("the cable's corner {point}").format(point=term.label)
            end = c.mark_point(figure, Role.RESULT, place, f"K{index + 1}", optional=True, phrase=corner)
            key = f"heights[{index}]" if is_near else f"heights[{index}] above A"
            c.read(figure, key, (start, end), c.rise(foot, place), length, term)
            rows.append(
                Row([term.label, Quantity().plain(load.size), length.plain(station.x), length.plain(height)])
            )
        heads = ["", f"$P$, {self.force.unit}", f"$x$, {length.unit}", f"$y$, {length.unit}"]
        return Table(_("Under the loads"), heads, rows)

    def _read_pylon(self, index: int, pylon: Pylon) -> list[Row]:
        c, cable, polygon, end = self.c, self.cable, self.rays, "AB"[index]
        stay, push, top = wording.backstay(end), wording.pylon(end), cable.through[2 * index]
        anchor = c.lay_off(
            top, c.constant(cable.span / 9 / abs(complex(*c.position(pylon.along)))), pylon.along
        )
        c.draw(self.figure, Role.FUNICULAR, top, anchor, label=stay.label, phrase=_("a backstay"))
        c.mark(
            polygon, Shape.RAY, Role.FUNICULAR, cable.pole, pylon.cut, label=stay.label, phrase=stay.phrase
        )
        arrow = (pylon.corner, pylon.cut) if index else (pylon.cut, pylon.corner)
        c.mark(polygon, Shape.ARROW, Role.RESULT, *arrow, label=push.label, phrase=push.phrase)
        phrase = _("the point where {line} cuts the load line").format(line=stay.label)
        cut = c.mark_point(polygon, Role.RESULT, pylon.cut, f"r{end}", "", phrase=phrase)
        corner = c.mark_point(
            polygon, Role.LOAD, pylon.corner, f"v{end}", "", phrase=_("an end of the load line")
        )
        stay = Term(_("backstay {symbol}").format(symbol=stay.label), stay.phrase)
        push = Term(_("pylon {symbol}").format(symbol=push.label), push.phrase)
        return [
            self.read(
                polygon, f"backstay_forces[{index}]", (cut, "pole"), pylon.backstay_force, self.force, stay
            ),
            self.read(polygon, f"pylon_forces[{index}]", (cut, corner), pylon.force, self.force, push),
        ]

    def _draw_givens(self) -> None:
        c, cable, figure = self.c, self.cable, self.figure
        self.loads.on_structure(figure, cable.places, Shape.PULL)
        for point, name in zip(cable.through, "ACB", strict=True):
            phrase = _("the given point {label}").format(label=lettered(name))
            c.mark_point(figure, Role.STRUCTURE, point, name, phrase=phrase)
        for end in cable.through[::2]:
            c.mark(figure, Shape.ROLLER if cable.pylons else Shape.PIN, Role.STRUCTURE, end)
        for place in cable.places:
            c.mark(figure, Shape.TIE, Role.PROJECTION, place)
        dimension_chain(c, figure, Shape.DIMENSION, cable.places)
        dimension_chain(c, figure, Shape.SPAN, cable.through[::2], self.length.unit)
