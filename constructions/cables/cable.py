"""Finding the pole whose funicular passes through the three points."""

import math

from msgspec import Struct

from constructions.cables.problem import CableProblem, check_cable
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import NEGLIGIBLE, round_up
from graphic_statics.drafting.sheets import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.force_polygon import wanted_pole_beside_load_line
from graphic_statics.primitives.funicular import close, pole_locus
from graphic_statics.primitives.funicular_curve import hang, level_for_level_chord, sides_of
from graphic_statics.primitives.loading import Loading
from graphic_statics.problems.errors import ProblemError
from graphic_statics.sheets.load_marks import load_line_stage

TRIAL = Stage("Take any trial pole $Ω'$ and draw its funicular, from $A'$ under $A$ through $C'$ to $B'$.")
CLOSINGS = Stage(
    "Parallels to the closing lines $A'C'$ and $C'B'$ through $Ω'$ cut the load line in $D$ and $E$."
)
TRUE_POLE = Stage(
    "$D$ and $E$ are the same for every pole. "
    "Parallels through them to $AC$ and $CB$ meet in the true pole $Ω$."
)
LINKS = Stage("Draw the rays from $Ω$, and from $A$ the links parallel to them. The rays are their forces.")
PYLONS = Stage("Resolve each end's pull along its backstay and the vertical: the anchor and pylon forces.")


class Pylon(Struct):
    along: Point  # the direction of its backstay
    corner: Point  # of the load line
    cut: Point
    backstay_force: Number
    force: Number


class Cable:
    """Heights are drawn from the left end's level, which keeps large coordinates exact."""

    def __init__(self, c: Construction, problem: CableProblem) -> None:
        self.c, self.problem = c, problem
        order, extent = check_cable(problem)
        xs, ys = (
            [c.given(f"through[{i}][{axis}]", problem.through[i][axis]) for i in order] for axis in (0, 1)
        )
        self.datum, self.span = ys[0], extent.end - extent.start
        self.through = [c.point(x, c.calculate("y - y0", y=y, y0=ys[0])) for x, y in zip(xs, ys, strict=True)]
        self.loading = loading = Loading(c, xs, problem.loads, extent.tolerance)
        self.middle, fields = loading.station_of[xs[1]], loading.fields
        levels = [c.position(corner)[1] for field in fields for corner in field.corners]
        self.load_size = max(levels) - min(levels)
        if not self.load_size:
            raise ProblemError("loads", "none acts between the ends, so the cable is slack; add one")

        with c.stage(load_line_stage(loading)), c.stage(TRIAL):
            distance, level = self._trial_pole(downward=levels[0] >= levels[-1])
            self.trial_pole = c.point(distance, level)
            self.trial = hang(c, fields, self.trial_pole, distance, c.point(xs[0], c.zero))
            self.cuts = [self.trial[0].before, self.trial[self.middle].before, self.trial[-1].polygon[-1]]
        with c.stage(CLOSINGS):
            self.closings = [
                close(c, self.cuts[n], self.cuts[n + 1], self.trial_pole, c.y_axis) for n in (0, 1)
            ]
        if abs(c.value(c.rise(self.closings[0].cut, self.closings[1].cut))) <= NEGLIGIBLE * self.load_size:
            raise ProblemError("loads", "their moments cancel at the middle point, so the cable has no pull")
        with c.stage(TRUE_POLE):
            self.pole = c.meet(*(pole_locus(c, self.closings[n], *self.through[n : n + 2]) for n in (0, 1)))
            self.pull = c.run(c.origin, self.pole)
        with c.stage(LINKS):
            self.arcs = hang(c, fields, self.pole, self.pull, self.through[0])
            self.places = [*(arc.before for arc in self.arcs), self.arcs[-1].polygon[-1]]
            self.corners = [group[0].corner for group in sides_of(c, self.arcs)]
            self.link_forces = [self._ray_force(corner) for corner in self.corners]
            self.heights = [self._height(self.places[load.station]) for load in loading.forces]
        with c.stage(PYLONS):
            self.pylons = [self._pylon(end, stay.angle) for end, stay in enumerate(problem.backstays or ())]
        self._report()

    def _trial_pole(self, downward: bool) -> tuple[Number, Number]:
        """Across the load line from the true pole, so that their rays stay apart."""
        c = self.c
        distance, level = wanted_pole_beside_load_line(self.problem.plate, self.load_size)
        if distance is None:
            (x0, _), (x1, y1), (x2, y2) = map(c.position, self.through)
            sags = y1 < y2 * (x1 - x0) / (x2 - x0)
            distance = round_up(0.9 * self.load_size) * (-1 if sags == downward else 1)
        if level is None:
            step = round_up(self.load_size / 8, (1, 2, 5))
            level = step * round(level_for_level_chord(c, self.loading.fields) / step)
        return c.choose("pole.distance", distance), c.choose("pole.level", level)

    def _ray_force(self, corner: Point) -> Number:
        return self.c.calculate("S * (1 - 2 * (H < 0))", S=self.c.distance(self.pole, corner), H=self.pull)

    def _height(self, place: Point) -> Number:
        return self.c.total((self.datum, self.c.rise(self.c.origin, place)))

    def _pylon(self, end: int, angle: float) -> Pylon:
        c, corner = self.c, self.loading.end if end else self.c.origin
        slope = c.given(f"backstays[{end}].slope", math.tan(math.radians(angle)))
        along = c.point(c.constant(1 if end else -1), c.calculate("-slope", slope=slope))
        cut = c.meet(c.parallel(c.join(c.origin, along), self.pole), c.y_axis)
        return Pylon(
            along, corner, cut, self._ray_force(cut), c.rise(corner, cut) if end else c.rise(cut, corner)
        )

    def _report(self) -> None:
        c, unit, size = self.c, self.problem.units.force, self.load_size
        c.report("H", self.pull, unit)
        c.report("heights", self.heights, self.problem.units.length, self.span)
        c.report("link_forces", self.link_forces, unit)
        c.report("reactions.left", [c.run(self.pole, c.origin), c.rise(self.pole, c.origin)], unit, size)
        c.report("reactions.right", [self.pull, c.rise(self.loading.end, self.pole)], unit, size)
        if self.pylons:
            c.report("backstay_forces", [pylon.backstay_force for pylon in self.pylons], unit)
            c.report("pylon_forces", [pylon.force for pylon in self.pylons], unit, size)
        if c.value(self.pull) < 0:
            c.warnings.append("H is negative: under these loads the links are in compression, as in an arch.")
