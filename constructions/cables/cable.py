"""Finding the pole whose funicular passes through the three points."""

import math
from itertools import pairwise

from msgspec import Struct

from constructions.cables.problem import CableProblem, check_cable
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import NEGLIGIBLE, round_up
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.force_polygon import wanted_pole_beside_load_line
from graphic_statics.primitives.funicular import close, pole_locus
from graphic_statics.primitives.funicular_curve import hang, level_for_level_chord, sides_of
from graphic_statics.primitives.loading import Loading
from graphic_statics.problems.errors import ProblemError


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
        self._loads_act_downward = levels[0] >= levels[-1]

    def hang_trial_funicular(self) -> None:
        c = self.c
        distance, level = self._trial_pole(self._loads_act_downward)
        self.trial_pole = c.point(distance, level)
        start = c.point(self.loading.stations[0].x, c.zero)
        self.trial = hang(c, self.loading.fields, self.trial_pole, distance, start)
        self.cuts = [self.trial[0].before, self.trial[self.middle].before, self.trial[-1].polygon[-1]]

    def close_trial_funicular(self) -> None:
        c = self.c
        self.closings = [close(c, *ends, self.trial_pole, c.y_axis) for ends in pairwise(self.cuts)]
        if abs(c.value(c.rise(self.closings[0].cut, self.closings[1].cut))) <= NEGLIGIBLE * self.load_size:
            raise ProblemError("loads", "their moments cancel at the middle point, so the cable has no pull")

    def find_true_pole(self) -> None:
        c = self.c
        self.pole = c.meet(*(pole_locus(c, self.closings[n], *self.through[n : n + 2]) for n in (0, 1)))
        self.pull = c.run(c.origin, self.pole)

    def hang_links(self) -> None:
        c = self.c
        self.arcs = hang(c, self.loading.fields, self.pole, self.pull, self.through[0])
        self.places = [*(arc.before for arc in self.arcs), self.arcs[-1].polygon[-1]]
        self.corners = [group[0].corner for group in sides_of(c, self.arcs)]
        self.link_forces = [self._ray_force(corner) for corner in self.corners]
        self.heights = [self._height(self.places[load.station]) for load in self.loading.forces]

    def resolve_at_pylons(self) -> None:
        self.pylons = [self._pylon(end, stay.angle) for end, stay in enumerate(self.problem.backstays or ())]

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
