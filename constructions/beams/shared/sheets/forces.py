"""The sheet with a beam's funicular, its reactions, and its shear and moment diagrams."""

from constructions.beams.shared.moment_funicular import REACTIONS
from constructions.beams.shared.results import BeamResults
from constructions.beams.shared.sheets.structure import draw_structure
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, drawn_length, size_of
from graphic_statics.drafting.sheets import Figure, PoleDistance, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import indexed
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.funicular_curve import draw_funicular
from graphic_statics.sheets.load_marks import LoadMarks

_SECTIONS_PER_BAY = 12
SIGNS = (
    "Loads and deflections are positive downward, reactions upward. $M$ is positive with tension "
    "underneath, and is drawn on the tension side. "
    "$V$\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}d$M$/d$x$."
)
SHEAR = Stage(
    "Lay off the shear $V$: it is the distance on the load line from the closing line's parallel to the ray."
)
MOMENTS = Stage(
    "Lay off the ordinates between the closing line and the curve from a level base: they are the moments."
)


class ForcesSheet:
    def __init__(self, solved: BeamResults) -> None:
        c, beam, units = solved.c, solved.beam, solved.beam.units
        self.c, self.beam, self.solved, self.closed = c, beam, solved, solved.closed
        self.length = length = Scale("length", "lengths", units.length)
        self.moment_scale = Scale("moment", "moments", units.moment)
        self.moment, self.force = (
            Quantity(units.moment, solved.moment_size),
            Quantity(units.force, solved.force_size),
        )
        self.abscissa = Quantity(units.length, beam.length)
        self.breaks = sorted({0.0, beam.length, *(node.station.at for node in beam.supports[1:-1])})
        # So many sections would hide the diagrams, and are left to the tables.
        self.shown_sections = (
            beam.sections if len(beam.sections) <= _SECTIONS_PER_BAY * len(beam.bays) else []
        )
        self.loads = LoadMarks(c, beam.loading, units, self.breaks)
        self.structure = draw_structure(solved, self.loads, length)
        pole = PoleDistance(
            solved.funicular.distance, self.moment_scale, "force", beam.problem.plate.pole is None
        )
        title, size = "Funicular and closing line", solved.moment_size
        self.funicular = c.figure(Figure("funicular", title, length, length, 1.4, size, True, pole))
        forces = Scale("force", "forces", units.force)
        self.polygon = c.figure(
            Figure("force polygon", "Force polygon", forces, forces, size=solved.force_size)
        )

    def draw(self) -> Sheet:
        c = self.c
        with c.stage(self.beam.loading.stage):
            self.loads.on_load_line(self.polygon)
        with c.stage(self.solved.funicular.stage):
            self._draw_funicular()
        with c.stage(self.closed.closure.stage):
            self._draw_closing_line()
        with c.stage(REACTIONS):
            self._draw_reactions()
        with c.stage(SHEAR):
            self._draw_shear()
        with c.stage(MOMENTS):
            extremes = self._draw_moments()
        extremes_table = Table(
            "Extreme moments",
            [f"$x$, {self.length.unit}", f"$M$, {self.moment.unit}"],
            [Row([self.abscissa.plain(x), self.moment.plain(value)], c.value(x)) for x, value in extremes],
        )
        return Sheet(
            name="forces",
            title="Reactions, shear and moments",
            source="The funicular polygon, after Culmann (1866)",
            stacked=[self.structure.name, self.funicular.name, "shear", "moments"],
            beside=[self.polygon.name],
            breaks=self.breaks,
            tables=[
                self._supports_table(),
                self._sections_table(),
                extremes_table,
                *self.loads.tables(),
            ],
            checks=[self._equilibrium_check()],
            key={
                Role.LOAD: "loads",
                Role.CALCULATED: "their resultants $W$",
                Role.RAY: "rays and sides",
                Role.FUNICULAR: "funicular",
                Role.RESULT: "closing line, reactions",
                Role.TRANSFER: "its parallels",
            },
            signs=SIGNS,
        )

    def _draw_funicular(self) -> None:
        c, beam, funicular = self.c, self.beam, self.solved.funicular
        runs, number = beam.runs, 1
        for count, run in enumerate(runs, 1):
            pole, arcs = funicular.poles[run.start], funicular.arcs[run.start : run.stop]
            with c.over(*beam.middle(run)):
                number = draw_funicular(c, (self.funicular, self.polygon), pole, arcs, number)
                c.mark_point(self.polygon, Role.RAY, pole, f"pole{count}", indexed("Ω", count, len(runs)))
        if funicular.end != funicular.arcs[-1].polygon[-1]:
            c.draw(self.funicular, Role.FUNICULAR, funicular.arcs[-1].polygon[-1], funicular.end)
        self.loads.on_funicular(self.funicular, funicular.arcs)
        label = f"$H$ = {Quantity(self.force.unit).with_unit(funicular.distance)}"
        for run in runs:
            pole = funicular.poles[run.start]
            with c.over(*beam.middle(run)):
                c.mark(
                    self.polygon, Shape.SPAN, Role.AXIS, beam.fields[run.start].corners[0], pole, label=label
                )

    def _draw_closing_line(self) -> None:
        c, figure, funicular = self.c, self.funicular, self.solved.funicular
        previous: Point | None = None
        for bay, side in zip(self.beam.bays, self.closed.sides, strict=True):
            label = indexed("s", bay.right.number, len(self.beam.bays))
            c.mark(figure, Shape.LINE, Role.RESULT, side.left, side.right, label=label, optional=True)
            if previous is not None:
                c.draw(figure, Role.RESULT_GUIDE, previous, side.left)
            previous = side.right
            for index in bay.fields:
                c.mark(
                    figure, Shape.AREA, Role.DIAGRAM, side.left, side.right, *funicular.arcs[index].controls
                )
        for number, index in enumerate(self.beam.hinges, 1):
            c.mark_point(figure, Role.RESULT, funicular.point_at(index), f"g{number}")
        for number, section in enumerate(self.solved.sections[: len(self.shown_sections)]):
            names = f"m{number + 1}", f"mo{number + 1}"
            c.draw(figure, Role.RESULT_GUIDE, section.on_curve, section.on_closing)
            for point, name in zip((section.on_curve, section.on_closing), names, strict=True):
                c.mark_point(figure, Role.RESULT, point, name, label="")
            times, size = funicular.distance, self.moment.size
            c.readings.append(
                Reading(f"sections.M[{number}]", figure.name, *names, section.moment, times, size)
            )

    def _draw_reactions(self) -> None:
        c, beam, figure = self.c, self.beam, self.polygon
        names = {c.origin: "f0", beam.loading.end: "fn"}
        for point, reach in (
            (c.origin, (0.0, self.breaks[1])),
            (beam.loading.end, (self.breaks[-2], beam.length)),
        ):
            with c.over(*reach):
                c.mark_point(figure, Role.LOAD, point, names[point], label="")
        for bay, cut in zip(beam.bays, self.closed.cuts, strict=True):
            if not bay.is_overhang:
                with c.over(*beam.reach(bay.fields)):
                    names[cut] = c.mark_point(figure, Role.RESULT, cut, f"c{bay.right.number}", label="")
            with c.over(*beam.middle(bay.fields)):
                label, pole = (
                    indexed("s", bay.right.number, len(beam.bays)),
                    self.solved.funicular.poles[bay.left.index],
                )
                c.mark(figure, Shape.RAY, Role.TRANSFER, pole, cut, label=label, optional=True)
        for node in beam.supports:
            tail, head = self.closed.reaction_ends(node)
            with c.over(node.station.at, node.station.at):
                c.mark(figure, Shape.ARROW, Role.RESULT, tail, head, label=indexed("R", node.number))
            name, reaction = f"reactions[{node.number}]", self.closed.reactions[node.number]
            c.readings.append(
                Reading(name, figure.name, names[tail], names[head], reaction, size=self.force.size)
            )

    def _draw_shear(self) -> None:
        c, beam = self.c, self.beam
        pieces = [self.closed.shear_piece(index) for index in range(len(beam.fields))]
        size = size_of((c.value(o) for piece in pieces for o in piece.ordinates), self.force.size)
        figure = c.figure(
            Figure("shear", "Shear", self.length, Scale("shear", "forces", self.force.unit), 0.8, size)
        )
        diagram = Diagram(c, figure, "V")
        diagram.plot(pieces)
        diagram.letter_extremes(pieces)
        for number, (x, shear) in enumerate(zip(self.shown_sections, self.solved.shears, strict=False)):
            diagram.read(f"sections.V[{number}]", x, shear, optional=True)
        diagram.letter_corners(pieces)

    def _draw_moments(self) -> list[tuple[Number, Number]]:
        c, beam, closed = self.c, self.beam, self.closed
        pieces = [closed.moment_piece(index) for index in range(len(beam.fields))]
        figure = Figure(
            "moments", "Bending moments", self.length, self.moment_scale, 1.0, self.moment.size, True
        )
        diagram = Diagram(c, c.figure(figure), "M")
        diagram.plot(pieces)
        for node in beam.nodes:
            diagram.read(f"moments_left[{node.number}]", node.station.x, closed.moments_left[node.number])
            diagram.read(f"moments_right[{node.number}]", node.station.x, closed.moments_right[node.number])
        extremes = diagram.letter_extremes(pieces)
        for number, (x, section) in enumerate(zip(self.shown_sections, self.solved.sections, strict=False)):
            diagram.read(f"sections.M[{number}]", x, section.moment, optional=True)
        diagram.letter_corners(
            pieces, kinks={station.x for station in beam.stations if station.force is not None}
        )
        at_nodes = {node.station.x for node in beam.nodes}
        return [(x, value) for x, value in extremes if x not in at_nodes]

    def _supports_table(self) -> Table:
        closed, rows = self.closed, []
        for node in self.beam.supports:
            number = node.number
            sides = [closed.moments_left[number], closed.moments_right[number]]
            if node.index in (0, len(self.beam.fields)):
                sides = [sides[node.index == 0]]
            elif abs(self.c.value(sides[0]) - self.c.value(sides[1])) <= NEGLIGIBLE * self.moment.size:
                sides = sides[:1]
            reaction = [drawn_length(f"reactions[{number}]"), self.force.plain(closed.reactions[number])]
            rows.append(
                Row(
                    [indexed("A", number), *reaction, " / ".join(map(self.moment.plain, sides))],
                    node.station.at,
                )
            )
        return Table(
            "Supports", ["", "drawn, mm", f"$R$, {self.force.unit}", f"$M$, {self.moment.unit}"], rows
        )

    def _sections_table(self) -> Table:
        solved = self.solved
        rows = [
            Row(
                [self.abscissa.plain(x), self.force.plain(shear), self.moment.plain(section.moment)],
                self.c.value(x),
            )
            for x, shear, section in zip(self.beam.sections, solved.shears, solved.sections, strict=True)
        ]
        heads = [f"$x$, {self.length.unit}", f"$V$, {self.force.unit}", f"$M$, {self.moment.unit}"]
        return Table("Sections", heads, rows)

    def _equilibrium_check(self) -> str:
        """The reactions add up to the load whatever the closing line is, so only moments are a check."""
        c, beam, closed = self.c, self.beam, self.closed
        loads = [(w.size, w.x) for field in beam.fields for w in field.weights]
        loads += [(station.force, station.x) for station in beam.stations if station.force is not None]
        turning = [c.calculate("P * x", P=size, x=x) for size, x in loads]
        turning += [c.calculate("-C", C=load.size) for load in beam.loading.couples]
        holding = [c.calculate("R * x", R=closed.reactions[n.number], x=n.station.x) for n in beam.supports]
        holding += [closed.restraining_couple(node) for node in beam.supports]
        moment = Quantity(self.moment.unit, size_of(map(c.value, holding), self.moment.size))
        return (
            f"Moments about the left end: {moment.with_unit(c.total(turning))} from the loads, "
            f"{moment.with_unit(c.total(holding))} from the reactions as drawn."
        )
