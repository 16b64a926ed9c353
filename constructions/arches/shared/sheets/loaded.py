"""Drawing any loaded arch: its force polygon, thrust line, reactions and moments."""

from itertools import pairwise

from constructions.arches.shared.loaded import LOADS, path_of
from constructions.arches.shared.sheets.figures import ArchFigures
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import wording
from graphic_statics.primitives.diagram import Diagram, Piece
from graphic_statics.primitives.parallel_forces import MOST_NUMBERED

MOMENT = Term("$M$", _("the bending moment"))


def loaded_figures(sheets: ArchFigures) -> tuple[Figure, Figure]:
    """The arch with its loads, and their force polygon."""
    c, loaded = sheets.c, sheets.state
    figure = sheets.arch_figure("arch of thrust line", _("Arch, loads and thrust line"), dimensioned=True)
    sheets.draw_loads(figure)
    polygon = sheets.polygon("force polygon", _("Force polygon"), size=loaded.force_size)
    with c.stage(LOADS):
        for index, ends in enumerate(pairwise(loaded.corners)):
            phrase = _("the load at joint {number}").format(number=index)
            c.mark(polygon, Shape.ARROW, Role.LOAD, *ends, phrase=phrase)
    places = list(dict.fromkeys(map(c.position, loaded.corners)))  # a joint without a load adds no corner
    for corner in loaded.corners:
        c.call(polygon, corner, wording.load_line_point(places.index(c.position(corner))))
    return figure, polygon


def draw_thrust_line(sheets: ArchFigures, figure: Figure, polygon: Figure) -> None:
    c, loaded = sheets.c, sheets.state
    is_numbered = sheets.arch.count <= MOST_NUMBERED
    for number, corner in enumerate(loaded.corners[1:-1], 1):
        label = str(number) if is_numbered else ""
        phrase = wording.ray(number)
        c.mark(polygon, Shape.RAY, Role.RAY, loaded.pole, corner, label=label, optional=True, phrase=phrase)
    if not loaded.thrust_line:
        return
    path = path_of(loaded.thrust_line)
    figure.remote += path
    c.draw(figure, Role.RESULT, *path, phrase=_("the thrust line"))
    for number, side in enumerate(loaded.thrust_line if is_numbered else (), 1):
        c.mark(
            figure, Shape.LINE, Role.RAY, *side, label=str(number), optional=True, phrase=wording.side(number)
        )
    for number, corner in enumerate(path, 1):
        if corner != sheets.arch.joints[sheets.arch.cut]:
            c.call(figure, corner, wording.vertex(number))


def draw_reactions(sheets: ArchFigures, polygon: Figure, are_readings: bool = True) -> None:
    """A tied arch's end forces are not its reactions."""
    c, loaded = sheets.c, sheets.state
    pole, last = loaded.pole, loaded.corners[-1]
    c.mark_point(polygon, Role.RESULT, pole, "pole", "$Ω$", phrase=_("the pole $Ω$"))
    ends = ("left", "A", c.origin, (pole, c.origin)), ("right", "B", last, (last, pole))
    for (side, letter, corner, arrow), reaction in zip(ends, loaded.reactions, strict=True):
        phrase = _("the reaction at ${letter}$") if are_readings else _("the force on the arch at ${letter}$")
        phrase = phrase.format(letter=letter)
        c.mark(polygon, Shape.ARROW, Role.RESULT, *arrow, label=f"$R_{letter}$", phrase=phrase)
        elbow, end = _mark_components(sheets, polygon, corner, letter)
        if are_readings:
            horizontal = Term(
                f"$H_{letter}$", _("the reaction at ${letter}$ to the right").format(letter=letter)
            )
            vertical = Term(f"$V_{letter}$", _("the reaction at ${letter}$ upward").format(letter=letter))
            c.read(polygon, f"reactions.{side}[0]", ("pole", elbow), reaction[0], sheets.force, horizontal)
            c.read(polygon, f"reactions.{side}[1]", (elbow, end), reaction[1], sheets.force, vertical)
    label = f"$H$ = {sheets.force.with_unit(loaded.reactions[0][0])}"
    c.mark(
        polygon, Shape.SPAN, Role.RESULT, pole, c.origin, label=label, phrase=_("the horizontal thrust $H$")
    )


def _mark_components(sheets: ArchFigures, polygon: Figure, corner: Point, letter: str) -> tuple[str, str]:
    """Name the points where a reaction's two components meet, and where the vertical one ends."""
    c = sheets.c
    elbow = c.meet(c.parallel(c.y_axis, corner), c.parallel(c.x_axis, sheets.state.pole))
    between = _("the point level with $Ω$, between the components of $R_{letter}$").format(letter=letter)
    end = _("the end of the load line for ${letter}$").format(letter=letter)
    return (
        c.mark_point(polygon, Role.PROJECTION, elbow, f"h{letter}", "", phrase=between),
        c.mark_point(polygon, Role.LOAD, corner, f"f{letter}", "", phrase=end),
    )


def draw_moments(sheets: ArchFigures) -> Figure:
    loaded, arch = sheets.state, sheets.arch
    figure = sheets.diagram("moments", _("Bending moments"), sheets.moments, loaded.moment_size)
    pieces = [Piece(*xs, [*ends]) for xs, ends in zip(pairwise(arch.xs), loaded.bar_moments, strict=True)]
    diagram = Diagram(sheets.c, figure, "M", MOMENT)
    diagram.plot(pieces)
    diagram.letter_extremes(pieces)
    for index in sheets.spread_joints(24):
        term = Term(f"$M_{{{index}}}$", _("the bending moment at joint {number}").format(number=index))
        is_inner = 0 < index < arch.count
        diagram.read(f"moments[{index}]", arch.xs[index], loaded.moments[index], is_inner, term=term)
    diagram.letter_corners(pieces)
    return figure


def reactions_table(sheets: ArchFigures) -> Table:
    force = sheets.force
    moment = Quantity(size=sheets.state.moment_size)
    rows = [
        Row([f"${letter}$", force.plain(fx), force.plain(fy), moment.plain(m)])
        for letter, (fx, fy, m) in zip("AB", sheets.state.reactions, strict=True)
    ]
    heads = ["", f"$F_x$, {force.unit}", f"$F_y$, {force.unit}", f"$M$, {sheets.units.moment}"]
    return Table(_("Reactions on the arch"), heads, rows)
