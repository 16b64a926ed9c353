"""Carrying points from a student's own paper on to the worksheet.

Each figure's origin and scale, and the free choices, are fitted so that most points follow from the
earlier ones. A slip then stands out, and does not pull the fit.
"""

import numpy

from graphic_statics.checking.reading.drawn import Drawn
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.assignment import Array, Assignment, Place, Task

_ROUNDS = (
    30.0,
    10.0,
    10.0,
    4.0,
    4.0,
    2.0,
    2.0,
    1.0,
    1.0,
    0.6,
    0.6,
    0.6,
    0.6,
)  # mm: a miss much larger counts little


class Fit:
    """The unknowns are each figure's shift in x and y and its two scales, then the choices."""

    def __init__(self, assignment: Assignment, places: dict[str, complex]) -> None:
        self.assignment, self.places = assignment, places
        self.known = {name: each for name, each in assignment.named.items() if name in places}
        self.figures = list(dict.fromkeys(figure for figure, _ in self.known.values()))
        self.choices = [choice for task in assignment.tasks for choice in task.choices]
        self.sizes = [abs(assignment.values[each]) or 1.0 for each in self.choices]
        starts = [self._first_guess(figure) for figure in self.figures]
        self.start = numpy.array(
            [*(number for each in starts for number in each), *[0.0] * len(self.choices)]
        )

    def _first_guess(self, figure: str) -> list[float]:
        names = [name for name, each in self.known.items() if each[0] == figure]
        own = numpy.array([self.places[name] for name in names])
        right = numpy.array([self.assignment.place(*self.known[name]) for name in names])
        scales = []
        for part in (numpy.real, numpy.imag):
            gaps, drawn = (part(each[:, None] - each).ravel() for each in (right, own))
            scales.append(float(numpy.median(drawn[gaps > 3] / gaps[gaps > 3])) if (gaps > 3).any() else 0.0)
        across, up = scales[0] or abs(scales[1]) or 1.0, scales[1] or abs(scales[0]) or 1.0
        if self._is_true_to_shape(figure):
            # A load line's length fixes a force polygon's scale, and the verticals a funicular's.
            size = abs(up if numpy.ptp(right.imag) > numpy.ptp(right.real) else across)
            across, up = size, size * numpy.sign(up)
        return [
            float(numpy.median(own.real - across * right.real)),
            float(numpy.median(own.imag - up * right.imag)),
            across,
            up,
        ]

    def _is_true_to_shape(self, figure: str) -> bool:
        return self.assignment.views[figure].is_true_to_shape

    def placing(self, figure: str, unknowns: Array) -> tuple[Array, Array, Array, Array]:
        first = 4 * self.figures.index(figure)
        x, y, across, up = unknowns[first : first + 4]
        return (
            x,
            y,
            across,
            across * numpy.sign(self.start[first + 3]) if self._is_true_to_shape(figure) else up,
        )

    def on_sheet(self, name: str, unknowns: Array) -> Place:
        x, y, across, up = self.placing(self.known[name][0], unknowns)
        return (self.places[name].real - x) / across + 1j * (self.places[name].imag - y) / up

    def values(self, unknowns: Array) -> list[object]:
        values = list(self.assignment.values)
        for index, (choice, size) in enumerate(
            zip(self.choices, self.sizes, strict=True), 4 * len(self.figures)
        ):
            values[choice] = values[choice] + size * unknowns[index]
        return values

    def misses(self, unknowns: Array) -> Place:
        """On the student's paper. A row for each point, and a column for each column of unknowns."""

        def as_drawn(task: Task, expected: Place) -> Place | None:
            found[task.name] = expected
            return (
                self.on_sheet(task.name, unknowns) if task.name in self.known and not task.choices else None
            )

        found: dict[str, Place] = {}
        values, rows = self.assignment.replay(as_drawn, self.values(unknowns)), []
        for name, (figure, step) in self.known.items():
            x, y, across, up = self.placing(figure, unknowns)
            expected = found[name] if name in found else self.assignment.place(figure, step, values)
            rows.append(self.places[name] - (x + across * expected.real + 1j * (y + up * expected.imag)))
        return numpy.array(rows)

    def solve(self) -> Array:
        unknowns, nudges = self.start, 1e-6 * numpy.eye(len(self.start), len(self.start) + 1, 1)
        for reach in _ROUNDS:
            misses = numpy.nan_to_num(self.misses(unknowns[:, None] + nudges))
            weights = 1 / (1 + abs(misses[:, :1] / reach) ** 2)
            rows = numpy.vstack([(weights * misses).real, (weights * misses).imag])
            slopes = numpy.vstack([(rows[:, 1:] - rows[:, :1]) / 1e-6, 1e-3 * numpy.eye(len(unknowns))])
            unknowns = (
                unknowns
                - numpy.linalg.lstsq(
                    slopes, numpy.append(rows[:, 0], numpy.zeros(len(unknowns))), rcond=None
                )[0]
            )
        return unknowns


def onto_worksheet(assignment: Assignment, drawn: Drawn) -> Drawn:
    if not drawn.places:
        return drawn
    fit = Fit(assignment, drawn.places)
    try:
        with numpy.errstate(all="ignore"):
            unknowns = fit.solve()
            places = {name: complex(fit.on_sheet(name, unknowns)) for name in fit.known}
            scales = {
                figure: float(numpy.abs(fit.placing(figure, unknowns)[2:]).min()) for figure in fit.figures
            }
            chosen = assignment.replay(lambda *_: None, fit.values(unknowns))
    except (ArithmeticError, numpy.linalg.LinAlgError):
        scales = {"": 0.0}
    if not all(0.15 < scale < 10 for scale in scales.values()):
        raise ProblemError(
            "",
            (
                "no origin and scale fit these points, within the limits of 0.15 to 10 times the "
                "worksheet's; give them in mm"
            ),
        )
    poles = {
        task.name: complex(assignment.right_place(task, chosen)) for task in assignment.tasks if task.choices
    }
    return Drawn(poles | places, drawn.results, {figure: 1 / scale for figure, scale in scales.items()})
