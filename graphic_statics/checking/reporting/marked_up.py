"""A student's sheet, with its errors ringed and the remarks in its side panel."""

from collections.abc import Iterator

from graphic_statics.checking.judging.marking import Marked, Marking
from graphic_statics.checking.judging.verdicts import Verdict
from graphic_statics.checking.reporting.as_drawn import results_of
from graphic_statics.drafting.quantities import spell, verbatim
from graphic_statics.drafting.sheets import Row, Table
from graphic_statics.locale import _
from graphic_statics.plates import columns, style
from graphic_statics.plates.ink import XY, Box, Dot, Drawing, Item, Stroke, Text, clipped, line, outline
from graphic_statics.plates.panel import INSET
from graphic_statics.plates.typesetting import Typesetter, printable
from graphic_statics.teaching.worksheet import PrintedPaper, Worksheet

HEADINGS = {"pass": _("Passed"), "fail": _("Not yet right"), "unreadable": _("For the teacher to mark")}
_PENCIL = style.Pen("student", "#555555", 0.25)
_RIGHT = style.Pen("right-line", style.GREEN, 0.3, (1.6, 0.9))
_RINGS = {
    "wrong": (style.Pen("wrong", style.RED, 0.6), 3.2),
    "follows": (style.Pen("follows", style.BLUE, 0.25), 1.8),
    "missing": (style.Pen("missing", style.RED, 0.25, (0.8, 0.8)), 2.4),
    "ok": (style.Pen("ok", style.GREEN, 0.2), 1.1),
}
_KEY = _(
    "A heavy red ring is an error, and the dashed green lines are those that it should have had. A blue "
    "ring is a point that rightly follows from an error, and a dashed one is missing."
)
_MOST_REMARKS, _MOST_NAMED, _MOST_RESULTS = 6, 24, 16


def marked_up(verdict: Verdict, name: str) -> Drawing:
    """A photograph goes under it, in place of the printed sheet and the student's lines."""
    sheet, marking, title = verdict.sheet, verdict.marking, f"{name}: {verdict.verdict}"
    if sheet is None or marking is None:
        return _notice(verdict, name, title)
    items = [] if verdict.jpeg else [*sheet.without_panel, *_lines(sheet, _PENCIL, _own_lines(marking))]
    if verdict.verdict != "unreadable":
        items += _lines(sheet, _RIGHT, list(_right_lines(marking)))
        items += (item for point in verdict.points for item in _ring(point, marking, sheet.paper))
    return sheet.paper.drawing(title, [*items, *_panel(verdict, name, sheet.paper)])


def _notice(verdict: Verdict, name: str, title: str) -> Drawing:
    """For a page that could not be read at all."""
    typesetter = Typesetter(0.0)
    bands = [columns.heading(typesetter, HEADINGS[verdict.verdict])]
    bands += [_paragraph(typesetter, text, width=270.0) for text in (name, verdict.reason)]
    cover = outline(style.MASK, Box(0.0, 0.0, 297.0, 8.0 + columns.height_of(bands)).corners)
    return Drawing(title, 297.0, 210.0, 1.0, [cover, *columns.paint_bands(bands, 12.0, 6.0, str)])


def _at(paper: PrintedPaper, place: complex) -> XY:
    return place.real / paper.magnification, place.imag / paper.magnification


def _lines(sheet: Worksheet, pen: style.Pen, paths: list[list[complex]]) -> list[Item]:
    shown = [[_at(sheet.paper, place) for place in path] for path in paths if max(map(abs, path)) < 1e6]
    stroke = clipped(Stroke(pen, shown), sheet.paper.field) if shown else None
    return [stroke] if stroke else []


def _own_lines(marking: Marking) -> list[list[complex]]:
    """Between the points of a table, they are those that the student must have ruled."""
    assignment, drawn = marking.assignment, marking.drawn
    if drawn.ink:
        return list(drawn.ink.lines.tolist())
    absent = {each.task.step for each in marking.points if each.task and each.status == "missing"}
    return [
        [complex(assignment.place(each.figure, end, marking.own)) for end in (each.start, each.end)]
        for each in (assignment.segments if drawn.places else ())
        if absent.isdisjoint((each.start, each.end))
    ]


