"""The sheets of the elastic weights and their moments (Abb. 7 and 8)."""

from itertools import pairwise

from constructions.arches.clamped import wording
from constructions.arches.clamped.sheets.figures import ClampedSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Scale, Sheet
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.sheets.mass_sheets import MassSheets, Subject

_FIRST_INTERCEPTS = (
    Term("$w_1$", _("the static moment $w$·$x$ of bar 1")),
    Term("$w_2$", _("the static moment $w$·$y$ of bar 1")),
)


def _chained(sheets: ClampedSheets) -> MassSheets:
    subject = Subject(
        figure=lambda name, title: sheets.arch_figure(name, title, tied=False),
        dividing=wording.WEIGHTS,
        units=sheets.units,
        weight_power=-3,
        origin_name=sheets.origin_name,
        is_centroid=not sheets.form.is_hinged,
        source="",
        signs=wording.SIGNS_OF_MOMENTS,
    )
    return MassSheets(sheets.clamped.weights, subject)


def weights_sheet(sheets: ClampedSheets) -> Sheet:
    problem = sheets.arch.problem
    sheet = _chained(sheets).weights_sheet()
    _read_first_intercepts(sheets, sheets.c.figures[sheet.stacked[0]])
    if problem.inertia is None and problem.depth is None:
        sheet.notes.append(wording.UNIFORM_STIFFNESS)
    else:
        sheet.stacked.insert(0, _draw_inertias(sheets).name)
    sheet.title = _("Elastic weights of the first and second order")
    return sheets.credited(sheet, "7")


def _read_first_intercepts(sheets: ClampedSheets, figure: Figure) -> None:
    """The first bar's weights of the second order, unless there are too many sides to show their cuts."""
    weights = sheets.clamped.weights
    names = {mark.points[0]: mark.name for mark in figure.marks if mark.name}
    for axis, term in enumerate(_FIRST_INTERCEPTS):
        start, end = (names.get(cut) for cut in weights.cuts(axis)[:2])
        if start and end:
            statics = weights.statics(axis)
            quantity = sheets.quantity(statics, sheets.power(-2))
            distance = weights.first(axis).distance
            sheets.c.read(figure, f"w{axis + 1}[0]", (start, end), statics[0], quantity, term, distance)


def _draw_inertias(sheets: ClampedSheets) -> Figure:
    c, arch = sheets.c, sheets.arch
    scale = Scale("inertia", "$I$:", sheets.power(4))
    figure = sheets.diagram(
        "inertias", _("Second moment of each bar"), scale, max(arch.form.inertias), False, 0.45
    )
    with c.stage(wording.WEIGHTS):
        feet = [c.point(x, c.zero) for x in arch.xs]
        c.draw(figure, Role.AXIS, feet[0], feet[-1], phrase=_("the base line"))
        for number, (ends, inertia) in enumerate(zip(pairwise(feet), arch.inertias, strict=True), 1):
            tips = [c.lay_off(foot, inertia, c.up) for foot in ends]
            c.mark(figure, Shape.REGION, Role.STRUCTURE, ends[0], *tips, ends[1])
            label = Quantity(size=figure.size).plain(inertia)
            phrase = _("the second moment $I$ of bar {number}").format(number=number)
            c.mark(figure, Shape.LINE, Role.CALCULATED, *tips, label=label, optional=True, phrase=phrase)
    return figure


def second_moments_sheet(sheets: ClampedSheets) -> Sheet:
    return sheets.credited(_chained(sheets).second_moments_sheet(), "")


def product_moment_sheet(sheets: ClampedSheets) -> Sheet:
    return sheets.credited(_chained(sheets).product_moment_sheet(), "8")
