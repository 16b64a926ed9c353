"""Replaying a record with one stage of one sheet drawn carelessly, for each of them at once."""

import numpy

from graphic_statics.drafting.quantities import quoted_steps
from graphic_statics.drafting.steps import perform
from graphic_statics.geometry.projective import cartesian
from tests.constructions.every_recipe.samples import figures_on

TABLES = "tables"  # in place of a stage: the sheet's calculated numbers are miscopied
SLIP = 0.03  # of a figure's size, or of a number
_INSTRUMENTS = 9  # the first steps: origin, unit vectors and axes


class Spoilt:
    def __init__(self, contents, values):
        self.contents, self.exact = contents, values
        self._calculated = {step for steps in contents.formulas.values() for step in steps}
        self.slips = {}  # by sheet and stage: the size of the slip of each of its steps
        for number, sheet in enumerate(contents.sheets):
            self._add_points(number, figures_on(contents, sheet))
            self._add_tables(number, sheet)
        self.ways = list(self.slips)
        self.values = self._replay()

    def _add_points(self, sheet, figures):
        """A point belongs to the first stage that shows it."""
        first = {}
        for figure in figures:
            places = [cartesian(self.exact[point]) for mark in figure.marks for point in mark.points]
            low, high = numpy.percentile(places, [3, 97], axis=0)
            size = numpy.where(high > low, high - low, max(high - low) or 1.0)
            for mark in figure.marks:
                stage = mark.stage if mark.stage >= 0 else numpy.inf
                for point in mark.points:
                    if point > _INSTRUMENTS and stage <= first.get(point, (numpy.inf,))[0]:
                        first[point] = stage, size
        for point, (stage, size) in first.items():
            if stage < numpy.inf:
                self.slips.setdefault((sheet, stage), {})[point] = SLIP * size

    def _add_tables(self, number, sheet):
        cells = (cell for table in sheet.tables for row in table.rows for cell in row.cells)
        for step in quoted_steps("".join(cells)):
            if step in self._calculated:
                self.slips.setdefault((number, TABLES), {})[step] = SLIP * abs(self.exact[step])

    def _replay(self):
        rng, by_step, values = numpy.random.default_rng(1), {}, []
        for column, way in enumerate(self.ways):
            for step, size in self.slips[way].items():
                slips = by_step.setdefault(step, numpy.zeros((2, len(self.ways))))
                slips[:, column] = size * rng.uniform(0.4, 1, 2) * rng.choice([-1, 1], 2)
        with numpy.errstate(all="ignore"):
            for index, step in enumerate(self.contents.steps):
                value = perform(step, values)
                if index in by_step and isinstance(value, tuple):
                    (x, y), (dx, dy) = cartesian(value), by_step[index]
                    value = x + dx, y + dy, 1.0
                elif index in by_step:
                    value = value + by_step[index][0]
                values.append(value)
        return values

    def changes(self, step):
        """For each way, whether it moves a number or a point."""
        exact, spoilt = self.exact[step], self.values[step]
        pairs = (
            zip(cartesian(exact), cartesian(spoilt), strict=True)
            if isinstance(exact, tuple)
            else [(exact, spoilt)]
        )
        return self.any_of(
            ~(numpy.abs(after - before) <= 1e-9 * abs(before) + 1e-14) for before, after in pairs
        )

    def any_of(self, changes):
        return sum(changes, numpy.zeros(len(self.ways))) > 0
