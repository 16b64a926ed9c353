"""The envelope of an effect: its greatest and least values along a structure, about the permanent one."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from msgspec import Struct

from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import first_largest, size_of
from graphic_statics.drafting.sheets import Figure, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.diagram import Diagram, Piece, lay_off_piece
from graphic_statics.sheets.sheet_making import SheetMaker

WHY_ENVELOPES = _(
    "A load adds to an effect wherever its influence line has that sign. So the worst loading of each "
    "section gives a limit that no other loading passes there."
)
LIMITS = Stage(
    do=_(
        "At each point, load the influence line for the greatest and the least effect, and add that of the "
        "permanent loads. Lay off both limits."
    ),
    why=WHY_ENVELOPES,
)
KEY = {Role.RESULT: _("greatest"), Role.DIAGRAM: _("least"), Role.TRIAL: _("permanent loads alone")}


class Envelope(Struct, kw_only=True):
    name: str  # of its figure
    title: str
    effect: Term
    scale: Scale
    positive_down: bool
    xs: Sequence[Number]  # one that stands twice is a jump
    greatest: Sequence[Number]
    least: Sequence[Number]
    permanent: Sequence[Piece] = ()
    by_panel: bool = False  # each value holds from its abscissa to the next
    share: float = 1.0
    letter: str  # with which the names of its points begin
    key_of: Callable[[str, int], str]  # of the reading of "max" or "min" at an index
    stretches: Sequence[range] = ()  # in each, the furthest value of both limits is read
    reads_by_size: bool = False  # the furthest is the largest of either sign, and turning points are read too
    lettered: Sequence[Number] = ()  # further abscissae whose values are lettered


def upper_limit(effect: Term) -> Term:
    return Term(f"max {effect.label}", _("the upper limit of {effect}").format(effect=effect.phrase))


def lower_limit(effect: Term) -> Term:
    return Term(f"min {effect.label}", _("the lower limit of {effect}").format(effect=effect.phrase))


def pieces_of(xs: Sequence[Number], values: Sequence[Number], by_panel: bool = False) -> list[Piece]:
    ordinates = ((value, value) for value in values) if by_panel else pairwise(values)
    return [Piece(*ends, [*pair]) for ends, pair in zip(pairwise(xs), ordinates, strict=False)]


def draw_envelope(sheets: SheetMaker, envelope: Envelope) -> Diagram:
    """Within the stage that finds the limits."""
    c = sheets.c
    size = size_of(map(c.value, (*envelope.greatest, *envelope.least)), 0.0)
    figure = sheets.diagram(
        envelope.name, envelope.title, envelope.scale, size, envelope.positive_down, envelope.share
    )
    diagram = Diagram(c, figure, envelope.letter, envelope.effect)
    upper = _draw_limit(diagram, envelope, 1)
    lower = _draw_limit(diagram, envelope, -1)
    for over, under in zip(upper, lower, strict=True):
        c.mark(figure, Shape.REGION, Role.STRUCTURE, *over, *under[::-1])
    if envelope.permanent:
        phrase = _("{effect} under the permanent loads alone").format(effect=envelope.effect.phrase)
        diagram.plot(envelope.permanent, Role.TRIAL, hatched=False, phrase=phrase)
    return diagram


def _draw_limit(diagram: Diagram, envelope: Envelope, sign: int) -> list[list[Point]]:
    """Gives the ends of each of its pieces."""
    c, xs, effect = diagram.c, envelope.xs, envelope.effect
    if sign > 0:
        word, role, values = "max", Role.RESULT, envelope.greatest
        limit = upper_limit(effect)
    else:
        word, role, values = "min", Role.DIAGRAM, envelope.least
        limit = lower_limit(effect)
    pieces = [p for p in pieces_of(xs, values, envelope.by_panel) if c.value(p.start) != c.value(p.end)]
    diagram.plot(pieces, role, hatched=False, phrase=limit.phrase)
    along = c.down if envelope.positive_down else c.up
    tips = [lay_off_piece(c, piece, along)[1] for piece in pieces]
    for before, after in pairwise(tips) if envelope.by_panel else ():
        c.draw(diagram.figure, role, before[-1], after[0], phrase=limit.phrase)
    for stretch in envelope.stretches or [range(len(values))]:
        if envelope.reads_by_size:
            index = stretch[first_largest(c.value(values[n]) for n in stretch)]
        else:
            index = max(stretch, key=lambda n: round(sign * c.value(values[n]) / diagram.figure.size, 9))
        diagram.read(envelope.key_of(word, index), xs[index], values[index], effect=limit)
    if envelope.reads_by_size:
        diagram.letter_extremes(pieces, limit)
    diagram.letter_corners(pieces, kinks=set(envelope.lettered))
    return tips


def envelope_sheet(
    sheets: SheetMaker,
    credit: str,
    structure: Figure,
    envelopes: Sequence[Envelope],
    tables: Sequence[Table],
    stage: Stage = LIMITS,
) -> Sheet:
    with sheets.c.stage(stage):
        figures = [draw_envelope(sheets, envelope).figure for envelope in envelopes]
    return sheets.sheet(
        "envelopes", _("Envelopes"), credit, [structure, *figures], tables=list(tables), key=dict(KEY)
    )
