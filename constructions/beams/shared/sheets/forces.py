"""The sheet with a beam's funicular, its reactions, and its shear and moment diagrams."""

from constructions.beams.shared import wording
from constructions.beams.shared.beam import Node
from constructions.beams.shared.results import BeamResults
from constructions.beams.shared.sheets.structure import draw_loaded_beam
from constructions.beams.shared.wording import SIGNS as SIGNS
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, drawn_length
from graphic_statics.drafting.sheets import Figure, PoleDistance, Row, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram, effect_at
from graphic_statics.primitives.funicular_curve import draw_funicular
from graphic_statics.primitives.wording import load_line_point
from graphic_statics.sheets.load_marks import LoadMarks
from graphic_statics.sheets.sheet_making import CULMANN, SheetMaker

_SECTIONS_PER_BAY = 12
_KEY = {
    Role.LOAD: _("loads"),
    Role.CALCULATED: _("their resultants $W$"),
    Role.RAY: _("rays and sides"),
    Role.FUNICULAR: _("funicular"),
    Role.RESULT: _("closing line, reactions"),
    Role.TRANSFER: _("its parallels"),
}


def drawn_curves(figure: Figure) -> list[list[Point]]:
    """The control points of each piece of a diagram, as it stands on the sheet."""
    return [list(map(Point, mark.points)) for mark in figure.marks if mark.shape is Shape.CURVE]


