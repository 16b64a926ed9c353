"""The sheets with the envelopes, the flange plates (Abb. 71), and the calculation forms (§33)."""

from collections.abc import Sequence

from constructions.arches.pinned.areas import Kind
from constructions.arches.pinned.plate_ends import CAPACITIES, CROSSINGS, PITCH, PlateEnds
from constructions.arches.pinned.sheets.figures import SYMBOLS, PinnedSheets
from constructions.arches.pinned.traffic import ENVELOPES, Limits
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.primitives.influence_line import InfluenceLine

_KEY = {Role.RESULT: "greatest", Role.DIAGRAM: "least", Role.TRIAL: "permanent loads alone"}


def _limits(sheets: PinnedSheets, kind: Kind) -> list[Limits]:
    live = sheets.solved.live
    assert live
    return [live.limits(section, kind) for section in sheets.solved.sections]


def _unit(sheets: PinnedSheets, kind: Kind) -> str:
    return sheets.units.force if kind == "V" else sheets.units.moment


def _pieces(sheets: PinnedSheets, values: Sequence[Number], by_panel: bool) -> list[Piece]:
    xs = sheets.arch.xs
    if by_panel:
        return [Piece(xs[n], xs[n + 1], [values[n]] * 2) for n in range(sheets.arch.count)]
    return InfluenceLine(sheets.c, xs, values).pieces


def _envelope(sheets: PinnedSheets, kind: Kind, name: str) -> Figure:
    c, limits = sheets.c, _limits(sheets, kind)
    size = size_of((c.value(value) for each in limits for value in each.both), 0.0)
    scale = (
        Scale("shear", "forces", _unit(sheets, kind))
        if kind == "V"
        else Scale("moment", "moments", _unit(sheets, kind))
    )
    figure = sheets.diagram(name, f"Envelopes of {SYMBOLS[kind]}", scale, size, down=kind != "V")
    diagram, along, edges = Diagram(c, figure, name), c.down if figure.positive_down else c.up, []
    with c.stage(ENVELOPES):
        for end, (role, sign) in enumerate(((Role.RESULT, 1), (Role.DIAGRAM, -1))):
            pieces = _pieces(sheets, [each.both[end] for each in limits], kind == "V")
            edges.append(
                [
                    c.lay_off(c.point(x, c.zero), y, along)
                    for p in pieces
                    for x, y in zip((p.start, p.end), p.ordinates, strict=True)
                ]
            )
            diagram.plot(pieces, role, hatched=False)
            c.draw(figure, role, *edges[-1])
            index = max(
                range(len(limits)), key=lambda n: round(sign * c.value(limits[n].both[end]) / size, 9)
            )
            diagram.read(f"{name}[{index}][{end}]", sheets.arch.xs[index], limits[index].both[end])
            diagram.letter_corners(pieces, kinks={sheets.arch.xs[n] for n in sheets.spread_joints(12)})
        c.mark(figure, Shape.REGION, Role.STRUCTURE, *edges[0], *edges[1][::-1])
        diagram.plot(
            _pieces(sheets, [each.permanent for each in limits], kind == "V"), Role.TRIAL, hatched=False
        )
    return figure


def envelope_sheets(sheets: PinnedSheets) -> list[Sheet]:
    kinds: list[Kind] = [*sheets.moment_kinds, "V"]
    tables = [
        sheets.joint_table(
            f"Limits of {SYMBOLS[kind]}, {_unit(sheets, kind)}",
            {
                word: [each.both[end] for each in _limits(sheets, kind)]
                for end, word in enumerate(("max", "min"))
            },
        )
        for kind in sheets.moment_kinds
    ]
    figures = [
        sheets.arch_figure("arch of envelopes", dimensioned=True),
        *(_envelope(sheets, kind, f"envelopes.{kind}") for kind in kinds),
    ]
    found = [sheets.sheet("envelopes", "Envelopes", "", figures, tables=tables, key=_KEY)]
    return found + ([_plates_sheet(sheets, sheets.solved.plate_ends)] if sheets.solved.plate_ends else [])


