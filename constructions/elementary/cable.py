"""The cable through three points, and the pull in its links (Bohny 1905, Fig. 1)."""

import math
from typing import Annotated

from msgspec import Meta

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, drawn_length, round_up, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.funicular import Closing, close, pole_locus
from graphic_statics.primitives.funicular_curve import draw_funicular, hang, level_for_level_chord, sides_of
from graphic_statics.primitives.load_marks import LoadMarks, dimension_chain, indexed
from graphic_statics.primitives.loading import Loading
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.loads import Extent, Loads, check_loads
from graphic_statics.problems.schema import Keys, Pair, Problem
from graphic_statics.recipes import Recipe

STARTER = """\
# A cable under vertical loads, through three points. x runs right and y up.
recipe = "cable"
title = "Cable through three points"
units = { force = "kN", length = "m" }

through = [[0, 0], [14, -5], [24, 2]]   # the left end, any point between, the right end
# backstays = [{ angle = 35 }, { angle = 40 }]   # degrees below the horizontal, left and right

loads = [
  { x = 4, P = 15 },                    # a force, downward
  { x = 10, P = 25 },
  { x = 19, P = 20 },
  # { from = 0, to = 24, w = 2 },       # per horizontal length; w = [w1, w2] varies linearly
]
"""


class Backstay(Keys, kw_only=True):
    angle: Annotated[float, Meta(ge=0, le=80)]


class CableProblem(Problem, kw_only=True):
    through: tuple[Pair, Pair, Pair]
    loads: Loads = []
    backstays: tuple[Backstay, Backstay] | None = None


def _check(problem: CableProblem) -> tuple[list[int], Extent]:
    """The order of the three points from left to right, and the stretch that they cover."""
    order = sorted(range(3), key=lambda index: problem.through[index])
    (x0, y0), (x1, y1), (x2, y2) = (problem.through[index] for index in order)
    if min(x1 - x0, x2 - x1) <= 1e-6 * (x2 - x0):
        raise ProblemError("through", "two of the points have the same x; a cable needs three different ones")
    if abs(y1 - y0 - (y2 - y0) * (x1 - x0) / (x2 - x0)) <= 1e-9 * math.hypot(x2 - x0, y2 - y0):
        raise ProblemError(
            "through", "the three points are in line, which takes an infinite pull; give the cable a sag"
        )
    extent = Extent("cable", x0, x2)
    check_loads(problem.loads, extent)
    for index, load in enumerate(problem.loads):
        if load.couple is not None:
            raise ProblemError(
                f"loads[{index}].M", "a cable cannot carry a couple; write {x, P} or {from, to, w}"
            )
    return order, extent


