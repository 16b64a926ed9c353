"""The plates of a trussed suspension bridge: a truss's, with pylons, a deck and Bohny's figures."""

from collections.abc import Callable

from constructions.suspension_bridges.shared.layout import credited
from constructions.suspension_bridges.trussed import wording
from constructions.suspension_bridges.trussed.bridge import TrussedBridge
from constructions.trusses.setting_out import fixed_point
from constructions.trusses.sheets import diagrams
from constructions.trusses.sheets.figures import TrussSheets
from constructions.trusses.sheets.influence import LineSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Sheet
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _, sentences
from graphic_statics.primitives import checks
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.sheets.choosing import draw_chosen
from graphic_statics.sheets.load_marks import LoadMarks

# Bohny's figures for the redundants' lines, the bars' and the reactions', over one span and over several.
_FIGURES = {
    "stiffened": (("13", "17", ""), ("26", "26", "")),
    "arch-stiffened": (("43", "", ""), ("45", "46", "")),
    "lauter": (("49", "50", ""), ("49", "50", "")),
    "rieppel": (("53", "54", "54"), ("53", "54", "54")),
}
_HANGING_FIGURES = (("", "", ""), ("36", "36", "36"))
_HINGED_FIGURES = {"stiffened": ("", "8", ""), "koechlin": ("", "", "")}


class HalfSheets(TrussSheets):
    title = _("One half, before the middle is closed")

    def decorate(self, figure: Figure) -> None:
        """Its joints are too close to letter."""


class BridgeSheets(TrussSheets):
    title = _("Bridge")

    def __init__(self, bridge: TrussedBridge) -> None:
        super().__init__(bridge.truss, bridge.problem.units)
        self.bridge = bridge
        self.line_sheets = LineSheets(self, bridge.lines)
        self._deck = [self.frame.places[joint] for joint in bridge.parts.deck]
        self._road = min(0.0, *(each.imag for each in self._deck))

    def decorate(self, figure: Figure) -> None:
        c, layout = self.c, self.bridge.layout
        if any(each.imag for each in self._deck):
            ends = (fixed_point(c, complex(x, self._road)) for x in (0.0, layout.length))
            c.draw(figure, Role.AXIS, *ends, phrase=_("the road"))
            for place in self._deck:
                self._down_to_the_road(figure, Role.PROJECTION, place, "")
        for post in layout.supports if self.bridge.problem.system != "koechlin" else ():
            self._down_to_the_road(figure, Role.GUIDE, layout.cable[post], _("a pylon"))
        for post in layout.hinges:
            c.mark(figure, Shape.HINGE, Role.STRUCTURE, self.truss.joints[self.bridge.parts.deck[post]])

    def _down_to_the_road(self, figure: Figure, role: Role, place: complex, phrase: str) -> None:
        ends = (fixed_point(self.c, each) for each in (place, complex(place.real, self._road)))
        self.c.draw(figure, role, *ends, phrase=phrase)

    def draw_loads(self, figure: Figure) -> None:
        c, loading = self.c, self.bridge.loading
        places = [c.point(station.x, c.zero) for station in loading.stations]
        LoadMarks(c, loading, self.units).on_structure(figure, places)

    def erection(self) -> Sheet:
        c, half = self.c, self.bridge.halves[0]
        sheet = diagrams.cremona_sheet(HalfSheets(half.truss, self.units), figure="erection", kind="erection")
        with c.stage(wording.TENSION_LINE):
            for way in (-1, 1):
                c.draw(
                    c.figures["erection"], Role.CHECK, *half.tension_line(way), phrase=_("the tension line")
                )
        sheet.title = _("The cantilever under its dead load")
        sheet.key[Role.CHECK] = _("tension line")
        sheet.remarks += [wording.REACTIONS_NOT_DRAWN, wording.JOINT_NAMES]
        return sheet

    def unit_states(self) -> list[Sheet]:
        made = diagrams.unit_state_sheets(self)
        for sheet in made:
            sheet.remarks.append(wording.JOINT_NAMES)
        return made

    def bar_lines(self) -> list[Sheet]:
        """Where the pull is no redundant, its line comes with the first bars'."""
        groups = [self.bridge.bars_at(post) for post in self.bridge.layout.shown_sections]
        if not self.truss.redundants:
            groups[0].insert(0, self.bridge.parts.gauges[0])
        return [sheet for gauges in groups for sheet in self.line_sheets.bar_sheets(gauges)]

    def reaction_lines(self) -> list[Sheet]:
        c, bearings = self.c, self.bridge.bearings
        made = self.line_sheets.reaction_sheets([(wording.pier(n), each) for n, each in enumerate(bearings)])
        for sheet in made:
            for index, post in enumerate(self.bridge.layout.supports):
                foot = c.point(self.bridge.xs[post], c.constant(self._road))
                c.mark(
                    c.figures[sheet.stacked[0]], Shape.VALUE, Role.AXIS, foot, foot, label=wording.pier(index)
                )
        return made

    def cremona(self) -> Sheet:
        bridge = self.bridge
        sheet = diagrams.cremona_sheet(self, bridge.limits, "closed bridge" if bridge.halves else "cremona")
        if bridge.halves and bridge.limits:
            sheet.remarks.append(wording.LIMITS_WITH_DEAD_LOAD)
        sheet.remarks.append(wording.JOINT_NAMES)
        sheet.notes = self.c.warnings
        return sheet

    def bending_moments(self) -> Sheet:
        c, bridge = self.c, self.bridge
        structure = self.structure("bridge for moments")
        self.draw_loads(structure)
        quantity = self.quantity(bridge.moments, self.units.moment, bridge.size * bridge.layout.length)
        figures: list[Figure] = []
        columns = {}

        def plot(name: str, title: str, effect: Term, stage: Stage, moments: list[Number]) -> None:
            figures.append(self.diagram(name, title, self.moments, quantity.size, down=True))
            columns[effect.label] = moments
            with c.stage(stage):
                line = InfluenceLine(c, bridge.xs, moments)
                line.plot(figures[-1], f"M{len(figures)} ", f"moment {len(figures)}", effect=effect)

        plot("In the girder", _("In the girder"), wording.MOMENT, wording.MOMENTS, bridge.moments)
        if bridge.shared_moments:
            upper, lower = map(list, zip(*bridge.shared_moments, strict=True))
            plot("The chain's share", _("The chain's share"), wording.CHAIN_MOMENT, wording.SHARED, upper)
            plot("The deck's share", _("The deck's share"), wording.DECK_MOMENT, wording.SHARED, lower)
        posts = [Quantity(size=bridge.layout.length).plain(x) for x in bridge.xs]
        title = _("Moments, {unit}").format(unit=quantity.unit)
        both_ways = zip(bridge.moments, bridge.moments_of_outer_forces(), strict=True)
        return self.sheet(
            "moments",
            _("Bending moments"),
            "",
            [structure, *figures],
            tables=[self.columns_table(title, posts, columns, head=f"$x$, {self.units.length}", alike=True)],
            checks=[checks.agree(c, wording.MOMENTS_AGREE, both_ways, quantity)],
            signs=wording.MOMENT_SIGNS,
        )

    def set_exercises(self) -> None:
        plates = {sheet.name: sheet for sheet in self.c.sheets}
        if "redundant lines" in plates:
            self.line_sheets.set_exercise()
        if "cremona" in plates:
            bars = [each.bar for each in self.bridge.bars_at(self.bridge.layout.shown_sections[0])]
            task = wording.CREMONA_TASK.format(bars=", ".join(map(self.frame.bar_label, bars)))
            diagrams.set_exercise(
                self, "cremona", plates["cremona"], sentences(task, wording.JOINT_NAMES), bars
            )

    def book_figures(self, kind: str) -> str:
        """The numbers of Bohny's figures that a kind of sheet redraws for this system."""
        problem = self.bridge.problem
        if problem.hinges:
            numbers = _HINGED_FIGURES.get(problem.system, ("", "9", "9"))
        else:
            single, several = _FIGURES.get(problem.system, _HANGING_FIGURES)
            numbers = single if len(problem.spans) == 1 else several
        by_kind = dict(zip(("redundant lines", "bar lines", "reaction lines"), numbers, strict=True))
        return "52" if kind == "erection" else by_kind.get(kind, "")


