"""The sheets with a truss's Cremona diagrams."""

import re
from collections.abc import Iterable, Mapping, Sequence

from constructions.trusses import wording
from constructions.trusses.cremona import Cremona
from constructions.trusses.frame import Gauge
from constructions.trusses.setting_out import fixed_point
from constructions.trusses.sheets.figures import MOST_HEAVY_BARS, TrussSheets, with_unit
from constructions.trusses.spaces import Link
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, size_of
from graphic_statics.drafting.sheets import Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import lettered
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_SOURCE = _("After Maxwell (1864) and Cremona (1872), in Bow's notation")
_NUMBERED_SOURCE = _("After Maxwell (1864) and Cremona (1872), with numbered bars")
_MOST_NAMED = 45  # spaces; with more, names that find no room are left out
_KEY = {
    Role.LOAD: _("external forces"),
    Role.TENSION: _("tension"),
    Role.COMPRESSION: _("compression"),
    Role.IDLE: _("no force"),
    Role.SLENDER_COMPRESSION: _("compression"),
    Role.ACTION: _("a force led out"),
}


def _key_of(figure: str, bar: int) -> str:
    return f"bar_forces[{bar}]" if figure == "cremona" else f"{figure}, bar {bar}"


def _listed(labels: Sequence[str], most: int) -> str:
    return ", ".join(labels[:most]) + (" …" if len(labels) > most else "")


def _in_a_table(space: str) -> str:
    """Without braces where it can be, since a worksheet keeps a column with those as one of givens."""
    return re.sub(r"\{(\d)\}", r"\1", lettered(space))


