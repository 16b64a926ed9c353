"""The sheet with a beam's envelopes under live loads."""

from msgspec.structs import replace

from constructions.beams.shared import wording
from constructions.beams.shared.live_loads import STEPS, LiveLoads
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.quantities import NEGLIGIBLE, spell
from graphic_statics.drafting.sheets import Row, Sheet, Table
from graphic_statics.live_loads.loading import AXLES, SINGLE, UNIFORM
from graphic_statics.live_loads.schema import Train
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.envelopes import Envelope, envelope_sheet
from graphic_statics.sheets.sheet_making import SheetMaker


class EnvelopesSheet(SheetMaker):
    """The influence lines of the tenth points are not drawn, so the limits are worked out."""

    signs = wording.SIGNS

    def __init__(self, live: LiveLoads, forces: ForcesSheet) -> None:
        super().__init__(forces.c, forces.units)
        self.beam, self.traffic, self.forces_sheet = live.beam, live.traffic, forces
        keys, found = self.traffic.keys, live.envelopes
        terms = (UNIFORM, keys.intensity), (SINGLE, keys.force), (AXLES, keys.train)
        with self.c.stage(wording.ENVELOPES):
            worked_out = self.c.working_out(" + ".join(formula.written for formula, load in terms if load))
            self.xs = [worked_out(x) for x in found.xs]
            self.moment_limits, self.shear_limits, self.reaction_limits = (
                {word: [worked_out(value) for value in values] for word, values in limits.items()}
                for limits in (found.moments, found.shears, found.reactions)
            )
        self.stretches = [range(first, first + STEPS + 1) for first in range(0, len(self.xs), STEPS + 1)]

    def draw(self) -> Sheet:
        closed, fields = self.forces_sheet.closed, range(len(self.beam.fields))
        moments = Envelope(
            name="envelope of moments",
            title=_("Envelopes of the moments"),
            effect=wording.MOMENT,
            scale=self.moments,
            positive_down=True,
            xs=self.xs,
            greatest=self.moment_limits["max"],
            least=self.moment_limits["min"],
            permanent=[closed.moment_piece(index) for index in fields],
            share=1.2,
            letter="M",
            key_of="envelopes.M_{}[{}]".format,
            stretches=self.stretches,
        )
        shears = replace(
            moments,
            name="envelope of shear",
            title=_("Envelopes of the shear"),
            effect=wording.SHEAR_FORCE,
            scale=self.shears,
            positive_down=False,
            greatest=self.shear_limits["max"],
            least=self.shear_limits["min"],
            permanent=[closed.shear_piece(index) for index in fields],
            letter="V",
            key_of="envelopes.V_{}[{}]".format,
        )
        tables = [self._reactions_table(), self._moments_table(), self._loads_table()]
        credit = _("From the influence lines at the tenth points")
        sheet = envelope_sheet(
            self, credit, self.forces_sheet.structure, [moments, shears], tables, wording.ENVELOPES
        )
        sheet.breaks = self.forces_sheet.breaks
        sheet.checks = self._end_checks()
        return sheet

    def _reactions_table(self) -> Table:
        columns = self.reaction_limits.values()
        force = self.quantity(each for column in columns for each in column)
        rows = [
            Row(
                [wording.support(node.number), *(force.plain(each[node.number]) for each in columns)],
                node.station.at,
            )
            for node in self.beam.supports
        ]
        return Table(_("Reactions, {unit}").format(unit=self.units.force), ["", "max", "min"], rows)

    def _moments_table(self) -> Table:
        limits, rows = self.moment_limits, []
        moment = self.quantity((*limits["max"], *limits["min"]))
        for bay, stretch in zip(self.beam.bays, self.stretches, strict=True):
            greatest = max((limits["max"][index] for index in stretch), key=self.c.value)
            least = min((limits["min"][index] for index in stretch), key=self.c.value)
            cells = [str(bay.right.number), moment.plain(greatest), moment.plain(least)]
            rows.append(Row(cells, self.beam.middle(bay.fields)[0]))
        title = _("Moments at the tenth points, {unit}").format(unit=self.units.moment)
        return Table(title, [_("span"), "max", "min"], rows)

    def _loads_table(self) -> Table:
        keys, units, rows = self.traffic.keys, self.units, []
        if keys.intensity:
            name = _("$w$, on whole spans") if self.traffic.loads_whole_spans else _("$w$, between divides")
            rows.append(Row([name, f"{spell(keys.intensity)} {units.intensity}"]))
        if keys.force:
            rows.append(Row([_("$P$, anywhere"), f"{spell(keys.force)} {units.force}"]))
        if isinstance(keys.train, Train):
            for load, behind in zip(keys.train.axles, keys.train.distances(), strict=True):
                name = _("axle at {place}").format(place=f"{spell(behind)} {units.length}")
                rows.append(Row([name, f"{spell(load)} {units.force}"]))
        elif keys.train:
            rows.append(Row([_("train"), _("Prussian")]))
        if keys.share != 1:
            rows.append(Row([_("this beam's share"), spell(self.traffic.shares[0])]))
        return Table(_("Live loads"), ["", _("value")], rows)

    def _end_checks(self) -> list[Check]:
        """At one supported end, whose shear and reaction come from two influence lines.

        They may differ where a train can stand on that support and load the other very end at once.
        """
        c, first, last = self.c, self.beam.nodes[0], self.beam.nodes[-1]
        ends = (
            (first, last, self.shear_limits["max"][0], "V + P"),
            (last, first, self.shear_limits["min"][-1], "P - V"),
        )
        for node, other, shear, formula in ends:
            reaction = self.reaction_limits["max"][node.number]
            is_other_rigid = other.bearing and other.sinking is None
            is_telling = abs(c.value(reaction)) > NEGLIGIBLE * self.forces_sheet.force.size
            if is_telling and (is_other_rigid or not self.traffic.groups):
                on_it = c.zero if node.station.force is None else node.station.force
                text = wording.END_SHEAR.format(support=wording.support(node.number))
                pair = reaction, c.calculate(formula, V=shear, P=on_it)
                return [checks.agree(c, text, [pair], self.quantity([reaction], self.units.force))]
        return []
