"""What every figure of a closing line has: the verticals, the simple-beam moments, the line and its table."""

from collections.abc import Iterable, Sequence

from constructions.beams.continuous.spans import End, Spans
from constructions.beams.shared.moment_funicular import ClosingSide
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import indexed
from graphic_statics.primitives.diagram import lay_off_piece

VERTICALS_KEY = {
    Role.GUIDE: "$U$ verticals",
    Role.CENTRE_LINE: "$O$ verticals",
    Role.ACTION: "$Z$, $Y$ verticals",
}


def figure_with_axis(
    forces: ForcesSheet, name: str, title: str, scale: Scale, share: float, size: float = 0.0
) -> Figure:
    c = forces.c
    figure = c.figure(Figure(name, title, forces.length, scale, share, size, True))
    c.draw(figure, Role.AXIS, *(c.point(forces.beam.stations[end].x, c.zero) for end in (0, -1)))
    return figure


def ends_with_points(spans: Spans) -> list[tuple[End, str]]:
    """The ends whose characteristic points are used, with their primes."""
    outer, hinges = (spans[0].left, spans[-1].right), set(spans.beam.hinges)
    ends = [pair for span in spans for pair in ((span.left, "''"), (span.right, "'"))]
    return [
        (end, primes)
        for end, primes in ends
        if end.node.turning is not None
        or not (end.node.index in hinges or any(end is each for each in outer))
    ]


def draw_u_and_o(spans: Spans, figures: Iterable[Figure]) -> None:
    c, used = spans.c, {id(end) for end, _ in ends_with_points(spans)}
    for figure in figures:
        for end, _ in ends_with_points(spans):
            c.mark(figure, Shape.VERTICAL, Role.GUIDE, end.u_foot)
        for joint in spans.joints:
            if id(joint.before) in used and joint.before.node.turning != c.zero:
                c.mark(figure, Shape.VERTICAL, Role.CENTRE_LINE, joint.o_foot)


def draw_z_and_y(spans: Spans, figures: Sequence[Figure]) -> None:
    """They are lettered in the first figure."""
    for end, primes in ends_with_points(spans):
        if end.step_foot is not None:
            for figure in figures:
                spans.c.mark(figure, Shape.VERTICAL, Role.ACTION, end.step_foot)
            letter = "Z" if primes == "'" else "Y"
            spans.c.mark_point(
                figures[0],
                Role.CALCULATED,
                end.step_foot,
                f"{letter}o{end.node.number}",
                indexed(letter, end.node.number),
                optional=True,
            )


def draw_simple_moments(spans: Spans, figure: Figure) -> None:
    c, funicular, beam = spans.c, spans.funicular, spans.beam
    for bay in beam.bays:
        chord, reached = funicular.chord(bay), c.point(bay.left.station.x, c.zero)
        for index in bay.fields:
            controls = lay_off_piece(c, funicular.moments_against(chord, index), c.down)[1]
            c.mark(figure, Shape.CURVE, Role.FUNICULAR, *controls)
            if beam.stations[index].couple is not None:
                c.draw(figure, Role.FUNICULAR, reached, controls[0])
            reached = controls[-1]
        if bay.right.index == len(beam.fields) and bay.right.station.couple is not None:
            c.draw(figure, Role.FUNICULAR, reached, c.point(bay.right.station.x, c.zero))


def support_corners(spans: Spans, closing: Sequence[ClosingSide]) -> list[tuple[End, Point, str]]:
    """The corners of a closing line. An inner support that holds rotation has one on each side."""
    corners = [(spans[0].left, closing[0].left, "")]
    for index, span in enumerate(spans):
        steps = span.right.node.turning is not None and index + 1 < len(closing)
        corners.append((span.right, closing[index].right, "'" * steps))
        if steps:
            corners.append((span.right, closing[index + 1].left, "''"))
    return corners


def draw_closing_line(
    spans: Spans, closing: Sequence[ClosingSide], figure: Figure, forces: ForcesSheet
) -> Table:
    c, funicular, moment, rows = spans.c, spans.funicular, forces.moment, []
    for side in closing:
        c.draw(figure, Role.RESULT, side.left, side.right)
    for number, side in spans.overhang_sides.items():
        ends = zip(
            (spans.beam.bays[number].left, spans.beam.bays[number].right),
            (side.left, side.right),
            strict=True,
        )
        c.draw(
            figure,
            Role.RESULT,
            *(c.point(n.station.x, funicular.moment(funicular.point_at(n.index), p)) for n, p in ends),
        )
    for end, tip, primes in support_corners(spans, closing):
        number = end.node.number
        names = f"A{number}", f"a{primes}{number}"
        if primes != "''":
            c.mark_point(figure, Role.AXIS, end.foot, names[0], label="")
        c.mark_point(figure, Role.RESULT, tip, names[1])
        c.draw(figure, Role.RESULT_GUIDE, end.foot, tip)
        reading = f"X{primes}{number}"
        c.readings.append(Reading(reading, figure.name, *names, c.rise(tip, end.foot), size=moment.size))
        reaction = "" if primes == "''" else forces.force.plain(forces.closed.reactions[number])
        rows.append(
            Row(
                [
                    indexed(f"a{primes}", number),
                    drawn_length(reading),
                    moment.plain(c.rise(end.foot, tip)),
                    reaction,
                ],
                end.node.station.at,
            )
        )
    return Table("Supports", ["", "drawn, mm", f"$M$, {moment.unit}", f"$R$, {forces.force.unit}"], rows)


def heights_table(
    spans: Spans, letter: str, heights: Sequence[tuple[Number, Number]], forces: ForcesSheet
) -> Table:
    c, used = spans.c, {id(end) for end, _ in ends_with_points(spans)}
    height = Quantity(size=size_of((c.value(each) for pair in heights for each in pair), forces.moment.size))
    weight, rows = Quantity(size=max(c.value(span.left.weight) for span in spans)), []
    for span, pair in zip(spans, heights, strict=True):
        cells = [
            height.plain(each) if id(end) in used else "–"
            for end, each in zip((span.left, span.right), pair, strict=True)
        ]
        weights = " / ".join(map(weight.plain, dict.fromkeys((span.left.weight, span.right.weight))))
        rows.append(Row([str(span.number), weights, *cells], spans.beam.middle(span.bay.fields)[0]))
    heads = [
        "span",
        "$w$" if spans.beam.scheme.stiffnesses else "$w$·$EI$",
        *(f"${letter}{p}$, {forces.moment.unit}" for p in ("''", "'")),
    ]
    return Table(
        ("Characteristic points" if letter == "S" else "Known points") + " (calculated)", heads, rows
    )


def flexibilities_table(spans: Spans) -> Table:
    units, rows = spans.beam.units, []
    for node in spans.beam.supports:
        if node.sinking is not None or node.turning not in (None, spans.c.zero):
            cells = [
                "0" if node.sinking is None else Quantity().plain(node.sinking),
                "–" if node.turning is None else Quantity().plain(node.turning),
            ]
            rows.append(Row([indexed("A", node.number), *cells], node.station.at))
    return Table(
        "Flexibilities", ["", f"$k$, {units.length}/{units.force}", f"$τ$, rad/{units.moment}"], rows
    )
