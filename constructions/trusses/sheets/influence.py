"""The sheets with a truss's influence lines."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, TypeVar

from constructions.trusses.ritter import centre_of, find_cut
from constructions.trusses.sheets.figures import TrussSheets
from constructions.trusses.truss import Gauge
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, size_of, verbatim
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import lettered
from graphic_statics.primitives.influence_area import draw_between, read_between
from graphic_statics.primitives.influence_line import InfluenceLine

if TYPE_CHECKING:
    from constructions.trusses.influence_lines import Lines

_AREA = Stage(
    "Lay off the cut truss's line over −$K$, beside the redundant's. The area between them, times $μ$ "
    "= −$K$, is the bar's."
)
_CENTRE = Stage(
    "As a check, extend the straight parts on both sides of the cut panel. They meet under the bar's "
    "moment centre."
)
_SOURCE = "Influence lines of a truss, after Müller-Breslau"
_ORDINATES = Scale("ordinate", "ordinates")
_KEY = {
    Role.RESULT: "the bar; in an area, the cut truss's line",
    Role.CHECK: "check",
}
Each = TypeVar("Each")


def _in_batches(things: Sequence[Each], most: int = 4) -> list[Sequence[Each]]:
    count = -(-len(things) // most)
    return [things[n * len(things) // count : (n + 1) * len(things) // count] for n in range(count)]


def _structure(sheets: TrussSheets, lines: "Lines", name: str, marked: Mapping[int, str]) -> Figure:
    c, figure, joints = sheets.c, sheets.structure(name), sheets.truss.joints
    for joint in lines.deck if len(lines.deck) <= 45 else (lines.deck[0], lines.deck[-1]):
        c.mark(figure, Shape.TIE, Role.PROJECTION, joints[joint])
    for bar, label in marked.items():
        ends = joints[sheets.frame.bars[bar].start], joints[sheets.frame.bars[bar].end]
        c.draw(figure, Role.RESULT, *ends)
        middle = c.divide(*ends, c.constant(0.5))
        c.mark(figure, Shape.VALUE, Role.RESULT, middle, middle, label=label)
    return figure


def _plotted(sheets: TrussSheets, line: InfluenceLine, name: str, title: str) -> Figure:
    figure = sheets.c.figure(
        Figure(
            name,
            title,
            sheets.lengths,
            Scale(name, "ordinates"),
            size=size_of([line.size], 1e3) if line.size < 1e-9 else line.size,
        )
    )
    line.plot(figure, f"{name} ", name, divides=line.size > 1e-9)
    return figure


def _table(sheets: TrussSheets, lines: "Lines", columns: Mapping[str, InfluenceLine]) -> Table:
    place = Quantity(size=sheets.frame.size)
    quantities = [Quantity(size=max(line.size, 1.0)) for line in columns.values()]
    rows = [
        Row(
            [
                place.plain(x),
                *(
                    each.plain(line.ordinates[n])
                    for each, line in zip(quantities, columns.values(), strict=True)
                ),
            ]
        )
        for n, x in enumerate(lines.xs)
        if n % (1 + len(lines.xs) // 46) == 0
    ]
    return Table("Ordinates", [f"$x$, {sheets.units.length}", *columns], rows)


def redundant_sheets(sheets: TrussSheets, lines: "Lines") -> list[Sheet]:
    from constructions.trusses.influence_lines import COMBINE, FUNICULAR, WEIGHTS

    c, truss, made = sheets.c, sheets.truss, list[Sheet]()
    if not truss.redundants:
        return []
    weights = Scale("weight", "weights", f"1/{sheets.units.force}")
    marked = {gauge.bar: lettered(gauge.name) for gauge in truss.redundants}
    found = {
        gauge.name: InfluenceLine(c, lines.xs, each)
        for gauge, each in zip(truss.redundants, lines.redundants, strict=True)
    }
    for gauge, funicular in zip(truss.redundants, lines.funiculars, strict=True):
        hung = c.figure(
            Figure(
                f"funicular for {gauge.name}",
                f"Funicular of the weights for {lettered(gauge.name)} = 1",
                sheets.lengths,
                sheets.lengths,
            )
        )
        polygon = c.figure(Figure(f"weights for {gauge.name}", "Elastic weights", weights, weights))
        with c.stage(WEIGHTS):
            funicular.draw_weights(polygon)
        with c.stage(FUNICULAR):
            funicular.draw(hung)
        with c.stage(COMBINE):
            line = _plotted(
                sheets,
                found[gauge.name],
                f"line of {gauge.name}",
                f"Influence line of {lettered(gauge.name)}",
            )
        structure = _structure(sheets, lines, f"truss for {gauge.name}", {gauge.bar: marked[gauge.bar]})
        made.append(
            sheets.sheet(
                "redundant lines",
                f"The line of {gauge.name}, from elastic weights",
                _SOURCE,
                [structure, hung, line],
                [polygon],
                tables=[_table(sheets, lines, {lettered(gauge.name): found[gauge.name]})],
                checks=_check_against_the_loads(sheets, lines, len(made)),
                key={
                    Role.CALCULATED: "weights",
                    Role.RAY: "rays",
                    Role.FUNICULAR: "funicular",
                    Role.RESULT: "closing line",
                },
            )
        )
    return made


def _check_against_the_loads(sheets: TrussSheets, lines: "Lines", index: int) -> list[str]:
    c, truss = sheets.c, sheets.truss
    if not truss.loads or any(
        joint not in lines.deck or c.position(force)[0] for joint, force in truss.loads
    ):
        return []
    total = c.total(
        [
            c.calculate(
                "P * y", P=c.rise(force, c.origin), y=lines.redundants[index][lines.deck.index(joint)]
            )
            for joint, force in truss.loads
        ]
    )
    return [
        f"The loads times their ordinates give {sheets.force.with_unit(total)}; their own Cremona "
        f"diagram gives {sheets.force.with_unit(truss.from_loads[index])}."
    ]


def bar_sheets(
    sheets: TrussSheets, lines: "Lines", gauges: Sequence[Gauge], symbols: bool = False
) -> list[Sheet]:
    from constructions.trusses.influence_lines import ADD, UNIT_LOADS

    c, truss, made = sheets.c, sheets.truss, []
    for batch in _in_batches(gauges):
        found = {
            lettered(gauge.name) if symbols else verbatim(gauge.name[:24]): lines.of_gauge(gauge)
            for gauge in batch
        }
        structure = _structure(
            sheets,
            lines,
            f"truss for bars from {batch[-1].bar}",
            {g.bar: name for g, name in zip(batch, found, strict=False)},
        )
        figures = []
        for gauge, (name, line) in zip(batch, found.items(), strict=False):
            unit = c.value(truss.unit_states[0].forces[gauge.bar]) if len(truss.redundants) == 1 else 0.0
            if abs(unit) > 0.05 and abs(lines.primary[gauge.bar]).max() > 1e-9:
                figures.append(_area(sheets, lines, gauge, name, unit))
                continue
            with c.stage(ADD if truss.redundants else UNIT_LOADS):
                figures.append(
                    _plotted(sheets, line, f"line of bar {gauge.bar}", f"Influence line of {name}")
                )
            if not truss.redundants:
                _check_by_the_centre(sheets, lines, gauge, line, (structure, figures[-1]))
        made.append(
            sheets.sheet(
                "bar lines",
                "Influence lines of bars",
                _SOURCE,
                [structure, *figures],
                tables=[_table(sheets, lines, found)],
                key=_KEY,
            )
        )
    return made


def _area(sheets: TrussSheets, lines: "Lines", gauge: Gauge, name: str, unit: float) -> Figure:
    c = sheets.c
    with c.stage(_AREA):
        base = [c.point(x, each) for x, each in zip(lines.xs, lines.redundants[0], strict=True)]
        line = [
            c.point(x, c.constant(-each / unit))
            for x, each in zip(lines.xs, lines.primary[gauge.bar], strict=True)
        ]
        drawn = [c.rise(*ends) for ends in zip(base, line, strict=True)]
        title = (
            f"Influence area of {name}, $μ$ = "
            f"{Quantity(size=abs(unit)).plain(c.constant(-unit / gauge.factor))}"
        )
        figure = c.figure(
            Figure(
                f"area of bar {gauge.bar}",
                title,
                sheets.lengths,
                Scale(f"area {gauge.bar}", "ordinates"),
                size=size_of(map(c.value, drawn), 1.0),
            )
        )
        c.draw(figure, Role.AXIS, *(c.point(lines.xs[end], c.zero) for end in (0, -1)))
        draw_between(c, figure, base, line)
        for sign in (1, -1):
            index = max(range(len(drawn)), key=lambda n: round(sign * c.value(drawn[n]) / figure.size, 9))
            if sign * c.value(drawn[index]) > 1e-9 * figure.size:
                read_between(
                    c, figure, f"{figure.name}, at {index}", (base[index], line[index]), drawn[index]
                )
    return figure


def _check_by_the_centre(
    sheets: TrussSheets, lines: "Lines", gauge: Gauge, line: InfluenceLine, figures: tuple[Figure, Figure]
) -> None:
    c, frame, deck = sheets.c, sheets.frame, lines.deck
    cut = find_cut(frame, gauge.bar)
    centre = centre_of(frame, cut) if cut else None
    if cut is None or centre is None or len(frame.components) != 3:
        return
    panels = [n for n in range(len(deck) - 1) if (deck[n] in cut.part) != (deck[n + 1] in cut.part)]
    if (
        len(panels) != 1
        or not 0 < panels[0] < len(deck) - 2
        or abs(centre.real - lines.places[panels[0]]) > frame.size
    ):
        return
    with c.stage(_CENTRE):
        tips = [c.point(lines.xs[n], line.ordinates[n]) for n in range(panels[0] - 1, panels[0] + 3)]
        point = sheets.truss.set_out.vector(centre)
        for figure in figures:
            figure.remote.append(point)
        c.mark_point(figures[0], Role.CHECK, point, f"centre of bar {gauge.bar}", "$R$", optional=True)
        for near, far in ((tips[1], tips[0]), (tips[2], tips[3])):
            end = c.meet(c.join(near, far), c.parallel(c.y_axis, point))
            figures[1].remote.append(end)
            c.draw(figures[1], Role.CHECK, near, end)


def reaction_sheets(sheets: TrussSheets, lines: "Lines", groups: Mapping[str, Sequence[int]]) -> list[Sheet]:
    from constructions.trusses.influence_lines import ADD, UNIT_LOADS

    c, made = sheets.c, list[Sheet]()
    for batch in _in_batches(list(groups)):
        found = {name: lines.of_reactions(groups[name]) for name in batch}
        with c.stage(ADD if sheets.truss.redundants else UNIT_LOADS):
            figures = [
                _plotted(sheets, line, f"line of reaction {groups[name][0]}", f"Influence line of the {name}")
                for name, line in found.items()
            ]
        structure = _structure(sheets, lines, f"truss for reactions {len(made)}", {})
        columns = {name.split()[-1]: line for name, line in found.items()}
        made.append(
            sheets.sheet(
                "reaction lines",
                "Influence lines of the vertical reactions",
                _SOURCE,
                [structure, *figures],
                tables=[_table(sheets, lines, columns)],
            )
        )
    return made
