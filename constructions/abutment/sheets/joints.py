"""The sheets on a single joint: the stone's bed, the base, and those that the problem gives."""

from typing import Any

from constructions.abutment import wording
from constructions.abutment.base import Base
from constructions.abutment.design import Examined
from constructions.abutment.joint import Cut, Loaded, MeanRay
from constructions.abutment.resultants import Earth
from constructions.abutment.sheets.figures import AbutmentSheets
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_KEY = {
    Role.LOAD: _("forces"),
    Role.ACTION: _("lines of action"),
    Role.RAY: _("construction"),
    Role.RESULT: _("resultants"),
    Role.CALCULATED: _("pressures, to their own scale"),
    Role.TRANSFER: _("the case that opens the joint"),
}


def stone_sheet(sheets: AbutmentSheets) -> Sheet:
    c, stone, bed = sheets.c, sheets.abutment.stone, sheets.abutment.joints.own[0]
    figure = sheets.site("stone", _("Bearing stone"))
    drawing = JointDrawing(sheets, bed, figure, sheets.polygon("forces on the stone", _("Limiting forces")))
    drawing.draw_hinge_forces()
    with c.stage(wording.STONE_TILT):
        drawing.draw_mean_ray(stone.ray, "midpoint")
        c.draw(figure, Role.RAY, c.origin, stone.centre, phrase=_("the stone's axis"))
    with c.stage(wording.SIZE):
        sheets.draw_stone(figure)
        sheets.draw_joint(figure, bed)
    drawing.draw_cuts()
    drawing.draw_pressures()
    size = Quantity(size=c.value(stone.side))
    sizes = {_("side $d$"): stone.side, _("height"): stone.height}
    sizes |= {wording.BEARING_SIZES[key]: each for key, each in sheets.abutment.bearing.items()}
    rows = [Row([name, size.plain(step)]) for name, step in sizes.items()]
    return drawing.sheet(
        "stone",
        _("Tilt and size of the bearing stone"),
        "79",
        tables=[
            Table(_("Sizes"), ["", sheets.units.length], rows),
            drawing.table(),
            sheets.cases_table(stone.bed),
        ],
        checks=[drawing.shears_check() if stone.bed.is_as_set_out else sheets.moments_check([stone.bed])],
    )


def base_sheet(sheets: AbutmentSheets, base: Base, examined: Examined) -> Sheet:
    c, joint = sheets.c, base.joint
    drawing = JointDrawing.in_the_ground(sheets, examined)
    sheets.mark_outer_edge(drawing.figure, joint)
    drawing.draw_resultants()
    with c.stage(wording.BASE_TILT):
        drawing.draw_mean_ray(base.ray, "midpoint of the resultants")
        farther = max(joint.cuts, key=lambda cut: c.value(cut.distance))
        c.draw(
            drawing.figure, Role.RAY, joint.edges[0], farther.point, phrase=_("the line of the base joint")
        )
    with c.stage(wording.WIDTH):
        sheets.draw_width(drawing.figure, examined)
    drawing.draw_cuts()
    drawing.draw_pressures()
    conditions = [sheets.moments_check([joint])]
    if joint.is_as_set_out:
        pair = joint.pressures[0], joint.pressures[1]
        equal = checks.agree(c, wording.PRESSURES_AGREE, [pair], sheets.pressure(examined))
        conditions += [drawing.shears_check(), equal]
    return drawing.sheet(
        "base", _("The base joint from three conditions"), "80", tables=[drawing.table()], checks=conditions
    )


def given_joint_sheet(sheets: AbutmentSheets, examined: Examined) -> Sheet:
    drawing = JointDrawing.in_the_ground(sheets, examined)
    sheets.draw_joint(drawing.figure, examined)
    drawing.draw_resultants()
    drawing.draw_cuts()
    drawing.draw_pressures()
    title = _("Edge pressures of {joint}").format(joint=examined.term.phrase)
    return drawing.sheet(
        "joints", title, "", tables=[drawing.table()], checks=[sheets.moments_check([examined.joint])]
    )