class ForcesSheet(SheetMaker):
    """The beam's other sheets take its scales, its quantities and its figure of the structure."""

    signs = SIGNS

    def __init__(self, results: BeamResults) -> None:
        c, beam = results.c, results.beam
        super().__init__(c, beam.units)
        self.results, self.beam, self.closed = results, beam, results.closed
        self.length, self.moment_scale = self.lengths, self.moments
        self.moment = Quantity(self.units.moment, results.moment_size)
        self.force = Quantity(self.units.force, results.force_size)
        self.abscissa = Quantity(self.units.length, beam.length)
        self.breaks = sorted({0.0, beam.length, *(node.station.at for node in beam.supports[1:-1])})
        # So many sections would hide the diagrams, and are left to the tables.
        is_crowded = len(beam.sections) > _SECTIONS_PER_BAY * len(beam.bays)
        self.shown_sections = [] if is_crowded else beam.sections
        self.loads = LoadMarks(c, beam.loading, self.units, self.breaks)
        self.structure = draw_loaded_beam(self, results, self.loads)
        title = _("Funicular and closing line")
        self.funicular = self.diagram("funicular", title, self.lengths, self.moment.size, True, 1.4)
        is_free = beam.problem.plate.pole is None and "pole.distance" not in c.chosen
        self.funicular.pole = PoleDistance(self.closed.funicular.distance, self.moments, "force", is_free)
        self.rays = self.polygon("force polygon", _("Force polygon"), size=self.force.size)

    def draw(self) -> Sheet:
        c, beam, closed = self.c, self.beam, self.closed
        with c.stage(beam.loading.stage):
            self._draw_load_line()
        with c.stage(closed.funicular.stage):
            self._draw_funicular()
        with c.stage(closed.closure.stage):
            self._draw_closing_line()
        with c.stage(wording.SECTIONS):
            self._read_sections()
        with c.stage(wording.REACTIONS):
            self._draw_reactions()
        with c.stage(wording.SHEAR):
            shear = self._draw_shear()
        with c.stage(wording.MOMENTS):
            moment, extremes = self._draw_moments()
        sheet = self.sheet(
            "forces",
            _("Reactions, shear and moments"),
            CULMANN,
            [self.structure, self.funicular, shear, moment],
            [self.rays],
            breaks=self.breaks,
            tables=[self._supports_table(), self._sections_table(), extremes, *self.loads.tables()],
            checks=[self._equilibrium_check(), self._shear_area_check(shear, moment)],
            key=dict(_KEY),
        )
        if beam.problem.loads or beam.scheme.redundancy:
            self._set_exercises(sheet, shear)
        return sheet

    def heading(self, symbol: str, quantity: Quantity) -> str:
        return f"${symbol}$, {quantity.unit}"

    def readings_in(self, figure: Figure) -> list[str]:
        return [reading.name for reading in self.c.readings if reading.figure == figure.name]

    def _draw_load_line(self) -> None:
        c, beam, figure = self.c, self.beam, self.rays
        self.loads.on_load_line(figure)
        c.call(figure, c.origin, load_line_point(0))
        with c.over(*self.breaks[:2]):
            c.mark_point(figure, Role.LOAD, c.origin, "f0", "", phrase=_("the start of the load line"))
        with c.over(*self.breaks[-2:]):
            c.mark_point(figure, Role.LOAD, beam.loading.end, "fn", "", phrase=_("the end of the load line"))

    def _draw_funicular(self) -> None:
        c, beam, funicular, polygon = self.c, self.beam, self.closed.funicular, self.rays
        distance = f"$H$ = {Quantity(self.force.unit).with_unit(funicular.distance)}"
        runs = beam.runs
        first_ray = 1
        for number, run in enumerate(runs, 1):
            pole, arcs = funicular.poles[run.start], funicular.arcs[run.start : run.stop]
            term = wording.pole(number, len(runs))
            with c.over(*beam.middle(run)):
                first_ray = draw_funicular(c, (self.funicular, polygon), pole, arcs, first_ray)
                c.mark_point(polygon, Role.RAY, pole, f"pole{number}", term.label, phrase=term.phrase)
                c.mark(polygon, Shape.SPAN, Role.AXIS, arcs[0].corners[0], pole, label=distance)
        last_ray_ends_it = beam.stations[-1].force is None
        c.call(polygon, beam.loading.end, load_line_point(len(polygon.terms) - int(last_ray_ends_it)))
        last = funicular.arcs[-1].polygon[-1]
        if funicular.end != last:
            c.draw(self.funicular, Role.FUNICULAR, last, funicular.end, phrase=_("the jump at a couple"))
        self.loads.on_funicular(self.funicular, funicular.arcs)

    def _draw_closing_line(self) -> None:
        c, beam, figure, funicular = self.c, self.beam, self.funicular, self.closed.funicular
        previous: Point | None = None
        for bay, side in zip(beam.bays, self.closed.sides, strict=True):
            ends = side.left, side.right
            term = wording.closing_side(bay.right.number, len(beam.bays))
            c.mark(
                figure, Shape.LINE, Role.RESULT, *ends, label=term.label, optional=True, phrase=term.phrase
            )
            if previous is not None:
                c.draw(figure, Role.RESULT_GUIDE, previous, side.left, phrase=_("the closing line's jump"))
            previous = side.right
            for node, end in zip((bay.left, bay.right), ends, strict=True):
                c.call(figure, end, wording.on_closing_line(node.number, node.bearing is not None))
            for index in bay.fields:
                c.mark(figure, Shape.AREA, Role.DIAGRAM, *ends, *funicular.arcs[index].controls)
        for number, index in enumerate(beam.hinges, 1):
            phrase = _("the funicular's point under hinge {number}").format(number=number)
            c.mark_point(figure, Role.RESULT, funicular.point_at(index), f"g{number}", phrase=phrase)

    def _read_sections(self) -> None:
        c, figure, distance = self.c, self.funicular, self.closed.funicular.distance
        for index, (x, section) in enumerate(zip(self.shown_sections, self.results.sections, strict=False)):
            term = effect_at(wording.MOMENT, x, self.units.length)
            place = Quantity(self.units.length).with_unit(x)
            phrase = _("the ordinate for {value}").format(value=term.phrase)
            c.draw(figure, Role.RESULT_GUIDE, section.on_curve, section.on_closing, phrase=phrase)
            names = f"m{index + 1}", f"mo{index + 1}"
            for point, name, letter, phrase in (
                (section.on_curve, names[0], "m", _("the funicular's point at $x$ = {place}")),
                (section.on_closing, names[1], "m'", _("the closing line's point at $x$ = {place}")),
            ):
                end = Term(indexed(letter, index + 1, len(self.shown_sections)), phrase.format(place=place))
                c.mark_point(figure, Role.RESULT, point, name, "", phrase=end.phrase)
                c.call(figure, point, end)
            c.read(figure, f"sections.M[{index}]", names, section.moment, self.moment, term, distance)

    def _draw_reactions(self) -> None:
        c, beam, closed, figure = self.c, self.beam, self.closed, self.rays
        names = {c.origin: "f0", beam.loading.end: "fn"}
        for bay, cut in zip(beam.bays, closed.cuts, strict=True):
            number = bay.right.number
            side = wording.closing_side(number, len(beam.bays))
            parallel = _("the parallel to {line}").format(line=side.phrase)
            if not bay.is_overhang:
                phrase = _("the point where {line} cuts the load line").format(line=parallel)
                c.call(figure, cut, Term(indexed("D", number, len(beam.bays)), phrase))
                with c.over(*beam.reach(bay.fields)):
                    names[cut] = c.mark_point(figure, Role.RESULT, cut, f"c{number}", "", phrase=phrase)
            ray = closed.funicular.poles[bay.left.index], cut
            with c.over(*beam.middle(bay.fields)):
                c.mark(
                    figure, Shape.RAY, Role.TRANSFER, *ray, label=side.label, optional=True, phrase=parallel
                )
        for node in beam.supports:
            tail, head = closed.reaction_ends(node)
            term = wording.reaction(node.number)
            with c.over(node.station.at, node.station.at):
                c.mark(figure, Shape.ARROW, Role.RESULT, tail, head, label=term.label, phrase=term.phrase)
            key, reaction = f"reactions[{node.number}]", closed.reactions[node.number]
            c.read(figure, key, (names[tail], names[head]), reaction, self.force, term)

    def _draw_shear(self) -> Figure:
        pieces = [self.closed.shear_piece(index) for index in range(len(self.beam.fields))]
        size = self.quantity((y for piece in pieces for y in piece.ordinates), otherwise=self.force.size).size
        figure = self.diagram("shear", _("Shear"), self.shears, size, share=0.8)
        self.c.carry(self.rays, figure)
        diagram = Diagram(self.c, figure, "V", wording.SHEAR_FORCE)
        diagram.plot(pieces)
        diagram.letter_extremes(pieces)
        for index, (x, shear) in enumerate(zip(self.shown_sections, self.results.shears, strict=False)):
            diagram.read(f"sections.V[{index}]", x, shear, optional=True)
        diagram.letter_corners(pieces)
        return figure

    def _draw_moments(self) -> tuple[Figure, Table]:
        """With the table of the extremes between the supports."""
        c, beam, closed = self.c, self.beam, self.closed
        pieces = [closed.moment_piece(index) for index in range(len(beam.fields))]
        figure = self.diagram("moments", _("Bending moments"), self.moments, self.moment.size, down=True)
        c.carry(self.funicular, figure)
        diagram = Diagram(c, figure, "M", wording.MOMENT)
        diagram.plot(pieces)
        for node in beam.nodes:
            number, x = node.number, node.station.x
            left, right = wording.moments_beside(Quantity(self.units.length), x)
            diagram.read(f"moments_left[{number}]", x, closed.moments_left[number], term=left)
            diagram.read(f"moments_right[{number}]", x, closed.moments_right[number], term=right)
        extremes = diagram.letter_extremes(pieces)
        for index, (x, section) in enumerate(zip(self.shown_sections, self.results.sections, strict=False)):
            diagram.read(f"sections.M[{index}]", x, section.moment, optional=True)
        diagram.letter_corners(pieces, kinks={each.x for each in beam.stations if each.force is not None})
        at_nodes = {node.station.x for node in beam.nodes}
        rows = [
            Row([self.abscissa.plain(x), self.moment.plain(value)], c.value(x))
            for x, value in extremes
            if x not in at_nodes
        ]
        heads = [self.heading("x", self.abscissa), self.heading("M", self.moment)]
        return figure, Table(_("Extreme moments"), heads, rows)

    def _supports_table(self) -> Table:
        rows = []
        for node in self.beam.supports:
            drawn = drawn_length(f"reactions[{node.number}]")
            reaction = self.force.plain(self.closed.reactions[node.number])
            moments = " / ".join(map(self.moment.plain, self._moments_at(node)))
            rows.append(Row([wording.support(node.number), drawn, reaction, moments], node.station.at))
        heads = ["", _("drawn, mm"), self.heading("R", self.force), self.heading("M", self.moment)]
        return Table(_("Supports"), heads, rows)

    def _moments_at(self, node: Node) -> list[Number]:
        """Two, if the moment jumps there."""
        left, right = self.closed.moments_left[node.number], self.closed.moments_right[node.number]
        if self.beam.is_end(node):
            return [left if node.index else right]
        jumps = abs(self.c.value(left) - self.c.value(right)) > NEGLIGIBLE * self.moment.size
        return [left, right] if jumps else [left]

    def _sections_table(self) -> Table:
        results = self.results
        rows = [
            Row([self.abscissa.plain(x), self.force.plain(v), self.moment.plain(at.moment)], self.c.value(x))
            for x, v, at in zip(self.beam.sections, results.shears, results.sections, strict=True)
        ]
        heads = [
            self.heading("x", self.abscissa),
            self.heading("V", self.force),
            self.heading("M", self.moment),
        ]
        return Table(_("Sections"), heads, rows)

    def _equilibrium_check(self) -> Check:
        """The reactions add up to the load whatever the closing line is, so only moments are a check."""
        c, beam, closed = self.c, self.beam, self.closed
        loads = [(w.size, w.x) for field in beam.fields for w in field.weights]
        loads += [(station.force, station.x) for station in beam.stations if station.force is not None]
        turning = [c.calculate("P * x", P=size, x=x) for size, x in loads]
        turning += [c.calculate("-C", C=load.size) for load in beam.loading.couples]
        holding = [c.calculate("R * x", R=closed.reactions[n.number], x=n.station.x) for n in beam.supports]
        holding += [closed.restraining_couple(node) for node in beam.supports]
        moment = Quantity(self.moment.unit, max(self.moment.size, *(abs(c.value(each)) for each in holding)))
        return checks.agree(c, wording.IN_EQUILIBRIUM, [(c.total(turning), c.total(holding))], moment)

    def _shear_area_check(self, shear: Figure, moment: Figure) -> Check:
        """The shear comes from the load line and the moment from the funicular, so this tests H too."""
        c = self.c
        misses = []
        for shears, moments in zip(drawn_curves(shear), drawn_curves(moment), strict=True):
            heights = c.total([c.rise(c.origin, point) for point in shears])
            change = c.rise(moments[-1], moments[0])
            width = c.run(shears[0], shears[-1])
            misses.append(c.calculate(f"M - l * V / {len(shears)}", M=change, l=width, V=heights))
        return checks.vanish(c, wording.SHEAR_AREA, misses, self.moment)

    def _set_exercises(self, sheet: Sheet, shear: Figure) -> None:
        """An indeterminate beam's closing line comes from another plate, so it is printed."""
        beam, closed = self.beam, self.closed
        closing = [beam.loading.stage, closed.funicular.stage, closed.closure.stage]
        if beam.scheme.redundancy:
            given, draw, free = closing, [wording.REACTIONS], []
        else:
            given, draw, free = (
                [],
                [*closing, wording.REACTIONS],
                [Freedom.POLE, Freedom.START, Freedom.ORDER],
            )
        exercises = [
            ("reactions", wording.TASK_REACTIONS, [], []),
            ("shear", wording.TASK_SHEAR, [wording.SHEAR], self.readings_in(shear)),
        ]
        if self.shown_sections:
            at_sections = self.readings_in(self.funicular)
            exercises.insert(0, ("moments", wording.TASK_SECTIONS, [wording.SECTIONS], at_sections))
        elif not given:  # a printed closing line shows the moments already
            exercises.insert(0, ("moments", wording.TASK_MOMENTS, [], []))
        for name, task, stages, readings in exercises:
            find = [*self.readings_in(self.rays), *readings]
            self.c.exercise(name, sheet, task, given=given, draw=[*draw, *stages], find=find, free=free)