class DiagramSheet:
    def __init__(self, sheets: TrussSheets, diagram: Cremona, name: str, scale: Scale) -> None:
        c = self.c = sheets.c
        self.sheets, self.frame, self.diagram = sheets, sheets.frame, diagram
        self.names = diagram.plan.names()
        external = (abs(complex(*c.position(force))) for joint, force in diagram.external)
        self.force = Quantity(scale.unit, size_of((*map(c.value, diagram.forces), *external), 0.0))
        self.polygon = sheets.polygon(f"{name} diagram", _("Cremona diagram"), scale, self.force.size)
        self.polygon.share = 2.0
        self.structure = sheets.structure(name, roles=[Role.PROJECTION] * len(diagram.forces))
        self._between: dict[int, tuple[str, str]] = {}

    def draw(self, cutting: Stage, calculating: Stage | None) -> None:
        """With the stages that give the redundants, and the reactions if those are calculated."""
        c = self.c
        for link in self.diagram.plan.links:
            self._draw_external(link)
        with c.stage(cutting):
            for gauge in self.sheets.truss.redundants:
                self._mark_cut(gauge)
        with c.stage(self.diagram.first_stage):
            self._mark_ideal_joints()
        if calculating:
            with c.stage(calculating):
                c.mark_point(self.polygon, Role.LOAD, c.origin, "start", "", phrase=_("the diagram's start"))
        self.sheets.draw_reactions(self.structure, self.diagram, self.force)
        self._mark_points()
        with c.stage(self.diagram.first_stage):
            if c.conventions.numbers_bars:
                self._number_bars()
            else:
                self._name_spaces()
        self._draw_parallels()
        with c.stage(wording.READ):
            self._tell_tension_from_compression()

    def _draw_external(self, link: Link) -> None:
        c, diagram = self.c, self.diagram
        ends = diagram.points[link.before], diagram.points[link.after]
        joints = _listed([self.frame.joint_label(diagram.external[each][0]) for each in link.forces], 3)
        if len(link.forces) > 1:
            phrase = _("the sum of the forces at {joints}").format(joints=joints)
        elif link.forces[0] < len(diagram.reactions):
            phrase = wording.reaction(joints).phrase
        else:
            phrase = wording.load(joints)
        if diagram.plan.spaces[link.before].is_outer:
            with c.stage(self.diagram.first_stage):
                label = joints if c.conventions.numbers_bars else ""
                c.mark(self.polygon, Shape.ARROW, Role.LOAD, *ends, label=label, phrase=phrase)
        else:
            with c.stage(wording.REPEATED):
                c.draw(self.polygon, Role.ACTION, *ends, phrase=phrase)

    def _mark_cut(self, gauge: Gauge) -> None:
        c = self.c
        middle = c.divide(*self.diagram.set_out.ends[gauge.bar], c.constant(0.5))
        phrase = _("the cut for {symbol}").format(symbol=gauge.term.label)
        c.mark_point(
            self.structure, Role.CALCULATED, middle, f"cut {gauge.name}", gauge.term.label, phrase=phrase
        )

    def _mark_ideal_joints(self) -> None:
        set_out = self.diagram.set_out
        for number, (each, point) in enumerate(
            zip(set_out.faces.crossings, set_out.ideal_joints(), strict=True)
        ):
            first, second = map(self.frame.bar_label, (each.bar, each.other))
            phrase = _("the ideal joint of {first} and {second}").format(first=first, second=second)
            self.c.mark_point(self.structure, Role.GUIDE, point, f"crossing {number}", "", phrase=phrase)

    def _role_of_space(self, space: int) -> Role:
        return Role.LOAD if self.diagram.plan.spaces[space].is_outer else Role.RAY

    def _mark_points(self) -> None:
        """Points that fall together share one label."""
        c, points = self.c, self.diagram.points
        places = {
            space: tuple(round(1e6 * each / self.force.size) for each in c.position(point))
            for space, point in points.items()
        }
        sharing: dict[tuple[int, ...], list[str]] = {}
        for space, place in places.items():
            sharing.setdefault(place, []).append(lettered(self.names[space]))
        is_crowded = len(self.names) > _MOST_NAMED
        for space, point in points.items():
            name = self.names[space]
            label = "" if c.conventions.numbers_bars else _listed(sharing.pop(places[space], []), 3)
            phrase = _("the point of space {name}").format(name=lettered(name))
            with c.stage(self.diagram.stages[space]):
                c.mark_point(self.polygon, self._role_of_space(space), point, name, label, is_crowded, phrase)

    def _number_bars(self) -> None:
        c = self.c
        c.reworded |= wording.WITH_NUMBERED_BARS
        for bar, ends in enumerate(self.diagram.set_out.ends):
            is_crowded = len(self.names) > _MOST_NAMED
            c.mark(self.structure, Shape.LINE, Role.AXIS, *ends, label=str(bar + 1), optional=is_crowded)

    def _name_spaces(self) -> None:
        c = self.c
        for index in self.diagram.points:
            space = self.diagram.plan.spaces[index]
            if space.inward or not space.is_outer:
                c.mark(
                    self.structure,
                    Shape.REMARK,
                    self._role_of_space(index),
                    fixed_point(c, space.place),
                    fixed_point(c, space.place - 1e-6 * self.frame.size * space.inward),
                    label=lettered(self.names[index]),
                    optional=len(self.names) > _MOST_NAMED,
                )

    def _role_of_bar(self, bar: int, is_slender: bool = True) -> Role:
        force = self.c.value(self.diagram.forces[bar])
        if abs(force) <= NEGLIGIBLE * self.force.size:
            return Role.IDLE
        if force > 0:
            return Role.TENSION
        return Role.SLENDER_COMPRESSION if is_slender else Role.COMPRESSION

    def _draw_parallels(self) -> None:
        c, diagram = self.c, self.diagram
        order = {space: rank for rank, space in enumerate(diagram.points)}
        for piece in diagram.plan.pieces:
            bar, label = piece.bar, self.frame.bar_label(piece.bar)
            start, end = sorted((piece.left, piece.right), key=order.__getitem__)
            phrase = _("the parallel to the bar {name}").format(name=label)
            with c.stage(diagram.stages[end]):
                ends = diagram.points[start], diagram.points[end]
                number = str(bar + 1) if c.conventions.numbers_bars else ""
                c.draw(self.polygon, self._role_of_bar(bar), *ends, label=number, phrase=phrase)
            if bar not in self._between:
                names = self._between[bar] = self.names[start], self.names[end]
                key = _key_of(self.structure.name, bar)
                c.read(self.polygon, key, names, diagram.forces[bar], self.force, wording.bar_force(label))

    def _tell_tension_from_compression(self) -> None:
        count = len(self.frame.bars)
        for bar in range(count):
            self.sheets.draw_bar(self.structure, bar, self._role_of_bar(bar, count > MOST_HEAVY_BARS))

    def stressed_bars(self) -> list[int]:
        return [bar for bar in range(len(self.frame.bars)) if self._role_of_bar(bar) is not Role.IDLE]

    def forces_table(self, bars: Iterable[int], columns: Mapping[str, Sequence[Number]]) -> Table:
        rows, is_numbered = [], self.c.conventions.numbers_bars
        for bar in bars:
            spaces = str(bar + 1) if is_numbered else "–".join(map(_in_a_table, self._between[bar]))
            forces = [self.force.signed(column[bar]) for column in columns.values()]
            rows.append(Row([self.frame.bar_label(bar), spaces, *forces]))
        return Table(
            with_unit(_("Bar forces"), self.force),
            ["", _("number") if is_numbered else _("spaces"), *columns],
            rows,
        )

    def sheet(self, kind: str, title: str, forces: Table, before: Sequence[Table] = ()) -> Sheet:
        calculated = _listed([self.frame.bar_label(bar) for bar in self.diagram.calculated_bars], 6)
        remark = _("Calculated and laid off: {bars}.").format(bars=calculated)
        return self.sheets.sheet(
            kind,
            title,
            _NUMBERED_SOURCE if self.c.conventions.numbers_bars else _SOURCE,
            [self.structure],
            [self.polygon],
            tables=[*before, self.sheets.reactions_table(self.diagram, self.force), forces],
            checks=[
                checks.lie_on(self.c, wording.DIAGRAM_CLOSES, self.diagram.closing_parallels(), self.force)
            ],
            remarks=[remark] if calculated else [],
            key=dict(_KEY),
        )


