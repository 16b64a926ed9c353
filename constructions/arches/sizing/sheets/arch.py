"""The arch as sized, to scale, with its results and its data."""

import math
from itertools import pairwise

from msgspec import Struct
from msgspec.structs import asdict, astuple

from constructions.arches.shared import laws
from constructions.arches.sizing import wording
from constructions.arches.sizing.design import Design
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.sheets.load_marks import dimension_chain
from graphic_statics.sheets.sheet_making import SheetMaker

_CROWN = 24  # its index among the joints that the arch is drawn through
_JOINTS = range(2 * _CROWN + 1)
_READ = _JOINTS[::4]


class _Joint(Struct):
    point: Point  # of the axis
    normal: Point  # the unit vector square to it
    depth: Number


def data_table(design: Design) -> Table:
    problem, force = design.problem, design.problem.units.force
    stress = spell(problem.allowable_stress)
    if problem.stress_per_span:
        stress = f"{stress} + {spell(problem.stress_per_span)} $l$"
    rows = [
        Row([_("deck at the crown"), f"{spell(problem.deck_load)} {force}/m²"]),
        Row([_("concrete"), f"{spell(design.data.unit_weight * design.per_tonne)} {force}/m³"]),
    ]
    if problem.fill:
        rows.append(Row([_("fill"), f"{spell(problem.fill)} {force}/m³"]))
    if problem.springing_load:
        rows.append(Row([_("springing's load $g_k$"), f"{spell(problem.springing_load)} {force}/m²"]))
    rows += [
        Row([_("live load $p$"), f"{spell(problem.live)} {force}/m²"]),
        Row([_("temperature $t$"), f"±{spell(problem.temperature_range)}°"]),
        Row([_("allowable stress $σ$"), f"{stress} {force}/m²"]),
    ]
    return Table(_("Data"), ["", _("value")], rows)


