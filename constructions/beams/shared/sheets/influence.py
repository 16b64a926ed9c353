"""The sheets with a beam's influence lines."""

from collections.abc import Sequence

from constructions.beams.shared import wording
from constructions.beams.shared.live_loads import LiveLoads
from constructions.beams.shared.sheets.forces import ForcesSheet
from constructions.beams.shared.sheets.influence_line import LineFigure
from constructions.beams.shared.sheets.structure import draw_bare_beam
from constructions.beams.shared.sheets.unit_load import UnitLoadFigure
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity, size_of
from graphic_statics.drafting.sheets import Row, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.loading import AXLES, SINGLE, UNIFORM
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.sheet_making import SheetMaker

_LINES_PER_SHEET = 3
_ALONG_HAUNCHES = 2e-3  # of a line's largest ordinate: there cubics only approximate it
_KEY = {
    Role.FUNICULAR: _("simple-beam moments"),
    Role.RESULT: _("closing line"),
    Role.DIAGRAM: _("influence lines"),
    Role.TRIAL: _("their construction"),
    Role.CALCULATED: _("unit load, axles"),
}


class InfluenceSheets(SheetMaker):
    signs = wording.SIGNS

    def __init__(self, live: LiveLoads, forces: ForcesSheet) -> None:
        super().__init__(forces.c, forces.units)
        self.live, self.beam, self.traffic = live, live.beam, live.traffic
        self.forces_sheet = forces
        self.premises = self._premises()
        self.unit_load = UnitLoadFigure(self, live, self.premises)
        self.structure = draw_bare_beam(self, self.unit_load.beam)
        keys = self.traffic.keys
        self.areas_stage = wording.areas_stage(
            bool(keys.intensity), self.traffic.loads_whole_spans, bool(keys.force)
        )
        self.train_stage = wording.PRUSSIAN_AXLES if self.traffic.is_prussian else wording.AXLES

    def _premises(self) -> list[Number]:
        """The givens that the lines depend on."""
        beam = self.beam
        premises = list(beam.dimensions)
        if not beam.problem.influence_lines:
            premises += beam.sections[:1]
        if beam.scheme.redundancy or any(line.effect.kind == "deflection" for line in self.live.shown):
            premises += beam.elasticities
        return premises

    def draw(self) -> list[Sheet]:
        lines = [
            LineFigure(self, self.unit_load, *each, self.premises) for each in enumerate(self.live.shown)
        ]
        self.c.plan(self.areas_stage, self.train_stage)
        groups = [lines[first : first + _LINES_PER_SHEET] for first in range(0, len(lines), _LINES_PER_SHEET)]
        sheets = [self._lines_sheet(group) for group in groups]
        self._set_exercise(sheets[0], groups[0])
        return sheets

    def _lines_sheet(self, lines: Sequence[LineFigure]) -> Sheet:
        with self.c.stage(self.areas_stage):
            tables = [self._areas_table(lines), self._loads_table(lines)]
        with self.c.stage(self.train_stage):
            tables.append(self._trains_table(lines))
            for line in lines:
                line.draw_trains(self.traffic.shares[0], self.c.working_out(AXLES.written, self.premises))
        return self.sheet(
            "influence lines",
            _("Influence lines"),
            _("The effects of a moving load of 1"),
            [self.structure, self.unit_load.figure, *(line.figure for line in lines)],
            breaks=self.forces_sheet.breaks,
            tables=tables,
            checks=[self._ordinates_check(lines)],
            key=dict(_KEY),
        )

    def _worked_out(self, written: str, value: float, quantity: Quantity) -> str:
        return quantity.plain(self.c.working_out(written, self.premises)(value))

    def _areas_table(self, lines: Sequence[LineFigure]) -> Table:
        rows = []
        for each in lines:
            areas = each.line.areas
            quantity = Quantity(size=size_of(areas, each.figure.size * self.beam.length))
            name = f"{each.term.label}, {each.line.effect.area_unit(self.units)}"
            rows.append(
                Row([name, *(self._worked_out(wording.AREA_FORMULA, area, quantity) for area in areas)])
            )
        return Table(_("Areas of the lines"), ["", _("positive"), _("negative")], rows)

    def _loads_table(self, lines: Sequence[LineFigure]) -> Table:
        keys, rows = self.traffic.keys, []
        heads = [
            head
            for head, load in (("$w$", keys.intensity), ("$P$", keys.force), (_("train"), keys.train))
            if load
        ]
        for each in lines if heads else ():
            quantity = _quantity_of_effects(each)
            for word, extreme in zip(("max", "min"), each.line.worst, strict=True):
                cells = [f"{word} {each.term.label}, {each.unit}"]
                if keys.intensity:
                    cells.append(self._worked_out(UNIFORM.written, extreme.uniform, quantity))
                if keys.force:
                    cells.append(self._worked_out(SINGLE.written, extreme.force, quantity))
                if keys.train:
                    with self.c.stage(self.train_stage):
                        cells.append(self._worked_out(AXLES.written, extreme.train, quantity))
                rows.append(Row(cells))
        share = self.traffic.shares[0]
        title = (
            _("Live loads") if share == 1 else _("Live loads, times a share of {share:g}").format(share=share)
        )
        return Table(title, ["", *heads], rows)

    def _trains_table(self, lines: Sequence[LineFigure]) -> Table:
        rows = []
        for each in lines:
            for word, extreme in zip(("max", "min"), each.line.worst, strict=True):
                for stand in extreme.stands:
                    place = self._worked_out(AXLES.written, stand.first_axle, self.forces_sheet.abscissa)
                    arrow = "→" if stand.heading > 0 else "←"
                    axles = f"{stand.group.name} {len(stand.group.loads)}".strip()
                    rows.append(Row([f"{word} {each.term.label}", axles, f"{place} {arrow}"]))
        heads = ["", _("axles"), _("the first at $x$, {unit}").format(unit=self.units.length)]
        return Table(_("Places of the train"), heads, rows)

    def _ordinates_check(self, lines: Sequence[LineFigure]) -> Check:
        """The lines have different units, so each miss is a part of its line's largest ordinate."""
        c, pairs = self.c, []
        for each in lines:
            size = c.constant(each.figure.size)
            pairs.append((c.scaled(each.under_load, over=size), c.scaled(each.from_unit_load, over=size)))
        tolerance = _ALONG_HAUNCHES if self.beam.problem.haunches else checks.EXACT
        return checks.agree(c, wording.ORDINATES_AGREE, pairs, Quantity("%", 1.0, 100.0), tolerance)

    def _set_exercise(self, sheet: Sheet, lines: Sequence[LineFigure]) -> None:
        """A deflection's ordinates cannot be found on this sheet."""
        lines = [each for each in lines if each.line.effect.kind != "deflection"]
        find = [key for each in lines for key in self.forces_sheet.readings_in(each.figure)]
        if self.beam.scheme.redundancy:
            find = [each.key for each in lines if each.key in find]
            task, given, draw = wording.TASK_ORDINATES, [self.unit_load.stage], [wording.UNDER_THE_LOAD]
        else:
            task, given, draw = (
                wording.TASK_STRAIGHT_LINES,
                [],
                [*dict.fromkeys(each.stage for each in lines)],
            )
        if find:
            self.c.exercise("influence-line", sheet, task, given=given, draw=draw, find=find)


def _quantity_of_effects(line: LineFigure) -> Quantity:
    return Quantity(line.unit, size_of((each.total for each in line.line.worst), 0.0), line.factor)