class Cable:
    """Heights are drawn from the left end's level, which keeps large coordinates exact."""

    def __init__(self, c: Construction, problem: CableProblem) -> None:
        self.c, self.problem, units = c, problem, problem.units
        order, extent = _check(problem)
        xs, ys = (
            [c.given(f"through[{i}][{axis}]", problem.through[i][axis]) for i in order] for axis in (0, 1)
        )
        self.datum, self.span = ys[0], extent.end - extent.start
        self.through = [
            c.point(x, c.calculate("y - datum", y=y, datum=self.datum)) for x, y in zip(xs, ys, strict=True)
        ]
        self.loading = Loading(c, xs, problem.loads, extent.tolerance)
        self.loads = LoadMarks(c, self.loading, units)
        self.middle = self.loading.station_of[xs[1]]
        levels = [c.position(corner)[1] for field in self.loading.fields for corner in field.corners]
        self.load_size = max(levels) - min(levels)
        lengths, forces = Scale("length", "lengths", units.length), Scale("force", "forces", units.force)
        self.figure = c.figure(Figure("cable", "Cable and loads", lengths, lengths))
        self.trial = c.figure(Figure("trial", "Trial funicular", lengths, lengths))
        self.polygon = c.figure(Figure("force polygon", "Force polygon", forces, forces))

        with c.stage(
            "Lay off the loads in order on the load line, each distributed load as its resultants $W$."
        ):
            self.loads.on_load_line(self.polygon)
        self.pole = self._find_pole(self._draw_trial())
        self.pull = c.run(c.origin, self.pole)
        self.force = Quantity(units.force, max(abs(c.value(self.pull)), self.load_size))
        with c.stage(
            "Draw the rays from $Ω$, and from $A$ the links parallel to them. The rays are the links' forces."
        ):
            self.arcs = hang(c, self.loading.fields, self.pole, self.pull, self.through[0])
            self.places = [*(arc.before for arc in self.arcs), self.arcs[-1].polygon[-1]]
            draw_funicular(c, (self.figure, self.polygon), self.pole, self.arcs, 1, curve_role=Role.RESULT)
            self.loads.on_funicular(self.figure, self.arcs)
            tables = [self._read_forces(), self._read_heights()]
        self._draw_givens()
        if problem.backstays:
            with c.stage(
                "Resolve each end's pull along its backstay and the vertical: the anchor and pylon forces."
            ):
                tables.append(self._resolve_at_pylons(problem.backstays))
        c.sheets.append(self._sheet([*tables, *self.loads.tables()]))

    def _draw_trial(self) -> list[Closing]:
        c, fields, wanted = self.c, self.loading.fields, self.problem.plate.pole
        if not self.load_size:
            raise ProblemError("loads", "none acts between the ends, so the cable is slack; add one")
        step = round_up(self.load_size / 8, (1, 2, 5))
        distance, level = wanted if isinstance(wanted, tuple) else (wanted, None)
        if distance == 0:
            raise ProblemError("plate.pole", "the pole distance must not be 0")
        # On the other side of the load line from the true pole, so that their rays stay apart.
        distance = distance or -round_up(0.7 * self.load_size)
        level = step * round(level_for_level_chord(c, fields) / step) if level is None else level
        with c.stage(
            "Take any trial pole $Ω'$, and draw its funicular. The verticals of $A$, $C$, $B$ cut it in $A'$, $C'$, $B'$."
        ):
            trial_distance = c.choose("pole.distance", distance)
            pole = c.point(trial_distance, c.choose("pole.level", level))
            arcs = hang(c, fields, pole, trial_distance, c.point(fields[0].start.x, c.zero))
            draw_funicular(c, (self.trial, self.polygon), pole, arcs, 1, trial=True)
            c.mark_point(self.polygon, Role.TRIAL, pole, "pole'", "$Ω'$")
            cuts = [arcs[0].before, arcs[self.middle].before, arcs[-1].polygon[-1]]
            for point, name in zip(cuts, ("A'", "C'", "B'"), strict=True):
                c.mark_point(self.trial, Role.TRIAL, point, name)
        with c.stage(
            "Parallels to the closing lines $A'C'$ and $C'B'$ through $Ω'$ cut the load line in $D$ and $E$."
        ):
            closings = [close(c, cuts[half], cuts[half + 1], pole, c.y_axis) for half in (0, 1)]
            for half, name in enumerate("DE"):
                c.draw(self.trial, Role.CHECK, cuts[half], cuts[half + 1])
                c.draw(self.polygon, Role.CHECK, pole, closings[half].cut)
                c.mark_point(self.polygon, Role.CHECK, closings[half].cut, name)
        if abs(c.value(c.rise(closings[0].cut, closings[1].cut))) <= NEGLIGIBLE * self.load_size:
            raise ProblemError(
                "loads", "their moments cancel at the middle point, so no taut cable passes through it"
            )
        return closings

    def _find_pole(self, closings: list[Closing]) -> Point:
        c, through = self.c, self.through
        with c.stage(
            "$D$ and $E$ are the same for every pole. Parallels through them to $AC$ and $CB$ meet in the true pole $Ω$."
        ):
            pole = c.meet(
                *(pole_locus(c, closings[half], through[half], through[half + 1]) for half in (0, 1))
            )
            c.draw(self.figure, Role.TRANSFER, *through)
            c.draw(self.polygon, Role.TRANSFER, closings[0].cut, pole, closings[1].cut)
            c.mark_point(self.polygon, Role.RESULT, pole, "pole", "$Ω$")
        return pole

    def _read_forces(self) -> Table:
        c, polygon, force = self.c, self.polygon, self.force
        foot = c.meet(c.y_axis, c.parallel(c.x_axis, self.pole))
        c.mark(polygon, Shape.SPAN, Role.RESULT, foot, self.pole, label=f"$H$ = {force.with_unit(self.pull)}")
        c.readings.append(
            Reading("H", polygon.name, c.mark_point(polygon, Role.RESULT, foot, "h", ""), "pole", self.pull)
        )
        rows, pulls = [Row(["$H$", drawn_length("H"), force.plain(self.pull)])], []
        for number, (side, *_) in enumerate(sides_of(c, self.arcs), 1):
            pulls.append(
                c.calculate("S * (1 - 2 * (H < 0))", S=c.distance(self.pole, side.corner), H=self.pull)
            )
            name, corner = (
                f"link_forces[{number - 1}]",
                c.mark_point(polygon, Role.LOAD, side.corner, f"f{number}", ""),
            )
            c.readings.append(Reading(name, polygon.name, corner, "pole", pulls[-1]))
            rows.append(Row([f"link {number}", drawn_length(name), force.plain(pulls[-1])]))
        c.report("H", self.pull, force.unit)
        c.report("link_forces", pulls, force.unit)
        c.report(
            "reactions.left",
            [c.run(self.pole, c.origin), c.rise(self.pole, c.origin)],
            force.unit,
            force.size,
        )
        c.report("reactions.right", [self.pull, c.rise(self.loading.end, self.pole)], force.unit, force.size)
        return Table("Forces", ["", "drawn, mm", force.unit], rows)

    def _read_heights(self) -> Table:
        c, figure, loading = self.c, self.figure, self.loading
        self.length = length = Quantity(self.problem.units.length, self.span)
        heights, rows = [], []
        # Heights are read from y = 0, unless that is far from the cable.
        base = c.calculate("-datum", datum=self.datum)
        is_near = abs(c.value(base)) <= self.span / 2
        level = c.parallel(c.x_axis, c.point(c.zero, base)) if is_near else c.x_axis
        c.draw(
            figure,
            Role.PROJECTION,
            *(c.meet(level, loading.stations[end].vertical) for end in (0, -1)),
            label="$y$ = 0" if is_near else "",
        )
        for number, load in enumerate(loading.forces, 1):
            station, place = loading.stations[load.station], self.places[load.station]
            heights.append(c.calculate("datum + y", datum=self.datum, y=c.rise(c.origin, place)))
            foot = c.meet(level, station.vertical)
            c.draw(figure, Role.PROJECTION, foot, place)
            names = (
                c.mark_point(figure, Role.PROJECTION, foot, f"Ko{number}", ""),
                c.mark_point(figure, Role.RESULT, place, f"K{number}", optional=True),
            )
            name = f"heights[{number - 1}]" + ("" if is_near else " above A")
            c.readings.append(Reading(name, figure.name, *names, c.rise(foot, place), size=self.span))
            rows.append(Row([indexed("K", number), length.plain(station.x), length.plain(heights[-1])]))
        c.report("heights", heights, length.unit, self.span)
        return Table("Heights", ["", f"$x$, {length.unit}", f"$y$, {length.unit}"], rows)

    def _draw_givens(self) -> None:
        c, figure = self.c, self.figure
        self.loads.on_structure(figure, self.places, Shape.PULL)
        for point, name in zip(self.through, "ACB", strict=True):
            c.mark_point(figure, Role.STRUCTURE, point, name)
        for end in (0, -1):
            c.mark(
                figure,
                Shape.ROLLER if self.problem.backstays else Shape.PIN,
                Role.STRUCTURE,
                self.through[end],
            )
        for place in self.places:
            c.mark(figure, Shape.TIE, Role.PROJECTION, place)
        dimension_chain(c, figure, Shape.DIMENSION, self.places)
        dimension_chain(c, figure, Shape.SPAN, self.through[::2], self.length.unit)

    def _resolve_at_pylons(self, backstays: tuple[Backstay, Backstay]) -> Table:
        c, polygon, force = self.c, self.polygon, self.force
        pulls: list[Number] = []
        pylons: list[Number] = []
        rows = []
        for index, (end, corner, outward) in enumerate((("A", c.origin, -1), ("B", self.loading.end, 1))):
            slope = c.given(f"backstays[{index}].slope", math.tan(math.radians(backstays[index].angle)))
            along = c.point(c.constant(outward), c.calculate("-slope", slope=slope))
            top = self.through[2 * index]
            anchor = c.lay_off(top, c.constant(self.span / 9 / math.hypot(1, c.value(slope))), along)
            c.draw(self.figure, Role.FUNICULAR, top, anchor, label=f"$R_{end}$")
            cut = c.meet(c.parallel(c.join(c.origin, along), self.pole), c.y_axis)
            ends = (cut, corner) if end == "A" else (corner, cut)
            pulls.append(c.calculate("S * (1 - 2 * (H < 0))", S=c.distance(self.pole, cut), H=self.pull))
            pylons.append(c.rise(*ends))
            c.mark(polygon, Shape.RAY, Role.FUNICULAR, self.pole, cut, label=f"$R_{end}$")
            c.mark(polygon, Shape.ARROW, Role.RESULT, *ends, label=f"$V_{end}$")
            names = [
                c.mark_point(polygon, Role.RESULT, point, f"{letter}{end}", "")
                for point, letter in ((cut, "r"), (corner, "v"))
            ]
            for key, letter, other, value in (
                ("backstay", "R", "pole", pulls[-1]),
                ("pylon", "V", names[1], pylons[-1]),
            ):
                name = f"{key}_forces[{index}]"
                c.readings.append(Reading(name, polygon.name, names[0], other, value, size=force.size))
                rows.append(Row([f"{key} ${letter}_{end}$", drawn_length(name), force.plain(value)]))
        c.report("backstay_forces", pulls, force.unit)
        c.report("pylon_forces", pylons, force.unit, force.size)
        return Table("Backstays and pylons", ["", "drawn, mm", force.unit], rows)

    def _sheet(self, tables: list[Table]) -> Sheet:
        c = self.c
        if c.value(self.pull) < 0:
            c.warnings.append("H is negative: under these loads the links are in compression, as in an arch.")
        misses = [c.rise(self.through[1], self.places[self.middle]), c.rise(self.through[2], self.places[-1])]
        return Sheet(
            name="cable",
            title="The cable through three points",
            source="After Bohny (1905), Fig. 1",
            redraws=["Bohny 1"],
            stacked=[self.figure.name, self.trial.name],
            beside=[self.polygon.name],
            tables=tables,
            checks=[
                f"Drawn from $A$, the cable must pass through $C$ and $B$. The larger miss is {self.length.with_unit(c.largest_size(misses))}."
            ],
            notes=list(c.warnings),
            key={
                Role.LOAD: "loads",
                Role.TRIAL: "trial rays and sides",
                Role.CHECK: "trial closing lines",
                Role.TRANSFER: "true closing lines",
                Role.RAY: "true rays",
                Role.RESULT: "cable",
            },
            signs="$x$ runs right and $y$ up. Loads are positive downward; $H$ and the links' forces are positive in tension.",
        )


def construct(c: Construction, problem: CableProblem) -> None:
    Cable(c, problem)


RECIPE = Recipe(
    summary="The cable through three points, with the forces in its links (Bohny 1905)",
    schema=CableProblem,
    construct=construct,
    starter=STARTER,
)
