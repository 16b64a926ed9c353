"""The student's sheet, marked up."""

from graphic_statics.checking.verdict import Verdict
from graphic_statics.drafting.quantities import spell, verbatim
from graphic_statics.drafting.sheets import Row, Table
from graphic_statics.plates import columns, style
from graphic_statics.plates.ink import XY, Box, Dot, Item, Stroke, Text, clipped, line, outline
from graphic_statics.plates.panel import INSET
from graphic_statics.plates.svg import to_svg
from graphic_statics.plates.typesetting import printable

_PENCIL = style.Pen("student", "#555555", 0.25)
_RIGHT = style.Pen("right-line", style.GREEN, 0.3, (1.6, 0.9))
_RINGS = {
    "wrong": (style.Pen("wrong", style.RED, 0.6), 3.2),
    "follows": (style.Pen("follows", style.BLUE, 0.25), 1.8),
    "missing": (style.Pen("missing", style.RED, 0.25, (0.8, 0.8)), 2.4),
    "ok": (style.Pen("ok", style.GREEN, 0.2), 1.1),
}
_KEY = (
    "A heavy red ring is an error, and the dashed green lines are those that it should have had. A blue "
    "ring is a point that rightly follows from an error, and a dashed one is missing."
)
_MOST_REMARKS, _MOST_RESULTS = 7, 16


def marked_up(verdict: Verdict, name: str) -> str:
    sheet, marking = verdict.sheet, verdict.marking
    assert sheet and marking
    assignment, paper, drawn = marking.assignment, sheet.paper, marking.drawn

    def at(place: complex) -> XY:
        return place.real / paper.magnification, place.imag / paper.magnification

    items: list[Item] = [] if drawn.picture else list(sheet.without_panel)
    own, right, rings = (
        drawn.ink.lines.tolist() if drawn.ink and not drawn.picture else [],
        list[list[complex]](),
        list[Item](),
    )
    errors = {
        each.task.step: each for each in verdict.points if each.task and each.status in ("wrong", "missing")
    }
    absent = {step for step, each in errors.items() if each.status == "missing"}
    for segment in assignment.segments:
        ends = segment.start, segment.end
        places = [complex(assignment.place(segment.figure, end, marking.own)) for end in ends]
        if drawn.places and not drawn.ink and absent.isdisjoint(ends):
            own.append(places)
        if not errors.keys().isdisjoint(ends):
            right.append(
                [
                    errors[end].expected if end in errors else place
                    for end, place in zip(ends, places, strict=True)
                ]
            )
    for pen, paths in ((_PENCIL, own), (_RIGHT, right)):
        shown = [[at(place) for place in path] for path in paths if all(abs(place) < 1e6 for place in path)]
        items += filter(None, [clipped(Stroke(pen, shown), paper.field)] if shown else [])
    for point in verdict.points:
        centre, (pen, radius) = at(drawn.places.get(point.name, point.expected)), _RINGS[point.status]
        if point.task and paper.field.holds(centre):
            rings.append(Dot(pen, centre, radius))
            if point.status == "wrong":
                rings.append(
                    Text(
                        paper.type.set(verbatim(point.label), style.CAPTION, "bold"),
                        centre[0] + 3.2,
                        centre[1] - 3.2,
                        style.RED,
                    )
                )
                rings += [
                    line(_RINGS["wrong"][0].solid(0.2), centre, at(point.expected))
                ] * paper.field.holds(at(point.expected))
    title = f"{name}: {verdict.verdict}"
    return to_svg(sheet.paper.drawing(title, [*items, *rings, *_panel(verdict, name)]), title, drawn.picture)


def _panel(verdict: Verdict, name: str) -> list[Item]:
    assert verdict.sheet
    paper = verdict.sheet.paper

    def paragraph(text: str, colour: str = style.BLACK) -> columns.Band:
        return columns.paragraph(
            paper.type.wrap(printable(text), columns.WIDTH, style.SMALL, markup=False), colour=colour
        )

    wrong = [each for each in verdict.points if each.status == "wrong"]
    bands = [
        columns.heading(paper.type, "Passed" if verdict.verdict == "pass" else "Not yet right"),
        paragraph(name[-80:]),
    ]
    bands += [
        paragraph(f"{'First error: ' * (each is wrong[0])}{each.remark}", style.RED)
        for each in wrong[:_MOST_REMARKS]
    ]
    for words, names in (
        ("Also wrong", [each.label for each in wrong[_MOST_REMARKS:]]),
        *(
            (words, [each.label for each in verdict.points if each.status == status])
            for words, status in (("Follow rightly from that", "follows"), ("Missing", "missing"))
        ),
    ):
        bands += [paragraph(f"{words}: {', '.join(names[:24])}{', …' * (len(names) > 24)}.")] * bool(names)
    bands.append(paragraph(verdict.reason if verdict.verdict == "pass" else _KEY))
    rows = [
        [
            verbatim(answer.label[:28]),
            *(spell(each * answer.factor, abs(exact) * answer.factor) for each in (drawn, exact)),
        ]
        for answer, drawn, exact in verdict.results()[:_MOST_RESULTS]
    ]
    if rows:
        bands.append(
            columns.TableSetter(
                paper.type,
                Table("Results", ["", "as drawn", "exact"], [Row(each) for each in rows]),
                rows,
                str,
            ).band(0, len(rows))
        )
    panel = paper.panel
    while columns.height_of(bands) > panel.height - paper.title_block_height:
        bands.pop()
    cover = outline(
        style.MASK,
        Box(
            panel.left + 0.6,
            panel.top + 0.6,
            panel.right - 0.6,
            panel.bottom - paper.title_block_height - 0.6,
        ).corners,
    )
    return [cover, *columns.paint_bands(bands, panel.left + INSET, panel.top, str)]