class JointDrawing:
    """A joint with its limiting forces, and their polygons."""

    def __init__(self, sheets: AbutmentSheets, examined: Examined, figure: Figure, polygon: Figure) -> None:
        self.c, self.sheets, self.examined = sheets.c, sheets, examined
        self.figure, self.polygon = figure, polygon
        self.joint, self.opening = examined.joint, examined.opening
        self.cuts = dict(zip(wording.EDGES, self.joint.cuts, strict=True))
        self.force_named = wording.resultant if self.joint.is_buried else wording.hinge_force

    @classmethod
    def in_the_ground(cls, sheets: AbutmentSheets, examined: Examined) -> "JointDrawing":
        figure = sheets.site(f"joint {examined.key}", _("Abutment"))
        sheets.draw_stone(figure)
        return cls(sheets, examined, figure, sheets.polygon(f"forces on {examined.key}", _("Force polygons")))

    def draw_hinge_forces(self) -> None:
        c = self.c
        with c.stage(wording.WORST):
            self.sheets.mark_start(self.polygon)
            for letter, cut in self.cuts.items():
                self._arrow(Role.LOAD, c.origin, cut.resultant.corners[1], wording.hinge_force(letter))

    def _arrow(self, role: Role, tail: Point, head: Point, force: Term) -> None:
        self.c.mark(self.polygon, Shape.ARROW, role, tail, head, label=force.label, phrase=force.phrase)

    def draw_resultants(self) -> None:
        c = self.c
        earths = {letter: cut.resultant.earth for letter, cut in self.cuts.items() if cut.resultant.earth}
        differ = len({c.value(each.weight) + c.value(each.pressure) for each in earths.values()}) > 1
        indices = {letter: f"_{letter}" if differ else "" for letter in earths}
        self.draw_hinge_forces()
        self._draw_ground(earths["a"])
        with c.stage(wording.EARTH):
            for index, earth in {indices[letter]: each for letter, each in earths.items()}.items():
                self._draw_earth(earth, index)
        with c.stage(wording.COMPOSE):
            for letter, earth in earths.items():
                self._draw_composing(letter, earth, indices[letter])

    def _draw_ground(self, earth: Earth) -> None:
        c, figure, length = self.c, self.figure, self.sheets.length
        over_hinge = c.point(c.zero, self.joint.site.rail)
        over_edge = c.lay_off(self.joint.edges[0], earth.depth, c.up)
        rail = self.sheets.problem.rail
        ends = (c.constant(-c.value(earth.behind) - 0.12 * rail), c.constant(0.25 * rail))
        rails = [c.lay_off(over_hinge, each, c.right) for each in ends]
        c.draw(figure, Role.DIAGRAM, *rails, label=_("rails"), phrase=_("the rails"))
        c.draw(figure, Role.GUIDE, c.origin, over_hinge, phrase=_("the vertical through the hinge"))
        label, phrase = f"$k$ = {length.plain(earth.depth)}", _("the depth of $a$ under the rails")
        c.mark(figure, Shape.MEASURE, Role.AXIS, self.joint.edges[0], over_edge, label=label, phrase=phrase)
        if c.value(earth.behind) > 0:
            label = f"$m$ = {length.with_unit(earth.behind)}"
            c.mark(figure, Shape.SPAN, Role.AXIS, over_edge, over_hinge, label=label)

    def _draw_earth(self, earth: Earth, index: str) -> None:
        c = self.c
        for term, size, parts in zip(
            wording.earth_forces(index),
            (earth.weight, earth.pressure),
            ((c.zero, c.calculate("-G", G=earth.weight)), (earth.pressure, c.zero)),
            strict=True,
        ):
            label = f"{term.label} = {self.sheets.force.with_unit(size)}"
            c.mark(
                self.figure,
                Shape.PUSH,
                Role.LOAD,
                earth.crossing,
                label=label,
                numbers=parts,
                phrase=term.phrase,
            )

    def _draw_composing(self, letter: str, earth: Earth, index: str) -> None:
        c, figure, resultant = self.c, self.figure, self.cuts[letter].resultant
        corners, hinge_force = resultant.corners, wording.hinge_force(letter)
        weight, pressure = wording.earth_forces(index)
        both = _("the sum of {weight} and {pressure}").format(weight=weight.label, pressure=pressure.label)
        if len(corners) > 2:
            self._arrow(Role.LOAD, corners[1], corners[2], weight)
            self._arrow(Role.LOAD, corners[2], corners[3], pressure)
            c.draw(self.polygon, Role.RAY, corners[1], corners[3], phrase=both)
            self._arrow(Role.RESULT, c.origin, corners[3], wording.resultant(letter))
            c.call(self.polygon, corners[2], wording.tip(f"$g_{letter}$", weight))
            c.call(self.polygon, corners[3], wording.tip(f"$r_{letter}$", wording.resultant(letter)))
        figure.remote.append(resultant.knot)
        phrase = wording.line_of(hinge_force)
        c.draw(figure, Role.ACTION, c.origin, resultant.knot, label=hinge_force.label, phrase=phrase)
        phrase = _("the parallel to {line}").format(line=both)
        c.draw(figure, Role.RAY, earth.crossing, resultant.knot, phrase=phrase)
        phrase = _("the point $K_{case}$ of the resultant").format(case=letter)
        c.mark_point(figure, Role.RAY, resultant.knot, f"K{letter}", f"$K_{letter}$", phrase=phrase)

    def draw_mean_ray(self, ray: MeanRay, name: str) -> None:
        c, polygon = self.c, self.polygon
        c.draw(polygon, Role.TRIAL, *ray.tips, phrase=_("the line between the two tips"))
        c.draw(polygon, Role.TRIAL, c.origin, ray.middle, phrase=_("the ray to the midpoint of the tips"))
        c.mark_point(polygon, Role.RAY, ray.middle, name, "", phrase=wording.MIDPOINT.phrase)
        c.call(polygon, ray.middle, wording.MIDPOINT)

    def draw_cuts(self) -> None:
        c, figure = self.c, self.figure
        with c.stage(wording.CUT):
            for edge, (letter, cut) in enumerate(self.cuts.items()):
                force = self.force_named(letter)
                figure.remote.append(cut.point)
                ends = cut.resultant.knot, cut.point
                c.draw(figure, Role.RESULT, *ends, label=force.label, phrase=wording.line_of(force))
                name = f"R{letter}" if self.joint.is_buried else f"D{letter}"
                phrase = wording.cut_by(force, self.examined.term)
                c.mark_point(figure, Role.RESULT, cut.point, name, "", phrase=phrase)
                c.call(figure, cut.point, Term(f"$S_{letter}$", phrase))
                self._read_normal_force(edge, letter, cut)

    def _read_normal_force(self, edge: int, letter: str, cut: Cut) -> None:
        c, polygon = self.c, self.polygon
        normal = Term(
            f"$N_{letter}$", _("the normal part of {force}").format(force=self.force_named(letter).label)
        )
        c.draw(polygon, Role.RESULT_GUIDE, c.origin, cut.foot, phrase=normal.phrase)
        phrase = _("the shear $T_{case}$").format(case=letter)
        c.draw(polygon, Role.RESULT_GUIDE, cut.foot, cut.resultant.corners[-1], phrase=phrase)
        phrase = _("the end of {force}").format(force=normal.label)
        end = c.mark_point(polygon, Role.RESULT, cut.foot, f"N{letter}", normal.label, phrase=phrase)
        key = f"joints.{self.examined.key}.normal_forces[{edge}]"
        c.read(polygon, key, ("O", end), cut.normal, self.sheets.force, normal)

    def draw_pressures(self) -> None:
        c, joint, pressure = self.c, self.joint, self.sheets.pressure(self.examined)
        with c.stage(wording.PRESSURES):
            self.sheets.mark_thirds(self.figure, joint)
            for edge, (letter, loaded) in enumerate(zip(wording.EDGES, joint.limits, strict=True)):
                tips = self._draw_trapezium(loaded, Role.CALCULATED, self.force_named(letter))
                c.mark(self.figure, Shape.REGION, Role.DIAGRAM, *joint.edges, *tips[::-1])
                label = f"$σ_{letter}$ = {pressure.plain(joint.pressures[edge])}"
                c.mark(self.figure, Shape.VALUE, Role.RESULT, tips[edge], joint.edges[edge], label=label)
        if self.opening.verdict != "closed":
            with c.stage(wording.OPENING):
                self._draw_opening()

    def _draw_trapezium(self, loaded: Loaded, role: Role, force: Term) -> list[Point]:
        """Pressure goes on the side away from the hinge."""
        c, joint = self.c, self.joint
        shown = (*joint.limits, self.opening.farthest)
        largest = max(abs(c.value(pressure)) for each in shown for pressure in each.pressures)
        scale = c.constant(0.25 * c.value(joint.width) / largest)
        pairs = zip(joint.edges, loaded.pressures, strict=True)
        tips = [c.lay_off(edge, c.scaled(pressure, scale), joint.line.away) for edge, pressure in pairs]
        phrase = _("the pressures under {force}").format(force=force.label)
        c.draw(self.figure, role, joint.edges[0], *tips, joint.edges[1], phrase=phrase)
        return tips

    def _draw_opening(self) -> None:
        c, figure, loaded = self.c, self.figure, self.opening.farthest
        force, resultant = wording.resultant("o"), loaded.cut.resultant
        figure.remote += [resultant.knot, loaded.cut.point]
        self._arrow(Role.TRANSFER, c.origin, resultant.corners[-1], force)
        ends = resultant.knot, loaded.cut.point
        c.draw(figure, Role.TRANSFER, *ends, label=force.label, phrase=wording.line_of(force))
        phrase = wording.cut_by(force, self.examined.term)
        c.mark_point(figure, Role.RESULT, loaded.cut.point, "Ro", "", phrase=phrase)
        tips = self._draw_trapezium(loaded, Role.TRANSFER, force)
        edge = min((0, 1), key=lambda each: c.value(loaded.pressures[each]))
        label = self.sheets.pressure(self.examined).plain(loaded.pressures[edge])
        c.mark(figure, Shape.VALUE, Role.RESULT, tips[edge], self.joint.edges[edge], label=label)

    def shears_check(self) -> Check:
        total = self.c.total([each.shear for each in self.joint.cuts])
        return checks.vanish(self.c, wording.SHEARS_CANCEL, [total], self.sheets.force)

    def table(self) -> Table:
        sheets, cuts = self.sheets, self.joint.cuts
        force, length, pressure = sheets.force, sheets.length, sheets.pressure(self.examined)
        rows = [
            Row([f"{name}, {quantity.unit}", *map(quantity.plain, steps)])
            for name, quantity, steps in (
                (_("normal force $N$"), force, [each.normal for each in cuts]),
                (_("shear $T$"), force, [each.shear for each in cuts]),
                (_("distance $x$"), length, [each.distance for each in cuts]),
                (_("lever $e$"), length, [each.levers[edge] for edge, each in enumerate(self.joint.limits)]),
                (_("greatest $σ$"), pressure, self.joint.pressures),
                (_("least $σ$"), pressure, self.opening.least),
                (_("cracked $σ$"), pressure, self.opening.at_edges),
            )
            if steps
        ]
        return Table(_("The joint"), ["", _("for $a$"), _("for $i$")], rows)

    def sheet(self, name: str, title: str, credit: str, **rest: Any) -> Sheet:
        return self.sheets.sheet(
            name,
            title,
            credit,
            [self.figure],
            [self.polygon],
            remarks=self._remarks(),
            notes=self._notes(),
            key=dict(_KEY),
            **rest,
        )

    def _remarks(self) -> list[str]:
        sheets, joint, lateral = self.sheets, self.joint, self.joint.site.lateral
        remarks = [
            _(
                "The joint is $d$ = {width} wide and $t$ = {breadth} broad. It is tilted by {tilt}°, and "
                "may bear {allowable} {unit}."
            ).format(
                width=sheets.length.with_unit(joint.width),
                breadth=sheets.length.with_unit(joint.breadth),
                tilt=Quantity(size=900).plain(joint.tilt()),
                allowable=spell(self.examined.allowable),
                unit=sheets.pressure_unit,
            )
        ]
        if lateral is not None:
            remarks.append(
                _(
                    "A transverse force $M$ = {force}, $h'$ from the joint, adds Δ$σ$ = {pressure} to the "
                    "greatest pressures. It is not plotted."
                ).format(
                    force=sheets.force.with_unit(lateral),
                    pressure=sheets.pressure(self.examined).with_unit(joint.from_lateral),
                )
            )
        return remarks

    def _notes(self) -> list[str]:
        if self.opening.verdict == "closed":
            return []
        if self.opening.verdict == "outside":
            return [_("A resultant passes outside this joint, or lifts it, so the abutment overturns.")]
        force, hinge_force = self.sheets.force, self.opening.farthest.cut.resultant.hinge_force
        note = _(
            "The joint opens under $R_o$, when $A$ = {vertical} and $H$ = {thrust}. The cracked pressure "
            "is an addition to Brabandt."
        )
        return [
            note.format(
                vertical=force.with_unit(hinge_force.vertical), thrust=force.with_unit(hinge_force.thrust)
            )
        ]