class ArchSheet(SheetMaker):
    signs = wording.SIGNS

    def __init__(self, design: Design) -> None:
        super().__init__(design.c, design.problem.units)
        self.design = design
        self.problem = design.problem
        self.depth = self.quantity([design.springing], "m")

    def design_sheet(self) -> Sheet:
        c, design = self.c, self.design
        figure = self.site("arch", _("The arch as sized"))
        with c.stage(wording.ARCH):
            joints = [self._joint(1 - index / _CROWN) for index in _JOINTS]
            drawn_depth = self._draw_faces(figure, joints)
            self._draw_axis(figure, [joint.point for joint in joints])
            profile = self._depth_diagram(joints)
        springing = [(drawn_depth, design.springing)]
        found = Quantity("m", 1.0).with_unit(design.crown)
        return self.sheet(
            "design",
            _("First sizing"),
            wording.CHAPTER,
            [figure, profile],
            tables=[self._results_table(), self._factors_table(), data_table(design)],
            checks=[
                self._stress_check(),
                checks.agree(c, wording.LAW_MEETS_SPRINGING, springing, self.depth),
            ],
            remarks=[wording.TRIED.format(trial=spell(design.trial, 1), found=found)],
            notes=list(c.warnings),
            key={Role.DIAGRAM: _("concrete"), Role.GUIDE: _("axis"), Role.RESULT: _("depth")},
        )

    def _joint(self, place: float) -> _Joint:
        c, design, span, rise = self.c, self.design, self.problem.span, self.problem.rise
        on_axis, load_ratio = c.working_out(wording.DROP), c.value(design.load_ratio)
        height = rise * (1 - laws.cosh_drop(place, load_ratio))
        slope = laws.cosh_slope(place, load_ratio) * rise / span
        secant = math.hypot(1, slope)
        depth = design.trial * laws.depth_factor(place, c.value(design.ratio), 1) * secant ** (1 / 3)
        return _Joint(
            c.point(c.constant(span * (1 - place) / 2), on_axis(height)),
            c.point(on_axis(-slope / secant), on_axis(1 / secant)),
            c.working_out(wording.DEPTH)(depth),
        )

    def _draw_faces(self, figure: Figure, joints: list[_Joint]) -> Number:
        """Gives the springing's depth, as drawn."""
        c = self.c
        extrados, intrados = (
            [c.lay_off(each.point, c.calculate(half, d=each.depth), each.normal) for each in joints]
            for half in ("d / 2", "-d / 2")
        )
        outline = [*extrados, *intrados[::-1]]
        c.mark(figure, Shape.REGION, Role.STRUCTURE, *outline)
        c.draw(figure, Role.DIAGRAM, *outline, outline[0], phrase=_("the faces of the arch"))
        top = c.mark_point(
            figure, Role.RESULT, extrados[0], "extrados", "", phrase=_("the springing's upper edge")
        )
        foot = c.mark_point(
            figure, Role.RESULT, intrados[0], "intrados", "", phrase=_("the springing's lower edge")
        )
        depth = c.distance(extrados[0], intrados[0])
        c.read(figure, "depths.springing", (top, foot), depth, self.depth, wording.SPRINGING_DEPTH_TERM)
        return depth

    def _draw_axis(self, figure: Figure, axis: list[Point]) -> None:
        c = self.c
        c.draw(figure, Role.GUIDE, *axis, phrase=_("the axis"))
        c.draw(figure, Role.PROJECTION, axis[0], axis[-1])
        for end, inner in ((0, 1), (-1, -2)):
            c.mark(
                figure, Shape.CLAMP, Role.STRUCTURE, axis[end], axis[inner], phrase=_("a clamped springing")
            )
        c.mark(figure, Shape.HINGE, Role.STRUCTURE, axis[_CROWN])
        foot = c.divide(axis[0], axis[-1], c.constant(0.5))
        label = f"$f$ = {spell(self.problem.rise)} m"
        c.mark(figure, Shape.MEASURE, Role.AXIS, foot, axis[_CROWN], label=label, phrase=_("the rise $f$"))
        for joint in _READ:
            c.mark(figure, Shape.TIE, Role.PROJECTION, axis[joint])
        dimension_chain(c, figure, Shape.SPAN, [axis[0], axis[-1]], "m")

    def _depth_diagram(self, joints: list[_Joint]) -> Figure:
        xs = [self.c.run(self.c.origin, joint.point) for joint in joints]
        depths = [joint.depth for joint in joints]
        size = max(map(self.c.value, depths))
        figure = self.diagram("depths", _("Its depths"), Scale("depth", _("depths"), "m"), size)
        diagram = Diagram(self.c, figure, "d", wording.DEPTH_OF_ARCH)
        pieces = [Piece(xs[a], xs[b], [depths[a], depths[b]]) for a, b in pairwise(_JOINTS)]
        diagram.plot(pieces, Role.RESULT, hatched=False)
        for joint in _READ:
            key = f"depth at point {abs(joint - _CROWN) // 2}"
            diagram.read(f"{key} right" if joint > _CROWN else key, xs[joint], depths[joint])
        return figure

    def _results_table(self) -> Table:
        results = self.design.results()
        rows = [
            Row([words, self.quantity([value], unit).with_unit(value)]) for key, words, value, unit in results
        ]
        return Table(_("Results"), ["", _("value")], rows)

    def _factors_table(self) -> Table:
        sections = {"sixth": self.design.sixth_factors, "springing": self.design.springing_factors}
        rows = [
            Row([wording.SECTIONS[name], *(self.quantity([each]).plain(each) for each in astuple(factors))])
            for name, factors in sections.items()
        ]
        return Table(wording.FACTORS, ["", *wording.factor_heads(self.units.force)], rows)

    def _stress_check(self) -> Check:
        c, design = self.c, self.design
        edge = "direct * l**2 / (d * cosine) + (bending * l**2 + restraint * crown**3) / d**2"
        span, trial = c.constant(self.problem.span), c.constant(design.trial)
        # The usable stress has the sixth point's restraint taken off already.
        sixth = c.calculate(edge, l=span, d=design.sixth, crown=c.zero, **asdict(design.sixth_factors))
        springing = c.calculate(
            edge, l=span, d=design.springing, crown=trial, **asdict(design.springing_factors)
        )
        allowed = c.constant(design.per_tonne * design.data.allowed(self.problem.span))
        pairs = [(sixth, design.usable_stress), (springing, allowed)]
        return checks.agree(
            c, wording.STRESSES_REACHED, pairs, self.quantity([allowed], f"{self.units.force}/m²")
        )
