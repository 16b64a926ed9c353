"""The sheet with a section's influence areas, and a hinged girder's load divides."""

from bisect import bisect_right

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.h_line import net_area
from constructions.suspension_bridges.girder.influence_areas import Effect
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity
from graphic_statics.drafting.sheets import Figure, Scale, Sheet
from graphic_statics.drafting.steps import Point
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.influence_area import InfluenceArea
from graphic_statics.sheets.sheet_making import unit_to_the

_KEY = {
    Role.FUNICULAR: _("$H$ line"),
    Role.RESULT: _("the girder's own line"),
    Role.CALCULATED: _("heights set up"),
}


def area_sheets(sheets: GirderSheets) -> list[Sheet]:
    made = [AreaSheet(sheets, post) for post in sheets.layout.shown_sections]
    first = made[0]
    find = sheets.readings_in(first.figures["M"], first.figures["V"])
    if not sheets.bridge.piers:
        sheets.c.exercise(
            "influence-area",
            first.sheet,
            wording.AREA_TASK,
            given=[wording.CARRIED_H_LINE],
            draw=[wording.AREAS["M"], wording.AREAS["V"]],
            find=find,
        )
    return [each.sheet for each in made]


class AreaSheet:
    def __init__(self, sheets: GirderSheets, post: int) -> None:
        self.c, self.sheets, self.post = sheets.c, sheets, post
        c, layout = sheets.c, sheets.layout
        self.structure = sheets.bridge_figure(f"bridge for section {post}")
        phrase = _("the cable's point $C$ over the section")
        c.mark_point(self.structure, Role.RESULT, sheets.bridge.cable[post], "C", phrase=phrase)
        posts: dict[Effect, int] = {"M": post, "V": post}
        if layout.hinges and len(layout.sags) == 1:
            posts["A"] = 0
        self.areas = {effect: sheets.analysis.areas.area(effect, at) for effect, at in posts.items()}
        self.figures = {effect: self._draw_area(effect, area) for effect, area in self.areas.items()}
        aims = self._aim_at_divides() if self._has_hinge_beside() else []
        columns = {wording.EFFECTS[effect].label: area.line.ordinates for effect, area in self.areas.items()}
        self.sheet = sheets.sheet(
            "influence areas",
            _("Influence areas for the section at x = {x}").format(x=f"{layout.xs[post]:.6g}"),
            sheets.by_system("3 6", "17", "26"),
            [self.structure, *self.figures.values()],
            tables=[sheets.table(_("Ordinates, times $μ$"), columns)],
            checks=[*self._area_checks(), *aims],
            key=_KEY | ({Role.CHECK: _("to the divides")} if aims else {}),
        )

    def _draw_area(self, effect: Effect, area: InfluenceArea) -> Figure:
        c, sheets, term = self.c, self.sheets, wording.EFFECTS[effect]
        name = f"area of {effect} at {self.post}"
        unit = sheets.units.length if effect == "M" else ""
        drawn_unit = "" if area.is_divided else unit
        size = sheets.quantity(area.drawn, otherwise=sheets.layout.length if drawn_unit else 1.0).size
        figure = sheets.diagram(
            name, area.title(term.label, unit), Scale(name, _("ordinates"), drawn_unit), size
        )
        if area.is_divided and "influence.H" in c.figures:
            c.carry(c.figures["influence.H"], figure)
        with c.stage(wording.CARRIED_H_LINE):
            c.draw(figure, Role.AXIS, area.feet[0], area.feet[-1], phrase=_("the base line"))
            c.draw(figure, Role.FUNICULAR, *area.on_thrust, phrase=_("the $H$ line"))
        with c.stage(wording.AREAS[effect]):
            area.draw(figure, term)
        if area.beam.added:
            with c.stage(wording.AREA_OVER_PIERS):
                c.draw(figure, Role.RESULT, *area.corners, phrase=_("the continuous girder's own line"))
        with c.stage(wording.DIVIDES):
            self._mark_divides(effect, area, figure)
        return figure

    def _mark_divides(self, effect: Effect, area: InfluenceArea, figure: Figure) -> None:
        c, xs = self.c, self.sheets.layout.xs
        for number, divide in enumerate(area.line.divides() if area.line.size > NEGLIGIBLE else ()):
            x = c.run(c.origin, divide)
            panel = min(bisect_right(xs, c.value(x)), len(xs) - 1) - 1
            point = c.meet(c.join(*area.on_thrust[panel : panel + 2]), c.vertical(x))
            label = f"$E$: {self.sheets.place.plain(c.run(c.origin, point))}"
            phrase = _("a load divide of {effect}").format(effect=wording.EFFECTS[effect].phrase)
            c.mark_point(
                figure, Role.RESULT, point, f"E{effect}{number}", label, optional=True, phrase=phrase
            )

    def _area_checks(self) -> list[Check]:
        """A net area is the effect of a full load, which the cable's share of it gives too."""
        sheets, length = self.sheets, self.sheets.units.length
        span = max(sheets.problem.spans)
        made = []
        for area, text, quantity in (
            (self.areas["M"], wording.MOMENT_AREA_SUMS, Quantity(unit_to_the(length, 2), span**2 / 8)),
            (self.areas["V"], wording.SHEAR_AREA_SUMS, Quantity(length, span / 2)),
        ):
            pair = net_area(area.line), sheets.analysis.areas.under_full_load(area.lever)
            made.append(checks.agree(self.c, text, [pair], quantity))
        return made

    def _has_hinge_beside(self) -> bool:
        layout = self.sheets.layout
        if self.sheets.bridge.piers or not layout.hinges:
            return False
        (hinge,), (first, last) = layout.hinges, layout.span_of(self.post)
        return first < hinge < last and self.post not in (first, hinge, last)

    def _aim_at_divides(self) -> list[Check]:
        c, layout, post = self.c, self.sheets.layout, self.post
        cable, structure, (hinge,) = self.sheets.bridge.cable, self.structure, layout.hinges
        near, far = sorted(layout.span_of(post), reverse=post > hinge)
        misses = []
        with c.stage(wording.HINGED_DIVIDES):
            c.mark_point(
                structure, Role.AXIS, cable[hinge], "G", phrase=_("the cable's point $G$ over the hinge")
            )
            towards_hinge = c.join(cable[far], cable[hinge])
            reactions: dict[Effect, tuple[str, Point]] = {
                "M": ("F", c.meet(towards_hinge, c.join(cable[near], cable[post]))),
                "V": ("J", c.meet(towards_hinge, c.parallel(c.join(*cable[post : post + 2]), cable[near]))),
            }
            for effect, (letter, point) in reactions.items():
                if abs(c.position(point)[0] - layout.xs[hinge]) >= layout.length:
                    continue
                area, figure = self.areas[effect], self.figures[effect]
                structure.remote.append(point)
                phrase = _("the reactions' lines through ${letter}$").format(letter=letter)
                c.draw(structure, Role.CHECK, cable[near], point, cable[far], phrase=phrase)
                phrase = _("the point ${letter}$, where the reactions meet").format(letter=letter)
                c.mark_point(structure, Role.RESULT, point, letter, phrase=phrase)
                c.mark(structure, Shape.TIE, Role.PROJECTION, point)
                vertical = c.parallel(c.y_axis, point)
                own = c.meet(c.join(area.corners[far], area.corners[hinge]), vertical)
                pull = c.meet(c.join(area.on_thrust[near], area.on_thrust[hinge]), vertical)
                figure.remote.append(own)
                c.draw(figure, Role.CHECK, area.on_thrust[hinge], pull, phrase=_("the $H$ line, produced"))
                misses.append(c.rise(own, pull))
        return [checks.vanish(c, wording.AIMS_AT_DIVIDES, misses, Quantity(size=1.0))] if misses else []
