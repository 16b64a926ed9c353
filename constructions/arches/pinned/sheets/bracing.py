"""The sheet with three kinds of end bracing (Abb. 72 to 74)."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.bracing import Bracing, Frame
from constructions.arches.pinned.sheets.figures import BRABANDT, PinnedSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_BARS = _("the bar to the left foot"), _("the bar to the right foot")
_CORNERS = _("the start of the force"), _("the end of the force"), _("the point where the parallels meet")


def bracing_sheet(sheets: PinnedSheets) -> Sheet:
    c, bracing = sheets.c, sheets.pinned.bracing
    assert bracing
    frames = bracing.frames
    force = sheets.quantity((each for frame in frames.values() for each in frame.forces), sheets.units.force)
    figure = sheets.site("bracings", _("One diagonal, two struts, and crossed diagonals"))
    for frame in frames.values():
        _draw_frame(sheets, figure, bracing, frame)
    with c.stage(wording.RESOLVE):
        polygons = [_draw_forces(sheets, figure, key, frame, force) for key, frame in frames.items()]
    parts = (
        (_("wind"), bracing.wind),
        (_("lurch"), bracing.lurch),
        (_("centrifugal"), bracing.centrifugal),
        ("$M$", bracing.force),
        (_("lift at a hinge"), bracing.lift),
    )
    bars = [Row([wording.BRACINGS[key], *map(force.plain, frame.forces)]) for key, frame in frames.items()]
    lift = c.calculate("M * h / b", M=bracing.force, h=bracing.height, b=bracing.width)
    sheet = sheets.sheet(
        "bracing",
        _("End bracing"),
        "",
        [figure],
        polygons,
        tables=[
            Table(
                _("Transverse force"), ["", force.unit], [Row([name, force.plain(v)]) for name, v in parts]
            ),
            Table(wording.with_unit(_("Bars"), force.unit), ["", _("tension"), _("pressure")], bars),
        ],
        checks=[checks.agree(c, wording.LIFT_AGREES, [(bracing.lift, lift)], force)],
        key={Role.LOAD: _("transverse force"), Role.RESULT: _("bars that it strains")},
        signs=_("Tension is positive. With $M$ from the other side, the signs change."),
    )
    return BRABANDT.credited(sheet, "72 73 74")


def _draw_frame(sheets: PinnedSheets, figure: Figure, bracing: Bracing, frame: Frame) -> None:
    c, length = sheets.c, Quantity(sheets.units.length)
    left, right = frame.feet
    c.draw(
        figure, Role.FUNICULAR, left, *frame.heads, right, phrase=_("the end posts and their cross girder")
    )
    for foot in frame.feet:
        c.mark(figure, Shape.PIN, Role.STRUCTURE, foot)
    c.mark(figure, Shape.SPAN, Role.AXIS, left, right, label=f"$b$ = {length.with_unit(bracing.width)}")
    if frame is bracing.frames["crossed"]:
        label = f"$h$ = {length.with_unit(bracing.height)}"
        beside = [
            c.lay_off(end, c.calculate("b / 8", b=bracing.width), c.right) for end in (right, frame.heads[1])
        ]
        c.mark(figure, Shape.MEASURE, Role.AXIS, *beside, label=label, phrase=_("the height $h$"))
    with c.stage(wording.TRANSVERSE_FORCE):
        numbers, phrase = (bracing.force, c.zero), _("the transverse force $M$")
        c.mark(figure, Shape.PUSH, Role.LOAD, frame.heads[0], label="$M$", numbers=numbers, phrase=phrase)


def _draw_forces(sheets: PinnedSheets, figure: Figure, key: str, frame: Frame, force: Quantity) -> Figure:
    c, corners = sheets.c, frame.corners
    is_crossed = key == "crossed"
    polygon = sheets.polygon(f"forces in {key}", wording.BRACINGS[key], size=force.size / 2)
    names = [
        c.mark_point(polygon, Role.RESULT, corner, f"{key} {index}", "", phrase=_CORNERS[index])
        for index, corner in enumerate(corners)
    ]
    label = "$M$/2" if is_crossed else "$M$"
    phrase = _("the force {label}").format(label=label)
    c.mark(polygon, Shape.ARROW, Role.LOAD, *corners[:2], label=label, phrase=phrase)
    for index, (foot, size, bar) in enumerate(zip(frame.feet, frame.forces, _BARS, strict=True)):
        term = Term(f"$S_{index + 1}$", _("the force in {bar}").format(bar=bar))
        value = force.signed(size)
        c.draw(figure, Role.RESULT, frame.joint, foot, label=value, phrase=bar)
        ends = corners[index + 1], corners[index - 1]
        c.mark(polygon, Shape.ARROW, Role.RESULT, *ends, label=value, phrase=term.phrase)
        c.read(polygon, f"bracing.{key}[{index}]", (names[index + 1], names[index - 1]), size, force, term)
        if is_crossed:
            opposite = force.signed(c.calculate("-S", S=size))
            mirrored = _("the mirror image of {bar}").format(bar=bar)
            c.draw(
                figure, Role.RESULT, frame.heads[0], frame.feet[1 - index], label=opposite, phrase=mirrored
            )
    return polygon
