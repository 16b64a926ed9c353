"""The sheets with Müller-Breslau's governing positions (Abb. 67 to 70)."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.areas import Section
from constructions.arches.pinned.positions import Placing, Position, Positions, Segment, groups_of
from constructions.arches.pinned.sheets.figures import PinnedSheets, mark_axles
from constructions.arches.pinned.wording import EFFECTS, Kind, with_unit
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.influence_area import draw_between

_KEY = {
    Role.FUNICULAR: _("parabola, times $μ$"),
    Role.RESULT: _("the beam's line"),
    Role.LOAD: _("axles"),
    Role.TRANSFER: _("reaction intersection line"),
    Role.CHECK: _("ray to $E$; parabola for $z'$"),
}
_REMARK = _(
    "Müller-Breslau's rules are for the parabola, with the axles on the arch itself. The search runs one "
    "group along the same area, where the rule loads each stretch with its own."
)
_PIECES = 48  # of the drawn parabola


def position_sheets(sheets: PinnedSheets) -> list[Sheet]:
    return [
        _PositionSheet(sheets, section, kind).sheet()
        for section in sheets.pinned.drawn
        for kind in _kinds_with_rules(sheets, section)
    ]


def _kinds_with_rules(sheets: PinnedSheets, section: Section) -> list[Kind]:
    moment = sheets.moment_kinds[0]
    has_peak = 0 < section.index < sheets.arch.count and sheets.c.value(section.area(moment).lever) > 0
    return [moment, "V"] if has_peak else ["V"]


class _PositionSheet:
    def __init__(self, sheets: PinnedSheets, section: Section, kind: Kind) -> None:
        self.c = sheets.c
        self.sheets = sheets
        self.section = section
        self.kind = kind
        self.positions = Positions(sheets.pinned.parabola, section, kind, groups_of(sheets.live.traffic))
        if kind == "V":
            self.key = f"$Q$ in panel {section.panel + 1}"
            self.effect = _("$Q$ in panel {number}").format(number=section.panel + 1)
        else:
            self.key = f"{EFFECTS[kind].label} at point {section.index}"
            self.effect = _("{effect} at point {number}").format(
                effect=EFFECTS[kind].label, number=section.index
            )
        self.unit = "" if kind == "V" else sheets.units.length
        self.arch = sheets.arch_figure(f"arch for positions of {self.key}")

    def sheet(self) -> Sheet:
        c, sheets, positions = self.c, self.sheets, self.positions
        sheets.mark_section(self.arch, self.section, self.kind)
        with c.stage(wording.PARABOLA_RISE):
            label = f"$η$ = {Quantity(sheets.units.length).with_unit(sheets.pinned.parabola.level)}"
            phrase = _("the reaction intersection line")
            c.draw(self.arch, Role.TRANSFER, *positions.level_ends, label=label, phrase=phrase)
        figures = [
            self._figure(f"Greatest {self.key}", _("Greatest {effect}"), positions.greatest),
            self._figure(f"Least {self.key}", _("Least {effect}"), positions.least),
        ]
        placings = [*positions.greatest.placings, *positions.least.placings]
        size = sheets.quantity((each.effect for each in placings), sheets.pinned.unit_of(self.kind))
        pairs = [(each.effect, self._loads_times_ordinates(each)) for each in placings]
        if self.kind == "V":
            title, numbers = _("Governing positions for the shear at point {number}"), "69 70"
        else:
            title, numbers = _("Governing positions for the moment at point {number}"), "67 68"
        return sheets.sheet(
            "positions",
            title.format(number=self.section.index),
            numbers,
            [self.arch, *figures],
            tables=[self._effects_table(size), self._segments_table()],
            checks=[checks.agree(c, wording.AXLES_AGREE, pairs, size)] if pairs else [],
            remarks=[_REMARK],
            key=dict(_KEY),
        )

    def _loads_times_ordinates(self, placing: Placing) -> Number:
        c = self.c
        return c.total(
            [c.calculate("P * y", P=c.constant(each.load), y=each.ordinate) for each in placing.axles]
        )

    def _figure(self, name: str, title: str, position: Position) -> Figure:
        c, positions, chord = self.c, self.positions, self.sheets.chord
        scale = Scale("ordinate", _("ordinates"), self.unit)
        figure = self.sheets.diagram(name, title.format(effect=self.effect), scale, down=False)
        with c.stage(wording.AREA_ON_PARABOLA):
            c.draw(figure, Role.AXIS, chord.feet[0], chord.feet[-1], phrase=_("the base line"))
            parabola = [positions.on_parabola(foot) for foot in chord.subdivided(chord.feet, _PIECES)]
            beam = chord.subdivided(positions.corners, _PIECES)
            draw_between(c, figure, parabola, beam, (_("the parabola"), _("the beam's influence line")))
        level = c.constant(1.08 * max(c.position(point)[1] for point in (*parabola, *beam)))
        if position.peak:
            with c.stage(wording.PEAK):
                self._draw_axles(figure, position.peak, level)
        for number, segment in enumerate(position.segments):
            self._draw_segment(figure, segment, f"E{number} of {name}")
            with c.stage(wording.SEGMENT_LOAD):
                self._draw_axles(figure, segment.placing, level)
        return figure

    def _draw_axles(self, figure: Figure, placing: Placing, level: Number) -> None:
        c, extent = self.c, self.sheets.form.extent
        axles = [each for each in placing.axles if extent.start <= c.position(each.foot)[0] <= extent.end]
        places = [c.lay_off(each.foot, level, c.up) for each in axles]
        mark_axles(c, figure, zip(places, (each.load for each in axles), strict=True))
        for place, axle in zip(places, axles, strict=True):
            c.draw(figure, Role.ACTION, place, axle.foot, phrase=_("an axle's line of action"))

    def _draw_segment(self, figure: Figure, segment: Segment, name: str) -> None:
        c = self.c
        with c.stage(wording.LEVEL_DIVIDES):
            c.draw(self.arch, Role.CHECK, *segment.ray, phrase=_("the ray to the load divide $E$"))
            c.mark(self.arch, Shape.TIE, Role.PROJECTION, segment.ray[1])
            c.mark_point(figure, Role.RESULT, segment.divide, name, "$E$", phrase=_("the load divide $E$"))
        with c.stage(wording.SEGMENT_RISE):
            c.mark(figure, Shape.CURVE, Role.CHECK, *segment.growing, phrase=_("the parabola for $z'$"))
            phrase = _("the segment's rise $μ$·$z'$")
            c.draw(figure, Role.CALCULATED, segment.ends[0], segment.top, label="$μ$·$z'$", phrase=phrase)
            label = f"$u$ = {self.sheets.distance.plain(segment.length)}"
            ends = sorted(segment.ends, key=c.position)
            c.mark(figure, Shape.DIMENSION, Role.AXIS, *ends, label=label, optional=True)

    def _effects_table(self, size: Quantity) -> Table:
        c, positions, rows = self.c, self.positions, []
        with c.stage(wording.SEARCH):
            searched = positions.searched()
        for word, position, found in zip(
            ("max", "min"), (positions.greatest, positions.least), searched, strict=True
        ):
            counts = " + ".join(str(len(each.axles)) for each in position.placings)
            effect = c.total([each.effect for each in position.placings])
            rows.append(Row([word, counts or "–", size.plain(effect), size.plain(found)]))
        title = with_unit(_("Effects of whole axle loads"), size.unit)
        return Table(title, ["", _("axles"), _("by the rule"), _("by search")], rows)

    def _segments_table(self) -> Table:
        units = self.sheets.units
        segments = [*self.positions.greatest.segments, *self.positions.least.segments]
        columns = {
            with_unit("$u$", units.length): [each.length for each in segments],
            with_unit("$μ$·$z'$", self.unit): [each.rise for each in segments],
            with_unit("$P_i$", units.force): [each.ideal_load for each in segments],
        }
        return self.sheets.columns_table(_("Segments"), ["" for each in segments], columns)