def _plates_sheet(sheets: PinnedSheets, ends: PlateEnds) -> Sheet:
    c, xs, girder, units = sheets.c, sheets.arch.xs, ends.girder, sheets.units
    size = max(map(c.value, (*ends.needed, *ends.capacities)))
    figure = sheets.diagram(
        "plates",
        "Core moments and flange plates",
        Scale("moment", "moments", units.moment),
        size,
        down=False,
        share=3,
    )
    moment, diagram, rows = Quantity(units.moment, size), Diagram(c, figure, "m"), []
    with c.stage(CAPACITIES):
        for count, capacity in enumerate(ends.capacities):
            c.draw(
                figure,
                Role.CALCULATED,
                *(c.point(xs[end], capacity) for end in (0, -1)),
                label=f"{count} plate{'s' * (count != 1)}",
            )
        c.draw(
            figure,
            Role.CHECK,
            *(c.point(xs[end], c.constant(girder.flange_capacity(girder.count))) for end in (0, -1)),
        )
    with c.stage(CROSSINGS):
        for kind, role in (("upper_core", Role.RAY), ("lower_core", Role.TRIAL)):
            largest = [
                c.largest_size(each.both)
                for each in _limits(sheets, "upper_core" if kind == "upper_core" else "lower_core")
            ]
            c.draw(figure, role, *(c.point(x, y) for x, y in zip(xs, largest, strict=True)))
        diagram.plot(_pieces(sheets, ends.needed, False), hatched=False)
        worst = max(range(len(xs)), key=lambda n: round(c.value(ends.needed[n]) / size, 9))
        diagram.read("largest core moment", xs[worst], ends.needed[worst])
        for number, points in enumerate(ends.ends, 1):
            thickness = c.calculate("b - a", a=ends.capacities[number - 1], b=ends.capacities[number])
            for start, end in zip(points[::2], points[1::2], strict=True):
                outline = start, c.lay_off(start, thickness, c.up), c.lay_off(end, thickness, c.up), end
                c.mark(figure, Shape.REGION, Role.STRUCTURE, *outline)
                c.draw(figure, Role.RESULT, *outline)
                rows.append(
                    Row([str(number), *(sheets.abscissa.plain(c.run(c.origin, p)) for p in (start, end))])
                )
    unit, factor = units.fine_length
    pitch = sheets.diagram(
        "pitch",
        "Rivet pitch",
        Scale("pitch", "pitches", unit, factor),
        max(map(c.value, ends.pitches)),
        down=False,
        share=0.6,
    )
    with c.stage(PITCH):
        steps, pieces = Diagram(c, pitch, "e"), _pieces(sheets, ends.pitches, True)
        steps.plot(pieces)
        steps.letter_corners(pieces)
    return sheets.sheet(
        "flange plates",
        "Flange plates and rivet pitch",
        "71",
        [sheets.arch_figure("arch of plates", dimensioned=True), figure, pitch],
        tables=[
            Table(
                "Capacities (calculated)",
                ["plates", f"$W$·$σ$, {units.moment}"],
                [Row([str(n), moment.plain(each)]) for n, each in enumerate(ends.capacities)],
            ),
            Table(f"Plates needed, $x$ in {units.length}", ["plate", "from", "to"], rows),
        ],
        checks=[
            f"The largest core moment is {Quantity(size=1.0).plain(ends.utilisation)} of the capacity "
            "with all plates."
        ],
        notes=list(c.warnings),
        key={
            Role.RAY: "largest $M_o$",
            Role.TRIAL: "largest $M_u$",
            Role.CALCULATED: "capacities",
            Role.CHECK: "flanges alone: splice below this",
            Role.RESULT: "plates",
        },
    )


def forms_sheet(sheets: PinnedSheets) -> Sheet:
    c, solved, tables = sheets.c, sheets.solved, []
    kinds: list[Kind] = [*sheets.moment_kinds, "V"]
    for kind in kinds:
        limits = _limits(sheets, kind)
        quantity = Quantity(size=size_of((c.value(value) for each in limits for value in each.both), 0.0))
        rows = [
            Row(
                [
                    str(n),
                    *map(
                        quantity.plain,
                        (
                            limits[n].permanent,
                            *(w.effect for w in limits[n].live),
                            limits[n].temperature,
                            limits[n].braking,
                            *limits[n].both,
                        ),
                    ),
                ]
            )
            for n in sheets.spread_joints(24)
        ]
        tables.append(
            Table(
                f"{SYMBOLS[kind]}, {_unit(sheets, kind)} (calculated)",
                ["", "$g$", "+$p$", "−$p$", "±$t$", "±$B$", "max", "min"],
                rows,
            )
        )
    levers = {
        f"$μ$ of {SYMBOLS[kind]}": [each.area(kind).lever for each in solved.sections] for kind in kinds
    }
    tables.append(sheets.joint_table("Heights of the points; sines of the panels", levers))
    for kind in sheets.moment_kinds if solved.similar else ():
        columns = {
            word: [each[end] for each in solved.similar[kind]] for end, word in enumerate(("+$p$", "−$p$"))
        }
        tables.append(
            sheets.joint_table(
                f"{SYMBOLS[kind]} of a similar arch, $l$ = {spell(solved.problem.similar_span or 0)}", columns
            )
        )
    return sheets.sheet(
        "forms",
        "Calculation forms",
        "",
        [
            sheets.arch_figure("arch of forms", dimensioned=True),
            _envelope(sheets, kinds[0], "envelope of the forms"),
        ],
        tables=tables,
        remarks=[
            "$g$ is permanent, $p$ live, $t$ the temperature's range and $B$ braking. A point's shear "
            "is that of the panel to its right."
        ],
        key=_KEY,
    )
