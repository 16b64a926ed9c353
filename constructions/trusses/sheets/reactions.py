"""The sheet with the funicular that gives a truss's reactions."""

from itertools import pairwise

from constructions.trusses import wording
from constructions.trusses.reactions import ReactionFunicular, moment
from constructions.trusses.sheets.figures import TrussSheets
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Sheet
from graphic_statics.drafting.terms import indexed
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.primitives.wording import load_line_point, ray, side, vertex
from graphic_statics.sheets.sheet_making import CULMANN

_MOST_NUMBERED = 12  # loads
_KEY = {
    Role.LOAD: _("loads"),
    Role.RAY: _("rays"),
    Role.FUNICULAR: _("funicular"),
    Role.RESULT: _("closing line, reactions"),
}


def reactions_sheet(sheets: TrussSheets, found: ReactionFunicular) -> Sheet:
    c, truss = sheets.c, sheets.truss
    figure = sheets.structure("funicular", _("Truss and funicular"), [Role.AXIS] * len(truss.frame.bars))
    polygon = sheets.polygon("force polygon", _("Force polygon"))
    sheets.draw_loads(figure)
    with c.stage(wording.LOAD_LINE):
        _draw_rays(sheets, found, polygon)
    with c.stage(wording.FUNICULAR):
        _draw_sides(sheets, found, figure)
    with c.stage(wording.CLOSING):
        ends = found.vertices[0], found.vertices[-1]
        c.draw(figure, Role.RESULT, *ends, label="$s$", phrase=_("the closing line"))
        _read_reactions(sheets, found, polygon)
    moments = [
        moment(c, truss.joints[0], truss.joints[joint], force) for joint, force in truss.loaded.external
    ]
    quantity = Quantity(sheets.units.moment, truss.force_size * truss.frame.size)
    return sheets.sheet(
        "reactions",
        _("Reactions by a funicular polygon"),
        CULMANN,
        [figure],
        [polygon],
        tables=[sheets.reactions_table(truss.loaded, sheets.force)],
        checks=[checks.vanish(c, wording.MOMENTS_CANCEL, [c.total(moments)], quantity)],
        key=dict(_KEY),
    )


def _number(found: ReactionFunicular, index: int) -> str:
    return str(index) if len(found.loads) <= _MOST_NUMBERED else ""


def _draw_rays(sheets: TrussSheets, found: ReactionFunicular, polygon: Figure) -> None:
    c, is_crowded = sheets.c, len(found.loads) > _MOST_NUMBERED
    for number, ends in zip(found.order, pairwise(found.corners), strict=True):
        label = indexed("P", number + 1)
        phrase = wording.load(sheets.frame.joint_label(sheets.truss.loads[number][0]))
        c.mark(polygon, Shape.ARROW, Role.LOAD, *ends, label=label, optional=is_crowded, phrase=phrase)
    for index, corner in enumerate(found.corners):
        label = _number(found, index)
        c.mark(
            polygon, Shape.RAY, Role.RAY, found.pole, corner, label=label, optional=True, phrase=ray(index)
        )
        c.call(polygon, corner, load_line_point(index))
    c.mark_point(polygon, Role.RAY, found.pole, "pole", "$Ω$", phrase=_("the pole $Ω$"))


def _draw_sides(sheets: TrussSheets, found: ReactionFunicular, figure: Figure) -> None:
    c = sheets.c
    figure.remote += found.vertices[1:]
    for index, ends in enumerate(pairwise(found.vertices)):
        label = _number(found, index)
        c.mark(figure, Shape.LINE, Role.FUNICULAR, *ends, label=label, optional=True, phrase=side(index))
    acting = [*(joint for joint, force in found.loads), found.roller.joint]
    for number, (joint, corner) in enumerate(zip(acting, found.vertices[1:], strict=True), 1):
        phrase = _("the line of action through {joint}").format(joint=sheets.frame.joint_label(joint))
        c.draw(figure, Role.ACTION, sheets.truss.joints[joint], corner, phrase=phrase)
        c.mark_point(figure, Role.FUNICULAR, corner, f"V{number}", "", phrase=vertex(number).phrase)
        c.call(figure, corner, vertex(number))


def _read_reactions(sheets: TrussSheets, found: ReactionFunicular, polygon: Figure) -> None:
    c = sheets.c
    c.draw(polygon, Role.TRANSFER, found.pole, found.cut, label="$s$", phrase=_("the closing ray"))
    points = {"end": found.corners[-1], "cut": found.cut, "start": c.origin}
    phrases = (
        _("the end of the load line"),
        _("the point between the reactions"),
        _("the start of the load line"),
    )
    for (name, point), phrase in zip(points.items(), phrases, strict=True):
        c.mark_point(polygon, Role.RESULT, point, name, "", phrase=phrase)
    for support, names in zip((found.roller, found.pin), pairwise(points), strict=True):
        term = wording.reaction(sheets.frame.joint_label(support.joint))
        ends = [points[name] for name in names]
        c.mark(polygon, Shape.ARROW, Role.RESULT, *ends, label=term.label, phrase=term.phrase)
        c.read(polygon, _key_of(sheets, support.joint), names, c.distance(*ends), sheets.force, term)


def _key_of(sheets: TrussSheets, joint: int) -> str:
    return f"the reaction at {sheets.frame.names[joint]}"


def set_exercise(sheets: TrussSheets, sheet: Sheet) -> None:
    sheets.c.exercise(
        "reactions",
        sheet,
        wording.REACTIONS_TASK,
        draw=[wording.LOAD_LINE, wording.FUNICULAR, wording.CLOSING],
        find=[_key_of(sheets, each.joint) for each in sheets.frame.supports],
        free=[Freedom.POLE, Freedom.START, Freedom.ORDER],
    )