def cremona_sheet(
    sheets: TrussSheets,
    limits: Sequence[Sequence[Number]] = (),
    figure: str = "cremona",
    kind: str = "cremona",
) -> Sheet:
    truss = sheets.truss
    drawn = DiagramSheet(sheets, truss.loaded, figure, sheets.forces)
    drawn.draw(wording.CLOSE_THE_CUTS, None if truss.funicular else wording.CALCULATED_REACTIONS)
    sheets.draw_loads(drawn.structure)
    columns = {"$S$": truss.loaded.forces}
    if limits:
        columns["max"] = [each[0] for each in limits]
        columns["min"] = [each[1] for each in limits]
    forces = drawn.forces_table(range(len(truss.frame.bars)), columns)
    return drawn.sheet(kind, _("Bar forces by a Cremona diagram"), forces, [_redundants_table(sheets)])


def _redundants_table(sheets: TrussSheets) -> Table:
    truss, rows = sheets.truss, []
    for gauge, force in zip(truss.redundants, truss.redundant_forces, strict=True):
        meaning = _("force in {bar}") if gauge.factor == 1 else _("horizontal part of {bar}")
        bar = truss.frame.bar_label(gauge.bar)
        rows.append(Row([gauge.term.label, meaning.format(bar=bar), sheets.force.plain(force)]))
    return Table(_("Redundants"), ["", "", sheets.units.force], rows)


def unit_state_sheets(sheets: TrussSheets) -> list[Sheet]:
    made = []
    for gauge, diagram in zip(sheets.truss.redundants, sheets.truss.unit_states, strict=True):
        drawn = DiagramSheet(sheets, diagram, f"state {gauge.name}", Scale("unit force", _("forces")))
        drawn.draw(wording.UNIT_STATE, wording.UNIT_STATE)
        forces = drawn.forces_table(drawn.stressed_bars(), {"$K$": diagram.forces})
        made.append(
            drawn.sheet("unit states", _("The unit state {name} = 1").format(name=gauge.name), forces)
        )
        made[-1].remarks += wording.horizontal_parts([gauge])
    return made


def set_exercise(sheets: TrussSheets, name: str, sheet: Sheet, task: str, bars: Iterable[int]) -> None:
    """What is calculated is given."""
    truss = sheets.truss
    given = [] if truss.funicular else [wording.CALCULATED_REACTIONS]
    if truss.redundants:
        given.append(wording.CLOSE_THE_CUTS)
    used = {*truss.loaded.stages.values(), wording.READ}
    if any(not truss.loaded.plan.spaces[link.before].is_outer for link in truss.loaded.plan.links):
        used.add(wording.REPEATED)
    sheets.c.exercise(
        name,
        sheet,
        task,
        given=given,
        draw=[stage for stage in wording.CREMONA_STAGES if stage in used],
        find=[_key_of(sheet.stacked[0], bar) for bar in bars],
        free=[Freedom.START],
    )