_SHEETS: dict[str, Callable[[BridgeSheets], Sheet | list[Sheet]]] = {
    "erection": BridgeSheets.erection,
    "unit states": BridgeSheets.unit_states,
    "redundant lines": lambda sheets: sheets.line_sheets.redundant_sheets(),
    "bar lines": BridgeSheets.bar_lines,
    "reaction lines": BridgeSheets.reaction_lines,
    "cremona": BridgeSheets.cremona,
    "moments": BridgeSheets.bending_moments,
}


def _what_is_missing(sheets: BridgeSheets, name: str) -> str:
    bridge = sheets.bridge
    is_stressed = bridge.problem.loads or (bridge.problem.temperature and bridge.truss.redundants)
    if name in ("unit states", "redundant lines") and not bridge.truss.redundants:
        return "an indeterminate system"
    if name in ("cremona", "moments") and not is_stressed:
        return "`loads`"
    if name == "moments" and not bridge.parts.chord_under:
        return "a system with a girder"
    return "`dead_load`" if name == "erection" and not bridge.halves else ""


def draw_sheets(bridge: TrussedBridge) -> None:
    sheets = BridgeSheets(bridge)
    usual = ["erection", "redundant lines", "bar lines", "cremona"]
    if bridge.problem.chord_inertias:
        usual.append("moments")
    possible = [name for name in usual if not _what_is_missing(sheets, name)]
    draw_chosen(sheets, bridge.problem.plates or possible, _SHEETS, _what_is_missing)
    for sheet in bridge.c.sheets:
        if bridge.problem.system == "koechlin":
            sheet.remarks.append(wording.KOECHLIN_MODEL)
        credited(sheet, sheets.book_figures(sheet.name))
    sheets.set_exercises()
