"""The sheets with a truss's reactions and its Cremona diagrams."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.trusses import cremona, setting_out
from constructions.trusses.cremona import Cremona
from constructions.trusses.setting_out import Reactions
from constructions.trusses.sheets.figures import FORCE_KEY, TrussSheets
from constructions.trusses.truss import CLOSE_THE_CUTS
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, size_of, verbatim
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import lettered

_SOURCE = "After Maxwell (1864) and Cremona (1872), in Bow's notation"
_MOST_NAMED = 45  # spaces; with more, names that find no room are left out


def _reactions_table(sheets: TrussSheets, state: Cremona, force: Quantity) -> Table:
    c = sheets.c
    rows = [
        Row(
            [
                verbatim(sheets.frame.names[each.joint][:16]),
                force.plain(c.run(c.origin, vector)),
                force.plain(c.rise(c.origin, vector)),
            ]
        )
        for each, vector in zip(sheets.frame.supports, state.reactions, strict=True)
    ]
    return Table(
        "Reactions" + ("" if sheets.truss.funicular else " (calculated)"), ["", "$F_x$", "$F_y$"], rows
    )


def reactions_sheet(sheets: TrussSheets, found: Reactions) -> Sheet:
    c, truss, frame = sheets.c, sheets.truss, sheets.frame
    figure = sheets.structure("funicular", "Truss and funicular", [Role.AXIS] * len(frame.bars))
    polygon = c.figure(Figure("force polygon", "Force polygon", sheets.forces, sheets.forces))
    sheets.draw_loads(figure)
    pin, roller = sorted(frame.supports, key=lambda support: support.direction is not None)
    is_numbered, vertices = (
        len(found.order) <= 12,
        [truss.joints[pin.joint], *found.sides.vertices, found.end],
    )
    figure.remote += vertices[1:]
    with c.stage(setting_out.LOAD_LINE):
        for number, ends in zip(found.order, pairwise(found.corners), strict=True):
            c.mark(
                polygon,
                Shape.ARROW,
                Role.LOAD,
                *ends,
                label=lettered(f"P{number + 1}"),
                optional=not is_numbered,
            )
        for number, corner in enumerate(found.corners):
            c.mark(
                polygon,
                Shape.RAY,
                Role.RAY,
                found.pole,
                corner,
                label=str(number) * is_numbered,
                optional=True,
            )
        c.mark_point(polygon, Role.RAY, found.pole, "pole", "$Ω$")
    with c.stage(setting_out.FUNICULAR):
        for number, ends in enumerate(pairwise(vertices)):
            c.mark(figure, Shape.LINE, Role.FUNICULAR, *ends, label=str(number) * is_numbered, optional=True)
        acting = [*(truss.loads[n][0] for n in found.order), roller.joint]
        for number, (joint, vertex) in enumerate(zip(acting, vertices[1:], strict=True), 1):
            c.draw(figure, Role.ACTION, truss.joints[joint], vertex)
            c.mark_point(figure, Role.FUNICULAR, vertex, f"V{number}", "")
    with c.stage(setting_out.CLOSING):
        c.draw(figure, Role.RESULT, vertices[0], found.end, label="$s$")
        c.draw(polygon, Role.TRANSFER, found.pole, found.closing.cut, label="$s$")
        points = {"end": found.corners[-1], "cut": found.closing.cut, "start": c.origin}
        for name, point in points.items():
            c.mark_point(polygon, Role.RESULT, point, name, "")
        for support, (tail, head) in zip((roller, pin), pairwise(points), strict=True):
            name = frame.names[support.joint]
            c.mark(polygon, Shape.ARROW, Role.RESULT, points[tail], points[head], label=verbatim(name[:12]))
            c.readings.append(
                Reading(
                    f"the reaction at {name}",
                    polygon.name,
                    tail,
                    head,
                    c.distance(points[tail], points[head]),
                    size=truss.force_size,
                )
            )
    moments = [
        c.calculate(
            "x * fy - y * fx",
            x=c.run(truss.joints[0], truss.joints[joint]),
            y=c.rise(truss.joints[0], truss.joints[joint]),
            fx=c.run(c.origin, force),
            fy=c.rise(c.origin, force),
        )
        for joint, force in truss.loaded.external
    ]
    left = Quantity(sheets.units.moment, truss.force_size * frame.size).with_unit(c.total(moments))
    return sheets.sheet(
        "reactions",
        "Reactions by a funicular polygon",
        "The funicular polygon, after Culmann (1866)",
        [figure],
        [polygon],
        tables=[_reactions_table(sheets, truss.loaded, sheets.force)],
        checks=[f"The moments of the loads and the drawn reactions add up to {left}."],
        key={
            Role.LOAD: "loads",
            Role.RAY: "rays",
            Role.FUNICULAR: "funicular",
            Role.RESULT: "closing line, reactions",
        },
    )


class DiagramSheet:
    def __init__(self, sheets: TrussSheets, state: Cremona, name: str, scale: Scale) -> None:
        c, self.sheets, self.state, self.name = sheets.c, sheets, state, name
        self.c, self.names = c, state.plan.names()
        self.size = size_of(
            (
                *map(c.value, state.forces),
                *(abs(complex(*c.position(each))) for _, each in self.state.external),
            ),
            0.0,
        )
        self.force = Quantity(scale.unit, self.size)
        self.polygon = c.figure(
            Figure(f"{name} diagram", "Cremona diagram", scale, scale, share=2.0, size=self.size)
        )
        self.structure = sheets.structure(name, roles=[Role.PROJECTION] * len(state.forces))
        self._draw_external()
        self._draw_spaces()
        self._draw_bars()

    def _draw_external(self) -> None:
        c, diagram = self.c, self.state
        for link in diagram.plan.links:
            ends, is_outer = (
                (diagram.points[link.before], diagram.points[link.after]),
                diagram.plan.spaces[link.before].is_outer,
            )
            with c.stage(cremona.OUTER if is_outer else cremona.REPEATED):
                c.mark(
                    self.polygon,
                    Shape.ARROW if is_outer else Shape.LINE,
                    Role.LOAD if is_outer else Role.ACTION,
                    *ends,
                )
        is_loaded = self.state is self.sheets.truss.loaded
        with c.stage(CLOSE_THE_CUTS if is_loaded else cremona.OUTER):
            for gauge in self.sheets.truss.redundants:
                bar, joints = self.sheets.frame.bars[gauge.bar], self.sheets.truss.joints
                middle = c.divide(joints[bar.start], joints[bar.end], c.constant(0.5))
                c.mark_point(
                    self.structure, Role.CALCULATED, middle, f"cut {gauge.name}", lettered(gauge.name)
                )
        with c.stage(cremona.REPEATED):
            for number, place in enumerate(diagram.plan.faces.places[len(self.sheets.frame.places) :]):
                c.mark_point(
                    self.structure,
                    Role.GUIDE,
                    self.sheets.truss.set_out.vector(place),
                    f"crossing {number}",
                    "",
                )
        if not self.sheets.truss.funicular:
            with c.stage(setting_out.CALCULATED_REACTIONS):
                c.mark_point(self.polygon, Role.LOAD, c.origin, "start", "")

    def _draw_spaces(self) -> None:
        c, diagram, is_crowded = self.c, self.state, len(self.names) > _MOST_NAMED
        sharing: dict[tuple[int, int], list[str]] = {}
        keys = {}
        for index, point in diagram.points.items():
            x, y = c.position(point)
            keys[index] = round(1e6 * x / self.size), round(1e6 * y / self.size)
            sharing.setdefault(keys[index], []).append(lettered(self.names[index]))
        for index, point in diagram.points.items():
            space, together = diagram.plan.spaces[index], sharing.pop(keys[index], [])
            role = Role.LOAD if space.is_outer else Role.RAY
            with c.stage(diagram.stages[index]):
                label = ", ".join(together[:3]) + " …" * (len(together) > 3)
                c.mark_point(self.polygon, role, point, self.names[index], label, optional=is_crowded)
            if space.inward or not space.is_outer:
                with c.stage(cremona.OUTER):
                    at = self.sheets.truss.set_out.vector(space.place)
                    base = self.sheets.truss.set_out.vector(
                        space.place - 1e-6 * self.sheets.frame.size * space.inward
                    )
                    c.mark(
                        self.structure,
                        Shape.REMARK,
                        role,
                        at,
                        base,
                        label=lettered(self.names[index]),
                        optional=is_crowded,
                    )

    def _draw_bars(self) -> None:
        c, sheets, diagram = self.c, self.sheets, self.state
        order = {space: rank for rank, space in enumerate(diagram.points)}
        self.between: dict[int, tuple[str, str]] = {}
        for piece in diagram.plan.pieces:
            bar, ends = piece.bar, sorted((piece.left, piece.right), key=order.__getitem__)
            force = self.state.forces[bar]
            with c.stage(diagram.stages[ends[1]]):
                role = sheets.role_of(force, self.size)
                c.draw(
                    self.polygon,
                    Role.SLENDER_COMPRESSION if role is Role.COMPRESSION else role,
                    *(diagram.points[end] for end in ends),
                )
            if bar not in self.between:
                self.between[bar] = self.names[ends[0]], self.names[ends[1]]
                key = f"bar_forces[{bar}]" if self.name == "cremona" else f"{self.name}, bar {bar}"
                c.readings.append(Reading(key, self.polygon.name, *self.between[bar], force, size=self.size))
        with c.stage(cremona.READ):
            for member, force in zip(sheets.frame.bars, self.state.forces, strict=True):
                role = sheets.role_of(force, self.size)
                role = (
                    Role.SLENDER_COMPRESSION
                    if role is Role.COMPRESSION and len(self.state.forces) > 40
                    else role
                )
                c.draw(
                    self.structure, role, sheets.truss.joints[member.start], sheets.truss.joints[member.end]
                )

    def sheet(
        self, kind: str, title: str, columns: dict[str, Sequence[Number]], tables: Sequence[Table] = ()
    ) -> Sheet:
        sheets, diagram = self.sheets, self.state
        rows = [
            Row(
                [
                    verbatim(sheets.frame.name_of(bar)[:24]),
                    "–".join(map(lettered, self.between.get(bar, ()))) or "cut",
                    *(self.force.signed(column[bar]) for column in columns.values()),
                ]
            )
            for bar in range(len(sheets.frame.bars))
            if self.state is sheets.truss.loaded
            or abs(self.c.value(self.state.forces[bar])) > NEGLIGIBLE * self.size
        ]
        given = ", ".join(verbatim(sheets.frame.name_of(bar)[:24]) for bar in diagram.given_bars[:6])
        return sheets.sheet(
            kind,
            title,
            _SOURCE,
            [self.structure],
            [self.polygon],
            tables=[
                *tables,
                _reactions_table(sheets, self.state, self.force),
                Table(f"Bar forces, {self.force.unit}".strip(", "), ["", "spaces", *columns], rows),
            ],
            checks=[
                "The diagram closes: its last bars miss their points by "
                f"{self.force.with_unit(diagram.misfit())}."
            ],
            remarks=[f"Calculated and laid off: {given}{' and more' * (len(diagram.given_bars) > 6)}."]
            * bool(given),
            key={
                Role.LOAD: "external forces",
                **FORCE_KEY,
                Role.SLENDER_COMPRESSION: "compression",
                Role.ACTION: "a force led out",
            },
        )


def cremona_sheet(
    sheets: TrussSheets, limits: Sequence[Sequence[Number]] = (), name: str = "cremona"
) -> Sheet:
    truss = sheets.truss
    drawn = DiagramSheet(sheets, truss.loaded, name, sheets.forces)
    sheets.draw_loads(drawn.structure)
    columns: dict[str, Sequence[Number]] = {"$S$": truss.loaded.forces}
    if limits:
        columns |= {"max": [each[0] for each in limits], "min": [each[1] for each in limits]}
    rows = [
        Row([lettered(gauge.name), verbatim(sheets.frame.name_of(gauge.bar)[:24]), sheets.force.plain(value)])
        for gauge, value in zip(truss.redundants, truss.values, strict=True)
    ]
    return drawn.sheet(
        "erection" if name == "erection" else "cremona",
        "Bar forces by a Cremona diagram",
        columns,
        [Table("Redundants (calculated)", ["", "bar", sheets.units.force], rows)],
    )


def unit_state_sheet(sheets: TrussSheets, index: int) -> Sheet:
    name, state = sheets.truss.redundants[index].name, sheets.truss.unit_states[index]
    drawn = DiagramSheet(sheets, state, f"state {name}", Scale("unit force", "forces"))
    return drawn.sheet("unit states", f"The unit state {name} = 1", {"$K$": state.forces})