def _right_lines(marking: Marking) -> Iterator[list[complex]]:
    """Up to each error, from the student's own earlier points."""
    errors = (each for each in marking.points if each.status in ("wrong", "missing"))
    belongs = {each.task.step: each.expected for each in errors if each.task}
    for segment in marking.assignment.segments:
        ends = segment.start, segment.end
        if max(ends) in belongs:
            own = (complex(marking.assignment.place(segment.figure, end, marking.own)) for end in ends)
            yield [belongs[end] if end == max(ends) else place for end, place in zip(ends, own, strict=True)]


def _ring(point: Marked, marking: Marking, paper: PrintedPaper) -> Iterator[Item]:
    centre, belongs = (
        _at(paper, marking.drawn.places.get(point.name, point.expected)),
        _at(paper, point.expected),
    )
    if not (point.task and paper.field.holds(centre)):
        return
    pen, radius = _RINGS[point.status]
    yield Dot(pen, centre, radius)
    if point.status == "wrong":
        label = paper.type.set(verbatim(point.label), style.CAPTION, "bold")
        yield Text(label, centre[0] + radius, centre[1] - radius, style.RED)
        if paper.field.holds(belongs):
            yield line(pen.solid(0.2), centre, belongs)


def _paragraph(
    typesetter: Typesetter, text: str, colour: str = style.BLACK, width: float = columns.WIDTH
) -> columns.Band:
    lines = typesetter.wrap(printable(str(text)), width, style.SMALL, markup=False)
    return columns.paragraph(lines, colour=colour)


def _further_remarks(verdict: Verdict) -> Iterator[str]:
    wrong = [each for each in verdict.points if each.status == "wrong" and each is not verdict.first_error]
    yield from (each.remark.text for each in wrong[:_MOST_REMARKS] if each.remark)
    for sentence, points in (
        (_("Also wrong: {points}."), wrong[_MOST_REMARKS:]),
        (
            _("These follow rightly from that: {points}."),
            [p for p in verdict.points if p.status == "follows"],
        ),
        (_("Missing: {points}."), [each for each in verdict.points if each.status == "missing"]),
    ):
        labels = [each.label for each in points[:_MOST_NAMED]] + (["…"] if points[_MOST_NAMED:] else [])
        if labels:
            yield sentence.format(points=", ".join(labels))


def _results(verdict: Verdict, typesetter: Typesetter) -> list[columns.Band]:
    rows = [
        [
            verbatim(answer.label[:28]),
            *(spell(each * answer.factor, abs(exact) * answer.factor) for each in (drawn, exact)),
            verbatim(answer.unit),
        ]
        for answer, drawn, exact in results_of(verdict)[:_MOST_RESULTS]
    ]
    table = Table(_("Results"), ["", _("as drawn"), _("exact"), ""], [Row(each) for each in rows])
    return [columns.TableSetter(typesetter, table, rows, str).band(0, len(rows))] if rows else []


def _panel(verdict: Verdict, name: str, paper: PrintedPaper) -> list[Item]:
    """The student's own answers are written in the lower part, and stay in view if there is room."""
    colour = style.BLACK if verdict.verdict == "pass" else style.RED
    bands = [
        columns.heading(paper.type, HEADINGS[verdict.verdict]),
        _paragraph(paper.type, name[-80:]),
        _paragraph(paper.type, verdict.reason, colour),
    ]
    if verdict.verdict == "fail":
        bands += [_paragraph(paper.type, each) for each in (*_further_remarks(verdict), _KEY)]
    if verdict.verdict != "unreadable":
        bands += _results(verdict, paper.type)
    panel = paper.panel.grown(-0.6)
    while columns.height_of(bands) > panel.height - paper.title_block_height:
        bands.pop()
    bottom = panel.top + columns.height_of(bands) + 1.5
    return [
        outline(style.MASK, Box(panel.left, panel.top, panel.right, bottom).corners),
        line(style.RULE, (paper.panel.left, bottom), (paper.panel.right, bottom)),
        *columns.paint_bands(bands, paper.panel.left + INSET, paper.panel.top, str),
    ]
